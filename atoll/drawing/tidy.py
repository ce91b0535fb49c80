"""Tidy tree layout: Reingold and Tilford's contours, for boxes of any width and height.

Subtrees are pushed together until their contours touch, and a parent is centred over its first
and last child. Children start just under their own parent, not in rows across the whole tree, as
in van der Ploeg's variant. Packing from the left and from the right and taking the mean, as Kennedy
does, spaces small subtrees evenly between large ones. Contours are shared linked lists, so joining
two costs the height of the shorter. Nothing here recurses.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeAlias

from atoll.drawing.model import Vertex

Contour: TypeAlias = "tuple[int, float, Contour] | None"
"""One side of a subtree from the top down: a height, how far out that stretch lies from the one
above (the first: from the centre of the root), and the rest."""


class Spot(NamedTuple):
    """Where a vertex's box lies: `x` is its centre and `y` its top."""

    x: float
    y: int
    width: float
    height: int


class Spacing(NamedTuple):
    """The least room between boxes side by side, and the room for edges given their spread."""

    across: float
    down: Callable[[float], int]


class _Outline(NamedTuple):
    left: Contour
    right: Contour


def tidy(
    root: Vertex, size: Callable[[Vertex], tuple[float, int]], spacing: Spacing
) -> dict[Vertex, Spot]:
    """The spot of each vertex, in preorder, with the whole tree to the right of `x = 0`."""
    vertices = list(root.walk())
    sizes = {vertex: size(vertex) for vertex in vertices}
    outlines: dict[Vertex, _Outline] = {}
    offsets: dict[Vertex, tuple[float, int]] = {root: (0, 0)}
    for vertex in reversed(vertices):
        width, height = sizes[vertex]
        left: Contour = None
        right: Contour = None
        if vertex.children:
            below = [outlines.pop(child) for child in vertex.children]
            xs = _spread(below, spacing.across)
            drop = spacing.down(xs[-1])
            for child, x in zip(vertex.children, xs, strict=True):
                offsets[child] = (x, height + drop)
            lefts = _side([(o.left, -x) for o, x in zip(below, xs, strict=True)][::-1])
            rights = _side([(o.right, x) for o, x in zip(below, xs, strict=True)])
            # The fan of edges is part of the outline, so that no neighbour's box lies across it.
            left, right = _above(drop, xs[-1], lefts), _above(drop, xs[-1], rights)
        outlines[vertex] = _Outline(
            _above(height, width / 2, left), _above(height, width / 2, right)
        )
    for vertex in vertices:
        x, y = offsets[vertex]
        for child in vertex.children:
            offsets[child] = (x + offsets[child][0], y + offsets[child][1])
    margin = min(offsets[vertex][0] - sizes[vertex][0] / 2 for vertex in vertices)
    return {v: Spot(offsets[v][0] - margin, offsets[v][1], *sizes[v]) for v in vertices}


def _spread(outlines: Sequence[_Outline], gap: float) -> list[float]:
    """The centres of sibling subtrees, from the centre of their parent."""
    forward = _pack(outlines, gap)
    backward = _pack([_Outline(o.right, o.left) for o in reversed(outlines)], gap)[::-1]
    xs = [(one - other) / 2 for one, other in zip(forward, backward, strict=True)]
    middle = (xs[0] + xs[-1]) / 2
    return [x - middle for x in xs]


def _pack(outlines: Sequence[_Outline], gap: float) -> list[float]:
    """The centres of subtrees when each is pushed as far left as it will go."""
    xs = [0.0]
    edge = outlines[0].right
    for outline in outlines[1:]:
        xs.append(_clearance(edge, outline.left) + gap)
        edge = _overlay(_moved(outline.right, xs[-1]), edge)
    return xs


def _side(contours: Sequence[tuple[Contour, float]]) -> Contour:
    """One side of a row of subtrees, given from the innermost to the outermost."""
    side: Contour = None
    for contour, x in contours:
        side = _overlay(_moved(contour, x), side)
    return side


def _moved(contour: Contour, by: float) -> Contour:
    return contour and (contour[0], contour[1] + by, contour[2])


def _above(height: int, reach: float, rest: Contour) -> Contour:
    return height, reach, _moved(rest, -reach)


def _clearance(one: Contour, other: Contour) -> float:
    """How far apart two centres must be for the contours that face each other to touch."""
    needed, reach = float("-inf"), 0.0
    end = other_end = 0
    while True:
        depth = min(end, other_end)
        if end == depth:
            if one is None:
                return needed
            end, reach, one = end + one[0], reach + one[1], one[2]
        if other_end == depth:
            if other is None:
                return needed
            other_end, reach, other = other_end + other[0], reach + other[1], other[2]
        needed = max(needed, reach)


def _overlay(front: Contour, back: Contour) -> Contour:
    """`front` as far down as it goes, and from there on `back`."""
    stretches: list[tuple[int, float]] = []
    end = back_end = 0
    reach = back_reach = 0.0
    rest = front
    while rest is not None:
        stretches.append(rest[:2])
        end, reach, rest = end + rest[0], reach + rest[1], rest[2]
        while back_end <= end:
            if back is None:
                return front
            back_end, back_reach, back = back_end + back[0], back_reach + back[1], back[2]
    joined: Contour = (back_end - end, back_reach - reach, back)
    for height, step in reversed(stretches):
        joined = (height, step, joined)
    return joined
