"""The minimal models of a tree description, by propagation and distribution.

A minimal model is an ordered tree each of whose nodes stands for one or more nodes of the
description. `relations` propagates; where that leaves something open the search splits into cases
that exclude each other, so that no model is found twice. It settles which nodes are one, then the
mother of each, then the order of sisters, taking first whatever has the fewest cases left.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import combinations

from atoll.metagrammar.description import (
    Constraint,
    Contradiction,
    Description,
    NodeVariable,
)
from atoll.metagrammar.principles import Principles, Unicity
from atoll.metagrammar.relations import APART, LEAF, SAME, Relations, members
from atoll.unify import Unifier
from atoll.xmgnodes import MARKS

MAX_NODES = 200
"""Nodes in one description."""

MAX_CASES = 50_000
"""Cases that the search may try for one description."""

_LEAF_MARKS = {mark for mark, (kind, _) in MARKS.items() if kind != "std"}

Cases = list[list[Constraint]]
"""Alternatives, each a list of constraints to add. None at all means that nothing is open."""


class TooLarge(Exception):
    """A description is over one of the solver's limits."""


@dataclass(frozen=True, slots=True)
class Model:
    """A tree over the nodes of a description.

    A node of the tree goes by the first of the description's nodes that it stands for. `merged`
    gives them all, and `daughters` its daughters from left to right.
    """

    root: int
    merged: dict[int, tuple[int, ...]]
    daughters: dict[int, list[int]]


def models(
    description: Description,
    principles: Principles,
    unifier: Unifier,
    failed: Callable[[Contradiction], None],
) -> Iterator[Model]:
    """Each model, with the description's cells unified as it requires until the next is asked for.

    Each dead end of the search is told to `failed`.
    """
    if not description.nodes:
        failed(Contradiction("it describes no node; give it a <syn> dimension"))
        return
    if len(description.nodes) > MAX_NODES:
        raise TooLarge(f"it describes more than {MAX_NODES} nodes in one tree")
    leaves = _leaves(description)
    search = _Search(description.nodes, principles, unifier, leaves)
    given = [
        *description.constraints,
        *(Constraint(n, LEAF, n, description.nodes[n].place) for n in leaves),
    ]
    start = unifier.mark()
    stack = [(search.start(), given, start)]
    for _ in range(MAX_CASES):
        known, constraints, mark = stack.pop()
        unifier.undo(mark)
        try:
            known = known.copy()
            known.post(constraints)
            cases = search.split(known)
        except Contradiction as contradiction:
            failed(contradiction)
        else:
            stack += [(known, case, unifier.mark()) for case in reversed(cases)]
            if not cases:
                yield _model(known)
        if not stack:
            unifier.undo(start)
            return
    raise TooLarge(
        f"one of its descriptions leaves more than {MAX_CASES:,} cases open; "
        "relate its nodes more tightly, or colour them"
    )


def _leaves(description: Description) -> list[int]:
    """The nodes that a TAG needs to be leaves, but for those that are expressly given more."""
    inner = {c.left for c in description.constraints if c.operator in ("->", "->+")}
    marks = [node.value_of("mark") for node in description.nodes]
    return [node for node, mark in enumerate(marks) if mark in _LEAF_MARKS and node not in inner]


def _leaders(known: Relations) -> list[int]:
    """The first of each set of identified nodes."""
    return [node for node, same in enumerate(known.same) if same & -same == 1 << node]


def _sisterhoods(known: Relations) -> dict[int, list[int]]:
    """The daughters of each node, in no particular order."""
    daughters: dict[int, list[int]] = {node: [] for node in _leaders(known)}
    for node in daughters:
        if (mother := known.mother[node]) is not None:
            daughters[members(known.same[mother])[0]].append(node)
    return daughters


def _model(known: Relations) -> Model:
    daughters = _sisterhoods(known)
    for sisters in daughters.values():
        sisters.sort(key=lambda node: known.left[node].bit_count())
    root = next(node for node in daughters if known.mother[node] is None)
    return Model(root, {node: members(known.same[node]) for node in daughters}, daughters)


class _Search:
    """Where to split the search for the models of one description."""

    def __init__(
        self, nodes: list[NodeVariable], principles: Principles, unifier: Unifier, leaves: list[int]
    ) -> None:
        self._nodes = nodes
        self._leaves = leaves
        self._principles = principles
        self._unifier = unifier
        self._all = (1 << len(nodes)) - 1
        colours = [node.colour for node in nodes]
        self._red, self._black, self._white = (
            sum(1 << node for node, colour in enumerate(colours) if colour == wanted)
            for wanted in ("red", "black", "white")
        )

    def start(self) -> Relations:
        """What the colours say: a red node stays alone, and two black nodes stay apart."""
        apart = [self._red] * len(self._nodes)
        for node in members(self._red):
            apart[node] = self._all ^ 1 << node
        for node in members(self._black):
            apart[node] |= self._black ^ 1 << node
        return Relations(self._nodes, self._unifier, apart)

    def split(self, known: Relations) -> Cases:
        if not known.distinct:
            cases = self._unique(known) or self._saturations(known) or self._identities(known)
            if cases:
                return cases
            known.separate_all()
            return [[]]
        return self._mothers(known) or self._ranks(known) or self._orders(known)

    def _unique(self, known: Relations) -> Cases:
        """Nodes that share a unique property can only be one node."""
        holders: dict[Unicity, list[int]] = {}
        for node in _leaders(known):
            for unicity in self._principles.unique_to(self._nodes[node]):
                for other in holders.setdefault(unicity, []):
                    excused = unicity.excuses(self._nodes[other], self._nodes[node])
                    if other != node and (not excused or self._compatible(known, other, node)):
                        return self._unite(known, unicity, other, node)
                holders[unicity].append(node)
        return []

    def _unite(self, known: Relations, unicity: Unicity, one: int, other: int) -> Cases:
        if self._compatible(known, one, other):
            return [[Constraint(one, SAME, other)]]
        raise Contradiction(
            f"{unicity} fails: {self._nodes[one]} and {self._nodes[other]} both have it, and "
            f"cannot be one node as {known.why_apart(one, other)}",
            self._nodes[other].place,
        )

    def _saturations(self, known: Relations) -> Cases:
        """The black nodes that may take in the white node with the fewest to choose from."""
        best: Cases = []
        for white in members(self._white):
            if known.same[white] & self._black:
                continue
            blacks = [b for b in members(self._black) if self._compatible(known, white, b)]
            if not blacks:
                raise self._unsaturated(known, white)
            if not best or len(blacks) < len(best):
                best = [[Constraint(white, SAME, black)] for black in blacks]
            if len(best) == 1:
                break
        return best

    def _unsaturated(self, known: Relations, white: int) -> Contradiction:
        reasons = [
            f"with {self._nodes[black]}, {known.why_apart(white, black)}"
            for black in members(self._black)
        ]
        told = f" ({'; '.join(reasons)})" if reasons else ""
        message = f"the white node {self._nodes[white]} finds no black node to merge with{told}"
        return Contradiction(message, self._nodes[white].place)

    def _identities(self, known: Relations) -> Cases:
        """Two nodes that no colour rules on, and that may or may not be one."""
        leaders = _leaders(known)
        for one in leaders:
            if not known.same[one] & (self._red | self._black):
                for other in leaders:
                    if other != one and self._compatible(known, one, other):
                        return [[Constraint(one, relation, other)] for relation in (SAME, APART)]
        return []

    def _compatible(self, known: Relations, one: int, other: int) -> bool:
        """Whether two nodes may be one. Features that clash once always will, so that is noted."""
        if not known.may_identify(one, other):
            return False
        if clash := known.clash(one, other):
            known.separate(one, other)
        return not clash

    def _mothers(self, known: Relations) -> Cases:
        """The places where the motherless node with the fewest of them may hang."""
        leaders = _leaders(known)
        orphans = [node for node in leaders if known.mother[node] is None]
        inner = [n for n in leaders if not any(known.same[n] >> leaf & 1 for leaf in self._leaves)]
        best: Cases = []
        for orphan in orphans:
            if known.down[orphan] == self._all:
                continue
            cases = [[Constraint(m, "->", orphan)] for m in _mothers_for(known, orphan, inner)]
            if known.up[orphan] == known.same[orphan] and not _beside(known, orphan):
                cases.append([Constraint(orphan, "->*", other) for other in orphans])
            if not cases:
                message = f"no node can be the mother of {self._nodes[orphan]}, nor is it the root"
                raise Contradiction(message, self._nodes[orphan].place)
            if not best or len(cases) < len(best):
                best = cases
        return best

    def _ranks(self, known: Relations) -> Cases:
        """Sisters that have ranks stand in the order of their ranks."""
        if not self._principles.rank:
            return []
        needed = []
        for sisters in _sisterhoods(known).values():
            for (low, one), (high, other) in combinations(self._ranked(sisters), 2):
                if low == high or known.right[one] >> other & 1:
                    continue
                if known.left[one] >> other & 1:
                    raise Contradiction(
                        f"rank fails: {self._nodes[other]} (rank {high}) precedes its sister "
                        f"{self._nodes[one]} (rank {low})",
                        self._nodes[other].place,
                    )
                needed.append(Constraint(one, ">>+", other))
        return [needed] if needed else []

    def _ranked(self, sisters: list[int]) -> list[tuple[int, int]]:
        ranks = [(self._nodes[node].value_of("rank"), node) for node in sisters]
        return sorted((int(r), node) for r, node in ranks if r and r.isdecimal() and len(r) < 20)

    def _orders(self, known: Relations) -> Cases:
        """The two orders of two sisters that nothing has ordered yet."""
        for sisters in _sisterhoods(known).values():
            for one, other in combinations(sisters, 2):
                if not _beside(known, one) >> other & 1:
                    return [[Constraint(one, ">>+", other)], [Constraint(other, ">>+", one)]]
        return []


def _beside(known: Relations, node: int) -> int:
    return known.left[node] | known.right[node]


def _mothers_for(known: Relations, orphan: int, inner: list[int]) -> list[int]:
    excluded = known.down[orphan] | _beside(known, orphan)
    for ancestor in members(known.up[orphan] & ~known.same[orphan]):
        excluded |= known.up[ancestor] & ~known.same[ancestor]
    return [node for node in inner if not excluded >> node & 1]
