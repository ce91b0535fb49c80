"""Finding the clash in one derivation, by unifying it again from the leaves up."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from functools import partial

from atoll.parsing.candidates import Candidate
from atoll.parsing.compiled import CompiledGrammar
from atoll.parsing.general import Failure, GraphFeatures
from atoll.parsing.graphs import NAME, OTHER_NAME, Graph
from atoll.parsing.result import Explanation
from atoll.parsing.sentence import NO_READING, AnchoredSentence, AnchoredTree
from atoll.unify import Clash

_START = "a sentence must have"
_MAX_INFLECTIONS = 2
"""For how many analyses of the word at fault the clash is told."""


class _Clashed(Exception):
    """The last reading of a tree has failed at `node`, with the clash found by way of `site`."""

    def __init__(self, failures: list[Failure], site: int | None) -> None:
        # Of a word's many entries, the one that was meant is likely the one that comes closest.
        root, first, _ = min(failures, key=Failure.conflicts)
        # Readings that fail on one feature, as those of an auxiliary do on the mode, are one case.
        alike = [clash for at, clash, _ in failures if at == root and clash.path == first.path]
        left = {atom for clash in alike for atom in clash.left.split("/")}
        right = {atom for clash in alike for atom in clash.right.split("/")}
        joint = Clash(first.path, "/".join(sorted(left)), "/".join(sorted(right)))
        self.node, self.site = root // 2, site
        self.clash = joint if len(alike) > 1 and left.isdisjoint(right) else first


def first_clash(
    grammar: CompiledGrammar, sentence: AnchoredSentence, whole: Candidate
) -> Explanation:
    """The clash that ends a derivation; if the word at fault has two analyses, that of each."""
    culprit, explanation = _replay(grammar, sentence, whole)
    anchored = culprit.anchored
    by_inflection = defaultdict(list)
    for reading in anchored.readings:
        by_inflection[reading.inflections].append(reading)
    if not 1 < len(by_inflection) <= _MAX_INFLECTIONS:
        return explanation
    each = []
    for readings in by_inflection.values():
        culprit.anchored = replace(anchored, readings=readings)
        each.append(_replay(grammar, sentence, whole)[1])
    # A clash between words says more than one with the start features.
    first, second = sorted(each, key=lambda one: one.message.startswith(_START))
    if first.feature == second.feature:
        return explanation
    return replace(first, message=f"{first}; with the word's other analysis, {second}")


def unmet_obligation(
    grammar: CompiledGrammar, sentence: AnchoredSentence, anchored: AnchoredTree, site: int
) -> Explanation:
    node = grammar.compiled(anchored.tree).names[site]
    word = None if anchored.head is None else sentence.words[anchored.head]
    message = f"node {node} of {_named(sentence, anchored)} must take an adjunction, and gets none"
    return Explanation("adjunction", message, anchored.head, word, anchored.tree.name, node)


def _replay(
    grammar: CompiledGrammar, sentence: AnchoredSentence, whole: Candidate
) -> tuple[Candidate, Explanation]:
    start = Candidate(AnchoredTree(grammar.start.tree, readings=[NO_READING]), {0: whole})
    order = [start]
    for candidate in order:
        order += candidate.attached.values()
    signatures: dict[Candidate, list[Graph]] = {}
    for candidate in reversed(order):
        try:
            signatures[candidate] = _signatures(grammar, candidate, signatures)
        except _Clashed as failure:
            if candidate is start:
                return whole, _against_start(grammar, sentence, whole.anchored, failure.clash)
            return candidate, _within(grammar, sentence, candidate, failure)
    raise AssertionError("a derivation that the parser refused has no clash")


def _signatures(
    grammar: CompiledGrammar, candidate: Candidate, below: dict[Candidate, list[Graph]]
) -> list[Graph]:
    tree = grammar.compiled(candidate.anchored.tree)
    features = GraphFeatures(tree)

    def surviving(attempts: Iterable[Graph | None], site: int | None) -> list[Graph]:
        tried = [(state, features.failure) for state in attempts]
        if states := [state for state, _ in tried if state is not None]:
            return list(dict.fromkeys(states))
        raise _Clashed([failure for _, failure in tried if failure], site)

    bindings = map(partial(grammar.bindings, tree), candidate.anchored.readings)
    states = surviving(map(features.start, bindings), None)
    sites = [node for step in tree.steps if (node := tree.site(step)) is not None]
    # With the tree's own features settled first, a clash shows at the word that brings it.
    for node in sorted(sites, key=candidate.attached.__contains__):
        if node in candidate.attached:
            given = below[candidate.attached[node]]
            attempts = (features.attach(node, one, state) for state in states for one in given)
        else:
            attempts = (features.close(node, state) for state in states)
        states = surviving(attempts, node)
    return list(dict.fromkeys(map(features.export, states)))


def _named(sentence: AnchoredSentence, anchored: AnchoredTree) -> str:
    word = "" if anchored.head is None else f" of '{sentence.words[anchored.head]}'"
    return f"tree {anchored.tree.name}{word}"


def _explanation(
    sentence: AnchoredSentence, anchored: AnchoredTree, node: str, clash: Clash, message: str
) -> Explanation:
    asked = clash.path == (NAME,)
    return Explanation(
        "coanchor" if asked else "clash",
        message,
        anchored.head,
        None if anchored.head is None else sentence.words[anchored.head],
        anchored.tree.name,
        node,
        None if asked else " ".join(clash.path),
        (clash.left, clash.right),
    )


def _against_start(
    grammar: CompiledGrammar, sentence: AnchoredSentence, anchored: AnchoredTree, clash: Clash
) -> Explanation:
    node = grammar.compiled(anchored.tree).names[0]
    message = (
        f"{_START} <{' '.join(clash.path)}> = {clash.left}, "
        f"but node {node} of {_named(sentence, anchored)} has {clash.right}"
    )
    return _explanation(sentence, anchored, node, clash, message)


def _within(
    grammar: CompiledGrammar, sentence: AnchoredSentence, candidate: Candidate, failure: _Clashed
) -> Explanation:
    anchored, clash = candidate.anchored, failure.clash
    names = grammar.compiled(anchored.tree).names
    node = names[failure.node] if failure.node < len(names) else "interface"
    place = (
        f"{'node' if failure.node < len(names) else 'the'} {node} of {_named(sentence, anchored)}"
    )
    has = f"{place} has <{' '.join(clash.path)}> = {clash.left}"
    if failure.site is None:
        message = f"{has}, but the word's entry or analysis has {clash.right}"
    elif failure.site not in candidate.attached:
        message = f"{has} at its top and {clash.right} at its bottom, and nothing adjoins there"
    elif clash.path == (NAME,):
        given = candidate.attached[failure.site].anchored
        message = f"{place} asks for {clash.left}, but gets {_named(sentence, given)}"
        if clash.right == OTHER_NAME and given.head is not None:
            clash = Clash(clash.path, clash.left, f"'{sentence.words[given.head]}'")
    else:
        given = candidate.attached[failure.site].anchored
        message = f"{has}, but {_named(sentence, given)} brings {clash.right}"
    return _explanation(sentence, anchored, node, clash, message)
