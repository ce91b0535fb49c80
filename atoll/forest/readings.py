"""The lexical entries that may lie behind a step: a forest names the tree and the word, no more."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice, product
from typing import NamedTuple
from weakref import WeakKeyDictionary

from atoll.analysis.shapes import leaf_words, takes_substitution, takes_word
from atoll.conventions import is_empty_word
from atoll.features import EMPTY, FS, Atom
from atoll.forest.fit import Shape
from atoll.grammar import Anchor, CoAnchor, LemmaRef, categories
from atoll.index import GrammarIndex, slots

_MOST_READINGS = 500
_EMPTY_ANALYSES: WeakKeyDictionary[GrammarIndex, list[LemmaRef]] = WeakKeyDictionary()


class Word(NamedTuple):
    text: str
    position: int | None = None


class Reading(NamedTuple):
    """An entry and an analysis of the anchor, with the word at each node (by preorder position).

    A reading with no entry only places the words. A node that is not in `words` has none.
    """

    words: Mapping[int, Word]
    head: int | None = None
    entry: Anchor | None = None
    analysis: LemmaRef | None = None
    inflections: tuple[tuple[int, FS], ...] = ()
    """Further features for the bottoms of nodes, such as those that co-anchors bring."""


class Wording(NamedTuple):
    """What a derivation says about the words of one step."""

    anchor: str | None
    own: Sequence[Word] | None
    """Its words in the sentence, the anchor first; `None` if they are not known."""
    substituted: Mapping[int, str | None]
    """The anchor of the tree at each substitution node."""


def readings(shape: Shape, wording: Wording, index: GrammarIndex) -> list[Reading]:
    """Every reading that fits the words, features aside; if none does, one with no entry."""
    if not (anchors := [node for node in shape.nodes if takes_word(node)]):
        return [_bare(shape, wording)]

    def fitting(wording: Wording, analyses: list[LemmaRef]) -> list[Reading]:
        found = (r for ref in analyses for r in _of_analysis(shape, wording, ref, index))
        return list(islice(found, _MOST_READINGS))

    word = wording.anchor or ""
    known = fitting(wording, _analyses(word, index))
    if len(anchors) > 1 and not is_empty_word(word):
        # The entry may be that of the empty word, and the word in the forest its co-anchor.
        known += fitting(wording._replace(anchor=None), _analyses("", index))
    unknown = [LemmaRef(word, node.cat) for node in anchors]
    return known or fitting(wording, unknown) or [_bare(shape, wording)]


def _analyses(word: str, index: GrammarIndex) -> list[LemmaRef]:
    if is_empty_word(word):
        return _empty_analyses(index)
    forms = dict.fromkeys((word, word[0].lower() + word[1:], word.lower()))
    return [ref for form in forms for ref in index.analyses.get(form, ())]


def _empty_analyses(index: GrammarIndex) -> list[LemmaRef]:
    if index not in _EMPTY_ANALYSES:
        keys = ((e.name, e.cat) for e in index.grammar.lemmas if is_empty_word(e.name))
        _EMPTY_ANALYSES[index] = [LemmaRef(*key) for key in dict.fromkeys(keys)]
    return _EMPTY_ANALYSES[index]


def _of_analysis(
    shape: Shape, wording: Wording, ref: LemmaRef, index: GrammarIndex
) -> Iterator[Reading]:
    for lemma in index.entries(ref):
        for entry in lemma.anchors:
            if not any(tree is shape.tree for tree in index.selected(entry)):
                continue
            filled = slots(shape.tree, lemma.cat, entry)
            if not filled.complete or filled.head is None:
                continue
            head = shape.position(filled.head)
            further = {shape.position(node): co for co, node in filled.coanchors if node}
            words = _Placer(shape, wording, head, further, index).place()
            if words is None:
                continue
            options = [
                [(node, fs) for fs in _inflections(words[node].text, co, index)]
                for node, co in further.items()
                if co.lemma and node in words
            ]
            if lemma.cat and filled.head.fs.get("cat"):
                # XMG shares categories through this feature.
                options.append([(head, FS((("cat", Atom(categories(lemma.cat))),)))])
            for inflections in product(*options):
                yield Reading(words, head, entry, ref, inflections)


def _inflections(word: str, coanchor: CoAnchor, index: GrammarIndex) -> list[FS]:
    return [ref.fs for ref in _analyses(word, index) if ref.name in coanchor.words] or [EMPTY]


def _bare(shape: Shape, wording: Wording) -> Reading:
    heads: list[int | None] = [n for n, node in enumerate(shape.nodes) if node.type == "anchor"]
    for head in (*heads, None):
        if (words := _Placer(shape, wording, head, {}, None).place()) is not None:
            return Reading(words, head)
    first = heads[0] if heads else None
    unplaced = _Placer(shape, wording._replace(own=None), first, {}, None)
    return Reading(unplaced.place() or {}, first)


class _Placer:
    """Puts the words of a step at the nodes that take words, from left to right."""

    def __init__(
        self,
        shape: Shape,
        wording: Wording,
        head: int | None,
        coanchors: Mapping[int, CoAnchor],
        index: GrammarIndex | None,
    ) -> None:
        self.shape, self.wording, self.head = shape, wording, head
        self.coanchors, self.index = coanchors, index
        self.slots = [
            n
            for n, node in enumerate(shape.nodes)
            if takes_word(node)
            or node.type == "lex"
            or n == head
            or (n in coanchors and not takes_substitution(node))
        ]

    def place(self) -> dict[int, Word] | None:
        """The word at each node; `None` if the words do not fit."""
        for node, word in self.wording.substituted.items():
            if word and node in self.coanchors and not self._allows(self.coanchors[node], word):
                return None
        if self.wording.own is None:
            return {n: Word(text) for n in self.slots if (text := self._expected(n))}
        words = sorted(self.wording.own, key=lambda word: word.position or 0)
        # For each number of words used so far, one way to have placed them.
        ways: dict[int, dict[int, Word]] = {0: {}}
        for node in self.slots:
            skipped = ways if self._may_be_empty(node) else {}
            ways = {
                used + 1: {**placed, node: words[used]}
                for used, placed in ways.items()
                if used < len(words) and self._takes(node, words[used])
            } | skipped
        return ways.get(len(words))

    def _anchored(self) -> bool:
        return not is_empty_word(self.wording.anchor or "")

    def _expected(self, node: int) -> str:
        if node == self.head:
            return self.wording.anchor or "" if self._anchored() else ""
        if node in self.coanchors:
            return next(iter(self.coanchors[node].words), "")
        leaf = self.shape.nodes[node]
        return leaf_words(leaf)[0] if leaf.type == "lex" else ""

    def _may_be_empty(self, node: int) -> bool:
        if node == self.head:
            return not self._anchored()
        if node in self.coanchors:
            return any(map(is_empty_word, self.coanchors[node].words))
        leaf = self.shape.nodes[node]
        return "" in leaf_words(leaf) if leaf.type == "lex" else self.index is None

    def _takes(self, node: int, word: Word) -> bool:
        if node == self.head:
            return self._anchored() and word in (self.wording.own or ())[:1]
        if node in self.coanchors:
            return self._allows(self.coanchors[node], word.text)
        leaf = self.shape.nodes[node]
        return leaf.type != "lex" or word.text.casefold() in map(str.casefold, leaf_words(leaf))

    def _allows(self, coanchor: CoAnchor, word: str) -> bool:
        if any(word.casefold() == allowed.casefold() for allowed in coanchor.words):
            return True
        analyses = _analyses(word, self.index) if coanchor.lemma and self.index else []
        return any(ref.name in coanchor.words for ref in analyses)
