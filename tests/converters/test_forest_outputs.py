"""What is written for other programs is given to them: dot, conllu, NLTK, TeX and a browser."""

import json
import subprocess

import conllu
import nltk
import pytest
from hypothesis import given, settings

import atoll
from atoll import AtollError, Forest, Treebank, samples
from atoll.errors import LossError
from atoll.forest.model import OpRef, Site
from atoll.grammar import Family, Grammar, Node, Tree
from tests.browser import browser, page  # noqa: F401
from tests.forest.builders import awkward_forests, catalan, chain, cyclic, deriv, op, telescope

AWKWARD = ['<b>"x"</b>', "\\N&amp;\\", "(a b)", "$%_#{~}", "]*"]


def awkward():
    """A forest whose ids, categories, trees, nodes and words all need quoting."""
    first, *rest = AWKWARD
    ops = [op(text, deriv(text, text), cat=text, span=(n, n + 1)) for n, text in enumerate(AWKWARD)]
    ops[0].span = (0, len(AWKWARD))
    ops[0].derivs[0].sites = tuple(Site(text, (OpRef(text),)) for text in rest)
    anchor = Node("w", type="anchor")
    trees = [Tree(text, Node(text, children=[anchor])) for text in AWKWARD]
    trees[0].root.children = [anchor, *(Node(text, text, "subst") for text in rest)]
    return Forest(tuple(AWKWARD), ops, (first,)), Grammar(families=[Family("all", trees)])


@pytest.fixture
def written(tmp_path):
    def written(forests, format, **options):
        written.messages = atoll.dump(forests, tmp_path / f"out.{format}", format, **options)
        return (tmp_path / f"out.{format}").read_text("utf-8")

    return written


@pytest.fixture
def drawn(program):
    """The texts that Graphviz draws for a graph, which it must take without a warning."""

    def drawn(text):
        command = [program("dot"), "-Tjson"]
        done = subprocess.run(command, input=text.encode(), capture_output=True, check=True)
        assert done.stderr == b""
        graph = json.loads(done.stdout)
        parts = [*graph["objects"], *graph.get("edges", ())]
        return [op["text"].strip() for p in parts for op in p.get("_ldraw_", ()) if "text" in op]

    return drawn


def test_dot_draws_the_forest_and_each_derivation(written, drawn):
    texts = drawn(written(telescope(), "dot"))
    assert texts.count("np[Yves]") == 1 + 5
    assert "Derivation 5" in texts
    assert "again" in drawn(written(cyclic(), "dot"))
    assert drawn(written(telescope(), "dep")).count("vp_") == 2


def test_dot_shows_text_as_it_is(written, drawn):
    forest, _ = awkward()
    assert {f"{text}[{text}]" for text in AWKWARD} <= set(drawn(written(forest, "dot")))
    assert set(AWKWARD) <= set(drawn(written(forest, "dep")))


def test_the_xtag_derivations_go_to_dot_and_conllu(data, written, drawn):
    treebank = atoll.load(*sorted((data / "xtag-derivations").iterdir()))
    sentences = conllu.parse(written(treebank, "conllu"))
    assert len(sentences) == 302 + 153
    for sentence in sentences:
        assert len(sentence.to_tree().serialize().splitlines()) > len(sentence)
        assert [word["deprel"] for word in sentence].count("root") == 1
    for format in ("dot", "dep"):
        assert "John does not want a car" in drawn(written(Treebank(treebank.forests[:9]), format))


def test_conllu_has_the_dependencies_of_the_papers_figure(data, french, written):
    paper = atoll.load(data / "paper-examples" / "forest.xml")
    (sentence,) = conllu.parse(written(paper, "conllu", grammar=french))
    assert [word["head"] for word in sentence] == [2, 0, 5, 5, 2, 2, 2]
    assert (sentence[1]["lemma"], sentence[3]["deprel"]) == ("donner", "adj")
    assert sentence[3]["misc"] == {"Node": "n_", "Tree": "an"}


@given(awkward_forests())
@settings(max_examples=50)
def test_faulty_and_awkward_forests_still_give_sound_output(tmp_path_factory, forest):
    out = tmp_path_factory.getbasetemp() / "faulty"
    for format in ("dot", "dep", "conllu"):
        atoll.dump(forest, out, format, max=2)
    for sentence in conllu.parse(out.read_text("utf-8")):
        tree = sentence.to_tree()
        assert len(conllu.parse(tree.serialize())[0]) == len(forest.sentence)


def test_nltk_reads_the_derived_trees(french, written):
    lines = written(telescope(), "brackets", grammar=french).splitlines()
    assert [tuple(nltk.Tree.fromstring(line).leaves()) for line in lines] == [
        telescope().sentence
    ] * 5
    forest, grammar = awkward()
    leaves = nltk.Tree.fromstring(written(forest, "brackets", grammar=grammar)).leaves()
    assert leaves == [word.replace("(a b)", "-LRB-a_b-RRB-") for word in AWKWARD]


def test_a_tree_that_does_not_spell_its_sentence_is_reported(french, written):
    forest = telescope().derivation().forest()
    root = forest.ops[0].derivs[0]
    root.sites = root.sites[1:]
    assert written(forest, "brackets", grammar=french).startswith("(s (np↓) ")
    assert "spells 'regarde la fille" in written.messages[-1]


def test_brackets_need_a_grammar_that_fits(french, written):
    with pytest.raises(AtollError, match="name the grammar with -g"):
        written(telescope(), "brackets")
    with pytest.raises(AtollError, match="has no tree 'pp'"):
        written(catalan(2), "brackets", grammar=french)
    mixed = Treebank([catalan(2), telescope()])
    assert len(written(mixed, "brackets", grammar=french).splitlines()) == 5
    assert written.messages[0] == "lost derived trees that the grammar cannot build: 2"


@pytest.mark.parametrize("format", ["dot", "conllu", "brackets", "html", "latex"])
def test_outputs_say_when_they_cut(french, written, format):
    written(telescope(), format, grammar=french, max=2)
    assert written.messages == [
        "sentence 1: cut to the first 2 of 5 derivations; --max N sets how many"
    ]
    written(telescope(), format, grammar=french, max=5)
    assert written.messages == []


def test_a_cut_that_nobody_asked_for_is_not_strict(written):
    assert len(conllu.parse(written(cyclic(), "conllu", max=10, strict=True))) == 10
    with pytest.raises(LossError):
        written(cyclic(), "conllu", strict=True)


def test_a_deep_chain_passes_through_every_writer(written):
    forest, word = chain(10_000), Node("w", type="anchor")
    trees = [
        Tree("a", Node("s", children=[word, Node("s", "rest", "subst")])),
        Tree("b", Node("s", children=[word])),
    ]
    brackets = written(forest, "brackets", grammar=Grammar(families=[Family("all", trees)]))
    assert brackets == "(s (w a) " * 9_999 + "(s (w b)" + ")" * 10_000 + "\n"
    assert "\n10000\tb\t_\t_\t_\t_\t9999\tsubst\t" in written(forest, "conllu")
    assert written(forest, "dep").count("->") == 10_000
    assert "s1d1t9998 -> s1d1t9999" in written(forest, "dot")
    for format in ("html", "latex"):
        assert "too large to draw" in written(forest, format).lower()


def test_tex_sets_forests_and_awkward_text(french, program, tmp_path):
    program("pdflatex")
    forest, grammar = awkward()
    grammar.families += french.families
    treebank = Treebank([forest, telescope(), Forest(("no", "parse"))])
    atoll.dump(treebank, tmp_path / "out.pdf", grammar=grammar, max=1, features="inline")
    command = [program("pdftotext"), tmp_path / "out.pdf", "-"]
    text = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    for expected in ("tn1[regarde]", "first of 5 derivations", "\\N&amp;\\", "0 derivations"):
        assert expected in text


def test_the_page_links_derivation_and_derived_tree_and_steps(run, page, tmp_path):  # noqa: F811
    forest, grammar = samples.path("forests/telescope.xml"), samples.path("french.xml")
    assert run("convert", forest, "-g", grammar, "-o", tmp_path / "out.html").code == 0
    page.goto((tmp_path / "out.html").as_uri())
    assert page.locator("article").count() == 5
    first = page.locator("article").first
    derivation, derived = first.locator(".pair").first.locator("svg").all()
    derivation.locator('[data-step="1"]').hover()
    assert derived.locator(".chosen text").all_text_contents() == ["np", "pn", "Yves"]
    first.get_by_text("Step by step").click()
    first.get_by_role("slider").press("ArrowRight")
    caption = first.locator(".steps figcaption:visible").inner_text()
    assert caption == "2. Substitute np[Yves] at np_0 of tn1[regarde]"


def test_the_page_shows_text_as_it_is(page, tmp_path):  # noqa: F811
    forest, grammar = awkward()
    atoll.dump(Treebank([forest, cyclic(), Forest()]), tmp_path / "out.html", grammar=grammar)
    page.goto((tmp_path / "out.html").as_uri())
    assert page.locator("b").count() == 0
    assert page.locator("#s1 article > .pair .word").all_text_contents() == AWKWARD
    assert "first 10 of infinitely many" in page.locator("#s2 .summary").inner_text()
