"""The best candidate for a sentence that fails on its features alone.

The sentence is parsed again with ever more leniency: one word may be wrongly inflected; any one
clash is forgiven; features are ignored. The best candidate is the smallest derivation of the first
of these that has any. Leniency makes charts larger, so each has a bound on the strict chart's size.
"""

from __future__ import annotations

from dataclasses import dataclass, field

from atoll.parsing.compiled import CompiledTree
from atoll.parsing.deadline import Deadline
from atoll.parsing.extraction import Part, Parts, Way, root_of
from atoll.parsing.ftag import ftag_chart
from atoll.parsing.sentence import NO_READING, AnchoredSentence, AnchoredTree
from atoll.parsing.states import FAILED, BlankJoin, Features, Join, Outcomes, States

_EMPTY_LEAF = 2
"""What an empty leaf costs above a node: people seldom mean traces and silent heads."""


@dataclass(slots=True, eq=False)
class Candidate:
    """One use of a tree in a derivation, with those attached to its nodes."""

    anchored: AnchoredTree
    attached: dict[int, Candidate] = field(default_factory=dict)


class _Uninflected(States):
    """States in which an outcome is negative if one word's inflection was ignored to get it."""

    max_items = 80_000

    def heads(self, tree: CompiledTree, anchored: AnchoredTree) -> Outcomes:
        bare = dict.fromkeys(reading._replace(inflections=()) for reading in anchored.readings)
        lenient = self.outcome(self.features.start(tree, reading) for reading in bare)
        strict = super().heads(tree, anchored)
        return strict if lenient in strict else self.outcomes([*strict, -lenient])

    def new_join(self, tree: CompiledTree, step: int) -> Join:
        return _SignedJoin(super().new_join(tree, step), FAILED)


class _Forgiving(States):
    """States in which an outcome is negative if one clash was forgiven to get it."""

    max_items = 20_000

    def heads(self, tree: CompiledTree, anchored: AnchoredTree) -> Outcomes:
        return super().heads(tree, anchored) or self.outcomes(
            [-self.outcome([self.features.start(tree, NO_READING)])]
        )

    def new_join(self, tree: CompiledTree, step: int) -> Join:
        return _SignedJoin(super().new_join(tree, step), self.blank)


class _SignedJoin(Join):
    """Lets at most one side be negative. On a clash `substitute` may stand for the passive side."""

    def __init__(self, strict: Join, substitute: int) -> None:
        super().__init__(strict.states, strict.tree, strict.step, strict.site)
        self._strict, self._substitute = strict, substitute

    def seen(self, passive: int | None) -> int:
        if passive is not None and passive < 0:
            return -self._strict.seen(-passive)
        return self._strict.seen(passive) or -self._substitute

    def meet(self, one: int, other: int) -> int:
        if one > 0 and other > 0:
            return self._strict.meet(one, other) or -self._strict.meet(one, self._substitute)
        return FAILED if one < 0 and other < 0 else -self._strict.meet(abs(one), abs(other))


class _Featureless(States):
    """States that are all the same, so that nothing clashes."""

    max_items = 2_000

    def heads(self, tree: CompiledTree, anchored: AnchoredTree) -> Outcomes:
        return self.outcomes([self.blank])

    def new_join(self, tree: CompiledTree, step: int) -> Join:
        return BlankJoin(self)


class _Unobliged(_Featureless):
    obliges = False


def missing_adjunction(
    features: Features, sentence: AnchoredSentence, deadline: Deadline
) -> tuple[AnchoredTree, int] | None:
    """A tree and a node at which a derivation lacks an adjunction that is obligatory."""
    if not any(map(_obligatory, sentence.trees)):
        return None
    chart = ftag_chart(features, sentence, deadline, _Unobliged)
    root = root_of(chart)
    order = [_unfold(root, _cheapest(Parts(chart, deadline), root))] if root else []
    for candidate in order:
        for node in _obligatory(candidate.anchored):
            if node not in candidate.attached:
                return candidate.anchored, node
        order += candidate.attached.values()
    return None


def _obligatory(anchored: AnchoredTree) -> list[int]:
    nodes = enumerate(anchored.tree.nodes())
    return [n for n, node in nodes if node.adjoinable and node.adj == "must"]


def best_candidate(
    features: Features, sentence: AnchoredSentence, items: int, deadline: Deadline
) -> Candidate | None:
    """The likeliest of the derivations that fail, given the size of the chart that refused them."""
    for kind in (_Uninflected, _Forgiving, _Featureless):
        if items <= kind.max_items:
            chart = ftag_chart(features, sentence, deadline, kind)
            if root := root_of(chart):
                return _unfold(root, _cheapest(Parts(chart, deadline), root))
    return None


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
