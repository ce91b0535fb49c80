"""Names, transactions, other people's tables, and what is said when things go wrong."""

import os
import signal
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest
from sqlalchemy import make_url

import atoll
from atoll import AtollError, samples
from atoll.database import Database, schema
from atoll.grammar import Grammar, Morph

FRENCH = samples.path("french.xml")

DIES_MIDWAY = """
import os, signal, sys
import atoll
from atoll.database import batch, transactions

transactions._WRITE["sqlite"][0] = "PRAGMA cache_size = 1"  # so that the file itself is changed
drain = batch.Batch.drain

def dying(self):
    for table, rows in drain(self):
        if table.name == "morphs":
            os.kill(os.getpid(), signal.SIGKILL)
        yield table, rows

batch.Batch.drain = dying
atoll.dump(atoll.load(sys.argv[1]), sys.argv[2], name="g", replace=True)
"""


def die_while_loading(url):
    process = subprocess.run([sys.executable, "-c", DIES_MIDWAY, FRENCH, url])
    assert process.returncode == -signal.SIGKILL


def test_several_grammars_share_a_database_with_other_tables(run, url, execute):
    execute(url, "CREATE TABLE mine (n INTEGER)", "INSERT INTO mine VALUES (7)")
    small = samples.path("anbncndn.xml")
    assert run("convert", FRENCH, "-o", url).code == 0
    assert run("convert", small, "-o", url, "--name", "small").code == 0
    assert "88 trees, 149 lemmas" in run("db", "list", url).out
    assert "choose one with --name" in run("stats", url).err
    assert "did you mean 'small'" in run("stats", url, "--name", "smal").err

    refused = run("convert", small, "-o", url, "--name", "french")
    assert (refused.code, "--replace" in refused.err) == (2, True)
    assert run("diff", FRENCH, f"{url}?grammar=french").code == 0
    assert run("convert", small, "-o", url, "--name", "french", "--replace").code == 0
    assert run("diff", small, f"{url}?grammar=french").code == 0

    assert run("db", "drop", url, "french").code == 0
    assert run("db", "drop", url, "french").code == 2
    assert run("diff", small, url).code == 0
    assert run("db", "drop", url, "small").code == 0
    counts = " + ".join(f"(SELECT count(*) FROM {table.name})" for table in schema.GRAMMAR_PARTS)
    assert Database(url).query(f"SELECT {counts}, n FROM mine").rows == [(0, 7)]


def test_a_table_with_one_of_our_names_is_left_alone(url, execute):
    execute(url, "CREATE TABLE trees (species TEXT)", "INSERT INTO trees VALUES ('oak')")
    with pytest.raises(AtollError, match="'trees' that is not Atoll's"):
        atoll.dump(Grammar(), url, replace=True)
    assert Database(url).query("SELECT * FROM trees").rows == [("oak",)]
    with pytest.raises(AtollError, match="atoll_schema"):
        Database(url).query("SELECT * FROM atoll_schema")


def test_a_newer_schema_is_refused(run, url, execute):
    atoll.dump(Grammar(), url)
    execute(url, "UPDATE atoll_schema SET version = 2")
    for command in (
        ("stats", url),
        ("convert", FRENCH, "-o", url),
        ("query", url, "SELECT 1"),
        ("db", "drop", url, "grammar"),
    ):
        result = run(*command)
        assert (result.code, "a newer Atoll wrote it" in result.err) == (2, True)


def test_a_killed_load_changes_nothing(url):
    die_while_loading(url)
    assert Database(url).contents() == []
    earlier = atoll.load(samples.path("english"))
    atoll.dump(earlier, url, name="g")
    die_while_loading(url)
    assert atoll.load(url) == earlier


def test_loads_at_once_take_turns(url, french):
    rivals = [replace(french, desc=desc) for desc in ("one", "two", "three")]

    def load(grammar, name, overwrite):
        try:
            return Database(url).add_grammar(grammar, name, overwrite)
        except AtollError as error:
            return error.message

    with ThreadPoolExecutor(3) as pool:
        first = list(pool.map(load, rivals, ["a", "a", "b"], [False] * 3))
        assert sorted(first)[:2] == ["a", "b"]
        assert "there is a grammar 'a' already" in sorted(first)[2]
        again = [pool.submit(load, grammar, "a", True) for grammar in rivals[:2]]
        while not all(future.done() for future in again):
            assert Database(url).grammar("a") in rivals[:2]
    assert [future.result() for future in again] == ["a", "a"]
    assert Database(url).grammar("b") == rivals[2]
    assert Database(url).query("SELECT count(*) FROM trees").rows == [(2 * len(french.trees),)]


def test_a_failed_load_leaves_no_file(tmp_path):
    with pytest.raises(AtollError, match="not Unicode"):
        atoll.dump(Grammar(morphs=[Morph("\ud800")]), tmp_path / "new.db")
    assert os.listdir(tmp_path) == []


@pytest.mark.parametrize("prefix", ["", "sqlite:///"])
def test_reading_creates_no_file(run, tmp_path, prefix):
    missing = f"{prefix}{tmp_path}/missing.db"
    for command in (
        ("stats", missing),
        ("query", missing, "SELECT 1"),
        ("db", "list", missing),
        ("db", "sentences", missing),
        ("db", "drop", missing, "g", "--forests"),
        ("db", "mark", missing, 1, 1),
    ):
        result = run(*command)
        assert (result.code, "no such file" in result.err) == (2, True)
    assert Database(missing).sentences() == []
    assert os.listdir(tmp_path) == []


def test_a_file_that_is_no_database_is_left_alone(run, tmp_path):
    path = tmp_path / "notes.db"
    path.write_text("my notes\n" * 100)
    for command in (("stats", path), ("query", path, "SELECT 1"), ("convert", FRENCH, "-o", path)):
        result = run(*command)
        assert (result.code, "database" in result.err) == (2, True)
    assert path.read_text() == "my notes\n" * 100
    assert "not a database" in run("query", tmp_path, "SELECT 1").err


def test_a_path_may_hold_what_a_uri_reserves(french, tmp_path):
    path = tmp_path / "new folder" / "50% é?#.db"
    atoll.dump(french, path)
    assert os.listdir(path.parent) == [path.name]
    assert atoll.load(path) == french


@pytest.mark.parametrize(
    "damage",
    [
        "DELETE FROM nodes WHERE parent_id IS NULL",
        "UPDATE nodes SET type = 'leaf'",
        "UPDATE features SET kind = 'or'",
        "UPDATE features SET path = 'a b c'",
        "UPDATE sides SET side = 'left'",
        "UPDATE morphs SET word = x'00ff'",
        "DROP TABLE anchors",
    ],
)
def test_a_damaged_database_is_refused(run, french, tmp_path, execute, damage):
    path = tmp_path / "f.db"
    atoll.dump(french, path)
    execute(path, damage)
    result = run("convert", path)
    assert (result.code, result.err.startswith(f"{path}: ")) == (2, True)


@pytest.fixture
def deaf():
    """The address of a port of our own on which nothing listens."""
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        yield f"127.0.0.1:{reserved.getsockname()[1]}"


@pytest.mark.parametrize(
    ("form", "message"),
    [
        ("postgresql://me:hunter2@{}/g", "check the URL"),
        ("postgres://me@{}/g?password=hunter2", "check the URL"),
        ("mariadb://me:hunter2@{}/g", "check the URL"),
        ("mysql://me:hunter2@{}/g?colour=blue", "colour"),
        ("mysql://me:hunter2@{}/g?connect_timeout=soon", "cannot be used"),
        ("mysql://me:hunter2@{}", "names no database"),
        ("postgresql://me:a@hunter2@{}/g", "%40"),
        ("postgresql://me:hunter2/g", "cannot be read"),
        ("postgresql+nosuch://me:hunter2@{}/g", "driver 'nosuch' is not installed"),
        ("postgresql+psycopg_async://me:hunter2@{}/g", "asynchronous"),
        ("oracle://me:hunter2@{}/g", "no database that Atoll knows"),
        ("sqlite://", "names no file"),
    ],
)
def test_a_wrong_url_gets_a_plain_message(run, deaf, form, message):
    result = run("db", "list", form.format(deaf))
    assert result.code == 2
    assert message in result.err
    assert "hunter2" not in result.err
    assert result.err.count("\n") == 1


@pytest.mark.parametrize("system", ["postgresql", "mysql"], indirect=True)
def test_a_wrong_password_is_not_shown(run, url):
    wrong = make_url(url).set(password="hunter2").render_as_string(hide_password=False)
    result = run("convert", FRENCH, "-o", wrong)
    assert (result.code, "cannot open the database" in result.err) == (2, True)
    assert "hunter2" not in result.err


@pytest.mark.parametrize(
    ("scheme", "driver", "extra"),
    [("postgresql", "psycopg", "postgres"), ("mysql", "pymysql", "mysql")],
)
def test_a_missing_driver_is_named(run, monkeypatch, deaf, scheme, driver, extra):
    monkeypatch.setitem(sys.modules, driver, None)
    result = run("stats", f"{scheme}://me:hunter2@{deaf}/g")
    assert (result.code, f"pip install '.[{extra}]'" in result.err) == (2, True)
