"""LP holds the whole pivot, Prolog can use it, and reading it runs nothing."""

import subprocess

import pytest
from hypothesis import given

import atoll
from atoll import AtollError, samples
from atoll.features import FS, Atom
from atoll.grammar import Equation, Family, Grammar, Node, Ref, Tree
from atoll.limits import MAX_DEPTH
from atoll.source import Source
from tests import strategies


def read(text):
    return atoll.load(Source("g.lp", text.encode()))


def ask(swipl, path, goal):
    command = [swipl, "-g", f"consult('{path}')", "-g", goal, "-t", "halt"]
    done = subprocess.run(command, capture_output=True, text=True, timeout=300)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout


@given(grammar=strategies.grammars())
def test_every_field_comes_back(grammar, tmp_path_factory):
    path = tmp_path_factory.getbasetemp() / "any.lp"
    atoll.dump(grammar, path, strict=True)
    assert atoll.load(path) == grammar


def test_a_keeper_may_be_described_after_what_it_keeps():
    facts = [
        *("family(f, [desc(a)]).", "tree(t, f, node(anchor, s, [], []), [])."),
        *("lemma(go, s, [desc(b)]).", "anchor(go, s, family(f), [])."),
        *("morph(went, [desc(c)]).", "lemmaref(went, go, s, [])."),
    ]
    forwards, backwards = (read(" ".join(["tag_format(1).", *f])) for f in (facts, facts[::-1]))
    assert backwards == forwards


@pytest.mark.parametrize(
    ("fact", "advice"),
    [("lemmaref(a, a, n, [wh=-]).", "write =(-)"), ("morph(John, []).", "found John")],
)
def test_the_usual_slips_are_named(fact, advice):
    with pytest.raises(AtollError) as raised:
        read(f"tag_format(1). {fact}")
    assert advice in raised.value.message


def test_swi_prolog_consults_the_english_grammar(english, program, tmp_path):
    atoll.dump(english, tmp_path / "english.lp", strict=True)
    goal = "forall(member(G, [tree(_,_,_,_), lemma(_,_,_), lemmaref(_,_,_,_)]), "
    goal += "(aggregate_all(count, G, N), writeln(N)))"
    assert ask(program("swipl"), tmp_path / "english.lp", goal) == "1226\n33396\n57272\n"


def test_prolog_unification_carries_agreement(program, tmp_path):
    equations = [Equation("NP", "top", ("num",), Ref("V", "bot", ("num",)))]
    root = Node("S", children=[Node("NP", "NP", "subst"), Node("V", "V", "anchor")])
    atoll.dump(Grammar(families=[Family("F", [Tree("t", root, equations)])]), tmp_path / "g.lp")
    goal = (
        "resolved(t, node(_, _, _, [node(_, _, NP, _), node(_, _, V, _)]), _), "
        "member(bot([num=sg]), V), member(top([num=N]), NP), print(N)"
    )
    assert ask(program("swipl"), tmp_path / "g.lp", goal) == "sg"


def test_the_french_sample_consults_without_a_warning(program, tmp_path):
    grammar = atoll.load(samples.path("french.xml"))
    atoll.dump(grammar, tmp_path / "g.lp")
    goal = "atom_codes(A, [224]), aggregate_all(count, morph(A, _), N), print(N)"
    assert ask(program("swipl"), tmp_path / "g.lp", goal) == "1"


def test_a_directive_is_reported_and_not_run(tmp_path):
    marker = tmp_path / "ran"
    grammar = read(f":- open('{marker}', write, S), close(S).\ntag_format(1).\n")
    assert [(note.code, note.line) for note in grammar.notes] == [("lp-directive", 1)]
    assert not marker.exists()


def test_families_lemmas_and_morphs_may_be_left_out():
    grammar = read(
        "tag_format(1).\n"
        "tree(t, f, node(anchor, n, [top([pers=3, wh= -])], []), []).\n"
        "anchor(cat, n, family(f), []).\nlemmaref(cats, cat, n, [num=pl]).\n"
    )
    assert grammar.trees[0].root.top == FS((("pers", Atom(("3",))), ("wh", Atom(("-",)))))
    assert atoll.Parser(grammar, axiom="n").parse("cats").count() == 1


def test_the_deepest_grammar_comes_back(tmp_path):
    value, node = Atom(("a",)), None
    for _ in range(MAX_DEPTH):
        value = FS((("f", value),), var="X" if isinstance(value, Atom) else None)
    for _ in range(MAX_DEPTH):
        node = Node("s", children=[node]) if node else Node("s", type="subst", top=value)
    atoll.dump(Grammar(families=[Family("f", [Tree("t", node)])]), tmp_path / "g.lp")
    assert atoll.load(tmp_path / "g.lp").trees[0].nodes()[-1].top == value


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("tag_format(2).", "version 2"),
        ("tree(t, f, node(std, s, [], []), []) :- true.", "runs no Prolog"),
        ("tre(t, f, x, []).", "did you mean 'tree'"),
        ("tree(t, f, []).", "tree/4"),
        ("tree(t, f, node(std, S, [], []), []).", "quote a name"),
        ("tree(t, f, node(root, s, [], []), []).", "one of std"),
        ("tree(t, f, node(std, s, [tops([])], []), []).", "did you mean 'top'"),
        ("tree(t, f, node(std, s, [id(a), id(b)], []), []).", "twice"),
        ("lemmaref(a, a, n, [num]).", "feature=value"),
        ("lemmaref(a, a, n, [num=oneof([])]).", "at least one"),
        ("start([mode=ind]).", "path(Path)"),
        ("anchor(a, n, f, []).", "family(Name)"),
        pytest.param(f"lemmaref(a, a, n, {'[f=' * 200}a{']' * 200}).", "deep", id="deep"),
    ],
)
def test_a_bad_fact_is_refused_at_its_line(text, cause):
    with pytest.raises(AtollError) as raised:
        read(f"tag_format(1).\n\n{text}\n")
    assert raised.value.line == 3
    assert cause in raised.value.message
