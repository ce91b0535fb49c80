"""Compiling a grammar to tables of plain data, which is all that the parsers ever see of it.

Names are followed, templates expanded and equations solved here, once. Equal things are stored
once: the 33,000 entries of XTAG English say only some thousand different things about trees.
"""

from __future__ import annotations

import json
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import cache
from typing import Any, Generic, TypeVar

from atoll.analysis.shapes import leaf_words
from atoll.conventions import as_meant, is_empty_word
from atoll.features import FS, Atom
from atoll.grammar import Anchor, Grammar, Lemma, LemmaRef, Node, Tree, categories, same_category
from atoll.index import GrammarIndex, slots
from atoll.memory import paused_collection
from atoll.parsing.compiled import Analysis, Tables
from atoll.parsing.geometry import Geometry, Paths, infer_paths, is_level
from atoll.parsing.graphs import (
    OTHER_NAME,
    Binding,
    Graph,
    cell_with,
    form_name,
    lemma_name,
    name_graph,
    snapshot,
)
from atoll.parsing.steps import leaf_kind
from atoll.resolve import FeatureGraph, TreeGraph
from atoll.unify import Cell, Clash

T = TypeVar("T", bound=Hashable)
_NO_LEMMA = "\0"


class _Numbering(Generic[T]):
    """Numbers things in the order in which they are first met."""

    def __init__(self) -> None:
        self._numbers: dict[T, int] = {}

    def __call__(self, thing: T) -> int:
        return self._numbers.setdefault(thing, len(self._numbers))

    def all(self) -> list[T]:
        return list(self._numbers)


def compile_grammar(grammar: Grammar) -> Tables:
    with paused_collection(lasting=True):
        return _Compiler(as_meant(grammar)).tables()


def _contradiction(clash: Clash) -> Graph:
    """Two roots that clash as an entry did within itself, so that using the entry tells why."""
    return snapshot(cell_with(clash.path, side.split("/")) for side in (clash.left, clash.right))


class _Constraint:
    """What an entry says about features, worked out for each set of nodes that trees offer it."""

    def __init__(self, anchor: Anchor, index: GrammarIndex) -> None:
        self._anchor, self._index = anchor, index
        self._graphs: dict[tuple[tuple[str, ...], str], Graph | Clash] = {}
        self._mentioned: list[str] = []
        # Applying an equation may bring in templates that name yet more nodes.
        while absent := self._absent():
            self._mentioned += absent

    def _absent(self) -> list[str]:
        faults = self._apply(self._mentioned)[0].faults
        return sorted({f.name for f in faults if f.kind == "unknown-node" and f.name is not None})

    def _apply(self, node_ids: Sequence[str], cat: str = "") -> tuple[FeatureGraph, list[Cell]]:
        anchor, graph = self._anchor, FeatureGraph(self._index)
        graph.named = {node_id: (Cell(), Cell()) for node_id in node_ids}
        own, interface = Cell(), Cell()
        scope: dict[str, Cell] = {}
        graph.add(interface, anchor.filter, scope, place=anchor.place)
        graph.add(own, FS(templates=anchor.templates), scope, place=anchor.place)
        graph.apply(anchor.equations, own, scope)
        if cat:
            graph.add(own, FS((("cat", Atom(categories(cat))),)))
        return graph, [own, interface, *(cell for pair in graph.named.values() for cell in pair)]

    def binding(self, tree: _CompiledTree, head: int, cat: str) -> Binding:
        present = tuple(node_id for node_id in self._mentioned if node_id in tree.named)
        # A category that a tree shares between nodes is a feature, which the lemma settles.
        node = tree.nodes[head]
        key = present, cat if node.fs.get("cat") and same_category(node.cat, cat) else ""
        if key not in self._graphs:
            graph, roots = self._apply(*key)
            fault = graph.clash()
            self._graphs[key] = fault.clash if fault and fault.clash else snapshot(roots)
        found, own = self._graphs[key], 2 * head + 1
        if isinstance(found, Clash):
            return Binding(_contradiction(found), (own, own))
        sides = (root for node_id in present for root in tree.named[node_id])
        return Binding(found, (own, 2 * len(tree.nodes), *sides))


class _CompiledTree:
    """A tree's features, with top and bottom already unified wherever nothing can adjoin."""

    def __init__(self, tree: Tree, index: GrammarIndex) -> None:
        graph = TreeGraph(tree, index)
        self.tree, self.nodes, self.position = tree, graph.nodes, graph.position
        self.kinds = [leaf_kind(node) for node in self.nodes]
        self.named: dict[str, tuple[int, int]] = {}
        self.always: list[Binding] = []
        """What must hold but could not be unified in advance, because it clashes."""
        roots: list[Cell] = []
        for n, node in enumerate(self.nodes):
            open_leaf = self.kinds[n] == "subst"
            top, bot = graph.top[n], graph.bot[n]
            if node.id is not None:
                self.named.setdefault(node.id, (2 * n, 2 * n + (not open_leaf)))
            if (open_leaf or not node.adjoinable) and (clash := graph.unifier.unify(top, bot)):
                self.always.append(Binding(_contradiction(clash), (2 * n, 2 * n)))
            roots += (top, Cell() if open_leaf else bot)
        self.graph = snapshot([*roots, graph.interface, Cell()])
        self.bindings = set(self.always)

    @property
    def usable(self) -> bool:
        """No derivation can use a tree with two feet, or with children below a leaf."""
        branching = any(n.children and k for n, k in zip(self.nodes, self.kinds, strict=True))
        return self.kinds.count("foot") <= 1 and not branching

    def graphs(self) -> set[Graph]:
        return {self.graph, *(binding.graph for binding in self.bindings)}

    def touched(
        self, width: int, used: Callable[[Graph], set[int]], inflected: set[int], named: set[int]
    ) -> list[int]:
        """The slots that entries, analyses and the names of words may say something about."""
        found = {(2 * len(self.nodes) + 1) * width + offset for offset in named}
        for graph, roots in self.bindings:
            found.update(roots[slot // width] * width + slot % width for slot in used(graph))
        for n, kind in enumerate(self.kinds):
            offsets = inflected if kind == "word" else named if kind == "subst" else ()
            found.update((2 * n + 1) * width + offset for offset in offsets)
        return sorted(found)

    def shape(self) -> str:
        return json.dumps(
            [[n.cat, n.id, n.type, n.adj, len(n.children), n.word] for n in self.nodes]
        )


class _Compiler:
    def __init__(self, grammar: Grammar) -> None:
        self.grammar, self.index = grammar, GrammarIndex(grammar)
        start = Tree("", Node("", type="subst"), grammar.start)
        self.trees = [_CompiledTree(tree, self.index) for tree in (*grammar.trees, start)]
        self.numbers = {id(tree.tree): n for n, tree in enumerate(self.trees) if tree.usable}
        self.graphs: _Numbering[Graph] = _Numbering()
        self.bindings: _Numbering[Binding] = _Numbering()
        self.entries: _Numbering[tuple[Any, ...]] = _Numbering()
        self.groups: _Numbering[tuple[int, ...]] = _Numbering()
        self.uses: list[list[Any]] = []
        self.demanded: set[str] = set()
        self._uses: dict[Hashable, int] = {}
        self._constraints: dict[Hashable, _Constraint] = {}
        self._inflections: dict[FS, int] = {}
        self._lemmas: dict[int, list[int]] = {}

    def tables(self) -> Tables:
        grammar, index = self.grammar, self.index
        forms = {form: [*map(self._analysis, refs)] for form, refs in index.analyses.items()}
        lemmas = {
            name: [self._analysis(LemmaRef(name, cat)) for cat in _categories(entries)]
            for name, entries in index.lemmas.items()
        }
        cats = {ref.cat for refs in index.analyses.values() for ref in refs}
        cats.update(_categories([*grammar.lemmas, *grammar.defaults]), grammar.pos_map)
        cats.update(cat for covered in grammar.pos_map.values() for cat in covered)
        defaults = {cat: self._analysis(LemmaRef(_NO_LEMMA, cat)) for cat in sorted(cats)}
        usual = {cat: self._usual(cat) for cat in defaults}
        empty = [one for form in forms if is_empty_word(form) for one in forms[form]]
        inflected = {analysis[0] for analysis in empty}
        empty += [a for n in lemmas if is_empty_word(n) and n not in inflected for a in lemmas[n]]
        names = [*sorted(self.demanded), OTHER_NAME] if self.demanded else []
        paths, touched = self._geometry(names)
        trees = [
            [tree.tree.name, tree.shape(), tree.graph, own, [*map(self.bindings, tree.always)]]
            for tree, own in zip(self.trees, touched, strict=True)
        ]
        return Tables(
            axiom=index.axiom or "",
            roots=sorted({t.nodes[0].cat for t in self.trees[:-1] if "foot" not in t.kinds}),
            trees=trees,
            free=[n for n in self.numbers.values() if "word" not in self.trees[n].kinds][:-1],
            bindings=[[self.graphs(graph), roots] for graph, roots in self.bindings.all()],
            graphs=self.graphs.all(),
            uses=self.uses,
            entries=self.entries.all(),
            groups=self.groups.all(),
            forms=forms,
            lemmas=lemmas,
            defaults=defaults,
            usual=usual,
            empty=empty,
            literals=sorted(self._literals()),
            covering={cat: index.lexicon_categories(cat) for cat in sorted(cats)},
            names=names,
            paths=paths,
        )

    def _literals(self) -> set[str]:
        """Words that trees and entries spell out, and that need no morphology."""
        leaves = (node for tree in self.trees for node in tree.nodes if node.type == "lex")
        words = {word for node in leaves for word in leaf_words(node)}
        words.update(w for _, others in self.entries.all() for co in others for w in co[0])
        return {word for word in words if word}

    def _analysis(self, ref: LemmaRef) -> Analysis:
        entries = [entry for lemma in self.index.entries(ref) for entry in self._entries(lemma)]
        group = self.groups(tuple(dict.fromkeys(entries)))
        return Analysis(ref.name, ref.cat, self._inflection(ref.fs), group)

    def _usual(self, cat: str) -> int:
        """A category's defaults, and such other trees as most of its listed lemmas select."""
        covering = self.index.lexicon_categories(cat)
        defaults = self.index.entries(LemmaRef(_NO_LEMMA, cat))
        # A second entry for a default's own tree would only undo its features.
        had = {anchor.target for lemma in defaults for anchor in lemma.anchors}
        listed: dict[str, set[int]] = defaultdict(set)
        for lemma in self.grammar.lemmas:
            if lemma.cat in covering:
                pairs = zip(lemma.anchors, self._entries(lemma), strict=True)
                listed[lemma.name].update(n for anchor, n in pairs if anchor.target not in had)
        counts = Counter(entry for entries in listed.values() for entry in entries)
        common = sorted(entry for entry, count in counts.items() if 2 * count > len(listed))
        own = [entry for lemma in defaults for entry in self._entries(lemma)]
        return self.groups(tuple(dict.fromkeys([*own, *common])))

    def _inflection(self, fs: FS) -> int:
        if fs not in self._inflections:
            graph, cell = FeatureGraph(self.index), Cell()
            graph.add(cell, fs)
            fault = graph.clash()
            text = _contradiction(fault.clash) if fault and fault.clash else snapshot([cell])
            self._inflections[fs] = self.graphs(text)
        return self._inflections[fs]

    def _entries(self, lemma: Lemma) -> list[int]:
        if id(lemma) not in self._lemmas:
            self._lemmas[id(lemma)] = [self._entry(lemma.cat, anchor) for anchor in lemma.anchors]
        return self._lemmas[id(lemma)]

    def _entry(self, cat: str, anchor: Anchor) -> int:
        equations = tuple((e.node_id, e.side, e.path, e.value) for e in anchor.equations)
        features = (anchor.templates, anchor.filter, equations)
        places = (cat, anchor.node_id, tuple((co.node_id, co.cat) for co in anchor.coanchors))
        key = (anchor.kind, anchor.target, places, features)
        if key not in self._uses:
            if features not in self._constraints:
                self._constraints[features] = _Constraint(anchor, self.index)
            self._uses[key] = len(self.uses)
            self.uses.append(list(self._placements(cat, anchor, self._constraints[features])))
        use = self._uses[key]
        others = tuple(
            (tuple("" if is_empty_word(word) else word for word in co.words), co.cat, co.lemma)
            for co in anchor.coanchors
        )
        for n, (words, _, by_lemma) in enumerate(others):
            if any(self.trees[row[0]].kinds[row[2][n]] == "subst" for row in self.uses[use]):
                self.demanded.update(map(lemma_name if by_lemma else form_name, words))
        return self.entries((use, others))

    def _placements(self, cat: str, anchor: Anchor, constraint: _Constraint) -> Iterable[Any]:
        """For each tree in which all an entry's words have a place: the places and the features."""
        for selected in self.index.selected(anchor):
            placed = slots(selected, cat, anchor)
            if id(selected) not in self.numbers or placed.head is None or not placed.complete:
                continue
            number = self.numbers[id(selected)]
            tree = self.trees[number]
            head = tree.position(placed.head)
            others = [tree.position(node) for _, node in placed.coanchors if node is not None]
            wanted = {n for n, kind in enumerate(tree.kinds) if kind == "word"}
            fitting = all(tree.kinds[n] in ("word", "subst", "lex") for n in others)
            if fitting and head in wanted and wanted <= {head, *others}:
                binding = constraint.binding(tree, head, cat)
                tree.bindings.add(binding)
                yield number, head, others, self.bindings(binding)

    def _geometry(self, names: list[str]) -> tuple[Paths | None, list[list[int] | None]]:
        """The paths, and for each tree that keeps to them the slots that the lexicon touches.

        One slip in one tree can make paths endless, as `<punct bal> = <punct>` does in XTAG
        English. Then only parses that use such a tree have to do without bits.
        """
        words = [*self.graphs.all(), *([name_graph(names)] if names else [])]

        def infer(trees: Sequence[_CompiledTree]) -> Paths | None:
            return infer_paths({*words, *(graph for tree in trees for graph in tree.graphs())})

        regular = self.trees
        if (paths := infer(regular)) is None:
            regular = [tree for tree in self.trees if all(map(is_level, tree.graphs()))]
            paths = infer(regular)
        if paths is None:
            return None, [None] * len(self.trees)
        geometry = Geometry(paths)
        used = cache(lambda graph: geometry.flatten(graph).slots())
        inflected = {slot % geometry.width for graph in self.graphs.all() for slot in used(graph)}
        named = used(words[-1]) if names else set()
        touched = {tree: tree.touched(geometry.width, used, inflected, named) for tree in regular}
        return paths, [touched.get(tree) for tree in self.trees]


def _categories(lemmas: Iterable[Lemma]) -> list[str]:
    return list(dict.fromkeys(lemma.cat for lemma in lemmas))
