"""Taking features or co-anchor constraints out of a grammar or its forests.

Both only lift constraints: every sentence of the grammar is one of the stripped grammar too.
"""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from typing import TypeVar, cast

from atoll.errors import AtollError, did_you_mean
from atoll.features import EMPTY
from atoll.forest.model import Treebank
from atoll.grammar import Anchor, Grammar, Lemma, LemmaRef, Morph, Node, Tree
from atoll.transform.coanchors import without_coanchors

D = TypeVar("D")

PARTS = ("features", "coanchors")


def strip(document: D, what: Collection[str]) -> D:
    """A copy of a grammar or a treebank without the `PARTS` named. An RCG has none of them."""
    for part in what:
        if part not in PARTS:
            hint = did_you_mean(part, PARTS) or f"; choose from {', '.join(PARTS)}"
            raise AtollError(f"'{part}' cannot be stripped{hint}")
    if isinstance(document, Treebank) and "features" in what:
        forests = [replace(f, ops=[replace(op, fs=EMPTY) for op in f.ops]) for f in document]
        return cast(D, Treebank(forests))
    if isinstance(document, Grammar):
        grammar = _without_features(document) if "features" in what else document
        return cast(D, without_coanchors(grammar) if "coanchors" in what else grammar)
    return document


def _without_features(grammar: Grammar) -> Grammar:
    return replace(
        grammar,
        families=[replace(f, trees=[_bare_tree(t) for t in f.trees]) for f in grammar.families],
        lemmas=[_bare_lemma(lemma) for lemma in grammar.lemmas],
        defaults=[_bare_lemma(lemma) for lemma in grammar.defaults],
        morphs=[_bare_morph(morph) for morph in grammar.morphs],
        templates=[],
        start=[],
    )


def _bare_tree(tree: Tree) -> Tree:
    return replace(tree, root=_bare_node(tree.root), equations=[], interface=EMPTY)


def _bare_node(node: Node) -> Node:
    children = [_bare_node(child) for child in node.children]
    return replace(node, children=children, fs=EMPTY, top=EMPTY, bot=EMPTY)


def _bare_lemma(lemma: Lemma) -> Lemma:
    bare = [replace(a, equations=(), templates=(), filter=EMPTY) for a in lemma.anchors]
    return replace(lemma, anchors=_distinct(bare))


def _bare_morph(morph: Morph) -> Morph:
    bare = {(r.name, r.cat): LemmaRef(r.name, r.cat, EMPTY, r.place) for r in morph.lemmarefs}
    return replace(morph, lemmarefs=list(bare.values()))


def _distinct(anchors: list[Anchor]) -> list[Anchor]:
    return [anchor for n, anchor in enumerate(anchors) if anchor not in anchors[:n]]
