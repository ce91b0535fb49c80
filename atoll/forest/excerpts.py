"""What the writers that list derivations share: how many to take, and saying what is left out."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from atoll.destination import Destination
from atoll.errors import AtollError
from atoll.forest.counting import count_text
from atoll.forest.derivation import Derivation
from atoll.forest.fit import Shapes
from atoll.forest.graph import op_table, used
from atoll.forest.model import Forest, Treebank
from atoll.forest.replay import Replay
from atoll.options import Options

DRAWN, LISTED = 10, 100
"""How many derivations of a sentence are drawn, and how many listed as text, without `--max`."""

MAX_DRAWN_STEPS = 400
"""Elementary trees in a derivation that HTML and LaTeX draw."""

_MOST_REMARKS = 5


@dataclass(frozen=True, slots=True)
class Excerpt:
    """The first derivations of a sentence. Sentences and derivations are numbered from 1."""

    number: int
    forest: Forest
    count: int | float
    derivations: list[Derivation]

    @property
    def text(self) -> str:
        return " ".join(self.forest.sentence)

    @property
    def cut(self) -> bool:
        return len(self.derivations) < self.count

    @property
    def total(self) -> str:
        return count_text(self.count)

    @property
    def summary(self) -> str:
        """`5 derivations`, or `the first 10 of 42 derivations`."""
        if not self.count:
            return "no derivation"
        shown = len(self.derivations)
        first = (
            f"the first {shown:,} of " if shown > 1 else "the first of " if shown else "none of "
        )
        return first * self.cut + count_text(self.count)


class Excerpts:
    """Goes through a treebank for one writer, and at the end reports to its destination."""

    def __init__(
        self, treebank: Treebank, destination: Destination, options: Options, default: int
    ) -> None:
        self._treebank = treebank
        self._destination = destination
        self._asked = options.max is not None
        self._most = default if options.max is None else options.max
        self._shapes = None if options.grammar is None else Shapes(options.grammar)
        self._remarks: dict[str, list[str]] = defaultdict(list)

    def __iter__(self) -> Iterator[Excerpt]:
        for number, forest in enumerate(self._treebank, 1):
            derivations = list(forest.derivations(self._most)) if self._most else []
            excerpt = Excerpt(number, forest, forest.count(), derivations)
            self._review(excerpt)
            yield excerpt
        for kind, remarks in self._remarks.items():
            for remark in remarks[:_MOST_REMARKS]:
                self._destination.remark(remark)
            if (more := len(remarks) - _MOST_REMARKS) > 0:
                self._destination.remark(f"and {more:,} more {kind}")

    def remark(self, kind: str, excerpt: Excerpt, message: str) -> None:
        """Say something of a sentence; of many remarks of one `kind`, only the first are shown."""
        self._remarks[kind].append(f"sentence {excerpt.number}: {message}")

    def too_large(self, excerpt: Excerpt, derivation: Derivation) -> None:
        message = f"a derivation of {derivation.size:,} trees is too large to draw"
        self.remark("derivations not drawn", excerpt, message)

    def replay(self, excerpt: Excerpt, derivation: Derivation) -> Replay | AtollError | None:
        """A derivation under the grammar, if one is given; or why it does not fit the grammar."""
        if self._shapes is None:
            return None
        try:
            return Replay(derivation, self._shapes)
        except AtollError as error:
            self._destination.lose("derived trees that the grammar cannot build")
            if f"sentence {excerpt.number}: {error}" not in self._remarks["misfits"][-1:]:
                self.remark("misfits", excerpt, str(error))
            return error

    def _review(self, excerpt: Excerpt) -> None:
        if excerpt.cut:
            self.remark(
                "sentences cut", excerpt, f"cut to {excerpt.summary}; --max N sets how many"
            )
            if self._destination.strict and not self._asked:
                self._destination.lose(f"sentences' derivations after the first {self._most}")
        if not excerpt.count:
            self.remark("sentences with no derivation", excerpt, "there is no derivation")
        table = op_table(excerpt.forest)
        dangling = any(ref not in table for op in table.values() for ref in used(op))
        if dangling or len(table) < len(excerpt.forest.ops):
            message = "the forest has dangling references or duplicate ids; run `atoll check` on it"
            self.remark("faulty forests", excerpt, message)
