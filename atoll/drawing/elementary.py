"""Elementary trees drawn as the field draws them, with their features on or under the tree."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace

from atoll.drawing.layout import layout, shelve
from atoll.drawing.model import ANCHOR, FOOT, SUBSTITUTION, Label, Vertex
from atoll.drawing.picture import Picture
from atoll.drawing.snippet import to_forest
from atoll.drawing.svg import to_svg
from atoll.drawing.terminal import to_text
from atoll.errors import AtollError, did_you_mean
from atoll.features import walk
from atoll.grammar import Node, Tree, gorn
from atoll.index import GrammarIndex
from atoll.resolve import resolve_tree

FEATURE_MODES = ("none", "inline", "list")

PAGE_WIDTH = 690
"""The width, in pixels, of a page of the manual."""
_INLINE_HEIGHT, _INLINE_FEATURES = 640, 11
_MARKS = {"subst": SUBSTITUTION, "foot": FOOT, "anchor": ANCHOR, "coanchor": ANCHOR * 2}
_CONSTRAINTS = {"no": "NA", "must": "OA"}
# `alphanx0V` is αnx0V, but `alphabet` is an ordinary name.
_GREEK_NAME = re.compile(r"(alpha|beta)(?!bet)_?(?=.)")


@dataclass(frozen=True, slots=True)
class Figure:
    """A tree, and the `cards` that go under it: each a node's label over its matrices."""

    root: Vertex
    cards: tuple[Vertex, ...] = ()

    def picture(self) -> Picture:
        tree = layout(self.root)
        return shelve([[tree], [layout(card) for card in self.cards]], max(tree.width, PAGE_WIDTH))


def tree_svg(tree: Tree, features: str | None = None, index: GrammarIndex | None = None) -> str:
    """A tree as a stand-alone SVG picture.

    `features` is `none`, `inline` or `list`; by default they are inline if the tree then fits a
    page. `index` is needed for a tree that uses its grammar's templates.
    """
    return to_svg(tree_figure(tree, features, index).picture(), display_name(tree.name))


def tree_latex(tree: Tree, features: str | None = None, index: GrammarIndex | None = None) -> str:
    """A tree as a snippet for LaTeX's `forest` package; the arguments are those of `tree_svg`."""
    figure = tree_figure(tree, features, index)
    return to_forest(figure.root, figure.cards)


def tree_text(tree: Tree, features: str | None = None, index: GrammarIndex | None = None) -> str:
    """A tree as text for a terminal; the arguments are those of `tree_svg`."""
    figure = tree_figure(tree, features, index)
    return to_text(figure.root, figure.cards)


def display_name(name: str) -> str:
    """A tree's name as it is printed, with α and β."""
    found = _GREEK_NAME.match(name)
    return ("α" if found[1] == "alpha" else "β") + name[found.end() :] if found else name


def node_label(node: Node) -> Label:
    """A node's category, with its id as a subscript, its mark, and NA or OA."""
    if node.type == "lex":
        return Label(node.word or node.cat, italic=True)
    if node.type == "empty":
        # An empty leaf may keep a category, and must not then pass for an ordinary node.
        return Label(node.cat) if node.cat.lower() in ("ε", "pro") else Label("ε", node.cat)
    # XMG puts this prefix before each name that the author gave.
    name = (node.id or "").removeprefix("XMGVAR_")
    sub = "" if name.casefold() == node.cat.casefold() else name.removeprefix(f"{node.cat}_")
    constraint = "" if node.type == "subst" else _CONSTRAINTS.get(node.adj, "")
    return Label(node.cat or "?", sub, _MARKS.get(node.type, ""), constraint)


def check_features(features: str | None) -> None:
    """Refuse a way of showing features that does not exist."""
    if features is not None and features not in FEATURE_MODES:
        hint = did_you_mean(features, FEATURE_MODES) or "; give none, inline or list"
        raise AtollError(f"--features cannot be '{features}'{hint}")


def tree_figure(
    tree: Tree, features: str | None = None, index: GrammarIndex | None = None
) -> Figure:
    """The figure of a tree as it is written, equations and all."""
    return resolved_figure(tree if features == "none" else resolve_tree(tree, index), features)


def resolved_figure(
    tree: Tree, features: str | None = None, words: Mapping[int, str] | None = None
) -> Figure:
    """The figure of a resolved tree. `root.walk()` gives the vertices in the order of its nodes.

    `words` are written under the nodes at those positions in preorder.
    """
    check_features(features)
    root = _vertices(tree, features != "none")
    vertices = list(root.walk())
    for position, word in (words or {}).items():
        vertices[position].children.append(Vertex(Label(word, italic=True)))
    interface: tuple[Vertex, ...] = ()
    if features != "none" and tree.interface:
        interface = (Vertex(Label("interface", italic=True), matrices=(("", tree.interface),)),)
    if features == "list" or (features is None and not _fits(root)):
        return Figure(root, _take_cards(tree, vertices) + interface)
    return Figure(root, interface)


def _fits(root: Vertex) -> bool:
    """Whether a tree can carry its matrices, and still show its shape and fit a page."""
    for vertex in root.walk():
        if sum(1 for _, fs in vertex.matrices for path, _ in walk(fs) if path) > _INLINE_FEATURES:
            return False
    picture = layout(root)
    return picture.width <= PAGE_WIDTH and picture.height <= _INLINE_HEIGHT


def _vertices(tree: Tree, with_matrices: bool) -> Vertex:
    built: list[Vertex] = []
    for node in reversed(tree.nodes()):
        vertex = Vertex(node_label(node), [built.pop() for _ in node.children])
        if with_matrices:
            vertex.matrices = tuple((s, fs) for s, fs in (("t", node.top), ("b", node.bot)) if fs)
        built.append(vertex)
    return built[0]


def _take_cards(tree: Tree, vertices: list[Vertex]) -> tuple[Vertex, ...]:
    """Move the matrices out of a tree. Where labels are alike, a card gives the Gorn address."""
    uses = Counter(vertex.label for vertex in vertices)
    cards = []
    for (address, _), vertex in zip(tree.addressed(), vertices, strict=True):
        if vertex.matrices:
            vertex.data = {"node": gorn(address)}
            notes = (f"at {gorn(address)}",) if uses[vertex.label] > 1 else ()
            cards.append(replace(vertex, children=[], notes=notes))
            vertex.matrices = ()
    return tuple(cards)
