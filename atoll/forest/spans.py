"""Arithmetic on spans: which words an op covers, and which are left for its own tree."""

from collections.abc import Iterable

Span = tuple[int, ...]


def well_formed(span: Span) -> bool:
    """Whether a span has two or four positions, with any foot inside it."""
    if len(span) == 4:
        return 0 <= span[0] <= span[2] <= span[3] <= span[1]
    return len(span) == 2 and 0 <= span[0] <= span[1]


def stretches(span: Span) -> list[tuple[int, int]]:
    """The runs of words that a span covers: none are empty, and none lie under the foot."""
    if not well_formed(span):
        return []
    runs = [(span[0], span[2]), (span[3], span[1])] if len(span) == 4 else [(span[0], span[1])]
    return [(start, end) for start, end in runs if start < end]


def uncovered(span: Span, below: Iterable[Span], length: int) -> list[int]:
    """The words of a span that no span below covers, in a sentence of this length."""
    taken = sorted(run for inner in below for run in stretches(inner))
    left: list[int] = []
    for start, end in stretches(span):
        end = min(end, length)
        for first, last in taken:
            left += range(start, min(first, end))
            start = max(start, last)
        left += range(start, end)
    return left


def span_text(span: Span) -> str:
    """A span for people: `0–7`, or `3–5 around 4–5`."""
    if len(span) == 4:
        return "{}–{} around {}–{}".format(*span)
    return "–".join(map(str, span))
