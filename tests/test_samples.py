"""The sample grammars accept and reject what their suites say."""

from itertools import product

import pytest

import atoll
from atoll import samples

AMBIGUOUS = {
    "Yves regarde la fille avec un télescope": 2,
    "Yves regarde la fille dans le parc avec un télescope": 5,
    "la belle porte le voile": 2,
    "John saw the man with a telescope": 2,
}


@pytest.fixture(scope="module")
def parser(french):
    return atoll.Parser(french)


@pytest.mark.parametrize(
    ("grammar", "suite"), [("french.xml", "french.txt"), ("english", "english.txt")]
)
def test_a_suite_holds_with_no_spurious_ambiguity(grammar, suite):
    parser = atoll.Parser(atoll.load(samples.path(grammar)))
    lines = samples.path(suite).read_text(encoding="utf-8").splitlines()
    due = {
        line.removeprefix("* "): 0 if line.startswith("*") else AMBIGUOUS.get(line, 1)
        for line in lines
        if line and not line.startswith("#")
    }
    assert {sentence: parser.parse(sentence).count() for sentence in due} == due


def test_the_example_of_each_verb_tree_uses_it(french, parser):
    unused = []
    for tree in (t for family in french.families if not family.group for t in family.trees):
        example = tree.desc.partition(": ")[2]
        # The example of a relative is a noun phrase.
        sentence = f"Yves voit {example}" if "-rel" in tree.name else example
        forest = parser.parse(sentence).pruned()
        if tree.name not in {deriv.tree for op in forest.ops for deriv in op.derivs}:
            unused.append(tree.name)
    assert unused == []


def test_the_papers_sentence_has_the_papers_derivation(parser, data):
    (printed,) = atoll.load(data / "paper-examples" / "forest.xml")
    (derivation,) = parser.parse("Yves donne un joli livre à Sabine").derivations()
    assert str(derivation) == str(printed.derivation(0))


def test_anbncndn_counts():
    parser = atoll.Parser(atoll.load(samples.path("anbncndn.xml")))
    for counts in product(range(1, 4), repeat=4):
        words = [letter for letter, n in zip("abcd", counts, strict=True) for _ in range(n)]
        assert parser.parse(words).count() == (len(set(counts)) == 1)
    assert parser.parse(list("ababcdcd")).count() == 0
