"""The command line as a whole, `stats` and `demo`."""

import json

import pytest
from lxml import etree

from atoll import cli, samples


@pytest.mark.parametrize("name", cli.COMMANDS)
def test_every_command_explains_itself(run, name):
    result = run(name, "--help")
    assert (result.code, result.out.startswith(f"Usage: atoll {name}")) == (0, True)


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["chek"], "did you mean 'check'"),
        (["convert", samples.path("french.xml"), "--to", "xtga"], "did you mean 'xtag'"),
        (["convert", samples.path("french.xml"), "-o", "out.unknown"], "give --to"),
        (["stats"], "Missing argument"),
    ],
)
def test_wrong_usage_exits_2(run, arguments, said):
    result = run(*arguments)
    assert (result.code, said in result.err) == (2, True)


def test_stats_agree_with_xpath(run):
    count = etree.parse(samples.path("french.xml")).xpath
    paths = {"trees": "//tree", "auxiliary": "//tree[.//node/@type='foot']", "nodes": "//node"}
    paths |= {"families": "//family", "lemmas": "//lemma", "lemmarefs": "//lemmaref"}
    stats = json.loads(run("stats", samples.path("french.xml"), "--json").out)
    assert {key: stats[key] for key in paths} == {k: len(count(p)) for k, p in paths.items()}
    assert stats["categories"]["np"] == len(count("//node[@cat='np']"))
    assert stats["features"]["agr pers"] == ["1", "2", "3"]


def test_the_demo_can_run_twice_and_names_what_it_wrote(run, tmp_path):
    for _ in range(2):
        result = run("demo", "-o", tmp_path)
        assert (result.code, result.err) == (0, "")
    assert "0 errors, 0 warnings" in result.out and "1 derivation:" in result.out
    assert all(str(path) in result.out for path in tmp_path.iterdir())
