"""The geometry of a grammar's features: which paths exist, and which atoms each can have.

It is inferred by unifying all the grammar's graphs while forgetting which atom stands where. If
no structure can hold one of its own type, the paths are finite, and a feature structure fits in
one integer: a field of bits for each path, in which a set bit *rules out* an atom. Then 0 says
nothing, `|` unifies, and a full field is a clash, which one addition finds in all fields at once
by carrying into the spare bit that follows each.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from atoll.features import Path
from atoll.parsing.graphs import Graph, unpack

STRUCTURE = "[]"
"""Stands among the atoms of a path that has now an atom and now a structure."""
_MAX_PATHS = 2_000

Paths = list[tuple[Sequence[str], list[str]]]
"""Every path, in preorder, with its atoms; with none where values cannot clash."""


class _Type:
    __slots__ = ("arcs", "atoms", "link")

    def __init__(self) -> None:
        self.link: _Type | None = None
        self.atoms: set[str] = set()
        self.arcs: dict[str, _Type] = {}

    def find(self) -> _Type:
        found = self
        while found.link is not None:
            found = found.link
        return found

    def merge(self, other: _Type) -> None:
        pending = [(self, other)]
        while pending:
            one, other = (side.find() for side in pending.pop())
            if one is not other:
                other.link = one
                one.atoms |= other.atoms
                pending += [(one.arcs.setdefault(name, t), t) for name, t in other.arcs.items()]

    def admit(self, graph: Graph) -> None:
        """Widen this type so that every root of a graph has it."""
        roots, cells = unpack(graph)
        types: dict[int, _Type] = {}
        pending = [(root, self) for root in roots]
        while pending:
            number, kind = pending.pop()
            if number in types:
                if types[number] is not kind:
                    types[number].merge(kind)
                continue
            kind = types[number] = kind.find()
            cell = cells[number]
            if isinstance(cell, dict):
                for name, below in cell.items():
                    pending.append(
                        (below, kind.arcs.get(name) or kind.arcs.setdefault(name, _Type()))
                    )
            elif cell:
                kind.atoms.update(cell)


def infer_paths(graphs: Iterable[Graph]) -> Paths | None:
    """The paths that unifying these graphs can lead to; `None` if there is no end to them."""
    top = _Type()
    for graph in graphs:
        top.admit(graph)
    paths: Paths = []
    pending: list[tuple[Path, _Type, tuple[_Type, ...]]] = [((), top, ())]
    while pending:
        path, kind, above = pending.pop()
        kind = kind.find()
        if kind in above or len(paths) > _MAX_PATHS or STRUCTURE in kind.atoms:
            return None
        atoms = sorted(kind.atoms) + ([STRUCTURE] if kind.atoms and kind.arcs else [])
        paths.append((path, atoms if len(atoms) > 1 else []))
        for name in sorted(kind.arcs, reverse=True):
            pending.append(((*path, name), kind.arcs[name], (*above, kind)))
    return paths


def is_level(graph: Graph) -> bool:
    """Whether values are shared at equal depths only. Such graphs never give endless paths."""
    roots, cells = unpack(graph)
    level, seen = set(roots), set[int]()
    while level:
        if not seen.isdisjoint(level):
            return False
        seen |= level
        level = {n for m in level if isinstance(cell := cells[m], dict) for n in cell.values()}
    return True


class Field(NamedTuple):
    path: Path
    atoms: list[str]
    full: int


class Flat(NamedTuple):
    """A graph as fields. A *slot* is where a field starts: `root * width + offset`."""

    values: list[tuple[int, int]]
    """Slots, with the bits that are ruled out there."""
    same: dict[int, int]
    """For each slot that shares its value, the first slot that has that value."""

    def slots(self) -> set[int]:
        return {*(slot for slot, _ in self.values), *self.same, *self.same.values()}


class Geometry:
    """Where each path's field lies in the `width` bits of one feature structure."""

    def __init__(self, paths: Paths) -> None:
        self.fields: dict[int, Field] = {}
        self._start: dict[Path, int] = {}
        self._under: dict[Path, list[int]] = {}
        self._atoms: dict[Path, list[str]] = {}
        offset = 0
        for names, atoms in paths:
            path = tuple(names)
            self._start[path], self._under[path], self._atoms[path] = offset, [], atoms
            if atoms:
                self.fields[offset] = Field(path, atoms, (1 << len(atoms)) - 1)
                for depth in range(len(path) + 1):
                    self._under[path[:depth]].append(offset - self._start[path[:depth]])
                offset += len(atoms) + 1
        self.width = max(offset, 1)
        self.lows = sum(1 << start for start in self.fields)
        self.spares = sum(field.full + 1 << start for start, field in self.fields.items())

    def flatten(self, graph: Graph) -> Flat:
        roots, cells = unpack(graph)
        flat = Flat([], {})
        first: dict[int, int] = {}
        pending: list[tuple[int, int, Path]] = [
            (cell, root * self.width, ()) for root, cell in reversed(list(enumerate(roots)))
        ]
        while pending:
            number, base, path = pending.pop()
            slot = base + self._start[path]
            if (earlier := first.setdefault(number, slot)) != slot:
                for step in self._under[path]:
                    flat.same[slot + step] = flat.same.get(earlier + step, earlier + step)
                continue
            cell = cells[number]
            if isinstance(cell, dict):
                pending += [(below, base, (*path, name)) for name, below in reversed(cell.items())]
                cell = [STRUCTURE]
            if cell is not None and (atoms := self._atoms[path]):
                bits = sum(1 << n for n, atom in enumerate(atoms) if atom not in cell)
                flat.values.append((slot, bits))
        return flat

    def allowed(self, value: int, slot: int) -> list[str]:
        """The atoms that a value leaves possible at a slot."""
        bits = value >> slot
        atoms = self.fields[slot % self.width].atoms
        return [atom for n, atom in enumerate(atoms) if not bits >> n & 1]
