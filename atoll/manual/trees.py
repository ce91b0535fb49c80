"""The trees of a manual: a plate for each tree, in a chapter for each family."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING

from atoll.drawing.elementary import Figure, display_name, resolved_figure
from atoll.grammar import Equation, Family, Payload, Tree
from atoll.index import GrammarIndex
from atoll.resolve import TreeGraph

if TYPE_CHECKING:
    from atoll.manual.lexicon import Headword


@dataclass(eq=False)
class Plate:
    """One tree. `lemmas` are those that select it by its own name, and not by its family's."""

    number: int
    tree: Tree
    chapter: Chapter
    index: GrammarIndex
    features: str | None
    lemmas: list[Headword] = field(default_factory=list)
    included_in: list[Chapter] = field(default_factory=list)

    @property
    def name(self) -> str:
        return self.tree.name

    @property
    def title(self) -> str:
        return display_name(self.tree.name)

    @property
    def kind(self) -> str:
        return "auxiliary" if self.tree.auxiliary else "initial"

    @property
    def resolved(self) -> Tree:
        """The tree with its equations worked into its nodes."""
        return self._resolution[0]

    @property
    def ignored(self) -> list[Equation]:
        """The equations that the figure cannot show: they clash, or name a node that is absent."""
        return self._resolution[1]

    @property
    def figure(self) -> Figure:
        return resolved_figure(self.resolved, self.features)

    @property
    def payloads(self) -> tuple[Payload, ...]:
        return shown_payloads(self.tree.payloads)

    @cached_property
    def _resolution(self) -> tuple[Tree, list[Equation]]:
        graph = TreeGraph(self.tree, self.index)
        ignored = {id(fault.equation): fault.equation for fault in graph.faults if fault.equation}
        return graph.resolved(), list(ignored.values())


@dataclass(eq=False)
class Chapter:
    """One family, or one group of single trees. `included` are members that are kept elsewhere."""

    number: int
    family: Family
    plates: list[Plate] = field(default_factory=list)
    included: list[Plate] = field(default_factory=list)
    lemmas: list[Headword] = field(default_factory=list)

    @property
    def name(self) -> str:
        return self.family.name

    @property
    def title(self) -> str:
        return self.family.name or "(unnamed)"

    @property
    def kind(self) -> str:
        return "group" if self.family.group else "family"

    @property
    def members(self) -> list[Plate]:
        return [*self.plates, *self.included]

    @property
    def auxiliary(self) -> int:
        """How many of the chapter's own trees are auxiliary."""
        return sum(tree.auxiliary for tree in self.family.trees)

    @cached_property
    def anchoring(self) -> list[Headword]:
        """The lemmas that select the family, or else any of its trees."""
        return self.lemmas or list(dict.fromkeys(w for p in self.plates for w in p.lemmas))


def chapters(index: GrammarIndex, features: str | None) -> list[Chapter]:
    """The chapters of a grammar, in its own order."""
    found = [Chapter(number, family) for number, family in enumerate(index.grammar.families, 1)]
    named: dict[str, Plate] = {}
    trees = ((chapter, tree) for chapter in found for tree in chapter.family.trees)
    for number, (chapter, tree) in enumerate(trees, 1):
        chapter.plates.append(Plate(number, tree, chapter, index, features))
        named.setdefault(tree.name, chapter.plates[-1])
    for chapter in found:
        chapter.included = [named[name] for name in chapter.family.includes if name in named]
        for plate in chapter.included:
            plate.included_in.append(chapter)
    return found


def comment_lines(text: str) -> list[str]:
    """The lines of a comment, less their common indent and any runs of blank lines."""
    lines = [line.rstrip() for line in textwrap.dedent(text.expandtabs(4)).split("\n")]
    joined = re.sub(r"\n{3,}", "\n\n", "\n".join(lines).strip("\n"))
    return joined.split("\n") if joined else []


def shown_payloads(payloads: Iterable[Payload]) -> tuple[Payload, ...]:
    """The payloads that say something of the language; XTAG's only record how its files looked."""
    return tuple(payload for payload in payloads if not payload.kind.startswith("xtag-"))
