"""Valid prefixes: whether some words can begin a sentence, whatever words may follow.

A prefix is parsed together with an open end, at which every entry of the lexicon is anchored and
takes no room. That is the intersection of the grammar with the automaton for `prefix Σ*`, so the
goal is reached exactly when some sentence begins with the prefix.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

from atoll.parsing.anchoring import Anchoring, Filler
from atoll.parsing.chart import Chart
from atoll.parsing.compiled import Analysis, CompiledGrammar, CompiledTree
from atoll.parsing.deadline import Deadline
from atoll.parsing.extraction import root_of
from atoll.parsing.rules import Rules
from atoll.parsing.sentence import AnchoredTree, Token
from atoll.parsing.states import Features, Outcomes, States
from atoll.parsing.tags import covers

MAX_READINGS = 5_000
"""A lexicon that can say more different things about trees is looked ahead to without features."""


class Lookahead:
    """All that a word not yet read could be."""

    def __init__(self, grammar: CompiledGrammar) -> None:
        self.grammar = grammar

    @cached_property
    def with_features(self) -> bool:
        """Whether features can be checked: structures are bounded and the lexicon is small."""
        tables = self.grammar.tables
        if any(touched is None for _, _, _, touched, _ in tables["trees"]):
            return False
        uses = {(tables["entries"][entry][0], graph) for entry, graph, _ in self.heads}
        return sum(len(tables["uses"][use]) for use, _ in uses) <= MAX_READINGS

    @cached_property
    def heads(self) -> list[tuple[int, int, tuple[str, ...]]]:
        """Each entry, with the features and the names of each word that can head it."""
        grammar = self.grammar
        words = {
            (group, graph, grammar.names_of([form], lemma)): None
            for form, analyses in grammar.tables["forms"].items()
            for lemma, _, graph, group in analyses
        }
        groups = grammar.tables["groups"]
        return list(
            {(e, graph, names): None for group, graph, names in words for e in groups[group]}
        )

    @cached_property
    def inflections(self) -> dict[str, list[Analysis]]:
        """The analyses of all the forms of each lemma."""
        table: dict[str, list[Analysis]] = {}
        for analyses in self.grammar.tables["forms"].values():
            for row in analyses:
                table.setdefault(row[0], []).append(Analysis(*row))
        return table


class _OpenAnchoring(Anchoring):
    """Anchors a prefix, and the whole lexicon after it."""

    def __init__(self, prefixes: Prefixes, length: int) -> None:
        self.lookahead = prefixes.lookahead
        tokens, analyses = prefixes.tokens[:length], prefixes.analyses[:length]
        super().__init__(self.lookahead.grammar, tokens, analyses, prefixes.deadline)

    def select_all(self) -> None:
        super().select_all()
        end, exact, done = len(self.tokens), self.lookahead.with_features, set()
        for entry, graph, names in self.lookahead.heads:
            self.deadline.check()
            use, others = self.grammar.tables["entries"][entry]
            if not exact:
                # Without features, entries differ only in where their words can stand.
                key = use, *(tuple(self.fillers(*other)) for other in others)
                if key in done:
                    continue
                done.add(key)
            self.place(entry, Filler(end, graph), names)

    def can_occur(self, tree: CompiledTree) -> bool:
        return True

    def fillers(self, words: Sequence[str], cat: str, by_lemma: bool) -> list[Filler]:
        graphs: dict[int | None, None] = {}
        for word in filter(None, words):
            inflected = by_lemma and self.lookahead.with_features
            analyses = self.lookahead.inflections.get(word, []) if inflected else []
            fitting: list[int | None] = [
                a.graph for a in analyses if covers(self.grammar, a.cat, cat)
            ]
            graphs.update(dict.fromkeys(fitting) or {None: None})
        later = [Filler(len(self.tokens), graph) for graph in graphs]
        return super().fillers(words, cat, by_lemma) + later


class _UncountedStates(States):
    """Keeps readings apart. No derivation is counted here, and sets of them would multiply."""

    def heads(self, tree: CompiledTree, anchored: AnchoredTree) -> Outcomes:
        starts = (self.features.start(tree, reading) for reading in anchored.readings)
        return self.outcomes(self.outcome([start]) for start in starts)


class Prefixes:
    """The prefixes of one sentence."""

    def __init__(
        self,
        features: Features,
        lookahead: Lookahead,
        tokens: Sequence[Token],
        analyses: Sequence[Sequence[Analysis]],
        axiom: str,
        deadline: Deadline,
    ) -> None:
        self.lookahead, self.tokens, self.analyses, self.axiom = lookahead, tokens, analyses, axiom
        self.deadline = deadline
        # One set of states serves all the prefixes, so that each unification is done once.
        self._states = _UncountedStates(features, deadline) if lookahead.with_features else None

    def valid(self, length: int) -> bool:
        sentence = _OpenAnchoring(self, length).sentence(self.axiom)
        rules = Rules(self.lookahead.grammar, sentence, self._states)
        return root_of(Chart(rules, self.deadline, open_end=True)) is not None

    def first_wrong(self) -> int | None:
        """Read from left to right, up to the first word that no sentence could have there."""
        return next((n for n in range(len(self.tokens)) if not self.valid(n + 1)), None)
