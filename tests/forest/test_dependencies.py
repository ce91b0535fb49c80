"""Words and dependencies, worked out from positions, from spans, or from anchors alone."""

from dataclasses import replace

from lxml import etree

from atoll import Forest
from atoll.forest.dependencies import dependency_graph
from atoll.forest.pictures import forest_svg
from tests.forest.builders import catalan, cyclic, deriv, op, telescope


def without(forest, spans=False):
    for each in forest.ops:
        each.derivs = [replace(way, positions=()) for way in each.derivs]
        each.span = () if spans else each.span
    return forest


def test_the_shared_graph_is_the_union_of_those_of_the_derivations():
    for forest in (telescope(), catalan(5)):
        union = {arc for d in forest.derivations() for arc in dependency_graph(d).arcs}
        assert set(dependency_graph(forest).arcs) == union
    assert dependency_graph(telescope()).contested() == {4, 7}


def test_positions_follow_from_spans_or_else_from_anchors():
    graph = dependency_graph(telescope())
    assert dependency_graph(without(telescope())) == graph
    assert dependency_graph(without(telescope(), spans=True)) == graph


def test_a_word_that_comes_twice_goes_with_its_neighbour():
    ops = [
        op("1", deriv("v", "saw", object="2", subject="3")),
        op("2", deriv("n", "cat", det="4")),
        op("3", deriv("n", "dog", det="4")),
        op("4", deriv("d", "the")),
    ]
    graph = dependency_graph(Forest(("the", "dog", "saw", "the", "cat"), ops, ("1",)))
    assert [arc.head for arc in graph.arcs] == [1, 2, None, 4, 2]


def test_trees_with_no_word_hand_their_dependents_on():
    ops = [
        op("1", deriv("v", "a", object="2"), span=(0, 2)),
        op("2", deriv("wrap", inner="2 3"), span=(1, 2)),
        op("3", deriv("n", "b"), span=(1, 2)),
    ]
    forest = Forest(("a", "b"), ops, ("1",))
    expected = [(0, None, "root", ""), (1, 0, "subst", "object")]
    assert dependency_graph(forest).arcs == dependency_graph(forest.derivation(3)).arcs == expected


def test_derivations_trees_and_graphs_draw_themselves(french):
    derivation = telescope().derivation()
    for thing in (derivation, derivation.derived_tree(french), dependency_graph(derivation)):
        assert "télescope" in "".join(etree.fromstring(thing._repr_svg_()).itertext())
    assert "→ 1" in forest_svg(cyclic())
