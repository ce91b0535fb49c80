"""Hypothesis strategies for grammars that use every field of the pivot, with awkward text."""

from hypothesis import strategies as st

from atoll.features import EMPTY, FS, Atom, Var
from atoll.grammar import (
    Anchor,
    CoAnchor,
    Equation,
    Family,
    Grammar,
    Lemma,
    LemmaRef,
    MetaClass,
    Morph,
    Node,
    Payload,
    Ref,
    Template,
    Tree,
)

PIECES = [*"abAB1_-+ éàεα한'\"\\/<>&%$#@!;:,.()[]{}|*?=~^\t\n", "]]>", "--", "../", "<<POS>>"]

awkward = st.lists(st.sampled_from(PIECES), min_size=1, max_size=4).map("".join)
plain = st.sampled_from(["a", "b", "np", "NP", "s", "agr", "x1"])


def _tuples(items, most=2, least=0):
    return st.lists(items, min_size=least, max_size=most).map(tuple)


def _first(pair):
    return pair[0]


def values(names=plain | awkward):
    """Atoms, disjunctions, variables and nested structures."""
    variables = st.sampled_from(["X", "Y", "1"])
    atoms = st.builds(
        Atom,
        st.lists(names, min_size=1, max_size=3, unique=True).map(tuple),
        st.none() | variables,
    )
    return st.recursive(
        atoms | st.builds(Var, variables), lambda inner: _structures(names, inner), max_leaves=3
    )


def _structures(names, inner, templates=0):
    features = st.lists(st.tuples(names, inner), max_size=2, unique_by=_first).map(tuple)
    return st.builds(FS, features, _tuples(names, templates), st.sampled_from([None, None, "Z"]))


def grammars(names=plain | awkward):
    """Small grammars, faults and all: most of their names refer to nothing."""
    text = st.just("") | awkward
    value = values(names)
    fs = st.just(EMPTY) | _structures(names, value, templates=1)
    payloads = _tuples(st.builds(Payload, names, text), 1)
    at = (names, st.sampled_from(["top", "bot"]), _tuples(names))
    own = (st.none(), st.just("top"), _tuples(names))
    side = value | st.builds(Ref, *at) | st.builds(Ref, *own)
    equation = st.builds(Equation, *at, side) | st.builds(Equation, *own, side)
    equations = st.lists(equation, max_size=2)

    def nodes(kinds, children, word=None):
        adj = st.sampled_from(["yes", "no", "must"] if "std" in kinds else ["no"])
        word = st.none() if word is None else word
        fields = (names, st.none() | names, st.sampled_from(kinds), adj, children, fs, fs, fs)
        return st.builds(Node, *fields, word, payloads)

    none = st.builds(list)
    leaves = nodes(["std", "foot", "anchor", "coanchor"], none) | nodes(["subst", "empty"], none)
    root = st.recursive(
        leaves | nodes(["lex"], none, names),
        lambda inner: nodes(["std"], st.lists(inner, min_size=1, max_size=2)),
        max_leaves=3,
    )
    tree = st.builds(Tree, names, root, equations, text, _tuples(names), fs, payloads)
    family = st.builds(
        Family, names, st.lists(tree, max_size=2), st.booleans(), _tuples(names, 1), text
    )
    coanchor = st.builds(
        CoAnchor, st.none() | names, _tuples(text | names, least=1), text, st.booleans()
    )
    anchor = st.builds(
        Anchor,
        names,
        st.sampled_from(["family", "tree"]),
        st.none() | names,
        _tuples(coanchor, 1),
        equations.map(tuple),
        _tuples(names, 1),
        fs,
        payloads,
    )
    lemma = st.builds(Lemma, names, names, st.lists(anchor, max_size=2), text, payloads)
    refs = st.lists(st.builds(LemmaRef, names, names, fs), max_size=2)
    return st.builds(
        Grammar,
        text,
        st.lists(family, max_size=2),
        st.lists(lemma, max_size=2),
        st.lists(st.builds(Morph, names, refs, text), max_size=2),
        st.lists(st.builds(Template, names, equations, _tuples(names, 1), text), max_size=2),
        st.lists(lemma, max_size=1),
        st.dictionaries(names, _tuples(names, least=1), max_size=2),
        st.lists(equation, max_size=1),
        st.none() | names,
        st.lists(st.builds(MetaClass, names, _tuples(names), _tuples(names)), max_size=1),
        text,
        payloads,
    )
