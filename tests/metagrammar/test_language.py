"""Classes, variables, interfaces and the other constructs of the language."""

import pytest

import atoll
from atoll.features import Atom, Var
from atoll.grammar import MetaClass, Payload
from tests.metagrammar.helpers import HEADER, compiled, shapes, syn

SPINE = "class Spine export ?S declare ?S ?V { <syn> { node ?S [cat=s] { node ?V [cat=v] } } } "


def test_conjunction_binds_tighter_than_disjunction():
    body = "node ?S [cat=a]; node ?S [f=1] | node ?S [cat=b]"
    trees = compiled(syn(body)).trees
    assert [(t.root.cat, t.root.fs.get("f")) for t in trees] == [("a", Atom(("1",))), ("b", None)]


def test_exports_pass_down_through_imports_and_other_variables_do_not():
    text = """class Mid import Spine[]
    class K import Mid[] declare ?V { <syn> { node ?S { node ?V [cat=a] } } } value K"""
    assert shapes(SPINE + text) == ["s(a v)", "s(v a)"]


def test_import_with_renaming():
    text = """class K import Spine[] as [?S = ?Low] declare ?S
    { <syn> { node ?S [cat=a] { node ?Low } } } value K"""
    assert shapes(SPINE + text) == ["a(s(v))"]


def test_each_call_is_an_instance_of_its_own():
    text = """class Leaf[Cat] export ?N declare ?N { <syn> { node ?N [cat=Cat] } }
    class K declare ?S ?X ?Y {
        ?X = Leaf[a]; Y = Leaf[@{b, c}];
        <syn> { node ?S [cat=s]; ?S -> ?X.?N; ?S -> Y.N; Y.N >> X.N }
    } value K"""
    assert shapes(text) == ["s(b|c a)"]


def test_equations_reach_into_structures_and_cut_off_alternatives():
    body = "?A = [f=[g=b]]; node ?S [cat=?B]; ?B = ?A.f.g; { ?B = a | ?B = @{b, c} }"
    assert shapes(syn(body)) == ["b"]


@pytest.mark.parametrize(
    "body",
    [
        "node ?S [cat=s] -> node ?A [cat=a] >> node ?B [cat=b]; ?S -> ?B",
        "node ?S [cat=s]; node ?A [cat=a]; ?S -> ?A >> node [cat=b]",
        "node ?S [cat=?C] { node ?A node ?B }; @{s, v} = ?C = s; ?A.cat = a; [cat=b] = ?B",
        "?A.cat = a; ?B = [cat=b]; node [cat=s] { node ?A node ?B }",
    ],
)
def test_other_ways_to_say_one_tree(body):
    assert shapes(syn(body)) == ["s(a b)"]


def test_a_feature_said_of_a_node_s_variable_can_clash():
    assert shapes(syn("node ?S [cat=s]; { ?S.cat = a | ?S.cat = s }")) == ["s"]


def test_a_call_needs_no_brackets_and_an_exported_node_can_be_described():
    text = "class K declare ?X { ?X = Spine[]; <syn> { node ?X.?S [f=a] } } class L { K } value L"
    (tree,) = compiled(SPINE + text).trees
    assert tree.root.fs.get("f") == Atom(("a",))


def test_nodes_meet_through_the_interface_and_stay_variables_there():
    text = """class Up declare ?N { <syn> { node ?N [cat=s, g=?N] } *= [f=?N] }
    class Down declare ?N { <syn> { node ?N { node [cat=v] } } *= [f=?N] }
    class K { Up[]; Down[] } value K"""
    (tree,) = compiled(text).trees
    assert [node.cat for node in tree.nodes()] == ["s", "v"]
    assert tree.interface.get("f") == tree.root.fs.get("g") == Var("1")


def test_sharing_reaches_the_interface():
    text = """class Arg declare ?X { <syn> { node [cat=np, top=[f=?X]] } *= [f=?X] }
    class K declare ?Y { Arg[] *= [f=?Y]; <iface> { [g=?Y] } } value K"""
    (tree,) = compiled(text).trees
    shared = tree.root.top.get("f")
    assert isinstance(shared, Var)
    assert tree.interface.features == (("f", shared), ("g", shared))


def test_a_shared_disjunction_stays_shared_and_a_shared_atom_is_written_out():
    body = "node [f=?A=@{a,b}, g=?B] { node [f=?A, g=?B=c] }"
    root = compiled(syn(body)).trees[0].root
    assert root.fs.features == (("f", Atom(("a", "b"), "1")), ("g", Atom(("c",))))
    assert root.children[0].fs.features == (("f", Var("1")), ("g", Atom(("c",))))


def test_each_instance_has_its_own_skolem_constant():
    text = """class One[X] declare !C { X = C }
    class K declare ?A ?B { One[?A]; One[?B]; <syn> { node [f=?A, g=?B] } } value K"""
    fs = compiled(text).trees[0].root.fs
    assert isinstance(fs.get("f"), Atom) and fs.get("f") != fs.get("g")


def test_a_mutex_keeps_its_classes_apart():
    text = """class A {} class B {} class C {} mutex M mutex M += A mutex M += B
    class K { <syn> { node }; { A[] | C[] }; { B[] | A[] } } value K"""
    traces = [tree.trace for tree in compiled(text).trees]
    assert traces == [("A", "K"), ("B", "C", "K"), ("A", "C", "K")]


def test_abbreviations_of_properties():
    text = "property late : RANK { last = 3 } use unicity with (late=3) dims (syn) "
    assert shapes(text + syn("node (last) [cat=a] { node (late=2) [cat=b] }")) == ["a(b)"]
    assert shapes(text + syn("node (last) [cat=a] { node (late=3) [cat=b] }")) == []


def test_nodes_are_named_by_their_property_or_else_by_their_variable():
    text = """class Leaf[C] export ?A declare ?A { <syn> { node ?A [cat=C] } }
    class K declare ?S ?X ?P { ?X = Leaf[a];
        <syn> { node ?S [cat=s] { node ?P (name=A) [cat=b] }; ?P >> ?X.A } } value K"""
    assert [node.id for node in compiled(text).trees[0].nodes()] == ["S", "A", "A_2"]


def test_semantics_and_frames_ride_along_with_the_tree_s_variables():
    text = """frame-types = {sleep, event}
    class K declare ?X ?E ?P { <syn> { node [cat=s, f=?X] }; ?P = doze;
        <sem> { l0:P(?E, ?X) % a remark with a brace }
        }; <frame> { ?E[sleep, X:{?X | "}"}] } } value K"""
    grammar = compiled(text)
    assert grammar.trees[0].root.fs.get("f") == Var("1")
    assert grammar.trees[0].payloads == (
        Payload("mg-sem", "l0:doze(?3, ?1)"),
        Payload("mg-frame", '?3[sleep, X:{?1 | "}"}]'),
    )
    assert grammar.payloads == (Payload("mg-declaration", "frame-types = {sleep, event}"),)


def test_the_grammar_keeps_the_hierarchy_and_the_remarks_on_values():
    grammar = compiled(SPINE + "class E class K import Spine[] { E[] | E[] }\nvalue K % he sleeps")
    assert grammar.classes == [
        MetaClass("Spine"),
        MetaClass("E"),
        MetaClass("K", ("Spine",), ("E",)),
    ]
    assert grammar.families[0].desc == "he sleeps"


def test_includes_are_relative_to_their_file_and_read_once(tmp_path):
    (tmp_path / "sub dir").mkdir()
    (tmp_path / "main.mg").write_text('include "sub dir/a.mg"\ninclude b.mg\nvalue Spine')
    (tmp_path / "sub dir" / "a.mg").write_text("include ../b.mg include ../main.mg " + SPINE)
    (tmp_path / "b.mg").write_text(HEADER + "/* é */ class Été", encoding="latin-1")
    grammar = atoll.load(tmp_path / "main.mg")
    assert [owner.name for owner in grammar.classes] == ["Été", "Spine"]
    assert len(grammar.trees) == 1


def test_value_option_adds_a_family(run, tmp_path):
    source, dest = tmp_path / "a.mg", tmp_path / "a.xml"
    source.write_text(HEADER + SPINE + syn("node [cat=a]"))
    assert run("convert", source, "--value", "Spine", "--value", "K", "-o", dest).code == 0
    assert [family.name for family in atoll.load(dest).families] == ["K", "Spine"]
    refused = run("convert", source, "--value", "Spin", "-o", dest)
    assert refused.code == 2
    assert "did you mean 'Spine'?" in refused.err


@pytest.mark.parametrize("options", [{"jobs": 2}, {"jobs": 3, "progress": True}])
def test_jobs_and_progress_change_nothing(options):
    choices = "; ".join(f"{{ node ?S [f=[g{n}=a]] | node ?S [f=[g{n}=b]] }}" for n in range(9))
    text = f"class Dead {{ K[]; <syn> {{ node (color=white) }} }} value Dead {syn(choices)}"
    text = "use color with () dims (syn) " + text
    alone, together = compiled(text), compiled(text, **options)
    assert len(alone.trees) == 512
    assert (together, together.notes) == (alone, alone.notes)
