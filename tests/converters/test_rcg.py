"""RCG files."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import atoll
from atoll.rcg import RCG, differences
from atoll.rcg.model import Call, Clause, Variable
from atoll.rcg.translate import translate
from atoll.source import Source
from atoll.text import nfc
from tests.strategies import grammars

X, Y = Variable("X"), Variable("Y")

AWKWARD = ["ε", "eps", "-->", "%", "//", "#", "@start", "!", "A", ".", "a.", "'", '"', "\\", "a b"]
texts = st.sampled_from(AWKWARD) | st.text(min_size=1, max_size=4).map(nfc)
arguments = st.lists(st.sampled_from([X, Y]) | texts, max_size=3).map(tuple)


@st.composite
def rcgs(draw):
    names = draw(st.lists(texts, min_size=1, max_size=3, unique=True))

    def call(negative):
        arity = draw(st.integers(1, len(names)))
        parts = tuple(draw(arguments) for _ in range(arity))
        return Call(names[arity - 1], parts, draw(st.none() | texts), negative)

    def clause():
        body = tuple(call(draw(st.booleans())) for _ in range(draw(st.integers(0, 2))))
        return Clause(call(False), body, draw(st.none() | texts))

    clauses = [clause() for _ in range(draw(st.integers(0, 3)))]
    return RCG(clauses, names[0], draw(st.just("") | texts))


def read(text):
    return atoll.load(Source("g.rcg", text.encode()))


@given(rcgs())
def test_round_trip(tmp_path_factory, rcg):
    path = tmp_path_factory.getbasetemp() / "round-trip.rcg"
    assert atoll.dump(rcg, path) == []
    assert atoll.load(path) == rcg


@given(grammars())
def test_any_grammar_is_written_and_read_back(tmp_path_factory, grammar):
    path = tmp_path_factory.getbasetemp() / "translated.rcg"
    atoll.dump(grammar, path)
    assert atoll.load(path) == translate(grammar)


def test_the_spellings_that_people_use():
    plain = read('S(X Y) --> A(X, Y) A(Y, X)\nA("a", ε) --> ε\n')
    for text in (
        "% a comment\n\nS(X Y) -> A(X,Y), A(Y,X).\nA(a,) -> .  // more\n",
        "S(X Y) -> A(X, Y) A(Y, X) # a comment\nA(a, Eps) -> Eps",
        "# a comment\nS (X Y) → A(X, Y) A(Y, X)\r\nA('a', eps) → eps\r\n",
    ):
        assert read(text) == plain


def test_names_that_only_look_run_together():
    for text in ("S(X Xs) --> A(X)", "S(X1) --> A(X)", 'S("aX") --> A(X)', "S(X Y XY) --> A(XY)"):
        assert str(read(text).clauses[0]) == text


def test_the_format_is_known_by_its_content():
    assert atoll.load(Source("-", b"T(a) --> eps\n")).start == "T"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("S(a) --> ε\nS(X --> A(X)", "g.rcg:2:10: expected a variable"),
        ("S(XY) --> A(X, Y)", "g.rcg:1:3: XY is read as one symbol; write it as X Y"),
        ("S(a) --> ε\nA(Z, aXb) --> A(Z, X)", "g.rcg:2:6: aXb is read as one symbol"),
        ("S(X Y) --> A(YX)", "write it as Y X"),
        ("S([X][Y]) --> A(X, Y)", "write it as X Y"),
        ("S(a)", "g.rcg:1:5: expected -->"),
        ("S(X) --> A(X) B", "g.rcg:1:15: expected a call"),
        ('S("a) --> ε', "g.rcg:1:3: expected a variable"),
        ('S("\\q") --> ε', "bad escape"),
        ('S("\\ud800") --> ε', "bad escape"),
        ("S(X) --> A(X)\nA(X, Y) --> ε", "g.rcg:2:1: the number of arguments of A is 2 here"),
        ("!S(X) --> ε", "cannot be negative"),
        ("A(X, Y) --> ε", "must have one"),
        ("@rcg 2\nS(a) --> ε", "version 2"),
        ("@strat S\nS(a) --> ε", "did you mean 'start'"),
        ("@start S\n@start T", "given twice"),
        ("% nothing", "no clause"),
    ],
)
def test_errors_say_where(text, message):
    with pytest.raises(atoll.AtollError) as caught:
        read(text)
    assert message in str(caught.value)


def test_differences_ignore_order_and_variable_names():
    one = read("S(X Y) --> A(X, Y)\nA(a, b) --> ε")
    assert differences(one, read("A(a, b) --> ε\nS(U V) --> A(U, V)")) == []
    assert differences(one, read("A(a, b) --> ε\nS(U V) --> A(V, U)")) == [
        "only in the first: S(X1 X2) --> A(X1, X2)",
        "only in the second: S(X1 X2) --> A(X2, X1)",
    ]
