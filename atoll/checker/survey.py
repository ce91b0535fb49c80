"""What several checks need to know about a grammar, worked out once."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

from atoll.checker.codes import Owner
from atoll.errors import Place
from atoll.features import FS, Path, Value
from atoll.grammar import Anchor, Equation, Grammar, Lemma, Node, Ref, Tree, gorn
from atoll.index import GrammarIndex
from atoll.resolve import Fault, FeatureGraph, TreeGraph
from atoll.unify import Cell, Clash


class Entry(NamedTuple):
    """One use of a lemma, or of a default entry."""

    owner: Owner
    lemma: Lemma
    anchor: Anchor

    @property
    def place(self) -> Place | None:
        return self.anchor.place or self.lemma.place


class Written(NamedTuple):
    """A value as it is written somewhere, at `path` in a structure.

    `cat` is the category of its node, where that is known. The features of an `interface` are
    apart from those of nodes.
    """

    owner: Owner
    place: Place | None
    path: Path
    value: Value
    cat: str = ""
    interface: bool = False


class ClosedGraph(TreeGraph):
    """A tree's features, with top and bottom unified at each node where nothing may adjoin."""

    def __init__(self, tree: Tree, index: GrammarIndex) -> None:
        super().__init__(tree, index)
        self.unclosed: list[tuple[Node, Clash]] = []
        for node, top, bot in zip(self.nodes, self.top, self.bot, strict=True):
            if not node.adjoinable and (clash := self.unifier.unify(top, bot)):
                self.unclosed.append((node, clash))


class Survey:
    """A grammar under examination."""

    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self.index = GrammarIndex(grammar)
        self.trees = grammar.trees
        self.has_lexicon = bool(grammar.lemmas or grammar.defaults)

    @cached_property
    def graphs(self) -> dict[int, ClosedGraph]:
        return {id(tree): ClosedGraph(tree, self.index) for tree in self.trees}

    def graph(self, tree: Tree) -> ClosedGraph:
        """The features of a tree. Whoever changes them must undo the change."""
        return self.graphs[id(tree)]

    @cached_property
    def template_clashes(self) -> dict[str, Fault]:
        """The templates that contradict themselves, even in a tree that has every node."""
        graph = FeatureGraph(self.index)
        for template in self.grammar.templates:
            for node_id in named_nodes(template.equations):
                graph.named[node_id] = (Cell(), Cell())
        tried = {name: first_clash(graph, FS(templates=(name,))) for name in self.index.templates}
        return {name: fault for name, fault in tried.items() if fault}

    def inherited(self, via: tuple[str, ...]) -> bool:
        """Whether a clash reached through these templates is one that a template has by itself."""
        return any(name in self.template_clashes for name in via)

    @cached_property
    def lexicalized(self) -> bool:
        """Whether the trees are meant to be anchored by a lexicon."""
        return self.has_lexicon or any(tree.anchors for tree in self.trees)

    @cached_property
    def categories(self) -> set[str]:
        """The categories of the nodes that are neither words nor empty."""
        nodes = (node for tree in self.trees for node in tree.root.walk())
        return {cat for n in nodes if n.type not in ("lex", "empty") for cat in n.categories}

    @cached_property
    def entries(self) -> list[Entry]:
        owned = [(Owner("lemma", lemma.name), lemma) for lemma in self.grammar.lemmas]
        owned += [(Owner("default entry for", lemma.cat), lemma) for lemma in self.grammar.defaults]
        return [Entry(owner, lemma, anchor) for owner, lemma in owned for anchor in lemma.anchors]

    @cached_property
    def selected(self) -> set[int]:
        """The identities of the trees that some entry names."""
        anchors = {(e.anchor.kind, e.anchor.target): e.anchor for e in self.entries}
        return {id(tree) for anchor in anchors.values() for tree in self.index.selected(anchor)}

    @cached_property
    def written(self) -> list[Written]:
        """Every value and every use of a template in the grammar."""
        found = [value for tree in self.trees for value in _in_tree(tree)]
        for template in self.grammar.templates:
            owner = Owner("template", template.name)
            found.append(Written(owner, template.place, (), FS(templates=template.templates)))
            found += _in_equations(owner, template.equations, template.place)
        for entry in self.entries:
            owner, anchor, place = entry.owner, entry.anchor, entry.place
            if anchor.templates:
                found.append(Written(owner, place, (), FS(templates=anchor.templates)))
            if anchor.filter:
                found.append(Written(owner, place, (), anchor.filter, interface=True))
            if anchor.equations:
                found += _in_equations(owner, list(anchor.equations), place)
        for morph in self.grammar.morphs:
            owner = Owner("form", morph.lex)
            found += (Written(owner, r.place or morph.place, (), r.fs) for r in morph.lemmarefs)
        return [*found, *_in_equations(Owner("start features"), self.grammar.start, None)]


def _in_tree(tree: Tree) -> Iterator[Written]:
    owner, nodes = Owner("tree", tree.name), tree.nodes()
    for node in nodes:
        for value in (node.fs, node.top, node.bot):
            if value:
                yield Written(owner, node.place or tree.place, (), value, node.cat)
    if tree.interface:
        yield Written(owner, tree.place, (), tree.interface, interface=True)
    cats = {node.id: node.cat for node in nodes} | {None: tree.root.cat}
    yield from _in_equations(owner, tree.equations, tree.place, cats)


def _in_equations(
    owner: Owner,
    equations: list[Equation],
    fallback: Place | None,
    cats: dict[str | None, str] | None = None,
) -> Iterator[Written]:
    cats = cats or {}
    for equation in equations:
        place, value = equation.place or fallback, equation.value
        if isinstance(value, Ref):
            yield Written(owner, place, value.path, FS(), cats.get(value.node_id, ""))
            value = FS()
        yield Written(owner, place, equation.path, value, cats.get(equation.node_id, ""))


def first_clash(graph: FeatureGraph, value: FS) -> Fault | None:
    """The clash that a structure has by itself, if any. The graph is left as it was."""
    mark = graph.mark()
    graph.add(Cell(), value)
    fault = graph.clash()
    graph.undo(mark)
    return fault


def named_nodes(equations: Iterable[Equation]) -> list[str]:
    """The nodes that equations name, on either side."""
    refs = (ref for e in equations for ref in (e.target, e.value) if isinstance(ref, Ref))
    return list(dict.fromkeys(ref.node_id for ref in refs if ref.node_id is not None))


def node_name(tree: Tree, node: Node) -> str:
    """How a message names a node: by its id, or else by its category and Gorn address."""
    if node.id is not None:
        return f"'{node.id}'"
    address = next(address for address, other in tree.addressed() if other is node)
    return f"'{node.cat or node.word or ''}' at {gorn(address)}"
