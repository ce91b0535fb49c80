"""The tables of an RCG chart: sets of facts, each a tuple of positions, and how they follow.

Facts travel in batches (semi-naive evaluation). No back pointers are kept; `proofs` finds them
again, for the few facts that are part of a parse.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable
from operator import itemgetter

from atoll.rcg.plan import Columns, Join, Select

Fact = tuple[int, ...]
Index = dict[Fact, list[Fact]]
Proof = tuple[Fact, ...]
"""The facts that a clause's scans contribute, from the left of its plan to the right."""


def getter(columns: Columns) -> Callable[[Fact], Fact]:
    """Like `itemgetter`, but it gives a tuple however few the columns."""
    if len(columns) > 1:
        return itemgetter(*columns)
    return itemgetter(slice(columns[0], columns[0] + 1) if columns else slice(0))


def _indexed(facts: Iterable[Fact], columns: Columns) -> Index:
    key = getter(columns)
    index = defaultdict(list)
    for fact in facts:
        index[key(fact)].append(fact)
    return index


class Relation:
    """The facts of a predicate, a word, or a step in a plan."""

    def __init__(self, width: int, facts: Iterable[Fact] = ()) -> None:
        self.width = width
        self.facts: set[Fact] = set()
        self.waiting = set(facts)
        """Facts that have been found, and not yet passed on."""
        self.heads: list[Relation] = []
        """The predicates that hold of all these facts."""
        self.filters: list[Filtered] = []
        self.joins: dict[Columns, list[tuple[Joined, bool]]] = {}
        """By key, the joins that this is a side of, and whether the left one."""
        self._indexes: dict[Columns, Index] = {}

    def index(self, columns: Columns) -> Index:
        if columns not in self._indexes:
            self._indexes[columns] = _indexed(self.facts, columns)
        return self._indexes[columns]

    def flush(self, check: Callable[[], None]) -> None:
        """Take in the waiting facts and pass on those that are new; `check` may raise to stop."""
        new, self.waiting = self.waiting - self.facts, set()
        if not new:
            return
        batches = {columns: _indexed(new, columns) for columns in self.joins}
        for columns, batch in batches.items():
            index = self.index(columns)
            for key, facts in batch.items():
                index[key] += facts
        self.facts |= new
        for head in self.heads:
            head.waiting |= new
        for filtered in self.filters:
            filtered.take(new)
        for columns, batch in batches.items():
            for join, is_left in self.joins[columns]:
                join.take(batch, is_left, check)

    def proofs(self, fact: Fact) -> list[Proof]:
        return [(fact,)]


class Filtered(Relation):
    """The facts of `source` that pass a test, cut down to some columns."""

    def __init__(
        self, source: Relation, kept: Columns, test: Callable[[Fact], bool] | None
    ) -> None:
        super().__init__(len(kept))
        self._source, self._kept, self._test = source, kept, test
        source.filters.append(self)

    @classmethod
    def selecting(cls, source: Relation, step: Select) -> Filtered:
        if not step.equal:
            return cls(source, step.kept, None)
        one, other = (getter(columns) for columns in zip(*step.equal, strict=True))
        return cls(source, step.kept, lambda fact: one(fact) == other(fact))

    @classmethod
    def excluding(cls, source: Relation, columns: Columns, true: Collection[Fact]) -> Filtered:
        key = getter(columns)
        return cls(source, tuple(range(source.width)), lambda fact: key(fact) not in true)

    def take(self, facts: Iterable[Fact]) -> None:
        passed = facts if self._test is None else filter(self._test, facts)
        self.waiting.update(map(getter(self._kept), passed))

    def proofs(self, fact: Fact) -> list[Proof]:
        origins = self._source.index(self._kept).get(fact, ())
        passed = origins if self._test is None else filter(self._test, origins)
        return [proof for origin in passed for proof in self._source.proofs(origin)]


class Joined(Relation):
    """The join of two relations."""

    def __init__(self, left: Relation, right: Relation, step: Join) -> None:
        super().__init__(len(step.kept))
        self._left, self._right, self._step = left, right, step
        self._cut = getter(step.kept)
        self._proofs: dict[Fact, list[Proof]] = {}
        left.joins.setdefault(step.left_key, []).append((self, True))
        right.joins.setdefault(step.right_key, []).append((self, False))

    def take(self, batch: Index, is_left: bool, check: Callable[[], None]) -> None:
        step, cut = self._step, self._cut
        lefts = batch if is_left else self._left.index(step.left_key)
        rights = self._right.index(step.right_key) if is_left else batch
        check()
        found = {
            cut(left + right)
            for key in lefts.keys() & rights.keys()
            for left in lefts[key]
            for right in rights[key]
        }
        for a, b in step.ascending:
            found = {fact for fact in found if fact[a] <= fact[b]}
        self.waiting |= found

    def proofs(self, fact: Fact) -> list[Proof]:
        if fact not in self._proofs:
            self._proofs[fact] = [
                one + other
                for left, right in self._origins(fact)
                for one in self._left.proofs(left)
                for other in self._right.proofs(right)
            ]
        return self._proofs[fact]

    def _origins(self, fact: Fact) -> list[tuple[Fact, Fact]]:
        """The pairs that gave a fact: each side is looked up by the columns that are known."""
        step, width = self._step, self._left.width
        from_left = {c: value for c, value in zip(step.kept, fact, strict=True) if c < width}
        from_right = {c - width: v for c, v in zip(step.kept, fact, strict=True) if c >= width}
        key, rest = getter(step.left_key), tuple(from_right.values())
        rights = self._right.index((*step.right_key, *from_right))
        return [
            (left, right)
            for left in self._left.index(tuple(from_left)).get(tuple(from_left.values()), ())
            for right in rights.get(key(left) + rest, ())
        ]
