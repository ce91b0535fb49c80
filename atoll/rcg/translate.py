"""Boullier's translation of a TAG into a simple positive RCG of arity 2.

A tree becomes one clause. Its head holds the tree's decoration string: the leaves from left to
right, with a pair of variables around each node that takes adjunction, cut in two at the foot.
Its body has a call for each such pair, each substitution node and each anchor:

    VP(X)       an initial tree of category VP derives X
    VP+(L, R)   an auxiliary tree of category VP derives L and R on the two sides of its foot
    VP?(L, R)   the same, or nothing adjoins and both are empty
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from itertools import product

from atoll.analysis.shapes import ends, fits, leaf_words, takes_adjunction, takes_substitution, tour
from atoll.forest.model import site_names
from atoll.grammar import Grammar, Node, Tree
from atoll.index import GrammarIndex
from atoll.rcg.lexicon import Filling, Lexicon
from atoll.rcg.model import RCG, Argument, Call, Clause, Variable

_BOTH_SIDES = ((Variable("L"),), (Variable("R"),))


def translate(grammar: Grammar) -> RCG:
    """The RCG of a grammar without its features and its constraints on substituted words."""
    index = GrammarIndex(grammar)
    trees = list(index.trees.values())
    translator = Translator(trees, index.axiom or "")
    lexicon = Lexicon(index, translator.predicates)
    clauses = [
        clause
        for tree in trees
        for filling in lexicon.fillings(tree)
        for clause in translator.clauses(tree, filling)
    ]
    clauses += translator.optional_adjunction()
    clauses += lexicon.clauses()
    return RCG(clauses, translator.start, grammar.name)


class Translator:
    """Makes the clauses of some trees. `predicates` holds the names that it has taken."""

    def __init__(self, trees: Sequence[Tree], axiom: str) -> None:
        nodes = [node for tree in trees for node in tree.root.walk()]
        auxiliary = {both for both in map(ends, trees) if len(both) > 1}
        substituted = dict.fromkeys([axiom, *(n.cat for n in nodes if takes_substitution(n))])
        sites = dict.fromkeys(node.cat for node in nodes if takes_adjunction(node))
        self.predicates: set[str] = set()
        self._initial = {cat: self._fresh(cat or "_") for cat in substituted}
        self._adjoined = {cat: self._fresh(f"{cat or '_'}+") for cat in sites}
        self._optional = {
            cat: self._fresh(f"{cat or '_'}?")
            for cat in sites
            if any(fits(both, cat) for both in auxiliary)
        }
        self.start = self._initial[axiom]
        self._heads = cache(self._head_predicates)

    def clauses(self, tree: Tree, filling: Filling) -> list[Clause]:
        """The clause of a tree, for each category that it fits and each choice of `lex` words."""
        nodes = tree.nodes()
        body = [Call(name, ((Variable(f"W{n}"),),)) for n, name in filling.predicates.items()]
        for number, (node, name) in enumerate(zip(nodes, site_names(tree), strict=True)):
            if takes_substitution(node):
                body.append(Call(self._initial[node.cat], ((Variable(f"X{number}"),),), name))
            elif predicate := self._adjunction(node):
                sides = ((Variable(f"L{number}"),), (Variable(f"R{number}"),))
                body.append(Call(predicate, sides, name))
        given = {n: Variable(f"W{n}") for n in filling.predicates} | dict(filling.words)
        fixed = {
            n: leaf_words(node)
            for n, node in enumerate(nodes)
            if node.type == "lex" and n not in given
        }
        return [
            Clause(Call(predicate, arguments), tuple(body), tree.name)
            for words in product(*fixed.values())
            for arguments in [self._decoration(tree, given | dict(zip(fixed, words, strict=True)))]
            for predicate in self._heads(ends(tree))
        ]

    def optional_adjunction(self) -> list[Clause]:
        """The two clauses of each `X?`."""
        return [
            clause
            for cat, name in self._optional.items()
            for clause in (
                Clause(Call(name, ((), ()))),
                Clause(Call(name, _BOTH_SIDES), (Call(self._adjoined[cat], _BOTH_SIDES),)),
            )
        ]

    def _decoration(self, tree: Tree, words: Mapping[int, Variable | str]) -> tuple[Argument, ...]:
        arguments: list[list[Variable | str]] = [[]]
        for number, node, entering in tour(tree.root):
            if node.type == "foot" and not entering:
                arguments.append([])
            if self._adjunction(node):
                arguments[-1].append(Variable(f"{'L' if entering else 'R'}{number}"))
            if entering and takes_substitution(node):
                arguments[-1].append(Variable(f"X{number}"))
            elif entering and words.get(number):
                arguments[-1].append(words[number])
        return tuple(map(tuple, arguments))

    def _adjunction(self, node: Node) -> str | None:
        if not takes_adjunction(node):
            return None
        return self._adjoined[node.cat] if node.adj == "must" else self._optional.get(node.cat)

    def _head_predicates(self, both: tuple[str, ...]) -> list[str]:
        names = self._adjoined if len(both) > 1 else self._initial
        fitting = [name for cat, name in names.items() if fits(both, cat)]
        # A tree that fits nowhere is kept, as it may serve under another start predicate.
        return fitting or [self._fresh((both[0] or "_") + "+" * (len(both) - 1))]

    def _fresh(self, name: str) -> str:
        while name in self.predicates:
            name += "_"
        self.predicates.add(name)
        return name


def losses(grammar: Grammar, rcg: RCG) -> Counter[str]:
    """What a grammar has that its translation lacks, by kind."""
    trees = grammar.trees
    nodes = [node for tree in trees for node in tree.root.walk()]
    entries = [*grammar.lemmas, *grammar.defaults]
    anchors = [anchor for lemma in entries for anchor in lemma.anchors]
    refs = [ref for morph in grammar.morphs for ref in morph.lemmarefs]
    translated = {clause.tree for clause in rcg.clauses} - {None}
    structures = [
        *(fs for node in nodes for fs in (node.fs, node.top, node.bot)),
        *(tree.interface for tree in trees),
        *(anchor.filter or anchor.templates for anchor in anchors),
        *(ref.fs for ref in refs),
    ]
    equations = [grammar.start, *(t.equations for t in trees), *(a.equations for a in anchors)]
    described = [grammar, *grammar.families, *trees, *entries, *grammar.morphs]
    carriers = [grammar, *trees, *nodes, *entries, *anchors]
    counts = {
        "feature structures": sum(map(bool, structures)),
        "equations": sum(map(len, equations)),
        "templates": len(grammar.templates),
        "co-anchor constraints": Lexicon(GrammarIndex(grammar), set()).constraints(),
        "default entries for unknown words": len(grammar.defaults),
        "trees that no word anchors": len(trees) - len(translated),
        "shapes of trees (their yields and sites are kept)": len(translated),
        "families": len(grammar.families),
        "lemmas (their forms are kept)": len(grammar.lemmas),
        "comments": _having(described, "desc"),
        "class traces": _having(trees, "trace") + len(grammar.classes),
        "semantics and frames": _having(carriers, "payloads"),
    }
    return +Counter(counts)


def _having(things: Iterable[object], attribute: str) -> int:
    return sum(bool(getattr(thing, attribute)) for thing in things)
