"""A sentence with no parse: its words in the phrases that were found, and the tree at fault."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from atoll.drawing.model import Vertex
from atoll.parsing import Explanation
from atoll.server.shelf import Edition
from atoll.server.viewer.scene import outline


class Stretch(NamedTuple):
    """Some words of a sentence, and their category if they make a phrase."""

    cat: str
    positions: range


def stretches(length: int, why: Explanation | None) -> Iterator[Stretch]:
    at = 0
    for cat, start, end in why.pieces if why else ():
        yield from (Stretch("", range(at, start)), Stretch(cat or "?", range(start, end)))
        at = end
    yield Stretch("", range(at, length))


def faulty_tree(edition: Edition, why: Explanation) -> Vertex | None:
    """The tree that an explanation names, with its node marked and the two values under that."""
    if why.tree is None or why.tree not in edition.manual.index.trees:
        return None
    shape = edition.shapes[why.tree]
    anchors = [shape.position(node) for node in shape.tree.anchors]
    words = {anchors[0]: why.word} if why.word and len(anchors) == 1 else {}
    root, vertices = outline(shape.tree, words)
    if why.node in shape.sites:
        vertex = vertices[shape.sites[why.node]]
        vertex.classes, vertex.data = ("fault",), {"site": why.node}
        vertex.notes = tuple(filter(None, (why.feature, " ≠ ".join(why.values))))
    return root


def corrected(sentence: str, wrong: str, right: str) -> str:
    """The sentence with a suggestion in place of an unknown word."""
    return re.sub(rf"(?<!\w){re.escape(wrong)}(?!\w)", lambda _: right, sentence)
