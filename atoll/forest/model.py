"""The pivot model of shared derivation forests: Forest -> Op -> Deriv -> Site -> OpRef.

A forest is a graph of ops that name one another by id, so sharing and cycles cost nothing and
no structure is deep.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal

from atoll.errors import Place
from atoll.features import EMPTY, FS
from atoll.grammar import Tree, gorn

if TYPE_CHECKING:
    from atoll.forest.derivation import Derivation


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
    """All the derivations of one sentence.

    `roots` are the ids of the ops that they start from; see `atoll.forest.graph.roots` for a forest
    that names none. `tags` are the parts of speech that the parser was given, one a word, if any.
    The methods all work on the packed forest, however many derivations it has.
    """

    sentence: tuple[str, ...] = ()
    ops: list[Op] = field(default_factory=list)
    roots: tuple[str, ...] = ()
    parser: str = ""
    name: str = ""
    place: Place | None = field(default=None, compare=False, repr=False)
    tags: tuple[str, ...] = ()

    def count(self) -> int | float:
        """The exact number of derivations, or `math.inf`."""
        from atoll.forest.counting import count

        return count(self)

    def derivations(self, limit: int | None = None) -> Iterator[Derivation]:
        """The derivations, or the first `limit`, lazily; those of fewest trees come first."""
        from atoll.forest.listing import derivations

        return derivations(self, limit)

    def derivation(self, n: int = 0) -> Derivation:
        """The derivation that `derivations` gives at position `n`, counted from 0."""
        from atoll.forest.ranking import Ranking

        return Ranking(self)[n]

    def sample(self, size: int = 1, seed: int | None = None) -> list[Derivation]:
        """Derivations drawn uniformly and independently, so that one may come twice."""
        from atoll.forest.counting import sample

        return sample(self, size, seed)

    def pruned(self) -> Forest:
        """A forest with the same derivations, and nothing that takes part in none."""
        from atoll.forest.graph import pruned

        return pruned(self)

    def __repr__(self) -> str:
        return f"<Forest of {' '.join(self.sentence)!r}: {len(self.ops):,} ops>"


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


def site_table(tree: Tree) -> dict[str, int]:
    """The position in preorder of the node that each possible site id means.

    Besides the names of `site_names`, any node answers to `@` and its address. A number that is no
    node's id means that substitution node, counted from 0, as in the forests of DyALog.
    """
    nodes = list(tree.addressed())
    substitution = [n for n, (_, node) in enumerate(nodes) if node.type == "subst"]
    table = {str(number): position for number, position in enumerate(substitution)}
    table |= {f"@{gorn(address)}": n for n, (address, _) in enumerate(nodes)}
    return table | {node.id: n for n, (_, node) in reversed(list(enumerate(nodes))) if node.id}
