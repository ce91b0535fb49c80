"""The resolved view of a tree: its features, equations and templates as one feature graph."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from atoll.errors import AtollError, Place
from atoll.features import EMPTY, FS, Path, Value
from atoll.grammar import Anchor, Equation, Grammar, Node, Ref, Side, Tree
from atoll.index import GrammarIndex
from atoll.limits import MAX_DEPTH, MAX_EXPANSION
from atoll.unify import Cell, Clash, Unifier, as_fs, freeze

FaultKind = Literal["clash", "unknown-node", "unknown-template", "cyclic-template"]


@dataclass(frozen=True, slots=True)
class Fault:
    """Something that could not be applied to a graph, and was left out.

    `name` is the node or template that is missing, or the node at which values clash; `via` the
    templates through which the equation was reached, outermost first.
    """

    kind: FaultKind
    name: str | None
    clash: Clash | None = None
    equation: Equation | None = None
    via: tuple[str, ...] = ()
    place: Place | None = None


class FeatureGraph:
    """Applies written features, equations and templates to cells.

    What cannot be applied is left out and recorded in `faults`, so that a faulty grammar still has
    a meaning. `mark` and `undo` take back cells and faults alike.
    """

    def __init__(self, index: GrammarIndex | None = None, unifier: Unifier | None = None) -> None:
        self.index = index or GrammarIndex(Grammar())
        self.unifier = unifier or Unifier()
        self.faults: list[Fault] = []
        self.named: dict[str, tuple[Cell, Cell]] = {}
        """The top and bottom of each node that equations can name."""
        self._expanded = 0

    def mark(self) -> tuple[int, int]:
        return self.unifier.mark(), len(self.faults)

    def undo(self, mark: tuple[int, int]) -> None:
        self.unifier.undo(mark[0])
        del self.faults[mark[1] :]

    def clash(self, since: int = 0) -> Fault | None:
        """The first clash among the faults, from the `since`th on."""
        return next((fault for fault in self.faults[since:] if fault.kind == "clash"), None)

    def add(
        self,
        cell: Cell,
        value: Value,
        scope: dict[str, Cell] | None = None,
        name: str | None = None,
        place: Place | None = None,
    ) -> None:
        """Unify a value, templates and all, into a cell; `name` and `place` label the faults."""
        self._expanded = 0
        used: list[tuple[str, Cell, Path]] = []
        if clash := self.unifier.add(cell, value, {} if scope is None else scope, (), used):
            self.faults.append(Fault("clash", name, clash, place=place))
            return
        for template, target, _ in used:
            self._expand(template, target, (), place)

    def apply(
        self, equations: Iterable[Equation], own: Cell, scope: dict[str, Cell] | None = None
    ) -> None:
        """Apply equations; those that name no node are about `own`."""
        self._expanded = 0
        scope = {} if scope is None else scope
        for equation in equations:
            self._equate(equation, own, scope, (), equation.place)

    def _equate(
        self,
        equation: Equation,
        own: Cell,
        scope: dict[str, Cell],
        via: tuple[str, ...],
        place: Place | None,
    ) -> None:
        value, path = equation.value, equation.path
        absent = [
            node_id
            for node_id in (equation.node_id, value.node_id if isinstance(value, Ref) else None)
            if node_id is not None and node_id not in self.named
        ]
        if absent:
            for node_id in dict.fromkeys(absent):
                self.faults.append(Fault("unknown-node", node_id, None, equation, via, place))
            return
        mark = self.unifier.mark()
        used: list[tuple[str, Cell, Path]] = []
        left = self._reach(equation.node_id, equation.side, path, own)
        if isinstance(left, Clash):
            clash: Clash | None = left
        elif isinstance(value, Ref):
            right = self._reach(value.node_id, value.side, value.path, own)
            clash = right if isinstance(right, Clash) else self.unifier.unify(left, right, path)
        else:
            clash = self.unifier.add(left, value, scope, path, used)
        if clash:
            self.unifier.undo(mark)
            self.faults.append(Fault("clash", equation.node_id, clash, equation, via, place))
            return
        for template, target, _ in used:
            self._expand(template, target, via, place)

    def _reach(self, node_id: str | None, side: Side, path: Path, own: Cell) -> Cell | Clash:
        cell = own if node_id is None else self.named[node_id][side == "bot"]
        return self.unifier.follow(cell, path)

    def _expand(self, name: str, own: Cell, via: tuple[str, ...], place: Place | None) -> None:
        template = self.index.template(name)
        if template is None or template.name in via:
            kind: FaultKind = "unknown-template" if template is None else "cyclic-template"
            self.faults.append(Fault(kind, name, via=via, place=place))
            return
        self._expanded += 1 + len(template.equations) + len(template.templates)
        if self._expanded > MAX_EXPANSION or len(via) >= MAX_DEPTH:
            raise AtollError(
                f"template '{via[0] if via else name}' expands to more than {MAX_EXPANSION:,} "
                f"equations or {MAX_DEPTH} levels; make its templates use one another less",
                place or template.place,
            )
        via = (*via, template.name)
        scope: dict[str, Cell] = {}
        for inner in template.templates:
            self._expand(inner, own, via, place)
        for equation in template.equations:
            self._equate(equation, own, scope, via, place)


class TreeGraph(FeatureGraph):
    """The features of one use of a tree: a `top` and a `bot` cell for each of `nodes` (preorder).

    A substitution node has only a top, so its two cells are one. The two sides of other nodes
    are not unified here: that is for whoever knows whether something adjoins.
    """

    def __init__(
        self, tree: Tree, index: GrammarIndex | None = None, unifier: Unifier | None = None
    ) -> None:
        super().__init__(index, unifier)
        self.tree = tree
        self.nodes = tree.nodes()
        self.top = [Cell() for _ in self.nodes]
        self.bot = [
            top if node.type == "subst" else Cell()
            for node, top in zip(self.nodes, self.top, strict=True)
        ]
        self.interface = Cell()
        self.variables: dict[str, Cell] = {}
        self._positions = {id(node): position for position, node in enumerate(self.nodes)}
        for node, top, bot in zip(self.nodes, self.top, self.bot, strict=True):
            if node.id is not None:
                self.named.setdefault(node.id, (top, bot))
        for node, top, bot in zip(self.nodes, self.top, self.bot, strict=True):
            # Each side gets its own copy of `fs`: its name, if it has one, would join the sides.
            both = node.fs if node.fs.var is None else replace(node.fs, var=None)
            for cell, value in ((top, both), (bot, both), (top, node.top), (bot, node.bot)):
                if value:
                    self.add(cell, value, self.variables, node.id or node.cat, node.place)
        if tree.interface:
            self.add(self.interface, tree.interface, self.variables, place=tree.place)
        self.apply(tree.equations, self.top[0], self.variables)

    def position(self, node: Node) -> int:
        """Where a node of the tree is in `nodes`, `top` and `bot`."""
        return self._positions[id(node)]

    def anchor(self, head: Node, anchor: Anchor, morphology: FS = EMPTY) -> Fault | None:
        """Add what an entry and a word's analysis say, with the word at `head`.

        The result is the first clash that this brings, if any: then the word cannot anchor the
        tree. Equations on nodes that the tree lacks are only recorded.
        """
        known = len(self.faults)
        own = self.bot[self.position(head)]
        scope: dict[str, Cell] = {}
        if anchor.filter:
            self.add(self.interface, anchor.filter, scope, place=anchor.place)
        if anchor.templates:
            self.add(own, FS(templates=anchor.templates), scope, place=anchor.place)
        self.apply(anchor.equations, own, scope)
        self.inflect(head, morphology)
        return self.clash(known)

    def inflect(self, node: Node, morphology: FS) -> Fault | None:
        """Put the features of a word's analysis on the bottom of its node; the clash, if any."""
        known = len(self.faults)
        if morphology:
            self.add(self.bot[self.position(node)], morphology, None, node.id or node.cat)
        return self.clash(known)

    def resolved(self) -> Tree:
        """The tree with no equations or templates left: all is in `top`, `bot` and `interface`.

        Values are in the canonical form of `atoll.unify.freeze`.
        """
        cells: list[Cell] = []
        for node, top, bot in zip(self.nodes, self.top, self.bot, strict=True):
            cells += (top, Cell() if node.type == "subst" else bot)
        values = [as_fs(value) for value in freeze([*cells, self.interface])]
        root = _with_features(self.nodes, values)
        return replace(self.tree, root=root, equations=[], interface=values[-1])


def _with_features(nodes: Sequence[Node], sides: Sequence[FS]) -> Node:
    built: list[Node] = []
    for position in reversed(range(len(nodes))):
        node = nodes[position]
        children = [built.pop() for _ in node.children]
        top, bot = sides[2 * position : 2 * position + 2]
        built.append(replace(node, children=children, fs=EMPTY, top=top, bot=bot))
    return built[0]


def resolve_tree(tree: Tree, index: GrammarIndex | None = None) -> Tree:
    """A tree with its equations and templates worked into the features of its nodes."""
    return TreeGraph(tree, index).resolved()


def resolve_fs(fs: FS, index: GrammarIndex) -> FS:
    """A structure with its templates expanded."""
    cell = Cell()
    FeatureGraph(index).add(cell, fs)
    return as_fs(freeze([cell])[0])
