"""Rows on their way into a database: numbered here, and sent a table at a time."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any

from sqlalchemy import Connection, Table, func, select

from atoll.database import schema

Row = tuple[Any, ...]

_LARGE = 5_000


class Batch:
    """New rows, with ids that follow the `highest` in each table.

    `owner` is the grammar or the forest to which `add` gives its rows.
    """

    def __init__(self, highest: Mapping[Table, int] | None = None) -> None:
        self.owner = 0
        self._sent: Counter[Table] = Counter()
        self._last = {table: (highest or {}).get(table, 0) for table in schema.TABLES}
        self._rows: dict[Table, list[Row]] = {table: [] for table in schema.TABLES}

    @classmethod
    def following(cls, connection: Connection) -> Batch:
        """A batch for this database, whose write lock the connection must hold."""
        tables = [table for table in schema.TABLES if "id" in table.c]
        highest = select(*(select(func.max(table.c.id)).scalar_subquery() for table in tables))
        found = connection.execute(highest).one()
        return cls({table: number or 0 for table, number in zip(tables, found, strict=True)})

    def __len__(self) -> int:
        return sum(map(len, self._rows.values()))

    def next_id(self, table: Table) -> int:
        return self._last[table] + 1

    def begin(self, table: Table, *values: object) -> int:
        """Add a row that has no owner, and make it the owner of those to come."""
        self.owner = self._last[table] = self._last[table] + 1
        self._rows[table].append((self.owner, *values))
        return self.owner

    def add(self, table: Table, *values: object) -> int:
        """Add a row, given the columns after its id and its owner; the result is its id."""
        number = self._last[table] = self._last[table] + 1
        self._rows[table].append((number, self.owner, *values))
        return number

    def drain(self) -> Iterator[tuple[Table, list[Row]]]:
        """Give up the rows, those that others refer to first."""
        for table, rows in self._rows.items():
            if rows:
                self._rows[table] = []
                yield table, rows

    def send(self, connection: Connection) -> None:
        """Insert the rows so far, in the driver's fastest way."""
        for table, rows in self.drain():
            if connection.dialect.driver == "psycopg":
                _copy(connection, table, rows)
            else:
                mark = "?" if connection.dialect.paramstyle == "qmark" else "%s"
                marks = ", ".join([mark] * len(table.c))
                connection.exec_driver_sql(f"INSERT INTO {heading(table)} VALUES ({marks})", rows)
            self._sent[table] += len(rows)

    def finish(self, connection: Connection) -> None:
        """Send the rest and, after a large load, have the planner's statistics renewed."""
        self.send(connection)
        # MySQL renews its own, and would commit if it were asked to.
        if connection.dialect.name != "mysql" and self._sent.total() > _LARGE:
            for table in self._sent:
                connection.exec_driver_sql(f"ANALYZE {table.name}")


def heading(table: Table) -> str:
    """A table's name and columns, none of which needs quotes in any dialect."""
    return f"{table.name} ({', '.join(table.c.keys())})"


def _copy(connection: Connection, table: Table, rows: list[Row]) -> None:
    driver: Any = connection.connection.driver_connection
    with driver.cursor() as cursor, cursor.copy(f"COPY {heading(table)} FROM STDIN") as copy:
        for row in rows:
            copy.write_row(row)
