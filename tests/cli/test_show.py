import pytest
from lxml import etree

import atoll
from atoll import samples
from atoll.features import FS, Atom
from atoll.grammar import Anchor, Family, Grammar, Lemma, LemmaRef, Morph, Node, Tree


def number(value):
    return FS((("num", Atom((value,))),))


@pytest.fixture
def grammar(tmp_path):
    """Nouns with a tree for each number; `sheep` is both, and `oxen` has a number of its own."""
    trees = [
        Tree(f"alpha{n}", Node("NP", children=[Node("N", type="anchor", bot=number(n))]))
        for n in ("sg", "pl")
    ]
    forms = {"chèvre": number("sg"), "sheep": FS(), "oxen": number("dual")}
    morphs = [Morph(form, [LemmaRef("beast", "N", fs)]) for form, fs in forms.items()]
    lemmas = [Lemma("beast", "N", [Anchor("nouns")])]
    atoll.dump(Grammar("g", [Family("nouns", trees)], lemmas, morphs), tmp_path / "g.xml")
    return tmp_path / "g.xml"


@pytest.mark.parametrize("name", ["alphasg", "αsg"])
def test_a_tree_as_text(run, grammar, name):
    done = run("show", grammar, "--tree", name)
    assert (done.code, done.err) == (0, "")
    assert done.out.split() == ["αsg", "NP", "│", "N◇", "b", "[num", "sg]"]


def test_a_word_stands_in_the_trees_that_its_features_allow(run, grammar):
    done = run("show", grammar, "--word", "che\u0300vre", "--features", "none")
    assert done.out.split() == [
        "αsg:",
        "beast",
        "N,",
        "in",
        "nouns",
        "NP",
        "│",
        "N◇",
        "│",
        "chèvre",
    ]
    assert "left out" in done.err
    assert run("show", grammar, "--word", "sheep").out.count("sheep") == 2


def test_a_word_that_anchors_nothing_is_a_negative_answer(run, grammar, tmp_path):
    done = run("show", grammar, "--word", "oxen", "-o", tmp_path / "oxen.svg")
    assert (done.code, "anchors no tree" in done.err) == (1, True)
    assert not (tmp_path / "oxen.svg").exists()


def test_the_format_follows_the_name_of_the_output(run, grammar, tmp_path):
    run("show", grammar, "--word", "sheep", "-o", tmp_path / "sheep.svg")
    assert (
        etree.parse(tmp_path / "sheep.svg").xpath("//*[@class='label word']/text()")
        == ["sheep"] * 2
    )
    run("show", grammar, "--tree", "alphasg", "-o", tmp_path / "tree.tex")
    latex = run("show", grammar, "--tree", "alphasg", "--to", "latex").out
    assert (tmp_path / "tree.tex").read_text("utf-8") == latex
    assert r"\begin{forest}" in latex


@pytest.mark.parametrize(("adj", "code"), [("yes", 0), ("no", 1)])
def test_only_adjunction_can_part_the_sides_of_an_anchor(run, tmp_path, adj, code):
    tree = Tree("t", Node("N", type="anchor", adj=adj, top=number("pl")))
    morphs = [Morph("cat", [LemmaRef("cat", "N", number("sg"))])]
    lemmas = [Lemma("cat", "N", [Anchor("f")])]
    atoll.dump(Grammar("g", [Family("f", [tree])], lemmas, morphs), tmp_path / "g.xml")
    assert run("show", tmp_path / "g.xml", "--word", "cat").code == code


def test_co_anchors_are_shown(run):
    assert "à/au/aux" in run("show", samples.path("french.xml"), "--word", "donne").out


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((), "either --tree NAME or --word FORM"),
        (("--tree", "a", "--word", "b"), "either --tree NAME or --word FORM"),
        (("--tree", "alphasgg"), "did you mean 'alphasg'"),
        (("--tree", "sg"), "did you mean 'alphasg'"),
        (("--tree", "nouns"), "it is a family, with the trees alphasg, alphapl"),
        (("--word", "Sheep"), "did you mean 'sheep'"),
        (("--word", "sheep", "--to", "png"), "give text, svg or latex"),
        (("--word", "sheep", "-o", "sheep.png"), "a .txt, .svg or .tex file"),
        (("--word", "oxen", "--features", "all"), "give none, inline or list"),
    ],
)
def test_wrong_usage(run, grammar, arguments, message):
    done = run("show", grammar, *arguments)
    assert (done.code, done.out) == (2, "")
    assert message in done.err
