"""Checks on the shape and the names of trees."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace

from atoll.checker.codes import Owner, found
from atoll.checker.survey import Survey, node_name
from atoll.errors import Finding
from atoll.grammar import Family, Node, Template, Tree, same_category
from atoll.resolve import TreeGraph
from atoll.unify import freeze

_LEAVES = {
    "foot": "foot",
    "anchor": "anchor",
    "coanchor": "co-anchor",
    "subst": "substitution node",
    "lex": "word",
    "empty": "empty leaf",
}
_INITIAL = re.compile("alpha|α")
_AUXILIARY = re.compile("beta|β")


def findings(survey: Survey) -> Iterator[Finding]:
    for tree in survey.trees:
        owner, nodes = Owner("tree", tree.name), tree.nodes()
        yield from _feet(owner, tree, nodes)
        yield from _leaves(owner, tree, nodes, survey)
        yield from _ids(owner, tree, nodes)
        yield from _anchoring(owner, tree, nodes, survey)
    grammar = survey.grammar
    yield from _names("tree", survey.trees)
    yield from _names("family", [family for family in grammar.families if not family.group])
    yield from _names("template", grammar.templates)
    yield from _identical(survey)
    for family in grammar.families:
        if not (family.trees or family.includes or family.group):
            message = "it has no trees, so its entries select nothing; fill it or remove it"
            yield found("empty-family", Owner("family", family.name), message, family.place)


def _unmarked_as(node: Node) -> str | None:
    """The category that a leaf has if it lacks its mark. In XTAG such a leaf reads as a word."""
    if node.children:
        return None
    if node.type == "lex" and not node.cat and node.word and not node.word.islower():
        return node.word
    return node.cat if node.type == "std" else None


def _unmarked_foot(tree: Tree, nodes: list[Node]) -> Node | None:
    """In a tree with no foot, a plain leaf of the root's category."""
    if tree.auxiliary:
        return None
    return next((node for node in nodes[1:] if _unmarked_as(node) == tree.root.cat), None)


def _feet(owner: Owner, tree: Tree, nodes: list[Node]) -> Iterator[Finding]:
    feet = [node for node in nodes if node.type == "foot"]
    if len(feet) > 1:
        names = ", ".join(node_name(tree, foot) for foot in feet[:4])
        message = f"it has {len(feet)} feet ({names}); keep one and substitute at the others"
        yield found("several-feet", owner, message, feet[1].place or tree.place)
    for foot in feet:
        if not same_category(foot.cat, tree.root.cat):
            message = f"its foot is '{foot.cat}' and its root '{tree.root.cat}'; make them alike"
            yield found("foot-category", owner, message, foot.place or tree.place)
    if leaf := _unmarked_foot(tree, nodes):
        message = (
            f"it has no foot, and the leaf {node_name(tree, leaf)} has the root's category; "
            "mark it as the foot, or for substitution"
        )
        yield found("missing-foot", owner, message, leaf.place or tree.place)
    elif not feet and _AUXILIARY.match(tree.name):
        message = "its name says auxiliary, but it has no foot; mark the foot or rename the tree"
        yield found("name-kind", owner, message, tree.place)
    elif feet and _INITIAL.match(tree.name):
        message = "its name says initial, but it has a foot; rename the tree or unmark the foot"
        yield found("name-kind", owner, message, tree.place)


def _leaves(owner: Owner, tree: Tree, nodes: list[Node], survey: Survey) -> Iterator[Finding]:
    foot = _unmarked_foot(tree, nodes)
    for node in nodes:
        place = node.place or tree.place
        if node.children and node.type in _LEAVES:
            message = (
                f"the {_LEAVES[node.type]} {node_name(tree, node)} has children; "
                "remove them or make it an inner node"
            )
            yield found("leaf-with-children", owner, message, place)
        elif node is not foot and (why := _bareness(node, survey)):
            yield found("bare-leaf", owner, f"the leaf {node_name(tree, node)} {why}", place)


def _bareness(node: Node, survey: Survey) -> str | None:
    """What shows that a leaf lacks its mark or its word, and how to mend it."""
    if node.type == "std" and not node.children:
        return (
            "is an inner node without children; "
            "mark it as an anchor, a substitution node, a word or empty"
        )
    if node.type == "lex" and node.word is None and not node.cat:
        return "stands for a word and has none; give it one, or mark it as empty"
    if node.type == "lex" and _unmarked_as(node) in survey.categories:
        return "is read as a word, but is a category; mark it as an anchor or for substitution"
    return None


def _ids(owner: Owner, tree: Tree, nodes: list[Node]) -> Iterator[Finding]:
    named: dict[str, list[Node]] = defaultdict(list)
    for node in nodes:
        if node.id is not None:
            named[node.id].append(node)
    for node_id, same in named.items():
        if len(same) > 1:
            message = f"{len(same)} nodes are called '{node_id}'; only the first can be referred to"
            yield found("duplicate-id", owner, message, same[1].place or tree.place)


def _anchoring(owner: Owner, tree: Tree, nodes: list[Node], survey: Survey) -> Iterator[Finding]:
    types = {node.type for node in nodes}
    if "anchor" in types or not survey.lexicalized:
        return
    if id(tree) in survey.selected:
        message = "the lexicon selects it, but it has no anchor; mark the node that takes the word"
        yield found("no-anchor", owner, message, tree.place, "error")
    elif "lex" not in types:
        message = "it has no anchor and no word; mark the node that takes the word"
        yield found("no-anchor", owner, message, tree.place)


def _names(kind: str, things: Sequence[Tree | Family | Template]) -> Iterator[Finding]:
    firsts: dict[str, Tree | Family | Template] = {}
    for thing in things:
        first = firsts.setdefault(thing.name, thing)
        if first is not thing:
            where = f", at {first.place}," if first.place else ""
            message = f"the name is taken; only the first{where} is found by it, so rename one"
            yield found("duplicate-name", Owner(kind, thing.name), message, thing.place)


def _identical(survey: Survey) -> Iterator[Finding]:
    """Twins in one family, or among the single trees, double the derivations.

    The same tree in two families is the usual way to share it. That is only remarked on, and not
    even that when a metagrammar made both.
    """
    alike: dict[Hashable, list[tuple[Family, Tree]]] = defaultdict(list)
    for family in survey.grammar.families:
        for tree in family.trees:
            shape = tuple((n.cat, n.type, n.adj, n.word, len(n.children)) for n in tree.root.walk())
            alike[shape].append((family, tree))
    for members in alike.values():
        twins: dict[Hashable, dict[str | None, Tree]] = defaultdict(dict)
        # A plain copy of an earlier tree is known by its text, and need not be resolved again.
        copies: dict[tuple[str, int], tuple[Tree, dict[str | None, Tree]]] = {}
        for family, tree in members if len(members) > 1 else ():
            sketch = tree.desc, len(tree.equations)
            if (
                sketch not in copies
                or replace(tree, name=copies[sketch][0].name) != copies[sketch][0]
            ):
                copies[sketch] = tree, twins[_content(tree, survey)]
            firsts = copies[sketch][1]
            first = firsts.setdefault(None if family.group else family.name, tree)
            owner, original = Owner("tree", tree.name), next(iter(firsts.values()))
            if first.name != tree.name:
                message = f"it is the same as '{first.name}'; remove one of the two"
                yield found("identical-trees", owner, message, tree.place)
            elif original.name != tree.name and not tree.trace:
                message = f"another family has the same tree; it is '{original.name}'"
                yield found("identical-trees", owner, message, tree.place, "info")


def _content(tree: Tree, survey: Survey) -> Hashable:
    """All but its shape that makes a tree what it is, however its features are written."""
    graph = TreeGraph(tree, survey.index)
    features = tuple(freeze([*graph.top, *graph.bot, graph.interface]))
    return features, tree.payloads, tuple(node.payloads for node in graph.nodes)
