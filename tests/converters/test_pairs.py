"""Between any two formats, a round trip is exact or its loss is reported."""

from itertools import product

import pytest
from hypothesis import given, settings

import atoll
from atoll import AtollError, samples
from atoll.compare import differences
from atoll.formats import formats, kind_of
from tests import strategies

READ = {row.name for row in formats() if row.reader and row.kind != "forest"}
BOTH_WAYS = [r.name for r in formats() if r.kind == "grammar" and r.writer and r.name in READ]
LOSSLESS = ("xml", "sql", "lp")


def target(directory, stem, format):
    return directory / (f"{stem}.db" if format == "sql" else stem)


def lost(report):
    return any(line.startswith("lost ") for line in report)


def convert(run, source, format, directory, stem):
    """Convert, hold the report and --strict to what `atoll diff` finds, and return the output."""
    output, strict = target(directory, stem, format), target(directory, f"strict-{stem}", format)
    done = run("convert", source, "-o", output, "--to", format)
    assert done.code == 0, done.err
    refused = run("convert", source, "-o", strict, "--to", format, "--strict")
    if ": lost " in done.err:
        assert format not in LOSSLESS
        assert (refused.code, strict.exists()) == (2, False)
    else:
        assert refused.code == 0
        if format != "rcg" or kind_of(atoll.load(source)) == "rcg":
            assert run("diff", source, output)[:2] == (0, "")
    return output


@pytest.mark.parametrize(("first", "second"), list(product(BOTH_WAYS, repeat=2)))
@pytest.mark.parametrize("sample", ["tutorial.tag", "english"])
def test_every_pair(sample, first, second, run, tmp_path):
    between = convert(run, samples.path(sample), first, tmp_path, "first")
    if first == "rcg" and second != "rcg":
        done = run("convert", between, "-o", tmp_path / "second", "--to", second)
        assert (done.code, (tmp_path / "second").exists()) == (2, False)
    else:
        convert(run, between, second, tmp_path, "second")


def test_the_real_files_go_through_xml_sql_and_lp_and_back(data, tmp_path):
    folders = [data / name for name in ("xmg", "metagrammars", "tulipac")]
    suffixes = (".xml", ".lex", ".mph", ".tag")
    paths = sorted(p for folder in folders for p in folder.rglob("*") if p.suffix in suffixes)
    assert {path.suffix for path in paths} == set(suffixes)
    for number, path in enumerate(paths):
        grammar = original = atoll.load(path)
        for suffix in (".xml", ".db", ".lp"):
            atoll.dump(grammar, tmp_path / f"{number}{suffix}", strict=True)
            grammar = atoll.load(tmp_path / f"{number}{suffix}")
        own = "tulipac" if path.suffix == ".tag" else "xmg"
        for back in (tmp_path / f"{number}-back", tmp_path / f"{number}-back{path.suffix}"):
            atoll.dump(grammar, back, own, strict=True)
            assert differences(original, atoll.load(back)) == [], path
        assert [f for f in atoll.check(original) if f.severity == "error"] == [], path


@pytest.mark.parametrize("name", ["xmg", "out.lex", "out.mph", "out.tag"])
@settings(max_examples=30)
@given(grammar=strategies.grammars())
def test_faulty_and_awkward_grammars(grammar, name, tmp_path_factory):
    path = tmp_path_factory.mktemp("awkward") / name
    try:
        report = atoll.dump(grammar, path, name if name == "xmg" else None)
    except AtollError as error:
        assert "has no" in error.message or "nothing" in error.message
        assert not path.exists()
    else:
        written = atoll.load(path)
        assert lost(report) or differences(grammar, written) == []
