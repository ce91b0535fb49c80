"""Listing derivations, smallest first: the lazy k-best algorithm of Huang and Chiang (2005).

The next derivation of a vertex waits only for successors of parts of its last one. Those parts are
smaller, so the search ends on cyclic forests too. An explicit stack takes the place of recursion.
"""

from collections.abc import Iterator
from heapq import heapify, heappop, heappush
from itertools import count
from typing import NamedTuple

from atoll.forest.derivation import Derivation
from atoll.forest.hypergraph import Hypergraph
from atoll.forest.model import Forest


class _Candidate(NamedTuple):
    size: int
    edge: int
    ranks: tuple[int, ...]


class _Vertex:
    """What is found so far, and the candidates for the next place."""

    __slots__ = ("candidates", "found", "last")

    def __init__(self, candidates: list[_Candidate]) -> None:
        heapify(candidates)
        self.candidates = candidates
        self.found: list[tuple[int, tuple[Derivation, ...]]] = []
        self.last: _Candidate | None = None
        """The candidate taken last, until its successors are among the candidates."""

    def lacks(self, rank: int) -> bool:
        """Whether there may be a derivation of this rank that is not found yet."""
        return rank >= len(self.found) and bool(self.candidates or self.last)


def derivations(forest: Forest, limit: int | None = None) -> Iterator[Derivation]:
    """The derivations of a forest in order of size; at most `limit` of them."""
    lister = _Lister(Hypergraph(forest))
    root = lister.vertex(lister.graph.root)
    for rank in count() if limit is None else range(limit):
        lister.reach(lister.graph.root, rank)
        if rank == len(root.found):
            return
        size, (derivation,) = root.found[rank]
        lister.graph.check_size(size)
        yield derivation


class _Lister:
    def __init__(self, graph: Hypergraph) -> None:
        self.graph = graph
        self._vertices: dict[int, _Vertex] = {}

    def vertex(self, number: int) -> _Vertex:
        if number not in self._vertices:
            firsts = [
                _Candidate(self.graph.least_size(edge), position, (0,) * len(edge.tails))
                for position, edge in enumerate(self.graph.edges[number])
            ]
            self._vertices[number] = _Vertex(firsts)
        return self._vertices[number]

    def reach(self, number: int, rank: int) -> None:
        """Find the derivations of a vertex up to a rank, or all that it has."""
        goals = [(number, rank)]
        while goals:
            number, rank = goals[-1]
            vertex = self.vertex(number)
            if not vertex.lacks(rank):
                goals.pop()
            elif vertex.last is not None:
                goals += self._add_successors(number, vertex, vertex.last)
            else:
                goals += self._take_best(number, vertex)

    def _missing(self, tails: tuple[int, ...], ranks: tuple[int, ...]) -> list[tuple[int, int]]:
        pairs = zip(tails, ranks, strict=True)
        return [(tail, rank) for tail, rank in pairs if self.vertex(tail).lacks(rank)]

    def _take_best(self, number: int, vertex: _Vertex) -> list[tuple[int, int]]:
        """Move the best candidate to what is found, or return the goals that must come first."""
        best = vertex.candidates[0]
        tails, use = self.graph.edges[number][best.edge]
        if missing := self._missing(tails, best.ranks):
            return missing
        parts: tuple[Derivation, ...] = ()
        for tail, rank in zip(tails, best.ranks, strict=True):
            parts += self.vertex(tail).found[rank][1]
        if use is not None:
            parts = (Derivation(*use, parts, self.graph.forest.sentence),)
        vertex.found.append((best.size, parts))
        vertex.last = heappop(vertex.candidates)
        return []

    def _add_successors(
        self, number: int, vertex: _Vertex, last: _Candidate
    ) -> list[tuple[int, int]]:
        """Add the candidates that follow `last`, or return the goals that must come first."""
        edge = self.graph.edges[number][last.edge]
        successors = _successors(last.ranks)
        if missing := [goal for ranks in successors for goal in self._missing(edge.tails, ranks)]:
            return missing
        for ranks in successors:
            parts = [(self.vertex(t).found, r) for t, r in zip(edge.tails, ranks, strict=True)]
            if all(rank < len(found) for found, rank in parts):
                size = edge.weight + sum(found[rank][0] for found, rank in parts)
                heappush(vertex.candidates, _Candidate(size, last.edge, ranks))
        vertex.last = None
        return []


def _successors(ranks: tuple[int, ...]) -> list[tuple[int, ...]]:
    """The next ranks to try. Each has one predecessor, so that none is tried twice."""
    if len(ranks) < 2:
        return [(rank + 1,) for rank in ranks]
    left, right = ranks
    return [(left, right + 1), (left + 1, 0)] if right == 0 else [(left, right + 1)]
