"""Nullable categories and left corners, as least fixed points. Features are not looked at."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cache
from typing import NamedTuple

from atoll.analysis.outline import Kind, Symbol, outline
from atoll.analysis.shapes import fits, takes_word
from atoll.index import GrammarIndex, slots

_Phrase = tuple[Kind, str]
"""What substitutes at a category, or the left or right part of what adjoins there."""

_Side = tuple[tuple[_Phrase, bool], ...]
"""Symbols, each with whether it may be left out."""


class _Production(NamedTuple):
    """A part of a tree. It can come first only if the part `before` it is empty."""

    phrase: _Phrase
    before: _Side
    symbols: _Side


class Corners(NamedTuple):
    """What may come first in a phrase: categories of substitution nodes and anchors, and words."""

    categories: list[str]
    words: list[str]


class Yields:
    """What the trees of a grammar can spell, for the categories of `cats`."""

    def __init__(self, index: GrammarIndex, cats: Sequence[str]) -> None:
        self._index = index
        self._outlines = {name: outline(tree) for name, tree in index.trees.items()}
        self._fitting = cache(lambda ends: [cat for cat in cats if fits(ends, cat)])
        self._silent: dict[str, set[int]] = defaultdict(set)
        """For each tree, the nodes that some entry leaves empty."""
        self._unvoiced = {n for n, t in index.trees.items() if not any(map(takes_word, t.nodes()))}
        """The trees that need no word from the lexicon."""
        self._read_empty_entries()

    def wordless(self) -> list[str]:
        """The trees that can be used without bringing a word."""
        return [
            name
            for name, shape in self._outlines.items()
            if name in self._unvoiced
            and not any(isinstance(s, Symbol) and s.words for part in shape.parts for s in part)
        ]

    def nullable(self) -> tuple[list[str], list[str]]:
        """The categories at which a substitution, and an adjunction, can add no word."""
        shapes = [self._outlines[name] for name in self.wordless()]
        empty: set[tuple[bool, str]] = set()
        while True:
            found = {
                (shape.auxiliary, cat)
                for shape in shapes
                if all(
                    isinstance(s, int) or s.optional or (s.kind != "subst", s.cat) in empty
                    for part in shape.parts
                    for s in part
                )
                for cat in self._fitting(shape.ends)
            }
            if found == empty:
                break
            empty = found
        return sorted(c for aux, c in empty if not aux), sorted(c for aux, c in empty if aux)

    def left_corners(self) -> dict[str, Corners]:
        """For each category that an initial tree gives. None is missed, though some may be idle."""
        productions = self._productions()
        nullable = _nullable_phrases(productions)
        below: dict[_Phrase, set[_Phrase]] = defaultdict(set)
        for phrase, before, symbols in productions:
            for first, optional in symbols if _empty(before, nullable) else ():
                below[phrase].add(first)
                if not optional and first not in nullable:
                    break
        return {cat: _corners(below, (kind, cat)) for kind, cat in sorted(below) if kind == "subst"}

    def _productions(self) -> set[_Production]:
        """An anchor is `("position", its category)` here, and a leaf is `("leaf", its words)`."""
        productions = set()
        for name, shape in self._outlines.items():
            nodes = self._index.trees[name].nodes()
            kinds: tuple[Kind, ...] = ("left", "right") if shape.auxiliary else ("subst",)
            before: _Side = ()
            for kind, part in zip(kinds, shape.parts, strict=False):
                symbols: _Side = tuple(
                    (("position", nodes[s].cat), s in self._silent[name])
                    if isinstance(s, int)
                    else ((s.kind, s.cat or "|".join(s.words)), s.optional)
                    for s in part
                )
                for cat in self._fitting(shape.ends):
                    productions.add(_Production((kind, cat), before, symbols))
                before = symbols
        return productions

    def _read_empty_entries(self) -> None:
        for lemma in self._index.grammar.lemmas:
            for anchor in lemma.anchors:
                if lemma.name and not any("" in co.words for co in anchor.coanchors):
                    continue
                for tree in self._index.selected(anchor):
                    places = slots(tree, lemma.cat, anchor)
                    empty = {id(node) for co, node in places.coanchors if "" in co.words}
                    empty |= set() if lemma.name else {id(places.head)}
                    needed = {
                        n: id(node) for n, node in enumerate(tree.nodes()) if takes_word(node)
                    }
                    silent = {n for n, node in needed.items() if node in empty}
                    if places.complete:
                        self._silent[tree.name] |= silent
                        self._unvoiced |= {tree.name} if len(silent) == len(needed) else set()


def _empty(symbols: _Side, nullable: set[_Phrase]) -> bool:
    return all(optional or phrase in nullable for phrase, optional in symbols)


def _nullable_phrases(productions: set[_Production]) -> set[_Phrase]:
    nullable: set[_Phrase] = set()
    while True:
        found = {p.phrase for p in productions if _empty(p.before + p.symbols, nullable)}
        if found == nullable:
            return nullable
        nullable = found


def _corners(below: Mapping[_Phrase, set[_Phrase]], top: _Phrase) -> Corners:
    reached: set[_Phrase] = set()
    pending = [top]
    while pending:
        new = below.get(pending.pop(), set()) - reached
        reached |= new
        pending += new
    categories = {cat for kind, cat in reached if kind in ("subst", "position")}
    return Corners(sorted(categories), sorted(words for kind, words in reached if kind == "leaf"))
