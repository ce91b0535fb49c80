"""Running a user's SQL so that the database itself refuses all but one query.

The transaction is read-only, but a statement could end it or reach a file. So each system is also
made to confirm, with its own parser, that the text is a single query.
"""

from __future__ import annotations

import sqlite3
from collections.abc import Callable
from typing import Any

from sqlalchemy import Connection

from atoll.database.address import Address
from atoll.database.table import Table

_READ_ONLY = "queries are read-only: give one SELECT statement"
_SCHEMA = "docs/sql.md lists the tables and views"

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
    sql = sql.strip().rstrip("; \t\r\n")
    if not sql:
        raise address.error(f"the query is empty; {_READ_ONLY}")
    try:
        cursor = _RUNNERS[address.system](connection.connection.driver_connection, sql)
        try:
            rows = [tuple(row) for row in cursor.fetchall()]
            if cursor.description is None:
                raise address.error(f"this is no query; {_READ_ONLY}")
            return Table(tuple(column[0] for column in cursor.description), rows)
        finally:
            cursor.close()
    except connection.dialect.loaded_dbapi.Error as error:
        if getattr(error, "sqlite_errorcode", None) == sqlite3.SQLITE_INTERRUPT:
            raise KeyboardInterrupt from None
        raise address.failure(error, "the database refuses the query", _advice(error)) from None


def _advice(error: Exception) -> str:
    said = str(error).lower()
    if any(words in said for words in ("no such", "not exist", "n't exist", "unknown column")):
        return _SCHEMA
    forbidden = (
        "syntax",
        "authoriz",
        "read-only",
        "read only",
        "one statement",
        "multiple",
        "modif",
    )
    return _READ_ONLY if any(words in said for words in forbidden) else ""


def _sqlite(driver: Any, sql: str) -> Any:
    def authorize(action: int, subject: str | None, *_: str | None) -> int:
        looks = action == sqlite3.SQLITE_PRAGMA and str(subject).lower() in _SQLITE_PRAGMAS
        # Table-valued functions such as json_each declare themselves in this way.
        declares = action == sqlite3.SQLITE_UPDATE and subject == "sqlite_master"
        return (
            sqlite3.SQLITE_OK
            if action in _SQLITE_READS or looks or declares
            else sqlite3.SQLITE_DENY
        )

    driver.set_authorizer(authorize)
    # Python sees Ctrl-C only while it runs some of its own code.
    driver.set_progress_handler(lambda: 0, 1_000_000)
    return driver.execute(sql)


def _postgresql(driver: Any, sql: str) -> Any:
    # A named cursor is declared FOR the text, in a protocol that takes one statement.
    cursor = driver.cursor("answer")
    try:
        return cursor.execute(sql)
    except BaseException:
        cursor.close()
        raise


def _mysql(driver: Any, sql: str) -> Any:
    cursor = driver.cursor()
    # Preparing runs nothing, and a subquery can be neither INTO OUTFILE nor any other statement.
    cursor.execute("PREPARE alone FROM %s", (sql,))
    cursor.execute("PREPARE inside FROM %s", (f"SELECT EXISTS ({sql}\n)",))
    cursor.execute(sql)
    return cursor


_RUNNERS: dict[str, Callable[[Any, str], Any]] = {
    "sqlite": _sqlite,
    "postgresql": _postgresql,
    "mysql": _mysql,
}
