"""Forests as Prolog facts. `Forest` numbers the sentences of a file.

    forest_format(1).
    forest(Forest, Words, Roots, [name(Name), parser(Parser), tags(Tags)]).
    forest_op(Forest, Op, Type, Cat, Span, Features).
    deriv(Forest, Op, Tree, anchor(Word) or none, Positions, [node(Node, Ops), ...]).

`op/3` belongs to Prolog, hence the longer name.
"""

import re
from collections.abc import Iterator, Sequence
from typing import Literal

from atoll.destination import Destination
from atoll.errors import AtollError
from atoll.forest.graph import roots
from atoll.forest.model import Deriv, Forest, Op, OpRef, Site, Treebank
from atoll.options import Options
from atoll.prolog import (
    Clause,
    Compound,
    Term,
    compound,
    fs_term,
    read_clauses,
    read_fs,
    write_clause,
)
from atoll.source import Source

VERSION = 1

_ARITIES = {"forest_format": 1, "forest": 4, "forest_op": 6, "deriv": 6}
_TYPES: tuple[Literal["subst", "adj"], ...] = ("subst", "adj")
_NUMBER = re.compile(r"0|[1-9][0-9]{0,8}")
_LAST_POSITION = 10**18


def write(treebank: Treebank, destination: Destination, options: Options) -> None:
    with destination.open() as file:
        file.write(":- encoding(utf8).\n")
        # Declared dynamic, a predicate may be asked about even if the file has no fact of it.
        for name in ("forest", "forest_op", "deriv"):
            predicate = f"{name}/{_ARITIES[name]}"
            file.write(f":- dynamic({predicate}).\n:- discontiguous({predicate}).\n")
        file.write(write_clause(compound("forest_format", VERSION)))
        for number, forest in enumerate(treebank, 1):
            file.write("\n")
            file.writelines(map(write_clause, _facts(number, forest)))


def _id(name: str) -> Term:
    return int(name) if _NUMBER.fullmatch(name) else name


def _facts(number: int, forest: Forest) -> Iterator[Term]:
    given: dict[str, Term] = {"name": forest.name, "parser": forest.parser, "tags": [*forest.tags]}
    extras: list[Term] = [compound(key, value) for key, value in given.items() if value]
    yield compound("forest", number, [*forest.sentence], [*map(_id, forest.roots)], extras)
    for op in forest.ops:
        name = _id(op.id)
        yield compound("forest_op", number, name, op.type, op.cat, [*op.span], fs_term(op.fs))
        for deriv in op.derivs:
            anchor = "none" if deriv.anchor is None else compound("anchor", deriv.anchor)
            nodes: list[Term] = [
                compound("node", _id(site.id), [_id(use.ref) for use in site.oprefs])
                for site in deriv.sites
            ]
            yield compound("deriv", number, name, deriv.tree, anchor, [*deriv.positions], nodes)


def read(source: Source, options: Options) -> Treebank:
    reader = _Reader()
    for clause in read_clauses(source.text):
        if not clause.directive:
            reader.add(clause)
    return reader.treebank()


class _Reader:
    """Takes the facts in any order."""

    def __init__(self) -> None:
        self._forests: dict[str, Forest] = {}
        self._ops: list[tuple[str, Op]] = []
        self._latest: dict[tuple[str, str], Op] = {}
        self._early: list[tuple[tuple[str, str], Deriv]] = []

    def add(self, clause: Clause) -> None:
        term = clause.term
        if not isinstance(term, Compound) or term.name not in _ARITIES:
            raise clause.expected("forest/4, forest_op/6 or deriv/6", term)
        key, *rest = clause.args(term, term.name, _ARITIES[term.name])
        number = clause.atom(key)
        if term.name == "deriv":
            owner, deriv = (number, clause.atom(rest[0])), _deriv(clause, rest[1:])
            if owner in self._latest:
                self._latest[owner].derivs.append(deriv)
            else:
                self._early.append((owner, deriv))
        elif term.name == "forest_op":
            op = self._latest[number, clause.atom(rest[0])] = _op(clause, rest)
            self._ops.append((number, op))
        elif term.name == "forest":
            if number in self._forests:
                raise clause.error(f"there is already a forest {number}; give each its own number")
            self._forests[number] = _forest(clause, rest)
        elif key != VERSION:
            raise clause.error(
                f"this is version {number} of LP forests, and this Atoll reads up to version "
                f"{VERSION}; upgrade Atoll"
            )

    def treebank(self) -> Treebank:
        for number, op in self._ops:
            if number not in self._forests:
                raise AtollError(f"no forest/4 fact declares forest {number}; add one", op.place)
            self._forests[number].ops.append(op)
        for owner, deriv in self._early:
            if owner not in self._latest:
                message = (
                    f"no forest_op/6 fact declares op {owner[1]} of forest {owner[0]}; add one"
                )
                raise AtollError(message, deriv.place)
            self._latest[owner].derivs.append(deriv)
        for forest in self._forests.values():
            forest.roots = forest.roots or roots(forest)
        return Treebank(list(self._forests.values()))


def _forest(clause: Clause, args: Sequence[Term]) -> Forest:
    forest = Forest(clause.atoms(args[0]), [], clause.atoms(args[1]), place=clause.place)
    for extra in clause.items(args[2]):
        match extra:
            case Compound("name", [name]):
                forest.name = clause.atom(name)
            case Compound("parser", [parser]):
                forest.parser = clause.atom(parser)
            case Compound("tags", [tags]):
                forest.tags = clause.atoms(tags)
            case _:
                raise clause.expected("name/1, parser/1 or tags/1", extra)
    return forest


def _positions(clause: Clause, term: Term) -> tuple[int, ...]:
    positions = tuple(map(clause.integer, clause.items(term)))
    if not all(0 <= position < _LAST_POSITION for position in positions):
        raise clause.expected("positions counted from 0", term)
    return positions


def _op(clause: Clause, args: Sequence[Term]) -> Op:
    name, kind, cat, span, fs = args
    return Op(
        clause.atom(name),
        clause.atom(cat),
        _positions(clause, span),
        clause.choice(kind, _TYPES),
        fs=read_fs(fs, clause),
        place=clause.place,
    )


def _deriv(clause: Clause, args: Sequence[Term]) -> Deriv:
    tree, anchor, positions, nodes = args
    word = None if anchor == "none" else clause.atom(clause.args(anchor, "anchor", 1)[0])
    sites = []
    for node in clause.items(nodes):
        name, refs = clause.args(node, "node", 2)
        oprefs = tuple(OpRef(ref, clause.place) for ref in clause.atoms(refs))
        sites.append(Site(clause.atom(name), oprefs, clause.place))
    return Deriv(clause.atom(tree), word, tuple(sites), _positions(clause, positions), clause.place)
