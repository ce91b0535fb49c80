"""`atoll test`."""

import json

import pytest

from atoll import samples

FRENCH = samples.path("french.xml")


@pytest.fixture
def suite(run, tmp_path):
    def suite(text, *options, grammar=FRENCH):
        (tmp_path / "suite.txt").write_text(text)
        return run("test", "-g", grammar, tmp_path / "suite.txt", *options)

    return suite


def test_a_suite_that_passes(suite, french):
    done = suite("# agreement\nYves dort  # singular\n\n* Yves dorment\n*dort dort\n", "--json")
    result = json.loads(done.out)
    assert (done.code, result["passed"], result["failed"], result["coverage"]) == (0, 3, 0, 1)
    assert {tree.name for tree in french.trees} - set(result["unused"]) == {"t0", "np"}


def test_failures_are_listed_with_their_lines(suite):
    done = suite("Yves dort\nYves dorment\n*Sabine dort\n")
    assert done.code == 1
    assert "suite.txt:2: FAIL Yves dorment\n" in done.out
    assert "suite.txt:3: FAIL *Sabine dort\n    1 derivation, where" in done.out
    assert "coverage: 1 of 2 grammatical sentences parse (50.0%)" in done.out
    assert done.out.endswith("1 passed, 2 failed\n")


def test_no_answer_is_no_rejection(suite):
    assert suite("*" + "dort " * 5000).code == 1


def test_comparing_with_an_earlier_run(suite, tmp_path):
    saved, text = tmp_path / "run.json", "Yves dort\nYves dorment\n*Sabine dorment\n"
    assert suite(f"{text}Sabine dort", "--save", saved).code == 1
    same = suite(f"Sabine dort\n{text}", "--compare", saved)
    assert same.code == 0 and "nothing changed" in same.out
    stripped = suite(f"{text}*dort", "--compare", saved, "--parser", "rcg", "--json")
    changes = {c["sentence"]: c["kind"] for c in json.loads(stripped.out)["changes"]}
    assert stripped.code == 1
    assert changes.items() >= {
        ("Yves dorment", "mended"),
        ("*Sabine dorment", "broken"),
        ("*dort", "added"),
        ("Sabine dort", "removed"),
    }


@pytest.mark.parametrize("content", ["Yves dort", "[]", '{"version": 2}', '{"version": 1}'])
def test_a_file_that_is_no_saved_run(suite, tmp_path, content):
    (tmp_path / "run.json").write_text(content)
    done = suite("Yves dort", "--compare", tmp_path / "run.json")
    assert done.code == 2 and "run.json" in done.err


@pytest.mark.parametrize("text", ["# only a comment\n", "*\n"])
def test_a_suite_with_no_sentence(suite, text):
    done = suite(text)
    assert done.code == 2 and "suite.txt:1" in done.err
