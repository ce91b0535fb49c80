"""The n-th derivation without those before it: unranking by the recursive method.

Derivations are counted by their excess, the number of trees that they have more than the smallest
of their vertex. Counts are made for one excess after another, only as far as the rank asked for
needs, so cyclic forests are ranked too. In a lexicalised grammar there are very few excesses.
"""

from heapq import heappop, heappush

from atoll.errors import AtollError
from atoll.forest.counting import count_text
from atoll.forest.derivation import Derivation, assemble
from atoll.forest.hypergraph import Edge, Hypergraph
from atoll.forest.limits import MAX_RANKING_WORK
from atoll.forest.model import Deriv, Forest, Op

_Goal = tuple[int, int, int]
"""A vertex, an excess, and a rank among the vertex's derivations of that excess."""


class Ranking:
    """The derivations of a forest by position. Keep one to look up many: it keeps its counts."""

    def __init__(self, forest: Forest) -> None:
        self._graph = graph = Hypergraph(forest)
        self._turns = {vertex: turn for turn, vertex in enumerate(graph.least)}
        self._counts: list[dict[int, int]] = [{} for _ in graph.edges]
        """For each vertex, the finished counts by rising excess."""
        self._sums: dict[tuple[int, int], int] = {}
        self._agenda: list[tuple[int, int, int]] = []
        self._total = self._work = 0
        for vertex, edges in enumerate(graph.edges):
            for edge in edges:
                if not edge.tails:
                    self._add(vertex, self._slack(vertex, edge), 1)

    def __getitem__(self, n: int) -> Derivation:
        """The derivation at position `n` of `Forest.derivations`."""
        graph = self._graph
        if n < 0:
            raise AtollError("derivations are counted from 0, and not from the end")
        while self._total <= n and self._agenda:
            self._finish_count()
        for excess, number in self._counts[graph.root].items():
            if n < number:
                graph.check_size(graph.least[graph.root] + excess)
                return assemble(self._descend((graph.root, excess, n)), graph.forest.sentence)
            n -= number
        message = f"there is no such derivation: the forest has {count_text(self._total)}"
        raise AtollError(message, graph.forest.place)

    def _slack(self, head: int, edge: Edge) -> int:
        return self._graph.least_size(edge) - self._graph.least[head]

    def _add(self, vertex: int, excess: int, number: int) -> None:
        self._work += 1 + (number.bit_length() >> 12)
        if (vertex, excess) not in self._sums:
            heappush(self._agenda, (excess, self._turns[vertex], vertex))
        self._sums[vertex, excess] = self._sums.get((vertex, excess), 0) + number

    def _finish_count(self) -> None:
        """Take the next count that can grow no more, and pass it on to the edges above."""
        if self._work > MAX_RANKING_WORK + 10 * len(self._counts):
            raise AtollError(
                "the derivations up to this one come in too many sizes to be ranked; "
                "ask for an earlier one, or draw a sample",
                self._graph.forest.place,
            )
        excess, _, vertex = heappop(self._agenda)
        number = self._counts[vertex][excess] = self._sums.pop((vertex, excess))
        if vertex == self._graph.root:
            self._total += number
        for head, edge in self._graph.users[vertex]:
            base = excess + self._slack(head, edge)
            if len(edge.tails) == 1:
                self._add(head, base, number)
                continue
            other = sum(edge.tails) - vertex
            for more, ways in self._counts[other].items():
                # With one vertex at both tails, two different excesses can stand either way round.
                orders = 2 if other == vertex and more != excess else 1
                self._add(head, base + more, number * ways * orders)

    def _descend(self, goal: _Goal) -> list[tuple[Op, Deriv]]:
        uses = []
        goals = [goal]
        while goals:
            edge, below = self._choose(*goals.pop())
            if edge.use is not None:
                uses.append(edge.use)
            goals += reversed(below)
        return uses

    def _choose(self, vertex: int, excess: int, rank: int) -> tuple[Edge, list[_Goal]]:
        """The edge in whose share of the derivations a rank lies, and the goals at its tails."""
        for edge in self._graph.edges[vertex]:
            left_over = excess - self._slack(vertex, edge)
            if len(edge.tails) < 2:
                counts = self._counts[edge.tails[0]] if edge.tails else {0: 1}
                if rank < counts.get(left_over, 0):
                    return edge, [(tail, left_over, rank) for tail in edge.tails]
                rank -= counts.get(left_over, 0)
                continue
            left, right = edge.tails
            for first, number, ways in self._splits(left, right, left_over):
                if rank < number * ways:
                    high, low = divmod(rank, ways)
                    return edge, [(left, first, high), (right, left_over - first, low)]
                rank -= number * ways
        raise AssertionError("a count is the sum of the counts of its edges")

    def _splits(self, left: int, right: int, excess: int) -> list[tuple[int, int, int]]:
        """The ways to share an excess between two tails: the left's part, and both counts."""
        one, other = self._counts[left], self._counts[right]
        firsts = one if len(one) <= len(other) else [excess - part for part in reversed(other)]
        return [(n, one[n], other[excess - n]) for n in firsts if n in one and excess - n in other]
