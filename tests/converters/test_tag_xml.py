"""Grammar XML: the paper's markup, the round trip, validity, and bad input."""

import pytest
import xmlschema
from hypothesis import given
from lxml import etree

import atoll
from atoll import AtollError, dtd, samples
from atoll.features import FS, Atom
from atoll.grammar import CoAnchor
from atoll.source import Source
from tests import strategies

DTD = etree.DTD(str(dtd.path("tag.dtd")))
SCHEMA = xmlschema.XMLSchema(str(dtd.path("tag.xsd")))


def read(text, encoding="utf-8"):
    return atoll.load(Source("g.xml", text.encode(encoding)))


def test_the_papers_markup_is_valid_and_means_what_the_paper_says(data):
    path = data / "paper-examples" / "donne.xml"
    assert DTD.validate(etree.parse(path)) and SCHEMA.is_valid(str(path))
    grammar = atoll.load(path)
    (anchor,) = grammar.lemmas[0].anchors
    assert (anchor.kind, anchor.target) == ("family", "tn1pn2")
    assert anchor.coanchors == (CoAnchor("p_2", ("à",)),)
    assert anchor.equations[0].value == FS((("restr", Atom(("plushum",))),))
    assert [node.cat for node in grammar.trees[0].nodes()] == [
        "s",
        "np",
        "vp",
        "v",
        "np",
        "pp",
        "p",
        "np",
    ]


@given(strategies.grammars())
def test_any_grammar_comes_back_whole_and_valid(tmp_path_factory, grammar):
    path = tmp_path_factory.getbasetemp() / "round-trip.xml"
    assert atoll.dump(grammar, path) == []
    assert atoll.load(path) == grammar
    assert DTD.validate(etree.parse(path)), DTD.error_log
    SCHEMA.validate(str(path))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_the_bytes_win_over_a_stale_declaration(encoding):
    text = '<?xml version="1.0" encoding="UTF-8"?><!DOCTYPE tag SYSTEM "no.dtd"><tag name="à"/>'
    assert read(text, encoding).name == "à"


def test_lines_are_exact_in_a_long_file():
    morph = (
        '<morph lex="m">\n<lemmaref name="a"><fs/></lemmaref>\n\n<lemmaref name="b"/>\n</morph>\n'
    )
    morphs = read(f"<tag>\n{morph * 14_000}</tag>").morphs
    lines = [(m.place.line, *(ref.place.line for ref in m.lemmarefs)) for m in morphs]
    assert lines == [(n, n + 1, n + 3) for n in range(2, 70_002, 5)]


def test_an_outside_entity_is_never_read(tmp_path):
    (tmp_path / "secret").write_text("hidden")
    doctype = f'<!DOCTYPE tag [<!ENTITY e SYSTEM "{tmp_path / "secret"}">]>'
    with pytest.raises(AtollError) as error:
        read(f"{doctype}<tag><desc>&e;</desc></tag>")
    assert "hidden" not in str(error.value)


def test_an_entity_of_the_file_itself_is_read():
    assert read('<!DOCTYPE tag [<!ENTITY e "ok">]><tag><desc>&e;</desc></tag>').desc == "ok"


@pytest.mark.parametrize(
    ("markup", "cause"),
    [
        ('<lema name="x"/></tag>', "did you mean 'lemma'"),
        ("<morph/></tag>", "needs the attribute lex"),
        ('<family name="f"><tree name="t"><node typ="foot"/></tree></family></tag>', "'type'"),
        ('<family name="f"><tree name="t"><node type="x"/></tree></family></tag>', "use std"),
        ('<family name="f"><tree name="t"/></family></tag>', "one root"),
        (
            '<family name="f"><tree name="t">'
            + "<node>" * 150
            + "</node>" * 150
            + "</tree></family></tag>",
            "deep",
        ),
        ('<morph lex="x">', "not well-formed"),
        ('<family name="f"><tree name="t"><node>de</node></tree></family></tag>', "in <lex>"),
        ('<family name="f"><tree name="t"><node/>x</tree></family></tag>', "the text 'x'"),
        (
            '<family name="f"><tree name="t"><node><lex><b/></lex></node></tree></family></tag>',
            "<b>",
        ),
        ('<start><equation><fs><f name="n" value="a"/></fs></equation></start></tag>', "'value'"),
        ("<start><equation><val>a</val>|b</equation></start></tag>", "in <val>"),
        ('<morph lex="a"><lemmaref name="a"><fs n="sg"/></lemmaref></morph></tag>', "'n'"),
    ],
)
def test_bad_markup_is_refused_at_its_line(markup, cause):
    with pytest.raises(AtollError, match=cause) as error:
        read(f"<tag>\n\n{markup}")
    assert (error.value.file, error.value.line) == ("g.xml", 3)


@pytest.mark.parametrize(
    "tree_id", ["family[@name=f]", "family[ @name = 'f' ]", "//family[@name=f ]"]
)
def test_a_family_is_selected_as_xpath_would(tree_id):
    (lemma,) = read(f'<tag><lemma name="a"><anchor tree_id="{tree_id}"/></lemma></tag>').lemmas
    assert (lemma.anchors[0].kind, lemma.anchors[0].target) == ("family", "f")


def test_comments_and_cdata_are_no_loose_text():
    assert read("<tag><!-- a > b --><desc><![CDATA[<&#233;>]]></desc></tag>").desc == "<&#233;>"


def test_a_newer_version_is_refused():
    with pytest.raises(AtollError, match="upgrade Atoll"):
        read('<tag version="2"><new/></tag>')


def test_validate_gives_lines_and_exit_codes(run, tmp_path):
    bad, cut = tmp_path / "bad.xml", tmp_path / "cut.xml"
    bad.write_text('<tag>\n<morph lex="a"/>\n<morph/>\n<lema/>\n</tag>')
    cut.write_text("<tag>\n<morph")
    assert run("validate", samples.path("french.xml")).code == 0
    invalid = run("validate", bad)
    assert invalid.code == 1
    assert [line.split(":")[1] for line in invalid.out.splitlines()] == ["3", "4"]
    broken = run("validate", cut)
    assert (broken.code, f"{cut}:2:" in broken.err) == (2, True)
