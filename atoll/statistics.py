"""What a grammar or a forest holds, counted."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from statistics import median
from typing import Any

from atoll.features import Atom, Path, Value, walk
from atoll.forest.model import Forest, Treebank
from atoll.formats import Document
from atoll.grammar import Equation, Grammar, Ref
from atoll.index import GrammarIndex


def stats(obj: Document | Forest) -> dict[str, Any]:
    """Counts and inventories, as `atoll stats --json` prints them."""
    if isinstance(obj, Grammar):
        return _grammar_stats(obj)
    if isinstance(obj, Forest | Treebank):
        from atoll.forest.summary import forest_stats

        return forest_stats([obj] if isinstance(obj, Forest) else list(obj))
    from atoll.rcg import statistics

    return statistics(obj)


def _grammar_stats(grammar: Grammar) -> dict[str, Any]:
    index, trees = GrammarIndex(grammar), grammar.trees
    nodes = [node for tree in trees for node in tree.root.walk()]
    types = Counter(node.type for node in nodes)
    auxiliary = sum(tree.auxiliary for tree in trees)
    groups = sum(family.group for family in grammar.families)
    categories = Counter(
        cat for node in nodes if node.type not in ("lex", "empty") for cat in node.categories
    )
    return {
        "trees": len(trees),
        "initial": len(trees) - auxiliary,
        "auxiliary": auxiliary,
        "nodes": len(nodes),
        "anchors": types["anchor"],
        "substitution_nodes": types["subst"],
        "equations": sum(len(tree.equations) for tree in trees),
        "families": len(grammar.families) - groups,
        "groups": groups,
        "templates": len(grammar.templates),
        "lemmas": len(grammar.lemmas),
        "defaults": len(grammar.defaults),
        "morphs": len(grammar.morphs),
        "lemmarefs": sum(len(morph.lemmarefs) for morph in grammar.morphs),
        "trees_per_family": {f.name: len(index.members(f)) for f in index.families.values()},
        "categories": dict(categories.most_common()),
        "features": _features(grammar),
        "trees_per_word": _trees_per_word(index),
    }


def _written(grammar: Grammar) -> Iterator[tuple[Path, Value | Ref]]:
    """Every value that the grammar writes, with the path at which it stands."""
    equations: list[Equation] = [*grammar.start]
    for template in grammar.templates:
        equations += template.equations
    for tree in grammar.trees:
        equations += tree.equations
        yield from (((), fs) for n in tree.root.walk() for fs in (n.fs, n.top, n.bot) if fs)
    for lemma in (*grammar.lemmas, *grammar.defaults):
        equations += (equation for anchor in lemma.anchors for equation in anchor.equations)
    yield from ((equation.path, equation.value) for equation in equations)
    yield from (((), ref.fs) for morph in grammar.morphs for ref in morph.lemmarefs)


def _features(grammar: Grammar) -> dict[str, list[str]]:
    """Each path of features, with the atoms that it is given anywhere."""
    atoms: defaultdict[Path, set[str]] = defaultdict(set)
    for at, written in set(_written(grammar)):
        places = (
            [(at, None), (written.path, None)] if isinstance(written, Ref) else walk(written, at)
        )
        for path, value in places:
            atoms[path].update(value.values if isinstance(value, Atom) else ())
    inner = {path[:-1] for path in atoms}
    paths = [path for path in sorted(atoms) if path and (atoms[path] or path not in inner)]
    return {" ".join(path): sorted(atoms[path]) for path in paths}


def _trees_per_word(index: GrammarIndex) -> dict[str, Any]:
    """How many different trees the entries of a form name, before features are looked at."""
    sizes: dict[frozenset[tuple[str, str]], int] = {}
    counts = {}
    for form, refs in index.analyses.items():
        lemmas = (lemma for ref in refs for lemma in index.entries(ref))
        anchors = {(a.kind, a.target): a for lemma in lemmas for a in lemma.anchors}
        key = frozenset(anchors)
        if key not in sizes:
            sizes[key] = len({id(tree) for a in anchors.values() for tree in index.selected(a)})
        counts[form] = sizes[key]
    found = list(counts.values()) or [0]
    return {
        "mean": round(sum(found) / len(found), 1),
        "median": median(found),
        "max": max(found),
        "most": dict(Counter(counts).most_common(5)),
    }
