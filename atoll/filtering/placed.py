"""The outlines of trees, set against a sentence."""

from collections.abc import Sequence

from atoll.analysis.outline import Outline, Symbol, outline
from atoll.parsing.sentence import AnchoredTree, Token

_MOST_CACHED = 50_000

# A parser gives the same trees for every sentence. Holding each keeps its id from being reused.
_outlines: dict[int, tuple[object, Outline]] = {}


def outline_of(anchored: AnchoredTree) -> Outline:
    known = _outlines.get(id(anchored.tree))
    if known is None:
        if len(_outlines) >= _MOST_CACHED:
            _outlines.clear()
        known = _outlines[id(anchored.tree)] = anchored.tree, outline(anchored.tree)
    return known[1]


def positions(word: Symbol, tokens: Sequence[Token]) -> list[int]:
    """Where in a sentence a leaf or a given word can be."""
    if word.kind == "position":
        return [word.position]
    return [n for n, token in enumerate(tokens) if any(w in token.forms for w in word.words)]
