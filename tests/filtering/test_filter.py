"""The filter never loses a parse, and counts what an enumeration of taggings does."""

import json
import random
from collections import Counter
from itertools import product
from statistics import median

import pytest

from atoll import samples
from atoll.filtering import automata, narrow, report
from atoll.parsing import Parser
from atoll.rcg import parse_anchored
from tests import oracle

FRENCH = samples.path("french.xml")


def uses(derivation):
    yield derivation
    for _, child in derivation.attached:
        yield from uses(child)


def blurred(grammar, seed):
    """The grammar with alternatives, or any category at all, at some of its nodes."""
    rng = random.Random(seed)
    for node in (node for tree in grammar.trees for node in tree.nodes()):
        if node.cat in ("S", "A") and node.type != "anchor" and rng.random() < 0.15:
            node.cat = rng.choice(("S|A", "A|B", ""))
    return grammar


@pytest.mark.parametrize("seed", range(60))
def test_no_parse_is_lost(seed):
    grammar = oracle.random_grammar(100 + seed, wordless=seed % 3 == 0, coanchors=seed % 2 == 0)
    grammar = blurred(grammar, seed) if seed % 4 == 1 else grammar
    parser = Parser(grammar)
    language = oracle.language(grammar, 4, size=4, coanchors=False)
    for words, derivations in language.items():
        sentence = parser.anchor(words)
        result = report(sentence)
        for filtered in (narrow(sentence), result.sentence):
            assert oracle.derivations_of(parse_anchored(filtered), 4) == sorted(derivations)
        # Trees of one word each are tags as they stand, so each distinct choice must be counted.
        taggings = {
            frozenset((use.tree, use.positions) for use in uses(derivation) if use.positions)
            for derivation in derivations
            if all(len(use.positions) <= 1 for use in uses(derivation))
        }
        assert result.taggings >= result.kept >= max(1, len(taggings))


def neutral(tagging, sided):
    """Whether the trees' roots can be paired off with their substitution nodes and the axiom."""
    offers = [(tree.root.cat, n) for n, tree in enumerate(tagging) if not tree.auxiliary]
    needs = [("s", None, 0)]
    for n, tree in enumerate(tagging):
        side = -1
        for node in tree.nodes():
            side = 1 if node.type == "anchor" else side
            needs += [(node.cat, n, side)] * (node.type == "subst")
    if Counter(cat for cat, _ in offers) != Counter(cat for cat, _, _ in needs):
        return False
    return not sided or all(
        sum(c == cat and s == side and (n - edge) * side >= 0 for c, n, s in needs[1:])
        <= sum(c == cat and (n - edge) * side > 0 for c, n in offers)
        for cat, edge, side in needs[1:]
    )


@pytest.mark.parametrize(
    "text", ["Yves donne un joli livre à Sabine", "donne Yves un livre", "Sabine regarde la fille"]
)
def test_the_automata_count_what_enumeration_does(french, text):
    sentence = Parser(french).anchor(text)
    single = [t for t in sentence.trees if not any(n.type == "lex" for n in t.tree.nodes())]
    single = [anchored for anchored in single if len(anchored.words) == 1]
    sentence = type(sentence)(sentence.tokens, tuple(single), sentence.axiom)
    choices = [[t.tree for t in single if t.head == n] for n in range(len(sentence.tokens))]
    taggings = list(product(*choices))
    result = report(sentence)
    assert result.taggings == len(taggings) > 0
    assert result.stages["polarity"] == sum(neutral(t, False) for t in taggings)
    assert result.stages["left-right"] == sum(neutral(t, True) for t in taggings)


def test_an_intersection_that_is_too_large_is_left_out(french, monkeypatch):
    sentence = Parser(french).anchor("Yves donne un joli livre à Sabine")
    full = report(sentence)
    monkeypatch.setattr(automata, "MAX_TRANSITIONS", 0)
    cut = report(sentence)
    assert cut.stages["polarity"] == cut.taggings > cut.kept >= full.kept > 0
    assert cut.skipped > full.skipped == 0


def test_english_loses_most_taggings_and_no_derivation(data, english):
    parser = Parser(english)
    lines = (data / "xtag-sentences" / "grammatical.txt").read_text().splitlines()
    sentences = [parser.anchor(line, tagged=True) for line in lines if len(line.split()) >= 8]
    reports = [report(sentence) for sentence in sentences[:15]]
    assert median(result.kept / result.taggings for result in reports) <= 0.01
    for sentence, result in zip(sentences[:3], reports, strict=False):
        assert parse_anchored(result.sentence).count() == parse_anchored(sentence).count()


def test_the_command(run, tmp_path):
    done = run("filter", "-g", FRENCH, "Yves donne un joli livre à Sabine")
    assert done.code == 0 and "% removed" in done.out and "tn1pn2" in done.out
    (tmp_path / "s.txt").write_text(f"Yves dort\n\nYves xyzzy\n{'a ' * 5000}\nSabine dort\n")
    done = run("filter", "-g", FRENCH, "--file", tmp_path / "s.txt", "--json")
    first, unknown, long, last = map(json.loads, done.out.splitlines())
    assert done.code == 1
    assert first["sentence"] == "Yves dort" and first["taggings"] > first["kept"] > 0
    assert (unknown["taggings"], unknown["kept"], last["kept"]) == (0, 0, first["kept"])
    assert "error" in long
    assert run("filter", "-g", FRENCH).code == run("filter", "-g", FRENCH, " ").code == 2
