"""Compiling one valued class: its descriptions, their models, and why there are none if so."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

from atoll.errors import Finding
from atoll.grammar import Tree
from atoll.metagrammar.dead_ends import DeadEnds
from atoll.metagrammar.description import Description
from atoll.metagrammar.expansion import Expander
from atoll.metagrammar.hierarchy import Hierarchy, class_error
from atoll.metagrammar.principles import principles_of
from atoll.metagrammar.solver import TooLarge, models
from atoll.metagrammar.syntax import Metagrammar
from atoll.metagrammar.trees import elementary_tree
from atoll.metagrammar.typecheck import TypeChecker, warning

MAX_TREES = 100_000
"""Trees of one valued class."""


class Task(NamedTuple):
    """Of every `shares` descriptions of a class, the one at `share`."""

    name: str
    share: int = 0
    shares: int = 1


@dataclass(slots=True)
class Harvest:
    """What a task gave: the trees of each description by its number, and its dead ends."""

    trees: dict[int, list[Tree]] = field(default_factory=dict)
    dead_ends: DeadEnds = field(default_factory=DeadEnds)
    notes: set[Finding] = field(default_factory=set)

    def add(self, other: Harvest) -> None:
        self.trees.update(other.trees)
        self.dead_ends.add(other.dead_ends)
        self.notes.update(other.notes)


class FamilyCompiler:
    """All that a process needs to carry out tasks."""

    def __init__(self, metagrammar: Metagrammar) -> None:
        self.hierarchy = Hierarchy(metagrammar)
        self.checker = TypeChecker(metagrammar, self.hierarchy)
        self._principles = principles_of(metagrammar)
        self.expander = Expander(metagrammar, self.hierarchy, self._principles.colour)

    def harvest(self, task: Task) -> Harvest:
        harvest, count = Harvest(), 0
        # Every share expands the whole class, so only one of them counts its dead ends.
        failed = (harvest.dead_ends if task.share == 0 else DeadEnds()).in_expansion
        try:
            for number, description in enumerate(self.expander.descriptions(task.name, failed)):
                mine = number % task.shares == task.share
                if mine and (trees := self._solve(description, harvest)):
                    harvest.trees[number] = trees
                    if (count := count + len(trees)) > MAX_TREES:
                        raise TooLarge(f"it yields more than {MAX_TREES:,} trees; constrain it")
        except TooLarge as error:
            owner = self.hierarchy.classes[task.name]
            raise class_error(owner, str(error), owner.place) from None
        return harvest

    def _solve(self, description: Description, harvest: Harvest) -> list[Tree]:
        trees = []
        failed = partial(harvest.dead_ends.in_solving, description)
        for model in models(description, self._principles, self.expander.unifier, failed):
            trees.append(elementary_tree(description, model, harvest.notes.add))
            harvest.notes.update(self.checker.check_values(description.open_values))
        if self._principles.colour:
            for node in description.nodes:
                if node.colour not in ("red", "black", "white"):
                    message = f"the node {node.name} has no colour; make it red, black or white"
                    harvest.notes.add(warning("no-colour", node.owner, message, node.place))
        return trees
