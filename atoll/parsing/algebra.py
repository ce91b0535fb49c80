"""What a parser asks of features, whichever way they are held.

A *state* is what is known of the features of one use of a tree, part of the way through its
steps. A *signature* is what a finished tree shows to the node that it attaches to: the top of its
root, and the bottom of its foot or else the name of its word. Both are hashable values, and `None`
stands for a clash.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Protocol

from atoll.features import FS
from atoll.parsing.graphs import Binding

State = Any


class TreeFeatures(Protocol):
    """The features of one elementary tree."""

    blank: State
    """The state of a leaf other than the head."""

    def start(self, bindings: Sequence[Binding]) -> State | None:
        """The state of the head under one reading."""

    def attach(self, node: int, signature: State) -> State | None:
        """What it says of this tree that another is substituted or adjoined at a node."""

    def close(self, node: int) -> State | None:
        """What it says that nothing adjoins at a node: its top and its bottom are one."""

    def meet(self, step: int, one: State, other: State) -> State | None:
        """Unify two states, and forget what no step after this one can need."""

    def export(self, state: State) -> State:
        """The signature of the finished tree."""

    def describe(self, signatures: Sequence[State], half: int) -> FS:
        """What some signatures, taken as alternatives, all say in their first or second half."""
