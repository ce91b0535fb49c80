"""Range concatenation grammars (Boullier): clauses over predicates whose arguments are ranges."""

from __future__ import annotations

import json
import re
from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from atoll.errors import Place

BARE_NAME = r"""[^\s(){},"'%!@#][^\s(){},"%]*"""
"""A predicate, tree or node name that needs no quotes."""


class Variable(NamedTuple):
    """Stands for a range of the sentence."""

    name: str


Argument = tuple[Variable | str, ...]
"""Variables and words, whose ranges follow one another. With none, it is an empty range."""


class Call(NamedTuple):
    """A predicate with its arguments. `node` is the node of a TAG tree that the call stands for."""

    predicate: str
    arguments: tuple[Argument, ...]
    node: str | None = None
    negative: bool = False

    def variables(self) -> list[Variable]:
        return [s for argument in self.arguments for s in argument if isinstance(s, Variable)]

    def words(self) -> list[str]:
        return [s for argument in self.arguments for s in argument if isinstance(s, str)]

    def __str__(self) -> str:
        arguments = ", ".join(
            " ".join(quoted(s) if isinstance(s, str) else s.name for s in argument) or "ε"
            for argument in self.arguments
        )
        node = "" if self.node is None else f"@{spelt(self.node)}"
        return f"{'!' * self.negative}{spelt(self.predicate)}({arguments}){node}"


@dataclass(frozen=True, slots=True)
class Clause:
    """`head` holds if all of `body` does. `tree` is the TAG tree that the clause stands for."""

    head: Call
    body: tuple[Call, ...] = ()
    tree: str | None = None
    place: Place | None = field(default=None, compare=False, repr=False)

    @property
    def simple(self) -> bool:
        """Whether each variable is once in the head, and once a whole argument in the body."""
        passed = [argument for call in self.body for argument in call.arguments]
        own = [(variable,) for variable in self.head.variables()]
        return len(set(own)) == len(own) == len(passed) and set(own) == set(passed)

    def __str__(self) -> str:
        tree = "" if self.tree is None else f" {{{spelt(self.tree)}}}"
        return f"{self.head} --> {' '.join(map(str, self.body)) or 'ε'}{tree}"


@dataclass(slots=True)
class RCG:
    """A range concatenation grammar. A sentence is in its language if `start` holds of it."""

    clauses: list[Clause] = field(default_factory=list)
    start: str = "S"
    name: str = ""

    def __repr__(self) -> str:
        return f"<RCG {self.name!r}: {len(self.clauses)} clauses>"


def quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


_BARE = re.compile(BARE_NAME)


def spelt(name: str) -> str:
    """A name as an RCG file has it."""
    plain = _BARE.fullmatch(name) and name.isprintable() and not re.search("->|→|//", name)
    return name if plain else quoted(name)


def statistics(rcg: RCG) -> dict[str, int | bool]:
    """What `atoll stats` says of an RCG."""
    calls = [call for clause in rcg.clauses for call in (clause.head, *clause.body)]
    return {
        "clauses": len(rcg.clauses),
        "predicates": len({call.predicate for call in calls}),
        "terminals": len({word for call in calls for word in call.words()}),
        "trees": len({clause.tree for clause in rcg.clauses} - {None}),
        "arity": max((len(call.arguments) for call in calls), default=0),
        "simple": all(clause.simple for clause in rcg.clauses),
        "positive": not any(call.negative for call in calls),
    }


def differences(one: RCG, other: RCG) -> list[str]:
    """What differs, whatever the order of the clauses and the names of their variables."""
    found = []
    if one.start != other.start:
        found.append(f"start predicate: {one.start} in the first, {other.start} in the second")
    first, second = (Counter(map(_renamed, rcg.clauses)) for rcg in (one, other))
    found += [f"only in the first: {clause}" for clause in (first - second).elements()]
    found += [f"only in the second: {clause}" for clause in (second - first).elements()]
    return found


def _renamed(clause: Clause) -> Clause:
    """The clause with its variables numbered in order of appearance."""
    names: dict[Variable, Variable] = {}

    def symbol(s: Variable | str) -> Variable | str:
        return s if isinstance(s, str) else names.setdefault(s, Variable(f"X{len(names) + 1}"))

    head, *body = (
        call._replace(arguments=tuple(tuple(map(symbol, part)) for part in call.arguments))
        for call in (clause.head, *clause.body)
    )
    return Clause(head, tuple(body), clause.tree)
