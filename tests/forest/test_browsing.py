"""`atoll derivations`."""

import atoll
from atoll import samples
from tests.forest.builders import catalan, telescope

FOREST, FRENCH = samples.path("forests/telescope.xml"), samples.path("french.xml")


def test_the_first_ten_of_a_cyclic_forest_are_shown(run):
    out = run("derivations", samples.path("forests/cycle.xml")).out
    assert "infinitely many derivations, 10 shown" in out
    assert out.count("again") == sum(range(10))


def test_steps_show_the_open_nodes(run):
    out = run("derivations", FOREST, "-g", FRENCH, "--nth", 1, "--steps").out
    assert "Step 2. Substitute np[Yves] at np_0 of tn1[regarde]" in out
    assert "↓" in out.partition("Step 2.")[0]
    assert "↓" not in out.partition("At the end")[2]


def test_one_of_billions_is_extracted(run, tmp_path):
    atoll.dump(catalan(30), tmp_path / "all.xml")
    run("derivations", tmp_path / "all.xml", "--nth", 10**12, "-o", tmp_path / "one.xml")
    (one,) = atoll.load(tmp_path / "one.xml")
    assert list(one.derivations()) == [catalan(30).derivation(10**12 - 1)]


def test_a_sample_is_of_the_forests_derivations(run, french):
    out = run("derivations", FOREST, "-g", FRENCH, "--sample", 40, "--to", "brackets").out
    assert set(out.splitlines()) == {str(d.derived_tree(french)) for d in telescope().derivations()}


def test_what_cannot_be_shown(run):
    assert run("derivations", FOREST, "--nth", 6).code == 1
    for wrong in (["--sentence", 2], ["--steps"], ["--nth", 1, "--sample", 1]):
        assert run("derivations", FOREST, *wrong).code == 2
    assert "this is a grammar" in run("derivations", FRENCH).err
