"""Whether the derivs of a forest fit a grammar: their trees, nodes, categories and operations."""

from collections.abc import Iterator, Mapping

from atoll.analysis.shapes import takes_adjunction, takes_substitution
from atoll.errors import Finding, Place, did_you_mean
from atoll.forest.model import Deriv, Op, Site, site_names, site_table
from atoll.grammar import Grammar, Node, Tree, same_category
from atoll.index import GrammarIndex

_OPERATIONS = {"subst": "a substitution", "adj": "an adjunction"}
_LETTERS = {"α": "alpha", "β": "beta"}


class Shape:
    """An elementary tree as forests see it. All lists are over its nodes in preorder."""

    def __init__(self, tree: Tree) -> None:
        self.tree = tree
        self.nodes = tree.nodes()
        self.names = site_names(tree)
        self.sites = site_table(tree)
        self.foot = next((n for n, node in enumerate(self.nodes) if node.type == "foot"), None)
        self._positions = {id(node): position for position, node in enumerate(self.nodes)}

    def position(self, node: Node) -> int:
        return self._positions[id(node)]


class Shapes:
    """The trees of a grammar by the names that forests give them."""

    def __init__(self, grammar: Grammar | GrammarIndex) -> None:
        self.index = grammar if isinstance(grammar, GrammarIndex) else GrammarIndex(grammar)
        self._shapes: dict[str, Shape] = {}
        self._hints: dict[str, str] = {}

    def __getitem__(self, name: str) -> Shape:
        return self.named(name)

    def named(self, name: str, adjoins: bool = False) -> Shape:
        """A tree, or a `KeyError`. XTAG's output may spell `alpha` as α, or leave it out."""
        known = self._known(name, adjoins) or name
        if known not in self._shapes:
            self._shapes[known] = Shape(self.index.trees[known])
        return self._shapes[known]

    def _known(self, name: str, adjoins: bool) -> str | None:
        if name in self.index.trees:
            return name
        spelt = _LETTERS.get(name[:1], name[:1]) + name[1:]
        prefixes = ("beta", "alpha") if adjoins else ("alpha", "beta")
        names = (spelt, *(prefix + name for prefix in prefixes))
        return next((known for known in names if known in self.index.trees), None)

    def misfits(self, op: Op, deriv: Deriv, table: Mapping[str, Op]) -> Iterator[Finding]:
        """Why a deriv cannot be carried out with this grammar."""
        for code, message, place in self._misfits(op, deriv, table):
            yield Finding(code, "error", message, place or deriv.place or op.place, deriv.tree)

    def _misfits(
        self, op: Op, deriv: Deriv, table: Mapping[str, Op]
    ) -> Iterator[tuple[str, str, Place | None]]:
        name, adjoins = deriv.tree, op.type == "adj"
        if self._known(name, adjoins) is None:
            if name not in self._hints:
                self._hints[name] = did_you_mean(name, self.index.trees)
            yield "unknown-tree", f"the grammar has no tree '{name}'{self._hints[name]}", None
            return
        shape = self.named(name, adjoins)
        for code, message in _at_root(op, shape):
            yield code, message, None
        taken: dict[int, Site] = {}
        for site in deriv.sites:
            if (position := shape.sites.get(site.id)) is None:
                hint = did_you_mean(site.id, shape.names) or f"; it has {', '.join(shape.names)}"
                yield "unknown-node", f"tree '{name}' has no node '{site.id}'{hint}", site.place
                continue
            if (first := taken.setdefault(position, site)).id != site.id:
                message = f"'{first.id}' and '{site.id}' are one node of tree '{name}'"
                yield "duplicate-node", message, site.place
            at = f"node '{site.id}' of tree '{name}'"
            for use in site.oprefs:
                if use.ref in table and (
                    fault := _at_node(table[use.ref], shape.nodes[position], at)
                ):
                    yield *fault, use.place or site.place
        if all(site.id in shape.sites for site in deriv.sites):
            for position, node in enumerate(shape.nodes):
                if position not in taken and (needed := _needed(node)):
                    at = f"node '{shape.names[position]}' of tree '{name}'"
                    yield "unfilled-node", f"{at} needs {needed}; op '{op.id}' has none", None


def _at_root(op: Op, shape: Shape) -> Iterator[tuple[str, str]]:
    name, cat = shape.tree.name, shape.tree.root.cat
    if (op.type == "adj") != (shape.foot is not None):
        kind = "initial" if shape.foot is None else "auxiliary"
        yield "wrong-operation", f"op '{op.id}' is {_OPERATIONS[op.type]}, but '{name}' is {kind}"
    if not same_category(op.cat, cat):
        message = f"op '{op.id}' has the category '{op.cat}', but the root of '{name}' has '{cat}'"
        yield "wrong-category", message


def _at_node(op: Op, node: Node, at: str) -> tuple[str, str] | None:
    """The code and the reason, if an op cannot take place at a node; `at` names the node."""
    if not (takes_adjunction(node) if op.type == "adj" else takes_substitution(node)):
        return (
            "wrong-operation",
            f"op '{op.id}' is {_OPERATIONS[op.type]}, which {at} does not take",
        )
    if not same_category(op.cat, node.cat):
        return (
            "wrong-category",
            f"op '{op.id}' has the category '{op.cat}', but {at} has '{node.cat}'",
        )
    return None


def _needed(node: Node) -> str | None:
    if takes_substitution(node):
        return _OPERATIONS["subst"]
    return _OPERATIONS["adj"] if node.adj == "must" and takes_adjunction(node) else None
