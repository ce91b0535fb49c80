"""The feature states of one sentence's chart, numbered, and the joins that combine them.

A tree may have several readings, and a derivation counts once however many of them fit. So, as in
the subset construction for automata, the chart's unit is the *set* of states that one partial
derivation leaves possible, here called an outcome. Each partial derivation has exactly one, and an
item of the chart holds the outcomes of all its partial derivations.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache

from atoll.errors import AtollError
from atoll.parsing.algebra import State, TreeFeatures
from atoll.parsing.bits import BitFeatures
from atoll.parsing.compiled import CompiledGrammar, CompiledTree
from atoll.parsing.deadline import Deadline
from atoll.parsing.general import GraphFeatures
from atoll.parsing.sentence import NO_READING, AnchoredTree, Reading

Outcomes = frozenset[int]
FAILED = 0
"""The outcome that leaves no state possible."""
EXPORT = -1
"""Stands for the step from a finished tree to its signature."""
_MAX_PAIRS_OF_BITS, _MAX_PAIRS_OF_GRAPHS = 20_000_000, 10_000
"""The outcomes that one step may pair. Graphs are slow, and can grow without end."""


class Features:
    """The features of a grammar's trees, each worked out when a sentence first needs it."""

    def __init__(self, grammar: CompiledGrammar, as_bits: bool = True) -> None:
        self.grammar = grammar
        self._geometry = grammar.geometry if as_bits and grammar.start.touched is not None else None
        self._flatten = cache(self._geometry.flatten) if self._geometry else None
        self.max_pairs = _MAX_PAIRS_OF_BITS if self._geometry else _MAX_PAIRS_OF_GRAPHS
        self._trees: dict[CompiledTree, TreeFeatures] = {}
        self._starts: dict[tuple[CompiledTree, Reading], State] = {}

    def holds(self, tree: CompiledTree) -> bool:
        """Whether a tree's features can be held in this form. If not, a chart ignores them."""
        return self._geometry is None or tree.touched is not None

    def of(self, tree: CompiledTree) -> TreeFeatures:
        if tree not in self._trees:
            if self._geometry and self._flatten:
                self._trees[tree] = BitFeatures(tree, self._geometry, self._flatten)
            else:
                self._trees[tree] = GraphFeatures(tree)
        return self._trees[tree]

    def start(self, tree: CompiledTree, reading: Reading) -> State:
        if not self.holds(tree):
            return self.of(self.grammar.start).blank
        if (tree, reading) not in self._starts:
            self._starts[tree, reading] = self.of(tree).start(self.grammar.bindings(tree, reading))
        return self._starts[tree, reading]


class States:
    """Numbers the outcomes of one chart."""

    obliges = True
    """Whether obligatory adjunction is enforced."""

    def __init__(self, features: Features, deadline: Deadline) -> None:
        self.features, self.deadline = features, deadline
        self.members: list[frozenset[State]] = [frozenset()]
        self._numbers: dict[frozenset[State], int] = {frozenset(): FAILED}
        self._sets: dict[Outcomes, Outcomes] = {}
        self._joins: dict[tuple[CompiledTree, int], Join] = {}
        self.blank = self.outcome([features.of(features.grammar.start).blank])

    def heads(self, tree: CompiledTree, anchored: AnchoredTree) -> Outcomes:
        """The outcome of an anchored tree's head leaf; none if no reading fits the tree."""
        starts = [self.features.start(tree, reading) for reading in anchored.readings]
        return self.outcomes([self.outcome(starts)])

    def join(self, tree: CompiledTree, step: int) -> Join:
        if (tree, step) not in self._joins:
            self._joins[tree, step] = self.new_join(tree, step)
        return self._joins[tree, step]

    def new_join(self, tree: CompiledTree, step: int) -> Join:
        if not self.features.holds(tree):
            return BlankJoin(self)
        if step == EXPORT:
            return Export(self, self.features.of(tree), step, None)
        return Join(self, self.features.of(tree), step, tree.site(tree.steps[step]))

    def accepted(self, outcomes: Outcomes) -> Outcomes:
        """Those outcomes of a whole sentence that the start features allow."""
        start = self.features.grammar.start
        own = self.outcome([self.features.start(start, NO_READING)])
        join = self.join(start, len(start.steps) - 1)
        return frozenset(n for n in outcomes if join.seen(n) and join.meet(own, join.seen(n)))

    def outcome(self, states: Iterable[State]) -> int:
        """The number of a set of states, from which clashes are left out."""
        members = frozenset([state for state in states if state is not None])
        number = self._numbers.setdefault(members, len(self.members))
        if number == len(self.members):
            self.members.append(members)
        return number

    def outcomes(self, numbers: Iterable[int]) -> Outcomes:
        """Equal sets are one object, which makes looking them up quick."""
        found = frozenset(numbers)
        if FAILED in found:
            found -= {FAILED}
        return self._sets.setdefault(found, found)


class Join:
    """One step of one tree, applied to outcomes. Everything that it works out is remembered."""

    def __init__(self, states: States, tree: TreeFeatures, step: int, site: int | None) -> None:
        self.states, self.tree, self.step, self.site = states, tree, step, site
        self.known: dict[tuple[Outcomes, Outcomes | None], Outcomes] = {}
        self._pairs: dict[tuple[int, int], int] = {}
        self._attached: dict[int, int] = {}

    def apply(self, active: Outcomes, passive: Outcomes | None) -> Outcomes:
        """The outcomes of the step; with no `passive`, those of adjoining nothing."""
        seen = {self.seen(other) for other in passive or (None,)} - {FAILED}
        if len(active) * len(seen) > self.states.features.max_pairs:
            raise AtollError(
                "one phrase has too many different feature structures; look for trees without "
                "words that can be stacked for ever and add to a structure each time"
            )
        found = self.states.outcomes([self.meet(one, other) for one in active for other in seen])
        self.known[active, passive] = found
        return found

    def seen(self, passive: int | None) -> int:
        """The passive side as this tree sees it. Many signatures look alike from one node."""
        if self.site is None:
            return passive or FAILED
        key = FAILED if passive is None else passive
        found = self._attached.get(key)
        if found is None:
            states, tree, site = self.states, self.tree, self.site
            if passive is None:
                found = states.outcome([tree.close(site)])
            else:
                found = states.outcome([tree.attach(site, s) for s in states.members[passive]])
            self._attached[key] = found
        return found

    def meet(self, one: int, other: int) -> int:
        found = self._pairs.get((one, other))
        if found is None:
            states, meet, step = self.states, self.tree.meet, self.step
            states.deadline.check()
            others = states.members[other]
            met = [meet(step, a, b) for a in states.members[one] for b in others]
            found = self._pairs[one, other] = states.outcome(met)
        return found


class BlankJoin(Join):
    """A step of a tree whose features are ignored."""

    def __init__(self, states: States) -> None:
        super().__init__(states, states.features.of(states.features.grammar.start), EXPORT, None)

    def seen(self, passive: int | None) -> int:
        return self.states.blank

    def meet(self, one: int, other: int) -> int:
        return self.states.blank


class Export(Join):
    """The step from a finished tree to its signature."""

    def seen(self, passive: int | None) -> int:
        return 1

    def meet(self, one: int, other: int) -> int:
        found = self._attached.get(one)
        if found is None:
            signatures = map(self.tree.export, self.states.members[one])
            found = self._attached[one] = self.states.outcome(signatures)
        return found
