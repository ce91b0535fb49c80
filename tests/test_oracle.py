"""The oracle itself, against languages and counts that are known in closed form."""

from math import comb

from atoll.features import FS, Atom
from atoll.grammar import Family, Grammar, Node, Tree
from tests import oracle


def word(text):
    return Node("", type="lex", word=text)


def grammar_of(*roots):
    trees = [Tree(f"t{n}", root) for n, root in enumerate(roots)]
    return Grammar(families=[Family("all", trees)], axiom="S")


def test_counting_language():
    expected = {tuple("a" * n + "b" * n + "c" * n + "d" * n) for n in range(4)}
    assert set(oracle.language(oracle.counting_grammar(), 12)) == expected


def test_copy_language():
    found = oracle.language(oracle.copy_grammar(), 8)
    assert set(found) == {(), *(half * 2 for half in oracle.sentences(4))}
    assert all(len(derivations) == 1 for derivations in found.values())


def test_binary_branching_gives_the_catalan_numbers():
    pair = Node("S", children=[Node("S", type="subst"), Node("S", type="subst")])
    found = oracle.language(grammar_of(pair, Node("S", children=[word("a")])), 5, size=9)
    counts = [len(found[("a",) * (n + 1)]) for n in range(5)]
    assert counts == [comb(2 * n, n) // (n + 1) for n in range(5)]


def test_a_clash_of_top_and_bottom_forces_adjunction():
    yes, no = (FS((("tensed", Atom((value,))),)) for value in "+-")
    foot = Node("S", type="foot", adj="no", bot=no)
    grammar = grammar_of(
        Node("S", top=yes, bot=no, children=[word("go")]),
        Node("S", adj="no", top=yes, children=[word("will"), foot]),
    )
    assert set(oracle.language(grammar, 3)) == {("will", "go")}
    assert set(oracle.language(grammar, 3, features=False)) == {("go",), ("will", "go")}


def test_random_grammars_depend_on_their_seed_alone():
    assert oracle.random_grammar(7, features=True) == oracle.random_grammar(7, features=True)
    assert oracle.random_grammar(7) != oracle.random_grammar(8)
