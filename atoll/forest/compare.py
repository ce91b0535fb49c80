"""What differs between two treebanks, by meaning: the ids of ops and all order do not count.

Ops are matched by colour refinement (bisimulation): two ops are alike when they say the same and
their derivs use ops that are alike. Forests that are packed differently may still hold the same
derivations; where there are few enough to list, the derivations themselves are compared.
Which parser made a forest is no part of its meaning, so that two parsers can be compared.
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Hashable, Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import zip_longest

from atoll.features import FS
from atoll.forest.counting import count_text
from atoll.forest.derivation import Derivation, label
from atoll.forest.graph import bottom_up, choices, op_table, roots, used
from atoll.forest.model import Forest, Op
from atoll.resolve import FeatureGraph
from atoll.unify import Cell, as_fs, freeze

_MOST_LISTED = 5000
_MOST_SHOWN = 10
_LONGEST_SHOWN = 300

_Key = tuple[int, str]
"""Which of the two forests, and an op's id."""


def differences(a: Iterable[Forest], b: Iterable[Forest]) -> list[str]:
    """A line for each difference between two treebanks, whose sentences are taken in order."""
    lines = []
    for number, (one, other) in enumerate(zip_longest(a, b), 1):
        if one is None or other is None:
            words, side = " ".join((one or other).sentence), "second" if one is None else "first"
            lines.append(f"sentence {number}: only in the {side}: '{words}'")
        elif one != other:
            lines += [f"sentence {number}: {line}" for line in _forest_differences(one, other)]
    return lines


def _forest_differences(one: Forest, other: Forest) -> Iterator[str]:
    for what, left, right in (
        ("words", one.sentence, other.sentence),
        ("tags", one.tags, other.tags),
        ("name", (one.name,), (other.name,)),
    ):
        if left != right:
            yield f"{what}: '{' '.join(left)}' in the first, '{' '.join(right)}' in the second"
    pair = _canonical(one), _canonical(other)
    colours = _colours(pair)
    marked = [Counter(colours.get((n, root)) for root in roots(pair[n])) for n in (0, 1)]
    held = [{colours[n, op.id] for op in pair[n].ops} for n in (0, 1)]
    counts = [forest.count() for forest in pair]
    if counts[0] != counts[1]:
        yield f"{count_text(counts[0])} in the first, {count_text(counts[1])} in the second"
    if marked[0] == marked[1] and held[0] == held[1]:
        return
    if max(counts) <= _MOST_LISTED:
        listed = [dict.fromkeys(forest.derivations()) for forest in pair]
        yield from _only("derivation", *listed)
        useless = [_useless(forest) for forest in pair]
        yield from _only("useless", *useless)
        return
    local = [dict.fromkeys(_described(forest)) for forest in pair]
    yield from list(_only("", *local)) or ["the same ops are put together in different ways"]


def _only(what: str, one: Collection[Hashable], other: Collection[Hashable]) -> Iterator[str]:
    for side, here, there in (("first", one, other), ("second", other, one)):
        extra = [item for item in here if item not in there]
        for item in extra[:_MOST_SHOWN]:
            text = str(item)
            text = text if len(text) <= _LONGEST_SHOWN else text[:_LONGEST_SHOWN] + "…"
            if isinstance(item, Derivation):
                text += _particulars(item, there)
            yield f"only in the {side}: {f'{what} {text}'.strip()}"
        if len(extra) > _MOST_SHOWN:
            yield f"only in the {side}: {len(extra) - _MOST_SHOWN:,} more"


def _particulars(derivation: Derivation, others: Iterable[Hashable]) -> str:
    """What tells a derivation from one of the other forest that is written the same."""
    text = str(derivation)
    twin = next((d for d in others if isinstance(d, Derivation) and str(d) == text), None)
    for own, theirs in zip(derivation.steps(), twin.steps() if twin else (), strict=False):
        mine, other = (f"{_heading(s.op)}{_at(s.deriv.positions)}" for s in (own, theirs))
        if mine != other:
            return f", where {own.label} is {mine}"
    return ""


def _at(positions: tuple[int, ...]) -> str:
    return f" at {' '.join(map(str, positions))}" if positions else ""


def _heading(op: Op) -> str:
    parts = (op.type, op.cat, *map(str, op.span), str(op.fs) if op.fs else "")
    return " ".join(part for part in parts if part)


def _described(forest: Forest) -> Iterator[str]:
    """Each root and each deriv, in words that hold no id."""
    headings = {name: _heading(op) for name, op in op_table(forest).items()}
    yield from (f"root {headings.get(root, '?')}" for root in roots(forest))
    for op in forest.ops:
        if not op.derivs:
            yield f"op {_heading(op)}"
        for deriv in op.derivs:
            sites = sorted(
                f"{site.id}: {' | '.join(sorted(headings.get(ref, '?') for ref in choices(site)))}"
                for site in deriv.sites
            )
            below = f" ({', '.join(sites)})" if sites else ""
            yield f"op {_heading(op)} by {label(deriv)}{_at(deriv.positions)}{below}"


def _useless(forest: Forest) -> dict[str, None]:
    useful = set(_described(forest.pruned()))
    return dict.fromkeys(line for line in _described(forest) if line not in useful)


def _canonical(forest: Forest) -> Forest:
    """The forest with features sorted and variables numbered."""
    known: dict[FS, FS] = {}
    for op in forest.ops:
        if op.fs and op.fs not in known:
            graph, cell = FeatureGraph(), Cell()
            graph.add(cell, op.fs)
            known[op.fs] = op.fs if graph.faults else as_fs(freeze([cell])[0])
    return replace(forest, ops=[replace(op, fs=known[op.fs]) if op.fs else op for op in forest.ops])


def _colours(pair: tuple[Forest, Forest]) -> dict[_Key, int]:
    """A number for each op, the same for ops that are alike."""
    ops: dict[_Key, Op] = {}
    cyclic = False
    for side, forest in enumerate(pair):
        table = op_table(forest)
        order, looped = bottom_up(table, table)
        ops.update(((side, op.id), op) for op in order)
        cyclic |= looped
    if cyclic:
        return _refined(ops)
    colours: dict[_Key, int] = {}
    numbers: dict[Hashable, int] = {}
    for key, op in ops.items():
        colours[key] = numbers.setdefault(_signature(key[0], op, colours), len(numbers))
    return colours


def _refined(ops: Mapping[_Key, Op]) -> dict[_Key, int]:
    """Split colours until all ops of one colour have one signature."""
    users: dict[_Key, list[_Key]] = defaultdict(list)
    for key, op in ops.items():
        for ref in used(op):
            users[key[0], ref].append(key)
    colours = dict.fromkeys(ops, 0)
    sizes = [len(ops)]
    stale = dict.fromkeys(ops)
    while stale:
        groups: dict[tuple[int, Hashable], list[_Key]] = defaultdict(list)
        for key in stale:
            groups[colours[key], _signature(key[0], ops[key], colours)].append(key)
        stale = {}
        # Only a group that is all that is left of its colour may keep it: best the largest.
        for (colour, _), keys in sorted(groups.items(), key=lambda group: len(group[1])):
            if len(keys) < sizes[colour]:
                sizes[colour] -= len(keys)
                colours.update(dict.fromkeys(keys, len(sizes)))
                sizes.append(len(keys))
                stale.update((user, None) for key in keys for user in users[key])
    return colours


def _signature(side: int, op: Op, colours: Mapping[_Key, int]) -> Hashable:
    derivs = set()
    for deriv in op.derivs:
        sites = frozenset(
            (site.id, frozenset(colours.get((side, use.ref)) for use in site.oprefs))
            for site in deriv.sites
        )
        derivs.add((deriv.tree, deriv.anchor, deriv.positions, sites))
    return op.cat, op.type, op.span, op.fs, frozenset(derivs)
