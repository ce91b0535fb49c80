"""Type inference for features: the values that each can take, so that it fits in a bit set.

As in Steensgaard's analysis, whatever a derivation might unify gets one type. All the feature
graphs of the grammar are unified, without their atoms, into one graph of types. Any structure that
a parser can build folds onto that graph, so a type that reaches no cycle has finitely many values.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from atoll.features import EMPTY, FS
from atoll.grammar import Equation
from atoll.index import GrammarIndex
from atoll.resolve import FeatureGraph, TreeGraph
from atoll.unify import Cell, Unifier

_Graph = tuple[list[Cell], Cell]
"""The sides of some nodes, and an interface."""


class FeatureType(NamedTuple):
    """The atoms and the inner features that a feature may have, wherever it occurs."""

    values: list[str]
    features: list[str]
    shared_with: list[str]
    finite: bool


def feature_types(index: GrammarIndex) -> dict[str, FeatureType]:
    roots, atoms = _type_graph(_graphs(index))
    names: dict[Cell, set[str]] = defaultdict(set)
    types: dict[str, set[Cell]] = defaultdict(set)
    for outer in {*roots, *_below(roots)}:
        for name, inner in (outer.arcs or {}).items():
            names[inner.find()].add(name)
            types[name].add(inner.find())
    cyclic = {cell for cell in names if cell in _below([cell])}
    return {
        name: FeatureType(
            sorted({atom for cell in cells for atom in atoms[cell]}),
            sorted({inner for cell in cells for inner in cell.arcs or ()}),
            sorted({other for cell in cells for other in names[cell]} - {name}),
            cyclic.isdisjoint(_below(cells)),
        )
        for name, cells in sorted(types.items())
    }


def _type_graph(graphs: Iterable[_Graph]) -> tuple[list[Cell], dict[Cell, set[str]]]:
    """The types of a node's side and of an interface, and the atoms of every type."""
    side, interface = Cell(), Cell()
    written = []
    for sides, own_interface in graphs:
        roots = [*sides, own_interface]
        for cell in _below(roots).union(root.find() for root in roots):
            if cell.atoms is not None:
                written.append((cell, cell.atoms))
            # With arcs on both sides the unifier keeps its left cell, so no long chains form.
            cell.atoms, cell.arcs = None, cell.arcs or {}
        unifier = Unifier()
        unifier.unify(interface, own_interface)
        for cell in sides:
            unifier.unify(side, cell)
    atoms: dict[Cell, set[str]] = defaultdict(set)
    for cell, values in written:
        atoms[cell.find()] |= values
    return [side.find(), interface.find()], atoms


def _below(roots: Iterable[Cell]) -> set[Cell]:
    """The cells that one arc or more leads to."""
    reached: set[Cell] = set()
    pending = [root.find() for root in roots]
    while pending:
        if arcs := pending.pop().arcs:
            new = {cell.find() for cell in arcs.values()} - reached
            reached |= new
            pending += new
    return reached


class _AnyNode(dict[str, tuple[Cell, Cell]]):
    """Stands for whatever tree an entry may anchor: it has every node that is asked for."""

    def __contains__(self, name: object) -> bool:
        return True

    def __missing__(self, name: str) -> tuple[Cell, Cell]:
        return self.setdefault(name, (Cell(), Cell()))


def _graphs(index: GrammarIndex) -> Iterator[_Graph]:
    """The feature graph of each tree, and of each distinct entry and analysis."""
    grammar = index.grammar
    for tree in grammar.trees:
        graph = TreeGraph(tree, index)
        yield [*graph.top, *graph.bot], graph.interface
    anchors = [anchor for lemma in grammar.lemmas + grammar.defaults for anchor in lemma.anchors]
    structures = {ref.fs for morph in grammar.morphs for ref in morph.lemmarefs}
    structures |= {FS(templates=names) for names in {anchor.templates for anchor in anchors}}
    for fs in structures:
        yield _applied(index, own=fs)
    distinct = {(a.filter, *((e.target, e.value) for e in a.equations)): a for a in anchors}
    for anchor in distinct.values():
        yield _applied(index, anchor.equations, interface=anchor.filter)
    yield _applied(index, grammar.start)


def _applied(
    index: GrammarIndex, equations: Iterable[Equation] = (), own: FS = EMPTY, interface: FS = EMPTY
) -> _Graph:
    graph, own_cell, interface_cell = FeatureGraph(index), Cell(), Cell()
    graph.named = _AnyNode()
    scope: dict[str, Cell] = {}
    graph.add(interface_cell, interface, scope)
    graph.add(own_cell, own, scope)
    graph.apply(equations, own_cell, scope)
    return [own_cell, *(cell for sides in graph.named.values() for cell in sides)], interface_cell
