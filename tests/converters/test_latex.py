import re
import subprocess

import pytest
from hypothesis import given, settings

import atoll
from atoll import samples
from atoll.drawing.elementary import display_name
from atoll.features import FS, Atom
from atoll.grammar import Family, Grammar, Node, Tree
from atoll.transform.fragment import fragment
from tests.manuals import AWKWARD, named_everywhere, off_the_page, pdf_text, transitive
from tests.strategies import grammars


@pytest.fixture
def pdf(program, tmp_path):
    program("pdflatex"), program("pdftotext")
    return tmp_path / "manual.pdf"


def headings(path):
    """The names of the trees that a PDF presents."""
    return re.findall(r"^\f?(.+?) +(?:initial|auxiliary) tree$", pdf_text(path, "-layout"), re.M)


def test_the_french_manual_compiles_cleanly_by_hand(french, pdf):
    assert atoll.dump(french, pdf.with_suffix(".tex")) == []
    for _ in range(2):
        command = ["pdflatex", "-interaction=batchmode", "-halt-on-error", "manual.tex"]
        subprocess.run(command, cwd=pdf.parent, check=True, capture_output=True)
    log = pdf.with_suffix(".log").read_text("latin-1")
    assert re.findall(r"Overfull \\hbox.*|Missing character.*|.*Warning.*|.*no glyph.*", log) == []
    assert headings(pdf) == [display_name(tree.name) for tree in french.trees]
    text = pdf_text(pdf)
    assert all(part in text for part in ("Contents", "Statistics", "Morphology", "Index"))
    assert all(morph.lex in text for morph in french.morphs)
    assert off_the_page(pdf) == []


@pytest.mark.parametrize("features", [None, "inline"])
def test_the_widest_and_heaviest_english_families(english, pdf, features):
    grammar = fragment(english, ["Tnx0VDAN1Pnx2", "Tnx0lVN1Pnx2", "punct"])
    assert atoll.dump(grammar, pdf, features=features, lexicon="summary") == []
    found = [name.replace(" ", "") for name in headings(pdf)]
    assert found == [display_name(tree.name) for tree in grammar.trees]
    assert off_the_page(pdf) == []


def test_awkward_text_comes_out_as_itself(pdf):
    report = atoll.dump(named_everywhere(AWKWARD), pdf)
    assert report == ["lost semantics, frames and other uninterpreted text: 8"]
    assert headings(pdf) == AWKWARD
    text = pdf_text(pdf)
    assert all(f"comment {name}" in text for name in AWKWARD)
    assert "Class hierarchy" in text


def test_outsize_names_comments_and_trees_stay_on_the_page(pdf):
    grammar = named_everywhere(["W" * 400, "long_" * 60])
    many = FS(tuple((f"f{n}", Atom(("v",))) for n in range(150)))
    wide = Node("S", top=many, children=[Node("NP", type="subst") for _ in range(80)])
    desc = "word " * 2000 + "\n" + " " * 300 + "indented"
    grammar.families.append(Family("big", [Tree("wide", wide, desc=desc)]))
    atoll.dump(grammar, pdf)
    assert off_the_page(pdf) == []


@settings(max_examples=4)
@given(grammar=grammars())
def test_any_grammar_compiles(grammar, program, tmp_path_factory):
    program("pdflatex"), program("pdftotext")
    path = tmp_path_factory.mktemp("pdf") / "manual.pdf"
    atoll.dump(grammar, path)
    assert "Statistics" in pdf_text(path)


def test_the_same_grammar_gives_the_same_bytes(pdf):
    grammar = Grammar(families=[Family("f", [transitive()])])
    atoll.dump(grammar, pdf)
    atoll.dump(grammar, pdf.with_name("again.pdf"))
    assert pdf.read_bytes() == pdf.with_name("again.pdf").read_bytes()


def test_a_huge_lexicon_is_summarised_unless_asked_for(english, tmp_path):
    grammar, path = fragment(english, ["Tnx0Ax1"]), tmp_path / "manual.tex"
    entries = {lemma.name for lemma in grammar.lemmas}
    assert "--lexicon full" in atoll.dump(grammar, path)[0]
    assert r"\label{lemma:" not in path.read_text("utf-8")
    assert atoll.dump(grammar, path, lexicon="full") == []
    assert path.read_text("utf-8").count(r"\label{lemma:") == len(entries) > 2000


def test_a_template_can_be_overridden_or_extended(french, tmp_path):
    (tmp_path / "title.tex").write_text("Ours: ((( grammar.name )))", "utf-8")
    extension = '((* extends "builtin/manual.tex" *))((* block index *))No index((* endblock *))'
    (tmp_path / "manual.tex").write_text(extension, "utf-8")
    atoll.dump(french, tmp_path / "out.tex", templates=tmp_path)
    text = (tmp_path / "out.tex").read_text("utf-8")
    assert f"Ours: {french.name}" in text
    assert "No index" in text
    assert r"\chapter{Lexicon}" in text


def test_without_tex_it_says_what_to_install(run, tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    done = run("convert", samples.path("french.xml"), "-o", tmp_path / "manual.pdf")
    assert done.code == 2
    assert "apt install texlive" in done.err
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("option", ["--features", "--lexicon"])
def test_unknown_option_values_are_refused(run, tmp_path, option):
    done = run("convert", samples.path("french.xml"), "-o", tmp_path / "m.tex", option, "most")
    assert (done.code, f"{option} cannot be 'most'" in done.err) == (2, True)
