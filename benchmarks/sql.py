"""The English grammar in SQL: loading, restoring, and looking up one word.

PostgreSQL and MariaDB are measured when `.ci/databases start DIR` has set their variables.
"""

import os
import statistics
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial

from sqlalchemy import make_url

import atoll
from atoll.database import Database
from atoll.database.address import Address
from benchmarks import measure
from benchmarks.measure import ENGLISH, best, report, scratch

SERVERS = (("PostgreSQL", "ATOLL_TEST_POSTGRES", 20), ("MariaDB", "ATOLL_TEST_MYSQL", None))
WORDS = ("John", "gives", "the", "book", "to", "quickly", "thinks", "make", "red")


@contextmanager
def empty_database(server: str) -> Iterator[str]:
    name = f"atoll_{uuid.uuid4().hex}"
    with Address(server).engine().connect() as connection:
        connection.execution_options(isolation_level="AUTOCOMMIT")
        connection.exec_driver_sql(f"CREATE DATABASE {name}")
        try:
            yield make_url(server).set(database=name).render_as_string(hide_password=False)
        finally:
            connection.exec_driver_sql(f"DROP DATABASE {name}")


def load_and_restore(system: str, url: str, most: float | None) -> None:
    load = measure.atoll("convert", ENGLISH, "-o", url)
    report(f"XTAG English into {system}, whole command", load.seconds, "s", most=most)
    report(f"restore from {system}", best(lambda: atoll.load(url), 1), "s", most=6)
    fragment = best(lambda: atoll.load(url, words=WORDS[:4]))
    report(f"fragment for four words from {system}", fragment, "s")


def look_up(url: str) -> None:
    query = Database(url).query
    times = [
        1000 * best(partial(query, f"SELECT * FROM word_trees WHERE word = '{word}'"), 5)
        for word in WORDS
    ]
    what = "`word_trees` for one word in SQLite, opening included"
    report(f"{what}, median", statistics.median(times), "ms", most=10)
    report(f"{what}, slowest of {len(WORDS)}", max(times), "ms", most=10)


def main() -> None:
    with scratch() as directory:
        path = str(directory / "english.db")
        load_and_restore("SQLite", path, 10)
        look_up(path)
    for system, variable, most in SERVERS:
        if server := os.environ.get(variable):
            with empty_database(server) as url:
                load_and_restore(system, url, most)
        else:
            print(f"| {system} | not measured: {variable} is not set | |")


if __name__ == "__main__":
    main()
