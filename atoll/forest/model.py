"""The pivot model of shared derivation forests: Forest -> Op -> Deriv -> Site -> OpRef.

A forest is a graph of ops that name one another by id, so sharing and cycles cost nothing and
no structure is deep.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal

from atoll.errors import Place
from atoll.features import EMPTY, FS
from atoll.grammar import Tree, gorn


@dataclass(slots=True)
class OpRef:
    """A use of the op whose id is `ref`."""

    ref: str
    place: Place | None = field(default=None, compare=False, repr=False)


@dataclass(slots=True)
class Site:
    """A node of an elementary tree (`node` in XML), and the ops of which any one takes place there.

    `id` is as `site_names` gives it.
    """

    id: str
    oprefs: tuple[OpRef, ...]
    place: Place | None = field(default=None, compare=False, repr=False)


@dataclass(slots=True)
class Deriv:
    """One way to carry out an op: an elementary tree, its word, and what happens at its nodes.

    `positions` are those of the words that the tree itself brings, counted from 0: first the
    word `anchor`, then co-anchors and lexical leaves from left to right.
    """

    tree: str
    anchor: str | None = None
    sites: tuple[Site, ...] = ()
    positions: tuple[int, ...] = ()
    place: Place | None = field(default=None, compare=False, repr=False)


@dataclass(slots=True)
class Op:
    """A substitution or an adjunction, with all the ways to derive it.

    `span` is `(start, end)`, or `(start, end, foot start, foot end)` for an adjunction; it is
    empty when the source gives none.
    """

    id: str
    cat: str
    span: tuple[int, ...]
    type: Literal["subst", "adj"]
    derivs: list[Deriv] = field(default_factory=list)
    fs: FS = EMPTY
    place: Place | None = field(default=None, compare=False, repr=False)


@dataclass(slots=True)
class Forest:
    """All the derivations of one sentence. `roots` are the ids of the ops that they start from."""

    sentence: tuple[str, ...] = ()
    ops: list[Op] = field(default_factory=list)
    roots: tuple[str, ...] = ()
    parser: str = ""
    name: str = ""
    place: Place | None = field(default=None, compare=False, repr=False)


@dataclass(slots=True)
class Treebank:
    """The forests of a file or a database, in order."""

    forests: list[Forest] = field(default_factory=list)

    def __iter__(self) -> Iterator[Forest]:
        return iter(self.forests)

    def __len__(self) -> int:
        return len(self.forests)

    def __getitem__(self, position: int) -> Forest:
        return self.forests[position]


def site_names(tree: Tree) -> list[str]:
    """What forests call each node of a tree, in preorder.

    That is its id or, when it has none of its own, `@` and its Gorn address (`@0`, `@2.1`).
    """
    uses = Counter(node.id for node in tree.root.walk())
    return [
        node.id if node.id and uses[node.id] == 1 else f"@{gorn(address)}"
        for address, node in tree.addressed()
    ]
