"""Which grammars are served, and how they follow their files."""

import shutil
import socket

import pytest

import atoll
from atoll import samples
from atoll.errors import AtollError
from atoll.server.origins import origins
from atoll.server.recent import Recent
from atoll.server.shelf import Served
from tests.server.servers import CATALAN, serving


def served(*given):
    found = origins([str(each) for each in given], None, None)
    return {origin.name: [source.path.name for source in origin.sources] for origin in found}


def settle(grammar):
    grammar.poll()
    grammar.poll()


def test_each_source_with_trees_is_a_grammar_and_a_lexicon_joins_one():
    mg, lex, mph = (samples.path(f"verb-second/german.{end}") for end in ("mg", "lex", "mph"))
    french = samples.path("french.xml")
    assert served(french, mg, lex, mph, samples.path("english"), french) == {
        "french": ["french.xml"],
        "german": ["german.mg", "german.lex", "german.mph"],
        "english": ["english"],
        "french-2": ["french.xml"],
    }
    assert served(lex, mg) == {"german": ["german.mg", "german.lex"]}
    assert served(f"all={french}", f"all={mg}") == {"all": ["french.xml", "german.mg"]}


def test_a_database_brings_all_its_grammars_and_is_reloaded(tmp_path):
    database, tiny = tmp_path / "all.db", atoll.load(samples.path("anbncndn.xml"))
    atoll.dump(tiny, database, name="one")
    atoll.dump(tiny, database, name="the other")
    assert list(served(database)) == ["one", "the-other"]
    (origin,) = origins([f"sqlite:///{database}?grammar=one"], None, None)
    grammar = Served(origin)
    settle(grammar)
    assert (grammar.edition.name, grammar.edition.revision) == ("one", 1)
    atoll.dump(atoll.load(samples.path("english")), database, name="one", replace=True)
    settle(grammar)
    assert grammar.edition.lookup.words.get("John")


def test_a_file_within_a_release_is_followed(tmp_path):
    release = shutil.copytree(samples.path("english"), tmp_path / "english")
    grammar = Served(*origins([str(release)], None, None))
    (release / ".swap").write_text("an editor's")
    settle(grammar)
    assert grammar.edition.revision == 1
    trees = release / "grammar" / "Tnx0V.trees"
    good = trees.read_bytes()
    trees.write_bytes(good[:-40])
    settle(grammar)
    assert (grammar.error.file, grammar.edition.revision) == (str(trees), 1)
    trees.write_bytes(good)
    settle(grammar)
    assert (grammar.error, grammar.edition.revision) == (None, 2)


def test_a_file_that_goes_and_comes_back(tmp_path):
    path = tmp_path / "g.tag"
    path.write_text(CATALAN)
    grammar = Served(*origins([str(path)], None, None))
    path.unlink()
    settle(grammar)
    assert "no such file" in grammar.error.message
    path.write_text(CATALAN + "word b: single\n")
    (tmp_path / "g.txt").write_text("a b\n* c\n")
    settle(grammar)
    assert grammar.error is None
    assert [(e.sentence, e.grammatical) for e in grammar.edition.examples] == [
        ("a b", True),
        ("c", False),
    ]


def test_an_rcg_is_served_under_an_allowed_name(tmp_path):
    path = tmp_path / "copy.rcg"
    atoll.dump(atoll.load(samples.path("anbncndn.xml")), path)
    with serving("-g", path, "--allow-host", "class.example") as server:
        server.headers["Host"] = "class.example"
        assert server.api("copy/parse", sentence="a b c d").json()["derivations"] == 1
        assert server.api("copy/parse", sentence="a", parser="ftag").status_code == 422
        assert "derivation-tree" in server.get("/view/copy?sentence=a+b+c+d").text
        assert server.get("/", headers={"Host": "other.example"}).status_code == 400


def test_forests_are_no_grammar():
    with pytest.raises(AtollError, match="this holds forests"):
        Served(*origins([str(samples.path("forests/telescope.xml"))], None, None))


def test_a_port_in_use(run):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = run("serve", "--port", taken.getsockname()[1])
    assert result.code == 2
    assert "choose another with --port" in result.err


def test_a_missing_extra_says_how_to_install_it(run, monkeypatch):
    monkeypatch.setattr("atoll.cli.serve.find_spec", lambda name: None)
    result = run("serve")
    assert result.code == 2
    assert "pip install '.[server]'" in result.err
    assert "@ git+" in result.err


def test_the_cache_drops_what_was_used_least_recently():
    cache = Recent(250_000)
    cache.put("a", 1, 100_000)
    cache.put("b", 2, 100_000)
    cache.get("a")
    cache.put("c", 3, 100_000)
    assert [cache.get(key) for key in "abc"] == [1, None, 3]
    cache.put("d", 4, 900_000)
    assert [cache.get(key) for key in "acd"] == [None, None, 4]
