"""Other people's metagrammars, against XMG's own output and what their authors noted."""

import re
import shutil

import pytest

import atoll
from atoll.compare import differences
from atoll.grammar import Family, Grammar


def bare(grammar):
    """The trees without frames, and without node names, which XMG makes up in its own way."""
    for tree in grammar.trees:
        tree.payloads = ()
        for node in tree.nodes():
            node.id = None
    return Grammar(families=[Family(f.name, f.trees) for f in grammar.families])


def pair(data, stem):
    return [bare(atoll.load(data / "xmg" / f"{stem}.{suffix}")) for suffix in ("mg", "xml")]


@pytest.mark.parametrize(
    "stem",
    [
        "copy/Copy",
        "verbs/verbs_frames",
        "verbs/verbs_frames_adjunction",
        "caused-motion/syn_dimension",
    ],
)
def test_the_trees_are_those_of_xmg(data, stem):
    ours, theirs = pair(data, stem)
    assert ours.trees
    assert differences(ours, theirs) == []


def test_the_flex_pair_differs_only_by_a_node_that_its_source_lacks(data):
    stem = "verbs/verbs_frames_adjunction_flex"
    assert "NAME" in (data / "xmg" / f"{stem}.xml").read_text()
    assert "NAME" not in (data / "xmg" / f"{stem}.mg").read_text()
    ours, theirs = pair(data, stem)
    assert differences(ours, theirs)
    adverb = next(tree for tree in theirs.trees if tree.name == "adverb_0")
    assert adverb.root.children.pop(1).type == "anchor"
    assert differences(ours, theirs) == []


def test_a_metagrammar_that_values_nothing_says_so(data):
    grammar = atoll.load(data / "xmg" / "german" / "german.mg")
    assert [note.code for note in grammar.notes] == ["no-value"]


def sizes(grammar):
    return {family.name: len(family.trees) for family in grammar.families}


def test_english_families_have_the_sizes_that_their_author_noted(data, tmp_path):
    """The comments in valuation.mg count one tree that unicity of gf=obj now rules out."""
    for path in (data / "metagrammars" / "english").glob("*.mg"):
        shutil.copyfile(path, tmp_path / path.name)
    header = tmp_path / "header.mg"
    header.write_bytes(header.read_bytes().replace(b"use unicity with (gf = obj)", b"%"))
    noted = {"n0Vn1s2": 24, "n0Vpln1": 63, "n0Vpln2n1": 51}
    assert sizes(atoll.load(tmp_path / "valuation.mg", families=list(noted))) == noted


@pytest.fixture(scope="module")
def compiled_english(data):
    folder = data / "metagrammars" / "english"
    return atoll.load(folder / "valuation.mg", folder / "lexicon.lex", folder / "morph.mph")


def test_english_compiles_whole_with_xtag_s_sizes(compiled_english, english):
    ours, xtag = sizes(compiled_english), sizes(english)
    assert len(ours) == 79
    assert all(ours.values())
    for name in [
        "n0V",
        "En1V",
        "n0VPn1",
        "n0Vpl",
        "s0Vn1",
        "n0N1",
        "n0Pn1",
        "n0PNaPn1",
        "n0VDN1",
        "n0VN1Pn2",
        "REn1VPn2",
    ]:
        assert ours[name] == xtag["T" + re.sub(r"n(?=\d)", "nx", name)], name


@pytest.fixture(scope="module")
def english_parser(compiled_english):
    return atoll.Parser(compiled_english)


@pytest.mark.parametrize(
    ("sentence", "construction"),
    [
        ("Bill baked a cake", "active"),
        ("a cake was baked by Bill", "CanByAgent"),
        ("who baked a cake", "WhSubject"),
        ("did Bill bake a cake", "betaVs"),
        ("what did Bill bake", "WhObject"),
        ("who was the cake baked by", "WhAgentBy"),
        ("the cake Bill baked was eaten", "RelativeCovertObject"),
        ("the man that Mary loves sleeps", "RelativeCovertObject"),
    ],
)
def test_english_parses(compiled_english, english_parser, sentence, construction):
    traces = {tree.name: tree.trace for tree in compiled_english.trees}
    derivations = english_parser.parse(sentence).derivations()
    assert any(construction in traces[s.deriv.tree] for d in derivations for s in d.steps())


@pytest.mark.parametrize("sentence", ["Bill sleeps a cake", "the cake was bakes by Bill"])
def test_english_rejects(english_parser, sentence):
    assert english_parser.parse(sentence).count() == 0


def test_a_phrase_and_its_trace_share_their_function(compiled_english):
    assert {"n0Vpln1": 63, "n0Vpln2n1": 51}.items() <= sizes(compiled_english).items()


def test_english_explains_a_class_with_two_objects(compiled_english):
    (note,) = [note for note in compiled_english.notes if "class WhObjectTo " in note.message]
    assert "unicity of gf=obj fails" in note.message


def test_every_french_family_has_trees(data):
    valuation = data / "metagrammars" / "french" / "valuation.mg"
    names = re.findall(r"^(?:% )?value (\w+)", valuation.read_text(encoding="utf-8"), re.MULTILINE)
    grammar = atoll.load(valuation, values=names)
    assert set(sizes(grammar)) == set(names)
    assert all(sizes(grammar).values())
    # Each of the nine kinds of subject in PredArgs.mg goes with a pronominal verb.
    assert sizes(grammar)["n0ClV"] == 9
    orders = {
        tuple(str(node.top.get("func")) for node in tree.nodes() if node.cat == "cl")
        for tree in grammar.trees
        if {"CliticObject3", "CliticIobject3", "CanonicalSubject"} <= set(tree.trace)
    }
    assert orders == {("obj", "iobj")}, "le lui, never lui le"
