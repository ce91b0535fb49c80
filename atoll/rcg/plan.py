"""Compiling a clause into binary joins over the boundaries of its ranges.

Once each variable is a pair of positions, a clause is a conjunctive query. Its parts are joined
two at a time, always those that leave the fewest positions open. For the clause of a TAG tree
this finds the tree again, and so the O(n⁶) bound, however many nodes it has.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from functools import lru_cache
from itertools import combinations, count, pairwise
from typing import Literal, NamedTuple

from atoll.errors import AtollError
from atoll.rcg.model import Argument, Clause, Variable

MAX_SYMBOLS = 400
"""Variables and words in one clause."""

Columns = tuple[int, ...]
Pairs = tuple[tuple[int, int], ...]


class Scan(NamedTuple):
    """The facts of the clause's nth call or nth word, or all ranges, or all positions."""

    kind: Literal["call", "word", "range", "position"]
    number: int = 0


class Select(NamedTuple):
    """The facts of a step in which some columns are `equal`, cut down to the columns `kept`."""

    source: int
    equal: Pairs
    kept: Columns


class Join(NamedTuple):
    """Pairs of facts that agree on their keys; `kept` numbers the columns of both together.

    Each pair in `ascending` is two of the kept columns that must be in order.
    """

    left: int
    right: int
    left_key: Columns
    right_key: Columns
    kept: Columns
    ascending: Pairs


class Exclude(NamedTuple):
    """The facts of a step but for those whose `columns` make the nth call true."""

    source: int
    call: int
    columns: Columns


Step = Scan | Select | Join | Exclude
Plan = tuple[Step, ...]
"""Steps name earlier ones by number. The last gives the facts of the head."""


class _Goal(NamedTuple):
    """A call without its predicate, on which the plan does not depend."""

    arguments: tuple[Argument, ...]
    negative: bool
    lexical: bool


class _Part(NamedTuple):
    """A step, and the boundaries that its columns hold."""

    step: int
    boundaries: Columns


def plan(clause: Clause, ordered: bool) -> Plan:
    """The plan of a clause. Words are numbered as they come, from the head on.

    With `ordered`, the plan drops facts whose ranges are not in order.
    """
    numbers = count()

    def blank(arguments: tuple[Argument, ...]) -> tuple[Argument, ...]:
        return tuple(
            tuple(str(next(numbers)) if isinstance(s, str) else s for s in part)
            for part in arguments
        )

    head = blank(clause.head.arguments)
    if (
        sum(len(part) or 1 for c in (clause.head, *clause.body) for part in c.arguments)
        > MAX_SYMBOLS
    ):
        raise AtollError(
            f"a clause has more than {MAX_SYMBOLS} variables and words; split it", clause.place
        )
    body = [
        _Goal(blank(call.arguments), call.negative, clause.tree is not None and call.node is None)
        for call in clause.body
    ]
    return _planned(head, tuple(body), ordered)


def keeps_order(clause: Clause) -> bool:
    """Whether the ranges of each call are in order whenever those of the head are."""
    variables = clause.head.variables()
    rank = {(variable,): n for n, variable in enumerate(variables)}
    return len(rank) == len(variables) and all(
        all(argument in rank for argument in call.arguments)
        and all(rank[a] < rank[b] for a, b in pairwise(call.arguments))  # type: ignore[index]
        for call in clause.body
    )


@lru_cache(maxsize=8192)
def _planned(head: tuple[Argument, ...], body: tuple[_Goal, ...], ordered: bool) -> Plan:
    return _Planner(head, body, ordered).plan()


class _Boundaries:
    """Numbers the ends of ranges as they come, giving one number to those that must coincide."""

    def __init__(self, arguments: list[Argument]) -> None:
        self._same: dict[tuple[object, int], tuple[object, int]] = {}
        self._numbers: dict[tuple[object, int], int] = {}
        for argument in arguments:
            for before, after in pairwise(argument):
                one, other = self._find((before, 1)), self._find((after, 0))
                if one != other:
                    self._same[other] = one

    def of(self, arguments: tuple[Argument, ...]) -> Columns:
        """The start and end of each argument. Each empty one gets a position of its own."""
        ends: list[tuple[object, int]] = []
        for argument in arguments:
            for symbol in argument:
                self._number((symbol, 0))
            ends += [(argument[0], 0), (argument[-1], 1)] if argument else [(object(), 0)] * 2
            self._number(ends[-1])
        return tuple(map(self._number, ends))

    def _number(self, end: tuple[object, int]) -> int:
        return self._numbers.setdefault(self._find(end), len(self._numbers))

    def _find(self, end: tuple[object, int]) -> tuple[object, int]:
        while end in self._same:
            end = self._same[end]
        return end


class _Planner:
    def __init__(self, head: tuple[Argument, ...], body: tuple[_Goal, ...], ordered: bool) -> None:
        self.ordered = ordered
        self.steps: list[Step] = []
        self.parts: list[_Part] = []
        self.pinned: set[int] = set()
        """Boundaries of words, which cost little since they have few values."""
        arguments = [*head, *(argument for goal in body for argument in goal.arguments)]
        boundaries = _Boundaries(arguments)
        self.head = boundaries.of(head)
        calls = [boundaries.of(goal.arguments) for goal in body]
        self.excluded = [(n, calls[n]) for n, goal in enumerate(body) if goal.negative]
        self.wanted = set(self.head).union(*(columns for _, columns in self.excluded))
        for n, goal in enumerate(body):
            if not goal.negative:
                self._scan(Scan("call", n), calls[n], goal.lexical)
        passed = {argument for goal in body if not goal.negative for argument in goal.arguments}
        for symbol in dict.fromkeys(symbol for argument in arguments for symbol in argument):
            if not isinstance(symbol, Variable):
                self._scan(Scan("word", int(symbol)), boundaries.of(((symbol,),)), True)
            elif (symbol,) not in passed:
                self._scan(Scan("range"), boundaries.of(((symbol,),)))
        for loose in sorted(self.wanted.difference(*(part.boundaries for part in self.parts))):
            self._scan(Scan("position"), (loose,))

    def plan(self) -> Plan:
        while len(self.parts) > 1:
            self._join_cheapest()
        step, held = self.parts[0]
        for call, columns in self.excluded:
            step = self._add(Exclude(step, call, tuple(map(held.index, columns))))
        if held != self.head:
            self._add(Select(step, (), tuple(map(held.index, self.head))))
        return tuple(self.steps)

    def _add(self, step: Step) -> int:
        self.steps.append(step)
        return len(self.steps) - 1

    def _scan(self, scan: Scan, held: Columns, pinned: bool = False) -> None:
        step = self._add(scan)
        if equal := tuple((held.index(b), n) for n, b in enumerate(held) if held.index(b) != n):
            distinct = tuple(dict.fromkeys(held))
            step, held = self._add(Select(step, equal, tuple(map(held.index, distinct)))), distinct
        self.parts.append(_Part(step, held))
        self.pinned.update(held if pinned else ())

    def _join_cheapest(self) -> None:
        holders = defaultdict(list)
        for part in self.parts:
            for boundary in part.boundaries:
                holders[boundary].append(part)
        touching = [pair for parts in holders.values() for pair in combinations(parts, 2)]

        def still_open(pair: tuple[_Part, _Part]) -> Columns:
            uses = Counter(pair[0].boundaries + pair[1].boundaries)
            return tuple(b for b in sorted(uses) if b in self.wanted or len(holders[b]) > uses[b])

        def cost(pair: tuple[_Part, _Part]) -> tuple[int, int, Columns]:
            kept, both = still_open(pair), {*pair[0].boundaries, *pair[1].boundaries}
            return len(set(kept) - self.pinned), len(both - self.pinned), kept

        left, right = pair = min(touching or combinations(self.parts, 2), key=cost)
        kept = still_open(pair)
        self.parts = [part for part in self.parts if part not in pair]
        self.parts.append(_Part(self._add(self._join(left, right, kept)), kept))

    def _join(self, left: _Part, right: _Part, kept: Columns) -> Join:
        shared = [b for b in left.boundaries if b in right.boundaries]
        ascending = [
            (n, n + 1)
            for n, two in enumerate(pairwise(kept))
            if self.ordered and not any(set(two) <= set(part.boundaries) for part in (left, right))
        ]
        return Join(
            left.step,
            right.step,
            tuple(map(left.boundaries.index, shared)),
            tuple(map(right.boundaries.index, shared)),
            tuple(map((left.boundaries + right.boundaries).index, kept)),
            tuple(ascending),
        )
