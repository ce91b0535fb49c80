"""The sample and the real grammars."""

from math import comb

import pytest

import atoll
from atoll import Parser, samples
from tests import oracle


def attachments(forest):
    (derivation,) = forest.derivations()
    return {
        (step.site, step.deriv.tree, step.deriv.anchor, step.op.type, step.op.span)
        for step in derivation.steps()
    }


@pytest.mark.parametrize("name", ["ftag", "guided"])
def test_the_derivation_of_the_paper(french_parser, data, name):
    (published,) = atoll.load(data / "paper-examples" / "forest.xml")
    forest = french_parser.using(parser=name).parse("Yves donne un joli livre à Sabine")
    assert attachments(forest) == attachments(published)


@pytest.mark.parametrize(
    "sentence",
    [
        "Yves donnent un livre à Sabine",
        "Yves donne une joli livre à Sabine",
        "Yves donne un jolie livre à Sabine",
    ],
)
def test_agreement_is_checked_by_all_but_rcg(french_parser, sentence):
    names = ("ftag", "guided", "rcg")
    parsed = [bool(french_parser.using(parser=name).parse(sentence).roots) for name in names]
    assert parsed == [False, False, True]


@pytest.mark.parametrize("phrases", [1, 2, 3, 8])
def test_attachments_of_phrases_are_counted_by_catalan_numbers(french_parser, phrases):
    forest = french_parser.parse("Yves regarde la fille" + " dans le parc" * phrases)
    n = phrases + 1
    assert forest.count() == comb(2 * n, n) // (n + 1)


def test_a_grammar_without_a_lexicon():
    parser = Parser.load(samples.path("anbncndn.xml"))
    assert parser.parse(list("a" * 9 + "b" * 9 + "c" * 9 + "d" * 9)).count() == 1
    assert parser.parse(list("aabbccd")).count() == 0


def test_caused_motion_has_the_derivations_of_tulipa(data):
    folder = data / "xmg" / "caused-motion"
    parser = Parser.load(*(folder / f"{n}.xml" for n in ("syn_dimension", "lemma", "morph")))
    unusual = {"Sylvia jumped Mary to the door": 2, "Sylvia jumped the horse": 0}
    for sentence in (folder / "corpus.txt").read_text().splitlines():
        assert parser.parse(sentence).count() == unusual.get(sentence, 1), sentence


def test_the_copy_language(data):
    parser = Parser.load(data / "xmg" / "copy" / "Copy.xml")
    for words in [(), *oracle.sentences(6)]:
        half = len(words) // 2
        assert parser.parse(words).count() == (words[:half] == words[half:]), words


@pytest.mark.parametrize(
    ("file", "sentence", "count"),
    [
        ("chasing", "der schnelle hund jagt den schnellen hasen", 1),
        ("chasing", "der schnellen hund jagt den hasen", 0),
        ("chasing", "den hasen jagt der hund", 0),
        ("english", "john likes every book", 1),
        ("english", "whom does john like", 1),
        ("english", "who likes mary", 1),
        ("english", "whom likes mary", 0),
        ("english", "whom john like", 0),
        ("english", "john like mary", 0),
    ],
)
def test_tulipac_grammars(data, file, sentence, count):
    assert Parser.load(data / "tulipac" / f"{file}.tag").parse(sentence).count() == count


@pytest.mark.parametrize(
    ("sentence", "parses"),
    [
        ("John loves Mary", True),
        ("They love Mary.", True),
        ("John doesn't love Mary.", True),
        ("Who did John see?", True),
        ("John's dog can't sleep", True),
        ('John saw "the" man', True),
        ("John love Mary", False),
        ("him sleeps", False),
        ("him sleep", False),
        ("John loves he", False),
    ],
)
def test_english(english_parser, sentence, parses):
    assert bool(english_parser.parse(sentence).roots) == parses


def trees_of(forest):
    return {(deriv.tree, deriv.positions) for op in forest.ops for deriv in op.derivs}


def test_english_entries_of_several_words_and_of_none(english_parser):
    assert ("alphanx0Vnx1pl", (1, 3)) in trees_of(english_parser.parse("John called Mary up"))
    assert ("betaPss", ()) in trees_of(english_parser.parse("to impress Mary John slept"))


def test_english_coverage(english_parser, data):
    def share(name):
        lines = (data / "xtag-sentences" / f"{name}.txt").read_text().splitlines()
        return sum(bool(english_parser.parse(line, True).roots) for line in lines) / len(lines)

    assert share("grammatical") >= 0.9
    assert share("ungrammatical") <= 0.3


def test_english_forests_do_not_depend_on_the_parser_or_the_filter(english_parser, data):
    other = english_parser.using(parser="guided", filter=False)
    for line in (data / "xtag-sentences" / "grammatical.txt").read_text().splitlines()[::6]:
        one, two = english_parser.parse(line, True), other.parse(line, True)
        assert one.count() == two.count()
        assert trees_of(one) == trees_of(two)


@pytest.mark.parametrize(
    ("sentence", "note"),
    [
        ("Zork/PropN blorks/V the/Det frob/N", None),
        ("The/DT dog/NN sleeps/VBZ ./.", None),
        ("Zork sleeps/V", None),
        ("she/Pron read/V a/Det frob/N", None),
        ("she/Pron seems/V a/Det frob/N", "usual entries"),
        ("she/Pron wants/V to/V sleep/N", "overruled"),
        ("she/Pron sleeps/XYZ", "'XYZ' means nothing"),
    ],
)
def test_tags(english_parser, sentence, note):
    result = english_parser.attempt(sentence, tagged=True)
    assert result.forest.roots
    assert len(result.forest.tags) == len(result.forest.sentence)
    assert [note in told for told in result.notes] == ([True] if note else [])


def test_tags_take_readings_away(english_parser):
    tagged = english_parser.parse("they/Pron can/V fish/V", tagged=True)
    assert 0 < tagged.count() < english_parser.parse("they can fish").count()
