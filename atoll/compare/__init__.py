"""What differs between two documents, by meaning and not by text."""

from __future__ import annotations

from atoll.compare.grammars import Difference, compare
from atoll.errors import AtollError
from atoll.forest.model import Treebank
from atoll.formats import Document, kind_of
from atoll.grammar import Grammar

__all__ = ["Difference", "compare", "differences"]


def differences(a: Document, b: Document) -> list[str]:
    """The differences between two documents of one kind, a line each."""
    if isinstance(a, Grammar) and isinstance(b, Grammar):
        return [str(difference) for difference in compare(a, b)]
    if isinstance(a, Treebank) and isinstance(b, Treebank):
        from atoll.forest import compare as forests

        return forests.differences(a, b)
    if isinstance(a, Grammar | Treebank) or isinstance(b, Grammar | Treebank):
        raise AtollError(
            f"documents of two kinds, {kind_of(a)} and {kind_of(b)}, cannot be compared"
        )
    from atoll import rcg

    return rcg.differences(a, b)
