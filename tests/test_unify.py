"""The unifier, against cases worked by hand and the laws that unification obeys."""

from hypothesis import given

from atoll.features import EMPTY, FS, Atom, Var, nest
from atoll.unify import Cell, Clash, Unifier, freeze, unify
from tests import strategies

VALUES = strategies.values(strategies.plain)


def fs(var=None, **features):
    pairs = (
        (k, Atom(tuple(v.split("/"))) if isinstance(v, str) else v) for k, v in features.items()
    )
    return FS(tuple(pairs), var=var)


def same(one, other):
    return one == other or (isinstance(one, Clash) and isinstance(other, Clash))


def test_disjunctions_intersect():
    assert unify(fs(mode="ind/inf/ger"), fs(mode="imp/inf/ind")) == fs(mode="ind/inf")


def test_a_clash_has_its_path_and_both_values():
    clash = unify(fs(agr=fs(num="sg")), fs(agr=fs(num="pl", pers="3")))
    assert clash == Clash(("agr", "num"), "sg", "pl")


def test_an_atom_is_no_structure():
    assert isinstance(unify(fs(agr="sg"), fs(agr=fs(num="sg"))), Clash)


def test_sharing_carries_values_and_clashes():
    shared = fs(a=Var("X"), b=Var("X"))
    assert unify(shared, fs(a=fs(p="1"), b=fs(q="2"))) == fs(a=fs("1", p="1", q="2"), b=Var("1"))
    assert isinstance(unify(shared, fs(a="1", b="2")), Clash)


def test_cycles_of_two_and_three_unify_to_a_cycle_of_one():
    two, three = (FS(nest("f" * n, Var("X")).features, var="X") for n in (2, 3))
    assert unify(two, three) == fs("1", f=Var("1"))


def test_depth_costs_no_recursion():
    unifier, cell = Unifier(), Cell()
    for _ in range(2):
        assert unifier.add(cell, nest(["f"] * 3000, Atom(("x",))), {}) is None
    assert cell.at(("f",) * 3000).atoms == {"x"}
    assert len(freeze([cell])) == 1


@given(VALUES, VALUES)
def test_it_is_commutative(a, b):
    assert same(unify(a, b), unify(b, a))


@given(VALUES, VALUES, VALUES)
def test_it_is_associative(a, b, c):
    ab, bc = unify(a, b), unify(b, c)
    left = ab if isinstance(ab, Clash) else unify(ab, c)
    right = bc if isinstance(bc, Clash) else unify(a, bc)
    assert same(left, right)


@given(VALUES)
def test_it_is_idempotent(a):
    assert same(unify(a, a), unify(a, EMPTY))


@given(VALUES, VALUES)
def test_undo_restores_the_graph(a, b):
    unifier, cell = Unifier(), Cell()
    unifier.add(cell, a, {})
    before, mark = freeze([cell]), unifier.mark()
    if unifier.add(cell, b, {}) is None:
        unifier.undo(mark)
    assert freeze([cell]) == before
