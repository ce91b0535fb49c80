"""Pictures as SVG. The class names here are those of `templates/tree.css`.

A vertex is `<g class="node …" data-…>`; one that has data or a link also has a `rect.halo` behind
it, for style sheets to colour and for pointers to hit. A shared value is `<g class="tag"
data-tag="3">`.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache, lru_cache
from html import escape
from importlib.resources import files

from atoll.drawing.metrics import one_line
from atoll.drawing.model import Label
from atoll.drawing.picture import TAG_HEIGHT, Block, Brackets, Name, Picture, Tag, Text
from atoll.drawing.picture import rounded as _n

MARGIN = 4
_SERIF = 3
_TEXT_CLASSES = {"feature": "f", "value": "v", "note": "n"}


def to_svg(picture: Picture, title: str = "", *, standalone: bool = True) -> str:
    """A picture as an `<svg>` element.

    A `standalone` one brings its own style and a white ground; the others are for a page that has
    `tree.css`. `title` names the picture for those who cannot see it.
    """
    width, height = round(picture.width + 2 * MARGIN), round(picture.height + 2 * MARGIN)
    linked = any(block.vertex.href for block in picture.blocks)
    role = f' role="{"group" if linked else "img"}" aria-label="{_escaped(title)}"' if title else ""
    namespace = ' xmlns="http://www.w3.org/2000/svg"' if standalone else ""
    parts = [
        f'<svg{namespace} class="atoll-tree" width="{width}" height="{height}" '
        f'viewBox="{-MARGIN} {-MARGIN} {width} {height}"{role}>'
    ]
    if standalone:
        parts += [
            *([f"<title>{_escaped(title)}</title>"] if title else []),
            f"<style>\n{_style()}</style>",
            f'<rect x="{-MARGIN}" y="{-MARGIN}" width="{width}" height="{height}" fill="#fff"/>',
            '<g color="#1c2430">',
        ]
    for dashed, classes in ((False, "edge"), (True, "edge dashed")):
        edges = [edge for edge in picture.edges if edge.child.dashed == dashed]
        if path := "".join(f"M{_n(e.x1)} {_n(e.y1)} {_n(e.x2)} {_n(e.y2)}" for e in edges):
            parts.append(f'<path class="{classes}" d="{path}"/>')
    parts += ("".join(_block(block)) for block in picture.blocks)
    return "\n".join([*parts, "</g></svg>\n" if standalone else "</svg>"])


@cache
def _style() -> str:
    return (files("atoll.drawing") / "templates" / "tree.css").read_text("utf-8")


@lru_cache(maxsize=1 << 14)
def _escaped(text: str) -> str:
    return escape(one_line(text))


def _block(block: Block) -> Iterator[str]:
    vertex = block.vertex
    classes = _escaped(" ".join(("node", *vertex.classes)))
    data = "".join(f' data-{key}="{_escaped(value)}"' for key, value in vertex.data.items())
    if vertex.href:
        yield f'<a href="{_escaped(vertex.href)}">'
    yield f'<g class="{classes}"{data} transform="translate({_n(block.x)} {_n(block.y)})">'
    if vertex.title:
        yield f"<title>{_escaped(vertex.title)}</title>"
    if vertex.data or vertex.href:
        size = f'width="{_n(block.width + 4)}" height="{block.height}"'
        yield f'<rect class="halo" x="-2" {size} rx="4"/>'
    brackets = []
    for shape in block.shapes:
        at = f'x="{_n(shape.x)}" y="{_n(shape.y)}"'
        if isinstance(shape, Text):
            yield f'<text class="{_TEXT_CLASSES[shape.style]}" {at}>{_escaped(shape.text)}</text>'
        elif isinstance(shape, Name):
            style = "label word" if shape.label.italic else "label"
            yield f'<text class="{style}" {at}>{_label(shape.label)}</text>'
        elif isinstance(shape, Tag):
            name = _escaped(shape.name)
            yield (
                f'<g class="tag" data-tag="{name}">'
                f'<rect {at} width="{_n(shape.width)}" height="{TAG_HEIGHT}"/>'
                f'<text x="{_n(shape.x + shape.width / 2)}" y="{_n(shape.y + 8.8)}">{name}</text>'
                "</g>"
            )
        else:
            brackets.append(_brackets(shape))
    if brackets:
        yield f'<path class="brackets" d="{"".join(brackets)}"/>'
    yield "</g></a>" if vertex.href else "</g>"


def _brackets(shape: Brackets) -> str:
    y, down = _n(shape.y), f"v{_n(shape.height)}"
    return (
        f"M{_n(shape.x + _SERIF)} {y}h-{_SERIF}{down}h{_SERIF}"
        f"M{_n(shape.x + shape.width - _SERIF)} {y}h{_SERIF}{down}h-{_SERIF}"
    )


def _label(label: Label) -> str:
    # Shifts are made with `dy`, which is relative: Firefox does not know `baseline-shift`.
    parts, level = [_escaped(label.text)], 0
    for text, style, wanted in ((label.sub, "s", 4), (label.mark, "m", 0), (label.sup, "s", -5)):
        if text:
            parts.append(f'<tspan class="{style}" dy="{wanted - level}">{_escaped(text)}</tspan>')
            level = wanted
    return "".join(parts)
