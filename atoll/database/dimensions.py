"""Where hypertags enter the database: the rows of `tree_dimensions`."""

from collections.abc import Iterable
from typing import NamedTuple

from atoll.grammar import Grammar


class Dimension(NamedTuple):
    """One part of a tree's inheritance pattern.

    `dimension` is `subcategorization`, `redistribution` or `realization`; `argument` is the
    function that a realization is of.
    """

    tree: str
    dimension: str
    argument: str | None
    value: str


def dimensions(grammar: Grammar) -> Iterable[Dimension]:
    """The patterns of the trees that can be classified. No classification is defined yet."""
    return ()
