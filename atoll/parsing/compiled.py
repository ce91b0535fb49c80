"""A compiled grammar: tables of plain data, from which objects are made only when asked for."""

from __future__ import annotations

import json
from collections.abc import Sequence
from functools import cached_property
from typing import Any, NamedTuple, TypedDict

from atoll.forest.model import site_names
from atoll.grammar import Node, Tree
from atoll.parsing.geometry import Geometry, Paths
from atoll.parsing.graphs import OTHER_NAME, Binding, Graph, form_name, lemma_name, name_graph
from atoll.parsing.sentence import Reading
from atoll.parsing.steps import Steps

Row = Sequence[Any]


class Tables(TypedDict):
    """All that is kept of a grammar. Rows refer to one another by number."""

    axiom: str
    roots: list[str]
    """The categories of the initial trees."""
    trees: Sequence[Row]
    """Name, nodes, graph, touched slots (none if it does not keep to `paths`), and bindings that
    always hold. The last row is the start."""
    free: list[int]
    """The trees that need no entry."""
    graphs: list[Graph]
    bindings: Sequence[Row]
    """Graph, roots."""
    uses: Sequence[Sequence[Row]]
    """For each kind of entry, its trees: tree, head node, co-anchors' nodes, binding."""
    entries: Sequence[Row]
    """Use, and for each co-anchor: words, category, whether the words are lemmas."""
    groups: Sequence[Sequence[int]]
    """The entries of an analysis."""
    forms: dict[str, list[Any]]
    """The analyses of each form, each as in `Analysis`; so too in the next three tables."""
    lemmas: dict[str, list[Any]]
    defaults: dict[str, Any]
    empty: list[Any]
    usual: dict[str, int]
    """For each category of words, the group of entries to guess for one that the lexicon lacks."""
    literals: list[str]
    covering: dict[str, list[str]]
    """For each category of words, those of the lexicon that cover it."""
    names: list[str]
    """What co-anchors on substitution nodes ask for."""
    paths: Paths | None


class Analysis(NamedTuple):
    """One analysis of a form, with the graph of its features and the group of its entries."""

    lemma: str
    cat: str
    graph: int
    group: int


class CompiledTree(Steps):
    """A tree without its features, its steps, and the graph of its features."""

    def __init__(self, row: Row) -> None:
        name, shape, self.graph, self.touched, self.always = row
        built: list[Node] = []
        for cat, node_id, kind, adj, arity, word in reversed(json.loads(shape)):
            children = [built.pop() for _ in range(arity)]
            built.append(Node(cat, node_id, kind, adj, children, word=word))
        self.tree = Tree(name, built[0])
        super().__init__(self.tree)

    @cached_property
    def names(self) -> list[str]:
        return site_names(self.tree)


class CompiledGrammar:
    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        self.geometry = Geometry(tables["paths"]) if tables["paths"] else None
        self.literals = frozenset(tables["literals"])
        self.names = frozenset(tables["names"])
        self._trees: dict[int, CompiledTree] = {}
        self._owners: dict[int, CompiledTree] = {}

    def __reduce__(self) -> tuple[type[CompiledGrammar], tuple[Tables]]:
        return CompiledGrammar, (self.tables,)

    def tree(self, number: int) -> CompiledTree:
        if number not in self._trees:
            made = CompiledTree(self.tables["trees"][number])
            self._owners[id(made.tree)] = made
            self._trees.setdefault(number, made)
        return self._trees[number]

    def compiled(self, tree: Tree) -> CompiledTree:
        """All that is known of a tree that an anchored sentence has."""
        return self._owners[id(tree)]

    @property
    def start(self) -> CompiledTree:
        """A lone substitution node with the start features, which takes the whole sentence."""
        return self.tree(len(self.tables["trees"]) - 1)

    def knows(self, form: str) -> bool:
        return form in self.tables["forms"] or form in self.literals

    @cached_property
    def has_negative_forms(self) -> bool:
        """Whether the morphology takes a word such as `mustn't` for a form of its verb."""
        return any(form.endswith("n't") and form != "n't" for form in self.tables["forms"])

    def analyses(self, form: str) -> list[Analysis]:
        return [Analysis(*row) for row in self.tables["forms"].get(form, ())]

    def names_of(self, forms: Sequence[str], lemma: str) -> tuple[str, ...]:
        """What co-anchors on substitution nodes may call a word; nothing if there are none."""
        if not self.names:
            return ()
        own = [name for name in (*map(form_name, forms), lemma_name(lemma)) if name in self.names]
        return tuple(own) or (OTHER_NAME,)

    def bindings(self, tree: CompiledTree, reading: Reading) -> list[Binding]:
        """All that a reading adds to the graph of a tree."""
        graphs, rows = self.tables["graphs"], self.tables["bindings"]
        numbers = tree.always if reading.entry < 0 else [*tree.always, reading.entry]
        found = [Binding(graphs[rows[n][0]], tuple(rows[n][1])) for n in numbers]
        for node, number in reading.inflections:
            found.append(Binding(graphs[number], (2 * node + 1,) * self._arities[number]))
        if reading.names:
            found.append(Binding(name_graph(reading.names), (2 * len(tree.nodes) + 1,)))
        found += [Binding(name_graph(names), (2 * node + 1,)) for node, names in reading.demands]
        return found

    @cached_property
    def _arities(self) -> list[int]:
        """An analysis has one root, or two if it contradicts itself."""
        return [len(json.loads(text[1 : text.index("]") + 1])) for text in self.tables["graphs"]]
