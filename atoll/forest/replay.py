"""Carrying out a derivation with its grammar, a step at a time, as feature-based TAG defines it.

Substitution unifies the top of a node with the top of a root. Adjunction unifies the top of a node
with the top of a root, and its bottom with the bottom of the foot. At the end the top and the
bottom of every node are unified.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import replace

from atoll.errors import AtollError
from atoll.features import EMPTY, FS, Atom, Value, Var
from atoll.forest.derivation import Derivation, Step, steps_below
from atoll.forest.derived import DerivedNode, DerivedTree, Origin
from atoll.forest.fit import Shapes
from atoll.forest.model import OpRef, Site
from atoll.forest.pictures import caption
from atoll.forest.readings import Reading, Word, Wording, readings
from atoll.forest.solving import Use, choose_readings, start_clash
from atoll.forest.words import place_words
from atoll.grammar import Grammar, Node, categories
from atoll.index import GrammarIndex
from atoll.limits import MAX_DEPTH
from atoll.unify import Cell, Unifier, as_fs


class Replay:
    """A derivation under a grammar. Its `steps` are those of `Derivation.steps`.

    Pass one `GrammarIndex` to replay many derivations. A derivation that does not fit the grammar's
    trees is an `AtollError`; features that clash are only noted in the derived tree.
    """

    def __init__(self, derivation: Derivation, grammar: Grammar | GrammarIndex | Shapes) -> None:
        shapes = grammar if isinstance(grammar, Shapes) else Shapes(grammar)
        self.derivation = derivation
        self.steps = derivation.steps()
        self._uses = _uses(self.steps, shapes)
        _add_readings(self._uses, derivation.sentence, shapes.index)
        self.readings: list[Reading] = choose_readings(self._uses, shapes.index)
        """For each step, the lexical entry and the analysis of its word."""
        self._unifier = Unifier()
        anchored = [
            use.graph(reading, shapes.index, self._unifier)
            for use, reading in zip(self._uses, self.readings, strict=True)
        ]
        self._graphs = [graph for graph, _ in anchored]
        self._misfits = [fault for _, fault in anchored]

    def __len__(self) -> int:
        return len(self.steps)

    def describe(self, step: int) -> str:
        """What a step does, in a sentence."""
        done = self.steps[step]
        if done.parent is None:
            return f"Start with {caption(done.deriv)}"
        verb = "Adjoin" if done.op.type == "adj" else "Substitute"
        host = self.steps[done.parent].deriv
        return f"{verb} {caption(done.deriv)} at {done.site} of {caption(host)}"

    def after(self, step: int) -> DerivedTree:
        """The derived tree after a step, counted from 0, with tops and bottoms still apart."""
        return self._build(self._uses[: max(step, 0) + 1], finish=False)

    def tree(self) -> DerivedTree:
        """The finished derived tree."""
        return self._build(self._uses, finish=True)

    def _build(self, uses: list[Use], finish: bool) -> DerivedTree:
        mark = self._unifier.mark()
        clashes = [clash for use in uses for clash in self._attach(use)]
        if finish:
            clashes += self._finish()
        built: list[list[DerivedNode]] = []
        cells: dict[DerivedNode, tuple[Cell, Cell]] = {}
        for use in uses:
            number, parent = use.step.number, use.step.parent
            nodes = _elementary(use, self.readings[number])
            if parent is not None:
                _graft(nodes, use.shape.foot, built[parent][use.node])
            graph = self._graphs[number]
            cells.update(zip(nodes, zip(graph.top, graph.bot, strict=True), strict=True))
            built.append(nodes)
        # What nothing is known of is worth showing only while a later step may fill it in.
        writer = _FeatureWriter([] if finish else [c for pair in cells.values() for c in pair])
        for node in built[0][0].walk():
            if node in cells:
                node.top, node.bot = (as_fs(writer.value(cell)) for cell in cells[node])
                node.bot = EMPTY if node.type == "subst" else node.bot
                if node.type != "word" and isinstance(cat := node.top.get("cat"), Atom):
                    node.label = _common(node.label, "|".join(cat.values))
        self._unifier.undo(mark)
        return DerivedTree(built[0][0], finish, tuple(clashes))

    def _attach(self, use: Use) -> Iterable[str]:
        step = use.step
        if fault := self._misfits[step.number]:
            yield f"{step.label} cannot take its word: {fault.clash}"
        if step.parent is not None:
            host = self._graphs[step.parent]
            sides = host.top[use.node], host.bot[use.node]
            for side, cell in zip(sides, use.face(self._graphs[step.number]), strict=False):
                if clash := self._unifier.unify(side, cell):
                    yield f"{step.label} at {step.site} of {self.steps[step.parent].label}: {clash}"

    def _finish(self) -> Iterable[str]:
        for use, graph in zip(self._uses, self._graphs, strict=True):
            for node, clash in use.close(graph):
                yield f"top and bottom of {use.shape.names[node]} in {use.step.label}: {clash}"
        if fault := start_clash(self._graphs[0]):
            yield f"the start features: {fault.clash}"


def _uses(steps: list[Step], shapes: Shapes) -> list[Use]:
    """The steps with their trees and nodes, once they are seen to fit the grammar."""
    below = steps_below(steps)
    uses: list[Use] = []
    for step in steps:
        children = below[step.number]
        sites = tuple(Site(child.site or "", (OpRef(child.op.id),)) for child in children)
        table = {child.op.id: child.op for child in children}
        for misfit in shapes.misfits(step.op, replace(step.deriv, sites=sites), table):
            # An open node can be drawn, and a partial derivation has them.
            if misfit.code != "unfilled-node":
                raise AtollError(misfit.message, misfit.place)
        if len({site.id for site in sites}) < len(sites):
            message = f"op '{step.op.id}' gives one node twice; a node takes one operation"
            raise AtollError(message, step.deriv.place)
        host = None if step.parent is None else uses[step.parent]
        node = host.shape.sites[step.site or ""] if host else 0
        uses.append(Use(step, shapes.named(step.deriv.tree, step.op.type == "adj"), node))
        if host:
            host.below.append(uses[-1])
    return uses


def _add_readings(uses: list[Use], sentence: tuple[str, ...], index: GrammarIndex) -> None:
    placed = place_words([use.step for use in uses], sentence)
    for use, positions in zip(uses, placed, strict=True):
        deriv = use.step.deriv
        told = sentence and (use.step.op.span or deriv.positions)
        own = [Word(sentence[n], n) for n in positions] if told else None
        substituted = {c.node: c.step.deriv.anchor for c in use.below if c.shape.foot is None}
        use.readings = readings(use.shape, Wording(deriv.anchor, own, substituted), index)


def _elementary(use: Use, reading: Reading) -> list[DerivedNode]:
    """The nodes of a step's tree in preorder, with its words under them."""
    shape = use.shape
    nodes: list[DerivedNode] = []
    unclaimed: list[DerivedNode] = []
    for position in reversed(range(len(shape.nodes))):
        origins = (Origin(use.step.number, shape.tree.name, shape.names[position]),)
        node = _node(shape.nodes[position], reading.words.get(position), origins)
        node.children += [unclaimed.pop() for _ in shape.nodes[position].children]
        nodes.append(node)
        unclaimed.append(node)
    return nodes[::-1]


def _node(node: Node, word: Word | None, origins: tuple[Origin, ...]) -> DerivedNode:
    if node.type == "empty" or (node.type == "lex" and word is None):
        return DerivedNode(node.cat if node.type == "empty" and node.cat else "ε", "empty", origins)
    if word is not None:
        leaf = DerivedNode(word.text, "word", origins, position=word.position)
        bare = node.type == "lex" and (not node.word or node.cat in ("", node.word))
        return leaf if bare else DerivedNode(node.cat, "std", origins, [leaf])
    if node.children:
        return DerivedNode(node.cat, "std", origins)
    if node.type in ("subst", "std", "foot"):
        return DerivedNode(node.cat, "foot" if node.type == "foot" else "subst", origins)
    return DerivedNode(node.cat, "std", origins, [DerivedNode("ε", "empty", origins)])


def _graft(nodes: list[DerivedNode], foot: int | None, site: DerivedNode) -> None:
    """Put a tree at a site. The site becomes its root, so that nothing above need change."""
    root = nodes[0]
    label, origins = _common(root.label, site.label), root.origins + site.origins
    if foot is not None:
        lower = nodes[foot]
        lower.label, lower.origins = _common(site.label, lower.label), site.origins + lower.origins
        lower.type, lower.children = site.type, site.children
        origins = root.origins
    site.label = root.label if root.type in ("word", "empty") else label
    site.type, site.children, site.position = root.type, root.children, root.position
    site.origins = origins
    nodes[0] = site


def _common(one: str, other: str) -> str:
    shared = [cat for cat in categories(one) if cat in categories(other)]
    return "|".join(shared) or one or other


class _FeatureWriter:
    """Writes each value out in full at every place, so that a node can be read on its own.

    A value that is not known yet is left out, unless it is shared among the cells `named`.
    """

    def __init__(self, named: Iterable[Cell]) -> None:
        self._uses = _references(named)
        self._values: dict[Cell, Value] = {}
        self._variables = 0

    def value(self, cell: Cell, depth: int = 0) -> Value:
        cell = cell.find()
        if depth >= MAX_DEPTH:
            return Atom(("…",))
        if cell not in self._values:
            # What a cyclic structure holds where it comes back to itself.
            self._values[cell] = Atom(("…",))
            self._values[cell] = self._written(cell, depth)
        return self._values[cell]

    def _written(self, cell: Cell, depth: int) -> Value:
        if cell.atoms is not None:
            return Atom(tuple(sorted(cell.atoms)))
        if cell.arcs:
            inner = [(name, self.value(cell.arcs[name], depth + 1)) for name in sorted(cell.arcs)]
            return FS(tuple((name, value) for name, value in inner if value))
        if depth and self._uses.get(cell, 0) > 1:
            self._variables += 1
            return Var(str(self._variables))
        return EMPTY


def _references(roots: Iterable[Cell]) -> Mapping[Cell, int]:
    """How many arcs lead to each cell."""
    seen = {root.find() for root in roots}
    pending = list(seen)
    uses: Counter[Cell] = Counter()
    while pending:
        for below in (pending.pop().arcs or {}).values():
            uses[below := below.find()] += 1
            if below not in seen:
                seen.add(below)
                pending.append(below)
    return uses
