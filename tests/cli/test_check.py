"""`atoll check`: the report, its options, baselines and forests."""

import json

import pytest

import atoll
from atoll import samples
from atoll.grammar import Anchor, Lemma

FAULTY = samples.path("faulty.xml")
FRENCH = samples.path("french.xml")


def codes(result):
    return {finding["code"] for finding in json.loads(result.out)}


def test_a_clean_grammar_passes(run):
    assert run("check", FRENCH) == (0, "nothing found\n", "")
    assert run("check", FRENCH, "--json") == (0, "[]\n", "")


def test_json_says_what_and_where(run):
    result = run("check", FAULTY, "--json", "--select", "unknown-family")
    (finding,) = json.loads(result.out)
    line = FAULTY.read_text(encoding="utf-8").splitlines()[finding.pop("line") - 1]
    assert result.code == 1
    assert "transitiv]" in line
    assert finding == {
        "code": "unknown-family",
        "severity": "error",
        "message": "lemma 'like': there is no family 'transitiv'; did you mean 'transitive'?",
        "file": str(FAULTY),
        "lemma": "like",
    }


def test_codes_globs_and_severities_choose_findings(run):
    chosen = run("check", FAULTY, "--json", "--select", "*-typo,info", "--ignore", "template-case")
    assert codes(chosen) == {"feature-typo", "value-typo", "stray-feature"}


@pytest.mark.parametrize(
    ("options", "code"),
    [
        ("", 1),
        ("--ignore error", 0),
        ("--ignore error --fail-on warning", 1),
        ("--select info --fail-on warning", 0),
        ("--select info --fail-on info", 1),
    ],
)
def test_the_exit_code_follows_the_severity(run, options, code):
    assert run("check", FAULTY, *options.split()).code == code


def test_a_misspelt_code_is_refused(run):
    result = run("check", FAULTY, "--select", "unknown-nod")
    assert result.code == 2
    assert "did you mean 'unknown-node'?" in result.err


def test_the_codes_are_listed_without_a_source(run):
    result = run("check", "--codes")
    assert result.code == 0
    assert "several-feet" in result.out


def test_a_long_report_is_summed_up_and_folded(run, tmp_path):
    grammar = atoll.load(FRENCH)
    grammar.lemmas += [Lemma(f"verb{n}", "v", [Anchor("absent")]) for n in range(100)]
    grammar.lemmas += [Lemma("verb", "v", [Anchor(f"other{n}")]) for n in range(30)]
    atoll.dump(grammar, tmp_path / "g.xml")
    lines = run("check", tmp_path / "g.xml").out.splitlines()
    assert lines[0] == "130 errors"
    assert lines[2].split()[:3] == ["130", "error", "unknown-family"]
    assert lines[5] == "    and 99 more like it: verb1, verb2, verb3, verb4, …"
    assert lines[-1] == "    … 11 others; --select unknown-family --all lists them"
    assert run("check", tmp_path / "g.xml", "--all").out.count("[unknown-family]") == 130


def test_a_baseline_survives_moves_and_lets_only_new_findings_fail(run, tmp_path):
    baseline, moved = tmp_path / "known.json", tmp_path / "moved.xml"
    assert run("check", FAULTY, "--write-baseline", baseline).code == 0
    text = FAULTY.read_text(encoding="utf-8").replace("<family", "\n\n<family")
    moved.write_text(text, encoding="utf-8")
    assert run("check", moved, "--baseline", baseline)[:2] == (0, "nothing found\n")

    moved.write_text(text.replace('name="snorre"', 'name="snoore"'), encoding="utf-8")
    result = run("check", moved, "--baseline", baseline, "--json")
    assert (result.code, codes(result)) == (1, {"unknown-lemma"})
    assert "1 not found any more" in result.err


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("", "not a baseline"),
        ('{"atoll-baseline": 1,\n "findings": [', "known.json:2:"),
        ("[]", "not a baseline"),
        pytest.param("[" * 100_000, "not a baseline", id="deep"),
        ('{"atoll-baseline": 1, "findings": [["code", 1]]}', "not a baseline"),
        ('{"atoll-baseline": 2}', "upgrade Atoll"),
    ],
)
def test_a_bad_baseline_is_refused(run, tmp_path, text, says):
    (tmp_path / "known.json").write_text(text)
    result = run("check", FAULTY, "--baseline", tmp_path / "known.json")
    assert result.code == 2
    assert says in result.err


def test_forests_are_checked_against_a_grammar(run, data):
    forest = data / "paper-examples" / "forest.xml"
    assert run("check", forest, "-g", FRENCH)[:2] == (0, "nothing found\n")
    result = run("check", forest, "-g", FAULTY, "--json")
    assert (result.code, codes(result)) == (1, {"unknown-tree"})


def test_a_grammar_is_not_checked_against_another(run):
    result = run("check", FRENCH, "-g", FAULTY)
    assert result.code == 2
    assert "name them all as sources" in result.err
