"""Fragments are closed, and mean what the whole grammar means for what they keep."""

import copy
from itertools import product

import pytest

import atoll
from atoll import AtollError, samples
from atoll.grammar import Anchor, CoAnchor, Family, Grammar, Lemma, LemmaRef, Morph, Node, Tree
from atoll.index import GrammarIndex
from atoll.transform.fragment import fragment
from tests import oracle


def selected(index, form, within=None):
    found = [(s.ref, s.anchor, s.tree.name) for s in index.selections(form)]
    return [each for each in found if within is None or within(each[1])]


def errors(grammar):
    return {(f.code, f.message) for f in atoll.check(grammar) if f.severity == "error"}


def test_words_keep_their_trees_and_nothing_dangles(french):
    before = copy.deepcopy(french)
    words = ["Yves", "donne", "un", "livre", "à", "Sabine"]
    part = fragment(french, words=words)
    assert sorted(morph.lex for morph in part.morphs) == sorted(words)
    for word in words:
        assert selected(GrammarIndex(part), word) == selected(GrammarIndex(french), word)
    used = {s.tree.name for word in words for s in GrammarIndex(french).selections(word)}
    assert {tree.name for tree in part.trees if tree.anchors} == used
    assert len(part.templates) < len(french.templates)
    assert errors(part) == set()
    assert atoll.Parser(part).parse(words).count() == atoll.Parser(french).parse(words).count() > 0
    assert fragment(part, words=words) == part
    assert french == before


def test_a_family_keeps_its_words_and_gains_none(english):
    part = fragment(english, ["Tnx0Vnx1", "Tnx0Vpl"])
    assert [family.name for family in part.families] == ["Tnx0Vnx1", "Tnx0Vpl"]
    whole, index = GrammarIndex(english), GrammarIndex(part)
    kept = {"Tnx0Vnx1", "Tnx0Vpl", *index.trees}
    for form in list(whole.analyses)[::40]:
        assert selected(index, form) == selected(whole, form, lambda a: a.target in kept)
    assert "up" in index.analyses
    assert not {code for code, _ in errors(part)} & {"unknown-family", "unknown-tree"}


def test_a_fragment_of_xtag_keeps_agreement_of_bare_verbs(english):
    parser = atoll.Parser(fragment(english, words=["he", "they", "sleep"]))
    assert parser.parse("they sleep").count() > 0
    assert parser.parse("he sleep").count() == 0


@pytest.mark.parametrize("seed", range(12))
def test_a_fragment_derives_the_same_sentences_of_its_words(seed):
    grammar = oracle.random_grammar(seed, features=True, wordless=True, coanchors=True)
    grammar.morphs.append(Morph("c"))
    whole = oracle.language(grammar, 3, size=4)
    part = oracle.language(fragment(grammar, words=["a", "c"]), 3, size=4)
    for length in range(4):
        for words in product("a", repeat=length):
            assert part.get(words) == whole.get(words)


def small():
    def family(name, **more):
        return Family(
            name, [Tree(f"{name}1", Node("s", children=[Node("v", type="anchor")]))], **more
        )

    particle = CoAnchor(None, ("up",), "v", lemma=True)
    return Grammar(
        families=[family("a", includes=("b1",)), family("b"), family("c")],
        lemmas=[
            Lemma("go", "v", [Anchor("A", coanchors=(particle,))]),
            Lemma("up", "v", [Anchor("c")]),
        ],
        morphs=[Morph(form, [LemmaRef(form, "v")]) for form in ("go", "up", "other")],
        defaults=[Lemma("", "v", [Anchor("a")])],
    )


def test_included_trees_come_as_a_group():
    part = fragment(small(), ["a"])
    assert [(family.name, family.group) for family in part.families] == [("a", False), ("b", True)]


def test_a_co_anchor_keeps_its_form_and_takes_no_default():
    index = GrammarIndex(fragment(small(), ["a"]))
    assert "up" in index.analyses
    assert selected(index, "up") == []
    assert len(selected(index, "other")) == 2


def test_words_and_families_together_keep_what_both_keep():
    part = fragment(small(), ["c"], ["Go", "up"])
    assert [tree.name for tree in part.trees] == ["c1"]
    assert [morph.lex for morph in part.morphs] == ["up"]


@pytest.mark.parametrize("stored", [False, True], ids=["in memory", "from a database"])
@pytest.mark.parametrize("sentence", ["Bill", "New York", "Bill’s", "o'clock", "McCoy"])
def test_a_word_keeps_every_form_that_a_parser_takes_it_for(sentence, stored, tmp_path):
    forms = ["Bill", "bill", "New York", "New Jersey", "Bill's", "o’clock", "mcCoy"]
    grammar = small()
    grammar.morphs = [Morph(form, [LemmaRef(form, "v")]) for form in forms]
    grammar.lemmas = [Lemma(form, "v", [Anchor("abc"[n % 2 + 1])]) for n, form in enumerate(forms)]
    atoll.dump(grammar, path := tmp_path / ("g.db" if stored else "g.xml"))
    part = atoll.load(path, words=sentence.split())
    counts = [atoll.Parser(each).parse(sentence).count() for each in (grammar, part)]
    assert counts == [len(part.morphs)] * 2
    assert (part.notes, part.defaults) == ([], [])


def test_an_unknown_word_is_reported_and_keeps_the_defaults():
    assert fragment(small(), words=["up"]).defaults == []
    part = fragment(small(), words=["up", "xyzzy"])
    assert part.defaults == small().defaults
    assert [note.code for note in part.notes] == ["unknown-word"]


def test_asking_for_nothing_is_an_error(run, french):
    result = run("convert", samples.path("french.xml"), "--family", "TN1")
    assert (result.code, "did you mean 'tn1'" in result.err) == (2, True)
    with pytest.raises(AtollError, match="none of the words"):
        fragment(french, words=["xyzzy"])
