"""Choosing derivations from forests, and showing them as text: what `atoll derivations` does."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from atoll.drawing.elementary import check_features
from atoll.drawing.terminal import to_text
from atoll.errors import AtollError
from atoll.forest.counting import count_text
from atoll.forest.derivation import Derivation
from atoll.forest.derived import DerivedTree
from atoll.forest.excerpts import DRAWN, MAX_DRAWN_STEPS
from atoll.forest.fit import Shapes
from atoll.forest.model import Forest, Treebank
from atoll.forest.pictures import derivation_vertex, derived_figure
from atoll.forest.replay import Replay
from atoll.grammar import Grammar


class Chosen(NamedTuple):
    """The derivations chosen from one sentence, each with a heading."""

    number: int
    forest: Forest
    derivations: list[tuple[str, Derivation]]


@dataclass(frozen=True, slots=True)
class Choice:
    """Which derivations: the first `most`, the `nth` (counted from 1), or a `sample`."""

    sentence: int | None = None
    most: int | None = None
    nth: int | None = None
    sample: int | None = None
    seed: int = 0

    def among(self, treebank: Treebank) -> list[Chosen]:
        if sum(option is not None for option in (self.most, self.nth, self.sample)) > 1:
            raise AtollError("--max, --nth and --sample each choose derivations; give only one")
        if self.sentence is not None and not 1 <= self.sentence <= len(treebank):
            raise AtollError(f"there is no sentence {self.sentence}; the last is {len(treebank)}")
        return [
            Chosen(number, forest, self._derivations(forest))
            for number, forest in enumerate(treebank, 1)
            if self.sentence in (None, number)
        ]

    def _derivations(self, forest: Forest) -> list[tuple[str, Derivation]]:
        if self.nth is not None:
            if forest.count() < self.nth:
                return []
            return [(f"Derivation {self.nth:,}", forest.derivation(self.nth - 1))]
        if self.sample is not None:
            drawn = forest.sample(self.sample, self.seed) if forest.count() else []
            return [(f"Draw {n:,}", derivation) for n, derivation in enumerate(drawn, 1)]
        first = forest.derivations(DRAWN if self.most is None else self.most)
        return [(f"Derivation {n:,}", derivation) for n, derivation in enumerate(first, 1)]


def as_treebank(choice: list[Chosen]) -> Treebank:
    """A forest for each chosen derivation."""
    return Treebank(
        [
            replace(derivation.forest(), name=forest.name, parser=forest.parser, tags=forest.tags)
            for _, forest, derivations in choice
            for _, derivation in derivations
        ]
    )


def report(
    choice: list[Chosen], grammar: Grammar | None, steps: bool = False, features: str = "none"
) -> Iterator[str]:
    """Paragraphs: each sentence and its derivation trees and, with a grammar, its derived trees."""
    check_features(features)
    if grammar is None and (steps or features != "none"):
        raise AtollError("--steps and --features show derived trees; name the grammar with -g")
    shapes = None if grammar is None else Shapes(grammar)
    for number, forest, derivations in choice:
        count = forest.count()
        shown = f", {len(derivations):,} shown" if len(derivations) != count else ""
        yield f"Sentence {number}: {' '.join(forest.sentence)}\n{count_text(count)}{shown}"
        for heading, derivation in derivations:
            yield heading
            if derivation.size > MAX_DRAWN_STEPS:
                yield str(derivation)
            elif shapes is None:
                yield _derivation(derivation)
            else:
                yield from _replayed(derivation, shapes, steps, features)


def _replayed(derivation: Derivation, shapes: Shapes, steps: bool, features: str) -> Iterator[str]:
    try:
        replay = Replay(derivation, shapes)
    except AtollError as error:
        yield from (_derivation(derivation), f"No derived tree: {error}")
        return
    for step in range(len(replay)) if steps else ():
        yield f"Step {step + 1}. {replay.describe(step)}"
        yield from (_derivation(derivation.after(step)), _derived(replay.after(step), features))
    tree = replay.tree()
    yield "At the end, top and bottom are unified" if steps else _derivation(derivation)
    yield _derived(tree, features)
    yield from (f"Features clash: {clash}" for clash in tree.clashes)


def _derivation(derivation: Derivation) -> str:
    return to_text(derivation_vertex(derivation)).rstrip("\n")


def _derived(tree: DerivedTree, features: str) -> str:
    figure = derived_figure(tree, features)
    return to_text(figure.root, figure.cards).rstrip("\n")
