"""The analyzer, on grammars whose properties are known and against the brute-force deriver."""

import json

import pytest

import atoll
from atoll import samples
from atoll.analysis import analyze
from atoll.analysis.attachments import attachments
from atoll.features import FS, Atom, Var
from atoll.grammar import Family, Grammar, Node, Tree
from atoll.index import GrammarIndex
from tests import oracle


def node(cat, *children, **more):
    return Node(cat, children=[word(c) if isinstance(c, str) else c for c in children], **more)


def word(text):
    return Node("", type="lex", word=text)


def foot(cat):
    return Node(cat, type="foot", adj="no")


def grammar_of(**roots):
    return Grammar(families=[Family("all", [Tree(name, root) for name, root in roots.items()])])


def fs(**features):
    return FS(tuple((k, Atom((v,)) if isinstance(v, str) else v) for k, v in features.items()))


def test_the_counting_grammar():
    analysis = analyze(oracle.counting_grammar())
    alpha, beta = analysis.trees
    assert (alpha.direction, beta.direction, beta.spine) == (None, "wrapping", ("@0", "@2", "@2.2"))
    assert (analysis.substitution, analysis.adjunction) == ({"S": ["alpha"]}, {"S": ["beta"]})
    assert (analysis.nullable, analysis.wordless) == (["S"], ["alpha"])
    assert not analysis.lexicalized and not analysis.tig
    assert analysis.left_corners["S"].words == ["a"]


def test_empty_leaves_give_a_tree_no_direction():
    nothing = Node("ε", type="empty")
    grammar = grammar_of(
        left=node("S", "a", foot("S"), nothing),
        right=node("S", foot("S"), Node("S", type="subst")),
        empty=node("S", nothing, foot("S")),
    )
    assert [tree.direction for tree in analyze(grammar).trees] == ["left", "right", "empty"]


def test_stacking_is_insertion_but_wrapping_along_the_spine_is_not():
    left, right = node("S", "a", foot("S")), node("S", foot("S"), "b")
    assert analyze(grammar_of(s=node("S", "c"), left=left, right=right)).tig
    deep = node("S", "a", node("V", foot("S"), id="inner"))
    assert analyze(grammar_of(deep=deep, v=node("V", "v", foot("V")))).tig
    [obstacle] = analyze(grammar_of(deep=deep, v=node("V", foot("V"), "v"))).tig_obstacles
    assert obstacle == ("deep", "adjoining v at inner can put words to the right of its foot")
    beyond = node("S", "a", foot("S"), node("V", Node("ε", type="empty")))
    assert not analyze(grammar_of(beyond=beyond, v=node("V", "v", foot("V")))).tig


def test_left_corners_pass_over_what_may_be_empty():
    subst = {cat: Node(cat, type="subst") for cat in "DN"}
    grammar = grammar_of(
        s=node("S", subst["D"], subst["N"], "sleeps"),
        the=node("D", "the"),
        none=node("D", Node("ε", type="empty")),
        noun=node("N", Node("Noun", type="anchor")),
        old=node("N", "old", foot("N")),
        here=node("N", foot("N"), "here"),
    )
    assert analyze(grammar).left_corners["S"] == (["D", "N", "Noun"], ["old", "the"])


@pytest.mark.parametrize("seed", range(40))
def test_nullable_and_corners_against_the_oracle(seed):
    grammar = oracle.random_grammar(seed, wordless=True, coanchors=seed % 2 == 0)
    analysis = analyze(grammar)
    for cat in "SA":
        empty = oracle.language(grammar, 0, size=5, coanchors=False, axiom=cat)
        assert (cat in analysis.nullable) == bool(empty)
    if not analysis.left_corners["S"].categories:
        first = {words[0] for words in oracle.language(grammar, 3, size=3) if words}
        assert first <= set(analysis.left_corners["S"].words)


def test_features_that_share_values_share_a_type():
    grammar = grammar_of(
        one=node("S", "a", top=fs(case=Var("x"), agr=fs(num="sg")), bot=fs(assign=Var("x"))),
        two=node("S", "b", top=fs(case="nom"), bot=fs(assign="acc", agr=fs(num="pl"))),
        loop=node("S", "c", top=fs(stack=Var("s")), bot=fs(stack=fs(rest=Var("s")))),
    )
    types = analyze(grammar).features
    assert types["case"] == (["acc", "nom"], [], ["assign"], True)
    assert (types["agr"].features, types["num"].values) == (["num"], ["pl", "sg"])
    assert [name for name, type_ in types.items() if not type_.finite] == ["rest", "stack"]


def test_features_rule_trees_out_of_a_site():
    grammar = grammar_of(
        s=node("S", Node("N", "subject", "subst", top=fs(case="nom"))),
        he=node("N", "he", top=fs(case="nom")),
        him=node("N", "him", top=fs(case="acc")),
    )
    assert attachments(GrammarIndex(grammar), "s")[1] == ("subject", "subst", ["he"], ["him"])
    with pytest.raises(atoll.AtollError, match="did you mean 'him'"):
        attachments(GrammarIndex(grammar), "himm")


def test_english(english):
    analysis = analyze(english)
    trees = {tree.name: tree for tree in analysis.trees}
    assert sum(tree.auxiliary for tree in analysis.trees) == 659
    assert (trees["betaVvx"].direction, trees["betavxPnx"].direction) == ("left", "right")
    assert trees["betanx0Vs1"].spine == ("S_r", "VP", "S_1")
    assert "betavxPs" in analysis.wordless and not analysis.tig
    assert analysis.features["num"].values == ["plur", "sing"] and analysis.features["agr"].finite


def test_the_command(run):
    french = samples.path("french.xml")
    facts = json.loads(run("analyze", french, "--json").out)
    assert facts["lexicalized"] and "an" in facts["adjunction"]["n"]
    assert "Spines" in run("analyze", french, "--all").out
    assert "np_0 (subst)" in run("analyze", french, "--tree", "tn1pn2").out
    assert run("analyze", french, "--tree", "nothing").code == 2
