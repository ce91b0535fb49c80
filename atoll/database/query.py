"""Running a user's SQL so that the database itself refuses all but one query.

The transaction is read-only, but a statement could end it or reach a file. So each system is also
made to confirm, with its own parser, that the text is a single query.
"""

from __future__ import annotations

import re
import sqlite3
from collections.abc import Callable
from contextlib import closing
from typing import Any

from sqlalchemy import Connection

from atoll.database.address import Address
from atoll.database.table import Table

_READ_ONLY = "queries are read-only: give one SELECT statement"
# These only choose the advice that follows the database's own refusal.
_ADVICE = {
    ("no such", "not exist", "n't exist", "unknown column"): "see docs/sql.md for the schema",
    ("syntax", "authoriz", "only", "multiple", "modif"): _READ_ONLY,
}

_SQLITE_READS = {
    sqlite3.SQLITE_SELECT,
    sqlite3.SQLITE_READ,
    sqlite3.SQLITE_FUNCTION,
    sqlite3.SQLITE_RECURSIVE,
}
_SQLITE_PRAGMAS = {
    *("table_info", "table_xinfo", "table_list", "index_list", "index_info"),
    *("foreign_key_list", "foreign_key_check", "integrity_check"),
}


def run_query(connection: Connection, address: Address, sql: str) -> Table:
    """The answer to a query, on a connection that is reading."""
    if "\0" in sql:
        raise address.error("the query has a NUL character; take it out")
    sql = _unterminated(sql).strip()
    if not sql:
        raise address.error(f"the query is empty; {_READ_ONLY}")
    try:
        answer = _RUNNERS[address.system](connection.connection.driver_connection, sql)
    except connection.dialect.loaded_dbapi.Error as error:
        if getattr(error, "sqlite_errorcode", None) == sqlite3.SQLITE_INTERRUPT:
            raise KeyboardInterrupt from None
        said = str(error).lower()
        advice = next((text for cues, text in _ADVICE.items() if any(c in said for c in cues)), "")
        raise address.failure(error, "the database refuses the query", advice) from None
    if not answer.columns:
        raise address.error(f"this is no query; {_READ_ONLY}")
    return answer


def _unterminated(sql: str) -> str:
    """A statement without its closing semicolon, which a subquery cannot have."""
    for end in re.finditer(r";(?=(?:[\s;]|--[^\n]*+|/\*.*?\*/)*+\Z)", sql, re.DOTALL):
        if sqlite3.complete_statement(sql[: end.end()]):
            return sql[: end.start()]
    return sql


def _answer(cursor: Any, sql: str) -> Table:
    with closing(cursor):
        cursor.execute(sql)
        columns = tuple(column[0] for column in cursor.description or ())
        return Table(columns, list(cursor.fetchall()))


def _authorize(action: int, subject: str | None, *_: str | None) -> int:
    looks = action == sqlite3.SQLITE_PRAGMA and str(subject).lower() in _SQLITE_PRAGMAS
    # Table-valued functions such as json_each declare themselves in this way.
    declares = action == sqlite3.SQLITE_UPDATE and subject == "sqlite_master"
    allowed = action in _SQLITE_READS or looks or declares
    return sqlite3.SQLITE_OK if allowed else sqlite3.SQLITE_DENY


def _sqlite(driver: Any, sql: str) -> Table:
    driver.set_authorizer(_authorize)
    # Python sees Ctrl-C only while it runs some of its own code.
    driver.set_progress_handler(lambda: 0, 1_000_000)
    try:
        return _answer(driver.cursor(), sql)
    finally:
        driver.set_authorizer(None)


def _postgresql(driver: Any, sql: str) -> Table:
    # A named cursor is declared FOR the text, in a protocol that takes one statement.
    driver.execute("SET LOCAL cursor_tuple_fraction = 1")
    return _answer(driver.cursor("answer"), sql)


def _mysql(driver: Any, sql: str) -> Table:
    # Preparing runs nothing, and a subquery can be neither INTO OUTFILE nor any other statement.
    with driver.cursor() as cursor:
        cursor.execute("PREPARE alone FROM %s", (sql,))
        cursor.execute("PREPARE inside FROM %s", (f"SELECT EXISTS ({sql}\n)",))
    return _answer(driver.cursor(), sql)


_RUNNERS: dict[str, Callable[[Any, str], Table]] = {
    "sqlite": _sqlite,
    "postgresql": _postgresql,
    "mysql": _mysql,
}
