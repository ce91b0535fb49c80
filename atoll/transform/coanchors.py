"""Taking co-anchors out of a lexicon without losing a sentence.

A co-anchor at a substitution node only constrains, and goes. One that brings a word leaves it
in the tree: its node gets a lexical leaf with all the words that any entry has there.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import product

from atoll.grammar import Anchor, Grammar, Lemma, Node, Tree
from atoll.index import GrammarIndex, slots
from atoll.transform.anchors import copy_tree, fill
from atoll.transform.names import Names


@dataclass(slots=True)
class _Uses:
    """How entries fill one tree. Nodes are known by their position in preorder."""

    words: dict[int, set[str]] = field(default_factory=lambda: defaultdict(set))
    heads: set[int] = field(default_factory=set)
    spoken: set[int] = field(default_factory=set)
    """The nodes at which some co-anchor has a word that is not empty."""
    silent: set[int] = field(default_factory=set)
    """The nodes at which some co-anchor has the empty word."""

    @property
    def anchor(self) -> int | None:
        """The node that stays an anchor: it only ever has a head or the empty word."""
        return min(self.heads - self.spoken, default=None)

    @property
    def optional(self) -> list[int]:
        """The other nodes that have a word in some uses only. Each doubles the tree."""
        mixed = (n for n, words in self.words.items() if "" in words and len(words) > 1)
        return sorted(n for n in mixed if n != self.anchor)


def without_coanchors(grammar: Grammar) -> Grammar:
    return _Stripper(grammar).grammar()


class _Stripper:
    def __init__(self, grammar: Grammar) -> None:
        self.old, self.index = grammar, GrammarIndex(grammar)
        self.uses: dict[int, _Uses] = defaultdict(_Uses)
        for lemma in (*grammar.lemmas, *grammar.defaults):
            for anchor in lemma.anchors:
                for tree in self.index.selected(anchor) if anchor.coanchors else ():
                    self._survey(lemma, anchor, tree)
        names = Names(self.index.trees)
        self.trees = {id(tree): [*self._with_leaves(tree, names)] for tree in grammar.trees}

    def grammar(self) -> Grammar:
        families = [
            replace(
                family,
                trees=[new for tree in family.trees for new in self.trees[id(tree)]],
                includes=tuple(new for name in family.includes for new in self._names(name)),
            )
            for family in self.old.families
        ]
        lemmas = [*map(self._lemma, self.old.lemmas), *self._empty_entries()]
        defaults = list(map(self._lemma, self.old.defaults))
        return replace(self.old, families=families, lemmas=lemmas, defaults=defaults)

    def _survey(self, lemma: Lemma, anchor: Anchor, tree: Tree) -> None:
        found = slots(tree, lemma.cat, anchor)
        worded = [(co, n) for co, n in found.coanchors if n and n.type in ("anchor", "coanchor")]
        if not found.complete or not worded:
            return
        uses, position = self.uses[id(tree)], {id(n): k for k, n in enumerate(tree.root.walk())}
        uses.heads.add(position[id(found.head)])
        uses.words[position[id(found.head)]] |= self.index.forms(lemma.name) or {lemma.name}
        for co, node in worded:
            at = position[id(node)]
            uses.words[at].update(co.words, *(self.index.forms(w) for w in co.words if co.lemma))
            if any(co.words):
                uses.spoken.add(at)
            if "" in co.words:
                uses.silent.add(at)

    def _with_leaves(self, tree: Tree, names: Names) -> Iterator[Tree]:
        if (uses := self.uses.get(id(tree))) is None:
            yield tree
            return
        for number, absent in enumerate(product(*([None, n] for n in uses.optional))):
            copy = copy_tree(tree)
            copy.name = names.new(tree.name) if number else tree.name
            for position, node in enumerate(copy.nodes()):
                if position in uses.words and position != uses.anchor:
                    _fill(node, [] if position in absent else sorted(uses.words[position] - {""}))
            yield copy

    def _names(self, name: str) -> list[str]:
        tree = self.index.trees.get(name)
        return [name] if tree is None else [new.name for new in self.trees[id(tree)]]

    def _lemma(self, lemma: Lemma) -> Lemma:
        anchors = []
        for anchor in lemma.anchors:
            if anchor.coanchors and not self._still_anchors(lemma, anchor):
                continue
            names = self._names(anchor.target) if anchor.kind == "tree" else [anchor.target]
            anchors += [replace(anchor, target=name, coanchors=()) for name in names]
        return replace(lemma, anchors=anchors)

    def _still_anchors(self, lemma: Lemma, anchor: Anchor) -> bool:
        """False if the entry's own word has become a leaf in all its trees."""
        trees, bare = self.index.selected(anchor), replace(anchor, coanchors=())
        return not trees or any(
            id(tree) not in self.uses or slots(self.trees[id(tree)][0], lemma.cat, bare).complete
            for tree in trees
        )

    def _empty_entries(self) -> Iterator[Lemma]:
        """Entries for the anchors at which a co-anchor had the empty word."""
        for tree in self.old.trees:
            uses = self.uses.get(id(tree))
            if uses and uses.anchor is not None and uses.anchor in uses.silent:
                anchors = [Anchor(new.name, "tree") for new in self.trees[id(tree)]]
                yield Lemma("", tree.nodes()[uses.anchor].cat, anchors)


def _fill(node: Node, words: list[str]) -> None:
    fill(node, words[0] if words else "")
    if len(words) > 1:
        node.children = [Node("|".join(words), type="lex")]
