"""A picture: shapes at known places, which SVG and TeX only have to put down.

Units are CSS pixels, `y` grows downwards, and the `y` of text is its baseline.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import Literal, NamedTuple

from atoll.drawing.model import Label, Vertex

LABEL_SIZE, SCRIPT_SIZE, SMALL_SIZE, TAG_SIZE = 15, 10.5, 11, 9
TAG_HEIGHT = 11


class Name(NamedTuple):
    """A node's label, centred on `x`."""

    x: float
    y: float
    label: Label


class Text(NamedTuple):
    """A small line of text. A `note` is centred on `x`; the others start there."""

    x: float
    y: float
    text: str
    style: Literal["feature", "value", "note"]


class Tag(NamedTuple):
    """The boxed index of a shared value; `x` and `y` are its top left corner."""

    x: float
    y: float
    width: float
    name: str


class Brackets(NamedTuple):
    """The pair of brackets round a feature matrix."""

    x: float
    y: float
    width: float
    height: float


Shape = Name | Text | Tag | Brackets


class Block(NamedTuple):
    """All that is drawn for one vertex. Its shapes are placed from its top left corner."""

    vertex: Vertex
    x: float
    y: float
    width: float
    height: int
    shapes: Sequence[Shape]


class Edge(NamedTuple):
    x1: float
    y1: float
    x2: float
    y2: float
    child: Vertex


class Picture(NamedTuple):
    width: float
    height: float
    blocks: Sequence[Block]
    edges: Sequence[Edge] = ()


@lru_cache(maxsize=1 << 14)
def rounded(number: float) -> str:
    """A coordinate as it is written, to a tenth of a pixel."""
    return f"{number:.1f}".removesuffix(".0")
