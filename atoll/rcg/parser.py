"""Parsing with an RCG as it was read, or with the translation of an anchored sentence."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from atoll.errors import AtollError, did_you_mean
from atoll.forest.model import Forest
from atoll.memory import paused_collection
from atoll.parsing.deadline import Deadline
from atoll.parsing.sentence import AnchoredSentence, AnchoredTree
from atoll.rcg.chart import Recogniser, Sentence
from atoll.rcg.forest import ForestReader
from atoll.rcg.lexicon import Filling
from atoll.rcg.model import RCG, Call, Clause
from atoll.rcg.translate import Translator


class RCGParser:
    """An RCG made ready for many sentences. `start` overrides its start predicate."""

    def __init__(self, rcg: RCG, start: str | None = None) -> None:
        self.rcg = _starting_at(rcg, start) if start else rcg
        self._recogniser = Recogniser(self.rcg)
        self._reader = ForestReader(self.rcg)

    def knows(self, word: str) -> bool:
        """Whether some clause has the word."""
        return self._recogniser.knows(word)

    def parse(
        self,
        words: Sequence[str],
        deadline: Deadline | None = None,
        forms: Sentence | None = None,
    ) -> Forest:
        """The shared forest of a sentence. `forms` are the terminals that each word matches."""
        deadline = deadline or Deadline()
        with paused_collection():
            chart = self._recogniser.chart(forms or [(word,) for word in words], deadline)
            return self._reader.forest(chart, words, deadline)


def _starting_at(rcg: RCG, start: str) -> RCG:
    able = {clause.head.predicate for clause in rcg.clauses if len(clause.head.arguments) == 1}
    if start not in able:
        raise AtollError(
            f"no clause defines a predicate '{start}' of one argument{did_you_mean(start, able)}"
        )
    return replace(rcg, start=start)


def parse_words(rcg: RCG, words: Sequence[str], deadline: Deadline | None = None) -> Forest:
    """The forest of one sentence; an `RCGParser` saves indexing the grammar for each."""
    return RCGParser(rcg).parse(words, deadline)


def parse_anchored(sentence: AnchoredSentence, deadline: Deadline | None = None) -> Forest:
    """The forest of all derivations, with features and constraints on substituted words ignored.

    Only the trees of this sentence are translated. Their words have been placed already, so each
    position is given a terminal of its own.
    """
    trees = list({id(anchored.tree): anchored.tree for anchored in sentence.trees}.values())
    translator = Translator(trees, sentence.axiom)
    clauses = [
        clause
        for anchored in sentence.trees
        for clause in translator.clauses(anchored.tree, _filling(anchored))
    ]
    clauses += translator.optional_adjunction()
    marks = [_mark(position) for position in range(len(sentence.tokens))]
    clauses += [Clause(Call(mark, ((mark,),))) for mark in marks]
    forms = [(mark, *token.forms) for mark, token in zip(marks, sentence.tokens, strict=True)]
    return RCGParser(RCG(clauses, translator.start)).parse(sentence.words, deadline, forms)


def _filling(anchored: AnchoredTree) -> Filling:
    filling = Filling({}, {})
    for node, position in anchored.words:
        if position is not None and position == anchored.head:
            filling.predicates[node] = _mark(position)
        else:
            filling.words[node] = "" if position is None else _mark(position)
    return filling


def _mark(position: int) -> str:
    """Text never holds a zero byte, so this is no word and no category."""
    return f"\0{position}"
