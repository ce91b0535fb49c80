"""Counting what a format with little room for anything but trees and words leaves out."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable

from atoll.grammar import Grammar, Payload

Lose = Callable[[str, int], None]
"""Records how many things of some kind are lost, as `Destination.lose` does."""


def lose_payloads(payloads: Iterable[Payload], lose: Lose) -> None:
    for payload in payloads:
        lose(f"{payload.kind} payloads", 1)


def lose_differences(meant: Grammar, written: Grammar, lose: Lose) -> None:
    """Report whatever tells a grammar that was read back from the one that was meant."""
    from atoll.compare import compare

    parts = {(found.aspect, found.part): None for found in compare(meant, written)}
    for aspect, count in Counter(aspect for aspect, _ in parts).items():
        lose(f"the exact {aspect}", count)
