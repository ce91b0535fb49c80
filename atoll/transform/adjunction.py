"""Adjunction at feet, for formats in which nothing adjoins there."""

from __future__ import annotations

from dataclasses import replace

from atoll.features import FS
from atoll.grammar import Grammar, Node
from atoll.transform.losses import Lose


def lift_feet(grammar: Grammar, lose: Lose) -> Grammar:
    """Put a node above each foot that takes adjunction, to take it in the foot's place."""

    def lifted(node: Node) -> Node:
        if node.type != "foot" or node.adj == "no":
            return (
                replace(node, children=list(map(lifted, node.children))) if node.children else node
            )
        lose("adjunction at feet (moved to a new node above the foot)", 1)
        bot = replace(node.bot, var=node.bot.var or "below.foot")
        foot = Node(node.cat, None, "foot", "no", node.children, top=FS(var=bot.var))
        return replace(node, type="std", children=[foot], bot=bot)

    families = [
        replace(family, trees=[replace(tree, root=lifted(tree.root)) for tree in family.trees])
        for family in grammar.families
    ]
    return replace(grammar, families=families)
