"""What can be said of one tree: its spine, the side of its material, and its sites."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, NamedTuple

from atoll.analysis.shapes import ends, leaf_words, takes_adjunction, takes_substitution, takes_word
from atoll.forest.model import site_names
from atoll.grammar import Address, Node, Tree

Direction = Literal["left", "right", "wrapping", "empty"]
Position = Literal["root", "foot", "spine", "left", "right"]


class SiteFacts(NamedTuple):
    """A node at which a tree may be attached. `position` is with respect to the spine."""

    node: str
    cat: str
    operation: Literal["subst", "adj"]
    obligatory: bool
    position: Position


@dataclass(frozen=True, slots=True)
class TreeFacts:
    """`spine` leads from the root to the foot or, in an initial tree, to the first word.

    An auxiliary tree has a `direction`: the side of the foot on which it puts words and
    substitution nodes (Schabes and Waters).
    """

    name: str
    ends: tuple[str, ...]
    spine: tuple[str, ...]
    direction: Direction | None
    sites: tuple[SiteFacts, ...]

    @property
    def auxiliary(self) -> bool:
        return self.direction is not None

    def as_json(self) -> dict[str, object]:
        return {
            "name": self.name,
            "type": "auxiliary" if self.auxiliary else "initial",
            "cat": self.ends[0],
            "spine": self.spine,
            "direction": self.direction,
            "sites": [site._asdict() for site in self.sites],
        }


def is_word(node: Node) -> bool:
    return takes_word(node) or (node.type == "lex" and any(leaf_words(node)))


def tree_facts(tree: Tree) -> TreeFacts:
    nodes = list(zip(tree.addressed(), site_names(tree), strict=True))
    goal = tree.foot or next(iter(tree.anchors), None) or next(filter(is_word, tree.nodes()), None)
    end = next((address for (address, node), _ in nodes if node is goal), ())
    spine, sites, sides = [], [], set()
    for (address, node), name in nodes:
        position = _position(address, end, node)
        if position not in ("left", "right"):
            spine.append(name)
        elif is_word(node) or takes_substitution(node):
            sides.add(position)
        if takes_substitution(node):
            sites.append(SiteFacts(name, node.cat, "subst", True, position))
        elif takes_adjunction(node):
            sites.append(SiteFacts(name, node.cat, "adj", node.adj == "must", position))
    direction = _DIRECTIONS["left" in sides, "right" in sides] if tree.auxiliary else None
    return TreeFacts(tree.name, ends(tree), tuple(spine), direction, tuple(sites))


_DIRECTIONS: dict[tuple[bool, bool], Direction] = {
    (True, False): "left",
    (False, True): "right",
    (True, True): "wrapping",
    (False, False): "empty",
}


def _position(address: Address, end: Address, node: Node) -> Position:
    if address != end[: len(address)]:
        return "left" if address < end else "right"
    return "foot" if node.type == "foot" else "spine" if address else "root"
