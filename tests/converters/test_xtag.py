"""XTAG releases: the real one, releases that differ from it, and damaged ones."""

import json
import re
import shutil

import pytest
from hypothesis import given
from lxml import etree

import atoll
from atoll import AtollError, dtd, samples
from atoll.compare import differences
from atoll.features import Atom
from atoll.grammar import CoAnchor, Equation, Ref
from atoll.index import GrammarIndex
from atoll.source import Source
from tests import strategies


@pytest.fixture
def release(tmp_path):
    """A copy of the English sample, and a way to find its files."""
    root = shutil.copytree(samples.path("english"), tmp_path / "my release")
    return root, lambda pattern: sorted(root.rglob(pattern))[0]


def test_the_counts_of_the_release(english):
    expected = {"trees": 1226, "initial": 567, "auxiliary": 659, "nodes": 12853, "families": 57}
    expected |= {"groups": 10, "anchors": 2261, "substitution_nodes": 2010, "lemmas": 33396}
    expected |= {"morphs": 41891, "lemmarefs": 57272}
    counts = atoll.stats(english)
    assert {key: counts[key] for key in expected} == expected
    assert sum(note.code == "name-case" for note in english.notes) == 2


def test_what_the_release_says_is_in_the_pivot(english):
    index = GrammarIndex(english)
    tree = index.trees["alphanx0V"]
    assert [(n.id, n.type) for n in tree.nodes()] == [
        ("S_r", "std"),
        ("NP_0", "subst"),
        ("VP", "std"),
        ("V", "anchor"),
    ]
    assert Equation("S_r", "bot", ("agr",), Ref("VP", "top", ("agr",))) in tree.equations
    assert tree.desc.startswith("Intransitive")
    assert english.start[0] == Equation(None, "top", ("mode",), Atom(("ind", "imp")))
    assert english.pos_map["N"] == ("N", "PropN", "Pron")
    in_addition_to = next(a for e in index.lemmas["addition"] for a in e.anchors if a.coanchors)
    assert in_addition_to.coanchors == (
        CoAnchor("P_1", ("in",), "P", True),
        CoAnchor("P_2", ("to",), "P", True),
    )
    assert [entry.cat for entry in index.lemmas[""]] == ["P", "P"]


def test_each_equation_knows_its_line(english):
    equations = english.families[0].trees[-1].equations
    lines = Source(equations[0].place.file).text.lines
    assert all(f"<{' '.join(e.path)}>" in lines[e.place.line - 1] for e in equations)


def test_the_release_goes_round_with_the_same_bytes(english, tmp_path):
    atoll.dump(english, tmp_path / "1.xml")
    document = etree.parse(tmp_path / "1.xml")
    assert etree.DTD(str(dtd.path("tag.dtd"))).validate(document)
    assert etree.XMLSchema(file=str(dtd.path("tag.xsd"))).validate(document)
    from_xml = atoll.load(tmp_path / "1.xml")
    assert atoll.dump(from_xml, tmp_path / "xtag", "xtag", strict=True) == []
    again = atoll.load(tmp_path / "xtag")
    atoll.dump(again, tmp_path / "2.xml")
    assert (tmp_path / "1.xml").read_bytes() == (tmp_path / "2.xml").read_bytes()
    assert english == from_xml == again


@given(strategies.grammars())
def test_any_grammar_is_written_exactly_or_with_its_losses_and_is_then_stable(
    tmp_path_factory, grammar
):
    here = tmp_path_factory.mktemp("xtag")
    losses = atoll.dump(grammar, here / "1", "xtag")
    first = atoll.load(here / "1")
    assert bool(losses) == bool(differences(grammar, first))
    atoll.dump(first, here / "first.xml")
    assert atoll.dump(atoll.load(here / "first.xml"), here / "2", "xtag") == []
    assert differences(first, atoll.load(here / "2")) == []


def test_the_french_sample_parses_alike_as_a_release(french, tmp_path):
    atoll.dump(french, tmp_path, "xtag")
    before, after = atoll.Parser(french), atoll.Parser(atoll.load(tmp_path))
    lines = samples.path("french.txt").read_text(encoding="utf-8").splitlines()
    sentences = [line.lstrip("* ") for line in lines if line.strip() and line[0] != "#"]
    assert [s for s in sentences if before.parse(s).count() != after.parse(s).count()] == []


@pytest.mark.parametrize(
    "resave",
    [
        lambda text: text.replace("\n", "\r\n").encode("utf-16"),
        lambda text: text.replace("\t", " ").encode("utf-8-sig"),
        lambda text: re.sub(r"(?m)^(<<|[@#]|\(\")", r"\n  \1", text).encode(),
        lambda text: text.replace(":substp T", ":SUBSTP t :footp NIL").rstrip().encode(),
        lambda text: text.replace(":headp T)", ":headp T) NIL").replace('"NA"', ":na").encode(),
    ],
    ids=["windows", "blanks", "blank lines", "flags", "symbols"],
)
def test_releases_may_differ_in_form(release, resave):
    root, _ = release
    before = atoll.load(root)
    for path in filter(lambda path: path.is_file(), root.rglob("*")):
        path.write_bytes(resave(path.read_text(encoding="utf-8")))
    (root / "grammar" / "stray.trees").write_text("(((")
    assert differences(before, atoll.load(root)) == []


def test_a_missing_optional_file_is_a_note_and_a_missing_tree_file_an_error(release):
    root, find = release
    find("*.lex").unlink()
    assert "missing-file" in [note.code for note in atoll.load(root).notes]
    find("*.trees").unlink()
    with pytest.raises(AtollError, match=r"\.gram:\d+.*missing"):
        atoll.load(root)


def test_a_catalogue_chooses_no_path_outside_its_release(release):
    root, find = release
    name = find("T*.trees").stem
    shutil.move(find("T*.trees"), root.parent / "outside.trees")
    find("*.gram").write_text(find("*.gram").read_text().replace(f'"{name}"', '"../../outside"'))
    with pytest.raises(AtollError, match="missing"):
        atoll.load(root)


def test_a_lone_tree_file_is_a_family(run, data):
    result = run("stats", data / "xtag-english" / "grammar" / "Tnx0V.trees", "--json")
    assert json.loads(result.out)["trees_per_family"] == {"Tnx0V": 12}


def last(data, old, new):
    before, _, after = data.rpartition(old)
    return before + new + after


@pytest.mark.parametrize(
    ("pattern", "damage"),
    [
        ("*.trees", lambda data: data[: len(data) // 2]),
        ("*.trees", lambda data: b""),
        ("*.trees", lambda data: data + b")"),
        ("*.trees", lambda data: data.replace(b"))", b")))", 1)),
        ("*.trees", lambda data: data.replace(b"))", b")", 1)),
        ("*.trees", lambda data: data.decode().encode("utf-16-le")),
        ("*.trees", lambda data: b"(" * 100_000),
        ("*.trees", lambda data: b"#| " * 100_000),
        ("*.dat", lambda data: data.replace(b"<<TREES", b"<TREES", 1)),
        ("*.dat", lambda data: data + b"<<INDEX>>%s<<ENTRY>>%s<<POS>>N"),
        ("*.gram", lambda data: last(data, b")", b"")),
        ("*.gram", lambda data: data + b")"),
        ("*.gram", lambda data: b""),
        ("*.lex", lambda data: last(data, b"!", b"")),
        ("*.dat", lambda data: data + b"<<INDEX>>%s<<ENTRY>>%s<<PO"),
        ("*morph*.flat", lambda data: data + b"cats \t\tcat"),
    ],
)
def test_damage_is_refused_with_file_and_line_and_the_output_is_untouched(
    run, release, tmp_path, pattern, damage
):
    root, find = release
    find(pattern).write_bytes(damage(find(pattern).read_bytes()))
    (tmp_path / "out.xml").write_text("before")
    result = run("convert", root, "-o", tmp_path / "out.xml")
    assert re.match(rf"{re.escape(str(find(pattern)))}:\d+", result.err)
    assert (result.code, (tmp_path / "out.xml").read_text()) == (2, "before")


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("(defgrammar", "(in-package :user) #+DB (xtag::defgrammar"),
        ('"lex"\n    "modifiers"', '(#p"lex.trees" "modifiers")'),
        ('"Tnx0V"', "Tnx0V"),
        ('"Tnx0V"', '"Tnx0V" "Tnx0V" NIL'),
        ('(:default-pathname "syntax" :type "lex")', ':default-pathname "syntax" :type ".lex"'),
        ('"morphology"', '(concatenate \'string "/home/me/" "Morphology" "/")'),
        ('"syndefaults"', '"syntax/syndefaults"'),
    ],
)
def test_catalogues_may_differ_in_layout(release, old, new):
    root, find = release
    before = atoll.load(root)
    edit(find("*.gram"), old, new)
    after = atoll.load(root)
    assert (after, after.notes) == (before, [])


def test_a_catalogue_may_lie_in_a_directory_of_its_own(release):
    root, find = release
    before = atoll.load(root)
    find("*.gram").rename(root / "grammar" / "english.gram")
    assert atoll.load(root) == before


def test_without_a_catalogue_every_file_is_read_by_its_content(release):
    root, find = release
    whole = atoll.load(root)
    find("*.gram").unlink()
    for sources in ([root], sorted(root.rglob("*.*"))):
        parts = atoll.load(*sources)
        parts.desc, parts.start = whole.desc, whole.start
        assert differences(whole, parts) == []


def test_a_file_with_another_extension_stands_in_if_its_content_fits(release):
    root, find = release
    before = atoll.load(root)
    (root / "syntax" / "syntax-coded.db").write_bytes(b"\0\6\25a")
    find("syntax-coded.flat").rename(root / "syntax" / "syntax-coded.syntax")
    after = atoll.load(root)
    assert (after, [note.code for note in after.notes]) == (before, ["missing-file"])


@pytest.mark.parametrize(
    ("pattern", "old", "new", "code"),
    [
        ("T*.trees", "> = ", "> ", "bad-equation"),
        ("*.lex", "> = ", "> ", "bad-equation"),
        ("*.gram", "> = ", "> ", "bad-equation"),
        ("*.gram", ":templates-files", ":template-files", "xtag-unread"),
        ("*.dat", "<<INDEX>>", "<<INDEX>>%s<<ENTRY>>%s<<POS>>X\n<<INDEX>>", "empty-entry"),
        ("T*.trees", ":footp T", "", "missing-foot"),
        ("T*.trees", ":substp T", "", "bare-leaf"),
    ],
)
def test_a_slip_is_a_finding_and_the_release_still_goes_round(release, pattern, old, new, code):
    root, find = release
    edit(find(pattern), old, new)
    grammar = atoll.load(root)
    assert (code, str(find(pattern))) in [(f.code, f.file) for f in atoll.check(grammar)]
    assert atoll.dump(grammar, root.parent / "again", "xtag") == []


def test_the_lisp_of_other_editors_is_kept():
    text = '(in-package "X") ("a" :SHAPE #(1 2)) (((("S" . ""))) (((("*pro*" . "")))))\x1a'
    (tree,) = atoll.load(Source("a.trees", text.encode())).trees
    assert (tree.payloads[0].text, tree.root.children[0].type) == (":SHAPE #(1 2)", "empty")


def test_comments_and_punctuation_in_a_morphology():
    text = "; two nouns here\n; ; Punct\n# \t\t#\tPunct\nsaw \t\tsaw N#see\tV\n;; the end\n"
    morphs = atoll.load(Source("m.flat", text.encode())).morphs
    assert [(m.lex, [ref.name for ref in m.lemmarefs], m.desc) for m in morphs] == [
        (";", [";"], "two nouns here"),
        ("#", ["#"], ""),
        ("saw", ["saw", "see"], "the end"),
    ]


@pytest.mark.parametrize(
    ("word", "encoding"), [("먹는다", "euc-kr"), ("먹는다", "utf-8"), ("AÇÃO", "latin-1")]
)
def test_korean_is_told_from_latin(word, encoding):
    source = Source("m.flat", f"{word} \t\t{word}\tV\n".encode(encoding))
    assert atoll.load(source).morphs[0].lex == word


def test_a_lone_file_of_many_templates_is_recognised_without_backtracking():
    text = "".join(f"@plural{n} <num> = pl!\n" for n in range(200))
    assert len(atoll.load(Source("t", text.encode())).templates) == 200


def test_punctuation_in_tags_templates_and_values_goes_round(release):
    root, find = release
    edit(find("*morph*.flat"), "\n", "\n: \t\t:\t: kind=a/b\n")
    edit(find("*.lex"), "\n", '\n@kind=a/b <kind> = x:y/"!\n')
    edit(find("*.mapping"), "\n", "\nPunct -> : ,\n")
    grammar = atoll.load(root)
    assert atoll.dump(grammar, root.parent / "again", "xtag") == []
    assert atoll.load(root.parent / "again") == grammar


def test_of_several_catalogues_the_one_named_like_the_release_is_read(release):
    root, _ = release
    (root / "old.gram").write_text("(defgrammar old)")
    with pytest.raises(AtollError, match="several catalogues"):
        atoll.load(root)
    assert atoll.load(root.rename(root.parent / "xtag-english")).name == "english"
