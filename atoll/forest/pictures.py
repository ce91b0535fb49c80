"""Derivation trees, derived trees, forests and dependency graphs as SVG, with no outside program.

A node of a derivation tree has `data-step`, its number. A node of a derived tree has `data-step`,
`data-tree` and `data-site` for its first origin, and in `data-steps` the steps of all its origins.
Substitution is a dashed line and adjunction a solid one, as in the XTAG report.
"""

from __future__ import annotations

from dataclasses import replace

from atoll.drawing.elementary import Figure, check_features, display_name
from atoll.drawing.layout import layout
from atoll.drawing.model import FOOT, SUBSTITUTION, Label, Vertex
from atoll.drawing.svg import to_svg
from atoll.features import FS
from atoll.forest.arcs import dependencies_svg
from atoll.forest.derivation import Derivation
from atoll.forest.derived import DerivedNode, DerivedTree
from atoll.forest.graph import choices, op_table, roots
from atoll.forest.model import Deriv, Forest, Op
from atoll.forest.spans import span_text

__all__ = [
    "caption",
    "dependencies_svg",
    "derivation_svg",
    "derivation_vertex",
    "derived_figure",
    "derived_svg",
    "forest_svg",
    "forest_vertex",
]

_MARKS = {"subst": SUBSTITUTION, "foot": FOOT}


def derivation_svg(derivation: Derivation, *, standalone: bool = True) -> str:
    """A derivation tree. A picture that is not `standalone` needs a page that has `tree.css`."""
    return to_svg(layout(derivation_vertex(derivation)), "Derivation tree", standalone=standalone)


def derived_svg(tree: DerivedTree, features: str = "none", *, standalone: bool = True) -> str:
    """A derived tree; `features` is `none`, `inline` or `list`."""
    title = f"Derived tree of “{' '.join(tree.leaves())}”"
    return to_svg(derived_figure(tree, features).picture(), title, standalone=standalone)


def forest_svg(forest: Forest, *, standalone: bool = True) -> str:
    """A shared forest, as `forest_vertex` unfolds it."""
    return to_svg(layout(forest_vertex(forest)), "Shared forest", standalone=standalone)


def derivation_vertex(derivation: Derivation) -> Vertex:
    """A derivation tree to draw; `walk` gives its vertices in the order of the steps."""
    vertices: list[Vertex] = []
    for step in derivation.steps():
        vertex = Vertex(Label(caption(step.deriv)))
        vertex.edge, vertex.dashed = step.site or "", step.op.type == "subst"
        vertex.data = {"step": str(step.number), "tree": step.deriv.tree}
        vertex.title = f"Step {step.number + 1}: {_heading(step.op)}"
        vertices.append(vertex)
        if step.parent is not None:
            vertices[step.parent].children.append(vertex)
    return vertices[0]


def caption(deriv: Deriv) -> str:
    """A lexicalised tree as pictures name it, with α, β and ε."""
    word = "" if deriv.anchor is None else f"[{deriv.anchor or 'ε'}]"
    return display_name(deriv.tree) + word


def _heading(op: Op) -> str:
    operation = "adjunction" if op.type == "adj" else "substitution"
    parts = (operation, op.cat and f"of {op.cat}", op.span and f"over {span_text(op.span)}")
    return " ".join(part for part in parts if part)


def derived_figure(tree: DerivedTree, features: str = "none") -> Figure:
    """A derived tree to draw; `root.walk()` gives its vertices in the order of its nodes."""
    check_features(features)
    nodes = list(tree.root.walk())
    vertices = {node: _derived_vertex(node, features != "none", tree.finished) for node in nodes}
    cards: list[Vertex] = []
    for node, vertex in vertices.items():
        vertex.children = [vertices[child] for child in node.children]
        if features == "list" and vertex.matrices:
            number = str(len(cards) + 1)
            vertex.label = replace(vertex.label, sub=number)
            vertex.data = {**vertex.data, "node": number}
            cards.append(replace(vertex, children=[]))
            vertex.matrices = ()
    return Figure(vertices[tree.root], tuple(cards))


def _derived_vertex(node: DerivedNode, featured: bool, finished: bool) -> Vertex:
    label = Label(node.label or "?", mark=_MARKS.get(node.type, ""), italic=node.type == "word")
    steps = " ".join(str(step) for step in dict.fromkeys(origin.step for origin in node.origins))
    sides: list[tuple[str, FS]] = [("t", node.top), ("b", node.bot)]
    if finished and node.top == node.bot:
        sides = [("", node.top)]
    return Vertex(
        label,
        matrices=tuple((side, fs) for side, fs in sides if fs and featured),
        data={"step": str(node.step), "steps": steps, "tree": node.tree, "site": node.site},
        title=", ".join(f"{origin.site} of {display_name(origin.tree)}" for origin in node.origins),
    )


def forest_vertex(forest: Forest) -> Vertex:
    """A forest as a tree to draw. An op is unfolded where it is first met, and only named after.

    An op with one deriv shares a vertex with it; `or` stands above ops to choose from.
    """
    table = op_table(forest)
    top = _choice(list(roots(forest)), "")
    pending = list(top.walk())[::-1]
    while pending:
        vertex = pending.pop()
        if "op" not in vertex.data:
            continue
        if (op := table.pop(vertex.data["op"], None)) is None:
            vertex.label = Label(f"→ {vertex.data['op']}", italic=True)
            continue
        vertex.label = Label(op.cat or "op", op.id)
        vertex.notes = (span_text(op.span),) if op.span else ()
        vertex.title = _heading(op)
        below = [_deriv_vertex(deriv) for deriv in op.derivs]
        if len(below) == 1:
            vertex.notes += (below[0].label.text,)
            below = below[0].children
        vertex.children = below
        pending += list(vertex.walk())[:0:-1]
    _dash_substitutions(top, op_table(forest))
    return top


def _deriv_vertex(deriv: Deriv) -> Vertex:
    vertex = Vertex(Label(caption(deriv)))
    vertex.edge = "either"
    vertex.children = [_choice(list(choices(site)), site.id) for site in deriv.sites]
    return vertex


def _choice(refs: list[str], site: str) -> Vertex:
    ops = [Vertex(Label(ref), data={"op": ref}) for ref in refs]
    vertex = ops[0] if len(ops) == 1 else Vertex(Label("or" if ops else "∅", italic=True), ops)
    vertex.edge = site
    return vertex


def _dash_substitutions(top: Vertex, table: dict[str, Op]) -> None:
    for vertex in reversed(list(top.walk())):
        if op := table.get(vertex.data.get("op", "")):
            vertex.dashed = op.type == "subst"
        elif vertex.label.italic:
            vertex.dashed = all(child.dashed for child in vertex.children)
