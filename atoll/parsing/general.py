"""Features as graphs: the general form of `TreeFeatures`, on the unifier itself.

It serves grammars whose structures nest without bound, and explanations, as it knows where and
on what each unification failed. A state is the whole graph of the tree.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from atoll.errors import AtollError
from atoll.features import FS, Atom, Path, walk
from atoll.limits import MAX_DEPTH
from atoll.parsing.compiled import CompiledTree
from atoll.parsing.graphs import Binding, Graph, cell_with, snapshot, thaw
from atoll.unify import Cell, Clash, Unifier, as_fs, freeze

_ONE_VALUE = snapshot([Cell()] * 2)


class Failure(NamedTuple):
    """A clash, the root of the tree's graph at which it was found, and all that had to unify."""

    root: int
    clash: Clash
    pairs: list[tuple[Cell, Cell]]

    def conflicts(self) -> int:
        """On how many paths the two sides differ; the unifier stops at the first."""
        sides = ((_atoms(one), _atoms(other)) for one, other in self.pairs)
        return len({p for one, other in sides for p in one if not one[p] & other.get(p, one[p])})


class GraphFeatures:
    blank: Graph = ""

    def __init__(self, tree: CompiledTree) -> None:
        self._tree = tree
        self._roots = tuple(range(2 * len(tree.nodes) + 2))
        self.failure: Failure | None = None
        """Why the latest unification to fail did so."""

    def bind(self, state: Graph, bindings: Iterable[Binding]) -> Graph | None:
        cells, unifier = thaw(state or self._tree.graph), Unifier()
        for graph, roots in bindings:
            pairs = [(cells[root], cell) for root, cell in zip(roots, thaw(graph), strict=True)]
            for root, pair in zip(roots, pairs, strict=True):
                if clash := unifier.unify(*pair):
                    self.failure = Failure(root, clash, pairs)
                    return None
        return snapshot(cells)

    def start(self, bindings: Sequence[Binding]) -> Graph | None:
        return self.bind(self.blank, bindings)

    def attach(self, node: int, signature: Graph, state: Graph = blank) -> Graph | None:
        return self.bind(state, [Binding(signature, (2 * node, 2 * node + 1))])

    def close(self, node: int, state: Graph = blank) -> Graph | None:
        # The bottom goes first, so that a clash has the top on its left.
        return self.bind(state, [Binding(_ONE_VALUE, (2 * node + 1, 2 * node))])

    def meet(self, step: int, one: Graph, other: Graph) -> Graph | None:
        return self.bind(one, [Binding(other, self._roots)] if other else [])

    def export(self, state: Graph) -> Graph:
        cells = thaw(state)
        shown = [cells[root] for root in self._tree.exported]
        if _depth(shown) > MAX_DEPTH:
            raise AtollError(
                f"the features of tree '{self._tree.tree.name}' nest more than {MAX_DEPTH} deep; "
                "look for trees without words that can be stacked for ever, each adding a level"
            )
        return snapshot(shown)

    def describe(self, signatures: Sequence[Graph], half: int) -> FS:
        first, *others = (_atoms(thaw(signature)[half]) for signature in signatures)
        root, unifier = Cell(), Unifier()
        for path, atoms in first.items():
            if all(path in other for other in others):
                allowed = atoms.union(*(other[path] for other in others))
                unifier.unify(root, cell_with(path, sorted(allowed)))
        return as_fs(freeze([root])[0])


def _atoms(cell: Cell) -> dict[Path, frozenset[str]]:
    written = walk(freeze([cell])[0])
    return {path: frozenset(value.values) for path, value in written if isinstance(value, Atom)}


def _depth(roots: Sequence[Cell]) -> int:
    """The length of the longest of the shortest paths to the cells of a graph."""
    level, seen, depth = set(roots), set(roots), 0
    while level := {below for cell in level for below in (cell.arcs or {}).values()} - seen:
        seen |= level
        depth += 1
    return depth
