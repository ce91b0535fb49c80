"""A forest as a hypergraph with at most two tails to an edge, for listing and ranking.

Each vertex derives sequences of derivations: an op or a choice of ops derives one derivation, and
a run of sites one for each site. The size of a derivation is its number of elementary trees; the
least size of every vertex is found by Knuth's generalisation of Dijkstra's algorithm.

Listing and ranking share one order: by size, then by edge, then by the ranks at the tails.
"""

from collections.abc import Iterable, Sequence
from heapq import heapify, heappop, heappush
from typing import NamedTuple

from atoll.forest.derivation import too_large
from atoll.forest.graph import choices, pruned
from atoll.forest.limits import MAX_STEPS
from atoll.forest.model import Deriv, Forest, Op


class Edge(NamedTuple):
    """A way to derive a vertex. With `use` it puts an elementary tree above what its tails give."""

    tails: tuple[int, ...]
    use: tuple[Op, Deriv] | None = None

    @property
    def weight(self) -> int:
        return 0 if self.use is None else 1


class Hypergraph:
    """The useful part of a forest. Every vertex has a derivation, except an empty forest's root."""

    def __init__(self, forest: Forest) -> None:
        self.forest = forest = pruned(forest)
        self._numbers = {op.id: number for number, op in enumerate(forest.ops)}
        self._choices: dict[tuple[str, ...], int] = {}
        self.edges: list[list[Edge]] = [[] for _ in forest.ops]
        for number, op in enumerate(forest.ops):
            for deriv in op.derivs:
                sites = [self._choice(choices(site)) for site in deriv.sites]
                self.edges[number].append(Edge(self._halves(sites), (op, deriv)))
        self.root = self._choice(forest.roots)
        self.users: list[list[tuple[int, Edge]]] = [[] for _ in self.edges]
        """For each vertex, the edges that it is a tail of, with their heads."""
        for head, edges in enumerate(self.edges):
            for edge in edges:
                for tail in set(edge.tails):
                    self.users[tail].append((head, edge))
        self.least = self._least_sizes()
        """The least size of each vertex; tails of a smallest derivation come before its head."""

    def least_size(self, edge: Edge) -> int:
        return edge.weight + sum(self.least[tail] for tail in edge.tails)

    def check_size(self, size: int) -> None:
        if size > MAX_STEPS:
            raise too_large(self.forest)

    def _vertex(self, edges: list[Edge]) -> int:
        self.edges.append(edges)
        return len(self.edges) - 1

    def _choice(self, refs: Iterable[str]) -> int:
        key = tuple(refs)
        if len(key) == 1:
            return self._numbers[key[0]]
        if key not in self._choices:
            self._choices[key] = self._vertex([Edge((self._numbers[ref],)) for ref in key])
        return self._choices[key]

    def _halves(self, run: Sequence[int]) -> tuple[int, ...]:
        if len(run) <= 2:
            return tuple(run)
        halves = run[: len(run) // 2], run[len(run) // 2 :]
        return tuple(
            half[0] if len(half) == 1 else self._vertex([Edge(self._halves(half))])
            for half in halves
        )

    def _least_sizes(self) -> dict[int, int]:
        least: dict[int, int] = {}
        agenda = [
            (1, head) for head, edges in enumerate(self.edges) if any(not e.tails for e in edges)
        ]
        heapify(agenda)
        while agenda:
            size, vertex = heappop(agenda)
            if vertex in least:
                continue
            least[vertex] = size
            for head, edge in self.users[vertex]:
                if head not in least and all(tail in least for tail in edge.tails):
                    heappush(agenda, (edge.weight + sum(least[t] for t in edge.tails), head))
        return least
