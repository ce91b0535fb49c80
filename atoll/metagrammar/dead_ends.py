"""Telling the author why a class yields no tree, or has a part in none."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from atoll.errors import Finding
from atoll.grammar import Grammar
from atoll.metagrammar.description import Contradiction, Description
from atoll.metagrammar.syntax import Class

_REASONS_SHOWN = 3

_Simplicity = tuple[bool, int, str]
"""Orders reasons: a whole description before one cut short, then the smaller, then by text."""


@dataclass(slots=True)
class DeadEnds:
    """How often each constraint failed, and the simplest failure that each class was part of."""

    reasons: Counter[str] = field(default_factory=Counter)
    simplest: dict[str, _Simplicity] = field(default_factory=dict)

    def in_expansion(self, contradiction: Contradiction, trace: list[str]) -> None:
        self._record((True, len(trace), str(contradiction)), trace)

    def in_solving(self, description: Description, contradiction: Contradiction) -> None:
        self._record((False, len(description.nodes), str(contradiction)), description.trace)

    def add(self, other: DeadEnds) -> None:
        self.reasons.update(other.reasons)
        for name, failure in other.simplest.items():
            self.simplest[name] = min(failure, self.simplest.get(name, failure))

    def no_tree(self, owner: Class) -> Finding:
        """The finding for a valued class that had only dead ends, the most frequent first."""
        reasons = sorted(self.reasons, key=lambda reason: (-self.reasons[reason], reason))
        if len(reasons) > _REASONS_SHOWN:
            reasons[_REASONS_SHOWN:] = [f"{len(reasons) - _REASONS_SHOWN} more"]
        message = f"class {owner.name} yields no tree: {'; and '.join(reasons)}"
        return Finding("no-tree", "warning", message, owner.place)

    def _record(self, failure: _Simplicity, trace: list[str]) -> None:
        self.reasons[failure[2]] += 1
        simplest = self.simplest
        for name in trace:
            if name not in simplest or failure < simplest[name]:
                simplest[name] = failure


def dead_classes(grammar: Grammar, parts: Iterable[DeadEnds]) -> Iterator[Finding]:
    """The classes that are in no tree although a class that is in some tree calls them."""
    whole = DeadEnds()
    for part in parts:
        whole.add(part)
    live = {name for tree in grammar.trees for name in tree.trace}
    dead = {name for owner in grammar.classes if owner.name in live for name in owner.calls} - live
    for owner in grammar.classes:
        if owner.name in dead and owner.name in whole.simplest:
            message = f"class {owner.name} is part of no tree: {whole.simplest[owner.name][2]}"
            yield Finding("dead-class", "warning", message, owner.place)
