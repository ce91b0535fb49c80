"""SQL scripts that create the schema and fill it, for a database's own client to run."""

from __future__ import annotations

import re
import sqlite3
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from pathlib import Path

from sqlalchemy import make_url

from atoll.database import schema
from atoll.database.address import SYSTEMS
from atoll.database.batch import Batch, Row, heading
from atoll.database.install import definitions
from atoll.errors import AtollError, did_you_mean
from atoll.source import Source

_SETTINGS = {
    "sqlite": [],
    "postgresql": ["SET client_encoding = 'UTF8'"],
    "mysql": ["SET NAMES utf8mb4", "SET SESSION sql_mode = 'STRICT_ALL_TABLES'"],
}
_HEADER = re.compile(r"\s*-- Atoll schema version (\d{1,9}), for (\w+)")
_STATEMENT_ROWS = 500
_STATEMENT_CHARACTERS = 200_000
_ESCAPES = {ord("\\"): "\\\\", ord("'"): "''", ord("\r"): "\\r", ord("\n"): "\\n", 0: "\\0"}

_SCRIPT_MAY = {
    sqlite3.SQLITE_CREATE_TABLE,
    sqlite3.SQLITE_CREATE_INDEX,
    sqlite3.SQLITE_CREATE_VIEW,
    sqlite3.SQLITE_INSERT,
    sqlite3.SQLITE_UPDATE,
    sqlite3.SQLITE_READ,
    sqlite3.SQLITE_SELECT,
    sqlite3.SQLITE_REINDEX,
    sqlite3.SQLITE_TRANSACTION,
}


def script(batch: Batch, dialect: str | None) -> Iterator[str]:
    """The statements that put a batch into a database that has no Atoll tables yet."""
    system = SYSTEMS.get((dialect or "sqlite").lower())
    if system is None:
        hint = did_you_mean(dialect or "", SYSTEMS) or "; choose sqlite, postgresql or mysql"
        raise AtollError(f"there is no dialect '{dialect}'{hint}")
    yield f"-- Atoll schema version {schema.VERSION}, for {system}.\n"
    yield "-- Run it in a database that has no Atoll tables yet.\n"
    yield from (f"{statement};\n" for statement in _statements(batch, system))


def _statements(batch: Batch, system: str) -> Iterator[str]:
    ddl = [text for _, text in definitions(make_url(f"{system}://").get_dialect()())]
    yield from _SETTINGS[system]
    # In MySQL a definition would end the transaction.
    yield from (*ddl, "START TRANSACTION") if system == "mysql" else ("BEGIN", *ddl)
    for table, rows in batch.drain():
        for values in _chunks(rows, _QUOTERS[system]):
            yield f"INSERT INTO {heading(table)} VALUES\n" + ",\n".join(values)
    # SQLite's shell goes on after an error. If the schema was there before, this undoes it all.
    insert = "INSERT OR ROLLBACK" if system == "sqlite" else "INSERT"
    yield f"{insert} INTO {heading(schema.atoll_schema)} VALUES ({schema.VERSION})"
    yield "COMMIT"


def _chunks(rows: Iterable[Row], quote: Callable[[str], str]) -> Iterator[list[str]]:
    def literal(value: object) -> str:
        if isinstance(value, str):
            return quote(value)
        return "NULL" if value is None else str(value).upper()

    chunk: list[str] = []
    size = 0
    for row in rows:
        chunk.append(f"({', '.join(map(literal, row))})")
        size += len(chunk[-1])
        if len(chunk) == _STATEMENT_ROWS or size > _STATEMENT_CHARACTERS:
            yield chunk
            chunk, size = [], 0
    if chunk:
        yield chunk


def _sqlite_text(text: str) -> str:
    if "\r" in text or "\0" in text or not unicodedata.is_normalized("NFC", text):
        # SQLite has no escapes, and reading the script as text would change these.
        return f"CAST(X'{text.encode().hex()}' AS TEXT)"
    return "'" + text.replace("'", "''") + "'"


def _postgresql_text(text: str) -> str:
    if "\0" in text:
        raise AtollError(f"PostgreSQL cannot hold the NUL character in {text[:40]!r}; take it out")
    escaped = text.translate(_ESCAPES)
    return f"E'{escaped}'" if "\\" in escaped else f"'{escaped}'"


_QUOTERS: dict[str, Callable[[str], str]] = {
    "sqlite": _sqlite_text,
    "postgresql": _postgresql_text,
    "mysql": lambda text: f"'{text.translate(_ESCAPES)}'",
}


def run_script(source: Source, path: Path) -> None:
    """Make a SQLite file from one of our scripts, which may fill tables and do nothing else."""
    header = _HEADER.match(source.head)
    if header is None:
        raise source.error("this is neither a database nor a SQL script that Atoll wrote", 1)
    if header[2] != "sqlite":
        advice = "run it on such a server, and give Atoll the URL"
        raise source.error(f"this script is for {header[2]}; {advice}", 1)
    with closing(sqlite3.connect(path, isolation_level=None)) as connection:
        connection.set_authorizer(
            lambda action, *_: sqlite3.SQLITE_OK if action in _SCRIPT_MAY else sqlite3.SQLITE_DENY
        )
        try:
            connection.executescript(source.text.text)
        except (sqlite3.Error, ValueError) as error:
            raise source.error(f"the script fails: {error}; write it anew") from None
        if connection.in_transaction:
            raise source.error("the script ends before its COMMIT; write it anew")
