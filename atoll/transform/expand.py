"""Equations and templates worked into plain feature structures, for formats that have neither."""

from __future__ import annotations

from collections.abc import Iterable

from atoll.errors import AtollError, Place
from atoll.features import FS, walk
from atoll.grammar import Tree
from atoll.index import GrammarIndex
from atoll.limits import MAX_DEPTH
from atoll.resolve import resolve_tree


def structures(tree: Tree) -> list[FS]:
    """All the feature structures of a tree that say something."""
    sides = (fs for node in tree.root.walk() for fs in (node.fs, node.top, node.bot))
    return [fs for fs in (*sides, tree.interface) if fs]


def check_depth(values: Iterable[FS], place: Place | None) -> None:
    """Short equations can chain into a structure that no reader would take."""
    if any(len(path) >= MAX_DEPTH for fs in values for path, _ in walk(fs)):
        message = f"these equations build a feature structure that is {MAX_DEPTH} or more deep"
        raise AtollError(message + "; shorten their paths", place)


def expanded_tree(tree: Tree, index: GrammarIndex) -> Tree:
    """The resolved view of a tree, if it is shallow enough to write."""
    view = resolve_tree(tree, index)
    check_depth(structures(view), tree.place)
    return view
