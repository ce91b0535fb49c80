"""Equations, templates and defaults spelt out, for formats that have none of them.

What needs no expansion is left exactly as it is.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cache

from atoll.conventions import as_meant
from atoll.errors import AtollError, Place
from atoll.features import FS, Path, Value, nest, walk
from atoll.grammar import (
    Anchor,
    Equation,
    Grammar,
    Lemma,
    LemmaRef,
    Morph,
    Ref,
    Side,
    Tree,
    same_category,
)
from atoll.index import GrammarIndex
from atoll.limits import MAX_DEPTH
from atoll.resolve import FeatureGraph, TreeGraph, resolve_fs, resolve_tree
from atoll.transform.losses import Lose
from atoll.unify import Cell, as_fs, freeze

EquationKey = tuple[str | None, Side, Path, Value | Ref]


def equation_keys(equations: Iterable[Equation]) -> tuple[EquationKey, ...]:
    """Equations in a form that hashes: a lexicon repeats a few sets of them many times."""
    return tuple([(e.node_id, e.side, e.path, e.value) for e in equations])


def structures(tree: Tree) -> list[FS]:
    """All the feature structures of a tree that say something."""
    sides = (fs for node in tree.root.walk() for fs in (node.fs, node.top, node.bot))
    return [fs for fs in (*sides, tree.interface) if fs]


def expanded_tree(tree: Tree, index: GrammarIndex) -> Tree:
    """The resolved view of a tree, if it is shallow enough to write."""
    view = resolve_tree(tree, index)
    _check_depth(structures(view), tree.place)
    return view


def start_features(grammar: Grammar) -> FS:
    """The start equations as one structure."""
    root = Cell()
    FeatureGraph(GrammarIndex(grammar)).apply(grammar.start, root)
    start = as_fs(freeze([root])[0])
    _check_depth([start], None)
    return start


def expand_templates(grammar: Grammar, lose: Lose, also: Callable[[Tree], bool]) -> Grammar:
    """A grammar with no templates, no equations in trees, and in entries only `path = value`.

    A tree for which `also` holds is resolved even if it has no equation or template.
    """
    # The conventions go by the names of templates, which are about to be lost.
    grammar = as_meant(grammar)
    index = GrammarIndex(grammar)
    lose("templates (expanded where they are used)", len(grammar.templates))
    entries = _Entries(index, lose)

    def tree(tree: Tree) -> Tree:
        if not (tree.equations or _has_templates(structures(tree)) or also(tree)):
            return tree
        graph = TreeGraph(tree, index)
        lose("equations that clash or name something absent", len(graph.faults))
        view = graph.resolved()
        _check_depth(structures(view), tree.place)
        return view

    @cache
    def analysis(fs: FS) -> FS:
        expanded = resolve_fs(fs, index) if _has_templates([fs]) else fs
        _check_depth([expanded], None)
        return expanded

    def morph(old: Morph) -> Morph:
        refs = [LemmaRef(ref.name, ref.cat, analysis(ref.fs), ref.place) for ref in old.lemmarefs]
        return Morph(old.lex, refs, old.desc, old.place)

    return replace(
        grammar,
        families=[replace(f, trees=list(map(tree, f.trees))) for f in grammar.families],
        lemmas=list(map(entries.lemma, grammar.lemmas)),
        defaults=list(map(entries.lemma, grammar.defaults)),
        morphs=list(map(morph, grammar.morphs)),
        templates=[],
    )


def expand_defaults(grammar: Grammar, lose: Lose) -> Grammar:
    """A grammar whose analyses have the lexicon's categories, and entries of their own."""
    if not grammar.defaults and not grammar.pos_map:
        return grammar
    lose("default entries (copied to each known word that takes them)", len(grammar.defaults))
    lose("category mappings (applied to the analyses)", len(grammar.pos_map))
    index, morphs = GrammarIndex(grammar), []
    for morph in grammar.morphs:
        refs = {
            (ref.name, cat, ref.fs): LemmaRef(ref.name, cat, ref.fs, ref.place)
            for ref in morph.lemmarefs
            for cat in index.lexicon_categories(ref.cat)
        }
        morphs.append(Morph(morph.lex, list(refs.values()), morph.desc, morph.place))
    defaults: dict[str, list[Anchor]] = {}
    for default in grammar.defaults:
        defaults.setdefault(default.cat, []).extend(default.anchors)
    lemmas = list(grammar.lemmas)
    for name, cat in dict.fromkeys((r.name, r.cat) for morph in morphs for r in morph.lemmarefs):
        own = index.lemmas.get(name, ())
        if cat in defaults and not any(same_category(lemma.cat, cat) for lemma in own):
            lemmas.append(Lemma(name, cat, defaults[cat]))
    return replace(grammar, lemmas=lemmas, morphs=morphs, defaults=[], pos_map={})


def _has_templates(values: Iterable[Value]) -> bool:
    return any(isinstance(v, FS) and v.templates for value in values for _, v in walk(value))


def _check_depth(values: Iterable[FS], place: Place | None) -> None:
    """Short equations can chain into a structure that no reader would take."""
    if any(len(path) > MAX_DEPTH for fs in values for path, _ in walk(fs)):
        message = f"these equations build a feature structure that is more than {MAX_DEPTH} deep"
        raise AtollError(message + "; shorten their paths", place)


class _EveryNode(dict[str, tuple[Cell, Cell]]):
    """An entry is expanded once for all its trees, so any node that it names exists."""

    def __contains__(self, name: object) -> bool:
        return True

    def __missing__(self, name: str) -> tuple[Cell, Cell]:
        return self.setdefault(name, (Cell(), Cell()))


class _Entries:
    def __init__(self, index: GrammarIndex, lose: Lose) -> None:
        self.index, self.lose = index, lose
        self.known: dict[object, tuple[tuple[Equation, ...], FS] | None] = {}

    def lemma(self, lemma: Lemma) -> Lemma:
        anchors = [anchor for anchor in map(self._anchor, lemma.anchors) if anchor]
        self.lose("entries whose own features clash", len(lemma.anchors) - len(anchors))
        return Lemma(lemma.name, lemma.cat, anchors, lemma.desc, lemma.payloads, lemma.place)

    def _anchor(self, old: Anchor) -> Anchor | None:
        if not (old.templates or old.equations or old.filter):
            return old
        key = old.templates, equation_keys(old.equations), old.filter
        if key not in self.known:
            self.known[key] = self._expanded(old)
        if (new := self.known[key]) is None:
            return None
        where = old.target, old.kind, old.node_id, old.coanchors
        return Anchor(*where, new[0], (), new[1], old.payloads, old.place)

    def _expanded(self, anchor: Anchor) -> tuple[tuple[Equation, ...], FS] | None:
        """An entry's equations and filter; `None` if they clash."""
        values = [e.value for e in anchor.equations if not isinstance(e.value, Ref)]
        plain = len(values) == len(anchor.equations) and all(
            len(e.path) == 1 for e in anchor.equations
        )
        if plain and not anchor.templates and not _has_templates([anchor.filter, *values]):
            return anchor.equations, anchor.filter
        graph, own, interface = FeatureGraph(self.index), Cell(), Cell()
        graph.named = _EveryNode()
        scope: dict[str, Cell] = {}
        graph.add(interface, anchor.filter, scope, place=anchor.place)
        graph.add(own, FS(templates=anchor.templates), scope, place=anchor.place)
        graph.apply(anchor.equations, own, scope)
        if graph.clash():
            return None
        self.lose("uses of templates that do not exist", len(graph.faults))
        sides: dict[tuple[str | None, Side], Cell] = {(None, "top"): own}
        for name, (top, bot) in graph.named.items():
            sides[name, "top"], sides[name, "bot"] = top, bot
        *held, wanted = map(as_fs, freeze([*sides.values(), interface]))
        _check_depth([*held, wanted], anchor.place)
        pairs = zip(sides, held, strict=True)
        return tuple(e for at, fs in pairs for e in equations_for(fs, *at)), wanted


def equations_for(
    fs: FS, node_id: str | None = None, side: Side = "top", place: Place | None = None
) -> list[Equation]:
    """The equations that put a structure on one side of a node, one for each feature."""
    if fs.var is not None:
        return [Equation(node_id, side, (), fs, place)]
    return [Equation(node_id, side, (name,), value, place) for name, value in fs.features]


def equation_fs(equation: Equation) -> FS:
    """What an expanded equation puts on its side of its node."""
    assert not isinstance(equation.value, Ref)
    return as_fs(nest(equation.path, equation.value))
