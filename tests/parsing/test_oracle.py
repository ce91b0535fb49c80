"""The parsers against a deriver that builds every derivation by brute force."""

import pytest

from atoll import Parser
from atoll.forest.checks import check_forest
from atoll.grammar import Equation, Ref
from atoll.parsing.states import Features
from tests import oracle

SIZE = 4
KINDS = [
    {"features": features, "wordless": wordless, "coanchors": coanchors}
    for features in (False, True)
    for wordless in (False, True)
    for coanchors in (False, True)
]


def named(kind):
    return "-".join(name for name, on in kind.items() if on) or "plain"


def assert_agrees(parser, language, length=4):
    for words in oracle.sentences(length):
        found = oracle.derivations_of(parser.parse(words), SIZE)
        assert found == sorted(language.get(words, ())), (parser.settings, words)


@pytest.mark.parametrize("kind", KINDS, ids=named)
@pytest.mark.parametrize("seed", range(8))
def test_each_parser_finds_the_derivations_of_the_oracle(kind, seed):
    grammar = oracle.random_grammar(seed, **kind)
    parser = Parser(grammar)
    checked = oracle.language(grammar, 4, size=SIZE)
    stripped = oracle.language(grammar, 4, size=SIZE, features=False, coanchors=False)
    for name, language in (("ftag", checked), ("guided", checked), ("rcg", stripped)):
        for filtered in (True, False):
            assert_agrees(parser.using(parser=name, filter=filtered), language)


@pytest.mark.parametrize("seed", range(100, 116))
def test_features_as_graphs_give_the_same(seed):
    grammar = oracle.random_grammar(seed, features=True, wordless=seed % 2, coanchors=True)
    parser = Parser(grammar)
    parser._features = Features(parser._features.grammar, as_bits=False)
    assert_agrees(parser, oracle.language(grammar, 3, size=SIZE), 3)


@pytest.mark.parametrize("seed", range(400, 416))
def test_a_tree_that_nests_structures_is_checked_like_the_others(seed):
    grammar = oracle.random_grammar(seed, features=True, coanchors=seed % 2)
    tree = grammar.trees[seed % 3]
    tree.root.id = "root"
    tree.equations.append(Equation("root", "top", ("h", "f"), Ref("root", "bot", ("h",))))
    language = oracle.language(grammar, 4, size=SIZE)
    for name in ("ftag", "guided"):
        assert_agrees(Parser(grammar, parser=name), language)


def test_a_word_that_fits_either_of_two_anchors_counts_once():
    grammar = oracle.random_grammar(95, features=True, wordless=True, coanchors=True)
    assert_agrees(Parser(grammar), oracle.language(grammar, 3, size=SIZE), 3)


@pytest.mark.parametrize("seed", range(200, 224))
def test_every_sentence_has_a_sound_forest_or_an_explanation(seed):
    grammar = oracle.random_grammar(seed, features=True, wordless=seed % 2, coanchors=seed % 3)
    parser = Parser(grammar)
    for words in oracle.sentences(3):
        result = parser.attempt(words)
        assert bool(result.forest.roots) != bool(result.explanation)
        findings = check_forest(result.forest, grammar) if result.forest.roots else []
        assert [finding for finding in findings if finding.severity == "error"] == []


@pytest.mark.parametrize("seed", range(300, 316))
def test_left_to_right_loses_no_derivation_and_blames_no_valid_prefix(seed):
    grammar = oracle.random_grammar(seed, features=True, wordless=seed % 2, coanchors=seed % 3)
    parser = Parser(grammar, strategy="left-to-right")
    language = oracle.language(grammar, 5, size=SIZE)
    assert_agrees(parser, language, 3)
    prefixes = {words[:n] for words in language for n in range(len(words) + 1)}
    for words in oracle.sentences(3):
        why = parser.explain(words)
        if why is not None and why.message.startswith("word") and "cannot" in why.message:
            assert words[: why.position + 1] not in prefixes


@pytest.mark.parametrize(
    ("grammar", "words"), [(oracle.counting_grammar(), "abcd"), (oracle.copy_grammar(), "ab")]
)
def test_left_to_right_stops_at_the_first_word_that_no_sentence_has_there(grammar, words):
    parser = Parser(grammar, strategy="left-to-right")
    language = oracle.language(grammar, 16 if words == "abcd" else 8, size=5)
    prefixes = {sentence[:n] for sentence in language for n in range(len(sentence) + 1)}
    for sentence in oracle.sentences(4, words):
        if sentence not in language:
            wrong = [n for n in range(len(sentence)) if sentence[: n + 1] not in prefixes]
            assert parser.explain(sentence).position == (wrong[0] if wrong else None), sentence
