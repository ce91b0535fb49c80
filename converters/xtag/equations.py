"""XTAG's equations: `S_r.b:<agr> = VP.t:<agr>`, `<mode> = ind/imp`, `<ref pers> = @1st`."""

import re
from functools import lru_cache
from typing import NamedTuple

from atoll.errors import AtollError, Finding, Place
from atoll.features import FS, Atom
from atoll.grammar import Equation, Ref
from atoll.limits import MAX_DEPTH

from .spelling import readable

_REF = r"(?:[^\s<>:=,;]+[ \t]*:[ \t]*)?<[^<>\n]*>"
_ATOM = r"[^\s<>=,;/]++"
_ITEM = re.compile(
    rf"(?P<left>{_REF})\s*=\s*(?:(?P<right>{_REF})|(?P<atoms>{_ATOM}(?:\s*/\s*{_ATOM})*+)(?!<))"
    r"|(?P<template>[@#][^\s,;]+)|(?P<comment>;[^\n]*)|(?P<other>[^\s,][^\n,]*)"
)


class Body(NamedTuple):
    """A run of equations, with the templates that it names and its comments."""

    equations: list[Equation]
    templates: list[str]
    comments: list[str]


def read_equations(text: str, start: Place, notes: list[Finding]) -> Body:
    """Equations separated by blanks, commas or line ends.

    What is no equation is noted and kept as a comment, so that one slip does not cost a release.
    """
    text = readable(text)
    body, seen, line = Body([], [], []), 0, start.line or 1
    for item in _ITEM.finditer(text):
        line += text.count("\n", seen, item.start())
        seen, place = item.start(), Place(start.file, line)
        if item["left"]:
            left = _ref(item["left"], place)
            value = _ref(item["right"], place) if item["right"] else _value(item["atoms"])
            body.equations.append(Equation(left.node_id, left.side, left.path, value, place))
        elif item["template"]:
            body.templates.append(item[0])
        elif item["comment"]:
            body.comments.append(item[0])
        else:
            message = (
                f"'{item[0].strip()[:60]}' is no equation, and is read as a comment; "
                "write NODE.t:<feature> = value, or NODE.t:<feature> = NODE.b:<feature>"
            )
            notes.append(Finding("bad-equation", "error", message, place))
            body.comments.append(item[0])
    return body


def _ref(text: str, place: Place) -> Ref:
    ref = _parsed_ref(text)
    if len(ref.path) > MAX_DEPTH:
        raise AtollError(f"this path is longer than {MAX_DEPTH} features", place)
    return ref


@lru_cache(maxsize=8192)
def _parsed_ref(text: str) -> Ref:
    """With no side it is the top: most such references are to substitution nodes."""
    node, _, path = text[:-1].partition("<")
    node = node.strip(" \t:")
    side = node[-2:].lower()
    node = node[:-2] if side in (".t", ".b") else node
    return Ref(node or None, "bot" if side == ".b" else "top", tuple(path.split()))


@lru_cache(maxsize=8192)
def _value(text: str) -> Atom | FS:
    atoms = tuple(atom.strip() for atom in text.split("/"))
    return FS(templates=atoms) if len(atoms) == 1 and text.startswith("@") else Atom(atoms)


def write_equation(equation: Equation) -> str:
    """An equation whose value is a place, atoms, or one template."""
    value = equation.value
    return f"{equation.target} = {value.templates[0] if isinstance(value, FS) else value}"
