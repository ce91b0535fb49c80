"""XMG's and TuLiPA's files: the real ones, the corners of the format, and damaged ones."""

from dataclasses import replace

import pytest
from lxml import etree

import atoll
from atoll import AtollError, samples
from atoll.compare import differences
from atoll.features import FS, Atom, Var
from atoll.grammar import CoAnchor, Equation
from atoll.source import Source


def read(text, name="g.xml"):
    return atoll.load(Source(name, text.encode()), format="xmg")


def node(kind, *children, name="", coref="", **features):
    values = "".join(f'<f name="{key}">{spelt(value)}</f>' for key, value in features.items())
    narg = f'<narg><fs coref="{coref}">{values}</fs></narg>'
    return f'<node type="{kind}" name="{name}">{narg}{"".join(children)}</node>'


def spelt(value):
    if value.startswith("<"):
        return value
    return f'<sym varname="{value}"/>' if value.startswith("@") else f'<sym value="{value}"/>'


def trees(*roots):
    entries = (f'<entry name="t{n}"><tree>{root}</tree></entry>' for n, root in enumerate(roots))
    return f"<grammar>{''.join(entries)}</grammar>"


def accepts(grammar, sentence):
    return atoll.Parser(grammar).parse(sentence).count() > 0


def test_the_real_files_hold_what_their_elements_say(data):
    paths = sorted(data.glob("xmg/*/*.xml"))
    assert paths
    for path in paths:
        root, grammar = etree.parse(path), atoll.load(path)
        anchors = [anchor for lemma in grammar.lemmas for anchor in lemma.anchors]
        counts = {
            "entry": len(grammar.trees),
            "node": sum(len(tree.nodes()) for tree in grammar.trees),
            "trace/class": sum(len(tree.trace) for tree in grammar.trees),
            "frame[*]": sum(len(tree.payloads) for tree in grammar.trees),
            "lemma/anchor": len(anchors),
            "coanchor": sum(len(anchor.coanchors) for anchor in anchors),
            "sem[*]": sum(len(anchor.payloads) for anchor in anchors),
            "lemmaref": sum(len(morph.lemmarefs) for morph in grammar.morphs),
        }
        assert counts == {
            what: len(root.findall(f".//{what.replace('[*]', '/*/..')}")) for what in counts
        }


def test_the_sources_give_what_tulipa_compiled_from_them(data):
    folder = data / "xmg" / "verbs"
    morphs = atoll.load(folder / "morph.xml").morphs
    assert all(morph in morphs for morph in atoll.load(folder / "morph.mph").morphs)
    lemmas, typed = atoll.load(folder / "lemma.xml").lemmas, atoll.load(folder / "lemma.lex").lemmas
    assert typed and all(replace(lemma, desc="") in lemmas for lemma in typed)


def test_frames_are_written_back_with_their_links_to_the_tree(data, tmp_path):
    source = data / "xmg" / "caused-motion" / "syn_dimension.xml"
    atoll.dump(atoll.load(source), tmp_path / "out", "xmg", strict=True)

    def links(path):
        for entry in etree.parse(path).iter("entry"):
            frame, tree = (
                set(entry.xpath(f"{p}//@varname | {p}//@coref")) for p in ("frame", "tree")
            )
            yield entry.get("name"), (frame & tree, entry.xpath("frame//type/@val"))

    assert dict(links(tmp_path / "out" / "grammar.xml")) == dict(links(source))


def test_the_copy_language(data):
    grammar = atoll.load(data / "xmg" / "copy")
    verdicts = [accepts(grammar, words) for words in ("a b a b", "b b", "a b b a", "a")]
    assert verdicts == [True, True, False, False]


def test_leaves_sides_and_marks():
    top = '<fs coref="@A"><f name="num"><sym value="sg"/></f></fs>'
    leaves = [
        node("std", cat="np", top=top, case="nom"),
        node("lex", cat="by"),
        node("lex", cat="p", phon="to"),
        node("std", cat="np", phon="e"),
        node("nadj", cat="Pro"),
        node("nadjanc", cat="v"),
        node("foot", cat="s"),
    ]
    root = read(trees(node("nadj", *leaves, cat="s"))).trees[0].root
    assert [(n.type, n.cat, n.word, n.adjoinable) for n in root.walk()] == [
        ("std", "s", None, False),
        ("subst", "np", None, False),
        ("lex", "", "by", False),
        ("lex", "p", "to", False),
        ("empty", "np", None, False),
        ("empty", "Pro", None, False),
        ("anchor", "v", None, False),
        ("foot", "s", None, False),
    ]
    first = root.children[0]
    assert (str(first.fs), str(first.top), str(first.bot)) == ("[case=nom]", "[num=sg]", "[]")


def test_a_shared_category_binds_and_is_written_back(tmp_path):
    def word(cat, text):
        return node("std", node("lex", cat=text), cat=cat)

    both = [node("foot", cat="@X"), node("lex", cat="and"), node("subst", cat="@X")]
    sentence = node("std", node("subst", cat="n"), node("subst", cat="v"), cat="s")
    grammar = read(
        trees(sentence, word("n", "Al"), word("v", "runs"), node("nadj", *both, cat="@X"))
    )
    assert accepts(grammar, "Al and Al runs and runs")
    assert not accepts(grammar, "Al and runs runs")
    atoll.dump(grammar, tmp_path / "xmg", "xmg", strict=True)
    atoll.dump(grammar, tmp_path / "g.tag")
    for written in map(atoll.load, (tmp_path / "xmg", tmp_path / "g.tag")):
        assert accepts(written, "Al and Al runs and runs")
        assert not accepts(written, "Al and runs runs")


def test_nodes_with_one_structure_agree():
    def word(text, num):
        return node("std", node("lex", cat=text), cat="n", num=num)

    pair = node("std", node("subst", coref="@N", cat="n"), node("subst", coref="@N"), cat="s")
    grammar = read(trees(pair, word("one", "sg"), word("two", "pl")))
    assert [accepts(grammar, words) for words in ("two two", "one two")] == [True, False]


LEX = """\
include macros.mac
% Verbs
*ENTRY: look up
*CAT: v
*SEM: binary[rel=look, arg=?X]
*ACC: 2
*FAM: n0Vpl
*FILTERS: [voice = active | middle, agr = [num = sg]]
*EX: {}
*EQUATIONS:
anc -> aux = have
Subj.top -> agr.num = ?N
*COANCHORS: Part -> up/pl
Prep -> to|at/p  % either
"""


def test_every_field_of_a_lex_file(tmp_path):
    grammar = read(LEX, "g.lex")
    (lemma,) = grammar.lemmas
    (anchor,) = lemma.anchors
    assert (lemma.name, lemma.cat, anchor.target, lemma.place.line) == ("look up", "v", "n0Vpl", 3)
    assert str(anchor.filter) == "[voice=active/middle, agr=[num=sg]]"
    assert anchor.equations == (
        Equation(None, "top", ("aux",), Atom(("have",))),
        Equation("Subj", "top", ("agr",), FS((("num", Var("N")),))),
    )
    assert anchor.coanchors == (
        CoAnchor("Part", ("up",), "pl"),
        CoAnchor("Prep", ("to", "at"), "p"),
    )
    assert [payload.kind for payload in anchor.payloads] == ["xmg-sem", "xmg-acc"]
    assert [note.code for note in grammar.notes] == ["xmg-include"]
    for name in ("out.lex", "out.xml", "out"):
        atoll.dump(grammar, tmp_path / name, "xmg", strict=True)
        assert differences(grammar, atoll.load(tmp_path / name)) == []


def test_the_columns_of_an_mph_file():
    text = "New York\t\tNew York\t[pos = n]\nran  run [pos=v; pers = 1 | 3;]\n"
    found = [
        (m.lex, r.name, r.cat, str(r.fs)) for m in read(text, "g.mph").morphs for r in m.lemmarefs
    ]
    assert found == [("New York", "New York", "n", "[]"), ("ran", "run", "v", "[pers=1/3]")]


def test_comments_stay_with_their_entries():
    first = '<!-- a --><!-- b --><morph lex="x"><lemmaref name="x"><!-- c --></lemmaref></morph>'
    morphs = f'<morphs>{first}<morph lex="y"/><!-- z --></morphs>'
    grammar = read(f"<!-- all --><mcgrammar>{morphs}</mcgrammar>")
    assert [part.desc for part in (*grammar.morphs, grammar)] == ["a\n\nb\n\nc", "", "all\n\nz"]


@pytest.mark.parametrize("chunk", [1, 7, 100])
def test_where_the_pieces_of_a_file_end_does_not_matter(chunk, monkeypatch):
    lemma = '<!-- {0} -->\n<lemma name="{0}"><anchor tree_id="f"/><!-- in --></lemma>'.format
    sections = f"<lemmas>{lemma('a')}{lemma('b')}<!-- end --></lemmas><lemmas>{lemma('c')}</lemmas>"
    monkeypatch.setattr("atoll.converters.xmg.stream._CHUNK", chunk)
    grammar = read(f"<mcgrammar>{sections}<!-- last --></mcgrammar>")
    found = [(one.name, one.desc, len(one.anchors), one.place.line) for one in grammar.lemmas]
    assert found == [(name, f"{name}\n\nin", 1, line) for line, name in enumerate("abc", 2)]
    assert grammar.desc == "end\n\nlast"
    roots = [node("std", node("lex", cat=word), cat="s") for word in "abc"]
    assert [tree.root.children[0].word for tree in read(trees(*roots)).trees] == list("abc")


@pytest.mark.parametrize("tree", ["", '<tree id="FrameLove"/>'])
def test_a_file_of_frames_rides_along(tree, tmp_path):
    frame = '<frame><fs coref="@E"><ctype><type val="love"/></ctype></fs></frame>'
    entry = f'<!-- a frame --><entry name="FrameLove">{frame}{tree}</entry>'
    (tmp_path / "frames.xml").write_text(f"<grammar>{entry}</grammar>")
    (tmp_path / "syn.xml").write_text(trees(node("std", node("lex", cat="a"), cat="s")))
    grammar = atoll.load(tmp_path)
    assert accepts(grammar, "a")
    assert grammar.desc == "a frame"
    atoll.dump(grammar, tmp_path / "out", "xmg", strict=True)
    written = etree.parse(tmp_path / "out" / "grammar.xml")
    assert written.xpath("entry[@name='FrameLove']/frame//type/@val") == ["love"]


def test_a_co_anchor_may_be_a_punctuation_mark():
    grammar = read(
        "*ENTRY: a\n*CAT: v\n*FAM: f\n*COANCHORS: P -> ,|;/punct, Q -> b,R->c/d", "g.lex"
    )
    found = [(co.node_id, co.words, co.cat) for co in grammar.lemmas[0].anchors[0].coanchors]
    assert found == [("P", (",", ";"), "punct"), ("Q", ("b",), ""), ("R", ("c",), "d")]


def test_equal_anchors_keep_their_own_lines():
    anchor = (
        '<anchor tree_id="f">\n<equation type="top" node_id="N"><fs><f name="a"/></fs></equation>'
    )
    lemma = f'<lemma name="x" cat="n">{anchor}</anchor></lemma>\n'
    grammar = read(f"<mcgrammar><lemmas>\n{lemma * 2}</lemmas></mcgrammar>")
    places = [(a.place.line, a.equations[0].place.line) for e in grammar.lemmas for a in e.anchors]
    assert places == [(2, 3), (4, 5)]


def test_the_writer_makes_three_files_with_one_anchor_a_tree(tmp_path):
    report = atoll.dump(atoll.load(samples.path("english")), tmp_path / "out", "xmg")
    files = {path.name: etree.parse(path) for path in (tmp_path / "out").iterdir()}
    assert sorted(files) == ["grammar.xml", "lemma.xml", "morph.xml"]
    assert not files["grammar.xml"].xpath(
        "//tree[count(.//node[contains(@type, 'anchor')][@type!='coanchor']) > 1]"
    )
    families = {f"family[@name={name}]" for name in files["grammar.xml"].xpath("//family/text()")}
    assert set(files["lemma.xml"].xpath("//anchor/@tree_id")) <= families
    assert any("templates" in line for line in report)


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("g.xml", "<grammar>\n<entry name='t'/></grammar>", "no <tree>"),
        ("g.xml", "<grammar>\n<entry><mcset/></entry></grammar>", "multi-component"),
        ("g.xml", "<mcgrammar>\n<mcset/></mcgrammar>", "multi-component"),
        ("g.xml", "<grammar>\n<entry name='t'><tree>", "well-formed"),
        ("g.xml", "<grammar>\n<tree/></grammar>", "expected <entry>"),
        ("g.xml", "\n" + trees(node("subs")), "did you mean 'subst'"),
        ("g.xml", "\n" + trees(node("std", cat="<sym/>")), "value="),
        ("g.xml", "\n" + trees(node("std", cat="<vAlt/>")), "empty"),
        ("g.xml", "\n" + trees("<node>" * 150 + "</node>" * 150), "deep"),
        ("g.xml", "<mcgrammar><lemmas>\n<lemma cat='n'/></lemmas></mcgrammar>", "name="),
        ("g.lex", "\n*ENTRY: a\n*CAT: n\n", "no *FAM"),
        ("g.lex", "*ENTRY: a\n*CATT: n\n", "did you mean 'CAT'"),
        ("g.lex", "*ENTRY: a\n*FILTERS: [a=b\n*CAT: n\n*FAM: f", "']'"),
        ("g.lex", "*ENTRY: a\n*COANCHORS: P up/p\n*CAT: n\n*FAM: f", "'->'"),
        ("g.lex", "\nstray\n*ENTRY: a\n", "*ENTRY"),
        ("g.mph", "a a [pos=n]\nb b\nc c [pos=n]", "form lemma"),
        ("g.mph", "a a [pos=n]\nb b [pos n]", "'='"),
        ("g.mph", "\na a " + "[f=" * 500, "deep"),
    ],
    ids=lambda value: value[:20],
)
def test_damage_is_refused_at_its_line(name, text, cause):
    with pytest.raises(AtollError) as raised:
        read(text, name)
    assert raised.value.line == 2
    assert cause in raised.value.message
