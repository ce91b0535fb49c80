"""From a labelled tree to a picture: each vertex is set as a block, and `tidy` places them."""

from __future__ import annotations

from collections.abc import Sequence

from atoll.drawing import matrix
from atoll.drawing.metrics import ems
from atoll.drawing.model import Label, Vertex
from atoll.drawing.picture import (
    LABEL_SIZE,
    SCRIPT_SIZE,
    SMALL_SIZE,
    Block,
    Edge,
    Name,
    Picture,
    Shape,
    Text,
)
from atoll.drawing.tidy import Spacing, tidy

_LABEL_HEIGHT, _LABEL_BASELINE = 23, 16
_NOTE_HEIGHT, _NOTE_BASELINE = 14, 11
_MATRIX_GAP = 2
# A wide fan is given more height, so that its edges can be told apart.
_SPACING = Spacing(14, lambda spread: round(min(max(18, spread / 4), 56)))


def layout(root: Vertex) -> Picture:
    """The picture of a tree of any size. No `Vertex` object may stand in it twice."""
    blocks = {vertex: _block(vertex) for vertex in root.walk()}
    spots = tidy(root, lambda vertex: (blocks[vertex].width, blocks[vertex].height), _SPACING)
    placed = [blocks[v]._replace(x=spot.x - spot.width / 2, y=spot.y) for v, spot in spots.items()]
    edges = [
        Edge(spot.x, spot.y + spot.height, spots[child].x, spots[child].y, child)
        for vertex, spot in spots.items()
        for child in vertex.children
    ]
    width = max(block.x + block.width for block in placed)
    return Picture(width, max(block.y + block.height for block in placed), placed, edges)


def shelve(rows: Sequence[Sequence[Picture]], width: float, gap: float = 18) -> Picture:
    """Rows of pictures as one. A row is broken where it grows wider than `width`, and centred."""
    shelves: list[list[Picture]] = []
    for row in rows:
        used = float("inf")
        for picture in row:
            if used + picture.width > width:
                shelves.append([])
                used = 0
            shelves[-1].append(picture)
            used += picture.width + gap
    widths = [sum(picture.width + gap for picture in shelf) - gap for shelf in shelves]
    blocks: list[Block] = []
    edges: list[Edge] = []
    y = 0.0
    for shelf, used in zip(shelves, widths, strict=True):
        x = (max(widths) - used) / 2
        for picture in shelf:
            blocks += (b._replace(x=b.x + x, y=b.y + y) for b in picture.blocks)
            edges += (Edge(e.x1 + x, e.y1 + y, e.x2 + x, e.y2 + y, e.child) for e in picture.edges)
            x += picture.width + gap
        y += max(picture.height for picture in shelf) + gap
    return Picture(max(widths, default=0), max(y - gap, 0), blocks, edges)


def _label_width(label: Label) -> float:
    return ems(label.text + label.mark) * LABEL_SIZE + ems(label.sub + label.sup) * SCRIPT_SIZE + 4


def _block(vertex: Vertex) -> Block:
    """A vertex from the top down: the label of its edge, its own, its notes and its matrices."""
    matrices = [(caption, matrix.measure(fs)) for caption, fs in vertex.matrices]
    indent = max((ems(caption) * SMALL_SIZE + 3 for caption, _ in matrices if caption), default=0)
    stack = indent + max((each.width for _, each in matrices), default=0)
    notes = max(ems(line) for line in (vertex.edge, *vertex.notes)) * SMALL_SIZE
    width = max(_label_width(vertex.label), notes, stack)
    shapes: list[Shape] = []
    y = 0
    if vertex.edge:
        shapes.append(Text(width / 2, _NOTE_BASELINE, vertex.edge, "note"))
        y += _NOTE_HEIGHT
    shapes.append(Name(width / 2, y + _LABEL_BASELINE, vertex.label))
    y += _LABEL_HEIGHT
    for note in vertex.notes:
        shapes.append(Text(width / 2, y + _NOTE_BASELINE - 1, note, "note"))
        y += _NOTE_HEIGHT
    left = (width - stack) / 2
    for caption, each in matrices:
        if caption:
            shapes.append(Text(left + (indent - 3) / 2, y + each.height / 2 + 4, caption, "note"))
        shapes += matrix.draw(each, left + indent, y)
        y += each.height + _MATRIX_GAP
    return Block(vertex, 0, 0, width, y, shapes)
