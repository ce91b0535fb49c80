"""Features as bits: the fast form of `TreeFeatures`, for grammars whose paths are finite.

Every value that a tree shares between its nodes is one *variable*, named by the first slot that
has it. A state is a *shape*, the classes of variables that unification has made equal, and an
integer with the atoms ruled out for each variable (see `geometry`). What a step does to the
integer depends on the shapes alone, so it is planned once, as a few masked shifts.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from atoll.features import FS
from atoll.parsing.compiled import CompiledTree
from atoll.parsing.geometry import STRUCTURE, Flat, Geometry
from atoll.parsing.graphs import Binding, Graph, cell_with
from atoll.unify import Cell, Unifier, as_fs, freeze

Shape = frozenset[tuple[int, ...]]
Bits = tuple[Shape, int]
Moves = list[tuple[int, int]]
"""Masks, each with the distance by which its bits move."""

_APART: Shape = frozenset()
BLANK: Bits = (_APART, 0)


class _Plan(NamedTuple):
    """Gather each class's value in its first variable, and spread it to those still needed."""

    gather: Moves
    spread: Moves
    shape: Shape


class _Window(NamedTuple):
    """How the slots of a signature lie over the variables of a tree."""

    variables: dict[int, int]
    up: Moves
    down: Moves
    mask: int


def _classes(groups: Iterable[Sequence[int]]) -> list[list[int]]:
    """Merge groups that have a member in common; each class comes out sorted."""
    home: dict[int, list[int]] = {}
    classes = []
    for group in groups:
        merged: list[int] = []
        classes.append(merged)
        for member in group:
            old = home.get(member)
            if old is None:
                home[member] = merged
                merged.append(member)
            elif old is not merged:
                for other in old:
                    home[other] = merged
                merged += old
                old.clear()
    return [sorted(members) for members in classes if len(members) > 1]


class BitFeatures:
    blank = BLANK

    def __init__(
        self, tree: CompiledTree, geometry: Geometry, flatten: Callable[[Graph], Flat]
    ) -> None:
        self._tree, self._geometry, self._flatten = tree, geometry, flatten
        width, flat = geometry.width, geometry.flatten(tree.graph)
        self._same = flat.same
        self._constant = sum(bits << slot for slot, bits in flat.values)
        # A slot that nothing mentions can take any value and pass it nowhere, so it is left out.
        slots = flat.slots().union(tree.touched)
        slots.update(root * width + start for root in tree.exported for start in geometry.fields)
        self._offsets: dict[int, list[tuple[int, int]]] = defaultdict(list)
        self._masks: dict[int, int] = {}
        for slot in slots:
            root, offset = divmod(slot, width)
            variable = flat.same.get(slot, slot)
            self._offsets[root].append((offset, variable))
            if variable == slot:
                self._masks[slot] = geometry.fields[offset].full << slot
        copies = sum(1 << root * width for root in range(max(self._offsets, default=0) + 1))
        self._lows, self._spares = geometry.lows * copies, geometry.spares * copies
        self._outside = self._window(*tree.exported)
        sites = {tree.site(step) for step in tree.steps}
        self._sites = {n: self._window(2 * n, 2 * n + 1) for n in sites if n is not None}
        self._live = self._liveness()
        self._plans: list[dict[tuple[Shape, Shape], _Plan]] = [{} for _ in tree.steps]
        self._attached: dict[tuple[int, Shape], Shape] = {}
        self._exported: dict[Shape, Shape] = {}
        self._closed: dict[int, Bits] = {}
        self._shapes: dict[Shape, Shape] = {_APART: _APART}

    def _window(self, first: int, second: int) -> _Window:
        variables = dict(self._offsets[first])
        variables.update((self._geometry.width + o, v) for o, v in self._offsets[second])
        moved: dict[int, int] = defaultdict(int)
        for slot, variable in variables.items():
            moved[variable - slot] |= self._masks[variable]
        mask = 0
        for bits in moved.values():
            mask |= bits
        up = [(bits, shift) for shift, bits in moved.items() if shift >= 0]
        down = [(bits, -shift) for shift, bits in moved.items() if shift < 0]
        return _Window(variables, up, down, mask)

    def _liveness(self) -> list[int]:
        """For each step, the variables that the rest of the tree, or its signature, still sees."""
        tree, steps = self._tree, self._tree.steps
        here = [0 if (n := tree.site(step)) is None else self._sites[n].mask for step in steps]
        for slot in tree.touched:
            here[tree.head] |= self._masks[self._same.get(slot, slot)]
        inside = [*here, 0]
        for n, step in enumerate(steps):
            inside[n] |= inside[step.active] | inside[step.passive]
        live = [0] * len(inside)
        live[len(steps) - 1] = self._outside.mask
        for n, step in reversed(list(enumerate(steps))):
            live[step.active] = live[n] | here[n] | inside[step.passive]
            live[step.passive] = live[n] | here[n] | inside[step.active]
        return live

    def _shape(self, classes: Iterable[Sequence[int]]) -> Shape:
        """Equal shapes are one object, which makes looking up a plan quick."""
        shape = frozenset(map(tuple, classes))
        return self._shapes.setdefault(shape, shape)

    def start(self, bindings: Sequence[Binding]) -> Bits | None:
        width, same, value = self._geometry.width, self._same, self._constant
        pairs = []

        def variable(slot: int, roots: Sequence[int]) -> int:
            slot = roots[slot // width] * width + slot % width
            return same.get(slot, slot)

        for graph, roots in bindings:
            flat = self._flatten(graph)
            for slot, bits in flat.values:
                value |= bits << variable(slot, roots)
            pairs += [(variable(a, roots), variable(b, roots)) for a, b in flat.same.items()]
        return self.meet(self._tree.head, (self._shape(_classes(pairs)), value), BLANK)

    def attach(self, node: int, signature: Bits) -> Bits | None:
        variables, up, down, mask = self._sites[node]
        shape, given = signature
        value = self._constant & mask
        for bits, shift in up:
            value |= given << shift & bits
        for bits, shift in down:
            value |= given >> shift & bits
        if (value + self._lows) & self._spares:
            return None
        seen = self._attached.get((node, shape))
        if seen is None:
            groups = ([variables[s] for s in group if s in variables] for group in shape)
            seen = self._attached[node, shape] = self._shape(_classes(groups))
        return seen, value

    def close(self, node: int) -> Bits:
        if node not in self._closed:
            bottom = dict(self._offsets[2 * node + 1])
            pairs = [(v, bottom[o]) for o, v in self._offsets[2 * node] if o in bottom]
            value = self._constant & self._sites[node].mask
            self._closed[node] = self._shape(_classes(pairs)), value
        return self._closed[node]

    def meet(self, step: int, one: Bits, other: Bits) -> Bits | None:
        value = one[1] | other[1]
        if (value + self._lows) & self._spares:
            return None
        shapes = one[0], other[0]
        gather, spread, shape = self._plans[step].get(shapes) or self._plan(step, shapes)
        if gather:
            for bits, shift in gather:
                value |= (value & bits) >> shift
            if (value + self._lows) & self._spares:
                return None
            for bits, shift in spread:
                value |= value << shift & bits
        return shape, value & self._live[step]

    def _plan(self, step: int, shapes: tuple[Shape, Shape]) -> _Plan:
        one, other = shapes
        live, masks = self._live[step], self._masks
        moved: dict[int, int] = defaultdict(int)
        kept = []
        for members in _classes(one | other) if one and other else one or other:
            first = members[0]
            for member in members[1:]:
                moved[member - first] |= masks[member]
            if len(needed := [member for member in members if live & masks[member]]) > 1:
                kept.append(needed)
        gather = [(bits, shift) for shift, bits in moved.items()]
        spread = [(needed_bits, shift) for bits, shift in gather if (needed_bits := bits & live)]
        plan = self._plans[step][shapes] = _Plan(gather, spread, self._shape(kept))
        return plan

    def export(self, state: Bits) -> Bits:
        variables, up, down, _ = self._outside
        shape, known = state
        value = 0
        for bits, shift in up:
            value |= (known & bits) >> shift
        for bits, shift in down:
            value |= (known & bits) << shift
        if shape not in self._exported:
            first = {member: members[0] for members in shape for member in members}
            slots = defaultdict(list)
            for slot, variable in sorted(variables.items()):
                slots[first.get(variable, variable)].append(slot)
            self._exported[shape] = self._shape(s for s in slots.values() if len(s) > 1)
        return self._exported[shape], value

    def describe(self, signatures: Sequence[Bits], half: int) -> FS:
        ruled_out = -1
        for _, value in signatures:
            ruled_out &= value >> half * self._geometry.width
        root, unifier = Cell(), Unifier()
        for slot, field in self._geometry.fields.items():
            if ruled_out >> slot & field.full:
                atoms = self._geometry.allowed(ruled_out, slot)
                if STRUCTURE not in atoms:
                    unifier.unify(root, cell_with(field.path, atoms))
        return as_fs(freeze([root])[0])
