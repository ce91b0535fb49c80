"""How XTAG English's morphology, lexicon and tags are joined."""

import pytest

from atoll import Parser
from atoll.conventions import as_meant
from atoll.filtering import first_report
from atoll.transform.fragment import fragment


def trees_of(forest):
    return {(deriv.tree, deriv.positions) for op in forest.ops for deriv in op.derivs}


@pytest.mark.parametrize(
    ("sentence", "tree", "positions"),
    [
        ("John read a book", "betaDnx", (2,)),
        ("John's brother's dog slept", "betanxGnx", (3,)),
        ("the smaller dog barked", "betaAn", (1,)),
        ("Albert is taller than Bill", "betaaxPnx", (3,)),
        ("neither John nor Mary came", "betaCONJnx1CONJnx2", (0, 2)),
        ("John left; Mary stayed", "betasPUs", (2,)),
        ("the boys' mother left", "betanxGnx", (2,)),
        ("the man (a doctor) left", "betanxPUnxPU", (2, 5)),
        ("didn't he leave", "betaVs", (0,)),
        ("John doesn't sleep", "betaNEGvx", (2,)),
    ],
)
def test_a_word_gets_its_own_tree(english_parser, sentence, tree, positions):
    assert (tree, positions) in trees_of(english_parser.parse(sentence))


@pytest.mark.parametrize(
    ("sentence", "parses"),
    [
        ("a/Det John/PropN left/V", False),
        ("Albert/PropN is/V tall/A than/Prep Bill/PropN", False),
        ("doesn't/V they/Pron leave/V", False),
        ("Mary/PropN was/V slept/V by/Prep John/PropN", False),
        ("I/Pron is/V a/Det linguist/N", False),
        ("this/Det happened/V", True),
        ("my/Det the/Det friends/N left/V", False),
        ("he/Pron looked/V it/Pron up/Prep", True),
        ("the/Det U.S./PropN exports/V wheat/N", True),
    ],
)
def test_the_liberties_and_their_bounds(english_parser, sentence, parses):
    assert bool(english_parser.parse(sentence, tagged=True).roots) == parses


def test_a_tag_takes_no_analysis_from_a_mark(english_parser):
    tagged = english_parser.parse("John ,/Punct Bill and Mary left", tagged=True)
    assert ("betanx1CONJnx2", (1,)) in trees_of(tagged)


def test_a_whole_negative_is_noted_and_keeps_its_tag(english_parser):
    result = english_parser.attempt("didn't/V he/Pron leave/V", tagged=True)
    assert result.forest.sentence == ("didn't", "he", "leave")
    assert result.forest.tags == ("V", "Pron", "V")
    assert "one word" in result.notes[0]


def test_the_filter_reports_on_a_reading_that_can_parse(english_parser):
    sentence = "Carl/PropN seems/V a/Det jerk/N"
    assert english_parser.parse(sentence, tagged=True).roots
    assert first_report(english_parser.anchorings(sentence, tagged=True)).kept


def test_the_clash_is_that_of_the_entry_that_comes_closest(english_parser):
    assert english_parser.explain("is John happy").feature == "assign-case"


def test_a_fragment_is_read_like_the_whole(english, english_parser):
    words = ["John", "read", "a", "longer", "book"]
    part = fragment(english, (), words)
    assert Parser(part).parse(words).count() == english_parser.parse(words).count() > 0
    meant = as_meant(part)
    assert as_meant(meant) == meant != part


def test_other_grammars_are_read_as_written(french):
    assert as_meant(french) is french
