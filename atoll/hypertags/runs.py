"""Hypertagging a whole text or treebank, and printing it or what a query finds in it."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable, Iterator
from typing import TYPE_CHECKING

from atoll.api import load
from atoll.errors import AtollError
from atoll.forest.model import Forest, Treebank
from atoll.hypertags.corpus import NO_PARSE, Annotator, Sentence, Tagged
from atoll.hypertags.query import Query
from atoll.source import Source

if TYPE_CHECKING:
    from atoll.parsing import Parser


def tag_lines(
    annotator: Annotator,
    lines: Iterable[tuple[int, str]],
    parser: Parser | None,
    parsed: bool,
    failed: Callable[[int, str], None],
) -> Iterator[Sentence]:
    """Numbered sentences: looked up or, with a parser, filtered or `parsed`.

    One that cannot be narrowed is told to `failed`, and its words get no hypertags.
    """

    def narrowed(text: str, parser: Parser) -> list[Tagged]:
        if not parsed:
            return annotator.filtered(text, parser)
        forest = parser.parse(text, annotator.tagged)
        if not forest.roots:
            raise AtollError(NO_PARSE)
        return annotator.parsed(forest)

    for number, text in lines:
        if parser is None:
            yield Sentence(number, annotator.look_up(text))
            continue
        try:
            tokens = narrowed(text, parser)
        except AtollError as error:
            tokens = annotator.untagged(text)
            failed(number, error.message)
        yield Sentence(number, tokens)


def tag_treebank(annotator: Annotator, location: str) -> Iterator[Sentence]:
    """The sentences of forest files or a database; a marked derivation stands for its forest."""
    for number, forest in enumerate(_forests(location), 1):
        yield Sentence(number, annotator.parsed(forest))


def _forests(location: str) -> list[Forest]:
    from atoll.database import Database, is_database

    treebank = load(location, forests=True)
    if not isinstance(treebank, Treebank):
        raise Source(location).error("this holds a grammar, where forests are needed")
    forests = list(treebank)
    if is_database(location):
        database = Database(location)
        marked = [n for n, sentence in enumerate(database.sentences()) if sentence.marked]
        for position, forest in zip(marked, database.forests(marked=True), strict=True):
            forests[position] = forest
    return forests


def printed(sentences: Iterable[Sentence], query: Query | None, as_json: bool) -> Iterator[str]:
    """The text for each sentence; with a query, for its matching tokens under the sentence."""
    for sentence in sentences:
        positions = None if query is None else query.positions(sentence)
        if positions == [] or not sentence.tokens:
            continue
        if as_json:
            yield json.dumps(sentence.as_json(positions), ensure_ascii=False)
        elif positions is None:
            yield "\n".join(sentence.lines())
        else:
            words = [
                f"[{t.word}]" if n in positions else t.word for n, t in enumerate(sentence.tokens)
            ]
            yield f"{sentence.number}\t{' '.join(words)}"
