"""The incremental procedure: an automaton for each label, intersected and pruned one at a time.

A path through an automaton is a tagging of the sentence. The automata of the labels are never
built whole; each is a `Counter` that is run over the intersection so far.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from atoll.filtering.polarity import Count, Label, Polarised, Tag
from atoll.parsing.deadline import Deadline

State = tuple[int, int]
Layer = list[list[tuple[Tag, int]]]
"""For each state before a word, its transitions: a tag, and a state after the word."""

MAX_TRANSITIONS = 200_000
"""An intersection that would be larger is left out. That keeps more taggings, never fewer."""


class Counter(NamedTuple):
    """A deterministic automaton over what tags do to `label`. It starts in the state (0, 0)."""

    label: Label
    step: Callable[[State, Count], State | None]
    accepts: Callable[[State], bool]


def balances(sentence: Polarised) -> Iterator[Counter]:
    """For each label, that offers and needs cancel. A state is the interval of the sum so far."""
    for label in sentence.labels():
        axiom = sentence.axiom.effect(label)
        free = [polarities.effect(label) for polarities in sentence.wordless.values()]
        # Wordless trees can take up any surplus, or make up for any lack.
        absorbed, supplied = any(c.least < 0 for c in free), any(c.most > 0 for c in free)

        def accepts(
            state: State, axiom: Count = axiom, absorbed: bool = absorbed, supplied: bool = supplied
        ) -> bool:
            no_surplus, no_lack = state[0] + axiom.least <= 0, state[1] + axiom.most >= 0
            return (absorbed or no_surplus) and (supplied or no_lack)

        if not (absorbed and supplied):
            yield Counter(label, _add, accepts)


def _add(state: State, count: Count) -> State:
    return state[0] + count.least, state[1] + count.most


def sides(sentence: Polarised) -> Iterator[Counter]:
    """For each label, that a need on one side of a word is met by a word on that side.

    A state is how many offers are left for needs on the left, and how many needs on the right
    are still waiting.
    """
    for label in sentence.labels():
        if not any(polarities.effect(label).offered for polarities in sentence.wordless.values()):
            yield Counter(label, _meet, lambda state: not state[1])


def _meet(state: State, count: Count) -> State | None:
    spare, waiting = state
    if count.left > spare:
        return None
    return spare - count.left + count.offered, max(0, waiting - count.offered) + count.right


class Automaton:
    """A set of taggings. Every state lies on a path from the start to the end of the sentence."""

    def __init__(self, layers: list[Layer]) -> None:
        self.layers = layers

    @classmethod
    def of_all(cls, tags: Sequence[Sequence[Tag]]) -> Automaton:
        return cls(_pruned([[[(tag, 0) for tag in choices]] for choices in tags], [True]))

    @cached_property
    def tags(self) -> list[list[Tag]]:
        """The tags of each word that are in some tagging."""
        return [
            list(dict.fromkeys(tag for transitions in layer for tag, _ in transitions))
            for layer in self.layers
        ]

    def count(self) -> int:
        """The number of taggings, where a tag stands for each of its choices."""
        paths = {0: 1}
        for layer in self.layers:
            longer: dict[int, int] = defaultdict(int)
            for state, transitions in enumerate(layer):
                for tag, target in transitions:
                    longer[target] += paths[state] * len(tag.choices)
            paths = longer
        return sum(paths.values())

    def without_empty_tags(self) -> Automaton:
        """The automaton once some tags have lost all their choices."""
        layers, reached = [], {0: 0}
        for old in self.layers if all(self.layers) else ():
            after: dict[int, int] = {}
            layers.append(
                [
                    [(tag, after.setdefault(to, len(after))) for tag, to in old[n] if tag.choices]
                    for n in reached
                ]
            )
            reached = after
        return Automaton(_pruned(layers, [True])) if layers else self

    def intersect(self, counter: Counter, deadline: Deadline) -> Automaton | None:
        """The taggings that a counter accepts too; `None` if that takes too many transitions."""
        if not all(self.layers):
            return self
        # Many counters reject nothing, and that is far cheaper to see with the words set free.
        free = Automaton.of_all(self.tags)
        alone = free._product(counter, deadline)
        if alone is not None and alone.count() == free.count():
            return self
        return self._product(counter, deadline)

    def _product(self, counter: Counter, deadline: Deadline) -> Automaton | None:
        states: dict[tuple[int, State], int] = {(0, (0, 0)): 0}
        layers, size = [], 0
        for old, tags in zip(self.layers, self.tags, strict=True):
            deadline.check()
            counts = {tag: tag.polarities.effect(counter.label) for tag in tags}
            moves = {
                own: {tag: counter.step(own, count) for tag, count in counts.items()}
                for own in {own for _, own in states}
            }
            after: dict[tuple[int, State], int] = {}
            layer = [
                [
                    (tag, after.setdefault((target, moved), len(after)))
                    for tag, target in old[state]
                    if (moved := moves[own].get(tag))
                ]
                for state, own in states
            ]
            layers.append(layer)
            states, size = after, size + sum(map(len, layer))
            if size > MAX_TRANSITIONS:
                return None
        return Automaton(_pruned(layers, [counter.accepts(own) for _, own in states]))


def _pruned(layers: list[Layer], final: list[bool]) -> list[Layer]:
    """The layers without their blind states, and with states of equal future made one."""
    names: list[int | None] = [0 if accepted else None for accepted in final]
    pruned = []
    for layer in reversed(layers):
        distinct: dict[tuple[tuple[Tag, int], ...], int] = {}
        futures = [
            tuple((tag, name) for tag, target in transitions if (name := names[target]) is not None)
            for transitions in layer
        ]
        names = [
            distinct.setdefault(future, len(distinct)) if future else None for future in futures
        ]
        pruned.append([list(future) for future in distinct])
    return pruned[::-1]
