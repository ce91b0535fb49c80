"""`atoll diff` sees every change of meaning, and no other."""

import copy
import json

import pytest

import atoll
from atoll import samples
from atoll.compare import differences
from atoll.features import FS, Atom
from atoll.grammar import CoAnchor, Equation
from atoll.index import GrammarIndex
from atoll.resolve import resolve_fs, resolve_tree
from atoll.source import Source


def test_order_and_the_way_of_writing_features_make_no_difference(french):
    other, index = copy.deepcopy(french), GrammarIndex(french)
    for family in other.families:
        family.trees = [resolve_tree(tree, index) for tree in reversed(family.trees)]
    for ref in (ref for morph in other.morphs for ref in morph.lemmarefs):
        ref.fs = resolve_fs(ref.fs, index)
    for parts in (other.families, other.lemmas, other.morphs, other.templates):
        parts.reverse()
    assert other != french
    assert differences(french, other) == []


NEW = Equation(None, "top", ("new",), Atom(("x",)))
CHANGES = {
    "- tree ": lambda g: g.families[0].trees.pop(),
    "[OA]": lambda g: setattr(g.trees[0].root, "adj", "must"),
    "is named new": lambda g: setattr(g.trees[0].root, "id", "new"),
    ".t:<new> = x": lambda g: g.trees[0].equations.append(NEW),
    "interface:<a> = b": lambda g: setattr(g.trees[0], "interface", FS((("a", Atom(("b",))),))),
    "comment 'new'": lambda g: setattr(g.trees[0], "desc", "new"),
    "start <new> = x": lambda g: g.start.append(NEW),
    "+ template ": lambda g: g.templates[0].equations.append(NEW),
    "n is w": lambda g: setattr(g.lemmas[0].anchors[0], "coanchors", (CoAnchor("n", ("w",)),)),
    "<new> = x": lambda g: setattr(g.lemmas[0].anchors[0], "equations", (NEW,)),
    "- form ": lambda g: g.morphs.pop(),
    "axiom np": lambda g: setattr(g, "axiom", "np"),
    "n covers pro": lambda g: g.pos_map.update(n=("pro",)),
}


@pytest.mark.parametrize("said", CHANGES)
def test_each_kind_of_change_is_named(french, said):
    other = copy.deepcopy(french)
    CHANGES[said](other)
    assert any(said in line for line in differences(french, other))


def between(one, other):
    return differences(*(atoll.load(Source("g", f"<tag>{x}</tag>".encode())) for x in (one, other)))


def tree(inside, desc=""):
    body = f'<desc>{desc}</desc><node cat="s">{inside}</node>'
    return f'<family name="f"><tree name="t">{body}</tree></family>'


def test_where_a_template_is_used_counts_whether_or_not_it_is_defined():
    uses = '<template name="y"><equation path="{}"><fs templates="x"/></equation></template>'
    assert len(between(*(uses.format(path) + '<template name="x"/>' for path in "ab"))) == 2
    narg = '<narg type="{}"><fs templates="x"/></narg>'
    assert len(between(tree(narg.format("top")), tree(narg.format("bot")))) == 2


def test_a_change_of_shape_hides_only_what_has_moved():
    found = between(tree('<node cat="a" id="x"/>'), tree('<node cat="b" id="y"/>'))
    assert "+ tree t: node @1 is named y" in found
    found = between(tree('<node cat="a" id="x"/>'), tree("", "new"))
    assert found == ["- tree t: (s a)", "+ tree t: s", "+ tree t: comment 'new'"]


def test_spellings_of_one_node_make_no_difference():
    one = tree('<node cat="a|b"/><node cat="de" type="lex"/>')
    assert between(one, tree('<node cat="b|a"/><node type="lex"><lex>de</lex></node>')) == []


def test_long_comments_are_shown_where_they_differ():
    old, new = between(*(f"<desc>{'word ' * 100}{end}</desc>" for end in ("old", "new")))
    assert ("word old" in old, "word new" in new) == (True, True)


def test_exit_codes(run, french, tmp_path):
    atoll.dump(french, tmp_path / "same.xml")
    assert run("diff", samples.path("french.xml"), tmp_path / "same.xml") == (0, "", "")
    result = run("diff", samples.path("french.xml"), samples.path("anbncndn.xml"), "--json")
    assert (result.code, "- tree tn1pn2" in json.loads(result.out)) == (1, True)
