"""Derived trees, against the paper, the definitions of TAG, and what the parser finds."""

import pytest

import atoll
from atoll import AtollError, Forest, samples
from atoll.features import FS, Atom, Var
from atoll.forest.checks import check_forest
from atoll.forest.replay import Replay
from atoll.grammar import Anchor, Family, Grammar, Lemma, LemmaRef, Morph, Node, Tree
from atoll.index import GrammarIndex
from tests import oracle
from tests.forest.builders import deriv, op, telescope


@pytest.fixture
def paper(data):
    return atoll.load(data / "paper-examples" / "forest.xml")[0]


def test_the_papers_forest_gives_the_tree_that_spells_its_sentence(paper, french):
    tree = paper.derivation().derived_tree(french)
    assert " ".join(tree.leaves()) == "Yves donne un joli livre à Sabine"
    assert str(tree) == (
        "(s (np (pn Yves)) (vp (v donne) (np (d un) (n (adj joli) (n livre))) "
        "(pp (p à) (np (pn Sabine)))))"
    )
    assert tree.clashes == ()
    verb = next(node for node in tree.root.walk() if node.label == "v")
    # Only the subject knows the gender.
    assert verb.top.get("agr").get("gen") == Atom(("m",))
    assert verb.top == verb.bot


def test_each_step_adds_one_tree_and_nodes_know_their_origin(paper, french):
    replay = Replay(paper.derivation(), french)
    assert str(replay.after(0)) == "(s (np↓) (vp (v donne) (np↓) (pp (p↓) (np↓))))"
    assert [len(replay.after(step).leaves()) for step in range(7)] == [1, 2, 3, 4, 5, 6, 7]
    assert replay.describe(4) == "Adjoin an[joli] at n_ of npdn[livre]"
    upper, lower = (node for node in replay.tree().root.walk() if node.label == "n")
    assert upper.origins == ((4, "an", "n_r"),)
    assert lower.origins == ((2, "npdn", "n_"), (4, "an", "n_f"))
    # Going back undoes what later steps unified.
    subject = replay.after(0).root.children[0]
    assert isinstance(subject.top.get("agr"), Var)


def test_a_derivation_that_breaks_agreement_says_where(paper, french):
    paper.sentence = tuple("une" if word == "un" else word for word in paper.sentence)
    next(each for each in paper.ops if each.cat == "d").derivs[0].anchor = "une"
    clashes = paper.derivation().derived_tree(french).clashes
    assert any("<agr gen> is both" in clash for clash in clashes)


def test_a_tree_that_the_grammar_lacks_is_an_error_with_its_line(paper, data):
    with pytest.raises(AtollError, match=r"forest.xml:12: the grammar has no tree 'np'"):
        paper.derivation().derived_tree(atoll.load(data / "paper-examples" / "donne.xml"))


def test_attachments_give_five_different_trees(french):
    trees = [derivation.derived_tree(french) for derivation in telescope().derivations()]
    assert len(set(map(str, trees))) == 5
    assert {tuple(tree.leaves()) for tree in trees} == {telescope().sentence}


def agreeing_chain(length):
    """Every `a` may be singular or plural; the `b` at the far end is plural, and all agree."""
    shared = FS((("num", Var("n")),))
    more = Node("s", "rest", "subst", top=shared)
    trees = [
        Tree("a", Node("s", children=[Node("w", type="anchor", top=shared), more], bot=shared)),
        Tree("b", Node("s", children=[Node("w", type="anchor", top=shared)], bot=shared)),
    ]
    sg, pl = (FS((("num", Atom((number,))),)) for number in ("sg", "pl"))
    grammar = Grammar(
        families=[Family("all", trees)],
        lemmas=[Lemma(name, "w", [Anchor(name, "tree")]) for name in "ab"],
        morphs=[
            Morph("a", [LemmaRef("a", "w", sg), LemmaRef("a", "w", pl)]),
            Morph("b", [LemmaRef("b", "w", pl)]),
        ],
    )
    ops = [op(str(n), deriv("a", "a", rest=str(n + 1))) for n in range(length)]
    return grammar, Forest((), [*ops, op(str(length), deriv("b", "b"))], ("0",))


def test_analyses_are_chosen_together_without_trying_every_combination():
    grammar, forest = agreeing_chain(200)
    tree = forest.derivation().derived_tree(grammar)
    assert tree.clashes == ()
    assert {str(node.top) for node in tree.root.walk() if node.label == "w"} == {"[num=pl]"}


def assert_parses_replay(parser, index, words, tagged=False):
    forest = parser.parse(words, tagged=tagged)
    assert [f for f in check_forest(forest, index) if f.severity != "info"] == []
    trees = [derivation.derived_tree(index) for derivation in forest.derivations(6)]
    for tree in trees:
        assert (tuple(tree.leaves()), tree.clashes) == (forest.sentence, ())
        words = [node for node in tree.root.walk() if node.type == "word"]
        assert [word.position for word in words] == list(range(len(words)))
    return len(trees)


def test_what_the_parser_finds_in_random_grammars_replays():
    replayed = 0
    for seed in range(40):
        grammar = oracle.random_grammar(seed, features=True, wordless=seed % 2, coanchors=True)
        parser, index = atoll.Parser(grammar), GrammarIndex(grammar)
        replayed += sum(assert_parses_replay(parser, index, w) for w in oracle.sentences(3) if w)
    assert replayed > 200


def test_the_french_suite_replays(french):
    parser, index = atoll.Parser(french), GrammarIndex(french)
    lines = samples.path("french.txt").read_text("utf-8").splitlines()
    for line in lines:
        if line.strip() and line[0] not in "#*":
            assert assert_parses_replay(parser, index, line), line
