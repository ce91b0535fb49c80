"""The solver against brute force: every ordered tree, under every map of the nodes onto it."""

from collections import Counter
from functools import cache
from itertools import combinations, product
from typing import NamedTuple

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.metagrammar.helpers import compiled, shapes, syn

RELATIONS = {
    "->": lambda a, b: b[:-1] == a and b != a,
    "->+": lambda a, b: b[: len(a)] == a and b != a,
    "->*": lambda a, b: b[: len(a)] == a,
    ">>": lambda a, b: bool(a) and b == (*a[:-1], a[-1] + 1),
    ">>+": lambda a, b: a < b and b[: len(a)] != a,
    ">>*": lambda a, b: a == b or (a < b and b[: len(a)] != a),
}


class Described(NamedTuple):
    cat: str
    colour: str | None
    rank: int | None
    unique: bool
    subst: bool


@cache
def ordered_trees(size):
    """Each tree as the Gorn addresses of its nodes, in preorder."""
    if size == 1:
        return [((),)]
    grown = []
    for tree in ordered_trees(size - 1):
        last = tree[-1]
        sisters = [(*last[:depth], last[depth] + 1) for depth in range(len(last))]
        grown += [(*tree, new) for new in [(*last, 1), *sisters]]
    return grown


@cache
def placements(count):
    """Every way to give `count` nodes an address each so that they fill an ordered tree."""
    return [
        placement
        for size in range(1, count + 1)
        for tree in ordered_trees(size)
        for placement in product(tree, repeat=count)
        if len(set(placement)) == size
    ]


def can_be_one(group):
    colours = Counter(node.colour for node in group)
    return (
        bool(set("abc").intersection(*(node.cat for node in group)))
        and len({node.rank for node in group} - {None}) <= 1
        and (not colours["red"] or len(group) == 1)
        and colours["black"] <= 1
        and (not colours["white"] or colours["black"] == 1)
    )


def is_model(at, nodes, links):
    if not all(RELATIONS[relation](at[a], at[b]) for a, relation, b in links):
        return False
    placed = list(zip(at, nodes, strict=True))
    inner = {a for a, relation, _ in links if relation in ("->", "->+")}
    leaves = [at[n] for n, node in enumerate(nodes) if node.subst and n not in inner]
    ranked = sorted((address, node.rank) for address, node in placed if node.rank)
    return (
        all(can_be_one([node for a, node in placed if a == address]) for address in set(at))
        and len({address for address, node in placed if node.unique}) <= 1
        and all((*leaf, 1) not in at for leaf in leaves)
        and all(r <= s for (a, r), (b, s) in combinations(ranked, 2) if a and a[:-1] == b[:-1])
    )


def written(nodes, links):
    said = []
    for number, node in enumerate(nodes):
        properties = {"color": node.colour, "rank": node.rank, "mark": node.subst and "subst"}
        properties["only"] = node.unique and "+"
        listed = ", ".join(f"{name}={value}" for name, value in properties.items() if value)
        said.append(f"node ?N{number} ({listed}) [cat=@{{{','.join(node.cat)}}}, n{number}=+]")
    said += [f"?N{a} {relation} ?N{b}" for a, relation, b in links]
    principles = "color with ()", "rank with ()", "unicity with (only)"
    uses = "".join(f"use {principle} dims (syn) " for principle in principles)
    return uses + syn("; ".join(said), " ".join(f"?N{n}" for n in range(len(nodes))))


def placement_in(tree, count):
    at = {name: address for address, node in tree.addressed() for name, _ in node.fs.features}
    return tuple(at[f"n{number}"] for number in range(count))


@st.composite
def descriptions(draw):
    """Most links are true of one hidden placement, so that many descriptions have models."""
    count = draw(st.sampled_from([2, 3, 4, 4, 5, 5, 5]))
    rng = draw(st.randoms(use_true_random=True))
    colours = rng.choice([[None], ["red", "black", "black", "white"], ["black", "white", None]])
    nodes = [
        Described(
            rng.choice(["abc", "abc", "ab", "bc", "a", "c"]),
            rng.choice(colours),
            rng.choice([None, None, None, 1, 2, 3]),
            rng.random() < 0.15,
            rng.random() < 0.1,
        )
        for _ in range(count)
    ]
    hidden = rng.choice(placements(count))
    every = list(product(range(count), RELATIONS, range(count)))
    true = [(a, r, b) for a, r, b in every if a != b and RELATIONS[r](hidden[a], hidden[b])]
    links = rng.sample(true, min(len(true), rng.randint(count - 2, count + 2)))
    return nodes, links + rng.sample(every, rng.choice([0, 0, 1]))


def test_brute_force_counts_the_ordered_trees():
    assert [len(ordered_trees(size)) for size in range(1, 6)] == [1, 1, 2, 5, 14]


@settings(max_examples=500)
@given(descriptions())
def test_the_solver_finds_each_model_of_brute_force_once(description):
    nodes, links = description
    expected = [at for at in placements(len(nodes)) if is_model(at, nodes, links)]
    grammar = compiled(written(nodes, links))
    assert sorted(placement_in(tree, len(nodes)) for tree in grammar.trees) == sorted(expected)
    assert any(note.code == "no-tree" for note in grammar.notes) == (not expected)


def test_propagation_solves_what_enumeration_could_not():
    """Sixty nodes, in a chain of loose relations that has one model among over 10^110 trees."""
    names = [f"?N{number}" for number in range(60)]
    nodes = [f"node {name} [f={number}]" for number, name in enumerate(names)]
    links = [f"{names[n + 1]} ->+ {names[n]}" for n in range(59)]
    (tree,) = compiled(syn("; ".join(nodes + links), " ".join(names))).trees
    assert [node.id for node in tree.nodes()] == [name[1:] for name in reversed(names)]


@pytest.mark.parametrize(
    ("inside", "expected"),
    [
        ("node [cat=a] node [cat=b]", ["s(a b c)", "s(c a b)"]),
        ("node [cat=a] ,,,+node [cat=b]", ["s(a b c)", "s(a c b)", "s(c a b)"]),
        ("node [cat=a] ,,,node [cat=a]", ["s(a a c)", "s(a c a)", "s(a c)", "s(c a a)", "s(c a)"]),
        ("...+node [cat=a]", ["s(a c)", "s(c a)", "s(c(a))"]),
        ("...node [cat=s]", ["s(c s)", "s(c(s))", "s(c)", "s(s c)"]),
    ],
)
def test_bracket_notation(inside, expected):
    assert shapes(syn(f"node ?S [cat=s] {{ {inside} }}; node ?S {{ node [cat=c] }}")) == expected


def test_principles_apply_only_when_used():
    body = syn(
        "node ?S [cat=s] { node (rank=2, color=white) [cat=a] }; node ?S { node (rank=1) [cat=b] }"
    )
    assert shapes(body) == ["s(a b)", "s(b a)"]
    assert shapes("use rank with () dims (syn) " + body) == ["s(b a)"]
    assert shapes("use color with () dims (syn) " + body) == []
    assert shapes("use unicity with (cat=a) dims (syn) " + syn("node [cat=a]; node [cat=a]")) == [
        "a"
    ]
