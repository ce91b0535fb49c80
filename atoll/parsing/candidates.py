"""The best candidate for a sentence that fails on its features alone.

The sentence is parsed again, this time letting each derivation get away with one clash. Of the
derivations found, the best is the smallest.
"""

from __future__ import annotations

from dataclasses import dataclass, field

from atoll.parsing.chart import Chart
from atoll.parsing.compiled import CompiledTree
from atoll.parsing.deadline import Deadline
from atoll.parsing.extraction import Part, Parts, Way, root_of
from atoll.parsing.ftag import guided_chart
from atoll.parsing.sentence import NO_READING, AnchoredTree
from atoll.parsing.states import FAILED, Features, Join, Outcomes, States

_MAX_ITEMS = 40_000
"""In a larger chart forgiving is too slow, and the candidate is chosen by size alone."""
_EMPTY_LEAF = 2
"""What an empty leaf costs above a node: people seldom mean traces and silent heads."""


@dataclass(slots=True, eq=False)
class Candidate:
    """One use of a tree in a derivation, with those attached to its nodes."""

    anchored: AnchoredTree
    attached: dict[int, Candidate] = field(default_factory=dict)


class _ForgivingStates(States):
    """States in which an outcome is negative once a clash has been forgiven on the way to it."""

    def heads(self, tree: CompiledTree, anchored: AnchoredTree) -> Outcomes:
        return super().heads(tree, anchored) or self.outcomes(
            [-self.outcome([self.features.start(tree, NO_READING)])]
        )

    def new_join(self, tree: CompiledTree, step: int) -> Join:
        return _ForgivingJoin(super().new_join(tree, step))


class _ForgivingJoin(Join):
    """Forgives a clash by carrying on as if the passive side had no features."""

    def __init__(self, strict: Join) -> None:
        super().__init__(strict.states, strict.tree, strict.step, strict.site)
        self._strict = strict

    def seen(self, passive: int | None) -> int:
        if passive is not None and passive < 0:
            return -self._strict.seen(-passive)
        return self._strict.seen(passive) or -self.states.blank

    def meet(self, one: int, other: int) -> int:
        if one > 0 and other > 0:
            return self._strict.meet(one, other) or -self._strict.meet(one, self.states.blank)
        return FAILED if one < 0 and other < 0 else -self._strict.meet(abs(one), abs(other))


def best_candidate(features: Features, plain: Chart, deadline: Deadline) -> Candidate:
    """The most likely of the parses that a chart without features has."""
    chart = plain
    if len(plain.useful()) <= _MAX_ITEMS:
        chart = guided_chart(features, plain, deadline, _ForgivingStates)
    if (root := root_of(chart)) is None:
        chart, root = plain, (plain.goal, plain.values[plain.goal])
    return _unfold(root, _cheapest(Parts(chart, deadline), root))


def _cost(anchored: AnchoredTree | None) -> int:
    if anchored is None:
        return 0
    nodes = anchored.tree.nodes()
    silent = sum(node.type == "empty" for node in nodes) + len(anchored.words)
    return len(nodes) + _EMPTY_LEAF * (silent - len(anchored.positions))


def _cheapest(parts: Parts, root: Part) -> dict[Part, Way]:
    """The cheapest way to build each part, by relaxing costs until none falls (Bellman-Ford)."""
    ways: dict[Part, list[Way]] = {}
    order: list[Part] = []
    stack = [(root, False)]
    while stack:
        part, leaving = stack.pop()
        if leaving:
            order.append(part)
        elif part not in ways:
            ways[part] = parts.ways(part)
            stack.append((part, True))
            stack += [(side, False) for way in ways[part] for side in way[1:] if side is not None]
    sizes = {anchored: _cost(anchored) for anchored in (None, *parts.rules.symbols)}
    costs: dict[Part | None, int] = {None: 0} | {part: 0 for part in order if not ways[part]}
    best: dict[Part, Way] = {}
    falling = True
    while falling:
        falling = False
        for part in order:
            parts.deadline.check()
            for way in ways[part]:
                rule, active, passive = way
                if active in costs and passive in costs:
                    cost = sizes[rule.owner] + costs[active] + costs[passive]
                    if cost < costs.get(part, cost + 1):
                        costs[part], best[part], falling = cost, way, True
    return best


def _unfold(root: Part, best: dict[Part, Way]) -> Candidate:
    def use(op: Part) -> Candidate:
        rule, finished, _ = best[op]
        assert rule.owner is not None
        pending.append((candidate := Candidate(rule.owner), finished))
        return candidate

    pending: list[tuple[Candidate, Part]] = []
    whole = use(root)
    while pending:
        candidate, part = pending.pop()
        if part in best:
            rule, active, passive = best[part]
            pending.append((candidate, active))
            if passive is not None and rule.node is not None:
                candidate.attached[rule.node] = use(passive)
            elif passive is not None:
                pending.append((candidate, passive))
    return whole
