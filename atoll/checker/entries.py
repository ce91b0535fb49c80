"""Checks of lexical entries against the trees that they select.

An entry speaks for a whole family, and what it says need not apply to every tree: a passive has
no object. So an entry is at fault only where no tree of its family will do.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import replace

from atoll.checker.clashes import explain
from atoll.checker.codes import found, quoted
from atoll.checker.references import template_names
from atoll.checker.spelling import node_hint
from atoll.checker.survey import Entry, Survey, named_nodes
from atoll.errors import Finding, nearest
from atoll.grammar import Anchor, Equation, Ref, Tree
from atoll.index import GrammarIndex, Slots, slots

Problem = tuple[str, str]
"""A code and a message."""


def findings(survey: Survey) -> Iterable[Finding]:
    return dict.fromkeys(_findings(survey))


def _findings(survey: Survey) -> Iterator[Finding]:
    # A large lexicon has few kinds of entry, and each kind is examined once.
    verdicts: dict[Hashable, list[Problem]] = {}
    for entry in survey.entries:
        kind = _kind(entry)
        if kind not in verdicts:
            verdicts[kind] = list(_problems(survey, entry))
        for code, message in verdicts[kind]:
            yield found(code, entry.owner, message, entry.place)
        if entry.anchor.coanchors:
            yield from _coanchor_words(survey, entry)


def _kind(entry: Entry) -> Hashable:
    anchor = entry.anchor
    coanchors = tuple((co.node_id, co.cat) for co in anchor.coanchors)
    equations = tuple((equation.target, equation.value) for equation in anchor.equations)
    selection = (anchor.kind, anchor.target, entry.lemma.cat, anchor.node_id, coanchors)
    targets = tuple((other.kind, other.target) for other in _sharing(entry))
    return selection, equations, anchor.templates, anchor.filter, targets


def _sharing(entry: Entry) -> list[Anchor]:
    """The uses of a lemma that have these templates, as those of one line of an XTAG lexicon do."""
    templates = entry.anchor.templates
    return [other for other in entry.lemma.anchors if templates and other.templates == templates]


def _problems(survey: Survey, entry: Entry) -> Iterator[Problem]:
    anchor = entry.anchor
    # A tree with no anchor has a finding of its own.
    trees = [tree for tree in survey.index.selected(anchor) if tree.anchors]
    if not trees:
        return
    ids = {node_id for tree in trees for node_id in survey.graph(tree).named}
    misplaced = list(_absent_places(anchor, ids))
    yield from misplaced
    yield from _absent_nodes(anchor, ids)
    yield from _idle_templates(survey, entry)
    if not misplaced:
        yield from _anchoring(survey, entry, trees)


def _lacks(anchor: Anchor) -> str:
    if anchor.kind == "tree":
        return f"which the tree '{anchor.target}' lacks"
    return f"which no tree of '{anchor.target}' has"


def _absent_places(anchor: Anchor, ids: set[str]) -> Iterator[Problem]:
    """Co-anchors with nowhere to go. One that has a category can take any anchor that fits."""
    for co in anchor.coanchors:
        if co.node_id is not None and not co.cat and co.node_id not in ids:
            hint = node_hint(co.node_id, ids)
            yield (
                "unknown-node",
                f"a co-anchor names the node '{co.node_id}', {_lacks(anchor)}{hint}",
            )


def _absent_nodes(anchor: Anchor, ids: set[str]) -> Iterator[Problem]:
    for name in named_nodes(anchor.equations):
        if name not in ids:
            hint = node_hint(name, ids)
            yield "unknown-node", f"an equation names the node '{name}', {_lacks(anchor)}{hint}"


def _idle_templates(survey: Survey, entry: Entry) -> Iterator[Problem]:
    trees = [tree for anchor in _sharing(entry) for tree in survey.index.selected(anchor)]
    ids = {node_id for tree in trees for node_id in survey.graph(tree).named}
    for template in dict.fromkeys(entry.anchor.templates):
        named = named_nodes(_expansion(survey.index, template))
        if named and ids.isdisjoint(named):
            hint = node_hint(named[0], ids) or "; it has no effect here"
            what = f"the template '{template}' is about {quoted(named)}"
            yield "idle-template", f"{what}, which none of the entry's trees has{hint}"


def _expansion(index: GrammarIndex, name: str) -> list[Equation]:
    """The equations of a template and of all those that it uses."""
    equations: list[Equation] = []
    seen: set[str] = set()
    pending = [name]
    while pending:
        template = index.template(pending.pop())
        if template is not None and template.name not in seen:
            seen.add(template.name)
            equations += template.equations
            pending += template.templates
            values = (e.value for e in template.equations if not isinstance(e.value, Ref))
            pending += (inner for value in values for inner in template_names(value))
    return equations


def _anchoring(survey: Survey, entry: Entry, trees: list[Tree]) -> Iterator[Problem]:
    """What keeps an entry out of all its trees, if anything does."""
    anchor = entry.anchor
    clash = None
    for tree in trees:
        places = slots(tree, entry.lemma.cat, anchor)
        if places.head is None or not places.complete:
            continue
        graph = survey.graph(tree)
        mark = graph.mark()
        fault = graph.anchor(places.head, anchor)
        graph.undo(mark)
        if fault is None or survey.inherited(fault.via):
            return
        clash = clash or f"in '{tree.name}', {explain(fault)}"
    every = "the tree" if anchor.kind == "tree" else "every tree of"
    if clash:
        yield "entry-clash", f"its features clash with {every} '{anchor.target}'; {clash}"
    else:
        why = _misfit(entry, slots(trees[0], entry.lemma.cat, anchor))
        advice = _better_target(survey, entry) or (
            f"; the anchors there are {quoted([node.cat for node in trees[0].anchors])}"
        )
        yield "anchor-category", f"it cannot anchor {anchor.kind} '{anchor.target}': {why}{advice}"


def _misfit(entry: Entry, places: Slots) -> str:
    if places.head is None and entry.anchor.node_id and not entry.lemma.cat:
        return f"there is no node '{entry.anchor.node_id}'"
    if places.head is None:
        return f"no anchor takes its category '{entry.lemma.cat}'"
    for co, node in places.coanchors:
        if node is None:
            return f"no anchor is left for its co-anchor '{co.cat or co.node_id or ''}'"
    return f"it has no word for the anchor {quoted([n.id or n.cat for n in places.unfilled])}"


def _better_target(survey: Survey, entry: Entry) -> str:
    """A suggestion: a family or tree of a similar name that the entry fits and no other selects."""
    index, anchor = survey.index, entry.anchor
    named = index.trees if anchor.kind == "tree" else index.families
    targets = {name: index.selected(replace(anchor, target=name)) for name in named}
    unused = [
        name for name, trees in targets.items() if trees and id(trees[0]) not in survey.selected
    ]
    for name in nearest(anchor.target, unused, 3):
        if any(slots(tree, entry.lemma.cat, anchor).complete for tree in targets[name]):
            return f"; did you mean '{name}'?"
    return ""


def _coanchor_words(survey: Survey, entry: Entry) -> Iterator[Finding]:
    """At a substitution node a co-anchor must bring a tree, so the grammar must know the word."""
    index = survey.index
    for co in entry.anchor.coanchors:
        if co.node_id is None or survey.grammar.defaults:
            continue
        unknown = [word for word in co.words if word and not _has_entry(index, word)]
        if not unknown:
            continue
        nodes = (tree.node(co.node_id) for tree in index.selected(entry.anchor))
        if any(node is not None and node.type == "subst" for node in nodes):
            message = (
                f"the lexicon lacks {quoted(unknown)}, which is to be substituted at "
                f"'{co.node_id}'; give it an entry of its own"
            )
            yield found("unknown-coanchor", entry.owner, message, co.place or entry.place)


def _has_entry(index: GrammarIndex, word: str) -> bool:
    return word in index.lemmas or any(map(index.entries, index.analyses.get(word, ())))
