"""From what a user typed, a path or a URL, to an engine; and failures as plain messages."""

from __future__ import annotations

import os
import re
import sqlite3
from contextlib import closing
from pathlib import Path
from typing import Any

from sqlalchemy import URL, Engine, NullPool, create_engine, make_url
from sqlalchemy.exc import ArgumentError, NoSuchModuleError

from atoll.errors import AtollError, Place
from atoll.source import SQLITE_MARK, Location, is_url, without_password

SQLITE_SUFFIXES = (".db", ".sqlite", ".sqlite3")

PATIENCE = 300
"""Seconds that one load waits for another to end."""

_CONNECT_SECONDS = 10
SYSTEMS = {
    "sqlite": "sqlite",
    "postgresql": "postgresql",
    "postgres": "postgresql",
    "mysql": "mysql",
    "mariadb": "mysql",
}
_DRIVERS = {"postgresql": ("psycopg", "postgres"), "mysql": ("pymysql", "mysql")}
_FORM = "write it as postgresql://user:password@host:port/database"


def is_database(location: Location) -> bool:
    """Whether output to this place goes into a database: a URL, or a SQLite file old or new."""
    name = os.fspath(location)
    if is_url(name) or name.lower().endswith(SQLITE_SUFFIXES):
        return True
    if not os.path.isfile(name) or not os.access(name, os.R_OK):
        return False
    with open(name, "rb") as file:
        return file.read(len(SQLITE_MARK)) == SQLITE_MARK.encode()


class Address:
    """Where a database is. `name` is safe to show; `path` is the file of a SQLite database.

    `grammar` and `treebank` are the names that the URL's query gives, if it does.
    """

    def __init__(self, location: Location) -> None:
        given = os.fspath(location)
        self.name = without_password(given)
        url = self._parse(given) if is_url(given) else URL.create("sqlite", database=given)
        self.grammar = url.normalized_query.get("grammar", (None,))[-1]
        self.treebank = url.normalized_query.get("treebank", (None,))[-1]
        self._url = url.difference_update_query(("grammar", "treebank"))
        self.system = SYSTEMS[url.get_backend_name()]
        self.path = self._file() if self.system == "sqlite" else None
        self._engines: dict[tuple[bool, bool], Engine] = {}

    def error(self, message: str) -> AtollError:
        return AtollError(message, Place(self.name))

    def failure(self, error: BaseException, what: str, advice: str = "") -> AtollError:
        """A driver's exception in one line, without the statement and without the password."""
        cause = getattr(error, "orig", None) or error
        numbered = len(cause.args) == 2 and isinstance(cause.args[0], int)
        said = str(cause.args[1] if numbered else cause).strip().partition("\n")[0]
        if said == "file is not a database":
            return self.error("this file is not a database; name a SQLite file or a database URL")
        if said == "database is locked":
            advice = "another program is writing to it; try again when that has ended"
        secrets = (self._url.password, *self._url.normalized_query.get("password", ()))
        for secret in filter(None, secrets):
            said = re.sub(rf"(?<!\w){re.escape(secret)}(?!\w)", "***", said)
        return self.error("; ".join(filter(None, (f"{what}: {said.rstrip('.')}", advice))))

    def engine(self, writing: bool = False, own_driver: bool = False) -> Engine:
        """An engine that keeps no connection. With `own_driver` the URL's driver is passed over."""
        key = writing, own_driver
        if key not in self._engines:
            self._engines[key] = self._new_engine(writing, own_driver)
        return self._engines[key]

    def _new_engine(self, writing: bool, own_driver: bool) -> Engine:
        if self.path is not None:
            path = self.path
            return create_engine(
                "sqlite://", creator=lambda: _open(path, writing), poolclass=NullPool
            )
        usual, extra = _DRIVERS[self.system]
        driver = usual if own_driver else self._url.drivername.partition("+")[2] or usual
        url = self._url.set(drivername=f"{self.system}+{driver}")
        try:
            if not url.get_dialect().is_async:
                return create_engine(url, poolclass=NullPool, connect_args=self._settings())
        except (ImportError, NoSuchModuleError):
            install = f"in Atoll's checkout, run: pip install '.[{extra}]'"
            advice = install if driver == usual else f"install it, or leave out '+{driver}'"
            raise self.error(f"the driver '{driver}' is not installed; {advice}") from None
        except (ArgumentError, ValueError) as error:
            raise self.failure(error, "this URL cannot be used") from None
        raise self.error(f"the driver '{driver}' is asynchronous; leave out '+{driver}'")

    def _settings(self) -> dict[str, Any]:
        timeout = (
            {} if "connect_timeout" in self._url.query else {"connect_timeout": _CONNECT_SECONDS}
        )
        if self.system == "mysql":
            return {"charset": "utf8mb4", **timeout}
        return {"client_encoding": "utf8", **timeout}

    def _parse(self, given: str) -> URL:
        scheme = given.partition("://")[0]
        system = SYSTEMS.get(scheme.partition("+")[0])
        # In a URL that is wrong there is no telling which part is the password.
        vague = Place(f"{scheme}://…")
        if system is None:
            known = "the URL must start with sqlite://, postgresql://, mysql:// or mariadb://"
            raise AtollError(f"'{scheme}' is no database that Atoll knows; {known}", vague)
        if system != "sqlite" and given.count("@") > 1:
            raise AtollError("the URL has several @; write those in a password as %40", vague)
        try:
            url = make_url(given)
        except (ArgumentError, ValueError):
            raise AtollError(f"this URL cannot be read; {_FORM}", vague) from None
        if system == "mysql" and not url.database:
            raise self.error("the URL names no database; add its name after the host, as /grammars")
        return url

    def _file(self) -> Path:
        name = self._url.database
        if not name or name == ":memory:" or self._url.host:
            raise self.error("this names no file; write sqlite:///relative or sqlite:////absolute")
        return Path(name)


def _open(path: Path, writing: bool) -> sqlite3.Connection:
    """Connect with transactions left to the caller. Only a writer may create the file."""
    real = Path(os.path.realpath(path))

    def connect(mode: str) -> sqlite3.Connection:
        uri = f"{real.as_uri()}?mode={mode}"
        return sqlite3.connect(uri, timeout=PATIENCE, isolation_level=None, uri=True)

    if not writing and os.path.exists(f"{real}-journal"):
        # A load may have been killed, and a read-only connection cannot roll it back.
        with closing(connect("rw")) as connection:
            connection.execute("PRAGMA schema_version")
    return connect("rwc" if writing else "ro")
