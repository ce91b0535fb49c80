"""The three formats that hold a whole forest: XML, LP and RCG."""

import subprocess

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

import atoll
from atoll import AtollError, Treebank, dtd, samples
from atoll.forest.compare import differences
from tests.forest.builders import awkward_forests, catalan, chain, loaded, telescope

FORMATS = ("xml", "lp", "rcg")


def assert_valid(path):
    document = etree.parse(path)
    etree.XMLSchema(file=str(dtd.path("forest.xsd"))).assertValid(document)
    etree.DTD(str(dtd.path("forest.dtd"))).assertValid(document)


@pytest.mark.parametrize("suffix", [*FORMATS, "db"])
def test_the_papers_forest_is_valid_and_survives(data, tmp_path, suffix):
    assert_valid(path := data / "paper-examples" / "forest.xml")
    paper = atoll.load(path)
    assert (len(paper[0].ops), paper[0].count(), paper[0].roots) == (7, 1, ("1",))
    assert atoll.dump(paper, tmp_path / f"out.{suffix}", strict=True) == []
    assert atoll.load(tmp_path / f"out.{suffix}", forests=True) == paper


@given(st.lists(awkward_forests(), max_size=2).map(Treebank))
@settings(max_examples=80)
def test_any_treebank_survives_every_format(tmp_path_factory, treebank):
    directory = tmp_path_factory.getbasetemp()
    for suffix in FORMATS:
        assert atoll.dump(treebank, directory / f"any.{suffix}", strict=True) == []
        assert atoll.load(directory / f"any.{suffix}") == treebank
    atoll.dump(treebank, directory / "nested.xml", nested=True)
    for back, forest in zip(atoll.load(directory / "nested.xml"), treebank, strict=True):
        assert {op.id: op for op in back.ops} == {op.id: op for op in forest.ops}
    assert_valid(directory / "any.xml")
    assert_valid(directory / "nested.xml")


def test_a_deep_chain_passes_through_every_format(tmp_path):
    forest = chain(10_000)
    for suffix, nested in (("xml", False), ("xml", True), ("lp", False), ("rcg", False)):
        atoll.dump(forest, tmp_path / f"deep.{suffix}", nested=nested)
        assert atoll.load(tmp_path / f"deep.{suffix}")[0] == forest
    assert_valid(tmp_path / "deep.xml")


def test_nested_ops_need_no_ids_and_may_be_deep():
    opening = '<op cat="s"><deriv tree="a">\n<node node_id="rest">' * 5000
    closing = "</node></deriv></op>" * 5000
    (forest,) = loaded(f'<forest>{opening}<op id="1"><deriv tree="b"/></op>{closing}</forest>')
    assert forest.derivation().size == 5001
    assert (forest.ops[-1].id, forest.ops[-1].place.line) == ("1", 5001)


def test_the_nested_form_refers_only_to_what_is_shared(tmp_path):
    atoll.dump(telescope().derivation().forest(), tmp_path / "one.xml", nested=True)
    assert "opref" not in (tmp_path / "one.xml").read_text()
    atoll.dump(telescope(), tmp_path / "all.xml", nested=True)
    assert len(etree.parse(tmp_path / "all.xml").findall("op")) == 1
    assert differences(atoll.load(tmp_path / "all.xml"), [telescope()]) == []


def test_two_structures_on_an_op_are_its_top_and_bottom():
    sides = "".join(f'<fs><f name="n"><val>{n}</val></f></fs>' for n in (1, 2))
    assert (
        str(loaded(f"<forest><op>{sides}</op></forest>")[0].ops[0].fs) == "[top=[n=1], bot=[n=2]]"
    )


@pytest.mark.parametrize("name", ["telescope.xml", "cycle.xml"])
def test_the_samples_are_valid(name):
    assert_valid(samples.path("forests") / name)


def test_prolog_counts_the_derivations_of_an_lp_forest(program, tmp_path):
    atoll.dump(catalan(6), tmp_path / "forest.pl")
    (tmp_path / "count.pl").write_text(
        "derive(Op) :- deriv(1, Op, _, _, _, Nodes), maplist(fill, Nodes).\n"
        "fill(node(_, Ops)) :- member(Op, Ops), derive(Op).\n"
        "main :- aggregate_all(count, (forest(1, _, [R], _), derive(R)), N), print(N).\n"
    )
    command = [program("swipl"), "-q", "-g", "main", "-t", "halt", "forest.pl", "count.pl"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True)
    assert (done.stdout, done.stderr) == ("132", "")


def test_lp_facts_may_come_in_any_order():
    (forest,) = loaded(
        "forest_format(1). deriv(a, 1, t, none, [], []).\n"
        "forest_op(a, 1, subst, s, [0, 1], []). forest(a, [w], [], []).",
        "forest.lp",
    )
    assert (forest.roots, str(forest.derivation())) == (("1",), "t")


def test_plain_instantiated_clauses_are_a_forest():
    (forest,) = loaded(
        "% rcg-forest\n"
        "S(<0..2>) -> A(<0..1>, <2..2>) B(<1..2>)  % no ids, trees or nodes\n"
        "A(<0..1>, <2..2>) ->\nB(<1..2>) -> ε\n",
        "forest.rcg",
    )
    assert str(forest.derivation()) == "S(0: A, 1: B)"
    assert [(op.type, op.span) for op in forest.ops[:2]] == [
        ("subst", (0, 2)),
        ("adj", (0, 2, 1, 2)),
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('<forests>\n<forest version="2" new="x"/></forests>', "version 2 .* upgrade"),
        ("<forest>\n<op><node/></op></forest>", "<op> cannot hold <node>"),
        ('<forest>\n<op spam="0 1"/></forest>', "did you mean 'span'"),
        ('<forest>\n<op span="0 x"/></forest>', "span holds positions"),
        ('<forest>\n<op type="sub"/></forest>', "subst or adj"),
        ("<forest><op>\n<deriv/></op></forest>", "needs the attribute tree"),
        ("<forest>\n<op>words</op></forest>", "holds no text"),
        ("<forest><op>\n<fs><f/></fs></op></forest>", "<fs> holds only"),
        ("<forest><op>\n</forest>", "mismatched tag"),
        ("<forest/>\n<forest/>", "inside one <forests>"),
        ('<forest>\n<op cat="<"/></forest>', "a character that cannot stand here"),
        (
            '<!DOCTYPE forest [<!ENTITY e SYSTEM "words.txt">]>\n'
            "<forest><sentence>&e;</sentence></forest>",
            "never loaded",
        ),
        ("% LP\nforest_format(2).", "version 2 .* upgrade"),
        ("forest_format(1).\nop(1).", "expected forest/4"),
        ("forest_format(1).\nforest_op(1, 1, subst, s, [], []).", "no forest/4 fact"),
        ("forest_format(1).\nderiv(1, 1, t, none, [], []).", "no forest_op/6 fact"),
        ("\n% rcg-forest 2", "version 2 .* upgrade"),
        ("% rcg-forest 1\ns#1(0..1) ε", "expected -->"),
        ("% rcg-forest 1\ns#1(0..1) --> s#1(0..2)", "one id has one predicate"),
        ("% rcg-forest 1\n@op s#1(0..1) subst [a=", "."),
    ],
)
def test_bad_input_is_refused_at_its_line(text, message):
    with pytest.raises(AtollError, match=message) as raised:
        loaded(text, "forest")
    assert raised.value.line == 2
