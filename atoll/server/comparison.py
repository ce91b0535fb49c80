"""Which derivations one parser finds and another does not. Features on ops do not count.

Whether a forest holds a derivation is decided bottom-up on the packed forest, so the answer is
exact however large that is.
"""

from __future__ import annotations

from collections import defaultdict
from itertools import islice
from typing import NamedTuple

from atoll.forest.derivation import Derivation
from atoll.forest.excerpts import MAX_DRAWN_STEPS
from atoll.forest.graph import roots
from atoll.forest.model import Deriv, Forest
from atoll.forest.pictures import derivation_svg
from atoll.server.tasks import Parse

MOST_EXAMINED = 2000
MOST_SHOWN = 6


class Surplus(NamedTuple):
    """Of the first `examined` derivations of a forest, `found` are not in the other.

    `shown` has the number and the picture of the first few.
    """

    examined: int
    found: int
    shown: list[tuple[int, str]]


def compare(one: Parse, other: Parse) -> tuple[Surplus, Surplus]:
    first, second = one.forest(), other.forest()
    return _surplus(first, _Holder(second)), _surplus(second, _Holder(first))


def _surplus(forest: Forest, other: _Holder) -> Surplus:
    listed = list(forest.derivations(MOST_EXAMINED))
    extra = [(n, each) for n, each in enumerate(listed, 1) if not other.holds(each)]
    small = ((n, each) for n, each in extra if each.size <= MAX_DRAWN_STEPS)
    shown = [(n, derivation_svg(each, standalone=False)) for n, each in islice(small, MOST_SHOWN)]
    return Surplus(len(listed), len(extra), shown)


def _key(deriv: Deriv) -> tuple[object, ...]:
    return deriv.tree, deriv.anchor, deriv.positions, frozenset(site.id for site in deriv.sites)


class _Holder:
    def __init__(self, forest: Forest) -> None:
        self._roots = set(roots(forest))
        self._alike: dict[object, list[tuple[str, Deriv]]] = defaultdict(list)
        for op in forest.ops:
            for deriv in op.derivs:
                self._alike[op.span, _key(deriv)].append((op.id, deriv))

    def holds(self, derivation: Derivation) -> bool:
        steps = derivation.steps()
        # For each step and each of its sites, the ops that can derive what is attached there.
        below: list[dict[str | None, set[str]]] = [{} for _ in steps]
        able: set[str] = set()
        for step in reversed(steps):
            sites = below[step.number]
            able = {
                name
                for name, deriv in self._alike.get((step.op.span, _key(step.deriv)), ())
                if all(any(use.ref in sites[s.id] for use in s.oprefs) for s in deriv.sites)
            }
            if not able:
                return False
            if step.parent is not None:
                below[step.parent][step.site] = able
        return not able.isdisjoint(self._roots)
