"""Pages, their file names and their sizes. Names from the grammar never choose a path."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeVar

T = TypeVar("T")

PAGE_BYTES = 1_600_000
"""How much a page may be expected to weigh before the rest goes on another."""

_DEVICE = re.compile(r"(?:con|prn|aux|nul|com\d|lpt\d)", re.IGNORECASE)
_MAX_STEM = 60


@dataclass(eq=False)
class Page:
    """One file: some `items`, perhaps of a `subject`. `series` holds it and its fellow pages."""

    path: str
    template: str
    title: str
    items: Sequence[Any] = ()
    subject: object = None
    series: list[Page] = field(default_factory=list, repr=False)
    position: int = 0

    @property
    def section(self) -> str:
        return self.path.rpartition("/")[0]


class Stems:
    """Gives out file names of ASCII letters, digits, `_` and `-`, distinct whatever their case."""

    def __init__(self) -> None:
        self._taken = {"index"}
        self._uses: Counter[str] = Counter()

    def new(self, name: str) -> str:
        letters = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
        base = re.sub(r"[^A-Za-z0-9_]+", "-", letters)[:_MAX_STEM].strip("-") or "_"
        # Windows takes these for devices, whatever follows the dot.
        stem = base = base + "_" if _DEVICE.fullmatch(base) else base
        while stem.lower() in self._taken:
            self._uses[base.lower()] += 1
            stem = f"{base}-{self._uses[base.lower()] + 1}"
        self._taken.add(stem.lower())
        return stem


def fragment(prefix: str, name: str) -> str:
    """An element's id, different for each name, that needs no escaping in a URL."""
    return prefix + re.sub(r"[^A-Za-z0-9_-]", lambda char: f".{ord(char[0]):x}.", name)


def batches(items: Sequence[T], most: int, weight: Callable[[T], int]) -> list[list[T]]:
    """Items in runs of at most `most` and, by their `weight` in bytes, at most a page."""
    runs: list[list[T]] = [[]]
    used = 0
    for item in items:
        size = weight(item)
        if runs[-1] and (len(runs[-1]) >= most or used + size > PAGE_BYTES):
            runs.append([])
            used = 0
        runs[-1].append(item)
        used += size
    return runs


def series(
    stem: str, template: str, title: str, runs: Sequence[Sequence[object]], subject: object = None
) -> list[Page]:
    """A page for each run: `stem.html`, `stem.2.html` and so on. No stem has a dot of its own."""
    pages: list[Page] = []
    for position, items in enumerate(runs):
        path = f"{stem}.{position + 1}.html" if position else f"{stem}.html"
        pages.append(Page(path, template, title, items, subject, pages, position))
    return pages
