"""Stripping takes out what it names, and loses no sentence."""

from copy import deepcopy

import pytest

import atoll
from atoll import AtollError
from atoll.forest.model import Treebank
from atoll.transform.expand import structures
from atoll.transform.strip import strip
from tests import oracle


def entries(grammar):
    return [anchor for lemma in (*grammar.lemmas, *grammar.defaults) for anchor in lemma.anchors]


@pytest.mark.parametrize("seed", range(10))
def test_without_features_the_derivations_are_those_that_ignore_them(seed):
    grammar = oracle.random_grammar(seed, features=True, coanchors=True)
    stripped = strip(grammar, ["features"])
    assert oracle.language(stripped, 4) == oracle.language(grammar, 4, features=False)


@pytest.mark.parametrize("seed", range(20))
def test_without_coanchors_no_sentence_is_lost(seed):
    grammar = oracle.random_grammar(seed, features=True, coanchors=True)
    stripped = strip(grammar, ["coanchors"])
    assert not any(anchor.coanchors for anchor in entries(stripped))
    parser = atoll.Parser(stripped)
    assert all(parser.parse(list(words)).count() for words in oracle.language(grammar, 4) if words)


def test_the_constraint_goes_and_the_original_stays(french):
    before, sentence = deepcopy(french), "Yves donne un livre sur Sabine"
    assert not atoll.Parser(french).parse(sentence).count()
    assert atoll.Parser(strip(french, ["coanchors"])).parse(sentence).count()
    assert french == before


def test_english_keeps_its_trees_and_nothing_else(english):
    stripped = strip(english, ["features", "coanchors"])
    assert [tree.name for tree in stripped.trees] == [tree.name for tree in english.trees]
    assert not any(tree.equations or structures(tree) for tree in stripped.trees)
    assert not any(a.coanchors or a.templates or a.equations for a in entries(stripped))
    assert not any(ref.fs for morph in stripped.morphs for ref in morph.lemmarefs)
    assert not (stripped.templates or stripped.start)


def test_forests_lose_their_features_only(french):
    forest = atoll.Parser(french).parse("Yves donne un joli livre à Sabine")
    assert any(op.fs for op in forest.ops)
    (stripped,) = strip(Treebank([forest]), ["features"])
    assert not any(op.fs for op in stripped.ops)
    assert [op.derivs for op in stripped.ops] == [op.derivs for op in forest.ops]


def test_an_unknown_part_is_refused(french):
    with pytest.raises(AtollError, match="did you mean 'features'"):
        strip(french, ["feature"])
