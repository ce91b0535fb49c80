"""Whether a grammar is a tree insertion grammar (Schabes and Waters), and so context-free.

In one, no auxiliary tree wraps or is empty, and no adjunction can make one wrap. A TIG allows
several adjunctions at a node where a TAG stacks them at roots and feet, so stacking is allowed.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from atoll.analysis.trees import TreeFacts


class Obstacle(NamedTuple):
    """Why a tree has no place in a tree insertion grammar."""

    tree: str
    reason: str


def obstacles(trees: Sequence[TreeFacts], adjoining: Mapping[str, Sequence[str]]) -> list[Obstacle]:
    """The first obstacle in each tree that has one. `adjoining` names the trees for a category."""
    auxiliary = [tree for tree in trees if tree.auxiliary]
    bringers = {side: _bringers(auxiliary, adjoining, side) for side in ("left", "right")}
    reasons = ((tree, next(_reasons(tree, bringers), None)) for tree in auxiliary)
    return [Obstacle(tree.name, reason) for tree, reason in reasons if reason]


def _bringers(
    trees: Sequence[TreeFacts], adjoining: Mapping[str, Sequence[str]], side: str
) -> dict[str, str]:
    """For each category, a tree by which adjunction there may put words on one side."""
    bringing = {tree.name for tree in trees if tree.direction in (side, "wrapping")}
    while True:
        found = {
            cat: name
            for cat, names in adjoining.items()
            for name in names[::-1]
            if name in bringing
        }
        stacked = {
            tree.name
            for tree in trees
            for site in tree.sites
            if site.position in ("root", "foot") and site.cat in found
        }
        if stacked <= bringing:
            return found
        bringing |= stacked


def _reasons(tree: TreeFacts, bringers: Mapping[str, Mapping[str, str]]) -> Iterator[str]:
    if tree.direction not in ("left", "right"):
        yield "it wraps" if tree.direction == "wrapping" else "it adds nothing to its foot"
        return
    other = "left" if tree.direction == "right" else "right"
    for site in tree.sites:
        culprit = bringers[other].get(site.cat)
        if site.position == other:
            culprit = culprit or bringers[tree.direction].get(site.cat)
        if culprit and site.position in ("spine", other):
            yield f"adjoining {culprit} at {site.node} can put words to the {other} of its foot"
