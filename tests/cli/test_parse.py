import json
import os
import subprocess
import sys

import pytest

import atoll
from atoll import samples

FRENCH = ("parse", "-g", samples.path("french.xml"))
GIVES = "Yves donne un joli livre à Sabine"


def test_a_derivation_is_drawn(run):
    code, out, err = run(*FRENCH, GIVES)
    assert (code, err) == (0, "")
    assert out.startswith(f"{GIVES}: 1 derivation\n\ntn1pn2[donne]\n├─ np[Yves], substituted at")
    assert "│  └─ an[joli], adjoined at n_\n" in out


def test_only_the_smallest_derivations_are_listed(run):
    out = run(*FRENCH, "Yves regarde la fille dans le parc avec un télescope", "--max", 2).out
    assert ": 5 derivations" in out
    assert out.count("[regarde]") == 2


@pytest.mark.parametrize("parser", ["ftag", "guided", "rcg"])
def test_json(run, parser):
    code, out, _ = run(*FRENCH, GIVES, "--json", "--parser", parser, "--no-filter")
    record = json.loads(out)
    assert (code, record["sentence"]) == (0, GIVES)
    assert record["derivations"] >= 1
    assert record["seconds"] >= 0
    assert "error" not in record


def test_no_parse_is_a_negative_answer(run):
    code, out, _ = run(*FRENCH, "Yves dorment", "--json")
    record = json.loads(out)
    assert (code, record["derivations"], record["explanation"]["kind"]) == (1, 0, "clash")
    assert "agr num" in record["error"]


def test_a_file_goes_on_after_a_bad_sentence(run, tmp_path):
    (tmp_path / "in.txt").write_text(f"xyzzy\n\n{'a ' * 600}\n{GIVES}\n", encoding="utf-8")
    code, out, err = run(*FRENCH, "--file", tmp_path / "in.txt")
    assert code == 1
    assert out.endswith(f"{GIVES}: 1 derivation\n")
    assert err == "1 of 3 sentences parsed; 1 could not be tried\n"


@pytest.mark.parametrize("name", ["forest.xml", "forest.db"])
def test_the_forest_is_written(run, tmp_path, name):
    assert run(*FRENCH, GIVES, "-o", tmp_path / name).code == 0
    (forest,) = atoll.load(tmp_path / name, forests=True)
    assert forest.count() == 1


def test_derived_trees_go_alone_to_standard_output(run):
    assert run(*FRENCH, "Yves dort", "--to", "brackets") == (
        0,
        "(s (np (pn Yves)) (vp (v dort)))\n",
        "",
    )


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((), "either a sentence"),
        ((GIVES, "--file", "x"), "either a sentence"),
        (("",), "empty"),
        (("a " * 600,), "limit"),
        ((GIVES, "--parser", "ftg"), "did you mean 'ftag'"),
        ((GIVES, "--axiom", "zz"), "axiom"),
        ((GIVES, "--json", "-o", "-"), "standard output"),
    ],
)
def test_wrong_usage(run, arguments, message):
    code, out, err = run(*FRENCH, *arguments)
    assert (code, out) == (2, "")
    assert message in err


def test_the_forest_does_not_depend_on_hashing():
    sentence = "la fille que Yves regarde dort dans le parc avec un télescope"
    command = [sys.executable, "-m", "atoll", *FRENCH, sentence, "--to", "xml", "--no-cache"]
    one, other = (
        subprocess.run(command, env=os.environ | {"PYTHONHASHSEED": seed}, capture_output=True)
        for seed in "12"
    )
    assert b"<deriv" in one.stdout
    assert one.stdout == other.stdout
