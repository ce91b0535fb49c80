"""From Lark's parse tree of one file to `syntax`: a method for each rule of `xmg.lark`."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from lark import Token, v_args
from lark.visitors import Transformer_NonRecursive

from atoll.errors import AtollError, Place
from atoll.limits import MAX_DEPTH
from atoll.metagrammar import syntax
from atoll.metagrammar.syntax import (
    Call,
    Conjunction,
    Constant,
    Declaration,
    Dot,
    Entry,
    Import,
    Link,
    Name,
    Statement,
    Structure,
    Term,
)

MAX_RANGE = 100_000
"""Values of a type such as `[1..3]`."""

_DOMINANCE = {None: "->", "...+": "->+", "...": "->*"}
_PRECEDENCE = {None: ">>", ",,,+": ">>+", ",,,": ">>*"}


class Directive(NamedTuple):
    """A declaration that has no class of its own in `syntax`."""

    keyword: str
    content: Any


class _Bracket(NamedTuple):
    """A node in bracket notation: its variable, all that it says, and how its mother reaches it."""

    variable: Name | Dot
    said: Statement
    dominance: str = "->"


def _unquoted(token: str) -> str:
    return token[1:-1] if token.startswith('"') else str(token)


def _sequence(items: Sequence[Any]) -> list[Statement]:
    """What nodes in a row say. The gaps between them stand at the odd positions."""
    nodes, gaps = items[::2], items[1::2]
    links = [
        Link(left.variable, _PRECEDENCE[gap], right.variable, right.variable.place)
        for left, gap, right in zip(nodes, gaps, nodes[1:], strict=False)
    ]
    return [*(node.said for node in nodes), *links]


def _as_variable(reference: Name | Dot) -> Name | Dot:
    return reference._replace(marked=True) if isinstance(reference, Name) else reference


def _reference(term: Term) -> Name | Dot:
    if not isinstance(term, Name | Dot):
        raise AtollError("one side of an equation must be a variable", term.place)
    return term


def _equality(left: Term, right: Term) -> Statement:
    if not isinstance(left, Name | Dot):
        left, right = right, left
    return syntax.Equality(_reference(left), right, left.place)


@v_args(inline=True)
class Builder(Transformer_NonRecursive[Token, list[Any]]):
    def __init__(self, file: str) -> None:
        super().__init__()
        self._file = file

    def _at(self, token: Token) -> Place:
        return Place(self._file, token.line, token.column)

    def _items(self, *items: Any) -> tuple[Any, ...]:
        return items

    start = entries = parameters = arguments = renamings = daughters = _items

    # Declarations

    def include(self, path: Token) -> Directive:
        return Directive("include", Name(_unquoted(path), self._at(path)))

    def principle(self, name: Token, entries: tuple[Entry] | None, *_: Token) -> syntax.Principle:
        return syntax.Principle(str(name), entries or (), self._at(name))

    def open_type(self, name: Token) -> syntax.Type:
        return syntax.Type(str(name), self._at(name))

    def enumeration(self, name: Token, *values: Token) -> syntax.Type:
        return syntax.Type(str(name), self._at(name), dict.fromkeys(map(_unquoted, values)))

    def range_type(self, name: Token, low: Token, high: Token) -> syntax.Type:
        numbers = all(end.isdecimal() and len(end) < 20 for end in (low, high))
        if not numbers or not 0 <= int(high) - int(low) < MAX_RANGE:
            message = f"a range goes up from a number to a number, by less than {MAX_RANGE:,}"
            raise AtollError(f"{message}; write it like [1..3]", self._at(low))
        values = dict.fromkeys(map(str, range(int(low), int(high) + 1)))
        return syntax.Type(str(name), self._at(name), values)

    def record_type(self, name: Token, *fields: Declaration) -> syntax.Type:
        return syntax.Type(str(name), self._at(name), fields=fields)

    def field(self, name: Token, type_: Token) -> Declaration:
        return Declaration(str(name), str(type_), self._at(name))

    def feature(self, name: Token, type_: Token) -> Directive:
        return Directive("feature", self.field(name, type_))

    def property(self, name: Token, type_: Token, *short: tuple[str, str]) -> Directive:
        abbreviations = {word: (str(name), value) for word, value in short}
        return Directive("property", (self.field(name, type_), abbreviations))

    def abbreviation(self, name: Token, value: Token) -> tuple[str, str]:
        return str(name), _unquoted(value)

    def mutex(self, name: Token, member: Token | None) -> Directive:
        return Directive("mutex", (str(name), [self.name(member)] if member else []))

    def value(self, name: Token) -> Directive:
        return Directive("value", self.name(name))

    def semantics(self, *names: Token) -> syntax.Rider:
        return syntax.Rider("semantics", "semantics " + " ".join(names), self._at(names[0]))

    def frame_declaration(self, keyword: Token, text: str) -> syntax.Rider:
        return syntax.Rider(str(keyword), f"{keyword} = {{{text}}}", self._at(keyword))

    def text(self, *parts: str) -> str:
        return " ".join("".join(parts[1:-1]).split())

    def inner_text(self, *parts: str) -> str:
        return "".join(parts)

    # Classes

    def class_(self, name: Token, parameters: tuple[Name] | None, *rest: Any) -> syntax.Class:
        *sections, body = rest
        made = syntax.Class(str(name), self._at(name), parameters or ())
        for section in sections:
            for field, items in section.items():
                setattr(made, field, getattr(made, field) + items)
        made.body = Conjunction((*made.imports, *([body] if body else [])))
        return made

    def imports(self, *imports: Import) -> dict[str, Any]:
        return {"imports": imports}

    def import_(self, name: Token, arguments: tuple[Term] | None, renamings: Any) -> Import:
        return Import(str(name), arguments or (), self._at(name), renamings)

    def renaming(self, old: Name, new: Name | None) -> tuple[Name, Name]:
        return old, new or old

    def exports(self, *names: Name) -> dict[str, Any]:
        return {"exports": names}

    def declares(self, *names: Name) -> dict[str, Any]:
        return {"declares": names, "skolems": tuple(name for name in names if not name.marked)}

    def variable(self, name: Token) -> Name:
        return Name(str(name), self._at(name), marked=True)

    marked_name = variable

    def name(self, name: Token) -> Name:
        return Name(str(name), self._at(name))

    skolem = name

    # Statements

    def body(self, statement: Statement | None) -> Statement:
        return statement or Conjunction(())

    def conjunction(self, *parts: Statement) -> Statement:
        return parts[0] if len(parts) == 1 else Conjunction(parts)

    def disjunction(self, *parts: Statement) -> Statement:
        return syntax.Disjunction(parts)

    def with_interface(self, statement: Statement, structure: Structure) -> Statement:
        parts = statement.parts if isinstance(statement, Conjunction) else (statement,)
        return Conjunction((*parts, syntax.Interface(structure)))

    def interface(self, *structures: Structure) -> Statement:
        return Conjunction(tuple(map(syntax.Interface, structures)))

    def rider(self, dimension: Token, text: str) -> Statement:
        return syntax.Rider(dimension.strip("<>"), text, self._at(dimension))

    def call(self, name: Token, arguments: tuple[Term, ...] = ()) -> Call:
        return Call(str(name), arguments, self._at(name))

    def instance(self, result: Term, call: Call) -> Statement:
        return call._replace(result=_as_variable(_reference(result)))

    def equation(self, *terms: Term) -> Statement:
        return self.conjunction(*(_equality(*pair) for pair in pairwise(terms)))

    def links(self, *items: Any) -> Statement:
        """A chain of relations, between variables or nodes that are described on the spot."""
        ends, operators = items[::2], items[1::2]
        nodes = [end.variable if isinstance(end, _Bracket) else _as_variable(end) for end in ends]
        links = [
            Link(left, str(operator), right, left.place)
            for (left, right), operator in zip(pairwise(nodes), operators, strict=True)
        ]
        return self.conjunction(*(end.said for end in ends if isinstance(end, _Bracket)), *links)

    # Bracket notation

    def sisters(self, *items: Any) -> Statement:
        return Conjunction(tuple(_sequence(items)))

    def node(
        self,
        keyword: Token,
        reference: Name | Dot | None,
        properties: tuple[Entry] | None,
        features: Structure | None,
        daughters: tuple[Any, ...] | None,
    ) -> _Bracket:
        place = self._at(keyword)
        anonymous = Name(f"{syntax.ANONYMOUS}{place.line}:{place.column}", place)
        variable = _as_variable(reference or anonymous)
        spec = syntax.NodeSpec(
            variable, properties or (), features.entries if features else (), place
        )
        below = daughters or ()
        links = [Link(variable, d.dominance, d.variable, d.variable.place) for d in below[::2]]
        return _Bracket(variable, Conjunction((spec, *links, *_sequence(below))))

    def properties(self, entries: tuple[Entry] | None) -> tuple[Entry, ...]:
        return entries or ()

    def daughter(self, gap: Token | None, node: _Bracket) -> _Bracket:
        return node._replace(dominance=_DOMINANCE[gap])

    # Terms

    def structure(self, bracket: Token, entries: tuple[Entry] | None) -> Structure:
        for entry in entries or ():
            if not entry.values:
                message = f"the feature '{entry.name}' has no value; write {entry.name} = VALUE"
                raise AtollError(message, entry.place)
        return Structure(entries or (), self._at(bracket))

    def entry(self, name: Token, *values: Term) -> Entry:
        return Entry(str(name), values, self._at(name))

    def literal(self, token: Token) -> Constant:
        return Constant(frozenset([_unquoted(token)]), self._at(token))

    def choice(self, at: Token, *values: Token) -> Constant:
        return Constant(frozenset(map(_unquoted, values)), self._at(at))

    def dot(self, base: Name | Dot, name: Token) -> Dot:
        inner, depth = base, 1
        while isinstance(inner, Dot):
            inner, depth = inner.base, depth + 1
        if depth > MAX_DEPTH:
            raise AtollError(f"this path is more than {MAX_DEPTH} steps long", base.place)
        return Dot(_as_variable(base), str(name), base.place)
