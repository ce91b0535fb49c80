"""Creating the schema, and telling a database of ours from any other."""

from __future__ import annotations

from collections.abc import Iterator

from sqlalchemy import Connection, Dialect, func, inspect, select
from sqlalchemy.schema import CreateIndex, CreateTable

from atoll.database import schema
from atoll.database.address import Address
from atoll.database.views import VIEWS

# The usual collations take `é` for `e` and `A` for `a`, and even utf8mb4_bin takes `a ` for `a`.
# MariaDB and MySQL name the exact one differently, and each skips the other's comment.
_MYSQL_OPTIONS = (
    " ENGINE=InnoDB DEFAULT CHARSET=utf8mb4"
    " /*M!100202 COLLATE=utf8mb4_nopad_bin */ /*!80017 COLLATE=utf8mb4_0900_bin */"
)


def definitions(dialect: Dialect) -> Iterator[tuple[str, str]]:
    """The name of each table, index and view, with the statement that creates it."""
    options = _MYSQL_OPTIONS if dialect.name == "mysql" else ""
    for table in schema.TABLES:
        yield table.name, _tidy(str(CreateTable(table).compile(dialect=dialect))) + options
        for index in sorted(table.indexes, key=lambda index: str(index.name)):
            yield str(index.name), str(CreateIndex(index).compile(dialect=dialect))
    for name, query in VIEWS.items():
        yield name, _tidy(f"CREATE VIEW {name} AS{query}")


def _tidy(statement: str) -> str:
    return "\n".join(line.rstrip() for line in statement.expandtabs(4).splitlines() if line.strip())


def installed(connection: Connection, address: Address) -> bool:
    """Whether the database has the schema. One of another version is refused."""
    if not inspect(connection).has_table(schema.atoll_schema.name):
        return False
    version = connection.scalar(select(func.max(schema.atoll_schema.c.version)))
    if version is None or version == schema.VERSION:
        return version is not None
    newer = isinstance(version, int) and version > schema.VERSION
    advice = "a newer Atoll wrote it, so upgrade Atoll" if newer else "load the grammar anew"
    raise address.error(
        f"the database has schema version {version}, and this Atoll knows version "
        f"{schema.VERSION}; {advice}"
    )


def install(connection: Connection, address: Address) -> None:
    """Create the schema unless it is there.

    MySQL commits each definition by itself. So the version is recorded last, with the first load,
    and a schema without one is taken up where it was left.
    """
    if installed(connection, address):
        return
    present = _left_unfinished(connection, address)
    for name, statement in definitions(connection.dialect):
        if name not in present:
            connection.exec_driver_sql(statement)
    connection.execute(schema.atoll_schema.insert().values(version=schema.VERSION))


def _left_unfinished(connection: Connection, address: Address) -> set[str]:
    """What an interrupted installation made. Anything else with one of our names is in the way."""
    inspector = inspect(connection)
    names = {*inspector.get_table_names(), *inspector.get_view_names()}
    begun = schema.atoll_schema.name in names
    present: set[str] = set()
    for name in sorted(names):
        table = schema.METADATA.tables.get(name.lower())
        if table is None and name.lower() not in VIEWS:
            continue
        columns = [column["name"] for column in inspector.get_columns(name)]
        if not begun or (table is not None and columns != table.c.keys()):
            raise address.error(
                f"the database has a table '{name}' that is not Atoll's, and Atoll needs that "
                "name; nothing was written; use another database"
            )
        present.add(name)
        if table is not None:
            present.update(str(index["name"]) for index in inspector.get_indexes(name))
    return present
