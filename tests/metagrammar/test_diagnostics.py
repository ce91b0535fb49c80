"""What the author is told: errors, warnings, and why a class yields no tree."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import atoll
from atoll import AtollError, samples
from atoll.metagrammar import expansion, family, solver
from atoll.source import Source
from tests.metagrammar.helpers import HEADER, compiled, syn

COLOUR = "use color with () dims (syn) "


def warnings(grammar):
    return [note for note in grammar.notes if note.severity == "warning"]


@pytest.mark.parametrize(
    ("text", "line", "told"),
    [
        ("\nclass K {\n <syn> { node [cat=s }\n}", 3, "in class K: unexpected '}'; expected ','"),
        ("\nclass K { A[]\n B[] }", 3, "in class K: unexpected 'B'"),
        ("\nclass K {\n <syn> { node\n\n", 3, "in class K: the file ends too soon"),
        ("\nclass K { A[] -> }", 2, "in class K: unexpected '->'"),
        ("\nclas K", 2, "unexpected 'clas'; expected a declaration such as 'class' or the end"),
        ("\n/* class K", 2, "this comment is never closed"),
        ("\nclass K { + = [f=a] }", 2, "one side of an equation must be a variable"),
        ("\nclass K { $ }", 2, "in class K: unexpected '$'"),
        ("\nclass K { <syn> { node [cat] } }", 2, "in class K: the feature 'cat' has no value"),
        ("class Subject\nclass K import Subjet[]", 2, "in class K: there is no class Subjet; did"),
        ("class A[X]\nclass K { A[] }", 2, "in class K: A[X] takes 1 argument(s), not 0"),
        ("\nclass K { <syn> { node ?X } }", 2, "in class K: the variable ?X is neither declared"),
        ("\nclass K export ?X", 2, "in class K: the variable ?X is neither declared"),
        ("class A declare ?N\nclass K declare ?X { X = A[]; X.N = a }", 2, "A does not export ?N"),
        ("class A\nclass K import A[] as [?N]", 2, "A does not export ?N"),
        ("\nclass K { L[] } class L import K[]", 2, "uses itself (K -> L -> K)"),
        ("class K\nclass K", 2, "class K is already defined at test.mg:1"),
        ("\nvalue K", 2, "there is no class K to value"),
        ("\n" + syn("node ?S; ?S -> ?A"), 2, "in class K: ?A stands in a relation but is no node"),
        ("\nuse colour with () dims (syn)", 2, "did you mean 'color'?"),
        ("\nuse unicity with () dims (syn)", 2, "unicity takes one property"),
        ("\ntype T = [3..1]", 2, "a range goes up"),
        ("\ninclude other.mg", 2, "only a file on disk can include"),
        ("\nclass K " + "{" * 500 + "}" * 500, 2, "nested more than 100 deep"),
        ("\n" + syn("?A" + ".f" * 500 + " = a"), 2, "more than 100 steps long"),
        ("\n" + syn("; ".join(["node"] * 300)), 2, "more than 200 nodes"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_errors_give_file_line_and_class(text, line, told):
    with pytest.raises(AtollError) as caught:
        compiled(text)
    assert (caught.value.file, caught.value.line) == ("test.mg", line)
    assert told in caught.value.message


def test_errors_in_included_files_name_that_file(tmp_path, run):
    (tmp_path / "main.mg").write_text("include part.mg\ninclude pard.mg")
    (tmp_path / "part.mg").write_text("class A\nclass B { ; }")
    assert f"{tmp_path / 'part.mg'}:2:11: in class B" in run("stats", tmp_path / "main.mg").err
    (tmp_path / "part.mg").write_text("")
    missing = run("stats", tmp_path / "main.mg")
    assert missing.code == 2
    assert "main.mg:2:9: there is no file" in missing.err
    assert "did you mean 'part.mg'?" in missing.err


def test_what_would_never_end_is_refused(monkeypatch):
    doubling = "".join(f" class A{n + 1} {{ A{n}[]; A{n}[] }}" for n in range(60))
    with pytest.raises(AtollError, match="more than 100,000 statements"):
        compiled(f"class A0 {doubling} value A60")
    monkeypatch.setattr(expansion, "MAX_DESCRIPTIONS", 50)
    with pytest.raises(AtollError, match="more than 50 ways"):
        compiled(syn("node; " + "; ".join(["{ {} | {} }"] * 40)))
    assert len(compiled(syn("node; ?A = a; " + "; ".join(["{ A = a | A = b }"] * 40))).trees) == 1
    monkeypatch.setattr(family, "MAX_TREES", 10)
    with pytest.raises(AtollError, match="more than 10 trees"):
        compiled(syn("node; node; node"))
    monkeypatch.setattr(solver, "MAX_CASES", 100)
    with pytest.raises(AtollError, match="more than 100 cases"):
        compiled(syn("; ".join(["node"] * 12)))


def test_long_chains_do_not_overflow_the_stack():
    imports = "".join(f" class A{n + 1} import A{n}[]" for n in range(1500))
    (tree,) = compiled(f"class A0 {{ <syn> {{ node }} }} {imports} value A1500").trees
    assert len(tree.trace) == 1501
    names = [f"?V{n}" for n in range(1500)]
    chain = "; ".join(f"{names[n]} = [f={names[n + 1]}]" for n in range(1499))
    with pytest.raises(AtollError, match="features are more than 100 deep"):
        compiled(syn(f"node [f=?V0]; {chain}", " ".join(names)))


@pytest.mark.parametrize(
    ("text", "code", "told"),
    [
        (syn("node [top=[kat=s]]"), "undeclared-feature", "in class K: the feature 'kat' is not"),
        (syn("node [mark=foot]"), "undeclared-feature", "it is a property"),
        (syn("node (colr=red)"), "undeclared-property", "did you mean 'color'?"),
        (syn("node [cat=pp]"), "value-outside-type", "'pp' is outside CAT, the type of 'cat'"),
        (syn("node [cat=@{s, pp}]"), "value-outside-type", "'pp' is outside CAT"),
        (syn("node [cat=[f=a]]"), "value-outside-type", "a structure is outside CAT"),
        (syn("node (rank=4)"), "value-outside-type", "'4' is outside RANK"),
        (syn("node [cat=?A]; ?A = pp"), "value-outside-type", "'pp' is outside CAT"),
        ("feature h : bool " + syn("node [h=yes]"), "value-outside-type", "'yes' is outside bool"),
        ("feature h : CATT " + syn("node"), "undeclared-type", "did you mean 'CAT'?"),
        ("mutex M += L " + syn("node"), "unknown-class", "mutex M names L"),
        (syn("node; <sin> { node }"), "unknown-dimension", "<sin> is kept as text"),
        (syn("node; X = X"), "undeclared-variable", "'X' is a constant here"),
        (COLOUR + syn("node ?S"), "no-colour", "the node S has no colour"),
        (syn("node ?S (mark=?A)"), "open-mark", "the mark of S is left open"),
        ("property mark : ANY " + syn("node ?S (mark=x)"), "unknown-mark", "the mark 'x' of S"),
        (syn("node ?S (mark=nadj, mark=anchor)"), "two-marks", "read as mark=nadjanc"),
    ],
    ids=lambda value: str(value)[-30:],
)
def test_warnings_leave_the_tree_standing(text, code, told):
    grammar = compiled("\n" + text)
    (note,) = warnings(grammar)
    assert (note.code, note.severity, note.line) == (code, "warning", 2)
    assert told in note.message
    assert len(grammar.trees) == 1


@pytest.mark.parametrize(
    ("text", "told"),
    [
        (
            syn("node ?S [cat=a];\nnode ?S [cat=b]"),
            "in class K, S cat is both a and b (at test.mg:2",
        ),
        (
            syn("node ?A { node ?B };\n?B ->+ ?A"),
            "K.B ->+ K.A cannot hold: K.B and K.A would be one node, but one is above the other "
            "(at test.mg:2",
        ),
        (syn("node { node ?A node ?B };\n?B >>+ ?A"), "would precede itself (at test.mg:2"),
        (syn("node ?A [cat=a] { node ?C }; node ?B [cat=b] { node ?C }"), "but cat is both"),
        (syn("node ?A; node ?B; ?A >>+ ?B"), "no node can be the mother of K.A"),
        (
            COLOUR + syn("node ?A (color=white) [cat=a]; node ?B (color=black) [cat=b]"),
            "the white node K.A finds no black node to merge with (with K.B, cat is both a and b)",
        ),
        (
            "use rank with () dims (syn) " + syn("node { node ?A (rank=2) node ?B (rank=1) }"),
            "rank fails: K.A (rank 2) precedes its sister K.B (rank 1)",
        ),
        (
            "use unicity with (rank=1) dims (syn) " + syn("node ?A (rank=1) { node ?B (rank=1) }"),
            "unicity of rank=1 fails: K.A and K.B both have it",
        ),
        (
            "class A class B mutex M += A mutex M += B " + syn("node; A[]; B[]"),
            "mutex M forbids B with A",
        ),
        ("class K value K", "it describes no node"),
    ],
    ids=lambda value: str(value)[-30:],
)
def test_a_class_without_trees_says_what_failed(text, told):
    (note,) = warnings(compiled(text))
    assert note.code == "no-tree"
    assert note.message.startswith("class K yields no tree: ")
    assert told in note.message


def test_a_message_is_the_same_wherever_its_file_lies(tmp_path):
    (tmp_path / "test.mg").write_text(HEADER + (text := syn("node ?S [cat=a]; node ?S [cat=b]")))
    assert atoll.load(tmp_path / "test.mg").notes[0].message == compiled(text).notes[0].message


def test_an_alternative_that_never_succeeds_is_reported():
    text = """class Good[N] { <syn> { node ?N [cat=a] } } class Bad[N] { <syn> { node ?N [cat=b] } }
    class K declare ?S { <syn> { node ?S [cat=a] }; { Good[?S] | Bad[?S] } } value K"""
    (note,) = warnings(compiled(text))
    assert note.code == "dead-class"
    assert "class Bad is part of no tree: in class Bad, N cat is both a and b" in note.message


def test_a_leaf_that_takes_substitution_for_want_of_a_mark_is_remarked_on():
    (note,) = compiled(syn("node { node ?A node ?B (mark=subst) node ?C (mark=nadj) }")).notes
    assert (note.code, note.severity) == ("unmarked-leaf", "info")
    assert "the leaf A " in note.message


def test_convert_and_check_print_the_warnings(run, tmp_path):
    source = tmp_path / "a.mg"
    source.write_text(HEADER + "\n" + syn("node (mark=anchor) [cat=pp]"))
    converted = run("convert", source, "-o", tmp_path / "a.xml")
    assert converted.code == 0
    for text in converted.err, run("check", source).out:
        assert "a.mg:2:" in text
        assert "'pp' is outside CAT" in text


CORE = samples.path("verb-second/core.mg").read_text(encoding="utf-8").split(" ")


@settings(max_examples=40)
@given(st.integers(0, len(CORE) - 1), st.integers(0, 3), st.sampled_from(CORE))
def test_damaged_text_compiles_or_is_refused_with_a_place(start, length, word):
    text = " ".join([*CORE[:start], word, *CORE[start + length :]])
    try:
        assert atoll.load(Source("a.mg", text.encode()), format="mg").classes
    except AtollError as error:
        assert error.file == "a.mg"
        assert error.line is not None
