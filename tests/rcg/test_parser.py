"""The RCG parser on grammars that no TAG gives."""

import random
from functools import cache
from itertools import combinations_with_replacement, product
from math import comb, inf

import pytest

import atoll
from atoll.parsing.deadline import Deadline, ParseTimeout
from atoll.rcg import RCG, RCGParser
from atoll.rcg.model import Call, Clause, Variable
from atoll.source import Source
from tests.oracle import sentences


def parser_of(text):
    return RCGParser(atoll.load(Source("test.rcg", text.encode())))


def lengths(parser, most):
    return [n for n in range(most + 1) if parser.parse("a" * n).roots]


POWERS = """
S(X Y) --> S(X) Eq(X, Y)
S(a) --> ε
Eq(a X, a Y) --> Eq(X, Y)
Eq(a, a) --> ε
"""


def test_copying_a_variable_gives_the_powers_of_two():
    assert lengths(parser_of(POWERS), 17) == [1, 2, 4, 8, 16]


def test_arity_three_gives_three_copies():
    parser = parser_of("""
        S(X Y Z) --> A(X, Y, Z)
        A(a X, a Y, a Z) --> A(X, Y, Z)
        A(b X, b Y, b Z) --> A(X, Y, Z)
        A(ε, ε, ε) --> ε
    """)
    assert [w for w in sentences(6) if parser.parse(w).roots] == [w * 3 for w in sentences(2)]


def test_negation_gives_the_complement():
    assert lengths(parser_of(f"@start T\nT(X) --> !S(X){POWERS}"), 8) == [0, 3, 5, 6, 7]


def test_negation_may_recur_on_shorter_ranges():
    assert lengths(parser_of("S(ε) --> ε\nS(a X) --> !S(X)"), 7) == [0, 2, 4, 6]


def test_a_paradox_is_an_error_with_its_line():
    with pytest.raises(atoll.AtollError, match=r"test\.rcg:1: the grammar is inconsistent"):
        parser_of("S(X) --> !S(X)").parse("a")


def test_derivations_are_counted_in_the_forest():
    assert (
        parser_of("S(X Y) --> S(X) S(Y)\nS(a) --> ε").parse("a" * 21).count() == comb(40, 20) // 21
    )
    assert parser_of("S(X) --> S(X)\nS(a) --> ε").parse("a").count() == inf


def test_the_time_limit_holds():
    with pytest.raises(ParseTimeout):
        parser_of(POWERS).parse("a" * 8, Deadline(0))


def test_a_huge_clause_is_refused():
    with pytest.raises(atoll.AtollError, match="split it"):
        parser_of(f"S({'a ' * 5000}) --> ε").parse("a")
    assert parser_of(f"S({'a ' * 390}) --> ε").parse("a" * 390).count() == 1


def random_rcg(rng):
    """Clauses of any shape. A predicate calls only later ones, so that `holds` ends."""
    arities = {"S": 1, "A": rng.randint(1, 2), "B": rng.randint(1, 2)}
    symbols = [Variable("X"), Variable("Y"), Variable("X"), Variable("Y"), "a", "b"]

    def call(name, negative=False):
        sizes = [rng.choice((0, 1, 1, 1, 2, 2)) for _ in range(arities[name])]
        return Call(name, tuple(tuple(rng.sample(symbols, n)) for n in sizes), None, negative)

    def body(later):
        return tuple(
            call(rng.choice(later), rng.random() < 0.2) for _ in later if rng.random() < 0.7
        )

    return RCG(
        [Clause(call(name), body("SAB"[n + 1 :])) for n, name in enumerate("SAB") for _ in range(3)]
    )


def accepts(rcg, words):
    """Boullier's definition, by trying every instantiation."""
    ranges = list(combinations_with_replacement(range(len(words) + 1), 2))

    def values(argument, binding):
        found = [(i, i) for i in range(len(words) + 1)]
        for s in argument:
            spans = (
                [binding[s]]
                if s in binding
                else [(i, i + 1) for i, w in enumerate(words) if w == s]
            )
            found = [(i, end) for i, j in found for start, end in spans if start == j]
        return found

    def instances(call, binding):
        return product(*(values(argument, binding) for argument in call.arguments))

    @cache
    def holds(predicate, arguments):
        return any(
            arguments in instances(clause.head, binding)
            and all(
                any(holds(call.predicate, one) != call.negative for one in instances(call, binding))
                for call in clause.body
            )
            for clause in rcg.clauses
            if clause.head.predicate == predicate
            for x, y in product(ranges, repeat=2)
            for binding in [{Variable("X"): x, Variable("Y"): y}]
        )

    return holds(rcg.start, ((0, len(words)),))


@pytest.mark.parametrize("seed", range(60))
def test_random_rcgs_against_the_definition(seed):
    rcg = random_rcg(random.Random(seed))
    parser = RCGParser(rcg)
    for words in [(), *sentences(3)]:
        assert bool(parser.parse(words).count()) == accepts(rcg, words), words


def test_the_commands_take_an_rcg_file(run, tmp_path):
    path = tmp_path / "powers.rcg"
    path.write_text(POWERS)
    assert run("parse", "-g", path, "a a a a").code == 0
    assert run("parse", "-g", path, "a a a").code == 1
    assert "of one argument" in run("parse", "-g", path, "a", "--axiom", "Eq").err
    assert run("parse", "-g", path, "a a", "-o", tmp_path / "forest.xml").code == 0
    assert atoll.load(tmp_path / "forest.xml")[0].count() == 1
    assert '"clauses": 4' in run("stats", path, "--json").out
    assert run("diff", path, path).code == 0
