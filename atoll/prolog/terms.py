"""Terms, operators and the names of variables. An atom is a `str` and a list is a `list`."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeAlias

Term: TypeAlias = "str | int | float | Variable | Compound | list[Term]"


@dataclass(frozen=True, slots=True)
class Variable:
    """A variable of any name, which the writer spells as Prolog needs; `None` is the anonymous."""

    name: str | None


@dataclass(slots=True)
class Compound:
    name: str
    args: Sequence[Term]


class Block(list[Term]):
    """A list that is written with each item on a line of its own."""


def compound(name: str, *args: Term) -> Compound:
    return Compound(name, list(args))


def _operators(*rows: tuple[int, str, str]) -> dict[str, tuple[int, int, int]]:
    """Each operator's priority, and the highest that its left and right operands may have."""
    return {
        name: (priority, priority - (kind[0] != "y"), priority - (kind[-1] != "y"))
        for priority, kind, names in rows
        for name in names.split()
    }


# The standard's table, with the operators that SWI-Prolog adds.
INFIX = _operators(
    (1200, "xfx", ":- --> =>"),
    (1100, "xfy", "; |"),
    (1050, "xfy", "-> *->"),
    (1000, "xfy", ","),
    (990, "xfx", ":="),
    (700, "xfx", r"= \= == \== @< @> @=< @>= =.. is =:= =\= < > =< >= =@= \=@= as >:< :<"),
    (500, "yfx", r"+ - /\ \/ xor"),
    (400, "yfx", "* / // rem mod div << >> rdiv divmod tdiv"),
    (200, "xfx", "**"),
    (200, "xfy", "^ :"),
)
PREFIX = _operators(
    (1200, "fx", ":- ?-"),
    (1150, "fx", "dynamic discontiguous initialization meta_predicate module_transparent"),
    (1150, "fx", "multifile public volatile thread_local thread_initialization table"),
    (900, "fy", r"\+ tnot"),
    (200, "fy", "- + \\"),
    (1, "fx", "$"),
)

_PLAIN = re.compile(r"[A-Z][A-Za-z0-9]*")


def spell_variable(name: str) -> str:
    """`Case` stays; any other name follows `V_`, with its odd characters in hexadecimal."""
    if _PLAIN.fullmatch(name):
        return name
    return "V_" + re.sub(r"[^A-Za-z0-9]", lambda odd: f"_{ord(odd[0]):x}_", name)


def variable_name(spelling: str) -> str:
    """The name that `spell_variable` spelt so, with or without the `_` that marks a singleton."""
    bare = spelling.removeprefix("_")
    if _PLAIN.fullmatch(bare):
        return bare
    name = re.sub(r"_(10[0-9a-f]{4}|[0-9a-f]{1,5})_", lambda code: chr(int(code[1], 16)), bare[2:])
    return name if spell_variable(name) == bare else spelling
