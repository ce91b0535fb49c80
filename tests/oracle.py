"""A brute-force TAG deriver to test the parsers against, and random grammars to give it.

It has no chart and no spans. It builds every derivation tree up to a size, spells out its words,
and unifies the features of the whole derivation at once.

A derivation is its trees, the positions of their words, and what is attached where. It counts
once, however many lexical entries give it.
"""

from __future__ import annotations

import random
from collections import defaultdict
from dataclasses import dataclass
from functools import cache
from itertools import count, product
from typing import NamedTuple

from atoll.features import EMPTY, FS, Atom, Var
from atoll.forest.model import site_names
from atoll.grammar import (
    Anchor,
    CoAnchor,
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
from atoll.index import GrammarIndex, slots
from atoll.resolve import TreeGraph
from atoll.unify import Unifier


class Derivation(NamedTuple):
    """A tree, the sorted positions of its own words, and `(site name, Derivation)` sorted."""

    tree: str
    positions: tuple
    attached: tuple

    @property
    def size(self):
        return 1 + sum(child.size for _, child in self.attached)

    def __repr__(self):
        inner = "".join(f" {site}={child!r}" for site, child in self.attached)
        return f"({self.tree}{list(self.positions)}{inner})"


def language(grammar, length, *, size=None, features=True, coanchors=True, axiom=None):
    """Each sentence of at most `length` words, with the set of its derivations.

    Only derivations of at most `size` trees are made. That is all of them by default if every
    tree brings a word; if not, give the same `size` to `derivations_of`. With `coanchors` off,
    a co-anchor at a substitution node asks nothing; the others are words of the tree, and stay.
    """
    deriver = _Deriver(grammar, coanchors)
    found = defaultdict(set)
    for use in deriver.uses(axiom or deriver.index.axiom, False, size or length, length):
        if not features or deriver.unifies(use):
            sentence, derivation = _spell(use)
            found[sentence].add(derivation)
    return dict(found)


def derivations_of(forest, size):
    """The derivations in a forest that have at most `size` trees, as a sorted list.

    One that the forest holds twice is listed twice. Compare with `sorted(language(...)[words])`.
    """
    ops = {op.id: op for op in forest.ops}

    @cache
    def of_op(op_id, size):
        return [
            Derivation(deriv.tree, tuple(sorted(deriv.positions)), tuple(sorted(attached)))
            for deriv in (ops[op_id].derivs if size > 0 else ())
            for attached in of_sites(deriv.sites, size - 1)
        ]

    def of_sites(sites, size):
        if not sites:
            return [()]
        return [
            ((sites[0].id, child), *rest)
            for opref in sites[0].oprefs
            for child in of_op(opref.ref, size - len(sites) + 1)
            for rest in of_sites(sites[1:], size - child.size)
        ]

    return sorted(derivation for root in forest.roots for derivation in of_op(root, size))


def sentences(length, words=("a", "b")):
    """Every sentence of 1 to `length` words."""
    return [sentence for n in range(1, length + 1) for sentence in product(words, repeat=n)]


# Deriving


@dataclass(eq=False)
class _Anchored:
    """A tree with its words in place. Nodes are known by their number in preorder."""

    tree: Tree
    words: dict
    """Node -> (word, features of its analysis); "" is no word."""
    head: int | None = None
    anchor: Anchor | None = None
    names: tuple = (None, None)
    """The form and the lemma of the head."""
    demands: tuple = ()
    """(substitution node, CoAnchor)."""

    def __post_init__(self):
        self.nodes = self.tree.nodes()
        self.site_names = site_names(self.tree)
        self.number = {id(node): n for n, node in enumerate(self.nodes)}
        fixed = {n: (node.word, EMPTY) for n, node in enumerate(self.nodes) if node.type == "lex"}
        self.words = fixed | self.words
        self.length = sum(bool(word) for word, _ in self.words.values())


class _Use(NamedTuple):
    anchored: _Anchored
    children: tuple
    size: int
    length: int


class _Deriver:
    def __init__(self, grammar, coanchors):
        self.grammar = grammar
        self.index = GrammarIndex(grammar)
        self.coanchors = coanchors
        self.anchored = [_Anchored(tree, {}) for tree in grammar.trees if not tree.anchors]
        self.anchored += self._selected()
        self.uses = cache(self._uses)

    def _selected(self):
        entries = [
            (form, ref, lemma)
            for form, refs in self.index.analyses.items()
            for ref in refs
            for lemma in self.index.entries(ref)
            if form
        ]
        entries += [("", LemmaRef("", e.cat), e) for e in self.grammar.lemmas if not e.name]
        for form, ref, lemma in entries:
            for anchor in lemma.anchors:
                for tree in self.index.selected(anchor):
                    yield from self._placed(form, ref, lemma, anchor, tree)

    def _placed(self, form, ref, lemma, anchor, tree):
        places = slots(tree, lemma.cat, anchor)
        if not places.complete:
            return
        number = {id(node): n for n, node in enumerate(tree.nodes())}
        head = number[id(places.head)]
        own = [(number[id(n)], co) for co, n in places.coanchors if n.type != "subst"]
        demands = tuple((number[id(n)], co) for co, n in places.coanchors if n.type == "subst")
        for choice in product(*(self._forms(co) for _, co in own)):
            words = {head: (form, ref.fs)} | dict(zip((n for n, _ in own), choice, strict=True))
            yield _Anchored(tree, words, head, anchor, (form, ref.name), demands)

    def _forms(self, coanchor):
        inflected = [
            (form, ref.fs)
            for form, refs in self.index.analyses.items()
            for ref in refs
            if coanchor.lemma and ref.name in coanchor.words
        ]
        known = {form for form, _ in inflected}
        return inflected + [(word, EMPTY) for word in coanchor.words if word not in known]

    def _uses(self, cat, auxiliary, size, length):
        """All derivations of a category that have at most `size` trees and `length` words."""
        found = []
        for anchored in self.anchored:
            tree = anchored.tree
            ends = filter(None, (tree.root, tree.foot))
            fits = tree.auxiliary == auxiliary and all(same_category(n.cat, cat) for n in ends)
            if fits and size >= 1 and anchored.length <= length:
                uses = [_Use(anchored, (), 1, anchored.length)]
                for n in range(len(anchored.nodes)):
                    uses = [more for use in uses for more in self._at(use, n, size, length)]
                found += uses
        return found

    def _at(self, use, n, size, length):
        """Each thing that can happen at the nth node, nothing included."""
        node = use.anchored.nodes[n]
        substitution = node.type == "subst"
        if not substitution and not (node.adjoinable and node.adj == "must"):
            yield use
        if substitution or node.adjoinable:
            for child in self.uses(
                node.cat, not substitution, size - use.size, length - use.length
            ):
                if self._as_demanded(use.anchored, n, child.anchored):
                    children = (*use.children, (n, child))
                    yield _Use(
                        use.anchored, children, use.size + child.size, use.length + child.length
                    )

    def _as_demanded(self, parent, n, child):
        form, lemma = child.names
        if child.head is None:
            form = next((node.word for node in child.nodes if node.type == "lex"), None)
        return not self.coanchors or all(
            form in co.words or (co.lemma and lemma in co.words)
            for node, co in parent.demands
            if node == n
        )

    def unifies(self, use):
        graph = self._graph(use, Unifier())
        if graph is None:
            return False
        known = len(graph.faults)
        graph.apply(self.grammar.start, graph.top[0])
        return graph.clash(known) is None

    def _graph(self, use, unifier):
        """The features of a derivation's first tree with all else unified in, if they unify."""
        anchored, children = use.anchored, dict(use.children)
        graph = TreeGraph(anchored.tree, self.index, unifier)
        for n, (_, fs) in anchored.words.items():
            node = anchored.nodes[n]
            head = n == anchored.head
            if graph.anchor(node, anchored.anchor, fs) if head else graph.inflect(node, fs):
                return None
        for n, node in enumerate(anchored.nodes):
            pairs = [(graph.top[n], graph.bot[n])]
            if n in children:
                below = self._graph(children[n], unifier)
                if below is None:
                    return None
                pairs = [(graph.top[n], below.top[0])]
                if node.type != "subst":
                    pairs.append((graph.bot[n], below.bot[below.position(below.tree.foot)]))
            if any(unifier.unify(one, other) for one, other in pairs):
                return None
        return graph


def _spell(use):
    """The sentence and the derivation that a use of a tree stands for."""
    serial = count()
    foot = object()

    def fringe(use):
        anchored, own = use.anchored, next(serial)
        children = {n: fringe(child) for n, child in sorted(use.children, key=lambda c: c[0])}

        def below(node):
            n = anchored.number[id(node)]
            word = anchored.words.get(n, ("",))[0]
            leaves = [foot] if node.type == "foot" else [(own, word)] if word else []
            leaves += [leaf for child in node.children for leaf in below(child)]
            if n not in children:
                return leaves
            outer = children[n][0]
            if node.type == "subst":
                return outer
            return outer[: outer.index(foot)] + leaves + outer[outer.index(foot) + 1 :]

        named = [(anchored.site_names[n], inner) for n, (_, inner) in children.items()]
        return below(anchored.tree.root), (own, anchored.tree.name, named)

    def derivation(own, tree, named):
        positions = tuple(p for p, (owner, _) in enumerate(leaves) if owner == own)
        attached = tuple(sorted((site, derivation(*inner)) for site, inner in named))
        return Derivation(tree, positions, attached)

    leaves, outline = fringe(use)
    return tuple(word for _, word in leaves), derivation(*outline)


# Random grammars


def random_grammar(seed, *, features=False, wordless=False, coanchors=False):
    """A small grammar over the words `a` and `b`, with axiom `S`, that has sentences.

    It is tame enough for `language(grammar, 5)` to be quick.

    All have substitution, optional, null and obligatory adjunction (at feet and anchors too),
    empty and lexical leaves, and trees with no anchor. `wordless` adds trees that bring no word
    and empty anchors, and so at times cycles. `coanchors` adds entries of several words and
    co-anchors at substitution nodes.
    """
    rng = random.Random(seed)
    while True:
        grammar = _Generator(rng, features, wordless, coanchors).grammar()
        deriver = _Deriver(grammar, coanchors=False)
        tame = all(len(deriver.uses("S", False, n, 5)) <= most for n, most in ((3, 150), (5, 1500)))
        if tame and len(language(grammar, 4, size=3)) >= 3:
            return grammar


class _Generator:
    CATEGORIES = ("S", "S", "A")
    WORDS = ("a", "b")

    def __init__(self, rng, features, wordless, coanchors):
        self.rng = rng
        self.features, self.wordless, self.coanchors = features, wordless, coanchors

    def chance(self, probability):
        return self.rng.random() < probability

    def grammar(self):
        rng = self.rng
        kinds = [("S", False), ("A", False), (rng.choice(self.CATEGORIES), True)]
        kinds += [(rng.choice(self.CATEGORIES), self.chance(0.5)) for _ in range(rng.randint(1, 3))]
        trees = [self.tree(n, cat, auxiliary) for n, (cat, auxiliary) in enumerate(kinds)]
        lemmas = [self.lemma(t) for t in trees if t.anchors for _ in range(rng.randint(1, 2))]
        morphs = [
            Morph(word, [LemmaRef(word, "W", self.fs(False)) for _ in range(rng.randint(1, 2))])
            for word in self.WORDS
        ]
        start = [Equation(None, "top", ("f",), self.atom())] * (self.features and self.chance(0.3))
        families = [Family(f"F{tree.name}", [tree]) for tree in trees]
        return Grammar("random", families, lemmas, morphs, start=start, axiom="S")

    def tree(self, number, cat, auxiliary):
        rng = self.rng
        leaves = [self.leaf() for _ in range(rng.choice((0, 0, 1, 1, 2)))]
        if self.wordless and self.chance(0.25):
            leaves.append(Node("ε", type="empty"))
        elif self.chance(0.25):
            leaves.append(self.lex())
        else:
            leaves.append(self.node("W" if self.chance(0.7) else "A", "anchor"))
            if self.coanchors and self.chance(0.35):
                leaves.append(self.node("W", rng.choice(("anchor", "coanchor"))))
        if auxiliary:
            leaves.append(self.node(cat, "foot"))
        rng.shuffle(leaves)
        while self.chance(0.4):
            start = rng.randrange(len(leaves))
            end = rng.randint(start + 1, len(leaves))
            leaves[start:end] = [self.node(rng.choice(self.CATEGORIES), "std", leaves[start:end])]
        tree = Tree(f"{'beta' if auxiliary else 'alpha'}{number}", self.node(cat, "std", leaves))
        for n, node in enumerate(tree.nodes()):
            if node.type in ("anchor", "coanchor", "subst") or self.chance(0.5):
                node.id = f"n{n}"
        return tree

    def leaf(self):
        if self.chance(0.6):
            return Node(self.rng.choice(("S", "A", "A")), None, "subst", "no", top=self.fs())
        return self.lex() if self.chance(0.5) else Node("ε", type="empty")

    def lex(self):
        return Node("", type="lex", word=self.rng.choice(self.WORDS))

    def node(self, cat, type, children=()):
        weights = (1, 4, 0) if type == "foot" else (7, 2, 0 if cat == "W" else 1)
        adj = self.rng.choices(("yes", "no", "must"), weights)[0]
        return Node(cat, None, type, adj, list(children), top=self.fs(), bot=self.fs())

    def lemma(self, tree):
        rng = self.rng
        head = rng.choice(tree.anchors)
        others = [n for n in tree.nodes() if n.type in ("anchor", "coanchor") and n is not head]
        choices = [("a",), ("b",), ("a", "b"), ("b", "")]
        coanchors = [CoAnchor(node.id, rng.choice(choices)) for node in others]
        for node in tree.nodes():
            if node.type == "subst" and self.coanchors and self.chance(0.3):
                coanchors.append(CoAnchor(node.id, (rng.choice(self.WORDS),)))
        equations = ()
        if self.features and self.chance(0.3):
            node = rng.choice([node for node in tree.nodes() if node.id and node.cat != "ε"])
            equations = (Equation(node.id, "top", (rng.choice("fg"),), self.atom()),)
        name = "" if self.wordless and self.chance(0.15) else rng.choice(self.WORDS)
        anchor = Anchor(f"F{tree.name}", "family", head.id, tuple(coanchors), equations)
        return Lemma(name, "", [anchor])

    def atom(self):
        return Atom(self.rng.choice((("1",), ("2",), ("1",), ("2",), ("1", "2"), ("2", "3"))))

    def fs(self, variables=True):
        if not self.features or self.chance(0.4):
            return EMPTY

        def value():
            return Var(self.rng.choice("xy")) if variables and self.chance(0.5) else self.atom()

        features = [(name, value()) for name in "fg" if self.chance(0.6)]
        if self.chance(0.15):
            inner = FS((("f", value()),))
            features.append(("h", Var("z") if variables and self.chance(0.5) else inner))
        return FS(tuple(features))


# Grammars from the textbooks


def _word(word):
    return Node("", type="lex", word=word)


def _textbook(name, trees):
    empty = Tree("alpha", Node("S", children=[Node("ε", type="empty")]))
    return Grammar(name, [Family(name, [empty, *trees])], axiom="S")


def counting_grammar():
    """aⁿbⁿcⁿdⁿ."""
    inner = Node("S", children=[_word("b"), Node("S", type="foot", adj="no"), _word("c")])
    root = Node("S", adj="no", children=[_word("a"), inner, _word("d")])
    return _textbook("counting", [Tree("beta", root)])


def copy_grammar():
    """ww, for any w over `a` and `b`."""

    def tree(word):
        inner = Node("S", children=[Node("S", type="foot", adj="no"), _word(word)])
        return Tree(f"beta_{word}", Node("S", adj="no", children=[_word(word), inner]))

    return _textbook("copy", [tree("a"), tree("b")])
