"""The translation and the RCG parser together, against the brute-force deriver."""

import pytest

import atoll
from atoll.grammar import Family, Grammar, Node, Tree
from atoll.rcg import RCGParser, statistics
from atoll.rcg.plan import Join, plan
from atoll.rcg.translate import translate
from tests import oracle


def through_a_file(grammar, tmp_path):
    atoll.dump(grammar, tmp_path / "grammar.rcg")
    return atoll.load(tmp_path / "grammar.rcg")


def test_the_copy_language_up_to_length_8(tmp_path):
    parser = RCGParser(through_a_file(oracle.copy_grammar(), tmp_path))
    accepted = {words for words in [(), *oracle.sentences(8)] if parser.parse(words).roots}
    assert accepted == set(oracle.language(oracle.copy_grammar(), 8))


def test_the_counting_language_up_to_length_8(tmp_path):
    parser = RCGParser(through_a_file(oracle.counting_grammar(), tmp_path))
    expected = oracle.language(oracle.counting_grammar(), 8)
    assert all(parser.parse(words).count() == 1 for words in expected)
    for length in range(9):
        # With every letter allowed at every position, one parse covers all strings of a length.
        forest = parser.parse("?" * length, forms=[set("abcd")] * length)
        assert forest.count() == sum(len(words) == length for words in expected)


@pytest.mark.parametrize("seed", range(45))
def test_derivations_map_back_to_those_of_the_stripped_grammar(seed, tmp_path):
    grammar = oracle.random_grammar(
        seed, features=seed % 5 == 0, wordless=seed % 3 == 0, coanchors=seed % 2 == 0
    )
    rcg = through_a_file(grammar, tmp_path)
    facts = statistics(rcg)
    assert facts["simple"] and facts["positive"] and facts["arity"] <= 2
    expected = oracle.language(grammar, 4, size=4, features=False, coanchors=False)
    parser = RCGParser(rcg)
    for words in oracle.sentences(4):
        found = oracle.derivations_of(parser.parse(words), 4)
        assert found == sorted(expected.get(words, ())), words


def test_the_forest_has_the_spans_of_a_tag_forest():
    forest = RCGParser(translate(oracle.counting_grammar())).parse("aabbccdd")
    assert [(op.type, op.cat, op.span) for op in forest.ops] == [
        ("subst", "S", (0, 8)),
        ("adj", "S", (0, 8, 4, 4)),
        ("adj", "S", (1, 7, 3, 5)),
    ]


def test_a_leaf_with_alternatives_and_a_plain_leaf():
    either = Node("a|b", type="lex")
    trees = [
        Tree("s", Node("S", children=[Node("A"), Node("A")])),
        Tree("x", Node("A|B", children=[either])),
    ]
    parser = RCGParser(translate(Grammar(families=[Family("all", trees)])))
    assert [w for w in oracle.sentences(3) if parser.parse(w).roots] == oracle.sentences(2)[2:]


def test_features_are_reported_lost_and_strict_writes_nothing(run, tmp_path):
    atoll.dump(oracle.random_grammar(2, features=True, coanchors=True), tmp_path / "g.xml")
    done = run("convert", tmp_path / "g.xml", "-o", tmp_path / "g.rcg")
    assert done.code == 0 and "lost feature structures" in done.err
    assert run("convert", tmp_path / "g.xml", "-o", tmp_path / "h.rcg", "--strict").code == 2
    assert not (tmp_path / "h.rcg").exists()


def test_english(english):
    rcg = translate(english)
    facts = statistics(rcg)
    assert facts["simple"] and facts["arity"] == 2
    parser = RCGParser(rcg)
    forest = parser.parse(["John", "loves", "Mary"])
    assert ("alphanx0Vnx1", "loves") in {(d.tree, d.anchor) for d in forest.ops[0].derivs}
    assert not parser.parse(["the", "the"]).roots
    one_a_tree = {clause.tree: clause for clause in rcg.clauses if clause.tree}
    joins = [s for c in one_a_tree.values() for s in plan(c, True) if isinstance(s, Join)]
    assert max(len(join.kept) for join in joins) <= 6
