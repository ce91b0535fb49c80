"""The reader and writer of Prolog terms, against the standard and against SWI-Prolog."""

import subprocess

import pytest
from hypothesis import given
from hypothesis import strategies as st

from atoll import AtollError
from atoll.prolog import (
    Compound,
    Variable,
    compound,
    read_clauses,
    read_value,
    value_term,
    write_clause,
)
from atoll.prolog.terms import INFIX, PREFIX
from atoll.text import Text, decode
from tests import strategies


def terms_in(text):
    return [clause.term for clause in read_clauses(Text(decode(text.encode(), "t.pl"), "t.pl"))]


def canonical(term):
    if isinstance(term, Compound):
        return f"{term.name}({','.join(map(canonical, term.args))})"
    if isinstance(term, list):
        return f"[{','.join(map(canonical, term))}]"
    return f"?{term.name}" if isinstance(term, Variable) else str(term)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 - 2 - 3.", "-(-(1,2),3)"),
        ("1 + 2 * 3.", "+(1,*(2,3))"),
        ("a ^ b ^ c.", "^(a,^(b,c))"),
        ("a :- b, \\+ c ; d.", ":-(a,;(,(b,\\+(c)),d))"),
        (":- dynamic a/1, b/2.", ":-(dynamic(,(/(a,1),/(b,2))))"),
        ("f(wh = -, inv = (+), [-]).", "f(=(wh,-),=(inv,+),[-])"),
        ("a-(b).", "-(a,b)"),
        ("f([a|[b]], [], {x}, -1, 0'a, 0x1F, 2.5e1).", "f([a,b],[],{}(x),-1,97,31,25.0)"),
        ("f('it''s', 'a\\x41\\\\n', \"q\", '. ').", "f(it's,aA\n,q,. )"),
        ("f(a, % one.\n /* two. */ b).% three", "f(a,b)"),
        ("f(X, _X, _, X).", "f(?X,?X_,?None,?X)"),
        ("f(=..).", "f(=..)"),
    ],
)
def test_the_standard_syntax(text, expected):
    assert list(map(canonical, terms_in(text))) == [expected]


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("a.\nf(a,\n b c).", 3, "expected ',' or ')'"),
        ("a.\nf('b).\nc.", 2, "quote is never closed"),
        ("a.\n/* b.\n", 2, "comment is never closed"),
        ("a.\nf(a", 2, "still missing"),
        ("f(a)", 1, "no full stop"),
        ("f(a).g(b).", 1, "full stop"),
        ("f(a]).", 1, "expected ',' or ')'"),
        ("f(,a).", 1, "expected a term"),
        ("a = b = c.", 1, "add brackets"),
        ("F(a).", 1, "variable"),
        ("f('\\q').", 1, "no character"),
        ("f('\\x110000\\').", 1, "no character"),
        (" . ", 1, "expected a term"),
        pytest.param("f(" * 50_000 + "a" + ")" * 50_000 + ".", 1, "nested", id="deep"),
        pytest.param("f(" + "9" * 5000 + ").", 1, "digits", id="long"),
    ],
)
def test_bad_syntax_has_a_line_and_a_cause(text, line, cause):
    with pytest.raises(AtollError) as raised:
        terms_in(text)
    assert raised.value.line == line
    assert cause in raised.value.message


def test_long_chains_of_operators_do_not_recurse():
    (term,) = terms_in(",".join(["a"] * 20_000) + ".")
    assert write_clause(term).count("a") == 20_000


atoms = (
    st.text(max_size=4) | strategies.awkward | st.sampled_from([*INFIX, *PREFIX, "[]", "n\u0301"])
)
terms = st.recursive(
    atoms | st.integers() | st.builds(Variable, atoms),
    lambda inner: (
        st.lists(inner, max_size=3)
        | st.builds(Compound, atoms, st.lists(inner, min_size=1, max_size=2))
        | st.builds(compound, st.sampled_from("=/-"), inner, inner)
    ),
    max_leaves=6,
)


@given(terms)
def test_terms_come_back(term):
    assert terms_in(write_clause(compound("f", term))) == [compound("f", term)]


@given(strategies.values())
def test_feature_values_come_back(value):
    (clause,) = read_clauses(Text(write_clause(compound("f", value_term(value))), "t.pl"))
    assert read_value(clause.term.args[0], clause) == value


@given(st.text("af(),[]|{}'\"\\.%/*-=X_0 \n", max_size=12))
def test_any_text_is_read_or_refused_with_a_line(text):
    try:
        terms_in(text)
    except AtollError as error:
        assert error.line


def test_swi_prolog_reads_the_same_atoms(program, tmp_path):
    names = [*INFIX, *PREFIX, *strategies.PIECES, "", "[]", "{}", "3", "n\u0301", "\x02", "😀"]
    facts = [compound("t", compound("=", name, name), [ord(c) for c in name]) for name in names]
    path = tmp_path / "atoms.pl"
    path.write_text(":- encoding(utf8).\n" + "".join(map(write_clause, facts)), "utf-8")
    goal = "aggregate_all(count, (t(A=A, Codes), atom_codes(A, Codes)), N), print(N)"
    command = [program("swipl"), "-g", goal, "-t", "halt", path]
    done = subprocess.run(command, capture_output=True, text=True, timeout=60)
    assert (done.stdout, done.stderr) == (str(len(names)), "")
