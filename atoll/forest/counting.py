"""Counting derivations by the inside algorithm over the integers, and drawing them uniformly."""

import math
from collections.abc import Iterable, Mapping
from random import Random
from typing import Literal, TypeVar

from atoll.errors import AtollError
from atoll.forest.derivation import Derivation, assemble, too_large
from atoll.forest.graph import bottom_up, choices, op_table, pruned, roots, used
from atoll.forest.limits import MAX_COUNT_BITS, MAX_STEPS
from atoll.forest.model import Deriv, Forest, Op

T = TypeVar("T")

_BULKY_BITS = 1 << 27
_EXACT_BELOW = 10**30


def count(forest: Forest) -> int | float:
    """The number of derivations, or `math.inf` when a cycle takes part in one."""
    starts = roots(forest)
    order = _finite_order(forest, starts)
    if order is None:
        return math.inf
    inside = _inside(order, keep=starts)
    return sum(inside.get(name, 0) for name in starts)


def count_json(number: int | float) -> int | Literal["infinite"]:
    """A count as JSON holds it."""
    return number if isinstance(number, int) else "infinite"


def count_text(number: int | float) -> str:
    """A count in a sentence: `1 derivation`, `1,430 derivations`, `infinitely many derivations`."""
    if not isinstance(number, int):
        return "infinitely many derivations"
    if number < _EXACT_BELOW:
        return "1 derivation" if number == 1 else f"{number:,} derivations"
    exponent, fraction = divmod(math.log10(number), 1)
    return f"about {10**fraction:.2f}e{exponent:.0f} derivations"


def _finite_order(forest: Forest, starts: Iterable[str]) -> list[Op] | None:
    order, cyclic = bottom_up(op_table(forest), starts)
    if cyclic:
        # A cycle with no way out, or one beside a dead site, adds no derivation.
        order, cyclic = bottom_up(op_table(pruned(forest)), starts)
    return None if cyclic else order


def _inside(order: list[Op], keep: Iterable[str] | None = None) -> dict[str, int]:
    """The number of derivations of each op; with `keep`, surely of those ops only."""
    inside: dict[str, int] = {}
    bits = 0
    last_user: dict[str, Op] | None = None
    for op in order:
        total = 0
        for deriv in op.derivs:
            total += _ways(deriv, inside, op) if deriv.sites else 1
        inside[op.id] = total
        bits += total.bit_length()
        if keep is not None and bits > _BULKY_BITS:
            # Counts grow along a deep forest, and all of them together would fill the memory.
            if last_user is None:
                last_user = {ref: user for user in order for ref in used(user)}
                for name in keep:
                    last_user.pop(name, None)
            for ref in used(op):
                if last_user.get(ref) is op:
                    inside.pop(ref, None)
    return inside


def _ways(deriv: Deriv, inside: Mapping[str, int], op: Op) -> int:
    product = 1
    for site in deriv.sites:
        if len(site.oprefs) == 1:
            product *= inside.get(site.oprefs[0].ref, 0)
        else:
            product *= sum(inside.get(ref, 0) for ref in choices(site))
        if product.bit_length() > MAX_COUNT_BITS:
            raise AtollError(
                f"op '{op.id}' has more than 2^{MAX_COUNT_BITS:,} derivations, too many to count; "
                "look for ops that use one op at several nodes",
                op.place,
            )
    return product


def sample(forest: Forest, size: int, seed: int | None = None) -> list[Derivation]:
    """Independent draws, in each of which all derivations are equally likely."""
    starts = roots(forest)
    order = _finite_order(forest, starts)
    if order is None:
        raise AtollError(
            "no draw from infinitely many derivations is uniform; take the first few, or the n-th",
            forest.place,
        )
    sampler = _Sampler(order, Random(seed))
    if size > 0 and not any(sampler.inside.get(name) for name in starts):
        raise AtollError("the forest has no derivation to draw", forest.place)
    return [assemble(sampler.draw(starts), forest.sentence) for _ in range(size)]


class _Sampler:
    """Goes down from a root, and weighs each choice by the derivations that it leads to."""

    def __init__(self, order: list[Op], random: Random) -> None:
        self.table = {op.id: op for op in order}
        self.inside = _inside(order)
        self.random = random

    def draw(self, starts: Iterable[str]) -> list[tuple[Op, Deriv]]:
        drawn: list[tuple[Op, Deriv]] = []
        pending = [starts]
        while pending:
            op = self.table[self._pick([(ref, self.inside.get(ref, 0)) for ref in pending.pop()])]
            deriv = self._pick([(deriv, _ways(deriv, self.inside, op)) for deriv in op.derivs])
            drawn.append((op, deriv))
            if len(drawn) > MAX_STEPS:
                raise too_large(drawn[0][0])
            pending += [choices(site) for site in reversed(deriv.sites)]
        return drawn

    def _pick(self, weighted: list[tuple[T, int]]) -> T:
        # Random.choices works in floating point, which is neither exact nor wide enough here.
        ticket = self.random.randrange(sum(weight for _, weight in weighted))
        for item, weight in weighted[:-1]:
            if ticket < weight:
                return item
            ticket -= weight
        return weighted[-1][0]
