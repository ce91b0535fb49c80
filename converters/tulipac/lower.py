"""Rewriting a grammar into one with the trees and entries that tulipac can hold."""

from __future__ import annotations

from dataclasses import replace
from itertools import product
from math import prod

from atoll.features import Atom
from atoll.grammar import Anchor, Grammar, Tree
from atoll.transform.adjunction import lift_feet
from atoll.transform.anchors import copy_tree, single_anchors
from atoll.transform.expand import expand_defaults, expand_templates
from atoll.transform.losses import Lose
from atoll.transform.names import Names

from .coanchors import with_feature, without_coanchors

MAX_COPIES = 256
"""How many trees one tree with alternative categories may become."""


def lowered(grammar: Grammar, lose: Lose) -> Grammar:
    """Features are still nested here, and entries still name nodes."""
    grammar = expand_defaults(expand_templates(grammar, lose, lambda tree: False), lose)
    grammar = lift_feet(single_anchors(grammar, lose, exact=True), lose)
    return _one_category_each(without_coanchors(grammar, lose), lose)


def _one_category_each(grammar: Grammar, lose: Lose) -> Grammar:
    """A tree with alternative or open categories becomes a tree for each choice."""
    roots = tuple(dict.fromkeys(cat for tree in grammar.trees for cat in tree.root.categories))
    names = Names(tree.name for tree in grammar.trees)
    copies = {id(tree): _choices(tree, roots, names, lose) for tree in grammar.trees}
    if all(len(trees) == 1 and id(trees[0]) == key for key, trees in copies.items()):
        return grammar
    renamed = {t.name: [new.name for new in copies[id(t)]] for t in reversed(grammar.trees)}

    def selecting(anchor: Anchor) -> list[Anchor]:
        targets = renamed.get(anchor.target) if anchor.kind == "tree" else None
        return [replace(anchor, target=name) for name in targets] if targets else [anchor]

    families = [
        replace(
            family,
            trees=[new for tree in family.trees for new in copies[id(tree)]],
            includes=tuple(new for name in family.includes for new in renamed.get(name, [name])),
        )
        for family in grammar.families
    ]
    lemmas = [
        replace(lemma, anchors=[new for anchor in lemma.anchors for new in selecting(anchor)])
        for lemma in grammar.lemmas
    ]
    return replace(grammar, families=families, lemmas=lemmas)


def _choices(tree: Tree, roots: tuple[str, ...], names: Names, lose: Lose) -> list[Tree]:
    open_nodes = {
        position: node.categories or roots or ("X",)
        for position, node in enumerate(tree.root.walk())
        if node.type != "empty" and node.word is None and len(node.categories) != 1
    }
    if not open_nodes:
        return [tree]
    lose("nodes with several categories or words (now a tree for each)", len(open_nodes))
    while prod(map(len, open_nodes.values())) > MAX_COPIES:
        widest = max(open_nodes, key=lambda position: len(open_nodes[position]))
        lose(f"alternatives beyond {MAX_COPIES} trees for one", len(open_nodes[widest]) - 1)
        open_nodes[widest] = open_nodes[widest][:1]
    copies = [
        _chosen(tree, dict(zip(open_nodes, choice, strict=True)))
        for choice in product(*open_nodes.values())
    ]
    usable = [c for c in copies if c.foot is None or c.foot.cat == c.root.cat] or copies[:1]
    for copy in usable[1:]:
        copy.name = names.new(tree.name)
    return usable


def _chosen(tree: Tree, choice: dict[int, str]) -> Tree:
    copy = copy_tree(tree)
    for position, node in enumerate(copy.nodes()):
        if position in choice and node.type == "lex":
            node.cat, node.word = "", choice[position]
        elif position in choice:
            node.cat = choice[position]
            if node.fs.get("cat"):
                node.fs = with_feature(node.fs, "cat", Atom((node.cat,)))
    return copy
