"""Pictures as LaTeX `picture` environments, over the macros of `templates/preamble.tex`.

TeX computes nothing here, which makes this some hundred times faster to typeset than `forest`.
"""

from __future__ import annotations

from collections import defaultdict
from math import floor, log10

from atoll.drawing.model import FOOT, Label
from atoll.drawing.picture import Block, Edge, Name, Picture, Shape, Tag, Text
from atoll.drawing.picture import rounded as _n
from atoll.drawing.textext import escape

TEXT_WIDTH, TEXT_HEIGHT = 470, 620
"""The room for a picture, in points, on the pages that `preamble.tex` sets up."""
NATURAL_SCALE = 0.68
"""Points to the pixel: labels are then as large as the text round them."""

_DASH = 4


def fitting_scale(
    picture: Picture, width: float = TEXT_WIDTH, height: float = TEXT_HEIGHT
) -> float:
    """The scale at which a picture fits; to two digits, as TeX loads each font size anew."""
    scale = min(width / max(picture.width, 1), height / max(picture.height, 1))
    if scale >= NATURAL_SCALE:
        return NATURAL_SCALE
    step: float = 10 ** (floor(log10(scale)) - 1)
    return floor(scale / step) * step


def to_tex(picture: Picture, width: float = TEXT_WIDTH, height: float = TEXT_HEIGHT) -> str:
    """A picture as one TeX box, hung from its top and no larger than `width` by `height` points."""
    scale = fitting_scale(picture, width, height)

    def point(x: float, y: float) -> str:
        return f"({_n(x)},{_n(picture.height - y)})"

    lines = [
        rf"\begin{{atollpicture}}{{{scale:.5f}}}{point(picture.width, 0)}",
        *(
            rf"\Line{point(x1, y1)}{point(x2, y2)}"
            for edge in picture.edges
            for x1, y1, x2, y2 in _strokes(edge)
        ),
    ]
    for font, shapes in _by_font(picture).items():
        lines.append(rf"\atoll{font}font")
        for block, shape in shapes:
            macro, arguments = _call(shape)
            lines.append(f"{macro}{point(block.x + shape.x, block.y + shape.y)}{arguments}")
    return "\n".join([*lines, r"\end{atollpicture}"])


def _strokes(edge: Edge) -> list[tuple[float, float, float, float]]:
    x, y, across, down = edge.x1, edge.y1, edge.x2 - edge.x1, edge.y2 - edge.y1
    dashes = min(round((across**2 + down**2) ** 0.5 / _DASH / 2), 40) if edge.child.dashed else 0
    across, down = across / (2 * dashes + 1), down / (2 * dashes + 1)
    return [
        (x + n * across, y + n * down, x + (n + 1) * across, y + (n + 1) * down)
        for n in range(0, 2 * dashes + 1, 2)
    ]


def _by_font(picture: Picture) -> dict[str, list[tuple[Block, Shape]]]:
    """The shapes in runs of one font and colour, since changing those is what takes TeX time."""
    runs = defaultdict(list)
    for block in picture.blocks:
        for shape in block.shapes:
            other = "label" if isinstance(shape, Name) else "tag"
            runs[shape.style if isinstance(shape, Text) else other].append((block, shape))
    return runs


def _call(shape: Shape) -> tuple[str, str]:
    if isinstance(shape, Text):
        return r"\AtC" if shape.style == "note" else r"\AtL", f"{{{escape(shape.text)}}}"
    if isinstance(shape, Name):
        return r"\AtC", f"{{{_label(shape.label)}}}"
    if isinstance(shape, Tag):
        return r"\AtTag", f"{{{_n(shape.width)}}}{{{escape(shape.name)}}}"
    return r"\AtBrackets", f"{{{_n(shape.width)}}}{{{_n(shape.height)}}}"


def _label(label: Label) -> str:
    text = escape(label.text)
    mark = "∗" if label.mark == FOOT else label.mark
    parts = ((r"\AtSub", label.sub), (r"\AtMark", mark), (r"\AtSup", label.sup))
    return (rf"\textsl{{{text}}}" if label.italic else text) + "".join(
        f"{macro}{{{escape(part)}}}" for macro, part in parts if part
    )
