"""Co-anchors as features, since a tulipac tree has one word.

A co-anchor that brings a word becomes a substitution node, which only that word can fill. One
at a substitution node asks for the feature `headed_by`, which each tree that could go there
passes from its word to its root.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import product

from atoll.features import FS, Atom, Value, Var
from atoll.grammar import (
    Anchor,
    Equation,
    Family,
    Grammar,
    Lemma,
    LemmaRef,
    Morph,
    Node,
    Tree,
    same_category,
)
from atoll.index import GrammarIndex
from atoll.transform.anchors import copy_tree
from atoll.transform.losses import Lose
from atoll.transform.names import Names

HEADED_BY, FORM, OTHER = "headed_by", "word_form", "another word"


def without_coanchors(grammar: Grammar, lose: Lose) -> Grammar:
    """The grammar must have been through `single_anchors`, with `exact`."""
    return _Rewriter(grammar, lose).grammar()


def with_feature(fs: FS, name: str, value: Value) -> FS:
    return replace(fs, features=(*fs.features, (name, value)))


class _Rewriter:
    def __init__(self, grammar: Grammar, lose: Lose) -> None:
        self.old, self.index, self.lose = grammar, GrammarIndex(grammar), lose
        cats = (node.cat for tree in grammar.trees for node in tree.root.walk())
        self.label = Names([*cats, *self.index.trees, *self.index.families]).new("coanchor")
        self.brought: dict[str, None] = {}
        self.demanded: set[str] = set()
        self.sites: set[str] = set()
        """The categories of the substitution nodes at which some word is demanded."""

    def grammar(self) -> Grammar:
        lemmas = [
            Lemma(one.name, one.cat, [e for a in one.anchors for e in self._entries(a)], one.desc)
            for one in self.old.lemmas
        ]
        families = [replace(f, trees=list(map(self._tree, f.trees))) for f in self.old.families]
        morphs = self._morphs()
        if self.brought:
            label = self.label
            tree = Tree(label, Node(label, type="anchor", adj="no"))
            families.append(Family(label, [tree], group=True))
            lemmas.append(Lemma(label, label, [Anchor(label, "tree")]))
            for word in self.brought:
                morphs.append(Morph(word, [LemmaRef(label, label, FS(((label, Atom((word,))),)))]))
        return replace(self.old, families=families, lemmas=lemmas, morphs=morphs)

    def _entries(self, anchor: Anchor) -> Iterator[Anchor]:
        """An entry without co-anchors: one for each choice of their words."""
        if not anchor.coanchors:
            yield anchor
            return
        trees, choices = self.index.selected(anchor), []
        for co in anchor.coanchors:
            node = trees[0].node(co.node_id or "") if trees else None
            if node is not None and node.type == "coanchor":
                self.brought.update(dict.fromkeys(co.words))
                at, feature = f"{co.node_id}_{self.label}", self.label
            elif node is not None and node.type == "subst":
                self.demanded.update(co.words)
                self.sites.update(n.cat for t in trees if (n := t.node(co.node_id or "")))
                at, feature = co.node_id or "", HEADED_BY
            else:
                self.lose("co-anchors", 1)
                continue
            self.lose("co-anchors (now features at substitution nodes)", 1)
            choices.append([Equation(at, "top", (feature,), Atom((word,))) for word in co.words])
        for asked in product(*choices):
            yield replace(anchor, coanchors=(), equations=anchor.equations + asked)

    def _can_be_demanded(self, tree: Tree) -> bool:
        return any(same_category(tree.root.cat, cat) for cat in self.sites) and not tree.auxiliary

    def _known(self, word: str | None) -> Atom:
        return Atom((word if word is not None and word in self.demanded else OTHER,))

    def _tree(self, old: Tree) -> Tree:
        tree = copy_tree(old)
        if self._can_be_demanded(tree):
            head: Value = Var(HEADED_BY)
            for anchor in tree.anchors:
                anchor.bot = with_feature(anchor.bot, FORM, head)
            if not tree.anchors:
                head = self._known(next((n.word for n in tree.nodes() if n.type == "lex"), None))
            tree.root.top = with_feature(tree.root.top, HEADED_BY, head)
        for node in tree.nodes():
            if node.type == "coanchor":
                site = Node(self.label, f"{node.id}_{self.label}", "subst")
                node.type, node.children = "std", [site]
        return tree

    def _morphs(self) -> list[Morph]:
        """The forms, of which those that anchor a tree that can be demanded name themselves."""
        trees = {tree.name for tree in self.old.trees if self._can_be_demanded(tree)}
        families = {
            family.name
            for family in self.old.families
            if any(tree.name in trees for tree in self.index.members(family))
        }
        heads = {
            lemma.name
            for lemma in self.old.lemmas
            for anchor in lemma.anchors
            if anchor.target in (trees if anchor.kind == "tree" else families)
        }

        def named(form: str, ref: LemmaRef) -> LemmaRef:
            if ref.name not in heads:
                return ref
            return replace(ref, fs=with_feature(ref.fs, FORM, self._known(form)))

        analyses = self.index.analyses.items()
        return [Morph(form, [named(form, ref) for ref in refs]) for form, refs in analyses]
