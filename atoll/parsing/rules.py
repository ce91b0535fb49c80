"""The anchored trees of a sentence as the symbols and binary rules that a chart works with.

Without features, equal subtrees of different trees are one symbol, so that the chart recognises
them once. With features each anchored tree has symbols of its own, and only leaves are shared.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from typing import NamedTuple

from atoll.grammar import same_category
from atoll.parsing.compiled import CompiledGrammar, CompiledTree
from atoll.parsing.sentence import AnchoredSentence, AnchoredTree
from atoll.parsing.states import EXPORT, Join, Outcomes, States

RIGHT, LEFT, ADJOIN, UNARY = range(4)
ANY: Outcomes = frozenset([1])
"""What an item holds in a chart without features."""


class Rule(NamedTuple):
    """From an item of the symbol that has this rule, and one of `passive`, to one of `result`."""

    kind: int
    passive: int
    result: int
    join: Join | None
    node: int | None
    """Where the passive side attaches, if it is another tree."""
    owner: AnchoredTree | None = None
    """The tree that the rule finishes, if its result is an op."""


class Leaf(NamedTuple):
    """A symbol that stands for the word at a position, or for one of some words, `""` for none."""

    symbol: int
    where: int | tuple[str, ...]
    outcomes: Outcomes


class Rules:
    """The rules of some trees of a sentence; with `states`, they check features.

    An *op* symbol stands for any finished tree that can be substituted, or adjoined, at nodes of
    one category. `goal` is the op for the axiom.
    """

    def __init__(
        self,
        grammar: CompiledGrammar,
        sentence: AnchoredSentence,
        states: States | None = None,
        trees: Iterable[AnchoredTree] | None = None,
    ) -> None:
        self.grammar, self.sentence, self.states = grammar, sentence, states
        self.keys: list[Hashable] = []
        self.rules: list[list[Rule]] = []
        self.roles: list[list[int]] = []
        """For each symbol, the kinds of rule in which it is the passive side."""
        self.ranks: list[int] = []
        """Items of one span are best taken in the order of their symbols' ranks."""
        self.leaves: list[Leaf] = []
        self.feet: dict[int, list[int]] = {}
        """For each op of adjunction, the symbols of the feet of its trees."""
        self.ops: dict[int, tuple[bool, str]] = {}
        """For each op, whether it is an adjunction, and the category."""
        self.symbols: dict[AnchoredTree, list[int]] = {}
        """The symbol of each step of each tree."""
        self._numbers: dict[Hashable, int] = {}
        self._fitting: dict[tuple[str, ...], list[int]] = {}
        self._finished: set[tuple[int, int]] = set()
        self.blank = states.outcomes([states.blank]) if states else ANY
        self.goal = self._op(False, sentence.axiom)
        for anchored in sentence.trees if trees is None else trees:
            self._add(anchored)
        for anchored in self.symbols:
            self._finish(anchored)

    def _new(self, key: Hashable, rank: int) -> int:
        symbol = self._numbers[key] = len(self.keys)
        self.keys.append(key)
        self.rules.append([])
        self.roles.append([])
        self.ranks.append(rank)
        return symbol

    def _op(self, adjoined: bool, cat: str) -> int:
        symbol = self._numbers.get((adjoined, cat))
        if symbol is None:
            symbol = self._new((adjoined, cat), _OP_RANK)
            self.ops[symbol] = adjoined, cat
        return symbol

    def _leaf(self, where: int | tuple[str, ...]) -> int:
        symbol = self._numbers.get(("leaf", where))
        if symbol is None:
            symbol = self._new(("leaf", where), 0)
            self.leaves.append(Leaf(symbol, where, self.blank))
        return symbol

    def _foot(self, tree: CompiledTree) -> int:
        key = ("foot", *_categories(tree))
        return self._numbers[key] if key in self._numbers else self._new(key, 0)

    def _add(self, anchored: AnchoredTree) -> None:
        tree, states = self.grammar.compiled(anchored.tree), self.states
        outcomes = states.heads(tree, anchored) if states else ANY
        if not outcomes:
            return
        words = dict(anchored.words)
        symbols = self.symbols[anchored] = []
        for n, (kind, node, active, passive) in enumerate(tree.steps):
            if active >= 0:
                symbol = self._step(anchored, tree, n, symbols[active], symbols[passive])
            elif kind == "subst":
                symbol = self._op(False, tree.nodes[node].cat)
            elif kind == "foot":
                symbol = self._foot(tree)
            else:
                position = words[node] if kind == "word" else None
                spelt = tree.lexical[node] if kind == "lex" else ("",)
                where = spelt if position is None else position
                if states and n == tree.head:
                    symbol = self._new((anchored, n), 0)
                    self.leaves.append(Leaf(symbol, where, outcomes))
                else:
                    symbol = self._leaf(where)
            symbols.append(symbol)

    def _step(
        self, anchored: AnchoredTree, tree: CompiledTree, n: int, active: int, passive: int
    ) -> int:
        step = tree.steps[n]
        kind, optional = _KINDS[step.kind], False
        if kind == ADJOIN:
            node = tree.nodes[step.node]
            passive, optional = self._op(True, node.cat), node.adj != "must"
            optional |= self.states is not None and not self.states.obliges
        key = (anchored, n) if self.states else (kind, active, passive, optional)
        symbol = self._numbers.get(key)
        if symbol is None:
            below = self.ranks[active], 0 if passive in self.ops else self.ranks[passive]
            symbol = self._new(key, min(max(below) + 1, _OP_RANK - 1))
            site = tree.site(step)
            join = self.states.join(tree, n) if self.states else None
            self.rules[active].append(Rule(kind, passive, symbol, join, site))
            if optional:
                self.rules[active].append(Rule(UNARY, -1, symbol, join, None))
            if kind not in self.roles[passive]:
                self.roles[passive].append(kind)
        return symbol

    def _finish(self, anchored: AnchoredTree) -> None:
        """Let a finished tree be an op of each category that fits it."""
        tree, last = self.grammar.compiled(anchored.tree), self.symbols[anchored][-1]
        for op in self.fitting(tree):
            if (last, op) not in self._finished:
                self._finished.add((last, op))
                join = self.states.join(tree, EXPORT) if self.states else None
                self.rules[last].append(Rule(UNARY, -1, op, join, None, anchored))
            if tree.foot is not None and self._foot(tree) not in self.feet.setdefault(op, []):
                self.feet[op].append(self._foot(tree))

    def fitting(self, tree: CompiledTree) -> Sequence[int]:
        """The ops that a tree can carry out."""
        cats = _categories(tree)
        if cats not in self._fitting:
            self._fitting[cats] = [
                op
                for op, (adjoined, cat) in self.ops.items()
                if adjoined == (tree.foot is not None) and all(same_category(cat, c) for c in cats)
            ]
        return self._fitting[cats]

    def counterparts(self, plain: Rules) -> list[int]:
        """For each symbol, the one that stands for it among the rules without features."""
        found = [plain._numbers.get(key, -1) for key in self.keys]
        for anchored, symbols in self.symbols.items():
            for own, other in zip(symbols, plain.symbols[anchored], strict=True):
                found[own] = other
        return found


_KINDS = {"right": RIGHT, "left": LEFT, "top": ADJOIN}
_OP_RANK = 63


def _categories(tree: CompiledTree) -> tuple[str, ...]:
    """The category of a tree's root, and that of its foot if it has one."""
    root = tree.nodes[0].cat
    return (root,) if tree.foot is None else (root, tree.nodes[tree.foot].cat)
