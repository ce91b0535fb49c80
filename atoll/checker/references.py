"""Checks that the names of lemmas, families, trees, nodes and templates lead somewhere."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from atoll.checker.codes import Owner, found, quoted
from atoll.checker.spelling import Speller, node_hint
from atoll.checker.survey import Entry, Survey, Written, named_nodes
from atoll.errors import Finding, counted
from atoll.features import FS, Value, walk
from atoll.grammar import LemmaRef
from atoll.index import GrammarIndex
from atoll.resolve import Fault


def findings(survey: Survey) -> Iterator[Finding]:
    # A lexicon often comes without its trees, and a morphology without its lexicon.
    if survey.has_lexicon:
        yield from _lemmas(survey)
    if survey.trees:
        yield from _targets(survey)
    yield from _included(survey)
    yield from _nodes(survey)
    yield from _templates(survey)


def _lemmas(survey: Survey) -> Iterator[Finding]:
    index = survey.index
    speller = Speller(index.lemmas)
    # A particle needs no entry of its own: it is a word of the entries of its verbs.
    coanchors = {(w, co.cat) for e in survey.entries for co in e.anchor.coanchors for w in co.words}
    for morph in survey.grammar.morphs:
        missing: dict[tuple[str, str], LemmaRef] = {}
        for ref in morph.lemmarefs:
            if not index.entries(ref) and not _only_coanchor(index, ref, morph.lex, coanchors):
                missing.setdefault((ref.name, ref.cat), ref)
        for (name, cat), ref in missing.items():
            others = sorted({lemma.cat for lemma in index.lemmas.get(name, ())})
            hint = f"; the lexicon has it as {quoted(others)}" if others else speller.hint(name)
            if others and (covering := index.lexicon_categories(cat)) != [cat]:
                hint += f", and '{cat}' is mapped to {quoted(covering)}"
            kind = f" of category '{cat}'" if cat else ""
            message = f"there is no lemma '{name}'{kind}{hint or '; add an entry for it'}"
            yield found(
                "unknown-lemma", Owner("form", morph.lex), message, ref.place or morph.place
            )


def _only_coanchor(
    index: GrammarIndex, ref: LemmaRef, form: str, coanchors: set[tuple[str, str]]
) -> bool:
    cats = index.lexicon_categories(ref.cat)
    return any((word, cat) in coanchors for word in (ref.name, form) for cat in (*cats, ""))


def _targets(survey: Survey) -> Iterator[Finding]:
    index = survey.index
    spellers = {"family": Speller(index.families), "tree": Speller(index.trees)}
    recased: dict[tuple[str, str], list[Entry]] = defaultdict(list)
    for entry in survey.entries:
        kind, name = entry.anchor.kind, entry.anchor.target
        if name in (index.trees if kind == "tree" else index.families):
            continue
        if kind == "family" and (family := index.family(name)):
            recased[name, family.name].append(entry)
            continue
        hint = spellers[kind].hint(name) or "; define it, or load the file that does"
        if name in index.trees or name in index.families:
            hint = f"; that is the name of a {'tree' if kind == 'family' else 'family'}"
        message = f"there is no {kind} '{name}'{hint}"
        yield found(f"unknown-{kind}", entry.owner, message, entry.place)
    for (name, true), entries in recased.items():
        uses = counted(len(entries), "entry", "entries")
        message = f"the lexicon calls it '{name}'; correct the case in {uses}, from this one on"
        yield found("name-case", Owner("family", true), message, entries[0].place)


def _included(survey: Survey) -> Iterator[Finding]:
    trees = survey.index.trees
    speller = Speller(trees)
    for family in survey.grammar.families:
        for name in family.includes:
            if name not in trees:
                message = f"there is no tree '{name}'{speller.hint(name)}"
                yield found("unknown-tree", Owner("family", family.name), message, family.place)


def _nodes(survey: Survey) -> Iterator[Finding]:
    """One finding for each node that a tree's equations name and the tree lacks."""
    for tree in survey.trees:
        graph = survey.graph(tree)
        absent: dict[str, Fault] = {}
        for fault in graph.faults:
            if fault.kind == "unknown-node":
                absent.setdefault(fault.name or "", fault)
        for name, fault in absent.items():
            hint = node_hint(name, graph.named) or "; correct or remove the equation"
            message = f"an equation names the node '{name}', which the tree lacks{hint}"
            yield found(
                "unknown-node", Owner("tree", tree.name), message, fault.place or tree.place
            )
    for equation in survey.grammar.start:
        for name in named_nodes([equation]):
            message = f"an equation names the node '{name}'; they are about the root, so name none"
            yield found("unknown-node", Owner("start features"), message, equation.place)


def template_names(value: Value) -> list[str]:
    """The templates that a value names, at any depth."""
    if not isinstance(value, FS):
        return []
    if not value.features:
        return list(value.templates)
    return [name for _, inner in walk(value) if isinstance(inner, FS) for name in inner.templates]


def _templates(survey: Survey) -> Iterator[Finding]:
    index = survey.index
    speller = Speller(index.templates)
    uses: dict[str, list[str]] = defaultdict(list)
    recased: dict[tuple[str, str], list[Written]] = defaultdict(list)
    unknown: list[Finding] = []
    for written in survey.written:
        for name in template_names(written.value):
            template = index.template(name)
            if template is None:
                message = f"there is no template '{name}'{speller.hint(name) or '; define it'}"
                unknown.append(found("unknown-template", written.owner, message, written.place))
                continue
            if template.name != name:
                recased[name, template.name].append(written)
            if written.owner.kind == "template":
                uses[written.owner.name].append(template.name)
    yield from dict.fromkeys(unknown)
    for (name, true), places in recased.items():
        message = f"it is used as '{name}'; correct the case in {counted(len(places), 'place')}"
        yield found("template-case", Owner("template", true), message, places[0].place)
    for cycle in _cycles(uses):
        shown = cycle if len(cycle) <= 8 else [*cycle[:7], "…"]
        message = f"it uses itself ({' -> '.join([*shown, cycle[0]])}); break the circle"
        place = index.templates[cycle[0]].place
        yield found("cyclic-template", Owner("template", cycle[0]), message, place)


def _cycles(edges: dict[str, list[str]]) -> Iterator[list[str]]:
    """A cycle for each vertex that a depth-first search comes back to."""
    done: set[str] = set()
    reported: set[str] = set()
    for start in edges:
        path = {start: iter(edges[start])} if start not in done else {}
        while path:
            following = next(path[next(reversed(path))], None)
            if following is None:
                done.add(path.popitem()[0])
            elif following not in path:
                if following not in done:
                    path[following] = iter(edges.get(following, ()))
            elif following not in reported:
                reported.add(following)
                vertices = list(path)
                yield vertices[vertices.index(following) :]
