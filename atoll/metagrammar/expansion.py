"""Expanding a class into tree descriptions, as a logic program is run.

The search is depth first over the disjunctions. Equations are unified at once and undone on
backtracking, so alternatives share the work before their choice, and a clash or a mutex cuts off
all that would follow it.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import islice
from typing import Any, NamedTuple

from atoll.errors import Place
from atoll.metagrammar import syntax
from atoll.metagrammar.description import (
    COLOUR,
    CONTENT,
    FEATURES,
    PROPERTIES,
    Constraint,
    Contradiction,
    Description,
    NodeVariable,
    OpenValue,
    tell_clash,
)
from atoll.metagrammar.hierarchy import MAX_DESCRIPTIONS, Hierarchy, class_error
from atoll.metagrammar.syntax import Call, Constant, Dot, Entry, Import, Name, Statement, Term
from atoll.unify import Cell, Clash, Unifier


class _Scope(dict[str, Cell]):
    """The variables of one instance of a class, each made when it is first needed."""

    __slots__ = ("owner", "variables")
    owner: syntax.Class
    variables: frozenset[str]

    def __missing__(self, name: str) -> Cell:
        cell = self[name] = Cell()
        return cell


class _Agenda(NamedTuple):
    """The statements still to run, as a linked list that alternatives can share."""

    statement: Statement
    scope: _Scope
    rest: _Agenda | None


class Expander:
    """Gives the descriptions of classes. Each is valid only until the next is asked for."""

    def __init__(self, metagrammar: syntax.Metagrammar, hierarchy: Hierarchy, coloured: bool):
        self.unifier = Unifier()
        self._metagrammar = metagrammar
        self._hierarchy = hierarchy
        self._coloured = coloured
        self._rivals = _rivals(metagrammar)
        self._meant: dict[Place, list[Entry]] = {}
        self._interface = Cell()
        self._nodes: list[NodeVariable] = []
        self._links: list[tuple[Cell, Cell, syntax.Link, _Scope]] = []
        self._trace: list[str] = []
        self._riders: list[tuple[syntax.Rider, dict[str, Cell]]] = []
        self._open_values: list[OpenValue] = []
        self._skolems: list[Cell] = []
        self._said: tuple[list[Any], ...] = (
            *(self._nodes, self._links, self._trace),
            *(self._riders, self._open_values, self._skolems),
        )

    def descriptions(
        self, name: str, failed: Callable[[Contradiction, list[str]], None]
    ) -> Iterator[Description]:
        """The descriptions of a class. `failed` is told of each dead end, with its trace."""
        for contradiction in self._ways(name):
            if contradiction is None:
                yield self._description()
            else:
                failed(contradiction, self._trace)

    def estimate(self, name: str) -> int:
        """At most how many ways there are through a class. Too many are refused."""
        count = self._hierarchy.signatures[name].descriptions
        if count > MAX_DESCRIPTIONS:
            # Equations may cut off nearly all of them, which only expanding can tell.
            count = sum(1 for _ in islice(self._ways(name), MAX_DESCRIPTIONS + 1))
        if count > MAX_DESCRIPTIONS:
            owner = self._metagrammar.classes[name]
            message = f"its disjunctions combine in more than {MAX_DESCRIPTIONS:,} ways"
            raise class_error(owner, f"{message}; value smaller classes", owner.place)
        return count

    def _ways(self, name: str) -> Iterator[Contradiction | None]:
        """Stop at the end of each way through a class, with what cut it short if anything did."""
        owner = self._metagrammar.classes[name]
        self._undo((0,) * (len(self._said) + 1))
        scope = self._enter(owner, owner.place)
        choices = [(_Agenda(owner.body, scope, None), self._mark())]
        while choices:
            start, mark = choices.pop()
            self._undo(mark)
            agenda: _Agenda | None = start
            try:
                while agenda is not None:
                    statement, scope, agenda = agenda
                    if isinstance(statement, syntax.Disjunction):
                        mark = self._mark()
                        ways = [_Agenda(part, scope, agenda) for part in statement.parts]
                        choices += [(way, mark) for way in reversed(ways[1:])]
                        agenda = ways[0]
                    else:
                        agenda = self._run(statement, scope, agenda)
                self._move_features_in()
            except Contradiction as contradiction:
                yield contradiction
            else:
                yield None

    def _mark(self) -> tuple[int, ...]:
        return self.unifier.mark(), *map(len, self._said)

    def _undo(self, mark: tuple[int, ...]) -> None:
        self.unifier.undo(mark[0])
        for said, length in zip(self._said, mark[1:], strict=True):
            del said[length:]

    def _run(self, statement: Statement, scope: _Scope, rest: _Agenda | None) -> _Agenda | None:
        """Take in one statement, and give what is then left to do."""
        match statement:
            case syntax.Conjunction():
                for part in reversed(statement.parts):
                    rest = _Agenda(part, scope, rest)
            case syntax.Link():
                left, right = self._cell(statement.left, scope), self._cell(statement.right, scope)
                self._links.append((left, right, statement, scope))
            case syntax.NodeSpec():
                self._node(statement, scope)
            case Call() | Import():
                inner = self._instance(statement, scope)
                return _Agenda(inner.owner.body, inner, rest)
            case syntax.Equality():
                left, right = self._cell(statement.left, scope), self._cell(statement.right, scope)
                self._unify(left, right, scope, statement.place)
            case syntax.Interface():
                self._add(self._interface, statement.structure.entries, scope, ("interface",))
            case syntax.Rider():
                self._riders.append((statement, {name: scope[name] for name in scope.variables}))
        return rest

    def _enter(self, owner: syntax.Class, place: Place) -> _Scope:
        self._trace.append(owner.name)
        for rival, mutex in self._rivals.get(owner.name, ()):
            if rival in self._trace:
                raise Contradiction(f"mutex {mutex} forbids {owner.name} with {rival}", place)
        scope = _Scope()
        scope.owner, scope.variables = owner, self._hierarchy.signatures[owner.name].variables
        for name in owner.skolems:
            scope[name.text] = Cell(frozenset([f"{name.text}_{len(self._skolems)}"]))
            self._skolems.append(scope[name.text])
        return scope

    def _instance(self, use: Call | Import, scope: _Scope) -> _Scope:
        """The scope of a class that is called or imported, tied to the scope that uses it."""
        inner = self._enter(self._metagrammar.classes[use.name], use.place)
        arguments = zip(inner.owner.parameters, use.arguments, strict=True)
        ties = [(name.text, self._cell(term, scope)) for name, term in arguments]
        if isinstance(use, Import):
            ties += [(there, scope[here]) for there, here in self._hierarchy.taken(use)]
        for name, cell in ties:
            if inner.setdefault(name, cell) is not cell:
                self._unify(inner[name], cell, scope, use.place)
        if isinstance(use, Call) and use.result is not None:
            exports = Cell()
            names = self._hierarchy.signatures[use.name].exports
            exports.arcs = {name: inner[name] for name in names} or None
            self._unify(self._cell(use.result, scope), exports, scope, use.place)
        return inner

    def _node(self, spec: syntax.NodeSpec, scope: _Scope) -> None:
        cell, name = self._cell(spec.variable, scope), syntax.spell(spec.variable)
        content = self._follow(cell, CONTENT, scope, spec.place)
        properties = self._follow(content, PROPERTIES, scope, spec.place)
        features = self._follow(content, FEATURES, scope, spec.place)
        self._nodes.append(NodeVariable(cell, content, name, scope.owner.name, spec.place))
        for entry in self._properties(spec):
            holder = cell if self._coloured and entry.name == COLOUR else properties
            self._add(holder, (entry,), scope, (name, PROPERTIES))
        self._add(features, spec.features, scope, (name,))

    def _move_features_in(self) -> None:
        """`?N.f = a` and `?N = [f=a]` speak of features, if `?N` has turned out to be a node."""
        own = {CONTENT, COLOUR} if self._coloured else {CONTENT}
        for node in self._nodes:
            arcs = node.cell.find().arcs or {}
            if arcs.keys() <= own:
                continue
            said = Cell()
            said.arcs = {name: cell for name, cell in arcs.items() if name not in own}
            if clash := self.unifier.unify(node.features, said, (node.name,)):
                raise Contradiction(f"in class {node.owner}, {tell_clash(clash)}", node.place)

    def _properties(self, spec: syntax.NodeSpec) -> list[Entry]:
        """A node's properties as they are meant, worked out once for each place in the text."""
        if spec.place not in self._meant:
            entries = [self._metagrammar.spelt_out(entry) for entry in spec.properties]
            if mark := syntax.joint_mark(spec):
                joint = (Constant(frozenset([mark]), spec.place),)
                entries = [e._replace(values=joint) if e.name == "mark" else e for e in entries]
            self._meant[spec.place] = entries
        return self._meant[spec.place]

    def _add(
        self, cell: Cell, entries: tuple[Entry, ...], scope: _Scope, path: tuple[str, ...]
    ) -> None:
        """Unify features into a structure; `path` says where that is, for messages."""
        for name, values, place in entries:
            below = self._follow(cell, name, scope, place)
            for value in values:
                if isinstance(value, syntax.Structure):
                    self._add(below, value.entries, scope, (*path, name))
                    continue
                given = self._cell(value, scope)
                self._unify(below, given, scope, place, (*path, name))
                if isinstance(value, Dot) or (isinstance(value, Name) and value.text in scope):
                    is_property = path[-1:] == (PROPERTIES,)
                    self._open_values.append(
                        OpenValue(name, is_property, given, scope.owner.name, place)
                    )

    def _cell(self, term: Term, scope: _Scope) -> Cell:
        if isinstance(term, Name):
            known = term.marked or term.text in scope.variables
            return scope[term.text] if known else Cell(frozenset([term.text]))
        if isinstance(term, Constant):
            return Cell(term.values)
        if isinstance(term, Dot):
            return self._follow(self._cell(term.base, scope), term.name, scope, term.place)
        cell = Cell()
        self._add(cell, term.entries, scope, ())
        return cell

    def _follow(self, cell: Cell, name: str, scope: _Scope, place: Place) -> Cell:
        below = self.unifier.follow(cell, (name,))
        if isinstance(below, Clash):
            raise Contradiction(f"in class {scope.owner.name}, {tell_clash(below)}", place)
        return below

    def _unify(
        self, left: Cell, right: Cell, scope: _Scope, place: Place, path: tuple[str, ...] = ()
    ) -> None:
        if clash := self.unifier.unify(left, right, path):
            raise Contradiction(f"in class {scope.owner.name}, {tell_clash(clash)}", place)

    def _description(self) -> Description:
        index: dict[Cell, int] = {}
        nodes: list[NodeVariable] = []
        for node in self._nodes:
            if index.setdefault(node.cell.find(), len(nodes)) == len(nodes):
                nodes.append(node)
        constraints: dict[tuple[int, str, int], Constraint] = {}
        for left, right, link, scope in self._links:
            one, other = index.get(left.find()), index.get(right.find())
            if one is None or other is None:
                name = syntax.spell(link.left if one is None else link.right)
                message = f"?{name} stands in a relation but is no node; add 'node ?{name}'"
                raise class_error(scope.owner, message, link.place)
            key = (one, link.operator, other)
            if key not in constraints:
                constraints[key] = Constraint(*key, link.place)
        return Description(
            nodes,
            list(constraints.values()),
            self._interface,
            self._trace,
            self._riders,
            self._open_values,
        )


def _rivals(metagrammar: syntax.Metagrammar) -> dict[str, list[tuple[str, str]]]:
    """For each class, the others that it excludes, each with the mutex that says so."""
    rivals: dict[str, list[tuple[str, str]]] = {}
    for mutex, members in metagrammar.mutexes.items():
        for member in members:
            others = [(other.text, mutex) for other in members if other.text != member.text]
            rivals.setdefault(member.text, []).extend(others)
    return rivals
