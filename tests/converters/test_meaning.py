"""Grammars written in the narrower formats still give the same sentences."""

import pytest

import atoll
from atoll import samples
from atoll.transform.fragment import fragment
from tests import oracle

pytestmark = pytest.mark.parametrize("format", ["xmg", "tulipac"])


def rewritten(grammar, format, directory):
    atoll.dump(grammar, directory / "out", format)
    return atoll.load(directory / "out")


def verdicts(grammar, sentences):
    parser = atoll.Parser(grammar)
    return {" ".join(words): parser.parse(list(words)).count() > 0 for words in sentences}


@pytest.mark.parametrize("seed", range(15))
def test_random_grammars_by_brute_force(seed, format, tmp_path):
    grammar = oracle.random_grammar(seed, features=True, coanchors=True)
    written = rewritten(grammar, format, tmp_path)
    assert set(oracle.language(written, 4)) == set(oracle.language(grammar, 4))


@pytest.mark.parametrize("seed", range(15))
def test_random_grammars_with_empty_anchors(seed, format, tmp_path):
    grammar = oracle.random_grammar(seed, features=True, wordless=True)
    written = rewritten(grammar, format, tmp_path)
    assert verdicts(written, oracle.sentences(3)) == verdicts(grammar, oracle.sentences(3))


def test_the_french_sample(french, format, tmp_path):
    lines = samples.path("french.txt").read_text("utf-8").splitlines()
    parser = atoll.Parser(rewritten(french, format, tmp_path))
    for line in (line for line in lines if line and not line.startswith("#")):
        assert bool(parser.parse(line.lstrip("* ")).count()) != line.startswith("*"), line


XTAG = {
    "John loves Mary": True,
    "John love Mary": False,
    "him sleeps": False,
    "John kicked the bucket": True,
    "John relies on Mary": True,
    "John relies in Mary": False,
    "they looked the answer up": True,
    "who did John love": True,
    "John loves smaller dogs": True,
}


def test_xtag_english(english, format, tmp_path):
    sentences = [sentence.split() for sentence in XTAG]
    part = fragment(english, (), sorted({word for words in sentences for word in words}))
    assert verdicts(rewritten(part, format, tmp_path), sentences) == XTAG
