"""Features as graphs: the general form of `TreeFeatures`, on the unifier itself.

It serves grammars whose structures nest without bound, and explanations, as it knows where and
on what each unification failed. A state is the whole graph of the tree.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from atoll.errors import AtollError
from atoll.features import FS, Atom, Path, walk
from atoll.limits import MAX_DEPTH
from atoll.parsing.compiled import CompiledTree
from atoll.parsing.graphs import Binding, Graph, cell_with, snapshot, thaw
from atoll.unify import Cell, Clash, Unifier, as_fs, freeze

_ONE_VALUE = snapshot([Cell()] * 2)


class GraphFeatures:
    blank: Graph = ""

    def __init__(self, tree: CompiledTree) -> None:
        self._tree = tree
        self._roots = tuple(range(2 * len(tree.nodes) + 2))
        self.failure: tuple[int, Clash] | None = None
        """The root of the tree's graph at which the latest clash was found, and that clash."""

    def bind(self, state: Graph, bindings: Iterable[Binding]) -> Graph | None:
        cells, unifier = thaw(state or self._tree.graph), Unifier()
        for graph, roots in bindings:
            for root, cell in zip(roots, thaw(graph), strict=True):
                if clash := unifier.unify(cells[root], cell):
                    self.failure = root, clash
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
