"""The chart: bottom-up deduction for TAG in the manner of Vijay-Shanker and Joshi's CYK, O(n⁶).

An item says that a symbol spans some words, perhaps around a gap under a foot. It holds the
feature outcomes of all the ways to get there, and keeps those ways as edges. Short spans are taken
first, so that an item is nearly always complete when it is used. If it does grow later, as with
empty leaves and cycles, it is simply used again.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Container, Iterator, Sequence
from heapq import heappop, heappush
from typing import NamedTuple

from atoll.errors import AtollError
from atoll.parsing.deadline import Deadline
from atoll.parsing.rules import ADJOIN, ANY, LEFT, RIGHT, UNARY, Rule, Rules
from atoll.parsing.states import Outcomes

Item = tuple[int, int, int, int]
"""Symbol, start, end, and the gap as `Chart.gap` decodes it, or 0 for none."""
Edge = tuple[Rule, Item, Item | None]
"""A rule, with its active and its passive item."""

MAX_EDGES = 20_000_000
"""What a chart may hold, in about 3 GB."""


class Guide(NamedTuple):
    """The items of a chart without features that lead to a parse, and its symbol for each here."""

    items: Container[Item]
    symbols: Sequence[int]


class Chart:
    """All the items of a sentence, or those that a guide allows.

    With `open_end` the sentence is a prefix. Any number of further words may follow, and they all
    stand at its last position, without width.
    """

    def __init__(
        self, rules: Rules, deadline: Deadline, guide: Guide | None = None, open_end: bool = False
    ) -> None:
        self.rules, self.open_end = rules, open_end
        self.length = len(rules.sentence.tokens)
        self.values: dict[Item, Outcomes] = {}
        self.edges: dict[Item, list[Edge]] = {}
        self.goal: Item = (rules.goal, 0, self.length, 0)
        self._fill(deadline, guide)

    def gap(self, item: Item) -> tuple[int, ...]:
        return divmod(item[3] - 1, self.length + 1) if item[3] else ()

    def useful(self) -> set[Item]:
        """The items that the goal is built from."""
        found = {self.goal} if self.goal in self.edges else set()
        pending = list(found)
        while pending:
            for _, active, passive in self.edges[pending.pop()]:
                if active not in found:
                    found.add(active)
                    pending.append(active)
                if passive is not None and passive not in found:
                    found.add(passive)
                    pending.append(passive)
        return found

    def _axioms(self) -> Iterator[tuple[Item, Outcomes]]:
        tokens, last = self.rules.sentence.tokens, self.length
        for symbol, where, outcomes in self.rules.leaves:
            if isinstance(where, int):
                spans = [(where, min(where + 1, last))]
            else:
                words = set(where)
                spans = [(n, n + 1) for n in range(last) if not words.isdisjoint(tokens[n].forms)]
                spans += [(n, n) for n in range(last + 1) if "" in words]
                spans += [(last, last)] if self.open_end else []
            for start, end in spans:
                yield (symbol, start, end, 0), outcomes

    def _fill(self, deadline: Deadline, guide: Guide | None) -> None:
        # This is the parser's inner loop, which is why it is one function over local names.
        rules, values, edges = self.rules, self.values, self.edges
        rules_of, roles, ranks, feet = rules.rules, rules.roles, rules.ranks, rules.feet
        allowed, plain = guide or (None, ())
        base = self.length + 1
        points = base * base + 1
        agenda: list[tuple[int, Item]] = []
        queued: set[Item] = set()
        used: set[Item] = set()
        # Both are keyed by a passive symbol, the kind of rule, and the point where the two meet.
        passives: dict[int, list[Item]] = defaultdict(list)
        actives: dict[int, list[tuple[Rule, Item]]] = defaultdict(list)
        predicted: set[int] = set()
        size = 0

        def schedule(item: Item) -> None:
            symbol, start, end, gap = item
            # Of items with one span, those around a gap are built first and adjoined to the others.
            words = end - start - ((gap - 1) % base - (gap - 1) // base) if gap else base
            queued.add(item)
            heappush(agenda, ((((end - start) * 2 * base + words) << 6) + ranks[symbol], item))

        def seed(item: Item, outcomes: Outcomes) -> None:
            if item not in values and (allowed is None or (plain[item[0]], *item[1:]) in allowed):
                values[item], edges[item] = outcomes, []
                schedule(item)

        def derive(rule: Rule, active: Item, passive: Item | None) -> None:
            kind, _, symbol, join, _, _ = rule
            _, start, end, gap = active
            if passive is None:
                pass
            elif kind == RIGHT:
                end, gap = passive[2], gap or passive[3]
            elif kind == LEFT:
                start, gap = passive[1], gap or passive[3]
            else:
                _, start, end, _ = passive
            if allowed is not None and (plain[symbol], start, end, gap) not in allowed:
                return
            if join is None:
                outcomes = ANY
            else:
                sides = values[active], passive and values[passive]
                known = join.known.get(sides)
                outcomes = join.apply(*sides) if known is None else known
                if not outcomes:
                    return
            item = symbol, start, end, gap
            old = values.get(item)
            if old is None:
                values[item], edges[item] = outcomes, [(rule, active, passive)]
                schedule(item)
                return
            edges[item].append((rule, active, passive))
            if join is not None and not outcomes <= old:
                values[item] = join.states.outcomes(old | outcomes)
                if item not in queued:
                    schedule(item)

        for item, outcomes in self._axioms():
            seed(item, outcomes)
        while agenda:
            item = heappop(agenda)[1]
            queued.remove(item)
            symbol, start, end, gap = item
            if first := item not in used:
                used.add(item)
                size += len(edges[item])
                if not len(used) & 255:
                    _check(deadline, size)
            for kind in roles[symbol]:
                point = start if kind == RIGHT else end if kind == LEFT else gap
                key = (symbol * 3 + kind) * points + point
                if first:
                    passives[key].append(item)
                for rule, active in actives.get(key, ()):
                    derive(rule, active, item)
            for rule in rules_of[symbol]:
                kind = rule[0]
                if kind == UNARY:
                    derive(rule, item, None)
                    continue
                point = end if kind == RIGHT else start if kind == LEFT else start * base + end + 1
                key = (rule[1] * 3 + kind) * points + point
                if first:
                    actives[key].append((rule, item))
                    # A foot need only stand over words at which its tree could adjoin.
                    if kind == ADJOIN and key not in predicted:
                        predicted.add(key)
                        for foot in feet.get(rule[1], ()):
                            seed((foot, start, end, point), rules.blank)
                for passive in passives.get(key, ()):
                    derive(rule, item, passive)
        deadline.check()


def _check(deadline: Deadline, size: int) -> None:
    deadline.check()
    if size > MAX_EDGES:
        raise AtollError(
            f"the chart has outgrown the limit of {MAX_EDGES:,} edges; "
            "shorten the sentence or tag its words"
        )
