"""Hypertagged text: made from sentences or forests, written a token a line, and read back."""

from __future__ import annotations

import json
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple

from atoll.errors import AtollError
from atoll.forest.model import Forest
from atoll.grammar import LemmaRef
from atoll.hypertags.hypertag import OTHER, REDISTRIBUTION, SUBCATEGORIZATION, Hypertag
from atoll.hypertags.tagger import Hypertagger
from atoll.parsing.sentence import Token
from atoll.parsing.tokens import MAX_WORDS, tokenize
from atoll.text import Text

if TYPE_CHECKING:
    from atoll.parsing import Parser

NO_PARSE = "the sentence has no parse"

_PLACE = "at="
_JSON = '{"number":'


class Tagged(NamedTuple):
    word: str
    lemmas: tuple[str, ...]
    hypertag: Hypertag


class Sentence(NamedTuple):
    """`number` is its line in the text, or its place in the treebank."""

    number: int
    tokens: Sequence[Tagged]

    def __str__(self) -> str:
        return " ".join(token.word for token in self.tokens)

    def lines(self, positions: Iterable[int] | None = None) -> Iterator[str]:
        """The word, its place, and its lemmas and slots as `name=a|b`, with tabs between."""
        for position in range(len(self.tokens)) if positions is None else positions:
            word, lemmas, hypertag = self.tokens[position]
            yield f"{word}\t{_PLACE}{self.number}:{position + 1}{_fields(lemmas, hypertag)}"

    def as_json(self, positions: Iterable[int] | None = None) -> dict[str, Any]:
        chosen = range(len(self.tokens)) if positions is None else positions
        tokens = [
            {"position": n + 1, "word": t.word, "lemmas": t.lemmas, **t.hypertag.as_json()}
            for n in chosen
            for t in [self.tokens[n]]
        ]
        return {"number": self.number, "sentence": str(self), "tokens": tokens}


@lru_cache(maxsize=1 << 16)
def _fields(lemmas: tuple[str, ...], hypertag: Hypertag) -> str:
    slots = {"lemma": lemmas, **hypertag.slots()}
    return "".join(f"\t{slot}={'|'.join(values)}" for slot, values in slots.items() if values)


class Annotator:
    """Gives each token of a sentence its hypertag: by look-up, or narrowed by its context."""

    def __init__(self, tagger: Hypertagger, tagged: bool = False) -> None:
        self._tagger, self._index, self.tagged = tagger, tagger.index, tagged
        self._compounds = any(" " in form for form in self._index.analyses)
        self._look_up = lru_cache(maxsize=1 << 17)(self._token)

    def look_up(self, text: str) -> list[Tagged]:
        words, knows = text.split(), self._index.analyses.__contains__
        # Look-up needs no context, so a line too long for a parser is taken in pieces.
        step = MAX_WORDS // 4
        pieces = (" ".join(words[n : n + step]) for n in range(0, len(words), step))
        cut = (tokenize(piece, knows, self.tagged, self._compounds) for piece in pieces)
        return [self._look_up(token) for tokens in cut for token in tokens]

    def untagged(self, text: str) -> list[Tagged]:
        return [token._replace(hypertag=Hypertag()) for token in self.look_up(text)]

    def filtered(self, text: str, parser: Parser) -> list[Tagged]:
        """Only what the trees that survive the polarity filter inherit."""
        from atoll.filtering import narrow
        from atoll.parsing.deadline import Deadline

        sentence = narrow(parser.anchor(text, self.tagged), Deadline(parser.settings.timeout))
        if not sentence.trees:
            raise AtollError(NO_PARSE)
        return self._narrowed(sentence.tokens, ((t.head, t.tree.name) for t in sentence.trees))

    def parsed(self, forest: Forest) -> list[Tagged]:
        """Only what the trees of a sentence's derivations inherit."""
        words = forest.sentence
        tokens = [Token(word, tuple(dict.fromkeys((word, word.lower())))) for word in words]
        uses = [
            (position, deriv.tree)
            for op in forest.pruned().ops
            for deriv in op.derivs
            if deriv.anchor
            for position in deriv.positions[:1]
            or [n for n, word in enumerate(words) if word == deriv.anchor]
        ]
        return self._narrowed(tokens, uses)

    def _narrowed(
        self, tokens: Sequence[Token], uses: Iterable[tuple[int | None, str]]
    ) -> list[Tagged]:
        trees = defaultdict(set)
        for position, name in uses:
            trees[position].add(name)
        return [self._with_trees(token, trees[position]) for position, token in enumerate(tokens)]

    def _with_trees(self, token: Token, trees: set[str]) -> Tagged:
        """A token with the hypertag of some of its trees, and the lemmas that select those."""
        word, lemmas, _ = self._look_up(token)
        selections = (s for form in token.forms for s in self._index.selections(form))
        used = {s.ref.name for s in selections if s.tree.name in trees} if lemmas[1:] else set()
        kept = tuple(lemma for lemma in lemmas if lemma in used)
        return Tagged(word, kept or lemmas, self._tagger.of_trees(trees))

    def _token(self, token: Token) -> Tagged:
        refs = [ref for form in token.forms for ref in self._index.analyses.get(form, ())]
        if token.tag:
            covering = self._index.lexicon_categories
            fitting = [ref for ref in refs if token.tag in (ref.cat, *covering(ref.cat))]
            unknown = LemmaRef(token.text, token.tag)
            refs = fitting or ([unknown] if self._index.entries(unknown) else refs)
        hypertag = self._tagger.of_analyses(refs)
        return Tagged(token.text, tuple(dict.fromkeys(ref.name for ref in refs)), hypertag)


def is_hypertagged(text: Text) -> bool:
    first = text.text.lstrip().partition("\n")[0]
    return f"\t{_PLACE}" in first or first.startswith(_JSON)


def read_hypertagged(text: Text) -> Iterator[Sentence]:
    """The sentences of what `atoll hypertag` wrote, as lines or as JSON."""
    current: Sentence | None = None
    tokens: list[Tagged] = []
    for number, line in enumerate(text.lines, 1):
        try:
            found = _from_json(line) if line.startswith(_JSON) else _from_line(line)
            for place, position, token in found:
                # Files that were joined repeat their numbers.
                if current is None or place != current.number or position == 1:
                    yield from [current] if current else []
                    current = Sentence(place, tokens := [])
                tokens.append(token)
        except (ValueError, KeyError, TypeError, AttributeError, OverflowError, RecursionError):
            raise text.error_at("this is no line of `atoll hypertag`'s output", number) from None
    yield from [current] if current else []


def _tagged(word: str, slots: dict[str, list[str]]) -> Tagged:
    lemmas = tuple(map(str, slots.pop("lemma", ())))
    values = frozenset((str(slot), str(v)) for slot, values in slots.items() for v in values)
    return Tagged(str(word), lemmas, Hypertag(values))


def _from_line(line: str) -> Iterator[tuple[int, int, Tagged]]:
    if line.strip():
        word, place, *fields = line.strip().split("\t")
        slots = {slot: text.split("|") for slot, text in (f.split("=", 1) for f in fields)}
        number, position = map(int, place.removeprefix(_PLACE).split(":"))
        yield number, position, _tagged(word, slots)


def _from_json(line: str) -> Iterator[tuple[int, int, Tagged]]:
    sentence = json.loads(line)
    for token in sentence["tokens"]:
        slots = {slot: token[slot] for slot in (SUBCATEGORIZATION, REDISTRIBUTION, OTHER)}
        slots |= token["realization"] | {"lemma": token["lemmas"]}
        yield int(sentence["number"]), int(token["position"]), _tagged(token["word"], slots)
