"""From sources to a compiled grammar, through the cache."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from atoll.forest.model import Treebank
from atoll.grammar import Grammar
from atoll.parsing.cache import CacheEntry
from atoll.parsing.compiled import CompiledGrammar
from atoll.source import Location, Source, recording

if TYPE_CHECKING:
    from atoll.rcg import RCG


def load_compiled(
    locations: Sequence[Location | Source], cached: bool, options: dict[str, Any]
) -> CompiledGrammar | RCG:
    sources = [given if isinstance(given, Source) else Source(given) for given in locations]
    entry = CacheEntry(sources, options) if cached and CacheEntry.possible(sources) else None
    if entry and (tables := entry.read()):
        return CompiledGrammar(tables)
    # With the cache at hand, neither the readers nor the compiler are even imported.
    from atoll.api import load
    from atoll.parsing.compiler import compile_grammar

    with recording() as read:
        document = load(*sources, **options)
    if isinstance(document, Treebank):
        raise sources[0].error("this holds forests, where a grammar is needed")
    if not isinstance(document, Grammar):
        return document
    files = entry.depending_on(read) if entry else []
    tables = compile_grammar(document)
    # A source that was saved again while it was being read must not be stored under its old key.
    if entry and entry.file == CacheEntry(sources, options).file:
        entry.write(tables, files)
    return CompiledGrammar(tables)
