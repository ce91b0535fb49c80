"""From a model of a description to an elementary tree of the pivot."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from itertools import chain, count

from atoll.errors import AtollError, Finding
from atoll.features import FS, Atom, Value, Var, variable, walk
from atoll.grammar import Payload, Tree
from atoll.limits import MAX_DEPTH
from atoll.metagrammar.description import PROPERTIES, Description, NodeVariable
from atoll.metagrammar.solver import Model
from atoll.metagrammar.typecheck import warning
from atoll.unify import Cell, as_fs, freeze
from atoll.xmgnodes import MARKS, XmgNode, pivot_tree

_WORD = re.compile(r'"[^"]*"|([?!]\s*)?(\w+(?:-+\w+)*)(\s*:)?')


def elementary_tree(
    description: Description, model: Model, note: Callable[[Finding], None]
) -> Tree:
    """The tree of a model, as yet without a name."""
    order = _preorder(description, model)
    nodes = [_spokesman(description, model.merged[index]) for index in order]
    cited = [cell for rider, scope in description.riders for cell in _cited(rider.text, scope)]
    # Giving a cited cell twice makes it shared, so that it has a name for the rider to use.
    cells = [*(node.features for node in nodes), description.interface, *cited, *cited]
    values = _frozen(cells, description.nodes)
    _check_depth(values, nodes[0])
    constants: dict[str, Atom] = {}
    values = [_unshared(value, constants) for value in values]
    made = {
        index: XmgNode(name, _mark(node, note), as_fs(value), place=node.place)
        for index, node, name, value in zip(order, nodes, _names(nodes), values, strict=False)
    }
    for index, node in made.items():
        node.children = [made[daughter] for daughter in model.daughters[index]]
    interface, cited_values = values[len(nodes)], values[len(nodes) + 1 :][: len(cited)]
    mentioned = {name for value in cited_values for _, v in walk(value) if (name := variable(v))}
    tree = pivot_tree("", made[model.root], as_fs(interface), mentioned)
    for built, described in zip(tree.nodes(), nodes, strict=True):
        if built.type == "subst" and described.value_of("mark") != "subst":
            note(_unmarked(described))
    tree.trace = tuple(dict.fromkeys(reversed(description.trace)))
    tree.payloads = _payloads(description, iter(cited_values))
    return tree


def _frozen(cells: list[Cell], nodes: list[NodeVariable]) -> list[Value]:
    """The written values. A node that is the value of a feature is written as a mere variable."""
    hidden = {cell: cell.arcs for cell in (node.cell.find() for node in nodes)}
    for cell in hidden:
        cell.arcs = None
    try:
        return freeze(cells)
    finally:
        for cell, arcs in hidden.items():
            cell.arcs = arcs


def _preorder(description: Description, model: Model) -> list[int]:
    order, stack = [], [(model.root, 1)]
    while stack:
        index, depth = stack.pop()
        if depth > MAX_DEPTH:
            raise _too_deep("the tree is", description.nodes[index])
        order.append(index)
        stack += [(daughter, depth + 1) for daughter in reversed(model.daughters[index])]
    return order


def _check_depth(values: list[Value], root: NodeVariable) -> None:
    for _ in range(MAX_DEPTH + 1):
        values = [inner for value in values if isinstance(value, FS) for _, inner in value.features]
        if not values:
            return
    raise _too_deep("features are", root)


def _unshared(value: Value, constants: dict[str, Atom]) -> Value:
    """A value with each shared atom written out, as XMG writes it: it can become nothing else."""
    if isinstance(value, Var):
        return constants.get(value.name, value)
    if isinstance(value, FS):
        features = tuple((name, _unshared(inner, constants)) for name, inner in value.features)
        return FS(features, (), value.var)
    if value.var is not None and len(value.values) == 1:
        return constants.setdefault(value.var, Atom(value.values))
    return value


def _too_deep(what: str, node: NodeVariable) -> AtollError:
    return AtollError(f"in class {node.owner}: {what} more than {MAX_DEPTH} deep", node.place)


def _spokesman(description: Description, merged: tuple[int, ...]) -> NodeVariable:
    """Of nodes that are one, that which gives it its name and place: one that is not white."""
    nodes = [description.nodes[index] for index in merged]
    return next((node for node in nodes if node.colour != "white"), nodes[0])


def _names(nodes: list[NodeVariable]) -> list[str]:
    """The `name` property, by which a lexicon knows a node, or else its variable, made unique."""
    given = [node.value_of("name") for node in nodes]
    taken = set(given)
    names = []
    for node, name in zip(nodes, given, strict=True):
        if name is None:
            numbered = (f"{node.name}_{number}" for number in count(2))
            name = next(free for free in chain([node.name], numbered) if free not in taken)
            taken.add(name)
        names.append(name)
    return names


def _mark(node: NodeVariable, note: Callable[[Finding], None]) -> str:
    if node.content.at((PROPERTIES, "mark")) is None:
        return "std"
    mark = node.value_of("mark")
    if mark is None:
        message = f"the mark of {node.name} is left open, and is taken to be lex, as XMG takes it"
        note(warning("open-mark", node.owner, f"{message}; give it one value", node.place))
        return "lex"
    if mark not in MARKS:
        message = f"the mark '{mark}' of {node.name} means nothing in a TAG, and is left out"
        note(warning("unknown-mark", node.owner, f"{message}; use {', '.join(MARKS)}", node.place))
        return "std"
    return mark


def _unmarked(leaf: NodeVariable) -> Finding:
    message = (
        f"in class {leaf.owner}: the leaf {leaf.name} has no mark in some trees, and so takes "
        "substitution there; give it mark=subst, or phon=e if it is empty"
    )
    return Finding("unmarked-leaf", "info", message, leaf.place)


def _is_variable(word: re.Match[str], scope: dict[str, Cell]) -> bool:
    """A bare word before a colon is a label only if it is marked, and otherwise an attribute."""
    return word[2] in scope and bool(word[1] or not word[3])


def _cited(text: str, scope: dict[str, Cell]) -> list[Cell]:
    return [scope[word[2]] for word in _WORD.finditer(text) if _is_variable(word, scope)]


def _payloads(description: Description, values: Iterator[Value]) -> tuple[Payload, ...]:
    """The text of each uninterpreted dimension, with the variables named as in the tree."""
    texts: dict[str, list[str]] = {}
    for rider, scope in description.riders:

        def rename(word: re.Match[str], scope: dict[str, Cell] = scope) -> str:
            return f"{next(values)}{word[3] or ''}" if _is_variable(word, scope) else word[0]

        texts.setdefault(rider.dimension, []).append(_WORD.sub(rename, rider.text))
    return tuple(Payload(f"mg-{name}", "; ".join(parts)) for name, parts in texts.items())
