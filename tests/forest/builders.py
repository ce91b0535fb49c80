"""Forests for tests, and a brute-force account of their derivations."""

from itertools import product

from hypothesis import strategies as st

import atoll
from atoll import samples
from atoll.features import EMPTY, FS
from atoll.forest.model import Deriv, Forest, Op, OpRef, Site
from atoll.source import Source
from tests.strategies import awkward, plain, values


def deriv(tree, anchor=None, positions=(), **sites):
    """Each keyword is a site, with the blank-separated ids of its ops."""
    filled = [Site(name, tuple(map(OpRef, refs.split()))) for name, refs in sites.items()]
    return Deriv(tree, anchor, tuple(filled), positions)


def op(name, *derivs, cat="s", span=(), type="subst"):
    return Op(name, cat, span, type, list(derivs))


def catalan(attachments):
    """`n p n p n ...`, where any noun phrase takes any preposition to its right."""
    ops = []
    for first in range(attachments + 1):
        for last in range(first, attachments + 1):
            derivs = [
                deriv("pp", "p", left=f"{first}-{cut}", right=f"{cut + 1}-{last}")
                for cut in range(first, last)
            ]
            span = (2 * first, 2 * last + 1)
            ops.append(op(f"{first}-{last}", *derivs or [deriv("n", "n")], cat="np", span=span))
    return Forest(("n", "p") * attachments + ("n",), ops, (f"0-{attachments}",))


def chain(depth):
    """`a a ... a b`: each `a` takes all that follows."""
    ops = [op(str(n), deriv("a", "a", rest=str(n + 1)), span=(n, depth)) for n in range(depth - 1)]
    ops.append(op(str(depth - 1), deriv("b", "b"), span=(depth - 1, depth)))
    return Forest(("a",) * (depth - 1) + ("b",), ops, ("0",))


def cyclic():
    loop = op("1", deriv("again", rest="1"), deriv("b", "b"), span=(0, 1))
    return Forest(("b",), [loop], ("1",))


@st.composite
def tangles(draw):
    """Small forests with sharing, cycles, dead ends and dangling references.

    Each deriv has a tree of its own, so that a derivation is told by its trees.
    """
    names = [str(n) for n in range(draw(st.integers(1, 5)))]
    acyclic = draw(st.booleans())
    ops = []
    for position, name in enumerate(names):
        allowed = [*names[position + 1 if acyclic else 0 :] * 3, "nowhere"]
        refs = st.lists(st.sampled_from(allowed), min_size=1, max_size=2).map(" ".join)
        rows = draw(st.lists(st.lists(refs, max_size=3), min_size=1, max_size=3))
        derivs = [
            deriv(f"t{name}{n}", **dict(zip("xyz", row, strict=False)))
            for n, row in enumerate(rows)
        ]
        ops.append(op(name, *derivs))
    return Forest((), ops, tuple(names[: draw(st.integers(1, 2))]))


def brute_force(forest, most):
    """The size of every derivation of at most `most` trees, by its text."""
    found = {op.id: {} for op in forest.ops}
    for _ in range(most):
        for each in forest.ops:
            for way in each.derivs:
                room = most - len(way.sites)
                options = [
                    [
                        (f"{site.id}: {text}", size)
                        for use in site.oprefs
                        for text, size in found.get(use.ref, {}).items()
                        if size <= room
                    ]
                    for site in way.sites
                ]
                for parts in product(*options):
                    if (size := 1 + sum(size for _, size in parts)) <= most:
                        inner = ", ".join(text for text, _ in parts)
                        found[each.id][f"{way.tree}({inner})" if parts else way.tree] = size
    return {text: size for root in forest.roots for text, size in found[root].items()}


def telescope():
    """The sample forest: two prepositional phrases that attach in five ways."""
    return atoll.load(samples.path("forests/telescope.xml"))[0]


def loaded(text, name="forest.xml", **options):
    return atoll.load(Source(name, text.encode()), **options)


@st.composite
def awkward_forests(draw):
    """Forests that use every field, with text that needs quoting in every format."""
    names = plain | awkward | st.sampled_from(["1", "007", "-", "ε", "@2.1", "none", "-->"])
    ids = draw(st.lists(names, max_size=4, unique=True))
    positions = st.integers(0, 12)
    refs = st.lists(st.sampled_from(ids or [""]).map(OpRef), min_size=1, max_size=2).map(tuple)
    derivs = st.builds(
        Deriv,
        names,
        st.none() | st.just("") | names,
        st.lists(st.builds(Site, names, refs), max_size=2).map(tuple),
        st.lists(positions, max_size=2).map(tuple),
    )
    parts = st.tuples(
        st.just("") | names,
        st.sampled_from([0, 2, 4]).flatmap(lambda n: st.tuples(*[positions] * n)),
        st.sampled_from(["subst", "adj"]),
        st.lists(derivs, max_size=2),
        st.just(EMPTY) | values().map(lambda value: FS((("top", value),))),
    )
    ops = [Op(name, *draw(parts)) for name in ids]
    words = tuple(draw(st.lists(names, max_size=4)))
    tags = draw(st.just(()) | st.tuples(*[st.just("") | names] * len(words)))
    labels = [draw(st.just("") | names) for _ in range(2)]
    return Forest(words, ops, tuple(ids[:2]), *labels, tags=tags)
