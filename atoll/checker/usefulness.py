"""Checks that every part of a grammar can take part in a derivation."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from atoll.checker.codes import Owner, found
from atoll.checker.survey import Survey, node_name
from atoll.errors import Finding, did_you_mean
from atoll.features import Value
from atoll.grammar import Node, Tree, same_category
from atoll.unify import Clash, freeze, unify


def findings(survey: Survey) -> Iterator[Finding]:
    initial = [tree for tree in survey.trees if not tree.auxiliary]
    auxiliary = [tree for tree in survey.trees if tree.auxiliary]
    yield from _unused(survey)
    homeless = list(_homeless(survey, auxiliary))
    reported = {finding.tree for finding in homeless}
    hosted = [tree for tree in auxiliary if tree.name not in reported]
    combining = [
        *_unfillable(survey, initial),
        *_unadjoinable(survey, auxiliary),
        *homeless,
        *_unreachable(survey, initial, hosted),
    ]
    # Trees that await a lexicon may be one file of many, whose partners are in the others.
    partial = survey.lexicalized and not survey.has_lexicon
    yield from (replace(f, severity="info") if partial else f for f in combining)


def _unused(survey: Survey) -> Iterator[Finding]:
    for family in survey.grammar.families if survey.has_lexicon else ():
        for tree in family.trees:
            if id(tree) not in survey.selected and tree.anchors:
                what = "it" if family.group else f"it or its family '{family.name}'"
                message = f"no lemma selects {what}; add an entry or remove the tree"
                yield found("unused-tree", Owner("tree", tree.name), message, tree.place)


def _unfillable(survey: Survey, initial: list[Tree]) -> Iterator[Finding]:
    roots: dict[str, dict[Value, Tree]] = defaultdict(dict)
    for tree in initial:
        roots[tree.root.cat].setdefault(freeze(survey.graph(tree).top[:1])[0], tree)
    verdicts: dict[tuple[str, Value], str | None] = {}
    for tree in survey.trees:
        graph = survey.graph(tree)
        for node, top in zip(graph.nodes, graph.top, strict=True):
            if node.type != "subst":
                continue
            wanted = (node.cat, freeze([top])[0])
            if wanted not in verdicts:
                verdicts[wanted] = _obstacle(*wanted, roots)
            if obstacle := verdicts[wanted]:
                message = f"nothing can be substituted at {node_name(tree, node)}, as {obstacle}"
                place = node.place or tree.place
                yield found("unfillable-node", Owner("tree", tree.name), message, place)


def _obstacle(cat: str, top: Value, roots: dict[str, dict[Value, Tree]]) -> str | None:
    """Why no initial tree fits a substitution node, if none does."""
    example = None
    for root_cat, tops in roots.items():
        for root_top, tree in tops.items() if same_category(cat, root_cat) else ():
            result = unify(top, root_top)
            if not isinstance(result, Clash):
                return None
            example = example or f"with '{tree.name}', {result}"
    if example:
        return f"its features clash with every initial tree of category '{cat}'; {example}"
    return f"no initial tree has the category '{cat}'{did_you_mean(cat, roots)}"


def _unadjoinable(survey: Survey, auxiliary: list[Tree]) -> Iterator[Finding]:
    """Nodes that need an adjunction, by their mark or by their features, and can have none."""
    roots = {tree.root.cat for tree in auxiliary}
    for tree in survey.trees:
        graph = survey.graph(tree)
        for node, top, bot in zip(graph.nodes, graph.top, graph.bot, strict=True):
            if not node.adjoinable or any(same_category(node.cat, cat) for cat in roots):
                continue
            mark = graph.mark()
            clash = graph.unifier.unify(top, bot)
            graph.undo(mark)
            if clash or node.adj == "must":
                why = f" ({clash})" if clash else ""
                message = (
                    f"something must adjoin at {node_name(tree, node)}{why}, but no auxiliary "
                    f"tree has the category '{node.cat}'"
                )
                place = node.place or tree.place
                yield found("unfillable-node", Owner("tree", tree.name), message, place)


def _homeless(survey: Survey, auxiliary: list[Tree]) -> Iterator[Finding]:
    hosts: dict[str, set[int]] = defaultdict(set)
    for tree in survey.trees:
        for node in tree.root.walk():
            if node.adjoinable:
                hosts[node.cat].add(id(tree))
    for tree in auxiliary:
        cat = tree.root.cat
        sites = (trees for other, trees in hosts.items() if same_category(cat, other))
        if not any(len(trees) > 1 or id(tree) not in trees for trees in sites):
            message = (
                f"no other tree allows adjunction at its category '{cat}'{did_you_mean(cat, hosts)}"
            )
            yield found("nowhere-to-adjoin", Owner("tree", tree.name), message, tree.place)


def _unreachable(survey: Survey, initial: list[Tree], auxiliary: list[Tree]) -> Iterator[Finding]:
    axiom = survey.index.axiom
    if axiom is None or not survey.trees:
        return
    if not any(same_category(axiom, tree.root.cat) for tree in initial):
        hint = did_you_mean(axiom, sorted({tree.root.cat for tree in initial}))
        message = f"no initial tree has this category, so no sentence has a derivation{hint}"
        yield found("unknown-axiom", Owner("axiom", axiom), message, survey.trees[0].place)
        return
    for (is_auxiliary, cat), trees in _out_of_reach(axiom, initial, auxiliary).items():
        how = "allows adjunction at" if is_auxiliary else "substitutes"
        for tree in trees:
            message = (
                f"its category '{cat}' is out of the reach of the axiom '{axiom}'; "
                f"no tree within reach {how} that category"
            )
            yield found("unreachable-category", Owner("tree", tree.name), message, tree.place)


def _out_of_reach(
    axiom: str, initial: list[Tree], auxiliary: list[Tree]
) -> dict[tuple[bool, str], list[Tree]]:
    """The trees that no derivation from the axiom can use, by kind and category of the root."""
    waiting: dict[tuple[bool, str], list[Tree]] = defaultdict(list)
    for is_auxiliary, trees in ((False, initial), (True, auxiliary)):
        for tree in trees:
            waiting[is_auxiliary, tree.root.cat].append(tree)
    pending = [(False, axiom)]
    seen = set(pending)
    while pending:
        adjoining, cat = pending.pop()
        for key in [k for k in waiting if k[0] == adjoining and same_category(k[1], cat)]:
            opened = {_site(node) for tree in waiting.pop(key) for node in tree.root.walk()}
            new = {site for site in opened if site is not None} - seen
            seen |= new
            pending += new
    return waiting


def _site(node: Node) -> tuple[bool, str] | None:
    """Whether a node takes an auxiliary tree or an initial one, and of what category."""
    if node.type == "subst" or (node.type == "std" and not node.children):
        return False, node.cat
    return (True, node.cat) if node.adjoinable else None
