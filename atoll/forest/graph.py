"""A forest as a graph: its roots, its bottom-up order, and pruning.

A forest is a context-free grammar whose nonterminals are ops (Lang 1991), so pruning is the usual
reduction of one: keep what is productive, then what is reachable.

A faulty forest still has a meaning. Of two ops with one id the first counts, a reference to no op
leads to no derivation, and naming an op twice at one site is naming it once.
"""

from collections import defaultdict
from collections.abc import Container, Iterable, Mapping
from dataclasses import replace

from atoll.forest.model import Deriv, Forest, Op, Site


def op_table(forest: Forest) -> dict[str, Op]:
    """The ops by id, in the order of the forest."""
    table = {op.id: op for op in forest.ops}
    if len(table) < len(forest.ops):
        table.update((op.id, op) for op in reversed(forest.ops))
    return table


def used(op: Op) -> list[str]:
    """The ids that an op refers to, each as often as it does."""
    return [use.ref for deriv in op.derivs for site in deriv.sites for use in site.oprefs]


def choices(site: Site) -> Iterable[str]:
    """The ids of the ops that may take place at a site, each once."""
    return dict.fromkeys(use.ref for use in site.oprefs)


def roots(forest: Forest) -> tuple[str, ...]:
    """The ids of the ops that derivations start from.

    Where the forest names none, they are the substitution ops over the whole sentence that no
    other op uses; and if a cycle makes all of those used, the first of them.
    """
    if forest.roots:
        return tuple(dict.fromkeys(forest.roots))
    end = len(forest.sentence) or max((op.span[1] for op in forest.ops if op.span[1:]), default=0)
    whole = [op.id for op in forest.ops if op.type == "subst" and op.span in ((0, end), ())]
    if len(whole) < 2:
        return tuple(whole)
    taken = {ref for op in forest.ops for ref in used(op) if ref != op.id}
    return tuple(dict.fromkeys(name for name in whole if name not in taken)) or (whole[0],)


def bottom_up(table: Mapping[str, Op], starts: Iterable[str]) -> tuple[list[Op], bool]:
    """The ops that can be reached, each after those it uses; and whether a cycle spoils that."""
    order: list[Op] = []
    finished: dict[str, bool] = {}
    cyclic = False
    # An id is an op to enter, and an op is one to leave.
    stack: list[str | Op] = [*reversed(list(starts))]
    while stack:
        item = stack.pop()
        if not isinstance(item, str):
            finished[item.id] = True
            order.append(item)
        elif (state := finished.get(item)) is not None:
            cyclic = cyclic or not state
        elif (op := table.get(item)) is not None:
            finished[item] = False
            stack.append(op)
            stack += reversed(used(op))
    return order, cyclic


def productive(table: Mapping[str, Op]) -> set[str]:
    """The ids of the ops that have at least one derivation, in linear time."""
    # For each deriv, its op and the numbers of the sites at which nothing is known to fit yet.
    waiting: dict[str, list[tuple[str, set[int], int]]] = defaultdict(list)
    agenda = []
    for op in table.values():
        for deriv in op.derivs:
            if not deriv.sites:
                agenda.append(op.id)
                continue
            unfilled = set(range(len(deriv.sites)))
            for number, site in enumerate(deriv.sites):
                for use in site.oprefs:
                    waiting[use.ref].append((op.id, unfilled, number))
    found: set[str] = set()
    while agenda:
        name = agenda.pop()
        if name not in found:
            found.add(name)
            for user, unfilled, number in waiting.pop(name, ()):
                unfilled.discard(number)
                if not unfilled:
                    agenda.append(user)
    return found


def pruned(forest: Forest) -> Forest:
    """The forest without the ops, derivs and references that take part in no derivation."""
    table = op_table(forest)
    alive = productive(table)
    table = {name: _within(op, alive) for name, op in table.items() if name in alive}
    starts = tuple(name for name in roots(forest) if name in alive)
    reached = {op.id for op in bottom_up(table, starts)[0]}
    return replace(forest, ops=[op for op in table.values() if op.id in reached], roots=starts)


def _within(op: Op, alive: Container[str]) -> Op:
    derivs = [_narrowed(deriv, alive) for deriv in op.derivs]
    kept = [deriv for deriv in derivs if all(site.oprefs for site in deriv.sites)]
    return Op(op.id, op.cat, op.span, op.type, kept, op.fs, op.place)


def _narrowed(deriv: Deriv, alive: Container[str]) -> Deriv:
    sites = tuple(
        Site(site.id, tuple(use for use in site.oprefs if use.ref in alive), site.place)
        for site in deriv.sites
    )
    return Deriv(deriv.tree, deriv.anchor, sites, deriv.positions, deriv.place)
