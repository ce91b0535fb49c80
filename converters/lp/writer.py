"""Writing a grammar as facts. Each scope of variables in the pivot is one clause."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from atoll.destination import Destination
from atoll.errors import AtollError
from atoll.grammar import (
    Anchor,
    CoAnchor,
    Equation,
    Family,
    Grammar,
    Lemma,
    Node,
    Payload,
    Ref,
    Tree,
)
from atoll.index import GrammarIndex
from atoll.options import Options
from atoll.prolog import Block, Term, compound, fs_term, value_term, write_clause
from atoll.transform.expand import expanded_tree

from .notation import PREDICATES, VERSION

_HEAD = """\
% A tree-adjoining grammar in Atoll's LP notation.
% resolved/3 is worked out from tree/4 for Prolog's use; Atoll does not read it back.
:- encoding(utf8).
"""


def write(grammar: Grammar, destination: Destination, options: Options) -> None:
    index = GrammarIndex(grammar)
    with destination.open() as file:
        file.write(_HEAD)
        file.writelines(f":- discontiguous({name}/{n}).\n" for name, n in PREDICATES.items())
        sections = (
            _declarations(grammar),
            *(_family(family, index, destination) for family in grammar.families),
            _lexicon(grammar.lemmas, "lemma", "anchor"),
            _lexicon(grammar.defaults, "default", "default_anchor"),
            _morphology(grammar),
        )
        for facts in sections:
            if text := "".join(map(write_clause, facts)):
                file.write("\n" + text)


def _properties(payloads: Iterable[Payload] = (), **given: Term | None) -> list[Term]:
    """`name(Value)` for each value that is given, then the payloads."""
    terms: list[Term] = [compound(name, term) for name, term in given.items() if term is not None]
    return terms + [compound("payload", payload.kind, payload.text) for payload in payloads]


def _names(names: Iterable[str]) -> Term | None:
    return [*names] or None


def _declarations(grammar: Grammar) -> Iterator[Term]:
    yield compound("tag_format", VERSION)
    about = _properties(grammar.payloads, axiom=grammar.axiom, desc=grammar.desc or None)
    yield compound("grammar", grammar.name, Block(about))
    for cat, covered in grammar.pos_map.items():
        yield compound("pos_map", cat, [*covered])
    if grammar.start:
        yield compound("start", Block(map(_equation, grammar.start)))
    for meta in grammar.classes:
        uses = _properties(imports=_names(meta.imports), calls=_names(meta.calls))
        yield compound("class", meta.name, uses)
    for template in grammar.templates:
        about = _properties(templates=_names(template.templates), desc=template.desc or None)
        yield compound("template", template.name, [*map(_equation, template.equations)], about)


def _family(family: Family, index: GrammarIndex, destination: Destination) -> Iterator[Term]:
    about = _properties(
        group="true" if family.group else None,
        includes=_names(family.includes),
        desc=family.desc or None,
    )
    yield compound("family", family.name, about)
    for tree in family.trees:
        yield compound("tree", tree.name, family.name, _node(tree.root), _about_tree(tree))
        try:
            view = expanded_tree(tree, index)
        except AtollError as error:
            destination.remark(f"tree '{tree.name}' has no resolved/3: {error.message}")
        else:
            yield compound("resolved", tree.name, _node(view.root), fs_term(view.interface))


def _about_tree(tree: Tree) -> Term:
    return Block(
        _properties(
            tree.payloads,
            equations=Block(map(_equation, tree.equations)) or None,
            interface=fs_term(tree.interface) or None,
            trace=_names(tree.trace),
            desc=tree.desc or None,
        )
    )


def _node(node: Node) -> Term:
    about = _properties(
        node.payloads,
        id=node.id,
        adj=None if node.adj == "yes" else node.adj,
        word=node.word,
        fs=fs_term(node.fs) or None,
        top=fs_term(node.top) or None,
        bot=fs_term(node.bot) or None,
    )
    return compound("node", node.type, node.cat, about, Block(map(_node, node.children)))


def _equation(equation: Equation) -> Term:
    value = equation.value
    right = _ref(value) if isinstance(value, Ref) else value_term(value)
    return compound("=", _ref(equation.target), right)


def _ref(ref: Ref) -> Term:
    if ref.node_id is None:
        return compound("path" if ref.side == "top" else "bot", [*ref.path])
    return compound(ref.side, ref.node_id, [*ref.path])


def _lexicon(lemmas: Iterable[Lemma], head: str, use: str) -> Iterator[Term]:
    for lemma in lemmas:
        about = _properties(lemma.payloads, desc=lemma.desc or None)
        yield compound(head, lemma.name, lemma.cat, about)
        for anchor in lemma.anchors:
            target = compound(anchor.kind, anchor.target)
            yield compound(use, lemma.name, lemma.cat, target, _about_anchor(anchor))


def _about_anchor(anchor: Anchor) -> Term:
    return _properties(
        anchor.payloads,
        node=anchor.node_id,
        coanchors=[*map(_coanchor, anchor.coanchors)] or None,
        equations=[*map(_equation, anchor.equations)] or None,
        templates=_names(anchor.templates),
        filter=fs_term(anchor.filter) if anchor.filter else None,
    )


def _coanchor(coanchor: CoAnchor) -> Term:
    about = _properties(node=coanchor.node_id, cat=coanchor.cat or None)
    return compound("lemmas" if coanchor.lemma else "forms", [*coanchor.words], about)


def _morphology(grammar: Grammar) -> Iterator[Term]:
    for morph in grammar.morphs:
        yield compound("morph", morph.lex, _properties(desc=morph.desc or None))
        for ref in morph.lemmarefs:
            yield compound("lemmaref", morph.lex, ref.name, ref.cat, fs_term(ref.fs))
