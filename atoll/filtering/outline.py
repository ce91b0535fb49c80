"""The abstraction that the filters work on: a tree as the string of what it asks for.

A node that takes adjunction stands for two symbols, the left and the right part of what adjoins.
An auxiliary tree is cut at its foot into two such parts.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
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
from atoll.parsing.sentence import Token

Kind = Literal["subst", "left", "right", "leaf", "position"]

_MOST_CACHED = 50_000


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

    def positions(self, tokens: Sequence[Token]) -> list[int]:
        """Where in a sentence a leaf or a given word can be."""
        if self.kind == "position":
            return [self.position]
        return [n for n, token in enumerate(tokens) if any(w in token.forms for w in self.words)]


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


# A parser gives the same trees for every sentence. Holding each keeps its id from being reused.
_outlines: dict[int, tuple[Tree, Outline]] = {}


def outline(tree: Tree) -> Outline:
    known = _outlines.get(id(tree))
    if known is None:
        if len(_outlines) >= _MOST_CACHED:
            _outlines.clear()
        known = _outlines[id(tree)] = tree, Outline(ends(tree), tuple(_parts(tree)))
    return known[1]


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
