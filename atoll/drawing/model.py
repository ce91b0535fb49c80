"""What there is to draw: a plain labelled tree, which knows nothing of grammars or forests."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from atoll.features import FS

SUBSTITUTION, FOOT, ANCHOR = "↓", "*", "◇"


@dataclass(frozen=True, slots=True)
class Label:
    """The name of a node: `text`, then a subscript, a mark such as ↓, and a superscript."""

    text: str
    sub: str = ""
    mark: str = ""
    sup: str = ""
    italic: bool = False

    def __str__(self) -> str:
        sub, sup = self.sub and f"_{self.sub}", self.sup and f"^{self.sup}"
        return f"{self.text}{sub}{self.mark}{sup}"


@dataclass(slots=True, eq=False, repr=False)
class Vertex:
    """A node of a drawing, with the edge that comes down to it.

    Under the label stand `notes`, a small line each, and `matrices`, each with a short caption.
    `edge` labels the edge from the parent. `classes`, `data` (for `data-*` attributes), `href`
    and `title` (a tooltip) are for SVG alone.
    """

    label: Label
    children: list[Vertex] = field(default_factory=list)
    notes: tuple[str, ...] = ()
    matrices: tuple[tuple[str, FS], ...] = ()
    edge: str = ""
    dashed: bool = False
    classes: tuple[str, ...] = ()
    data: Mapping[str, str] = field(default_factory=dict)
    href: str = ""
    title: str = ""

    def walk(self) -> Iterator[Vertex]:
        """This vertex and all below it, in preorder."""
        stack = [self]
        while stack:
            vertex = stack.pop()
            yield vertex
            stack.extend(reversed(vertex.children))
