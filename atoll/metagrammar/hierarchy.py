"""The class hierarchy: who uses whom, which variables each class sees, and how large it gets.

Building it refuses what cannot be compiled: unknown classes and variables, wrong numbers of
arguments, and cycles.
"""

from __future__ import annotations

from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter
from math import prod

from atoll.errors import AtollError, Place, did_you_mean
from atoll.grammar import MetaClass
from atoll.metagrammar.syntax import (
    ANONYMOUS,
    Call,
    Class,
    Conjunction,
    Disjunction,
    Dot,
    Import,
    Metagrammar,
    Name,
    Statement,
    statements,
    terms,
)

MAX_DESCRIPTIONS = 200_000
"""Ways through the disjunctions of one valued class, be they descriptions or dead ends."""

MAX_STATEMENTS = 100_000
"""Statements in one description."""


@dataclass(frozen=True, slots=True)
class Signature:
    """What is known of a class before it is expanded.

    `exports` holds those of its imports too. `descriptions` counts the ways through its
    disjunctions as if none failed, and `size` the statements along the longest; both stop just
    over their limits.
    """

    variables: frozenset[str]
    exports: tuple[str, ...]
    descriptions: int
    size: int


def class_error(owner: Class, message: str, place: Place) -> AtollError:
    return AtollError(f"in class {owner.name}: {message}", place)


class Hierarchy:
    def __init__(self, metagrammar: Metagrammar) -> None:
        self.classes = metagrammar.classes
        self.signatures: dict[str, Signature] = {}
        for name in self._bottom_up():
            self.signatures[name] = self._signature(self.classes[name])
            self._check_variables(self.classes[name])

    def taken(self, use: Import) -> list[tuple[str, str]]:
        """The variables that an import brings in: each one's name there, and its name here."""
        if use.renamings is None:
            return [(name, name) for name in self.signatures[use.name].exports]
        return [(old.text, new.text) for old, new in use.renamings]

    def outline(self) -> list[MetaClass]:
        """The hierarchy as the pivot keeps it."""
        return [
            MetaClass(
                owner.name,
                tuple(dict.fromkeys(use.name for use in owner.imports)),
                tuple(dict.fromkeys(use.name for use in _uses(owner) if isinstance(use, Call))),
                owner.place,
            )
            for owner in self.classes.values()
        ]

    def check_value(self, name: Name) -> None:
        """Refuse a class that cannot be valued."""
        if name.text not in self.classes:
            hint = did_you_mean(name.text, self.classes)
            raise AtollError(f"there is no class {name.text} to value{hint}", name.place)
        owner, signature = self.classes[name.text], self.signatures[name.text]
        if signature.size > MAX_STATEMENTS:
            message = f"it expands to more than {MAX_STATEMENTS:,} statements"
            raise class_error(owner, f"{message}; call fewer classes", owner.place)

    def _bottom_up(self) -> list[str]:
        """The classes, each after all that it uses."""
        for owner in self.classes.values():
            for use in _uses(owner):
                self._check_use(owner, use)
        used = {name: [use.name for use in _uses(owner)] for name, owner in self.classes.items()}
        try:
            return list(TopologicalSorter(used).static_order())
        except CycleError as error:
            cycle = error.args[1][::-1]
            owner = self.classes[cycle[0]]
            place = next(use.place for use in _uses(owner) if use.name == cycle[1])
            message = f"the class uses itself ({' -> '.join(cycle)}); break the cycle"
            raise class_error(owner, message, place) from None

    def _check_use(self, owner: Class, use: Call | Import) -> None:
        used = self.classes.get(use.name)
        if used is None:
            hint = did_you_mean(use.name, self.classes)
            raise class_error(owner, f"there is no class {use.name}{hint}", use.place)
        if len(use.arguments) != len(used.parameters):
            heading = f"{used.name}[{', '.join(name.text for name in used.parameters)}]"
            message = (
                f"{heading} takes {len(used.parameters)} argument(s), not {len(use.arguments)}"
            )
            raise class_error(owner, message, use.place)

    def _signature(self, owner: Class) -> Signature:
        inherited = [here for use in owner.imports for _, here in self.taken(use)]
        own = [name.text for name in owner.parameters + owner.declares]
        exports = dict.fromkeys([*inherited, *(name.text for name in owner.exports)])
        return Signature(frozenset(own + inherited), tuple(exports), *self._extent(owner.body))

    def _extent(self, statement: Statement) -> tuple[int, int]:
        """How many descriptions a statement has, and the size of the largest."""
        if isinstance(statement, Call | Import):
            signature = self.signatures[statement.name]
            return signature.descriptions, signature.size + 1
        if not isinstance(statement, Conjunction | Disjunction) or not statement.parts:
            return 1, 1
        counts, sizes = zip(*map(self._extent, statement.parts), strict=True)
        both = isinstance(statement, Conjunction)
        count, size = (prod(counts), sum(sizes)) if both else (sum(counts), max(sizes))
        return min(count, MAX_DESCRIPTIONS + 1), min(size, MAX_STATEMENTS + 1)

    def _check_variables(self, owner: Class) -> None:
        variables = self.signatures[owner.name].variables
        used = [term for statement in statements(owner.body) for term in terms(statement)]
        for term in (*owner.exports, *used):
            if not isinstance(term, Name) or term.text.startswith(ANONYMOUS):
                continue
            if term.marked and term.text not in variables:
                hint = did_you_mean(term.text, variables) or "; add it to 'declare'"
                message = f"the variable ?{term.text} is neither declared nor imported{hint}"
                raise class_error(owner, message, term.place)
        for use in owner.imports:
            for old, _ in use.renamings or ():
                self._check_export(owner, [use.name], old.text, old.place)
        instances: dict[str, list[str]] = {}
        for call in _uses(owner):
            if isinstance(call, Call) and isinstance(call.result, Name):
                instances.setdefault(call.result.text, []).append(call.name)
        for term in used:
            if isinstance(term, Dot) and isinstance(term.base, Name):
                self._check_export(owner, instances.get(term.base.text, []), term.name, term.place)

    def _check_export(self, owner: Class, classes: list[str], name: str, place: Place) -> None:
        """Refuse a name that none of the classes exports."""
        exports = [export for used in classes for export in self.signatures[used].exports]
        if classes and name not in exports:
            hint = did_you_mean(name, exports) or "; add it to that class's 'export'"
            raise class_error(owner, f"class {classes[0]} does not export ?{name}{hint}", place)


def _uses(owner: Class) -> list[Call | Import]:
    return [use for use in statements(owner.body) if isinstance(use, Call | Import)]
