"""The unifier: feature graphs merged by union-find (Huet's algorithm), with a trail for undoing.

Two cells are merged before their arcs are compared, so cyclic structures need no special care,
and nothing here recurses over a graph.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from atoll.features import EMPTY, FS, Atom, Path, Value, Var


class Cell:
    """A value in a feature graph: a set of atoms, arcs to other cells, or nothing known yet."""

    __slots__ = ("arcs", "atoms", "link")

    def __init__(self, atoms: frozenset[str] | None = None) -> None:
        self.link: Cell | None = None
        self.atoms = atoms
        self.arcs: dict[str, Cell] | None = None

    def find(self) -> Cell:
        """The cell that stands for all those merged with this one."""
        cell = self
        while cell.link is not None:
            cell = cell.link
        return cell

    def at(self, path: Path) -> Cell | None:
        """The cell at a path, if the graph has it."""
        cell = self.find()
        for name in path:
            if not cell.arcs or name not in cell.arcs:
                return None
            cell = cell.arcs[name].find()
        return cell

    def __str__(self) -> str:
        return str(freeze([self])[0])


@dataclass(frozen=True, slots=True)
class Clash:
    """Why two structures do not unify: the path, and the value that each has there."""

    path: Path
    left: str
    right: str

    def __str__(self) -> str:
        return f"<{' '.join(self.path)}> is both {self.left} and {self.right}"


class Unifier:
    """Changes cells, and remembers how, so that any run of changes can be undone."""

    __slots__ = ("_trail",)

    def __init__(self) -> None:
        self._trail: list[tuple[Cell, frozenset[str] | None, dict[str, Cell] | None]] = []

    def mark(self) -> int:
        """A point that `undo` can return to."""
        return len(self._trail)

    def undo(self, mark: int) -> None:
        trail = self._trail
        while len(trail) > mark:
            cell, atoms, arcs = trail.pop()
            cell.link, cell.atoms, cell.arcs = None, atoms, arcs

    def unify(self, left: Cell, right: Cell, path: Path = ()) -> Clash | None:
        """Make two cells one. On a clash nothing is changed; `path` prefixes the clash's path."""
        trail = self._trail
        mark = len(trail)
        pending = [(left, right, path)]
        while pending:
            one, other, path = pending.pop()
            one, other = one.find(), other.find()
            if one is other:
                continue
            if one.atoms is None and one.arcs is None:
                one, other = other, one
            elif other.atoms is None and other.arcs is None:
                pass
            elif one.arcs is not None and other.arcs is not None:
                trail.append((one, None, one.arcs))
                arcs = one.arcs = dict(one.arcs)
                for name, cell in other.arcs.items():
                    if arcs.setdefault(name, cell) is not cell:
                        pending.append((arcs[name], cell, (*path, name)))
            elif one.atoms and other.atoms and (common := one.atoms & other.atoms):
                trail.append((one, one.atoms, None))
                one.atoms = common
            else:
                clash = Clash(path, _brief(one), _brief(other))
                self.undo(mark)
                return clash
            trail.append((other, other.atoms, other.arcs))
            other.link = one
        return None

    def follow(self, cell: Cell, path: Path, prefix: Path = ()) -> Cell | Clash:
        """The cell at a path, made if need be; a clash when the path runs into an atom."""
        for depth, name in enumerate(path):
            cell = cell.find()
            if cell.atoms is not None:
                return Clash((*prefix, *path[:depth]), _brief(cell), f"[{name}]")
            below = cell.arcs.get(name) if cell.arcs else None
            if below is None:
                below = Cell()
                self._trail.append((cell, None, cell.arcs))
                cell.arcs = {**cell.arcs, name: below} if cell.arcs else {name: below}
            cell = below
        return cell

    def add(
        self,
        cell: Cell,
        value: Value,
        scope: dict[str, Cell],
        path: Path = (),
        templates: list[tuple[str, Cell, Path]] | None = None,
    ) -> Clash | None:
        """Unify a written value into a cell. On a clash no cell is changed.

        `scope` holds the variables. Each template that the value names is appended to
        `templates`, with the cell that it is to be applied to.
        """
        mark = len(self._trail)
        pending = [(cell, value, path)]
        while pending:
            cell, value, path = pending.pop()
            name = value.name if isinstance(value, Var) else value.var
            clash = None
            if name is not None:
                clash = self.unify(cell, scope.setdefault(name, Cell()), path)
            if clash is None and isinstance(value, Atom):
                clash = self.unify(cell, Cell(frozenset(value.values)), path)
            elif clash is None and isinstance(value, FS):
                if templates is not None:
                    templates.extend((template, cell, path) for template in value.templates)
                for feature, inner in reversed(value.features):
                    below = self.follow(cell, (feature,), path)
                    if isinstance(below, Clash):
                        clash = below
                        break
                    pending.append((below, inner, (*path, feature)))
            if clash is not None:
                self.undo(mark)
                return clash
        return None


def _brief(cell: Cell) -> str:
    if cell.atoms is not None:
        return "/".join(sorted(cell.atoms))
    return f"[{', '.join(sorted(cell.arcs or ()))}]"


def _shared(roots: Iterable[Cell]) -> set[Cell]:
    """The cells that are reached in more than one way."""
    seen: set[Cell] = set()
    shared: set[Cell] = set()
    pending = list(roots)
    while pending:
        cell = pending.pop().find()
        if cell in seen:
            shared.add(cell)
        else:
            seen.add(cell)
            if cell.arcs:
                pending.extend(cell.arcs.values())
    return shared


def freeze(roots: Sequence[Cell]) -> list[Value]:
    """Graphs as written values, in a canonical form: equal graphs give equal values.

    Features and atoms are sorted. A shared cell gets a variable, numbered from 1 in order of
    appearance, and its content stands at its first place only.
    """
    shared = _shared(roots)
    names: dict[Cell, str] = {}
    done: list[Value] = []
    # An entry with feature names closes a structure whose values are on top of `done`.
    pending: list[tuple[Cell, list[str] | None]] = [(root, None) for root in reversed(roots)]
    while pending:
        cell, features = pending.pop()
        cell = cell.find()
        if features is not None:
            values = done[-len(features) :]
            del done[-len(features) :]
            done.append(FS(tuple(zip(features, values, strict=True)), (), names.get(cell)))
            continue
        if cell in names:
            done.append(Var(names[cell]))
            continue
        name = None
        if cell in shared:
            name = names[cell] = str(len(names) + 1)
        if cell.arcs:
            features = sorted(cell.arcs)
            pending.append((cell, features))
            pending.extend((cell.arcs[feature], None) for feature in reversed(features))
        elif cell.atoms is not None:
            done.append(Atom(tuple(sorted(cell.atoms)), name))
        else:
            done.append(EMPTY if name is None else Var(name))
    return done


def as_fs(value: Value) -> FS:
    """A frozen value as the structure on one side of a node, where an atom has no place."""
    if isinstance(value, FS):
        return value
    return FS(var=value.name if isinstance(value, Var) else value.var)


def unify(left: Value, right: Value) -> Value | Clash:
    """The most general value that has all that two values have; they share no variables."""
    unifier, cell = Unifier(), Cell()
    clash = unifier.add(cell, left, {}) or unifier.add(cell, right, {})
    return clash or freeze([cell])[0]
