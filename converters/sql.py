"""Grammars and forests in SQL: a database, or a script that fills one."""

from __future__ import annotations

import tempfile
from pathlib import Path

from atoll.database import Database, is_database, schema
from atoll.database.batch import Batch
from atoll.database.database import DEFAULT_GRAMMAR, DEFAULT_TREEBANK
from atoll.database.script import run_script, script
from atoll.database.store import store
from atoll.database.treebank import store_forest
from atoll.destination import Destination
from atoll.forest.model import Treebank
from atoll.grammar import Grammar
from atoll.options import Options
from atoll.source import SQLITE_MARK, Source


def read(source: Source, options: Options) -> Grammar | Treebank:
    """The grammar of a database; its treebank if that is asked for, or is all there is."""
    binary = source.head.startswith(SQLITE_MARK)
    if source.is_url or (binary and source.path is not None and source.path.is_file()):
        return _read(Database(source.location), options)
    # SQLite needs a file, which a pipe or a script is not.
    with tempfile.TemporaryDirectory(prefix="atoll-") as directory:
        path = Path(directory, "source.db")
        if binary:
            path.write_bytes(source.data)
        else:
            run_script(source, path)
        database = Database(path)
        database.address.name = source.name
        return _read(database, options)


def _read(database: Database, options: Options) -> Grammar | Treebank:
    if database.kind(options.name, options.forests) == "treebank":
        return database.forests(options.name)
    return database.covering(options.name, options.families, options.words)


def write_grammar(grammar: Grammar, destination: Destination, options: Options) -> None:
    if _into_database(destination):
        database = Database(destination.location)
        database.add_grammar(grammar, options.name, options.replace, options.mapping)
        return
    batch = Batch()
    store(grammar, options.name or grammar.name or DEFAULT_GRAMMAR, batch, options.mapping)
    _write_script(batch, destination, options)


def write_forests(forests: Treebank, destination: Destination, options: Options) -> None:
    if _into_database(destination):
        total = Database(destination.location).add_forests(forests, options.name, options.replace)
        if total > len(forests):
            destination.remark(f"added {len(forests):,} to the treebank, which now has {total:,}")
        return
    batch = Batch()
    treebank = batch.begin(schema.treebanks, options.name or DEFAULT_TREEBANK)
    for number, forest in enumerate(forests, 1):
        store_forest(forest, treebank, number, batch)
    _write_script(batch, destination, options)


def _into_database(destination: Destination) -> bool:
    """A database is written in place and not staged, so strictness is checked beforehand."""
    destination.check_losses()
    return is_database(destination.location)


def _write_script(batch: Batch, destination: Destination, options: Options) -> None:
    with destination.open() as file:
        file.writelines(script(batch, options.dialect))
