"""Each fault of a forest is found at its line, and `diff` goes by meaning."""

from dataclasses import replace

import pytest
from hypothesis import given

import atoll
from atoll import Forest, samples
from atoll.features import FS, Atom, Var
from atoll.forest.checks import check_forest
from atoll.forest.compare import differences
from atoll.forest.model import OpRef, Site
from tests.forest.builders import catalan, chain, cyclic, deriv, loaded, op, tangles, telescope

SOUND = """<forest>
<sentence>le joli chat dort</sentence>
<op id="s" cat="s" span="0 4" type="subst">
  <deriv tree="t0" anchor="dort" positions="3"><node id="np_0"><opref ref="np"/></node></deriv></op>
<op id="np" cat="np" span="0 3" type="subst"><deriv tree="npdn" anchor="chat">
  <node id="0"><opref ref="d"/></node>
  <node id="n_"><opref ref="a"/></node></deriv></op>
<op id="d" cat="d" span="0 1" type="subst"><deriv tree="d" anchor="le"/></op>
<op id="a" cat="n" span="1 3 2 3" type="adj"><deriv tree="an" anchor="joli"/></op>
</forest>"""
SPARE = '<op id="{}" cat="d" span="0 1"><deriv tree="d"/></op></forest>'


def found(text, grammar=None):
    return [(f.code, f.line) for f in check_forest(loaded(text)[0], grammar)]


def test_sound_forests_have_no_findings(french):
    assert found(SOUND, french) == check_forest(telescope(), french) == []
    assert check_forest(catalan(5)) == check_forest(chain(3000)) == []


@pytest.mark.parametrize(
    ("old", "new", "code", "line"),
    [
        ('ref="d"', 'ref="e"', "dangling-ref", 6),
        ("<forest>", '<forest roots="t">', "dangling-ref", 1),
        ("</forest>", SPARE.format("d"), "duplicate-id", 10),
        ("</forest>", SPARE.format("e"), "useless-op", 10),
        ('<opref ref="d"/>', '<opref ref="d"/><opref ref="d"/>', "duplicate-ref", 6),
        ('<opref ref="d"/>', "", "empty-node", 6),
        ('<deriv tree="d" anchor="le"/>', "", "empty-op", 8),
        ('span="0 1"', 'span="1 0"', "bad-span", 8),
        ('span="0 1"', 'span="0 1 2"', "bad-span", 8),
        ('span="0 1"', 'span="3 4"', "bad-span", 6),
        ('span="0 1"', 'span="0 2"', "bad-span", 5),
        ('span="1 3 2 3"', 'span="1 3"', "bad-span", 9),
        ('span="1 3 2 3"', 'span="1 3 0 3"', "bad-span", 9),
        ('span="0 4"', 'span="0 5"', "no-root", 1),
        ('positions="3"', 'positions="4"', "bad-position", 4),
        ('anchor="dort"', 'anchor="court"', "bad-position", 4),
        ("<sentence>", '<sentence tags="D">', "bad-tags", 1),
    ],
)
def test_faults_of_a_forest(old, new, code, line):
    assert (code, line) in found(SOUND.replace(old, new))


@pytest.mark.parametrize(
    ("old", "new", "code", "line"),
    [
        ('tree="npdn"', 'tree="npnd"', "unknown-tree", 5),
        ('id="n_"', 'id="n"', "unknown-node", 7),
        ('cat="d"', 'cat="p"', "wrong-category", 6),
        ('cat="s"', 'cat="np"', "wrong-category", 4),
        ('id="n_"', 'id="@1"', "duplicate-node", 7),
        ('tree="an"', 'tree="np"', "wrong-operation", 9),
        ('<node id="0"><opref ref="d"/></node>', "", "unfilled-node", 5),
    ],
)
def test_faults_against_the_grammar(french, old, new, code, line):
    assert (code, line) in found(SOUND.replace(old, new), french)


def test_a_number_is_a_substitution_node_of_the_papers_tree(data):
    examples = data / "paper-examples"
    findings = check_forest(
        atoll.load(examples / "forest.xml")[0], atoll.load(examples / "donne.xml")
    )
    assert {finding.code for finding in findings} == {"unknown-tree"}
    assert "tn1pn2" not in {finding.tree for finding in findings}


def test_a_cycle_is_no_error():
    assert [(f.code, f.severity) for f in check_forest(cyclic())] == [("cycle", "info")]


def renamed(forest):
    """The same forest with other ids, and everything in the opposite order."""

    def site(old):
        return Site(old.id, tuple(OpRef(f"x{use.ref}") for use in reversed(old.oprefs)))

    def derivs(old):
        return [replace(d, sites=tuple(map(site, d.sites[::-1]))) for d in old.derivs[::-1]]

    ops = [replace(each, id=f"x{each.id}", derivs=derivs(each)) for each in forest.ops[::-1]]
    return replace(forest, ops=ops, roots=tuple(f"x{root}" for root in forest.roots[::-1]))


@given(tangles())
def test_ids_and_order_are_no_difference_but_any_tree_is(forest):
    other = renamed(forest)
    assert differences([forest], [other]) == []
    other.ops[0].derivs[0].tree = "changed"
    assert differences([forest], [other])


def test_deep_and_huge_forests_are_compared_packed():
    for forest in (chain(5000), catalan(20)):
        assert differences([forest], [renamed(forest)]) == []
    fewer = catalan(20)
    del fewer.ops[2].derivs[0]
    counts, line = differences([catalan(20)], [fewer])
    assert counts.startswith("sentence 1: 6,564,120,420 derivations in the first")
    assert line.endswith("op subst np 0 5 by pp[p] (left: subst np 0 1, right: subst np 2 5)")


def test_cycles_that_differ_only_far_down_are_told_apart():
    def ring(length):
        ops = [op(str(n), deriv("a", x=str((n + 1) % length))) for n in range(length)]
        ops[0].derivs.append(deriv("b"))
        return Forest((), ops, ("0",))

    assert differences([ring(300)], [renamed(ring(300))]) == []
    assert differences([ring(300)], [ring(301)])


def test_packing_and_the_spelling_of_features_are_no_difference():
    whole = Forest((), [op("1", deriv("t", x="2")), op("2", deriv("a"), deriv("b"))], ("1",))
    apart = [op("1", deriv("t", x="2 3")), op("2", deriv("a")), op("3", deriv("b"))]
    whole.ops[0].fs = FS((("p", Var("X")), ("q", Atom(("u", "v"), "X"))))
    apart[0].fs = FS((("q", Var("Y")), ("p", Atom(("v", "u"), "Y"))))
    assert differences([whole], [Forest((), apart, ("1",))]) == []


def test_a_difference_names_the_derivation_and_what_is_other():
    lines = differences(loaded(SOUND), loaded(SOUND.replace('cat="d"', 'cat="det"')))
    assert lines[1] == (
        "sentence 1: only in the second: derivation t0[dort](np_0: npdn[chat](0: d[le], "
        "n_: an[joli])), where d[le] is subst det 0 1"
    )
    assert differences([cyclic()], []) == ["sentence 1: only in the first: 'b'"]


def test_the_commands_take_forests(run, tmp_path):
    sample, faulty = samples.path("forests/telescope.xml"), tmp_path / "faulty.xml"
    faulty.write_text(SOUND.replace('ref="d"', 'ref="e"'))
    for command in ("check", "validate"):
        assert (run(command, sample).code, run(command, faulty).code) == (0, 1)
    assert run("diff", sample, faulty).code == 1
    assert '"derivations": 5' in run("stats", sample, "--json").out
    assert '"infinite"' in run("stats", samples.path("forests/cycle.xml"), "--json").out
