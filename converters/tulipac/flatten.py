"""Feature structures as tulipac has them: flat, with an atom or a variable for each feature.

A path becomes one name, `agr_num`. A shared structure shares each feature that the grammar ever
gives to such a structure, which is found by unifying all structures without their atoms. A
feature that has disjunctions is spelt in Colmerauer's encoding: for the values a, b, c the
features `f_to_a` and `f_to_b` say whether the value is among those up to a, or up to b, and a
value is ruled out by giving the features on its two sides the same answer.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

from atoll.errors import AtollError
from atoll.features import FS, Atom, Path, Value, variable, walk
from atoll.limits import MAX_DEPTH
from atoll.transform.losses import Lose
from atoll.transform.names import Names
from atoll.unify import Cell, Unifier

MAX_SLOTS = 5_000
"""How many flat features one shared structure may stand for."""

_STRUCTURE = "[]"
"""The value of a feature that holds a structure here, and atoms elsewhere."""

Slot = tuple[Path, str | None]
"""A flat feature: a path and, in Colmerauer's encoding, the value that it goes up to."""
Flat = dict[Slot, Cell]


@dataclass(slots=True)
class _Type:
    atoms: dict[str, None] = field(default_factory=dict)
    disjunctive: bool = False


class Types:
    """What the features of a grammar can hold. `learn` all structures before flattening any."""

    def __init__(self, lose: Lose) -> None:
        self.node, self.interface = Cell(), Cell()
        self._lose = lose
        self._unifier = Unifier()
        self._atoms: dict[tuple[Cell, tuple[str, ...]], None] = {}
        self._types: dict[Cell, _Type] | None = None
        self._slots: dict[Cell, list[Slot]] = {}
        self._names: dict[Slot, str] = {}
        self._taken = Names()

    def learn(self, structures: Iterable[tuple[Cell, FS]]) -> None:
        """Take in the structures of one scope, each with its kind: `node` or `interface`."""
        scope: dict[str, Cell] = {}
        for kind, fs in structures:
            for path, value in walk(fs):
                cell = self._unifier.follow(kind, path)
                assert isinstance(cell, Cell)
                if (name := variable(value)) is not None:
                    self._unifier.unify(scope.setdefault(name, cell), cell)
                if isinstance(value, Atom):
                    self._atoms[cell, value.values] = None

    def of(self, cell: Cell) -> _Type:
        if self._types is None:
            self._types = self._settled()
        return self._types.get(cell) or _Type()

    def _settled(self) -> dict[Cell, _Type]:
        types: dict[Cell, _Type] = {}
        for cell, atoms in self._atoms:
            cell = cell.find()
            types.setdefault(cell, _Type({_STRUCTURE: None} if cell.arcs else {}))
            types[cell].atoms.update(dict.fromkeys(atoms))
        for cell, atoms in self._atoms:
            known = types[cell.find()]
            known.disjunctive |= 1 < len(set(atoms)) < len(known.atoms)
        encoded = sum(known.disjunctive for known in types.values())
        self._lose("disjunctions (now spelt out in features such as mode_to_ind)", encoded)
        return types

    def slots(self, cell: Cell) -> list[Slot]:
        """The flat features that a value of this type stands for."""
        if cell not in self._slots:
            slots = self._slots[cell] = []
            pending: list[tuple[Cell, Path, frozenset[Cell]]] = [(cell, (), frozenset())]
            for _ in range(MAX_SLOTS):
                if not pending:
                    return slots
                here, path, above = pending.pop()
                if here in above or len(path) > MAX_DEPTH:
                    self._lose("sharing inside recursive structures", 1)
                    continue
                known = self.of(here)
                if known.disjunctive:
                    slots += [(path, atom) for atom in list(known.atoms)[:-1]]
                elif known.atoms or not here.arcs:
                    slots.append((path, None))
                below = reversed((here.arcs or {}).items())
                pending += [(inner.find(), (*path, name), above | {here}) for name, inner in below]
            raise AtollError(
                f"a shared structure would be more than {MAX_SLOTS:,} flat features in tulipac; "
                "choose another format, or add --strip features"
            )
        return self._slots[cell]

    def name(self, slot: Slot) -> str:
        if slot not in self._names:
            path, atom = slot
            self._lose("nesting of features (now names such as agr_num)", len(path) > 1)
            stem = "_".join(path) or "all"
            self._names[slot] = self._taken.new(stem if atom is None else f"{stem}_to_{atom}")
        return self._names[slot]

    def new_name(self, stem: str) -> str:
        """The name of a feature that the grammar does not have."""
        return self._taken.new(stem)


class Scope:
    """Flattens the structures that share one set of variables."""

    def __init__(self, types: Types) -> None:
        self.types = types
        self.clash = False
        self._unifier = Unifier()
        self._variables: dict[tuple[str, Slot], Cell] = {}

    def add(self, flat: Flat, kind: Cell, fs: FS) -> None:
        for path, value in walk(fs):
            cell = kind.at(path)
            assert cell is not None
            if (name := variable(value)) is not None:
                for slot in self.types.slots(cell):
                    shared = self._variables.get((name, slot))
                    shared = shared or self._variables.setdefault((name, slot), Cell())
                    self._bind(flat, (path + slot[0], slot[1]), shared)
            if isinstance(value, Atom):
                self._restrict(flat, path, self.types.of(cell), set(value.values))
            elif path and _has_features(value) and self.types.of(cell).atoms:
                self._restrict(flat, path, self.types.of(cell), {_STRUCTURE})

    def _bind(self, flat: Flat, slot: Slot, cell: Cell) -> None:
        if flat.setdefault(slot, cell) is not cell:
            self.clash |= self._unifier.unify(flat[slot], cell) is not None

    def _restrict(self, flat: Flat, path: Path, known: _Type, allowed: set[str]) -> None:
        if not known.disjunctive:
            if len(allowed) == 1:
                self._bind(flat, (path, None), Cell(frozenset(allowed)))
            return
        atoms = list(known.atoms)
        last = max(n for n, atom in enumerate(atoms) if atom in allowed)
        answer = Cell(frozenset(["no"]))
        for number, atom in enumerate(atoms[:-1]):
            if atom in allowed:
                answer = Cell(frozenset(["yes"]) if number == last else None)
            self._bind(flat, (path, atom), answer)

    def spell(self, structures: list[dict[str, Cell]]) -> list[list[tuple[str, str, bool]]]:
        """For each structure its features: name, value, and whether the value is a variable."""
        uses = Counter(cell.find() for fs in structures for cell in fs.values())
        written = {
            cell.find(): name
            for (name, slot), cell in reversed(self._variables.items())
            if slot == ((), None) and name.isascii() and name.isidentifier()
        }
        names, number = Names(written.values()), 0
        spelt: list[list[tuple[str, str, bool]]] = []
        for fs in structures:
            spelt.append([])
            for feature, cell in fs.items():
                cell = cell.find()
                if cell.atoms:
                    spelt[-1].append((feature, min(cell.atoms), False))
                elif cell in written or uses[cell] > 1:
                    if cell not in written:
                        written[cell] = names.new(f"v{(number := number + 1)}")
                    spelt[-1].append((feature, written[cell], True))
        return spelt


def _has_features(value: Value) -> bool:
    return isinstance(value, FS) and bool(value.features)
