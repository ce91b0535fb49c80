"""One attempt to parse some tokens with a TAG: anchor, filter, fill a chart, and explain."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

from atoll.forest.model import Forest
from atoll.parsing import explain
from atoll.parsing.anchoring import Anchoring
from atoll.parsing.candidates import best_candidate, missing_adjunction
from atoll.parsing.clashes import first_clash, unmet_obligation
from atoll.parsing.compiled import Analysis
from atoll.parsing.deadline import Deadline
from atoll.parsing.extraction import extract
from atoll.parsing.ftag import exact_chart, ftag_chart, guided_chart, plain_chart
from atoll.parsing.prefixes import Lookahead, Prefixes
from atoll.parsing.result import Explanation
from atoll.parsing.sentence import AnchoredSentence, Token
from atoll.parsing.settings import Settings
from atoll.parsing.states import Features


class Attempt:
    """Each stage is worked out when first needed, and kept for the explanation."""

    def __init__(
        self,
        features: Features,
        lookahead: Lookahead,
        settings: Settings,
        tokens: Sequence[Token],
        analyses: Sequence[Sequence[Analysis]],
        deadline: Deadline,
    ) -> None:
        self.features, self.lookahead, self.grammar = features, lookahead, features.grammar
        self.settings, self.tokens, self.analyses = settings, tokens, analyses
        self.deadline = deadline
        self.axiom = settings.axiom or self.grammar.tables["axiom"]
        self._items = 0

    @cached_property
    def anchored(self) -> AnchoredSentence:
        anchoring = Anchoring(self.grammar, self.tokens, self.analyses, self.deadline)
        return anchoring.sentence(self.axiom)

    @cached_property
    def _filtered(self) -> AnchoredSentence:
        if not self.settings.filter:
            return self.anchored
        from atoll.filtering import narrow

        return narrow(self.anchored, self.deadline)

    @cached_property
    def _wrong(self) -> int | None:
        """The first word that no sentence could have where it stands."""
        return Prefixes(
            self.features, self.lookahead, self.tokens, self.analyses, self.axiom, self.deadline
        ).first_wrong()

    @cached_property
    def forest(self) -> Forest:
        settings, deadline = self.settings, self.deadline
        if explain.unplaced_words(self.grammar, self.anchored) or (
            settings.strategy == "left-to-right" and self._wrong is not None
        ):
            return Forest(self.anchored.words)
        if settings.parser == "rcg":
            from atoll.rcg import parse_anchored

            return parse_anchored(self._filtered, deadline)
        if settings.parser == "ftag":
            chart = ftag_chart(self.features, self._filtered, deadline)
        else:
            plain = plain_chart(self.grammar, self._filtered, deadline)
            chart = guided_chart(self.features, plain, deadline)
        self._items = len(chart.values)
        return extract(exact_chart(self.features, chart, deadline), deadline)

    def explanation(self) -> Explanation:
        """Why `forest` has no roots."""
        if not self.tokens:
            return explain.NO_WORDS
        cause = explain.lexical_fault(self.grammar, self.anchored, self.analyses) or self._cause()
        if cause.kind == "unknown-word":
            return cause
        # Without features ahead, a valid prefix does not show that more words would help.
        if self.settings.strategy == "left-to-right" and (
            self._wrong is not None or self.lookahead.with_features
        ):
            return explain.wrong_word(self.tokens, self._wrong, cause)
        return cause

    def _cause(self) -> Explanation:
        # Pieces come from all the trees, as the filter keeps only those of whole parses.
        features, whole, deadline = self.features, self.anchored, self.deadline
        if self.settings.parser == "rcg":
            return explain.longest_pieces(plain_chart(self.grammar, whole, deadline))
        if candidate := best_candidate(features, self._filtered, self._items, deadline):
            return first_clash(self.grammar, whole, candidate)
        if lacking := missing_adjunction(features, whole, deadline):
            return unmet_obligation(self.grammar, whole, *lacking)
        return explain.longest_pieces(ftag_chart(features, whole, deadline))
