"""Choosing a reading for every step of a derivation, so that all features unify.

What lies above a step sees only the top of its root and the bottom of its foot. So, from the leaves
up, one witness is kept for each different value of that pair, as a chart parser does; the search is
not exponential in the length of the sentence.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from atoll.features import FS, Value
from atoll.forest.derivation import Step
from atoll.forest.fit import Shape
from atoll.forest.readings import Reading
from atoll.index import GrammarIndex
from atoll.resolve import Fault, TreeGraph
from atoll.unify import Cell, Clash, Unifier, freeze

_MOST_TRIES = 20_000

_Face = tuple[Value, ...]
"""The top of a root and, in an auxiliary tree, the bottom of the foot."""


@dataclass(slots=True)
class Use:
    """A step with its elementary tree. `node` is where it goes in its parent's, in preorder."""

    step: Step
    shape: Shape
    node: int
    below: list[Use] = field(default_factory=list)
    readings: list[Reading] = field(default_factory=list)

    def graph(
        self, reading: Reading, index: GrammarIndex, unifier: Unifier
    ) -> tuple[TreeGraph, Fault | None]:
        """The features of the tree with its words, and the clash if the words do not fit."""
        graph = TreeGraph(self.shape.tree, index, unifier)
        known = len(graph.faults)
        if reading.entry and reading.analysis and reading.head is not None:
            graph.anchor(graph.nodes[reading.head], reading.entry, reading.analysis.fs)
        for node, fs in reading.inflections:
            graph.inflect(graph.nodes[node], fs)
        return graph, graph.clash(known)

    def face(self, graph: TreeGraph) -> list[Cell]:
        """The cells of this tree that meet those of the node that it goes to."""
        foot = self.shape.foot
        return [graph.top[0]] if foot is None else [graph.top[0], graph.bot[foot]]

    def close(self, graph: TreeGraph) -> list[tuple[int, Clash]]:
        """Unify top and bottom wherever nothing adjoins; the nodes where that fails."""
        adjoined = {child.node for child in self.below if child.shape.foot is not None}
        return [
            (node, clash)
            for node, (top, bot) in enumerate(zip(graph.top, graph.bot, strict=True))
            if node not in adjoined and (clash := graph.unifier.unify(top, bot))
        ]


def start_clash(graph: TreeGraph) -> Fault | None:
    """Apply the grammar's start features, if the root is a sentence; the clash, if any."""
    known = len(graph.faults)
    if graph.index.grammar.start and graph.index.axiom in graph.tree.root.categories:
        graph.apply(graph.index.grammar.start, graph.top[0])
    return graph.clash(known)


class _Witness(NamedTuple):
    reading: Reading
    faces: tuple[_Face, ...]
    """One for each step below; none if nothing unifies."""


def choose_readings(uses: Sequence[Use], index: GrammarIndex) -> list[Reading]:
    """A reading for each step: readings that unify all together, if there are such."""
    if all(len(use.readings) == 1 for use in uses):
        return [use.readings[0] for use in uses]
    options: list[dict[_Face, _Witness]] = [{} for _ in uses]
    for use in reversed(uses):
        below = [list(options[child.step.number]) for child in use.below]
        options[use.step.number] = _options(use, below, index)
    chosen = [next(iter(witnesses.values())) for witnesses in options]
    for use in uses:
        for child, face in zip(use.below, chosen[use.step.number].faces, strict=False):
            chosen[child.step.number] = options[child.step.number][face]
    return [witness.reading for witness in chosen]


def _options(use: Use, below: list[list[_Face]], index: GrammarIndex) -> dict[_Face, _Witness]:
    found: dict[_Face, _Witness] = {}
    as_parsed: dict[_Face, _Witness] = {}
    anchored = []
    for reading in use.readings:
        graph, fault = use.graph(reading, index, Unifier())
        if fault or use.close(graph) or (use.step.parent is None and start_clash(graph)):
            continue
        anchored.append(reading)
        for faces in _combinations(graph, use.below, below):
            face = tuple(freeze(use.face(graph)))
            found.setdefault(face, _Witness(reading, faces))
            if _agrees_with_op(use, graph):
                as_parsed.setdefault(face, _Witness(reading, faces))
    return as_parsed or found or {(): _Witness((anchored or use.readings)[0], ())}


def _agrees_with_op(use: Use, graph: TreeGraph) -> bool:
    """Whether the features are those that the op has under `top` and `bot`, if it has any."""
    fs = use.step.op.fs
    face = [fs.get(side) or FS() for side in ("top", "bot")]
    mark = graph.unifier.mark()
    agrees = _add(graph.unifier, use.face(graph), face)
    graph.unifier.undo(mark)
    return agrees


def _add(unifier: Unifier, cells: Sequence[Cell], face: Sequence[Value]) -> bool:
    scope: dict[str, Cell] = {}
    pairs = zip(cells, face, strict=False)
    return not any(unifier.add(cell, value, scope) for cell, value in pairs)


def _combinations(
    graph: TreeGraph, children: list[Use], options: list[list[_Face]]
) -> Iterator[tuple[_Face, ...]]:
    """Each choice of a face for every child that unifies; the graph holds it meanwhile."""
    unifier = graph.unifier
    pending: list[tuple[tuple[_Face, ...], int]] = [((), unifier.mark())]
    for _ in range(_MOST_TRIES):
        if not pending:
            return
        faces, mark = pending.pop()
        unifier.undo(mark)
        if faces:
            node = children[len(faces) - 1].node
            if not _add(unifier, (graph.top[node], graph.bot[node]), faces[-1]):
                continue
        if len(faces) == len(children):
            yield faces
        else:
            pending += [((*faces, face), unifier.mark()) for face in reversed(options[len(faces)])]
