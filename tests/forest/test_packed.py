"""Counting, listing, ranking, sampling and pruning, against brute force and known numbers."""

import math
from collections import Counter
from dataclasses import replace
from itertools import takewhile

import pytest
from hypothesis import given, settings

from atoll import AtollError, Forest
from atoll.forest.counting import count_text
from atoll.forest.graph import roots
from atoll.forest.ranking import Ranking
from atoll.forest.summary import forest_stats
from tests.forest.builders import brute_force, catalan, chain, cyclic, deriv, op, tangles


@given(tangles())
@settings(max_examples=150)
def test_listing_gives_what_brute_force_gives_smallest_first(forest):
    listed = list(takewhile(lambda d: d.size <= 5, forest.derivations()))
    assert sorted((str(d), d.size) for d in listed) == sorted(brute_force(forest, 5).items())
    assert [d.size for d in listed] == sorted(d.size for d in listed)
    assert len(set(listed)) == len(listed)


@given(tangles())
@settings(max_examples=150)
def test_count_and_rank_agree_with_listing(forest):
    listed = list(forest.derivations(60))
    assert len(listed) == min(forest.count(), 60)
    ranking = Ranking(forest)
    assert [ranking[n] for n in range(len(listed))] == listed


@given(tangles())
def test_pruning_keeps_the_derivations_and_only_ops_that_they_use(forest):
    pruned = forest.pruned()
    assert brute_force(pruned, 5) == brute_force(forest, 5)
    assert pruned.count() == forest.count()
    assert pruned.pruned() == pruned
    if forest.count() < 200:
        used = {step.deriv.tree for d in forest.derivations() for step in d.steps()}
        assert {way.tree for each in pruned.ops for way in each.derivs} == used


def test_thirty_attachments_count_to_the_catalan_number():
    forest = catalan(30)
    assert forest.count() == math.comb(60, 30) // 31 == 3814986502092304
    first, last = forest.derivation(0), forest.derivation(forest.count() - 1)
    assert str(first).startswith("pp[p](left: n[n], right: pp[p](left: n[n], right: ")
    assert str(last).startswith("pp[p](left: " * 30)
    with pytest.raises(AtollError, match="has 3,814,986,502,092,304 derivations"):
        forest.derivation(forest.count())


def test_a_cyclic_forest_is_infinite_and_lists_its_first_ten():
    forest = cyclic()
    assert forest.count() == math.inf
    assert forest_stats([forest, catalan(10)])["derivations"] == "infinite"
    expected = ["again(rest: " * n + "b[b]" + ")" * n for n in range(10)]
    assert [str(d) for d in forest.derivations(10)] == expected
    assert forest.derivation(3000).size == 3001
    with pytest.raises(AtollError, match="infinitely many"):
        forest.sample()


def test_a_cycle_with_no_way_out_adds_nothing():
    ops = [op("1", deriv("a"), deriv("b", x="2")), op("2", deriv("c", x="2"))]
    assert Forest((), ops, ("1",)).count() == 1


def test_sampling_is_uniform_over_derivations_and_not_over_choices():
    drawn = Counter(catalan(4).sample(2800, seed=1))
    assert len(drawn) == 14
    # 34.5 is the 0.1% point of chi-squared with 13 degrees of freedom.
    assert sum((n - 200) ** 2 / 200 for n in drawn.values()) < 34.5
    assert catalan(30).sample(2, seed=5) == catalan(30).sample(2, seed=5)


def test_nothing_recurses_on_a_deep_chain():
    forest = chain(10_000)
    (only,) = forest.derivations()
    assert forest.count() == 1
    assert only == forest.derivation() == forest.sample()[0] == only.forest().derivation()
    assert str(only).count("a[a]") == 9_999


def test_counts_of_thousands_of_digits_are_exact():
    forest = chain(20_000)
    for each in forest.ops:
        each.derivs.append(replace(each.derivs[0], tree="other"))
    assert forest.count() == 2**20_000
    assert count_text(forest.count()) == "about 3.98e6020 derivations"


def test_a_few_ops_that_stand_for_too_much_are_refused():
    ops = [op(str(n), deriv("t", x=str(n + 1), y=str(n + 1))) for n in range(60)]
    forest = Forest((), [*ops, op("60", deriv("a"))], ("0",))
    assert forest.count() == 1
    for unfold in (forest.derivation, lambda: next(forest.derivations())):
        with pytest.raises(AtollError, match="too many to unfold"):
            unfold()
    forest.ops[-1].derivs.append(deriv("b"))
    with pytest.raises(AtollError, match="too many to count"):
        forest.count()


def test_unmarked_roots_are_the_unused_substitutions_over_the_sentence():
    ops = [
        op("used", deriv("a"), span=(0, 2)),
        op("top", deriv("b", x="used top"), span=(0, 2)),
        op("short", deriv("c"), span=(0, 1)),
        op("adjoined", deriv("d"), span=(0, 2, 1, 2), type="adj"),
        op("other", deriv("e"), span=(0, 2)),
    ]
    assert roots(Forest(("x", "y"), ops)) == ("top", "other")


def test_partial_derivations_grow_by_one_tree_a_step():
    whole = catalan(2).derivation(1)
    assert [str(whole.after(n)) for n in (0, 1, 2)] == [
        "pp[p]",
        "pp[p](left: pp[p])",
        "pp[p](left: pp[p](left: n[n]))",
    ]
    assert whole.after(4) == whole
