import pytest
from hypothesis import given
from hypothesis import strategies as st

from atoll import AtollError
from atoll.parsing.tokens import MAX_WORDS, tokenize

WORDS = "John dog does can will not 's the I am Mr o'clock , . ? `` '' l' homme que il dort à"
KNOWN = {*WORDS.split(), "aujourd'hui", "pomme de terre", "de", "the dog"}


def cut(text, tagged=False):
    return tokenize(text, KNOWN.__contains__, tagged)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("John's dog, the dog.", "John|'s|dog|,|the|dog|."),
        ("dog,dog", "dog|,|dog"),
        ("doesn't", "does|n't"),
        ("o'clock aujourd'hui", "o'clock|aujourd'hui"),
        ("l’homme qu'il", "l’|homme|qu'|il"),
        ("dort-il?", "dort|il|?"),
        ('"the dog?"', '"|the|dog|?|"'),
        ("Mr. John.", "Mr.|John|."),
        ("the U.S., the U.S.", "the|U.S.|,|the|U.S."),
        ("3,5 3.5 sell-off ...", "3,5|3.5|sell-off|..."),
        ("pomme de terre.", "pomme de terre|."),
        ("  ", ""),
    ],
)
def test_text_is_cut(text, expected):
    assert "|".join(token.text for token in cut(text)) == expected


@pytest.mark.parametrize(
    ("text", "forms"),
    [
        ("The The", [("the",), ("The",)]),
        ('" The', [("``", "''"), ("the",)]),
        ("can't won't", [("can",), ("not",), ("will",), ("not",)]),
        ("I'm", [("I",), ("am",)]),
        ("L’homme qu'il", [("l'",), ("homme",), ("que",), ("il",)]),
        ("Mr. John", [("Mr",), ("John",)]),
        ("a\u0300", [("à",)]),
    ],
)
def test_tokens_stand_for_known_forms(text, forms):
    assert [token.forms for token in cut(text)] == forms


def test_a_tag_stays_with_the_main_piece():
    tokens = cut("John's/N doesn't/V dog 1/2 ./.", tagged=True)
    assert [(token.text, token.tag) for token in tokens] == [
        ("John", "N"),
        ("'s", None),
        ("does", "V"),
        ("n't", None),
        ("dog", None),
        ("1/2", None),
        (".", "."),
    ]


def test_a_list_of_words_is_not_cut():
    assert [token.text for token in cut(["John's", "dog."])] == ["John's", "dog."]


@given(st.text("aJ'’.,\"/ nts()?…", max_size=30))
def test_no_character_is_lost(text):
    assert "".join(token.text for token in cut(text)) == text.replace(" ", "")


@pytest.mark.parametrize("text", ["a " * (MAX_WORDS + 1), "a," * 400, "a" * 5_000])
def test_excess_is_refused(text):
    with pytest.raises(AtollError, match="limit"):
        cut(text)
