"""The linter on real grammars, and on generated ones."""

import ast
import re
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import atoll
from atoll import samples
from atoll.checker.codes import ALL_CODES
from atoll.checker.report import report
from atoll.checker.spelling import Speller
from tests.strategies import grammars

ROOT = Path(__file__).parents[2]


@pytest.fixture(scope="module")
def findings(english):
    return atoll.check(english)


def of(findings, code):
    return [finding for finding in findings if finding.code == code]


def trees_with_absent_nodes(directory):
    """Found in the text of the files, without Atoll's reader."""
    for path in directory.glob("*.trees"):
        for entry in re.split(r'\("(?=[\x02\x03])', path.read_text("latin-1"))[1:]:
            name = entry[: entry.index('"')].replace("\x02", "alpha").replace("\x03", "beta")
            written = re.search(r':UNIFICATION-EQUATIONS\s+"([^"]*)"', entry, re.I)
            labels = re.findall(r'\("([^"]*)"\s+\.\s+"([^"]*)"\)', entry)
            nodes = {f"{cat}_{sub}" if sub else cat for cat, sub in labels}
            if written and set(re.findall(r"(\w+)(?:\.[tb])?\s*:\s*<", written[1])) - nodes:
                yield name


def test_xtag_has_149_trees_with_equations_on_absent_nodes(findings, data):
    expected = set(trees_with_absent_nodes(data / "xtag-english" / "grammar"))
    assert len(expected) == 149
    assert {finding.tree for finding in of(findings, "unknown-node")} == expected


def test_places_are_in_the_original_files(findings):
    for finding in of(findings, "unknown-node"):
        line = Path(finding.file).read_bytes().split(b"\n")[finding.line - 1].decode("latin-1")
        assert re.search(r"the node '(\w+)'", finding.message)[1] in line


def test_xtag_has_two_family_names_in_the_wrong_case(findings):
    names = {re.search(r"'(\w+)'", f.message)[1] for f in of(findings, "name-case")}
    assert names == {"Tnx0VPnx1", "Tnx0Vnx1Pnx2"}
    assert not of(findings, "unknown-family")


def test_xtag_has_three_names_of_the_wrong_kind(findings):
    names = {finding.tree for finding in of(findings, "name-kind")}
    assert names == {"alphas0Vs1", "alphaW0s0Vs1", "betaCONJs"}


def test_the_report_on_xtag_is_short(findings):
    lines = report(findings).splitlines()
    assert len(findings) < 1000
    assert len(lines) < 130
    assert any("unknown-node" in line and "(149 trees)" in line for line in lines[:20])


@pytest.mark.parametrize("name", ["french.xml", "english", "anbncndn.xml"])
def test_the_samples_are_clean(name):
    assert atoll.check(atoll.load(samples.path(name))) == []


@pytest.mark.parametrize(
    ("paths", "unused"),
    [
        ("xmg/caused-motion", {"n0Vn1pp_10", "n0Vn1_12"}),
        ("xmg/caused-motion/syn_dimension.xml", set()),
        ("xmg/copy/Copy.xml", set()),
        ("xmg/verbs/verbs_frames_adjunction.xml", set()),
        ("xmg/verbs/lemma.lex xmg/verbs/morph.mph", set()),
        ("xmg/german/lemma.xml xmg/german/morph.xml", set()),
        ("xmg/german/morph.xml", set()),
        ("tulipac/english.tag", set()),
        ("tulipac/chasing.tag", {"intrans"}),
        ("xtag-english/grammar/Tnx0V.trees", set()),
    ],
)
def test_sound_grammars_and_their_parts_raise_no_alarm(data, paths, unused):
    findings = atoll.check(atoll.load(*(data / path for path in paths.split())))
    alarms = {(f.code, f.tree) for f in findings if f.severity != "info"}
    assert alarms == {("unused-tree", name) for name in unused}


@given(grammars())
def test_any_grammar_is_checked_and_left_as_it_was(grammar):
    findings = atoll.check(grammar)
    assert {finding.code for finding in findings} <= set(ALL_CODES)
    assert atoll.check(grammar) == findings


def slips_of(name):
    cuts = [(name[:n], name[n:]) for n in range(len(name) + 1)]
    changed = {a + c + b[skip:] for a, b in cuts for c in ("", "a", "b", "c") for skip in (0, 1)}
    return (changed | {a + b[1::-1] + b[2:] for a, b in cuts}) - {name}


@given(st.text("abc", max_size=4), st.sets(st.text("abc", max_size=4), min_size=20))
def test_the_speller_finds_exactly_the_names_one_slip_away(name, names):
    assert set(Speller(names).slips(name)) == names & slips_of(name)


def test_every_code_in_the_source_can_be_selected_and_is_documented():
    """A new code needs a row in atoll/checker/codes.py and one in docs/checking.md."""
    sources = [*(ROOT / "atoll").rglob("*.py"), *(ROOT / "converters").rglob("*.py")]
    used = {
        call.args[0].value
        for path in sources
        for call in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(call, ast.Call)
        and getattr(call.func, "id", "") in ("Finding", "found", "_found", "warning")
        and call.args
        and isinstance(call.args[0], ast.Constant)
    }
    # `invalid` is a finding of `atoll validate`.
    assert used - set(ALL_CODES) <= {"invalid"}
    manual = (ROOT / "docs" / "checking.md").read_text(encoding="utf-8")
    assert [code for code in ALL_CODES if f"`{code}`" not in manual] == []
