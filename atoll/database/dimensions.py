"""Where hypertags enter the database: the rows of `tree_dimensions`."""

from collections.abc import Iterator
from typing import NamedTuple

from atoll.grammar import Grammar
from atoll.source import Location


class Dimension(NamedTuple):
    """One part of a tree's inheritance pattern.

    `dimension` is `subcategorization`, `redistribution` or `realization`, or `other` for a tree
    with no pattern, whose value is its name. `argument` is the function that a realization is of.
    """

    tree: str
    dimension: str
    argument: str | None
    value: str


def dimensions(grammar: Grammar, mapping: Location | None = None) -> Iterator[Dimension]:
    from atoll.hypertags import Hypertagger

    tagger = Hypertagger(grammar, mapping)
    for name in tagger.index.trees:
        pattern = tagger.patterns.get(name)
        if pattern is None:
            yield Dimension(name, "other", None, name)
            continue
        yield Dimension(name, "subcategorization", None, pattern.subcategorization)
        yield Dimension(name, "redistribution", None, pattern.redistribution)
        yield from (Dimension(name, "realization", *value) for value in pattern.realization)
