"""Forests in a database: adding, getting back, marking and asking."""

import json
import math
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import atoll
from atoll import AtollError, samples
from atoll.database import Database, schema
from atoll.forest.model import Forest
from tests.forest.builders import (
    awkward_forests,
    catalan,
    chain,
    cyclic,
    deriv,
    op,
    tangles,
    telescope,
)


@settings(max_examples=6)
@given(forests=st.lists(awkward_forests() | tangles(), max_size=4))
def test_any_forests_come_back(shared_url, forests):
    database = Database(shared_url)
    assert database.add_forests(forests, "any", replace=True) == len(forests)
    assert database.forests("any").forests == forests


def test_the_forest_of_the_paper_comes_back(data, shared_url):
    forests = atoll.load(data / "paper-examples/forest.xml")
    atoll.dump(forests, shared_url, name="paper")
    assert atoll.load(shared_url, name="paper") == forests


def test_forests_are_appended_and_listed(shared_url):
    database = Database(shared_url)
    assert database.sentences("growing") == []
    forests = [replace(catalan(3), name="first"), cyclic(), Forest(("no parse", "here"))]
    assert database.add_forests(forests[:1], "growing") == 1
    assert database.add_forests(iter(forests[1:]), "growing") == 3
    assert database.sentences("growing") == [
        (1, "first", forests[0].sentence, 5, None),
        (2, "", ("b",), math.inf, None),
        (3, "", ("no parse", "here"), 0, None),
    ]
    assert database.forests("growing", [2]).forests == [cyclic()]


def test_a_failed_batch_adds_nothing(shared_url):
    database = Database(shared_url)
    database.add_forests([cyclic()], "whole")
    wrong = cyclic()
    wrong.ops[0].span = (0, 1, 2, 3, 4)
    with pytest.raises(AtollError, match="over four positions"):
        database.add_forests([catalan(2), wrong], "whole", replace=True)
    assert database.forests("whole").forests == [cyclic()]


def doubling(levels):
    """Each level is a choice between two trees."""
    ops = [op(str(n), *(deriv(t, rest=str(n + 1)) for t in "ab")) for n in range(levels)]
    return Forest((), [*ops, op(str(levels), deriv("end"))], ("0",))


def test_huge_deep_and_endless_forests_are_kept_and_marked(tmp_path):
    database = Database(tmp_path / "t.db")
    forests = [doubling(70), chain(10_000), cyclic()]
    database.add_forests(forests)
    assert database.forests().forests == forests
    count = 2**70
    chosen = [database.mark(1, count), database.mark(2, 1), database.mark(3, 10)]
    marks = [(count, count), (1, 1), (math.inf, 10)]
    assert [(s.derivations, s.marked) for s in database.sentences()] == marks
    assert [forest.derivation(0) for forest in database.forests(marked=True)] == chosen


def uses(derivations):
    found = set()
    for derivation in derivations:
        steps = derivation.steps()
        found |= {(s.deriv.tree, steps[s.parent].deriv.tree, s.site) for s in steps[1:]}
    return found


@settings(max_examples=15)
@given(forest=tangles().filter(lambda forest: forest.count() < 100), pick=st.integers(0, 99))
def test_the_views_show_what_the_derivations_use(tmp_path_factory, forest, pick):
    database = Database(tmp_path_factory.mktemp("views") / "t.db")
    database.add_forests([forest])
    derivations = list(forest.derivations())
    trees = {(step.deriv.tree,) for each in derivations for step in each.steps()}
    assert set(database.query("SELECT tree FROM forest_trees").rows) == trees
    query = "SELECT tree, host_tree, node FROM attachments"
    assert set(database.query(query).rows) == uses(derivations)
    if derivations:
        right = derivations[pick % len(derivations)]
        assert database.mark(1, pick % len(derivations) + 1) == right
        assert set(database.query(f"{query} WHERE marked").rows) == uses([right])
        assert list(database.forests(marked=True)[0].derivations()) == [right]


def test_a_treebank_from_the_command_line(run, url, french, tmp_path):
    source = samples.path("forests/telescope.xml")
    assert run("convert", source, "-o", url).code == 0
    assert atoll.load(url).forests == [telescope()]
    assert "now has 2" in run("convert", source, "-o", url).err
    atoll.dump(french, url)
    assert atoll.load(url) == french
    assert atoll.load(url, forests=True) == atoll.load(f"{url}?treebank=treebank")

    assert "has 5 derivations" in run("db", "mark", url, 1, 6).err
    assert "no derivation 0" in run("db", "mark", url, 1, 0).err
    assert "no sentence 3" in run("db", "mark", url, 3, 1).err
    for sentence, derivation in ((1, 1), (2, 2), (2, 4)):
        assert run("db", "mark", url, sentence, derivation).code == 0
    assert run("db", "unmark", url, 1).code == 0
    listed = json.loads(run("db", "sentences", url, "--json").out)
    assert [(each["derivations"], each["marked"]) for each in listed] == [(5, None), (5, 4)]
    assert run("db", "marked", url, "-o", tmp_path / "right.xml").code == 0
    (right,) = atoll.load(tmp_path / "right.xml")
    assert list(right.derivations()) == [telescope().derivation(3)]

    assert run("db", "drop", url, "treebank").code == 0
    counts = " + ".join(f"(SELECT count(*) FROM {table.name})" for table in schema.FOREST_PARTS)
    assert Database(url).query(f"SELECT {counts}").rows == [(0,)]
    assert atoll.load(url) == french


def test_a_script_holds_forests(tmp_path):
    atoll.dump(telescope(), tmp_path / "t.sql")
    assert atoll.load(tmp_path / "t.sql").forests == [telescope()]


def test_a_treebank_with_no_mark_says_so(run, tmp_path):
    atoll.dump(atoll.load(samples.path("forests/telescope.xml")), tmp_path / "t.db")
    assert "1 sentence, 0 marked" in run("db", "list", tmp_path / "t.db").out
    assert "no sentence has a mark" in run("db", "marked", tmp_path / "t.db").err
