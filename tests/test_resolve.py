"""Following names, and working equations and templates into features."""

import pytest

from atoll import AtollError
from atoll.features import FS, Atom, Var
from atoll.grammar import Anchor, CoAnchor, Equation, Grammar, LemmaRef, Node, Ref, Template, Tree
from atoll.index import GrammarIndex, slots
from atoll.resolve import TreeGraph, resolve_fs, resolve_tree


def clause(*equations):
    subject, verb = Node("NP", "NP_0", "subst"), Node("V", "V", "anchor")
    return Tree("t", Node("S", "S", children=[subject, verb]), list(equations))


def test_an_equation_between_nodes_becomes_a_shared_value():
    tree = clause(
        Equation("NP_0", "top", ("agr",), Ref("V", "bot", ("agr",))),
        Equation("V", "bot", ("agr",), Atom(("sg",))),
    )
    subject, verb = resolve_tree(tree).root.children
    assert (subject.top.get("agr"), verb.bot.get("agr")) == (Atom(("sg",), "1"), Var("1"))


def test_faulty_equations_are_recorded_and_the_rest_holds():
    graph = TreeGraph(
        clause(
            Equation("VP_r", "top", ("x",), Atom(("1",))),
            Equation("V", "top", ("x",), Atom(("1",))),
            Equation("V", "top", ("x",), Atom(("2",))),
        )
    )
    assert [(f.kind, f.name) for f in graph.faults] == [("unknown-node", "VP_r"), ("clash", "V")]
    assert graph.resolved().root.children[1].top.get("x") == Atom(("1",))


def test_templates_nest_as_the_release_defines_them(english):
    third = resolve_fs(FS(templates=("@3sg",)), GrammarIndex(english))
    assert str(third) == "[agr=[3rdsing=+, num=sing, pers=3]]"


def test_a_cyclic_template_ends():
    index = GrammarIndex(Grammar(templates=[Template("a", [], ("b",)), Template("b", [], ("a",))]))
    graph = TreeGraph(clause(Equation("V", "top", (), FS(templates=("a",)))), index)
    assert [fault.kind for fault in graph.faults] == ["cyclic-template"]


def test_templates_that_double_at_each_level_are_refused():
    templates = [Template(f"t{n}", [], (f"t{n + 1}",) * 2) for n in range(60)]
    with pytest.raises(AtollError, match="expands to more than"):
        resolve_fs(FS(templates=("t0",)), GrammarIndex(Grammar(templates=templates)))


def test_a_word_that_the_lexicon_lacks_gets_the_default_entries(english):
    entries = GrammarIndex(english).entries(LemmaRef("Zyxwv", "PropN"))
    assert [a.target for e in entries for a in e.anchors] == ["alphaNXN", "alphaN", "betaNn"]


@pytest.mark.parametrize(
    ("name", "kind"), [("alphanx0VPnx1", "anchor"), ("alphanx0Vpnx1", "subst")]
)
def test_a_preposition_takes_an_anchor_or_else_a_substitution_node(english, name, kind):
    entry = Anchor(name, "tree", coanchors=(CoAnchor(None, ("for",), "P", True),))
    placed = slots(GrammarIndex(english).trees[name], "V", entry)
    assert placed.complete
    assert (placed.head.cat, placed.coanchors[0][1].type) == ("V", kind)
