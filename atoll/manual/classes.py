"""The class hierarchy of a metagrammar, and the trees that each class went into."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from atoll.grammar import MetaClass
from atoll.manual.lexicon import alphabetical
from atoll.manual.trees import Plate


@dataclass(eq=False)
class ClassEntry:
    """A class, with those that it is built from and those that are built from it."""

    number: int
    name: str
    imports: list[ClassEntry] = field(default_factory=list)
    calls: list[ClassEntry] = field(default_factory=list)
    imported_by: list[ClassEntry] = field(default_factory=list)
    called_by: list[ClassEntry] = field(default_factory=list)
    plates: list[Plate] = field(default_factory=list)

    @property
    def title(self) -> str:
        return self.name


class Heir(NamedTuple):
    """A line of the hierarchy. A class with several parents is opened under the first only."""

    depth: int
    entry: ClassEntry
    repeated: bool


def class_entries(classes: Sequence[MetaClass], plates: Sequence[Plate]) -> dict[str, ClassEntry]:
    """The classes that a grammar declares, or that only its traces name, in alphabetical order."""
    names = {name for each in classes for name in (each.name, *each.imports, *each.calls)}
    names.update(name for plate in plates for name in plate.tree.trace)
    entries = {name: ClassEntry(n, name) for n, name in enumerate(alphabetical(names), 1)}
    for each in classes:
        entry = entries[each.name]
        for name in dict.fromkeys(each.imports):
            entry.imports.append(entries[name])
            entries[name].imported_by.append(entry)
        for name in dict.fromkeys(each.calls):
            entry.calls.append(entries[name])
            entries[name].called_by.append(entry)
    for plate in plates:
        for name in dict.fromkeys(plate.tree.trace):
            entries[name].plates.append(plate)
    return entries


def inheritance(entries: Sequence[ClassEntry]) -> list[Heir]:
    """An outline with each class under those that it imports; classes with no kin are left out."""
    lines: list[Heir] = []
    opened: set[ClassEntry] = set()
    # Roots come first; whatever is still unopened after them lies on or under a cycle.
    for root in sorted(entries, key=lambda entry: bool(entry.imports)):
        pending = [(0, root)] if root.imported_by and root not in opened else []
        while pending:
            depth, entry = pending.pop()
            lines.append(Heir(depth, entry, entry in opened))
            if entry not in opened:
                opened.add(entry)
                pending += ((depth + 1, heir) for heir in reversed(entry.imported_by))
    return lines
