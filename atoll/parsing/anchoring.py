"""Anchoring: token -> analyses -> entries -> trees, with a word placed at each of their anchors.

No feature is looked at here. What entries and analyses say is noted in readings, and is unified
only for the trees that a parser comes to need.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise, product
from typing import NamedTuple

from atoll.analysis.shapes import takes_word
from atoll.parsing.compiled import Analysis, CompiledGrammar, CompiledTree
from atoll.parsing.deadline import Deadline
from atoll.parsing.graphs import form_name, lemma_name
from atoll.parsing.sentence import AnchoredSentence, AnchoredTree, Reading, Token
from atoll.parsing.tags import covers


class Filler(NamedTuple):
    """A word that can stand at an anchor: its position, and the graph of its features if any."""

    position: int | None
    graph: int | None = None


class Anchoring:
    """Gathers the anchored trees of one sentence, whose tokens have the given analyses."""

    def __init__(
        self,
        grammar: CompiledGrammar,
        tokens: Sequence[Token],
        analyses: Sequence[Sequence[Analysis]],
        deadline: Deadline,
    ) -> None:
        self.grammar, self.tokens, self.analyses = grammar, tokens, analyses
        self.deadline = deadline
        self._trees: dict[tuple[int, object], AnchoredTree] = {}
        self._readings: set[tuple[AnchoredTree, Reading]] = set()
        self._positions: dict[str, list[int]] = {}
        for position, (token, own) in enumerate(zip(tokens, analyses, strict=True)):
            for word in {*token.forms, *(analysis.lemma for analysis in own)}:
                self._positions.setdefault(word, []).append(position)

    def sentence(self, axiom: str) -> AnchoredSentence:
        self.select_all()
        return AnchoredSentence(tuple(self.tokens), tuple(self._trees.values()), axiom)

    def select_all(self) -> None:
        for position, token in enumerate(self.tokens):
            for analysis in self.analyses[position]:
                self.select(analysis, position, token.forms)
        for row in self.grammar.tables["empty"]:
            self.select(Analysis(*row), None, [""])
        for number in self.grammar.tables["free"]:
            tree = self.grammar.tree(number)
            if self.can_occur(tree):
                words = next(iter(tree.lexical.values()), ("",))
                self._note(
                    number, None, (), Reading(-1, (), self.grammar.names_of(words, words[0]), ())
                )

    def can_occur(self, tree: CompiledTree) -> bool:
        """Whether each `lex` leaf of a tree could find its word."""
        return all(
            any(not word or word in self._positions for word in words)
            for words in tree.lexical.values()
        )

    def select(self, analysis: Analysis, position: int | None, forms: Sequence[str]) -> None:
        """Anchor all that the entries of one analysis select."""
        tables = self.grammar.tables
        head, names = Filler(position, analysis.graph), self.grammar.names_of(forms, analysis.lemma)
        for entry in tables["groups"][analysis.group]:
            self.place(entry, head, names)

    def place(self, entry: int, head: Filler, names: tuple[str, ...]) -> None:
        """Anchor the trees of one entry, in every way that its other words allow."""
        use, others = self.grammar.tables["entries"][entry]
        fillers = [self.fillers(*other) for other in others]
        # Most entries of several words end here. A co-anchor at a substitution node needs no
        # filler, and is left to the parser.
        if not all(fillers) and not self.grammar.names:
            return
        for number, node, nodes, binding in self.grammar.tables["uses"][use]:
            tree = self.grammar.tree(number)
            if tree.lexical and not self.can_occur(tree):
                continue
            choices, demands = {node: [head]}, []
            for at, (words, _, by_lemma), found in zip(nodes, others, fillers, strict=True):
                if at in tree.lexical:
                    choices |= {at: []} if set(tree.lexical[at]).isdisjoint(words) else {}
                elif takes_word(tree.nodes[at]):
                    choices.setdefault(at, found)
                else:
                    demands.append((at, tuple(map(lemma_name if by_lemma else form_name, words))))
            for filled in self._in_order(choices) if others else [[(node, head)]]:
                inflections = tuple([(at, f.graph) for at, f in filled if f.graph is not None])
                positions = tuple([(at, filler.position) for at, filler in filled])
                reading = Reading(binding, inflections, names, tuple(demands))
                self._note(number, head.position, positions, reading)

    def fillers(self, words: Sequence[str], cat: str, by_lemma: bool) -> list[Filler]:
        """The words of the sentence that can be a co-anchor."""
        found = [Filler(None)] if "" in words else []
        for word in words:
            for position in self._positions.get(word, ()):
                written = word in self.tokens[position].forms
                if by_lemma:
                    found += self._inflected(position, word, cat, written)
                elif written:
                    found.append(Filler(position))
        return found

    def _inflected(self, position: int, lemma: str, cat: str, written: bool) -> list[Filler]:
        def fits(analysis: Analysis) -> bool:
            return analysis.lemma == lemma and covers(self.grammar, analysis.cat, cat)

        if fitting := list(filter(fits, self.analyses[position])):
            return [Filler(position, analysis.graph) for analysis in fitting]
        # The morphology need not list the word under the category that the entry gives it.
        unlisted = written and not any(map(fits, self.grammar.analyses(lemma)))
        return [Filler(position)] if unlisted else []

    def _in_order(self, choices: dict[int, list[Filler]]) -> Iterator[list[tuple[int, Filler]]]:
        """The ways to fill some nodes with words in the order of the sentence."""
        nodes, end = sorted(choices), len(self.tokens)
        for chosen in product(*(choices[node] for node in nodes)):
            self.deadline.check()
            taken = [filler.position for filler in chosen if filler.position is not None]
            # Words beyond the end of a prefix all have the same position.
            if all(a < b or a == b == end for a, b in pairwise(taken)):
                yield list(zip(nodes, chosen, strict=True))

    def _note(
        self,
        number: int,
        head: int | None,
        words: tuple[tuple[int, int | None], ...],
        reading: Reading,
    ) -> None:
        anchored = self._trees.get((number, words))
        if anchored is None:
            anchored = AnchoredTree(self.grammar.tree(number).tree, head, words)
            if head is None and anchored.positions:
                anchored.head = anchored.positions[0]
            self._trees[number, words] = anchored
        if (anchored, reading) not in self._readings:
            self._readings.add((anchored, reading))
            anchored.readings.append(reading)
