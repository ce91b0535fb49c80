"""Following a grammar's names: form -> analyses -> entries -> trees -> the nodes that words fill.

An index is a snapshot. Its tables are built when first needed; make a new one after changing
the grammar.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from typing import NamedTuple, Protocol, TypeVar

from atoll.grammar import (
    Anchor,
    CoAnchor,
    Family,
    Grammar,
    Lemma,
    LemmaRef,
    Node,
    Template,
    Tree,
    same_category,
)


class _Named(Protocol):
    name: str


N = TypeVar("N", bound=_Named)


class Selection(NamedTuple):
    """One way in which a word form selects a tree."""

    ref: LemmaRef
    lemma: Lemma
    anchor: Anchor
    tree: Tree


class Slots(NamedTuple):
    """The nodes that an entry's words fill in a tree; `None` where the tree has no such node."""

    head: Node | None
    coanchors: list[tuple[CoAnchor, Node | None]]
    unfilled: list[Node]
    """Anchors of the tree for which the entry has no word."""

    @property
    def complete(self) -> bool:
        """Whether every word has its node and every anchor its word."""
        placed = all(node is not None for _, node in self.coanchors)
        return self.head is not None and placed and not self.unfilled


class GrammarIndex:
    """Look-up tables over one grammar. Of two things with one name, the first counts."""

    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar

    @cached_property
    def trees(self) -> dict[str, Tree]:
        return _by_name(self.grammar.trees)

    @cached_property
    def families(self) -> dict[str, Family]:
        """Families by name; a group counts only where no true family has its name."""
        return _by_name(sorted(self.grammar.families, key=lambda family: family.group))

    @cached_property
    def templates(self) -> dict[str, Template]:
        return _by_name(self.grammar.templates)

    @cached_property
    def family_of(self) -> dict[str, Family]:
        """The family or group that keeps each tree, by the tree's name."""
        families = reversed(self.grammar.families)
        return {tree.name: family for family in families for tree in family.trees}

    @cached_property
    def analyses(self) -> dict[str, list[LemmaRef]]:
        """The analyses of each form. With no morphology at all, each lemma is its own form."""
        table: dict[str, list[LemmaRef]] = {}
        for morph in self.grammar.morphs:
            table.setdefault(morph.lex, []).extend(morph.lemmarefs)
        if not table:
            for name, cat in dict.fromkeys((e.name, e.cat) for e in self.grammar.lemmas):
                table.setdefault(name, []).append(LemmaRef(name, cat))
        return table

    @cached_property
    def inflections(self) -> dict[str, list[tuple[str, LemmaRef]]]:
        """The forms of each lemma, each with the analysis that names the lemma."""
        table: dict[str, list[tuple[str, LemmaRef]]] = {}
        for form, refs in self.analyses.items():
            for ref in refs:
                table.setdefault(ref.name, []).append((form, ref))
        return table

    def forms(self, lemma: str) -> set[str]:
        """The forms of a lemma, of whatever category."""
        return {form for form, _ in self.inflections.get(lemma, ())}

    @cached_property
    def lemmas(self) -> dict[str, list[Lemma]]:
        """The entries of each lemma, of whatever category."""
        table: dict[str, list[Lemma]] = {}
        for lemma in self.grammar.lemmas:
            table.setdefault(lemma.name, []).append(lemma)
        return table

    @cached_property
    def axiom(self) -> str | None:
        """The category of sentences: the one declared, or else `S` or `s` if a tree has it."""
        roots = {cat for tree in self.grammar.trees for cat in tree.root.categories}
        return self.grammar.axiom or next((cat for cat in ("S", "s") if cat in roots), None)

    def family(self, name: str) -> Family | None:
        """The family of this name, or the only one whose name differs just by case."""
        return self.families.get(name) or self._recased_families.get(name.casefold())

    def template(self, name: str) -> Template | None:
        """The template of this name, or the only one whose name differs just by case."""
        return self.templates.get(name) or self._recased_templates.get(name.casefold())

    def members(self, family: Family) -> list[Tree]:
        """A family's own trees, then those that it includes."""
        included = [self.trees[name] for name in family.includes if name in self.trees]
        return [*family.trees, *included]

    def selected(self, anchor: Anchor) -> list[Tree]:
        """The trees that an entry names; none when its family or tree does not exist."""
        if anchor.kind == "tree":
            return [self.trees[anchor.target]] if anchor.target in self.trees else []
        family = self.family(anchor.target)
        return self.members(family) if family else []

    def lexicon_categories(self, cat: str) -> list[str]:
        """The categories of the lexicon that cover a category of the morphology."""
        return self._covering.get(cat) or [cat]

    def entries(self, ref: LemmaRef) -> list[Lemma]:
        """The entries for an analysis; the default ones for a category that the lexicon lacks."""
        named = self.lemmas.get(ref.name, ())
        found: dict[int, Lemma] = {}
        for cat in self.lexicon_categories(ref.cat):
            own = [lemma for lemma in named if same_category(lemma.cat, cat)]
            for lemma in own or self._defaults.get(cat, []):
                found[id(lemma)] = lemma
        return list(found.values())

    def selections(self, form: str) -> Iterator[Selection]:
        """Every tree that a form's entries name, before any feature or slot is looked at."""
        for ref in self.analyses.get(form, ()):
            for lemma in self.entries(ref):
                for anchor in lemma.anchors:
                    for tree in self.selected(anchor):
                        yield Selection(ref, lemma, anchor, tree)

    @cached_property
    def _covering(self) -> dict[str, list[str]]:
        table = defaultdict(list)
        for cat, covered in self.grammar.pos_map.items():
            for other in covered:
                table[other].append(cat)
        return table

    @cached_property
    def _defaults(self) -> dict[str, list[Lemma]]:
        table = defaultdict(list)
        for lemma in self.grammar.defaults:
            table[lemma.cat].append(lemma)
        return table

    @cached_property
    def _recased_families(self) -> dict[str, Family]:
        return _by_folded_name(self.families)

    @cached_property
    def _recased_templates(self) -> dict[str, Template]:
        return _by_folded_name(self.templates)


def _by_name(things: Iterable[N]) -> dict[str, N]:
    table: dict[str, N] = {}
    for thing in things:
        table.setdefault(thing.name, thing)
    return table


def _by_folded_name(things: Mapping[str, N]) -> dict[str, N]:
    alike = defaultdict(list)
    for name, thing in things.items():
        alike[name.casefold()].append(thing)
    return {name: same[0] for name, same in alike.items() if len(same) == 1}


def slots(tree: Tree, cat: str, anchor: Anchor) -> Slots:
    """Place the words of an entry of category `cat` in a tree.

    A word goes to the node that it names. The others, and those with a category whose node the
    tree lacks, take the free anchors of their category from left to right. A co-anchor for which
    none is left takes a substitution node of its category, and is the word substituted there.
    """
    nodes = tree.nodes()
    wanted = [(anchor.node_id, cat), *((co.node_id, co.cat) for co in anchor.coanchors)]
    placed = [
        next((node for node in nodes if node.id == node_id), None) if node_id else None
        for node_id, _ in wanted
    ]
    free = [n for n in nodes if n.type == "anchor" and not any(n is taken for taken in placed)]
    for position, (node_id, category) in enumerate(wanted):
        if placed[position] is not None and (not category or _fits(placed[position], category)):
            continue
        placed[position] = None
        if node_id is None or category:
            fitting = (n for n, node in enumerate(free) if _fits(node, category))
            if (found := next(fitting, None)) is not None:
                placed[position] = free.pop(found)
            elif position and category:
                sites = (n for n in nodes if n.type == "subst" and _fits(n, category))
                untaken = (n for n in sites if not any(n is taken for taken in placed))
                placed[position] = next(untaken, None)
    return Slots(placed[0], list(zip(anchor.coanchors, placed[1:], strict=True)), free)


def _fits(node: Node | None, cat: str) -> bool:
    if node is None or (cat and node.type == "std" and node.children):
        return False
    return same_category(node.cat.casefold(), cat.casefold())
