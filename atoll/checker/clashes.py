"""Checks that the features of each tree, template and form can all hold."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from atoll.checker.codes import Owner, found
from atoll.checker.survey import Survey, first_clash, node_name
from atoll.errors import Finding
from atoll.features import FS
from atoll.resolve import Fault, FeatureGraph
from atoll.unify import Cell


def findings(survey: Survey) -> Iterator[Finding]:
    yield from _trees(survey)
    yield from _templates(survey)
    yield from _forms(survey)
    graph = FeatureGraph(survey.index)
    graph.apply(survey.grammar.start, Cell())
    if fault := graph.clash():
        yield found("feature-clash", Owner("start features"), _advised(fault), fault.place)


def explain(fault: Fault) -> str:
    """A clash in words: where it is, and what brought it about."""
    via = f" (from the template '{fault.via[0]}')" if fault.via else ""
    if fault.equation is not None:
        return f"{fault.equation}{via} cannot hold, as {fault.clash}"
    return f"{fault.clash}{via}" + (f" at '{fault.name}'" if fault.name else "")


def _advised(fault: Fault) -> str:
    return f"{explain(fault)}; change one of the two values"


def _trees(survey: Survey) -> Iterator[Finding]:
    for tree in survey.trees:
        owner, graph = Owner("tree", tree.name), survey.graph(tree)
        for fault in graph.faults:
            if fault.kind == "clash" and not survey.inherited(fault.via):
                yield found("feature-clash", owner, _advised(fault), fault.place or tree.place)
        for node, clash in graph.unclosed:
            message = (
                f"nothing may adjoin at {node_name(tree, node)}, so its top and bottom must "
                f"unify, but {clash}; allow adjunction there or change a value"
            )
            yield found("top-bottom-clash", owner, message, node.place or tree.place)


def _templates(survey: Survey) -> Iterator[Finding]:
    """A template's clash is reported where it arises, and not wherever the template is used."""
    for name, fault in survey.template_clashes.items():
        if not survey.inherited(fault.via[1:]):
            message = _advised(replace(fault, via=fault.via[1:]))
            place = survey.index.templates[name].place
            yield found("feature-clash", Owner("template", name), message, place)


def _forms(survey: Survey) -> Iterator[Finding]:
    graph = FeatureGraph(survey.index)
    verdicts: dict[FS, Fault | None] = {}
    for morph in survey.grammar.morphs:
        for ref in morph.lemmarefs:
            if ref.fs not in verdicts:
                verdicts[ref.fs] = first_clash(graph, ref.fs)
            if (fault := verdicts[ref.fs]) and not survey.inherited(fault.via):
                owner = Owner("form", morph.lex)
                yield found("feature-clash", owner, _advised(fault), ref.place or morph.place)
