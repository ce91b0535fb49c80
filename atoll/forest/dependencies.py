"""Derivations as dependencies between words.

The anchor of a tree depends on the anchor of the tree that it goes into, and a tree's further
words on its anchor. A tree with no word hands its dependents on to the one above it.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, NamedTuple

from atoll.forest.derivation import Derivation
from atoll.forest.graph import op_table
from atoll.forest.model import Forest
from atoll.forest.words import Positions, own_positions, place_words

MOST_ALIGNED = 1000
"""How many derivations make the graph of a forest that has neither spans nor positions."""

Relation = Literal["root", "subst", "adj", "coanchor"]


class Dependency(NamedTuple):
    """The word `dependent` brings a tree that goes at the node `site` of the tree of `head`."""

    dependent: int
    head: int | None
    relation: Relation
    site: str = ""

    @property
    def label(self) -> str:
        return self.site or self.relation


@dataclass(frozen=True, slots=True)
class DependencyGraph:
    """Dependencies, and for each word the trees that it is in.

    `complete` is false when only the first derivations of a forest could be looked at.
    """

    sentence: tuple[str, ...]
    arcs: list[Dependency]
    trees: list[list[str]]
    complete: bool = True

    def contested(self) -> set[int]:
        """The words that do not have the same dependency in every derivation."""
        return {a.dependent for a, b in pairwise(self.arcs) if a.dependent == b.dependent}

    def _repr_svg_(self) -> str:
        from atoll.forest.pictures import dependencies_svg

        return dependencies_svg(self)


_Fact = Dependency | tuple[int, str]
"""A dependency, or a word and a tree that it is in."""


def dependency_graph(source: Forest | Derivation) -> DependencyGraph:
    """The dependencies of a derivation, or all those that some derivation of a forest has."""
    if isinstance(source, Derivation):
        return _graph(source.sentence, _of_derivation(source))
    forest = source.pruned()
    if all(op.span or d.positions or not d.anchor for op in forest.ops for d in op.derivs):
        return _graph(forest.sentence, _of_forest(forest))
    facts = (fact for d in forest.derivations(MOST_ALIGNED) for fact in _of_derivation(d))
    return _graph(forest.sentence, facts, forest.count() <= MOST_ALIGNED)


def _graph(
    sentence: tuple[str, ...], facts: Iterable[_Fact], complete: bool = True
) -> DependencyGraph:
    arcs = []
    trees: list[list[str]] = [[] for _ in sentence]
    for fact in set(facts):
        if isinstance(fact, Dependency):
            arcs.append(fact)
        else:
            trees[fact[0]].append(fact[1])
    arcs.sort(key=lambda arc: (arc.dependent, -1 if arc.head is None else arc.head, arc[2:]))
    return DependencyGraph(sentence, arcs, [sorted(names) for names in trees], complete)


def _own(tree: str, positions: Positions) -> Iterator[_Fact]:
    yield from ((position, tree) for position in positions)
    yield from (Dependency(position, positions[0], "coanchor") for position in positions[1:])


def _of_derivation(derivation: Derivation) -> Iterator[_Fact]:
    steps = derivation.steps()
    placed = place_words(steps, derivation.sentence)
    # For each step, the word that it hangs from, with the relation and the site.
    links: list[tuple[int | None, Relation, str]] = []
    for step, positions in zip(steps, placed, strict=True):
        if step.parent is None:
            links.append((None, "root", ""))
        elif placed[step.parent]:
            links.append((placed[step.parent][0], step.op.type, step.site or ""))
        else:
            links.append(links[step.parent])
        if positions:
            yield Dependency(positions[0], *links[-1])
            yield from _own(step.deriv.tree, positions)


def _of_forest(forest: Forest) -> Iterator[_Fact]:
    table = op_table(forest)
    anchors: dict[str, set[int]] = defaultdict(set)
    through: dict[str, set[str]] = defaultdict(set)
    """For each op, those under its derivs that have no word."""
    links: set[tuple[str, int | None, Relation, str]] = {
        (root, None, "root", "") for root in forest.roots
    }
    for op in forest.ops:
        for deriv in op.derivs:
            below = (table[site.oprefs[0].ref].span for site in deriv.sites)
            positions = own_positions(op, deriv, below, forest.sentence) or ()
            uses = [(use.ref, site.id) for site in deriv.sites for use in site.oprefs]
            if positions:
                anchors[op.id].add(positions[0])
                links.update((ref, positions[0], table[ref].type, site) for ref, site in uses)
                yield from _own(deriv.tree, positions)
            else:
                through[op.id].update(ref for ref, _ in uses)
    pending = list(links)
    while pending:
        name, head, relation, site_id = pending.pop()
        yield from (Dependency(word, head, relation, site_id) for word in anchors[name])
        further = {(ref, head, relation, site_id) for ref in through[name]} - links
        links |= further
        pending += further
