"""Inheritance patterns, and the hypertag that stands for a set of them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

SUBCATEGORIZATION = "subcategorization"
REDISTRIBUTION = "redistribution"
OTHER = "other"
"""The slot of the trees that have no pattern, which are kept by name."""

Value = tuple[str, str]
"""A slot and one of its values. The slots of the third dimension are the functions."""


class Pattern(NamedTuple):
    """What a tree inherits in each dimension. `realization` pairs functions with their values."""

    subcategorization: str
    redistribution: str
    realization: tuple[Value, ...]

    @property
    def values(self) -> frozenset[Value]:
        first = (SUBCATEGORIZATION, self.subcategorization), (REDISTRIBUTION, self.redistribution)
        return frozenset((*first, *self.realization))


@dataclass(frozen=True, slots=True)
class Hypertag:
    """A disjunction of values for each slot. `a | b` adds one hypertag to another."""

    values: frozenset[Value] = frozenset()

    @classmethod
    def of(cls, patterns: Iterable[Pattern]) -> Hypertag:
        return cls(frozenset(value for pattern in patterns for value in pattern.values))

    def __or__(self, other: Hypertag) -> Hypertag:
        return Hypertag(self.values | other.values)

    def __bool__(self) -> bool:
        return bool(self.values)

    def add(self, pattern: Pattern) -> Hypertag:
        return Hypertag(self.values | pattern.values)

    def remove(self, slot: str, value: str) -> Hypertag:
        """The hypertag without one value, such as `("object", "relativized")`."""
        return Hypertag(self.values - {(slot, value)})

    def __contains__(self, pattern: Pattern) -> bool:
        """Whether the cross-product of the disjunctions holds a pattern.

        A function that the pattern does not realize takes no part in the product.
        """
        return pattern.values <= self.values

    def slots(self) -> dict[str, list[str]]:
        """The disjunction of each slot that has one, in the order in which they are shown."""
        table: dict[str, list[str]] = {}
        for slot, value in sorted(self.values, key=_order):
            table.setdefault(slot, []).append(value)
        return table

    def as_json(self) -> dict[str, object]:
        slots = self.slots()
        first = {slot: slots.pop(slot, []) for slot in (SUBCATEGORIZATION, REDISTRIBUTION)}
        other = slots.pop(OTHER, [])
        return {**first, "realization": slots, OTHER: other}

    def lines(self) -> Iterator[tuple[str, str]]:
        """A name and a text for each dimension that has values, then for the other trees."""
        texts = {slot: " | ".join(values) for slot, values in self.slots().items()}
        other = texts.pop(OTHER, None)
        yield from ((s, texts.pop(s)) for s in (SUBCATEGORIZATION, REDISTRIBUTION) if s in texts)
        if texts:
            yield "realization", "; ".join(f"{slot}: {text}" for slot, text in texts.items())
        if other:
            yield "other trees", other

    def __str__(self) -> str:
        return "\n".join(f"{name:<19}{text}" for name, text in self.lines())


_RANKS = {SUBCATEGORIZATION: 0, REDISTRIBUTION: 1, "subject": 2, "object": 3, OTHER: 5}


def _order(value: Value) -> tuple[int, str, bool, str]:
    slot, name = value
    return _RANKS.get(slot, 4), slot, name not in ("none", "canonical"), name
