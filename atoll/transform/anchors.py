"""One anchor a tree, for formats that allow no more.

An entry's further words become co-anchors that name their node and list word forms. A tree is
copied when entries differ in which of its anchors they head or leave empty. The grammar must
have been through `atoll.transform.expand`.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from typing import Literal, NamedTuple

from atoll.features import EMPTY, FS, Atom, Value, Var
from atoll.grammar import Anchor, CoAnchor, Family, Grammar, Lemma, Node, Tree, same_category
from atoll.index import GrammarIndex, slots
from atoll.resolve import TreeGraph
from atoll.transform.expand import equations_for
from atoll.transform.losses import Lose
from atoll.transform.names import Names

EMPTY_LEAF = "ε"


class _Site(NamedTuple):
    """The node of a co-anchor."""

    id: str
    substitution: bool = False


class _Target(NamedTuple):
    """Trees in which an entry's words go to the same nodes."""

    kind: Literal["family", "tree"]
    name: str
    nodes: tuple[_Site, ...]
    trees: list[Tree]


def single_anchors(grammar: Grammar, lose: Lose, exact: bool = False) -> Grammar:
    """With `exact`, an entry also names only trees that it can anchor."""
    return _Rewriter(grammar, lose, exact).grammar()


def copy_tree(tree: Tree) -> Tree:
    """A copy whose nodes may be changed."""

    def copy(node: Node) -> Node:
        return replace(node, children=list(map(copy, node.children)))

    return replace(tree, root=copy(tree.root))


def fill(node: Node, word: str) -> None:
    """Make a node the parent of a word, so that adjunction at it stays as it was."""
    leaf = Node("", type="lex", word=word) if word else Node(EMPTY_LEAF, type="empty")
    node.type, node.children = "std", [leaf]


class _Rewriter:
    def __init__(self, grammar: Grammar, lose: Lose, exact: bool) -> None:
        self.old, self.lose, self.exact = grammar, lose, exact
        self.index = GrammarIndex(grammar)
        self.tree_names = Names(self.index.trees)
        self.family_names = Names(self.index.families)
        self.in_place: dict[int, Tree] = {}
        """For a tree of the grammar, by its `id`, the variant that takes its place."""
        self.variants: dict[object, Tree] = {}
        self.copies: list[Tree] = []
        self.families: dict[tuple[str, ...], Family] = {}
        self.plans: dict[object, list[_Target] | None] = {}

    def grammar(self) -> Grammar:
        lemmas = [new for lemma in self.old.lemmas if (new := self._lemma(lemma))]
        families = [replace(f, trees=list(map(self._kept, f.trees))) for f in self.old.families]
        families += self.families.values()
        if self.copies:
            families.append(Family(self.family_names.new("variants"), self.copies, group=True))
        self.lose("single copies of trees that entries fill in several ways", len(self.copies))
        return replace(self.old, families=families, lemmas=lemmas)

    def _kept(self, tree: Tree) -> Tree:
        if id(tree) not in self.in_place and len(tree.anchors) > 1:
            self._variant(tree, tree.anchors[0], [], [])
        return self.in_place.get(id(tree), tree)

    def _lemma(self, lemma: Lemma) -> Lemma | None:
        anchors = [new for anchor in lemma.anchors for new in self._entries(lemma, anchor)]
        if lemma.anchors and not anchors and not lemma.name:
            return None
        return Lemma(lemma.name, lemma.cat, anchors, lemma.desc, lemma.payloads, lemma.place)

    def _entries(self, lemma: Lemma, whole: Anchor) -> Iterator[Anchor]:
        for anchor in _without_optional_words(whole):
            plan = self._plan(lemma, anchor)
            if plan is None:
                yield whole
                return
            self.lose("entries that fit none of their trees", not plan)
            for target in plan:
                for entry in self._placed(anchor, target):
                    if lemma.name:
                        yield entry
                    else:
                        self._unanchor(entry, target.trees)

    def _plan(self, lemma: Lemma, anchor: Anchor) -> list[_Target] | None:
        """Where an entry's words go; `None` if it can stay as it is."""
        places = tuple([(c.node_id, c.cat, c.lemma, c.words == ("",)) for c in anchor.coanchors])
        key = anchor.kind, anchor.target, anchor.node_id, lemma.cat, not lemma.name, places
        if key not in self.plans:
            trees = self.index.selected(anchor)
            plain = anchor.node_id is None and all(
                co.node_id and not co.lemma and (co.words != ("",) or not trees)
                for co in anchor.coanchors
            )
            single = lemma.name and not self.exact and all(len(t.anchors) < 2 for t in trees)
            stays = plain and (single or not trees)
            self.plans[key] = None if stays else self._targets(lemma.cat, anchor, trees)
        return self.plans[key]

    def _targets(self, cat: str, anchor: Anchor, trees: list[Tree]) -> list[_Target]:
        if not trees:
            nodes = tuple(
                _Site(co.node_id or co.cat) for co in anchor.coanchors if co.words != ("",)
            )
            self.lose("the places of words in trees that the grammar lacks", 1)
            return [_Target(anchor.kind, anchor.target, nodes, [])]
        groups: dict[tuple[_Site, ...], list[Tree]] = {}
        for tree in trees:
            found = slots(tree, cat, anchor)
            placed = [(co, node) for co, node in found.coanchors if node is not None]
            filled = {id(node) for _, node in placed} | {id(found.head)}
            waiting = any(n.type == "coanchor" and id(n) not in filled for n in tree.nodes())
            if found.head is None or not found.complete or waiting:
                continue
            empty = [node for co, node in placed if co.words == ("",)]
            spoken = [node for co, node in placed if co.words != ("",)]
            variant, nodes = self._variant(tree, found.head, empty, spoken)
            groups.setdefault(nodes, []).append(variant)
        return [self._target(anchor, trees, *group) for group in groups.items()]

    def _target(
        self, anchor: Anchor, selected: list[Tree], nodes: tuple[_Site, ...], trees: list[Tree]
    ) -> _Target:
        names = tuple(tree.name for tree in trees)
        if anchor.kind == "tree":
            return _Target("tree", names[0], nodes, trees)
        family = self.index.family(anchor.target)
        if family and names == tuple(tree.name for tree in selected):
            return _Target("family", family.name, nodes, trees)
        if names not in self.families:
            self.lose("whole families in entries (narrowed to the trees that fit)", 1)
            self.families[names] = Family(self.family_names.new(anchor.target), includes=names)
        return _Target("family", self.families[names].name, nodes, trees)

    def _variant(
        self, tree: Tree, head: Node, empty: list[Node], spoken: list[Node]
    ) -> tuple[Tree, tuple[_Site, ...]]:
        """The tree with `head` as its only anchor, and the ids of the `spoken` nodes there."""
        position = {id(node): n for n, node in enumerate(tree.nodes())}
        silent = tuple(position[id(n)] for n in empty if n.type in ("anchor", "coanchor"))
        key = id(tree), position[id(head)], silent
        if key not in self.variants:
            variant = self.variants[key] = copy_tree(tree)
            self._reanchor(variant, position[id(head)], silent)
            if not silent and id(tree) not in self.in_place:
                self.in_place[id(tree)] = variant
            else:
                variant.name = self.tree_names.new(tree.name)
                self.copies.append(variant)
        variant = self.variants[key]
        return variant, tuple(_site(variant, position[id(node)]) for node in spoken)

    def _reanchor(self, tree: Tree, head: int, silent: tuple[int, ...]) -> None:
        for position, node in enumerate(tree.nodes()):
            if position in silent:
                fill(node, "")
            elif position == head:
                node.type = "anchor"
            elif node.type == "anchor":
                self.lose("further anchors (now co-anchors)", 1)
                node.type = "coanchor"

    def _placed(self, anchor: Anchor, target: _Target) -> Iterator[Anchor]:
        """The entry with its co-anchors as forms; one for each way in which they inflect."""
        spoken = [co for co in anchor.coanchors if co.words != ("",)]
        self.lose("lemmas as co-anchors (now their forms)", sum(co.lemma for co in spoken))
        self.lose("empty co-anchors (now empty leaves)", len(anchor.coanchors) - len(spoken))
        ways = (self._inflections(*pair).items() for pair in zip(spoken, target.nodes, strict=True))
        for choice in product(*ways):
            coanchors, equations = [], list(anchor.equations)
            for co, site, (fs, forms) in zip(spoken, target.nodes, choice, strict=True):
                coanchors.append(CoAnchor(site.id, tuple(forms), co.cat, place=co.place))
                equations += equations_for(_apart(fs, site.id), site.id, "bot")
            where = target.name, target.kind, None, tuple(coanchors)
            yield Anchor(*where, tuple(equations), (), anchor.filter, anchor.payloads, anchor.place)

    def _inflections(self, coanchor: CoAnchor, site: _Site) -> dict[FS, dict[str, None]]:
        """The forms that a co-anchor allows, by the features that they bring."""
        if not coanchor.lemma:
            return {EMPTY: dict.fromkeys(coanchor.words)}
        table: dict[FS, dict[str, None]] = {}
        for word in coanchor.words:
            known = self.index.inflections.get(word, [])
            fitting = [(form, r.fs) for form, r in known if same_category(r.cat, coanchor.cat)]
            if not any(form == word for form, _ in fitting):
                fitting.append((word, EMPTY))
            for form, fs in fitting:
                # A substituted tree brings its word's features itself.
                table.setdefault(EMPTY if site.substitution else fs, {})[form] = None
        return table

    def _unanchor(self, entry: Anchor, trees: list[Tree]) -> None:
        """Make trees that need no entry out of an entry of the empty word."""
        self.lose("entries of the empty word (now trees with no anchor)", 1)
        for tree in trees:
            graph = TreeGraph(tree)
            if graph.anchor(tree.anchors[0], entry):
                continue
            for words in product(*(co.words for co in entry.coanchors)):
                copy = graph.resolved()
                copy.name = self.tree_names.new(tree.name)
                fill(copy.anchors[0], "")
                for co, word in zip(entry.coanchors, words, strict=True):
                    node = copy.node(co.node_id or "")
                    if node is not None and node.type == "coanchor":
                        fill(node, word)
                    else:
                        self.lose("co-anchors at substitution nodes", 1)
                self.copies.append(copy)


def _site(tree: Tree, position: int) -> _Site:
    """A node as a co-anchor can name it; it gets an id if it has none of its own."""
    nodes = tree.nodes()
    node = nodes[position]
    if not node.id or tree.node(node.id) is not node:
        node.id = Names(other.id or "" for other in nodes).new(node.id or node.cat or "word")
    return _Site(node.id, node.type == "subst")


def _without_optional_words(anchor: Anchor) -> list[Anchor]:
    """An entry as several, in each of which a co-anchor is either empty or not."""
    if not any("" in co.words and len(co.words) > 1 for co in anchor.coanchors):
        return [anchor]
    choices = []
    for co in anchor.coanchors:
        parts = tuple(filter(None, co.words)), ("",) * ("" in co.words)
        choices.append([replace(co, words=words) for words in parts if words])
    return [replace(anchor, coanchors=choice) for choice in product(*choices)]


def _apart(fs: FS, prefix: str) -> FS:
    """An analysis with variables of its own, so that it can join an entry's scope."""

    def renamed(value: Value) -> Value:
        if isinstance(value, Var):
            return Var(f"{prefix}.{value.name}")
        if isinstance(value, Atom):
            return Atom(value.values, value.var and f"{prefix}.{value.var}")
        return _apart(value, prefix)

    features = tuple((name, renamed(value)) for name, value in fs.features)
    return FS(features, (), fs.var and f"{prefix}.{fs.var}")
