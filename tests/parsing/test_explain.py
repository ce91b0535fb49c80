import pytest

from atoll.parsing.result import Piece


def test_a_sentence_that_parses_needs_no_explanation(french_parser):
    assert french_parser.explain("Yves dort") is None


def test_an_unknown_word_has_near_spellings(french_parser):
    why = french_parser.explain("Yves donne un livvre à Sabine")
    assert (why.kind, why.position, why.word) == ("unknown-word", 3, "livvre")
    assert why.suggestions[0] == "livre"
    assert "did you mean 'livre'" in why.message


def test_tags_without_the_option_are_pointed_out(french_parser):
    assert "--tagged" in french_parser.explain("Yves/pn dort/v").message


@pytest.mark.parametrize("name", ["ftag", "guided"])
def test_a_clash_names_the_tree_the_node_the_feature_and_both_values(french_parser, name):
    why = french_parser.using(parser=name).explain("Yves donnent un livre à Sabine")
    assert why.as_json() == {
        "kind": "clash",
        "message": why.message,
        "position": 1,
        "word": "donnent",
        "tree": "tn1pn2",
        "node": "np_0",
        "feature": "agr num",
        "values": ["plur", "sing"],
    }
    assert all(part in why.message for part in ("tn1pn2", "np_0", "agr num", "plur", "sing"))


def test_one_of_several_clashes_is_told(french_parser):
    why = french_parser.explain("les fille dort dans une parc")
    assert why.kind == "clash"
    assert why.feature.startswith("agr")


def test_the_wrong_coanchor(french_parser):
    why = french_parser.explain("Yves donne un livre de Sabine")
    assert (why.kind, why.node, why.values[1]) == ("coanchor", "p_2", "'de'")
    assert "'à'" in why.values[0]


@pytest.mark.parametrize("name", ["ftag", "guided", "rcg"])
def test_the_longest_pieces(french_parser, name):
    why = french_parser.using(parser=name).explain("Yves dort un joli livre")
    assert (why.kind, why.pieces) == ("pieces", (Piece("s", 0, 2), Piece("np", 2, 5)))
    assert "[s Yves dort] [np un joli livre]" in why.message


@pytest.mark.parametrize(
    ("sentence", "position"),
    [("Yves donnent un livre à Sabine", 1), ("Yves regarde les fille", 3), ("Yves donne", None)],
)
def test_left_to_right_names_the_word_that_went_wrong(french_parser, sentence, position):
    why = french_parser.using(strategy="left-to-right").explain(sentence)
    assert why.position == position
    assert ("unfinished" in why.message) == (position is None)


@pytest.mark.parametrize(
    ("sentence", "feature", "values"),
    [
        ("him sleeps", "case", ("nom", "acc")),
        ("John love Mary", "agr 3rdsing", ("-", "+")),
        ("he said that the dogs sees the man", "agr num", ("sing", "plur")),
    ],
)
def test_english_clashes(english_parser, sentence, feature, values):
    why = english_parser.explain(sentence)
    assert (why.node, why.feature, why.values) == ("NP_0", feature, values)
