"""An anchored sentence: its tokens, and the elementary trees that they select.

This is what anchoring gives, what the lexical filter narrows, and what every parser takes.
Nodes are named by their place in `Tree.nodes()`, and words by their position, both from 0.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from atoll.grammar import Tree


class Token(NamedTuple):
    """A word as it was written, the forms that it may stand for, and its tag if it was given one.

    A `lex` leaf matches the token when its word is among `forms`.
    """

    text: str
    forms: tuple[str, ...]
    tag: str | None = None


def tags_of(tokens: Sequence[Token]) -> tuple[str, ...]:
    """The tags as a forest keeps them: one for each word, or none at all."""
    tags = tuple(token.tag or "" for token in tokens)
    return tags if any(tags) else ()


class Reading(NamedTuple):
    """What one entry, with one analysis of each of its words, adds to a tree.

    Numbers are those of feature graphs in the compiled grammar.
    """

    entry: int
    inflections: tuple[tuple[int, int], ...]
    """A node, and the features of the word that fills it."""
    names: tuple[str, ...]
    """What a co-anchor on a substitution node may call the word that anchors this tree."""
    demands: tuple[tuple[int, tuple[str, ...]], ...]
    """A substitution node, and the names of which the tree substituted there must have one."""


NO_READING = Reading(-1, (), (), ())


@dataclass(slots=True, eq=False)
class AnchoredTree:
    """A tree with a word of the sentence at each of its `anchor` and `coanchor` nodes.

    `words` pairs each such node, from left to right, with a position, or with `None` where the
    entry leaves it empty. No two anchored trees of a sentence have the same tree and `words`:
    the entries and analyses that lead to one are its `readings`. `head` is the position of the
    word that selected it. It is `None` for a tree that no word selects, because it has no anchor
    or an empty one; such a tree may be used anywhere, any number of times.

    `tree` has the shape, ids and categories of the grammar's tree, but none of its features.
    """

    tree: Tree
    head: int | None = None
    words: tuple[tuple[int, int | None], ...] = ()
    readings: list[Reading] = field(default_factory=list, repr=False)

    @property
    def positions(self) -> list[int]:
        """The positions that the anchors take, in order; `lex` leaves take others."""
        return [position for _, position in self.words if position is not None]


@dataclass(frozen=True, slots=True)
class AnchoredSentence:
    """A sentence ready to be parsed as an `axiom`, or as any category if that is empty."""

    tokens: tuple[Token, ...]
    trees: tuple[AnchoredTree, ...]
    axiom: str = ""

    @property
    def words(self) -> tuple[str, ...]:
        return tuple(token.text for token in self.tokens)
