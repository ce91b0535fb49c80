"""tulipac: Alto's own grammars, typing mistakes, and what the writer spells out."""

import re
from itertools import combinations

import pytest

import atoll
from atoll import AtollError, samples
from atoll.features import FS, Atom
from atoll.grammar import Family, Grammar, Node, Tree
from atoll.source import Source


def read(text):
    return atoll.load(Source("g.tag", text.encode()))


def accepted(grammar, *sentences):
    parser = atoll.Parser(grammar)
    return [sentence for sentence in sentences if parser.parse(sentence).count()]


def test_the_grammars_of_alto(data):
    good = ["der hund jagt den schnellen hasen", "der schnelle hase jagt den hund"]
    bad = ["der hund jagt der hase", "der hund jagt den schnelle hasen"]
    assert accepted(atoll.load(data / "tulipac" / "chasing.tag"), *good, *bad) == good
    good = ["john likes mary", "who likes every book", "whom does john like"]
    bad = ["john like mary", "whom likes john", "whom john like"]
    assert accepted(atoll.load(data / "tulipac" / "english.tag"), *good, *bad) == good


def test_the_sample_is_clean_and_parses():
    grammar = atoll.load(samples.path("tutorial.tag"))
    assert atoll.check(grammar) == []
    good = ["the grey cats often chase her", "who does a mouse chase", "she sleeps"]
    bad = ["the cats often sleeps", "her sleeps", "a mice sleep", "who do she chase"]
    assert accepted(grammar, *good, *bad) == good


def test_each_single_brace_too_many_or_too_few_is_an_error():
    text = samples.path("tutorial.tag").read_text("utf-8")
    for brace in re.finditer(r"[{}]", text):
        before, after = text[: brace.start()], text[brace.end() :]
        for damaged in (before + after, before + brace[0] * 2 + after):
            with pytest.raises(AtollError) as raised:
                read(damaged)
            assert raised.value.line


def test_marks_annotations_and_comments():
    grammar = read(
        "// About all.\n\n/* About t. */\n"
        """tree t: S @OA [a=b][c=?x,] { "l'" '' N! V+ @NA S* } // More.\n"""
        "family f: { t }\nfamily g: { t }\n"
    )
    (tree,) = grammar.trees
    assert [(n.type, n.adj, n.word) for n in tree.nodes()] == [
        ("std", "must", None),
        ("lex", "yes", "l'"),
        ("empty", "yes", None),
        ("subst", "yes", None),
        ("anchor", "no", None),
        ("foot", "no", None),
    ]
    assert (grammar.desc, tree.desc) == ("About all.", "About t.\nMore.")
    assert [(len(f.trees), f.includes) for f in grammar.families] == [(1, ()), (0, ("t",))]


def test_a_category_with_no_mark_is_taken_for_a_slip():
    grammar = read("tree n: NP+\ntree t: S {\n NP [case=nom] V+ by 'NP' }")
    assert [(n.code, n.tree, n.place.line) for n in grammar.notes] == [("bare-leaf", "t", 3)]


def test_entries_of_one_name_do_not_swap_their_words():
    grammar = read(
        "tree one: S { V+ }\ntree two: S { V+ 'it' }\n"
        "lemma 'go': one { word 'went' }\nword 'go': two\n"
    )
    assert accepted(grammar, "went", "go it", "went it", "go") == ["went", "go it"]


def test_files_include_one_another_once(tmp_path):
    (tmp_path / "a.tag").write_text("#include 'b.tag'\nword 'x': t\n")
    (tmp_path / "b.tag").write_text('#include "a.tag"\ntree t: S+\n')
    grammar = atoll.load(tmp_path / "a.tag")
    assert (len(grammar.trees), len(grammar.lemmas)) == (1, 1)
    assert grammar.trees[0].place.file.endswith("b.tag")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("tree t: S { V+ }\n}\nword 'a': t", "closes nothing"),
        ("\ntree t: S { V+\nword 'a': t", "never closed"),
        ("tree t: S+\nwrod 'a': t", "did you mean 'word'"),
        ("tree t: S+\nword 'a: t", "quote"),
        ("tree t: S+\n/* word 'a': t", "comment"),
        ("tree t:\n S+ [a b]", "'='"),
        ("tree t:\n S+!", "only one"),
        ("tree t:\n S @N", "@NA"),
        ("tree t:\n S { NP {} }", "empty"),
        ("tree t: S+\nlemma a: t { words }", "a word of the lemma"),
        ("tree t:\n S+ [num=sg|pl]", "no alternatives"),
        ("tree t:\n S+ [agr=[num=sg]]", "no nested"),
        ("tree t:\n S { NP↓ }", "! for substitution"),
        ("tree t: S+\nword ‘a’: t", "plain quotes"),
        ("tree t: S+\n% a comment", "//"),
        ("tree t:\ntree u: S+", "the root"),
        ("tree t: S+\nword 'a': <f", "'>'"),
        ("tree t: S+\n#include 'other.tag'", "on disk"),
        pytest.param("tree t:\n" + "S {" * 5000, "deep", id="deep"),
    ],
)
def test_a_mistake_has_its_line(text, cause):
    with pytest.raises(AtollError) as raised:
        read(text)
    assert raised.value.line == 2
    assert cause in raised.value.message


def test_disjunctions_meet_exactly_when_they_overlap(tmp_path):
    sets = [values for size in (1, 2, 3) for values in combinations("abcd", size)]

    def tree(cat, values, *rest):
        word, top = cat + "".join(values), FS((("agr", FS((("f", Atom(values)),))),))
        leaves = [Node("", type="lex", word=word), *(Node(c, type="subst", top=top) for c in rest)]
        return Tree(word, Node(cat, children=leaves, top=top))

    trees = [t for values in sets for t in (tree("S", values, "N"), tree("N", values))]
    atoll.dump(Grammar(families=[Family("f", trees)]), tmp_path / "g.tag")
    pairs = {f"S{''.join(a)} N{''.join(b)}": set(a) & set(b) for a in sets for b in sets}
    expected = [sentence for sentence, common in pairs.items() if common]
    assert accepted(atoll.load(tmp_path / "g.tag"), *pairs) == expected
