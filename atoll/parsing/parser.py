"""`Parser`: one interface to the three parsers."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterator, Sequence
from copy import copy
from dataclasses import asdict, replace
from itertools import product
from typing import TYPE_CHECKING, Any

from atoll.errors import AtollError, did_you_mean
from atoll.forest.model import Forest
from atoll.grammar import Grammar, same_category
from atoll.memory import paused_collection
from atoll.parsing.attempt import Attempt
from atoll.parsing.compiled import CompiledGrammar
from atoll.parsing.deadline import Deadline, ParseTimeout
from atoll.parsing.explain import NO_WORDS, unknown_word
from atoll.parsing.loading import load_compiled
from atoll.parsing.prefixes import Lookahead
from atoll.parsing.result import Explanation, Result
from atoll.parsing.sentence import AnchoredSentence, Token, tags_of
from atoll.parsing.settings import Settings
from atoll.parsing.states import Features
from atoll.parsing.tags import Latitude, analyses_of, foreign_tags
from atoll.parsing.tokens import tokenize, with_whole_negatives
from atoll.source import Location, Source

if TYPE_CHECKING:
    from atoll.rcg import RCG, RCGParser

Sentence = str | Sequence[str]
"""Text to be tokenized, or its words."""


class Parser:
    """Parses sentences with a grammar, which it compiles once.

    The keyword arguments are those of `atoll.parsing.settings.Settings`: `parser`, `axiom`,
    `filter`, `strategy` and `timeout`. Later changes to the grammar do not reach the parser.
    """

    def __init__(self, grammar: Grammar | RCG | CompiledGrammar, **settings: Any) -> None:
        self.settings = Settings(**settings)
        if isinstance(grammar, Grammar):
            from atoll.parsing.compiler import compile_grammar

            grammar = CompiledGrammar(compile_grammar(grammar))
        self._grammar = grammar
        self._rcg: RCGParser | None = None
        if isinstance(grammar, CompiledGrammar):
            self._features, self._lookahead = Features(grammar), Lookahead(grammar)
        elif "parser" not in settings:
            self.settings = replace(self.settings, parser="rcg")
        self._prepare()

    @classmethod
    def load(
        cls,
        *sources: Location | Source,
        cache: bool = True,
        format: str | None = None,
        name: str | None = None,
        **settings: Any,
    ) -> Parser:
        """A parser for the grammar in some sources, compiled only if the cache lacks it."""
        Settings(**settings)
        return cls(load_compiled(sources, cache, {"format": format, "name": name}), **settings)

    def using(self, **settings: Any) -> Parser:
        """A parser with some other settings, which shares this one's compiled grammar."""
        other = copy(self)
        other.settings = replace(self.settings, **settings)
        other._prepare()
        return other

    def _prepare(self) -> None:
        grammar, axiom = self._grammar, self.settings.axiom
        if isinstance(grammar, CompiledGrammar):
            roots = grammar.tables["roots"]
            if not roots:
                raise AtollError(
                    "the grammar has no initial tree; give the file of trees as well as the lexicon"
                )
            if axiom and not any(same_category(axiom, root) for root in roots):
                hint = did_you_mean(axiom, roots) or f"; choose from {', '.join(roots)}"
                raise AtollError(f"no initial tree has the axiom '{axiom}' at its root{hint}")
            return
        from atoll.rcg import RCG, RCGParser

        if not isinstance(grammar, RCG):
            raise AtollError(f"a parser needs a grammar, and this is a {type(grammar).__name__}")
        if self.settings.parser != "rcg":
            raise AtollError(f"this is an RCG, and {self.settings.parser} needs a TAG; use rcg")
        self._rcg = RCGParser(grammar, start=axiom)

    def __copy__(self) -> Parser:
        other = object.__new__(type(self))
        vars(other).update(vars(self))
        return other

    def __getstate__(self) -> tuple[RCG | CompiledGrammar, Settings]:
        """What has been worked out for earlier sentences stays behind when sent to a worker."""
        return self._grammar, self.settings

    def __setstate__(self, state: tuple[RCG | CompiledGrammar, Settings]) -> None:
        Parser.__init__(self, state[0], **asdict(state[1]))

    def __repr__(self) -> str:
        return f"<Parser {self.settings.parser}: {len(self.tree_names)} trees>"

    @property
    def axiom(self) -> str:
        """The category of sentences; empty if any will do."""
        own = self._grammar.tables["axiom"] if isinstance(self._grammar, CompiledGrammar) else ""
        return self.settings.axiom or own

    @property
    def fingerprint(self) -> str:
        """A digest of all that decides the forests, which is the same in every process."""
        grammar = self._grammar
        content = (
            grammar.tables
            if isinstance(grammar, CompiledGrammar)
            else repr((grammar.start, grammar.clauses))
        )
        settings = self.settings.parser, self.settings.axiom, self.settings.strategy
        return hashlib.sha256(json.dumps([content, settings]).encode()).hexdigest()

    @property
    def tree_names(self) -> list[str]:
        if not isinstance(self._grammar, CompiledGrammar):
            return []
        return [row[0] for row in self._grammar.tables["trees"][:-1]]

    def parse(self, sentence: Sentence, tagged: bool = False) -> Forest:
        """The forest of all a sentence's derivations; it has no roots if there are none."""
        return self.attempt(sentence, tagged, explain=False).forest

    def explain(self, sentence: Sentence, tagged: bool = False) -> Explanation | None:
        """Why a sentence has no parse; `None` if it has one."""
        return self.attempt(sentence, tagged).explanation

    def anchor(self, sentence: Sentence, tagged: bool = False) -> AnchoredSentence:
        """A sentence's tokens and all the trees that they select, before any filtering."""
        return next(self.anchorings(sentence, tagged))

    def anchorings(self, sentence: Sentence, tagged: bool = False) -> Iterator[AnchoredSentence]:
        """The same, then for each freer reading that a parse would fall back on."""
        if self._rcg is not None:
            raise AtollError("an RCG has no trees to anchor; give a tree-adjoining grammar")
        tokens, _ = self._tokens(sentence, tagged)
        attempts = self._attempts(tokens, tagged, Deadline(self.settings.timeout))
        return (attempt.anchored for attempt, _ in attempts)

    def attempt(self, sentence: Sentence, tagged: bool = False, explain: bool = True) -> Result:
        """A sentence's forest and, if that has no roots and `explain` is set, the reason."""
        deadline = Deadline(self.settings.timeout)
        tokens, notes = self._tokens(sentence, tagged)
        with paused_collection():
            if self._rcg is not None:
                result = _with_rcg(self._rcg, tokens, deadline, explain)
                result.forest.tags = tags_of(tokens)
            else:
                result = self._with_tag(tokens, tagged, deadline, explain)
        result.forest.parser = self.settings.parser
        return replace(result, notes=(*notes, *result.notes))

    def _tokens(self, sentence: Sentence, tagged: bool) -> tuple[list[Token], list[str]]:
        """A sentence's tokens, and notes on what in it had to be passed over."""
        knows = self._rcg.knows if self._rcg else self._features.grammar.knows
        tokens, notes = tokenize(sentence, knows, tagged), []
        stop = tokens[-1] if len(tokens) > 1 and not tokens[-1].text.strip(".?!…") else None
        if stop and not any(map(knows, stop.forms)):
            notes.append(f"the grammar has no '{tokens.pop().text}', so it was left out")
        if self._rcg is None:
            strange = foreign_tags(self._features.grammar, tokens)
            notes += [f"the tag '{tag}' means nothing to the grammar" for tag in strange]
        return tokens, notes

    def _attempts(
        self, tokens: list[Token], tagged: bool, deadline: Deadline
    ) -> Iterator[tuple[Attempt, tuple[str, ...]]]:
        """Ever freer ways to read some tokens, each with the notes that tell of it."""
        features, settings = self._features, self.settings
        cuts: list[tuple[list[Token], tuple[str, ...]]] = [(tokens, ())]
        whole = with_whole_negatives(tokens)
        if whole != tokens and features.grammar.has_negative_forms:
            cuts.append((whole, (_WHOLE_NEGATIVE,)))
        tried = []
        for latitude, (words, notes) in product(Latitude, cuts):
            analyses = analyses_of(features.grammar, words, tagged, latitude)
            if analyses not in tried:
                tried.append(analyses)
                attempt = Attempt(features, self._lookahead, settings, words, analyses, deadline)
                yield attempt, (*_LIBERTIES[latitude], *notes)

    def _with_tag(
        self, tokens: list[Token], tagged: bool, deadline: Deadline, explain: bool
    ) -> Result:
        failures = {}
        for attempt, notes in self._attempts(tokens, tagged, deadline):
            attempt.forest.tags = tags_of(attempt.tokens)
            if attempt.forest.roots:
                return Result(attempt.forest, notes=notes)
            failures[notes] = attempt
        # The failure to explain is that with the tags as given and the most entries.
        failed = failures.get(_LIBERTIES[Latitude.ENTRIES], failures[()])
        try:
            return Result(failed.forest, failed.explanation() if explain else None)
        except ParseTimeout:
            return Result(failed.forest, _NO_TIME)


_LIBERTIES: dict[Latitude, tuple[str, ...]] = {
    Latitude.NONE: (),
    Latitude.ENTRIES: ("words that the lexicon lacks were given the usual entries of their tags",),
    Latitude.TAGS: ("there is no parse with the tags as given, so some were overruled",),
}
_WHOLE_NEGATIVE = "a verb and its n't were read as one word"
_NO_TIME = Explanation("pieces", "there is no parse, and the time ran out in finding out why")


def _with_rcg(parser: RCGParser, tokens: list[Token], deadline: Deadline, explain: bool) -> Result:
    words = [token.text for token in tokens]
    forest = parser.parse(words, deadline, forms=[token.forms for token in tokens])
    if forest.roots or not explain:
        return Result(forest)
    for position, token in enumerate(tokens):
        if not any(map(parser.knows, token.forms)):
            calls = [call for clause in parser.rcg.clauses for call in (clause.head, *clause.body)]
            known = sorted({word for call in calls for word in call.words()})
            return Result(forest, unknown_word(position, token.text, known))
    failure = Explanation("pieces", "the clauses of the grammar do not derive the sentence")
    return Result(forest, failure if tokens else NO_WORDS)
