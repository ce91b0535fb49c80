"""What a release stored opens whole in every later one. The files here are never rewritten."""

import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

import atoll
from atoll.compare import differences

VERSIONS = sorted(Path(__file__).parent.glob("version-*"))


@pytest.mark.parametrize("stored", VERSIONS, ids=lambda path: path.name)
def test_every_format_still_holds_the_grammar_and_its_forest(stored, tmp_path):
    database = tmp_path / "stored.db"
    with closing(sqlite3.connect(database)) as connection:
        connection.executescript((stored / "database.sql").read_text(encoding="utf-8"))
    grammar, forests = atoll.load(stored / "grammar.xml"), atoll.load(stored / "forest.xml")
    assert atoll.load(stored / "grammar.lp") == atoll.load(database) == grammar
    for other in (atoll.load(stored / "forest.lp"), atoll.load(database, forests=True)):
        assert differences(forests, other) == []
    assert list(atoll.Parser(grammar).parse("Yves dort").derivations()) == [
        forests[0].derivation(0)
    ]
