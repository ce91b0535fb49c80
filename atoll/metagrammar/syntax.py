"""A metagrammar as it is written, with the bracket notation spelt out as nodes and links."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from atoll.errors import Place

ANONYMOUS = "#"
"""Starts the name made up for a node that is written without one."""

_JOINT_MARKS: dict[frozenset[str | None], str] = {
    frozenset(["nadj", "anchor"]): "nadjanc",
    frozenset(["nadj", "coanchor"]): "nadjcoanc",
}


class Name(NamedTuple):
    """A variable if the class has one of this name, and otherwise a constant.

    A `marked` name was written where only a variable will do.
    """

    text: str
    place: Place
    marked: bool = False


class Constant(NamedTuple):
    """An atom, or a disjunction of atoms."""

    values: frozenset[str]
    place: Place


class Dot(NamedTuple):
    """A variable that a class instance exports, or a feature of a structure."""

    base: Name | Dot
    name: str
    place: Place


class Entry(NamedTuple):
    """`name = value`, or a chain of several values that are all one. A lone name has none."""

    name: str
    values: tuple[Term, ...]
    place: Place


class Structure(NamedTuple):
    entries: tuple[Entry, ...]
    place: Place


Term = Name | Constant | Dot | Structure


class Conjunction(NamedTuple):
    parts: tuple[Statement, ...]


class Disjunction(NamedTuple):
    parts: tuple[Statement, ...]


class Call(NamedTuple):
    """`name[arguments]`, whose exports are bound to `result` if there is one."""

    name: str
    arguments: tuple[Term, ...]
    place: Place
    result: Name | Dot | None = None


class Import(NamedTuple):
    """`import name[arguments]`. `renamings` pairs the exports to take with their new names."""

    name: str
    arguments: tuple[Term, ...]
    place: Place
    renamings: tuple[tuple[Name, Name], ...] | None = None


class Equality(NamedTuple):
    left: Name | Dot
    right: Term
    place: Place


class NodeSpec(NamedTuple):
    """`node variable (properties) [features]`."""

    variable: Name | Dot
    properties: tuple[Entry, ...]
    features: tuple[Entry, ...]
    place: Place


class Link(NamedTuple):
    """Dominance (`->`, `->+`, `->*`) or precedence (`>>`, `>>+`, `>>*`) between two nodes."""

    left: Name | Dot
    operator: str
    right: Name | Dot
    place: Place


class Interface(NamedTuple):
    structure: Structure


class Rider(NamedTuple):
    """The text of a dimension that is not interpreted, such as `<sem>`."""

    dimension: str
    text: str
    place: Place


Statement = (
    Conjunction | Disjunction | Call | Import | Equality | NodeSpec | Link | Interface | Rider
)


@dataclass(slots=True)
class Class:
    """A class. Its `body` starts with its imports; `skolems` are the constants declared by `!`."""

    name: str
    place: Place
    parameters: tuple[Name, ...] = ()
    imports: tuple[Import, ...] = ()
    exports: tuple[Name, ...] = ()
    declares: tuple[Name, ...] = ()
    skolems: tuple[Name, ...] = ()
    body: Statement = field(default=Conjunction(()))


class Type(NamedTuple):
    """`values` lists a closed type, `fields` types a record, and an open type has neither."""

    name: str
    place: Place
    values: Collection[str] | None = None
    fields: tuple[Declaration, ...] | None = None


class Declaration(NamedTuple):
    """The type of a feature, of a property, or of a field of a record."""

    name: str
    type: str
    place: Place


class Principle(NamedTuple):
    name: str
    arguments: tuple[Entry, ...]
    place: Place


@dataclass(slots=True)
class Metagrammar:
    """A file and all that it includes.

    `abbreviations` stand for a property with a value. `remarks` are the comments beside `value`s.
    """

    principles: list[Principle] = field(default_factory=list)
    types: dict[str, Type] = field(default_factory=dict)
    properties: dict[str, Declaration] = field(default_factory=dict)
    abbreviations: dict[str, tuple[str, str]] = field(default_factory=dict)
    features: dict[str, Declaration] = field(default_factory=dict)
    mutexes: dict[str, list[Name]] = field(default_factory=dict)
    classes: dict[str, Class] = field(default_factory=dict)
    values: list[Name] = field(default_factory=list)
    remarks: dict[str, str] = field(default_factory=dict)
    riders: list[Rider] = field(default_factory=list)

    def spelt_out(self, entry: Entry) -> Entry:
        """A property with its value: a lone name is an abbreviation, or else means `name = +`."""
        if entry.values:
            return entry
        name, value = self.abbreviations.get(entry.name, (entry.name, "+"))
        return Entry(name, (Constant(frozenset([value]), entry.place),), entry.place)


def joint_mark(spec: NodeSpec) -> str | None:
    """XMG's one mark for an anchor that takes no adjunction, if a node is given it as two."""
    marks = [value for entry in spec.properties if entry.name == "mark" for value in entry.values]
    written = {mark.text if isinstance(mark, Name) else None for mark in marks}
    return _JOINT_MARKS.get(frozenset(written))


def statements(statement: Statement) -> Iterator[Statement]:
    """The statements under any conjunctions and disjunctions, in the order written."""
    pending = [statement]
    while pending:
        statement = pending.pop()
        if isinstance(statement, Conjunction | Disjunction):
            pending.extend(reversed(statement.parts))
        else:
            yield statement


def terms(statement: Statement) -> Iterator[Term]:
    """The terms of a simple statement, and all those inside them."""
    pending: list[Term]
    match statement:
        case Call():
            pending = [*([statement.result] if statement.result else []), *statement.arguments]
        case Import():
            pending = list(statement.arguments)
        case Equality() | Link():
            pending = [statement.left, statement.right]
        case NodeSpec():
            entries = statement.properties + statement.features
            pending = [statement.variable, Structure(entries, statement.place)]
        case Interface():
            pending = [statement.structure]
        case _:
            pending = []
    pending.reverse()
    while pending:
        term = pending.pop()
        yield term
        if isinstance(term, Dot):
            pending.append(term.base)
        elif isinstance(term, Structure):
            pending.extend(reversed([value for entry in term.entries for value in entry.values]))


def spell(reference: Name | Dot) -> str:
    """A variable as messages and node names show it."""
    if isinstance(reference, Dot):
        return reference.name
    return "node" if reference.text.startswith(ANONYMOUS) else reference.text
