"""One attempt to parse some tokens with a TAG: anchor, filter, fill a chart, and explain."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

from atoll.forest.model import Forest
from atoll.parsing import explain
from atoll.parsing.anchoring import Anchoring
from atoll.parsing.candidates import best_candidate
from atoll.parsing.chart import Chart
from atoll.parsing.clashes import first_clash
from atoll.parsing.compiled import Analysis
from atoll.parsing.deadline import Deadline
from atoll.parsing.extraction import extract, root_of
from atoll.parsing.ftag import ftag_chart, guided_chart, plain_chart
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
    def _plain(self) -> Chart:
        return plain_chart(self.grammar, self._filtered, self.deadline)

    @cached_property
    def _wrong(self) -> int | None:
        """The first word that no sentence could have where it stands."""
        return Prefixes(
            self.features, self.lookahead, self.tokens, self.analyses, self.axiom, self.deadline
        ).first_wrong()

    @cached_property
    def forest(self) -> Forest:
        settings = self.settings
        if explain.unplaced_words(self.grammar, self.anchored) or (
            settings.strategy == "left-to-right" and self._wrong is not None
        ):
            return Forest(self.anchored.words)
        if settings.parser == "rcg":
            from atoll.rcg import parse_anchored

            return parse_anchored(self._filtered, self.deadline)
        if settings.parser == "ftag":
            return extract(ftag_chart(self.features, self._filtered, self.deadline), self.deadline)
        return extract(guided_chart(self.features, self._plain, self.deadline), self.deadline)

    def explanation(self) -> Explanation:
        """Why `forest` has no roots."""
        if not self.tokens:
            return explain.NO_WORDS
        if fault := explain.lexical_fault(self.grammar, self.anchored, self.analyses):
            return fault
        if root_of(self._plain):
            candidate = best_candidate(self.features, self._plain, self.deadline)
            cause = first_clash(self.grammar, self.anchored, candidate)
        else:
            # The filter keeps only trees that could be in a whole parse, and pieces are not.
            cause = explain.longest_pieces(plain_chart(self.grammar, self.anchored, self.deadline))
        if self.settings.strategy != "left-to-right":
            return cause
        if self._wrong is None and not self.lookahead.with_features and cause.kind != "pieces":
            return cause
        return explain.wrong_word(self.tokens, self._wrong, cause)
