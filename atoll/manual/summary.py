"""A huge lexicon or morphology in a few pages: what is alike is counted, with a few examples."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from atoll.manual.lexicon import Headword, Target, Word, sort_key


class Usage(NamedTuple):
    """The lemmas of one category that select one family or tree."""

    cat: str
    target: Target
    lemmas: list[Headword]


class Inflection(NamedTuple):
    """The forms that have one category and one set of features."""

    cat: str
    features: tuple[str, ...]
    words: list[Word]


def usages(lemmas: Sequence[Headword]) -> list[Usage]:
    """By category, and the commonest first."""
    table: dict[tuple[str, Target], dict[Headword, None]] = defaultdict(dict)
    for lemma in lemmas:
        for entry in lemma.entries:
            for target in entry.targets:
                table[entry.cat, target][lemma] = None
    rows = [Usage(cat, target, list(found)) for (cat, target), found in table.items()]
    return sorted(rows, key=lambda row: (sort_key(row.cat), -len(row.lemmas), row.target.title))


def inflections(words: Sequence[Word]) -> list[Inflection]:
    """By category, and the commonest first."""
    table: dict[tuple[str, tuple[str, ...]], dict[Word, None]] = defaultdict(dict)
    for word in words:
        for reading in word.readings:
            table[reading.cat, reading.templates + reading.features][word] = None
    rows = [Inflection(cat, features, list(found)) for (cat, features), found in table.items()]
    return sorted(rows, key=lambda row: (sort_key(row.cat), -len(row.words), row.features))
