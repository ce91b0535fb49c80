"""Feature graphs as canonical text, so that they can be compared, hashed and stored.

The text is JSON, `[roots, cells]`. A cell is `null`, a list of atoms, or an object whose values
are numbers of cells.
"""

from __future__ import annotations

import json
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from atoll.features import Path
from atoll.unify import Cell

Graph = str
Cells = list[list[str] | dict[str, int] | None]

NAME = "anchored by"
"""The feature through which a co-anchor on a substitution node sees the substituted word."""
OTHER_NAME = "*"


class Binding(NamedTuple):
    """A graph, and for each of its roots the root of a tree's graph that it unifies with.

    A tree's graph has the top of node n as root 2n and its bottom as root 2n + 1, then the
    interface, then the name of its word. A substitution node has no bottom; in that place is the
    name of the word substituted.
    """

    graph: Graph
    roots: tuple[int, ...]


def snapshot(roots: Iterable[Cell]) -> Graph:
    """The graph that some cells reach. Equal graphs give equal text."""
    numbers: dict[Cell, int] = {}
    order: list[Cell] = []

    def number(cell: Cell) -> int:
        cell = cell.find()
        if cell not in numbers:
            numbers[cell] = len(order)
            order.append(cell)
        return numbers[cell]

    entries = [number(root) for root in roots]
    cells: Cells = []
    for cell in order:
        if cell.arcs:
            cells.append({name: number(cell.arcs[name]) for name in sorted(cell.arcs)})
        else:
            cells.append(None if cell.atoms is None else sorted(cell.atoms))
    return json.dumps([entries, cells], separators=(",", ":"))


def unpack(graph: Graph) -> tuple[list[int], Cells]:
    roots, cells = json.loads(graph)
    return roots, cells


def thaw(graph: Graph) -> list[Cell]:
    """Fresh cells for the roots of a graph."""
    roots, contents = unpack(graph)
    cells = [Cell() for _ in contents]
    for cell, content in zip(cells, contents, strict=True):
        if isinstance(content, dict):
            cell.arcs = {name: cells[below] for name, below in content.items()}
        elif content is not None:
            cell.atoms = frozenset(content)
    return [cells[root] for root in roots]


def cell_with(path: Path, atoms: Sequence[str]) -> Cell:
    """The smallest structure that has one of `atoms` at `path`."""
    cell = Cell(frozenset(atoms))
    for name in reversed(path):
        below, cell = cell, Cell()
        cell.arcs = {name: below}
    return cell


def name_graph(names: Sequence[str]) -> Graph:
    return snapshot([cell_with((NAME,), names)])


def form_name(form: str) -> str:
    return f"'{form}'"


def lemma_name(lemma: str) -> str:
    return f"a form of '{lemma}'"
