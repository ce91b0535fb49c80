"""Polarities (Bonfante, Guillaume and Perrier): what each choice of tree offers and needs.

The root of an initial tree offers its category, and a substitution node needs one. In the same
way a tree needs its further words, and a word that heads no tree of its own offers itself. A foot
cancels its root. A tagging can have a parse only if all offers and needs cancel out.

Where a category has alternatives, the count for each is known only to lie in an interval.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from atoll.analysis.outline import Symbol, symbol
from atoll.filtering.placed import outline_of, positions
from atoll.grammar import categories
from atoll.parsing.sentence import AnchoredSentence, AnchoredTree

Label = tuple[str, str]
"""`("subst", category)` or `("word", text)`."""
Resource = frozenset[Label] | None
"""One of some labels, or with `None` any category."""


class Count(NamedTuple):
    """What a tree does to one label: the least and the most net count, and the sure needs."""

    least: int
    most: int
    offered: int
    """The most that it can offer."""
    left: int
    right: int


class Polarities(NamedTuple):
    """What a tree offers, and what it needs on each side of the word that it is counted at."""

    offers: tuple[Resource, ...]
    left: tuple[Resource, ...]
    right: tuple[Resource, ...]

    def effect(self, label: Label) -> Count:
        def sure(resources: tuple[Resource, ...]) -> int:
            return resources.count(frozenset([label]))

        def possible(resources: tuple[Resource, ...]) -> int:
            return sum(label[0] == "subst" if r is None else label in r for r in resources)

        offered, left, right = possible(self.offers), sure(self.left), sure(self.right)
        least = sure(self.offers) - possible(self.left + self.right)
        return Count(least, offered - left - right, offered, left, right)


@dataclass(slots=True, eq=False)
class Tag:
    """All the choices for one word that have the same polarities.

    A choice of `None` is to be a further word in another word's tree.
    """

    polarities: Polarities
    choices: list[AnchoredTree | None]


class Polarised:
    """A sentence as the tags of each word. `wordless` trees may be used any number of times."""

    def __init__(self, sentence: AnchoredSentence) -> None:
        self._tokens = sentence.tokens
        self._resources: dict[Symbol, Resource] = {}
        self._tags: list[dict[Polarities, Tag]] = [{} for _ in sentence.tokens]
        self._further: set[int] = set()
        self.axiom = Polarities((), (), (_category(sentence.axiom),))
        self.wordless: dict[AnchoredTree, Polarities] = {}
        for anchored in sentence.trees:
            self._add(anchored)
        for position in sorted(self._further):
            word = frozenset([("word", sentence.tokens[position].text)])
            self._choose(position, Polarities((word,), (), ()), None)
        self.tags = [list(tags.values()) for tags in self._tags]

    def labels(self) -> list[Label]:
        """Words first: they are rare, and cut most for the fewest states."""
        every = [self.axiom, *(tag.polarities for tags in self.tags for tag in tags)]
        labels = {label for p in every for r in p.offers + p.left + p.right for label in r or ()}
        return sorted(labels, key=lambda label: (label[0] != "word", label))

    def _add(self, anchored: AnchoredTree) -> None:
        shape = outline_of(anchored)
        fringe = list(_fringe(anchored))
        words = [n for n, leaf in enumerate(fringe) if leaf.kind != "subst"]
        offers = () if shape.auxiliary else (_category(shape.ends[0]),)
        needs = tuple(map(self._resource, fringe))
        if not words:
            self.wordless[anchored] = Polarities(offers, (), needs)
            return
        own = _counted_at(fringe, words, anchored.head)
        for n in words:
            self._further.update(positions(fringe[n], self._tokens) if n != own else ())
        for position in positions(fringe[own], self._tokens):
            self._choose(position, Polarities(offers, needs[:own], needs[own + 1 :]), anchored)

    def _choose(self, position: int, polarities: Polarities, choice: AnchoredTree | None) -> None:
        tags = self._tags[position]
        if polarities not in tags:
            tags[polarities] = Tag(polarities, [])
        tags[polarities].choices.append(choice)

    def _resource(self, leaf: Symbol) -> Resource:
        if leaf not in self._resources:
            if leaf.kind == "subst":
                self._resources[leaf] = _category(leaf.cat)
            else:
                # A leaf that matches no word needs the empty text, which nothing offers.
                texts = [self._tokens[n].text for n in positions(leaf, self._tokens)] or [""]
                self._resources[leaf] = frozenset(("word", text) for text in texts)
        return self._resources[leaf]


def _category(cat: str) -> Resource:
    return frozenset(("subst", one) for one in categories(cat)) or None


def _fringe(anchored: AnchoredTree) -> Iterator[Symbol]:
    """The substitution nodes and the words of a tree, from left to right."""
    placed = dict(anchored.words)
    for part in outline_of(anchored).parts:
        for item in part:
            if not isinstance(item, int):
                if item.kind in ("subst", "leaf"):
                    yield item
            elif (position := placed.get(item)) is not None:
                yield symbol("position", position=position)


def _counted_at(fringe: Sequence[Symbol], words: Sequence[int], head: int | None) -> int:
    """Which word a tree is a tag of: its head, or failing that its first word."""
    heads = (n for n in words if fringe[n].kind == "position" and fringe[n].position == head)
    return next(heads, words[0])
