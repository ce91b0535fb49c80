"""Fetching the rows of one grammar, all of them or those that hang on some others."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable
from itertools import chain
from operator import itemgetter
from typing import Any

from sqlalchemy import ColumnElement, Connection, Table, select

from atoll.database.batch import Row

Ids = Collection[int] | None
"""Some rows of a table; `None` is all that the grammar has."""

_CHUNK = 900
"""Keys in one statement: under the lowest limit that SQLite is built with."""


def fetch(
    connection: Connection,
    table: Table,
    columns: str,
    by: str,
    keys: Iterable[object],
    *conditions: ColumnElement[bool],
) -> list[Row]:
    """The id and the `columns` of the rows whose column `by` is among `keys`, in order."""
    query = select(*(table.c[name] for name in ("id", *columns.split()))).where(*conditions)
    wanted = list(keys)
    rows: list[Any] = []
    for start in range(0, len(wanted), _CHUNK):
        rows += connection.execute(
            query.where(table.c[by].in_(wanted[start : start + _CHUNK]))
        ).all()
    # SQLite lets anybody put bytes in a column of text.
    if bytes in set(map(type, chain.from_iterable(rows))):
        raise ValueError(f"the table '{table.name}' has bytes where text is needed")
    rows.sort(key=itemgetter(0))
    return rows


def grouped(rows: Iterable[Row]) -> defaultdict[Any, list[Any]]:
    """Fetched rows by their second column: the third column or, if there are more, all the rest."""
    groups = defaultdict(list)
    for _, key, *rest in rows:
        groups[key].append(rest[0] if len(rest) == 1 else tuple(rest))
    return groups


class GrammarRows:
    """The rows of one grammar."""

    def __init__(self, connection: Connection, grammar_id: int) -> None:
        self.connection = connection
        self.grammar_id = grammar_id

    def all(self, table: Table, columns: str, *conditions: ColumnElement[bool]) -> list[Row]:
        return fetch(self.connection, table, columns, "grammar_id", [self.grammar_id], *conditions)

    def where(self, table: Table, columns: str, by: str, ids: Ids) -> list[Row]:
        """The rows whose link `by` leads to one of `ids`."""
        if ids is None:
            return self.all(table, columns, table.c[by].is_not(None))
        return fetch(self.connection, table, columns, by, ids)

    def under(self, table: Table, columns: str, by: str, ids: Ids) -> defaultdict[int, list[Any]]:
        """The same, `grouped` by that link."""
        return grouped(self.where(table, f"{by} {columns}", by, ids))

    def named(self, table: Table, by: str, names: Iterable[str]) -> list[Row]:
        """The id and the name of the rows that have one of these names."""
        # The grammar is tested here, or a planner might prefer its index to that of the names.
        rows = fetch(self.connection, table, f"{by} grammar_id", by, names)
        return [(number, name) for number, name, owner in rows if owner == self.grammar_id]
