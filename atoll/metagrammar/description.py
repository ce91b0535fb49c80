"""Tree descriptions, which expansion makes and the solver solves."""

from __future__ import annotations

from dataclasses import dataclass
from os.path import basename
from typing import NamedTuple

from atoll.errors import Place
from atoll.metagrammar.syntax import Rider
from atoll.unify import Cell, Clash

# A node is a feature graph, so that equating two nodes is unification. Its colour lies outside its
# content, which is all that the solver unifies: white merges with black, but does not equal it.
COLOUR = "color"
CONTENT = "(content)"
PROPERTIES = "(properties)"
FEATURES = "(features)"


class Contradiction(Exception):
    """A description, or one branch of the search for its models, cannot be satisfied."""

    def __init__(self, message: str, place: Place | None = None) -> None:
        super().__init__(message, place)
        self.message = message
        self.place = place

    def __str__(self) -> str:
        if self.place is None:
            return self.message
        # The finding that quotes this has the whole path, and reads the same from any directory.
        return f"{self.message} (at {self.place._replace(file=basename(self.place.file))})"


class NodeVariable(NamedTuple):
    """A node of a description, as the class `owner` first names it."""

    cell: Cell
    content: Cell
    name: str
    owner: str
    place: Place

    def __str__(self) -> str:
        return f"{self.owner}.{self.name}"

    @property
    def features(self) -> Cell:
        return self.content.at((FEATURES,)) or Cell()

    @property
    def colour(self) -> str | None:
        """The colour, if the principle is in use and the node has one."""
        return _only(self.cell.at((COLOUR,)))

    def value_of(self, name: str) -> str | None:
        """The value of a property, if it has just one."""
        return _only(self.content.at((PROPERTIES, name)))


def _only(cell: Cell | None) -> str | None:
    return min(cell.atoms) if cell and cell.atoms and len(cell.atoms) == 1 else None


class Constraint(NamedTuple):
    """A relation between two nodes, given by their indices. One with no `place` is a guess."""

    left: int
    operator: str
    right: int
    place: Place | None = None


class OpenValue(NamedTuple):
    """A feature or property whose value was written as a variable, to be checked once known."""

    name: str
    is_property: bool
    cell: Cell
    owner: str
    place: Place


@dataclass(slots=True)
class Description:
    """One way through the disjunctions of a class. `trace` lists the classes as they were met."""

    nodes: list[NodeVariable]
    constraints: list[Constraint]
    interface: Cell
    trace: list[str]
    riders: list[tuple[Rider, dict[str, Cell]]]
    open_values: list[OpenValue]


def tell_clash(clash: Clash) -> str:
    """A clash without the arcs that only say what part of a node it is in."""
    path = [name for name in clash.path if name not in (CONTENT, PROPERTIES, FEATURES)]
    subject = " ".join(path) or "the value"
    left, right = (side if CONTENT not in side else "a node" for side in (clash.left, clash.right))
    return f"{subject} is both {left} and {right}"
