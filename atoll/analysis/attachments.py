"""Which trees can be attached at the nodes of one tree, with their features taken into account."""

from __future__ import annotations

from typing import NamedTuple

from atoll.analysis.shapes import ends, fits, takes_adjunction, takes_substitution
from atoll.errors import AtollError, did_you_mean
from atoll.forest.model import site_names
from atoll.grammar import Tree
from atoll.index import GrammarIndex
from atoll.resolve import TreeGraph
from atoll.unify import Unifier


class Attachments(NamedTuple):
    """Of the trees whose category fits a node, those whose features do too, and the others."""

    node: str
    operation: str
    trees: list[str]
    clashing: list[str]


def attachments(index: GrammarIndex, name: str) -> list[Attachments]:
    """For each site of a tree. Only the two trees are unified, with no word's features."""
    if name not in index.trees:
        raise AtollError(f"there is no tree '{name}'{did_you_mean(name, index.trees)}")
    tree, unifier = index.trees[name], Unifier()
    host = TreeGraph(tree, index, unifier)
    guests = [(other, ends(other)) for other in index.trees.values()]
    graphs: dict[str, TreeGraph] = {}

    def unifies(number: int, other: Tree) -> bool:
        if other.name not in graphs:
            graphs[other.name] = TreeGraph(other, index, unifier)
        guest, mark = graphs[other.name], unifier.mark()
        clash = unifier.unify(host.top[number], guest.top[0])
        if clash is None and (foot := other.foot):
            clash = unifier.unify(host.bot[number], guest.bot[guest.position(foot)])
        unifier.undo(mark)
        return clash is None

    found = []
    for number, (node, site) in enumerate(zip(host.nodes, site_names(tree), strict=True)):
        adjunction = takes_adjunction(node)
        if adjunction or takes_substitution(node):
            found.append(Attachments(site, "adj" if adjunction else "subst", [], []))
            for other, both in guests:
                if (len(both) > 1) == adjunction and fits(both, node.cat):
                    fitting = found[-1].trees if unifies(number, other) else found[-1].clashing
                    fitting.append(other.name)
    return found
