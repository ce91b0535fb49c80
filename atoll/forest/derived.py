"""Derived trees, whole or partial, in which every node knows where it came from."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from atoll.features import EMPTY, FS

_BRACKETS = str.maketrans({"(": "-LRB-", ")": "-RRB-"})


class Origin(NamedTuple):
    """A node of the elementary tree of one step; `site` is its name in forests."""

    step: int
    tree: str
    site: str


@dataclass(slots=True, eq=False, repr=False)
class DerivedNode:
    """A node of a derived tree. The `label` of a `word` is that word; that of others a category.

    Substitution and adjunction make one node of several: `origins` has them all, first the one
    whose children it has. `subst` and `foot` nodes are still open. In a finished tree `top` and
    `bot` are equal. `position` is that of a word in the sentence, if it is known.
    """

    label: str
    type: Literal["std", "subst", "foot", "word", "empty"]
    origins: tuple[Origin, ...]
    children: list[DerivedNode] = field(default_factory=list)
    top: FS = EMPTY
    bot: FS = EMPTY
    position: int | None = None

    @property
    def step(self) -> int:
        return self.origins[0].step

    @property
    def tree(self) -> str:
        return self.origins[0].tree

    @property
    def site(self) -> str:
        return self.origins[0].site

    def walk(self) -> Iterator[DerivedNode]:
        """This node and all below it, in preorder."""
        stack = [self]
        while stack:
            node = stack.pop()
            yield node
            stack.extend(reversed(node.children))

    def __repr__(self) -> str:
        return f"<DerivedNode {self.label} from {self.tree} {self.site}>"


@dataclass(slots=True, eq=False, repr=False)
class DerivedTree:
    """The tree after some steps; it is `finished` once top and bottom are unified everywhere.

    `clashes` say where features did not unify. A derivation that is right has none.
    """

    root: DerivedNode
    finished: bool = True
    clashes: tuple[str, ...] = ()

    def leaves(self) -> list[str]:
        """The words, from left to right."""
        return [node.label for node in self.root.walk() if node.type == "word"]

    def __str__(self) -> str:
        """In brackets, as in the Penn Treebank. An empty leaf is a node with no children."""
        parts: list[str] = []
        pending: list[DerivedNode | None] = [self.root]
        while pending:
            node = pending.pop()
            if node is None:
                # Some readers take a backslash before a bracket for an escape.
                parts.append(" )" if parts[-1].endswith("\\") else ")")
            elif node.type == "word":
                parts.append(f" {_token(node.label)}")
            else:
                mark = {"subst": "↓", "foot": "*"}.get(node.type, "")
                parts.append(f" ({_token(node.label)}{mark}")
                pending += [None, *reversed(node.children)]
        return "".join(parts)[1:]

    def __repr__(self) -> str:
        return f"<DerivedTree of {' '.join(self.leaves())!r}>"

    def _repr_svg_(self) -> str:
        from atoll.forest.pictures import derived_svg

        return derived_svg(self)


def _token(text: str) -> str:
    return re.sub(r"\s", "_", text.translate(_BRACKETS)) or "_"
