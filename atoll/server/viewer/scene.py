"""One moment of a derivation: both trees after a step, and what is known of a chosen node."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

from atoll.drawing.elementary import display_name, resolved_figure
from atoll.drawing.layout import layout
from atoll.drawing.model import Label, Vertex
from atoll.errors import AtollError
from atoll.features import FS
from atoll.forest.derivation import Derivation, Step
from atoll.forest.derived import DerivedNode, DerivedTree, Origin
from atoll.forest.fit import Shape
from atoll.forest.pictures import derivation_vertex, derived_figure
from atoll.forest.replay import Replay
from atoll.forest.words import place_words
from atoll.grammar import Tree
from atoll.server.shelf import Edition
from atoll.server.viewer.view import View


class Detail(NamedTuple):
    """An elementary tree of the derivation and, if one is chosen, a node of the derived tree."""

    step: Step
    tree: Vertex
    site: str | None = None
    matrices: tuple[Vertex, ...] = ()
    others: tuple[Origin, ...] = ()
    """The nodes of other trees that have become one with it."""


def tree_label(step: Step) -> str:
    anchor = step.deriv.anchor
    return display_name(step.deriv.tree) + ("" if anchor is None else f"[{anchor or 'ε'}]")


def outline(tree: Tree, words: Mapping[int, str]) -> tuple[Vertex, list[Vertex]]:
    """An elementary tree with its words and no features, and the vertex of each of its nodes."""
    root = resolved_figure(tree, "none").root
    vertices = list(root.walk())
    for position, (node, vertex) in enumerate(zip(tree.nodes(), vertices, strict=True)):
        if position in words and node.type != "lex":
            vertex.children.append(Vertex(Label(words[position], italic=True)))
    return root, vertices


class Scene:
    """`done` steps are carried out; one more than there are trees is the final unification.

    Where the derivation does not fit the grammar, `misfit` says why and there is no derived tree.
    """

    def __init__(self, edition: Edition, derivation: Derivation, view: View) -> None:
        self._shapes, self._view = edition.shapes, view
        self.derivation = derivation
        self.steps = derivation.steps()
        self.end = len(self.steps) + 1
        self.done = self.end if view.step is None else min(max(view.step, 1), self.end)
        self.finished = self.done == self.end
        self.latest = None if self.finished else self.steps[self.done - 1]
        self.misfit: str | None = None
        self._replay: Replay | None = None
        try:
            self._replay = Replay(derivation, self._shapes)
        except AtollError as error:
            self.misfit = error.message

    @cached_property
    def _whole(self) -> DerivedTree | None:
        return self._replay.tree() if self._replay else None

    @cached_property
    def derived(self) -> DerivedTree | None:
        if self._replay is None or self.finished:
            return self._whole
        return self._replay.after(self.done - 1)

    def shape(self, step: Step) -> Shape:
        return self._shapes.named(step.deriv.tree, step.op.type == "adj")

    def word_states(self) -> dict[int, str]:
        """Which words of the sentence the latest step has brought, and which are still to come."""
        placed = place_words(self.steps, self.derivation.sentence)
        return {
            position: "new" if number == self.done else "later"
            for number, positions in enumerate(placed, 1)
            if number >= self.done
            for position in positions
        }

    def plain_derivation(self) -> Vertex:
        return derivation_vertex(self.derivation.after(self.done - 1))

    def plain_derived(self) -> Vertex | None:
        features = "inline" if self._view.features else "none"
        return derived_figure(self.derived, features).root if self.derived else None

    def derivation_tree(self) -> Vertex:
        root = self.plain_derivation()
        for step, vertex in zip(self.steps, root.walk(), strict=False):
            vertex.classes = ("new",) * (step is self.latest)
            if self._replay:
                own = self._chosen is not None and self._chosen[0].step == step.number
                vertex.classes += ("chosen",) * own
                vertex.href = self._link(step.number, self.shape(step).names[0])
        return root

    def derived_tree(self) -> Vertex | None:
        if self.derived is None or (root := self.plain_derived()) is None:
            return None
        for node, vertex in zip(self.derived.root.walk(), root.walk(), strict=True):
            new = any(origin.step == self.done - 1 for origin in node.origins)
            chosen = self._chosen is not None and node is self._chosen[1]
            vertex.classes = ("new",) * new + ("chosen",) * chosen
            vertex.href = self._link(node.step, node.site)
        return root

    def widths(self) -> tuple[float, float]:
        """Those of the finished trees, so that the panes and the scale stay put while stepping."""
        derived = layout(derived_figure(self._whole).root).width if self._whole else 0
        return layout(derivation_vertex(self.derivation)).width, derived

    def detail(self) -> Detail | None:
        """The chosen node, or else the tree just added."""
        if self._chosen is None:
            latest = self.latest if self._replay else None
            return latest and Detail(latest, self._outline(latest))
        origin, node = self._chosen
        step = self.steps[origin.step]
        others = tuple(other for other in node.origins if other != origin)
        return Detail(
            step, self._outline(step, origin.site), origin.site, self._matrices(node), others
        )

    @cached_property
    def _chosen(self) -> tuple[Origin, DerivedNode] | None:
        nodes = self.derived.root.walk() if self.derived else ()
        found = ((origin, node) for node in nodes for origin in node.origins)
        return next((p for p in found if f"{p[0].step + 1}:{p[0].site}" == self._view.node), None)

    def _link(self, step: int, site: str) -> str:
        return self._view.url(node=f"{step + 1}:{site}")

    def _outline(self, step: Step, site: str | None = None) -> Vertex:
        assert self._replay
        shape, reading = self.shape(step), self._replay.readings[step.number]
        root, vertices = outline(shape.tree, {n: word.text for n, word in reading.words.items()})
        for name, vertex in zip(shape.names, vertices, strict=True):
            vertex.href = self._link(step.number, name)
            vertex.classes = ("chosen",) * (name == site)
        return root

    def _matrices(self, node: DerivedNode) -> tuple[Vertex, ...]:
        sides: list[tuple[str, FS]] = [("top", node.top), ("bottom", node.bot)]
        if self.finished and node.top == node.bot:
            sides = [("top = bottom", node.top)]
        return tuple(
            Vertex(Label(side, italic=True), matrices=(("", fs),)) for side, fs in sides if fs
        )
