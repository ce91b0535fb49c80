"""`Parser` on small grammars, each made for one point."""

import math
import pickle

import pytest

import atoll
from atoll import AtollError, Parser
from atoll.features import FS, Atom, Var
from atoll.grammar import (
    Anchor,
    CoAnchor,
    Equation,
    Family,
    Grammar,
    Lemma,
    LemmaRef,
    Morph,
    Node,
    Tree,
)
from atoll.parsing import ParseTimeout
from tests import oracle


def fs(**features):
    return FS(tuple((k, Atom((v,)) if isinstance(v, str) else v) for k, v in features.items()))


def word(text):
    return Node("", type="lex", word=text)


def anchor(cat="V", **rest):
    return Node(cat, cat, "anchor", **rest)


def s(*children, **rest):
    return Node("S", children=list(children), **rest)


def grammar(*roots, **rest):
    trees = [
        root if isinstance(root, Tree) else Tree(f"t{n}", root) for n, root in enumerate(roots)
    ]
    return Grammar("test", [Family("all", trees)], axiom="S", **rest)


def entry(name, *, target="all", cat="V", **rest):
    return Lemma(name, cat, [Anchor(target, "family" if target == "all" else "tree", **rest)])


def says(value):
    return (Equation(None, "bot", ("f",), Atom((value,))),)


def test_a_derivation_that_several_entries_give_counts_once():
    entries = [entry("go", equations=says("1")), entry("go", equations=says("2")), entry("go")]
    tree = s(anchor(top=fs(f=Var("x"))), bot=fs(f=Var("x")))
    assert Parser(grammar(tree, lemmas=entries)).parse("go").count() == 1


def test_a_filter_chooses_by_the_interface():
    trees = [Tree(voice, s(anchor()), interface=fs(voice=voice)) for voice in ("act", "pass")]
    parser = Parser(grammar(*trees, lemmas=[entry("go", filter=fs(voice="pass"))]))
    assert [derivation.tree for derivation in parser.parse("go").derivations()] == ["pass"]


def test_an_equation_on_an_absent_node_is_ignored():
    equations = (Equation("gone", "top", ("f",), Atom(("1",))),)
    parser = Parser(grammar(s(anchor()), lemmas=[entry("go", equations=equations)]))
    assert parser.parse("go").count() == 1


def test_an_entry_that_contradicts_itself_is_explained():
    parser = Parser(grammar(s(anchor()), lemmas=[entry("go", equations=says("1") + says("2"))]))
    why = parser.explain("go")
    assert (why.feature, why.values) == ("f", ("1", "2"))


def test_sides_that_clash_where_nothing_can_adjoin_are_explained():
    why = Parser(grammar(s(word("a"), adj="no", top=fs(f="1"), bot=fs(f="2")))).explain("a")
    assert (why.node, why.feature, why.values) == ("@0", "f", ("1", "2"))


def test_a_clash_of_sides_tells_which_is_which():
    why = Parser(grammar(s(word("a"), top=fs(f="1"), bot=fs(f="2")))).explain("a")
    assert "1 at its top and 2 at its bottom" in why.message


def test_an_obligatory_adjunction_that_is_missing_is_explained():
    auxiliary = Node("VP", children=[word("does"), Node("VP", type="foot")])
    parser = Parser(grammar(s(Node("VP", "vp", adj="must", children=[word("go")])), auxiliary))
    assert parser.parse("does go").count() == 1
    why = parser.explain("go")
    assert (why.kind, why.tree, why.node) == ("adjunction", "t0", "vp")
    assert parser.explain("go go").kind == "pieces"


def test_an_atom_clashes_with_a_structure():
    slot = Node("A", type="subst", top=fs(f="1"))
    fillers = [
        Node("A", children=[word(text)], top=fs(f=value))
        for text, value in (("atom", "1"), ("structure", fs(g=Var("x"))))
    ]
    parser = Parser(grammar(s(slot), *fillers))
    assert [parser.parse(text).count() for text in ("atom", "structure")] == [1, 0]


def test_start_features_hold_at_the_root():
    trees = [s(word(mode), bot=fs(mode=mode)) for mode in ("ind", "inf")]
    parser = Parser(grammar(*trees, start=[Equation(None, "top", ("mode",), Atom(("ind",)))]))
    assert parser.parse("ind").count() == 1
    assert parser.explain("inf").values == ("ind", "inf")


def test_defaults_serve_a_lemma_that_the_lexicon_lacks():
    morphs = [Morph("goes", [LemmaRef("go", "V")]), Morph("dog", [LemmaRef("dog", "N")])]
    parser = Parser(grammar(s(anchor()), morphs=morphs, defaults=[entry("%s")]))
    assert parser.parse("goes").count() == 1
    assert "no entry for dog/N" in parser.explain("dog").message


def test_a_missing_tree_is_explained():
    why = Parser(grammar(s(anchor()), lemmas=[entry("go", target="gone")])).explain("go")
    assert why.kind == "no-tree"
    assert "go/V are missing" in why.message


def test_a_coanchor_that_is_a_lemma_brings_the_features_of_its_form():
    tree = s(anchor(), anchor("N", top=fs(num="sg")))
    idiom = entry("kick", coanchors=(CoAnchor(None, ("bucket",), "N", lemma=True),))
    morphs = [
        Morph("kick", [LemmaRef("kick", "V")]),
        Morph("bucket", [LemmaRef("bucket", "N", fs(num="sg"))]),
        Morph("buckets", [LemmaRef("bucket", "N", fs(num="pl"))]),
    ]
    parser = Parser(grammar(tree, lemmas=[idiom], morphs=morphs))
    assert parser.parse("kick bucket").ops[0].derivs[0].positions == (0, 1)
    assert parser.explain("kick buckets").values == ("sg", "pl")
    assert parser.explain("bucket kick").kind == "no-tree"


def test_a_shared_category_is_that_of_the_lemma():
    shared = fs(cat=Var("c"))
    tree = s(Node("", "head", "anchor", fs=shared), Node("", type="subst", fs=shared))
    fillers = [Node(cat, children=[word(cat)], fs=fs(cat=cat)) for cat in "AB"]
    parser = Parser(grammar(tree, *fillers, lemmas=[entry("go", target="t0", cat="A")]))
    assert [parser.parse(["go", cat]).count() for cat in "AB"] == [1, 0]


def test_a_leaf_may_have_alternatives():
    parser = Parser(grammar(s(Node("a|b", type="lex"), word("c"))))
    assert [parser.parse(text).count() for text in ("a c", "b c", "c c")] == [1, 1, 0]


@pytest.mark.parametrize("name", ["ftag", "guided"])
def test_a_cycle_gives_infinitely_many_derivations(name):
    cyclic = grammar(s(word("a")), s(Node("S", type="subst")))
    assert Parser(cyclic, parser=name).parse("a").count() == math.inf


def stack(*pushed):
    """S -> A B, where both have one depth: a tree for each of `pushed` adds a level to it."""

    def trees(cat):
        yield Node(cat, children=[Node("ε", type="empty")], top=fs(n="0"))
        for leaf, feature in pushed:
            below = Node(cat, type="subst", top=fs(n=Var("x")))
            yield Node(cat, children=[leaf(cat), below], top=fs(n=fs(**{feature: Var("x")})))

    halves = [Node(cat, type="subst", top=fs(n=Var("x"))) for cat in "AB"]
    return grammar(s(*halves), *trees("A"), *trees("B"))


def test_structures_may_nest_without_bound():
    parser = Parser(stack((lambda cat: word(cat.lower()), "more")))
    for words in oracle.sentences(6):
        half = len(words) // 2
        assert parser.parse(words).count() == (words == ("a",) * half + ("b",) * half), words


@pytest.mark.parametrize("features", ["x", "xy"])
def test_structures_that_grow_without_words_are_refused(features):
    endless = stack(*((lambda cat: Node("ε", type="empty"), name) for name in features))
    with pytest.raises(AtollError, match="stacked for ever"):
        Parser(endless).parse([])


def test_deep_trees_and_deep_derivations_do_not_recurse():
    deep = word("b")
    for _ in range(95):
        deep = s(deep, adj="no")
    parser = Parser(grammar(deep, s(word("a"), Node("S", type="subst"), adj="no")))
    assert parser.parse(["a"] * 400 + ["b"]).count() == 1


def test_a_final_stop_that_the_grammar_lacks_is_left_out():
    result = Parser(grammar(s(word("a")))).attempt("A.")
    assert result.forest.sentence == ("A",)
    assert result.forest.roots
    assert result.notes == ("the grammar has no '.', so it was left out",)


@pytest.mark.parametrize("name", ["ftag", "guided", "rcg"])
def test_the_time_limit(french_parser, name):
    with pytest.raises(ParseTimeout):
        french_parser.using(parser=name, timeout=1e-9).parse("Yves regarde la fille")


def test_another_axiom(french_parser):
    assert french_parser.using(axiom="np").parse("un joli livre").count() == 1
    assert french_parser.parse("un joli livre").count() == 0


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"axiom": "S"}, "did you mean 's'"),
        ({"parser": "earley"}, "choose from ftag, guided, rcg"),
        ({"parser": "rcg", "strategy": "left-to-right"}, "no left-to-right"),
        ({"timeout": 0}, "above 0"),
    ],
)
def test_bad_settings(french_parser, settings, message):
    with pytest.raises(AtollError, match=message):
        french_parser.using(**settings)


def test_a_lexicon_alone_is_refused():
    with pytest.raises(AtollError, match="no initial tree"):
        Parser(Grammar(lemmas=[entry("go")]))


def test_a_parser_can_be_sent_to_a_worker(french_parser):
    sent = pickle.loads(pickle.dumps(french_parser.using(axiom="np")))
    assert sent.parse("un livre") == french_parser.using(axiom="np").parse("un livre")
    assert sent.fingerprint == french_parser.using(axiom="np").fingerprint
    assert sent.fingerprint != french_parser.fingerprint


def test_an_rcg_file(tmp_path):
    atoll.dump(oracle.copy_grammar(), tmp_path / "copy.rcg")
    parser = Parser.load(tmp_path / "copy.rcg")
    assert parser.parse("a b a b").count() == 1
    assert parser.explain("a c").kind == "unknown-word"
    with pytest.raises(AtollError, match="needs a TAG"):
        parser.using(parser="ftag")
