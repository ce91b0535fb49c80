"""Grammars come back from every system exactly, whole or in fragments."""

import os
import sqlite3
import subprocess
from contextlib import closing, suppress

import pytest
from hypothesis import given, settings
from sqlalchemy import Engine, event, make_url

import atoll
from atoll import samples
from atoll.compare import differences
from atoll.database import Database
from atoll.database.values import definitions, feature_rows, path_text, read_path, read_value
from atoll.features import EMPTY, FS, Atom, Var
from atoll.grammar import Anchor, Family, Grammar, Lemma, LemmaRef, Morph, Node, Payload, Tree
from atoll.index import GrammarIndex
from atoll.source import Source
from atoll.transform.fragment import fragment
from tests import oracle
from tests.strategies import grammars, values

WORDS = [
    *("e", "E", "é", "e\u0301", "e ", " e", "ε", "한글", "😀", "😁", "ß", "ss", "", "NULL"),
    *("l'eau", '"', "100%", "%s", ":name", "?", "a\\b", "\\", "\\N", "\\.", "a\r\nb", "\t", ";\n"),
]


def awkward_grammar():
    tree = Tree("t", Node("s", children=[Node("v", "v", "anchor")]), desc="long " * 20_000)
    tree.payloads = (Payload("kind", "<a>\n.quit\n</a>"),)
    lemmas = [Lemma(word, "v", [Anchor("f")]) for word in WORDS]
    morphs = [Morph(w, [LemmaRef(w, "v", FS(((w, Atom((w, "a/b"))),)))]) for w in WORDS]
    return Grammar("awkward", [Family("f", [tree])], lemmas, morphs, pos_map={"x": ()})


def xml(grammar, path):
    atoll.dump(grammar, path)
    return path.read_bytes()


@pytest.fixture(scope="module")
def english_xml(english, tmp_path_factory):
    return xml(english, tmp_path_factory.mktemp("english") / "english.xml")


def test_the_english_grammar_comes_back(english, english_xml, url, tmp_path):
    atoll.dump(english, url)
    restored = atoll.load(url)
    assert restored == english
    assert restored.notes == english.notes
    assert differences(english, restored) == []
    assert xml(restored, tmp_path / "restored.xml") == english_xml

    database, index = Database(url), GrammarIndex(english)
    for word in ("gives", "the", "can", "John"):
        rows = database.query(f"SELECT tree FROM word_trees WHERE word = '{word}'").rows
        assert sorted(rows) == sorted((s.tree.name,) for s in index.selections(word)) != []
    for families, words in ((["Tnx0Vpl*"], None), ((), ["The", "gives", "xyzzy"])):
        assert database.grammar(None, families, words) == fragment(english, families, words)


@settings(max_examples=8)
@given(grammar=grammars())
def test_any_grammar_comes_back(shared_url, grammar):
    database = Database(shared_url)
    database.add_grammar(grammar, "any", replace=True)
    assert database.grammar("any") == grammar


@pytest.mark.parametrize("source", ["xmg/caused-motion", "tulipac/english.tag"])
def test_other_real_grammars_come_back(data, shared_url, source):
    grammar = atoll.load(data / source)
    atoll.dump(grammar, shared_url, name=source)
    assert atoll.load(shared_url, name=source) == grammar


def test_words_that_nearly_match_stay_distinct(shared_url):
    database, grammar = Database(shared_url), awkward_grammar()
    database.add_grammar(grammar)
    assert database.grammar("awkward") == grammar
    own = "FROM word_trees WHERE grammar = 'awkward'"
    assert sorted(database.query(f"SELECT DISTINCT word {own}").rows) == sorted(zip(WORDS))
    for word in ("e", "E", "é", "e ", "한글", "😀", "100%", ":name", "?"):
        assert database.query(f"SELECT word {own} AND word = '{word}'").rows == [(word,)]


def test_names_that_nearly_match_stay_distinct(shared_url):
    database = Database(shared_url)
    for name in ("n", "N", "n "):
        database.add_grammar(Grammar(desc=name), name)
    assert [database.grammar(name).desc for name in ("n", "N", "n ")] == ["n", "N", "n "]


def test_a_grammar_without_morphology_has_words(shared_url):
    grammar = awkward_grammar()
    grammar.morphs = []
    database = Database(shared_url)
    database.add_grammar(grammar, "bare")
    assert database.grammar("bare") == grammar
    query = "SELECT tree FROM word_trees WHERE grammar = 'bare' AND word = 'ss'"
    assert database.query(query).rows == [("t",)]


@given(values())
def test_values_survive_as_rows(value):
    assert read_value(feature_rows(value)) == value


@pytest.mark.parametrize(
    "path", [(), ("",), ("", ""), ("a b", "c"), ('"', '""', "x\n"), ("a", "b")]
)
def test_paths_survive_as_text(path):
    assert read_path(path_text(path)) == path


@pytest.mark.parametrize(
    "value", [EMPTY, Atom(()), FS((("a", EMPTY), ("a", Atom(())), ("", Var(""))), ("t", "t"), "")]
)
def test_odd_values_survive_as_rows(value):
    assert read_value(feature_rows(value)) == value


def test_a_shared_value_is_repeated_but_a_cycle_is_not():
    loop = FS((("n", Atom(("1",))), ("self", Var("x"))), var="x")
    rows = feature_rows(FS((("b", Var("x")),)), definitions([loop]))
    assert rows == [
        ("b", "structure", None, "x"),
        ("b n", "atom", "1", None),
        ("b self", "variable", None, "x"),
    ]


def test_every_link_leads_to_a_row(french, tmp_path):
    atoll.dump(french, tmp_path / "f.db")
    atoll.dump(atoll.load(samples.path("faulty.xml")), tmp_path / "f.db", name="faulty")
    Database(tmp_path / "f.db").drop("french")
    assert Database(tmp_path / "f.db").query("PRAGMA foreign_key_check").rows == []


def test_fragments_equal_those_of_the_whole_grammar(french, tmp_path):
    database = Database(tmp_path / "f.db")
    small = atoll.load(samples.path("english"))
    randoms = [oracle.random_grammar(seed, wordless=True, coanchors=True) for seed in range(3)]
    for number, grammar in enumerate([french, small, *randoms]):
        name = database.add_grammar(grammar, str(number))
        forms = list(GrammarIndex(grammar).analyses)
        requests = [([family.name], None) for family in grammar.families[:6]]
        requests += [((), forms[::7]), ((), [*forms[:2], "xyzzy"])]
        requests += [([grammar.families[1].name], forms)]
        for families, words in requests:
            assert database.grammar(name, families, words) == fragment(grammar, families, words)


def test_a_fragment_reads_few_rows(french, tmp_path):
    atoll.dump(french, tmp_path / "f.db")

    def rows_read(**options):
        rows = []

        def count(connection, _):
            connection.row_factory = lambda _, row: rows.append(row) or row

        event.listen(Engine, "connect", count)
        try:
            atoll.load(tmp_path / "f.db", **options)
        finally:
            event.remove(Engine, "connect", count)
        return len(rows)

    assert 0 < rows_read(words=["dort"]) < rows_read() / 8
    assert 0 < rows_read(families=["ta1"]) < rows_read() / 8


def run_client(system, url, script, program):
    parts = make_url(url)
    if system == "sqlite":
        with closing(sqlite3.connect(parts.database)) as connection:
            connection.executescript(script.read_text(encoding="utf-8"))
        return
    command = [program("psql"), "-X", "-q", "-v", "ON_ERROR_STOP=1", url]
    if system == "mysql":
        server = f"-h{parts.host}", f"-P{parts.port}", f"-u{parts.username}", parts.database
        command = [program("mariadb"), "--no-defaults", *server]
    with script.open("rb") as text:
        environment = os.environ | {"MYSQL_PWD": parts.password}
        subprocess.run(command, stdin=text, env=environment, check=True)


def test_a_script_fills_a_database(system, url, french, tmp_path, program):
    grammar = awkward_grammar()
    atoll.dump(grammar, tmp_path / "g.sql", dialect=system)
    run_client(system, url, tmp_path / "g.sql", program)
    atoll.dump(french, url)
    assert atoll.load(url, name="awkward") == grammar
    assert Database(url).query("SELECT word FROM morphs WHERE word = 'e '").rows == [("e ",)]


def test_a_script_run_on_after_errors_leaves_an_earlier_grammar_whole(french, tmp_path):
    atoll.dump(awkward_grammar(), tmp_path / "g.db")
    atoll.dump(french, tmp_path / "f.sql")
    with closing(sqlite3.connect(tmp_path / "g.db", isolation_level=None)) as connection:
        for statement in (tmp_path / "f.sql").read_text(encoding="utf-8").split(";\n"):
            with suppress(sqlite3.Error):
                connection.execute(statement)
    assert atoll.load(tmp_path / "g.db") == awkward_grammar()


def test_a_sqlite_script_is_read_back(tmp_path):
    atoll.dump(awkward_grammar(), tmp_path / "g.sql")
    assert atoll.load(tmp_path / "g.sql") == awkward_grammar()
    for encoding in ("utf-8", "utf-8-sig", "utf-16"):
        piped = (tmp_path / "g.sql").read_text(encoding="utf-8").encode(encoding)
        assert atoll.load(Source("-", piped)) == awkward_grammar()


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda text, _: text.removesuffix("COMMIT;\n"), "ends before its COMMIT"),
        (lambda text, _: text.replace("for sqlite", "for mysql"), "is for mysql"),
        (lambda text, _: text.partition("\n")[2], "neither a database nor"),
        (lambda text, path: f"{text}ATTACH '{path}' AS other;", "not authorized"),
    ],
)
def test_a_wrong_script_is_refused(run, tmp_path, change, message):
    script = tmp_path / "g.sql"
    atoll.dump(Grammar("g"), script)
    script.write_text(change(script.read_text(), tmp_path / "other.db"))
    result = run("stats", script)
    assert (result.code, message in result.err) == (2, True)
    assert os.listdir(tmp_path) == ["g.sql"]
