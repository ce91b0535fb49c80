"""One connection and one transaction for each thing done.

Writers take turns under a lock on the whole database, so they can number new rows from the highest
id. Readers see one snapshot. The server ends the transaction, and frees the lock, of a writer that
dies.
"""

from __future__ import annotations

import os
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from sqlalchemy import Connection
from sqlalchemy.exc import SQLAlchemyError

from atoll.database.address import PATIENCE, Address
from atoll.errors import did_you_mean

_READ = {
    "sqlite": ["BEGIN"],
    "postgresql": ["SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY"],
    "mysql": [
        # For the session, as a statement that commits by itself would leave a mere transaction.
        "SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY",
        "START TRANSACTION READ ONLY, WITH CONSISTENT SNAPSHOT",
    ],
}
_WRITE = {
    # A large cache keeps the file open to readers until the commit.
    "sqlite": ["PRAGMA cache_size = -131072", "BEGIN IMMEDIATE"],
    "postgresql": [
        "SET TRANSACTION ISOLATION LEVEL READ COMMITTED",
        f"SET LOCAL lock_timeout = '{PATIENCE}s'",
        f"SELECT pg_advisory_xact_lock({zlib.crc32(b'atoll')})",
    ],
    "mysql": [
        "SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED",
        # MySQL checks keys row by row, which would not let the nodes of a tree be deleted at once.
        "SET SESSION sql_mode = 'STRICT_ALL_TABLES,NO_ENGINE_SUBSTITUTION', foreign_key_checks = 0",
    ],
}
_MYSQL_LOCK = f"SELECT GET_LOCK(CONCAT('atoll ', CRC32(DATABASE())), {PATIENCE})"


@contextmanager
def reading(address: Address, own_driver: bool = False) -> Iterator[Connection]:
    """A read-only transaction, which is rolled back."""
    require_file(address)
    with _connected(address, False, own_driver) as connection:
        for statement in _READ[address.system]:
            connection.exec_driver_sql(statement)
        yield connection


@contextmanager
def writing(address: Address) -> Iterator[Connection]:
    """A transaction that is committed if all goes well, and else leaves no new file behind."""
    with _room_for_file(address), _connected(address, True) as connection:
        for statement in _WRITE[address.system]:
            connection.exec_driver_sql(statement)
        if address.system == "mysql" and not connection.exec_driver_sql(_MYSQL_LOCK).scalar():
            raise address.error("another load is under way; try again when it has ended")
        yield connection
        connection.commit()


def require_file(address: Address) -> None:
    """Refuse the path of a SQLite database that is not there."""
    path = address.path
    if path is not None and not os.path.exists(path):
        beside = os.listdir(path.parent) if os.path.isdir(path.parent) else []
        raise address.error(f"no such file or directory{did_you_mean(path.name, beside)}")


@contextmanager
def _connected(address: Address, writes: bool, own_driver: bool = False) -> Iterator[Connection]:
    if address.path is not None and os.path.exists(address.path) and not address.path.is_file():
        raise address.error("this is not a database; name a SQLite file or a database URL")
    engine = address.engine(writes, own_driver)
    try:
        connection = engine.connect()
    except (SQLAlchemyError, TypeError, ValueError, OSError) as error:
        # Drivers refuse a wrong option in the URL with Python's own exceptions.
        advice = "check the path" if address.path else "check the URL, and that the server is up"
        raise address.failure(error, "cannot open the database", advice) from None
    try:
        with connection:
            yield connection
    except (SQLAlchemyError, engine.dialect.loaded_dbapi.Error, OverflowError) as error:
        what = "nothing was written" if writes else "cannot read the database"
        raise address.failure(error, what) from None
    except UnicodeError as error:
        raise address.failure(error, "some text is not Unicode") from None


@contextmanager
def _room_for_file(address: Address) -> Iterator[None]:
    path = address.path
    if path is None or os.path.lexists(path):
        yield
        return
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise address.error(f"cannot write this: {error.strerror}") from None
    try:
        yield
    except BaseException:
        with suppress(OSError):
            if path.stat().st_size == 0:
                path.unlink()
        raise
