"""A context-free abstraction of a tree: the string of what it asks for.

A node that takes adjunction stands for two symbols, the left and the right part of what adjoins.
An auxiliary tree is cut at its foot into two such parts.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Literal, NamedTuple

from atoll.analysis.shapes import (
    ends,
    leaf_words,
    takes_adjunction,
    takes_substitution,
    takes_word,
    tour,
)
from atoll.grammar import Tree

Kind = Literal["subst", "left", "right", "leaf", "position"]


@dataclass(frozen=True, slots=True, eq=False)
class Symbol:
    """A phrase or a part of an adjunction of category `cat`, one of `words`, or a given word.

    `symbol` makes only one of each, so they compare and hash by identity, which is fast.
    """

    kind: Kind
    cat: str
    optional: bool
    words: tuple[str, ...]
    position: int


def symbol(
    kind: Kind,
    cat: str = "",
    optional: bool = False,
    words: tuple[str, ...] = (),
    position: int = 0,
) -> Symbol:
    return _interned(kind, cat, optional, words, position)


_interned = cache(Symbol)


class Outline(NamedTuple):
    """`parts` hold symbols and, for each node that an entry fills, its number in preorder."""

    ends: tuple[str, ...]
    parts: tuple[tuple[Symbol | int, ...], ...]

    @property
    def auxiliary(self) -> bool:
        return len(self.parts) > 1


def outline(tree: Tree) -> Outline:
    return Outline(ends(tree), tuple(_parts(tree)))


def _parts(tree: Tree) -> Iterator[tuple[Symbol | int, ...]]:
    part: list[Symbol | int] = []
    for number, node, entering in tour(tree.root):
        if node.type == "foot" and not entering:
            yield tuple(part)
            part = []
        if takes_adjunction(node):
            part.append(symbol("left" if entering else "right", node.cat, node.adj != "must"))
        if entering and takes_substitution(node):
            part.append(symbol("subst", node.cat))
        elif entering and takes_word(node):
            part.append(number)
        elif entering and node.type == "lex" and any(leaf_words(node)):
            part.append(symbol("leaf", words=leaf_words(node)))
    yield tuple(part)
