"""Which words of the sentence each elementary tree of a derivation brings.

A deriv may record its positions. If not, they are the words of its span that nothing below it
covers. With no spans either, as from the XTAG parser, anchors are looked up in the sentence, and
those that stand there twice are placed so that dependencies are as short as can be.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import combinations

from atoll.forest.derivation import Step, steps_below
from atoll.forest.model import Deriv, Op
from atoll.forest.spans import Span, uncovered

Positions = tuple[int, ...]

_MOST_REARRANGED = 30


def own_positions(
    op: Op, deriv: Deriv, below: Iterable[Span], sentence: Sequence[str]
) -> Positions | None:
    """The positions of a deriv's own words, its anchor first; `None` if the forest cannot tell."""
    if deriv.positions:
        return tuple(n for n in deriv.positions if 0 <= n < len(sentence))
    if not op.span:
        return None
    left = uncovered(op.span, below, len(sentence))
    anchor = (deriv.anchor or "").casefold()
    return tuple(sorted(left, key=lambda n: sentence[n].casefold() != anchor))


def place_words(steps: Sequence[Step], sentence: Sequence[str]) -> list[Positions]:
    """For each step, the positions of its own words, its anchor first."""
    below = steps_below(steps)
    known = [
        own_positions(step.op, step.deriv, (s.op.span for s in below[step.number]), sentence)
        for step in steps
    ]
    placed = [positions or () for positions in known]
    if unplaced := [step for step in steps if known[step.number] is None and step.deriv.anchor]:
        _look_up(unplaced, sentence, placed)
        _shorten(unplaced, below, placed)
    return placed


def _look_up(steps: list[Step], sentence: Sequence[str], placed: list[Positions]) -> None:
    """Give each anchor the first free place at which it is spelt."""
    taken = {n for positions in placed for n in positions}
    free: dict[str, list[int]] = defaultdict(list)
    for n in reversed(range(len(sentence))):
        if n not in taken:
            free[sentence[n].casefold()].append(n)
    anchors = [(step.number, (step.deriv.anchor or "").casefold()) for step in steps]
    for number, anchor in anchors:
        if free[anchor]:
            placed[number] = (free[anchor].pop(),)
    # XTAG joins the words of a multi-word anchor with hyphens, and splits `John's` in two.
    clitics = {word.partition("'")[0]: word for word in free if "'" in word}
    for number, anchor in anchors:
        if not placed[number]:
            parts = [clitics[anchor]] if anchor in clitics else anchor.split("-")
            placed[number] = tuple(free[part].pop() for part in parts if free[part])


def _shorten(steps: list[Step], below: list[list[Step]], placed: list[Positions]) -> None:
    """Swap the places of like anchors for as long as that shortens their dependencies."""

    def length(step: Step, position: int) -> int:
        near = [step.parent, *(child.number for child in below[step.number])]
        return sum(abs(position - placed[n][0]) for n in near if n is not None and placed[n])

    alike = defaultdict(list)
    for step in steps:
        if placed[step.number]:
            alike[(step.deriv.anchor or "").casefold()].append(step)
    pairs = [
        pair
        for group in alike.values()
        if len(group) <= _MOST_REARRANGED
        for pair in combinations(group, 2)
    ]
    improved = True
    while improved:
        improved = False
        for one, other in pairs:
            here, there = placed[one.number], placed[other.number]
            before = length(one, here[0]) + length(other, there[0])
            placed[one.number], placed[other.number] = there, here
            if length(one, there[0]) + length(other, here[0]) < before:
                improved = True
            else:
                placed[one.number], placed[other.number] = here, there
