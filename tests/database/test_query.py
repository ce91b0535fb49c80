"""`atoll query`, the views, and the manual's examples."""

import csv
import io
import json
import os
import re
import shlex
import subprocess
from decimal import Decimal
from pathlib import Path

import pytest

import atoll
from atoll import samples
from atoll.database import Database, Table, schema
from atoll.database.views import VIEWS
from atoll.grammar import gorn
from atoll.index import GrammarIndex
from atoll.resolve import TreeGraph

ROOT = Path(__file__).parents[2]
MANUAL = (ROOT / "docs/sql.md").read_text(encoding="utf-8")
COOKBOOK = (ROOT / "docs/sql-cookbook.md").read_text(encoding="utf-8")
RECIPES = re.findall(r"### (.*?)\n.*?```sql\n(.*?)```\n\n```text\n(.*?)```", COOKBOOK, re.DOTALL)


@pytest.fixture(scope="module")
def loaded(shared_url, french):
    """The database that the cookbook sets up."""
    database = Database(shared_url)
    database.add_grammar(french)
    database.add_forests(atoll.load(samples.path("forests/telescope.xml")))
    database.mark(1, 3)
    return shared_url


def test_the_cookbook_gives_the_answers_that_it_prints(run, loaded):
    assert len(RECIPES) == COOKBOOK.count("```sql") >= 12
    for question, sql, answer in RECIPES:
        assert run("query", loaded, sql) == (0, answer, ""), question


@pytest.mark.parametrize("page", [MANUAL, COOKBOOK], ids=["manual", "cookbook"])
def test_the_examples_run(run, page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("samples").symlink_to(ROOT / "samples")
    for line in "".join(re.findall(r"```sh\n(.*?)```", page, re.DOTALL)).splitlines():
        program, *arguments = shlex.split(line)
        if program == "echo":
            Path(arguments[-1]).write_text(arguments[0], encoding="utf-8")
        else:
            # Some sentences of the sample suite have no parse, as they should.
            assert run(*arguments).code == (arguments[0] == "parse"), line
    for code in re.findall(r"```python\n(.*?)```", page, re.DOTALL):
        exec(code, {})


def test_the_diagram_shows_real_links(program):
    command = [program("dot"), "-Tplain", ROOT / "docs/images/schema.dot"]
    plain = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    drawn = set(re.findall(r"(?m)^edge (\w+) (\w+)", plain))
    keys = {(t.name, key.column.table.name) for t in schema.TABLES for key in t.foreign_keys}
    assert drawn - keys == {("entries", "analyses"), ("entries", "lemmas")}
    picture = (ROOT / "docs/images/schema.svg").read_text(encoding="utf-8")
    assert set(re.findall(r"<title>(\w+)&#45;&gt;(\w+)", picture)) == drawn


def test_the_manual_lists_every_column(loaded):
    rows = [line.split("|") for line in MANUAL.splitlines() if line.startswith("| `")]
    documented = {row[1].strip(" `"): row for row in rows}
    for table in schema.TABLES:
        columns = [c for c in table.c.keys() if c not in ("id", "grammar_id", "forest_id")]  # noqa: SIM118
        assert re.findall(r"\w+", documented[table.name][2]) == columns
    for view in VIEWS:
        columns = Database(loaded).query(f"SELECT * FROM {view} LIMIT 0").columns
        own = [c for c in columns if c not in ("grammar", "treebank", "number", "sentence")]
        assert re.findall(r"\w+", documented[view][3]) == own


def test_dominance_is_the_prefix_order_of_addresses(loaded, french):
    expected = [
        (tree.name, gorn(above), gorn(below), len(below) - len(above))
        for tree in french.trees
        for below, _ in tree.addressed()
        for above in (below[:n] for n in range(len(below)))
    ]
    query = "SELECT tree, ancestor_address, descendant_address, distance FROM dominance"
    assert sorted(Database(loaded).query(query).rows) == sorted(expected)


def test_tree_features_are_those_of_the_feature_graph(loaded, french):
    def atoms(cell, path=()):
        cell = cell.find()
        yield from ((" ".join(path), atom) for atom in cell.atoms or ())
        for name, inner in (cell.arcs or {}).items():
            yield from atoms(inner, (*path, name))

    expected = []
    for tree in french.trees:
        graph = TreeGraph(tree, GrammarIndex(french))
        for (address, node), top, bot in zip(tree.addressed(), graph.top, graph.bot, strict=True):
            for side, cell in [("top", top), ("bot", bot)][: 1 if node.type == "subst" else 2]:
                expected += [(tree.name, gorn(address), side, *found) for found in atoms(cell)]
    query = "SELECT tree, address, side, path, value FROM tree_features WHERE value IS NOT NULL"
    assert sorted(Database(loaded).query(query).rows) == sorted(expected)


def test_the_hypertag_view_sums_up_the_trees_of_a_word(loaded):
    query = "SELECT argument, value FROM word_hypertags WHERE word = '{}' AND dimension = '{}'"
    ask = Database(loaded).query
    assert len(ask(query.format("donne", "subcategorization")).rows) == 1
    assert (None, "passive") in ask(query.format("donne", "redistribution")).rows
    assert (None, "passive") not in ask(query.format("dort", "redistribution")).rows
    assert len({argument for argument, _ in ask(query.format("dort", "realization")).rows}) == 1


WRITES = [
    "DELETE FROM coanchor_words",
    "/* SELECT */ UPDATE grammars SET name = 'x'",
    "DROP VIEW dominance",
    "CREATE TABLE extra (n INTEGER)",
    "SELECT 1; DELETE FROM coanchor_words",
    "SELECT 1; COMMIT; DROP VIEW dominance",
    "WITH gone AS (DELETE FROM coanchor_words RETURNING id) SELECT * FROM gone",
    "WITH one AS (SELECT 1) DELETE FROM coanchor_words",
    "SELECT * INTO extra FROM trees",
    "PRAGMA user_version = 7",
    "SET STATEMENT tx_read_only = 0 FOR DROP VIEW dominance",
    "ATTACH '{}' AS other",
    "VACUUM INTO '{}'",
    "SELECT 1 INTO OUTFILE '{}'",
    "COPY trees TO '{}'",
    "-- nothing",
    " ; ",
]


def test_the_database_refuses_all_but_a_query(run, loaded, french, tmp_path):
    for statement in WRITES:
        result = run("query", loaded, "--", statement.format(tmp_path / "made"))
        assert (result.code, result.out) == (2, ""), statement
        assert "ermission" not in result.err, "only the file system stood in the way"
    assert atoll.load(loaded) == french
    assert Database(loaded).query("SELECT 1 FROM dominance LIMIT 1").rows == [(1,)]
    assert os.listdir(tmp_path) == []


@pytest.mark.parametrize(
    "sql",
    [
        "SELECT 'DROP TABLE trees; 50% :x ?' AS a;",
        "/* delete */ WITH t AS (SELECT 'DROP TABLE trees; 50% :x ?' AS a) SELECT a FROM t -- end",
        "SELECT 'DROP TABLE trees; 50% :x ?' AS a; -- that's all\n",
        "WITH RECURSIVE r (n) AS (SELECT 1 UNION SELECT n + 1 FROM r WHERE n < 3) "
        "SELECT 'DROP TABLE trees; 50% :x ?' AS a FROM r WHERE n = 3",
    ],
)
def test_words_in_a_query_do_not_matter(run, loaded, sql):
    assert json.loads(run("query", loaded, sql, "--json").out) == [
        {"a": "DROP TABLE trees; 50% :x ?"}
    ]


def test_a_mistake_is_explained(run, loaded):
    result = run("query", loaded, "SELECT nonesuch FROM trees")
    assert (result.code, "nonesuch" in result.err, result.err.count("\n")) == (2, True, 1)


def test_csv_and_json(run, loaded):
    sql = "SELECT name, name, NULL AS gap, 2 AS n FROM grammars"
    assert run("query", loaded, sql, "--csv").out == "name,name,gap,n\nfrench,french,,2\n"
    assert json.loads(run("query", loaded, sql, "--json").out) == [
        {"name": "french", "name_2": "french", "gap": None, "n": 2}
    ]
    assert run("query", loaded, f"{sql} WHERE 1 = 0", "--json").out == "[]\n"


def test_awkward_values_are_printed_faithfully():
    table = Table(("word", "n"), [("한글", Decimal(12)), ('a\r"\x1b[0m', 3)])
    assert table.text().splitlines() == [
        "word          n",
        "───────────  ──",
        "한글         12",
        'a\\r"\\x1b[0m   3',
    ]
    read = csv.reader(io.StringIO(table.csv(), newline=""))
    assert list(read) == [["word", "n"], ["한글", "12"], ['a\r"\x1b[0m', "3"]]
    assert Table(("a", "b"), [(b"\xff", float("inf"))]).records() == [{"a": "ff", "b": "inf"}]
