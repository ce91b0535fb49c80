"""`Parser`: one interface to the three parsers."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Sequence
from copy import copy
from dataclasses import asdict, replace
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
from atoll.parsing.sentence import AnchoredSentence, Token
from atoll.parsing.settings import Settings
from atoll.parsing.states import Features
from atoll.parsing.tags import Latitude, analyses_of, foreign_tags
from atoll.parsing.tokens import tokenize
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
        if self._rcg is not None:
            raise AtollError("an RCG has no trees to anchor; give a tree-adjoining grammar")
        tokens, _ = self._tokens(sentence, tagged)
        return self._attempt(
            tokens, tagged, Deadline(self.settings.timeout), Latitude.NONE
        ).anchored

    def attempt(self, sentence: Sentence, tagged: bool = False, explain: bool = True) -> Result:
        """A sentence's forest and, if that has no roots and `explain` is set, the reason."""
        deadline = Deadline(self.settings.timeout)
        tokens, notes = self._tokens(sentence, tagged)
        with paused_collection():
            if self._rcg is not None:
                result = _with_rcg(self._rcg, tokens, deadline, explain)
            else:
                result = self._with_tag(tokens, tagged, deadline, explain)
        result.forest.parser = self.settings.parser
        if any(token.tag for token in tokens):
            result.forest.tags = tuple(token.tag or "" for token in tokens)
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

    def _attempt(
        self, tokens: list[Token], tagged: bool, deadline: Deadline, latitude: Latitude
    ) -> Attempt:
        grammar = self._features.grammar
        analyses = [analyses_of(grammar, token, tagged, latitude) for token in tokens]
        return Attempt(self._features, self._lookahead, self.settings, tokens, analyses, deadline)

    def _with_tag(
        self, tokens: list[Token], tagged: bool, deadline: Deadline, explain: bool
    ) -> Result:
        tried: dict[Latitude, Attempt] = {}
        for latitude in Latitude:
            attempt = self._attempt(tokens, tagged, deadline, latitude)
            if all(attempt.analyses != earlier.analyses for earlier in tried.values()):
                if attempt.forest.roots:
                    return Result(attempt.forest, notes=_LIBERTIES[latitude])
                tried[latitude] = attempt
        # The failure to explain is that with the tags as given and the most entries.
        failed = tried.get(Latitude.ENTRIES, tried[Latitude.NONE])
        try:
            return Result(failed.forest, failed.explanation() if explain else None)
        except ParseTimeout:
            return Result(failed.forest, _NO_TIME)


_LIBERTIES = {
    Latitude.NONE: (),
    Latitude.ENTRIES: ("words that the lexicon lacks were given the usual entries of their tags",),
    Latitude.TAGS: ("there is no parse with the tags as given, so some were overruled",),
}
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
